"""The submissions that the instructor should look at, each with its reasons."""

from collections.abc import Iterator
from dataclasses import dataclass

from autograder._lms.account import Account, Status
from autograder._marks import ClassMarks, State, StudentMarks
from autograder._report.copying import Cluster, Copying


@dataclass(frozen=True)
class Concern:
    """A student, or a file that is nobody's. ``label`` is their id, or the file's code."""

    who: str
    label: str
    standing: str
    reasons: tuple[str, ...]
    urgent: bool


def find_concerns(marks: ClassMarks, account: Account, copying: Copying) -> list[Concern]:
    """Return those who have no mark first, then those whose mark may need a look."""
    concerns = [
        Concern(
            line.item.path,
            line.item.code,
            "unmatched",
            (f"{_sentence(line.reason)} Say whose it is with autograder assign.",),
            urgent=True,
        )
        for line in account.with_status(Status.UNMATCHED)
    ]
    if crowd := copying.model:
        reason = "Their answers nearly equal the model solution. See “Answers that are alike”."
        concerns.append(Concern(f"{len(crowd.students)} students", "", "alike", (reason,), False))
    alike: dict[str, list[str]] = {}
    for cluster in copying.clusters:
        for student_id in cluster.students:
            alike.setdefault(student_id, []).append(_likeness(student_id, cluster))
    unusable: dict[str, list[str]] = {}
    for line in account.with_status(Status.UNUSABLE):
        note = f"{line.item.basename} was not used: {line.reason}."
        unusable.setdefault(line.student_id, []).append(note)
    for student_id, student in marks.students.items():
        files = () if student.state == State.UNREADABLE else unusable.get(student_id, ())
        if reasons := (*_reasons(student, account), *alike.get(student_id, ()), *files):
            unmarked = student.score is None
            standing = (
                str(student.state) if unmarked else f"{student.score:g} / {marks.max_score:g}"
            )
            label = student_id if student.name else ""
            concerns.append(Concern(student.name or student_id, label, standing, reasons, unmarked))
    return sorted(concerns, key=lambda concern: not concern.urgent)


def _reasons(student: StudentMarks, account: Account) -> Iterator[str]:
    if student.state == State.UNREADABLE:
        yield f"It cannot be graded: {student.reason}. Ask for the notebook again."
    elif student.state == State.HELD:
        yield _sentence(student.reason)
    elif student.state == State.FAILED:
        yield f"The grader failed: {student.reason}. Run autograder grade again."
    elif student.state == State.NOT_GRADED:
        yield "It is new or has changed. Run autograder grade."
    yield from student.excess
    yield from student.flags
    yield from student.incidents
    if choice := account.choices.get(student.student_id):
        yield from map(_sentence, choice.doubts)
        if choice.late_without_time:
            yield "The LMS marks it late but gives no time, so no penalty was taken."
    if any(part.needs_manual and part.manual is not None for part in student.parts):
        yield "New work came after you marked it. Confirm your marks in formgrader."
    if error := student.costly_error:
        yield error
    automatic = [part for part in student.parts if not part.by_hand and part.maximum]
    if student.score is not None and automatic and not any(part.score for part in automatic):
        first = f" {student.errors[0]}" if student.errors and not error else ""
        yield f"It earned no automatic marks. Check that it is the file they meant to send.{first}"


def _likeness(student_id: str, cluster: Cluster) -> str:
    matches = [match for match in cluster.matches if student_id in match.students]
    others = sorted({who for match in matches for who in match.students} - {student_id})
    named = ", ".join(others[:3]) + (f" and {len(others) - 3} more" if others[3:] else "")
    whose = "the model solution" if cluster.model else f"the work of {named}"
    return f"Nearly equal to {whose} in {', '.join(match.cell.name for match in matches)}."


def _sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:].rstrip('.')}."
