"""What student code must never read, whatever a setting, a notebook or a link asks for."""

from __future__ import annotations

import os
import re
from functools import cached_property
from pathlib import Path

from autograder._course.bundle import ORIGINALS
from autograder._course.course import Course

SECRET_NAME = re.compile(r"TOKEN|SECRET|PASSW|CREDENTIAL|API_?KEY|PRIVATE_KEY|ACCESS_KEY", re.I)
"""Finds the variables that are never passed on."""
_STEPS = {
    "submitted": "students' work",
    "autograded": "students' work",
    "feedback": "students' feedback",
    "solution": "solutions",
}
_SIGNS = {
    "gradebook.db": "a gradebook",
    "course.toml": "a course's settings",
    "nbgrader_config.py": "a course's settings",
    "key.py": "a key",
}
_IN_THE_HOME = ".ssh .gnupg .aws .config .jupyter .netrc .local/share/jupyter .local/share/keyrings"
_OF_THE_SYSTEM = ("/proc", "/sys", "/dev", "/run", "/etc/shadow", "/etc/ssh", "/etc/ssl/private")


class Privacy:
    """The private places of a course and of its machine."""

    def __init__(self, course: Course) -> None:
        self._course = course

    @cached_property
    def _teaching(self) -> list[Path]:
        return [self._course.step_dir(step, ".", ".").resolve() for step in ("source", "release")]

    @cached_property
    def _of_the_course(self) -> dict[Path, str]:
        course = self._course
        places = {course.step_dir(step, ".", "."): what for step, what in _STEPS.items()}
        places |= {course.records_dir: "the course's records", course.reports_dir: "class reports"}
        places[(course.root / ORIGINALS).parent] = "earlier copies of the keys"
        if course.db_url.startswith("sqlite:///"):
            places[Path(course.db_url.removeprefix("sqlite:///"))] = "the gradebook"
        return {path.resolve(): what for path, what in places.items()}

    @cached_property
    def _places(self) -> dict[Path, str]:
        course, home = self._course, Path(os.path.expanduser("~"))  # noqa: PTH111
        exchange = course.setting("Exchange", "root", "/usr/local/share/nbgrader/exchange")
        places = {course.root / exchange: "students' work", course.root / ".git": "its history"}
        places |= {home / name: "your own settings" for name in _IN_THE_HOME.split()}
        places |= {Path(name): "the system's own files" for name in _OF_THE_SYSTEM}
        return {path.resolve(): what for path, what in places.items()} | self._of_the_course

    def hidden(self) -> list[Path]:
        """Return what to hide even where it lies among Python's or the system's files."""
        places = (self._course.root, *self._teaching, *self._places)
        system = [Path(name).resolve() for name in _OF_THE_SYSTEM]
        return [path for path in places if path not in system and os.path.exists(path)]  # noqa: PTH110

    def refusal(self, path: Path, *, search: bool = True, notebooks: bool = True) -> str:
        """Return why a file or folder may not be read, or nothing if it may.

        ``search`` also looks through a folder for other courses. Without ``notebooks``, any
        notebook is taken for a solution.
        """
        path = path.resolve()
        for place, what in self._places.items():
            annexed = place.name == ".git" and path.is_relative_to(place / "annex/objects")
            if path.is_relative_to(place) and not annexed:
                return f"it is among {what}" if path != place else f"it holds {what}"
        if self._course.root.is_relative_to(path):
            return "it holds the course, with its solutions, gradebook and students' work"
        for place, what in self._places.items():
            if place.is_relative_to(path):
                return f"it holds {what}"
        if any(folder.is_relative_to(path) for folder in self._teaching):
            return "it holds the assignments"
        if path.name in _SIGNS:
            return f"it is {_SIGNS[path.name]}"
        for folder in path.parents:
            if (folder / "key.py").is_file() and any(folder.glob("*.ipynb")):
                return "it lies beside a key"
            graded = (folder / "gradebook.db").is_file()
            if graded and (step := _STEPS.get(path.relative_to(folder).parts[0])):
                return f"it is among {step} in another course"
        teaching = not notebooks or any(path.is_relative_to(folder) for folder in self._teaching)
        if teaching and path.suffix == ".ipynb":
            return "it is a notebook, which may hold solutions"
        for parent, _, names in os.walk(path) if search else ():
            for name in names:
                if name in _SIGNS or (teaching and name.endswith(".ipynb")):
                    found = Path(parent, name).relative_to(path)
                    return f"it holds {_SIGNS.get(name, 'solutions')}, {found}"
        return ""
