"""Follow a student's own earlier answers into the later parts."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from .. import _units
from .._declare import Problem
from .._formulas.tracing import formula_of
from .._formulas.tree import FAILURES, value_of
from .._parts import Part, Rule
from .._reading.answers import Reading
from .._solve import KeyFault, evaluate, matches, stated
from .._text import rounded
from .._tolerance import half_unit

_PLAUSIBLE = 100
"""An unexplained wrong value carries forward only within this factor of the right one."""
_LEAST_FACTOR = 0.7
"""A factor that should be 1 or more is, below this, a guess and not a slip."""
_MOST_ROUTES = 24
_MOST_MIXES = 256


class Route(NamedTuple):
    """An SI value that a student may have worked with, and the wrong answers that it rests on."""

    value: Any
    errors: frozenset[str] = frozenset()


class Routes:
    """The values that each name may have had in a student's working.

    They are worked out only on demand, since most answers simply match the right value.
    """

    def __init__(self, problem: Problem, truth: Mapping[str, Any]) -> None:
        self._problem, self.truth = problem, truth
        self.judged: dict[str, tuple[Reading, bool]] = {}
        """Each answer so far, and whether a cause is known for it if it is wrong."""
        self._expected: dict[str, list[Route]] = {}
        self._onward = {name: [Route(truth[name])] for name in problem._givens}

    def expected(self, part: Part) -> list[Route]:
        """Return the right value of a part, then those that follow from earlier answers."""
        if part.name not in self._expected:
            followed = self.follow(part)
            self._expected[part.name] = _distinct([Route(self.truth[part.name]), *followed])
        return self._expected[part.name]

    def to_zero(self, part: Part) -> Route | None:
        """Return a route to a regime that gives zero, from wrong numbers whose cause is known."""
        if not any(p.kind == "choice" and p.name in part._rule.needs for p in self._problem.parts):
            return None

        def explained(name: str) -> bool:
            return self._problem._steps[name].kind == "number" and self.judged[name][1]

        zeros = (route for route in self.expected(part) if route.value == 0)
        return next((route for route in zeros if all(map(explained, route.errors))), None)

    def onward(self, name: str) -> list[Route]:
        """Return what later parts may have used: the right value, the student's, then the rest."""
        if name not in self._onward:
            part = self._problem._steps[name]
            right, *others = expected = self.expected(part)
            own = _carried(part, *self.judged[name], expected) if name in self.judged else []
            self._onward[name] = _distinct([right, *own, *others, *_by_hand(part, right)])
        return self._onward[name]

    def follow(self, part: Part, slip: Rule | None = None) -> Iterator[Route]:
        """Evaluate a part, or a slip, on each mix of right values and the student's own.

        The likeliest mixes come first, so that the limit only ever drops far-fetched ones.
        """
        needs = (slip or part._rule).needs
        choices = [self.expected(part) if n == part.name else self.onward(n) for n in needs]
        mixes: Iterator[tuple[Route, ...]] = itertools.chain(
            [tuple(each[:2][-1] for each in choices)],
            itertools.islice(itertools.product(*(each[:2] for each in choices)), _MOST_MIXES),
            itertools.islice(itertools.product(*choices), _MOST_MIXES),
        )
        if part.kind == "number" and not part._tolerance.relative:
            mixes = itertools.chain.from_iterable(map(_either_side, mixes))
        for mix in dict.fromkeys(mixes):
            values = {name: route.value for name, route in zip(needs, mix, strict=True)}
            try:
                value = evaluate(part, values, slip)
            except KeyFault:
                value = None if slip else by_pencil(part, values, self.truth)
            if value is not None:
                yield Route(value, frozenset().union(*(route.errors for route in mix)))


def by_pencil(part: Part, values: Mapping[str, Any], truth: Mapping[str, Any]) -> float | None:
    """Work a formula on a factor that the library refuses, such as a notch factor below 1.

    A student's pencil refuses nothing. Return None if any other kind of value may be at fault.
    """
    try:
        changed = [n for n in part._rule.needs if values[n] != truth[n]]
        if part.kind == "choice" or not all(values[n] * truth[n] > 0 for n in changed):
            return None
        refused = [values[n] for n in changed if values[n] < 1 <= truth[n]]
        if not refused or min(refused) < _LEAST_FACTOR:
            return None
        value = value_of(formula_of(part, truth), values)
    except FAILURES:
        return None
    return value if isinstance(value, float) and math.isfinite(value) else None


def _distinct(routes: Sequence[Route]) -> list[Route]:
    """Keep one route to each value, the one with the fewest errors, in order of first sight."""
    best: dict[Any, Route] = {}
    for route in routes:
        key = route.value if isinstance(route.value, str) else rounded(route.value, 9)
        if key not in best or len(route.errors) < len(best[key].errors):
            best[key] = route
    return list(best.values())[:_MOST_ROUTES]


def _either_side(mix: tuple[Route, ...]) -> Iterator[tuple[Route, ...]]:
    """Yield a mix, and the same with its wrong values a hair lower and higher.

    A part with no relative tolerance may jump, as a stock size does. Right values are kept clear of
    the jumps, but a wrong one may sit on one, where a change of unit would decide the mark.
    """
    for factor in (1, 1 - 1e-7, 1 + 1e-7):
        yield tuple(
            r._replace(value=r.value * factor) if r.errors and isinstance(r.value, float) else r
            for r in mix
        )


def _by_hand(part: Part, right: Route) -> list[Route]:
    """Return the right value as someone working to three figures would carry it on."""
    if isinstance(right.value, str | int):
        return []
    return [Route(_units.declared(part.unit).to_si(rounded(stated(part, right.value), 3)))]


def fitting(part: Part, reading: Reading, routes: Sequence[Route]) -> Route | None:
    """Return the route with the fewest errors that leads to an answer, if any does."""
    found = [
        route
        for route in routes
        # A wrong value that leads to zero would make a zero answer free marks.
        if not (route.errors and route.value == 0)
        and matches(part, reading.value, stated(part, route.value), reading.written)
    ]
    return min(found, key=lambda route: len(route.errors), default=None)


def _carried(
    part: Part, reading: Reading, explained: bool, expected: Sequence[Route]
) -> list[Route]:
    """Return the student's answer as a value for later parts, unless it is zero or absurd."""
    source = fitting(part, reading, expected)
    errors = source.errors if source else frozenset([part.name])
    if part.kind == "choice":
        return [Route(reading.value, errors)]
    right = stated(part, expected[0].value)
    value = math.copysign(reading.value, right) if part._magnitude else reading.value
    plausible = not right or 1 / _PLAUSIBLE <= abs(value / right) <= _PLAUSIBLE
    if errors and not (value and (source or explained or plausible)):
        return []
    if isinstance(expected[0].value, int) and not part.unit and value == int(value):
        return [Route(int(value), errors)]
    values = [value, *_unwritten(value, reading.written)] if errors else [value]
    return [Route(_units.declared(part.unit).to_si(each), errors) for each in values]


def _unwritten(value: float, written: float | None) -> list[float]:
    """Return what a student may have worked on with, to more or fewer figures than they wrote."""
    if not written:
        return []
    if rounded(written, 3) != written:
        return [value * rounded(written, 3) / written]
    slack = 2 / 3 * half_unit(written, 3) / written
    return [value * (1 - slack), value * (1 + slack)]
