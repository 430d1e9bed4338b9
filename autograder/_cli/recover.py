"""The ``recover`` command."""

from pathlib import Path
from typing import Annotated

import typer

from autograder._cli.console import command, say
from autograder._cli.overview import show_held


def register(app: typer.Typer) -> None:
    """Add this command to the application."""
    app.command()(recover)


def recover(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="Only this assignment.")
    ] = None,
    numbers_from: Annotated[
        Path | None,
        typer.Option(
            metavar="NOTEBOOK", help="Accept the numbers in this notebook, which you handed out."
        ),
    ] = None,
    student: Annotated[
        list[str] | None,
        typer.Option(
            metavar="ID",
            help="Mark this held student on the class's numbers, or on those of --numbers-from. "
            "It may be repeated.",
        ),
    ] = None,
) -> None:
    """Deal with notebooks whose numbers are in doubt."""
    from autograder._course import Course
    from autograder._grading.whose_numbers import accept_numbers
    from autograder._marks import read_marks

    course = Course.open()
    name = course.assignment(name) if name else None
    if numbers_from or student:
        if name is None:
            raise typer.BadParameter("--numbers-from and --student need the assignment's NAME")
        roster, folders = course.roster(), course.submitters(name)
        ids = [who if who in folders else roster.require(who).id for who in student or ()]
        with course.lock():
            say(accept_numbers(course, name, numbers_from, ids))
        step = "grade" if read_marks(course, name, ()).released else "release"
        say(f"Next: {command(step, name)}")
        return
    for each in [name] if name else course.assignments():
        show_held(read_marks(course, each))
