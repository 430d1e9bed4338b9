"""Mistakes in the values that a formula uses or gives: the wrong one, a wrong unit, none."""

import math
from collections.abc import Iterator, Mapping

from .._formulas import tree as f
from .._formulas.dimensions import LENGTH, STRESS, Quantities
from .._formulas.naming import head, stem
from .._formulas.tracing import closed
from .._formulas.tree import Formula
from .._parts import Part
from .._solve import to_si
from .._text import unit_in_prose
from .edit import Edit, both_ways


def value_edits(part: Part, formula: Formula, known: list[str], q: Quantities) -> Iterator[Edit]:
    """Yield the mistakes in a step's formula. ``known`` names the values that come before it."""
    step = part.name
    yield from _other_rows(part, formula, q)
    yield from _of_the_result(step, formula, known, q)
    for name in filter(q.items.__contains__, f.names_in(formula)):
        yield from _corrected(name, known, q) if len(f.names_in(formula)) > 1 else ()
        places = [p for p in f.pieces(formula) if p.op == "product" and _has_factor(p, name)]
        for edit in (*_of_a_value(name, q), *_stand_ins(name, known, q)):
            yield edit
            if len(places) > 1 and edit.weight >= 1 and len(edit.swaps) == 1:
                for place in places:
                    swaps = {place: _in_factor(place, name, edit.swaps)}
                    yield edit._replace(swaps=swaps, weight=edit.weight / 3, habits=())


def _has_factor(product: Formula, name: str) -> bool:
    return any(f.base_and_power(factor)[0] == f.named(name) for factor in product.args)


def _in_factor(product: Formula, name: str, swaps: Mapping[Formula, Formula]) -> Formula:
    own = (f.rewritten(a, swaps) if f.base_and_power(a)[0].tag == name else a for a in product.args)
    return product._replace(args=tuple(own))


def _of_the_result(step: str, whole: Formula, known: list[str], q: Quantities) -> Iterator[Edit]:
    def edit(new: Formula, kind: str, weight: float, text: str, subject: str = "") -> Edit:
        habit = ("result", kind, subject or text, head(step), new.tag, new.args[1:])
        return Edit({whole: new}, kind, weight, text, subject or q.words[step], (habit,))

    for factor, weight in both_ways({2: 2, 4: 0.5, math.pi: 0.3, 2 * math.pi: 0.3}):
        yield edit(f.scaled(whole, factor), "constant", weight, "a wrong constant in {}")
    yield edit(f.scaled(whole, -1), "sign", 3, "the wrong sign for {}")
    if q.is_pure(step):
        yield edit(f.raised(whole, -1), "inverted", 6, "having {} upside down")
    if q.is_diameter(step) or q.is_radius(step):
        halved = f.scaled(whole, 0.5 if q.is_diameter(step) else 2)
        yield edit(halved, "radius-diameter", 8, "a radius and a diameter mixed up in {}")
    for factor, weight in both_ways({12: 3, 25.4: 1} if q.in_inches else {}):
        if q.dimension(step)[0]:
            yield edit(f.scaled(whole, factor), "units", weight, "giving {} in another unit")
    used = f.names_in(whole)
    for name in known:
        if q.alike(name, step):
            text, weight = f"using {q.words[name]} in place of {{}}", _kinship(name, step, q) / 2
            yield Edit({whole: f.named(name)}, "stand-in", weight, text, q.words[step])
        if q.is_pure(name) and (q.is_given(name) or name in used or q.is_correction(name)):
            for exponent, how in ((1, "multiplying"), (-1, "dividing")):
                if name in used and exponent < 0:
                    continue  # That only leaves it out.
                new = Formula("product", 1.0, (whole, f.raised(f.named(name), exponent)))
                often = "once too often" if name in used else "where it has no place"
                text = f"{how} by {{}} {often}"
                weight = 2 if q.is_correction(name) else 0.4
                yield edit(new, "extra-factor", weight, text, q.words[name])


