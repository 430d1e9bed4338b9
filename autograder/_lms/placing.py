"""Bringing submitted/ into line with the account, and listing the account for the instructor."""

import hashlib
from datetime import datetime
from pathlib import Path

from autograder._course import Course, show_moment, write_atomic
from autograder._errors import UserError
from autograder._lms.account import Account
from autograder._lms.attempts import Choice
from autograder._lms.ledger import CollectedFile, Ledger
from autograder._lms.tables import write_table
from autograder._submission.files import TIMESTAMP


def listing_path(course: Course, name: str) -> Path:
    """Return where the account of every file is listed."""
    return course.reports_dir / f"{name}-collected.csv"


def place(course: Course, name: str, account: Account) -> list[str]:
    """Write the submissions that have changed, and return whose they are.

    The ledger notes a folder as done only afterwards, so the next run finishes a killed one.
    """
    ledger, changed = account.ledger, {}
    for student_id in account.choices:
        ledger.placed.setdefault(student_id, "")
    for student_id, before in ledger.placed.items():
        choice = account.choices.get(student_id, Choice())
        plan = [(file, item.digest) for file, item in sorted(choice.files.items())]
        signature = hashlib.sha256(
            ascii((plan, choice.stand_ins, str(choice.time))).encode()
        ).hexdigest()[:20]
        folder = course.submitted_dir(student_id, name)
        if signature != before or spoilt_files(folder, choice, ledger):
            _mend_stored_copies(name, folder, choice, ledger)
            changed[student_id] = signature
    ledger.placed |= dict.fromkeys(changed, "")
    ledger.save()
    for student_id in changed:
        choice = account.choices.get(student_id, Choice())
        _fill(course.submitted_dir(student_id, name), choice, account)
    ledger.placed |= changed
    ledger.save()
    write_atomic(listing_path(course, name), _listing(account))
    return list(changed)


def spoilt_files(folder: Path, choice: Choice, ledger: Ledger) -> list[str]:
    """Return the files of a submission that are missing from its folder, or cut short there."""
    spoilt = []
    for file, item in choice.files.items():
        if not (path := folder / file).is_file() or is_cut_copy(path, item, ledger):
            spoilt.append(file)
    if choice.time and choice.files:
        stamp = (folder / TIMESTAMP).read_bytes() if (folder / TIMESTAMP).is_file() else b""
        if stamp != (whole := _stamp(choice.time)) and whole.startswith(stamp):
            spoilt.append(TIMESTAMP)
    return spoilt


def is_cut_copy(path: Path, item: CollectedFile, ledger: Ledger) -> bool:
    """Return whether the file is only the beginning of one that was collected."""
    stored = ledger.stored(item)
    if not stored.is_file() or path.stat().st_size >= stored.stat().st_size:
        return False
    whole, data = stored.read_bytes(), path.read_bytes()
    return whole.startswith(data) and whole.strip() != data.strip()


def _stamp(time: datetime) -> bytes:
    return f"{time:%Y-%m-%d %H:%M:%S.%f} UTC".encode()


def _mend_stored_copies(name: str, folder: Path, choice: Choice, ledger: Ledger) -> None:
    """Make sure, before anything is replaced, that what is to be placed is whole."""
    for file, item in choice.files.items():
        if ledger.content(item) is not None:
            continue
        if (data := ledger.content(item, folder / file)) is None:
            raise UserError(
                f"The stored copy of {item.path} is missing or damaged, so no submission was "
                f"changed. Collect its download ({ledger.downloads[item.download - 1]}) again, or "
                f"restore {ledger.stored(item)} from a backup. To go on without that file: "
                f"autograder recover {name} --accept-loss"
            )
        write_atomic(ledger.stored(item), data)


def _fill(folder: Path, choice: Choice, account: Account) -> None:
    contents = {n: account.ledger.stored(item).read_bytes() for n, item in choice.files.items()}
    contents |= dict.fromkeys(choice.stand_ins, b"")
    if choice.time and contents:
        contents[TIMESTAMP] = _stamp(choice.time)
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
