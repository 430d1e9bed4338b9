"""Find, before anything is run, which numbers each student's notebook showed.

A notebook is marked on numbers that this course released, or that most of the class has. Any other
is held without a mark, since a student could have written it. docs/marking.md has the rules.
"""

from __future__ import annotations

import json
import logging
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path

from autograder._course import Course, id_key
from autograder._errors import UserError
from autograder._grading import recover_numbers as recover
from autograder._grading.sheet_survey import CLASS, SameNumbers, Survey
from autograder._keyed import Flag, numbers
from autograder._keyed.releases import (
    Seen,
    as_seen,
    page_tag,
    same_numbers,
    unpack,
)
from autograder._storage import store
from autograder._submission.files import submitters_of
from autograder.problems import Problem
from autograder.problems._sheet import Sheet

_log = logging.getLogger("autograder")


def _recover_from_class(survey: Survey) -> None:
    """Make the numbers that most of the class has the recorded ones, where that is sound."""
    holders, groups = survey.count()
    everyone = sum(map(len, holders.values())) + sum(len(group.students) for group in groups)
    for_class = not survey.many(holders[CLASS])
    kept = [
        SameNumbers(survey.known[file], who) for file, who in holders.items() if file and for_class
    ]
    for group in (*kept, *groups):
        if 2 * len(group.students) <= everyone or not survey.many(group.students):
            continue
        if not _objection(group.sheet, survey.problems):
            course, name, source = survey.course, survey.name, f"{len(group.students)} notebooks"
            recover.withdraw(course, name, group.students)
            had_numbers = CLASS in survey.known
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
    survey = Survey(course, name, numbers.read_key(course, name))
    survey.read(students)
    _recover_from_class(survey)
    if CLASS not in survey.known and (groups := survey.count()[1]):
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
        survey = Survey(course, name, problems)
        survey.read(submitters_of(course, name))
        sheets = (unpack(text) for text in map(survey.sheet_of, survey.texts) if text)
        theirs = sum(1 for other in sheets if other and same_numbers(other, sheet))
        for_class = not students and theirs >= len(survey.count()[0][CLASS])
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
    survey = Survey(course, name, problems)
    before = dict(survey.known)
    survey.read(students)
    if len(survey.count()[0][CLASS]) < len(students):  # only then does the rest of the class matter
        survey.read(submitters_of(course, name))
        _recover_from_class(survey)
    choice = _Choice(survey)
    seen = {student_id: choice.on(student_id) for student_id in students}
    return seen | choice.tidied_away(), survey.known != before


class _Choice:
    """Decides for each student, once the class's numbers are settled."""

    def __init__(self, survey: Survey) -> None:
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
            return replace(self._release(file or CLASS), flags=(Flag("chosen-numbers", message),))
        return seen

    def _by_notebook(self, student_id: str) -> Seen:
        survey = self._survey
        if survey.texts[student_id] is None:
            return self._release(CLASS)
        if group := self._groups.get(student_id):
            return Seen(held=_why_unknown(survey, group))
        text = survey.sheet_of(student_id)
        if text is None or (sheet := unpack(text)) is None:
            return self._without_a_sheet(student_id)
        seen = self._release(survey.release_of(text) or CLASS)
        own = self._roster[student_id].aliases if student_id in self._roster else (student_id,)
        added = _examples(sheet) - _examples(seen.sheet or sheet)
        if not added.isdisjoint(map(id_key, own)):  # which would show numbers of their choosing
            return Seen(held=_why_unknown(survey, SameNumbers(sheet, [student_id])))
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
        usual = self._holders[CLASS]
        if any(self._survey.many(who) or len(who) > len(usual) for who in others):
            return Seen(
                held=f"the numbers in the notebook are {state}, and the class has more than one "
                "set. Ask which notebook the student was given, and run: autograder recover "
                f"{self._name} --student ID --numbers-from NOTEBOOK"
            )
        message = f"The numbers in the notebook are {state}. It was marked on the class's numbers."
        return replace(self._release(CLASS), doubts=(Flag("no-sheet", message),))

    def _release(self, file: str) -> Seen:
        if file not in self._releases:
            self._releases[file] = self._describe(file)
        return self._releases[file]

    def _describe(self, file: str) -> Seen:
        survey, sheet, flags = self._survey, self._survey.known[file], []
        if file != CLASS:
            if fault := recover.misfit(sheet, survey.problems):
                return Seen(held=f"the notebook is from the release in {file}, and {_unfit(fault)}")
            sheet = recover.as_the_key_asks(sheet, survey.problems, survey.known[CLASS])
            if not survey.many(self._holders[file]):
                message = (
                    f"The notebook has the numbers of another release ({file}), and was marked on "
                    "those. Check that this student was given it."
                )
                flags.append(Flag("other-release", message))
        return replace(as_seen(sheet, self._in_gradebook), flags=tuple(flags))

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


def _why_unknown(survey: Survey, group: SameNumbers) -> str:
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
    if CLASS in survey.known:
        text += f". To mark on the class's numbers regardless: {command} --student ID"
    group.fault = text
    return text
