"""The commands that mark an assignment and tell the students."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from autograder._cli.collect import show_collected
from autograder._cli.console import command, count, progress, say, some, table, warn
from autograder._cli.options import Name
from autograder._cli.overview import (
    say_next,
    show_held,
    show_report,
    warn_if_key_changed,
    warn_of_excess,
)
from autograder._errors import UserError

if TYPE_CHECKING:
    from autograder._course import Course
    from autograder._grading.grade import Summary
    from autograder._marks import ClassMarks


def register(app: typer.Typer) -> None:
    """Add these commands to the application."""
    app.command()(grade)
    app.command()(feedback)


def grade(
    name: Name,
    download: Annotated[
        Path | None,
        typer.Argument(
            metavar="[ZIP]",
            help="An LMS download or a folder: collect it, grade, write feedback and the report.",
        ),
    ] = None,
    worksheet: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="With a Moodle ZIP: its grading worksheet, as in collect."
        ),
    ] = None,
    jobs: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Notebooks to run at once. Default: one a core."),
    ] = None,
    timeout: Annotated[
        float | None,
        typer.Option(
            metavar="SECONDS_PER_CELL",
            help="Default: Execute.timeout in nbgrader_config.py, or 30.",
        ),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Run unchanged submissions too.")] = False,
    student: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Only this student. It may be repeated.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run the notebooks on this Dask cluster.")
    ] = None,
    no_isolation: Annotated[
        bool,
        typer.Option(
            "--no-isolation",
            help="Run student code with your own rights and only time limits, where the system "
            "cannot isolate it.",
        ),
    ] = False,
    despite_model: Annotated[
        bool,
        typer.Option("--despite-model", help="Go on although the model solution loses marks."),
    ] = False,
) -> None:
    """Run and mark the submissions.

    Unchanged submissions are not run again: they are marked from their stored answers, so a
    corrected key, deadline or extension takes effect at once. Manual marks are always kept.
    """
    from autograder._course import Course
    from autograder._grading.grade import Options
    from autograder._grading.grade import grade as run
    from autograder._marks import State
    from autograder._running import IsolationUnavailable
    from autograder._status import note_done

    if worksheet and download is None:
        raise typer.BadParameter("--worksheet goes with a ZIP")
    if timeout is not None and not timeout > 0:
        raise UserError("--timeout takes a number of seconds above zero.")
    course = Course.open()
    name = course.assignment(name)
    if download is not None:
        _collect(course, name, download, worksheet)
    if no_isolation:
        warn("Isolation is off: student code can read and change whatever you can.")
    options = Options(
        jobs=jobs,
        timeout=timeout,
        force=force,
        scheduler=scheduler,
        isolated=not no_isolation,
        despite_model=despite_model,
        students=_ids(course, student) if student else None,
    )
    try:
        with progress("Grading") as report:
            summary = run(course, name, options, report)
    except IsolationUnavailable as error:
        raise UserError(f"{error} To grade without isolation, add --no-isolation.") from error
    _show_summary(summary)
    if not student:
        note_done(course, "grade", summary.marks)
    if download is not None and _write_feedback(course, name, None):
        show_report(course, name)
    say_next(course, name, None if student else summary.marks)
    if len(held := summary.marks.in_state(State.HELD)) > len(summary.fresh | summary.unchanged):
        raise UserError(f"{count(len(held), 'submission')} could not be marked: see above.")
    if failures := summary.marks.in_state(State.FAILED):
        raise UserError(
            f"The grader failed on {count(len(failures), 'submission')}. That is no fault of the "
            f"students, who have no mark yet. Try again with: {command('grade', name)}"
        )


def feedback(
    name: Name,
    solutions: Annotated[
        bool | None,
        typer.Option(
            "--solutions/--no-solutions",
            help="Show reference values, worked solutions and hidden tests. "
            "Default: solutions_released in course.toml.",
            show_default=False,
        ),
    ] = None,
) -> None:
    """Write each student's page, feedback/ID/NAME/NAME.html, from the marks as they stand."""
    from autograder._course import Course

    course = Course.open()
    name = course.assignment(name)
    if not (marks := _write_feedback(course, name, solutions)):
        raise UserError(f"Nobody has a mark for {name} yet. Run: {command('grade', name)}")
    warn_if_key_changed(course, name)
    warn_of_excess(marks)
    say(f"Next: {command('export', name, '-o', 'marks.csv')}")


