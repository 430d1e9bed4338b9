"""Slips in the buckling homework, worked in N, mm and MPa, or in kip, inches and ksi.

K is 2.1, 1.2, 0.8 and 0.65 by design, and 2, 1, 0.7 and 0.5 in theory, for a fixed foot with a
free, guided, pinned or fixed head.
"""

from math import acos, cos, pi, radians, sqrt


def _euler(slenderness, C, E):
    return C * pi**2 * E / slenderness**2


def _johnson(slenderness, C, E, S_y):
    return S_y - (S_y * slenderness / (2 * pi)) ** 2 / (C * E)


def column(d=60.3, t=4, L=2.5, ends="fixed-pinned", E=207, S_y=275, A=707, I=282e3):
    C, slenderness = 1 / 0.8**2, L * 1e3 / sqrt(I / A)  # 125, and the transition is at 152
    return {
        "C_column": {"theoretical-constant": 1 / 0.7**2, "K-for-C": 0.8},
        "slenderness": {"effective-length": 0.8 * slenderness, "solid-bar": L * 1e3 / (d / 4)},
        "transition": {
            "constant-omitted": sqrt(2 * pi**2 * E * 1e3 / S_y),
            "transition-at-yield": sqrt(C * pi**2 * E * 1e3 / S_y),
        },
        "regime": {"regimes-reversed": "Euler"},
        "P_cr": {"euler-in-johnson-range": _euler(slenderness, C, E * 1e3) * A / 1e3},
        "critical_unit_load": {
            "euler-in-johnson-range": lambda L_over_k, C, E, S_y: _euler(L_over_k, C, E * 1e3),
            "johnson-in-euler-range": lambda L_over_k, C, E, S_y: _johnson(
                L_over_k, C, E * 1e3, S_y
            ),
            "euler-capped-at-yield": lambda L_over_k, C, E, S_y: min(
                _euler(L_over_k, C, E * 1e3), S_y
            ),
        },
    }


def column_slender(d=42.4, t=5, L=1.9, ends="fixed-guided", E=207, S_y=235, A=587, I=105e3):
    C, slenderness = 1 / 1.2**2, L * 1e3 / sqrt(I / A)  # 142, and the transition is at 110
    return {
        "C_column": {"theoretical-constant": 1, "K-for-C": 1.2},
        "regime": {"regimes-reversed": "Johnson"},
        "P_cr": {"johnson-in-euler-range": _johnson(slenderness, C, E * 1e3, S_y) * A / 1e3},
    }


def post(b=1.25, h=3.75, L=62, P=45, E=29000, S_y=50):
    along_y, along_z = L * sqrt(12) / h, L * sqrt(12) / b  # both in Euler's range
    return {
        "slenderness_y": {"effective-length": 2.1 * along_y, "sides-swapped": along_z},
        "slenderness_z": {"effective-length": 0.8 * along_z, "sides-swapped": along_y},
        "P_cr_y": {"theoretical-constant": _euler(along_y, 1 / 2**2, E) * b * h},
        "P_cr_z": {"theoretical-constant": _euler(along_z, 1 / 0.7**2, E) * b * h},
        "direction": {"stronger-plane": "y"},  # KL/k is 120 along y, and 137 along z
        "n_post": {"inverted": P / (_euler(along_z, 1 / 0.8**2, E) * b * h)},
    }


def post_shallow(b=1.5, h=2.25, L=38, P=15, E=29000, S_y=60):
    return {"direction": {"stronger-plane": "z"}}  # KL/k is 123 along y, and 70 along z


def post_stocky(b=1.25, h=3.0, L=32, P=45, E=29000, S_y=50):
    along_y, along_z = L * sqrt(12) / h, L * sqrt(12) / b  # both in Johnson's range

    def slips(slenderness, design, theory):
        return {
            "euler-in-johnson-range": _euler(slenderness, 1 / design**2, E) * b * h,
            "theoretical-constant": _johnson(slenderness, 1 / theory**2, E, S_y) * b * h,
        }

    return {"P_cr_y": slips(along_y, 2.1, 2), "P_cr_z": slips(along_z, 0.8, 0.7)}


