"""What is given about a section of a shaft: its steel, its loads and its notch."""

from dataclasses import dataclass

from mechlib._conversion import require_choice
from mechlib._dimensions import (
    BoreRatio,
    Celsius,
    MayBeInfinite,
    NewtonMetres,
    Newtons,
    NonNegative,
    Pascals,
    Positive,
    Ratio,
    Single,
)
from mechlib._quantities import Record
from mechlib.fatigue._conventions import (
    CRITERIA,
    Criterion,
    Finish,
    Method,
)
from mechlib.fatigue._factors import reliability_factor, surface_factor, temperature_factor
from mechlib.fatigue._mean_stress import check_below_ultimate
from mechlib.fatigue._notches import Groove, Keyseat, Notch, Shoulder, StressRaiser


@dataclass(frozen=True, kw_only=True)
class SectionInputs(Record):
    """The fields of a ``ShaftSection``, which is all that rating and sizing read of it."""

    S_ut: Single[Positive[Pascals]]
    S_y: Single[Positive[Pascals]]
    finish: Finish
    criterion: Criterion
    M_a: Single[NonNegative[NewtonMetres]] = 0.0
    M_m: Single[NewtonMetres] = 0.0
    T_a: Single[NonNegative[NewtonMetres]] = 0.0
    T_m: Single[NewtonMetres] = 0.0
    N_a: Single[NonNegative[Newtons]] = 0.0
    N_m: Single[Newtons] = 0.0
    notch: Shoulder | Groove | Keyseat | Notch | None = None
    cycles: Single[MayBeInfinite[Ratio]] | None = None
    reliability: Single[Ratio] = 0.5
    temperature: Single[Celsius] = 20.0
    rotating: bool = True
    C_other: Single[Positive[Ratio]] = 1.0
    S_e_specimen: Single[Positive[Pascals]] | None = None
    bore_ratio: Single[BoreRatio] = 0.0
    method: Method = "norton"

    def _check(self) -> None:
        require_choice("criterion", self.criterion, CRITERIA)
        # Each of these refuses what is outside its range, here rather than at the first check.
        surface_factor(self.S_ut, finish=self.finish, method=self.method)
        temperature_factor(self.temperature, method=self.method)
        reliability_factor(self.reliability)
        check_below_ultimate("S_y", self.S_y, self.S_ut)
        if self.cycles is not None and self.cycles < 1e3:
            raise ValueError(f"cycles must be at least 1000, or None, not {self.cycles:g}")
        if not isinstance(self.notch, StressRaiser | None):
            kinds = "a Shoulder, Groove, Keyseat or Notch"
            raise ValueError(f"notch must be {kinds}, or None, not {self.notch!r}")
