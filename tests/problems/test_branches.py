"""A function earns credit for each branch that it gets right."""

import re

import pytest

from autograder.problems import Problem, Variant, steps
from tests.problems.samples import column


def goodman():
    problem = Problem("goodman")
    inputs = {"a": ("MPa", steps(20, 90)), "m": ("MPa", steps(-95, 95, 10))}
    cases = [{"a": a, "m": m} for a, m in [(31, -40), (77, -15), (25, 60), (64, 10), (50, 0)]]

    @problem.function("", inputs=inputs, cases=cases, points=2)
    def n(a, m):
        return 1 / (a / 200e6 + max(m, 0) / 600e6)

    return problem


def judged(function, problem=None):
    problem = problem or goodman()
    name = problem.parts[0].name
    return Variant(problem, {}).judge({name: function})[name]


def raises_in_compression(a, m):
    if m < 0:
        raise ValueError(m)
    return 1 / (a / 200 + m / 600)


@pytest.mark.parametrize(
    "function",
    [
        lambda a, m: 1 / (a / 200 + abs(m) / 600),
        lambda a, m: 1 / (a / 200 + m / 600) if m >= 0 else None,
        raises_in_compression,
    ],
)
def test_one_wrong_branch_of_two_costs_half_and_is_described_without_numbers(function):
    verdict = judged(function)
    assert (verdict.status, verdict.points) == ("wrong", 1)
    assert "It fails for the cases where m is negative" in verdict.message
    assert not re.search(r"\d", verdict.message)


def test_a_mistake_in_one_branch_is_named():
    verdict = judged(lambda a, m: 1 / (a / 200 - max(m, 0) / 600))
    assert (verdict.points, verdict.slip) == (1, "sign")


@pytest.mark.parametrize(
    "function",
    [
        lambda a, m: 4.0,
        lambda a, m: 0,
        lambda a, m: a,
        lambda a, m: 200 / 31 if m < 0 else 1 / 0,
        lambda a, m: 1 / (a / 200 + abs(m) / 500 + 1e-3 * abs(m)),
    ],
)
def test_a_constant_a_stub_or_a_lucky_case_earns_nothing(function):
    assert judged(function).points == 0


def test_a_branch_whose_result_is_constant_earns_nothing_alone():
    problem = Problem("cap")

    @problem.function("", inputs={"x": ("", steps(1, 40))}, cases=[{"x": 2}, {"x": 5}, {"x": 30}])
    def capped(x):
        return min(x * x, 100)

    assert judged(lambda x: 100, problem).points == 0
    assert judged(lambda x: x * x, problem).points == 0.5


def test_right_formulas_behind_a_wrong_test_earn_half():
    def switches_on_the_amplitude(a, m):
        return 200 / a if (m < 0) != (a in (31, 25)) else 1 / (a / 200 + m / 600)

    verdict = judged(switches_on_the_amplitude)
    assert verdict.points == 1
    assert "the test that chooses" in verdict.message


def test_branches_of_an_if_are_found_and_a_declared_slip_is_still_named():
    verdict = judged(lambda s: 10 / s**2, column())
    assert (verdict.points, verdict.slip) == (1.5, "one-branch")
    assert "s is small" in verdict.message


def test_an_author_can_name_the_branches():
    problem = goodman()
    problem.parts[0].branch("a compressive mean", lambda m: m < 0)
    problem.parts[0].branch("a fully reversed stress", lambda m: m == 0)
    verdict = judged(raises_in_compression, problem)
    assert verdict.points == pytest.approx(2 * 2 / 3)
    assert "It fails for a compressive mean" in verdict.message


def test_only_a_function_has_branches():
    problem = Problem("plain")

    @problem.number("")
    def x():
        return 1

    with pytest.raises(ValueError, match="only a function has branches"):
        x.branch("small", lambda: True)


def test_a_declared_limiting_case_is_a_branch_of_a_function_with_one_formula():
    problem = Problem("ring")
    inputs = {"d": ("mm", steps(40, 90)), "bore": ("mm", steps(10, 30))}

    @problem.function("mm", inputs=inputs, cases=[{"d": 50, "bore": 0}], points=2)
    def wall(d, bore):
        return (d - bore) / 2

    verdict = judged(lambda d, bore: (d - bore) / 2 if bore else d, problem)
    assert verdict.points == 1
    assert verdict.message.startswith("It fails for the cases where the bore is zero")
    assert judged(lambda d, bore: d / 2, problem).points == 0
