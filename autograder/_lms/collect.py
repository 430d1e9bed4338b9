"""Collecting a download, and the instructor's corrections to what was collected."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from autograder._course import Course, Person, Roster, enrol, id_key, write_atomic
from autograder._errors import UserError
from autograder._lms.account import Account, settle
from autograder._lms.archive import ArchiveFile, walk
from autograder._lms.attempts import Choice
from autograder._lms.class_lists import ClassList
from autograder._lms.contents import Examiner
from autograder._lms.ledger import IGNORE, CollectedFile, Ledger
from autograder._lms.naming import PLAIN, Label, read_label
from autograder._lms.owners import stems
from autograder._lms.placing import is_cut_copy, place
from autograder._lms.worksheet import apply_times, check_same_assignment, participants
from autograder._submission.files import TIMESTAMP

_FEWEST_FOR_A_WRONG_DOWNLOAD = 3


@dataclass(frozen=True)
class Collected:
    """The outcome of one run. ``codes`` are the files in this download, new or seen before."""

    account: Account
    codes: frozenset[str]
    changed: tuple[str, ...]
    notes: tuple[str, ...] = ()


def collect(
    course: Course,
    name: str,
    path: Path | None = None,
    *,
    worksheet: ClassList | None = None,
    times: Mapping[str, datetime] | None = None,
) -> Collected:
    """Take in a download, if one is given, and put each student's latest attempt in submitted/.

    ``times`` gives submission times by student, where the LMS has none or a wrong one.
    """
    if path and (course.root.is_relative_to(path.resolve()) or _is_ours(course, name, path)):
        raise UserError(f"{path} is the course's own folder. Give the download from the LMS.")
    if path and path.is_file() and path.suffix.lower() in (".csv", ".xlsx"):
        raise UserError(
            f"{path} is a table, not the students' work. Give the zip of submissions. A class "
            "list goes to autograder roster, and Moodle's worksheet after --worksheet."
        )
    with course.lock():
        ledger, roster, notes = Ledger.load(course, name), course.roster(), []
        examiner = Examiner(course, name)
        if worksheet:
            ledger.participants |= participants(worksheet)
        # Numbered ahead of the download, since whatever lies in submitted/ was there first.
        ledger.downloads.append("submitted/")
        found_there = len(ledger.downloads)
        seen = _take_in(path, ledger, roster, examiner) if path else []
        if worksheet:
            check_same_assignment(worksheet, ledger)
            notes += apply_times(worksheet, ledger)
        if not roster:
            roster = _first_roster(course, ledger, notes)
        account = _settle_with_submitted(course, name, ledger, roster, examiner, found_there)
        if times:
            _set_times(account, times)
            account = settle(course, name, ledger, roster)
        changed = place(course, name, account)
    return Collected(account, frozenset(i.code for i in seen), tuple(changed), tuple(notes))


def assign(course: Course, name: str, file: str, student: str | None) -> Collected:
    """Say whose a file is and that it is the one to grade; with no student, set it aside.

    The other files that the LMS gives as the same person's go with it.
    """
    with course.lock():
        ledger, roster = Ledger.load(course, name), course.roster()
        item = _find_item(ledger, file)
        owner = IGNORE if student is None else roster.require(student).id
        ledger.assigned[item.sender] = owner
        ledger.downloads.append("submitted/")
        examiner, found_there = Examiner(course, name), len(ledger.downloads)
        account = _settle_with_submitted(course, name, ledger, roster, examiner, found_there)
        if owner:
            _pick(account, owner, item)
            account = settle(course, name, ledger, roster)
        return Collected(account, frozenset([item.code]), tuple(place(course, name, account)))


def forget_damaged_copies(course: Course, name: str) -> list[str]:
    """Give up the collected files of which no whole copy is left, and return their names."""
    with course.lock():
        ledger, lost = Ledger.load(course, name), []
        for line in settle(course, name, ledger, course.roster()).lines:
            item = line.item
            there = (
                course.submitted_dir(line.student_id, name).rglob("*") if line.student_id else ()
            )
            if item.digest and not item.litter and ledger.content(item, *there) is None:
                item.digest, item.notebook, item.fault = "", "", "its stored copy was lost"
                lost.append(item.path)
        if lost:
            ledger.save()
            collect(course, name)
    return lost


def _is_ours(course: Course, name: str, path: Path) -> bool:
    submitted = course.submitted_dir("_", name).parents[1]
    return path.resolve() in (submitted, course.records_dir) and submitted != course.root


def _take_in(path: Path, ledger: Ledger, roster: Roster, examiner: Examiner) -> list[CollectedFile]:
    ledger.downloads.append(path.resolve().name.encode("utf-8", "replace").decode())
    seen = []
    for entry in walk(path, examiner.data_sizes):
        label = read_label(entry.path, roster, ledger.participants)
        seen.append(_record(entry, label, len(ledger.downloads), ledger, examiner))
    if not seen:
        raise UserError(f"There are no files in {path}.")
    elsewhere = [item for item in seen if item.code in examiner.of_other_assignments]
    if len(elsewhere) >= _FEWEST_FOR_A_WRONG_DOWNLOAD and not any(i.notebook for i in seen):
        raise UserError(
            f"Nothing was collected: {path} has no notebook of {examiner.name}. Of its first, "
            f"{elsewhere[0].path}, {elsewhere[0].fault}."
        )
    return seen


def _record(
    entry: ArchiveFile, label: Label, download: int, ledger: Ledger, examiner: Examiner
) -> CollectedFile:
    """Add a file to the ledger. One that is there already keeps its place in the order."""
    digest = "" if entry.fault else hashlib.sha256(entry.data).hexdigest()
    # A folder around the LMS's names, as unzipping makes, does not make it another file.
    identity = hashlib.sha256(f"{label.prefix}{label.file}\0{digest}".encode()).hexdigest()
    # The letter keeps a spreadsheet from reading the code as a number.
    item = CollectedFile(f"f{identity[:10]}", entry.path, label, digest, download, entry.modified)
    item.fault = entry.fault
    examiner.examine(item, entry.data)
    if old := ledger.items.get(item.code):
        item = replace(
            item,
            download=old.download,
            modified=old.modified,
            time=old.time,
            late=old.late,
            picked=old.picked,
        )
    if digest and not item.litter and ledger.content(item) is None:
        write_atomic(ledger.stored(item), entry.data)
    ledger.items[item.code] = item
    return item


def _settle_with_submitted(
    course: Course, name: str, ledger: Ledger, roster: Roster, examiner: Examiner, download: int
) -> Account:
    """Settle, counting as attempts the files that others have put where we are about to write."""
    account, before = settle(course, name, ledger, roster), len(ledger.items)
    known, retimed = {item.digest for item in ledger.items.values()}, False
    for student_id in {*account.choices, *ledger.placed}:
        folder = course.submitted_dir(student_id, name)
        for file in sorted(folder.rglob("*")):
            relative = file.relative_to(folder).as_posix()
            if relative == TIMESTAMP or file.is_symlink() or not file.is_file():
                continue
            if re.fullmatch(r"\.[0-9a-f]+\.tmp", file.name):  # ours, from a killed run
                continue
            ours = account.choices.get(student_id, Choice()).files.get(relative)
            if ours and is_cut_copy(file, ours, ledger):
                continue
            data = file.read_bytes()
            if (digest := hashlib.sha256(data).hexdigest()) in known:
                if student_id not in ledger.placed:  # as after a lost ledger: its time stands
                    retimed |= _keep_time(course, name, student_id, digest, account)
            elif data:
                modified = datetime.fromtimestamp(file.stat().st_mtime).isoformat()[:19]
                entry = ArchiveFile(f"submitted/{student_id}/{name}/{relative}", modified, data)
                item = _record(entry, Label(PLAIN, entry.path), download, ledger, examiner)
                moment = course.submitted_at(student_id, name)
                item.time = moment.isoformat() if moment else ""
                ledger.assigned[item.sender] = student_id
    _drop_empty_downloads(ledger)
    same = len(ledger.items) == before and not retimed
    return account if same else settle(course, name, ledger, roster)


def _keep_time(course: Course, name: str, student_id: str, digest: str, account: Account) -> bool:
    """Give the student's copies of a file the time that it has in submitted/, if that differs."""
    moment = course.submitted_at(student_id, name)
    theirs = [line.item for line in account.lines if line.student_id == student_id]
    others = [i for i in theirs if i.digest == digest and account.ledger.sent_at(i) != moment]
    for item in others if moment else ():
        item.time = moment.isoformat() if moment else ""
    return bool(moment and others)


