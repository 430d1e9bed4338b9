"""Find a step's formula by running its function on numbers that remember their arithmetic.

No source is needed, so this works on any key and in the browser. A formula is believed only if
it agrees with the function on other numbers too.
"""

import builtins
import math
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from types import FunctionType, SimpleNamespace
from typing import Any

from .._parts import Part
from .._solve import evaluate
from . import tree as f
from .bounded import codes_in
from .tree import Formula

_MOST_PIECES, _MOST_UNTIDY_PIECES = 100, 600
"""A longer formula is a numerical method, and not what a student writes."""


class _Untraceable(TypeError):
    """The function does something that a formula cannot hold."""


def _formula(value: Any) -> Formula:
    return value.formula if isinstance(value, _Traced | _Condition) else f.constant(value)


def _plain(value: Any) -> Any:
    if isinstance(value, _Condition):
        return value.holds
    return float.__float__(value) if isinstance(value, _Traced) else value


@dataclass(frozen=True)
class _Condition:
    holds: bool
    formula: Formula

    def __bool__(self) -> bool:
        return self.holds

    def __and__(self, other: object) -> bool:
        return self.holds and bool(other)

    def __or__(self, other: object) -> bool:
        return self.holds or bool(other)

    __rand__, __ror__ = __and__, __or__


def _negative(a: Formula) -> Formula:
    return f.times(f.constant(-1), a)


def _raise(a: Formula, b: Formula) -> Formula:
    return f.power(a, b.tag) if f.is_constant(b) else f.called("pow", math.pow, a, b)


_ALGEBRA: dict[str, Callable[..., Formula]] = {
    "add": f.total,
    "sub": lambda a, b: f.total(a, _negative(b)),
    "mul": f.times,
    "truediv": lambda a, b: f.times(a, f.power(b, -1)),
    "pow": _raise,
    "neg": _negative,
    "pos": lambda a: a,
    "float": lambda a: a,
    "sqrt": lambda a: f.power(a, 1 / 2),
    "cbrt": lambda a: f.power(a, 1 / 3),
    "hypot": lambda *sides: f.power(f.total(*(f.power(side, 2) for side in sides)), 1 / 2),
    "radians": lambda a: f.times(a, f.constant(math.pi / 180)),
    "degrees": lambda a: f.times(a, f.constant(180 / math.pi)),
}
_SAME = {"maximum": "max", "minimum": "min", "fabs": "abs", "arccos": "acos", "arctan2": "atan2"}


def _apply(name: str, function: Callable[..., Any], args: Sequence[Any]) -> Any:
    """Call a function of numbers, and return its result with the formula that gave it."""
    if name == "where" and not isinstance(args[0], _Condition):
        return function(*args)
    result = function(*map(_plain, args))
    name, formulas = _SAME.get(name, name), map(_formula, args)
    formula = _ALGEBRA[name](*formulas) if name in _ALGEBRA else f.called(name, function, *formulas)
    if isinstance(result, bool):
        return _Condition(result, formula)
    if f.is_constant(formula):
        return result
    size = 2 + sum(getattr(arg, "size", 1) for arg in args)
    if size > _MOST_UNTIDY_PIECES and (size := f.size_of(formula)) > _MOST_UNTIDY_PIECES:
        raise _Untraceable
    return _Traced(result, formula, size)


def _operator(function: Callable[..., Any], *, reflected: bool = False) -> Any:
    def method(*args: Any) -> Any:
        if not all(isinstance(arg, int | float) for arg in args):
            return NotImplemented
        return _apply(function.__name__, function, args[::-1] if reflected else args)

    return method


def _refuse(*_: Any) -> Any:
    raise _Untraceable


class _Traced(float):
    """A number with its formula. It cannot be hashed, so no cache of the key's can keep one."""

    formula: Formula
    size: int

    def __new__(cls, value: float, formula: Formula, size: int = 1) -> "_Traced":
        self = super().__new__(cls, value)
        self.formula, self.size = formula, size
        return self

    through = staticmethod(_apply)
    """How a library of formulas, such as mechlib, takes this number through a function."""

    __hash__ = None  # type: ignore[assignment]
    __int__ = __trunc__ = __mod__ = __floordiv__ = __divmod__ = _refuse


for _name in ("add", "sub", "mul", "truediv", "pow"):
    setattr(_Traced, f"__{_name}__", _operator(getattr(operator, _name)))
    setattr(_Traced, f"__r{_name}__", _operator(getattr(operator, _name), reflected=True))
for _name in ("neg", "pos", "abs", "lt", "le", "gt", "ge"):
    setattr(_Traced, f"__{_name}__", _operator(getattr(operator, _name)))
for _function in (math.ceil, math.floor, round):
    setattr(_Traced, f"__{_function.__name__}__", _operator(_function))


