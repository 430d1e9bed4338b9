"""Any answers at all get a mark, and a search that fails says so.

To try more students on each problem: python -m tests.fairness.test_wild_answers STUDENTS
"""

import random
import sys

from autograder.problems import draw
from autograder.problems._judging import functions, judge
from autograder.problems._judging.causes import SEARCH_FAILED
from tests.fairness.support import every_problem, solve, variant

EXTREMES = (0, None, 1, -1, 1e300, -1e300, 1e-300, 5e-324, 1.7e308, 10**30)


def wild_answers(drawn, rng):
    """Return answers of which some are right, some near, and the rest anything."""
    right, extreme = rng.choice([0, 0.4, 0.8]), rng.choice([0, 0.3, 0.8])

    def spoilt(value):
        if rng.random() < right:
            return value
        if rng.random() < extreme:
            return rng.choice(EXTREMES)
        factor = rng.choice([3 ** rng.uniform(-1, 1), 10 ** rng.uniform(-9, 9), -1, 2, 0.5])
        return float(f"{value * factor:.{rng.choice([2, 4])}g}")

    answers = {}
    for part in drawn.problem.parts:
        if part.kind == "choice":
            answers[part.name] = rng.choice([*part.options, None])
        elif part.kind == "function":
            answers[part.name] = lambda *inputs: spoilt(1.0)
        else:
            answers[part.name] = spoilt(drawn.reference(part.name))
    return answers


def failures(students):
    for problem in every_problem():
        drawn = draw(problem, 0)
        for student in range(students):
            answers = wild_answers(drawn, random.Random(f"{problem.name} {student}"))
            verdicts = drawn.judge(answers).values()
            if any(SEARCH_FAILED in v.message or not 0 <= v.points <= v.maximum for v in verdicts):
                yield problem.name, answers


def test_wild_answers_are_marked_in_every_problem():
    assert list(failures(1)) == []


def test_a_notch_factor_below_one_which_the_library_refuses_is_marked():
    answers = solve("exam", "shaft", 0) | {"K_f1": 1.07, "K_fs1": 0.9957, "K_fs2": 1.302}
    verdicts = variant("exam", "shaft", 0).judge(answers)
    assert verdicts["K_fs1"].points == 0
    assert not any(SEARCH_FAILED in verdict.message for verdict in verdicts.values())


def test_a_search_that_fails_leaves_the_marks_and_says_so(monkeypatch):
    drawn = variant("torsion", "tube", 0)
    answers = solve("torsion", "tube", 0) | {"mass_ratio": 0.123, "tube_twist": lambda *_: 1}
    before = drawn.judge(answers)
    monkeypatch.setattr(judge, "diagnose", lambda *_: 1 / 0)
    monkeypatch.setattr(functions, "_cause", lambda *_: 1 / 0)
    after = drawn.judge(answers)
    assert [v.points for v in after.values()] == [v.points for v in before.values()]
    assert [SEARCH_FAILED in v.message for v in after.values()] == [False, True, True]


if __name__ == "__main__":
    print(*failures(int(sys.argv[1])), "Done.", sep="\n")
