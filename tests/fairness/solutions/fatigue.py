"""The fatigue homework, worked with the book's tables in N, mm and MPa, or in US units."""

from itertools import pairwise
from math import log, log10, pi, sqrt

from tests.fairness.support import Mistake

MISTAKES = [
    Mistake("rod", "surface_ksi_column", "Took the surface factor's A for ksi, with S_ut in MPa."),
    Mistake("rod", "surface_row", "Read the next row of the surface table."),
    Mistake("rod", "no_load_factor", "Took C_load as 1."),
    Mistake("rod", "shigley_load_factor", "Took Shigley's 0.85 for C_load."),
    Mistake("rod", "size_factor", "Applied the size factor under an axial load."),
    Mistake("rod", "no_temperature", "Left out the temperature factor."),
    Mistake("rod", "no_reliability", "Left out the reliability factor."),
    Mistake("rod", "no_half", "Applied the factors to S_ut, not to half of it."),
    Mistake("rod", "bending_S_m", "Took S_m as 0.9 S_ut."),
    Mistake("rod", "natural_log", "Found b with the natural logarithm."),
    Mistake("rod", "area_from_diameter", "Took the area as πd²."),
    Mistake("rod", "factor_multiplies", "Multiplied the load by n."),
    Mistake("rod", "bending_throughout", "Took C_load and S_m as for bending."),
    Mistake("axle", "row_for_two", "Took the fit for D/d = 2."),
    Mistake("axle", "radius_in_mm", "Left r in mm in Neuber's rule."),
    Mistake("axle", "rooted_again", "Took the root of the table's √a."),
    Mistake("axle", "q_times_K_t", "Took K_f as q K_t."),
    Mistake("axle", "K_t_on_stress", "Multiplied the stress by K_t."),
    Mistake("axle", "torsion_modulus", "Found the bending stress with 16 in place of 32."),
    Mistake("axle", "axial_S_m", "Took S_m as 0.75 S_ut."),
    Mistake("axle", "notch_twice", "Divided S_e by K_f as well."),
    Mistake("arm", "range", "Took the range for the amplitude."),
    Mistake("arm", "sides_swapped", "Swapped w and h in the section modulus."),
    Mistake("arm", "twelve", "Divided by 12, not 6, in the section modulus."),
    Mistake(
        "arm", "cases_swapped", "Swapped the rules for no yield and for yield at the first peak."
    ),
    Mistake("arm", "mean_unnotched", "Left K_fm off the mean in Goodman's line."),
    Mistake("arm", "amplitude_unnotched", "Left K_f off the amplitude in Goodman's line."),
    Mistake("arm", "soderberg", "Divided the mean by S_y."),
    Mistake("arm", "function_credit", "Let a compressive mean raise the safety factor."),
    Mistake("arm", "function_size_of_mean", "Counted a compressive mean as a tensile one."),
    Mistake("arm", "function_range", "Took the range for the amplitude in the function."),
    Mistake("arm", "I_for_Z", "Divided the moments by I, with no c."),
    Mistake("pump", "steady_moment", "Took the bending moment as a mean, as it is fixed in size."),
    Mistake("pump", "torque_range", "Took the torque's range for its amplitude."),
    Mistake("pump", "peak_as_mean", "Took the largest torque for the mean."),
    Mistake("pump", "factors_swapped", "Swapped K_f and K_fs."),
    Mistake("pump", "no_three_quarters", "Left the 3/4 off the torques."),
    Mistake("pump", "S_y_for_S_ut", "Divided the mean moment by S_y."),
    Mistake("pump", "no_factor", "Left n out of the diameter."),
    Mistake("pump", "yield_at_mean", "Checked yield under the mean torque."),
    Mistake("pump", "torques_not_halved", "Halved neither the torques' sum nor their difference."),
    Mistake("link", "low_unsigned", "Dropped the sign of the low stress."),
    Mistake("link", "no_mean", "Took the amplitude as the equivalent reversed stress."),
    Mistake("link", "goodman_multiplied", "Multiplied the amplitude by 1 - σ_m/S_ut."),
    Mistake("link", "gerber", "Squared the mean's term, as in Gerber's parabola."),
    Mistake("link", "normal_halved", "Halved the normal amplitude, as if it were a range."),
    Mistake("link", "cycles_subtracted", "Subtracted the overload cycles from the normal life."),
    Mistake("link", "damage_as_left", "Multiplied the normal life by the damage done."),
]

