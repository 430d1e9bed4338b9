"""Importing a class list from whichever file the instructor has."""

from collections.abc import Mapping

from autograder._course import Course, enrol
from autograder._course.enrolment import Enrolment, SameNames
from autograder._errors import UserError
from autograder._lms.class_lists import ClassList


def import_roster(
    course: Course,
    sheet: ClassList,
    *,
    links: Mapping[str, str] | None = None,
    same_names: SameNames = "ask",
) -> Enrolment:
    """Enrol the sheet's people. The result's notes name every row that was left out."""
    path = sheet.table.path
    if unknown := [person for person in sheet.people.values() if not person.identifiers]:
        raise UserError(
            f"{path}, {unknown[0]}, has no e-mail, id number or login, and Moodle's participant "
            "numbers change with each assignment. Use the gradebook export (Grades > Export)."
        )
    result = enrol(course, list(sheet.people.values()), links=links, same_names=same_names)
    for row in sheet.others:
        if sheet.kind != "Canvas gradebook" or sheet.cell(row, "canvas"):
            text = ", ".join(filter(None, sheet.table.rows[row][:4]))
            why = "Canvas's preview student" if sheet.cell(row, "canvas") else "no student id"
            result.notes.append(f"Row {row + 1} was left out ({why}): {text}")
    if any(student.identifiers.keys() == {"canvas"} for student in result.added):
        result.notes.append(
            "Some students have only a Canvas id, which they will not know to type in the "
            "notebook. Import a list with their student numbers or e-mail addresses too."
        )
    return result
