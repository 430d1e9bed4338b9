"""The torsion practice problems against hand calculations, typed as a reader would."""

import pytest

from autograder.problems import Variant
from mechbook.page.finding import find

CASES = {
    # J/c = 1570.8 mm³ and φ = 0.02094 rad.
    "specimen": (
        find("torsion.specimen"),
        {"d": 20, "T": 100, "L": 250, "phi": 1.2},
        {"tau": "63.66 MPa", "gamma": "0.000838", "G": "76.0 GPa"},
    ),
    # ω = 31.42 rad/s.
    "line shaft": (
        find("torsion.line_shaft"),
        {"speed": 300, "P_A": 20, "P_C": 10, "P_D": 5, "allowable": 50},
        {"T_BC": "477.5 N*m", "T_max": "636.6 N*m", "d_least": "40.17 mm"},
    ),
    # T = 63 025 hp/rpm, J = 29.33 in⁴ and φ = 11.21 rad.
    "drill pipe": (
        find("torsion.drill_pipe"),
        {"length": 5000, "d_o": 5, "d_i": 4.25, "P": 100, "speed": 100, "G_steel": 11500},
        {"T_pipe": "63025 lbf*in", "tau_pipe": "5.372 ksi", "turns": "1.784"},
    ),
    # JG is 19 855 and 2068 N·m², and BC twists 0.831°.
    "stepped": (
        find("torsion.stepped"),
        {"d_AB": 40, "d_BC": 30, "L_AB": 1000, "L_BC": 300, "T_B": 800, "T_C": 100}
        | {"G_AB": 79, "G_BC": 26},
        {"T_inner": "-700 N*m", "phi_B": "-2.020 deg", "phi_C": "-1.189 deg"},
    ),
    # i = 5 and JG = 6282 N·m².
    "winch": (
        find("torsion_systems.winch"),
        {"F": 200, "arm": 300, "z_B": 16, "z_C": 80, "d": 30, "L": 800, "G": 79},
        {"T_drum": "300 N*m", "phi_gear": "2.189 deg", "travel": "57.3 mm"},
    ),
    # The steel at 100 MPa carries 1257 N·m, and the aluminium, then at 57.6 MPa, 1785 N·m.
    "sleeve": (
        find("torsion_systems.sleeve"),
        {"d": 40, "d_o": 70, "d_i": 60, "L": 500, "tau_s": 100, "tau_a": 70, "G_s": 79, "G_a": 26},
        {"first": "The steel", "phi_disc": "1.813 deg", "T_disc": "3.042 kN*m"},
    ),
    # Felt at B, CD is 2² × 1/2 = 2 times as stiff as AB, so AB takes a third.
    "locked": (
        find("torsion_systems.locked"),
        {"d": 30, "L_AB": 500, "L_CD": 1000, "r_B": 100, "r_C": 50, "T": 600, "G": 79},
        {"phi_B": "0.912 deg", "T_A": "200 N*m", "T_D": "200 N*m"},
    ),
    # s = 304 mm and K = 1.521e6 mm⁴.
    "box": (
        find("torsion_systems.box"),
        {"b": 100, "h": 60, "t": 4, "L": 2, "T": 1000, "G": 79},
        {"A_m": "5376 mm^2", "tau": "23.25 MPa", "phi": "0.9536 deg"},
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_hand_answers_are_right(case):
    problem, givens, answers = CASES[case]
    verdicts = Variant(problem, givens).judge(answers)
    assert [verdicts[part.name].status for part in problem.parts] == ["right"] * len(answers)
