"""Read a notebook as students really save it, keeping only what can bear on a mark.

nbformat is not used: it rejects files that Jupyter itself opens, and it takes seconds to import.
"""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from autograder._errors import UserError

MAX_BYTES = 50_000_000
MAX_CELLS = 5_000
MAX_DEPTH = 100
MAX_VALUES = 3_000_000  # parsed JSON takes up to twenty times its size in memory

_OTHER_FORMATS = {
    b"%PDF": "a PDF",
    b"PK\x03\x04": "a zip archive or an Office document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\xd0\xcf\x11\xe0": "an Office document",
    b"Rar!": "a RAR archive",
    b"7z\xbc\xaf": "a 7z archive",
    b"\x1f\x8b": "a gzip archive",
    b"{\\rtf": "a rich text document",
}


class UnreadableNotebook(UserError):
    """The file cannot be read as a notebook. The message gives the cause."""


@dataclass(frozen=True)
class Cell:
    """A cell without its outputs. In a student's file ``nbgrader`` is only a claim."""

    kind: str
    source: str
    nbgrader: Mapping[str, Any] = field(default_factory=dict)
    attachments: Mapping[str, Any] = field(default_factory=dict)

    @property
    def grade_id(self) -> str | None:
        grade_id = self.nbgrader.get("grade_id")
        return grade_id if isinstance(grade_id, str) and grade_id else None

    @property
    def is_released_prose(self) -> bool:
        """Whether it is read-only Markdown that still fits the checksum of some release."""
        fields = f"{self.source}{self.kind}FalseFalseTrue{self.grade_id}"  # as nbgrader joins them
        digest = hashlib.md5(fields.encode("utf-8", "replace"), usedforsecurity=False).hexdigest()
        return self.kind == "markdown" and self.nbgrader.get("checksum") == digest


@dataclass(frozen=True)
class Notebook:
    """The cells of a notebook, and what had to be mended to read them."""

    cells: tuple[Cell, ...]
    repairs: tuple[str, ...] = ()


def read_notebook(data: bytes) -> Notebook:
    """Return the notebook in ``data``, or raise `UnreadableNotebook` with the cause."""
    if len(data) > MAX_BYTES:
        raise UnreadableNotebook(
            f"the file is over the limit of {MAX_BYTES // 10**6} MB; "
            "clear its outputs and save it again"
        )
    for magic, what in _OTHER_FORMATS.items():
        if data.startswith(magic):
            raise UnreadableNotebook(f"the file is {what}, not a notebook")
    text, encoding = _decode(data)
    entries = _cell_entries(_parse(text))
    if len(entries) > MAX_CELLS:
        raise UnreadableNotebook(f"the notebook is over the limit of {MAX_CELLS:,} cells")
    cells = tuple(cell for cell in map(_cell, entries) if cell is not None)
    if not cells:
        raise UnreadableNotebook("the notebook has no cells")
    repairs = [f"The file was read as {encoding}."] if encoding else []
    if len(cells) < len(entries):
        repairs.append(f"{len(entries) - len(cells)} damaged cell(s) with no text were left out.")
    return Notebook(cells, tuple(repairs))


def _decode(data: bytes) -> tuple[str, str]:
    """Return the text, and the name of its encoding unless that is plain UTF-8."""
    encoding = json.detect_encoding(data)
    if encoding != "utf-8":
        name = "UTF-8 with a byte-order mark" if encoding == "utf-8-sig" else encoding.upper()
        return data.decode(encoding, errors="replace"), name
    try:
        return data.decode("utf-8"), ""
    except UnicodeDecodeError:
        pass
    lenient = data.decode("utf-8", errors="replace")
    if len(re.findall("[^\x00-\x7f\ufffd]", lenient)) > lenient.count("\ufffd"):
        return lenient, "UTF-8 with some damaged characters"
    # Western text has an accent here and there; Cyrillic has whole words of high bytes.
    page = "1251" if re.search(rb"[\xc0-\xff]{4}", data) else "1252"
    return data.decode(f"cp{page}", errors="replace"), f"Windows-{page}"


def _parse(text: str) -> Any:
    text = text.strip("\ufeff\x00\x1a \t\r\n")
    if not text:
        raise UnreadableNotebook("the file is empty")
    if text.startswith("<"):
        raise UnreadableNotebook("the file is a web page (HTML), not a notebook")
    if not text.startswith(("{", "[")):
        raise UnreadableNotebook("the file is not a notebook: it may be a script or plain text")
    if sum(map(text.count, "[{,")) > MAX_VALUES:
        raise UnreadableNotebook(
            f"the file is over the limit of {MAX_VALUES:,} values; "
            "clear its outputs and save it again"
        )
    too_deep = UnreadableNotebook(f"the file is nested over the limit of {MAX_DEPTH} levels")
    try:
        # No number in a notebook matters here, and float, unlike int, takes any length.
        document = json.loads(text, strict=False, parse_int=float)
    except RecursionError:
        raise too_deep from None
    except json.JSONDecodeError as error:
        cut = error.pos >= len(text) or not text.endswith(("}", "]")) or "Unterminated" in error.msg
        cause = "cut short, as by an interrupted upload" if cut else "damaged"
        raise UnreadableNotebook(
            f"the file is {cause} (not valid JSON at line {error.lineno})"
        ) from None
    level = [document]
    for _ in range(MAX_DEPTH):
        level = [
            child
            for parent in level
            for child in (parent.values() if isinstance(parent, dict) else parent)
            if isinstance(child, dict | list)
        ]
        if not level:
            return document
    raise too_deep


def _cell_entries(document: Any) -> list[Any]:
    if isinstance(document, dict):
        if isinstance(document.get("cells"), list):
            return document["cells"]
        if isinstance(document.get("worksheets"), list):  # nbformat 3
            return [entry for sheet in document["worksheets"] for entry in _cell_entries(sheet)]
    raise UnreadableNotebook("the file is JSON but not a notebook: it has no list of cells")


def _cell(entry: Any) -> Cell | None:
    if not isinstance(entry, dict):
        return None
    source = entry.get("source", entry.get("input"))
    if isinstance(source, list):
        source = "".join(line for line in source if isinstance(line, str))
    if not isinstance(source, str):
        return None
    # Half of a surrogate pair is legal in JSON but cannot be written to a file or a database.
    source = source.encode("utf-8", errors="replace").decode("utf-8")
    kind = entry.get("cell_type")
    if kind not in ("code", "markdown", "raw"):
        kind = "code" if "outputs" in entry or "execution_count" in entry else "markdown"
    return Cell(
        kind,
        source.replace("\r\n", "\n").replace("\x00", ""),
        _mapping(_mapping(entry.get("metadata")).get("nbgrader")),
        _mapping(entry.get("attachments")),
    )


def _mapping(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}
