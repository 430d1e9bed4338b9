"""Find, before anything is run, which numbers each student's notebook showed.

A notebook is marked on numbers that this course released, or that most of the class has. Any other
is held without a mark, since a student could have written it. docs/marking.md has the rules.
"""

from __future__ import annotations

import json
import logging
import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from autograder._course import Course, id_key
from autograder._errors import UserError
from autograder._grading import recover_numbers as recover
from autograder._keyed import Flag, numbers
from autograder._keyed.releases import (
    Seen,
    kept_sheets,
    packed_sheets,
    page_tag,
    same_numbers,
    sheet_tag,
    unpack,
)
from autograder._storage import store
from autograder._submission.catalogue import Catalogue
from autograder._submission.files import read_submission, submitted_files, submitters_of
from autograder._submission.master import course_notebooks
from autograder._submission.notebook import MAX_BYTES
from autograder.problems import Problem
from autograder.problems._sheet import Sheet

_FEWEST, _PLENTY = 3, 10  # students who must share numbers, and so many that they always suffice
_ENDS = 80  # characters at either end, by which a damaged sheet is known
_RAW = re.compile(rb"sheet\d+:[A-Za-z0-9+/=]*")
_CLASS = ""  # in place of a kept release's file name
_log = logging.getLogger("autograder")


@dataclass
class _Group:
    """The students whose notebooks hold the same numbers, which no release here has."""

    sheet: Sheet
    students: list[str] = field(default_factory=list)
    fault: str = ""


class _Survey:
    """The sheets in an assignment's submissions, set beside its releases."""

    def __init__(self, course: Course, name: str, problems: Sequence[Problem]) -> None:
        self.course, self.name, self.problems = course, name, problems
        self.texts: dict[str, list[str] | None] = {}
        """Each student's packed sheets, or None if they have no notebook to run."""
        self._distinct: dict[str, str] = {}
        self.load_releases()

    def load_releases(self) -> None:
        present = numbers.read_numbers(self.course, self.name)
        self.known = {_CLASS: present.sheet} if present else {}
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

    def count(self) -> tuple[dict[str, list[str]], list[_Group]]:
        """Return who has each release, and the other groups, the largest first."""
        holders: dict[str, list[str]] = defaultdict(list)
        by_text: dict[str, _Group] = {}
        groups: list[_Group] = []
        for student_id in self.texts:
            if (text := self.sheet_of(student_id)) is None:
                continue
            if (file := self.release_of(text)) is not None:
                holders[file].append(student_id)
            elif sheet := unpack(text):
                if text not in by_text:
                    same = next((g for g in groups if same_numbers(g.sheet, sheet)), None)
                    by_text[text] = same or _Group(sheet)
                    groups += [] if same else [by_text[text]]
                by_text[text].students.append(student_id)
        return holders, sorted(groups, key=lambda group: -len(group.students))

    @cached_property
    def _enough(self) -> float:
        return min(max(_FEWEST, len(self.course.roster()) / 3), _PLENTY)

    def many(self, students: Collection[str]) -> bool:
        """Whether these are too many to have agreed on numbers of their own."""
        return len(students) >= self._enough


def _recover_from_class(survey: _Survey) -> None:
    """Make the numbers that most of the class has the recorded ones, where that is sound."""
    holders, groups = survey.count()
    everyone = sum(map(len, holders.values())) + sum(len(group.students) for group in groups)
    for_class = not survey.many(holders[_CLASS])
    kept = [_Group(survey.known[file], who) for file, who in holders.items() if file and for_class]
    for group in (*kept, *groups):
        if 2 * len(group.students) <= everyone or not survey.many(group.students):
            continue
        if not _objection(group.sheet, survey.problems):
            course, name, source = survey.course, survey.name, f"{len(group.students)} notebooks"
            recover.withdraw(course, name, group.students)
            had_numbers = _CLASS in survey.known
            recover.adopt(course, name, group.sheet, source, for_class=for_class)
            survey.load_releases()
            after = f" To put them into release/ too: autograder release {name}"
            _log.warning(
                f"{len(group.students)} of the {everyone} notebooks of {name} show numbers other "
                "than this folder's, as when it was released from another folder. Those numbers "
                "were taken from the notebooks, and the students are marked on what they saw."
                + after
                * (had_numbers and for_class)
            )


