"""How close is close enough."""

import math
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Tolerance:
    """The answers that count as right. An answer passes if it meets any one condition.

    A part with no tolerance of its own has ``Tolerance(relative=0.01, rounded=2)``.
    ``Tolerance()`` asks for the exact value, as a count or a standard size does.

    Parameters
    ----------
    relative
        Largest error as a fraction of the right value.
    absolute
        Largest error in the part's own unit.
    figures
        The error may be half a unit in this significant figure of the right value.
    rounded
        Also accept the right value correctly rounded to this many figures or more: with 2,
        1.6 passes for 1.557, but 1.59 does not.
    """

    relative: float = 0.0
    absolute: float = 0.0
    figures: int | None = None
    rounded: int | None = None

    def __post_init__(self) -> None:
        if not 0 <= self.relative < 1:
            raise ValueError(f"relative={self.relative} must be a fraction: write 0.02 for 2 %")
        if not 0 <= self.absolute < math.inf:
            raise ValueError(f"absolute={self.absolute} must be zero or positive")
        for count in (self.figures, self.rounded):
            if count is not None and not (isinstance(count, int) and count >= 1):
                raise ValueError(f"{count!r} significant figures: give a whole number from 1 up")


DEFAULT = Tolerance(relative=0.01, rounded=2)

_NOISE = 1e-9


def half_unit(value: float, figures: int) -> float:
    """Return the most by which rounding to significant figures can move a value."""
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(value))) - figures + 1) if value else 0.0


def figures_in(written: float) -> int:
    """Return how many significant figures a number shows, up to 12, leaving out final zeros."""
    return len(f"{abs(written):.11e}".split("e")[0].replace(".", "").rstrip("0"))


def band(tolerance: Tolerance, right: float) -> float:
    """Return the largest error allowed, leaving rounding aside."""
    by_figures = half_unit(right, tolerance.figures) if tolerance.figures else 0.0
    widest = max(tolerance.relative * abs(right), tolerance.absolute, by_figures)
    return widest + _NOISE * abs(right) if right else max(widest, 1e-12)


def accepts(
    tolerance: Tolerance, answer: float, right: float, written: float | None = None
) -> bool:
    """Return whether the answer passes. ``written`` is its number in the student's own unit."""
    if abs(answer - right) <= band(tolerance, right):
        return True
    if not (tolerance.rounded and written and answer):
        return False
    right_as_written = right * written / answer
    if not 0 < abs(right_as_written) < math.inf:
        return False
    half = half_unit(right_as_written, max(figures_in(written), tolerance.rounded))
    return abs(written - right_as_written) <= half * (1 + _NOISE)
