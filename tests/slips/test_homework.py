"""Every slip that the homework declares gives the answer that its message describes."""

from importlib import import_module
from inspect import getmembers, isfunction, signature

import pytest

from tests.fairness.support import ASSIGNMENTS, problems
from tests.slips.support import check_named, check_value, unworked, worked


def cases(assignment):
    module = import_module(f"tests.slips.homework.{assignment.replace('-', '_')}")
    for name, work in getmembers(module, isfunction):
        if not name.startswith("_"):
            givens = {given: p.default for given, p in signature(work).parameters.items()}
            yield from worked(problems(assignment)[name.partition("_")[0]], givens, work())


CASES = [pytest.param(case, id=f"{name}.{case}") for name in ASSIGNMENTS for case in cases(name)]


@pytest.mark.parametrize("case", CASES)
def test_slip_gives_the_worked_answer(case):
    check_value(case)


@pytest.mark.parametrize("case", CASES)
def test_worked_answer_is_put_down_to_its_slip(case):
    check_named(case)


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_every_slip_has_a_worked_answer(assignment):
    assert unworked(problems(assignment).values(), cases(assignment)) == []
