"""nbgrader's gradebook, read and written a class at a time.

The tables are nbgrader's own. Its ORM is passed by because it commits once for each cell and
takes seconds to import; the tests read everything written here back through it.
"""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any
from uuid import uuid4

import sqlalchemy as sa

from autograder._course import database

_TYPES: dict[str, Any] = {
    "duedate": sa.DateTime,
    "timestamp": sa.DateTime,
    "extension": sa.Interval,
    "flagged": sa.Boolean,
    "locked": sa.Boolean,
    "needs_manual_grade": sa.Boolean,
}
_COLUMNS = {
    "assignment": "name duedate",
    "notebook": "name assignment_id kernelspec",
    "base_cell": "name notebook_id type",
    "grade_cells": "max_score",
    "task_cells": "max_score",
    "source_cell": "name notebook_id cell_type locked source checksum",
    "student": "first_name last_name email",
    "submitted_assignment": "assignment_id student_id timestamp extension",
    "submitted_notebook": "assignment_id notebook_id flagged late_submission_penalty",
    "grade": "notebook_id cell_id auto_score manual_score extra_credit needs_manual_grade",
    "comment": "notebook_id cell_id auto_comment manual_comment",
}
# Parents come before their children, which is the order for inserting.
_TABLES = {
    name: sa.table(name, *(sa.column(c, _TYPES.get(c)) for c in ["id", *columns.split()]))
    for name, columns in _COLUMNS.items()
}


@dataclass(frozen=True)
class NotebookLayout:
    """What release recorded about one notebook. The mappings are keyed by ``grade_id``."""

    id: str
    name: str
    kernelspec: Mapping[str, Any]
    sources: Mapping[str, Any]
    points: Mapping[str, float]
    grade_cells: Mapping[str, str]
    comment_cells: Mapping[str, str]
    tasks: frozenset[str]


@dataclass(frozen=True)
class Layout:
    """What release recorded about an assignment."""

    id: str
    name: str
    due: datetime | None
    notebooks: tuple[NotebookLayout, ...]

    @property
    def maximum(self) -> float:
        return sum(sum(notebook.points.values()) for notebook in self.notebooks)


@dataclass
class NotebookRows:
    """One student's rows for one notebook; grades and comments are keyed by cell id."""

    id: str
    penalty: float | None = None
    flagged: bool = False
    grades: dict[str, Any] = field(default_factory=dict)
    comments: dict[str, Any] = field(default_factory=dict)


@dataclass
class StudentRows:
    """One student's rows for an assignment; notebooks are keyed by their id."""

    id: str
    timestamp: datetime | None = None
    extension: timedelta | None = None
    notebooks: dict[str, NotebookRows] = field(default_factory=dict)

    @property
    def total(self) -> float | None:
        """The score less the late penalty, or None if no part has a score."""
        rows = self.notebooks.values()
        scores = [score_of(grade) for notebook in rows for grade in notebook.grades.values()]
        if all(score is None for score in scores):
            return None
        return sum(filter(None, scores)) - sum(notebook.penalty or 0.0 for notebook in rows)

    @property
    def has_manual_work(self) -> bool:
        """Whether it holds anything an instructor typed, which must never be deleted."""
        return self.extension is not None or any(
            notebook.flagged
            or any(g.manual_score is not None or g.extra_credit for g in notebook.grades.values())
            or any(c.manual_comment for c in notebook.comments.values())
            for notebook in self.notebooks.values()
        )


def score_of(grade: Any) -> float | None:
    """Return a grade's score by nbgrader's rule, or None while nobody has given one."""
    base = grade.auto_score if grade.manual_score is None else grade.manual_score
    return None if base is None else base + (grade.extra_credit or 0.0)


class Changes:
    """Rows to insert, update and delete, gathered so that each kind is one statement."""

    def __init__(self) -> None:
        self.inserts: dict[str, list[dict[str, Any]]] = defaultdict(list)
        self.updates: dict[tuple[str, tuple[str, ...]], list[dict[str, Any]]] = defaultdict(list)
        self.deletes: dict[str, list[dict[str, Any]]] = defaultdict(list)

    def insert(self, table: str, **values: Any) -> str:
        row = {"id": uuid4().hex, **values}
        self.inserts[table].append(row)
        return row["id"]

    def update(self, table: str, row_id: str, **values: Any) -> None:
        self.updates[table, tuple(values)].append({"row": row_id, **values})

    def delete(self, entry: StudentRows) -> None:
        self.deletes["submitted_assignment"].append({"row": entry.id})
        for notebook in entry.notebooks.values():
            self.deletes["submitted_notebook"].append({"row": notebook.id})
            self.deletes["grade"] += [{"row": row.id} for row in notebook.grades.values()]
            self.deletes["comment"] += [{"row": row.id} for row in notebook.comments.values()]


