"""The exam, worked from its own formulas and tables in N, mm and MPa."""

from itertools import pairwise
from math import ceil, floor, log, log10, pi, sqrt

from tests.fairness.support import Mistake

MISTAKES = [
    Mistake("shaft", "no_drum", "Left out the drum's weight."),
    Mistake("shaft", "R_A_unsigned", "Took R_A as upwards, and went on from that."),
    Mistake("shaft", "moment_at_bearing", "Took the moment at bearing B for that at S."),
    Mistake("shaft", "moment_no_drum", "Found the moment at S from R_A alone."),
    Mistake("shaft", "surface_row", "Read the next row of the surface table."),
    Mistake("shaft", "surface_in_ksi", "Put S_ut in ksi into the surface factor."),
    Mistake("shaft", "axial_load_factor", "Took C_load as 0.7."),
    Mistake("shaft", "no_reliability", "Left out the reliability factor."),
    Mistake("shaft", "no_half", "Applied the factors to S_ut, not to half of it."),
    Mistake("shaft", "axial_S_m", "Took S_m as 0.75 S_ut."),
    Mistake("shaft", "natural_log", "Found b with the natural logarithm."),
    Mistake("shaft", "fits_swapped", "Swapped the fits for bending and torsion."),
    Mistake("shaft", "bending_fit_twice", "Used the bending K_t in torsion too."),
    Mistake("shaft", "same_column", "Did not add 20 ksi for torsion."),
    Mistake("shaft", "radius_not_rooted", "Divided √a by r, not by its root."),
    Mistake("shaft", "radius_in_mm", "Left r in mm in the second pass."),
    Mistake("shaft", "no_size_factor", "Kept C_size = 1 in the second pass."),
    Mistake("shaft", "size_in_inches", "Put the diameter in inches into the size factor."),
    Mistake("shaft", "S_e_in_ellipse", "Put S_e for S_n in the ellipse."),
    Mistake("shaft", "no_notch", "Left K_f out of the ellipse."),
    Mistake("shaft", "terms_added", "Added the ellipse's two terms without squaring them."),
    Mistake("shaft", "no_factor", "Left the safety factor out of the ellipse."),
    Mistake("shaft", "rounded_down", "Rounded both diameters down to stock sizes."),
    Mistake("shaft", "factor_linear", "Scaled the safety factor by the diameter, not its cube."),
    Mistake("shaft", "no_three_quarters", "Left the 3/4 out of the ellipse."),
    Mistake("shaft", "q_times_K_t", "Took each notch factor as q K_t."),
    Mistake("start", "peak_as_amplitude", "Took the whole peak torque as the amplitude."),
    Mistake("start", "no_root_three", "Used the shear stress as the von Mises stress."),
    Mistake("start", "no_notch", "Left out the notch factor."),
    Mistake("start", "bending_modulus", "Found the shear stress with 32 in place of 16."),
    Mistake("start", "no_mean", "Left the mean out of Goodman's line."),
    Mistake("start", "mean_unnotched", "Left the notch factor off the mean."),
    Mistake("jam", "loads_swapped", "Swapped the torque and the moment."),
    Mistake("jam", "no_three", "Left the 3 out of the von Mises stress."),
    Mistake("jam", "tresca", "Put 4 for 3 in the von Mises stress."),
    Mistake("jam", "radius_for_d", "Put the radius for d in both stresses."),
    Mistake("jam", "shear_strength", "Compared the von Mises stress with 0.577 S_y."),
    Mistake("jam", "principal", "Gave the greatest principal stress."),
]

SURFACE = {
    "ground": (1.58, -0.085),
    "machined": (4.51, -0.265),
    "hot-rolled": (57.7, -0.718),
    "forged": (272, -0.995),
}
NEXT_ROW = dict(pairwise([*SURFACE, "hot-rolled"]))
RELIABILITY = {50: 1, 90: 0.897, 99: 0.814, 99.9: 0.753, 99.99: 0.702}
NEUBER = {80: 0.080, 90: 0.070, 100: 0.062, 110: 0.055, 120: 0.049, 130: 0.044}


def loads(g, mistake):
    """Return the reactions in kN and the moment at the shoulder in N·m."""
    W = 0 if mistake == "no_drum" else g.W
    R_A = W / 2 - g.F * g.c / g.L
    if mistake == "R_A_unsigned":
        R_A = abs(R_A)
    x = g.L if mistake == "moment_at_bearing" else g.L - g.e
    M = R_A * x - (0 if mistake == "moment_no_drum" else W * (x - g.L / 2))
    return R_A, W + g.F - R_A, abs(M)


