"""Turn one input into checked SI numbers. pint is never imported: a quantity brings its own."""

import math
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import Any

from mechlib import _numeric
from mechlib._dimensions import Range, Unit


def is_quantity(value: Any) -> bool:
    """Say whether ``value`` is a pint quantity, from any registry."""
    return hasattr(value, "_REGISTRY") and hasattr(value, "magnitude")


def require(condition: Any, message: str, *values: Any) -> None:
    """Raise ``ValueError`` unless ``condition`` holds for every element.

    ``message`` is formatted with ``values``; from arrays it takes the first offending element.
    """
    if _numeric.all_true(condition):
        return
    if _numeric.is_array(condition):
        np, first = _numeric.np, condition.argmin()
        values = tuple(np.broadcast_to(value, condition.shape).flat[first] for value in values)
    raise ValueError(message.format(*values))


def require_choice(name: str, value: Any, allowed: Collection[str]) -> None:
    """Raise ``ValueError`` listing the choices unless ``value`` is one of them."""
    if not isinstance(value, str) or value not in allowed:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, allowed))}, not {value!r}")


def require_single(*records: Any) -> None:
    """Raise ``ValueError`` naming the first field of these records that holds an array."""
    for record in records:
        for name, value in getattr(record, "__dict__", {}).items():
            if _numeric.is_array(value):
                raise ValueError(f"{name} must be a single value here, not an array")


def to_si(name: str, value: Any, unit: Unit, seen: list[type]) -> Any:
    """Return a float or an array of floats in ``unit``, noting in ``seen`` any quantity's class."""
    if _numeric.keeps_working(value):
        return value
    if is_quantity(value):
        seen.append(type(value))
        value = _magnitude(name, value, unit)
    if isinstance(value, list | tuple | range):
        if _numeric.np is None:
            raise ValueError(f"{name} must be a single number; install NumPy to pass several")
        return _numeric.np.array([to_si(name, item, unit, seen) for item in value], dtype=float)
    if hasattr(value, "recordmask") and value.mask.any():
        raise ValueError(f"{name} must have no masked values; leave them out or fill them in")
    # float() would take text, truth values and the real part of NumPy's complex numbers.
    kind = getattr(getattr(value, "dtype", None), "kind", "f")
    if not isinstance(value, str | bytes | bool) and kind in "fiuO":
        if not getattr(value, "ndim", 0):
            with suppress(TypeError, ValueError, OverflowError):
                return float(value)
        elif (array := _numeric.np.asarray(value)).dtype.kind in "fiu":
            return array.astype(float, copy=False)
        elif array.dtype.kind == "O":
            return to_si(name, array.tolist(), unit, seen)
    plain = f"a number in {unit.si}, an array or a pint quantity" if unit.si else "or an array"
    raise ValueError(f"{name} must be {unit.kind} ({plain}), not {value!r}")


def check_ranges(name: str, value: Any, unit: Unit, ranges: Sequence[Range]) -> None:
    """Raise ``ValueError`` naming the argument if an element breaks one of ``ranges``."""
    for allowed in ranges:
        holds = allowed.holds(value)
        if holds is False and _numeric.is_array(value):
            raise ValueError(f"{name} must be {allowed.text}")
        if holds is not True:
            require(holds, f"{name} must be {allowed.text}, not {{:g}} {unit.si}".strip(), value)


def _magnitude(name: str, quantity: Any, unit: Unit) -> Any:
    wrong = f"{name} must be {unit.kind}, but its unit is {quantity.units}"
    if not quantity.is_compatible_with(unit.si):
        units = dict(quantity.unit_items())
        if "force_pound" in units and unit.si.startswith("kg"):
            wrong += "; a body that weighs 1 lbf has a mass of 1 lb"
        raise ValueError(wrong + ("; for pounds of force use lbf" if "pound" in units else ""))
    if unit.si == "degC" and str(quantity.units).startswith(("delta", "Δ")):
        raise ValueError(wrong + ", a difference; use Q(500, degC)")
    # pint counts angles as pure numbers, so it would take 8 Hz for 8 rad/s and 2° for 0.035.
    if unit.si == "" and _angle_power(quantity):
        raise ValueError(wrong + "; pass a plain number")
    if unit.si == "rad/s" and _angle_power(quantity) != 1:
        if not f"{quantity.units:D}".endswith("hertz"):
            raise ValueError(wrong + "; use rpm, Hz (turns per second) or rad/s")
        return 2 * math.pi * quantity.m_as("Hz")
    return quantity.m_as(unit.si)


def _angle_power(quantity: Any) -> float:
    return dict(type(quantity)(1, quantity.units).to_root_units().unit_items()).get("radian", 0)
