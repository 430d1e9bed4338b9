"""The ``export`` command."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from autograder._cli.collect import warn_of_loose_ends
from autograder._cli.console import command, count, say, some, warn
from autograder._cli.options import Encoding, Name, spare_submissions
from autograder._cli.overview import warn_if_key_changed, warn_of_excess
from autograder._errors import UserError

if TYPE_CHECKING:
    from autograder._lms.class_lists import ClassList
    from autograder._marks import ClassMarks


def register(app: typer.Typer) -> None:
    """Add this command to the application."""
    app.command()(export)


def export(
    name: Name,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write.")
    ],
    to: Annotated[
        Literal["csv", "canvas", "moodle", "moodle-feedback"] | None,
        typer.Option(help="Default: the template's kind, or csv if there is none."),
    ] = None,
    template: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="Your Canvas gradebook export, or Moodle grading worksheet or gradebook export.",
        ),
    ] = None,
    column: Annotated[
        str | None, typer.Option(metavar="TITLE", help="The template's column to fill.")
    ] = None,
    out_of: Annotated[
        float | None,
        typer.Option(min=0.01, max=1e6, help="Scale to this maximum instead of the template's."),
    ] = None,
    missing_as_zero: Annotated[
        bool, typer.Option("--missing-as-zero", help="Give 0 to those who submitted nothing.")
    ] = False,
    encoding: Encoding = None,
) -> None:
    """Write the marks for the LMS, or as a plain table.

    With --template, the result is a copy of your own file with one column filled in. Work with no
    mark is left blank. --to moodle-feedback writes the feedback pages as a zip for Moodle.
    """
    from autograder._course import Course, write_atomic
    from autograder._lms import export as exporting
    from autograder._lms.account import read_account
    from autograder._lms.class_lists import read_class_list
    from autograder._marks import read_marks
    from autograder._status import note_done

    course = Course.open()
    name = course.assignment(name)
    sheet = read_class_list(template, encoding=encoding) if template else None
    if to is None and output.suffix.lower() == ".zip":
        to = "moodle-feedback"
    _check_request(to, sheet, output)
    if (column or out_of) and (sheet is None or to == "moodle-feedback"):
        raise UserError("--column and --out-of are for filling in a --template.")
    with course.lock():
        marks, account = read_marks(course, name), read_account(course, name)
        if not marks.released:
            raise UserError(f"{name} has not been released. Run: {command('release', name)}")
        if to == "moodle-feedback":
            result = exporting.moodle_feedback(course, marks, account, sheet)
        elif sheet:
            result = exporting.fill_template(
                marks, account, sheet, column=column, out_of=out_of, missing_as_zero=missing_as_zero
            )
        elif to == "canvas":
            result = exporting.new_canvas_table(marks, account, missing_as_zero=missing_as_zero)
        else:
            workbook = output.suffix.lower() == ".xlsx"
            result = exporting.plain_table(
                marks, account, workbook=workbook, missing_as_zero=missing_as_zero
            )
    write_atomic(output, result.content)
    say(f"Wrote {output}: {count(len(result.students), 'student')}, {result.summary}.")
    if to != "moodle-feedback":
        note_done(course, "export", marks)
    warn_if_key_changed(course, name)
    _show_unmarked(marks, missing_as_zero)
    for note in result.notes:
        warn(note)
    warn_of_excess(marks)
    warn_of_loose_ends(name, account)


def _check_request(to: str | None, sheet: "ClassList | None", output: Path) -> None:
    from autograder._lms.tables import Workbook

    if to == "moodle" and sheet is None:
        raise UserError(
            "Moodle only takes back its own file. Download the assignment's grading worksheet "
            "and give it as --template."
        )
    if sheet and to not in (None, "csv") and str(to).split("-")[0] not in sheet.kind.lower():
        raise UserError(f"{sheet.table.path} is a {sheet.kind}, which does not go with --to {to}.")
    if sheet and output.exists() and output.samefile(sheet.table.path):
        raise UserError("The output would replace the template. Give -o another name.")
    ending = output.suffix.lower()
    if to == "moodle-feedback":
        needed = ".zip"
    elif isinstance(sheet and sheet.table, Workbook) or (
        ending == ".xlsx" and not sheet and to != "canvas"
    ):
        needed = ".xlsx"
    else:
        needed = ending if ending in (".tsv", ".txt") and sheet else ".csv"
    if ending != needed and (ending or output.exists()):
        raise UserError(f"This export is a {needed} file. Give -o a name that ends in {needed}.")
    spare_submissions(output)
    if not sheet and to in (None, "csv") and (kind := _lms_kind(output)):
        raise UserError(
            f"{output} is a {kind}, and would be replaced by a plain table. To fill it in, give "
            "it as --template, and give -o a new name."
        )


def _lms_kind(path: Path) -> str | None:
    from autograder._lms.class_lists import read_class_list

    try:
        kind = read_class_list(path).kind
    except (UserError, OSError):
        return None
    return kind if kind.startswith(("Canvas", "Moodle")) else None


def _show_unmarked(marks: "ClassMarks", missing_as_zero: bool) -> None:
    from autograder._marks import State

    def listed(state: State) -> str:
        ids = [student.student_id for student in marks.in_state(state)]
        return f"{count(len(ids), 'student')} ({some(ids)})" if ids else ""

    if missing := listed(State.NO_SUBMISSION):
        say(f"No submission, {'given 0' if missing_as_zero else 'left blank'}: {missing}.")
    grade = command("grade", marks.name)
    warnings = {
        State.NEEDS_MANUAL: "Answers not yet marked by hand count as 0 for {who}. Mark them with "
        "autograder formgrader, then export again.",
        State.NOT_GRADED: "Not graded yet, so left blank: {who}. Run: {grade}",
        State.UNREADABLE: "No readable notebook, so left blank: {who}.",
        State.HELD: "Their numbers are in doubt, so left blank: {who}. See: autograder recover",
        State.FAILED: "The grader failed, so left blank: {who}. Run again: {grade}",
    }
    for state, text in warnings.items():
        if who := listed(state):
            warn(text.format(who=who, grade=grade))
