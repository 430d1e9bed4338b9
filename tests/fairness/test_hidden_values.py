"""Mistakes in values that no part asks for, worked by hand in N, mm and MPa."""

import random
from math import hypot, pi, sqrt
from types import SimpleNamespace

import pytest

from tests.fairness.support import ASSIGNMENTS, problems, variant

ROUNDS = 4


def pinion_with_J_for_I(g):
    I = pi * g.d**4 / 32
    A, c = pi * g.d**2 / 4, g.d / 2
    T, M = g.F_t * g.r, g.F_r * g.L + g.F_a * g.r
    sigma = 1e3 * (g.F_a / A + M * c / I)
    twisting, shearing = 1e3 * T * c / (2 * I), 4e3 * g.F_t / (3 * A)
    return {
        "T_pinion": T,
        "M_z_pinion": M,
        "sigma_H": sigma,
        "tau_H": twisting + shearing,
        "tau_K": twisting - shearing,
        "sigma_eq_H": hypot(sigma, sqrt(3) * (twisting + shearing)),
    }


def pump_with_three_for_three_quarters(g):
    def moment(M, T):
        return sqrt((g.K_f * M) ** 2 + 3 * (g.K_fs * T) ** 2)

    M_a, M_m = moment(g.M, (g.T_max - g.T_min) / 2), moment(0, (g.T_max + g.T_min) / 2)
    d = (32e3 * g.n / pi * (M_a / g.S_e + M_m / g.S_ut)) ** (1 / 3)
    n = g.S_y * pi * d**3 / (32e3 * moment(g.M, g.T_max))
    return {"M_alternating": M_a, "M_mean": M_m, "d_pump": d, "n_yield": n}


def arm_with_an_arithmetical_error_in_Z(g):
    Z = 1.23 * g.w * g.h**2 / 6
    low, high = (F * g.L / Z / 1e3 for F in (g.F_min, g.F_max))
    return {"sigma_a": (high - low) / 2, "sigma_m": (high + low) / 2}


def axle_with_an_arithmetical_error_in_I(g):
    I = 1.19 * pi * (g.d**4 - g.d_i**4) / 64
    sigma = 1e3 * g.M * g.d / 2 / I
    spare = sqrt((g.S_y / g.n) ** 2 - sigma**2) * 4 * I / g.d / 1e3
    return {"sigma_bend": sigma, "T_tresca": spare / 2, "T_mises": spare / sqrt(3)}


@pytest.mark.parametrize("figures", [3, 4])
@pytest.mark.parametrize(
    ("assignment", "problem", "work", "first", "words"),
    [
        ("combined-loading", "pinion", pinion_with_J_for_I, "sigma_H", "I and J mixed up"),
        ("fatigue", "pump", pump_with_three_for_three_quarters, "M_alternating", "weight of 3"),
        ("fatigue", "arm", arm_with_an_arithmetical_error_in_Z, "sigma_a", "wrong"),
        ("failure-criteria", "axle", axle_with_an_arithmetical_error_in_I, "sigma_bend", "wrong"),
    ],
)
def test_it_costs_the_first_part_only(assignment, problem, work, first, words, figures):
    for seed in range(3):
        drawn = variant(assignment, problem, seed)
        answers = work(SimpleNamespace(**drawn.givens))
        verdicts = drawn.judge({name: float(f"{x:.{figures}g}") for name, x in answers.items()})
        assert [name for name in answers if verdicts[name].points < verdicts[name].maximum] == [
            first
        ]
        assert words in verdicts[first].message


@pytest.mark.parametrize("seed", range(3))
def test_the_ultimate_strength_in_the_exams_ellipse_loses_marks(seed):
    drawn = variant("exam", "shaft", seed)
    g = SimpleNamespace(**drawn.givens)
    M, S_n, K_f, K_fs = (drawn.reference(name) for name in ("M_a", "S_n1", "K_f1", "K_fs1"))
    d = (32e3 * g.n_required / pi * hypot(K_f * M / S_n, sqrt(0.75) * K_fs * g.T / g.S_ut)) ** (
        1 / 3
    )
    verdict = drawn.judge({"d_1": round(d, 2)})["d_1"]
    assert (verdict.points, verdict.slip) == (0, "ultimate-for-yield")


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_any_mix_of_right_wrong_wild_and_missing_answers_gets_a_mark(assignment):
    rng = random.Random(assignment)
    factors = [1, 1, 1, 2, 0.5, -1, 1e3, 1.37, 0, 1e300, 1e-300, -40]
    for name, problem in problems(assignment).items():
        drawn = variant(assignment, name, 0)
        for _ in range(ROUNDS):
            answers = {
                part.name: rng.choice(part.options)
                if part.options
                else drawn.reference(part.name) * rng.choice(factors)
                for part in problem.parts
                if part.kind != "function" and rng.random() < 0.85
            }
            for part, verdict in drawn.judge(answers).items():
                assert 0 <= verdict.points <= verdict.maximum and verdict.message
                if answers.get(part, "") == drawn.reference(part):
                    assert verdict.status == "right"
