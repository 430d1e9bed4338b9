"""Slips in the exam, worked from its own formulas and tables in N, mm and MPa."""

from math import cbrt, ceil, floor, hypot, log, log10, pi, sqrt


def shaft(
    F=7.5,
    W=0.7,
    T=900,
    L=400,
    c=120,
    e=20,
    r_over_d=0.065,
    S_ut=689.5,  # 100 ksi, exactly on a column of Neuber's table
    S_y=580,
    finish="machined",
    reliability=99.99,
    N=270_000,
    n_required=2.1,
):
    R_A = W / 2 - F * c / L
    M = abs(R_A * (L - e) - W * (L / 2 - e))
    S_m, C_reliab = 0.9 * S_ut, 0.702
    K_t, K_ts = 0.97098 * r_over_d**-0.21796, 0.83425 * r_over_d**-0.21649
    bending, torsion = 0.062, 0.049  # Neuber's √a at 100 ksi and at 120 ksi

    def strength(S_e):
        return S_m * (S_e / S_m) ** (log10(N / 1e3) / 3)

    def notch(K, root_a, r):
        return 1 + (K - 1) / (1 + root_a / sqrt(r))

    def diameter(S, K_f, K_fs, n=n_required, steady=S_y):
        return cbrt(32e3 * n / pi * hypot(K_f * M / S, sqrt(0.75) * K_fs * T / steady))

    S_e1 = 4.51 * S_ut**-0.265 * C_reliab * 0.5 * S_ut
    first = notch(K_t, bending, 0.01), notch(K_ts, torsion, 0.01)
    d_1 = diameter(strength(S_e1), *first)
    trial = 5 * ceil(d_1 / 5)
    S_e2, r = S_e1 * 1.189 * trial**-0.097, r_over_d * trial
    second = notch(K_t, bending, r / 25.4), notch(K_ts, torsion, r / 25.4)
    return {
        "R_A": {"overhang-inside-the-span": W / 2 + F * c / L, "weight-omitted": -F * c / L},
        "M_a": {"moment-at-the-bearing": F * c, "moment-halved": M / 2},
        "C_surf": {"other-finish": 1.58 * S_ut**-0.085},
        "S_e1": {
            "half-omitted": S_e1 / 0.5,
            "reliability-omitted": S_e1 / C_reliab,
            "axial-load-factor": 0.7 * S_e1,
        },
        "b_1": {
            "natural-logarithm": -log(S_m / S_e1) / 3,
            "axial-start": -log10(0.75 * S_ut / S_e1) / 3,
        },
        "S_n1": {"S-m-for-a": S_m * N ** (-log10(S_m / S_e1) / 3)},
        "K_t": {"other-fit": K_ts},
        "K_f1": {"K-t-for-K-f": K_t, "q-times-K-t": K_t / (1 + bending / sqrt(0.01))},
        "K_fs1": {
            "K-t-for-K-f": K_ts,
            "bending-sensitivity": notch(K_ts, bending, 0.01),
            "other-fit": notch(K_t, torsion, 0.01),
            "q-times-K-t": K_ts / (1 + torsion / sqrt(0.01)),
        },
        "d_1": {
            "limit-for-strength": diameter(S_e1, *first),
            "safety-factor-omitted": diameter(strength(S_e1), *first, n=1),
            "ultimate-for-yield": diameter(strength(S_e1), *first, steady=S_ut),
        },
        "d_trial": {"rounded-down": 5 * floor(d_1 / 5)},
        "S_e2": {
            "metres-in-the-fit": S_e1 * 1.189 * (trial / 1e3) ** -0.097,
            "size-not-updated": S_e1,
        },
        "S_n2": {
            "line-not-updated": strength(S_e1),
            "S-m-for-a": S_m * N ** (-log10(S_m / S_e2) / 3),
        },
        "K_f2": {
            "radius-in-millimetres": notch(K_t, bending, r),
            "radius-not-updated": first[0],
            "q-times-K-t": K_t / (1 + bending / sqrt(r / 25.4)),
        },
        "K_fs2": {
            "radius-in-millimetres": notch(K_ts, torsion, r),
            "q-times-K-t": K_ts / (1 + torsion / sqrt(r / 25.4)),
        },
        "d_2": {
            "limit-for-strength": diameter(S_e2, *second),
            "notch-omitted": diameter(strength(S_e2), 1, 1),
            "ultimate-for-yield": diameter(strength(S_e2), *second, steady=S_ut),
        },
        "d_final": {"rounded-down": 5 * floor(diameter(strength(S_e2), *second) / 5)},
        "n_final": {"required-for-achieved": n_required},
    }


def start(T_start=1400, d_stub=40, K_fs=2.3, S_n=420, S_ut=690):
    peak = 16 * T_start * 1e3 / (pi * d_stub**3)
    amplitude = mean = sqrt(3) * K_fs * peak / 2
    return {
        "sigma_start": {
            "range-for-amplitude": sqrt(3) * K_fs * peak,
            "shear-for-von-mises": K_fs * peak / 2,
            "notch-omitted": sqrt(3) * peak / 2,
        },
        "n_start": {
            "mean-omitted": S_n / amplitude,
            "mean-unnotched": 1 / (amplitude / S_n + sqrt(3) * peak / 2 / S_ut),
            "not-inverted": amplitude / S_n + mean / S_ut,
        },
    }


def jam(T_jam=2380, M_jam=860, d_stub=40, S_y=580):
    sigma, tau = 32e3 * M_jam / (pi * d_stub**3), 16e3 * T_jam / (pi * d_stub**3)
    S_ut = 690  # from the tables of the other two problems
    return {
        "sigma_jam": {
            "tresca-for-von-mises": sqrt(sigma**2 + 4 * tau**2),
            "principal-stress": sigma / 2 + hypot(sigma / 2, tau),
            "I-for-J": sqrt(sigma**2 + 3 * (2 * tau) ** 2),
        },
        "n_jam": {"ultimate-for-yield": S_ut / sqrt(sigma**2 + 3 * tau**2)},
    }
