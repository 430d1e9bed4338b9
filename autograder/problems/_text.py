"""Numbers and units as text or TeX, and the ``<<name>>`` fields of statements and solutions."""

import inspect
import re
from collections.abc import Callable
from functools import lru_cache

from ._units import SUPERSCRIPTS, plain_powers

_TO_SUPERSCRIPT = str.maketrans("0123456789-+", SUPERSCRIPTS)
_SYMBOLS = {"deg": "°", "degC": "°C", "degF": "°F", "delta_degC": "°C", "delta_degF": "°F"}
_FIELD_OR_DOLLAR = re.compile(r"<<\s*(\w+)\s*(?::([^<>]*))?>>|\\.|\$\$?", re.DOTALL)
# In a plain string, Python takes the start of \frac, \beta or \tau for a control code.
_LOST_BACKSLASH = re.compile(r"(?:[\a\b\v\f\r]|\S *\t)([A-Za-z]+)")


def tidy(text: str) -> str:
    """Remove the indentation of an author's text, and refuse TeX that Python has mangled."""
    if found := _LOST_BACKSLASH.search(text):
        raise ValueError(
            f"a TeX command ending in '{found[1]}' has lost its backslash and first letter. "
            'Write that text as a raw string, r"..."'
        )
    return inspect.cleandoc(text)


def printable(text: str) -> str:
    """Replace lone surrogates, which a Python string may hold but no file or database can."""
    return text.encode("utf-8", "replace").decode("utf-8")


def rounded(value: float, figures: int) -> float:
    """Round to significant figures."""
    return float(f"{value:.{figures}g}")


def number(value: float, *, figures: int = 4, tex: bool = False) -> str:
    """Write a number plainly, or with a power of ten when it is very large or small.

    >>> number(86.22998), number(12345.6), number(1.3916e7)
    ('86.23', '12350', '1.392×10⁷')
    """
    value = rounded(value, figures) + 0.0
    if value == 0 or 1e-3 <= abs(value) < 1e6:
        return f"{value:.12g}"
    mantissa, exponent = f"{value:.{figures - 1}e}".split("e")
    mantissa, exponent = f"{float(mantissa):.12g}", str(int(exponent))
    if tex:
        return rf"{mantissa}\times 10^{{{exponent}}}"
    return f"{mantissa}×10{exponent.translate(_TO_SUPERSCRIPT)}"


def _symbols(unit: str) -> str:
    return re.sub(r"[A-Za-z_]+", lambda m: _SYMBOLS.get(m[0], m[0]), plain_powers(unit))


@lru_cache(maxsize=1024)
def pretty_unit(unit: str) -> str:
    """Write ``N*m/s^2`` as ``N·m/s²``."""
    text = _symbols(unit).replace("*", "·")
    return re.sub(r"\^(-?\d+)(?![\d.])", lambda m: m[1].translate(_TO_SUPERSCRIPT), text)


def unit_in_prose(unit: str) -> str:
    """Write a unit so that it can follow the word "in"."""
    return {"deg": "degrees", "in": "inches"}.get(unit) or pretty_unit(unit)


def _tex_unit(unit: str) -> str:
    text = re.sub(r"\^(-?[\d.]+)", r"^{\1}", _symbols(unit))
    for plain, tex in {"*": r"{\cdot}", "°": r"{}^\circ ", "%": r"\%", "_": r"\_"}.items():
        text = text.replace(plain, tex)
    return rf"\mathrm{{{text}}}"


@lru_cache(maxsize=4096)
def with_unit(value: float | str, unit: str, *, figures: int = 4, tex: bool = False) -> str:
    """Write a value with its unit."""
    if isinstance(value, str):
        return rf"\text{{{value}}}" if tex else value
    digits = number(value, figures=figures, tex=tex)
    if not unit:
        return digits
    space = "" if pretty_unit(unit) == "°" else r"\ " if tex else " "
    return digits + space + (_tex_unit(unit) if tex else pretty_unit(unit))


def fill(template: str, field: Callable[[str, str | None, bool], str]) -> str:
    """Replace each ``<<name>>`` or ``<<name:unit>>`` by ``field(name, unit, inside_maths)``."""
    maths = False

    def replace(found: re.Match[str]) -> str:
        nonlocal maths
        if found[1]:
            return field(found[1], found[2], maths)
        maths ^= found[0].startswith("$")
        return found[0]

    return _FIELD_OR_DOLLAR.sub(replace, template)
