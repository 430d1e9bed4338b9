"""Everything about an assignment that is the same for each student, loaded once for a run."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from autograder._course import Course
from autograder._errors import UserError
from autograder._grading.recover_numbers import restore_record
from autograder._grading.whose_numbers import find_numbers_seen
from autograder._keyed import Keyed, Probe, is_keyed
from autograder._keyed.releases import Seen
from autograder._storage.gradebook import Gradebook, Layout
from autograder._submission.catalogue import Catalogue
from autograder._submission.files import ignored, list_files
from autograder._submission.master import Master, course_notebooks, load_master
from autograder._submission.matching import Matcher


@dataclass(frozen=True)
class Assignment:
    """An assignment ready to grade. ``keyed`` is None for plain nbgrader tests."""

    course: Course
    layout: Layout
    masters: dict[str, Master]
    files: dict[str, bytes]
    keyed: Keyed | None

    @property
    def name(self) -> str:
        return self.layout.name

    @property
    def probes(self) -> tuple[Probe, ...]:
        return self.keyed.probes if self.keyed else ()

    @property
    def checks(self) -> Collection[str]:
        """The ids of the cells that the key marks."""
        return self.keyed.maxima if self.keyed else ()

    @cached_property
    def matchers(self) -> dict[str, Matcher]:
        return {name: Matcher(master) for name, master in self.masters.items()}

    @cached_property
    def catalogue(self) -> Catalogue[tuple[str, str]]:
        """All the course's notebooks, so that last week's homework is known for what it is."""
        own = {(self.name, name): master.as_released() for name, master in self.masters.items()}
        return Catalogue(course_notebooks(self.course) | own)

    @cached_property
    def setup(self) -> str:
        """A digest of what the instructor gives a run. Prose and the key are no part of it."""
        cells = [
            [name, slot.grade_id, slot.kind == "code" and slot.source, slot.points]
            for name, master in self.masters.items()
            for slot in master.slots
            if slot.grade_id and slot.grade_id not in self.checks
        ]
        files = {name: hashlib.sha256(data).hexdigest() for name, data in self.files.items()}
        asked = [probe.request for probe in self.probes]
        return hashlib.sha256(
            json.dumps([cells, files, asked], sort_keys=True).encode()
        ).hexdigest()

    def with_numbers_seen(self, students: Collection[str]) -> Assignment:
        """Return the assignment ready to mark each student on the numbers in their notebook."""
        if (keyed := self.keyed) is None:
            return self
        problems = list(keyed.problems.values())
        seen, changed = find_numbers_seen(self.course, self.name, problems, students)
        keyed = Keyed(self.course, self.name) if changed else keyed
        keyed.seen = seen
        return replace(self, keyed=keyed)

    def seen_by(self, student_id: str) -> Seen:
        return self.keyed.seen.get(student_id, Seen()) if self.keyed else Seen()

    def setup_for(self, student_id: str) -> str:
        """Return ``setup``, with the student's numbers if they are not those of its cells."""
        return self.setup + self.seen_by(student_id).tag

    @property
    def private_folders(self) -> list[Path]:
        """What student code must not see, wherever the configuration has put it."""
        steps = ("source", "release", "submitted", "autograded", "feedback")
        folders = [self.course.step_dir(step, ".", ".") for step in steps]
        return [self.course.root, *(folder for folder in folders if folder.is_dir())]


def load_assignment(course: Course, name: str, book: Gradebook) -> Assignment:
    """Return the assignment, or say why it cannot be graded."""
    layout = book.layout(name)
    if layout is None:
        ours = course.settings_path.is_file()
        release = "autograder release" if ours else "nbgrader generate_assignment"
        raise UserError(
            f'"{name}" is not in the gradebook. Release it first, with: {release} {name}'
        )
    source, release_dir = course.source_dir(name), course.release_dir(name)
    masters = {nb.name: load_master(nb, release_dir, source) for nb in layout.notebooks}
    for master in masters.values():
        language = str(master.kernelspec.get("language") or "python")
        if not language.lower().startswith("python"):
            raise UserError(
                f"{master.name}.ipynb is a notebook in {language}, and this grader runs only "
                "Python. Grade it with nbgrader autograde; feedback and export here will then work."
            )
    keyed = None
    if is_keyed(course, name):
        restore_record(course, name)
        keyed = Keyed(course, name)
    points = {cell: value for nb in layout.notebooks for cell, value in nb.points.items()}
    if keyed and (differ := [c for c, value in keyed.maxima.items() if points.get(c) != value]):
        raise UserError(
            f"The key of {name} gives other points for {', '.join(differ)} than the gradebook has. "
            f"Record them with: autograder release {name}"
        )
    # Beside a key there may be other solutions, so students' code gets only what they got.
    found = list_files(release_dir if keyed else source, [*ignored(course), "*.ipynb"], links=True)
    theirs = course.config.Autograde.get("exclude_overwriting", {})
    theirs = theirs.get_value({}) if hasattr(theirs, "get_value") else theirs
    editable = {Path(file).as_posix() for file in theirs.get(name, ())}
    files = {file: path.read_bytes() for file, path in found.items() if file not in editable}
    return Assignment(course, layout, masters, files, keyed)
