"""Make stock nbgrader commands work in a course folder. See docs/grading.md.

Classes are named, not imported, so that reading the configuration stays quick.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from traitlets.config import Config

__all__ = ["configure"]


def configure(c: Config) -> None:
    """Set up nbgrader for this course. Call it from nbgrader_config.py with ``get_config()``.

    ``nbgrader autograde`` then runs in isolation and gives the marks of ``autograder grade``.
    Releases hold no key, and feedback holds no reference value.
    """
    from autograder._authoring.release_steps import configure_release
    from autograder._keyed import KEY_FILE
    from autograder._submission.files import IGNORED

    c.CourseDirectory.source_directory = "assignments"
    c.CourseDirectory.ignore = [*IGNORED, KEY_FILE]
    configure_release(c)
    c.Autograde.exporter_class = "autograder._losses.autograde.WatchedGrading"
    c.Autograde.permissions = 644  # a regrade rewrites the verdicts in these notebooks
    c.GenerateFeedback.preprocessors = [
        "autograder._grading.autograde_steps.HideInstructorNotes",
        "nbgrader.preprocessors.GetGrades",
        "nbconvert.preprocessors.CSSHTMLHeaderPreprocessor",
    ]
