"""Turn whatever a student's variables hold into small JSON values.

This runs in the student's process and knows no reference solution. Its results are stored, so
their shapes are a format (see docs/marking.md), and whoever reads them must not trust them.
"""

import math
import numbers
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import Any

from . import _units
from ._mending.literals import as_typed
from ._reading.numbers import LONGEST

FORMAT = 1

Plain = dict[str, Any]

shown: dict[str, tuple[str, str]] = {}
"""For each problem whose givens were asked for: the id then typed and a digest of the numbers."""


def capture(namespace: Mapping[str, Any], request: Mapping[str, Any]) -> dict[str, Any]:
    """Answer one probe: ``{"problem": name, "values": [names], "calls": {name: call}}``.

    Its ``"typed"``, if it has that, is what the source says of the answers.
    """
    now = typed_id(namespace)
    typed, digest = shown.get(request["problem"], (now, None))
    answers = {name: plain(namespace.get(name)) for name in request.get("values", ())}
    for name, call in request.get("calls", {}).items():
        answers[name] = try_function(namespace.get(name), call["units"], call["cases"])
    for name, entry in request.get("typed", {}).items():
        answers[name] = as_typed(answers[name], entry)
    found = {"format": FORMAT, "id": typed, "last_id": now, "givens": digest, "answers": answers}
    return found | ({"with_source": True} if "typed" in request else {})


def typed_id(namespace: Mapping[str, Any]) -> str:
    """Return the id that the student entered, with or without quotes."""
    value = namespace.get("student_id")
    return str(value)[:LONGEST] if isinstance(value, str | int | float) else ""


def plain(value: Any) -> Plain:
    """Describe one answer. No property of the object can make this raise."""
    try:
        return _plain(value, depth=0)
    except (Exception, SystemExit):
        return _other(value)


def _other(value: Any) -> Plain:
    return {"kind": "other", "type": type(value).__name__[:40]}


def _plain(value: Any, depth: int) -> Plain:
    if value is None or value is Ellipsis:
        return {"kind": "blank"}
    if isinstance(value, bool):
        return {"kind": "truth", "value": value}
    if isinstance(value, str):
        return {"kind": "text", "value": str(value)[: LONGEST + 1]}
    if depth > 3:
        return _other(value)
    if hasattr(type(value), "to_base_units"):
        return _quantity(value, depth)
    if isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], str):
        size = _plain(value[0], depth + 1)  # 86.2, "MPa"
        is_number = size["kind"] == "number"
        return _plain(f"{size['value']:.15e} {value[1]}", depth) if is_number else _other(value)
    if isinstance(value, tuple) and len(value) == 2 and type(value[0]) is int:
        return _decimal_comma(value, depth)
    if isinstance(value, list | tuple) and len(value) == 1:
        return _plain(value[0], depth + 1)
    if getattr(value, "size", None) == 1 and hasattr(value, "item"):
        return _plain(value.item(), depth + 1)
    if isinstance(value, complex) and value.imag == 0:
        value = value.real
    if isinstance(value, numbers.Real | Decimal) or getattr(value, "is_number", None) is True:
        number = float(value)
        return {"kind": "number", "value": number} if math.isfinite(number) else {"kind": "nan"}
    return _other(value)


def _quantity(value: Any, depth: int) -> Plain:
    size = _plain(value.magnitude, depth + 1)
    if size["kind"] != "number":
        return size
    # The base form serves when the student's registry has units that ours lacks.
    forms = [value, type(value)(size["value"], value.units).to_base_units()]
    units = [[[str(name), float(power)] for name, power in form.unit_items()] for form in forms]
    base = float(forms[1].magnitude)
    if not math.isfinite(base):
        return {"kind": "nan"}
    return {**size, "kind": "quantity", "units": units[0], "base": [base, units[1]]}


def _decimal_comma(pair: tuple[Any, Any], depth: int) -> Plain:
    """Read ``64,67`` and ``64,67 * MPa``, which Python takes for pairs, where no source helps."""
    whole, rest = pair
    decimals = getattr(rest, "magnitude", rest)
    if type(decimals) is not int or decimals < 0:
        return _other(pair)
    text = f"{whole},{decimals}"
    if rest is decimals or len(str(decimals)) == 3:
        unit = "" if rest is decimals else f" {rest.units:~C}"
        return _plain(text + unit, depth + 1)
    return _plain(type(rest)(float(text.replace(",", ".")), rest.units), depth + 1)


def try_function(function: Any, units: Sequence[str], cases: Sequence[Sequence[Any]]) -> Plain:
    """Call a student's function on each case and describe what it returns."""
    if not callable(function):
        return plain(function)
    return {"kind": "calls", "results": [_call(function, units, case) for case in cases]}


def _call(function: Callable[..., Any], units: Sequence[str], case: Sequence[Any]) -> Plain:
    try:
        return plain(function(*case))
    except (Exception, SystemExit) as error:
        # Only the type is kept: the message could quote the hidden inputs.
        failure = {"kind": "error", "type": type(error).__name__[:40]}
    try:  # It may have been written for quantities.
        arguments = [
            _units.quantity(value, _units.declared(unit)) if unit else value
            for value, unit in zip(case, units, strict=True)
        ]
        return plain(function(*arguments))
    except (Exception, SystemExit):
        return failure
