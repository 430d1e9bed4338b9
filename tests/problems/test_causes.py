"""Mistakes that nobody declared, on a problem small enough to work by hand."""

import math
import random
from functools import lru_cache
from math import cos, pi, sqrt

import pytest

from autograder.problems import Problem, Variant, draw, steps
from autograder.problems._fair_variants import draw_for_release, draw_pool
from mechlib import Circle

GIVENS = {"F": 7.3, "L": 430, "T": 610, "d": 47, "S_y": 390}


def lever():
    """A round bar in bending and torsion. Neither its moment nor its I is asked for."""
    problem = Problem("lever")
    problem.given("F", "kN", steps(4, 9, 0.1), "Load")
    problem.given("L", "mm", steps(300, 600, 10), "Length")
    problem.given("T", "N*m", steps(400, 900, 10), "Torque")
    problem.given("d", "mm", steps(40, 60), "Diameter")
    problem.given("S_y", "MPa", 390, "Yield strength")

    @problem.intermediate("mm^4")
    def I_rod(d):
        return Circle(d).I

    @problem.number("MPa")
    def sigma(F, L, d, I_rod):
        """Find the bending stress."""
        return F * L * (d / 2) / I_rod

    @problem.number("MPa")
    def tau_rod(T, d, I_rod):
        return T * (d / 2) / (2 * I_rod)

    @problem.number("")
    def n(sigma, tau_rod, S_y):
        return S_y / sqrt(sigma**2 + 3 * tau_rod**2)

    @problem.number("mm")
    def sag(F, L, I_rod):
        return F * L**3 / (3 * 207e9 * I_rod)

    return problem


LEVER = lever()


def by_hand(F=7300, L=430, T=610e3, d=47, off=1, weight=3):
    I = off * pi * d**4 / 64
    sigma, tau = F * L * d / 2 / I, T * d / 4 / I
    n = 390 / sqrt(sigma**2 + weight * tau**2)
    return {"sigma": sigma, "tau_rod": tau, "n": n, "sag": F * L**3 / (3 * 207e3 * I)}


def judged(answers, figures=4, problem=LEVER, givens=GIVENS, share=1):
    written = {name: float(f"{value:.{figures}g}") for name, value in answers.items()}
    return Variant(problem, givens).judge(written, follow_through=share)


def points(verdicts):
    return [verdict.points for verdict in verdicts.values()]


@pytest.mark.parametrize("figures", [3, 4, 12])
@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        ({"off": 2}, "I and J mixed up"),
        ({"off": 1.37}, "wrong"),
        ({"d": 94}, "the diameter as a radius"),
        ({"L": 340}, "misreading the length"),
        ({"F": 7.3}, "power of ten"),
    ],
)
def test_a_wrong_value_that_is_not_asked_for_costs_one_part(mistake, words, figures):
    verdicts = judged(by_hand(**mistake), figures)
    assert points(verdicts) == [0, 1, 1, 1]
    assert words in verdicts["sigma"].message


def test_the_parts_that_it_spoils_earn_the_courses_share_and_point_to_the_first():
    verdicts = judged(by_hand(off=2), share=0.5)
    assert points(verdicts) == [0, 0.5, 0.5, 0.5]
    for name in ("tau_rod", "n", "sag"):
        assert "your answer for the bending stress" in verdicts[name].message


def test_a_fitted_value_earns_only_the_parts_that_it_predicts():
    answers = by_hand(off=1.37) | {"sag": by_hand(off=1.6)["sag"]}
    assert judged(answers)["sag"].points == 0


def test_one_wrong_answer_is_no_evidence_for_a_wrong_value():
    verdict = judged({"sigma": by_hand(off=1.37)["sigma"]})["sigma"]
    assert (verdict.slip, verdict.points) == ("", 0)


def test_a_lone_factor_of_two_is_stated_and_no_one_cause_is_blamed():
    verdict = judged({"sigma": 2 * by_hand()["sigma"]})["sigma"]
    assert verdict.slip == "factor-of-2"
    assert "exactly twice" in verdict.message
    assert "cause" not in verdict.message


def test_a_wrong_weight_under_a_root_is_found_inside_the_step():
    verdict = judged(by_hand(T=2900e3, weight=1), givens=GIVENS | {"T": 2900})["n"]
    assert verdict.message.startswith("Likely cause: a weight of 1 in place of 3")


def test_messages_hold_no_code_name_and_no_right_value():
    right = [f"{value:.3g}" for value in by_hand().values()]
    for mistake in ({"off": 1.37}, {"off": 2}, {"T": 710e3}, {"d": 94}, {"weight": 1}):
        for verdict in judged(by_hand(**mistake)).values():
            assert not any(text in verdict.message for text in ("_", *right)), verdict.message


def test_a_declared_slip_yields_to_a_mistake_that_explains_the_other_answers_too():
    problem = lever()

    @problem.parts[0].slip("The amplitude is the whole stress.", credit=0.5)
    def halved(sigma):
        return sigma / 2

    alone = judged(by_hand() | {"sigma": by_hand(off=2)["sigma"]}, problem=problem)["sigma"]
    assert (alone.slip, alone.points) == ("halved", 0.5)
    verdicts = judged(by_hand(off=2), problem=problem)
    assert points(verdicts) == [0, 1, 1, 1]
    assert "amplitude" not in verdicts["sigma"].message


