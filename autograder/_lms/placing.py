"""Bringing submitted/ into line with the account, and listing the account for the instructor."""

import hashlib
from pathlib import Path

from autograder._course import Course, show_moment, write_atomic
from autograder._lms.account import Account
from autograder._lms.attempts import Choice
from autograder._lms.tables import write_table
from autograder._submission.files import TIMESTAMP


def listing_path(course: Course, name: str) -> Path:
    """Return where the account of every file is listed."""
    return course.reports_dir / f"{name}-collected.csv"


def place(course: Course, name: str, account: Account) -> list[str]:
    """Write the submissions that have changed, and return whose they are.

    The ledger notes a folder as done only afterwards, so the next run finishes a killed one.
    """
    ledger, changed = account.ledger, []
    for student_id in account.choices:
        ledger.placed.setdefault(student_id, "")
    ledger.save()
    for student_id, before in ledger.placed.items():
        choice = account.choices.get(student_id, Choice())
        plan = [(file, item.digest) for file, item in sorted(choice.files.items())]
        signature = hashlib.sha256(
            ascii((plan, choice.stand_ins, str(choice.time))).encode()
        ).hexdigest()[:20]
        folder = course.submitted_dir(student_id, name)
        if signature != before or not all((folder / file).is_file() for file in choice.files):
            _fill(folder, choice, account)
            ledger.placed[student_id] = signature
            changed.append(student_id)
    ledger.save()
    write_atomic(listing_path(course, name), _listing(account))
    return changed


def _fill(folder: Path, choice: Choice, account: Account) -> None:
    contents = {n: account.ledger.stored(item).read_bytes() for n, item in choice.files.items()}
    contents |= dict.fromkeys(choice.stand_ins, b"")
    if choice.time and contents:
        contents[TIMESTAMP] = f"{choice.time:%Y-%m-%d %H:%M:%S.%f} UTC".encode()
    # All that is removed here is in the ledger. A folder left empty withdraws an earlier mark.
    folder.mkdir(parents=True, exist_ok=True)
    for path in sorted(folder.rglob("*"), reverse=True):
        if path.is_symlink() or not path.is_dir():
            if path.is_symlink() or path.relative_to(folder).as_posix() not in contents:
                path.unlink()
        elif not any(path.iterdir()):
            path.rmdir()
    for file, data in contents.items():
        write_atomic(folder / file, data)


def _listing(account: Account) -> bytes:
    ledger = account.ledger
    rows = [["code", "file", "download", "status", "student_id", "submitted", "reason", "kept_as"]]
    for line in account.lines:
        item = line.item
        moment = ledger.sent_at(item)
        unknown = "late, time not given" if item.late or item.label.late else "not given"
        kept = ledger.stored(item).relative_to(ledger.folder.parents[2]).as_posix()
        rows.append(
            [
                item.code,
                item.path,
                ledger.downloads[item.download - 1],
                line.status.value,
                line.student_id,
                show_moment(moment, ledger.zone) if moment else unknown,
                line.reason,
                kept if item.digest and not item.litter else "",
            ]
        )
    rows += [
        ["", "", "", "no submission", student.id, "", "", ""]
        for student in account.roster
        if student.id not in account.choices
    ]
    return write_table(rows)
