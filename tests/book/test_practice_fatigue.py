"""The fatigue practice's answers, against hand formulas in the units that a student uses."""

from math import hypot, log10, pi, sqrt

import pytest

from autograder.problems import Variant
from mechbook.page.finding import find


def life(stress, S_m, S_e):
    return 1e3 * (stress / S_m) ** (-3 / log10(S_m / S_e))


K_T, Q = 0.93836 * 0.05**-0.25759, 1 / (1 + 0.062 / sqrt(0.05))
S_E = 1.189 * 40**-0.097 * 4.51 * 700**-0.265 * 0.897 * 350
D = (64 / pi * hypot(1.6 * 500e3 / S_E, sqrt(0.75) * 1.4 * 600e3 / 400)) ** (1 / 3)
ROD = {"low": 100, "K_f": 2, "S_y": 400, "S_ut": 700}

CASES = [
    (
        find("fatigue.tie_bar"),
        {"d": 20, "pull": 50, "push": 10},
        {"amplitude": 300 / pi, "mean": 200 / pi, "R": -0.2},
    ),
    (
        find("fatigue.axle"),
        {"finish": "machined", "d": 40, "S_ut": 700, "reliability": 90},
        {"S_e": S_E},
    ),
    (
        find("fatigue.finite_life"),
        {"S_ut": 825, "S_e": 225, "N": 80_000, "stress": 400},  # the exam at 60 mm
        {"b": -0.17284, "S_n": 348.15, "life": life(400, 742.5, 225)},
    ),
    (
        find("fatigue.fillet"),
        {"d": 1, "r": 0.05, "M": 2000, "S_ut": 100},
        {"K_t": K_T, "q": Q, "notch_stress": (1 + Q * (K_T - 1)) * 64 / pi},
    ),
    (
        find("fatigue_design.bracket"),
        {"sigma_a": 60, "sigma_m": 120, "S_e": 200, "S_y": 450, "S_ut": 600},
        {"n_goodman": 2, "n_gerber": 2.5, "n_y": 2.5, "governs": "Fatigue"},
    ),
    (find("fatigue_design.groove"), ROD | {"high": 180}, {"K_fm": 2, "equivalent": 80 / 0.6}),
    (find("fatigue_design.groove"), ROD | {"high": 220}, {"K_fm": 1.75, "equivalent": 120 / 0.6}),
    (
        find("fatigue_design.trial_size"),
        {"M": 500, "T": 600, "K_f": 1.6, "K_fsm": 1.4, "S_y": 400, "S_ut": 700, "n": 2, "d": 40},
        {"limit": S_E, "needed": D, "reached": 2 * (40 / D) ** 3, "enough": "No"},
    ),
    (
        find("fatigue.duty"),
        {"S_e": 150, "light": 500, "small": 200, "heavy": 100, "large": 400},
        {"days": 1 / (500 / life(200, 600, 150) + 100 / life(200 / 0.75, 600, 150))},
    ),
]


@pytest.mark.parametrize(("problem", "givens", "answers"), CASES, ids=[c[0].name for c in CASES])
def test_answers(problem, givens, answers):
    variant = Variant(problem, givens)
    for name, answer in answers.items():
        expected = answer if isinstance(answer, str) else pytest.approx(answer, rel=1e-4)
        assert variant.reference(name) == expected
