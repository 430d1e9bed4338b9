"""Units as engineers write them.

pint supplies the definitions, but never parses typed text: it takes ``Nm`` for a yarn count and
``lb*ft`` for mass times length. Each word gets its possible readings here, and the dimension that
the question asks for picks among them.
"""

import itertools
import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from ._spelling import folded, misspelt
from ._vocabulary import ORDINARY_UNITS, PREFIXES, UNIT_NAMES, UNIT_PHRASES

Powers = tuple[tuple[str, float], ...]
"""pint's unit names with their exponents."""

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_FROM_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS, "0123456789-+")
_MOST_WORDS = 6
_TOKEN = re.compile(
    r"(?P<word>[°%\"']|[^\W\d]+)(?:\^?\(?(?P<power>-?\d(?:\.\d{1,3})?)(?!\d))?"
    r"|(?P<slash>/)|[\s*.·⋅∙•×()\[\]-]|^1(?=\s*/)"
)
_COMMON = (
    "m mm cm km in ft N kN MN lbf kip kgf Pa kPa MPa GPa psi ksi Mpsi bar W kW MW hp "
    "J kJ s min Hz kHz rpm rad deg kg g"
)
_SPELLINGS = {name.casefold(): name for name in _COMMON.split()} | {
    "°": "degree",
    "%": "percent",
    '"': "inch",
    "'": "foot",
    "lb": "lbf",
    "lbs": "lbf",
    "pound": "lbf",
    "pounds": "lbf",
    "kips": "kip",
    "kpsi": "ksi",
    "msi": "Mpsi",
    "cv": "metric_horsepower",
    "ps": "metric_horsepower",
    "rev": "revolution",
    "revs": "revolution",
    "rot": "revolution",
    "tr": "revolution",
    "klb": "kip",
    "klbf": "kip",
    "cycle": "count",
    "cycles": "count",
}
_FORCES = ("N", "kN", "MN", "lb", "lbf", "lbs", "kip", "kgf")
_LENGTHS = ("m", "mm", "cm", "in", "ft")
_TORQUES = {
    "".join(pair).casefold(): pair
    for force, length in itertools.product(_FORCES, _LENGTHS)
    for pair in ((force, length), (length, force))
    if pair[0] != "m"  # mN is a millinewton
}
_SYMBOLS = "mPa kg g mm cm km m in ft kN MN N lbf kPa MPa GPa Pa kJ J kW W s h K mol A V Ω"
_RUN_TOGETHER = re.compile("(?![sh]|gin)({0})({0})({0})?".format(_SYMBOLS.replace(" ", "|")))
_SPELT_OUT = UNIT_NAMES | {
    prefix + word: meaning + name
    for prefix, meaning in PREFIXES.items()
    for word, name in UNIT_NAMES.items()
    if name in ("meter", "newton", "pascal", "watt", "joule", "gram", "second", "hertz", "ohm")
    or name in ("radian", "volt", "ampere", "liter")
}


class UnitError(ValueError):
    """Text that is not a unit."""


@dataclass(frozen=True)
class Unit:
    """A unit, reduced to what conversion needs: ``SI = value * factor + offset``."""

    powers: Powers
    factor: float
    offset: float
    dimension: Powers
    angular: bool
    """Whether an angle is part of it, which pint's dimensions do not tell."""

    def to_si(self, value: float) -> float:
        # A count stays an integer, so that a key can use it as an index.
        return value if (self.factor, self.offset) == (1, 0) else value * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor

    @property
    def is_angle(self) -> bool:
        return self.angular and not self.dimension

    @property
    def is_turn(self) -> bool:
        """Whether it is one whole turn, which is counted where a pure number is asked."""
        return self.powers == (("turn", 1),)

    @property
    def counts_turns(self) -> bool:
        """Whether one of it is a whole turn per unit time, as Hz and min⁻¹ are."""
        if self.dimension != (("[time]", -1),):
            return False
        return self.powers == (("minute", -1),) or any(
            name == "count" or name.endswith("hertz") for name, _ in self.powers
        )


