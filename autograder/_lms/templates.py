"""Where the marks go in the instructor's own Canvas or Moodle file, and what they are out of."""

import re
from dataclasses import dataclass

from autograder._course.people import name_key
from autograder._errors import UserError
from autograder._lms.class_lists import ClassList, header_key
from autograder._lms.tables import TextTable

_NUMBER = re.compile(r"(?P<whole>\d+|\d{1,3}(?:[., ']\d{3})+)(?:(?P<mark>[.,])(?P<part>\d+))?")
_CANVAS_ITEM = re.compile(r"(?P<title>.+) \(\d+\)")
_MOODLE_ITEM = re.compile(r"[^:]+: (?P<title>.+) \(Real\)")
_PORTUGUESE = {"identificador", "sobrenome", "nomecompleto"}


@dataclass(frozen=True)
class Target:
    """The column to fill. ``maximum`` is None where the file does not state one."""

    column: int
    maximum: float | None
    decimal: str


def find_target(sheet: ClassList, name: str, column: str | None, out_of: float | None) -> Target:
    """Return the column for this assignment, or say why it cannot be told."""
    if sheet.kind == "Moodle worksheet" and column is None:
        index = sheet.columns.get("grade")
        if index is None:
            raise UserError(f"{sheet.table.path} has no Grade column. Download it again.")
    else:
        index = _column(sheet, name, column)
    return Target(index, out_of or _maximum(sheet, index), _decimal_mark(sheet))


def read_number(text: str) -> float | None:
    """Return a number written with either decimal mark; None if it is none, or could be two."""
    match = _NUMBER.fullmatch(text)
    if not match or re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", text):
        return None
    return float(re.sub(r"\D", "", match["whole"]) + "." + (match["part"] or "0"))


def _column(sheet: ClassList, name: str, asked: str | None) -> int:
    pattern = _CANVAS_ITEM if sheet.kind == "Canvas gradebook" else _MOODLE_ITEM
    items = {c: m["title"] for c, t in enumerate(sheet.titles) if (m := pattern.fullmatch(t))}
    free = {c: t for c, t in enumerate(sheet.titles) if t and c not in sheet.columns.values()}
    if "grade" in sheet.columns:
        free[sheet.columns["grade"]] = sheet.titles[sheet.columns["grade"]]
    key, words = header_key(asked or name), set(name_key(asked or name).split())
    searches = [
        [
            c
            for c, title in free.items()
            if key in (header_key(title), header_key(items.get(c, "")))
        ],
        [c for c in items if words <= set(name_key(free[c]).split())],
        [] if asked else list(items),
    ]
    found = next(filter(None, searches), [])
    if len(found) == 1:
        return found[0]
    choices = "".join(f'\n  --column "{free[c]}"' for c in found or items)
    if not choices:
        raise UserError(
            f"{sheet.table.path} has no column for {asked or name}. Create the assignment in the "
            "LMS and download the file again, or name the column with --column."
        )
    raise UserError(f"Say which column of {sheet.table.path} is for {name}:{choices}")


def _maximum(sheet: ClassList, column: int) -> float | None:
    if sheet.kind == "Moodle worksheet":
        if "maximum" not in sheet.columns:
            raise UserError(
                f"{sheet.table.path} has no maximum grade. If the assignment uses a scale, change "
                "it to points in Moodle; otherwise give --out-of."
            )
        texts = {sheet.cell(row, "maximum") for row in sheet.people}
    else:
        # Canvas's row of points is the one that has a number but no student, whatever its label.
        rows = sheet.others if sheet.kind == "Canvas gradebook" else ()
        cells = (sheet.cell(row, column) for row in rows if not sheet.cell(row, "canvas"))
        texts = {cell for cell in cells if cell[:1].isdigit()}
    if not (texts := texts - {""}):
        return None
    values = {read_number(text) for text in texts}
    if len(values) > 1 or not (maximum := values.pop()):
        raise UserError(
            f'{sheet.table.path} gives the maximum as "{" and ".join(sorted(texts))}", which '
            "cannot be used for scaling. Give it with --out-of."
        )
    return maximum


def _decimal_mark(sheet: ClassList) -> str:
    """Follow the file's own numbers; failing that, its language or its delimiter."""
    for row in sheet.table.rows[sheet.header + 1 :]:
        for column, cell in enumerate(row):
            is_score = column not in sheet.columns.values() or column in (
                sheet.columns.get("maximum"),
                sheet.columns.get("grade"),
            )
            if is_score and (match := re.fullmatch(r"[\d.,]*\d([.,])\d\d?", cell)):
                return match[1]
    semicolons = isinstance(sheet.table, TextTable) and sheet.table.delimiter == ";"
    return "," if semicolons or _PORTUGUESE & set(map(header_key, sheet.titles)) else "."
