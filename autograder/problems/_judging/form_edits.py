"""Mistakes in the form of a formula: its constants, terms, powers and functions."""

import math
from collections.abc import Callable, Iterator

from .._formulas import tree as f
from .._formulas.dimensions import PURE, Quantities
from .._formulas.naming import head, listed
from .._formulas.tree import Formula
from .edit import Edit, both_ways

_ROUND = (
    "a factor of 2 in a round section's formula: I and J mixed up (64 and 32, or 32 and 16), "
    "or the diameter used for the distance to the surface"
)
_FLAT = "a factor of 2 in the section's formula, such as 12 for 6 or the whole depth for half of it"
_SECTION = "a wrong constant in the section's formula"
_FOR_RADII = "the diameter in a formula for the radius, such as J = πd⁴/2 for πd⁴/32"
_ABOUT_AN_EDGE = f"{_SECTION}, such as bh³/3 for bh³/12"
_FACTORS = {2: 3, 4: 1, 8: 0.3, 16: 0.2, 3: 0.4, 1.5: 0.3, 2**0.5: 0.3, 3**0.5: 0.5}
_OTHER_FUNCTION: dict[str, tuple[Callable[..., float], str, str]] = {
    "sin": (math.cos, "sine-cosine", "the cosine in place of the sine"),
    "cos": (math.sin, "sine-cosine", "the sine in place of the cosine"),
    "tan": (lambda x: 1 / math.tan(x), "sine-cosine", "a tangent upside down"),
    "log10": (math.log, "logarithm", "the natural logarithm in place of the one to base 10"),
    "log": (math.log10, "logarithm", "the logarithm to base 10 in place of the natural one"),
    "max": (min, "other-case", "taking the smaller of two values where the larger governs"),
    "min": (max, "other-case", "taking the larger of two values where the smaller governs"),
    "ceil": (math.floor, "rounding", "rounding down where the value must be rounded up"),
    "floor": (math.ceil, "rounding", "rounding up where the value must be rounded down"),
    "where": (
        lambda holds, yes, no: no if holds else yes,
        "other-case",
        "the other case's formula",
    ),
    "atan2": (lambda y, x: math.atan2(x, y), "inverted", "the tangent's fraction upside down"),
    "atan": (lambda x: math.atan(1 / x), "inverted", "the tangent's fraction upside down"),
}
_ROOTS = {1 / 2: "square root", 1 / 3: "cube root", 1 / 4: "fourth root"}


def form_edits(step: str, formula: Formula, known: list[str], q: Quantities) -> Iterator[Edit]:
    """Yield the mistakes in a step's formula. ``known`` names the values that come before it."""
    roots = (p for p in f.pieces(formula) if p.op == "power" and abs(p.tag) == 0.5)
    rooted = {piece for root in roots for piece in f.pieces(root)}
    for piece in dict.fromkeys(f.pieces(formula)):
        if piece.op == "product":
            yield from _of_a_product(piece, step, q)
        elif piece.op == "sum":
            yield from _of_a_sum(piece, known, q)
            yield from _of_like_powers(piece, q, under_a_root=piece in rooted)
        elif piece.op == "power":
            yield from _of_a_power(piece, q)
        elif piece.op == "call":
            yield from _of_a_call(piece)


def section_factors(product: Formula, q: Quantities) -> Iterator[tuple[Formula, float]]:
    """Yield the factors that make a product's area or moment, with its power of length."""
    for base, exponent in map(f.base_and_power, product.args):
        names = f.names_in(base)
        if base.op in ("name", "sum") and names:
            length = q.dimension(base)[0] * exponent
            if abs(length) >= 2 and all(
                q.sizes_section(n) or q.is_section_property(n) for n in names
            ):
                yield base, length


