"""Write an assignment's source notebook and sketches from its problems' files."""

import itertools
import re
from dataclasses import dataclass
from pathlib import Path
from string import Template
from typing import Any

import nbformat
from nbformat.v4 import new_notebook

from autograder._authoring import source
from autograder._authoring.problem_cells import (
    class_sketches,
)
from autograder._authoring.update_notebook import BEGIN, END, CellChange, new_cell, updated
from autograder._course import write_atomic
from autograder._errors import UserError
from autograder._keyed import KEY_FILE
from autograder.problems._key import load_key
from autograder.problems._solve import KeyFault

_DRAWN_BY_US = "\n<!-- Drawn by autograder sync from the problem's file. -->\n"
_SETUP = """\
# Run this cell to load your numbers. There is nothing in it to change.
from math import atan, ceil, cos, degrees, log10, pi, radians, sin, sqrt, tan

from autograder.problems import Homework

homework = Homework("key.py", globals())"""


@dataclass(frozen=True)
class Synced:
    """What ``sync`` did. ``unsolved`` are the answer cells that lack a model solution."""

    notebook: Path
    changes: tuple[CellChange, ...]
    unsolved: tuple[str, ...]
    earlier: Path | None
    """A copy of the notebook as it was, if any of the instructor's typing was replaced."""


def sync(folder: Path) -> Synced:
    """Bring the folder's notebook and sketches into line with its key, making them if need be."""
    if not (folder / KEY_FILE).is_file():
        raise UserError(
            f"{folder} has no {KEY_FILE}, so there is nothing to write. A plain nbgrader "
            "assignment needs no sync; to begin a keyed one, see docs/authoring.md."
        )
    path = folder / f"{folder.name}.ipynb"
    if any(folder.glob("*.ipynb")):
        path, notebook = source.find_source(folder)
    else:
        notebook = _new_notebook(folder.name)
    try:
        problems = load_key(folder / KEY_FILE)
        synced, changes = updated(notebook, problems, path)
        sketches = {file: svg for p in problems for file, (_, svg) in class_sketches(p).items()}
    except KeyFault as fault:
        raise UserError(f"Nothing was written: {fault}") from fault
    earlier = _keep_copy(folder, path) if any(change.by_hand for change in changes) else None
    for file, svg in sketches.items():
        old = (
            (folder / file).read_bytes().decode(errors="replace")
            if (folder / file).exists()
            else ""
        )
        if old and _DRAWN_BY_US.strip() not in old:
            _keep_copy(folder, folder / file)
        if old != svg + _DRAWN_BY_US:
            write_atomic(folder / file, svg + _DRAWN_BY_US)
    for stale in (folder / "sketches").glob("*.svg"):
        ours = _DRAWN_BY_US.strip().encode() in stale.read_bytes()
        if ours and not any(f"sketches/{stale.name}" in cell.source for cell in synced.cells):
            stale.unlink()
    if synced != notebook or not path.exists():
        write_atomic(path, nbformat.writes(synced) + "\n")
    unsolved = [source.cell_id(c) for c in synced.cells if re.search(rf"{BEGIN}\s*{END}", c.source)]
    return Synced(path, tuple(changes), tuple(unsolved), earlier)


def _new_notebook(name: str) -> Any:
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    notebook = new_notebook(metadata={"kernelspec": kernel, "language_info": {"name": "python"}})
    template = (Path(__file__).with_name("templates") / "introduction.md").read_text("utf-8")
    for cell in (
        ("introduction", "text", Template(template).substitute(name=name).strip()),
        ("student-id", "answers", f'student_id = ""\n{BEGIN}\nstudent_id = "instructor"\n{END}'),
        ("setup", "givens", _SETUP),
    ):
        notebook.cells.append(new_cell(notebook, *cell))
    return notebook


def _keep_copy(folder: Path, path: Path) -> Path:
    """Copy a file to where neither a release nor git takes it."""
    names = (f"{path.stem}-before-sync-{number}{path.suffix}" for number in itertools.count(1))
    kept = next(p for name in names if not (p := folder / ".ipynb_checkpoints" / name).exists())
    write_atomic(kept, path.read_bytes())
    return kept