def _objection(sheet: Sheet, problems: Sequence[Problem]) -> str:
    """Say why the sheet should not be taken for a release of this key, or return ``""``."""
    if fault := recover.misfit(sheet, problems):
        return fault
    if extra := sheet.pages.keys() - {problem.name for problem in problems}:
        return f"it has a problem that the key lacks ({min(extra)[:40]})"
    if parts := recover.other_questions(sheet, problems):
        return f"it does not ask for {', '.join(parts[:5])} as the key does"
    for name, page in sheet.pages.items():
        if page.givens and len(set(zip(*page.columns, strict=True))) < page.count:
            return f"it repeats the numbers of '{name}', which no release does"
    return recover.unsolvable(sheet, problems)


def numbers_before_release(course: Course, name: str) -> None:
    """Keep a first release in this folder from drawing numbers that the class never saw."""
    recover.restore_record(course, name)
    if numbers.read_numbers(course, name) or not (students := submitters_of(course, name)):
        return
    survey = _Survey(course, name, numbers.read_key(course, name))
    survey.read(students)
    _recover_from_class(survey)
    if _CLASS not in survey.known and (groups := survey.count()[1]):
        raise UserError(
            f"{name} was not released. Work has been handed in for it, and "
            f"{_why_unknown(survey, groups[0])}. If that work is from another class, move it "
            "out of submitted/."
        )


def accept_numbers(course: Course, name: str, path: Path | None, students: Sequence[str]) -> str:
    """Do as the instructor says with numbers that were held back, and say what was done."""
    problems, sheet = numbers.read_key(course, name), None
    recover.restore_record(course, name)
    if path is not None:
        path.stat()
        if (sheet := recover.notebook_sheet(path)) is None:
            raise UserError(f"{path} is not a notebook with numbers. Give the one you handed out.")
        if fault := recover.misfit(sheet, problems) or recover.unsolvable(sheet, problems):
            raise UserError(
                f"The key of {name} cannot mark the numbers in {path}: {fault}. Bring back "
                f"{course.source_dir(name)} as it was when that notebook was released."
            )
        survey = _Survey(course, name, problems)
        survey.read(submitters_of(course, name))
        sheets = (unpack(text) for text in map(survey.sheet_of, survey.texts) if text)
        theirs = sum(1 for other in sheets if other and same_numbers(other, sheet))
        for_class = not students and theirs >= len(survey.count()[0][_CLASS])
        recover.adopt(course, name, sheet, path.name, for_class=for_class)
    if students:
        recover.choose(course, name, students, sheet)
        which = f"the numbers in {path}" if path else "the class's numbers"
        return f"If they would be held, {', '.join(students)} will be marked on {which}."
    return f"Notebooks of {name} with the numbers in {path} will be marked on them."


def find_numbers_seen(
    course: Course, name: str, problems: Sequence[Problem], students: Collection[str]
) -> tuple[dict[str, Seen], bool]:
    """Return what each student is marked on, and whether the recorded numbers have changed."""
    survey = _Survey(course, name, problems)
    before = dict(survey.known)
    survey.read(students)
    if len(survey.count()[0][_CLASS]) < len(
        students
    ):  # only then does the rest of the class matter
        survey.read(submitters_of(course, name))
        _recover_from_class(survey)
    choice = _Choice(survey)
    seen = {student_id: choice.on(student_id) for student_id in students}
    return seen | choice.tidied_away(), survey.known != before


