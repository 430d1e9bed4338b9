"""Every slip of the book's practice, against the answer of a student who makes it.

The answers in practice/ are model-written, from each statement and each slip's message and without
sight of the slip's function. They use ``math`` alone. Work a new one in the same way.
"""

from pathlib import Path

import pytest

import book.practice
from mechbook.page.finding import find
from tests.slips.practice import buckling, combined_loading, failure_criteria, fatigue, torsion
from tests.slips.support import check_named, check_value, unworked, worked

CASES = [
    case
    for topic in (failure_criteria, combined_loading, torsion, buckling, fatigue)
    for address, givens, answers in topic.answers()
    for case in worked(find(address), givens, answers)
]


@pytest.mark.parametrize("case", CASES, ids=str)
def test_the_slip_gives_the_worked_answer(case):
    check_value(case)


@pytest.mark.parametrize("case", CASES, ids=str)
def test_the_worked_answer_is_put_down_to_the_slip(case):
    check_named(case)


def test_every_slip_has_a_worked_answer():
    files = Path(book.practice.__file__).parent.glob("*/[!_]*.py")
    problems = [find(f"{file.parent.name}.{file.stem}") for file in files]
    assert {case.problem for case in CASES} <= set(problems)
    assert unworked(problems, CASES) == []


def test_a_slip_without_an_answer_is_noticed():
    assert unworked([CASES[0].problem], CASES[1:]) == [str(CASES[0])]
