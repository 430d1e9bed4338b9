"""The source notebook of a keyed assignment, and the copy that students get."""

import copy
import re
from collections.abc import Sequence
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
from autograder._authoring.problem_cells import class_sketches
from autograder._errors import UserError
from autograder._links import BOOK_LINK as BOOK_LINK
from autograder._links import wheel_url, with_book_links
from autograder.problems import Problem

SETUP = re.compile(r"""\bHomework\(\s*(["'])key\.py\1""")
OURS = "autograder"
"""The metadata key under which sync notes the cells that it wrote."""
STUB = "# YOUR CODE HERE"
"""Unlike nbgrader's stub it raises nothing, so an answer written around it still counts."""


def role(cell: Any) -> dict[str, Any]:
    """Return a cell's nbgrader metadata."""
    return cell.metadata.get("nbgrader", {})


def cell_id(cell: Any) -> str:
    """Return a cell's nbgrader id, or ``""``."""
    return str(role(cell).get("grade_id", ""))


def cell_label(notebook: Any, index: int) -> str:
    """Return how a message names a cell: by its place and, if it has one, its id."""
    name = cell_id(notebook.cells[index])
    return f"cell {index + 1}" + (f" ({name})" if name else "")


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


def without_solutions(notebook: Any, config: Any) -> Any:
    """Return a copy with everything removed that nbgrader removes at release."""
    notebook, resources = copy.deepcopy(notebook), {}  # type: ignore[var-annotated]
    steps = (
        CheckCellMetadata(),
        ClearSolutions(config=config, code_stub={"python": STUB}),
        ClearOutput(),
        ClearHiddenTests(config=config),
        ClearMarkScheme(config=config),
    )
    for step in steps:
        step.log.disabled, was_disabled = True, step.log.disabled  # the error says it all
        try:
            notebook, resources = step.preprocess(notebook, resources)
        except (RuntimeError, ValueError, nbformat.ValidationError) as error:
            # A schema's error goes on to print the whole schema.
            reason = " ".join(str(getattr(error, "message", error)).split())
            raise UserError(f"nbgrader refuses the source notebook: {reason}") from error
        finally:
            step.log.disabled = was_disabled
    return notebook


def personalise(
    notebook: Any, folder: Path, problems: Sequence[Problem], sheet: str, book_url: str
) -> None:
    """Make the notebook stand alone: put in the givens, the images and the book's address."""
    notebook.metadata.pop("widgets", None)  # saved widget state could hold the model's results
    notebook.metadata.pop(OURS, None)
    # Drawn afresh, since the files that sync left may be older than the problems.
    sketches = {file: svg for p in problems for file, (_, svg) in class_sketches(p).items()}
    for cell in notebook.cells:
        cell.metadata.pop(OURS, None)
        if is_setup(cell):
            cell.source = SETUP.sub(f'Homework("{sheet}"', cell.source)
            cell.metadata.setdefault("jupyter", {})["source_hidden"] = True
        cell.source = cell.source.replace("<<wheel>>", wheel_url(book_url))
        if cell.cell_type == "markdown":
            cell.source = embed_images(with_book_links(cell.source, book_url), folder, sketches)