def _drop_empty_downloads(ledger: Ledger) -> None:
    """Forget downloads that brought nothing new, so that collecting again changes nothing."""
    used = sorted({item.download for item in ledger.items.values()})
    numbers = {old: new for new, old in enumerate(used, 1)}
    ledger.downloads = [ledger.downloads[old - 1] for old in used]
    for item in ledger.items.values():
        item.download = numbers[item.download]


def _first_roster(course: Course, ledger: Ledger, notes: list[str]) -> Roster:
    """Enrol from the worksheet, or from files that are all plainly named ID.ipynb."""
    people = [person for person in ledger.participants.values() if person.identifiers]
    notebooks = [item for item in ledger.items.values() if item.notebook]
    ids = [stems(item.basename)[-1] for item in notebooks]
    if not people and all(map(_is_named_by_id, notebooks, ids)):
        people = [Person({"id": student_id}) for student_id in ids]
    if not people:
        raise UserError("Nobody is enrolled yet. First run: autograder roster FILE")
    added = enrol(course, people).added
    notes.append(f"The roster was empty, so these {len(added)} students were enrolled.")
    return course.roster()


def _is_named_by_id(item: CollectedFile, stem: str) -> bool:
    if item.label.lms != PLAIN or item.notebook.casefold() in stem.casefold():
        return False
    return id_key(stem) == id_key(item.typed_id) or bool(re.fullmatch(r"(?i)[a-z]*\d*", stem))