def _of_a_product(product: Formula, step: str, q: Quantities) -> Iterator[Edit]:
    def times(factor: float) -> dict[Formula, Formula]:
        return {product: product._replace(tag=product.tag * factor)}

    size, names = abs(product.tag), [n for n in f.names_in(product) if n in q.items]
    if not names:
        return
    subject, where = q.term(product), f"a wrong constant in {q.words[step]}"
    same = float(f"{size:.9g}") if size != 1 else frozenset(map(head, names))
    for factor, weight in both_ways(_FACTORS):
        yield Edit(
            times(factor),
            "constant",
            weight * (1 if size != 1 else 0.3),
            where,
            "",
            ((same, factor),),
        )
    if size != 1:
        text = f"leaving a constant out of {q.words[step]}"
        yield Edit(times(1 / size), "constant", 4, text, "", ((same, 1),))
    if size == 0.5 and any(each.op == "sum" and len(each.args) == 2 for each in product.args):
        text = "not halving the sum or difference in {}"
        yield Edit(times(2), "not-halved", 6, text, q.words[step], (text,))
    has_pi = [p for p in (1, -1, 2, -2) if f.is_simple(size / math.pi**p, 64)]
    for exponent in has_pi[:1]:
        for lost in dict.fromkeys((exponent, math.copysign(1, exponent))):
            text = "leaving out π" if lost == exponent else "π in place of π²"
            yield Edit(times(math.pi**-lost), "pi", 3, text, subject, (("pi", lost),))
    for base, length in section_factors(product, q):
        if base.op == "name" and q.is_section_property(base.tag) and q.is_given(base.tag):
            continue
        sizes = q.items if q.is_section_property(f.names_in(base)[0]) else f.names_in(base)
        circle = bool(has_pi) or any(map(q.is_diameter, sizes))
        moment = abs(length) > 2 or (not circle and q.sizes_section(str(base.tag)))
        mistakes = {n: (weight, _SECTION) for n, weight in both_ways({2: 1, 4: 1, 3: not circle})}
        if moment:
            mistakes |= dict.fromkeys((2, 0.5), (10, _ROUND if circle else _FLAT))
            mistakes |= {16: (6, _FOR_RADII)} if circle else {4: (8, _ABOUT_AN_EDGE)}
        for factor, (weight, text) in mistakes.items():
            derived = q.is_section_property(f.names_in(base)[0])  # Its own formula has the edit.
            habits = (("section", base, moment, factor), ("section", moment, factor, derived))
            swaps = times(factor ** math.copysign(1, length))
            if weight:
                yield Edit(swaps, "section-constant", weight, text, "", habits)
    if has_pi and q.is_diameter(step):  # The same formulas, solved for the diameter.
        for factor in (2, 0.5):
            text = "a factor of 2 in a round section's formula: 32 and 16, or 64 and 32, mixed up"
            yield Edit(
                times(factor),
                "section-constant",
                10,
                text,
                "",
                (("section", True, 1 / factor, False),),
            )


def _of_a_sum(whole: Formula, known: list[str], q: Quantities) -> Iterator[Edit]:
    terms = whole.args

    def with_term(old: Formula, new: Formula) -> dict[Formula, Formula]:
        return {whole: whole._replace(args=tuple(new if t == old else t for t in terms))}

    for place, term in enumerate(terms):
        words = q.term(term, terms)
        habit = (place, len(terms), frozenset(map(head, f.names_in(term))))
        yield Edit(
            with_term(term, f.constant(0)),
            "left-out",
            8,
            "leaving out {}",
            words,
            (("no", habit), ("no", whole, place)),
        )
        text = (
            "subtracting {} where it adds" if term.tag > 0 else "adding {} where it is subtracted"
        )
        weight = 6 if place or len(terms) > 2 else 3
        yield Edit(
            with_term(term, f.scaled(term, -1)), "sign", weight, text, words, (("-", habit),)
        )
        if q.dimension(whole) == PURE and not f.is_constant(term):
            squared = f.scaled(f.raised(term, 2), math.copysign(1, term.tag))
            yield Edit(with_term(term, squared), "power", 2, "squaring {}", words, (("²", habit),))
    for name in known:
        if q.dimension(name) == q.dimension(whole) != PURE and name not in f.names_in(whole):
            text = f"using {{}} in place of a sum or difference with {q.term(terms[-1], terms)}"
            yield Edit(
                {whole: f.named(name)}, "stand-in", 0.4, text, q.words[name], ((whole, name),)
            )
    if all(term.tag > 0 for term in terms) and not any(map(f.is_constant, terms)):
        squares = f.raised(whole._replace(args=tuple(f.raised(t, 2) for t in terms)), 0.5)
        text = "a root of squares where the terms simply add"
        yield Edit({whole: squares}, "combining", 2, text, "", (text,))


def _of_like_powers(whole: Formula, q: Quantities, *, under_a_root: bool) -> Iterator[Edit]:
    """Yield the mistakes in a sum such as d⁴ − b⁴, 1 − β⁴ or σ² + 3τ²."""
    sizes = {abs(f.base_and_power(factor)[1]) for term in whole.args for factor in term.args}
    if len(sizes) != 1 or (exponent := sizes.pop()) not in (2, 3, 4):
        return

    def rooted(term: Formula) -> Formula:
        bases = (f.raised(b, p / exponent) for b, p in map(f.base_and_power, term.args))
        size = abs(term.tag) ** (1 / exponent)
        inner = f.called("abs", abs, Formula("product", 1.0, tuple(bases)))
        return f.scaled(inner, math.copysign(size, term.tag))

    added = whole._replace(args=tuple(map(rooted, whole.args)))
    text = "adding the values themselves, where their squares must be added"
    if any(term.tag < 0 for term in whole.args) or exponent != 2:
        text = "combining the values first, where each must be raised to its power"
    yield Edit({whole: f.raised(added, exponent)}, "combining", 6, text, "", (text,))
    if exponent == 2 and any(abs(term.tag) != 1 for term in whole.args):
        terms = tuple(rooted(term)._replace(tag=term.tag) for term in whole.args)
        new = f.raised(whole._replace(args=terms), 2)
        yield Edit({whole: new}, "combining", 2, text, "", ((text, "weighted"),))
    subject = listed(q.words[name] for name in f.names_in(whole))
    for other in {2: (1,), 3: (2, 4), 4: (2, 3)}[int(exponent)]:
        terms = tuple(f.scaled(f.raised(rooted(t).args[0], other), t.tag) for t in whole.args)
        for scale in q.scales(whole):
            new = f.scaled(whole._replace(args=terms), scale ** (1 - other / exponent))
            text, habit = f"the power {other} in place of {exponent:g} on {{}}", (whole, other)
            yield Edit({whole: new}, "power", 3, text, subject, (habit,))
    if exponent == 2 and under_a_root:
        for term in whole.args:
            yield from _of_a_weight(term, q.term(term, whole.args))


