"""What a notebook calls: the student's givens, and a check that never tells right from wrong."""

import html
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from . import _capture, _units
from ._fair_variants import draw_pool
from ._judging.two_meanings import Style, adopts_a_size, doubt, forecast, source_note, style_of
from ._key import load_key
from ._mending.in_the_kernel import as_graded
from ._mending.literals import as_typed
from ._parts import Value
from ._reading.answers import Question, read
from ._sheet import Page, Sheet, fingerprint, make_page, normal_id, question
from ._text import unit_in_prose, with_unit

_PREVIEW_VARIANTS = 20
# No tick, which would be taken for "right".
_STATES = {
    "read": "● readable",
    "blank": "○ missing",
    "unreadable": "✗ unreadable",
    "wrong-dimension": "✗ wrong dimension",
}
_SENSES = {
    "compression": "Compression is negative, unless the question asks only for its size.",
    "direction": "A direction in words is not read: if the question has signs, give the sign.",
    "either": "± is read only where a size or an amplitude is asked. Elsewhere, give one sign.",
} | dict.fromkeys(
    ("clockwise", "anticlockwise"), "Clockwise is negative, unless the question says otherwise."
)
_ADOPTED = "If the question asks for a stock size, the size that you adopt is read instead."
_NO_ID = (
    "student_id is empty, so these are sample numbers and not yours. "
    "Enter your id at the top and run the notebook again."
)


@dataclass(frozen=True, repr=False)
class _Table:
    """A small table that shows in a notebook and in a terminal."""

    caption: str
    rows: Sequence[Sequence[str]]
    note: str = ""
    warning: str = ""
    stacked: bool = False
    """Whether the last column goes under the second, so that a sentence has room on a phone."""

    def __repr__(self) -> str:
        widths = [max(map(len, column)) for column in zip(*self.rows, strict=True)]
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in self.rows]
        return "\n".join(filter(None, [self.warning, self.caption, *lines, self.note]))

    def _repr_html_(self) -> str:
        row = (
            '<tr><td style="text-align:left;vertical-align:top"><code>{}</code></td>'
            '<td style="text-align:left"><strong>{}</strong><br>{}</td></tr>'
            if self.stacked
            else '<tr><td style="text-align:left"><code>{}</code></td>'
            '<td style="text-align:left;white-space:nowrap">{}</td>'
            '<td style="text-align:left">{}</td></tr>'
        )
        rows = "".join(row.format(*map(html.escape, each)) for each in self.rows)
        warning = f"<p><strong>⚠ {html.escape(self.warning)}</strong></p>" if self.warning else ""
        return (
            f"{warning}<p><strong>{html.escape(self.caption)}</strong></p>"
            f"<table>{rows}</table><p>{html.escape(self.note)}</p>"
        )


class _Givens:
    """One problem's givens, as read-only attributes."""

    def __init__(self, values: Mapping[str, Any], table: _Table) -> None:
        vars(self).update(values, _table=table)

    def __getattr__(self, name: str) -> Any:
        names = ", ".join(key for key in vars(self) if not key.startswith("_"))
        raise AttributeError(f"there is no given '{name}'; this problem has {names}")

    def __setattr__(self, name: str, value: Any) -> None:
        raise AttributeError(f"givens cannot be changed; copy '{name}' to a variable of your own")

    def __repr__(self) -> str:
        return repr(self._table)

    def _repr_html_(self) -> str:
        return str(self._table._repr_html_())


