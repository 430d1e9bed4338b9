"""A step's arithmetic as a tree, tidied so that it looks like the formula on a student's page."""

import math
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple

from .bounded import evaluate_bounded


class Formula(NamedTuple):
    """One operation and what it works on.

    The ``tag`` of a ``name`` is the value's name, of a ``word`` the value itself, of a ``product``
    its constant, of a ``power`` its exponent, of a ``call`` the function's name and the function,
    and of a ``step`` the part whose arithmetic cannot be seen. Each term of a ``sum`` is a product.
    """

    op: str
    tag: Any = None
    args: tuple["Formula", ...] = ()


FAILURES = (ArithmeticError, ValueError, TypeError)
"""What a changed formula may raise."""


def named(name: str) -> Formula:
    return Formula("name", name)


def constant(number: float) -> Formula:
    return Formula("product", float(number))


def scaled(formula: Formula, factor: float) -> Formula:
    return Formula("product", factor, (formula,))


def raised(formula: Formula, exponent: float) -> Formula:
    return Formula("power", exponent, (formula,))


def called(name: str, function: Callable[..., Any], *args: Formula) -> Formula:
    return Formula("call", (name, function), args)


def is_constant(formula: Formula) -> bool:
    return formula.op == "product" and not formula.args


def base_and_power(factor: Formula) -> tuple[Formula, float]:
    return (factor.args[0], factor.tag) if factor.op == "power" else (factor, 1)


def _split(formula: Formula) -> tuple[float, dict[Formula, float]]:
    """Return a formula's constant, and the power of each of its factors."""
    if formula.op == "product":
        return formula.tag, dict(map(base_and_power, formula.args))
    if formula.op == "sum":
        size = abs(formula.args[0].tag)
        if size != 1 and all(math.isclose(abs(term.tag), size) for term in formula.args):
            terms = tuple(term._replace(tag=math.copysign(1, term.tag)) for term in formula.args)
            return size, {formula._replace(args=terms): 1}
    return 1.0, dict([base_and_power(formula)])


def _joined(size: float, powers: Mapping[Formula, float]) -> Formula:
    for base, exponent in powers.items():
        if base.op == "product" and exponent and exponent == int(exponent):  # Its root has gone.
            rest = _joined(size, {b: p for b, p in powers.items() if b != base})
            return _joined(*_split(times(rest, power(base, exponent))))
    factors = (base if p == 1 else raised(base, p) for base, p in powers.items() if p and size)
    return Formula("product", float(f"{size:.14g}"), tuple(factors))


def _bare(product: Formula) -> Formula:
    return product.args[0] if product.tag == 1 and len(product.args) == 1 else product


def times(left: Formula, right: Formula) -> Formula:
    (size, powers), (other, more) = _split(left), _split(right)
    for base, exponent in more.items():
        powers[base] = powers.get(base, 0) + exponent
    return _bare(_joined(size * other, powers))


def power(formula: Formula, exponent: float) -> Formula:
    """Raise to a power. A root keeps what is under it together, as a student writes it."""
    if exponent != int(exponent) and not is_constant(formula):
        return raised(formula, exponent)
    size, powers = _split(formula)
    return _bare(_joined(math.pow(size, exponent), {b: p * exponent for b, p in powers.items()}))


def _terms(formula: Formula) -> tuple[Formula, ...]:
    if formula.op == "sum":
        return formula.args
    product = _joined(*_split(formula))
    if abs(product.tag) == 1 and [factor.op for factor in product.args] == ["sum"]:
        return tuple(term._replace(tag=term.tag * product.tag) for term in product.args[0].args)
    return (product,)


def total(*formulas: Formula) -> Formula:
    like: dict[frozenset[Formula], Formula] = {}
    for term in (term for formula in formulas for term in _terms(formula)):
        if (before := like.get(key := frozenset(term.args))) is not None:
            cancel = math.isclose(before.tag, -term.tag, rel_tol=1e-12)
            term = before._replace(tag=0.0 if cancel else before.tag + term.tag)
        like[key] = term
    terms = tuple(term for term in like.values() if term.tag)
    if len(terms) > 1:
        return Formula("sum", None, terms)
    return _bare(terms[0]) if terms else constant(0)


def value_of(formula: Formula, values: Mapping[str, Any]) -> Any:
    """Work a formula out. It may raise any of ``FAILURES``."""
    op, tag, args = formula
    if op == "product":
        for arg in args:
            tag *= values[arg[1]] if arg[0] == "name" else value_of(arg, values)
        return tag
    if op in ("name", "word"):
        return values[tag] if op == "name" else tag
    if op == "power":
        return math.pow(value_of(args[0], values), tag)
    inputs = [value_of(arg, values) for arg in args]
    if op == "sum":
        return sum(inputs)
    if op == "call":
        return tag[1](*inputs)
    return evaluate_bounded(tag, dict(zip(tag._rule.needs, inputs, strict=True)))


def pieces(formula: Formula) -> Iterator[Formula]:
    """Yield a formula and everything inside it."""
    yield formula
    for arg in formula.args:
        yield from pieces(arg)


