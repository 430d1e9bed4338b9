"""A released keyed assignment: what to ask of each notebook, and how to mark what comes back."""

from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from autograder._course import Course, Roster
from autograder._errors import UserError
from autograder._keyed import flags
from autograder._keyed.numbers import (
    ReleasedNumbers,
    changed_givens,
    changed_questions,
    read_key,
    read_numbers,
)
from autograder._keyed.releases import Seen, kept_sheets, page_tag
from autograder._keyed.verdicts import Flag, NotebookVerdict, PartVerdict, ProblemVerdict
from autograder._links import section_url
from autograder.problems import Problem, Variant, Verdict
from autograder.problems._capture import FORMAT as CAPTURE_FORMAT
from autograder.problems._judging.causes import SEARCH_FAILED
from autograder.problems._judging.two_meanings import Style, judge_as_meant, style_in
from autograder.problems._reading.answers import Question, is_loose, read
from autograder.problems._reading.numbers import LONGEST
from autograder.problems._sheet import Sheet, fingerprint, normal_id
from autograder.problems._solve import KeyFault, inputs
from autograder.problems._text import printable, with_unit


@dataclass(frozen=True)
class Probe:
    """A request for ``problems._capture.capture``, made after a grade cell or (None) at the end."""

    name: str
    after: str | None
    request: dict[str, Any]


@dataclass(frozen=True)
class Worked:
    """A problem's text for one student's numbers: Markdown with TeX, each part's by its name.

    ``references`` (plain text) and ``solutions`` reveal the key.
    """

    statement: str
    prompts: dict[str, str]
    references: dict[str, str]
    solutions: dict[str, str]


@dataclass(frozen=True)
class _Work:
    """What a notebook held for one problem."""

    typed_id: str | None
    shown: str | None
    last_id: str
    """What ``student_id`` held at the end of the notebook."""
    answers: dict[str, Any]
    later: dict[str, Any]
    """The answers that had changed again by the end of the notebook."""


