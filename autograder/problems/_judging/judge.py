"""Judge the answers to one variant: right, followed through, or wrong and why."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from .._declare import Problem
from .._formulas.naming import listed, your_answer
from .._parts import Part, Slip, Value
from .._reading.answers import Reading, read
from .._solve import stated
from .._text import printable
from .._tolerance import band
from . import functions
from .causes import Candidate, Cause, choose, unsearched
from .diagnosis import diagnose
from .follow_through import Route, Routes, fitting
from .replay import Working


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
        ``degrees-radians`` and ``wrong-dimension``. A cause that nobody declared is named by its
        kind, such as ``left-out``, and rival kinds are joined by ``-or-``.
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
    readings = {part.name: read(part._question, answers.get(part.name)) for part in problem.parts}
    marker = _Marker(problem, truth, readings, follow_through)
    for part in problem.parts:
        reading = readings[part.name]
        if part.kind == "function":
            verdict = marker.function(part, answers.get(part.name), cases.get(part.name, ()))
        elif reading.status == "read":
            verdict = marker.value(part)
        else:
            verdict = _verdict(part, reading, reading.status, reading.message)
        marker.verdicts[part.name] = verdict
    return marker.verdicts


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


class _Marker:
    """Goes through one student's parts in order, and charges each mistake to one of them."""

    def __init__(
        self,
        problem: Problem,
        truth: Mapping[str, Any],
        readings: Mapping[str, Reading],
        share: float,
    ) -> None:
        self.verdicts: dict[str, Verdict] = {}
        self._problem, self._readings, self._share = problem, readings, share
        self._routes, self._working = Routes(problem, truth), Working(problem, truth, readings)
        self._charged: dict[str, str] = {}
        """For each declared slip that was made, the part that paid for it."""
        self._spoilt: dict[str, str] = {}
        """For each part that an earlier part's mistake spoils too, that part."""

    def value(self, part: Part) -> Verdict:
        """Judge a number or a choice."""
        verdict = self._value(part)
        explained = bool(verdict.slip) or part.name in self._spoilt
        self._routes.judged[part.name] = (self._readings[part.name], explained)
        return verdict

    def _value(self, part: Part) -> Verdict:
        reading, routes = self._readings[part.name], self._routes
        route = fitting(part, reading, [Route(routes.truth[part.name])])
        route = route or fitting(part, reading, routes.expected(part))
        if route := route or (routes.to_zero(part) if reading.value == 0 else None):
            if not route.errors:
                return _verdict(part, reading, "right", "Right.", 1)
            origins = {self._spoilt.get(name, name) for name in route.errors}
            message = f"This follows correctly from {self._answers(origins)}, where the error lies."
            if origins.isdisjoint(self._inputs(part)):
                message = (
                    "This follows correctly from your earlier working. "
                    f"The error lies further back, in {self._answers(origins)}."
                )
            return _verdict(part, reading, "follow-through", message, self._share)
        slips = [
            s for s in part._slips if fitting(part, reading, list(routes.follow(part, s.rule)))
        ]
        if repeated := self._repeated(part, slips):
            return repeated
        if part.kind == "choice":
            cause = choose(part, [Candidate(1, slip) for slip in slips[:1]])
            return self._wrong(part, cause, "This is not the right choice.")
        try:
            cause = diagnose(self._working, routes, part)
        except Exception:  # The search runs a key on numbers never foreseen. A mark is still due.
            cause = unsearched(part, slips)
        choices = [p for p in self._problem.parts if p.kind == "choice" and p.name in cause.spoils]
        first = next((p for p in choices if p.name in self.verdicts), part)
        later = (cause.spoils | {part.name}) - self.verdicts.keys() - {first.name}
        if first is not part and self.verdicts[first.name].status == "wrong":
            # A choice shows too little to be diagnosed, but the mistake was made there first.
            self._spoilt |= dict.fromkeys(later, first.name)
            before = self.verdicts[first.name]
            if not before.points:
                message = cause.message.partition("should be. ")[2] or cause.message
                self.verdicts[first.name] = replace(before, message=message, slip=cause.name)
            return self._same_mistake(part, cause.credit)
        self._spoilt |= dict.fromkeys(later - {part.name}, part.name)
        right = stated(part, routes.truth[part.name])
        otherwise = "This is not the right value, and it matches no slip that I know."
        if abs(reading.value - right) <= 3 * band(part._tolerance, right):
            otherwise = (
                "Close, but outside the tolerance. Check the formula, "
                "and keep four figures in the steps before it."
            )
        return self._wrong(part, cause, otherwise)

    def function(self, part: Part, answer: Any, cases: Sequence[Sequence[Value]]) -> Verdict:
        """Judge a function by what it gave for the hidden inputs."""
        reading, tried = self._readings[part.name], tuple(map(tuple, cases))
        given = functions.outputs(part, answer, reading, len(tried))
        if given is None and reading.status == "read":
            return _verdict(
                part, reading, "unreadable", "The function's results could not be read."
            )
        if given is None or all(each is None for each in given):
            return _verdict(part, reading, reading.status, reading.message)
        if functions.is_right(part, tried, given):
            return _verdict(
                part, reading, "right", f"It passes on all {len(tried)} inputs tried.", 1
            )
        cause = functions.shortfall(part, tried, given)
        if reading.status != "read":
            status = "wrong" if cause.credit else reading.status
            message = f"{cause.message} {reading.message}".strip()
            return _verdict(part, reading, status, message, cause.credit)
        slips = [replace(s, credit=cause.credit) for s in part._slips if s.name == cause.name]
        return self._repeated(part, slips) or self._wrong(part, cause, "")

    def _repeated(self, part: Part, slips: Sequence[Slip]) -> Verdict | None:
        """Return the verdict on an answer whose mistake an earlier part has paid for, or None."""
        again = [slip for slip in slips if slip.name in self._charged]
        if again:
            self._spoilt.setdefault(part.name, self._charged[again[0].name])
        if part.name not in self._spoilt:
            return None
        return self._same_mistake(part, max((slip.credit for slip in again), default=0))

    def _same_mistake(self, part: Part, credit: float) -> Verdict:
        earlier = self._answers([self._spoilt[part.name]])
        message = f"This seems to carry the same mistake as {earlier}, and is otherwise right."
        share = max(self._share, credit)
        return _verdict(part, self._readings[part.name], "follow-through", message, share)

    def _wrong(self, part: Part, cause: Cause, otherwise: str) -> Verdict:
        if any(slip.name == cause.name for slip in part._slips):
            self._charged.setdefault(cause.name, part.name)
        message = cause.message or otherwise
        verdict = _verdict(part, self._readings[part.name], "wrong", message, cause.credit)
        return replace(verdict, slip=cause.name, section=cause.section or part.section)

    def _inputs(self, part: Part) -> set[str]:
        """Return the answers that a part uses, directly or through values that are not given."""
        steps, found = self._problem._steps, set()
        for name in filter(steps.__contains__, part._rule.needs):
            answered = name in self.verdicts and self._readings[name].status == "read"
            found |= {name} if answered else self._inputs(steps[name])
        return found

    def _answers(self, names: Iterable[str]) -> str:
        wanted = set(names)
        return listed(your_answer(self._problem, name) for name in self.verdicts if name in wanted)
