"""What became of every collected file, and of every student."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from autograder._course import Course, Roster
from autograder._lms.attempts import Choice, choose, looks_like_work
from autograder._lms.ledger import IGNORE, CollectedFile, Ledger
from autograder._lms.owners import Owner, find_owners


class Status(StrEnum):
    """The fate of one file."""

    MATCHED = "matched"
    SUPERSEDED = "superseded"
    UNUSABLE = "unusable"
    UNMATCHED = "unmatched"
    IGNORED = "ignored"


@dataclass(frozen=True)
class Line:
    """One file's line in the account. ``student_id`` is empty where it is nobody's."""

    item: CollectedFile
    status: Status
    student_id: str
    reason: str


@dataclass(frozen=True)
class Account:
    """Every file collected for an assignment, and each submitter's chosen attempt."""

    ledger: Ledger
    roster: Roster
    owners: Mapping[str, Owner]
    lines: tuple[Line, ...]
    choices: Mapping[str, Choice]

    def with_status(self, status: Status) -> list[Line]:
        """Return the lines of the files that had this fate."""
        return [line for line in self.lines if line.status == status]

    @property
    def late_without_time(self) -> list[str]:
        """The students whom the LMS calls late without saying by how much."""
        return [student for student, choice in self.choices.items() if choice.late_without_time]


def read_account(course: Course, name: str) -> Account:
    """Return the account of all that has been collected. Nothing is written."""
    return settle(course, name, Ledger.load(course, name), course.roster())


def settle(course: Course, name: str, ledger: Ledger, roster: Roster) -> Account:
    """Work out each file's owner and each student's attempt."""
    owners = find_owners(ledger, roster)
    by_student = defaultdict(list)
    for item in ledger.items.values():
        if not item.litter and (student_id := owners[item.sender].student_id):
            by_student[student_id].append(item)
    wanted = sorted(path.stem for path in course.source_dir(name).glob("*.ipynb"))
    choices = {s: choose(items, wanted, ledger) for s, items in sorted(by_student.items())}
    lines = tuple(_line(item, owners, choices) for item in ledger.items.values())
    return Account(ledger, roster, owners, lines, choices)


def _line(item: CollectedFile, owners: Mapping[str, Owner], choices: Mapping[str, Choice]) -> Line:
    if item.litter:
        return Line(item, Status.IGNORED, "", item.litter)
    owner = owners[item.sender]
    if owner.student_id == IGNORE:
        return Line(item, Status.IGNORED, "", "set aside by you")
    if owner.student_id is None:
        return Line(item, Status.UNMATCHED, "", "; ".join(filter(None, [item.fault, owner.reason])))
    choice = choices[owner.student_id]
    chosen = any(item is other for other in choice.files.values())
    if item.notebook and chosen:
        status, reason = Status.MATCHED, owner.reason
    elif item.notebook:
        graded = choice.files.get(f"{item.notebook}.ipynb")
        status = Status.SUPERSEDED
        reason = f"{graded.path} is graded" if graded else "the assignment no longer has it"
    elif looks_like_work(item) or not choice.notebooks:
        status, reason = Status.UNUSABLE, item.fault
    elif chosen:
        status, reason = Status.MATCHED, "kept beside the notebook"
    else:
        status, reason = Status.SUPERSEDED, "another file has its name"
    return Line(item, status, owner.student_id, reason)
