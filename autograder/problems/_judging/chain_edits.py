"""The single changes to a chain of formulas: a mistake made once, or wherever it can be made."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from .._formulas import tree as f
from .._formulas.dimensions import Quantities
from .._formulas.naming import head, listed, stem
from .._formulas.tree import Formula
from .._parts import Given, Part
from .edit import Edit
from .form_edits import form_edits, section_factors
from .member_edits import member_edits
from .value_edits import value_edits

UNKNOWN = "?"
"""The name, in a formula, of the factor by which a value that is not asked for is wrong."""


@dataclass(eq=False)
class Change:
    """One mistake: its edits, by the place in the chain of the formula that they alter."""

    chain: "Chain"
    edits: Mapping[int, Sequence[Edit]]
    _formulas: dict[int, Formula] = field(default_factory=dict)

    def formula(self, place: int) -> Formula:
        """Return a formula as it is after the change."""
        if place not in self._formulas:
            swaps = {old: new for e in self.edits.get(place, ()) for old, new in e.swaps.items()}
            self._formulas[place] = f.rewritten(self.chain.formulas[place], swaps)
        return self._formulas[place]

    @cached_property
    def first(self) -> Edit:
        return next(iter(self.edits.values()))[0]

    def text(self, places: Iterable[int]) -> str:
        """Say what was done wrong in these formulas."""
        made = [edit for place in places for edit in self.edits.get(place, ())] or [self.first]
        subjects = [edit.subject for edit in made if edit.text == made[0].text][:3]
        return made[0].text.replace("{}", listed(subjects))


class Chain:
    """Formulas in order, each with the part that it gives. A function has one for each branch."""

    def __init__(self, givens: Sequence[Given], steps: Sequence[tuple[Part, Formula]]) -> None:
        self.parts, self.formulas = [part for part, _ in steps], [formula for _, formula in steps]
        self.quantities = Quantities([*givens, *dict.fromkeys(self.parts)])
        self.needs = [f.names_in(formula) for formula in self.formulas]
        self._within: dict[tuple[int, ...], list[Change]] = {}

    def upstream(self, place: int, answered: Iterable[str]) -> tuple[int, ...]:
        """Return the formulas behind one answer, back to the givens and the other answers."""
        found, wanted, stops = [place], set(self.needs[place]), set(answered)
        for earlier in reversed(range(place)):
            if (name := self.parts[earlier].name) in wanted and name not in stops:
                found.append(earlier)
                wanted.update(self.needs[earlier])
        return tuple(reversed(found))

    def result(self, change: Change, places: Sequence[int], values: Mapping[str, Any]) -> Any:
        """Return what the last of some formulas gives after a change, or None if it fails."""
        changed = None
        try:
            for place in places:
                if place in change.edits:
                    changed = changed or dict(values)
                    result = f.value_of(change.formula(place), changed)
                elif changed:
                    result = f.value_of(self.formulas[place], changed)
                else:
                    continue
                changed[self.parts[place].name] = result
        except f.FAILURES:
            return None
        return result if changed and isinstance(result, int | float) else None

    def changes(self, places: tuple[int, ...]) -> list[Change]:
        """Return the changes that touch any of these formulas."""
        if places not in self._within:
            self._within[places] = [c for c in self._all if not c.edits.keys().isdisjoint(places)]
        return self._within[places]

    @cached_property
    def _all(self) -> list[Change]:
        q, changes = self.quantities, []
        habits: dict[Hashable, list[tuple[int, Edit]]] = defaultdict(list)
        for place, (part, formula) in enumerate(zip(self.parts, self.formulas, strict=True)):
            if part.kind == "choice":
                continue
            known = list(q.items)[: list(q.items).index(part.name)]
            of_values = value_edits(part, formula, known, q)
            of_form = form_edits(part.name, formula, known, q)
            for edit in (*of_values, *of_form, *member_edits(part.name, formula, known, q)):
                changes.append(Change(self, {place: [edit]}))
                for habit in edit.habits:
                    habits[habit].append((place, edit))
        shared = {
            tuple(id(edit) for _, edit in group): group
            for made in habits.values()
            if len(made) > 1
            for group in self._groups(made)
        }
        changes += [self._together(made) for made in shared.values() if len(made) > 1]
        return [change for change in changes if self._is_whole(change)]

    def _groups(self, made: Sequence[tuple[int, Edit]]) -> Iterable[list[tuple[int, Edit]]]:
        """Return where a habit may show: everywhere, in formulas of one family, or in just one."""
        groups = defaultdict(list)
        for place, edit in made:
            name = self.parts[place].name
            for scope in (None, ("head", head(name)), ("stem", stem(name)), place):
                groups[scope].append((place, edit))
        return groups.values()

    def _is_whole(self, change: Change) -> bool:
        """Return False for a swap that meets only one of its two values."""
        if change.first.kind != "swapped":
            return True
        used = {name for place in change.edits for name in self.needs[place]}
        return all(piece.tag in used for piece in change.first.swaps)

    def _together(self, made: Iterable[tuple[int, Edit]]) -> Change:
        by_place = defaultdict(list)
        for place, edit in made:
            by_place[place].append(edit)
        return Change(self, dict(by_place))

    @cached_property
    def unknowns(self) -> list[Change]:
        """The changes that multiply one value, wherever it is used, by the factor ``UNKNOWN``."""
        sites: dict[Hashable, list[tuple[int, Edit]]] = defaultdict(list)
        for place in range(len(self.formulas)):
            for site, edit in self._unknowns(place):
                sites[site].append((place, edit))
        return [self._together(made) for made in sites.values()]

    def _unknowns(self, place: int) -> Iterator[tuple[Hashable, Edit]]:
        q, part, formula = self.quantities, self.parts[place], self.formulas[place]

        def off(piece: Formula, exponent: float = 1) -> dict[Formula, Formula]:
            return {piece: Formula("product", 1.0, (piece, f.raised(f.named(UNKNOWN), exponent)))}

        if part.kind == "intermediate":
            text = "a wrong value for {} in your working"
            yield part.name, Edit(off(formula), "wrong-value", 8, text, q.words[part.name])
        for name in self.needs[place]:
            if name in q.items and q.is_given(name):
                swaps = off(f.named(name))
                yield name, Edit(swaps, "misread", 8, "misreading {}", q.words[name], (name,))
        for product in (piece for piece in f.pieces(formula) if piece.op == "product"):
            for base, length in section_factors(product, q):
                if not any(map(q.is_section_property, f.names_in(base))):
                    text = "a wrong property of the section, such as its area, I or J"
                    swaps = off(product, 1 if length > 0 else -1)
                    yield (base, abs(length) > 2), Edit(swaps, "wrong-value", 8, text)


@lru_cache(maxsize=256)
def chain_of(givens: tuple[Given, ...], steps: tuple[tuple[Part, Formula], ...]) -> Chain:
    """Return the chain of these formulas. Most of a problem's variants share one."""
    return Chain(givens, steps)