SURFACE = {  # A for MPa, A for ksi, b
    "ground": (1.58, 1.34, -0.085),
    "machined": (4.51, 2.7, -0.265),
    "hot-rolled": (57.7, 14.4, -0.718),
    "forged": (272, 39.9, -0.995),
}
NEXT_ROW = dict(pairwise([*SURFACE, "hot-rolled"]))
RELIABILITY = {50: 1, 90: 0.897, 95: 0.868, 99: 0.814, 99.9: 0.753, 99.99: 0.702, 99.999: 0.659}
NEUBER = {50: 0.130, 55: 0.118, 60: 0.108, 70: 0.093, 80: 0.080, 90: 0.070, 100: 0.062}
NEUBER |= {110: 0.055, 120: 0.049, 130: 0.044, 140: 0.039, 160: 0.031, 180: 0.024, 200: 0.018}


def neuber(ksi):
    """Interpolate √a, in √in."""
    low, high = next(pair for pair in pairwise(NEUBER) if pair[0] <= ksi <= pair[1])
    return NEUBER[low] + (NEUBER[high] - NEUBER[low]) * (ksi - low) / (high - low)


def rod(g, mistake=""):
    A, A_ksi, power = SURFACE[NEXT_ROW[g.finish] if mistake == "surface_row" else g.finish]
    C_surf = min((A_ksi if mistake == "surface_ksi_column" else A) * g.S_ut**power, 1)
    C_load = {"no_load_factor": 1, "bending_throughout": 1, "shigley_load_factor": 0.85}.get(
        mistake, 0.7
    )
    C_size = 1.189 * g.d**-0.097 if mistake == "size_factor" else 1
    C_temp = 1 if mistake == "no_temperature" else 1 - 0.0058 * max(g.temperature - 450, 0)
    C_reliab = 1 if mistake == "no_reliability" else RELIABILITY[g.reliability]
    specimen = g.S_ut if mistake == "no_half" else min(g.S_ut / 2, 700)
    S_e = C_load * C_size * C_surf * C_temp * C_reliab * specimen
    S_m = (0.9 if mistake in ("bending_S_m", "bending_throughout") else 0.75) * g.S_ut
    b = -(log if mistake == "natural_log" else log10)(S_m / S_e) / 3
    a = S_m / 1000**b
    S_n = a * g.N**b
    area = pi * g.d**2 / (1 if mistake == "area_from_diameter" else 4)
    allowed = S_n * g.n if mistake == "factor_multiplies" else S_n / g.n
    return {
        "C_surf": C_surf,
        "S_e_rod": S_e,
        "b_rod": b,
        "a_rod": a,
        "S_n_rod": S_n,
        "P_rod": allowed * area / 1e3,
    }


def axle(g, mistake=""):
    A, power = (0.90879, -0.28598) if mistake == "row_for_two" else (0.93836, -0.25759)
    K_t = A * (g.r / g.d) ** power
    root_a = neuber(g.S_ut / 6.895)
    if mistake == "rooted_again":
        root_a = sqrt(root_a)
    q = 1 / (1 + root_a / sqrt(g.r if mistake == "radius_in_mm" else g.r / 25.4))
    K_f = q * K_t if mistake == "q_times_K_t" else 1 + q * (K_t - 1)
    nominal = (16 if mistake == "torsion_modulus" else 32) * g.F * 1e3 * g.L / (pi * g.d**3)
    sigma = (K_t if mistake == "K_t_on_stress" else K_f) * nominal
    S_m = (0.75 if mistake == "axial_S_m" else 0.9) * g.S_ut
    S_e = g.S_e / K_f if mistake == "notch_twice" else g.S_e
    a, b = S_m**2 / S_e, -log10(S_m / S_e) / 3
    return {
        "K_t": K_t,
        "q": q,
        "K_f_axle": K_f,
        "sigma_fillet": sigma,
        "N_axle": (sigma / a) ** (1 / b),
    }


