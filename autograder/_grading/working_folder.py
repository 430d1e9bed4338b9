"""The folder in which a submission's notebooks run, one after another as in nbgrader."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from autograder._grading import mentions
from autograder._grading.assignment import Assignment
from autograder._running import Job, Step
from autograder._running.job import MIB, FolderChanges
from autograder._running.workspace import MOST_WRITTEN_BYTES
from autograder._submission.files import Submission
from autograder._submission.repair import Placed

_FAILED = "\nraise AssertionError('A hidden test in this cell failed.')"


class WorkingFolder:
    """The student's files under the instructor's, and what the notebooks so far have written."""

    def __init__(
        self,
        assignment: Assignment,
        student_id: str,
        submission: Submission,
        notebooks: Mapping[str, Sequence[Placed]],
    ) -> None:
        self._assignment, self._student_id, self._notebooks = assignment, student_id, notebooks
        self._files = submission.files | assignment.files
        self._executable = (submission.executable - assignment.files.keys()) | assignment.executable
        self._links: dict[str, Path] = {}
        self.notes = list(self._follow(submission.links))
        """For the instructor: what could not be put in the folder."""
        code = [*(cell.source for cells in notebooks.values() for cell in cells), assignment.code]
        # Tests read their own notebook too, as when they forbid a loop.
        if len(notebooks) > 1 or any("ipynb" in text for text in code):
            for name in notebooks:
                self._put_notebook(name, ())

    def _follow(self, links: Mapping[str, Path]) -> Iterator[str]:
        course, name = self._assignment.course, self._assignment.name
        own = course.submitted_dir(self._student_id, name).resolve()
        for link, target in links.items():
            inner = target.relative_to(own).as_posix() if target.is_relative_to(own) else None
            if inner in self._files:
                self._files[link] = self._files[inner]
            elif self._assignment.access.admits(target):
                self._links[link] = target
            else:
                yield (
                    f"{link} is a link to {target} and was left out. If that is shared data, add "
                    "it to readable under [isolation] in course.toml."
                )

    def job(self, name: str, steps: Sequence[Step], *, last: bool) -> Job:
        """Return the job that runs one notebook here."""
        access = self._assignment.access
        return Job(
            f"{self._student_id}/{name}",
            steps,
            dict(self._files),
            executable=sorted(self._executable & self._files.keys()),
            kernel=access.kernels[name],
            keep_files=not last,
            **access.place(self._student_id, self._links),
        )

    def take(self, name: str, written: FolderChanges, failed: Collection[Placed]) -> None:
        """Bring the folder up to date after a notebook, of which some cells ``failed``."""
        for file in written.removed:
            self._files.pop(file, None)
        self._files.update(written.files)
        self._executable = (self._executable - written.files.keys()) | {*written.executable}
        self._put_notebook(name, failed)
        if written.too_large:
            self.notes.append(
                f"{name}.ipynb wrote over {MOST_WRITTEN_BYTES // MIB} MB, so the next notebook "
                f"did not get {', '.join(written.too_large[:3])[:300]}."
            )

    def _put_notebook(self, name: str, failed: Collection[Placed]) -> None:
        """Write a notebook for others to run. Hidden tests are left out, but fail as they did."""
        cells = []
        for cell in self._notebooks[name]:
            source, slot = cell.source, cell.slot
            if slot and slot.has_hidden_part:
                source = slot.released + (_FAILED if cell in failed else "")
            if cell.runs or cell.kind != "code":
                cells.append(_cell(cell, source))
        metadata = {"kernelspec": dict(self._assignment.masters[name].kernelspec)}
        document = {"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 4}
        self._files[f"{name}.ipynb"] = json.dumps(document, indent=1).encode()


def _cell(cell: Placed, source: str) -> dict[str, Any]:
    slot = cell.slot
    metadata = {"nbgrader": slot.role} if slot and slot.grade_id else {}
    code: dict[str, Any] = {"outputs": [], "execution_count": None} if cell.kind == "code" else {}
    return {"cell_type": cell.kind, "metadata": metadata, "source": source.splitlines(True), **code}


def students_code(submission: Submission, notebooks: Mapping[str, Sequence[Placed]]) -> str:
    """Return the code of a submission's notebooks, as they ran, and of its scripts."""
    cells = (cell.source for cells in notebooks.values() for cell in cells if cell.runs)
    return "\n".join([*cells, *mentions.scripts(submission.files)])
