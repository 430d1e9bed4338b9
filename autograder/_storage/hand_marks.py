"""What people typed into a gradebook: the one thing in it that cannot be made again."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import sqlalchemy as sa

from autograder._course import database

_COLUMNS = {"manual_score": "grade", "extra_credit": "grade", "manual_comment": "comment"}
_OWNERS = """
FROM {table} AS typed
JOIN submitted_notebook ON submitted_notebook.id = typed.notebook_id
JOIN submitted_assignment AS work ON work.id = submitted_notebook.assignment_id
JOIN base_cell AS cell ON cell.id = typed.cell_id
"""


class Place(NamedTuple):
    """One box of formgrader. It is the same in every copy of a gradebook."""

    student_id: str
    grade_id: str
    cell_id: str
    column: str


@dataclass(frozen=True)
class HandMarks:
    """One assignment's id in the gradebook, and its marks, extra credit and comments."""

    id: str
    typed: dict[Place, float | str] = field(default_factory=dict)


def read_hand_marks(url: str) -> dict[str, HandMarks]:
    """Return what was typed for each assignment, by its name."""
    if not database.exists(url):
        return {}
    with database.connect(url) as connection:
        names = connection.execute(sa.text("SELECT id, name FROM assignment")).all()
        found = {assignment_id: HandMarks(assignment_id) for assignment_id, _ in names}
        for column, table in _COLUMNS.items():
            query = (
                f"SELECT work.assignment_id, work.student_id, cell.name, cell.id, typed.{column} "
                f"{_OWNERS.format(table=table)} WHERE typed.{column} IS NOT NULL"
            )
            for assignment_id, who, cell, cell_id, value in connection.execute(sa.text(query)):
                if assignment_id in found and (value or column == "manual_score"):
                    found[assignment_id].typed[Place(who, cell, cell_id, column)] = value
    return {name: found[assignment_id] for assignment_id, name in names}


def write_hand_marks(url: str, typed: Mapping[Place, float | str]) -> None:
    """Fill in these boxes, where the gradebook has them, as formgrader would."""
    with database.connect(url) as connection:
        for place, value in typed.items():
            table = _COLUMNS[place.column]
            done = ", needs_manual_grade = :no" if place.column == "manual_score" else ""
            statement = (
                f"UPDATE {table} SET {place.column} = :value{done} WHERE id IN (SELECT typed.id "
                f"{_OWNERS.format(table=table)} WHERE work.student_id = :who AND cell.id = :cell)"
            )
            values = {"value": value, "no": False, "who": place.student_id, "cell": place.cell_id}
            connection.execute(sa.text(statement), values)