def arm(g, mistake=""):
    w, h = (g.h, g.w) if mistake == "sides_swapped" else (g.w, g.h)
    Z = w * h**2 / (12 if mistake == "twelve" else 6)
    if mistake == "I_for_Z":
        Z = w * h**3 / 12
    high, low = g.F_max * g.L / Z / 1e3, g.F_min * g.L / Z / 1e3
    sigma_a, sigma_m = (high - low) / (1 if mistake == "range" else 2), (high + low) / 2
    if (g.K_f * high <= g.S_y) != (mistake == "cases_swapped"):
        yielding, K_fm = "never", g.K_f
    elif g.K_f * (high - low) < 2 * g.S_y:
        yielding, K_fm = "once", (g.S_y - g.K_f * sigma_a) / sigma_m
    else:
        yielding, K_fm = "every cycle", 0
    local_a = sigma_a if mistake == "amplitude_unnotched" else g.K_f * sigma_a
    local_m = sigma_m if mistake == "mean_unnotched" else K_fm * sigma_m

    def goodman_factor(sigma_max, sigma_min, S_e, S_ut):
        amplitude = (sigma_max - sigma_min) / (1 if mistake == "function_range" else 2)
        mean = (sigma_max + sigma_min) / 2
        if mean < 0:
            mean = {"function_credit": mean, "function_size_of_mean": -mean}.get(mistake, 0)
        return 1 / (amplitude / S_e + mean / S_ut)

    return {
        "sigma_a": sigma_a,
        "sigma_m": sigma_m,
        "yielding": yielding,
        "K_fm": K_fm,
        "n_arm": 1 / (local_a / g.S_e + local_m / (g.S_y if mistake == "soderberg" else g.S_ut)),
        "goodman_factor": goodman_factor,
    }


def pump(g, mistake=""):
    M_a, M_m = (0, g.M) if mistake == "steady_moment" else (g.M, 0)
    T_a = (g.T_max - g.T_min) / (1 if mistake == "torque_range" else 2)
    T_m = g.T_max if mistake == "peak_as_mean" else (g.T_max + g.T_min) / 2
    if mistake == "torques_not_halved":
        T_a, T_m = 2 * T_a, 2 * T_m
    K_f, K_fs = (g.K_fs, g.K_f) if mistake == "factors_swapped" else (g.K_f, g.K_fs)

    def equivalent(M, T):
        weight = 1 if mistake == "no_three_quarters" else 0.75
        return sqrt((K_f * M) ** 2 + weight * (K_fs * T) ** 2)

    alternating, mean = equivalent(M_a, T_a), equivalent(M_m, T_m)
    used = alternating / g.S_e + mean / (g.S_y if mistake == "S_y_for_S_ut" else g.S_ut)
    d = (32 * (1 if mistake == "no_factor" else g.n) / pi * used * 1e3) ** (1 / 3)
    peak = equivalent(g.M, T_m if mistake == "yield_at_mean" else g.T_max)
    return {
        "M_alternating": alternating,
        "M_mean": mean,
        "d_pump": d,
        "n_yield": g.S_y / (32 * peak * 1e3 / (pi * d**3)),
    }


def link(g, mistake=""):
    low = abs(g.low) if mistake == "low_unsigned" else g.low
    amplitude, mean = (g.high - low) / 2, (g.high + low) / 2
    left = 1 - (mean / g.S_ut) ** (2 if mistake == "gerber" else 1)
    if mistake == "no_mean":
        left = 1
    sigma_rev = amplitude * left if mistake == "goodman_multiplied" else amplitude / left
    normal = g.sigma_normal / 2 if mistake == "normal_halved" else g.sigma_normal
    N_overload, N_normal = (sigma_rev / g.a) ** (1 / g.b), (normal / g.a) ** (1 / g.b)
    damage = g.n_overload / N_overload
    N_left = N_normal * (damage if mistake == "damage_as_left" else max(1 - damage, 0))
    if mistake == "cycles_subtracted":
        N_left = N_normal - g.n_overload
    return {
        "sigma_rev": sigma_rev,
        "N_overload": N_overload,
        "N_normal": N_normal,
        "N_left": N_left,
    }
