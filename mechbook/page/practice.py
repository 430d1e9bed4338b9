"""Practice problems as plain data. The build describes the first numbers, the browser the rest."""

from dataclasses import asdict
from typing import Any

from autograder.problems import Part, Problem, Variant, draw
from autograder.problems._parts import Written
from autograder.problems._solve import inputs
from autograder.problems._text import fill, pretty_unit, unit_in_prose, with_unit

from .finding import find

_TRIES = 20


def fresh(address: str, seed: int, unlike: dict[str, Any] | None = None) -> dict[str, Any]:
    """Describe the problem with new numbers."""
    for attempt in range(_TRIES):
        variant = draw(find(address), seed + attempt)
        if variant.givens != unlike:
            break
    return _describe(variant)


def restore(address: str, givens: dict[str, Any]) -> dict[str, Any] | None:
    """Describe the problem with stored numbers, unless it has changed and no longer takes them."""
    try:
        return _describe(Variant(find(address), givens))
    except (ValueError, TypeError):
        return None


def check(
    address: str, givens: dict[str, Any], answers: dict[str, str], mark: str = ""
) -> dict[str, Any]:
    """Judge what the reader has typed. A function is not typed here, and gets no verdict."""
    problem = find(address)
    typed = {name: text for name, text in answers.items() if text.strip()}
    verdicts = Variant(problem, givens).judge(typed, decimal_mark=mark)
    asked = (part.name for part in problem.parts if part.kind != "function")
    return {name: asdict(verdicts[name]) for name in asked}


def _describe(variant: Variant) -> dict[str, Any]:
    return {
        "givens": dict(variant.givens),
        "statement": variant.statement,
        "sketch": variant.sketch,
        "table": _table(variant),
        "parts": [_part(variant, index) for index in range(len(variant.problem.parts))],
        "written": [_written(variant, written) for written in variant.problem._written],
    }


def _part(variant: Variant, index: int) -> dict[str, Any]:
    parts = variant.problem.parts
    part, group = parts[index], parts[index]._group
    opens = group if index == 0 or parts[index - 1]._group is not group else None
    return {
        "name": part.name,
        "group": opens and {"title": opens.title, "text": variant._fill(opens.text)},
        "prompt": variant.prompt(part.name),
        "options": part.options,
        "unit": pretty_unit(part.unit),
        "signature": _signature(part) if part.kind == "function" else "",
        "hints": variant.hints(part.name),
        "solution": variant.solution(part.name),
        "answer": variant.reference_text(part.name),
    }


def _signature(part: Part) -> str:
    """Say in Markdown what a function takes and returns."""
    units = {given.name: given.unit for given in inputs(part)}
    call = f"`{part.name}({', '.join(units)})`"
    takes = [f"`{name}` in {unit_in_prose(unit)}" for name, unit in units.items() if unit]
    returns = f"a number in {unit_in_prose(part.unit)}" if part.unit else "a pure number"
    return call + (f" takes {', '.join(takes)}, and" if takes else "") + f" returns {returns}."


def _written(variant: Variant, written: Written) -> dict[str, Any]:
    return {
        "name": written.name,
        "prompt": variant._fill(written.prompt),
        "answer": variant._fill(written.answer),
        "rubric": [[variant._fill(item), points] for item, points in written.rubric.items()],
        "reveals": bool(_quoted(written.answer, *written.rubric) - set(variant.givens)),
    }


def _table(variant: Variant) -> list[list[str]]:
    """Return each given's name, value and description, unless the text quotes them all."""
    problem = variant.problem
    if set(problem._givens) <= _quoted(*_question(problem)):
        return []
    return [
        [name, with_unit(variant.givens[name], given.unit, figures=10), given.about]
        for name, given in problem._givens.items()
    ]


def _question(problem: Problem) -> list[str]:
    return [
        problem._statement,
        *(part._prompt for part in problem.parts),
        *(part._group.text for part in problem.parts if part._group),
    ]


def _quoted(*templates: str) -> set[str]:
    """Return the names in the texts' ``<<name>>`` fields."""
    names: set[str] = set()

    def note(name: str, _unit: str | None, _in_maths: bool) -> str:
        names.add(name)
        return ""

    for template in templates:
        fill(template, note)
    return names
