"""What a demo is: controls, presets, and a function from their values to a frame.

Controls and presets are in the units that the reader sees. The function works in SI.
"""

import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from numbers import Real
from typing import Any

from mechlib.sketches import Sketch

_POUND = 4.4482216152605  # N
# SI value of one of each unit. A table, because loading pint would double a page's start-up.
UNITS = {
    **dict.fromkeys(["", "m", "N", "N·m", "N/m", "Pa", "W", "rad", "rad/s", "kg", "kg/m"], 1.0),
    **dict.fromkeys(["°C", "cycles", "×", "s", "J"], 1.0),
    **dict.fromkeys(["kN", "kN·m", "kN/m", "kPa", "kW"], 1e3),
    "%": 1e-2,
    "mm": 1e-3,
    "mm²": 1e-6,
    "mm³": 1e-9,
    "mm⁴": 1e-12,
    "cm²": 1e-4,
    "cm⁴": 1e-8,
    "MPa": 1e6,
    "GPa": 1e9,
    "°": math.pi / 180,
    "°/m": math.pi / 180,
    "mrad": 1e-3,
    "rpm": math.pi / 30,
    "N/mm": 1e3,
    "in": 0.0254,
    "ft": 0.3048,
    "lbf": _POUND,
    "kip": 1e3 * _POUND,
    "lbf·in": _POUND * 0.0254,
    "lbf·ft": _POUND * 0.3048,
    "psi": _POUND / 0.0254**2,
    "ksi": 1e3 * _POUND / 0.0254**2,
    "hp": 550 * _POUND * 0.3048,
}
_MOST_DECIMALS = 8


def _check_unit(label: str, unit: str) -> None:
    if unit not in UNITS:
        known = ", ".join(filter(None, UNITS))
        raise ValueError(f"{label!r}: a demo knows no unit {unit!r}. Copy one of these: {known}")


@dataclass(frozen=True)
class Slider:
    """A number from `low` to `high`, in `unit`. In a label, ``σ_a`` makes a subscript.

    Examples
    --------
    >>> diameter = Slider("Diameter d", 20, 80, step=1, default=50, unit="mm")
    """

    label: str
    low: float
    high: float
    _: KW_ONLY
    step: float
    default: float
    unit: str = ""

    def __post_init__(self) -> None:
        _check_unit(self.label, self.unit)
        if not (self.step > 0 and self.low < self.high < math.inf and self._allows(self.high)):
            raise ValueError(
                f"{self.label!r}: steps of {self.step} do not lead from {self.low} up to "
                f"{self.high}. Give the lower end first, and a step that divides the range"
            )
        if self._decimals > _MOST_DECIMALS:
            raise ValueError(f"{self.label!r}: round the lower end and the step, as in step=0.25")

    @property
    def _decimals(self) -> int:
        """How many decimals show every position exactly."""
        counts = range(_MOST_DECIMALS + 1)
        exact = (n for n in counts if all(round(x, n) == x for x in (self.step, self.low)))
        return next(exact, len(counts))

    @property
    def _positions(self) -> list[float]:
        count = round((self.high - self.low) / self.step)
        return [round(self.low + i * self.step, self._decimals) for i in range(count + 1)]

    def _allows(self, position: float) -> bool:
        steps = (position - self.low) / self.step
        return self.low <= position <= self.high and abs(steps - round(steps)) < 1e-6

    def _value(self, position: float) -> float:
        # The browser reports positions such as 0.30000000000000004.
        return round(position, self._decimals) * UNITS[self.unit]


@dataclass(frozen=True)
class Choice:
    """One of several options, each a text and the value that the function gets for it.

    It is a drop-down list, or with `slider` a slider, which suits ordered values such as lives.

    Examples
    --------
    >>> ends = Choice("Ends", {"Pinned": 1.0, "Fixed": 4.0}, default="Pinned")
    """

    label: str
    options: Mapping[str, Any]
    _: KW_ONLY
    default: str
    slider: bool = False

    def __post_init__(self) -> None:
        texts = self.options if isinstance(self.options, Mapping) else ()
        if len(texts) < 2 or not all(isinstance(text, str) for text in texts):
            raise ValueError(
                f"{self.label!r}: give two or more options, each a text with its value, "
                'as in {"Steel": 200e9, "Aluminium": 70e9}'
            )

    @property
    def _positions(self) -> list[str]:
        return list(self.options)

    def _allows(self, position: str) -> bool:
        return position in self.options

    def _value(self, position: str) -> Any:
        return self.options[position]


