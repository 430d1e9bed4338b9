"""Settle answers that have two meanings, such as ``1,562`` and ``5.000``, and then judge them.

The student's other answers decide, or else the course's setting, or else whichever meaning earns
more. A point is never denied its meaning as a decimal point, since it has that meaning in Python.
"""

import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from .._declare import Problem
from .._parts import Part, Value, Values
from .._reading.answers import Question, Reading, read
from .._reading.numbers import COMMA, POINT, Typed, Unreadable, split
from .._solve import matches, stated
from .._text import printable
from .judge import Verdict, judge

_NAMES = {POINT: "a decimal point", COMMA: "a decimal comma"}
_FAR = math.log(5)
_ASKS_FOR_SIZE = re.compile(r"compress|buckl|critical|crush|euler|johnson", re.IGNORECASE)
_ASKS_FOR_SIGN = re.compile(r"\bsign|positive|negative|tensi|principal", re.IGNORECASE)
_ASKS_FOR_AMPLITUDE = re.compile(r"amplitude|alternating|magnitude|reversed", re.IGNORECASE)
_ASKS_FOR_ROUND = re.compile(
    r"^\w+ (?:is )?the (?:[\w']+ ){0,3}?(diameter|radius)\b", re.IGNORECASE
)
_ASKS_FOR_STOCK = re.compile(
    r"\b(?:stock|standard|commercial|preferred) (?:size|diam|bar)|(?:steps|multiples?) of"
    r"|\bround(?:ed| it)? up",
    re.IGNORECASE,
)
_CLOCKWISE = re.compile(r"(?<![\w-])clockwise (?:\w+ ){0,2}positive|positive (?:\w+ )?clockwise")


@dataclass(frozen=True)
class Style:
    """How one student writes numbers."""

    mark: str = ""
    """Their decimal mark, or nothing if it is not known or they use both."""
    shown: int = 0
    """How many of their answers show it. With none, it is the course's."""
    codes_points: bool = False
    """Whether they type Python's decimal point outside quotes."""

    @property
    def reason(self) -> str:
        whose = "your other answers use" if self.shown else "this course uses"
        return f"{whose} {_NAMES[self.mark]}"


@dataclass(frozen=True)
class Doubt:
    """An answer with two meanings."""

    digits: str
    readings: tuple[Reading, Reading]
    """With a decimal mark, and with a mark for thousands. The other fields index these."""
    allowed: tuple[int, ...]
    usual: int | None
    """The meaning in the student's style, if that is known."""


def _typed(answer: Any) -> Typed | None:
    """Return the number in an answer as the student typed it, if they did."""
    try:
        return split(answer["value"] if answer["kind"] == "text" else answer["literal"])
    except (Unreadable, TypeError, LookupError, AttributeError):
        return None


def _is_python(answer: Any) -> bool:
    return bool(answer["kind"] != "text" and COMMA not in answer["literal"])


def style_of(answers: Iterable[tuple[Question, Any]], course_mark: str = "") -> Style:
    """Find a student's style. A number that Python wrote, or had to be given, shows nothing."""
    marks: Counter[str] = Counter()
    codes_points = False
    for question, answer in answers:
        typed = _typed(answer) if question.kind == "number" else None
        if typed and typed.mark and not answer.get("computed"):
            if _is_python(answer):
                codes_points = True
            elif read(question, answer).status != "unreadable":
                marks[typed.mark] += 1
    if len(marks) == 1:
        return Style(*marks.popitem(), codes_points)
    return Style("" if marks else course_mark, 0, codes_points)


def doubt(question: Question, answer: Any, style: Style) -> Doubt | None:
    """Return the meanings of an answer, if it has two that the student might intend."""
    typed = _typed(answer) if question.kind == "number" else None
    if typed is None or len(typed.numbers) < 2:
        return None
    is_point, computed = POINT in typed.digits, answer.get("computed")
    if is_point and (style.mark == POINT or computed):
        return None
    if _is_python(answer):
        # Nobody who means Python's 210.0 needs the zeros of 210.000, though 5.000 has four figures.
        padded = typed.digits.endswith("0")
        if not (padded or not style.codes_points if style.mark else padded and typed.digits[5:]):
            return None
    readings = read(question, answer), read(question, {**answer, "thousands": True})
    if any(reading.status != "read" for reading in readings):
        return None
    if not style.mark or computed or _is_python(answer):
        return Doubt(typed.digits, readings, (0, 1), None)
    usual = int(style.mark not in typed.digits)
    return Doubt(typed.digits, readings, (0, 1) if is_point else (usual,), usual)


