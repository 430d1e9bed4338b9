"""The ``upgrade`` command."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from autograder._cli.console import command, count, say, some, table, warn

if TYPE_CHECKING:
    from autograder._upgrade import Upgraded

_LINES_SHOWN = 24


def register(app: typer.Typer) -> None:
    """Add the command to the application."""
    app.command()(upgrade)


def upgrade(
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Say what would happen, and change nothing.")
    ] = False,
    replace: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="PATH",
            help="Take the new version of this file or folder. A copy of yours is put aside.",
        ),
    ] = None,
    keep: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="PATH",
            help="Make this file or folder your own, so that it is not listed again.",
        ),
    ] = None,
) -> None:
    """Bring the course's book and assignments up to the installed release.

    Files that you have not edited are replaced. Edited ones are merged, or kept with the difference
    shown. Students' numbers and marks stay; you are told which marks the next grade would change.
    """
    from autograder._course import Course
    from autograder._upgrade import upgrade as run

    course = Course.open()

    def places(paths: list[Path] | None) -> list[str]:
        whole = (path.resolve() if path.exists() else course.root / path for path in paths or ())
        return [Path(os.path.relpath(path, course.root)).as_posix() for path in whole]

    done = run(course, dry_run=dry_run, replace=places(replace), keep=places(keep))
    if dry_run:
        say("This is a dry run: nothing is changed.")
    _show_files(done)
    _show_marks(done)
    if any(name.startswith("book/") for name in done.updated) and not dry_run:
        say("Next: build the book with jupyter-book build . and publish it again.")


def _show_files(done: Upgraded) -> None:
    old, new = done.releases
    if done.updated or done.merged or done.removed:
        say(
            f"Mechcourse {new if old == new else f'{old} to {new}'}: "
            f"{count(len(done.updated), 'file')} replaced or added, {len(done.merged)} merged, "
            f"{len(done.removed)} removed."
        )
        content = ("book/", "assignments/")
        if others := [name for name in done.updated if not name.startswith(content)]:
            say(f"Beside the book and the assignments: {some(others)}.")
    else:
        ending = ", but for this:" if done.kept else "."
        say(f"The course is up to date with mechcourse {new}{ending}")
    if done.merged:
        say(f"Merged with your edits: {some(done.merged, 30)}.")
    for place, reason in done.kept.items():
        say(f"Kept as it is: {place}, since {reason}.")
        _show_edits(done.edits[place])
    for name in done.displaced:
        if name.startswith("book/_ext/"):
            warn(f"Your edit to {name} has no effect, since the site's code is installed now.")
        else:
            say(f"Replaced, with your edits put aside: {name}.")
        _show_edits(done.edits[name])
    for page, address in done.missing:
        warn(
            f"{page} shows your problem {address}, which was in a file that is put aside. The book "
            f"will not build until you copy it into book/practice/{address.replace('.', '/')}.py."
        )
    if done.copies:
        say(f"Your files as they were are in {os.path.relpath(done.copies)}.")
    if done.comparison:
        say(f"All differences, and the new versions, are in {os.path.relpath(done.comparison)}.")
    if done.kept:
        place = next(iter(done.kept)).rstrip("/")
        say(
            "What is kept goes on working, but gets none of the release's corrections to it. "
            "To take the new version and then redo your edits: "
            f"{command('upgrade', '--replace', place)}. To stay with yours, use --keep."
        )


def _show_edits(text: str) -> None:
    lines = text.splitlines()
    for line in lines[:_LINES_SHOWN]:
        say(f"    {line[:200].expandtabs(4)}")
    if lines[_LINES_SHOWN:]:
        say(f"    ... and {count(len(lines) - _LINES_SHOWN, 'more line')}.")


def _show_marks(done: Upgraded) -> None:
    for name, changes in done.marks.items():
        students = count(len({change.student_id for change in changes}), "student")
        say(f"Marks stay as they are until you run {command('grade', name)}. For {students}:")
        rows = (
            (
                c.student_id,
                c.part,
                f"{c.before:g}",
                f"{c.after:g}",
                "your mark stands" * c.overridden,
            )
            for c in changes
        )
        table(("student", "part", "now", "would be", ""), rows)
    for name, reason in done.unmarked.items():
        warn(f"The marks of {name} could not be compared. {reason}")
    if not (done.marks or done.unmarked):
        say("No stored answer would get another mark, and every student's numbers stay.")