Control = Slider | Choice


@dataclass(frozen=True)
class Reading:
    """A result: an SI number shown in `unit` to `digits` significant figures, or a word.

    Examples
    --------
    >>> stress = Reading("τ_max", 86.2e6, "MPa")
    """

    label: str
    value: float | str
    unit: str = ""
    digits: int = 3

    def __post_init__(self) -> None:
        _check_unit(self.label, self.unit)
        if not isinstance(self.value, str | Real):
            raise TypeError(f"{self.label!r}: give a plain SI number or a word, not {self.value!r}")


@dataclass(frozen=True)
class Frame:
    """What a demo shows for one setting: a sketch, results, and a sentence on what they mean.

    Examples
    --------
    >>> frame = Frame(Sketch("A shaft"), [Reading("n", 1.8)], "The shaft does not yield.")
    """

    sketch: Sketch
    readings: Sequence[Reading]
    note: str = ""

    def __post_init__(self) -> None:
        listed = isinstance(self.readings, Sequence) and isinstance(self.sketch, Sketch)
        if not (listed and all(isinstance(reading, Reading) for reading in self.readings)):
            raise TypeError('write Frame(sketch, [Reading("τ", tau, "MPa"), ...]), with a Sketch')


@dataclass(frozen=True)
class Demo:
    """A demo. `draw` takes one keyword argument for each of `controls`."""

    draw: Callable[..., Frame]
    controls: Mapping[str, Control]
    presets: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if not isinstance(self.controls, Mapping) or not all(
            isinstance(control, Control) for control in self.controls.values()
        ):
            raise TypeError('name each Slider or Choice, as in controls={"d": Slider(...)}')
        try:
            inspect.signature(self.draw).bind(**self.controls)
        except TypeError:
            raise TypeError(
                f"{self.draw.__name__}() must take one argument for each control, named alike: "
                f"{', '.join(self.controls)}"
            ) from None
        # A slider snaps to its steps, so a preset between two would not show its example.
        for title in ("Reset", *self.presets):
            for name, position in self.setting(title).items():
                if name not in self.controls or not self.controls[name]._allows(position):
                    where = "the defaults" if title == "Reset" else repr(title)
                    raise ValueError(
                        f"{self.draw.__name__}, {where}: no control offers {name}={position!r}; "
                        "check the control's name, range and step"
                    )

    def setting(self, preset: str = "Reset") -> dict[str, Any]:
        """Return every control's position in a preset; those it leaves out take their default."""
        defaults = {name: control.default for name, control in self.controls.items()}
        return defaults | dict(self.presets.get(preset, {}))

    def frame(self, setting: Mapping[str, Any]) -> Frame:
        """Return what the demo shows with its controls at these positions."""
        frame = self.draw(**{name: self.controls[name]._value(at) for name, at in setting.items()})
        if not isinstance(frame, Frame):
            raise TypeError(f"{self.draw.__name__}() must end with: return Frame(sketch, readings)")
        return frame

    def extremes(self) -> list[dict[str, Any]]:
        """Return the presets, and the default with each control in turn at its ends."""
        settings = [self.setting(title) for title in self.presets]
        for name, control in self.controls.items():
            ends = (control.low, control.high) if isinstance(control, Slider) else control.options
            settings += [self.setting() | {name: position} for position in ends]
        return settings


def demo(
    *, controls: Mapping[str, Control], presets: Mapping[str, Mapping[str, Any]] | None = None
) -> Callable[[Callable[..., Frame]], Demo]:
    """Make a demo of a function that takes each control's value, in SI, and returns a Frame.

    Parameters
    ----------
    controls
        A :class:`Slider` or a :class:`Choice` for each of the function's arguments.
    presets
        Buttons, each with its title and the positions that it sets, in the controls' own units.

    Examples
    --------
    >>> @demo(controls={"d": Slider("Diameter d", 20, 80, step=1, default=50, unit="mm")})
    ... def disc(d):
    ...     sketch = Sketch("A disc, drawn to scale.")
    ...     sketch.circle((200, 110), d * 1000)
    ...     return Frame(sketch, [Reading("Area", math.pi * d**2 / 4, "mm²")])
    """
    return lambda draw: Demo(draw, controls, presets or {})
