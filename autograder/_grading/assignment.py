"""Everything about an assignment that is the same for each student, loaded once for a run."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from autograder._course import Course
from autograder._errors import UserError
from autograder._grading import mentions
from autograder._grading.access import Access, find_access
from autograder._grading.kernels import UnusableKernel, find_kernel
from autograder._grading.recover_numbers import restore_record
from autograder._grading.whose_numbers import find_numbers_seen
from autograder._keyed import Keyed, Probe, is_keyed
from autograder._keyed.releases import Seen, as_seen, last_sheet
from autograder._running.job import OUR_KERNEL, Kernel
from autograder._storage.gradebook import Gradebook, Layout
from autograder._submission.catalogue import Catalogue
from autograder._submission.files import executables, ignored, list_files
from autograder._submission.master import (
    Markers,
    Master,
    course_notebooks,
    load_master,
    read_if_possible,
)
from autograder._submission.matching import Matcher

_PLAIN_RULES = 2  # raised when plain tests are scored in another way, so that they are run again


class NotPython(UserError):
    """The notebook is in a language that this grader does not run."""


@dataclass(frozen=True)
class Assignment:
    """An assignment ready to grade. ``keyed`` is None for plain nbgrader tests.

    ``masters`` are in the order in which they run. ``files`` replace the student's, and those that
    are ``editable`` do not. ``code`` is all that the instructor wrote, solutions aside.
    """

    course: Course
    layout: Layout
    masters: dict[str, Master]
    files: dict[str, bytes]
    keyed: Keyed | None
    executable: set[str]
    editable: set[str]
    code: str
    access: Access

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
        return Catalogue(course_notebooks(self.course, self.name) | own)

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
        more = [*sorted(self.executable), *self.access.fingerprint]
        if self.keyed is None:
            more += [_PLAIN_RULES, self.ignored_stderr]
        given = json.dumps([cells, files, asked, *more], sort_keys=True)
        return hashlib.sha256(given.encode()).hexdigest()

    @cached_property
    def ignored_stderr(self) -> str:
        """The pattern of the text that a test may write to stderr."""
        enabled = self.course.setting("IgnorePattern", "enabled", False)
        pattern = self.course.setting("IgnorePattern", "pattern", "") if enabled else ""
        try:
            return str(re.compile(pattern).pattern)
        except (re.error, TypeError) as error:
            raise UserError(
                f"IgnorePattern.pattern is not a regular expression: {error}."
            ) from None

    @cached_property
    def lines(self) -> set[str]:
        """The lines of ``code``."""
        return {line.strip() for line in self.code.splitlines()}

    def replaces(self, file: str) -> bool:
        """Say whether the instructor's file stands in place of a student's of this name."""
        return file in self.files or any(file.startswith(f"{at}/") for at in self.access.linked)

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
        """Return the student's numbers. The model solution has the class's."""
        return (self.keyed.seen.get(student_id) if self.keyed else None) or self._class_numbers

    @cached_property
    def _class_numbers(self) -> Seen:
        sources = (slot.source for master in self.masters.values() for slot in master.slots)
        return as_seen(self.keyed.sheet, last_sheet(sources)) if self.keyed else Seen()

    def setup_for(self, student_id: str) -> str:
        """Return ``setup``, with the student's numbers if they are not those of its cells."""
        return self.setup + self.seen_by(student_id).tag


def load_assignment(course: Course, name: str, book: Gradebook) -> Assignment:
    """Return the assignment, or say why it cannot be graded."""
    layout = book.layout(name)
    if layout is None:
        ours = course.settings_path.is_file()
        release = "autograder release" if ours else "nbgrader generate_assignment"
        raise UserError(
            f'"{name}" is not in the gradebook. Release it first, with: {release} {name}'
        )
    keyed = None
    if is_keyed(course, name):
        restore_record(course, name)
        keyed = Keyed(course, name)
    points = {cell: value for nb in layout.notebooks for cell, value in nb.points.items()}
    if keyed and (differ := [c for c, value in keyed.maxima.items() if points.get(c) != value]):
        raise UserError(
            f"The key of {name} gives other points for {', '.join(differ)} than the gradebook has. "
            f"Record them with: autograder sync {name}, then autograder release {name}"
        )
    return assemble(course, layout, course.release_dir(name), keyed)


def assemble(course: Course, layout: Layout, release: Path, keyed: Keyed | None) -> Assignment:
    """Return the assignment that was released to a folder."""
    name, source, markers = layout.name, course.source_dir(layout.name), Markers.of(course)
    in_order = sorted(layout.notebooks, key=lambda notebook: f"{notebook.name}.ipynb")
    masters = {nb.name: load_master(nb, release, source, markers) for nb in in_order}
    kernels = _kernels(course, masters.values(), keyed=keyed is not None)
    # Beside a key there may be other solutions, so students' code gets only what they got.
    folder = release if keyed else source
    found = list_files(folder, [*ignored(course), "*.ipynb"], links=True)
    theirs = course.setting("Autograde", "exclude_overwriting", {}).get(name, ())
    editable = {Path(file).as_posix() for file in theirs}
    contents = {file: path.read_bytes() for file, path in found.items()}
    cells = (slot.source for m in masters.values() for slot in m.slots if slot.kind == "code")
    code = "\n".join([*cells, *mentions.scripts(contents)])
    models = () if keyed else (read_if_possible(source / f"{stem}.ipynb") for stem in masters)
    solutions = (c.source for model in models if model for c in model.cells if c.kind == "code")
    access = find_access(course, name, kernels, "\n".join([code, *solutions]), folder)
    files = {file: data for file, data in contents.items() if file not in editable}
    executable = executables(found) - editable
    return Assignment(course, layout, masters, files, keyed, executable, editable, code, access)


def _kernels(course: Course, masters: Iterable[Master], *, keyed: bool) -> dict[str, Kernel]:
    found: dict[str, Kernel] = {}
    kernels = {}
    for master in masters:
        language = str(master.kernelspec.get("language") or "python")
        if not language.lower().startswith("python"):
            raise NotPython(
                f"{master.name}.ipynb is a notebook in {language}, and this grader runs only "
                "Python. Grade it with nbgrader autograde; feedback and export here will then work."
            )
        name = course.setting("Execute", "kernel_name", "") or master.kernelspec.get("name", "")
        if name not in found:
            found[name] = OUR_KERNEL
            # A key's answers are read by our own code, so another Python is no use to it.
            with suppress(*[UnusableKernel] * keyed):
                kernel = find_kernel(name, course.setting("Execute", "extra_arguments", []))
                found[name] = OUR_KERNEL if keyed and kernel.executable else kernel
        kernels[master.name] = found[name]
    return kernels