def style_in(work: Sequence[tuple[Problem, Values, Values]], course_mark: str) -> Style:
    """Find a student's style from each problem, with its right values and their answers.

    One whose answers more often gainsay a style than show it is taken to use both.
    """
    answered = [
        (part, truth[part.name], answers.get(part.name))
        for problem, truth, answers in work
        for part in problem.parts
        if part.kind == "number"
    ]
    style, against = style_of(((part._question, a) for part, _, a in answered), course_mark), 0
    for part, right, answer in answered if style.mark else ():
        found = doubt(part._question, answer, style)
        if found and found.usual is not None:
            against += _is_right(part, found.readings[1 - found.usual], right)
    return Style(codes_points=style.codes_points) if against > max(style.shown, 1) else style


def _is_right(part: Part, reading: Reading, right: Any) -> bool:
    return matches(part, reading.value, stated(part, right), reading.written)


def _distance(part: Part, reading: Reading, right: Any) -> float:
    """Return how far a number is from the right one, as the logarithm of their ratio."""
    size, wanted = abs(reading.value), abs(stated(part, right))
    return abs(math.log(size) - math.log(wanted)) if size and wanted else 0.0


def judge_as_meant(
    problem: Problem,
    truth: Mapping[str, Any],
    answers: Mapping[str, Any],
    cases: Mapping[str, Sequence[Sequence[Value]]],
    follow_through: float,
    style: Style,
) -> dict[str, Verdict]:
    """Judge captured answers, each in the meaning that is settled on, and say which that was."""
    parts = {part.name: part for part in problem.parts}
    answers = {name: _fitted(problem, p, truth, answers.get(name)) for name, p in parts.items()}
    doubts = {
        name: found
        for name, part in parts.items()
        if (found := doubt(part._question, answers[name], style))
    }

    def judged(chosen: Mapping[str, int]) -> dict[str, Verdict]:
        settled = {name: {**answers[name], "thousands": bool(i)} for name, i in chosen.items()}
        return judge(problem, truth, answers | settled, cases, follow_through)

    chosen = {name: _likeliest(parts[name], found, truth[name]) for name, found in doubts.items()}
    verdicts = judged(chosen)
    if doubts and any(verdict.status == "wrong" for verdict in verdicts.values()):
        # Judging is dear. A meaning far from the right value can follow only from another such.
        far = _any_far(parts.values(), truth, answers, doubts, chosen)
        changes = [{n: 1 - i} for n, i in chosen.items() if len(doubts[n].allowed) > 1]
        changes = [c for c in changes if far or _is_nearer(c, parts, doubts, truth)]
        changes.append({n: 0 for n, found in doubts.items() if POINT in found.digits})
        tried = [chosen]
        for change in changes:
            if (other := chosen | change) not in tried:
                tried.append(other)
                if _worth(rival := judged(other)) > _worth(verdicts):
                    chosen, verdicts = other, rival
    for name, verdict in verdicts.items():
        notes = [verdict.message, source_note(answers[name])]
        if name in doubts:
            notes.append(_how_settled(doubts[name], chosen[name], style, verdict))
        if any(notes[1:]):
            verdicts[name] = replace(verdict, message=" ".join(filter(None, notes)))
    return verdicts


def _likeliest(part: Part, found: Doubt, right: Any) -> int:
    for meaning in found.allowed:
        if _is_right(part, found.readings[meaning], right):
            return meaning
    if found.usual is not None:
        return found.usual
    return min(found.allowed, key=lambda i: _distance(part, found.readings[i], right))


def _is_nearer(
    change: Mapping[str, int],
    parts: Mapping[str, Part],
    doubts: Mapping[str, Doubt],
    truth: Mapping[str, Any],
) -> bool:
    ((name, meaning),) = change.items()
    return _distance(parts[name], doubts[name].readings[meaning], truth[name]) < 2 * _FAR


def _any_far(
    parts: Iterable[Part],
    truth: Mapping[str, Any],
    answers: Mapping[str, Any],
    doubts: Mapping[str, Doubt],
    chosen: Mapping[str, int],
) -> bool:
    for part in parts:
        name = part.name
        if part.kind == "number":
            found = doubts.get(name)
            reading = found.readings[chosen[name]] if found else read(part._question, answers[name])
            if reading.status == "read" and _distance(part, reading, truth[name]) > _FAR:
                return True
    return False


