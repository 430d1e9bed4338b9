"""A problem's declaration as feedback shows it: with the student's own numbers."""

import base64
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from autograder.problems import Variant
from autograder.problems._sketching import description


@dataclass(frozen=True)
class ModelAnswer:
    """A written part's answer, and each item of its rubric with its points. All is Markdown."""

    text: str
    rubric: tuple[tuple[str, float], ...]


@dataclass(frozen=True)
class Declared:
    """The Markdown that is not a part's own: ``headings`` by part, ``answers`` by cell."""

    statement: str
    headings: dict[str, str]
    answers: dict[str, ModelAnswer]


@lru_cache(maxsize=4096)
def declared(variant: Variant) -> Declared:
    """Return a variant's statement under its sketch, its groups' texts and its model answers."""
    problem, filled = variant.problem, variant._fill
    statement = filled(problem._statement)
    if statement and (svg := variant.sketch):
        data = base64.b64encode(svg.encode()).decode()
        image = f'<img alt="{escape(description(svg))}" src="data:image/svg+xml;base64,{data}">'
        statement = f"{image}\n\n{statement}"
    first_parts = {part._group: part.name for part in reversed(problem.parts)}
    headings = {
        name: f"### {group.title}\n\n{filled(group.text)}"
        for group, name in first_parts.items()
        if group
    }
    answers = {
        problem._cell_id(written): ModelAnswer(
            filled(written.answer),
            tuple((filled(item), points) for item, points in written.rubric.items()),
        )
        for written in problem._written
    }
    return Declared(statement, headings, answers)
