"""What each name in a formula stands for: its dimension, and whether it sizes a section."""

import re
from collections.abc import Sequence

from .. import _units
from .._parts import Given, Part
from .naming import head, listed, words_for
from .tree import Formula, base_and_power, names_in

Dimension = tuple[float, float, float]
"""The powers of length, force and time."""
PURE: Dimension = (0, 0, 0)
LENGTH: Dimension = (1, 0, 0)
FORCE: Dimension = (0, 1, 0)
STRESS: Dimension = (-2, 1, 0)

_INCH, _POUND_FORCE = 0.0254, 4.4482216152605


class Quantities:
    """The values that a chain of formulas can use."""

    def __init__(self, items: Sequence[Given | Part]) -> None:
        self.words = words_for(items)
        self.words |= {i.name: "the result" for i in items if getattr(i, "kind", "") == "function"}
        self.items = {item.name: item for item in items if _is_number(item)}
        self.givens = {item.name: item for item in items if isinstance(item, Given)}
        self.units = {name: _units.declared(item.unit) for name, item in self.items.items()}
        written = " ".join(name for unit in self.units.values() for name, _ in unit.powers)
        self.in_inches = bool(re.search("inch|foot|pound|kip", written))
        self.in_metres = bool(re.search("meter|newton|pascal", written)) or not self.in_inches

    def dimension(self, of: Formula | str) -> Dimension:
        """Return the dimension of a name or a formula, whose constants are taken as pure."""
        if isinstance(of, str):
            powers = dict(self.units[of].dimension) if of in self.units else {}
            mass = powers.get("[mass]", 0)
            return powers.get("[length]", 0) - mass, mass, powers.get("[time]", 0) + 2 * mass
        if of.op in ("name", "step"):
            return self.dimension(of.tag if of.op == "name" else of.tag.name)
        if of.op == "sum" or (of.op == "call" and of.tag[0] in ("abs", "max", "min", "where")):
            return self.dimension(of.args[-1])
        factors = map(base_and_power, {"product": of.args, "power": [of]}.get(of.op, ()))
        each = [[p * power for p in self.dimension(base)] for base, power in factors]
        length, force, time = (round(sum(powers), 6) for powers in zip(PURE, *each, strict=True))
        return length, force, time

    def scales(self, of: Formula | str) -> list[float]:
        """Return the size, in SI, of a value's unit in each system that a student may work in."""
        length, force, time = self.dimension(of)
        if time > 0:  # Nobody works in the mass units that go with these systems.
            return [1.0]
        inches = [(_INCH, _POUND_FORCE), (_INCH, 1e3 * _POUND_FORCE)]
        systems = [(1e-3, 1.0), (1.0, 1.0)] * self.in_metres + inches * self.in_inches
        return list(dict.fromkeys(metres**length * newtons**force for metres, newtons in systems))

    def alike(self, one: str, other: str) -> bool:
        """Return whether two values could stand in for each other."""
        a, b = self.units[one], self.units[other]
        return one != other and (a.dimension, a.angular) == (b.dimension, b.angular)

    def is_pure(self, name: str) -> bool:
        return not (self.units[name].dimension or self.units[name].angular)

    def is_given(self, name: str) -> bool:
        return name in self.givens

    def _is(self, name: str, words: str, letters: str) -> bool:
        """Go by the author's description of a length or, if it has none, by its letter."""
        if name not in self.items or self.dimension(name) != LENGTH:
            return False
        item = self.items[name]
        about = item.about if isinstance(item, Given) else ""
        return bool(re.search(words, about.lower())) if about else head(name) in letters.split()

    def is_diameter(self, name: str) -> bool:
        return self._is(name, "diameter|bore", "d D diameter bore")

    def is_radius(self, name: str) -> bool:
        return self._is(name, "radius", "r R radius")

    def is_wall(self, name: str) -> bool:
        return self._is(name, "wall thickness", "")

    def is_distance(self, name: str) -> bool:
        return self._is(name, "^distance", "")

    def is_span(self, name: str) -> bool:
        return self._is(name, "^(span|length)", "")

    def sizes_section(self, name: str) -> bool:
        sides = "diameter|bore|radius|depth|width|side|thick"
        return self._is(name, sides, "d D r c b h t w diameter bore depth width side")

    def is_section_property(self, name: str) -> bool:
        """Return whether it is an area, a section modulus or a second moment."""
        return self.dimension(name) in ((2, 0, 0), (3, 0, 0), (4, 0, 0))

    def is_strength(self, name: str) -> bool:
        return name in self.items and head(name) == "S" and self.dimension(name) == STRESS

    def is_direction(self, name: str) -> bool:
        """Return whether it is an angle to be resolved, and not a twist."""
        return name in self.units and self.units[name].is_angle and head(name) != "phi"

    def is_correction(self, name: str) -> bool:
        """Return whether it is a factor for a notch, a finish, safety or the like."""
        return name in self.items and head(name) in ("K", "C", "n") and self.is_pure(name)

    def term(self, term: Formula, among: Sequence[Formula] = ()) -> str:
        """Return what to call one term of a sum: by a value that the others lack."""
        names = [name for name in names_in(term) if name in self.items]
        if not names:
            return "the constant term"
        if len(names) == 1 and all(base_and_power(each)[0].op == "name" for each in term.args):
            return self.words[names[0]]
        shared = {name for other in among if other != term for name in names_in(other)}
        own = [name for name in names if name not in shared] or names
        own.sort(key=lambda name: not self.dimension(name)[1])  # Loads tell terms apart best.
        return f"the term with {listed(self.words[name] for name in own[: 1 if shared else 2])}"


def _is_number(item: Given | Part) -> bool:
    if isinstance(item, Given):
        return not any(isinstance(value, str) for value in item.values)
    return item.kind != "choice"