def _watched(function: Callable[..., Any]) -> Callable[..., Any]:
    def call(*args: Any, **options: Any) -> Any:
        numbers = not options and all(isinstance(arg, int | float) for arg in args)
        if numbers and any(isinstance(arg, _Traced) for arg in args):
            return _apply(function.__name__, function, args)
        return function(*args, **options)

    return call


_MATH = SimpleNamespace(**{n: _watched(v) if callable(v) else v for n, v in vars(math).items()})
_BUILTINS = vars(builtins) | {"max": _watched(max), "min": _watched(min)}


@lru_cache(maxsize=1024)
def _with_traced_math(function: Callable[..., Any]) -> Callable[..., Any]:
    """Return a copy of an author's function, and of its helpers, whose ``math`` keeps formulas."""
    if not isinstance(function, FunctionType):
        return function
    home, scope = function.__globals__, dict[str, Any](__builtins__=_BUILTINS)

    def copied(original: FunctionType) -> FunctionType:
        for name in (name for code in codes_in(original.__code__) for name in code.co_names):
            if name in home and name not in scope:
                scope[name] = value = home[name]
                if value is math:
                    scope[name] = _MATH
                elif isinstance(value, FunctionType) and value.__globals__ is home:
                    scope[name] = copied(value)
                elif callable(value) and getattr(value, "__module__", "") == "math":
                    scope[name] = _watched(value)
        copy = FunctionType(
            original.__code__, scope, None, original.__defaults__, original.__closure__
        )
        copy.__kwdefaults__ = original.__kwdefaults__
        return copy

    return copied(function)


def _agrees(formula: Formula, part: Part, values: Mapping[str, Any], nudge: float) -> bool:
    """Return whether a formula gives what the function does when every number is nudged."""
    for step in (nudge, -nudge):
        near = {
            name: value if isinstance(value, str) else value * (1 + step * math.sqrt(place + 2))
            for place, (name, value) in enumerate(values.items())
        }
        try:
            if math.isclose(f.value_of(formula, near), evaluate(part, near), rel_tol=1e-9):
                return True
        except f.FAILURES:
            continue  # The nudge left a table or the range of a formula.
    return False


def traced(part: Part, values: Mapping[str, Any]) -> Formula | None:
    """Return the formula that a part's function follows on these values, if it can be seen."""
    inputs = {name: values[name] for name in part._rule.needs}
    numbers = {n: v if isinstance(v, str) else _Traced(v, f.named(n)) for n, v in inputs.items()}
    try:
        result = replace(part._rule, function=_with_traced_math(part._rule.function))(numbers)
        formula = f.tidied(_formula(result), inputs, settle=part.kind == "function")
        if formula.op == "call" and formula.tag[0] == "abs":  # The sign may be carried on.
            size = formula.args[0]
            formula = f.total(size if f.value_of(size, inputs) >= 0 else _negative(size))
    except Exception:  # The author's function met numbers of a kind that it cannot work with.
        return None
    short = f.size_of(formula) <= _MOST_PIECES
    return formula if short and _agrees(formula, part, inputs, 1e-4) else None


def _power_law(part: Part, values: Mapping[str, Any]) -> Formula | None:
    """Return the product of powers that a function amounts to, if it is one."""
    numbers = {name: value for name, value in values.items() if not isinstance(value, str)}
    try:
        right = evaluate(part, values)
        slopes = {
            name: math.log(evaluate(part, {**values, name: value * 1.01}) / right, 1.01)
            for name, value in numbers.items()
        }
        powers = {name: Fraction(slope).limit_denominator(4) for name, slope in slopes.items()}
        root = math.lcm(*(exponent.denominator for exponent in powers.values()))
        formula = f.constant(1)
        for name, exponent in powers.items():
            formula = f.times(formula, f.power(f.named(name), int(exponent * root)))
        size = float(f"{right**root / f.value_of(formula, values):.11g}")
        formula = f.power(f.times(f.constant(size), formula), 1 / root)
    except f.FAILURES:
        return None
    return formula if any(powers.values()) and _agrees(formula, part, values, 0.03) else None


def closed(part: Part) -> Formula:
    """Return a part's function as a formula of one step, whose inputs alone can be changed."""
    return Formula("step", part, tuple(map(f.named, part._rule.needs)))


def formula_of(part: Part, values: Mapping[str, Any]) -> Formula:
    """Return a part's formula on these values; failing that, its function as one closed step."""
    return _formula_of(part, tuple(values[name] for name in part._rule.needs))


@lru_cache(maxsize=4096)
def _formula_of(part: Part, inputs: tuple[Any, ...]) -> Formula:
    values = dict(zip(part._rule.needs, inputs, strict=True))
    found = None if part.kind == "choice" else traced(part, values) or _power_law(part, values)
    if found is None or f.is_constant(found):  # A constant was looked up, by rules unseen.
        return closed(part)
    return found
