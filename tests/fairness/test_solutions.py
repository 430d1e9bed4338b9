"""The keys agree with solutions written without them, and each listed mistake is a real one."""

from math import isclose

import pytest

from tests.fairness.support import ASSIGNMENTS, problems, solutions, solve, variant

SEEDS = range(8)
# The tolerances that the statements give, where they are not 1 %. R_A's is 0.06 kN.
TOLERANCES = {
    **dict.fromkeys(["N_axle", "N_overload", "N_normal", "N_left"], 0.1),
    **dict.fromkeys(["P_yield", "a_rod", "S_n_rod", "P_rod", "q", "n_yield"], 0.02),
    **dict.fromkeys(["S_n1", "S_n2", "n_final"], 0.02),
    **dict.fromkeys(["d_1", "d_2"], 0.003),
}
# Arguments for the function parts, with a case on each branch.
TRIALS = {
    "tube_twist": [(500, 800, 50, 30, 77), (200, 1200, 25, 0, 26)],
    "modified_mohr_factor": [
        (sigma_A, sigma_B, 30, 110)
        for sigma_A, sigma_B in [(12, 5), (12, -5), (8, -30), (-30, 8), (-10, -40), (0, -20)]
    ],
    "normal_stress": [(20, 300, -700, 40, 90, 30, -15), (-50, -200, 400, 60, 80, -40, 30)],
    "critical_unit_load": [(40, 1.5, 207, 350), (110, 2.4, 207, 300), (180, 0.7, 70, 250)],
    "goodman_factor": [(30, 10, 28, 90), (20, -10, 28, 90), (5, -35, 28, 90)],
}


def differ(name, right, wrong):
    """Say whether two answers differ by twice the tolerance or more."""
    if callable(right):
        return any(differ(name, right(*trial), wrong(*trial)) for trial in TRIALS[name])
    if isinstance(right, str):
        return right != wrong
    if name == "R_A":
        return abs(right - wrong) > 2 * 0.06
    return not isclose(right, wrong, rel_tol=2 * TOLERANCES.get(name, 0.01))


@pytest.mark.parametrize(
    ("assignment", "problem"), [(name, each) for name in ASSIGNMENTS for each in problems(name)]
)
def test_a_solution_from_the_statement_alone_is_right(assignment, problem):
    for seed in SEEDS:
        answers = solve(assignment, problem, seed)
        verdicts = variant(assignment, problem, seed).judge(answers)
        statuses = {name: verdict.status for name, verdict in verdicts.items()}
        assert statuses == dict.fromkeys(answers, "right"), f"seed {seed}"


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_each_mistake_changes_an_answer_on_most_variants(assignment):
    idle = []
    for problem, mistake, _ in solutions(assignment).MISTAKES:
        changed = 0
        for seed in SEEDS:
            right = solve(assignment, problem, seed)
            wrong = solve(assignment, problem, seed, mistake)
            changed += any(differ(name, right[name], wrong[name]) for name in right)
        if changed <= len(SEEDS) / 2:
            idle.append((problem, mistake, changed))
    assert not idle


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_the_mistakes_are_distinct_and_reach_every_problem(assignment):
    mistakes = solutions(assignment).MISTAKES
    assert len({(each.problem, each.name) for each in mistakes}) == len(mistakes) >= 18
    assert {each.problem for each in mistakes} == set(problems(assignment))


def test_an_unrounded_answer_keeps_the_rival_causes_of_a_rounded_one():
    answers = solve("fatigue", "axle", 0, "torsion_modulus")  # 16 for 32, in code
    message = variant("fatigue", "axle", 0).judge(answers)["sigma_fillet"].message
    assert "exactly half" in message and "32 and 16" in message