class Gradebook:
    """The gradebook at a database URL. One that has not been made yet reads as empty."""

    def __init__(self, url: str) -> None:
        self._url = url
        self._empty = not database.exists(url)

    def _rows(self, table: str, column: str = "", among: Any = None) -> list[Any]:
        if self._empty:
            return []
        query = sa.select(_TABLES[table])
        if column:
            query = query.where(_TABLES[table].c[column].in_(among))
        with database.connect(self._url) as connection:
            return list(connection.execute(query).all())

    def students(self) -> dict[str, Any]:
        """Return each student's row by id."""
        return {row.id: row for row in self._rows("student")}

    def submitters(self, name: str) -> dict[str, bool]:
        """Return who has rows for the assignment, and whether each has a submission time."""
        ids = [row.id for row in self._rows("assignment", "name", [name])]
        rows = self._rows("submitted_assignment", "assignment_id", ids)
        return {row.student_id: row.timestamp is not None for row in rows}

    def layout(self, name: str) -> Layout | None:
        """Return the notebooks and cells of an assignment, or None if it was never released."""
        if not (found := self._rows("assignment", "name", [name])):
            return None
        assignment = found[0]
        rows = sorted(
            self._rows("notebook", "assignment_id", [assignment.id]), key=lambda r: r.name
        )
        notebooks = tuple(map(self._notebook_layout, rows))
        return Layout(assignment.id, name, assignment.duedate, notebooks) if notebooks else None

    def _notebook_layout(self, notebook: Any) -> NotebookLayout:
        cells = self._rows("base_cell", "notebook_id", [notebook.id])
        ids = [cell.id for cell in cells]
        maxima = dict(self._rows("grade_cells", "id", ids) + self._rows("task_cells", "id", ids))
        return NotebookLayout(
            id=notebook.id,
            name=notebook.name,
            kernelspec=json.loads(notebook.kernelspec or "{}"),
            sources={r.name: r for r in self._rows("source_cell", "notebook_id", [notebook.id])},
            points={cell.name: maxima[cell.id] for cell in cells if cell.id in maxima},
            grade_cells={cell.name: cell.id for cell in cells if cell.id in maxima},
            comment_cells={cell.name: cell.id for cell in cells if cell.type != "GradeCell"},
            tasks=frozenset(cell.name for cell in cells if cell.type == "TaskCell"),
        )

    def entries(
        self, layout: Layout, students: Collection[str] | None = None
    ) -> dict[str, StudentRows]:
        """Return the rows of everyone, or of a few ``students``, in four queries."""
        submitted, notebooks = _TABLES["submitted_assignment"], _TABLES["submitted_notebook"]
        chosen = sa.select(submitted.c.id).where(submitted.c.assignment_id == layout.id)
        if students is not None:
            chosen = chosen.where(submitted.c.student_id.in_(students))
        their = sa.select(notebooks.c.id).where(notebooks.c.assignment_id.in_(chosen))

        # Parents are read first: a writer adds a student's rows all at once, so every parent
        # found here has its children by the time they are read.
        rows = self._rows("submitted_assignment", "id", chosen)
        entries = {row.id: StudentRows(row.id, row.timestamp, row.extension) for row in rows}
        by_id: dict[str, NotebookRows] = {}
        for row in self._rows("submitted_notebook", "assignment_id", chosen):
            if row.assignment_id in entries:
                by_id[row.id] = NotebookRows(row.id, row.late_submission_penalty, bool(row.flagged))
                entries[row.assignment_id].notebooks[row.notebook_id] = by_id[row.id]
        for table, attribute in (("grade", "grades"), ("comment", "comments")):
            for row in self._rows(table, "notebook_id", their):
                if (notebook := by_id.get(row[1])) is not None:
                    getattr(notebook, attribute)[row[2]] = row
        return {row.student_id: entries[row.id] for row in rows}

    def apply(self, changes: Changes) -> None:
        """Make all the changes or none."""
        with database.connect(self._url) as connection:
            for name, table in reversed(_TABLES.items()):
                if rows := changes.deletes.get(name):
                    connection.execute(
                        table.delete().where(table.c.id == sa.bindparam("row")), rows
                    )
            for name, table in _TABLES.items():
                if rows := changes.inserts.get(name):
                    connection.execute(table.insert(), rows)
            for (name, _), rows in changes.updates.items():
                table = _TABLES[name]
                connection.execute(table.update().where(table.c.id == sa.bindparam("row")), rows)