def strengths(g, mistake, C_size):
    """Return C_surf, S_e, b and S_n."""
    A, power = SURFACE[NEXT_ROW[g.finish] if mistake == "surface_row" else g.finish]
    C_surf = min(A * (g.S_ut / 6.895 if mistake == "surface_in_ksi" else g.S_ut) ** power, 1)
    C_load = 0.7 if mistake == "axial_load_factor" else 1
    C_reliab = 1 if mistake == "no_reliability" else RELIABILITY[g.reliability]
    S_e = C_load * C_size * C_surf * C_reliab * (1 if mistake == "no_half" else 0.5) * g.S_ut
    S_m = (0.75 if mistake == "axial_S_m" else 0.9) * g.S_ut
    b = -(log if mistake == "natural_log" else log10)(S_m / S_e) / 3
    return C_surf, S_e, b, S_m / 1000**b * g.N**b


def notch(g, mistake, r):
    """Return K_t, K_f and K_fs for a fillet radius in inches."""
    K_t, K_ts = 0.97098 * g.r_over_d**-0.21796, 0.83425 * g.r_over_d**-0.21649
    if mistake == "fits_swapped":
        K_t, K_ts = K_ts, K_t
    if mistake == "bending_fit_twice":
        K_ts = K_t
    column = round(g.S_ut / 6.895, -1)
    root_r = r if mistake == "radius_not_rooted" else sqrt(r)
    q = 1 / (1 + NEUBER[column] / root_r)
    q_s = 1 / (1 + NEUBER[column if mistake == "same_column" else column + 20] / root_r)
    if mistake == "q_times_K_t":
        return K_t, q * K_t, q_s * K_ts
    return K_t, 1 + q * (K_t - 1), 1 + q_s * (K_ts - 1)


def shaft(g, mistake=""):
    R_A, R_B, M_a = loads(g, mistake)

    def diameter(S_e, S_n, K_f, K_fs):
        M = M_a if mistake == "no_notch" else K_f * M_a
        bending = M * 1e3 / (S_e if mistake == "S_e_in_ellipse" else S_n)
        torsion = sqrt(1 if mistake == "no_three_quarters" else 0.75) * K_fs * g.T * 1e3 / g.S_y
        used = bending + torsion if mistake == "terms_added" else sqrt(bending**2 + torsion**2)
        n = 1 if mistake == "no_factor" else g.n_required
        d = (32 * n / pi * used) ** (1 / 3)
        return d, 5 * (floor if mistake == "rounded_down" else ceil)(d / 5), n

    C_surf, S_e1, b_1, S_n1 = strengths(g, mistake, 1)
    K_t, K_f1, K_fs1 = notch(g, mistake, 0.01)
    d_1, d_trial, _ = diameter(S_e1, S_n1, K_f1, K_fs1)

    C_size = 1.189 * (d_trial / 25.4 if mistake == "size_in_inches" else d_trial) ** -0.097
    _, S_e2, _, S_n2 = strengths(g, mistake, 1 if mistake == "no_size_factor" else C_size)
    r = g.r_over_d * d_trial
    _, K_f2, K_fs2 = notch(g, mistake, r if mistake == "radius_in_mm" else r / 25.4)
    d_2, d_final, n = diameter(S_e2, S_n2, K_f2, K_fs2)
    return {
        "R_A": R_A,
        "R_B": R_B,
        "M_a": M_a,
        "C_surf": C_surf,
        "S_e1": S_e1,
        "b_1": b_1,
        "S_n1": S_n1,
        "K_t": K_t,
        "K_f1": K_f1,
        "K_fs1": K_fs1,
        "d_1": d_1,
        "d_trial": d_trial,
        "S_e2": S_e2,
        "S_n2": S_n2,
        "K_f2": K_f2,
        "K_fs2": K_fs2,
        "d_2": d_2,
        "d_final": d_final,
        "n_final": n * (d_final / d_2) ** (1 if mistake == "factor_linear" else 3),
    }


def start(g, mistake=""):
    peak = (32 if mistake == "bending_modulus" else 16) * g.T_start * 1e3 / (pi * g.d_stub**3)
    tau_a, tau_m = peak if mistake == "peak_as_amplitude" else peak / 2, peak / 2
    K_fs = 1 if mistake == "no_notch" else g.K_fs
    root = 1 if mistake == "no_root_three" else sqrt(3)
    sigma_a = root * K_fs * tau_a
    sigma_m = root * {"no_mean": 0, "mean_unnotched": 1}.get(mistake, K_fs) * tau_m
    return {"sigma_start": sigma_a, "n_start": 1 / (sigma_a / g.S_n + sigma_m / g.S_ut)}


def jam(g, mistake=""):
    M, T = (g.T_jam, g.M_jam) if mistake == "loads_swapped" else (g.M_jam, g.T_jam)
    d = g.d_stub / 2 if mistake == "radius_for_d" else g.d_stub
    sigma, tau = 32 * M * 1e3 / (pi * d**3), 16 * T * 1e3 / (pi * d**3)
    mises = sqrt(sigma**2 + {"no_three": 1, "tresca": 4}.get(mistake, 3) * tau**2)
    if mistake == "principal":
        mises = sigma / 2 + sqrt(sigma**2 / 4 + tau**2)
    strength = 0.577 * g.S_y if mistake == "shear_strength" else g.S_y
    return {"sigma_jam": mises, "n_jam": strength / mises}