def _worth(verdicts: Mapping[str, Verdict]) -> tuple[float, int]:
    """Rank by points, and then by the answers that follow through, which may earn none."""
    points = round(sum(verdict.points for verdict in verdicts.values()), 6)
    return points, -sum(verdict.status == "wrong" for verdict in verdicts.values())


def _how_settled(found: Doubt, meaning: int, style: Style, verdict: Verdict) -> str:
    if POINT in found.digits and not meaning and found.usual is None:
        return ""  # the meaning that the book and Python give it
    if meaning == found.usual:
        reason = f"since {style.reason}"
    elif verdict.status in ("right", "follow-through"):
        reason = "which fits"
    else:
        reason = "which fits your work better"
    both = " or ".join(reading.text for reading in found.readings)
    return f"{found.digits} could mean {both}. It was read as {verdict.answer}, {reason}."


def asked_back(part: Part, answer: Any, verdict: Verdict) -> Verdict:
    """Make ``1,562`` unreadable if it is wrong in both its meanings, with no known cause."""
    found = doubt(part._question, answer, Style())
    if not found or COMMA not in found.digits or verdict.status != "wrong" or verdict.slip:
        return verdict
    both = " or ".join(reading.text for reading in found.readings)
    message = f"{found.digits} could mean {both}, and neither is right."
    return replace(verdict, status="unreadable", answer=found.digits, message=message)


def forecast(found: Doubt, style: Style) -> str:
    """Say how the grader will settle a doubt, without knowing what is right."""
    plain = re.sub("[.,]", "", found.digits), f"{found.digits}0"
    advice = f"To leave no doubt, write {' or '.join(plain)}."
    if found.usual is None:
        both = " or ".join(reading.text for reading in found.readings)
        return f"could mean {both}: your other answers decide, or else the one that fits. {advice}"
    usual, other = (found.readings[i].text for i in (found.usual, 1 - found.usual))
    unless = f" (or as {other}, if only that fits)" if len(found.allowed) > 1 else ""
    return f"read as {usual}, since {style.reason}{unless}. {advice}"


def source_note(answer: Any) -> str:
    """Return what was done to the answer's cell in order to read it."""
    note = answer.get("note") if isinstance(answer, dict) else None
    return printable(note[:300]) if isinstance(note, str) else ""


def adopts_a_size(answer: Any) -> bool:
    """Whether an answer goes on to choose a size, as ``24.1 mm (use 25 mm)`` does."""
    typed = _typed(answer)
    return bool(typed and typed.adopted)


def _fitted(problem: Problem, part: Part, truth: Mapping[str, Any], answer: Any) -> Any:
    """Add what the question's wording says of the words round a typed number."""
    typed = _typed(answer) if part.kind == "number" else None
    if typed is None or answer["kind"] != "text":
        return answer
    if typed.adopted:
        wanted = re.sub(r"(?i)\b(?:do not|don't|without|before)\b[^.]*", "", part._prompt)
        answer = {**answer, "stock": bool(_ASKS_FOR_STOCK.search(wanted))}
    if (typed.label or typed.before or " " in typed.rest) and (
        found := _ASKS_FOR_ROUND.match(part._prompt)
    ):
        answer = {**answer, "asked": found[1].casefold()}
    return answer if part._magnitude else _signed(problem, part, truth, answer)


def _signed(problem: Problem, part: Part, truth: Mapping[str, Any], answer: Any) -> Any:
    """Fit a word such as "compression" or "clockwise" to the question's sign convention."""
    sense = read(part._question, answer).sense
    if sense == "either":
        return {**answer, "needs_sign": not _ASKS_FOR_AMPLITUDE.search(part._prompt)}
    if sense == "direction":
        return {**answer, "needs_sign": True}
    if sense == "compression":
        asked = f"{part.name} {part._prompt}"
        as_size = _ASKS_FOR_SIZE.search(asked) and not _ASKS_FOR_SIGN.search(asked)
        return {**answer, "reversed": bool(as_size and truth[part.name] > 0)}
    if sense.endswith("clockwise"):
        asked = f"{problem._statement} {part._prompt}"
        return {**answer, "reversed": bool(_CLOCKWISE.search(asked))}
    return answer