def size_of(formula: Formula) -> int:
    return sum(1 for _ in pieces(formula))


def names_in(formula: Formula) -> list[str]:
    return list(dict.fromkeys(piece.tag for piece in pieces(formula) if piece.op == "name"))


def rewritten(formula: Formula, swaps: Mapping[Formula, Formula]) -> Formula:
    """Return a formula with some of its pieces replaced."""
    if formula in swaps:
        return swaps[formula]
    if not formula.args:
        return formula
    return Formula(formula.op, formula.tag, tuple([rewritten(arg, swaps) for arg in formula.args]))


def tidied(formula: Formula, values: Mapping[str, Any], *, settle: bool = False) -> Formula:
    """Simplify a formula for values near these, as a library's general method needs.

    Signs and limits that play no part go. With ``settle``, so does every other choice.
    """
    if formula.op in ("name", "step"):
        return formula
    args = [tidied(arg, values, settle=settle) for arg in formula.args]
    if formula.op == "product":
        return reduce(times, args, constant(formula.tag))
    if formula.op == "sum":
        return _tidy_sum(total(*args))
    if formula.op == "power":
        return _tidy_power(args[0], formula.tag, values)
    name, formula = formula.tag[0], formula._replace(args=tuple(args))
    if name == "abs" and (settle or all(piece.op != "sum" for piece in pieces(args[0]))):
        return times(constant(math.copysign(1, value_of(args[0], values))), args[0])
    if name in ("max", "min", "where"):
        options = args[1:] if name == "where" else args
        if settle or len(set(options)) == 1 or any(map(is_constant, options)):
            result = value_of(formula, values)
            return next(option for option in options if value_of(option, values) == result)
    return formula


def _tidy_sum(formula: Formula) -> Formula:
    """Open brackets where terms then cancel, and take out what all the terms share."""
    if formula.op != "sum":
        return formula
    if 2 * size_of(expanded := total(*map(_expanded, formula.args))) < size_of(formula):
        return _tidy_sum(expanded)
    opened = [
        inner._replace(tag=inner.tag * term.tag)
        for term in formula.args
        for inner in _terms(_bare(term._replace(tag=1.0)))
    ]
    if len(_terms(shorter := total(*opened))) < len(opened):
        return _tidy_sum(shorter)
    shared = [f for f in formula.args[0].args if all(f in term.args for term in formula.args)]
    if not shared:
        return formula
    rest = (t._replace(args=tuple(f for f in t.args if f not in shared)) for t in formula.args)
    return reduce(times, shared, total(*rest))


def _expanded(term: Formula) -> Formula:
    """Multiply out a term that is a constant times a bracket, or times its square."""
    bracket, exponent = base_and_power(term.args[0]) if len(term.args) == 1 else (term, 0)
    if bracket.op != "sum" or exponent not in (1, 2):
        return term
    others = bracket.args if exponent == 2 else [constant(1)]
    products = [times(times(constant(term.tag), a), b) for a in bracket.args for b in others]
    return total(*(_expanded(each) for product in products for each in _terms(product)))


def _tidy_power(base: Formula, exponent: float, values: Mapping[str, Any]) -> Formula:
    size, powers = _split(base)
    if exponent == int(exponent) or size <= 0:
        return power(base, exponent)
    if weighted := _weighted(size, powers):
        return times(constant(weighted[0] ** exponent), power(weighted[1], exponent))
    if base.op == "sum":
        return times(constant(size**exponent), power(_bare(_joined(1, powers)), exponent))
    # A weight under the root, as in √(3τ²), stays there: it is something that students get wrong.
    weight = is_simple(size) and not is_simple(size**exponent)
    if weight or any(p * exponent % 1 for p in powers.values()):
        return power(base, exponent)
    rooted = _joined(size**exponent, {b: p * exponent for b, p in powers.items()})
    return times(constant(math.copysign(1, value_of(rooted, values))), rooted)


def _weighted(size: float, powers: Mapping[Formula, float]) -> tuple[float, Formula] | None:
    """Write a sum under a root with the weights that a book shows, as in c √(M² + ¾T²).

    Return the constant that comes out and the sum, or None if it is written so already.
    """
    (whole, exponent), *others = powers.items() or [(constant(1), 1)]
    if others or whole.op != "sum" or exponent != 1:
        return None
    weights = [abs(term.tag) * size for term in whole.args]
    outside = 1.0 if all(map(is_simple, weights)) else max(weights)
    if len(set(weights)) == 1 or size == outside == 1:
        return None
    terms = [t._replace(tag=float(f"{t.tag * size / outside:.12g}")) for t in whole.args]
    simple = all(is_simple(term.tag) for term in terms)
    return (outside, whole._replace(args=tuple(terms))) if simple else None


def is_simple(number: float, largest: int = 16) -> bool:
    """Return whether a number is a fraction with a small denominator."""
    return math.isclose(Fraction(number).limit_denominator(largest), number, rel_tol=1e-10)
