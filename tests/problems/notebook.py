"""Run a few cells as the grader does, in this process."""

from contextlib import suppress

from autograder.problems._capture import capture
from autograder.problems._mending.cells import CodeCell, mend
from autograder.problems._mending.literals import literals
from autograder.problems._mending.strays import strays


def captured(cells, questions, mark="", size=lambda name: None):
    """Return the answers that some cells leave, and their variables."""
    cells = [cell if isinstance(cell, CodeCell) else CodeCell(cell) for cell in cells]
    sources, variables = mend(cells, questions, mark, size), {}
    for source in sources:
        with suppress(Exception):
            exec(source, variables)
    typed = literals(sources, questions)
    typed |= strays(sources, questions, questions, typed)
    request = {"problem": "", "values": list(questions), "typed": typed}
    return capture(variables, request)["answers"], variables