def test_a_declared_slip_carries_through_the_value_that_it_spoils():
    problem = lever()

    @problem.parts[0].slip("This is a square bar.")
    def square(F, L, d):
        return 6 * F * L / d**3

    verdicts = judged(by_hand(off=64 / (12 * pi)), 3, problem)
    assert (verdicts["sigma"].slip, points(verdicts)) == ("square", [0, 1, 1, 1])


def test_a_calculator_in_degrees_is_found_in_an_authors_own_helper():
    def secant(angle):
        return 1 / math.cos(angle)

    problem = Problem("bow")
    problem.given("x", "", 0.83)

    @problem.number("")
    def near(x):
        return 1 / cos(x) - 1

    @problem.number("")
    def far(x):
        return 7 * x * math.tan(x)

    small = math.radians(0.83)
    answers = {"near": secant(small) - 1, "far": 7 * 0.83 * math.tan(small)}
    verdicts = judged(answers, problem=problem, givens={"x": 0.83})
    assert (verdicts["near"].slip, points(verdicts)) == ("degrees-radians", [0, 1])


def test_a_step_that_cannot_be_traced_is_still_changed_from_outside_and_keeps_its_cache_clean():
    @lru_cache
    def newton(a, b):
        x = 1.0
        for _ in range(60):
            x -= (x**3 + a * x - b) / (3 * x**2 + a)
        return x

    problem = Problem("cubic")
    problem.given("k_1", "", 2.3)
    problem.given("k_2", "", 7.9)

    @problem.number("")
    def x(k_1, k_2):
        return newton(k_1, k_2)

    verdict = judged({"x": newton(7.9, 2.3)}, 5, problem, {"k_1": 2.3, "k_2": 7.9})["x"]
    assert verdict.slip == "swapped"
    assert type(newton(2.3, 7.9)) is float


def test_a_key_that_searches_for_a_size_or_has_words_among_its_steps_is_safe_to_change():
    problem = Problem("search")
    problem.given("F", "kN", 50)
    problem.given("allowed", "MPa", 130)

    @problem.intermediate("")
    def shape(F):
        return "square" if F > 0 else "none"

    @problem.number("")
    def side(F, allowed, shape):
        size = 1.0
        while F / (size / 1000) ** 2 > allowed:  # never ends if the allowed stress is negative
            size *= 1.001 if size < 100 else 1
        return size

    givens = {"F": 50, "allowed": 130}
    assert points(judged({"side": 23.71}, problem=problem, givens=givens)) == [0]


@pytest.mark.parametrize("wild", [1e308, -1e308, 5e-324, -1e-300, 0, -5])
def test_wild_answers_earn_nothing_and_break_nothing(wild):
    assert points(Variant(LEVER, GIVENS).judge(dict.fromkeys(by_hand(), wild))) == [0] * 4


def test_guessed_and_borrowed_numbers_gain_nothing_from_inference():
    rng, gained, tried = random.Random(1), 0, 0
    variants = [draw(LEVER, seed) for seed in range(40)]
    for variant, classmate in zip(variants, variants[::-1], strict=True):
        right = {name: variant.reference(name) for name in by_hand()}
        common = rng.uniform(1.1, 3)
        for answers in (
            {name: value * 10 ** rng.uniform(-2, 2) for name, value in right.items()},
            {name: value * rng.uniform(0.7, 1.3) for name, value in right.items()},
            {name: value * common for name, value in right.items()},
            {name: classmate.reference(name) for name in right},
        ):
            verdicts = judged(answers, rng.choice([3, 4]), givens=variant.givens).values()
            gained += sum("same mistake" in verdict.message for verdict in verdicts)
            tried += len(verdicts)
    assert gained <= 0.005 * tried


def strut(ultimates):
    problem = Problem("strut")
    problem.given("S_y", "MPa", 400)
    problem.given("S_ut", "MPa", ultimates)
    problem.given("A", "mm^2", steps(100, 199))

    @problem.number("kN")
    def P(S_y, A):
        return S_y * A

    return problem


def test_variants_on_which_one_strength_passes_for_another_are_set_aside_at_release():
    problem = strut([402, *range(500, 700, 20)])
    pool = draw_for_release(problem, "seed", 256)
    assert len(pool.variants) == 256
    assert 402 not in {variant["S_ut"] for variant in pool.variants}
    assert list(pool.unfair) == ["using S_ut for S_y in P would earn full marks"]
    assert 402 in {variant["S_ut"] for variant in draw_pool(problem, "seed", 256).variants}


def test_a_wrong_method_that_always_passes_is_reported_and_sets_nothing_aside():
    pool = draw_for_release(strut([401, 402, 403]), "seed", 256)
    assert (len(pool.variants), pool.inseparable) == (256, {"using S_ut for S_y in P": 1})
