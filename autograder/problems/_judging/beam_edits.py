"""Mistakes in the statics of a beam: its reactions, and the end that a distance is taken from."""

from collections.abc import Iterator

from .._formulas import tree as f
from .._formulas.dimensions import FORCE, LENGTH, Quantities
from .._formulas.naming import head
from .._formulas.tree import Formula
from .edit import Edit


def beam_edits(step: str, formula: Formula, known: list[str], q: Quantities) -> Iterator[Edit]:
    """Yield the mistakes in a step's formula. ``known`` names the values that come before it."""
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
