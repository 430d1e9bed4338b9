"""Find the one number in typed text such as ``≈ 1.234,5 N (tração)``. Nothing is evaluated."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from .._spelling import folded
from .._units import plain_powers

LONGEST = 200
POINT, COMMA = ".", ","
ONE_NUMBER = "Give one number and its unit, such as 12.5 mm. Arithmetic in text is not worked out."

_MARKS = str.maketrans(
    dict.fromkeys("º˚∘", "°")
    | dict.fromkeys("“”„″«»", '"')
    | dict.fromkeys("‘’′´`", "'")
    | dict.fromkeys("‐‑‒—﹣", "-")
    | dict.fromkeys("≅≃∼", "≈")
    | dict.fromkeys("∙⋅•", "·")
    | {"⌀": "Ø", "∅": "Ø", "ø": "Ø", "✕": "×", "∗": "*", "$": " "}
)
# In a plain string, Python takes the start of \times, \frac or \approx for a control code.
_TEX = (
    (r"\t(?=imes|ext|au|heta)", r"\\t"),
    (r"\f(?=rac)", r"\\f"),
    (r"\a(?=pprox|ng)", r"\\a"),
    (r"\\[dt]?frac\{(\d+)\}\{(\d+)\}", r" \1/\2"),
    (r"\^?\{?\\(?:circ|degree)\}?", "°"),
    (r"\\times", "×"),
    (r"\\cdot", "·"),
    (r"\\(?:approx|simeq|sim)", "≈"),
    (r"\\mu ?", "μ"),
    (r"\\Omega", "Ω"),
    (r"\\(?:varnothing|phi|diameter)", "Ø"),
    (r"\\(?:text(?:rm|bf)?|math(?:rm|bf)|rm|boxed|SI|si|qty|num|unit|quad)\b|\\[,;: ()\[\]]", " "),
    (r"(?<=[\d}])~|\}\{", " "),
    (r"\\!|[{}\\]", ""),
)
_LABEL = re.compile(
    r"(?:[^=≈]{0,60}[=≈]){1,4}|[^\W\d](?:[^\d:]|(?<=[^\W\d])\d){0,30}:|[^\W\d]\w{0,15} ?[≥≤]"
)
_GAINSAYS = re.compile(r"\b(?:or|ou|not|nao|nem|and|either)\b|!=|=/=|;|\d, ")
_SIGNED = re.compile(r"(?P<before>[^\d+-]*?)(?P<sign>[-+]?) ?(?=[.,]?\d)")
_TEN = r"10\ ?\^\ ?\(?\ ?(?P<{}>[-+]?\ ?\d{{1,3}})(?:\ ?\))?"
_NUMBER = re.compile(
    rf"""(?: (?:(?P<whole>\d+)(?:\ (?:e\ |and\ )?|[-.](?=\d+/\d+\ ?(?:in|pol|\x22))))?
        (?P<top>\d+) \ ?/\ ? (?P<bottom>\d+)
      | {_TEN.format("power")}
      | (?P<digits> \d{{1,3}}(?:[ '_]\d{{3}})+(?!\d)(?:[.,]\d+)? | [.,]?\d+(?:[.,]\d+)*? )
        (?: \.?\ ?[eE](?P<e>[-+]?\d{{1,3}})
          | \ ?[x×X*·.]\ ?\(?{_TEN.format("ten")}
          | \.?(?![.,]?\d) )
    )(?!\d)\ ?(?P<rest>.*)""",
    re.VERBOSE | re.ASCII,
)
_SMALL = r"(\d{1,2}(?:[.,]\d+)?) ?"
_MINUTES = re.compile(
    rf"(?:°|deg(?:rees?)?|graus?) ?(?:e |and )?{_SMALL}(?:'|min(?:ut[eo]s?)?\b)"
    rf"(?: ?(?:e |and )?{_SMALL}(?:\"|''|se[cg](?:onds?|undos?)?\b|s\b))?"
)
_INCHES = re.compile(rf"(?:'|ft|feet|foot)[ -]?{_SMALL}(?:\"|''|in(?:ch(?:es)?)?\b)")
_TWO_MEANINGS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


class Unreadable(ValueError):
    """Text that is not one number with a unit. The message is for the student."""


@dataclass(frozen=True)
class Typed:
    """A number, and the text on either side of it."""

    numbers: tuple[float, ...]
    """Its value; for ``1,562`` or ``5.000``, the value with a decimal mark and then without."""
    digits: str
    mark: str
    """The decimal mark that the writer uses, if this number shows it."""
    sign: str
    label: str
    before: str
    rest: str


def plain_text(text: str) -> str:
    """Rewrite TeX, typographer's marks and look-alike characters as a keyboard has them."""
    if re.search(r"[\\{\t\f\a$]", text):
        for pattern, replacement in _TEX:
            text = re.sub(pattern, replacement, text)
    if not text.isascii():
        text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", plain_powers(text)).translate(_MARKS)
        text = unicodedata.normalize("NFKC", text).replace("⁄", "/")
        text = "".join(c for c in text if unicodedata.category(c) != "Cf")
    return " ".join(plain_powers(text).replace("$", " ").split())


@lru_cache(maxsize=4096)
def split(text: str) -> Typed:
    """Return the number in the text, and what stands round it.

    >>> [(t.numbers, t.rest) for t in map(split, ["1.234,5 N", "2,1.10⁵", "1 1/2 in", "1,562"])]
    [((1234.5,), 'N'), ((210000.0,), ''), ((1.5,), 'in'), ((1.562, 1562.0), '')]
    """
    if len(text) > LONGEST:
        raise Unreadable("This is too long. Give one number and its unit.")
    text = plain_text(text)
    if len(text) > 2 and text[0] + text[-1] in ('""', "''", "()", "[]"):
        text = text[1:-1].strip()
    label = found[0] if (found := _LABEL.match(text)) else ""
    start = _SIGNED.match(text, len(label))
    found = start and _NUMBER.fullmatch(text, start.end())
    if not start or not found or _GAINSAYS.search(folded(label)):
        raise Unreadable(ONE_NUMBER)
    numbers, mark = _size(found)
    rest = found["rest"]
    if found[0].removesuffix(rest).strip().isdecimal():
        numbers, rest = _with_smaller_units(numbers[0], rest)
    if re.match(r"[-+*/^.,x×\s]*\d", re.sub(r"^[(\[]?1 ?/", "/", rest)):
        raise Unreadable(ONE_NUMBER)
    if start["sign"] == "-":
        numbers = tuple(-number for number in numbers)
    before = start["before"].strip()
    return Typed(numbers, found["digits"] or "", mark, start["sign"], label, before, rest)


def _size(found: re.Match[str]) -> tuple[tuple[float, ...], str]:
    if found["top"]:
        if not int(found["bottom"]):
            raise Unreadable("This fraction divides by zero.")
        return (int(found["whole"] or 0) + int(found["top"]) / int(found["bottom"]),), ""
    exponent = (found["power"] or found["e"] or found["ten"] or "").replace(" ", "")
    digits = re.sub("[ '_]", "", found["digits"] or "1")
    if _TWO_MEANINGS.fullmatch(digits):
        decimal = float(f"{digits.replace(COMMA, POINT)}e{exponent or 0}")
        return (decimal,) if exponent else (decimal, float(re.sub("[.,]", "", digits))), ""
    plain, mark = _decimal(digits)
    # Whoever writes 2.1e5 is copying a calculator or a program, whatever they write by hand.
    return (float(f"{plain}e{exponent or 0}"),), "" if found["e"] and mark == POINT else mark


def _decimal(digits: str) -> tuple[str, str]:
    """Rewrite digits with a decimal point and no grouping, and say which mark they had."""
    if found := re.fullmatch(r"\d*?([.,]?)\d+", digits):
        return digits.replace(COMMA, POINT), found[1]
    for group, mark in ((COMMA, POINT), (POINT, COMMA)):
        if re.fullmatch(rf"[1-9]\d{{0,2}}([{group}]\d{{3}})+([{mark}]\d+)?", digits):
            return digits.replace(group, "").replace(mark, POINT), mark
    raise Unreadable(f"I cannot tell which mark in {digits} is the decimal point. Use only one.")


def _with_smaller_units(whole: float, rest: str) -> tuple[tuple[float], str]:
    """Add the minutes of ``12°30'``, or the inches of ``5' 6"``."""
    for pattern, unit, base in ((_MINUTES, "deg", 60), (_INCHES, "ft", 12)):
        if found := pattern.match(rest):
            parts = [float(part.replace(COMMA, POINT)) for part in found.groups() if part]
            if max(parts) >= base:
                raise Unreadable(ONE_NUMBER)
            size = whole + sum(part / base**n for n, part in enumerate(parts, 1))
            return (size,), f"{unit} {rest[found.end() :]}"
    return (whole,), rest
