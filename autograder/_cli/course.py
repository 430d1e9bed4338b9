"""The commands that set a course up."""

from pathlib import Path
from typing import Annotated

import typer

from autograder._cli.console import command, count, say, some, warn


def register(app: typer.Typer) -> None:
    """Add these commands to the application."""
    app.command()(init)


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to make.")],
    name: Annotated[str | None, typer.Option(help="The course's name. Default: DIR's.")] = None,
    timezone: Annotated[
        str | None, typer.Option(help="Such as America/Sao_Paulo. Default: this computer's.")
    ] = None,
) -> None:
    """Make a course folder with the book and the assignments.

    Files that are there already are never replaced, so running it again only restores missing ones.
    """
    from autograder._course import init_course

    created = init_course(folder, name=name, timezone=timezone)
    course = created.course
    say(f"The course is in {course.root} ({count(len(created.written), 'file')} written).")
    if created.kept:
        say(f"Kept your own version of: {some(created.kept)}.")
    if ".gitignore" in created.kept:
        warn("Check that your .gitignore keeps student data out of git: see docs/course-folder.md.")
    if created.outdated:
        say(f"The installed release has a newer book or assignments: see {command('upgrade')}.")
    say(f"Assignments: {', '.join(course.assignments())}.")
    say(f"Time zone: {course.settings.timezone}. This and the other settings are in course.toml.")
    say(f"Next, inside that folder: {command('roster', 'FILE')}")
