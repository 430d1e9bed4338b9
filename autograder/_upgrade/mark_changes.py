"""Find which marks the next ``grade`` would change, from the stored answers. Nothing is written."""

from collections.abc import Iterator
from dataclasses import dataclass

from autograder._course import Course
from autograder._keyed import Keyed
from autograder._marks import read_marks
from autograder._storage.store import open_store


@dataclass(frozen=True)
class MarkChange:
    """One part's points as they stand, and as today's key and grader would give them."""

    student_id: str
    part: str
    before: float
    after: float
    overridden: bool
    """Whether the instructor marked the problem by hand, which then stands."""


def mark_changes(course: Course, name: str) -> Iterator[MarkChange]:
    """Yield the changes in a keyed assignment."""
    students = [s for s in read_marks(course, name).students.values() if s.verdict]
    if not students:
        return
    keyed = Keyed(course, name)
    with open_store(course, name) as records:
        for student in students:
            assert student.verdict
            before = {part.name: part.points for part in student.verdict.parts}
            by_hand = {cell.grade_id for cell in student.parts if cell.manual is not None}
            for part in keyed.mark(records.answers(student.student_id), student.student_id).parts:
                old = before.get(part.name, 0.0)
                if abs(part.points - old) > 1e-6:
                    overridden = part.grade_id in by_hand
                    yield MarkChange(student.student_id, part.name, old, part.points, overridden)
