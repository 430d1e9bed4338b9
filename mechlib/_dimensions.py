"""The annotations that give an argument or a result its unit and its allowed range.

``d: Positive[Metres]`` is a float in metres, an array of them, or a pint length, above zero.
:mod:`mechlib._quantities` acts on these annotations.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias, TypeVar

from mechlib import _numeric

_T = TypeVar("_T")


@dataclass(frozen=True)
class Unit:
    """The SI unit of a plain number, and what to call its dimension in an error."""

    si: str
    kind: str


@dataclass(frozen=True)
class Range:
    """A condition on a value in SI units, and its wording."""

    holds: Callable[[Any], Any]
    text: str


#: Applies to every input that does not say ``MayBeInfinite``.
FINITE = Range(_numeric.isfinite, "a finite number")
NOT_NAN = Range(lambda value: value == value, "a number")

Positive: TypeAlias = Annotated[_T, Range(lambda value: value > 0, "greater than zero")]
NonNegative: TypeAlias = Annotated[_T, Range(lambda value: value >= 0, "zero or more")]
AtLeastOne: TypeAlias = Annotated[_T, Range(lambda value: value >= 1, "1 or more")]
ZeroToOne: TypeAlias = Annotated[_T, Range(lambda v: (v >= 0) & (v <= 1), "from 0 to 1")]
MayBeInfinite: TypeAlias = Annotated[_T, NOT_NAN]
Single: TypeAlias = Annotated[
    _T, Range(lambda value: not _numeric.is_array(value), "a single value, not an array")
]

Ratio: TypeAlias = Annotated[Any, Unit("", "a pure number")]
Radians: TypeAlias = Annotated[Any, Unit("rad", "an angle")]
Metres: TypeAlias = Annotated[Any, Unit("m", "a length")]
RootMetres: TypeAlias = Annotated[Any, Unit("m**0.5", "the square root of a length")]
Metres2: TypeAlias = Annotated[Any, Unit("m**2", "an area")]
Metres3: TypeAlias = Annotated[Any, Unit("m**3", "a length cubed")]
Metres4: TypeAlias = Annotated[Any, Unit("m**4", "a length to the fourth power")]
Newtons: TypeAlias = Annotated[Any, Unit("N", "a force")]
NewtonsPerMetre: TypeAlias = Annotated[Any, Unit("N/m", "a force per length")]
NewtonMetres: TypeAlias = Annotated[Any, Unit("N*m", "a moment or torque")]
NewtonMetresPerRadian: TypeAlias = Annotated[Any, Unit("N*m/rad", "a torque per angle")]
Pascals: TypeAlias = Annotated[Any, Unit("Pa", "a stress")]
Pascals2: TypeAlias = Annotated[Any, Unit("Pa**2", "a stress squared")]
Pascals3: TypeAlias = Annotated[Any, Unit("Pa**3", "a stress cubed")]
Watts: TypeAlias = Annotated[Any, Unit("W", "a power")]
RadiansPerSecond: TypeAlias = Annotated[Any, Unit("rad/s", "a speed of rotation")]
Kilograms: TypeAlias = Annotated[Any, Unit("kg", "a mass")]
KilogramsPerMetre3: TypeAlias = Annotated[Any, Unit("kg/m**3", "a density")]
Celsius: TypeAlias = Annotated[Any, Unit("degC", "a temperature")]
BoreRatio: TypeAlias = Annotated[
    Ratio, Range(lambda value: (value >= 0) & (value < 1), "from 0 (solid) to below 1")
]
