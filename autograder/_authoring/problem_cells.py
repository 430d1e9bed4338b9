"""The notebook cells that a problem's declaration calls for.

``verify`` compares courses' notebooks with this text, so a change of wording here needs a new
``FORMAT`` in update_notebook.py, and the old wording must still be accepted.
"""

import itertools
import keyword
import math
import textwrap
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from autograder.problems import Part, Problem
from autograder.problems._fair_variants import combinations
from autograder.problems._parts import Group, Value, Written
from autograder.problems._sketching import description, drawn
from autograder.problems._solve import KeyFault, inputs, solve_if_allowed, with_derived
from autograder.problems._text import fill, pretty_unit, unit_in_prose, with_unit
from autograder.problems._tolerance import DEFAULT

Purpose = Literal["text", "givens", "answers", "function", "check", "written"]
_VARIANTS_SEEN = 400  # enough to meet each word of a given
_MOST_SKETCHES = 8


@dataclass(frozen=True)
class ProblemCell:
    """One cell. In an answer cell, ``text`` is what stands above the model solution."""

    id: str
    purpose: Purpose
    text: str
    points: float | None = None
    parts: tuple[str, ...] = ()


def cells_of(problem: Problem, number: int, taken: Collection[str]) -> Iterator[ProblemCell]:
    """Yield a problem's cells in order. ``taken`` are the assignment's answer variables."""
    name, variable = problem.name, givens_variable(problem, taken)
    places = {part.name: place for place, part in enumerate(problem.parts, 1)}
    letters = itertools.cycle("abcdefghijklmnopqrstuvwxyz")
    functions = [part for part in problem.parts if part.kind == "function"]
    for group in (None, *problem._groups):
        parts = [part for part in problem.parts if part._group is group]
        asked = "\n".join(_item(places[p.name], _question(problem, p)) for p in parts)
        if group is None:
            yield ProblemCell(
                f"{name}-text", "text", _paragraphs(*_opening(problem, number), asked)
            )
            if problem._givens:
                call = f'{variable} = homework.givens("{name}")\n{variable}'
                yield ProblemCell(f"{name}-givens", "givens", call)
        else:
            text = _paragraphs(*_group_opening(problem, group, next(letters)), asked)
            yield ProblemCell(f"{group.name}-text", "text", text)
        if values := [part for part in parts if part.kind != "function"]:
            text, names = "\n".join(map(_placeholder, values)), tuple(p.name for p in values)
            yield ProblemCell(
                f"{group.name if group else name}-answer", "answers", text, None, names
            )
        for part in parts:
            if part in functions:
                cell = f"{name}-function" + (f"-{part.name}" if functions.index(part) else "")
                yield ProblemCell(cell, "function", _signature(part), None, (part.name,))
    yield ProblemCell(name, "check", f'homework.check("{name}")', problem._points)
    for place, written in enumerate(problem._written, len(places) + 1):
        yield from _written_cells(problem, written, place)


def givens_variable(problem: Problem, taken: Collection[str]) -> str:
    """Return the notebook's variable for a problem's givens, which must hide no other name."""
    name = problem.name.replace("-", "_")
    reserved = {*taken, *dir(math), "homework", "student_id"}
    usable = name.isidentifier() and not keyword.iskeyword(name) and name not in reserved
    return name if usable else f"givens_{name}"


def points_text(points: float) -> str:
    """Return "1 point" or "2 points"."""
    return f"{points:g} point{'s' * (points != 1)}"


def class_sketches(problem: Problem) -> dict[str, tuple[str, str]]:
    """Return the caption and SVG of each drawing for the whole class, by its file.

    A drawing that depends on a word among the givens is made once for each word.
    """
    if problem._sketch is None:
        return {}
    found: dict[str, str] = {}
    for givens in _some_givens(problem):
        words = [n for n in problem._sketch.needs if isinstance(givens.get(n), str)]
        caption = " and ".join(f"`{name}` is {givens[name]}" for name in words)
        if caption not in found:
            found[caption] = drawn(problem, givens, numbers=False)
        if not words:
            break
    if not found:
        raise KeyFault(f"no givens of '{problem.name}' meet its requirements")
    if len(set(found.values())) == 1:  # the words were only in its labels
        return {f"sketches/{problem.name}.svg": ("", next(iter(found.values())))}
    if len(found) > _MOST_SKETCHES:
        raise KeyFault(
            f"the sketch of '{problem.name}' differs for {len(found)} mixes of words, and a "
            f"notebook shows at most {_MOST_SKETCHES}. Let it ask for fewer"
        )
    return {
        f"sketches/{problem.name}-{n}.svg": (f"If {caption}:", svg)
        for n, (caption, svg) in enumerate(sorted(found.items()), 1)
    }


