"""Single mistakes, written without the keys: each costs one part, and is named truly or not at all.

To see the figures for more variants: python -m tests.fairness.test_mistakes VARIANTS FIGURES
"""

import sys
from collections import Counter
from functools import cache

import pytest

from autograder.problems._text import rounded
from tests.fairness.causes import CAUSES
from tests.fairness.support import ASSIGNMENTS, problems, solutions, solve, variant

VARIANTS = 3


def outcome(problem, verdict, labels):
    """Say whether a message gives a true cause, a bare factor, nothing, or a wrong cause."""
    if verdict.slip.startswith("factor-of-") or verdict.slip == "constant":
        return "factor"
    said = {f"@{verdict.slip}"} | {
        f"@{slip.name}"
        for part in problem.parts
        for slip in part._slips
        if slip.message in verdict.message
    }
    if any(label in said or label in verdict.message for label in labels):
        return "named"
    return "wrong" if verdict.slip else "none"


@cache
def marked(assignment, variants=VARIANTS, figures=4):
    """Return each mistake on each variant, with the verdicts that lost it marks and the outcome."""
    rows = []
    for mistake in solutions(assignment).MISTAKES:
        name = f"{mistake.problem}.{mistake.name}"
        for seed in range(variants):
            answers = solve(assignment, mistake.problem, seed, mistake.name)
            written = {
                k: rounded(v, figures) if type(v) is float else v for k, v in answers.items()
            }
            verdicts = variant(assignment, mistake.problem, seed).judge(written)
            lost = {part: v for part, v in verdicts.items() if v.points < v.maximum}
            problem, labels = problems(assignment)[mistake.problem], CAUSES[assignment][name]
            found = outcome(problem, next(iter(lost.values())), labels) if lost else "passes"
            rows.append((f"{name} on variant {seed}", lost, found))
    return rows


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_no_mistake_costs_more_than_the_first_part_that_it_spoils(assignment):
    assert {name: list(lost) for name, lost, _ in marked(assignment) if len(lost) > 1} == {}


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_four_in_five_have_their_cause_named(assignment):
    found = Counter(found for _, lost, found in marked(assignment) if lost)
    assert found["named"] >= 0.8 * found.total(), found
    assert found.total() >= 0.95 * len(marked(assignment))


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_none_is_given_a_wrong_cause(assignment):
    assert {name: lost for name, lost, found in marked(assignment) if found == "wrong"} == {}


if __name__ == "__main__":
    for assignment in ASSIGNMENTS:
        rows = marked(assignment, *map(int, sys.argv[1:]))
        twice = sum(len(lost) > 1 for _, lost, _ in rows)
        print(assignment, dict(Counter(row[2] for row in rows)), f"charged twice: {twice}")
        for name, lost, found in rows:
            if found == "wrong" or len(lost) > 1:
                print(f"  {name} ({', '.join(lost)}): {next(iter(lost.values())).message}")
