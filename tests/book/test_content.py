"""Every figure and practice problem, straight from its module. No site is needed."""

import inspect
from importlib import import_module
from pathlib import Path

import pytest

from autograder.problems import draw
from mechbook import maths
from mechbook.page import practice
from mechbook.page.finding import file, find
from mechbook.portable import check_imports
from mechlib.sketches import Sketch
from tests.book.site import practice_addresses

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


@pytest.mark.parametrize("address", practice_addresses())
def test_practice_problem(address):
    problem = find(address)
    check_imports(BOOK.parent, file(address))
    assert any(part._slips for part in problem.parts), "name at least one likely slip"
    questions = {}
    for seed in range(12):
        described = practice.fresh(address, seed)
        html = maths.typeset("practice", described)  # raises if a formula does not parse
        assert "&lt;&lt;" not in html
        assert all(part["hints"] and part["solution"] for part in described["parts"])

        shown = {part["name"]: part["answer"] for part in described["parts"] if part["answer"]}
        verdicts = practice.check(address, described["givens"], shown)
        assert {verdict["status"] for verdict in verdicts.values()} == {"right"}, shown

        # The text must settle the answers: no given may be drawn and then kept from the reader.
        asked = [(part["group"], part["prompt"]) for part in described["parts"]]
        question = repr((described["statement"], described["table"], asked))
        assert questions.setdefault(question, shown) == shown
    assert len(questions) >= 4, "too few variants"

    variant = draw(problem, 0)
    for part in problem.parts:
        assert variant.judge({part.name: "987654321"})[part.name].status != "right"