def _some_givens(problem: Problem) -> Iterator[Mapping[str, Value]]:
    ranged = [given for given in problem._givens.values() if given.rule is None]
    allowed = (
        g for g in combinations(ranged, "sketch") if solve_if_allowed(problem, g) is not None
    )
    for givens in itertools.chain(
        problem._examples.values(), itertools.islice(allowed, _VARIANTS_SEEN)
    ):
        yield with_derived(problem, givens)


def _paragraphs(*texts: str) -> str:
    return "\n\n".join(filter(None, texts))


def _opening(problem: Problem, number: int) -> Iterator[str]:
    worth = problem._points + sum(written.points for written in problem._written)
    yield f"## {number}. {problem.title} ({points_text(worth)})"
    for file, (caption, svg) in class_sketches(problem).items():
        yield caption
        yield f"![{description(svg).replace('[', '(').replace(']', ')')}]({file})"
    yield _for_the_class(problem, problem._statement)


def _group_opening(problem: Problem, group: Group, letter: str) -> tuple[str, str]:
    return f"**{letter}. {group.title}**", _for_the_class(problem, group.text)


def _for_the_class(problem: Problem, text: str) -> str:
    """Put a value's name for each ``<<field>>``, since every student has other numbers."""

    def field(name: str, _unit: str | None, tex: bool) -> str:
        name = problem._renamed.get(name, name)
        if name not in (*problem._givens, *(part.name for part in problem.parts)):
            raise KeyFault(
                f"the text of '{problem.name}' shows <<{name}>>, which is not a given. It has "
                f"{', '.join(problem._givens)}; a computed one is declared with derived()"
            )
        return r"{\mathtt{" + name.replace("_", r"\_") + "}}" if tex else f"`{name}`"

    return fill(text, field)


def _item(place: int, text: str) -> str:
    number = f"{place}. "
    return number + textwrap.indent(text, " " * len(number)).lstrip()


def _question(problem: Problem, part: Part) -> str:
    if part.kind == "choice":
        form = [_either([f'`"{option}"`' for option in part.options])]
    else:
        form = ["a function"] if part.kind == "function" else []
        form += filter(None, [part.unit and f"in {unit_in_prose(part.unit)}", _within(part)])
    terms = "; ".join(filter(None, [", ".join(form), points_text(part.points)]))
    return f"`{part.name}` ({terms}). {_for_the_class(problem, part._prompt)}".rstrip()


def _either(options: Sequence[str], word: str = "or") -> str:
    return f"{', '.join(options[:-1])} {word} {options[-1]}" if options[1:] else options[0]


def _within(part: Part) -> str:
    tolerance = part._tolerance
    if (tolerance.relative, tolerance.absolute, tolerance.figures) == (DEFAULT.relative, 0, None):
        return ""
    bands = [f"{100 * tolerance.relative:g} %"] if tolerance.relative else []
    bands += [with_unit(tolerance.absolute, part.unit)] if tolerance.absolute else []
    if bands:
        return f"within {' or '.join(bands)}"
    figures = tolerance.figures or tolerance.rounded
    return f"to {figures} figures" if figures else "exact"


def _placeholder(part: Part) -> str:
    unit = "degrees" if part.unit == "deg" else pretty_unit(part.unit)
    note = _either([f'"{option}"' for option in part.options]) if part.options else unit
    return f"{part.name} = None" + (f"  # {note}" if note else "")


def _signature(part: Part) -> str:
    by_unit: dict[str, list[str]] = {}
    for given in inputs(part):
        by_unit.setdefault(given.unit, []).append(given.name)
    by_unit.pop("", None)
    units = "; ".join(
        f"{_either(names, 'and')} {'are' if names[1:] else 'is'} in {unit_in_prose(unit)}"
        for unit, names in by_unit.items()
    )
    result = f"a number in {unit_in_prose(part.unit)}" if part.unit else "a pure number"
    about = f"Return {result}." + (f" {units}." if units else "")
    return f'def {part.name}({", ".join(given.name for given in inputs(part))}):\n    """{about}"""'


def _written_cells(problem: Problem, written: Written, place: int) -> Iterator[ProblemCell]:
    cell = problem._cell_id(written)
    terms = f"{points_text(written.points)}, marked by your instructor"
    question = _item(place, f"In words ({terms}). {_for_the_class(problem, written.prompt)}")
    asking = f"{problem.name if written.name == 'explanation' else cell}-question"
    yield ProblemCell(asking, "text", question)
    rubric = "\n".join(f"- {item} ({points_text(p)})" for item, p in written.rubric.items())
    # nbgrader replaces the whole of this cell at release.
    model = _paragraphs(written.answer, "**Rubric**", rubric)
    names = fill(model, lambda name, _, tex: name.replace("_", r"\_") if tex else f"`{name}`")
    yield ProblemCell(cell, "written", names, written.points)
