"""The source notebook of a keyed assignment, and the copy that students get."""

import copy
import re
from pathlib import Path
from typing import Any

import nbformat
from nbgrader.preprocessors import (
    CheckCellMetadata,
    ClearHiddenTests,
    ClearMarkScheme,
    ClearOutput,
    ClearSolutions,
)

from autograder._authoring.images import embed_images
from autograder._errors import UserError
from autograder._links import section_url, wheel_url

SETUP = re.compile(r"""\bHomework\(\s*(["'])key\.py\1""")
BOOK_LINK = re.compile(r"\[([^\]]*)\]\(book:([\w-]*)\)")
STUB = "# YOUR CODE HERE"
"""Unlike nbgrader's stub it raises nothing, so an answer written around it still counts."""


def role(cell: Any) -> dict[str, Any]:
    """Return a cell's nbgrader metadata."""
    return cell.metadata.get("nbgrader", {})


def is_answer_code(cell: Any) -> bool:
    """Return whether the student writes code in this cell."""
    return cell.cell_type == "code" and bool(role(cell).get("solution"))


def is_test(cell: Any) -> bool:
    """Return whether the cell is marked automatically, by the key or as an nbgrader test."""
    return bool(role(cell).get("grade")) and not role(cell).get("solution")


def is_setup(cell: Any) -> bool:
    """Return whether this is the cell that names the key."""
    return cell.cell_type == "code" and bool(SETUP.search(cell.source))


def read_notebook(path: Path) -> Any:
    """Read one of the instructor's notebooks."""
    try:
        return nbformat.reads(path.read_text(encoding="utf-8-sig"), as_version=4)
    except (ValueError, AttributeError, nbformat.ValidationError) as error:
        raise UserError(f"{path} is not a readable notebook: {error}") from error


def find_source(folder: Path) -> tuple[Path, Any]:
    """Return the one notebook in the folder that uses the key."""
    notebooks = [(path, read_notebook(path)) for path in sorted(folder.glob("*.ipynb"))]
    keyed = [(path, nb) for path, nb in notebooks if any(map(is_setup, nb.cells))]
    if len(keyed) != 1:
        found = ", ".join(path.name for path, _ in keyed) or "none does"
        raise UserError(
            f"Exactly one notebook in {folder} must have a cell with "
            f'homework = Homework("key.py", globals()), but: {found}.'
        )
    return keyed[0]


def without_solutions(notebook: Any) -> Any:
    """Return a copy with everything removed that nbgrader removes at release."""
    notebook, resources = copy.deepcopy(notebook), {}  # type: ignore[var-annotated]
    steps = (
        CheckCellMetadata(),
        ClearSolutions(code_stub={"python": STUB}),
        ClearOutput(),
        ClearHiddenTests(),
        ClearMarkScheme(),
    )
    for step in steps:
        step.log.disabled, was_disabled = True, step.log.disabled  # the error says it all
        try:
            notebook, resources = step.preprocess(notebook, resources)
        except (RuntimeError, ValueError, nbformat.ValidationError) as error:
            reason = str(error).splitlines()[0]
            raise UserError(f"nbgrader refuses the source notebook: {reason}") from error
        finally:
            step.log.disabled = was_disabled
    return notebook


def personalise(notebook: Any, folder: Path, sheet: str, book_url: str) -> None:
    """Make the notebook stand alone: put in the givens, the images and the book's address."""
    notebook.metadata.pop("widgets", None)  # saved widget state could hold the model's results
    for cell in notebook.cells:
        if is_setup(cell):
            cell.source = SETUP.sub(f'Homework("{sheet}"', cell.source)
            cell.metadata.setdefault("jupyter", {})["source_hidden"] = True
        cell.source = cell.source.replace("<<wheel>>", wheel_url(book_url))
        if cell.cell_type == "markdown":
            text = BOOK_LINK.sub(lambda found: _link(found[1], found[2], book_url), cell.source)
            cell.source = embed_images(text, folder)


def _link(text: str, label: str, book_url: str) -> str:
    address = section_url(book_url, label) if label else book_url
    return f"[{text}]({address})" if address else text
