"""The arithmetic of a section's check, in SI floats.

It comes in two halves, as in a hand calculation: look up the factors at a trial diameter, then
hold them fixed and find the stresses, at that diameter or at any other.
"""

from dataclasses import dataclass
from math import hypot, pi, sqrt

from mechlib._numeric import divide
from mechlib.fatigue._conventions import KSI, LOADINGS, Loading
from mechlib.fatigue._criteria import safety_factor
from mechlib.fatigue._endurance import Endurance, endurance_limit
from mechlib.fatigue._factors import load_factor
from mechlib.fatigue._inputs import SectionInputs
from mechlib.fatigue._notches import Groove, Notch, Shoulder
from mechlib.fatigue._results import SectionCheck
from mechlib.fatigue._sensitivity import (
    mean_notch_factor,
    neuber_range,
    notch_factor,
    notch_sensitivity,
)
from mechlib.fatigue._shaft_equations import bending_modulus


@dataclass(frozen=True)
class _NotchFactors:
    K_t: float = 1.0
    q: float = 1.0
    K_f: float = 1.0
    K_fm: float = 1.0


@dataclass(frozen=True)
class Factors:
    """Everything that is looked up for a trial diameter."""

    endurance: Endurance
    S_n: float
    notch: dict[Loading, _NotchFactors]
    notes: tuple[str, ...]


def look_up(section: SectionInputs, d: float, *, first_r: float | None = None) -> Factors:
    """Return the factors at ``d``. With ``first_r``, assume those that depend on the size."""
    only_axial = section.N_a and not (section.M_a or section.T_a)
    endurance = endurance_limit(
        section.S_ut,
        finish=section.finish,
        d=None if first_r else d,
        loading="axial" if only_axial else "bending",
        rotating=section.rotating or bool(section.T_a),  # torsion stresses the whole rim anyway
        temperature=section.temperature,
        reliability=section.reliability,
        C_other=section.C_other,
        S_e_specimen=section.S_e_specimen,
        method=section.method,
    )
    S_n = endurance.S_e if section.cycles is None else endurance.sn_line().strength(section.cycles)
    notes: list[str] = []
    if section.bore_ratio and isinstance(section.notch, Shoulder | Groove):
        notes.append("The stress-concentration factors are those of a solid shaft.")
    notch = {load: _notch_factors(section, d, load, first_r, notes) for load in LOADINGS}
    return Factors(endurance, S_n, notch, tuple(dict.fromkeys(notes)))


def rate(section: SectionInputs, d: float, factors: Factors) -> SectionCheck:
    """Return the stresses and safety factors at ``d``, with the factors held fixed."""
    amplitude, mean, peak = {}, {}, {}
    for loading, (sigma_a, sigma_m) in _nominal(section, d).items():
        K = factors.notch[loading]
        amplitude[loading] = K.K_f * sigma_a
        mean[loading] = K.K_fm * sigma_m
        # K_fm already allows for yielding, so a check against yield cannot use it.
        peak[loading] = K.K_f * (sigma_a + sigma_m)
    # The strength carries one load factor, so an axial amplitude brings its own to the stress.
    amplitude["axial"] *= factors.endurance.C_load / load_factor("axial", method=section.method)
    sigma_a, sigma_m, sigma_max = (
        hypot(part["bending"] + part["axial"], part["torsion"]) for part in (amplitude, mean, peak)
    )
    if section.N_m < 0 and not (section.M_m or section.T_a or section.T_m):
        sigma_m = -sigma_m  # the stress is uniaxial, so there is no need to lose its sign
    strengths = {"S_e": factors.S_n, "S_ut": section.S_ut, "S_y": section.S_y}
    n_fatigue = safety_factor(sigma_a, sigma_m, criterion=section.criterion, **strengths)
    n_yield = divide(section.S_y, sigma_max)
    bending, torsion = factors.notch["bending"], factors.notch["torsion"]
    # With no amplitude the two can tie, and then it is yield that the section fails by.
    fatigue_governs = n_fatigue < n_yield * (1 - 1e-12)
    return SectionCheck(
        d=d, n=min(n_fatigue, n_yield), mode="fatigue" if fatigue_governs else "yield",
        n_fatigue=n_fatigue, n_yield=n_yield,
        sigma_a=sigma_a, sigma_m=sigma_m, sigma_max=sigma_max,
        endurance=factors.endurance, S_e=factors.endurance.S_e, S_n=factors.S_n,
        S_y=section.S_y, criterion=section.criterion,
        K_t=bending.K_t, q=bending.q, K_f=bending.K_f, K_fm=bending.K_fm,
        K_ts=torsion.K_t, q_s=torsion.q, K_fs=torsion.K_f, K_fsm=torsion.K_fm,
        K_f_axial=factors.notch["axial"].K_f, notes=factors.notes,
    )  # fmt: skip


def _nominal(section: SectionInputs, d: float) -> dict[Loading, tuple[float, float]]:
    """Return the amplitude and the size of the mean stress from each load; shear as √3 τ."""
    modulus = bending_modulus(d, section.bore_ratio)
    area = pi * d**2 * (1 - section.bore_ratio**2) / 4
    shear = sqrt(3) / (2 * modulus)
    return {
        "bending": (section.M_a / modulus, abs(section.M_m) / modulus),
        "axial": (section.N_a / area, abs(section.N_m) / area),
        "torsion": (section.T_a * shear, abs(section.T_m) * shear),
    }


def _notch_factors(
    section: SectionInputs, d: float, loading: Loading, first_r: float | None, notes: list[str]
) -> _NotchFactors:
    notch, stresses = section.notch, _nominal(section, d)[loading]
    if notch is None or not any(stresses):
        return _NotchFactors()
    K_t = notch._kt(d, loading, notes)
    if K_t == 1 and isinstance(notch, Notch) and notch.K_t != notch.K_ts:
        name = "K_ts" if loading == "torsion" else "K_t"
        notes.append(f"{name} is 1, so the notch does not raise the {loading} stress.")
    q = notch._given_q(loading)
    if q is None:
        r = first_r if first_r and notch._radius_scales() else notch._radius(d)
        q = 1.0 if r is None else _sensitivity(section, r, loading, notes)
    K_f = notch_factor(K_t, q=q)
    if first_r or section.method != "norton":
        return _NotchFactors(K_t, q, K_f, K_f)
    return _NotchFactors(K_t, q, K_f, mean_notch_factor(*stresses, K_f=K_f, S_y=section.S_y))


def _sensitivity(section: SectionInputs, r: float, loading: Loading, notes: list[str]) -> float:
    low, high = neuber_range(loading, section.method)
    if low - 1e-9 <= section.S_ut / KSI <= high + 1e-9:
        return notch_sensitivity(r, S_ut=section.S_ut, loading=loading, method=section.method)
    name = "q_s" if loading == "torsion" else "q"
    notes.append(f"Neuber's data end at {low} and {high} ksi, so {name} is 1, on the safe side.")
    return 1.0
