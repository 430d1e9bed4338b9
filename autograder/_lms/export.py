"""Exports: a plain table, the instructor's own LMS file, or Moodle's feedback zip."""

import io
import zipfile
from collections import Counter
from collections.abc import Container
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal

from autograder._course import Course, Student, safe_name, show_moment
from autograder._course.database import sqlite_file
from autograder._errors import UserError
from autograder._lms.account import Account
from autograder._lms.class_lists import ClassList, header_key
from autograder._lms.naming import CANVAS, MOODLE
from autograder._lms.owners import BY_NAME, BY_TYPED_ID, Owner, alike, match_people
from autograder._lms.tables import TextTable, write_table
from autograder._lms.templates import Target, find_target, read_number
from autograder._lms.worksheet import check_same_assignment
from autograder._marks import ClassMarks, State, StudentMarks

_KEPT = {"ex": "excused in Canvas", "na": "not assigned to them in Canvas"}


@dataclass
class Export:
    """A file to write, whose marks or feedback it holds, and what to tell the instructor."""

    content: bytes = b""
    students: list[str] = field(default_factory=list)
    summary: str = ""
    notes: list[str] = field(default_factory=list)


def plain_table(
    marks: ClassMarks, account: Account, *, workbook: bool = False, missing_as_zero: bool = False
) -> Export:
    """Return one row for each student. Where there is no score the cell is empty, not zero."""
    header = "student_id score max_score status first_name last_name email submitted days_late"
    rows: list[list[str | float | None]] = [[*header.split(), "late_penalty"]]
    export = Export(summary=f"out of {marks.max_score:g}")
    for student_id, result in marks.students.items():
        score, moment = _score(result, missing_as_zero), result.submitted_at
        known = account.roster.find(student_id) or Student(student_id)
        rows.append(
            [
                student_id,
                score,
                marks.max_score,
                str(result.state),
                known.first_name,
                known.last_name,
                known.email,
                show_moment(moment, account.ledger.zone) if moment else "",
                result.days_late if moment else None,
                None if result.score is None else result.late_penalty,
            ]
        )
        if score is not None:
            export.students.append(student_id)
    export.content = write_table(rows, workbook=workbook)
    return export


def new_canvas_table(
    marks: ClassMarks, account: Account, *, missing_as_zero: bool = False
) -> Export:
    """Return the smallest file that Canvas imports. It makes a new assignment of this name."""
    rows: list[list[str | float | None]] = [
        ["Student", "ID", "Section", marks.name],
        ["    Points Possible", "", "", marks.max_score],
    ]
    export = Export(summary=f'as the assignment "{marks.name}", out of {marks.max_score:g}')
    for student in account.roster:
        if "canvas" in student.identifiers:
            score = _score(marks.students[student.id], missing_as_zero)
            name = ", ".join(filter(None, [student.last_name, student.first_name]))
            rows.append([name, student.identifiers["canvas"], "", score])
            if score is not None:
                export.students.append(student.id)
    if len(rows) == 2:
        raise UserError(
            "The roster has no Canvas ids. Give Canvas's gradebook export as --template."
        )
    export.content = write_table(rows)
    export.notes += _without_a_row(marks, set(export.students))
    return export


def fill_template(
    marks: ClassMarks,
    account: Account,
    sheet: ClassList,
    *,
    column: str | None = None,
    out_of: float | None = None,
    missing_as_zero: bool = False,
) -> Export:
    """Return the instructor's file with this assignment's column filled in."""
    target = find_target(sheet, marks.name, column, out_of)
    if not marks.max_score:
        raise UserError(f"{marks.name} is worth no points, so there is nothing to scale.")
    title, maximum = sheet.titles[target.column], target.maximum or marks.max_score
    export = Export(summary=f'in the column "{title}", out of {maximum:g}')
    if target.maximum is None:
        export.notes.append("The file states no maximum, so nothing was scaled. See --out-of.")
    owners, values, replaced = _row_owners(sheet, account), {}, []
    for row, owner in owners.items():
        if not owner.student_id:
            export.notes.append(f"Left as it was: {owner.reason}.")
            continue
        score = _score(marks.students[owner.student_id], missing_as_zero)
        if score is None:
            continue
        if why := _why_kept(sheet, row, target):
            export.notes.append(f"Left as it was: {sheet.people[row]}, who is {why}.")
            continue
        value = _two_decimals(score * maximum / marks.max_score)
        if value > maximum and sheet.kind == "Moodle worksheet":
            value = maximum  # Moodle would skip the row without a word
            export.notes.append(f"Moodle takes no extra credit: {owner.student_id} got {value:g}.")
        elif value > maximum:
            export.notes.append(f"Above the maximum: {owner.student_id} got {value:g}.")
        old = sheet.cell(row, target.column)
        if read_number(old) != value:
            values[row, target.column] = value
            if old.strip("-"):
                replaced.append(f"{owner.student_id} (was {old})")
        export.students.append(owner.student_id)
    if not any(owner.student_id for owner in owners.values()):
        raise UserError(
            f"Nobody in {sheet.table.path} is in this course's roster. If it is the right file, "
            "first give it to autograder roster."
        )
    if replaced:
        export.notes.append(f"Marks already in the file were replaced: {', '.join(replaced)}.")
    export.notes += _without_a_row(marks, {owner.student_id for owner in owners.values()})
    table = sheet.table
    as_written = isinstance(table, TextTable) and (table.delimiter, table.encoding) == (
        ",",
        "utf-8",
    )
    if sheet.kind == "Moodle worksheet" and not as_written:
        export.notes.append(
            "The worksheet has been saved again by another program. Moodle may only take it back "
            "as comma-separated UTF-8, so prefer a fresh download as the template."
        )
    export.content = table.filled(values, target.decimal)
    return export