def _of_a_weight(term: Formula, words: str) -> Iterator[Edit]:
    """Yield the wrong weights of a square, as when one criterion is mixed with another."""
    size = round(abs(term.tag), 9)
    family = frozenset(map(head, f.names_in(term))) if size == 1 else None
    others = {
        3: (1, 4, 0.75, 9),
        0.75: (1, 3, 9 / 16),
        4: (1, 3, 2),
        1: (0.75, 3, 4),
        0.25: (1, 0.5),
    }
    for other in others.get(size, (1,) if f.is_simple(size) else ()):
        new = term._replace(tag=math.copysign(other, term.tag))
        text = f"a weight of {other:g} in place of {size:g} under the root, on {{}}"
        if (size, other) == (0.25, 1):
            text = "not halving {} before squaring it"
        yield Edit(
            {term: new},
            "weight",
            3 if size == 1 else 8,
            text,
            words,
            (("weight", size, other, family),),
        )


def _of_a_power(piece: Formula, q: Quantities) -> Iterator[Edit]:
    base, exponent = f.base_and_power(piece)
    size, sign = abs(exponent), math.copysign(1, exponent)
    if size in _ROOTS:
        others = {root: f"a {words} in place of a {_ROOTS[size]}" for root, words in _ROOTS.items()}
        others[1] = f"leaving out the {_ROOTS[size]}" + " of {}" * (base.op == "name")
        if size == 0.5 and base.op == "product":
            yield Edit(
                {base: f.raised(base, -1)}, "inverted", 2, "the fraction under the root upside down"
            )
            if base.tag not in (1, 3, 0.75) and f.is_simple(base.tag):
                number = f"{max(base.tag, 1 / base.tag):.3g}"
                text = f"{number} in place of √{number}"
                swaps = {base: base._replace(tag=base.tag**2)}
                yield Edit(swaps, "power", 3, text, "", ((text, base.tag),))
            if base.tag in (3, 0.75):
                yield from _of_a_weight(base, q.term(base))
    elif size == int(size) and (size > 1 or base.op == "name"):
        others = {
            p: f"the power {p:g} in place of {size:g} on {{}}" for p in (1, size - 1, size + 1) if p
        }
    elif exponent == -1 and q.dimension(base) == PURE:
        text = "multiplying by a bracket that should divide"
        yield Edit({piece: base}, "inverted", 3, text, "", ((base, text),))
        return
    else:
        return
    family = frozenset(map(head, f.names_in(base)))
    for other, text in others.items():
        for scale in q.scales(base) if other != size else ():
            new = f.scaled(f.raised(base, sign * other), scale ** (sign * (size - other)))
            habits = (("power", family, size, other, scale), ("power", family, other - size, scale))
            weight = 0.5 if size == 1 else 3 if other < size or size < 1 else 1.5
            yield Edit({piece: new}, "power", weight, text, q.term(f.scaled(base, 1)), habits)


def _of_a_call(piece: Formula) -> Iterator[Edit]:
    name, first = piece.tag[0], piece.args[0]
    if name in _OTHER_FUNCTION:
        function, kind, text = _OTHER_FUNCTION[name]
        yield Edit({piece: f.called("", function, *piece.args)}, kind, 8, text, "", (kind,))
    if name in ("sin", "cos", "tan"):
        text = "a calculator set to degrees for an angle in radians"
        new = piece._replace(args=(f.scaled(first, math.pi / 180),))
        yield Edit({piece: new}, "degrees-radians", 8, text, "", (text,))
        text = "a tangent mixed up with a sine or a cosine"
        new = f.called("", math.sin if name == "tan" else math.tan, first)
        yield Edit({piece: new}, "sine-cosine", 2, text)
    if name in ("sin", "cos"):
        yield Edit(
            {piece: f.constant(1)},
            "left-out",
            4,
            f"leaving out the {name}{'e' if name == 'sin' else 'ine'}",
        )
        text = "multiplying by a sine or cosine for dividing, or the reverse"
        yield Edit({piece: f.raised(piece, -1)}, "inverted", 3, text)
    if name in ("max", "min"):
        added = Formula("sum", None, piece.args)
        yield Edit({piece: added}, "combining", 2, "adding two values of which only one governs")
    if name == "pow":
        for new, text in (
            (f.scaled(piece.args[1], -1), "the wrong sign for an exponent"),
            (f.raised(piece.args[1], -1), "an exponent upside down"),
        ):
            yield Edit({piece: piece._replace(args=(first, new))}, "power", 3, text, "", (text,))
