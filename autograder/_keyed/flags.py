"""Notice wrong ids and borrowed answers. A flag is for the instructor, and never changes a mark."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from autograder._course import Roster, Student
from autograder._keyed.verdicts import Flag, ProblemVerdict
from autograder.problems import Part, Variant
from autograder.problems._reading.answers import read
from autograder.problems._sheet import Sheet, normal_id
from autograder.problems._solve import matches

_FALSE_ALARMS = 1e-3
"""The accepted chance that a student's honest errors fit some classmate's numbers."""
_CLOSEST = 1e-4
"""Round givens give round answers, so no agreement is taken as rarer than this."""


def about_ids(typed: Iterable[str], own: Sequence[str], roster: Roster, sheet: Sheet) -> list[Flag]:
    """Return a flag for each typed id that is not one of the student's own."""
    found, mine = [], set(map(normal_id, own))
    for who, text in {normal_id(text): text for text in typed}.items():
        if who in mine:
            continue
        if not who:
            message = "No id was entered above the givens, so the notebook showed sample numbers."
            found.append(Flag("no-id", message))
        elif others := roster.known_as(text):
            message = f'The id entered, "{text}", is that of {others[0]}, whose numbers it showed.'
            found.append(Flag("classmate-id", message))
        elif any(who in page.examples for page in sheet.pages.values()):
            message = f'The id entered, "{text}", shows the numbers of a published example.'
            found.append(Flag("example-id", message))
        else:
            message = f'The id entered, "{text}", is not in the roster. It showed other numbers.'
            found.append(Flag("mistyped-id", message))
    return found


class Classmates:
    """Finds the classmate whose numbers a student's unexplained wrong answers are right for."""

    def __init__(
        self, roster: Roster, sheet: Sheet, variant: Callable[[str, int | str], Variant]
    ) -> None:
        self._roster, self._sheet, self._variant = roster, sheet, variant
        self._references: dict[tuple[str, str], list[tuple[int | str, Any]]] = {}

    @cached_property
    def _holders(self) -> dict[str, dict[int | str, list[tuple[Student, str]]]]:
        """For each problem and variant, the students who get it, and by which of their ids."""
        holders: dict[str, dict[int | str, list[tuple[Student, str]]]] = {}
        for problem in self._sheet.pages:
            holders[problem] = defaultdict(list)
            for student in self._roster:
                for alias in student.aliases:
                    holders[problem][self._sheet.select(problem, alias)].append((student, alias))
        return holders

    def fitting(
        self,
        student_id: str,
        marks: Sequence[ProblemVerdict],
        answers: Mapping[str, Mapping[str, Any]],
    ) -> list[Flag]:
        """Return a flag if the answers fit a classmate's numbers better than chance allows."""
        chances: dict[tuple[str, str], dict[str, float]] = defaultdict(dict)
        for mark in marks:
            for which, chance in self._fits(mark, answers[mark.grade_id]):
                for student, alias in self._holders[mark.grade_id][which]:
                    if student.id != student_id:
                        chances[student.id, alias][mark.grade_id] = chance
        overall = {who: math.prod(each.values()) for who, each in chances.items()}
        least = min(overall.values(), default=1)
        if not overall or least * len(self._roster) > _FALSE_ALARMS:
            return []
        best = [who for who, chance in overall.items() if chance == least]
        names = " or ".join(dict.fromkeys(str(self._roster[who]) for who, _ in best[:5]))
        message = (
            f"The answers to {', '.join(chances[best[0]])} are wrong for this student's numbers "
            f"but right for those of {names}."
        )
        return [Flag("classmate-answers", message)]

    def _fits(
        self, mark: ProblemVerdict, answers: Mapping[str, Any]
    ) -> list[tuple[int | str, float]]:
        """Return the variants for which every number given is right, with the chance of that."""
        verdicts = {part.name: part for part in mark.parts}
        if not any(p.status == "wrong" and not p.slip for p in mark.parts):
            return []
        given = [
            (part, reading)
            for part in self._variant(mark.grade_id, mark.variant).problem.parts
            if part.kind == "number"
            and (reading := read(part._question, answers[part.name])).status == "read"
        ]
        telling = [(p, r) for p, r in given if verdicts[p.name].status == "wrong" and r.value]
        if len(given) < 2 or not telling:
            return []
        first, size = telling[0][0], abs(telling[0][1].value)
        fits = []
        for which, reference in self._all_references(mark.grade_id, first):
            if abs(reference - size) > 0.1 * size:
                continue
            variant = self._variant(mark.grade_id, which)
            if all(matches(p, r.value, variant.reference(p.name), r.written) for p, r in given):
                gaps = (
                    abs(abs(float(variant.reference(p.name) or 0) / r.value) - 1)
                    for p, r in telling
                )
                fits.append((which, math.prod(max(2 * gap, _CLOSEST) for gap in gaps)))
        return fits

    def _all_references(self, problem: str, part: Part) -> list[tuple[int | str, Any]]:
        if (problem, part.name) not in self._references:
            self._references[problem, part.name] = [
                (which, abs(float(self._variant(problem, which).reference(part.name) or 0)))
                for which in self._holders[problem]
            ]
        return self._references[problem, part.name]
