"""Replay a student's working under a supposed mistake, and weigh it against all their answers.

A weight is a likelihood: the probability density of an answer's logarithm.
"""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

from .. import _units
from .._declare import Problem
from .._formulas import tree as f
from .._formulas.bounded import evaluate_bounded
from .._formulas.tracing import formula_of
from .._parts import Part, Rule
from .._reading.answers import Reading
from .._solve import KeyFault, matches, stated
from .._tolerance import band, figures_in, half_unit
from .chain_edits import UNKNOWN, Chain, Change, chain_of
from .follow_through import by_pencil

_FRESH_MISTAKE = 0.1
"""The chance of another, separate mistake in a part."""
_NOT_REPEATED = 0.05
"""The chance that a part escapes a mistake that should have spoilt it."""
_STOCK_SIZE = 5.0
"""The weight of hitting a value that comes in steps, which is easily done by chance."""


class Replay(NamedTuple):
    """The weight of each answer under a mistake, the answers that it predicts, and its values."""

    weights: dict[str, float]
    predicts: frozenset[str]
    values: dict[str, Any]


def rounding(reading: Reading, figures: int = 3) -> float:
    """Return the share by which writing an answer down may have changed it.

    An answer from code has every figure, but rests on rounded constants such as 6.895 MPa a ksi.
    """
    written = reading.written or reading.value
    return max(half_unit(written, max(figures_in(written), figures)) / abs(written), 5e-5)


def closeness(part: Part, reading: Reading, predicted: float, figures: int) -> float:
    """Return the weight of an answer, given a value in its unit: 0 unless it would pass for it.

    Agreement to the last figure written counts for far more than agreement within tolerance.
    A student who keeps that many ``figures`` elsewhere has probably left out final zeros here.
    """
    if not (math.isfinite(predicted) and matches(part, reading.value, predicted, reading.written)):
        return 0.0
    if not (predicted and reading.value):
        return _STOCK_SIZE
    ratio, last = reading.value / predicted, rounding(reading)
    gap = abs((abs(ratio) if part._magnitude else ratio) - 1)
    allowed = max(band(part._tolerance, predicted) / abs(predicted), 0.01)
    # Many figures come from code, which rounds nothing on the way.
    by_hand = 1 if figures_in(reading.written or reading.value) <= 5 else 0.2
    windows = (
        (0.25, 1.05 * rounding(reading, figures)),
        (0.25, 1.05 * last),
        (0.35 * by_hand, last + 0.15 * min(allowed, 0.03)),
        (0.12 * by_hand, last + 0.6 * allowed),
        (0.03, max(last + allowed, gap)),
    )
    return sum(share / (2 * width) for share, width in windows if gap <= width)


