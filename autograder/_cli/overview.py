"""The ``status`` and ``report`` commands."""

import os
from typing import TYPE_CHECKING, Annotated

import typer

from autograder._cli.console import command, count, say, some, table, warn
from autograder._cli.options import Name
from autograder._errors import UserError

if TYPE_CHECKING:
    from autograder._course import Course
    from autograder._marks import ClassMarks
    from autograder._status import Standing

_MOST_LINES = 20


def register(app: typer.Typer) -> None:
    """Add these commands to the application."""
    app.command()(status)
    app.command()(report)


def status(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="Only this assignment.")
    ] = None,
) -> None:
    """Show where each assignment stands, and the next command."""
    from autograder._course import Course
    from autograder._status import standing

    course = Course.open()
    names = [course.assignment(name)] if name else course.assignments()
    enrolled = len(course.roster())
    say(f"{course.settings.name or course.root.name}: {count(enrolled, 'student')} enrolled.")
    if not enrolled:
        say(f"First: {command('roster', 'FILE')}")
    if not names:
        say(f"There is no assignment in {course.source_dir('.')} yet.")
        return
    found, faults = [], []
    for each in names:
        try:
            found.append(standing(course, each))
        except UserError as error:  # one damaged assignment should not hide the others
            faults.append(f"{each}: {error}")
    header = ("assignment", "due", "in", "graded", "to mark", "stage", "next")
    table(header, [_row(course, each) for each in found])
    for one in found:
        _show_loose_ends(course, one)
    for fault in faults:
        warn(fault, label="Error")
    if faults:
        raise typer.Exit(1)


def report(name: Name) -> None:
    """Write the class report, reports/NAME.html.

    It has the scores, each part's difficulty and discrimination, the commonest slips, parts that
    look faulty and submissions that need attention.
    """
    from autograder._course import Course

    course = Course.open()
    name = course.assignment(name)
    warn_of_excess(show_report(course, name))
    warn_if_key_changed(course, name)


def show_report(course: "Course", name: str) -> "ClassMarks":
    """Write the report, and say what in it asks for a look."""
    from autograder._report import write_report

    written = write_report(course, name)
    say(f"Wrote the class report: {os.path.relpath(written.path)}")
    if written.concerns:
        say(f"It lists {count(len(written.concerns), 'submission')} to look at.")
    if written.suspects:
        parts = some(suspect.item.name for suspect in written.suspects)
        warn(f"The report finds signs of a fault in: {parts}. Read it before you return marks.")
    return written.marks


def say_next(course: "Course", name: str, marks: "ClassMarks | None" = None) -> None:
    """Print the command that the assignment now waits for, if any."""
    from autograder._status import standing

    if arguments := standing(course, name, marks).next:
        say(f"Next: {command(*arguments)}")


def warn_if_key_changed(course: "Course", name: str) -> None:
    """Warn where marks are about to be handed out that a corrected key has not reached."""
    from autograder._status import key_changed

    if key_changed(course, name):
        warn(
            "The key or follow_through has changed since these marks were given. To apply the "
            f"change, run {command('grade', name)} and then this command again."
        )


def show_held(marks: "ClassMarks") -> None:
    """Say who has no mark because their numbers are in doubt, once for each cause."""
    from autograder._marks import State

    by_reason: dict[str, list[str]] = {}
    for student in marks.in_state(State.HELD):
        by_reason.setdefault(student.reason, []).append(student.student_id)
    for reason, students in by_reason.items():
        warn(f"No mark for {some(students)} in {marks.name}: {reason}")


def warn_of_excess(marks: "ClassMarks") -> None:
    """Name every mark that is above its maximum."""
    over = [f"{s.student_id}: {line}" for s in marks.students.values() for line in s.excess]
    for line in over[:_MOST_LINES]:
        warn(f"{marks.name}, {line}")
    if over[_MOST_LINES:]:
        warn(f"... and {len(over) - _MOST_LINES} more like these, which the report lists.")
    if over:
        warn(
            f"They count as typed. To change one: {command('formgrader', marks.name)}", label="Hint"
        )


def _row(course: "Course", standing: "Standing") -> tuple[object, ...]:
    from autograder._marks import State

    marks = standing.marks
    due = course.settings.assignment(marks.name).due
    counts: tuple[object, ...] = (
        len(marks.students) - len(marks.in_state(State.NO_SUBMISSION)),
        len(marks.in_state(State.DONE, State.NEEDS_MANUAL)),
        len(marks.in_state(State.NEEDS_MANUAL)),
    )
    return (
        marks.name,
        f"{due:%Y-%m-%d %H:%M}" if due else "-",
        *(counts if marks.released else "---"),
        standing.stage,
        command(*standing.next) if standing.next else "",
    )


def _show_loose_ends(course: "Course", standing: "Standing") -> None:
    from autograder._lms.account import read_account
    from autograder._marks import State

    name = standing.marks.name
    if unreadable := standing.marks.in_state(State.UNREADABLE):
        say(f"{name}: no mark, as unreadable: {some(each.student_id for each in unreadable)}.")
    show_held(standing.marks)
    warn_of_excess(standing.marks)
    if late := read_account(course, name).late_without_time:
        example = command("collect", name, "--time", "STUDENT=TIME")
        say(f"{name}: late with no known time, so not penalised: {some(late)}. See: {example}")
