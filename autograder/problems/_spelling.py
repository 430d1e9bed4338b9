"""Compare words as people type them: in any case, without accents, and with a slip of the hand."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """Return the text without case or accents."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    return "".join(c for c in letters if not unicodedata.combining(c))


def table(text: str) -> dict[str, str]:
    """Read lines such as ``inch: pol polegada`` as a mapping from each later word to the first."""
    rows = (row.partition(":") for line in text.splitlines() for row in line.split(";"))
    return {word: meaning.strip() for meaning, _, words in rows for word in words.split()}


def misspelt(word: str, known: Iterable[str]) -> set[str]:
    """Return the known words of which this one is an evident misspelling.

    The first letter must be right, since a prefix can turn a word into its opposite.

    >>> misspelt("jonhson", ["johnson", "euler"]), misspelt("inelastic", ["elastic"])
    ({'johnson'}, set())
    """
    if len(word) < 4 or not word.isalpha():
        return set()
    most = 2 if len(word) >= 8 else 1
    distances = {
        other: _distance(word, other)
        for other in known
        if other[0] == word[0] and abs(len(other) - len(word)) <= most and other.isalpha()
        if min(len(word), len(other)) > 4 or _same_letters(word, other)
    }
    least = min([most, *distances.values()])
    return {other for other, distance in distances.items() if distance == least}


def _same_letters(word: str, other: str) -> bool:
    """Short words lie close together, so only a swapped or doubled letter is evident in them."""
    return len(other) > 3 and set(word) == set(other)


def _distance(a: str, b: str) -> int:
    """Count the letters to add, drop, change or swap with a neighbour."""
    rows = [list(range(len(b) + 1))]
    for i, x in enumerate(a, 1):
        row = [i]
        for j, y in enumerate(b, 1):
            cost = min(rows[-1][j] + 1, row[-1] + 1, rows[-1][j - 1] + (x != y))
            if i > 1 and j > 1 and (x, y) == (b[j - 2], a[i - 2]):
                cost = min(cost, rows[-2][j - 2] + 1)
            row.append(cost)
        rows.append(row)
    return rows[-1][-1]
