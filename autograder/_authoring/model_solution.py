"""Compare a notebook's model solution with its key, on every variant."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from autograder._authoring import source
from autograder._authoring.model_runner import ModelRunner
from autograder._keyed.numbers import (
    ReleasedNumbers,
)
from autograder.problems import Part, Problem, Variant
from autograder.problems._fair_variants import draw_cases
from autograder.problems._judging.judge import judge
from autograder.problems._parts import Value
from autograder.problems._reading.answers import read
from autograder.problems._sheet import Page
from autograder.problems._solve import matches, results
from autograder.problems._text import with_unit

_EXTRA_DRAWS_OF_CASES = 12
_BLANK = "blank"


def givens_text(problem: Problem, givens: Mapping[str, Value]) -> str:
    """Return a variant's givens in one line."""
    return ", ".join(
        f"{name} = {with_unit(givens[name], given.unit, figures=10)}"
        for name, given in problem._givens.items()
    )


def check_model(
    notebook: Any, folder: Path, problems: Sequence[Problem], numbers: ReleasedNumbers
) -> list[str]:
    """Run the model solution on every variant and example, and compare it with the key."""
    runner, pages = ModelRunner(notebook, numbers.sheet, folder), numbers.sheet.pages
    turns = {name: [*range(page.count), *page.examples] or [0] for name, page in pages.items()}
    counted = _cells_that_count(notebook, problems, pages)
    functions = [part for p in problems for part in p.parts if part.kind == "function"]
    cases = {part.name: list(numbers.cases[part.name]) for part in functions}
    for part in functions:
        for extra in range(_EXTRA_DRAWS_OF_CASES):
            cases[part.name] += draw_cases(part, f"verify/{extra}")
    failures: dict[tuple[str, str], list[str]] = {}
    for turn in range(max(len(turns[problem.name]) for problem in problems)):
        chosen = {name: each[turn % len(each)] for name, each in turns.items()}
        run = runner.run(chosen, {} if turn else cases)
        if errors := [error for index, error in run.errors.items() if index in counted]:
            return [f"In the model solution, {errors[0]} (variant {turn})."]
        for problem in problems:
            if turn >= len(turns[problem.name]) or problem.name not in run.answers:
                continue
            variant = Variant(problem, pages[problem.name].variant(chosen[problem.name]))
            for part in problem.parts:
                answer = run.answers[problem.name][part.name]
                if part.kind != "function":
                    fault = _disagreement(variant, part, answer)
                else:
                    fault = "" if turn else _function_disagreement(part, answer, cases[part.name])
                if fault:
                    failures.setdefault((problem.name, part.name), []).append(fault)
    return [
        f"{problem}: in {_cell_that_sets(notebook, problem, part)} the model solution"
        + (
            f" gives no {part}. Write it between ### BEGIN SOLUTION and ### END SOLUTION."
            if faults[0] == _BLANK
            else f"'s {part} disagrees with the key"
            + ("" if part in cases else f" in {len(faults)} of {len(turns[problem])} variants")
            + f". {faults[0]}"
        )
        for (problem, part), faults in failures.items()
    ]


def _cells_that_count(
    notebook: Any, problems: Sequence[Problem], pages: Mapping[str, Page]
) -> range:
    """Return all cells, or those that lead up to the one problem that is being checked."""
    ids = list(map(source.cell_id, notebook.cells))
    if len(problems) == len(pages) or problems[0].name not in ids:
        return range(len(ids))
    end = ids.index(problems[0].name)
    return range(max((i + 1 for i in range(end) if ids[i] in pages), default=0), end + 1)


def _cell_that_sets(notebook: Any, problem: str, part: str) -> str:
    ids = list(map(source.cell_id, notebook.cells))
    end = ids.index(problem) if problem in ids else len(ids) - 1
    sets = re.compile(rf"^\s*(?:def {part}\(|[\w, ]*\b{part}\b[\w, ]*[-+*/]?=(?!=))", re.MULTILINE)
    cells = enumerate(notebook.cells[:end])
    places = (i for i, cell in cells if cell.cell_type == "code" and sets.search(cell.source))
    return source.cell_label(notebook, max(places, default=end))


def _disagreement(variant: Variant, part: Part, answer: Any) -> str:
    reading = read(part._question, answer)
    if reading.status != "read":
        return _BLANK if reading.status == "blank" else reading.message
    if matches(part, reading.value, variant.reference(part.name)):
        return ""
    right, hint = variant.reference(part.name), ""
    if isinstance(right, float) and right * reading.value > 0:
        thousands = math.log10(reading.value / right) / 3
        if round(thousands) and abs(thousands - round(thousands)) < 0.002:
            hint = " The key's functions work in SI units, and the notebook in those shown."
    return (
        f"For {givens_text(variant.problem, variant.givens)} it gives {reading.text}, "
        f"and the key {variant.reference_text(part.name)}.{hint}"
    )


def _function_disagreement(part: Part, answer: Any, cases: Sequence[Sequence[Value]]) -> str:
    reading = read(part._question, answer)
    if reading.status != "read":
        return _BLANK if reading.status == "blank" else reading.message
    for case, value, right in zip(cases, reading.value, results(part, cases), strict=True):
        if not matches(part, value, right):
            return f"For the inputs {tuple(case)} it gives {value:g}, and the key {right:g}."
    return ""


def free_marks(
    released: Any, folder: Path, problems: Sequence[Problem], numbers: ReleasedNumbers
) -> Iterator[str]:
    """Hand in the released notebook untouched: whatever it earns has leaked."""
    pages = numbers.sheet.pages
    run = ModelRunner(released, numbers.sheet, folder).run(dict.fromkeys(pages, 0), numbers.cases)
    for problem in problems:
        variant = Variant(problem, pages[problem.name].variant(0))
        answers = run.answers.get(problem.name, {})
        for name, verdict in judge(problem, variant._values, answers, numbers.cases, 1).items():
            if verdict.status in ("right", "follow-through"):
                yield (
                    f"{problem.name}: the released notebook would give away {name}. Put its "
                    "solution between ### BEGIN SOLUTION and ### END SOLUTION in an answer cell."
                )