class Keyed:
    """An assignment's key with its released numbers. Make one, and mark the whole class with it."""

    def __init__(
        self,
        course: Course,
        name: str,
        roster: Roster | None = None,
        *,
        numbers: ReleasedNumbers | None = None,
    ) -> None:
        self.name = name
        self.problems = {problem.name: problem for problem in read_key(course, name)}
        numbers = numbers or read_numbers(course, name)
        if numbers is None:
            raise UserError(
                f"{name} has not been released from this course folder, so its students' numbers "
                "are not known. To take them from the notebook that was handed out, run: "
                f"autograder release {name}"
            )
        self.sheet, self.cases = numbers.sheet, numbers.cases
        self.follow_through = course.settings.follow_through
        self.decimal_mark = course.settings.decimal_mark
        self._book_url = course.settings.book_url
        self._roster = course.roster() if roster is None else roster
        self._variants: dict[tuple[str, int | str], Variant] = {}
        self._course = course
        self._others: dict[int, Keyed] = {}
        self.seen: Mapping[str, Seen] = {}
        """The numbers that each student's notebook showed. Anyone else gets the class's."""
        self._refuse_a_different_key()

    def _refuse_a_different_key(self) -> None:
        if differ := self.problems.keys() ^ self.sheet.pages.keys():
            changes = [f"problem '{name}' was added or removed" for name in sorted(differ)]
        else:
            changes = []
            for name, problem in self.problems.items():
                changes += filter(None, [changed_givens(problem, self.sheet.pages[name])])
                parts = changed_questions(problem, self.sheet.pages[name])
                changes += [f"part '{part}' is new or has another unit" for part in parts]
        if changes:
            raise UserError(
                f"The key of {self.name} no longer asks what was released: {'; '.join(changes)}. "
                f"Undo that, or run: autograder release {self.name}"
            )

    @cached_property
    def maxima(self) -> dict[str, float]:
        """The points of each grade cell that the key marks."""
        return {name: problem._points for name, problem in self.problems.items()}

    @cached_property
    def questions(self) -> dict[str, Question]:
        """What is asked, by the name of each answer."""
        return {p.name: p._question for problem in self.problems.values() for p in problem.parts}

    def usual_size(self, part: str) -> float | None:
        """Return a numeric answer on the first variant, which shows its order of magnitude."""
        name = next(n for n, p in self.problems.items() if any(q.name == part for q in p.parts))
        right = self.variant(name, 0).reference(part)
        return None if isinstance(right, str) else right

    @cached_property
    def probes(self) -> tuple[Probe, ...]:
        """The probes, in order. Each function has its own, so a stuck one costs only itself."""
        requests: list[tuple[str, dict[str, Any]]] = []
        for name, problem in self.problems.items():
            values = [part.name for part in problem.parts if part.kind != "function"]
            requests.append((name, {"problem": name, "values": values}))
            for part in problem.parts:
                if part.kind == "function":
                    call = {"units": [g.unit for g in inputs(part)], "cases": self.cases[part.name]}
                    request = {"problem": name, "calls": {part.name: call}}
                    requests.append((f"{name}/{part.name}", request))
        at_checks = [Probe(label, str(ask["problem"]), ask) for label, ask in requests]
        return (*at_checks, *(Probe(f"{label}@end", None, ask) for label, ask in requests))

    def variant(self, problem: str, which: int | str) -> Variant:
        """Return a numbered variant or a named example."""
        if (problem, which) not in self._variants:
            givens = self.sheet.pages[problem].variant(which)
            self._variants[problem, which] = Variant(self.problems[problem], givens)
        return self._variants[problem, which]

    def variant_of(self, mark: ProblemVerdict) -> Variant:
        """Return the variant on which a problem was marked, whichever release it came from."""
        if mark.numbers in ("", self._tags[mark.grade_id]):
            return self.variant(mark.grade_id, mark.variant)
        if (sheet := self._kept.get((mark.grade_id, mark.numbers))) is None:
            raise UserError(
                f"Some marks of {self.name} were given on numbers that records/releases does not "
                f"have. Run: autograder grade {self.name}"
            )
        return self._on(sheet).variant(mark.grade_id, mark.variant)

    @cached_property
    def _tags(self) -> dict[str, str]:
        return {name: page_tag(page) for name, page in self.sheet.pages.items()}

    @cached_property
    def _kept(self) -> dict[tuple[str, str], Sheet]:
        sheets = kept_sheets(self._course, self.name).values()
        return {(name, page_tag(page)): s for s in sheets for name, page in s.pages.items()}

    def _on(self, sheet: Sheet) -> "Keyed":
        """Return the same key and hidden inputs with another release's givens."""
        if id(sheet) not in self._others:
            other = self._others[id(sheet)] = copy(self)
            other.sheet, other._variants = sheet, {}
            for cached in ("_tags", "_classmates"):
                vars(other).pop(cached, None)
        return self._others[id(sheet)]

    def worked(self, mark: ProblemVerdict) -> Worked:
        """Return the statement, right answers and worked solutions for a marked problem."""
        variant = self.variant_of(mark)
        names = [part.name for part in variant.problem.parts]
        return Worked(
            variant.statement,
            {name: variant.prompt(name) for name in names},
            {name: variant.reference_text(name) for name in names},
            {name: variant.solution(name) for name in names},
        )

    def mark(self, captured: Mapping[str, Any], student_id: str) -> NotebookVerdict:
        """Mark what the probes returned, by probe name. Leave out those that failed.

        The student is marked on the numbers that the typed id showed. If that id is not theirs,
        and their own numbers fit the answers better, they are marked on their own.
        """
        seen = self.seen.get(student_id, Seen())
        try:
            verdict = self._on(seen.sheet or self.sheet)._mark(captured, student_id)
        except KeyFault as fault:
            raise UserError(
                f"The key of {self.name} fails: {fault}. Mend it, and check it with: "
                f"autograder verify {self.name}"
            ) from fault
        lost = any(problem.points < problem.maximum for problem in verdict.problems)
        return replace(verdict, flags=(*seen.flags, *(seen.doubts if lost else ()), *verdict.flags))

    def _mark(self, captured: Mapping[str, Any], student_id: str) -> NotebookVerdict:
        work = {name: _gather(problem, captured) for name, problem in self.problems.items()}
        typed = [w.typed_id for w in work.values() if w.typed_id is not None]
        usual = max(typed, key=typed.count, default=student_id)
        seen = {name: usual if w.typed_id is None else w.typed_id for name, w in work.items()}
        marks = self._marks(work, seen)
        own = self._roster[student_id].aliases if student_id in self._roster else (student_id,)
        # An id entered below the givens showed its numbers when the cells were run out of order.
        late = sorted({w.last_id for n, w in work.items() if not normal_id(seen[n])} - {""})
        found = flags.about_ids([*seen.values(), *late], own, self._roster, self.sheet)
        for who in late:
            marks = _better(marks, self._marks(work, dict.fromkeys(work, who)), self.problems)
        as_seen = marks
        for alias in own if found else ():
            marks = _better(marks, self._marks(work, dict.fromkeys(work, alias)), self.problems)
        if marks != as_seen:
            message = "The answers fit the student's own numbers better, and were marked on those."
            found.append(Flag("own-numbers", message))
        for mark in marks:
            found += self._oddities(mark, work[mark.grade_id], seen[mark.grade_id])
        answers = {name: w.answers for name, w in work.items()}
        found += self._classmates.fitting(student_id, marks, answers)
        return NotebookVerdict(usual, marks, tuple(found))

    @cached_property
    def _classmates(self) -> flags.Classmates:
        return flags.Classmates(self._roster, self.sheet, self.variant)

    def _judge(
        self, variant: Variant, answers: Mapping[str, Any], style: Style
    ) -> dict[str, Verdict]:
        return judge_as_meant(
            variant.problem, variant._values, answers, self.cases, self.follow_through, style
        )

    def _marks(
        self, work: Mapping[str, _Work], ids: Mapping[str, str]
    ) -> tuple[ProblemVerdict, ...]:
        marks, selected = [], {name: self.sheet.select(name, ids[name]) for name in self.problems}
        variants = {name: self.variant(name, which) for name, which in selected.items()}
        done = [(v.problem, v._values, work[name].answers) for name, v in variants.items()]
        style = style_in(done, self.decimal_mark)
        for name, problem in self.problems.items():
            which, variant = selected[name], variants[name]
            parts = tuple(
                PartVerdict(
                    name=part,
                    grade_id=name,
                    link=section_url(self._book_url, verdict.section),
                    **vars(verdict),
                )
                for part, verdict in self._judge(variant, work[name].answers, style).items()
            )
            givens = tuple(
                (g.name, with_unit(variant.givens[g.name], g.unit, figures=10), g.about)
                for g in problem._givens.values()
            )
            marks.append(
                ProblemVerdict(name, problem.title, which, givens, parts, self._tags[name])
            )
        return tuple(marks)

    def _oddities(self, mark: ProblemVerdict, work: _Work, typed_id: str) -> list[Flag]:
        found = []
        if work.shown and work.shown != fingerprint(self.sheet.givens(mark.grade_id, typed_id)):
            message = (
                f"The notebook showed givens for '{mark.grade_id}' that are not the released ones. "
                "It was marked on the released ones."
            )
            found.append(Flag("other-givens", message))
        if names := [part.name for part in mark.parts if SEARCH_FAILED in part.message]:
            message = f"{', '.join(names)}: {SEARCH_FAILED} Check the later parts by hand."
            found.append(Flag("search-failed", message))
        if work.later and mark.points < mark.maximum:
            variant = self.variant(mark.grade_id, mark.variant)
            verdicts = self._judge(variant, work.answers | work.later, Style())
            names = [
                part.name
                for part in mark.parts
                if part.name in work.later and verdicts[part.name].points > part.points
            ]
            if names:
                message = (
                    f"{', '.join(names)}: wrong at the check cell, where it was marked, but "
                    "changed to a right answer further down the notebook."
                )
                found.append(Flag("changed-later", message))
        return found


