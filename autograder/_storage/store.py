"""What the gradebook has no place for: each student's answers, verdicts and repairs.

One SQLite file for each assignment, so that a kill never leaves half a record. docs/grading.md
describes the format.
"""

from __future__ import annotations

import importlib.util
import json
import re
import sqlite3
import sys
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from autograder._course import Course
from autograder._course.database import machine_fault
from autograder._course.files import check_format
from autograder._errors import UserError

FORMAT = 2  # format 1 lacks some fields of a record, which then have their defaults
CLEANING = 1
GRADED, WAITING, UNREADABLE, FAILED = "graded", "waiting", "unreadable", "failed"
HELD = "held"
_SCHEMA = f"""
BEGIN;
CREATE TABLE record (
    student_id TEXT PRIMARY KEY, body TEXT NOT NULL, marking TEXT NOT NULL, answers TEXT NOT NULL
);
PRAGMA user_version = {FORMAT};
COMMIT;
"""
_PUT = """
INSERT INTO record VALUES (:id, :body, :marking, coalesce(:new, '{}'))
ON CONFLICT (student_id) DO UPDATE
SET body = :body, marking = :marking, answers = coalesce(:new, answers)
"""


@dataclass
class Record:
    """What became of one submission.

    ``files`` and ``setup`` are digests of the student's files and of the instructor's notebooks and
    data: the code is run again when either changes. ``cells`` holds, by notebook and ``grade_id``,
    the automatic ``score``, its ``message``, and the ``answer`` of a written cell. ``marking`` is a
    keyed assignment's verdict, left as JSON text because it is long and seldom needed, and
    ``shown`` is a digest of it as the autograded notebooks show it. ``cleaning`` is 0 where those
    were written by a release that took ``a<b and c>d`` for a tag.
    """

    student_id: str
    outcome: str = GRADED
    reason: str = ""
    files: str = ""
    setup: str = ""
    repairs: list[str] = field(default_factory=list)
    incidents: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    cell_seconds: float = 0
    timed_out: bool = False
    lacking: list[str] = field(default_factory=list)
    notebooks: list[str] = field(default_factory=list)
    cells: dict[str, dict[str, dict[str, Any]]] = field(default_factory=dict)
    flags: list[str] = field(default_factory=list)
    marking: str = ""
    shown: str = ""
    cleaning: int = 0

    @property
    def may_have_lost_text(self) -> bool:
        answers = (
            cell.get("answer", "") for cells in self.cells.values() for cell in cells.values()
        )
        return self.cleaning < CLEANING and any(re.search("<[A-Za-z]", text) for text in answers)

    def may_improve(self, cell_seconds: float) -> bool:
        """Whether the code now has what it lacked: more time, or a package since installed."""
        more_time = self.timed_out and cell_seconds > self.cell_seconds
        return more_time or any(map(is_installed, self.lacking))


def is_installed(module: str) -> bool:
    return module in sys.modules or importlib.util.find_spec(module) is not None


class Store:
    """The open records of one assignment."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection

    def ids(self) -> set[str]:
        return {row[0] for row in self._connection.execute("SELECT student_id FROM record")}

    def get(self, student_id: str) -> Record | None:
        row = self._row("body, marking", student_id)
        return Record(**json.loads(row[0]), marking=row[1]) if row else None

    def answers(self, student_id: str) -> Any:
        """Return the values captured from the student's process, which suffice to mark again."""
        return json.loads(self._row("answers", student_id)[0])

    def _row(self, columns: str, student_id: str) -> Any:
        query = f"SELECT {columns} FROM record WHERE student_id = ?"
        return self._connection.execute(query, (student_id,)).fetchone()

    def put(self, records: Iterable[tuple[Record, Any]]) -> None:
        """Store records, each with its answers: all of them or none. None keeps those stored."""
        rows = []
        for record, answers in records:
            body = json.dumps({k: v for k, v in vars(record).items() if k != "marking"})
            new = None if answers is None else json.dumps(answers)
            rows.append(
                {"id": record.student_id, "body": body, "marking": record.marking, "new": new}
            )
        with self._connection:
            if self._connection.executemany(_PUT, rows).rowcount > 0:
                self._connection.execute(f"PRAGMA user_version = {FORMAT}")


def store_path(course: Course, name: str) -> Path:
    return course.records_dir / "marks" / f"{name}.sqlite"


@contextmanager
def open_store(course: Course, name: str, *, create: bool = False) -> Iterator[Store]:
    """Open an assignment's records. Unless ``create`` is given, missing ones read as empty."""
    path = store_path(course, name)
    if create:
        path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with closing(_connect(path, create)) as connection:
            yield Store(connection)
    except sqlite3.DatabaseError as error:
        advice = machine_fault(error, path) or (
            "If it is damaged, delete it and grade again; manual marks are in the gradebook and "
            "are kept."
        )
        raise UserError(f"{path} cannot be used: {error}. {advice}") from error


def _connect(path: Path, create: bool) -> sqlite3.Connection:
    if create or path.exists():
        connection = sqlite3.connect(path, timeout=60)
        try:
            if version := connection.execute("PRAGMA user_version").fetchone()[0]:
                check_format(version, FORMAT, path)
            elif create:
                connection.executescript(_SCHEMA)
        except BaseException:
            connection.close()
            raise
        if version or create:
            return connection
        connection.close()
    connection = sqlite3.connect(":memory:")
    connection.executescript(_SCHEMA)
    return connection
