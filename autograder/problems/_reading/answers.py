"""Read a captured answer as the number, choice or function results that a question asks for.

The check cell and the judge both read through here, so what a student is shown is what is marked.
"""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from .. import _units
from .._text import unit_in_prose, with_unit
from . import numbers
from .choices import choose, simplified
from .radii import RADIUS_WORDS, refuse_the_other
from .remarks import LENGTH, meaning

_STRICT = re.compile(
    r"(?![-−]?[1-9]\d{0,2},\d{3}(?![\d.,eE]))[-−+\d\s.,eE×x*^/⁻⁰-⁹¹²³]+"
    r"(?:[A-Za-z]{1,6}(?:[ .*·/-][A-Za-z]{1,4})?[\d²⁴^]{0,2}|[°º%\"])?"
)
_SAID_TWICE = re.compile(r"([^()]+)\((?=[^()]*\d)([^()]+)\)[. ]*")


@dataclass(frozen=True)
class Question:
    """All that a student may know about a part."""

    name: str
    kind: str
    unit: str
    options: Mapping[str, Sequence[str]]
    """Each option of a choice, with its other accepted spellings."""


@dataclass(frozen=True)
class Reading:
    """An answer in the question's own unit, or the reason that there is none."""

    status: str
    """``read``, ``blank``, ``unreadable`` or ``wrong-dimension``."""
    value: Any = None
    text: str = ""
    message: str = ""
    written: float | None = None
    """The number before any conversion, which shows how far it was rounded."""
    sense: str = ""
    """The kind of word, such as "compression", that stood in place of a sign."""


def read(question: Question, answer: Any) -> Reading:
    """Read one captured answer, which may be malformed in any way.

    The mark in ``1,562`` or ``5.000`` is a decimal one, unless ``_settle`` has said otherwise.
    """
    try:
        if answer is None or answer["kind"] == "blank" or _is_empty_text(answer):
            return Reading("blank", message="No answer was given.")
        if answer.get("two_answers"):
            return Reading("unreadable", text=answer["value"][:60], message=numbers.TWO_ANSWERS)
        if question.kind == "choice":
            return _choice(question.options, answer)
        if question.kind == "function":
            return _results(question, answer)
        return _number(question, answer)
    except (TypeError, ValueError, LookupError, AttributeError, ArithmeticError):
        return Reading("unreadable", message="This answer could not be read.")


def is_loose(question: Question, answer: Any) -> bool:
    """Whether text takes some interpreting, so that an older check cell may have refused it."""
    text = answer.get("value") if isinstance(answer, dict) else None
    if not isinstance(text, str):
        return False
    if question.kind == "choice":
        spellings = (each for option, rest in question.options.items() for each in (option, *rest))
        return simplified(text[:300]) not in map(simplified, spellings)
    return not _STRICT.fullmatch(text[:300].rpartition("=")[2].strip())


def _is_empty_text(answer: Any) -> bool:
    return answer["kind"] == "text" and not answer["value"].strip(" \t\n.?…_")


def _describe(answer: Any) -> str:
    match answer["kind"]:
        case "nan":
            return "not a finite number"
        case "truth":
            return str(bool(answer["value"]))
        case "other":
            return f"a Python {str(answer['type'])[:40]}"
        case "text":
            return f'"{answer["value"][:60]}"'
    return "a number"


def _number(question: Question, answer: Any) -> Reading:
    unit = question.unit
    if answer["kind"] not in ("number", "quantity", "text"):
        message = f"This is {_describe(answer)}. Give one real number."
        return Reading("unreadable", text=_describe(answer), message=message)
    if answer["kind"] == "text" and (twice := _SAID_TWICE.fullmatch(answer["value"][:300])):
        first, second = (_number(question, {**answer, "value": each}) for each in twice.groups())
        if first.status == second.status == "read" and _agree(first.value, second.value):
            return first
    try:
        written, candidates, text, sense = _with_units(question, answer)
    except numbers.Unreadable as error:
        return Reading("unreadable", text=_describe(answer), message=str(error))
    except _units.UnitError as error:
        message = f"{str(error)[:120]}. Write it like {with_unit(12.5, unit)}."
        return Reading("unreadable", text=_describe(answer), message=message)
    value = _units.convert(written, candidates, _units.declared(unit))
    if value is None:
        wanted = f"in {unit_in_prose(unit)}, or a unit of that kind" if unit else "a pure number"
        message = f"{text} has the wrong dimension: the answer should be {wanted}."
        return Reading("wrong-dimension", text=text, message=message)
    if not math.isfinite(value):
        return Reading("unreadable", text=text, message="This is not a finite number.")
    return Reading("read", value, with_unit(value, unit, figures=6), written=written, sense=sense)


def _agree(first: float, second: float) -> bool:
    """Whether two numbers are one answer, as in ``86 MPa (12.5 ksi)``."""
    return math.isclose(first, second, rel_tol=0.01)


