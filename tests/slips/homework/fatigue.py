"""Slips in the fatigue homework, worked in N, mm and MPa, or in lbf, inches and ksi."""

from math import cbrt, hypot, log, log10, pi, sqrt


def rod(d=36, S_ut=820, finish="machined", temperature=490, reliability=90, N=130_000, n=2.5):
    C_load, C_temp = 0.7, 1 - 0.0058 * (temperature - 450)
    S_e = C_load * 4.51 * S_ut**-0.265 * C_temp * 0.897 * 0.5 * S_ut
    S_m = 0.75 * S_ut
    S_n = S_m * (S_e / S_m) ** (log10(N / 1e3) / 3)
    return {
        "C_surf": {"constants-for-ksi": 2.7 * S_ut**-0.265},
        "S_e_rod": {
            "size-factor-applied": S_e * 1.189 * d**-0.097,
            "taken-as-bending": S_e / C_load,
            "other-load-factor": S_e / C_load * 0.85,
            "half-omitted": S_e / 0.5,
            "temperature-omitted": S_e / C_temp,
        },
        "b_rod": {
            "start-corrected": -log10(S_m * S_e / (0.5 * S_ut) / S_e) / 3,
            "taken-as-bending": -log10(0.9 * S_ut / S_e) / 3,
            "natural-logarithm": -log(S_m / S_e) / 3,
        },
        "a_rod": {"S-m-for-a": S_m},
        "S_n_rod": {"linear-interpolation": S_m + (S_e - S_m) * (N - 1e3) / (1e6 - 1e3)},
        "P_rod": {
            "limit-for-strength": S_e / n * pi * d**2 / 4 / 1e3,
            "diameter-as-radius": S_n / n * pi * d**2 / 1e3,
        },
    }


def rod_reliable(
    d=36, S_ut=820, finish="machined", temperature=490, reliability=99.9, N=130_000, n=2.5
):
    others = 0.7 * 4.51 * S_ut**-0.265 * (1 - 0.0058 * (temperature - 450))
    return {"S_e_rod": {"reliability-as-factor": others * 0.999 * 0.5 * S_ut}}


def axle(F=4.75, L=120, d=30, r=1.5, S_ut=700, S_e=190):
    root_a = 0.062 + (0.055 - 0.062) * (S_ut / 6.89476 - 100) / 10
    K_t, q = 0.93836 * (r / d) ** -0.25759, 1 / (1 + root_a / sqrt(r / 25.4))
    K_f, nominal = 1 + q * (K_t - 1), 32 * F * 1e3 * L / (pi * d**3)

    def life(stress, S_m):
        return 1e3 * 1e3 ** (log(stress / S_m) / log(S_e / S_m))

    return {
        "K_t": {
            "radius-over-larger-diameter": 0.93836 * (r / (1.5 * d)) ** -0.25759,
            "other-step": 0.97098 * (r / d) ** -0.21796,
            "axial-fit": 0.99957 * (r / d) ** -0.28221,
        },
        "q": {
            "radius-in-millimetres": 1 / (1 + root_a / sqrt(r)),
            "rooted-twice": 1 / (1 + sqrt(root_a) / sqrt(r / 25.4)),
        },
        "K_f_axle": {"q-times-K-t": q * K_t},
        "sigma_fillet": {
            "K-t-for-K-f": K_t * nominal,
            "notch-omitted": nominal,
            "larger-diameter": K_f * 32 * F * 1e3 * L / (pi * (1.5 * d) ** 3),
            "amplitude-halved": K_f * nominal / 2,
        },
        "N_axle": {
            "nominal-stress": life(nominal, 0.9 * S_ut),
            "axial-start": life(K_f * nominal, 0.75 * S_ut),
        },
    }


def _goodman(mean_counts_as=lambda mean: max(mean, 0), share_of_range=0.5):
    def goodman_factor(sigma_max, sigma_min, S_e, S_ut):
        amplitude, mean = share_of_range * (sigma_max - sigma_min), (sigma_max + sigma_min) / 2
        return 1 / (amplitude / S_e + mean_counts_as(mean) / S_ut)

    return goodman_factor


def arm(F_max=560, F_min=300, L=5.5, w=1.75, h=0.5, K_f=1.6, S_y=56, S_ut=90, S_e=32):
    per_lbf = 6 * L / (w * h**2) / 1e3
    amplitude, mean = per_lbf * (F_max - F_min) / 2, per_lbf * (F_max + F_min) / 2
    # The peak is 42 ksi nominal and 68 ksi in the notch, which yields once.
    local_a, local_m = K_f * amplitude, S_y - K_f * amplitude
    return {
        "sigma_a": {
            "range-for-amplitude": per_lbf * (F_max - F_min),
            "sides-swapped": 6 * L / (h * w**2) / 1e3 * (F_max - F_min) / 2,
            "notch-included": local_a,
        },
        "yielding": {"nominal-stress-tested": "never"},
        "K_fm": {"relief-ignored": K_f},
        "n_arm": {
            "yield-for-ultimate": 1 / (local_a / S_e + local_m / S_y),
            "notch-omitted": 1 / (amplitude / S_e + mean / S_ut),
            "not-inverted": local_a / S_e + local_m / S_ut,
        },
        "goodman_factor": {
            "compression-credited": _goodman(lambda mean: mean),
            "compression-as-tension": _goodman(abs),
            "range-for-amplitude": _goodman(share_of_range=1),
        },
    }


def pump(M=280, T_max=880, T_min=240, K_f=2.0, K_fs=1.65, S_y=520, S_ut=740, S_e=225, n=2.25):
    T_a, T_m = (T_max - T_min) / 2, (T_max + T_min) / 2

    def equivalent(moment, torque):
        return hypot(K_f * moment, sqrt(0.75) * K_fs * torque)

    alternating, mean = equivalent(M, T_a), equivalent(0, T_m)

    def diameter(factor, strength):
        return cbrt(32 * factor / pi * (alternating / S_e + mean / strength) * 1e3)

    Z = pi * diameter(n, S_ut) ** 3 / 32
    return {
        "M_alternating": {
            "range-for-amplitude": equivalent(M, T_max - T_min),
            "moment-taken-as-steady": equivalent(0, T_a),
            "torque-taken-as-steady": equivalent(M, 0),
        },
        "M_mean": {
            "moment-taken-as-steady": equivalent(M, T_m),
            "three-quarters-omitted": K_fs * T_m,
        },
        "d_pump": {
            "yield-for-ultimate": diameter(n, S_y),
            "safety-factor-omitted": diameter(1, S_ut),
        },
        "n_yield": {"shortcut": S_y / ((alternating + mean) * 1e3 / Z)},
    }


def link(S_ut=760, b=-0.18, a=1980, high=450, low=-140, n_overload=4000, sigma_normal=220):
    def reversed_stress(least):
        return (high - least) / 2 / (1 - (high + least) / 2 / S_ut)

    N_overload, N_normal = (reversed_stress(low) / a) ** (1 / b), (sigma_normal / a) ** (1 / b)
    return {
        "sigma_rev": {
            "mean-omitted": (high - low) / 2,
            "peak-for-amplitude": high / (1 - (high + low) / 2 / S_ut),
            "sign-of-minimum-lost": reversed_stress(abs(low)),
        },
        "N_left": {
            "cycles-subtracted": N_normal - n_overload,
            "used-for-left": N_normal * n_overload / N_overload,
        },
    }
