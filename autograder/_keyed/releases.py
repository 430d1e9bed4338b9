"""Every set of numbers that an assignment was handed out with, and how to tell them apart.

The class's numbers are in records/releases/NAME.json, and others in NAME.json.1 and so on. A sheet
that comes out of a student's notebook is only a claim until it has been compared with these.
"""

import base64
import json
import re
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from autograder._course import Course, read_record
from autograder._errors import UserError
from autograder._keyed.numbers import FORMAT, record_path
from autograder._keyed.verdicts import Flag
from autograder.problems._fair_variants import digest
from autograder.problems._sheet import FORMAT as SHEET_FORMAT
from autograder.problems._sheet import Page, Sheet

_PACKED = re.compile(r"""sheet(?<=["']sheet)\d+:[^"'\n]*""")  # a literal start is quick to find
"""A sheet as it stands between the quotes of a notebook's setup cell, whole or not."""
_LARGEST_SHEET = 20_000_000  # bytes, unpacked


@dataclass(frozen=True)
class Seen:
    """The numbers on which one student is marked or, with no ``sheet``, why they are ``held``.

    ``tag`` names numbers other than those in the gradebook's copy of the notebook. ``doubts`` are
    flags that matter only if marks were lost.
    """

    sheet: Sheet | None = None
    packed: str = ""
    tag: str = ""
    held: str = ""
    flags: tuple[Flag, ...] = ()
    doubts: tuple[Flag, ...] = ()


def packed_sheets(sources: Iterable[str]) -> list[str]:
    """Return the sheets in some code cells, in order. One that is commented out is not in use."""
    return [
        found[0]
        for source in sources
        for found in _PACKED.finditer(source)
        if "#" not in source[source.rfind("\n", 0, found.start()) + 1 : found.start()]
    ]


def with_sheet(packed: str, source: str) -> str:
    """Return the code with this sheet in place of any that it has. An empty one changes nothing."""
    return _PACKED.sub(packed, source) if packed and "sheet" in source else source


@lru_cache(maxsize=64)
def unpack(text: str) -> Sheet | None:
    """Return the sheet, or None if it is damaged. No text can make this raise or fill memory."""
    label, _, body = text.partition(":")
    try:
        inflater = zlib.decompressobj()
        data = inflater.decompress(base64.b64decode(body), _LARGEST_SHEET)
        if not inflater.eof or int(label.removeprefix("sheet")) > SHEET_FORMAT:
            return None
        sheet = Sheet.from_json(json.loads(data))
        sound = isinstance(sheet.salt, str) and all(type(m) is int for m in sheet.moves.values())
        return sheet if sound and sheet.pages and all(map(_whole, sheet.pages.values())) else None
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, zlib.error):
        return None


def last_sheet(sources: Iterable[str]) -> Sheet | None:
    """Return the last whole sheet in some code cells."""
    return next(filter(None, map(unpack, reversed(packed_sheets(sources)))), None)


def as_seen(sheet: Sheet, in_gradebook: Sheet | None) -> Seen:
    """Return the sheet, ready to stand in for the gradebook's if that has other numbers."""
    if in_gradebook is None or same_numbers(sheet, in_gradebook):
        return Seen(sheet)
    return Seen(sheet, sheet.pack(), _sheet_tag(sheet))


def _whole(page: Page) -> bool:
    texts = [g[key] for g in page.givens for key in ("name", "unit")]
    texts += [q[key] for q in page.questions for key in ("name", "kind", "unit")]
    return (
        type(page.count) is int
        and (page.count > 0 if page.givens else page.count == 1)
        and isinstance(page.examples, dict)
        and all(isinstance(text, str) for text in texts)
        and len(page.columns) == len(page.givens)
        and all(isinstance(column, list) and len(column) == page.count for column in page.columns)
        and all(isinstance(v, int | float | str) for column in page.columns for v in column)
    )


def _givens(page: Page) -> dict[tuple[str, str], object]:
    return {(g["name"], g["unit"]): c for g, c in zip(page.givens, page.columns, strict=True)}


def page_tag(page: Page) -> str:
    """Return a short name for a problem's numbers, in which its wording has no part."""
    return f"{digest(json.dumps(sorted(_givens(page).items()))):064x}"[:12]


def _sheet_tag(sheet: Sheet) -> str:
    """Return a short name for an assignment's numbers and the way in which ids select them."""
    pages = sorted((name, page_tag(page)) for name, page in sheet.pages.items())
    return f"{digest(sheet.salt, sorted(sheet.moves.items()), pages):064x}"[:12]


def same_numbers(one: Sheet, other: Sheet) -> bool:
    """Return whether every id gets the same givens from both, in the problems that both have."""
    shared = one.pages.keys() & other.pages.keys()
    return (
        (one.salt, one.moves) == (other.salt, other.moves)
        and bool(shared)
        and all(_givens(one.pages[name]) == _givens(other.pages[name]) for name in shared)
    )


def kept_paths(course: Course, name: str) -> list[Path]:
    """Return the files of the assignment's other releases, the latest first."""
    path = record_path(course, name)
    beside = path.parent.iterdir() if path.parent.is_dir() else ()
    found = [p for p in beside if p.stem == path.name and p.suffix[1:].isdecimal()]
    return sorted(found, key=lambda p: -int(p.suffix[1:]))


def kept_sheets(course: Course, name: str) -> dict[str, Sheet]:
    """Return the other releases by file name. Notebooks of one that is damaged will be held."""
    sheets = {}
    for path in kept_paths(course, name):
        try:
            record = read_record(path, version=FORMAT) or {}
            sheets[path.name] = Sheet.from_json(record["sheet"])
        except (UserError, KeyError, TypeError, AttributeError):
            continue
    return sheets