def bar(P=45, n=4, L=400, E=207, S_y=370):
    def I_for(load):
        return load * 1e3 * L**2 / (pi**2 * E * 1e3)

    a = (12 * I_for(n * P)) ** (1 / 4)  # L/k is 68, and the transition is at 105
    # Johnson's formula, with A = 4πk² for a round bar
    k_round = sqrt(n * P * 1e3 / (4 * pi * S_y) + S_y * (L / (2 * pi)) ** 2 / (E * 1e3))
    return {
        "P_design": {"factor-divides": P / n, "working-load": P},
        "a_euler": {
            "round-bar": (64 * I_for(n * P) / pi) ** (1 / 4),
            "fixed-ends": (12 * I_for(n * P) / 4) ** (1 / 4),
            "no-design-factor": (12 * I_for(P)) ** (1 / 4),
        },
        "slenderness_trial": {"round-bar": L / (a / 4)},
        "sized_by": {"regimes-reversed": "Euler"},
        "a_bar": {
            "euler-in-johnson-range": a,
            "yield-alone": sqrt(n * P * 1e3 / S_y),
            "round-bar": 4 * k_round,
        },
    }


def bar_slender(P=45, n=4, L=1400, E=207, S_y=370):
    # L/k is 128, and the transition is at 105, or at 210 with C = 4
    return {"sized_by": {"regimes-reversed": "Johnson", "fixed-ends": "Johnson"}}


def mast(d=88.9, t=6.3, L=2.0, P=56, e=70, E=207, S_y=460, A=1630, I=1.4e6):
    def euler_load(K):
        return pi**2 * E * I / (K * L * 1e3) ** 2

    angle, direct, ratio = pi / 2 * sqrt(P / euler_load(2)), P * 1e3 / A, e * (d / 2) / (I / A)
    sigma = direct * (1 + ratio / cos(angle))

    def first_yield(stress_over_direct):
        """Average each trial load with the load that its secant would allow."""
        load = P
        for _ in range(100):
            allowed = S_y * A / 1e3 / stress_over_direct(pi / 2 * sqrt(load / euler_load(2)))
            load = (load + allowed) / 2
        return load

    return {
        "P_E": {"pinned-ends": euler_load(1), "design-constant": euler_load(2.1)},
        "eccentricity_ratio": {"diameter-as-radius": e * d / (I / A)},
        "delta": {
            "root-omitted": e / cos(pi / 2 * P / euler_load(2)) - e,
            "whole-arm": e / cos(angle),
            "secant-in-degrees": e * (1 / cos(radians(angle)) - 1),
        },
        "sigma_c": {
            "bow-ignored": direct * (1 + ratio),
            "direct-stress-omitted": direct * ratio / cos(angle),
        },
        "P_yield": {
            "root-omitted": first_yield(lambda angle: 1 + ratio / cos(angle**2 / (pi / 2))),
            "stress-proportional-to-load": P * S_y / sigma,
            "bow-ignored": S_y * A / 1e3 / (1 + ratio),
            "secant-in-degrees": first_yield(lambda angle: 1 + ratio / cos(radians(angle))),
            "direct-stress-omitted": first_yield(lambda angle: ratio / cos(angle)),
        },
        "n_mast": {"factor-on-stress": S_y / sigma},
    }


def sleeve(d=48, d_i=30, P=60, e=11, E=207, sigma_allow=150):
    load, A, I = P * 1e3, pi * (d**2 - d_i**2) / 4, pi * (d**4 - d_i**4) / 64
    return {
        "sigma_sleeve": {
            "bending-omitted": load / A,
            "diameter-as-radius": load / A + load * e * d / I,
            "bore-ignored": 4 * load / (pi * d**2) + 32 * load * e / (pi * d**3),
        },
        "e_max": {"direct-stress-omitted": sigma_allow * I / (load * d / 2)},
        # sec θ = 1.01, where θ = (L/2k) √(P/EA). The book rounds 2θ to 0.282.
        "L_short": {"slenderness-for-length": 2 * acos(1 / 1.01) * sqrt(E * 1e3 * A / load)},
    }