@cache
def registry() -> Any:
    """Return pint's shared registry, so that our quantities mix with a notebook's own."""
    import pint

    return pint.get_application_registry().get()


def quantity(value: float, unit: Unit) -> Any:
    """Return a pint quantity."""
    return registry().Quantity(value, registry().UnitsContainer(dict(unit.powers)))


@lru_cache(maxsize=4096)
def from_powers(powers: Powers) -> Unit:
    """Return the product of pint's named units, or raise :class:`UnitError`."""
    merged: dict[str, float] = {}
    try:
        for name, power in powers:
            known = registry().get_name(name)
            if known.startswith("degree_") and (len(powers) > 1 or power != 1):
                known = f"delta_{known}"
            merged[known] = merged.get(known, 0) + power
        merged = {name: power for name, power in merged.items() if name and power}
        container = registry().UnitsContainer(merged)
        zero, one = (registry().Quantity(x, container).to_base_units() for x in (0.0, 1.0))
        factor = float(one.magnitude - zero.magnitude)
    except Exception as error:  # pint's errors share no useful base class
        raise UnitError(str(error)) from error
    if not 0 < factor < math.inf:
        raise UnitError("the unit is out of range")
    return Unit(
        powers=tuple(merged.items()),
        factor=factor,
        offset=float(zero.magnitude),
        dimension=tuple(sorted((k, round(v, 3)) for k, v in one.dimensionality.items())),
        angular="radian" in dict(one.unit_items()),
    )


def plain_powers(text: str) -> str:
    """Rewrite ``**4`` and superscripts as ``^4``."""
    text = text.replace("**", "^").replace("−", "-").replace("–", "-")
    return re.sub(f"[{SUPERSCRIPTS}]+", lambda m: "^" + m[0].translate(_FROM_SUPERSCRIPT), text)


def _is_known(name: str) -> bool:
    try:
        from_powers(((name, 1),))
    except UnitError:
        return False
    return True


def _is_meant(word: str, asked: str | None) -> bool:
    """Whether pint's reading of a word is one that its writer may have had in mind.

    An author, for whom nothing is ``asked``, may use any unit. A student may use the author's.
    """
    if not _is_known(word):
        return False
    if asked is None or "_" in word:
        return True
    names = {name for name, _ in from_powers(((word, 1),)).powers}
    ordinary = names <= ORDINARY_UNITS and word not in ("a", "Mi")
    return ordinary or names <= {name for name, _ in declared(asked).powers}


def _spelt_out(word: str) -> list[Powers]:
    name = _SPELT_OUT.get(word) or _SPELT_OUT.get(word.removesuffix("s"))
    return [((name, 1),)] if name else []


def _run_together(word: str, power: float) -> list[Powers]:
    """Read ``kgm^2`` as kg·m², but never ``mm`` or ``min`` as two lengths."""
    found = _RUN_TOGETHER.fullmatch(word)
    symbols = [symbol for symbol in found.groups() if symbol] if found else []
    if not symbols or len({from_powers(((s, 1),)).dimension for s in symbols}) < len(symbols):
        return []
    return [(*((symbol, 1) for symbol in symbols[:-1]), (symbols[-1], power))]


