"""Measure what answers that were not worked out earn, beside another release.

    python benchmarks/guessing.py [--beside CHECKOUT] [--students 100]

CHECKOUT is a copy of another release with its own .venv. Both mark the same answers to the same
variants, with that release's keys, so that only the marking differs. Without it, this checkout's
keys are used.
"""

import argparse
import json
import random
import subprocess
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from autograder.problems import Problem, Variant, draw
from autograder.problems._key import load_key

ROOT = Path(__file__).resolve().parents[1]
Answers = dict[str, Any]


def _invent(variant: Variant, rng: random.Random, factor: Callable[[], float]) -> Answers:
    """Return each right number times a factor, to three or four figures, and any option."""
    answers: Answers = {}
    figures = rng.choice([3, 4])
    for part in variant.problem.parts:
        if part.kind == "choice":
            answers[part.name] = rng.choice(part.options)
        elif part.kind == "number":
            answers[part.name] = float(
                f"{float(variant.reference(part.name) or 0) * factor():.{figures}g}"
            )
    return answers


def at_random(variant: Variant, rng: random.Random) -> Answers:
    """Anything from a hundredth of the right value to a hundred times it."""
    return _invent(variant, rng, lambda: 10 ** rng.uniform(-2, 2))


def plausible(variant: Variant, rng: random.Random) -> Answers:
    """Within 30 % of the right value."""
    return _invent(variant, rng, lambda: rng.uniform(0.7, 1.3))


@cache
def _classmate(problem: Problem, which: int) -> Variant:
    return draw(problem, f"classmate {which}")


def classmates(variant: Variant, rng: random.Random) -> Answers:
    """The right answers to other numbers."""
    other = _classmate(variant.problem, rng.randrange(8))
    choices = {p.name: other.reference(p.name) for p in other.problem.parts if p.kind == "choice"}
    return _invent(other, rng, lambda: 1) | choices


def scaled(variant: Variant, rng: random.Random) -> Answers:
    """Every right value times one factor, from 1.1 to 3 or its inverse."""
    factor = rng.uniform(1.1, 3) ** rng.choice([1, -1])
    return _invent(variant, rng, lambda: factor)


def scaled_roundly(variant: Variant, rng: random.Random) -> Answers:
    """Every right value times 2, ½ or 10, which a real mistake can do too."""
    factor = rng.choice([2, 0.5, 10])
    return _invent(variant, rng, lambda: factor)


WAYS = (at_random, plausible, classmates, scaled, scaled_roundly)


def measure(problems: list[Problem], students: int) -> dict[str, list[float]]:
    """Return, for each way of guessing, the shares of the points earned and of causes named."""
    shares = {}
    variants = [draw(problem, seed) for problem in problems for seed in range(students)]
    for way in WAYS:
        earned = worth = wrong = named = 0.0
        for place, variant in enumerate(variants):
            answers = way(variant, random.Random(f"{way.__name__} {place}"))
            verdicts = [v for name, v in variant.judge(answers).items() if name in answers]
            earned += sum(v.points for v in verdicts)
            worth += sum(v.maximum for v in verdicts)
            wrong += sum(v.status == "wrong" for v in verdicts)
            named += sum(bool(v.slip) for v in verdicts)
        shares[way.__name__] = [earned / worth, named / wrong]
    return shares


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--beside", type=Path, help="a checkout of another release")
    parser.add_argument("--students", type=int, default=100)
    parser.add_argument("--without", nargs="*", default=[], help="problems to leave out, for speed")
    parser.add_argument("--json", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    keys = sorted((options.beside or ROOT).glob("assignments/*/key.py"))
    problems = [p for key in keys for p in load_key(key) if p.name not in options.without]
    results = [measure(problems, options.students)]
    if options.json:
        print(json.dumps(results[0]))
        return
    if options.beside:
        command = [options.beside / ".venv/bin/python", "-BI", __file__, *sys.argv[1:], "--json"]
        results.append(json.loads(subprocess.check_output(command)))
    print(
        "Points earned, and wrong answers given a cause: here" + ", then beside" * len(results[1:])
    )
    for way in results[0]:
        cells = (f"{each[way][0]:8.2%} {each[way][1]:6.1%}" for each in results)
        print(f"{way.replace('_', ' '):16}", *cells, sep="    ")


if __name__ == "__main__":
    main()
