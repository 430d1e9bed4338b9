"""Find the key, or the model solution, in what students would get."""

import re
from collections.abc import Iterable, Iterator
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

from autograder._authoring.source import cell_label, is_answer_code, read_notebook
from autograder._keyed.numbers import KEY_FILE
from autograder.problems._key import included_files

WITHHELD = (KEY_FILE, "sketches", "__pycache__", "*.pyc", ".*")
"""Never released, and nor is any problem's file. Sketches travel inside the notebook."""

_TELLING_LENGTH = 24


def is_withheld(folder: Path, relative: Path) -> bool:
    """Return whether a file of the source folder stays behind."""
    if any(fnmatch(part, pattern) for part in relative.parts for pattern in WITHHELD):
        return True
    path = folder / relative
    if path.suffix != ".py" or not path.is_file():
        return False
    return _declares(_text(path)) or path.resolve() in included_files(folder / KEY_FILE)


def unlisted_problems(folder: Path) -> list[str]:
    """Return the files that declare a problem, and that the key does not list."""
    listed = [(folder / KEY_FILE).resolve(), *included_files(folder / KEY_FILE)]
    others = (path for path in sorted(folder.glob("*.py")) if path.resolve() not in listed)
    return [path.name for path in others if _declares(_text(path))]


def _declares(code: str) -> bool:
    return "autograder" in code and "Problem(" in code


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
    key = folder / KEY_FILE
    secrets = _formulas("\n".join(map(_text, [key, *included_files(key)])))
    modules = "|".join(re.escape(file.stem) for file in [key, *included_files(key)])
    uses_key = re.compile(rf"^\s*(?:from|import|%run)\s+(?:{modules})(?:\.py)?(?![\w.])", re.M)
    for before, after in zip(source.cells, released.cells, strict=True):
        if is_answer_code(before):
            secrets |= _formulas(before.source) - _formulas(after.source)
        if before.cell_type == "code" and uses_key.search(before.source):
            yield "The notebook imports the key. The model solution must be independent of it."
    for index, cell in enumerate(released.cells):
        label = cell_label(released, index)
        if found := _quoted(cell.source, secrets):
            yield f"Students would see a line of the solution in {label}: {found}"
        if re.search(r"#.*\b(?:begin|end)[ _]+solution", cell.source, re.IGNORECASE):
            yield f"A solution marker is misspelt in {label}. Write ### BEGIN SOLUTION."
    for other in sorted(folder.rglob("*")):
        relative = other.relative_to(folder)
        skipped = any(fnmatch(part, pattern) for part in relative.parts for pattern in ignored)
        if other.is_file() and other != path and not skipped and not is_withheld(folder, relative):
            text = _text(other)
            if _quoted(text, secrets) or _declares(text):
                yield f"{relative} would be released, and holds part of the key. Move it away."


def _quoted(text: str, secrets: set[str]) -> str:
    squeezed = _squeezed(text)
    return next((secret for secret in sorted(secrets) if secret in squeezed), "")


def _text(path: Path) -> str:
    if path.suffix == ".ipynb":
        return "\n".join(cell.source for cell in read_notebook(path).cells)
    return path.read_bytes().decode("utf-8", "replace")
