"""Where each assignment stands in the week, and what to do next.

The marks say most of it. Whether they came from today's key, and whether the feedback and the
export still show them, is known from digests that those commands leave in records/steps/NAME.json.
"""

import hashlib
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from autograder._course import Course, read_record, write_record
from autograder._course.files import is_broken_json
from autograder._keyed import KEY_FILE
from autograder._lms.account import Status, read_account
from autograder._marks import ClassMarks, State, read_marks
from autograder.problems._key import included_files

FORMAT = 1
Step = Literal["grade", "feedback", "export"]


@dataclass(frozen=True)
class Standing:
    """An assignment's marks, its stage in a few words, and the next command's arguments."""

    marks: ClassMarks
    stage: str
    next: tuple[str, ...]


def note_done(course: Course, step: Step, marks: ClassMarks) -> None:
    """Remember what a step has just been done with."""
    with course.lock():
        path = _path(course, marks.name)
        done = _done(course, marks.name) | {step: _digest(course, step, marks)}
        write_record(path, done, version=FORMAT)


def standing(course: Course, name: str, marks: ClassMarks | None = None) -> Standing:
    """Return the first thing that is still to do. Pass the class's ``marks`` if at hand."""
    marks = marks or read_marks(course, name)
    return Standing(marks, *_next_step(course, marks))


def key_changed(course: Course, name: str) -> bool:
    """Return whether the marks came from another key or follow-through share than today's."""
    done = _done(course, name)
    return "grade" in done and done["grade"] != _key_digest(course, name)


def _next_step(course: Course, marks: ClassMarks) -> tuple[str, tuple[str, ...]]:
    name = marks.name
    if not marks.released:
        return "not released", ("release", name)
    done = _done(course, name)

    def outdated(step: Step) -> bool:
        return done.get(step) != _digest(course, step, marks)

    if marks.in_state(State.NOT_GRADED, State.FAILED):
        return "to grade", ("grade", name)
    if unmatched := read_account(course, name).with_status(Status.UNMATCHED):
        stage = f"{len(unmatched)} unmatched file{'s' * (len(unmatched) > 1)}"
        return stage, ("assign", name, unmatched[0].item.code, "STUDENT")
    if len(marks.in_state(State.NO_SUBMISSION)) == len(marks.students):
        return "released", ("grade", name, "ZIP")
    if key_changed(course, name):
        return "key changed", ("grade", name)
    if held := marks.in_state(State.HELD):
        return f"{len(held)} held", ("recover", name)
    if marks.in_state(State.NEEDS_MANUAL):
        return "to mark by hand", ("formgrader", name)
    if outdated("feedback"):
        return "feedback out of date" if "feedback" in done else "marked", ("feedback", name)
    if outdated("export"):
        stage = "export out of date" if "export" in done else "to export"
        return stage, ("export", name, "-o", "marks.csv")
    return "done", ()


def _done(course: Course, name: str) -> dict[str, str]:
    path = _path(course, name)
    return {} if is_broken_json(path) else read_record(path, version=FORMAT) or {}


def _path(course: Course, name: str) -> Path:
    return course.records_dir / "steps" / f"{name}.json"


def _digest(course: Course, step: Step, marks: ClassMarks) -> str:
    if step == "grade":
        return _key_digest(course, marks.name)
    students = [s for s in marks.students.values() if s.state != State.NO_SUBMISSION]
    basis: list[object] = [(student.student_id, student.score) for student in students]
    if step == "feedback":
        basis += [([p.score for p in s.parts], sorted(s.comments.items())) for s in students]
        basis.append(course.settings.assignment(marks.name).solutions_released)
    return _hash([marks.max_score, basis])


def _key_digest(course: Course, name: str) -> str:
    key = course.source_dir(name) / KEY_FILE
    included = [path.read_bytes() for path in included_files(key)]
    settings = [course.settings.follow_through, *filter(None, [course.settings.decimal_mark])]
    return _hash(key.is_file() and [key.read_bytes(), *settings, *included])


def _hash(basis: object) -> str:
    return hashlib.sha256(ascii(basis).encode()).hexdigest()
