"""Read an assignment's marks back: the one source for export, feedback, status and report."""

from __future__ import annotations

import json
import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from enum import StrEnum
from functools import cached_property
from typing import Any

from autograder._course import Course, Deadlines, Lateness
from autograder._keyed import NotebookVerdict
from autograder._storage import store
from autograder._storage.gradebook import Gradebook, Layout, StudentRows, score_of
from autograder._submission.files import (
    content_hash,
    submitted_files,
    submitted_time,
    submitters_of,
)


class State(StrEnum):
    """Where one student's work stands. Only the last two have a score."""

    NO_SUBMISSION = "no submission"
    NOT_GRADED = "not graded yet"
    UNREADABLE = "unreadable"
    HELD = "held"
    FAILED = "grader failure"
    NEEDS_MANUAL = "needs manual marks"
    DONE = "done"


_FAULTS = {store.UNREADABLE: State.UNREADABLE, store.HELD: State.HELD, store.FAILED: State.FAILED}


@dataclass(frozen=True)
class CellMark:
    """One graded cell as the gradebook has it. ``score`` is None until somebody gives one."""

    notebook: str
    grade_id: str
    maximum: float
    by_hand: bool
    auto: float | None
    manual: float | None
    extra_credit: float
    score: float | None
    needs_manual: bool
    message: str
    answer: str

    @property
    def above_maximum(self) -> bool:
        return (self.score or 0.0) > self.maximum + 1e-6


@dataclass(frozen=True)
class StudentMarks:
    """One student's result. ``score`` is final: manual marks, extra credit, less the penalty.

    ``comments`` are the instructor's, by notebook and ``grade_id``. ``reason`` says why there is no
    score. ``repairs`` and ``flags`` are for the instructor alone; ``incidents`` name the cells that
    had to be stopped, and ``errors`` those that raised one.
    """

    student_id: str
    name: str
    state: State
    reason: str = ""
    score: float | None = None
    late_penalty: float = 0.0
    days_late: int = 0
    submitted_at: datetime | None = None
    parts: tuple[CellMark, ...] = ()
    comments: Mapping[tuple[str, str], str] = field(default_factory=dict)
    repairs: tuple[str, ...] = ()
    incidents: tuple[str, ...] = ()
    errors: tuple[str, ...] = ()
    flags: tuple[str, ...] = ()
    stored_verdict: str = ""

    @cached_property
    def verdict(self) -> NotebookVerdict | None:
        """The verdict on each part of a keyed assignment; None for a plain one."""
        return (
            NotebookVerdict.from_json(json.loads(self.stored_verdict))
            if self.stored_verdict
            else None
        )

    @property
    def excess(self) -> list[str]:
        """A sentence for each mark above its maximum, which only the instructor can have given."""
        if self.score is None:
            return []
        over, lines = [part for part in self.parts if part.above_maximum], []
        for part in over:
            by_hand = (part.manual or 0.0) > part.maximum + 1e-6
            causes = [f"a mark of {part.manual:g} given by hand"] if by_hand else []
            causes += [f"{part.extra_credit:g} of extra credit"] if part.extra_credit > 0 else []
            lines.append(
                f"{part.grade_id} has {part.score:g} of {part.maximum:g}, above its maximum, "
                f"through {' and '.join(causes)}."
            )
        if over and self.score > (most := sum(part.maximum for part in self.parts)) + 1e-6:
            lines[-1] += f" The total is {self.score:g} of {most:g}."
        return lines

    @property
    def costly_error(self) -> str:
        """A sentence for the instructor if a cell failed and keyed answers are missing."""
        if not self.errors or self.verdict is None:
            return ""
        blank = [part.name for part in self.verdict.parts if part.status == "blank"]
        named = ", ".join(blank[:3]) + (f" and {len(blank) - 3} more" if blank[3:] else "")
        return named and f"No answer to {named}, perhaps through an error. {self.errors[0]}"


@dataclass(frozen=True)
class ClassMarks:
    """An assignment's marks, for everyone enrolled or with a submission, in order of id."""

    name: str
    max_score: float
    released: bool
    students: Mapping[str, StudentMarks]

    def in_state(self, *states: State) -> list[StudentMarks]:
        return [student for student in self.students.values() if student.state in states]


