"""Solutions written from the statements earn full marks, however they are typed."""

import pytest

from autograder.problems._judging.two_meanings import judge_as_meant, style_in
from tests.fairness.styles import STYLES, cells
from tests.fairness.support import ASSIGNMENTS, problems, variant
from tests.problems.notebook import captured


def refused(assignment, seed, style):
    """Return the typed answers that do not earn full marks, with their verdicts."""
    variants = [variant(assignment, name, seed) for name in problems(assignment)]
    asked = {p.name: p._question for v in variants for p in v.problem.parts if p.kind != "function"}
    answers, _ = captured(cells(assignment, seed, style), asked)
    found = style_in([(v.problem, v._values, answers) for v in variants], "")
    return {
        name: (answers[name], verdict.message)
        for v in variants
        for name, verdict in judge_as_meant(v.problem, v._values, answers, {}, 1, found).items()
        if name in asked and verdict.status != "right"
    }


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_right_answers_earn_full_marks_in_every_style(assignment):
    lost = {
        (seed, style): refused(assignment, seed, style) for seed in range(3) for style in STYLES
    }
    assert {where: each for where, each in lost.items() if each} == {}
