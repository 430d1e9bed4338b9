"""The instructor's notebook, as the students got it and as it is graded."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from autograder._course import Course
from autograder._storage.gradebook import Gradebook, NotebookLayout
from autograder._submission.catalogue import text_lines
from autograder._submission.notebook import Cell, Notebook, UnreadableNotebook, read_notebook

_STUB = "# YOUR CODE HERE\nraise NotImplementedError()"


@dataclass(frozen=True)
class Markers:
    """The course's words around hidden tests, mark schemes and solutions, and its stub."""

    regions: tuple[tuple[str, str, str], ...]
    """Each region's first and last marker, and what stands in its place."""

    @classmethod
    def of(cls, course: Course) -> Markers:
        def region(step: str, kind: str, words: str, stub: str = "") -> tuple[str, str, str]:
            begin, end = (
                course.setting(step, f"{side}_{kind}_delimeter", f"{side.upper()} {words}")
                for side in ("begin", "end")
            )
            return begin, end, stub

        stub = course.setting("ClearSolutions", "code_stub", {}).get("python", _STUB)
        return cls(
            (
                region("ClearSolutions", "solution", "SOLUTION", stub),
                region("ClearHiddenTests", "test", "HIDDEN TESTS"),
                region("ClearMarkScheme", "mark_scheme", "MARK SCHEME"),
            )
        )

    def released(self, source: str) -> str:
        """Return a cell's text as the release would have it."""
        for begin, end, stub in self.regions:
            kept, inside = [], False
            for line in source.split("\n"):
                if begin in line and not inside:
                    indent, inside = line.removesuffix(line.lstrip()), True
                    kept += [indent + text for text in stub.splitlines()]
                elif end in line:
                    inside = False
                elif not inside:
                    kept.append(line)
            source = "\n".join(kept)
        return source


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
    def role(self) -> dict[str, Any]:
        """Its nbgrader metadata."""
        role = {
            "cell_type": self.kind,
            "grade": self.points is not None and not self.task,
            "grade_id": self.grade_id,
            "locked": self.locked,
            "schema_version": 3,
            "solution": self.solution,
            "task": self.task,
        }
        optional = {"checksum": self.checksum, "points": self.points}
        return role | {name: value for name, value in optional.items() if value is not None}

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


def load_master(layout: NotebookLayout, release: Path, source: Path, markers: Markers) -> Master:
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
            slot = _slot(layout, row, cell.source if released else None, markers)
            slots.append(slot if slot.solution else replace(slot, attachments=cell.attachments))
        elif released or cell.grade_id is None:
            text = cell.source if released else markers.released(cell.source)
            slots.append(Slot(cell.kind, text, text, attachments=cell.attachments))
    slots += [_slot(layout, row, None, markers) for row in waiting.values()]
    return Master(layout.name, tuple(slots), layout.kernelspec)


def _slot(layout: NotebookLayout, row: Any, released: str | None, markers: Markers) -> Slot:
    task = row.name in layout.tasks
    source = row.source or ""
    return Slot(
        kind=row.cell_type,
        released=markers.released(source) if released is None else released,
        source=source,
        grade_id=row.name,
        points=layout.points.get(row.name),
        locked=row.locked,
        solution=row.name in layout.comment_cells and not task,
        task=task,
        checksum=row.checksum,
    )


def course_notebooks(course: Course, name: str) -> dict[tuple[str, str], Notebook]:
    """Return the course's notebooks as students got them, by assignment and name.

    Backup copies of the assignment ``name`` are left out, lest its work be taken for theirs.
    """
    known, released = {}, set()
    for other in course.assignments():
        for source in sorted(course.source_dir(other).glob("*.ipynb")):
            if notebook := read_if_possible(course.release_dir(other) / source.name):
                released.add((other, source.stem))
            if notebook := notebook or read_if_possible(source):
                known[other, source.stem] = notebook

    def was_released(key: tuple[str, str]) -> bool:
        if key in released:
            return True
        layout = Gradebook(course.db_url).layout(key[0])
        return bool(layout and key[1] in (notebook.name for notebook in layout.notebooks))

    own = {key: _lines(nb) for key, nb in known.items() if key[0] == name and was_released(key)}

    def is_backup(key: tuple[str, str]) -> bool:
        lines, same_name = _lines(known[key]), (name, key[1]) in own
        twin = any(2 * len(lines & ours) >= min(len(lines), len(ours)) for ours in own.values())
        if key in own or not (twin or same_name):
            return False
        return not was_released(key) or (twin and same_name and not course.submitters(key[0]))

    return {key: notebook for key, notebook in known.items() if not is_backup(key)}


def _lines(notebook: Notebook) -> set[str]:
    return {line for cell in notebook.cells for line in text_lines(cell.source)}
