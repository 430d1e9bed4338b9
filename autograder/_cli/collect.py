"""The ``collect`` and ``assign`` commands."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from autograder._cli.console import command, count, say, some, warn
from autograder._cli.options import Encoding, Name, pairs
from autograder._errors import UserError

if TYPE_CHECKING:
    from autograder._course import Course
    from autograder._lms.account import Account
    from autograder._lms.collect import Collected

_MOST_LINES = 20


def register(app: typer.Typer) -> None:
    """Add these commands to the application."""
    app.command()(collect)
    app.command()(assign)


def collect(
    name: Name,
    path: Annotated[
        Path | None,
        typer.Argument(
            metavar="[PATH]",
            help="A Canvas, Moodle, Blackboard or Brightspace zip, or a folder or zip of "
            "ID.ipynb files. Without it, what was collected before is matched again.",
        ),
    ] = None,
    worksheet: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Moodle's grading worksheet: gives people and times."),
    ] = None,
    time: Annotated[
        list[str] | None,
        typer.Option(
            metavar="STUDENT=TIME", help='Give a submission time, like "s001=2026-03-10 08:15".'
        ),
    ] = None,
    encoding: Encoding = None,
) -> None:
    """Take in the students' notebooks and account for every file.

    Every attempt is kept and the latest is graded. Collecting the same download again is harmless.
    """
    from autograder._course import Course
    from autograder._course.deadlines import parse_moment
    from autograder._lms import collect as collecting
    from autograder._lms.class_lists import read_class_list
    from autograder._lms.ledger import Ledger

    course = Course.open()
    name = course.assignment(name)
    if path is None and not Ledger.load(course, name).items:
        raise UserError(f"Nothing has been collected yet. Run: {command('collect', name, 'PATH')}")
    zone = course.settings.timezone
    times = {who: parse_moment(text, zone) for who, text in pairs(time, "--time").items()}
    sheet = read_class_list(worksheet, encoding=encoding) if worksheet else None
    result = collecting.collect(course, name, path, worksheet=sheet, times=times)
    show_collected(course, name, result)
    say(f"Next: {command('grade', name)}")


def assign(
    name: Name,
    file: Annotated[
        str, typer.Argument(metavar="FILE", help="A collected file's code or its name.")
    ],
    student: Annotated[
        str | None,
        typer.Argument(metavar="[STUDENT]", help="An id, student number, login or e-mail."),
    ] = None,
    ignore: Annotated[bool, typer.Option("--ignore", help="Set the file aside instead.")] = False,
) -> None:
    """Say whose a collected file is, or which attempt to grade.

    The same sender's other files go with it. Later downloads remember the decision.
    """
    from autograder._course import Course
    from autograder._lms import collect as collecting

    if ignore == (student is not None):
        raise typer.BadParameter("give either STUDENT or --ignore")
    course = Course.open()
    name = course.assignment(name)
    result = collecting.assign(course, name, file, student)
    for line in result.account.lines:
        if line.item.code in result.codes:
            whose = f" for {result.account.roster[line.student_id]}" if line.student_id else ""
            say(f"{line.item.path} is now {line.status}{whose} ({line.reason}).")
    warn_of_loose_ends(name, result.account)
    if result.changed:
        say(f"The submission changed for {some(result.changed)}. Next: {command('grade', name)}")


def show_collected(course: "Course", name: str, result: "Collected") -> None:
    """Print the account. Raise if a download was given and none of it is anybody's."""
    from autograder._lms.account import Status
    from autograder._lms.naming import PLAIN
    from autograder._lms.owners import BY_NAME, BY_TYPED_ID
    from autograder._lms.placing import listing_path

    account = result.account
    lines = [line for line in account.lines if not result.codes or line.item.code in result.codes]
    fates = Counter(line.status for line in lines)
    sources = " and ".join(sorted({line.item.label.lms for line in lines} - {PLAIN}))
    say(
        f"{count(len(lines), 'file')}{f' from {sources}' if sources else ''}: "
        f"{', '.join(f'{fates[status]} {status}' for status in Status if fates[status])}."
    )
    submitters = {*account.choices, *course.submitters(name)} - (
        account.ledger.placed.keys() - account.choices.keys()
    )
    missing = [student for student in account.roster if student.id not in submitters]
    say(
        f"{len(account.roster) - len(missing)} of {count(len(account.roster), 'student')} have "
        f"submitted; {len(result.changed)} new or changed."
    )
    if missing:
        say(f"No submission: {some(missing)}.")
    for how in (BY_NAME, BY_TYPED_ID):
        if students := sorted({line.student_id for line in lines if line.reason == how}):
            say(f"{count(len(students), 'student')} {how}: {some(students, 5)}.")
    untimed = [student for student, choice in account.choices.items() if choice.time is None]
    if untimed:
        advice = " --worksheet FILE gives Moodle's times." if "Moodle" in sources else ""
        say(
            f"No time is given for {count(len(untimed), 'submission')}, so no late penalty.{advice}"
        )
    say(f"Every file is listed in {listing_path(course, name)}")

    concerned = {line.student_id for line in lines}
    doubts = [f"{s}: {d}" for s, c in account.choices.items() if s in concerned for d in c.doubts]
    _warn_of(list(result.notes), "")
    _warn_of(doubts, f"To grade another attempt: {command('assign', name, 'CODE', 'STUDENT')}")
    unusable = [line for line in lines if line.status == Status.UNUSABLE]
    _warn_of([f"{x.student_id}: {x.item.path} is unusable: {x.reason}." for x in unusable], "")
    warn_of_loose_ends(name, account)
    if result.codes and not any(line.student_id for line in lines):
        raise UserError("No file in the download could be matched to a student.")


def warn_of_loose_ends(name: str, account: "Account") -> None:
    """Warn of files that are nobody's, and of late work with no time."""
    from autograder._lms.account import Status

    unmatched = account.with_status(Status.UNMATCHED)
    _warn_of(
        [f"{line.item.path} ({line.item.code}) is unmatched: {line.reason}." for line in unmatched],
        f"To settle one: {command('assign', name, 'CODE', 'STUDENT')} (or --ignore)",
    )
    if late := account.late_without_time:
        example = command("collect", name, "--time", f"{late[0]}=YYYY-MM-DD HH:MM")
        warn(
            f"The LMS marks these as LATE but gives no time, so no penalty is applied: "
            f"{', '.join(late)}. Look the times up there, and give each with: {example}"
        )


def _warn_of(lines: list[str], advice: str) -> None:
    for line in lines[:_MOST_LINES]:
        warn(line)
    if lines[_MOST_LINES:]:
        warn(f"... and {len(lines) - _MOST_LINES} more like these.")
    if lines and advice:
        warn(advice, label="Hint")
