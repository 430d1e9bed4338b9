"""Bring the gradebook into line with the records, a batch of students at a time.

Only automatic scores, automatic comments, times and late penalties are written. What an instructor
typed in formgrader is never touched.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

from autograder._course import Course
from autograder._course.configuration import importable
from autograder._errors import UserError
from autograder._storage import store
from autograder._storage.gradebook import (
    Changes,
    Gradebook,
    Layout,
    NotebookLayout,
    NotebookRows,
    StudentRows,
)
from autograder._submission.files import submitted_time


@dataclass(frozen=True)
class Update:
    """A student's new record, and the one that it replaces."""

    record: store.Record
    before: store.Record | None


class MarkWriter:
    """The writer of one assignment's marks."""

    def __init__(self, course: Course, layout: Layout, book: Gradebook) -> None:
        self._course, self._layout, self._book = course, layout, book
        self._deadlines = course.deadlines(layout.name)
        self._enrolled = set(book.students())

    def write(self, updates: Sequence[Update]) -> None:
        """Record a batch in one transaction."""
        # Read now and not at the start of the run: somebody may be marking meanwhile.
        entries = self._book.entries(self._layout, [u.record.student_id for u in updates])
        changes = Changes()
        for update in updates:
            entry = entries.get(update.record.student_id)
            marked = update.record.outcome != store.WAITING and update.record.cells
            if marked or (entry and entry.has_manual_work):
                self._student(update, entry, changes)
            elif entry:  # rows without scores would read as a zero in nbgrader
                changes.delete(entry)
        self._book.apply(changes)

    def _student(self, update: Update, entry: StudentRows | None, changes: Changes) -> None:
        student_id = update.record.student_id
        moment, _ = submitted_time(self._course, student_id, self._layout.name, entry)
        timestamp = moment.replace(tzinfo=None) if moment else None
        if student_id not in self._enrolled:
            changes.insert("student", id=student_id)
            self._enrolled.add(student_id)
        if entry is None:
            row = {"assignment_id": self._layout.id, "student_id": student_id}
            entry = StudentRows(changes.insert("submitted_assignment", **row, timestamp=timestamp))
        elif entry.timestamp != timestamp:
            changes.update("submitted_assignment", entry.id, timestamp=timestamp)
        scores = {}
        for notebook in self._layout.notebooks:
            if notebook.id not in entry.notebooks:
                row = {"assignment_id": entry.id, "notebook_id": notebook.id}
                made = changes.insert("submitted_notebook", **row, flagged=False)
                entry.notebooks[notebook.id] = NotebookRows(made)
            scores[notebook.id] = _cells(update, notebook, entry.notebooks[notebook.id], changes)
        for notebook_id, penalty in self._penalties(student_id, entry, moment, scores).items():
            rows = entry.notebooks[notebook_id]
            if rows.penalty != penalty:
                changes.update("submitted_notebook", rows.id, late_submission_penalty=penalty)

    def _penalties(
        self,
        student_id: str,
        entry: StudentRows,
        moment: datetime | None,
        scores: Mapping[str, float],
    ) -> dict[str, float | None]:
        """Return each notebook's late penalty, which never takes it below zero."""
        penalties: dict[str, float | None] = dict.fromkeys(scores)
        due = self._layout.due
        if self._deadlines.due_for(student_id):
            lateness = self._deadlines.lateness(student_id, moment)
            left = lateness.penalty(self._layout.maximum, sum(scores.values()))
            for notebook_id, score in scores.items():  # nbgrader keeps it by notebook
                penalties[notebook_id] = (taken := min(left, max(score, 0.0))) or None
                left -= taken
        elif due and moment:
            late = moment.replace(tzinfo=None) - (due + entry.extension if entry.extension else due)
            for notebook_id, score in scores.items() if late.total_seconds() > 0 else ():
                penalty = self._late_plugin(student_id, score, late.total_seconds())
                penalties[notebook_id] = None if penalty is None else max(0, min(penalty, score))
        return penalties

    def _late_plugin(self, student_id: str, score: float, seconds: float) -> float | None:
        """Apply nbgrader's own rule, for a course that keeps its due dates in the gradebook."""
        config = self._course.config
        enabled = self._course.setting("AssignLatePenalties", "enabled", True)
        if not (enabled and (config.AssignLatePenalties or config.LateSubmissionPlugin)):
            return None
        try:
            return self._plugin.late_submission_penalty(student_id, score, seconds)
        except Exception as error:  # the plugin is the instructor's own program
            raise UserError(
                f"The late plugin in nbgrader_config.py fails: {type(error).__name__}: {error}"
            ) from error

    @cached_property
    def _plugin(self) -> Any:
        from nbgrader.preprocessors import AssignLatePenalties

        with importable(self._course.root):  # where nbgrader's guide puts late.py
            preprocessor = AssignLatePenalties(config=self._course.config)
            preprocessor.init_plugin()
        return preprocessor.plugin_inst


def _cells(update: Update, notebook: NotebookLayout, rows: NotebookRows, changes: Changes) -> float:
    """Write one notebook's grades and comments, and return its score."""
    record = update.record
    marks = {} if record.outcome == store.WAITING else record.cells.get(notebook.name, {})
    total = 0.0
    for grade_id, cell_id in notebook.grade_cells.items():
        auto, row = marks.get(grade_id, {}).get("score"), rows.grades.get(cell_id)
        if row is None:
            values = {"auto_score": auto, "needs_manual_grade": auto is None}
            changes.insert("grade", notebook_id=rows.id, cell_id=cell_id, **values)
            total += auto or 0.0
            continue
        if row.manual_score is None:
            needs_manual = auto is None
        else:
            needs_manual = row.needs_manual_grade or _answer_changed(
                update, notebook.name, grade_id
            )
        if (row.auto_score, row.needs_manual_grade) != (auto, needs_manual):
            changes.update("grade", row.id, auto_score=auto, needs_manual_grade=needs_manual)
        if (base := auto if row.manual_score is None else row.manual_score) is not None:
            total += base + (row.extra_credit or 0.0)
    for grade_id, cell_id in notebook.comment_cells.items():
        comment = "No response." if marks.get(grade_id, {}).get("blank") else None
        if (row := rows.comments.get(cell_id)) is None:
            changes.insert("comment", notebook_id=rows.id, cell_id=cell_id, auto_comment=comment)
        elif row.auto_comment != comment:
            changes.update("comment", row.id, auto_comment=comment)
    return total


def _answer_changed(update: Update, notebook: str, grade_id: str) -> bool:
    """Whether a mark given by hand was for other work than the student has now handed in."""
    record, before = update.record, update.before
    if before is None or record.outcome != store.GRADED or record.files == before.files:
        return False
    old, new = (r.cells.get(notebook, {}).get(grade_id, {}) for r in (before, record))
    return not (old.get("answer") and old["answer"] == new.get("answer"))
