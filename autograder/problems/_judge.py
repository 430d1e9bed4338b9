"""Judge the answers to one variant: right, followed through, or wrong and why."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

from . import _units
from ._declare import Problem
from ._parts import Part, Rule, Slip, Value
from ._reading import Reading, read
from ._solve import KeyFault, evaluate, results, stated
from ._text import printable, rounded
from ._tolerance import accepts, band, half_unit

_PLAUSIBLE = 100
"""An unexplained wrong value carries forward only within this factor of the right one."""
_MOST_ROUTES = 24
_MOST_MIXES = 256
_MOST_POWERS = 12


@dataclass(frozen=True, kw_only=True)
class Verdict:
    """The judgement of one answer. It never holds the right value.

    Attributes
    ----------
    status
        ``right``, ``follow-through``, ``wrong``, ``blank``, ``unreadable`` or ``wrong-dimension``.
    points, maximum
        Marks earned and on offer.
    answer
        The answer as it was read, as plain text.
    message
        Feedback for the student, as plain text.
    slip
        Name of the diagnosed slip, or ``""``. The general ones are ``sign``, ``power-of-ten``,
        ``degrees-radians`` and ``wrong-dimension``.
    section
        Label of the book's section to read, or ``""``.
    """

    status: str
    points: float
    maximum: float
    answer: str
    message: str
    slip: str = ""
    section: str = ""


class _Route(NamedTuple):
    """An SI value that a student may have worked with, and the wrong answers that it rests on."""

    value: Any
    errors: frozenset[str] = frozenset()


class _Routes:
    """The values that each name may have had in a student's working.

    They are worked out only on demand, since most answers simply match the right value.
    """

    def __init__(self, problem: Problem, truth: Mapping[str, Any]) -> None:
        self._problem, self.truth = problem, truth
        self.judged: dict[str, tuple[Reading, Verdict]] = {}
        self._expected: dict[str, list[_Route]] = {}
        self._onward = {name: [_Route(truth[name])] for name in problem._givens}

    def expected(self, part: Part) -> list[_Route]:
        """Return the right value of a part, then those that follow from earlier answers."""
        if part.name not in self._expected:
            followed = self.follow(part)
            self._expected[part.name] = _distinct([_Route(self.truth[part.name]), *followed])
        return self._expected[part.name]

    def onward(self, name: str) -> list[_Route]:
        """Return what later parts may have used: the right value, the student's, then the rest."""
        if name not in self._onward:
            part = self._problem._steps[name]
            right, *others = expected = self.expected(part)
            own = _carried(part, *self.judged[name], expected) if name in self.judged else []
            self._onward[name] = _distinct([right, *own, *others, *_by_hand(part, right)])
        return self._onward[name]

    def follow(self, part: Part, slip: Rule | None = None) -> Iterator[_Route]:
        """Evaluate a part, or a slip, on each mix of right values and the student's own.

        The likeliest mixes come first, so that the limit only ever drops far-fetched ones.
        """
        needs = (slip or part._rule).needs
        choices = [self.expected(part) if n == part.name else self.onward(n) for n in needs]
        mixes: Iterator[tuple[_Route, ...]] = itertools.chain(
            [tuple(each[:2][-1] for each in choices)],
            itertools.islice(itertools.product(*(each[:2] for each in choices)), _MOST_MIXES),
            itertools.islice(itertools.product(*choices), _MOST_MIXES),
        )
        if part.kind == "number" and not part._tolerance.relative:
            mixes = itertools.chain.from_iterable(map(_either_side, mixes))
        for mix in dict.fromkeys(mixes):
            try:
                value = evaluate(part, {n: r.value for n, r in zip(needs, mix, strict=True)}, slip)
            except KeyFault:
                continue  # The student's value is outside the formula's range.
            if value is not None:
                yield _Route(value, frozenset().union(*(route.errors for route in mix)))


