"""The iteration from a first estimate to a stock diameter, in SI floats."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil, log, pi, sqrt

from mechlib._numeric import root
from mechlib.fatigue._factors import size_breaks
from mechlib.fatigue._inputs import SectionInputs
from mechlib.fatigue._rating import Factors, look_up, rate
from mechlib.fatigue._results import Design, Trial

_ROUND_OFF = 1e-9
_BESIDE = 1e-7  # far enough from a break in a fit to lie clearly on one side of it
_LIMITS = (1e-6, 100.0)  # of the search [m]


class _OffChart(ValueError):
    """A trial diameter lies outside one of the fits."""


@dataclass(frozen=True)
class Sizing:
    """A section, the safety factors asked of it and the sizes that can be had."""

    section: SectionInputs
    n: float
    n_yield: float
    step: float
    stock: Sequence[float] | None

    def design(self, first_r: float) -> Design:
        """Find the smallest size that will do, and the passes of a hand calculation towards it."""
        first = self._first_pass(first_r)
        tried: dict[float, Trial] = {}
        d = self._round_up(first.d_required)
        # The passes are only the trail. They may step off a chart, or swing about the answer
        # where K_t changes quickly with d, so the answer itself comes from a search.
        with suppress(_OffChart):
            while d not in tried:
                tried[d] = self._trial(d)
                d = self._round_up(tried[d].d_required)
        d_min, chosen, notes = self._search()
        tried.setdefault(chosen.check.d, chosen)
        check = replace(chosen.check, notes=chosen.check.notes + notes)
        return Design(d=check.d, d_min=d_min, check=check, trials=(first, *tried.values()))

    def _search(self) -> tuple[float, Trial, tuple[str, ...]]:
        """Return the least diameter that is enough, the least such stock size, and any note."""
        d_min, notes, refusal = 0.0, [], None
        for start, chart_starts in self._workable_ranges():
            d = self._round_up(start)
            if chart_starts and not d_min:
                below = self._round_up(self._trial(start).d_required)
                if below < d:
                    self._look_up(below)  # refuses: a size off the chart may well be enough
                notes.append("A fit starts at the minimum given, so the true one may be less.")
            d_min = d_min or start
            # The size factor drops at a jump, so a range can end before it reaches a stock size.
            try:
                if (trial := self._trial(d)).enough:
                    return d_min, trial, tuple(notes)
            except _OffChart as error:
                refusal = error
        if d_min:
            raise refusal or ValueError(f"stock must hold a diameter of at least {start:.5g} m")
        largest = next(d for d in reversed(self._stations) if self._on_chart(d))
        self._look_up(self._trial(largest).d_required)  # refuses, naming the fit that has ended
        raise ValueError(f"no diameter up to {largest:.4g} m is enough; check the loads' units")

    @cached_property
    def _stations(self) -> list[float]:
        """Diameters, rising, between which every fit is smooth and a thicker shaft is safer."""
        s = self.section
        breaks = size_breaks(s.method, rotating=s.rotating) + (s.notch._breaks() if s.notch else [])
        return sorted(
            {*_LIMITS, *(d * (1 + side * _BESIDE) for d in breaks for side in (-1, 0, 1))}
        )

    def _workable_ranges(self) -> Iterator[tuple[float, bool]]:
        """Yield where each range of safe diameters starts, and whether a chart starts there too."""
        before, was_enough = None, False
        for d in self._stations:
            try:
                enough = self._shortfall(d, self._look_up(d)) <= 1 + _ROUND_OFF
            except _OffChart:
                before, was_enough = None, False
                continue
            if enough and not was_enough:
                yield (self._crossing(before, d), False) if before else (d, True)
            before, was_enough = d, enough

    def _crossing(self, low: float, high: float) -> float:
        """Return the diameter that is just enough, between one that is not and one that is."""

        def shortfall(d: float) -> float:
            return log(self._shortfall(d, self._look_up(d)))

        if high < low * (1 + 2 * _BESIDE) or shortfall(high) >= 0:
            return high
        return root(shortfall, low, high)

    def _first_pass(self, first_r: float) -> Trial:
        s = self.section
        moment, force = s.M_a + abs(s.M_m) + s.T_a + abs(s.T_m), s.N_a + abs(s.N_m)
        if not (moment or force):
            raise ValueError("there is no load to design for: give M_a, T_m or another")
        # The guess only places a notch of fixed size on its chart, so a rough one will do.
        stress = s.S_ut / (4 * self.n)
        guess = max((32 * moment / (pi * stress)) ** (1 / 3), sqrt(4 * force / (pi * stress)))
        guess = s.notch._first_guess(guess) if s.notch else guess
        if not self._on_chart(guess):
            nearest = sorted(self._stations, key=lambda d: abs(log(d / guess)))
            guess = next(filter(self._on_chart, nearest), guess)
            self._look_up(guess)  # refuses if no diameter at all is on the charts
        factors = self._look_up(guess, first_r)
        d = self._required(guess, factors)
        return Trial(d=None, d_required=d, enough=False, check=rate(s, d, factors))

    def _on_chart(self, d: float) -> bool:
        try:
            self._look_up(d)
        except _OffChart:
            return False
        return True

    def _look_up(self, d: float, first_r: float | None = None) -> Factors:
        try:
            return look_up(self.section, d, first_r=first_r)
        except ValueError as error:
            raise _OffChart(f"the design came to d = {d:.4g} m, where {error}") from None

    def _trial(self, d: float) -> Trial:
        factors = self._look_up(d)
        required = self._required(d, factors)
        enough = required <= d * (1 + _ROUND_OFF)
        return Trial(d=d, d_required=required, enough=enough, check=rate(self.section, d, factors))

    def _shortfall(self, d: float, factors: Factors) -> float:
        """Return the safety factor asked over the one reached, for the worse of the two."""
        check = rate(self.section, d, factors)
        return max(self.n / check.n_fatigue, self.n_yield / check.n_yield)

    def _required(self, d: float, factors: Factors) -> float:
        """Return the diameter that just meets both safety factors, with ``factors`` fixed."""
        ratio = self._shortfall(d, factors)
        if not (self.section.N_a or self.section.N_m):
            return d * ratio ** (1 / 3)
        # Bending stress goes as 1/d³ and axial stress as 1/d², which brackets the answer.
        low, high = sorted((d * ratio ** (1 / 3), d * sqrt(ratio)))
        return root(lambda d: self._shortfall(d, factors) - 1, 0.999 * low, 1.001 * high)

    def _round_up(self, d: float) -> float:
        d /= 1 + _ROUND_OFF
        if self.stock is None:
            return round(ceil(d / self.step) * self.step, 12)
        return min((size for size in self.stock if size >= d), default=max(self.stock))