class _Choice:
    """Decides for each student, once the class's numbers are settled."""

    def __init__(self, survey: _Survey) -> None:
        self._survey, self._name = survey, survey.name
        self._holders, groups = survey.count()
        self._groups = {student_id: group for group in groups for student_id in group.students}
        self._chosen = recover.read_choices(survey.course, survey.name)
        self._in_gradebook = recover.gradebook_sheet(survey.course, survey.name)
        self._roster = survey.course.roster()
        self._releases: dict[str, Seen] = {}

    def on(self, student_id: str) -> Seen:
        survey, seen = self._survey, self._by_notebook(student_id)
        if seen.held and (file := self._chosen.get(student_id)) in survey.known:
            message = "The notebook's numbers were in doubt. It was marked on those that you chose."
            return replace(self._release(file or _CLASS), flags=(Flag("chosen-numbers", message),))
        return seen

    def _by_notebook(self, student_id: str) -> Seen:
        survey = self._survey
        if survey.texts[student_id] is None:
            return self._release(_CLASS)
        if group := self._groups.get(student_id):
            return Seen(held=_why_unknown(survey, group))
        text = survey.sheet_of(student_id)
        if text is None or (sheet := unpack(text)) is None:
            return self._without_a_sheet(student_id)
        seen = self._release(survey.release_of(text) or _CLASS)
        own = self._roster[student_id].aliases if student_id in self._roster else (student_id,)
        added = _examples(sheet) - _examples(seen.sheet or sheet)
        if not added.isdisjoint(map(id_key, own)):  # which would show numbers of their choosing
            return Seen(held=_why_unknown(survey, _Group(sheet, [student_id])))
        if parts := recover.other_questions(sheet, survey.problems):
            message = (
                f"The notebook is from a release that did not ask for {', '.join(parts[:5])}, or "
                "asked in another unit. It was marked as the key asks today."
            )
            return replace(seen, doubts=(Flag("other-questions", message),))
        return seen

    def _without_a_sheet(self, student_id: str) -> Seen:
        state = "damaged" if self._survey.texts[student_id] else "missing"
        if (file := self._survey.remains_of(student_id)) is not None:
            return self._release(file)
        others = [who for file, who in self._holders.items() if file and who]
        others += [group.students for group in self._groups.values()]
        usual = self._holders[_CLASS]
        if any(self._survey.many(who) or len(who) > len(usual) for who in others):
            return Seen(
                held=f"the numbers in the notebook are {state}, and the class has more than one "
                "set. Ask which notebook the student was given, and run: autograder recover "
                f"{self._name} --student ID --numbers-from NOTEBOOK"
            )
        message = f"The numbers in the notebook are {state}. It was marked on the class's numbers."
        return replace(self._release(_CLASS), doubts=(Flag("no-sheet", message),))

    def _release(self, file: str) -> Seen:
        if file not in self._releases:
            self._releases[file] = self._describe(file)
        return self._releases[file]

    def _describe(self, file: str) -> Seen:
        survey, sheet, flags = self._survey, self._survey.known[file], []
        if file != _CLASS:
            if fault := recover.misfit(sheet, survey.problems):
                return Seen(held=f"the notebook is from the release in {file}, and {_unfit(fault)}")
            sheet = recover.as_the_key_asks(sheet, survey.problems, survey.known[_CLASS])
            if not survey.many(self._holders[file]):
                message = (
                    f"The notebook has the numbers of another release ({file}), and was marked on "
                    "those. Check that this student was given it."
                )
                flags.append(Flag("other-release", message))
        usual = self._in_gradebook is None or same_numbers(sheet, self._in_gradebook)
        if usual:
            return Seen(sheet, flags=tuple(flags))
        return Seen(sheet, sheet.pack(), sheet_tag(sheet), flags=tuple(flags))

    def tidied_away(self) -> dict[str, Seen]:
        """Keep those whose folder is gone on the numbers that their stored answers came from."""
        survey, seen = self._survey, {}
        if len(survey.known) == 1:
            return {}
        tags = {
            file: {(name, page_tag(page)) for name, page in sheet.pages.items()}
            for file, sheet in survey.known.items()
        }
        with store.open_store(survey.course, survey.name) as records:
            for student_id in records.ids() - set(survey.course.submitters(survey.name)):
                if (record := records.get(student_id)) and record.marking:
                    problems = json.loads(record.marking)["problems"]
                    theirs = {(p["grade_id"], p.get("numbers")) for p in problems}
                    file = max(tags, key=lambda file: len(tags[file] & theirs))
                    seen[student_id] = self._release(file)
        return seen


def _examples(sheet: Sheet) -> set[str]:
    return {name for page in sheet.pages.values() for name in page.examples}


def _unfit(fault: str) -> str:
    return f"the key cannot mark it: {fault}. Bring back the key as it was at that release"


def _why_unknown(survey: _Survey, group: _Group) -> str:
    """Say, in the middle of a sentence, why a group's numbers are not used and what to do."""
    if group.fault:
        return group.fault
    command, size = f"autograder recover {survey.name}", len(group.students)
    whose = "the notebook shows" if size == 1 else f"{size} notebooks show the same"
    text = f"{whose} numbers that this folder never released"
    if fault := recover.misfit(group.sheet, survey.problems):
        text += f", and {_unfit(fault)}"
    else:
        if fault := _objection(group.sheet, survey.problems):
            text += f", and {fault}"
        text += (
            ". They may be from another folder or term, or edited. If you handed them out, give "
            f"your copy of that notebook: {command} --numbers-from NOTEBOOK"
        )
    if _CLASS in survey.known:
        text += f". To mark on the class's numbers regardless: {command} --student ID"
    group.fault = text
    return text
