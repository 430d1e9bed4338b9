"""One problem with one set of numbers: its text, its judging and its worked solution."""

from collections.abc import Mapping
from functools import cached_property
from types import MappingProxyType
from typing import Any

from . import _capture, _text, _units
from ._declare import Problem
from ._fair_variants import draw_cases, draw_pool
from ._judging.judge import Verdict
from ._judging.two_meanings import asked_back, judge_as_meant, style_in
from ._parts import Part, Rule, Value
from ._sketching import drawn
from ._solve import call, inputs, solve, stated, with_derived


class Variant:
    """A problem with definite givens, which are in their declared units.

    All text comes back as Markdown with ``$TeX$``. A part is named by its ``name``.

    Attributes
    ----------
    problem
        The problem, whose ``title`` and ``parts`` say what is asked.
    givens
        Each given's value by name, derived ones included.
    """

    def __init__(self, problem: Problem, givens: Mapping[str, Value]) -> None:
        drawn = [name for name, given in problem._givens.items() if given.rule is None]
        if not set(drawn) <= set(givens) <= set(problem._givens):
            raise ValueError(f"problem '{problem.name}' has the givens {', '.join(drawn)}")
        self.problem = problem
        self.givens: Mapping[str, Value] = MappingProxyType(with_derived(problem, givens))

    def __repr__(self) -> str:
        return f"Variant({self.problem!r}, {dict(self.givens)!r})"

    @property
    def statement(self) -> str:
        """The statement with these numbers in it."""
        return self._fill(self.problem._statement)

    @property
    def sketch(self) -> str:
        """The drawing with these numbers, as one ``<svg>`` element; empty if there is none."""
        return drawn(self.problem, self.givens)

    def prompt(self, part: str) -> str:
        """Return what the part asks."""
        return self._fill(self._part(part)._prompt)

    def hints(self, part: str) -> tuple[str, ...]:
        """Return the part's hints, gentlest first."""
        return tuple(map(self._fill, self._part(part)._hints))

    def solution(self, part: str) -> str:
        """Return the part's worked solution for these numbers."""
        worked = self._part(part)._solution
        if isinstance(worked, Rule):
            worked = _text.tidy(call(worked, self._values))
        return self._fill(worked)

    def reference(self, part: str) -> Value | None:
        """Return the right number in the stated unit, the right option, or None for a function."""
        asked = self._part(part)
        return None if asked.kind == "function" else stated(asked, self._values[part])

    def reference_text(self, part: str) -> str:
        """Return the right answer with its unit, as plain text; empty for a function."""
        right = self.reference(part)
        return "" if right is None else _text.with_unit(right, self._part(part).unit)

    def judge(
        self,
        answers: Mapping[str, Any],
        *,
        follow_through: float = 1.0,
        decimal_mark: str | None = None,
    ) -> dict[str, Verdict]:
        """Return a verdict on every part, by name. A part left out of ``answers`` is blank.

        Answers are numbers, quantities, typed text or functions. A later part that is right for
        the student's own earlier answers earns the share ``follow_through`` of its points.

        Text such as ``1,562`` is read in the style of the other answers, or else with
        ``decimal_mark`` (``"."`` or ``","``), or else in whichever way fits. If a problem's only
        part fits in neither way it is unreadable, unless ``decimal_mark=""`` asks for the nearer.
        """
        if decimal_mark not in (None, "", ".", ","):
            raise ValueError(f'decimal_mark={decimal_mark!r} must be "." or ",", or left out')
        if not 0 <= follow_through <= 1:
            raise ValueError(f"follow_through={follow_through} must be a share from 0 to 1")
        functions = [part for part in self.problem.parts if part.kind == "function"]
        cases = {part.name: draw_cases(part, part.name) for part in functions}
        captured = {self._part(name).name: _capture.plain(value) for name, value in answers.items()}
        for part in functions:
            units = [given.unit for given in inputs(part)]
            captured[part.name] = _capture.try_function(
                answers.get(part.name), units, cases[part.name]
            )
        style = style_in([(self.problem, self._values, captured)], decimal_mark or "")
        found = judge_as_meant(self.problem, self._values, captured, cases, follow_through, style)
        if decimal_mark is None and len(found) == 1:  # the first release's book asserts this
            (part,) = self.problem.parts
            return {part.name: asked_back(part, captured.get(part.name), found[part.name])}
        return found

    @cached_property
    def _values(self) -> dict[str, Any]:
        return solve(self.problem, self.givens)

    def _part(self, name: str) -> Part:
        parts = {part.name: part for part in self.problem.parts}
        if name not in parts:
            raise ValueError(f"'{self.problem.name}' has no part '{name}', only {', '.join(parts)}")
        return parts[name]

    def _fill(self, template: str) -> str:
        return _text.fill(template, self._field)

    def _field(self, name: str, other_unit: str | None, tex: bool) -> str:
        name = self.problem._renamed.get(name, name)
        if name in self.givens:
            value, unit, figures = self.givens[name], self.problem._givens[name].unit, 10
        elif name in self.problem._known:
            step = self.problem._steps[name]
            value, unit, figures = stated(step, self._values[name]), step.unit, 4
        else:
            raise ValueError(f"<<{name}>> is not a value of problem '{self.problem.name}'")
        if other_unit and not isinstance(value, str):
            converted = _units.convert(value, [_units.declared(unit)], _units.declared(other_unit))
            if converted is None:
                raise ValueError(f"<<{name}:{other_unit}>> cannot be converted from {unit!r}")
            value, figures = converted, min(figures, 5)
        shown = unit if other_unit is None else other_unit.strip()
        return _text.with_unit(value, shown, figures=figures, tex=tex)


def draw(problem: Problem, seed: int | str) -> Variant:
    """Return a variant that meets the requirements and can be marked fairly.

    The same problem and seed give the same numbers on every machine.
    """
    pool = draw_pool(problem, f"{problem.name}/{seed}", 1)
    if not pool.variants:
        reason = next(iter(pool.unfair), "none meets the requirements")
        raise ValueError(f"problem '{problem.name}' has no usable variant: {reason}")
    return Variant(problem, pool.variants[0])
