"""The same look at the records, for ``nbgrader autograde``."""

from typing import Any

from nbgrader.converters import NbGraderException

from autograder._course import Course
from autograder._grading.autograde_steps import IsolatedGrading
from autograder._losses import find_losses


class WatchedGrading(IsolatedGrading):
    """Grades no student while a record is lost."""

    _looked = False

    def from_filename(
        self, filename: str, resources: Any = None, **kwargs: Any
    ) -> tuple[Any, dict[str, Any]]:
        for loss in () if self._looked else find_losses(Course.open()):
            ours = loss.assignment in (None, resources["nbgrader"]["assignment"])
            if ours and not loss.warning and "grade" not in loss.allows:
                raise NbGraderException(str(loss))
        self._looked = True
        return super().from_filename(filename, resources, **kwargs)
