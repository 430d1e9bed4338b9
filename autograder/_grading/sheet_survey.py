"""Read the sheet in each submission, and count who has which release's numbers."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from autograder._course import Course
from autograder._grading import recover_numbers as recover
from autograder._keyed import numbers
from autograder._keyed.releases import (
    kept_sheets,
    packed_sheets,
    same_numbers,
    unpack,
)
from autograder._submission.catalogue import Catalogue
from autograder._submission.files import read_submission, submitted_files
from autograder._submission.master import course_notebooks
from autograder._submission.notebook import MAX_BYTES
from autograder.problems import Problem
from autograder.problems._sheet import Sheet

_FEWEST, _PLENTY = 3, 10  # students who must share numbers, and so many that they always suffice
_ENDS = 80  # characters at either end, by which a damaged sheet is known
_RAW = re.compile(rb"sheet\d+:[A-Za-z0-9+/=]*")
CLASS = ""  # in place of a kept release's file name


@dataclass
class SameNumbers:
    """The students whose notebooks hold the same numbers, which no release here has."""

    sheet: Sheet
    students: list[str] = field(default_factory=list)
    fault: str = ""


class Survey:
    """The sheets in an assignment's submissions, set beside its releases."""

    def __init__(self, course: Course, name: str, problems: Sequence[Problem]) -> None:
        self.course, self.name, self.problems = course, name, problems
        self.texts: dict[str, list[str] | None] = {}
        """Each student's packed sheets, or None if they have no notebook to run."""
        self._distinct: dict[str, str] = {}
        self.load_releases()

    def load_releases(self) -> None:
        present = numbers.read_numbers(self.course, self.name)
        self.known = {CLASS: present.sheet} if present else {}
        self.known |= kept_sheets(self.course, self.name)
        self._release_of: dict[str, str | None] = {}

    @cached_property
    def _catalogue(self) -> Catalogue[tuple[str, str]]:
        return Catalogue(course_notebooks(self.course, self.name))

    def read(self, students: Iterable[str]) -> None:
        for student_id in students:
            if student_id not in self.texts:
                files = submitted_files(self.course, student_id, self.name)
                try:
                    self.texts[student_id] = self._at_a_glance(files) or self._in_full(files)
                except OSError:  # grading will meet it too, and say so
                    self.texts[student_id] = None

    def _at_a_glance(self, files: Mapping[str, Path]) -> list[str]:
        """Spare the usual submission, one notebook with released numbers, from being parsed."""
        notebooks = [path for file, path in files.items() if file.endswith(".ipynb")]
        if len(notebooks) != 1 or notebooks[0].stat().st_size > MAX_BYTES:
            return []
        found = [self._shared(t.decode()) for t in set(_RAW.findall(notebooks[0].read_bytes()))]
        return found if len(found) == 1 and self.release_of(found[0]) is not None else []

    def _in_full(self, files: Mapping[str, Path]) -> list[str] | None:
        found = read_submission(files, self.name, self._stems, self._catalogue).notebooks.values()
        code = [
            cell.source for each in found for cell in each.notebook.cells if cell.kind == "code"
        ]
        texts = list(map(self._shared, packed_sheets(code)))
        # Whether a notebook so unlike ours is this assignment at all is for grading to say.
        if all(each.doubtful for each in found) and not any(map(self._is_ours, texts)):
            return None
        return texts

    @cached_property
    def _stems(self) -> list[str]:
        return [path.stem for path in self.course.source_dir(self.name).glob("*.ipynb")]

    def _is_ours(self, text: str) -> bool:
        return bool((sheet := unpack(text)) and not recover.misfit(sheet, self.problems))

    def _shared(self, text: str) -> str:
        return self._distinct.setdefault(text, text)

    def release_of(self, text: str) -> str | None:
        """Return the release that a whole sheet belongs to."""
        if text not in self._release_of:
            sheet = unpack(text)
            found = (
                file for file, known in self.known.items() if sheet and same_numbers(sheet, known)
            )
            self._release_of[text] = next(found, None)
        return self._release_of[text]

    def sheet_of(self, student_id: str) -> str | None:
        """Return the whole sheet that decides: an unknown one if there is any, else the last."""
        whole = [
            t for t in self.texts[student_id] or () if self.release_of(t) is not None or unpack(t)
        ]
        unknown = [text for text in whole if self.release_of(text) is None]
        return (unknown or whole)[-1] if whole else None

    def remains_of(self, student_id: str) -> str | None:
        """Return the one release of which a damaged sheet has the start or the end."""
        texts = [*self._distinct, *(sheet.pack() for sheet in self.known.values())]
        found = {
            self.release_of(whole)
            for damaged in self.texts[student_id] or ()
            for whole in texts
            if whole[:_ENDS] == damaged[:_ENDS] or whole[-_ENDS:] == damaged[-_ENDS:]
            if unpack(whole)
        }
        return found.pop() if len(found) == 1 else None

    def count(self) -> tuple[dict[str, list[str]], list[SameNumbers]]:
        """Return who has each release, and the other groups, the largest first."""
        holders: dict[str, list[str]] = defaultdict(list)
        by_text: dict[str, SameNumbers] = {}
        groups: list[SameNumbers] = []
        for student_id in self.texts:
            if (text := self.sheet_of(student_id)) is None:
                continue
            if (file := self.release_of(text)) is not None:
                holders[file].append(student_id)
            elif sheet := unpack(text):
                if text not in by_text:
                    same = next((g for g in groups if same_numbers(g.sheet, sheet)), None)
                    by_text[text] = same or SameNumbers(sheet)
                    groups += [] if same else [by_text[text]]
                by_text[text].students.append(student_id)
        return holders, sorted(groups, key=lambda group: -len(group.students))

    @cached_property
    def _enough(self) -> float:
        return min(max(_FEWEST, len(self.course.roster()) / 3), _PLENTY)

    def many(self, students: Collection[str]) -> bool:
        """Whether these are too many to have agreed on numbers of their own."""
        return len(students) >= self._enough
