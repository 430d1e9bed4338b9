"""Holds declared slips to answers that were worked from their messages, apart from their code."""

from collections import Counter
from dataclasses import dataclass

import pytest

from autograder.problems import Problem, Variant
from autograder.problems._fair_variants import draw_cases
from autograder.problems._solve import evaluate, matches, results, stated


@dataclass(frozen=True)
class Worked:
    """The answer of a student who makes one slip in one part, in the part's stated unit.

    It is a number, an option, or for a function part the student's function. ``relative`` is how
    closely the slip must agree: loosen it only where a hand method is an approximation.
    """

    problem: Problem
    givens: dict
    part: str
    slip: str
    answer: object
    relative: float = 1e-4

    def __str__(self):
        return f"{self.problem.name}.{self.part}.{self.slip}"


def worked(problem, givens, answers, relative=1e-4):
    """Return a ``Worked`` for each entry of ``{part: {slip: answer}}``."""
    return [
        Worked(problem, givens, part, slip, answer, relative)
        for part, slips in answers.items()
        for slip, answer in slips.items()
    ]


def check_value(case):
    """Assert that the slip's function gives the worked answer."""
    part, gives = _declared(case)
    assert case.slip in gives, f"{case.part} declares only {', '.join(gives)}"
    ours, theirs = _outputs(case, part), gives[case.slip]
    assert None not in theirs, "the slip says that it cannot be made on these givens"
    if part._magnitude:
        ours, theirs = list(map(abs, ours)), list(map(abs, theirs))
    assert theirs == (ours if part.kind == "choice" else pytest.approx(ours, rel=case.relative))


def check_named(case):
    """Assert that the worked answer is wrong, and is put down to the slip or one that equals it."""
    part, gives = _declared(case)
    ours = _outputs(case, part)
    alike = {
        name
        for name, theirs in gives.items()
        if all(b is not None and matches(part, a, b) for a, b in zip(ours, theirs, strict=True))
    }
    verdict = Variant(case.problem, case.givens).judge({case.part: case.answer})[case.part]
    assert verdict.status == "wrong", verdict
    assert verdict.slip in alike, verdict


def unworked(problems, cases):
    """Return ``problem.part.slip`` for each declared slip that has no worked answer.

    A name that one part declares twice is listed too, as one answer cannot test both.
    """
    declared = Counter(
        (problem, part.name, slip.name)
        for problem in problems
        for part in problem.parts
        for slip in part._slips
    )
    declared.subtract({(case.problem, case.part, case.slip) for case in cases})
    return [f"{problem.name}.{part}.{slip}" for problem, part, slip in +declared]


def _outputs(case, part):
    if part.kind == "function":
        return [case.answer(*row) for row in draw_cases(part, part.name)]
    return [case.answer]


def _declared(case):
    """Return the part, and what each of its slips gives: one value, or one for each trial."""
    variant = Variant(case.problem, case.givens)
    part = variant._part(case.part)

    def gives(slip):
        if part.kind == "function":
            return results(part, draw_cases(part, part.name), slip.rule)
        value = evaluate(part, variant._values, slip.rule)
        return [None if value is None else stated(part, value)]

    return part, {slip.name: gives(slip) for slip in part._slips}
