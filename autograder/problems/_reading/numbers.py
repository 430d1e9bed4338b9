"""Find the one number in typed text such as ``≈ 1.234,5 N (tração)``. Nothing is evaluated."""

import math
import re
import unicodedata
from dataclasses import dataclass, replace
from functools import lru_cache

from .._spelling import folded
from .._units import plain_powers

LONGEST = 200
POINT, COMMA = ".", ","
ONE_NUMBER = "Give one number and its unit, such as 12.5 mm. Arithmetic in text is not worked out."
TWO_ANSWERS = "This gives more than one answer. Give only the one that you mean."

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
_APOSTROPHE = re.compile(r"^((?:[^\d°]*|.*[=≈:] ?-?)(?:\d+\.)*(\d+))'(\d+)(?![\d']|[.,]\d)(.*)")
_ADOPTS = re.compile(
    r"(?P<head>.*\d.*?)(?:[ ,;.(\[→⇒∴]|[-=]>)+(?:(?:so|logo|portanto|então|I|we) )?"
    r"(?:ado[pt]+[a-z]*(?:-se)?|us(?:e|ar|o|ing|a-se)|choose|chosen|take|say|escolh[a-z]+"
    r"|gewählt|stock(?: size)?|standard(?: size)?|comercial|round(?:ed)? up to):? "
    r"(?P<size>[^()\[\]]*\d[^()\[\]]*)[)\]]?\.?",
    re.IGNORECASE,
)
_COMPARES = re.compile(r"([^<>≤≥]*?(?<![\w^)])\d[^<>≤≥]*?)[ ,(]*(?<![-=])(?:[<>]=?|[≤≥])(.+)")
_EQUATED = re.compile(r"(?:^|=) ?-?(\d+(?:[.,]\d+)?) ?([A-Za-z°]*) ?=$")
_SQUARE = re.compile(r"([^\d]*)([\d.,]+) ?([a-z\"]*) ?[x×X] ?\2 ?((?=\3)[a-z\"]+(?: .*)?)")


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
    adopted: "Typed | None" = None
    """The size that is then chosen, as in ``24.1 mm (use 25 mm)``."""
    is_side: bool = False
    """Whether it was given as the side of a square: ``28 x 28 mm``."""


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
    text = re.sub(r"^\^(.+)\^$", r"\1", text) if text[:1] == "^" else text  # **bold**
    if len(text) > 2 and text[0] + text[-1] in ('""', "''", "()", "[]"):
        text = text[1:-1].strip()
    text = _with_decimal_apostrophe(text) if "'" in text else text
    text = re.sub(r"\+ ?/? ?-", "±", text) if "+" in text else text
    return _with_second_number(text) or _one_number(text)


def _with_decimal_apostrophe(text: str) -> str:
    """Rewrite the Spanish ``80'58`` with a comma, unless it may be feet and inches."""
    found = _APOSTROPHE.fullmatch(text)
    if not found:
        return text
    start, whole, decimals, rest = found.groups()
    inches = re.match(r' ?(?:"|in|pol)', rest) or (not rest.strip(" .") and int(decimals) < 12)
    return text if inches and int(whole) and not decimals[2:] else f"{start},{decimals}{rest}"


def _with_second_number(text: str) -> Typed | None:
    """Read an answer that is followed by a size to adopt, ":1", a square's side or a limit."""
    if not re.search(r"\d[.,]?[^\d.,].*\d", text):
        return None
    if found := _ADOPTS.fullmatch(text):
        return replace(_one_number(found["head"]), adopted=_one_number(found["size"].strip()))
    if found := re.fullmatch(r"([^:]*\d) ?: ?1", text):
        return _one_number(found[1])
    if found := _SQUARE.fullmatch(text):
        return replace(_one_number(f"{found[1]}{found[2]} {found[4]}"), is_side=True)
    if found := _COMPARES.fullmatch(text):
        first, limit = _one_number(found[1]), _one_number(found[2].strip(" )"))
        # In "1.5 < 2.767" the limit comes first. It is the rounder of the two.
        if _figures(limit) > _figures(first) or not limit.rest.startswith(first.rest):
            raise Unreadable("Give the number alone, without what you compare it with.")
        return replace(first, rest=limit.rest)
    return None


def _figures(typed: Typed) -> int:
    return len(re.sub(r"\D", "", typed.digits).strip("0"))


def _one_number(text: str) -> Typed:
    label = found[0] if (found := _LABEL.match(text)) else ""
    start = _SIGNED.match(text, len(label))
    found = start and _NUMBER.fullmatch(text, start.end())
    if not start or not found or _GAINSAYS.search(folded(label)):
        raise Unreadable(ONE_NUMBER)
    numbers, mark = _size(found)
    rest = found["rest"]
    if re.search(r"(?:\b(?:or|ou|oder|o|and)|[|&]) ?[-+]?\.?\d", rest) and not _MINUTES.match(rest):
        raise Unreadable(TWO_ANSWERS)
    if found[0].removesuffix(rest).strip().isdecimal():
        numbers, rest = _with_smaller_units(numbers[0], rest)
    if re.match(r"[-+*/^.,x×\s]*\d", re.sub(r"^[(\[]?1 ?/", "/", rest)):
        raise Unreadable(ONE_NUMBER)
    if (equal := _EQUATED.search(label)) and equal[2] == rest and not found["top"]:
        others = _one_number(equal[1]).numbers
        if not any(math.isclose(a, b, rel_tol=0.03) for a in others for b in numbers):
            raise Unreadable(TWO_ANSWERS)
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
