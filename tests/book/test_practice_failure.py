"""Practice of the primer and the first chapter, against hand calculations."""

import pytest

from autograder.problems import Variant
from mechbook.page.finding import find

CASES = [
    # Centre 70 and radius 50. As σx < σy, σ1 is 90° from atan(40 / -30) / 2.
    (
        find("primer.principal"),
        {"sigma_x": 40, "sigma_y": 100, "tau_xy": 40},
        {"R": 50, "first": 120, "theta_p": 63.43, "tau_max": 60},
    ),
    # 40 + 60 cos 60° + 20 sin 60°, and -60 sin 60° + 20 cos 60°.
    (
        find("primer.seam"),
        {"sigma_x": 100, "sigma_y": -20, "tau_xy": 20, "theta": 30},
        {"across": 87.32, "shear": -41.96, "along": -7.32},
    ),
    # The radius is hypot(80, 60), and σ′² is summed term by term.
    (
        find("failure_criteria.plate"),
        {"S_y": 370, "sigma_x": 120, "sigma_y": -40, "tau_xy": 60},
        {"tau_max": 100, "n_tresca": 1.85, "n_mises": 370 / (14400 + 4800 + 1600 + 10800) ** 0.5},
    ),
    # σ3 is zero, and the root is 50 + sqrt(84100 - 7500).
    (
        find("failure_criteria.tank"),
        {"hoop": 100, "axial": 185, "S_y": 290},
        {"n_wall": 1.568, "n_energy": 290 / (10000 - 18500 + 34225) ** 0.5, "at_yield": 326.8},
    ),
    (
        find("failure_criteria.casting"),
        {"sigma": -120, "tau": 80, "S_ut": 210},
        {"sigma_1": 40, "sigma_3": -160, "n_coulomb": 2.476, "n_modified": 2.853},
    ),
    # I = 0.033556 in⁴, M = 600 and T = 1600 lbf·in, and σ′ = 22.50 ksi.
    (
        find("failure_criteria.wrench"),
        {"d": 1, "d_i": 0.75, "length": 6, "arm": 16, "F": 100, "S_y": 64},
        {"bending": 8.940, "twisting": 11.92, "F_yield": 284.5},
    ),
    # The equivalent moments are 1300 and 1153.3 N·m.
    (
        find("failure_criteria_shafts.section"),
        {"M_y": 300, "M_z": 400, "T": 1200, "S_y": 370, "n": 2},
        {"M": 500, "d_tresca": 41.52, "d_mises": 39.90, "stock": 40},
    ),
    # ω = 100.53 rad/s, the tensions are 1989 and 497 N, and the equivalent moment is 280.2 N·m.
    (
        find("failure_criteria_shafts.overhang"),
        {"P": 15, "speed": 960, "D": 200, "a": 100, "k": 0.25, "S_y": 370},
        {"torque": 149.2, "pull": 2487, "moment": 248.7, "d_motor": 28.50},
    ),
    # Forces of 3 and 6 kN give moments of (300, 300) N·m at B and (150, 600) N·m at C.
    (
        find("failure_criteria_shafts.countershaft"),
        {"a": 150, "T": 300, "r_B": 100, "r_C": 50, "tau_allow": 60},
        {"M_B": 424.3, "M_C": 618.5, "critical": "At C, on B's side", "d_counter": 38.79},
    ),
]


@pytest.mark.parametrize(("problem", "givens", "expected"), CASES, ids=[c[0].name for c in CASES])
def test_answers_match_a_hand_calculation(problem, givens, expected):
    variant = Variant(problem, givens)
    answers = {part.name: variant.reference(part.name) for part in problem.parts}
    assert answers == {
        name: value if isinstance(value, str) else pytest.approx(value, rel=5e-4)
        for name, value in expected.items()
    }
