"""Tell a typed number's unit from the words round it, and say what those words do to it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from .. import _units
from .._spelling import folded
from .._vocabulary import LINKS, MULTIPLIERS, PLACES, REMARKS, SENSES, UNIT_NAMES
from .numbers import ONE_NUMBER, Typed, Unreadable

_NEGATIVE = ("compression", "clockwise", "negative")
_PHRASES = (
    (r"\b(anti|counter)[ -](?=clock|horar)", r"\1"),
    (r"\b(?:mais ou menos|por volta de|more or less)\b", "about"),
    (r"\b(?:at least|pelo menos|ao menos)\b", "minimum"),
    (r"\b(?:no units?|sem unidades?)\b", "unitless"),
    (r"\b(?:rounded (?:up|down)|arredondad[oa] para (?:cima|baixo))\b", "rounded"),
    (r"\(t\)", " tension "),
    (r"\(c\)", " compression "),
    (r"[øφ]", " diameter "),
    (r"[✓✔✅]|→(?= ?[a-z])", " ok "),
    (r"[↑↓←→]", " up "),
    ("±", " ± "),
    (r"(?:[-=]>|⇒)", " "),
    # The name of a place: "at B", "no ponto 2".
    (rf"\b(?:{'|'.join(sorted(PLACES))}) (?:(?!or|ou)[a-z]{{1,2}}|\d)\b", "point"),
    (r"(?<!^)\b(?:in|on) [a-e]{1,2}\b|\b(?:at|em) (?!or|ou)[a-z]{1,2}\b", "point"),
)
_FILLING = re.compile(r"[\s.,;:!?()\[\]≈~∴-]+")
_SMALL_ANGLE = 0.5
LENGTH = (("[length]", 1),)


@dataclass(frozen=True)
class Meaning:
    """What the text round a number comes to."""

    units: tuple[_units.Unit, ...]
    """The units that it may name, likeliest first."""
    unit_text: str
    factor: float
    """What words such as "thousand" and "compression" multiply the number by."""
    sense: str
    """The kind of word that stands in place of a sign, if there is one."""
    words: frozenset[str]


def meaning(typed: Typed, asked: str, name: str) -> Meaning:
    """Read the text round a number, for the part with this unit and name."""
    if typed.is_side and _units.declared(asked).dimension != LENGTH:
        raise Unreadable(ONE_NUMBER)
    small = abs(typed.numbers[0]) < _SMALL_ANGLE
    return _meaning(typed.label, typed.before, typed.sign, typed.rest, asked, name, small)


@lru_cache(maxsize=4096)
def _meaning(
    label: str, before: str, sign: str, rest: str, asked: str, name: str, small: bool
) -> Meaning:
    target = _units.declared(asked)
    leading = _remark(before)
    if leading is None or (leading and LINKS.issuperset(leading)):
        raise Unreadable(ONE_NUMBER)
    place = name.rpartition("_")[2]  # for M_C, "(C)" is a place and not compression
    factor, rest = _multiplier(rest.replace(f"({place})", "") if place.isupper() else rest, target)
    found, error = [], None
    for unit_text, words in _divisions(rest):
        try:
            found.append((_candidates(unit_text, asked, name, small), unit_text, words))
        except _units.UnitError as unknown:
            error = unknown
    if not found:
        raise error or Unreadable(ONE_NUMBER)
    fitting = (each for each in found if any(u.dimension == target.dimension for u in each[0]))
    units, unit_text, trailing = next(fitting, found[0])
    said = frozenset((*leading, *trailing))
    if target.dimension == LENGTH and said & {"comp", "compr"}:  # perhaps "comprimento"
        raise Unreadable(ONE_NUMBER)
    # A label may name the part, as in "compression = 86", so only a remark gives a sign.
    named = (_remark(label) or []) if label.endswith(":") else []
    senses = {SENSES[word] for word in (*named, *leading, *trailing) if word in SENSES}
    if not asked and "left" in said:  # cycles left
        senses.discard("direction")
    if "either" in senses and (sign or len(senses) > 1):
        raise Unreadable(ONE_NUMBER)
    signs = {sense in _NEGATIVE for sense in senses - {"direction"}}
    gainsaid = {"-": senses & {"tension", "positive"}, "+": True in signs}.get(sign)
    if len(signs) > 1 or gainsaid:
        raise Unreadable("The words and the sign disagree. Give the number with its sign alone.")
    if sign == "-" or not senses:
        return Meaning(units, unit_text, factor, "", said)
    return Meaning(units, unit_text, -factor if True in signs else factor, min(senses), said)


@lru_cache(maxsize=1024)
def _remark(text: str) -> list[str] | None:
    """Return the words of a remark, or None if one of them might change the number."""
    text = folded(text)
    for pattern, replacement in _PHRASES if text else ():
        text = re.sub(pattern, replacement, text)
    words = _FILLING.sub(" ", text).split()
    known = all(word in REMARKS or word in LINKS or word in SENSES for word in words)
    return words if known else None


def _multiplier(rest: str, target: _units.Unit) -> tuple[float, str]:
    word, after = re.split(r"(?![^\W\d])", rest, maxsplit=1)
    if word in ("k", "K") and not target.powers:
        return 1e3, after
    if folded(word) not in MULTIPLIERS or target.powers == ((word, 1),):
        return 1.0, rest
    after = re.sub(r"^ de\b", "", after).strip()
    if word == "mil" and target.dimension == LENGTH and _remark(after) is not None:
        raise Unreadable('"mil" could be a thousand, or a thousandth of an inch. Use digits.')
    return float(MULTIPLIERS[folded(word)]), after


def _divisions(rest: str) -> Iterator[tuple[str, list[str]]]:
    """Yield each way to divide the text into a unit and a remark, the longest unit first."""
    starts = [found.start() for found in re.finditer(r"^(?=.)|[ ,;(\[]|[↑↓←→✓✔✅]", rest)]
    yield rest.strip(" .,;!?"), []
    for start in reversed(starts):
        words = _remark(rest[start:])
        # "5 lbf in" has no remark, and nor has "5 min".
        if words and not LINKS.issuperset(words) and rest.strip(" .") not in ("min", "dia"):
            yield rest[:start].strip(" .,;"), words


def _candidates(text: str, asked: str, name: str, small: bool) -> tuple[_units.Unit, ...]:
    target = _units.declared(asked)
    text = re.sub(r"^[(\[] ?(?:em|in) (?=\w)|^em ", "", text).replace("''", '"').strip("[] ")
    if not text.strip("()-") or (not asked and _is_counted(folded(text), name)):
        return (target,)
    units = _units.typed_for(text, asked)
    if target.angular:
        return units
    # A shear strain is an angle, and is asked as a pure number.
    strain = re.search("gamma|strain", name.casefold())
    return tuple(
        unit
        for unit in units
        if unit.is_turn or not unit.is_angle or strain or _is_small_radians(unit, small)
    )


def _is_small_radians(unit: _units.Unit, small: bool) -> bool:
    return unit.powers[0][0].endswith("radian") and (small or unit.factor < 1)


def _is_counted(word: str, name: str) -> bool:
    """Whether the word only says what a pure number counts: "2.5 times", or "90 days" for days."""
    thing = UNIT_NAMES.get(word.removesuffix("s"), word.removesuffix("s"))
    return word in ("x", "×", "times", "vezes") or f"{thing}s" in name.casefold().split("_")