def _with_units(question: Question, answer: Any) -> tuple[float, Sequence[_units.Unit], str, str]:
    """Return the number as written, the units it may be in, the two as text, and its sense."""
    if answer["kind"] == "text":
        typed = _size_asked(question, numbers.split(answer["value"]), answer)
        meant = meaning(typed, question.unit, question.name)
        _check_name(question, answer, typed.label, meant.words)
        number = typed.numbers[-1 if answer.get("thousands") else 0] * meant.factor
        if meant.sense and answer.get("reversed"):
            number = -number
        if meant.sense == "either" and answer.get("needs_sign"):
            raise numbers.Unreadable("This has both signs. Give the number with the one you mean.")
        if meant.sense and answer.get("needs_sign"):
            raise numbers.Unreadable("Give the direction as a sign, in the question's convention.")
        return number, meant.units, with_unit(number, meant.unit_text), meant.sense
    _check_name(question, answer, answer.get("label", ""), frozenset())
    scale = 1000 if answer.get("thousands") else 1
    if answer["kind"] == "number":
        return float(answer["value"]) * scale, [_units.declared(question.unit)], "", ""
    try:
        return *_quantity(float(answer["value"]) * scale, answer["units"]), ""
    except _units.UnitError:
        return *_quantity(float(answer["base"][0]) * scale, answer["base"][1]), ""


def _size_asked(question: Question, typed: numbers.Typed, answer: Any) -> numbers.Typed:
    """Of ``24.1 mm (use 25 mm)`` return the first, or the second if a stock size is asked."""
    if typed.adopted is None:
        return typed
    adopted = replace(typed.adopted, rest=typed.adopted.rest or typed.rest)
    first = replace(typed, rest=typed.rest or adopted.rest)
    target, sizes = _units.declared(question.unit), []
    for each in (first, adopted):
        units = meaning(each, question.unit, question.name).units
        sizes.append([_units.convert(number, units, target) or 0 for number in each.numbers])
    if not any(0 < a / 2 < b < a * 2 for a in sizes[0] for b in sizes[1]):
        raise numbers.Unreadable(numbers.TWO_ANSWERS)
    return adopted if answer.get("stock") else first


def _check_name(question: Question, answer: Any, label: str, words: frozenset[str]) -> None:
    if (label or words) and _units.declared(question.unit).dimension == LENGTH:
        refuse_the_other(question.name, answer.get("asked", ""), label, words)
    elif words & RADIUS_WORDS:
        raise numbers.Unreadable(numbers.ONE_NUMBER)


def _quantity(number: Any, units: Any) -> tuple[float, Sequence[_units.Unit], str]:
    candidates, symbols = _quantity_units(tuple((str(n)[:60], float(p)) for n, p in units[:20]))
    return float(number), candidates, with_unit(float(number), symbols)


@lru_cache(maxsize=1024)
def _quantity_units(powers: _units.Powers) -> tuple[Sequence[_units.Unit], str]:
    if any(not abs(power) <= 40 for _, power in powers):
        raise _units.UnitError("The unit is out of range")
    as_force = tuple(("force_pound" if name == "pound" else name, p) for name, p in powers)
    candidates = [_units.from_powers(powers), _units.from_powers(as_force)]
    return candidates, f"{_units.quantity(1, candidates[0]).units:~C}"


def _choice(options: Mapping[str, Sequence[str]], answer: Any) -> Reading:
    fitting: list[str] = []
    if answer["kind"] == "text" and len(answer["value"]) <= numbers.LONGEST:
        fitting = choose(options, answer["value"])
    elif answer["kind"] == "truth":
        fitting = choose(options, str(bool(answer["value"])))
    elif answer["kind"] == "number":
        fitting = choose(options, f"{answer['value']:g}")
    if len(fitting) == 1:
        return Reading("read", fitting[0], fitting[0])
    listed = ", ".join(f'"{option}"' for option in fitting or options)
    message = f"{'This fits more than one option. ' if fitting else ''}Answer with one of {listed}."
    return Reading("unreadable", text=_describe(answer), message=message)


def _results(question: Question, answer: Any) -> Reading:
    if answer["kind"] != "calls":
        message = f"This is {_describe(answer)}. Define a function of this name with def."
        return Reading("unreadable", text=_describe(answer), message=message)
    if all(result["kind"] == "blank" for result in answer["results"]):
        return Reading("blank", message="The function returns nothing. End it with return.")
    values = []
    for result in answer["results"]:
        if result["kind"] == "error":
            message = f"Calling the function raised {str(result['type'])[:40]}."
            return Reading("unreadable", text="a function", message=message)
        if result["kind"] == "blank":
            message = "The function returns nothing for some inputs."
            return Reading("unreadable", text="a function", message=message)
        reading = _number(question, result)
        if reading.status != "read":
            message = f"The function's result: {reading.message}"
            return Reading(reading.status, text="a function", message=message)
        values.append(reading.value)
    return Reading("read", tuple(values), "a function")
