"""The ``sync``, ``verify``, ``release`` and ``simulate`` commands."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from autograder._cli.console import command, count, say, some, table, warn
from autograder._cli.options import Name

if TYPE_CHECKING:
    from autograder._authoring.verify import Findings

NewNumbers = Annotated[
    bool,
    typer.Option(
        "--new-numbers",
        help="Draw the variants afresh from the key's ranges. Only before students have them.",
    ),
]


def register(app: typer.Typer) -> None:
    """Add these commands to the application."""
    for function in (sync, verify, release, simulate):
        app.command()(function)


def sync(name: Name) -> None:
    """Write the problems' cells into an assignment's source notebook.

    Statements, sketches, placeholders, points and totals come from the problems' files. Your own
    cells and the model solution stay. If there is no notebook yet, it is made.
    """
    from autograder._authoring.sync import sync as write

    done = write(_source_folder(name))
    notebook = os.path.relpath(done.notebook)
    for action in ("added", "rewritten", "removed", "moved"):
        if cells := dict.fromkeys(c.cell or "1" for c in done.changes if c.action == action):
            say(f"{action.capitalize()}: {some(cells)}.")
    say(f"{notebook} {'is written' if done.changes else 'agrees with the key already'}.")
    if done.earlier:
        typed = some(dict.fromkeys(change.cell for change in done.changes if change.by_hand))
        warn(
            f"What you had typed in {typed} is no longer there. The notebook as it was is in "
            f"{os.path.relpath(done.earlier)}. A problem's wording belongs in its own file."
        )
    if gone := {c.problem for c in done.changes if c.action == "removed" and c.cell == c.problem}:
        say(f"Any cells that you added for {some(sorted(gone))} are still there. Look them over.")
    if done.changes:
        say("If it is open in JupyterLab, choose File > Reload Notebook from Disk.")
    if done.unsolved:
        say(f"Write the model solution in: {some(done.unsolved)}.")
    say(f"Next: {command('release', done.notebook.parent.name)}")


def _source_folder(name: str) -> Path:
    """Find an assignment that has no notebook yet too, and one in the project's own checkout."""
    from autograder._course import Course
    from autograder._keyed import KEY_FILE

    name = Path(name).name
    if (Path("assignments", name) / KEY_FILE).is_file() and not Path("nbgrader_config.py").exists():
        return Path("assignments", name).resolve()
    course = Course.open()
    return course.source_dir(name if course.source_dir(name).is_dir() else course.assignment(name))


def verify(
    name: Name,
    new_numbers: NewNumbers = False,
    problem: Annotated[
        str | None, typer.Option(metavar="PROBLEM", help="Check this problem alone.")
    ] = None,
) -> None:
    """Check an assignment before its release.

    Compares the notebook's cells with the key, runs its model solution on every variant and then
    through the grader, reports variants that could be marked unfairly, and looks for leaks of the
    key. Nothing is written.
    """
    from autograder._authoring.verify import verify as check
    from autograder._course import Course

    course = Course.open()
    name = course.assignment(name)
    report = check(course, name, new_numbers=new_numbers, only=problem or "", graded=True)
    name = f"Problem {problem} of {name}" if problem else name
    if report.problems:
        rows = [(n, parts, f"{points:g}", *rest) for n, parts, points, *rest in report.problems]
        table(("problem", "parts", "points", "slips", "variants"), rows)
    for note in report.notes:
        say(f"Note: {note}")
    _warn_of(report)
    for error in report.errors:
        warn(error, label="Error")
    if report.errors:
        warn(f"{name} fails verification: {count(len(report.errors), 'error')}.", label="Error")
        raise typer.Exit(1)
    agreed = "agrees with the key on every variant" if report.problems else "passes its own tests"
    say(f"{name} is verified: the model solution {agreed}.")


def release(name: Name, new_numbers: NewNumbers = False) -> None:
    """Write the students' copy of an assignment to release/NAME.

    A keyed assignment is verified first, and its first release fixes every student's numbers.
    Releasing again updates the text and keeps the numbers.
    """
    from autograder._authoring.release import release as write
    from autograder._course import Course

    course = Course.open()
    name = course.assignment(name)
    released = write(course, name, new_numbers=new_numbers)
    _warn_of(released.report)
    for path in released.files:
        say(f"Wrote {path.relative_to(course.root) if path.is_relative_to(course.root) else path}")
    if released.report.numbers and not course.settings.book_url:
        warn(
            "course.toml has no book_url, so the notebook cannot link to the book or to the "
            "students' package. Set it and release again, or hand out the .whl file from the "
            "built book's downloads folder with the notebook."
        )
    say(f"Hand it out. When the work is in: {command('grade', name, 'ZIP')}")


def simulate(
    name: Name,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")],
    students: Annotated[int, typer.Option(min=1, help="The size of the class.")] = 30,
    seed: Annotated[int, typer.Option(help="The same seed plants the same mistakes.")] = 0,
    perfect: Annotated[bool, typer.Option("--perfect", help="Plant no mistakes.")] = False,
    lms: Annotated[
        Literal["canvas", "moodle-pt"] | None,
        typer.Option(help="Also pack the class as this LMS's download, with its grade sheet."),
    ] = None,
) -> None:
    """Make a synthetic class, to try an assignment or the grader.

    Writes DIR/roster.csv, DIR/submissions/ID.ipynb, DIR/expected.csv (the automatic marks that
    the planted mistakes should get) and DIR/planted.csv. It enrols the synthetic students and
    releases the assignment if need be, so use a copy of a real course.
    """
    from autograder._course import Course
    from autograder._simulation.students import simulate as write

    course = Course.open()
    name = course.assignment(name)
    done = write(course, name, output, students=students, seed=seed, perfect=perfect)
    say(f"Wrote the work of {count(len(done), 'synthetic student')} to {output}.")
    source: tuple[object, ...] = (output / "submissions",)
    if lms:
        from autograder._simulation.downloads import pack_class

        packed = pack_class(course, name, output, lms, seed=seed)
        say(f"Packed it as {packed.download} and {packed.sheet}.")
        if lms == "canvas":
            say(f"First: {command('roster', packed.sheet)}")
        source = (packed.download, *(("--worksheet", packed.sheet) if lms != "canvas" else ()))
    say(f"Next: {command('collect', name, *source)}")


def _warn_of(report: "Findings") -> None:
    for warning in report.warnings:
        warn(warning)
