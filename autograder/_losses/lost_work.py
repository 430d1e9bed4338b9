"""Losses of what was collected: the ledger, the files in submitted/, and who is known as what."""

import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from autograder._course import Course, database, id_key, write_record
from autograder._course.course import ROSTER_FORMAT
from autograder._course.files import is_broken_json
from autograder._lms.account import read_account
from autograder._lms.collect import collect, forget_damaged_copies
from autograder._lms.ledger import Ledger
from autograder._lms.placing import listing_path, spoilt_files
from autograder._losses.loss import Loss, absent, few, set_aside, shown
from autograder._storage import store
from autograder._storage.gradebook import Gradebook
from autograder._storage.inventory import Inventory, label
from autograder._submission.files import TIMESTAMP


def check(course: Course, inventory: Inventory | None) -> Iterator[Loss]:
    """Yield the losses of roster.json, and of each assignment's collected work."""
    names = course.assignments()
    states = {name: _ledger_state(course, name, inventory) for name in names}
    if roster := _lost_roster(course, inventory, states):
        yield roster
    for name, state in states.items():
        if state:
            yield Loss(
                f"{shown(course, _ledger_path(course, name))} {state}. It said whose each file is "
                "and which attempt counts, with the times that you gave. Restore it from a backup.",
                "from what lies in submitted/, whose times are kept",
                name,
                accept=partial(_new_ledger, course, name),
            )
        elif not roster and _ledger_path(course, name).exists():
            yield from _lost_submissions(course, name)


def _ledger_path(course: Course, name: str) -> Path:
    return course.records_dir / "collected" / name / "ledger.json"


def _state(course: Course, path: Path, inventory: Inventory | None) -> str:
    if is_broken_json(path):
        return "is damaged or cut short"
    if inventory and label(course, path) in inventory.files:
        if not path.exists():
            return absent(path)
        if inventory.went_back(course, path):
            return "has been replaced by an earlier version"
    return ""


def _ledger_state(course: Course, name: str, inventory: Inventory | None) -> str:
    path = _ledger_path(course, name)
    if inventory or path.exists():
        return _state(course, path, inventory)
    if not (path.parent.exists() or listing_path(course, name).exists()):
        return ""
    submitters = course.submitters(name)
    if submitters and listing_path(course, name).exists():
        return absent(path)
    # A collect that was refused leaves stored copies too, but places none of them.
    stored = {file.read_bytes() for file in sorted(path.parent.glob("files/*.ipynb"))[:20]}
    for student_id in submitters if stored else ():
        if any(
            f.read_bytes() in stored for f in course.submitted_dir(student_id, name).glob("*.ipynb")
        ):
            return absent(path)
    return ""


def _new_ledger(course: Course, name: str) -> None:
    set_aside(course, _ledger_path(course, name))
    Ledger.load(course, name).save()


def _lost_roster(
    course: Course, inventory: Inventory | None, ledgers: dict[str, str]
) -> Loss | None:
    path = course.records_dir / "roster.json"
    state = _state(course, path, inventory)
    if not path.exists() and inventory is None:
        all_gone = any(ledgers.values()) and course.settings_path.exists()
        whole = (name for name, ledger in ledgers.items() if not ledger)
        state = absent(path) if all_gone or any(_had_more_ids(course, n) for n in whole) else ""
    if not state:
        return None

    def start_again() -> None:
        if not path.exists() or is_broken_json(path):
            set_aside(course, path)
            write_record(path, {"students": {}}, version=ROSTER_FORMAT)

    delete = "delete it and " if is_broken_json(path) else ""
    return Loss(
        f"records/roster.json {state}. It held the student numbers, logins and LMS ids by which "
        f"files and typed ids are matched. Restore it from a backup, or {delete}import each class "
        "list again with: autograder roster FILE.",
        "without them",
        allows=() if delete else ("roster",),
        accept=start_again,
    )


def _had_more_ids(course: Course, name: str) -> bool:
    """Whether work was once matched, or an id accepted, by something that the roster lacks."""
    account, path = read_account(course, name), store.store_path(course, name)
    roster = account.roster
    for student_id in account.ledger.placed.keys() - account.choices.keys():
        if student_id in roster and any(course.submitted_dir(student_id, name).glob("*")):
            return True
    if not path.exists() or database.is_cut(path):
        return False
    with store.open_store(course, name) as records:
        for record in filter(None, map(records.get, records.ids())):
            if record.marking and not record.flags and record.student_id in roster:
                typed = id_key(json.loads(record.marking)["typed_id"])
                if typed not in map(id_key, roster[record.student_id].aliases):
                    return True
    return False


def _lost_submissions(course: Course, name: str) -> Iterator[Loss]:
    """Find collected work that is no longer whole in submitted/. A tidied folder is no loss."""
    ledger, times = Ledger.load(course, name), Gradebook(course.db_url).submitters(name)
    placed = [student_id for student_id, done in ledger.placed.items() if done]
    if not (suspects := [s for s in placed if _looks_spoilt(course, name, s, times)]):
        return
    account, spoilt = read_account(course, name), []
    for student_id in filter(account.choices.__contains__, suspects):
        folder, choice = course.submitted_dir(student_id, name), account.choices[student_id]
        spoilt += [shown(course, folder / file) for file in spoilt_files(folder, choice, ledger)]
    if spoilt:
        yield Loss(
            f"Collected work is missing or cut short: {few(spoilt)}. To put it back from the "
            f"stored copies, run: autograder collect {name}",
            assignment=name,
            allows=("collect", "assign"),
            repair=partial(collect, course, name),
            accept=partial(_put_back_what_is_left, course, name),
        )


def _put_back_what_is_left(course: Course, name: str) -> None:
    forget_damaged_copies(course, name)
    collect(course, name)


def _looks_spoilt(course: Course, name: str, student_id: str, graded: dict[str, bool]) -> bool:
    folder = course.submitted_dir(student_id, name)
    if not (notebooks := list(folder.glob("*.ipynb"))):
        return student_id not in graded
    stamp = folder / TIMESTAMP
    if stamp.is_file():
        if len(stamp.read_bytes().strip()) < len("2026-03-09 21:51:00 UTC"):
            return True
    elif graded.get(student_id, True):
        return True
    return any(not _ends_well(path) for path in notebooks)


def _ends_well(path: Path) -> bool:
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 40))
        end = file.read()
    return b"nbformat" in end and end.rstrip().endswith(b"}")
