"""The commands that take marking elsewhere: ``formgrader`` and ``gradescope``."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from autograder._cli.console import command, count, say, warn
from autograder._cli.options import Name, spare_submissions
from autograder._cli.overview import say_next, warn_of_excess
from autograder._errors import UserError


def register(app: typer.Typer) -> None:
    """Add these commands to the application."""
    app.command()(formgrader)
    app.command()(gradescope)


def formgrader(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="Open at this assignment.")
    ] = None,
    port: Annotated[
        int | None, typer.Option(min=1, max=65535, metavar="N", help="Default: any free port.")
    ] = None,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Only print the address.")
    ] = False,
) -> None:
    """Mark written answers, comment and override marks, in the browser.

    It serves nbgrader's formgrader to this computer only, behind a token. What you type is saved
    at once and survives every regrade. Stop it with Ctrl+C.
    """
    from autograder._course import Course
    from autograder._marks import State, read_marks

    course = Course.open()
    if name is not None:
        name = course.assignment(name)
        if not read_marks(course, name).in_state(State.NEEDS_MANUAL, State.DONE):
            raise UserError(f"Nobody has a mark for {name} yet. See: {command('status', name)}")

    def ready(address: str) -> None:
        say(f"Formgrader is at {address}")
        say("Marks are saved as you type them. Press Ctrl+C here when you have finished.")

    from autograder._formgrader import serve

    serve(course, name, port=port, open_browser=not no_browser, ready=ready)
    say("\nFormgrader has stopped.")
    for each in [name] if name else course.assignments():
        warn_of_excess(read_marks(Course.open(), each))
    if name is not None:
        say_next(Course.open(), name)


def gradescope(
    name: Name,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="The zip to write.")
    ],
    visibility: Annotated[
        Literal["after_published", "after_due_date", "visible"],
        typer.Option(
            help="When students see marks and feedback. With visible they can resubmit until "
            "a choice is right."
        ),
    ] = "after_published",
    require: Annotated[
        list[str] | None,
        typer.Option(
            metavar="PACKAGE", help="Install this package too, as it is here. It may be repeated."
        ),
    ] = None,
    despite_model: Annotated[
        bool,
        typer.Option("--despite-model", help="Go on although the model solution loses marks."),
    ] = False,
) -> None:
    """Write an autograder zip for Gradescope, which gives the same automatic marks.

    It holds the key, the roster's ids and the deadline as they are now. Make and upload it again
    after any of them changes.
    """
    from autograder._course import Course, write_atomic
    from autograder._gradescope.pack import pack

    course = Course.open()
    name = course.assignment(name)
    if output.suffix.lower() != ".zip":
        raise UserError("Gradescope takes a zip. Give -o a name that ends in .zip.")
    spare_submissions(output)
    packed = pack(course, name, visibility=visibility, extra=require or (), despite=despite_model)
    write_atomic(output, packed.content)
    say(f"Wrote {output}, for {count(packed.students, 'student')}. It has the key, so guard it.")
    say(
        f"In Gradescope, make a programming assignment with {packed.automatic:g} autograder points."
    )
    if packed.by_hand:
        say(f"Enable manual grading there for the other {packed.by_hand:g}.")
    if not packed.students:
        warn(
            f"Nobody is enrolled, so typed ids cannot be checked. See: {command('roster', 'FILE')}"
        )
