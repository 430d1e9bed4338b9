"""The ``roster`` command."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from autograder._cli.console import count, say, some, table, warn
from autograder._cli.options import Encoding, pairs
from autograder._errors import UserError

if TYPE_CHECKING:
    from autograder._course import Roster


def register(app: typer.Typer) -> None:
    """Add this command to the application."""
    app.command()(roster)


def roster(
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help="A CSV or xlsx file.")
    ] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(
            metavar="ROLE=HEADER",
            help="Name a column that is not recognised. ROLE is id, number, login, email, "
            "first_name, last_name or name.",
        ),
    ] = None,
    link: Annotated[
        list[str] | None,
        typer.Option(
            metavar="ROW_ID=STUDENT_ID",
            help="Say that a row is this enrolled student, or with ROW_ID=new that it is not.",
        ),
    ] = None,
    same_names: Annotated[
        Literal["ask", "merge", "separate"],
        typer.Option(help="For rows that share only a name with an enrolled student."),
    ] = "ask",
    encoding: Encoding = None,
) -> None:
    """Import the class list, or show it.

    FILE is a Canvas gradebook export, a Moodle grading worksheet or gradebook export, or your own
    list with the columns id,first_name,last_name,email. Importing again updates and adds; it never
    removes a student or a mark.
    """
    from autograder._course import Course
    from autograder._course.people import KINDS
    from autograder._lms.class_lists import COLUMN_ROLES, read_class_list
    from autograder._lms.roster import import_roster

    course = Course.open()
    if file is None:
        _show(course.roster())
        return
    columns = pairs(column, "--column")
    if unknown := columns.keys() - COLUMN_ROLES:
        raise UserError(f"--column takes {', '.join(COLUMN_ROLES)}, not {some(sorted(unknown))}.")
    sheet = read_class_list(file, encoding=encoding, columns=columns)
    result = import_roster(course, sheet, links=pairs(link, "--link"), same_names=same_names)
    listed = len({student.id for student in result.students})
    say(
        f"Read {count(listed, 'student')} from a {sheet.kind}: {len(result.added)} new, "
        f"{len(result.updated)} updated, {listed - len(result.added) - len(result.updated)} "
        "unchanged."
    )
    if result.added:
        used = [sheet.titles[sheet.columns[kind]] for kind in KINDS if kind in sheet.columns]
        say(f"A new student's id is the first that they have of: {', '.join(used)}.")
    if result.absent:
        say(f"Not in this file, and kept: {some(result.absent, 5)}.")
    example = result.students[0]
    say(f"In the notebook, {example.name or 'a student'} can type {' or '.join(example.aliases)}.")
    for note in result.notes:
        warn(note)
    say("To see what comes next: autograder status")


def _show(students: "Roster") -> None:
    if not students:
        say("Nobody is enrolled yet. Next: autograder roster FILE")
        return
    rows = [(s.id, s.first_name, s.last_name, ", ".join(s.aliases[1:])) for s in students]
    table(("id", "first name", "last name", "also known as"), rows)
