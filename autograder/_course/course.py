"""A course folder: where everything is, its settings, its gradebook and its lock."""

import difflib
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from autograder._course.configuration import config_files, load_config, setting
from autograder._course.deadlines import Deadlines, parse_timestamp
from autograder._course.files import read_record
from autograder._course.people import Roster, Student
from autograder._course.settings import Settings, parse_settings, settings_text
from autograder._errors import UserError

if TYPE_CHECKING:
    from nbgrader.api import Gradebook
    from sqlalchemy import Connection
    from traitlets.config import Config

ROSTER_FORMAT = 1
TEMPLATES = Path(__file__).with_name("templates")
_log = logging.getLogger("autograder")


@dataclass(frozen=True)
class Course:
    """One of our course folders, or a plain nbgrader one. Get it from :meth:`open`."""

    root: Path
    settings: Settings = field(default_factory=Settings)

    @classmethod
    def open(cls, start: Path | str | None = None) -> "Course":
        """Open the course that holds ``start``, by default the current folder."""
        here = Path(start or Path.cwd()).resolve()
        for folder in (here, *here.parents):
            if (path := folder / "course.toml").is_file():
                return cls(folder, parse_settings(settings_text(path), path))
            if _is_nbgrader_course(folder):
                return cls(folder)
        if below := sorted(path.parent.name for path in here.glob("*/course.toml")):
            raise UserError(
                f"{here} is not inside a course folder. Change to one first, such as {below[0]}."
            )
        raise UserError(
            f"{here} is not inside a course folder. Change to one, or make one with: "
            "autograder init DIR"
        )

    @cached_property
    def config(self) -> "Config":
        """What nbgrader's configuration sets for this course, with its root filled in."""
        bare = self.settings_path.is_file() and not config_files(self.root)
        ours = bare and (self.root / "assignments").is_dir()
        config = load_config(self.root, ours=ours)
        if ours:
            config.CourseDirectory.source_directory = "assignments"
        return config

    def setting(self, section: str, name: str, default: Any) -> Any:
        """Return one of nbgrader's settings, such as ``timeout`` of ``Execute``."""
        return setting(self.config, section, name, default)

    @cached_property
    def _layout(self) -> dict[str, Any]:
        # The stock file is known without running it, which would load most of nbgrader.
        stock = [_code(TEMPLATES / "nbgrader_config.py.txt")]
        if list(map(_code, config_files(self.root))) == stock:
            return {"root": str(self.root), "source_directory": "assignments"}
        return dict(self.config.CourseDirectory)

    def step_dir(self, step: str, student_id: str, name: str) -> Path:
        """Return the folder of one nbgrader step, such as "submitted", as nbgrader lays it out."""
        structure = self._layout.get(
            "directory_structure", "{nbgrader_step}/{student_id}/{assignment_id}"
        )
        return Path(self._layout["root"]) / structure.format(
            nbgrader_step=self._layout.get(f"{step}_directory", step),
            student_id=student_id,
            assignment_id=name,
        )

    def source_dir(self, name: str) -> Path:
        """The instructor's version of an assignment."""
        return self.step_dir("source", ".", name)

    def release_dir(self, name: str) -> Path:
        """The version that students get."""
        return self.step_dir("release", ".", name)

    def submitted_dir(self, student_id: str, name: str) -> Path:
        """The attempt that is graded."""
        return self.step_dir("submitted", student_id, name)

    def autograded_dir(self, student_id: str, name: str) -> Path:
        """The graded notebooks, which formgrader shows."""
        return self.step_dir("autograded", student_id, name)

    def feedback_dir(self, student_id: str, name: str) -> Path:
        """The student's feedback pages."""
        return self.step_dir("feedback", student_id, name)

    @property
    def reports_dir(self) -> Path:
        """The class reports."""
        return self.root / "reports"

    @property
    def records_dir(self) -> Path:
        """Our own versioned data, for which nbgrader has no place."""
        return self.root / "records"

    @property
    def settings_path(self) -> Path:
        """Where course.toml is, or would be."""
        return self.root / "course.toml"

    @property
    def course_id(self) -> str:
        """The course's id in the gradebook."""
        return self._layout.get("course_id") or "default_course"

    @property
    def db_url(self) -> str:
        """The gradebook's SQLAlchemy address."""
        url = (
            self._layout.get("db_url") or f"sqlite:///{Path(self._layout['root'], 'gradebook.db')}"
        )
        file = url.removeprefix("sqlite:///")
        return url if file == url else f"sqlite:///{self.root / file}"

    def assignments(self) -> list[str]:
        """Return the names of the assignments that have a source notebook."""
        return [
            name
            for name in _fillers(self.source_dir("\0"))
            if any(self.source_dir(name).glob("*.ipynb"))
        ]

    def assignment(self, name: str) -> str:
        """Return the assignment's name, also when given its folder; or say which there are."""
        names = self.assignments()
        for stray in self.settings.assignments.keys() - names:
            _log.warning(
                f"[assignments.{stray}] in course.toml names no assignment, so it is unused."
            )
        if Path(name).name in names:
            return Path(name).name
        close = difflib.get_close_matches(name.lower(), names, 1)
        hint = f"Did you mean {close[0]}? " if close else ""
        if Path(name).suffix.lower() in (".zip", ".csv", ".xlsx"):
            hint = "The assignment's name comes before the file. "
        known = f"The course has: {', '.join(names)}." if names else "The course has none yet."
        raise UserError(f'There is no assignment "{name}". {hint}{known}')

    def submitters(self, name: str) -> list[str]:
        """Return the ids that have a submitted folder for this assignment."""
        return _fillers(self.submitted_dir("\0", name))

    def submitted_at(self, student_id: str, name: str) -> datetime | None:
        """Return the time in the submission's timestamp.txt, in UTC, or None if it has none."""
        path = self.submitted_dir(student_id, name) / "timestamp.txt"
        try:
            text = path.read_text(encoding="utf-8-sig").strip()
            return parse_timestamp(text) if text else None
        except FileNotFoundError:
            return None
        except (ValueError, OverflowError):
            raise UserError(f"{path} should hold a time like 2026-03-09 21:51:00 UTC.") from None

    def deadlines(self, name: str) -> Deadlines:
        """Return the assignment's due date and late policy, with its extensions resolved."""
        settings = self.settings.assignment(name)
        roster = self.roster() if settings.extensions else Roster()
        extended: dict[str, datetime] = {}
        for who, until in settings.extensions.items():
            student = roster.find(who)
            if student is None or student.id in extended:
                fault = f"{student} has two" if student else "nobody in the roster has that id"
                raise UserError(
                    f'{self.settings_path} gives "{who}" an extension for {name}, but {fault}. '
                    "Correct or remove that line."
                )
            if isinstance(until, timedelta):
                assert settings.due is not None  # checked when the file was read
                until = settings.due + until
            # A deadline moved for the whole class must not leave an extension behind it.
            extended[student.id] = max(until, settings.due or until)
        return Deadlines(settings.due, settings.late, extended)

    @contextmanager
    def database(self) -> Iterator["Connection"]:
        """Yield one transaction on the gradebook's tables. Hold :meth:`lock` to write."""
        from autograder._course import database

        self.ensure_gradebook()
        with database.connect(self.db_url) as connection:
            yield connection

    @contextmanager
    def gradebook(self) -> Iterator["Gradebook"]:
        """Open nbgrader's own Gradebook, which is slow to load. Hold :meth:`lock` to write."""
        from nbgrader.api import Gradebook

        self.ensure_gradebook()
        with Gradebook(self.db_url, self.course_id) as book:
            yield book

    def ensure_gradebook(self) -> None:
        """Make an empty gradebook if there is none."""
        from autograder._course import database

        if not database.exists(self.db_url):
            with self.lock():
                if not database.exists(self.db_url):
                    database.create(self.db_url, self.course_id)

    def roster(self) -> Roster:
        """Return the gradebook's students, each with the identifiers that imports have given."""
        from autograder._course import database

        if not database.exists(self.db_url):
            return Roster()
        record = read_record(self.records_dir / "roster.json", version=ROSTER_FORMAT) or {}
        with database.connect(self.db_url) as connection:
            rows = connection.execute(database.STUDENTS.select()).all()
        students = []
        for student_id, first, last, email in rows:
            stored = record.get("students", {}).get(student_id, {})
            identifiers = stored.get("identifiers", {}) | ({"email": email} if email else {})
            former = tuple(stored.get("former", ()))
            students.append(Student(student_id, first or "", last or "", identifiers, former))
        return Roster(students)

    @contextmanager
    def lock(self) -> Iterator[None]:
        """Be the course's only writer, waiting for any other. It may be nested.

        The system frees the lock when its process ends, so a killed run leaves none behind.
        """
        from filelock import FileLock, Timeout

        self.records_dir.mkdir(exist_ok=True)
        lock = FileLock(self.records_dir / "lock", is_singleton=True)
        try:
            lock.acquire(timeout=1)
        except Timeout:
            _log.warning("Another autograder command is changing this course. Waiting for it.")
            lock.acquire()
        try:
            yield
        finally:
            lock.release()


def _is_nbgrader_course(folder: Path) -> bool:
    if config_files(folder) or (folder / "gradebook.db").is_file():
        return True
    return any((folder / "source").glob("*/*.ipynb"))


def _code(path: Path) -> list[bytes]:
    lines = (line.rstrip() for line in path.read_bytes().splitlines())
    return [line for line in lines if line and not line.startswith(b"#")]


def _fillers(pattern: Path) -> list[str]:
    """Return the names that make an existing folder when put for the NUL in the path."""
    index = next(i for i, part in enumerate(pattern.parts) if "\0" in part)
    parent, rest = Path(*pattern.parts[:index]), pattern.parts[index + 1 :]
    before, _, after = pattern.parts[index].partition("\0")
    return sorted(
        child.name.removeprefix(before).removesuffix(after)
        for child in (parent.iterdir() if parent.is_dir() else ())
        if child.name.startswith(before)
        and child.name.endswith(after)
        and not child.name.startswith(".")
        and child.joinpath(*rest).is_dir()
    )
