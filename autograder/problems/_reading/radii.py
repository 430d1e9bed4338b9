"""Refuse a length that is called a radius where a diameter is asked, and the reverse."""

import re
from collections.abc import Iterable

from .._spelling import folded
from .numbers import Unreadable

RADIUS_WORDS = frozenset({"radius", "raio", "radio", "rayon"})

_RADIUS = f"(?:r|c|{'|'.join(sorted(RADIUS_WORDS))})"
_DIAMETER = r"(?:d|ø|dia|diam|diamet(?:er|ro|re)|durchmesser)"
_SUBSCRIPT = r"(?:[_ ]\w+|[oie\d]|min|max|ext|int|out)?\.?"
_CALLED = {
    "radius": re.compile(
        rf"{_RADIUS}{_SUBSCRIPT}|{_DIAMETER}{_SUBSCRIPT} ?/ ?2|[a-z ]*\b(?:radius|raio)\b[a-z ]*"
    ),
    "diameter": re.compile(
        rf"{_DIAMETER}{_SUBSCRIPT}|2 ?[*·x×.]? ?{_RADIUS}{_SUBSCRIPT}|[a-z ]*\bdiamet[a-z ]*"
    ),
}
_NAMED = {
    "radius": re.compile(r"r\d*(?:_|$)|(?:.*_)?radius(?:_|$)", re.IGNORECASE),
    "diameter": re.compile(r"d\d*(?:_|$)|(?:.*_)?dia(?:m|meter)?(?:_|$)", re.IGNORECASE),
}


def refuse_the_other(name: str, asked: str, label: str, words: Iterable[str]) -> None:
    """Raise if the label or a remark gainsays what is ``asked``, or else what the name says."""
    asked = asked or next((kind for kind, named in _NAMED.items() if named.match(name)), "")
    label = re.sub(r"^r\.? ?:", "", folded(label))  # short for "resposta"
    sides = [side.strip() for side in re.split("[=≈:≥≤<>]", label)]
    remarks = [word for word in words if len(word) > 2]
    names = [*(side for side in sides if side != name.casefold()), *remarks]
    for kind, called in _CALLED.items():
        if asked and kind != asked and any(map(called.fullmatch, names)):
            raise Unreadable(f"This is called a {kind}, but the {asked} is asked. Give that.")
    if not asked and RADIUS_WORDS.intersection(remarks):
        raise Unreadable("Give the length that is asked, without calling it a radius.")
