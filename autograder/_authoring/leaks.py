"""Find the key, or the model solution, in what students would get."""

import re
from collections.abc import Iterable, Iterator
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

from autograder._authoring.source import is_answer_code, read_notebook
from autograder._keyed.numbers import KEY_FILE

WITHHELD = (KEY_FILE, "sketches", "__pycache__", "*.pyc", ".*")
"""Never released with a keyed assignment. Sketches travel inside the notebook."""

_TELLING_LENGTH = 24
_USES_KEY = re.compile(r"^\s*(?:from\s+key\s+import|import\s+key\b|%run\s+key\b)", re.MULTILINE)


def is_withheld(relative: Path) -> bool:
    """Return whether a file of the source folder stays behind."""
    return any(fnmatch(part, pattern) for part in relative.parts for pattern in WITHHELD)


def _squeezed(line: str) -> str:
    return "".join(line.split())


def _formulas(code: str) -> set[str]:
    """Return the statements that compute something, and are too long to recur by chance."""
    lines = (_squeezed(line.partition("#")[0]) for line in code.splitlines())
    return {
        line
        for line in lines
        if len(line) >= _TELLING_LENGTH
        and re.match(r"return|[\w,]+=", line)
        and re.search(r"[*/]", line)
        and not re.search(r"[\"']", line)
    }


def find_leaks(source: Any, released: Any, path: Path, ignored: Iterable[str]) -> Iterator[str]:
    """Describe each leak in the released notebook and in the files that would go with it."""
    folder = path.parent
    secrets = _formulas((folder / KEY_FILE).read_text(encoding="utf-8", errors="replace"))
    for before, after in zip(source.cells, released.cells, strict=True):
        if is_answer_code(before):
            secrets |= _formulas(before.source) - _formulas(after.source)
        if before.cell_type == "code" and _USES_KEY.search(before.source):
            yield "The notebook imports the key. The model solution must be independent of it."
    for number, cell in enumerate(released.cells, 1):
        if found := _quoted(cell.source, secrets):
            yield f"Cell {number} would show students a line of the solution: {found}"
        if re.search(r"#.*\b(?:begin|end)[ _]+solution", cell.source, re.IGNORECASE):
            yield f"Cell {number} has a misspelt solution marker. Write ### BEGIN SOLUTION."
    for other in sorted(folder.rglob("*")):
        relative = other.relative_to(folder)
        skipped = any(fnmatch(part, pattern) for part in relative.parts for pattern in ignored)
        if other.is_file() and other != path and not skipped and not is_withheld(relative):
            text = _text(other)
            if _quoted(text, secrets) or ("autograder" in text and "Problem(" in text):
                yield f"{relative} would be released, and holds part of the key. Move it away."


def _quoted(text: str, secrets: set[str]) -> str:
    squeezed = _squeezed(text)
    return next((secret for secret in sorted(secrets) if secret in squeezed), "")


def _text(path: Path) -> str:
    if path.suffix == ".ipynb":
        return "\n".join(cell.source for cell in read_notebook(path).cells)
    return path.read_bytes().decode("utf-8", "replace")
