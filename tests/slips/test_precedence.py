"""Which slip is named, and whose credit is given, when two explain one answer."""

import pytest

from autograder.problems import Problem, Variant, steps

ORDERS = pytest.mark.parametrize("order", [("one", "other"), ("other", "one")], ids="-".join)
CREDIT = {"one": 0.25, "other": 0.5}


def declare(part, order, **functions):
    for name in order:
        functions[name].__name__ = name
        part.slip(f"It is the {name} slip.", credit=CREDIT[name])(functions[name])


def beam():
    """With a = 7, x is 70 and y is 21."""
    problem = Problem("beam")
    problem.given("a", "", steps(2, 9), "A number")

    @problem.number("")
    def x(a):
        return 10 * a

    @problem.number("")
    def y(a):
        return 3 * a

    return problem, x, y


def named(verdict):
    return verdict.slip, verdict.points


@ORDERS
def test_of_two_that_fit_alike_the_first_wins_and_the_other_is_mentioned(order):
    problem, x, _ = beam()
    declare(x, order, one=lambda a: a**2 + 4, other=lambda a: 8 * a - 3)
    verdict = Variant(problem, {"a": 7}).judge({"x": 53})["x"]
    assert named(verdict) == (order[0], CREDIT[order[0]])
    first, second = (verdict.message.index(f"the {name} slip") for name in order)
    assert first < second


@ORDERS
def test_the_closer_fit_wins_in_either_order(order):
    problem, x, _ = beam()
    declare(x, order, one=lambda a: a**2 + 4.13, other=lambda a: a**2 + 4.47)  # 0.6 % apart
    variant = Variant(problem, {"a": 7})
    assert named(variant.judge({"x": 53.13})["x"]) == ("one", 0.25)
    assert named(variant.judge({"x": 53.47})["x"]) == ("other", 0.5)


@ORDERS
def test_the_one_that_explains_another_answer_too_wins_in_either_order(order):
    problem, x, y = beam()
    declare(x, order, one=lambda a: a**2 + 4, other=lambda a: 8 * a - 3)
    declare(y, ["other"], other=lambda a: 2 * a + 3.3)
    variant = Variant(problem, {"a": 7})
    assert named(variant.judge({"x": 53, "y": 17.3})["x"]) == ("other", 0.5)
    assert named(variant.judge({"x": 53, "y": 21})["x"]) == (order[0], CREDIT[order[0]])


@ORDERS
def test_the_first_wins_in_a_choice(order):
    problem, _, _ = beam()

    @problem.choice(["long", "short"])
    def kind(a):
        return "long" if a > 5 else "short"

    declare(kind, order, one=lambda: "short", other=lambda a: "long" if a > 8 else "short")
    verdict = Variant(problem, {"a": 7}).judge({"kind": "short"})["kind"]
    assert named(verdict) == (order[0], CREDIT[order[0]])


@ORDERS
def test_the_first_wins_in_a_function(order):
    problem = Problem("curve")

    @problem.function("", inputs={"s": ("", steps(3, 40))})
    def height(s):
        return s**3

    declare(height, order, one=lambda s: s**2 - 1, other=lambda s: (s + 1) * (s - 1))
    verdict = Variant(problem, {}).judge({"height": lambda s: s * s - 1})["height"]
    assert named(verdict) == (order[0], CREDIT[order[0]])
