"""Evaluate a problem's reference functions, with errors that say which one failed and on what."""

import math
import numbers
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from . import _units
from ._declare import Problem
from ._parts import Given, Part, Rule, Value, Values
from ._text import rounded
from ._tolerance import accepts


class KeyFault(ValueError):
    """A reference function raised, or returned something that is not an answer."""


def to_si(givens: Iterable[Given], shown: Mapping[str, Value]) -> dict[str, Any]:
    """Convert givens from the units in which they are shown."""
    return {given.name: _value_to_si(shown[given.name], given.unit) for given in givens}


def _value_to_si(value: Value, unit: str) -> Value:
    return value if isinstance(value, str) or not unit else _units.declared(unit).to_si(value)


def stated(part: Part, si: Any) -> Any:
    """Convert a part's value to the unit that its question states."""
    return si if isinstance(si, str) else _units.declared(part.unit).from_si(si)


def matches(part: Part, answer: Any, right: Any, written: float | None = None) -> bool:
    """Return whether an answer passes for a value, both in the part's stated unit."""
    if part.kind == "choice":
        return bool(answer == right)
    if part._magnitude:
        answer, right, written = abs(answer), abs(right), written and abs(written)
    return accepts(part._tolerance, answer, right, written)


def call(rule: Rule, values: Values) -> Any:
    """Call an author's function."""
    try:
        return rule(values)
    except Exception as error:
        hint = " (a power is written d**2)" if "for ^" in str(error) else ""
        raise KeyFault(
            f"{_written(rule, values)}{_place(rule)} raised {type(error).__name__}: {error}{hint}"
        ) from error


def _place(rule: Rule) -> str:
    code = getattr(rule.function, "__code__", None)
    return f", at line {code.co_firstlineno} of {Path(code.co_filename).name}," if code else ""


def _written(rule: Rule, values: Values) -> str:
    arguments = (
        f"{name}={values[name]!r}" if isinstance(values[name], str) else f"{name}={values[name]:g}"
        for name in rule.needs
    )
    return f"{rule.function.__name__}({', '.join(arguments)})"


def _finite(result: Any, rule: Rule, values: Values) -> float:
    if (
        isinstance(result, bool)
        or not isinstance(result, numbers.Real)
        or not math.isfinite(result)
    ):
        raise KeyFault(f"{_written(rule, values)} returned {result!r}, not a finite SI number")
    return result if isinstance(result, int) else float(result)


def evaluate(part: Part, values: Values, slip: Rule | None = None) -> Any:
    """Return a part's SI value, or the value that a slip gives (``None`` if it cannot be made)."""
    rule = slip or part._rule
    result = call(rule, values)
    if result is None and slip:
        return None
    if part.kind == "choice":
        if not isinstance(result, str) or result not in part.options:
            raise KeyFault(
                f"{_written(rule, values)} returned {result!r}, not one of {part.options}"
            )
        return result
    if part.kind == "intermediate" and isinstance(result, str):
        return result
    return _finite(result, rule, values)


def with_derived(problem: Problem, drawn: Mapping[str, Value]) -> dict[str, Value]:
    """Return all givens as they are shown, computing the derived ones that are missing."""
    shown: dict[str, Value] = {}
    si: dict[str, Value] = {}
    for name, given in problem._givens.items():
        if name in drawn or given.rule is None:
            shown[name] = drawn[name]
        elif isinstance(result := call(given.rule, si), str):
            shown[name] = result
        else:
            size = _finite(result, given.rule, si)
            shown[name] = rounded(_units.declared(given.unit).from_si(size), 6)
        si[name] = _value_to_si(shown[name], given.unit)
    return shown


def solve(problem: Problem, shown: Mapping[str, Value]) -> dict[str, Any]:
    """Return every given, intermediate, number and choice in SI."""
    values = to_si(problem._givens.values(), shown)
    for name, part in problem._steps.items():
        if part.kind != "function":
            values[name] = evaluate(part, values)
    return values


def solve_if_allowed(problem: Problem, drawn: Mapping[str, Value]) -> dict[str, Any] | None:
    """Solve, or return ``None`` if a requirement fails.

    Each requirement is tested as soon as its values exist, so that it can keep the functions
    below it from meeting numbers that make no sense.
    """
    values = to_si((g for g in problem._givens.values() if g.name in drawn), drawn)
    waiting = list(problem._requirements)

    def allowed() -> bool:
        ready = [rule for rule in waiting if all(name in values for name in rule.needs)]
        waiting[:] = [rule for rule in waiting if rule not in ready]
        return all(call(rule, values) for rule in ready)

    if not allowed():
        return None
    values.update(to_si(problem._givens.values(), with_derived(problem, drawn)))
    for name, part in problem._steps.items():
        if not allowed():
            return None
        if part.kind != "function":
            values[name] = evaluate(part, values)
    return values if allowed() else None


def results(part: Part, cases: Iterable[Sequence[Value]], slip: Rule | None = None) -> list[Any]:
    """Return what a function part should give for each case, in its stated unit.

    With a slip, return what that gives; it gives the right result where it cannot be made.
    """
    found = []
    for case in cases:
        values = case_values(part, case)
        right = evaluate(part, values)
        slipped = evaluate(part, values | {part.name: right}, slip) if slip else None
        found.append(stated(part, right if slipped is None else slipped))
    return found


def inputs(part: Part) -> tuple[Given, ...]:
    """Return the arguments of a function part."""
    return part._trial.inputs if part._trial else ()


def case_values(part: Part, case: Sequence[Value]) -> dict[str, Any]:
    """Return one case of a function part by name, in SI."""
    return to_si(inputs(part), {g.name: v for g, v in zip(inputs(part), case, strict=True)})
