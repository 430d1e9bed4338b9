"""Tell which of the course's notebooks a file is, from its content alone."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Hashable, Mapping
from functools import lru_cache
from typing import Generic, TypeVar

from autograder._submission.notebook import Notebook

K = TypeVar("K", bound=Hashable)

_DEFINITION = re.compile(r"^(?:(?:def|class) +(\w+)|(\w+) *=(?!=))", re.MULTILINE)
_BOILERPLATE = re.compile(
    r"YOUR (CODE|ANSWER) HERE|NotImplementedError|^(import|from) |^%|^###? ?(BEGIN|END) "
)


def text_lines(source: str) -> list[str]:
    """Return the lines that are not blank, with the spacing that editors change evened out."""
    return [" ".join(words) for line in source.splitlines() if (words := line.split())]


def defined_names(source: str) -> set[str]:
    """Return the names that code defines at its top level. It need not be valid Python."""
    return {function or variable for function, variable in _DEFINITION.findall(source)}


@lru_cache(maxsize=128)  # a class shares its longest cells, which hold pictures
def _telling_lines(source: str) -> tuple[str, ...]:
    return tuple(line for line in text_lines(source) if not _BOILERPLATE.search(line))


def _traits(notebook: Notebook) -> tuple[set[str], set[str], set[str]]:
    """Return the prose, the code and the names of a notebook.

    Each is evidence enough by itself: some students delete all the prose, and some copy only
    their answers into a new notebook.
    """
    prose: set[str] = set()
    code: set[str] = set()
    names: set[str] = set()
    for cell in notebook.cells:
        (code if cell.kind == "code" else prose).update(_telling_lines(cell.source))
        if cell.kind == "code":
            names |= defined_names(cell.source)
    return prose, code, names


class Catalogue(Generic[K]):
    """Notebooks to tell apart, prepared once for a whole class."""

    def __init__(self, notebooks: Mapping[K, Notebook]) -> None:
        self._traits = {key: _traits(notebook) for key, notebook in notebooks.items()}
        # What several notebooks share (a header, the cell for the id) says little about which.
        uses = Counter(t for kinds in self._traits.values() for t in set().union(*kinds))
        self._weight = {trait: 1 / count**2 for trait, count in uses.items()}

    def resemblance(self, notebook: Notebook) -> dict[K, float]:
        """Return, from 0 to 1, how much of each known notebook is found in this one."""
        found = _traits(notebook)
        scores = {}
        for key, kinds in self._traits.items():
            shares = [
                sum(self._weight[t] for t in own & seen) / sum(self._weight[t] for t in own)
                for own, seen in zip(kinds, found, strict=True)
                if own
            ] or [0.0]
            scores[key] = 0.6 * max(shares) + 0.4 * sum(shares) / len(shares)
        return scores
