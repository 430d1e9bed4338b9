"""The ``recover`` command, and the look at the records that comes before the other commands."""

from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from autograder._cli.console import command, say, some, warn
from autograder._cli.overview import show_held
from autograder._errors import UserError

if TYPE_CHECKING:
    from autograder._course import Course
    from autograder._losses import Loss

_UNWATCHED = ("init", "sync", "verify", "upgrade", "recover")  # they neither give nor read marks


def register(app: typer.Typer) -> None:
    """Add this command to the application."""
    app.command()(recover)


def recover(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="Only this assignment.")
    ] = None,
    repair: Annotated[
        bool, typer.Option("--repair", help="Put back whatever the course has another copy of.")
    ] = False,
    accept_loss: Annotated[
        bool,
        typer.Option(
            "--accept-loss",
            help="Go on without what is lost. Damaged files are moved to records/set-aside/.",
        ),
    ] = False,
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
    """Deal with lost or conflicted records, and with notebooks whose numbers are in doubt.

    With no option it says what is amiss and what can be done, and changes nothing.
    """
    from autograder._course import Course
    from autograder._marks import State, read_marks
    from autograder._storage.store import store_path

    if repair and accept_loss:
        raise typer.BadParameter("give --repair first, and --accept-loss for what it leaves")
    course = _open(repair=repair)
    name = course.assignment(name) if name else None
    if numbers_from or student:
        if name is None:
            raise typer.BadParameter("--numbers-from and --student need the assignment's NAME")
        _accept_numbers(course, name, numbers_from, student or [])
        return
    if repair or accept_loss:
        with course.lock():
            (_repair if repair else _accept)(course, name)
        course = Course.open()
    if _show(_losses(course, name)):
        raise typer.Exit(1)
    graded = [each for each in course.assignments() if store_path(course, each).exists()]
    classes = [read_marks(course, each) for each in graded if name in (None, each)]
    for marks in classes:
        show_held(marks)
    if not any(marks.in_state(State.HELD) for marks in classes):
        say(f"Nothing stands in the way. To see what comes next: {command('status')}")


def _accept_numbers(course: "Course", name: str, path: Path | None, students: list[str]) -> None:
    from autograder._grading.whose_numbers import accept_numbers
    from autograder._marks import read_marks

    roster, folders = course.roster(), course.submitters(name)
    ids = [who if who in folders else roster.require(who).id for who in students]
    with course.lock():
        say(accept_numbers(course, name, path, ids))
    say(f"Next: {command('grade' if read_marks(course, name, ()).released else 'release', name)}")


def _open(*, repair: bool = False) -> "Course":
    """Open the course. If course.toml cannot even be read, offer or put back its copy."""
    from autograder._course import Course
    from autograder._losses.lost_settings import put_back
    from autograder._storage.inventory import settings_copy

    try:
        return Course.open()
    except UserError as error:
        if not settings_copy(here := Course(Path.cwd().resolve())).is_file():
            raise
        if not repair:
            advice = f"To put back the last one that worked: {command('recover', '--repair')}"
            raise UserError(f"{error} {advice}") from error
    put_back(here)
    say("course.toml was put back. The unreadable one is in records/set-aside/.")
    return Course.open()


def _losses(course: "Course", name: str | None) -> list["Loss"]:
    from autograder._losses import find_losses

    return [loss for loss in find_losses(course) if name is None or loss.assignment in (None, name)]


def _repair(course: "Course", name: str | None) -> None:
    for loss in _losses(course, name):
        if loss.repair:
            loss.repair()
            say(f"Put back what the course had a copy of. The trouble was: {loss.cause}")


def _accept(course: "Course", name: str | None) -> None:
    from autograder._course import Course
    from autograder._lms.collect import forget_damaged_copies
    from autograder._storage.inventory import take_inventory

    if name and any(loss.assignment not in (None, name) for loss in _losses(course, None)):
        raise UserError("Another assignment has a loss too. See them all: autograder recover")
    accepted: set[str] = set()
    # One loss can hide another, and each is named before it is given up.
    while losses := [loss for loss in _losses(course, name) if loss.message not in accepted]:
        for loss in losses:
            accepted.add(loss.message)
            if loss.accept:
                loss.accept()
            if not loss.warning:
                say(f"Accepted: {loss.cause}")
    for each in [name] if name else course.assignments():
        if lost := forget_damaged_copies(course, each):
            say(f"Accepted: no whole copy is left of {some(lost)}.")
    take_inventory(Course.open(course.root), afresh=True)


def _show(losses: list["Loss"], allowed: str = "") -> bool:
    """Print the losses, and return whether any stops the command."""
    stops = [not loss.warning and allowed not in loss.allows for loss in losses]
    for loss, stop in zip(losses, stops, strict=True):
        if stop:
            warn(loss, label="Error")
        else:
            warn(loss.message if loss.warning else loss.cause)
    return any(stops)


def watch_records(app: typer.Typer) -> None:
    """Have each command look for losses before it runs, and note the records afterwards."""
    for entry in app.registered_commands:
        if entry.callback and (word := entry.name or entry.callback.__name__) not in _UNWATCHED:
            entry.callback = _watched(entry.callback, word)


def _watched(run: Callable[..., Any], word: str) -> Callable[..., Any]:
    @wraps(run)
    def watched(**arguments: Any) -> Any:
        from autograder._course import Course

        course, name = _open(), arguments.get("name")
        losses = _losses(course, name and Path(name).name)
        if word == "status":
            return _status(lambda: run(**arguments), losses)
        if _show([loss for loss in losses if name or loss.assignment is None], word):
            raise typer.Exit(1)
        try:
            return run(**arguments)
        finally:
            with suppress(UserError, OSError):  # the next command will meet it, and say so
                _note(Course.open(course.root))

    return watched


def _status(run: Callable[[], None], losses: list["Loss"]) -> None:
    """One assignment's loss should not hide how the others stand."""
    try:
        if all(loss.assignment or loss.warning for loss in losses):
            run()
    finally:
        stopped = _show(losses)
    if stopped:
        raise typer.Exit(1)


def _note(course: "Course") -> None:
    from autograder._storage.inventory import take_inventory

    # While something is amiss, the inventory is the evidence of it.
    if course.records_dir.is_dir() and all(loss.warning for loss in _losses(course, None)):
        take_inventory(course)
