"""Run nbgrader's own converter, which makes the students' copy and records its cells."""

import copy
import logging
import os
import re
from pathlib import Path

from nbgrader.converters import GenerateAssignment
from nbgrader.converters.base import NbGraderException
from nbgrader.coursedir import CourseDirectory

from autograder._authoring.leaks import is_withheld
from autograder._authoring.release_steps import with_key_step
from autograder._course import Course
from autograder._course.configuration import importable
from autograder._course.files import MAKE_ROOM, NO_ROOM
from autograder._errors import UserError
from autograder._keyed.numbers import ReleasedNumbers

_FRAMES = re.compile(r"(?s:.*)^Traceback \(most recent call last\):\n(?: .*\n)*", re.MULTILINE)


class _Generate(GenerateAssignment):
    at_work_on = ""

    def init_notebooks(self) -> None:
        # nbgrader finds them by a glob, which fails for a name or a folder such as "hw [1]".
        folder = self._format_source(self.coursedir.assignment_id, self.coursedir.student_id)
        self.assignments = {
            folder: [f"{folder}{os.sep}{p.name}" for p in Path(folder).glob("*.ipynb")]
        }

    def convert_single_notebook(self, notebook_filename: str) -> None:
        self.at_work_on = f"{Path(notebook_filename).name} of "
        super().convert_single_notebook(notebook_filename)


class _Causes(logging.Handler):
    """Keeps the cause of a failure, which nbgrader only logs."""

    def __init__(self) -> None:
        super().__init__(logging.ERROR)
        self.causes: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        text = record.getMessage()
        if text.startswith("Traceback"):
            self.causes.append(" ".join(_FRAMES.sub("", text, count=1).split()))


def generate(
    course: Course, name: str, staging: Path, numbers: ReleasedNumbers | None, *, trial_db: str = ""
) -> Path:
    """Make the copy below ``staging``, and return its folder.

    A trial records the cells in the gradebook ``trial_db``, and calls none of the course's hooks.
    """
    config = copy.deepcopy(course.config)
    config.CourseDirectory.update(
        assignment_id=name, db_url=trial_db or course.db_url, release_directory=str(staging / "new")
    )
    if trial_db:
        for section in (config.GenerateAssignment, config.BaseConverter):
            section.pop("pre_convert_hook", None)
            section.pop("post_convert_hook", None)
        config.GenerateAssignment.create_assignment = True
    if numbers:
        config.ClearKeyedSolutions.update(
            sheet=numbers.sheet.pack(course.settings.decimal_mark),
            book_url=course.settings.book_url,
        )
    log, causes = logging.Logger("nbgrader"), _Causes()
    log.addHandler(causes)
    with importable(course.root):
        converter = _Generate(CourseDirectory(config=config), config=config, log=log, force=True)
        converter.preprocessors = with_key_step(converter.preprocessors)
        try:
            converter.start()
        except NbGraderException as error:
            cause = causes.causes[0] if causes.causes else str(error)
            raise UserError(_refusal(name, converter.at_work_on, cause)) from error
    made = Path(converter._format_dest(name, "."))
    if numbers:
        remove_withheld(made, course.source_dir(name))
    return made


def _refusal(name: str, notebook: str, cause: str) -> str:
    if "submissions associated with it" in cause:
        return (
            f"{name} has been graded, so its cells can be edited but not added or removed. "
            "Restore them. To drop a problem, give it 0 points; then sync, release, grade. "
            "To add one, put it in a new assignment."
        )
    if any(f"[Errno {number}]" in cause for number in NO_ROOM) or "disk is full" in cause:
        return f"{name} was not released. {MAKE_ROOM}"
    return f"nbgrader could not release {notebook}{name}: {cause}"


def remove_withheld(folder: Path, source_folder: Path) -> None:
    """Take the key and the problems' files out of a keyed assignment's copy."""
    for path in sorted(folder.rglob("*"), reverse=True):
        if is_withheld(source_folder, path.relative_to(folder)):
            path.rmdir() if path.is_dir() else path.unlink()