def moodle_feedback(
    course: Course, marks: ClassMarks, account: Account, sheet: ClassList | None
) -> Export:
    """Return the feedback pages in a zip that Moodle's "Upload multiple feedback files" takes."""
    prefixes = _moodle_prefixes(account, sheet)
    if not prefixes:
        raise UserError(
            f"No Moodle download was collected for {marks.name}, so its participant numbers are "
            "not known. Give the assignment's grading worksheet as --template."
        )
    inputs = [course.settings_path, sqlite_file(course.db_url)]
    changed = max((path.stat().st_mtime for path in inputs if path and path.exists()), default=0)
    stale = False
    export, output, unaddressed = Export(summary="as feedback files"), io.BytesIO(), []
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for student_id, result in marks.students.items():
            pages = sorted(course.feedback_dir(student_id, marks.name).glob("*.html"))
            if not pages or result.state in (State.NO_SUBMISSION, State.NOT_GRADED):
                continue
            if student_id not in prefixes:
                unaddressed.append(student_id)
                continue
            for page in pages:
                stale |= page.stat().st_mtime < changed
                archive.writestr(prefixes[student_id] + page.name, page.read_bytes())
            export.students.append(student_id)
    if stale:
        export.notes.append(
            "The gradebook or course.toml has changed since the feedback was written. To be sure "
            f"that it is current, run autograder feedback {marks.name} and export again."
        )
    if unaddressed:
        export.notes.append(
            f"No participant number is known for {', '.join(unaddressed)}, whose feedback was "
            "left out. Give the grading worksheet as --template."
        )
    if not export.students:
        raise UserError(
            f"There is no feedback to send. First run: autograder feedback {marks.name}"
        )
    export.content = output.getvalue()
    return export


def _moodle_prefixes(account: Account, sheet: ClassList | None) -> dict[str, str]:
    """Return, by student, what Moodle needs before a file's name."""
    prefixes = {}
    for line in account.lines:
        label = line.item.label
        if label.lms == MOODLE and line.student_id:
            # The download's own layout is one that this Moodle is sure to take back.
            own = label.prefix.removesuffix("/")
            usable = own.split("_")[1:4] == [label.sender, "assignsubmission", "file"]
            made = _moodle_prefix(label.name, label.sender)
            prefixes[line.student_id] = label.prefix if usable and own == safe_name(own) else made
    if sheet is None:
        return prefixes
    listed = {}
    for row, owner in _row_owners(sheet, account).items():
        if owner.student_id and (number := sheet.participant(row)):
            own = prefixes.get(owner.student_id, "")
            made = _moodle_prefix(sheet.people[row].name, number)
            listed[owner.student_id] = own if f"_{number}_" in own else made
    return listed


def _moodle_prefix(name: str, number: str) -> str:
    # Moodle splits at underscores. Releases before 4.1 need the last one; later ones allow it.
    return f"{safe_name(name or 'Participant').replace('_', ' ')}_{number}_assignsubmission_file_/"


def _score(result: StudentMarks, missing_as_zero: bool) -> float | None:
    return 0.0 if missing_as_zero and result.state == State.NO_SUBMISSION else result.score


def _two_decimals(value: float) -> float:
    return float(Decimal(f"{value:.9f}").quantize(Decimal("0.01"), ROUND_HALF_UP))


def _row_owners(sheet: ClassList, account: Account) -> dict[int, Owner]:
    """Match rows by their identifiers, and failing that as the same person's files were matched."""
    if sheet.kind == "Moodle worksheet":
        check_same_assignment(sheet, account.ledger)
    found = match_people(account.roster, {str(row): p for row, p in sheet.people.items()})
    owners = {int(row): owner for row, owner in found.items()}
    sure = {o.student_id for o in owners.values() if o.student_id and o.reason != BY_NAME}
    names = {item.sender: item.label.name for item in account.ledger.items.values()}
    doubted = set()
    for row, person in sheet.people.items():
        sender = f"{CANVAS}:{person.identifiers.get('canvas')}"
        if sheet.participant(row):
            sender = f"{MOODLE}:{sheet.participant(row)}"
            if not alike(names.get(sender, ""), person.name):
                continue
        files = account.owners.get(sender)
        if not files or not files.student_id or files.student_id == owners[row].student_id:
            continue
        if not sure & {owners[row].student_id, files.student_id}:
            owners[row] = files
        elif files.reason in (BY_NAME, BY_TYPED_ID):  # the sheet shows that guess to be wrong
            doubted.add(files.student_id)
    rows = Counter(owner.student_id for owner in owners.values())
    for row, owner in owners.items():
        if owner.student_id in doubted:
            why = (
                f"since another row's files were graded as those of {owner.student_id}; give this "
                "file to autograder roster or to collect --worksheet, and grade again"
            )
            owners[row] = Owner(None, f"{sheet.people[row]}, {why}")
        elif owner.student_id and rows[owner.student_id] > 1:
            owners[row] = Owner(None, f"{sheet.people[row]}, one of two for {owner.student_id}")
    return {row: owners[row] for row in sheet.people}


def _why_kept(sheet: ClassList, row: int, target: Target) -> str:
    if header_key(sheet.cell(row, "changeable")) in ("no", "nao"):
        return "locked in Moodle"
    kept = _KEPT.get(header_key(sheet.cell(row, target.column)), "")
    return kept if sheet.kind == "Canvas gradebook" else ""


def _without_a_row(marks: ClassMarks, listed: Container[str | None]) -> list[str]:
    lost = [s for s, m in marks.students.items() if m.score is not None and s not in listed]
    return (
        [f"These students have a mark but no row in the file: {', '.join(lost)}."] if lost else []
    )
