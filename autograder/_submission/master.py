"""The instructor's notebook, as the students got it and as it is graded."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from autograder._course import Course
from autograder._storage.gradebook import NotebookLayout
from autograder._submission.notebook import Cell, Notebook, UnreadableNotebook, read_notebook

_HIDDEN = re.compile(r"^.*BEGIN (HIDDEN TESTS|MARK SCHEME)(?s:.*?)END \1.*\n?", re.MULTILINE)


@dataclass(frozen=True, eq=False)
class Slot:
    """One cell of the instructor's notebook. ``source`` has the hidden tests, ``released`` not."""

    kind: str
    released: str
    source: str
    grade_id: str | None = None
    points: float | None = None
    locked: bool = False
    solution: bool = False
    task: bool = False
    checksum: str | None = None
    attachments: Mapping[str, Any] = field(default_factory=dict)

    @property
    def is_test(self) -> bool:
        """Whether it is marked automatically."""
        return self.points is not None and not self.solution and not self.task

    @property
    def is_manual(self) -> bool:
        """Whether the instructor marks it."""
        return self.points is not None and not self.is_test

    @property
    def has_hidden_part(self) -> bool:
        """Whether tests or a mark scheme were left out of the students' copy."""
        return self.is_fixed and self.released.split() != self.source.split()

    @property
    def is_fixed(self) -> bool:
        """Whether the instructor's text stands whatever the student did to the cell."""
        return self.grade_id is not None and not self.solution


@dataclass(frozen=True, eq=False)
class Master:
    """One notebook of an assignment."""

    name: str
    slots: tuple[Slot, ...]
    kernelspec: Mapping[str, Any]

    def as_released(self) -> Notebook:
        return Notebook(tuple(Cell(slot.kind, slot.released) for slot in self.slots))


def read_if_possible(path: Path) -> Notebook | None:
    """Return the instructor's notebook at ``path``, or None if it is missing or unreadable."""
    try:
        return read_notebook(path.read_bytes())
    except (OSError, UnreadableNotebook):
        return None


def load_master(layout: NotebookLayout, release: Path, source: Path) -> Master:
    """Join the gradebook, which rules as it does in nbgrader, with the cells it does not hold.

    The released notebook gives the order and the ordinary cells. If that folder has been cleared
    away, the source notebook serves, and failing that the gradebook alone.
    """
    released = read_if_possible(release / f"{layout.name}.ipynb")
    notebook = released or read_if_possible(source / f"{layout.name}.ipynb")
    slots, waiting = [], dict(layout.sources)
    for cell in notebook.cells if notebook else ():
        if cell.grade_id in waiting:
            row = waiting.pop(cell.grade_id)
            slot = _slot(layout, row, cell.source if released else None)
            slots.append(slot if slot.solution else replace(slot, attachments=cell.attachments))
        elif released or cell.grade_id is None:
            slots.append(Slot(cell.kind, cell.source, cell.source, attachments=cell.attachments))
    slots += [_slot(layout, row, None) for row in waiting.values()]
    return Master(layout.name, tuple(slots), layout.kernelspec)


def _slot(layout: NotebookLayout, row: Any, released: str | None) -> Slot:
    task = row.name in layout.tasks
    source = row.source or ""
    return Slot(
        kind=row.cell_type,
        released=_HIDDEN.sub("", source) if released is None else released,
        source=source,
        grade_id=row.name,
        points=layout.points.get(row.name),
        locked=row.locked,
        solution=row.name in layout.comment_cells and not task,
        task=task,
        checksum=row.checksum,
    )


def course_notebooks(course: Course) -> dict[tuple[str, str], Notebook]:
    """Return every notebook of the course as students got it, by assignment and name."""
    known = {}
    for other in course.assignments():
        for source in sorted(course.source_dir(other).glob("*.ipynb")):
            released = read_if_possible(course.release_dir(other) / source.name)
            if notebook := released or read_if_possible(source):
                known[other, source.stem] = notebook
    return known