def read_marks(
    course: Course, name: str, only: Collection[str] | None = None, *, checked: Collection[str] = ()
) -> ClassMarks:
    """Return the marks as they stand now. Nothing is written and no student code runs.

    The late policy is applied afresh, and a submission that changed since it was graded has no
    score until it is graded again. The caller vouches that the ``checked`` ones have not.
    """
    book = Gradebook(course.db_url)
    layout, people = book.layout(name), book.students()
    entries = book.entries(layout, only) if layout else {}
    deadlines, folders = course.deadlines(name), set(course.submitters(name))
    submitters = set(submitters_of(course, name))
    unchecked, students = submitters - set(checked), {}
    with store.open_store(course, name) as records:
        for student_id in sorted({*people, *entries, *submitters} if only is None else only):
            person = people.get(student_id)
            full_name = (
                " ".join(filter(None, [person.first_name, person.last_name])) if person else ""
            )
            record, entry = records.get(student_id), entries.get(student_id)
            known: dict[str, Any]
            if record and student_id in folders and student_id not in submitters:
                known = {"state": State.NO_SUBMISSION}
            elif student_id in unchecked and record and _outdated(course, name, record):
                known = {"state": State.NOT_GRADED, "reason": "the submission has changed"}
            elif layout and entry:
                known = _graded(layout, entry, record or store.Record(student_id))
            elif record and record.outcome in _FAULTS:
                known = {"state": _FAULTS[record.outcome], "reason": record.reason}
            else:
                waiting = student_id in submitters
                known = {"state": State.NOT_GRADED if waiting else State.NO_SUBMISSION}
            if layout and entry and known.get("score") is not None:
                known |= _after_penalty(course, layout, deadlines, student_id, entry, known)
            students[student_id] = StudentMarks(student_id, full_name, **known)
    return ClassMarks(name, layout.maximum if layout else 0.0, layout is not None, students)


def _outdated(course: Course, name: str, record: store.Record) -> bool:
    if record.outcome == store.WAITING:
        return True
    return record.files != content_hash(submitted_files(course, record.student_id, name))


def _graded(layout: Layout, entry: StudentRows, record: store.Record) -> dict[str, Any]:
    parts, comments = [], {}
    flags = list(record.flags)
    for notebook in layout.notebooks:
        rows = entry.notebooks.get(notebook.id)
        cells = record.cells.get(notebook.name, {})
        for grade_id, cell_id in notebook.grade_cells.items():
            grade, cell = rows and rows.grades.get(cell_id), cells.get(grade_id, {})
            parts.append(
                CellMark(
                    notebook.name,
                    grade_id,
                    notebook.points[grade_id],
                    by_hand=grade_id in notebook.comment_cells,
                    auto=grade.auto_score if grade else None,
                    manual=grade.manual_score if grade else None,
                    extra_credit=(grade.extra_credit or 0.0) if grade else 0.0,
                    score=score_of(grade) if grade else None,
                    needs_manual=grade.needs_manual_grade if grade else True,
                    message=cell.get("message", ""),
                    answer=cell.get("answer", ""),
                )
            )
        if rows:
            for grade_id, cell_id in notebook.comment_cells.items():
                if (comment := rows.comments.get(cell_id)) and comment.manual_comment:
                    comments[notebook.name, grade_id] = comment.manual_comment
            if rows.flagged:
                flags.append(f"{notebook.name} is flagged in formgrader.")
    known: dict[str, Any] = {
        "parts": tuple(parts),
        "comments": comments,
        "repairs": tuple(record.repairs),
        "incidents": tuple(record.incidents),
        "errors": tuple(record.errors),
        "flags": tuple(flags),
        "stored_verdict": record.marking,
    }
    unscored = [part for part in parts if part.score is None]
    if record.outcome in _FAULTS and unscored:
        return known | {"state": _FAULTS[record.outcome], "reason": record.reason}
    if not record.files and any(p.needs_manual and not p.by_hand for p in unscored):
        return known | {"state": State.NOT_GRADED}  # rows that nbgrader made and never filled
    if any((part.auto or 0.0) > part.maximum + 1e-6 for part in parts):
        return known | {"state": State.NOT_GRADED, "reason": "the points have changed"}
    state = State.NEEDS_MANUAL if any(part.needs_manual for part in parts) else State.DONE
    total = sum(part.score or 0.0 for part in parts)
    return known | {"state": state, "score": total}


def _after_penalty(
    course: Course,
    layout: Layout,
    deadlines: Deadlines,
    student_id: str,
    entry: StudentRows,
    known: Mapping[str, Any],
) -> dict[str, Any]:
    score = known["score"]
    moment, fault = submitted_time(course, student_id, layout.name, entry)
    late = deadlines.lateness(student_id, moment)
    if deadlines.due_for(student_id) or layout.due is None:
        penalty = late.penalty(layout.maximum, score)
    else:  # nbgrader's own due date and late plugin
        penalty = sum(notebook.penalty or 0.0 for notebook in entry.notebooks.values())
        over = moment.replace(tzinfo=None) - layout.due if moment else timedelta(0)
        over -= entry.extension or timedelta(0)
        late = Lateness(max(math.ceil(over / timedelta(days=1)), 0))
    return {
        "score": round(score - penalty, 6),
        "late_penalty": penalty,
        "days_late": late.days,
        "submitted_at": moment,
        "flags": (*known["flags"], fault) if fault else known["flags"],
    }
