"""The combined-loading practice problems against hand calculations, typed as a reader would."""

import pytest

from autograder.problems import Variant
from mechbook.page.finding import find

CASES = [
    # I = 2.5e6 mm⁴ and Q = 31 500 mm³.
    (
        find("combined_loading.joist"),
        {"b": 30, "h": 100, "P": 40, "L": 200, "y": 20},
        {"sigma": "64 MPa", "tau": "16.8 MPa", "sigma_1": "68.14 MPa"},
    ),
    # N/A = 10 MPa and Z = 1500 mm³.
    (
        find("combined_loading.clamp"),
        {"b": 10, "h": 30, "gap": 60, "P": 3},
        {"M": "225 N*m", "inner": "160 MPa", "outer": "-140 MPa"},
    ),
    # P/A = 2.5 MPa, and the moments add 0.75 and 0.9 of it.
    (
        find("combined_loading.pier"),
        {"b": 800, "h": 400, "P": 800, "e_z": 100, "e_y": 60},
        {"near": "-6.625 MPa", "far": "1.625 MPa", "kern": "Outside"},
    ),
    # Q = 760 000 mm³, and the junction has 0.9 of the outer fibre's stress.
    (
        find("combined_loading.girder"),
        {"h": 400, "b": 200, "t_f": 20, "t_w": 10, "V": 200, "M_z": 164, "I_z": 328e6},
        {
            "sigma_a": "100 MPa",
            "tau_b": "46.34 MPa",
            "junction": "120.6 MPa",
            "governs": "The junction",
        },
    ),
    # σ = 20.37, τ_T = 15.28 and τ_V = 0.849 ksi.
    (
        find("combined_loading.wrench"),
        {"d": 1, "L": 4, "a": 6, "F": 500, "S_y": 60},
        {"at_A": "33.40 ksi", "tau_B": "16.13 ksi", "n": "1.797"},
    ),
    # At C the planes have 400 and 100 N·m.
    (
        find("combined_loading_shafts.countershaft"),
        {"L": 400, "a": 100, "F_C": 4, "F_D": 2, "T": 200, "allowable": 100},
        {"M_B": "200 N*m", "M_C": "412.3 N*m", "M_eq": "447.2 N*m", "d": "35.71 mm"},
    ),
    # 48EI/L³ = 771.6 kN/m.
    (
        find("combined_loading_shafts.rotor"),
        {"diameter": 30, "span": 800, "m": 30, "F": 500, "E": 207},
        {"delta": "0.648 mm", "speed": "1531 rpm"},
    ),
]


@pytest.mark.parametrize(("problem", "givens", "answers"), CASES, ids=[c[0].name for c in CASES])
def test_hand_answers_are_right(problem, givens, answers):
    verdicts = Variant(problem, givens).judge(answers)
    assert {name: v.status for name, v in verdicts.items()} == dict.fromkeys(answers, "right")
