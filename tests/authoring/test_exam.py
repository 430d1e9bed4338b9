"""The exam's long chain: it reaches a sound design, and one error costs marks once."""

from math import log10

import pytest

from autograder.problems import Variant, draw
from autograder.problems._key import load_key
from mechlib import fatigue
from tests.authoring.kettle import ROOT

SHAFT, START, JAM = load_key(ROOT / "assignments" / "exam" / "key.py")
GIVENS = {
    "F": 9.25, "W": 0.7, "T": 850, "L": 540, "c": 105, "e": 20, "r_over_d": 0.05, "S_ut": 690,
    "S_y": 580, "finish": "machined", "reliability": 99, "N": 100_000, "n_required": 1.8,
}  # fmt: skip


def statuses(answers):
    verdicts = Variant(SHAFT, GIVENS).judge(answers)
    return [verdicts[name].status for name in answers]


@pytest.mark.parametrize("seed", range(5))
def test_two_passes_reach_the_size_that_a_full_iteration_does(seed):
    variant = draw(SHAFT, seed)
    given = variant.givens
    design = fatigue.ShaftSection(
        S_ut=690e6,
        S_y=580e6,
        finish=given["finish"],
        criterion="asme_elliptic",
        reliability=given["reliability"] / 100,
        cycles=given["N"],
        M_a=variant.reference("M_a"),
        T_m=given["T"],
        notch=fatigue.Shoulder(D_over_d=1.2, r_over_d=given["r_over_d"]),
    ).design(n=given["n_required"])
    verdicts = variant.judge({"d_final": design.d * 1e3, "n_final": design.check.n_fatigue})
    assert verdicts["d_final"].status == verdicts["n_final"].status == "right"
    assert design.check.n_yield > 1  # the statement says that the fillet stays elastic


def test_any_three_variants_are_one_machine():
    running, starting, jammed = (
        problem._givens[name].values
        for problem, name in ((SHAFT, "T"), (START, "T_start"), (JAM, "T_jam"))
    )
    assert max(running) < min(starting) and max(starting) < min(jammed)
    # Each of the three files states the steel and the stub for itself.
    for name, first, second in (
        ("S_ut", SHAFT, START),
        ("S_y", SHAFT, JAM),
        ("d_stub", START, JAM),
    ):
        (value,) = first._givens[name].values
        assert second._givens[name].values == (value,)


def test_a_reaction_found_from_the_other_one_rounded_is_right():
    # By hand R_B = 0.35 + 9.25 (650/540) = 11.484 kN, which is written 11.5,
    # so that R_A = 9.95 - 11.5 = -1.55 against the exact -1.534: just over 1 % out.
    verdicts = Variant(SHAFT, GIVENS | {"c": 110}).judge({"R_A": -1.55, "R_B": 11.5})
    assert verdicts["R_A"].status == verdicts["R_B"].status == "right"


def test_a_wrong_start_of_the_line_costs_only_its_exponent():
    S_m, S_e = 0.75 * 690, 4.51 * 690**-0.265 * 0.814 * 345
    b = -log10(S_m / S_e) / 3
    answers = {"S_e1": S_e, "b_1": b, "S_n1": S_m * 100**b}
    assert statuses(answers) == ["right", "wrong", "follow-through"]
