"""One mistake in one formula."""

from collections.abc import Hashable, Iterator, Mapping
from typing import NamedTuple

from .._formulas.tree import Formula


class Edit(NamedTuple):
    """Pieces of a formula to replace, and why a student would.

    ``text`` has a ``{}`` for the subject. Edits that share one of their ``habits`` are the same
    mistake, and are also tried together, in every formula. A ``weight`` of 8 or more is a mistake
    that every class makes, and one below 1 a rarity.
    """

    swaps: Mapping[Formula, Formula]
    kind: str
    weight: float
    text: str
    subject: str = ""
    habits: tuple[Hashable, ...] = ()


def both_ways(factors: Mapping[float, float]) -> Iterator[tuple[float, float]]:
    """Yield each factor and its inverse, with their weight."""
    for factor, weight in factors.items():
        yield from ((factor, weight), (1 / factor, weight))
