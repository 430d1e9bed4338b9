"""Keep out the students whom the instructor has removed with ``nbgrader db student remove``."""

from __future__ import annotations

import logging
from collections.abc import Collection

from autograder._course import Course
from autograder._storage.store import Store
from autograder._submission.files import content_hash, submitted_files

_log = logging.getLogger("autograder")


def removed_students(
    course: Course, name: str, records: Store, enrolled: Collection[str], *, force: bool
) -> set[str]:
    """Return who was marked once, is not in the gradebook, and is to stay out of it.

    As in nbgrader, work that is graded anew enrols its student again. So does all the work that is
    there when the gradebook has none of the class, having been started afresh.
    """
    marked = records.ids()
    afresh = len(marked) > 1 and marked.isdisjoint(enrolled)
    gone, kept, back = [], [], []
    for student_id in sorted(marked - set(enrolled)):
        if not ((record := records.get(student_id)) and record.cells):
            continue
        graded = course.autograded_dir(student_id, name).is_dir()
        if not (files := submitted_files(course, student_id, name)):
            gone.append(student_id)
        elif graded and not (afresh or force) and record.files == content_hash(files):
            kept.append(student_id)
        else:
            back.append(student_id)
    if gone and afresh:
        _log.warning(
            f"Not in the gradebook, though their marks are stored: {', '.join(gone)}. To have "
            "those back, enrol them and grade again."
        )
    if kept:
        _log.warning(
            f"Removed from the gradebook, and so left out: {', '.join(kept)}. Delete their "
            "submitted folders, or enrol them and grade again."
        )
    if back and not afresh:
        _log.warning(
            f"Removed from the gradebook, and enrolled again: {', '.join(back)}. To keep them "
            "out, delete their submitted folders and remove them once more."
        )
    return {*gone, *kept}