def _set_times(account: Account, times: Mapping[str, datetime]) -> None:
    for who, moment in times.items():
        student = account.roster.require(who)
        if student.id not in account.choices:
            raise UserError(f"--time: nothing has been collected from {student}.")
        choice = account.choices[student.id]
        digests = {item.digest for item in choice.files.values()}
        for line in account.lines:
            if line.student_id == student.id and line.item.digest in digests:
                line.item.time = moment.isoformat()
        for item in choice.notebooks:  # an earlier time must not bring back an earlier attempt
            _pick(account, student.id, item)


def _pick(account: Account, student_id: str, item: CollectedFile) -> None:
    """Put the file ahead of all that the student has sent so far."""
    for line in account.lines:
        if line.student_id == student_id and line.item.notebook == item.notebook:
            line.item.picked = len(account.ledger.downloads) if line.item is item else 0


def _find_item(ledger: Ledger, file: str) -> CollectedFile:
    if file in ledger.items and not ledger.items[file].litter:
        return ledger.items[file]
    ending = "/" + id_key(file).replace("\\", "/")
    found = [
        item
        for item in ledger.items.values()
        if not item.litter
        and (f"/{id_key(item.path)}".endswith(ending) or ending.endswith(f"/{id_key(item.path)}"))
    ]
    if len(found) == 1:
        return found[0]
    if not found:
        raise UserError(f'No collected file has the code or name "{file}". Collect it first.')
    choices = "".join(f"\n  {item.code}  {item.path}" for item in found[:10])
    raise UserError(f'{len(found)} collected files are called "{file}". Give the code:{choices}')
