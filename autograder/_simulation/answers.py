"""Invent one student's answers to one problem, with the marks that they deserve.

The marks follow from what is planted and never from the judge, which they are used to test. So a
planted error is always far outside any tolerance, and a right answer well inside it.
"""

import math
import random
import re
from dataclasses import dataclass
from typing import Any

from autograder.problems import Part, Variant
from autograder.problems._solve import KeyFault, evaluate, stated
from autograder.problems._text import rounded
from autograder.problems._tolerance import band

# Other ways to write a unit, with the factors from their definitions rather than from pint.
_POUND_FORCE, _INCH = 4.4482216152605, 0.0254
_OTHER_UNITS = {
    "MPa": [("N/mm²", 1), ("Mpa", 1), ("kPa", 1e3), ("ksi", 1e3 * _INCH**2 / _POUND_FORCE)],
    "ksi": [("psi", 1e3), ("MPa", _POUND_FORCE / _INCH**2 / 1e3)],
    "psi": [("ksi", 1e-3), ("kPa", _POUND_FORCE / _INCH**2 / 1e3)],
    "mm": [("m", 1e-3), ("cm", 0.1), ("in", 1e-3 / _INCH)],
    "in": [("mm", 1e3 * _INCH), ("ft", 1 / 12)],
    "N": [("kN", 1e-3), ("lbf", 1 / _POUND_FORCE)],
    "kN": [("N", 1e3), ("KN", 1), ("kip", 1 / _POUND_FORCE)],
    "N*m": [("Nm", 1), ("N.m", 1), ("kN·m", 1e-3), ("lb*in", 1 / (_POUND_FORCE * _INCH))],
    "kN*m": [("N m", 1e3), ("kNm", 1)],
    "lbf*ft": [("ft-lb", 1), ("lbf·in", 12), ("N·m", 12 * _POUND_FORCE * _INCH)],
    "deg": [("°", 1), ("rad", math.pi / 180)],
}
_PINT_READS = ("kPa", "ksi", "psi", "MPa", "m", "cm", "in", "mm", "ft", "kN", "N", "lbf", "rad")


@dataclass(frozen=True)
class Planted:
    """One part's answer."""

    part: str
    code: str
    """Statements that leave the answer in its variable; empty to keep the model solution's."""
    kind: str
    """``right``, ``follow-through``, ``blank``, ``crash``, ``error``, or the name of a slip."""
    points: float


def _clearly_differs(part: Part, value: Any, right: Any) -> bool:
    if part.kind == "choice":
        return bool(value != right)
    value, right = stated(part, value), stated(part, right)
    if part._magnitude:
        value, right = abs(value), abs(right)
    allowed = max(3 * band(part._tolerance, right), 0.12 * max(abs(right), abs(value)))
    return bool(value) and abs(value - right) > allowed and part._tolerance.rounded != 1


def _written(
    part: Part, si: Any, rng: random.Random, *, in_full: bool = False, mistaken: bool = False
) -> str:
    """Return code that gives a value in one of the ways in which students do."""
    value = stated(part, si)
    if isinstance(value, str):
        return f"{part.name} = {rng.choice([value, value.lower(), f' {value} '])!r}"
    unit, factor = rng.choice([(part.unit, 1), *_OTHER_UNITS.get(part.unit, [])])
    style = rng.choice(["number", "text", "comma", "quantity"])
    if style == "number":
        factor = 1
    short = rounded(value * factor, 5)
    near = abs(short / factor - value) <= band(part._tolerance, value) / 10
    digits = repr(short if near and not in_full else value * factor)
    comma = style == "comma" and len(digits.partition(".")[2]) != 3
    if mistaken and re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", digits):
        digits += "0"  # 12.345 could mean 12345, which may be right
    if style == "number":
        return f"{part.name} = {digits}"
    if style == "quantity" and unit in _PINT_READS:
        return f"import pint\n{part.name} = pint.Quantity({digits}, {unit!r})"
    if comma:
        digits = digits.replace(".", ",")
    return f"{part.name} = {f'{digits} {unit}'.strip()!r}"


def right_answers(variant: Variant, rng: random.Random, *, typed: bool) -> list[Planted]:
    """Return right answers: the model solution's own, or typed in as from a calculator."""
    return [
        Planted(
            part.name,
            _written(part, variant._values[part.name], rng)
            if typed and part.kind != "function"
            else "",
            "right",
            part.points,
        )
        for part in variant.problem.parts
    ]


def _errors(variant: Variant, part: Part, rng: random.Random) -> list[tuple[str, Any, float]]:
    """Return the mistakes that could be planted in a part: name, SI value and credit."""
    values, true = variant._values, variant._values[part.name]
    slips = [(s.name, evaluate(part, values, s.rule), s.credit) for s in part._slips]
    slips = [slip for slip in slips if slip[1] is not None]
    if part.kind == "choice":
        general = [("error", option, 0.0) for option in part.options]
    else:
        general = [
            ("error", true * rng.uniform(1.2, 1.7), 0.0),
            ("sign", -true, 0.0),
            ("power-of-ten", true * rng.choice([1e-3, 10, 1e3]), 0.0),
        ]
    # A mistake that looks like another could rightly be given that one's name and credit.
    return [
        error
        for error in slips * 3 + general
        if _clearly_differs(part, error[1], true)
        and all(_clearly_differs(part, error[1], slip[1]) for slip in slips if slip is not error)
    ]


def mistaken_answers(
    variant: Variant, rng: random.Random, share: float, *, carry: bool
) -> list[Planted]:
    """Return answers with one mistake, which is carried through later parts if ``carry``."""
    planted = {each.part: each for each in right_answers(variant, rng, typed=True)}
    root = rng.choice(variant.problem.parts)
    if root.kind == "function":
        code = f"def {root.name}(*inputs):\n    raise NotImplementedError"
        return [*(planted | {root.name: Planted(root.name, code, "crash", 0)}).values()]
    errors = _errors(variant, root, rng)
    if not errors or rng.random() < 0.1:
        slipped = root.kind == "number" and rng.random() < 0.5
        text, kind = ('"12.5 mol"', "wrong-dimension") if slipped else ("''", "blank")
        if "mol" not in root.unit:
            planted[root.name] = Planted(root.name, f"{root.name} = {text}", kind, 0)
        return [*planted.values()]
    kind, value, credit = rng.choice(errors)
    # Rounding a carried value could take it across a jump, such as the next stock size.
    jumps = any(p.kind == "number" and not p._tolerance.relative for p in variant.problem.parts)
    code = _written(root, value, rng, in_full=jumps, mistaken=True)
    planted[root.name] = Planted(root.name, code, kind, credit * root.points)
    if carry:
        for part, carried in _carried(variant, root, value):
            code = _written(part, carried, rng, in_full=jumps, mistaken=True)
            planted[part.name] = Planted(part.name, code, "follow-through", share * part.points)
    return [*planted.values()]


def _carried(variant: Variant, root: Part, value: Any) -> list[tuple[Part, Any]]:
    """Return the later parts that a wrong value clearly changes. The others stay right."""
    truth = variant._values
    if root._magnitude:
        value = math.copysign(value, truth[root.name])
    values, changed = {**truth, root.name: value}, []
    steps = list(variant.problem._steps.values())
    for part in steps[steps.index(root) + 1 :]:
        if part.kind == "function":
            continue
        try:
            carried = evaluate(part, values)
        except KeyFault:
            continue
        if part.kind == "intermediate":
            values[part.name] = carried
        elif _clearly_differs(part, carried, truth[part.name]):
            values[part.name] = carried
            changed.append((part, carried))
    return changed
