"""The buckling practice problems against hand calculations, typed as a reader would."""

import pytest

from autograder.problems import Variant
from mechbook.page.finding import find

STEEL = {"E": 207}
CASES = {
    "prop": (
        find("buckling.prop"),
        {"d": 10, "L": 800, "E": 71, "P": 200},
        {"I_rod": "490.9 mm^4", "P_rod": "537.5 N", "n_rod": "2.687"},
    ),
    # I = 17 329 mm⁴.
    "stand": (
        find("buckling.stand"),
        STEEL | {"d": 30, "t": 2, "L": 3, "ends": "fixed-pinned", "P": 3, "n": 3},
        {"C_tube": "1.5625", "P_tube": "6.146 kN", "L_max": "2.479 m"},
    ),
    # 50 − 13.51 = 36.49 ksi on 0.7854 in².
    "stocky ram": (
        find("buckling.ram"),
        {"d": 1, "L": 20, "E": 30000, "S_y": 50},
        {"ratio": "80", "transition": "108.8", "formula": "Johnson", "P_ram": "28.66 kip"},
    ),
    "slender ram": (
        find("buckling.ram"),
        {"d": 1, "L": 40, "E": 30000, "S_y": 50},
        {"formula": "Euler", "P_ram": "9.084 kip"},
    ),
    # Euler gives 106.4 MPa on 600 mm².
    "brace": (
        find("buckling.brace"),
        STEEL | {"b": 20, "h": 30, "L": 1200, "S_y": 300},
        {"across_h": "138.6", "across_b": "103.9", "P_bar": "63.84 kN"},
    ),
    # KL = 420 mm, and Johnson's d = 2√(159.2 + 25.90) mm.
    "jack": (
        find("buckling.jack"),
        STEEL | {"P": 50, "n": 3, "L": 200, "S_y": 300},
        {"d_euler": "22.66 mm", "regime": "Johnson", "d_least": "27.21 mm"},
    ),
    # P/A = 49.74 MPa.
    "punch": (
        find("buckling_eccentric.punch"),
        STEEL | {"d": 32, "P": 40, "e": 3},
        {"offset": "0.75", "peak": "87.04 MPa", "longest": "145.5 mm"},
    ),
    # The secant is 1.679 at 60 kN. It is 2.970 at 104 kN, giving 296.7 MPa, and 3.020 at
    # 105 kN, giving 303.5 MPa.
    "pillar": (
        find("buckling_eccentric.pillar"),
        STEEL | {"a": 40, "L": 1600, "P": 60, "e": 8, "S_y": 300},
        {"P_E": "170.3 kN", "delta": "5.43 mm", "sigma": "113.0 MPa", "n": "1.74"},
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_hand_answers_are_right(case):
    problem, givens, answers = CASES[case]
    verdicts = Variant(problem, givens).judge(answers)
    assert [name for name in answers if verdicts[name].status != "right"] == []
