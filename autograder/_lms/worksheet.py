"""What Moodle's grading worksheet adds to a download: who each participant is, and the times."""

import re
from collections import defaultdict

from autograder._course import Person
from autograder._course.times import read_time
from autograder._errors import UserError
from autograder._lms.class_lists import ClassList
from autograder._lms.ledger import CollectedFile, Ledger
from autograder._lms.naming import MOODLE
from autograder._lms.owners import alike

_LATE = re.compile(r"\blate\b|atras", re.IGNORECASE)
_DRAFT = re.compile(r"\bdraft\b|rascunho", re.IGNORECASE)


def participants(sheet: ClassList) -> dict[str, Person]:
    """Return the worksheet's people by participant number."""
    if sheet.kind != "Moodle worksheet":
        raise UserError(
            f"{sheet.table.path} is a {sheet.kind}, not a grading worksheet. In Moodle, switch on "
            '"Offline grading worksheet" in the assignment\'s settings, and download that.'
        )
    return {sheet.participant(row): person for row, person in sheet.people.items()}


def check_same_assignment(sheet: ClassList, ledger: Ledger) -> None:
    """Refuse a worksheet that has none of the participants whose files were collected."""
    senders = {item.label.sender for item in ledger.items.values() if item.label.lms == MOODLE}
    if senders and not senders & participants(sheet).keys():
        raise UserError(
            f"{sheet.table.path} has none of the participant numbers in the collected files. "
            "They change with each assignment: download this assignment's own worksheet."
        )


def apply_times(sheet: ClassList, ledger: Ledger) -> list[str]:
    """Give each participant's latest files the worksheet's time, and return what looks wrong."""
    sent: dict[str, list[CollectedFile]] = defaultdict(list)
    for item in ledger.items.values():
        if item.label.lms == MOODLE and not item.litter:
            sent[item.label.sender].append(item)
    notes, unread = [], []
    for row, person in sheet.people.items():
        text, status = sheet.cell(row, "submitted"), sheet.cell(row, "status")
        time, who = read_time(text), person.name or sheet.cell(row, "participant")
        items = [i for i in sent[sheet.participant(row)] if alike(i.label.name, person.name)]
        if not items:
            if time:
                notes.append(f"The worksheet shows a submission by {who}, but no file has come.")
            continue
        if _DRAFT.search(status):
            notes.append(f"{who} left the work as a draft. It was collected all the same.")
        if not time and text.strip("-"):
            unread.append(text)
        last = max(item.download for item in items)
        if time and any(item.time == time and item.download < last for item in items):
            if any(not item.time for item in items if item.download == last):
                notes.append(f"The worksheet is older than the file from {who}. Download it again.")
            continue
        for item in (item for item in items if item.download == last):
            item.late = item.late if item.time else bool(_LATE.search(status))
            item.time = item.time or time
        # A time with an offset is one that the instructor gave, and stands.
        if time and any(
            i.download == last and len(i.time) == len(time) and i.time < time for i in items
        ):
            notes.append(
                f"The worksheet shows a later submission by {who} than the one collected, whose "
                "time was kept. Download the submissions again."
            )
    if unread:
        notes.append(
            f'{len(unread)} of the worksheet\'s times, such as "{unread[0]}", cannot be read with '
            "certainty and were not used. Give the worksheet as Moodle wrote it."
        )
    return notes