def _meanings(word: str, power: float, asked: str | None) -> list[Powers]:
    """Return what one word and its power may stand for, likeliest first."""
    lower = word.casefold()
    exact: list[Powers] = [((word, 1),)] if _is_meant(word, asked) else []
    spelled: list[Powers] = [((_SPELLINGS[lower], 1),)] if lower in _SPELLINGS else []
    torque: list[Powers] = []
    if lower in _TORQUES:
        torque = [tuple((_SPELLINGS[w.casefold()], 1) for w in _TORQUES[lower])]
    if word in ("Nm", "kNm", "MNm", "cycle", "cycles") or (
        spelled and word.isupper() and word not in ("G", "R")
    ):
        ranked = spelled + torque + exact
    else:
        ranked = exact + spelled + torque
    if not ranked and _is_meant(lower, asked):
        ranked = [((lower, 1),)]
    ranked += _spelt_out(folded(word))
    if not ranked and len(word) > 6:
        near = misspelt(folded(word).removesuffix("s"), _SPELT_OUT)
        ranked = _spelt_out(min(near)) if len({_SPELT_OUT[each] for each in near}) == 1 else []
    ranked = [tuple((name, power) for name, _ in names) for names in ranked]
    ranked += _run_together(word, power)
    if not ranked:
        raise UnitError(f"'{word}' is not a unit that I know")
    return list(dict.fromkeys(ranked))


def _words(text: str) -> Iterator[tuple[str, float, bool, bool]]:
    """Yield each word, its power, and whether a slash comes anywhere or just before it."""
    text = re.sub("[º˚]", "°", plain_powers(text.strip())).replace("\u2126", "Ω")
    for pattern, replacement in UNIT_PHRASES:
        text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
    text = re.sub(r"\s*\^\s*", "^", text)
    position, below, just_below = 0, False, False
    while position < len(text):
        token = _TOKEN.match(text, position)
        if token is None:
            raise UnitError(f"'{text}' is not a unit that I know")
        position = token.end()
        if token["slash"]:
            below = just_below = True
        elif token["word"]:
            yield token["word"], float(token["power"] or 1), below, just_below
            just_below = False
    if just_below:
        raise UnitError(f"'{text}' is not a unit that I know")


@lru_cache(maxsize=4096)
def readings(text: str, asked: str | None = None) -> tuple[Unit, ...]:
    """Return the units that the text may mean, likeliest first.

    For a student's text, ``asked`` is the question's unit, and obscure units are left out.
    """
    words = list(itertools.islice(_words(text), _MOST_WORDS + 1))
    if len(words) > _MOST_WORDS:
        raise UnitError(f"'{text}' is not a unit that I know")
    # J/kg K has both words below the line; N/m*s, read as a program would, only one.
    signed = dict.fromkeys(tuple(-1 if word[rule] else 1 for word in words) for rule in (2, 3))
    meanings = [_meanings(word[0], word[1], asked) for word in words]
    return tuple(
        from_powers(
            tuple((n, p * s) for powers, s in zip(chosen, signs, strict=True) for n, p in powers)
        )
        for signs in signed
        for chosen in itertools.islice(itertools.product(*meanings), 32)
    )


@lru_cache(maxsize=4096)
def typed_for(text: str, asked: str) -> tuple[Unit, ...]:
    """Return what a student may mean by the text, given the unit that was asked.

    Milli for the mega that was asked, or the reverse, is a slip of the shift key. So is ``mPa``
    where kilopascals or more are asked, and ``Mm`` where metres or less are.
    """
    target, other = declared(asked), text[:1].swapcase() + text[1:]
    evident = {"mPa": target.factor >= 1e3, "Mm": target.factor <= 1}.get(text)
    if text[:1] in ("m", "M") and text[1:] and (evident or other == asked):
        return readings(other, asked)
    return readings(text, asked)


def declared(text: str) -> Unit:
    """Return the unit that a problem's author wrote."""
    return readings(text)[0]


def convert(value: float, candidates: Iterable[Unit], target: Unit) -> float | None:
    """Convert from the first candidate of the target's dimension; ``None`` if there is none."""
    unit = next((u for u in candidates if u.dimension == target.dimension), None)
    if unit is None:
        return None
    if unit == target or (unit.is_turn and not target.powers):
        return value
    if any(name.startswith("delta_") for name, _ in target.powers):
        return value * unit.factor / target.factor
    si = unit.to_si(value)
    if unit.counts_turns and target.angular:
        si *= math.tau
    elif unit.angular and target.counts_turns:
        si /= math.tau
    return target.from_si(si)
