"""What stock nbgrader loads from our configuration, in place of its own steps."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from nbconvert.exporters import NotebookExporter
from nbgrader.converters import NbGraderException
from nbgrader.preprocessors import NbGraderPreprocessor

from autograder._course import Course
from autograder._errors import UserError
from autograder._grading.autograded import INSTRUCTOR_ONLY
from autograder._grading.grade import Options, grade
from autograder._grading.model_check import ModelLosesMarks
from autograder._marks import StudentMarks


class IsolatedGrading(NotebookExporter):
    """Hands each student of ``nbgrader autograde`` to our grader.

    It is an exporter and not a preprocessor so that nbformat, which refuses files that we can
    repair, never reads the student's notebook.
    """

    _last: tuple[str, StudentMarks] | None = None
    _refusals: dict[str, str] = {}  # noqa: RUF012 (replaced, never changed)

    def from_filename(
        self, filename: str, resources: Any = None, **kwargs: Any
    ) -> tuple[Any, dict[str, Any]]:
        names = resources["nbgrader"]
        name, student_id = names["assignment"], names["student"]
        course = Course.open()  # nbgrader works from the course's root
        # nbgrader asks twice for each notebook; the whole submission is graded at the first call.
        if self._last is None or (self._last[0], self._last[1].student_id) != (name, student_id):
            self._last = name, self._grade(course, name, student_id)
        student = self._last[1]
        if student.score is None:
            raise NbGraderException(f"{student_id}: {student.state}: {student.reason}")
        path = course.autograded_dir(student_id, name) / Path(filename).name
        return path.read_text(encoding="utf-8"), resources | {"output_extension": ".ipynb"}

    def _grade(self, course: Course, name: str, student_id: str) -> StudentMarks:
        if name in self._refusals:
            raise NbGraderException(self._refusals[name])
        options = Options(force=True, jobs=1, students=[student_id])
        try:
            student = grade(course, name, options).marks.students[student_id]
        except UserError as error:
            if isinstance(error, ModelLosesMarks):  # and would again for each student
                self._refusals = self._refusals | {name: str(error)}
            raise NbGraderException(str(error)) from None
        for note in (*student.flags, *student.incidents, *student.repairs):
            self.log.warning("%s: %s", student_id, note)
        return student


class HideInstructorNotes(NbGraderPreprocessor):
    """Keeps reference values and flags out of ``nbgrader generate_feedback``."""

    def preprocess_cell(self, cell: Any, resources: Any, index: int) -> tuple[Any, Any]:
        if "outputs" in cell:
            cell.outputs = [o for o in cell.outputs if INSTRUCTOR_ONLY not in o.get("metadata", {})]
        return cell, resources
