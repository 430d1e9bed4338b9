"""Mistakes about a beam or a shaft itself: its reactions, its stiffness and its section."""

import math
from collections.abc import Iterator

from .._formulas import tree as f
from .._formulas.dimensions import FORCE, LENGTH, Quantities
from .._formulas.naming import head
from .._formulas.tree import Formula
from .._parts import Part
from .edit import Edit


def member_edits(step: str, formula: Formula, known: list[str], q: Quantities) -> Iterator[Edit]:
    """Yield the mistakes in a step's formula. ``known`` names the values that come before it."""
    yield from _of_statics(step, formula, known, q)
    yield from _of_shares(formula, q)
    for piece in dict.fromkeys(f.pieces(formula)):
        if piece.op == "sum":
            yield from _of_a_tube(piece, q)
        elif piece.op == "product":
            yield from _of_a_rectangle(piece, q)


def _of_statics(step: str, formula: Formula, known: list[str], q: Quantities) -> Iterator[Edit]:
    names = f.names_in(formula)
    loads = [f.named(name) for name in names if q.dimension(name) == FORCE]
    lengths = [name for name in names if q.dimension(name) == LENGTH]
    if head(step) == "R" and q.dimension(step) == FORCE and loads and lengths:
        whole = Formula("sum", None, tuple(loads))
        text = "giving each support half of the load, wherever the load stands"
        yield Edit({formula: f.scaled(whole, 0.5)}, "reactions", 8, text, "", (text,))
        other = Formula("sum", None, (whole, f.scaled(formula, -1)))
        text = "swapping the reactions of the two supports"
        yield Edit({formula: other}, "reactions", 8, text, "", (text,))
    for name in filter(q.is_distance, lengths):
        for span in filter(q.is_span, known):
            swaps = {f.named(name): f.total(f.named(span), f.scaled(f.named(name), -1))}
            text = "measuring {} from the wrong end"
            yield Edit(swaps, "other-end", 6, text, q.words[name], ((text, name, span),))


def _of_shares(formula: Formula, q: Quantities) -> Iterator[Edit]:
    """Yield the mistakes in sharing a load between members by their stiffnesses."""
    lengths: dict[Formula, Formula] = {}
    for name in f.names_in(formula):
        if head(name) == "k" and q.dimension(name)[1] and isinstance(part := q.items[name], Part):
            lengths |= {f.named(name): f.named(n) for n in part._rule.needs if q.is_span(n)}
    if len(lengths) > 1:
        text = "multiplying each stiffness by its length, which should divide it"
        yield Edit({k: f.times(k, f.power(L, 2)) for k, L in lengths.items()}, "shares", 8, text)
        text = "sharing the load by the lengths alone, without the sections and the moduli"
        yield Edit({k: f.power(L, -1) for k, L in lengths.items()}, "shares", 8, text)


def _of_a_tube(whole: Formula, q: Quantities) -> Iterator[Edit]:
    """Yield what students put in place of the difference of two diameters' fourth powers."""
    sizes = [f.named(name) for name in f.names_in(whole) if q.is_diameter(name)]
    if len(sizes) != 2:
        return
    outer, inner = sizes

    def difference(exponent: int) -> Formula:
        return f.total(f.power(outer, exponent), f.scaled(f.power(inner, exponent), -1))

    if whole == difference(4):
        text = "subtracting the cubes of the diameters, where a tube needs their fourth powers"
        yield Edit({whole: f.times(outer, difference(3))}, "tube", 8, text, "", (text,))
        text = "a thin-wall formula, such as J = 2πr³t, for a thick tube"
        for diameter in (outer, f.scaled(f.total(outer, inner), 0.5)):
            thin = f.scaled(f.times(f.raised(diameter, 3), difference(1)), 4)
            yield Edit({whole: thin}, "tube", 6, text, "", ((text, diameter),))


def _of_a_rectangle(product: Formula, q: Quantities) -> Iterator[Edit]:
    """Yield bh³/12 in place of bh²/6."""
    for base, exponent in map(f.base_and_power, product.args):
        side = base.op == "name" and q.sizes_section(base.tag) and abs(exponent) == 2
        if side and math.isclose(abs(product.tag), 6 ** (-exponent / 2)):
            text = "I in place of the section modulus I/c"
            for scale in q.scales(base):
                c = f.raised(f.scaled(base, 0.5 / scale), exponent / 2)
                swaps = {product: Formula("product", 1.0, (product, c))}
                yield Edit(swaps, "section-modulus", 6, text, "", ((text, scale),))
