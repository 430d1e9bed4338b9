"""Name the nbgrader settings that bear on autograding, are set, and have no effect here.

A setting is named unless it is known to be honoured or idle, so a later nbgrader's is named too.
"""

from __future__ import annotations

import logging
from collections.abc import Iterator, Mapping
from typing import Any

from traitlets.config.loader import LazyConfigValue

from autograder._course import Course
from autograder._course.configuration import OWNERS

_CLASSES = """
AutogradeApp Autograde BaseConverter CourseDirectory NbGraderPreprocessor Preprocessor
NbConvertBase ClearOutput ClearOutputPreprocessor DeduplicateIds OverwriteKernelspec
OverwriteCells CheckCellMetadata Execute ExecutePreprocessor NotebookClient IgnorePattern
ClearMetadataPreprocessor LimitOutput SaveAutoGrades AssignLatePenalties LateSubmissionPlugin
Exporter NotebookExporter FilesWriter WriterBase KernelManager AsyncKernelManager
KernelSpecManager ConnectionFileMixin KernelProvisionerFactory
"""
SECTIONS = frozenset(_CLASSES.split())
"""The classes that ``nbgrader autograde`` configures."""
_LAYOUT = (
    "root db_url course_id directory_structure ignore student_id_exclude source_directory "
    "release_directory submitted_directory autograded_directory feedback_directory "
    "solution_directory"
)
_RUN = "timeout kernel_name extra_arguments"
_HONOURED = {
    # The last three are for the exchange, and autograde does not read them either.
    "CourseDirectory": f"{_LAYOUT} include max_file_size max_dir_size",
    "Autograde": "create_student exclude_overwriting",
    **dict.fromkeys(("Execute", "ExecutePreprocessor", "NotebookClient"), _RUN),
    "IgnorePattern": "enabled pattern",
    "AssignLatePenalties": "plugin_class enabled",
    "LateSubmissionPlugin": "penalty_method",
}
# What this grader does in any case.
_AS_HERE: dict[str, Any] = {
    "enabled": True,
    "allow_errors": True,
    "interrupt_on_timeout": True,
    "add_missing_cells": True,
    "execute_retries": 0,
    "force": False,
    "groupshared": False,
    "max_lines": 1000,
    "permissions": 644,
    "exporter_class": "autograder._losses.autograde.WatchedGrading",
    "student_id": "*",
    "notebook_id": "*",
    "assignment_id": "",
}
_LATE = ("AssignLatePenalties", "LateSubmissionPlugin")


def unhonoured(course: Course, name: str) -> list[str]:
    """Return the settings' names, as they are written in a configuration."""
    own_deadline = course.settings.assignment(name).due is not None
    return sorted(_names(course.config, "", own_deadline))


def warn_of_unhonoured(course: Course, name: str) -> None:
    """Tell the instructor of them, if there are any."""
    if names := unhonoured(course, name):
        logging.getLogger("autograder").warning(
            f"nbgrader's configuration sets {', '.join(names)}, which this grader does not honour."
        )


def _names(config: Mapping[str, Any], prefix: str, own_deadline: bool) -> Iterator[str]:
    for section, values in config.items():
        if not isinstance(values, Mapping) or not section[0].isupper():
            continue
        if section in OWNERS and not section.startswith("Generate"):
            yield from _names(values, f"{prefix}{section}.", own_deadline)
        if section not in SECTIONS:
            continue
        taken = _HONOURED.get(section, "").split()
        if (own_deadline and section in _LATE) or (
            prefix and section in ("CourseDirectory", *_LATE)
        ):
            taken = []
        for trait, value in values.items():
            untouched = isinstance(value, LazyConfigValue) and not value.to_dict()  # only looked at
            idle = trait[0].isupper() or trait.startswith("log") or untouched
            if not (idle or trait in taken or (trait in _AS_HERE and value == _AS_HERE[trait])):
                yield f"{prefix}{section}.{trait}"