class Homework:
    """The link between a notebook and its problems.

    A source notebook has ``homework = Homework("key.py", globals())``. Release puts the class's
    givens in place of the file name, so the student's copy needs no other file.

    Parameters
    ----------
    source
        The key's path, or the text that release put in its place.
    namespace
        The notebook's variables, which hold ``student_id`` and the answers.
    """

    def __init__(self, source: str, namespace: Mapping[str, Any]) -> None:
        self._sheet = _preview(Path(source)) if source.endswith(".py") else Sheet.unpack(source)
        self._namespace = namespace

    def __repr__(self) -> str:
        return f"Homework with the problems {', '.join(self._sheet.pages)}"

    def givens(self, problem: str, *, units: bool = False) -> Any:
        """Return the student's givens as attributes of an object that displays as a table.

        They are plain numbers in the table's units, or pint quantities if ``units`` is true.
        """
        page, typed = self._page(problem), _capture.typed_id(self._namespace)
        values = self._values(problem, typed)
        _capture.shown[problem] = (typed, fingerprint(values))
        rows = [
            (g["name"], with_unit(values[g["name"]], g["unit"], figures=10), g["about"])
            for g in page.givens
        ]
        caption = f"{page.title}: numbers for {typed.strip() or 'nobody'}"
        note = f"To find: {', '.join(map(_wanted, page.questions))}."
        table = _Table(caption, rows, note, self._warning(problem))
        if not units:
            return _Givens(values, table)
        return _Givens(
            {g["name"]: _quantity(values[g["name"]], g["unit"]) for g in page.givens}, table
        )

    def check(self, problem: str) -> object:
        """Return a table of how each answer is read. It cannot tell whether an answer is right."""
        page, mark = self._page(problem), self._sheet.decimal_mark
        asked = {e["name"]: question(e) for p in self._sheet.pages.values() for e in p.questions}
        checked = [e["name"] for e in page.questions if e["kind"] != "function"]
        variables, typed = as_graded(self._namespace, asked, mark, checked)
        answers = {name: _capture.plain(variables.get(name)) for name in asked}
        for entry in page.questions:
            if entry["kind"] == "function":
                function, units = variables.get(entry["name"]), [u for _, u in entry["inputs"]]
                answers[entry["name"]] = _capture.try_function(function, units, [entry["sample"]])
        answers |= {name: as_typed(answers[name], entry) for name, entry in typed.items()}
        style = style_of(((asked[name], answer) for name, answer in answers.items()), mark)
        rows = [_row(asked[e["name"]], answers[e["name"]], style) for e in page.questions]
        note = "This shows how your answers will be read, not whether they are right."
        return _Table(f"{page.title}: your answers", rows, note, self._warning(problem), True)

    def _values(self, problem: str, typed: str) -> dict[str, Value]:
        return self._sheet.givens(problem, typed)

    def _page(self, problem: str) -> Page:
        if problem not in self._sheet.pages:
            raise ValueError(
                f"there is no problem {problem!r}, only {', '.join(self._sheet.pages)}"
            )
        return self._sheet.pages[problem]

    def _warning(self, problem: str) -> str:
        who = normal_id(_capture.typed_id(self._namespace))
        if not who:
            return _NO_ID
        if who != normal_id(_capture.shown.get(problem, (who,))[0]):
            return "student_id has changed since these givens were shown. Run the notebook again."
        if any(who in page.examples for page in self._sheet.pages.values()):
            return f"'{who}' selects a worked example. Enter your own id before you hand in."
        return ""


def _row(asked: Question, answer: Any, style: Style) -> tuple[str, str, str]:
    reading = read(asked, answer)
    detail = reading.message or f"read as {reading.text}"
    if found := doubt(asked, answer, style):
        detail = forecast(found, style)
    adopted = _ADOPTED if reading.status == "read" and adopts_a_size(answer) else ""
    notes = filter(None, [_SENSES.get(reading.sense), adopted, source_note(answer)])
    if more := " ".join(notes):
        detail = f"{detail.removesuffix('.')}. {more}"
    return asked.name, _STATES[reading.status], detail


def _quantity(value: Value, unit: str) -> Any:
    return (
        value
        if isinstance(value, str) or not unit
        else _units.quantity(value, _units.declared(unit))
    )


def _wanted(entry: Mapping[str, Any]) -> str:
    unit = f" in {unit_in_prose(entry['unit'])}"
    if entry["kind"] == "choice":
        return f"{entry['name']} ({' or '.join(map(repr, entry['options']))})"
    arguments = f"({', '.join(name for name, _ in entry['inputs'])})" if "inputs" in entry else ""
    return entry["name"] + arguments + (unit if entry["unit"] else "")


def _preview(key: Path) -> Sheet:
    """Draw a few variants, so that the instructor can run the source notebook."""
    pages = {}
    for problem in load_key(key):
        variants = draw_pool(problem, problem.name, _PREVIEW_VARIANTS).variants
        if not variants:
            raise ValueError(f"'{problem.name}' has no usable variant; autograder verify says why")
        pages[problem.name] = make_page(problem, variants)
    return Sheet("preview", pages)