def _of_a_value(name: str, q: Quantities) -> Iterator[Edit]:
    value, unit = f.named(name), q.units[name]

    def edit(new: Formula, kind: str, weight: float, text: str, family: str = head(name)) -> Edit:
        how = (kind, text, new.op, new.tag, q.is_given(name))
        habits = tuple((each, *how) for each in dict.fromkeys((name, stem(name), family)))
        return Edit({value: new}, kind, weight, text, q.words[name], habits)

    if q.is_diameter(name):
        yield edit(f.scaled(value, 2), "radius-diameter", 8, "using {} as a radius", "diameter")
        text = "using half of {} in a formula that is written for diameters"
        yield edit(f.scaled(value, 0.5), "radius-diameter", 4, text, "diameter")
    elif q.is_radius(name):
        yield edit(f.scaled(value, 0.5), "radius-diameter", 4, "using {} as a diameter", "radius")
        yield edit(f.scaled(value, 2), "radius-diameter", 4, "using a diameter for {}", "radius")
    else:
        yield edit(f.scaled(value, 2), "doubled", 2, "taking {} twice too large")
        yield edit(f.scaled(value, 0.5), "halved", 2, "taking only half of {}")
    if q.dimension(name) == STRESS:
        for factor in (3**0.5, 3**-0.5):
            text = "a factor of √3 on {}, as between a shear stress and a normal one"
            yield edit(f.scaled(value, factor), "root-three", 3 if q.is_strength(name) else 1, text)
    yield edit(f.scaled(value, -1), "sign", 4, "the wrong sign for {}")
    if q.is_pure(name):
        yield edit(f.constant(1), "left-out", 8, "leaving out {}")
        yield edit(
            f.raised(value, -1), "inverted", 4, "dividing by {} for multiplying, or the reverse"
        )
        yield edit(f.raised(value, 2), "extra-factor", 1.5, "applying {} twice")
        yield edit(f.raised(value, 0.5), "power", 0.5, "a square root too many on {}")
        return
    yield edit(f.constant(0), "left-out", 6 if q.dimension(name)[1] else 1.5, "leaving out {}")
    # Values that share a unit are converted together or not at all, which the habit covers.
    alone = list(q.units.values()).count(unit) < 3
    for scale in q.scales(name):
        yield edit(f.constant(scale), "left-out", 1, "leaving out {}")
        if not math.isclose(scale, unit.factor) and not unit.offset:
            text = f"using {{}} in {unit_in_prose(q.items[name].unit)} without converting"
            yield edit(f.scaled(value, scale / unit.factor), "units", 8 if alone else 1, text)
    factors = {1e3: 1.5, 1e6: 0.3} | ({12: 1} if q.in_inches else {})
    factors |= {LENGTH: {25.4: 1}, STRESS: {6.894757: 1}}.get(q.dimension(name), {})
    if unit.angular:
        factors = {2 * math.pi: 3, 60: 2} if unit.dimension else {180 / math.pi: 2}
    if "horsepower" in dict(unit.powers):
        text = "746 W and 550 ft·lbf/s mixed up in converting {}"
        yield edit(f.scaled(value, 745.7 / 550), "units", 4, text)
    for factor, weight in both_ways(factors):
        yield edit(f.scaled(value, factor), "units", weight, "a wrong unit for {}")


def _kinship(name: str, other: str, q: Quantities) -> float:
    """Return the weight of taking one value for another of its dimension."""
    if head(name) == head(other) or (q.sizes_section(name) and q.sizes_section(other)):
        return 5
    return 0.2 if q.is_pure(name) else 1.5


def _stand_ins(name: str, known: list[str], q: Quantities) -> Iterator[Edit]:
    value, words = f.named(name), q.words[name]
    for other in (other for other in known if q.alike(name, other)):
        rival, weight = f.named(other), _kinship(name, other, q)
        twins = stem(name) == stem(other)
        habits = ((name, other),) if twins else ((name, other), ("as", stem(name), stem(other)))
        text = f"using {q.words[other]} in place of {{}}"
        yield Edit({value: rival}, "stand-in", weight, text, words, habits)
        if q.is_radius(name) and q.is_diameter(other):
            text = f"using half of {q.words[other]} in place of {{}}"
            yield Edit({value: f.scaled(rival, 0.5)}, "stand-in", 5, text, words, ((text, name),))
        if q.is_diameter(name) and q.is_wall(other):
            for walls, which in ((1, "mean"), (2, "inside")):
                swaps = {value: f.total(value, f.scaled(rival, -walls))}
                text = f"using the {which} diameter in place of {{}}"
                yield Edit(swaps, "stand-in", 6, text, words, ((text, name),))
        if q.is_given(name) == q.is_given(other) and (q.is_given(name) or twins):
            pair = " and ".join(q.words[each] for each in sorted((name, other)))
            swaps, both = {value: rival, rival: value}, frozenset((name, other))
            yield Edit(swaps, "swapped", max(weight, 3), "swapping {}", pair, (both,))
        if (
            q.is_given(other)
            and not q.is_pure(name)
            and (weight > 2 or q.dimension(name) == LENGTH)
        ):
            for sign, how in ((1, "adding"), (-1, "subtracting")):
                swaps = {value: Formula("sum", None, (value, f.scaled(rival, sign)))}
                text, habit = f"{how} {{}} where it has no place", (name, sign, other)
                yield Edit(swaps, "extra-term", weight / 5, text, q.words[other], (habit,))


def _corrected(name: str, known: list[str], q: Quantities) -> Iterator[Edit]:
    """Yield a stress or a strength with a correction factor that does not belong to it."""
    for factor in filter(q.is_correction, known) if q.dimension(name) == STRESS else ():
        for exponent, how in ((1, "multiplying"), (-1, "dividing")):
            new = Formula("product", 1.0, (f.named(name), f.raised(f.named(factor), exponent)))
            text, habit = f"{how} {{}} by {q.words[factor]}", (name, factor, exponent)
            yield Edit({f.named(name): new}, "extra-factor", 1.5, text, q.words[name], (habit,))


def _other_rows(step: Part, formula: Formula, q: Quantities) -> Iterator[Edit]:
    """Yield the look-ups that go by another of the values that a given can have."""
    whole = closed(step)
    for given in (q.givens[name] for name in step._rule.needs if name in q.givens):
        words = all(isinstance(value, str) for value in given.values)
        if words or (formula.op == "step" and len(whole.args) == 1 and len(given.values) < 7):
            for value in given.values:
                si = Formula("word", to_si([given], {given.name: value})[given.name])
                swaps = {formula: f.rewritten(whole, {f.named(given.name): si})}
                text, habit = "reading the table's row for another value of {}", (given.name, value)
                yield Edit(swaps, "other-row", 5, text, q.words[given.name], (habit,))