def _better(
    marks: tuple[ProblemVerdict, ...],
    other: tuple[ProblemVerdict, ...],
    problems: Mapping[str, Problem],
) -> tuple[ProblemVerdict, ...]:
    """Return the verdicts with the higher total, or a mixture where the evidence is strong.

    Work done in code follows the id that ran, and work done on paper the id that the student saw.
    One number can fit other givens by chance, so a single problem changes sides only on two.
    """

    def right_numbers(mark: ProblemVerdict) -> int:
        numbers = {part.name for part in problems[mark.grade_id].parts if part.kind == "number"}
        return sum(part.status == "right" for part in mark.parts if part.name in numbers)

    if sum(mark.points for mark in other) > sum(mark.points for mark in marks):
        marks, other = other, marks
    return tuple(
        rival
        if rival.points > mark.points and right_numbers(rival) >= right_numbers(mark) + 2
        else mark
        for mark, rival in zip(marks, other, strict=True)
    )


def _captures(problem: Problem, captured: Mapping[str, Any], suffix: str) -> list[dict[str, Any]]:
    """Return the well-formed results of a problem's probes."""
    labels = [f"{problem.name}/{p.name}" for p in problem.parts if p.kind == "function"]
    results = (captured.get(label + suffix) for label in (problem.name, *labels))
    return [
        result
        for result in results
        if isinstance(result, dict)
        and result.get("format") == CAPTURE_FORMAT
        and isinstance(result.get("answers"), dict)
    ]


def _gather(problem: Problem, captured: Mapping[str, Any]) -> _Work:
    """Take each answer where the check cell stands, or from the end if it had none there."""
    at_check, at_end = (_captures(problem, captured, suffix) for suffix in ("", "@end"))
    first, last = (
        {k: v for c in each for k, v in c["answers"].items()} for each in (at_check, at_end)
    )
    answers, later, checked = {}, {}, False
    with_source = any(result.get("with_source") for result in at_check)
    for part in problem.parts:
        early: Any = first.get(part.name)
        answers[part.name] = early
        late = last.get(part.name)
        if late is None or late == early:
            given = isinstance(early, dict) and early.get("kind") != "blank"
            checked |= part.kind != "function" and given
            continue
        again = is_loose(part._question, early) and (early.get("given_below") or not with_source)
        if (status := read(part._question, early).status) == "read" and not again:
            later[part.name], checked = late, True
        elif status == "blank" or read(part._question, late).status == "read":
            answers[part.name] = late
    # A probe that came after the givens were shown knows which id showed them.
    results = at_check + at_end if checked else at_end + at_check
    results.sort(key=lambda result: not result.get("givens"))
    last_id = at_end[0].get("last_id") if at_end else None
    typed, shown = (results[0].get(key) if results else None for key in ("id", "givens"))
    return _Work(
        printable(typed[:LONGEST]) if isinstance(typed, str) else None,
        shown if isinstance(shown, str) else None,
        printable(last_id[:LONGEST]) if isinstance(last_id, str) else "",
        answers,
        later,
    )