def judge(
    problem: Problem,
    truth: Mapping[str, Any],
    answers: Mapping[str, Any],
    cases: Mapping[str, Sequence[Sequence[Value]]],
    follow_through: float,
) -> dict[str, Verdict]:
    """Judge captured answers against a solved variant.

    ``cases`` holds the inputs on which each function was tried.
    """
    routes, verdicts = _Routes(problem, truth), {}
    for part in problem.parts:
        reading = read(part._question, answers.get(part.name))
        if reading.status != "read":
            verdicts[part.name] = _verdict(part, reading, reading.status, reading.message)
        elif part.kind == "function":
            verdicts[part.name] = _function(part, reading, tuple(map(tuple, cases[part.name])))
        else:
            verdicts[part.name] = _value(part, reading, routes, follow_through)
            routes.judged[part.name] = (reading, verdicts[part.name])
    return verdicts


def _distinct(routes: Sequence[_Route]) -> list[_Route]:
    """Keep one route to each value, the one with the fewest errors, in order of first sight."""
    best: dict[Any, _Route] = {}
    for route in routes:
        key = route.value if isinstance(route.value, str) else rounded(route.value, 9)
        if key not in best or len(route.errors) < len(best[key].errors):
            best[key] = route
    return list(best.values())[:_MOST_ROUTES]


def _either_side(mix: tuple[_Route, ...]) -> Iterator[tuple[_Route, ...]]:
    """Yield a mix, and the same with its wrong values a hair lower and higher.

    A part with no relative tolerance may jump, as a stock size does. Right values are kept clear of
    the jumps, but a wrong one may sit on one, where a change of unit would decide the mark.
    """
    for factor in (1, 1 - 1e-7, 1 + 1e-7):
        yield tuple(
            r._replace(value=r.value * factor) if r.errors and isinstance(r.value, float) else r
            for r in mix
        )


def _by_hand(part: Part, right: _Route) -> list[_Route]:
    """Return the right value as someone working to three figures would carry it on."""
    if isinstance(right.value, str | int):
        return []
    return [_Route(_units.declared(part.unit).to_si(rounded(stated(part, right.value), 3)))]


def matches(part: Part, answer: Any, right: Any, written: float | None = None) -> bool:
    """Return whether an answer passes for a value, both in the part's stated unit."""
    if part.kind == "choice":
        return bool(answer == right)
    if part._magnitude:
        answer, right, written = abs(answer), abs(right), written and abs(written)
    return accepts(part._tolerance, answer, right, written)


def _fits(part: Part, reading: Reading, routes: Sequence[_Route]) -> _Route | None:
    fitting = [
        route
        for route in routes
        # A wrong value that leads to zero would make a zero answer free marks.
        if not (route.errors and route.value == 0)
        and matches(part, reading.value, stated(part, route.value), reading.written)
    ]
    return min(fitting, key=lambda route: len(route.errors), default=None)


def _verdict(part: Part, reading: Reading, status: str, message: str, share: float = 0) -> Verdict:
    return Verdict(
        status=status,
        points=round(part.points * share, 6),
        maximum=part.points,
        answer=printable(reading.text),
        message=printable(message),
        slip="wrong-dimension" if status == "wrong-dimension" else "",
        section=part.section,
    )


def _slipped(part: Part, reading: Reading, slip: Slip) -> Verdict:
    verdict = _verdict(part, reading, "wrong", slip.message, slip.credit)
    return replace(verdict, slip=slip.name, section=slip.section)


def _value(part: Part, reading: Reading, routes: _Routes, share: float) -> Verdict:
    right = _Route(routes.truth[part.name])
    if route := _fits(part, reading, [right]) or _fits(part, reading, routes.expected(part)):
        if not route.errors:
            return _verdict(part, reading, "right", "Right.", 1)
        earlier = " and ".join(name for name in routes.judged if name in route.errors)
        message = f"This follows correctly from your {earlier}, where the error lies."
        return _verdict(part, reading, "follow-through", message, share)
    diagnoses = [
        (len(route.errors), index, slip)
        for index, slip in enumerate(part._slips)
        if (route := _fits(part, reading, list(routes.follow(part, slip.rule))))
    ]
    if diagnoses:
        return _slipped(part, reading, min(diagnoses)[2])
    if part.kind == "choice":
        return _verdict(part, reading, "wrong", "This is not the right choice.")
    expected = [[stated(part, route.value)] for route in routes.expected(part)]
    return _general(part, reading, [reading.value], expected)