def _ids(course: Course, typed: list[str]) -> list[str]:
    """Take any of a student's identifiers. A plain course may have folders for the unenrolled."""
    roster = course.roster()
    return [who if who in roster else getattr(roster.find(who), "id", who) for who in typed]


def _collect(course: Course, name: str, download: Path, worksheet: Path | None) -> None:
    from autograder._lms.class_lists import read_class_list
    from autograder._lms.collect import collect

    sheet = read_class_list(worksheet) if worksheet else None
    show_collected(course, name, collect(course, name, download, worksheet=sheet))


def _write_feedback(course: Course, name: str, solutions: bool | None) -> ClassMarks | None:
    from autograder._feedback import write_feedback
    from autograder._marks import State
    from autograder._status import note_done

    with progress("Writing feedback") as report:
        written = write_feedback(course, name, solutions=solutions, progress=report)
    if not written.pages:
        return None
    note_done(course, "feedback", written.marks)
    example = os.path.relpath(next(iter(written.pages.values())))
    shown = "with" if written.solutions else "without"
    say(f"Wrote {count(len(written.pages), 'feedback page')} {shown} solutions, such as {example}")
    if waiting := written.marks.in_state(State.NEEDS_MANUAL):
        warn(f"Manual marks are still missing from {count(len(waiting), 'page')}.")
    if ungraded := written.marks.in_state(State.NOT_GRADED, State.FAILED):
        who = some(student.student_id for student in ungraded)
        warn(f"No page for {who}: not graded yet. Run: {command('grade', name)}")
    if held := written.marks.in_state(State.HELD):
        who = some(student.student_id for student in held)
        warn(f"No page for {who}, whose numbers are in doubt. See: {command('recover', name)}")
    return written.marks


def _show_summary(summary: Summary) -> None:
    from autograder._marks import State

    marks = summary.marks
    for student in marks.students.values():
        # A repair is news once; a flag stays until the instructor has dealt with its cause.
        if student.student_id in summary.fresh:
            for note in filter(None, (*student.repairs, *student.incidents, student.costly_error)):
                say(f"{student.student_id}: {note}")
        for flag in student.flags:
            say(f"{student.student_id}: Flag: {flag}")
    if summary.changed:
        say(f"{count(len(summary.changed), 'mark')} changed:")
        rows = (
            (student_id, f"{old:g}", "none" if new is None else f"{new:g}")
            for student_id, (old, new) in summary.changed.items()
        )
        table(("student", "before", "now"), rows)
    elif summary.unchanged:
        say("No mark changed.")
    say(
        f"{marks.name}: {count(len(summary.fresh), 'submission')} graded, "
        f"{len(summary.unchanged)} unchanged and not run again."
    )
    _show_scores(marks)
    for student in marks.in_state(State.UNREADABLE, State.FAILED):
        say(f"{student.student_id} has no mark ({student.state}): {student.reason}.")
    show_held(marks)
    warn_of_excess(marks)


def _show_scores(marks: ClassMarks) -> None:
    from autograder._marks import State

    if scores := [s.score for s in marks.students.values() if s.score is not None]:
        say(
            f"Marks out of {marks.max_score:g}: mean {sum(scores) / len(scores):.1f}, "
            f"lowest {min(scores):g}, highest {max(scores):g}."
        )
    if late := [s.student_id for s in marks.students.values() if s.late_penalty]:
        say(f"Late penalty: {some(late)}.")
    if absent := marks.in_state(State.NO_SUBMISSION):
        say(f"No submission: {some(student.student_id for student in absent)}.")
    if waiting := marks.in_state(State.NEEDS_MANUAL):
        say(f"To be marked by hand in formgrader: {count(len(waiting), 'submission')}.")