class Working:
    """One student's answers to one variant."""

    def __init__(
        self, problem: Problem, truth: Mapping[str, Any], readings: Mapping[str, Reading]
    ) -> None:
        self.problem, self.truth = problem, truth
        self.steps = [step for step in problem._steps.values() if step.kind != "function"]
        self.readings = {
            step.name: readings[step.name]
            for step in self.steps
            if step.name in readings and readings[step.name].status == "read"
        }
        self._results: dict[tuple[Any, ...], Any] = {}

    @cached_property
    def chain(self) -> Chain:
        """The formulas, in the cases that the student chose."""
        chosen = {n: r.value for n, r in self.readings.items() if isinstance(r.value, str)}
        values = {**self.truth, **chosen}
        steps = tuple((step, formula_of(step, values)) for step in self.steps)
        return chain_of(tuple(self.problem._givens.values()), steps)

    @cached_property
    def own(self) -> dict[str, Any]:
        """The student's answers in SI."""
        own = {}
        for name, reading in self.readings.items():
            part, value = self.problem._steps[name], reading.value
            if part.kind == "number":
                value = math.copysign(value, self.truth[name]) if part._magnitude else value
                value = _units.declared(part.unit).to_si(value)
            own[name] = value
        return own

    @cached_property
    def figures(self) -> int:
        """How many figures the student keeps."""
        written = (reading.written for reading in self.readings.values() if reading.written)
        return min(max([3, *map(figures_in, written)]), 6)

    @cached_property
    def right(self) -> dict[str, float]:
        """The weight of each answer, given the right value."""
        return {name: self.fit(self.problem._steps[name], self.truth[name]) for name in self.own}

    @cached_property
    def plain(self) -> Replay:
        """The working with no mistake but those in the answers themselves."""
        return self.replay()

    @cached_property
    def wrong(self) -> list[str]:
        """The answers that neither are right nor follow from earlier ones."""
        wrong = (n for n in self.own if not self.right[n] and n not in self.plain.predicts)
        return [name for name in wrong if not self._is_zero_that_follows(name)]

    def _is_zero_that_follows(self, name: str) -> bool:
        step = self.problem._steps[name]
        return bool(self.own[name] == 0 and self.result(step, self.plain.values) == 0)

    @cached_property
    def unexplained(self) -> list[str]:
        """The wrong numbers that no declared slip gives either."""

        def declared(step: Part) -> bool:
            values = {**self.plain.values, step.name: self.result(step, self.plain.values)}
            return any(self.fit(step, self.result(step, values, s.rule)) for s in step._slips)

        steps = (self.problem._steps[name] for name in self.wrong)
        return [step.name for step in steps if step.kind == "number" and not declared(step)]

    def fit(self, part: Part, value: Any) -> float:
        """Return the weight of the answer to a part, given an SI value for it."""
        reading = self.readings[part.name]
        if part.kind == "choice":
            return float(value == reading.value)
        if not isinstance(value, int | float) or (not value and self.truth[part.name]):
            return 0.0  # A wrong value that leads to zero would make a zero answer free marks.
        weight = closeness(part, reading, stated(part, value), self.figures)
        return min(weight, _STOCK_SIZE) if weight and self.comes_in_steps(part) else weight

    def comes_in_steps(self, part: Part) -> bool:
        """Return whether a part is a count or a standard size."""
        if part._tolerance.relative:
            return False
        pieces = f.pieces(formula_of(part, self.truth))
        rounds = ("ceil", "floor", "round")
        return any(p.op == "step" or (p.op == "call" and p.tag[0] in rounds) for p in pieces)

    def chance(self, part: Part) -> float:
        """Return the weight of an answer that comes of some mistake unknown."""
        own, right = self.own[part.name], self.truth[part.name]
        if part.kind == "choice" or not (own and right):
            return 1.0
        return 0.15 / (0.02 + min(abs(math.log(abs(own)) - math.log(abs(right))), 50))

    def evidence(self, replay: Replay, target: str) -> float:
        """Return how much likelier a mistake makes all the answers but one."""
        others = (name for name in self.own if name != target)
        gain = sum(math.log(replay.weights[name] / self.plain.weights[name]) for name in others)
        return math.exp(max(min(gain, 200), -200))

    def replay(self, change: Change | None = None, factor: float = 1, slip: str = "") -> Replay:
        """Work the problem after a change, or with a declared slip wherever it fits.

        A declared slip is one of a part's own, so it need not reach a later part that is right.
        A student may go on from a value as they wrote it or as their calculator held it.
        """
        fits = dict.fromkeys(self.own, 0.0)
        predicts = set()
        for as_written in (True, False):
            values = {name: self.truth[name] for name in self.problem._givens} | {UNKNOWN: factor}
            for place, step in enumerate(self.steps):
                options = self._options(place, values, change, slip)
                values[step.name] = math.nan if options[0][1] is None else options[0][1]
                if step.name in fits:
                    weighed = [(share * self.fit(step, value), value) for share, value in options]
                    fit, value = max(weighed, key=lambda pair: pair[0])
                    fits[step.name] = max(fits[step.name], fit)
                    predicts.update([step.name] if fit else [])
                    values[step.name] = value if fit and not as_written else self.own[step.name]
        weights = {
            name: fit
            + (max(self.right[name] - fit, 0) if slip else _NOT_REPEATED * self.right[name])
            + _FRESH_MISTAKE * self.chance(self.problem._steps[name])
            for name, fit in fits.items()
        }
        return Replay(weights, frozenset(predicts), values)

    def _options(
        self, place: int, values: Mapping[str, Any], change: Change | None, slip: str
    ) -> list[tuple[float, Any]]:
        """Return what a step may have given, the likeliest first, each with its share."""
        step = self.steps[place]
        plain = self.result(step, values)
        if change and place in change.edits:
            return [(1, _worked_out(change.formula(place), values)), (_NOT_REPEATED, plain)]
        if plain is None and change and step.kind != "choice":
            # The library refuses a value that is out of range, but a student's pencil does not.
            return [(1, _worked_out(self.chain.formulas[place], values))]
        rules = [each.rule for each in step._slips if each.name == slip and plain is not None]
        return [
            (1, plain),
            *((1, self.result(step, {**values, step.name: plain}, r)) for r in rules),
        ]

    def result(self, step: Part, values: Mapping[str, Any], slip: Rule | None = None) -> Any:
        """Return what a step, or a slip in it, gives for some values; None if it fails."""
        rule = slip or step._rule
        inputs = tuple(values[name] for name in rule.needs)
        if any(value is None or value != value for value in inputs):
            return None  # An earlier step has failed.
        if not slip and inputs == tuple(self.truth[name] for name in rule.needs):
            return self.truth[step.name]
        if (key := (step, slip, inputs)) not in self._results:
            try:
                self._results[key] = evaluate_bounded(step, values, slip)
            except KeyFault:
                self._results[key] = None if slip else by_pencil(step, values, self.truth)
        return self._results[key]


def _worked_out(formula: f.Formula, values: Mapping[str, Any]) -> Any:
    try:
        return f.value_of(formula, values)
    except f.FAILURES:
        return None