def _general_slips(part: Part, answer: float, right: float) -> Iterator[tuple[float, str, str]]:
    """Yield the factor by which each general slip changes an answer, its name and its message."""
    yield -1, "sign", "The size is right but the sign is not. Check the sign convention."
    if _units.declared(part.unit).angular:
        message = "This is off by the factor 180/π: degrees and radians are mixed up."
        yield math.pi / 180, "degrees-radians", message
        yield 180 / math.pi, "degrees-radians", message
    power = round(math.log10(abs(answer)) - math.log10(abs(right)))
    if 0 < abs(power) <= _MOST_POWERS:
        message = (
            "The digits are right but the power of ten is not. Check the units: "
            "a bare number is read in the unit that the question states."
        )
        yield 10.0**power, "power-of-ten", message


def _general(
    part: Part, reading: Reading, answers: Sequence[float], expected: Sequence[Sequence[float]]
) -> Verdict:
    """Diagnose wrong numbers that no declared slip explains."""
    for rights in expected:
        pairs = list(zip(answers, rights, strict=True))
        sample = next((pair for pair in pairs if all(pair)), None)
        for factor, name, message in _general_slips(part, *sample) if sample else ():
            if all(matches(part, a / factor, right) for a, right in pairs):
                return replace(_verdict(part, reading, "wrong", message), slip=name)
    pairs = list(zip(answers, expected[0], strict=True))
    if all(abs(a - right) <= 3 * band(part._tolerance, right) for a, right in pairs):
        message = (
            "Close, but outside the tolerance. Check the formula, "
            "and keep four figures in the steps before it."
        )
    elif part.kind == "function":
        passed = sum(matches(part, a, right) for a, right in pairs)
        message = f"The function is right for {passed} of the {len(answers)} inputs tried."
    else:
        message = "This is not the right value, and it matches no slip that I know."
    return _verdict(part, reading, "wrong", message)


def _carried(
    part: Part, reading: Reading, verdict: Verdict, expected: Sequence[_Route]
) -> list[_Route]:
    """Return the student's answer as a value for later parts, unless it is zero or absurd."""
    source = _fits(part, reading, expected)
    errors = source.errors if source else frozenset([part.name])
    if part.kind == "choice":
        return [_Route(reading.value, errors)]
    right = stated(part, expected[0].value)
    value = math.copysign(reading.value, right) if part._magnitude else reading.value
    plausible = not right or 1 / _PLAUSIBLE <= abs(value / right) <= _PLAUSIBLE
    if errors and not (value and (source or verdict.slip or plausible)):
        return []
    if isinstance(expected[0].value, int) and not part.unit and value == int(value):
        return [_Route(int(value), errors)]
    values = [value, *_unwritten(value, reading.written)] if errors else [value]
    return [_Route(_units.declared(part.unit).to_si(each), errors) for each in values]


def _unwritten(value: float, written: float | None) -> list[float]:
    """Return what a student may have worked on with, to more or fewer figures than they wrote."""
    if not written:
        return []
    if rounded(written, 3) != written:
        return [value * rounded(written, 3) / written]
    slack = 2 / 3 * half_unit(written, 3) / written
    return [value * (1 - slack), value * (1 + slack)]


_results = lru_cache(maxsize=256)(results)  # a whole class is tried on the same cases


def _function(part: Part, reading: Reading, cases: tuple[tuple[Value, ...], ...]) -> Verdict:
    if len(reading.value) != len(cases):
        return _verdict(part, reading, "unreadable", "The function's results could not be read.")

    def gives(expected: Sequence[float]) -> bool:
        return all(matches(part, a, e) for a, e in zip(reading.value, expected, strict=True))

    right = _results(part, cases)
    if gives(right):
        return _verdict(part, reading, "right", f"It passes on all {len(cases)} inputs tried.", 1)
    for slip in part._slips:
        if gives(_results(part, cases, slip.rule)):
            return _slipped(part, reading, slip)
    return _general(part, reading, reading.value, [right])
