"""Pair the independent solutions with the variants that the keys draw."""

from functools import cache
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace
from typing import NamedTuple

from autograder.problems import draw
from autograder.problems._key import load_key
from mechbook.page.finding import find

ROOT = Path(__file__).parents[2]
ASSIGNMENTS = ("failure-criteria", "combined-loading", "torsion", "buckling", "fatigue", "exam")


class Mistake(NamedTuple):
    """One thing done wrong: ``name`` switches it on, and ``what`` says what the student did."""

    problem: str
    name: str
    what: str


def solutions(assignment):
    """Return the module that solves an assignment."""
    return import_module(f"tests.fairness.solutions.{assignment.replace('-', '_')}")


@cache
def problems(assignment):
    """Return an assignment's problems by name, in order."""
    key = load_key(ROOT / "assignments" / assignment / "key.py")
    return {problem.name: problem for problem in key}


@cache
def variant(assignment, problem, seed):
    """Return one variant of the named problem."""
    return draw(problems(assignment)[problem], seed)


def solve(assignment, problem, seed, mistake=""):
    """Return a student's answers to one variant, by variable name."""
    givens = SimpleNamespace(**variant(assignment, problem, seed).givens)
    return getattr(solutions(assignment), problem)(givens, mistake)


@cache
def every_problem():
    """Return the problems of the homework and of the book's practice."""
    files = sorted((ROOT / "book" / "practice").glob("*/[!_]*.py"))
    practice = [find(f"{file.parent.name}.{file.stem}") for file in files]
    return [p for assignment in ASSIGNMENTS for p in problems(assignment).values()] + practice
