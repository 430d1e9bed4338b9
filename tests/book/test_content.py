"""Every figure and practice problem, straight from its module. No site is needed."""

import inspect
from importlib import import_module
from pathlib import Path

import pytest

from autograder.problems import Problem, draw
from mechbook import maths
from mechbook.page import practice
from mechlib.sketches import Sketch

BOOK = Path(__file__).parents[2] / "book"


def modules(folder):
    return sorted(path.stem for path in (BOOK / folder).glob("[a-z]*.py"))


@pytest.mark.parametrize("chapter", modules("figures"))
def test_sketches_are_legible_and_described(chapter):
    module = import_module(f"book.figures.{chapter}")
    faults = []
    for name, function in inspect.getmembers(module, inspect.isfunction):
        # The build draws the plots, which are slow.
        returns = function.__annotations__.get("return")
        if name[0] != "_" and function.__module__ == module.__name__ and returns is Sketch:
            sketch = function()
            faults += [f"{name}: {fault}" for fault in sketch._label_faults()]
            faults += [f"{name}: description too short"] * (len(sketch.description.split()) < 8)
    assert faults == []


@pytest.mark.parametrize("chapter", modules("practice"))
def test_practice_problems(chapter):
    module = import_module(f"book.practice.{chapter}")
    for name, problem in vars(module).items():
        if isinstance(problem, Problem):
            try:
                check_problem(f"{chapter}.{name}", problem)
            except Exception as error:
                error.add_note(f"in the practice problem {chapter}.{name}")
                raise


def check_problem(address, problem):
    assert any(part._slips for part in problem.parts), "name at least one likely slip"
    questions = {}
    for seed in range(12):
        described = practice.fresh(address, seed)
        html = maths.typeset("practice", described)  # raises if a formula does not parse
        assert "&lt;&lt;" not in html
        assert all(part["hints"] and part["solution"] for part in described["parts"])

        shown = {part["name"]: part["answer"] for part in described["parts"]}
        verdicts = practice.check(address, described["givens"], shown)
        assert {verdict["status"] for verdict in verdicts.values()} == {"right"}, shown

        # The text must settle the answers: no given may be drawn and then kept from the reader.
        question = (described["statement"], *(part["prompt"] for part in described["parts"]))
        assert questions.setdefault(question, shown) == shown
    assert len(questions) >= 4, "too few variants"

    variant = draw(problem, 0)
    for part in problem.parts:
        assert variant.judge({part.name: "987654321"})[part.name].status != "right"
