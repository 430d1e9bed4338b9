"""Quoted results: ``{{ tau | MPa | 3 }}`` becomes a number with its unit, in prose or in maths."""

import math
import re
from numbers import Integral
from typing import Any

from mechlib import units

_DIGITS = re.compile(r"\d+|\.\d+f")
_ANGLE = re.compile(r"°(?![CF])")


def quote(text: str, namespace: dict[str, Any], *, in_maths: bool) -> str:
    """Evaluate ``expression | unit | digits | bare``, where only the first is required."""
    expression, *options = (part.strip() for part in text.split(" | "))
    value = eval(expression, namespace)
    if isinstance(value, str) and not options:
        return value
    bare = "bare" in options
    digits = next((option for option in options if _DIGITS.fullmatch(option)), "")
    unit, *extra = [option for option in options if option not in ("bare", digits)] or [""]
    if extra:
        raise ValueError(f"expected one unit and one number of digits, not {options}")

    number = _number(_convert(value, unit), digits, in_maths=in_maths)
    if unit and not bare:
        number += _unit(unit, in_maths=in_maths)
    if not in_maths:
        return number
    # Braces make it one argument, as in \frac{{ a }}{{ b }}.
    return f"{{{number}}}"


def _convert(value: Any, unit: str) -> Any:
    """Return the number of `unit` in a quantity, or in a plain number taken to be SI."""
    if not unit:
        if hasattr(value, "units") and not value.unitless:
            raise ValueError(f"say which unit to show {value:~P} in, as in {{{{ x | MPa }}}}")
        return getattr(value, "magnitude", value)
    if unit in ("°C", "degC") and not hasattr(value, "units"):
        return value  # mechlib's plain temperatures are in degrees Celsius
    # pint would read Hz as rad/s, and knows no cv.
    spelled = {"Hz": "rps", "cv": "metric_horsepower"}.get(unit) or _ANGLE.sub("deg", unit)
    target = units.registry.Unit(spelled)
    if not hasattr(value, "units"):
        value = units.Q(value, units.Q(1.0, target).to_base_units().units)
    elif unit == "Hz" and value.units == units.Hz:
        return value.magnitude
    return value.to(target).magnitude


def _number(value: Any, digits: str, *, in_maths: bool) -> str:
    if not math.isfinite(value):
        raise ValueError(f"the value is {value}")
    power = 0
    if digits.endswith("f"):
        shown = format(value, "z" + digits)
    elif isinstance(value, Integral) and not digits:
        shown = str(value)
    else:
        figures = int(digits or 4)
        scientific = f"{value:z.{figures - 1}e}"
        shown, exponent = scientific.split("e")
        power = int(exponent)
        if -4 < power < 6:
            shown, power = f"{float(scientific):.{max(figures - 1 - power, 0)}f}", 0
        # A given such as 50 mm reads better without the zeros, which a rounded result keeps.
        if not digits and "." in shown and math.isclose(float(scientific), value, rel_tol=1e-9):
            shown = shown.rstrip("0").rstrip(".")

    whole, point, decimals = shown.partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = f"{int(whole):,}".replace(",", r"\," if in_maths else "\u202f")
    shown = whole + point + decimals
    if in_maths:
        return shown + (rf"\times 10^{{{power}}}" if power else "")
    scale = f"\u00a0×\u00a010{_raised(str(power))}" if power else ""
    return shown.replace("-", "−") + scale


def _unit(unit: str, *, in_maths: bool) -> str:
    unit = re.sub(r"\bdeg(ree)?\b|deg(?=[CF])", "°", unit).replace("inch", "in")
    unit = unit.replace("**", "^").replace("*", "·")
    space = "" if _ANGLE.match(unit) else r"\ " if in_maths else "\u00a0"
    if not in_maths:
        return space + re.sub(r"\^(-?\d+)", lambda match: _raised(match[1]), unit)
    unit = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: "^" + match[0].translate(_LOWER), unit)
    unit = re.sub(r"\^(-?[\d.]+)", r"^{\1}", unit)
    for plain, tex in (("·", r"{\cdot}"), ("°", r"{}^{\circ}"), ("%", r"\%"), ("µ", r"\mu ")):
        unit = unit.replace(plain, tex)
    return rf"{space}\mathrm{{{unit}}}"


_RAISE = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWER = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def _raised(exponent: str) -> str:
    return exponent.translate(_RAISE)
