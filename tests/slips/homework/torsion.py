"""Slips in the torsion homework, worked in N, mm and MPa, or in lbf, inches and psi."""

from math import cbrt, degrees, floor, pi, sqrt


def _J(d, bore=0):
    return pi * (d**4 - bore**4) / 32


def _J_of_radii(c, bore=0):
    return pi * (c**4 - bore**4) / 2


def hollow(T_A=5.5, T_B=17, T_D=8.0, d_o=120, d_i=75, tau_allow=55):
    T = (T_A + T_B) * 1e6
    return {
        "tau_max": {
            "diameter-as-radius": T * d_o / _J_of_radii(d_o, d_i),
            "doubled-stress": T * d_o / _J(d_o, d_i),
            "bore-ignored": T * (d_o / 2) / _J(d_o),
            "applied-for-internal": T_B * 1e6 * (d_o / 2) / _J(d_o, d_i),
        },
        "tau_min": {"zero-on-the-axis": 0},
        "d_solid": {
            "radius-for-diameter": cbrt(2 * T_D * 1e6 / (pi * tau_allow)),
            "lighter-span": cbrt(16 * T_A * 1e6 / (pi * tau_allow)),
        },
    }


def hollow_heavier_at_A(T_A=8.0, T_B=9, T_D=3.5, d_o=120, d_i=95, tau_allow=80):
    return {"d_solid": {"lighter-span": cbrt(16 * T_D * 1e6 / (pi * tau_allow))}}


def gears(d_AB=22, d_CD=28, L_AB=600, L_CD=950, r_B=26, r_C=56, G=77.2, tau_allow=70):
    ratio = r_C / r_B
    limits = [tau_allow * pi * d_AB**3 / 16, tau_allow * pi * d_CD**3 / 16 / ratio]
    as_radii = [tau_allow * pi * d_AB**3 / 2, tau_allow * pi * d_CD**3 / 2 / ratio]
    T = min(limits)

    def turn(J, gearing=ratio**2, own=1):
        return degrees(T * (gearing * L_CD / J(d_CD) + own * L_AB / J(d_AB)) / (G * 1e3))

    return {
        "T_0": {"stronger-shaft": max(limits) / 1e3, "diameter-as-radius": min(as_radii) / 1e3},
        "phi_A": {
            "ratio-used-once": turn(_J, gearing=ratio),
            "own-twist-omitted": turn(_J, own=0),
            "diameter-as-radius": turn(_J_of_radii),
            "I-for-J": turn(lambda d: pi * d**4 / 64),
        },
    }


def gears_thin_AB(d_AB=18, d_CD=26, L_AB=700, L_CD=1050, r_B=30, r_C=52, G=77.2, tau_allow=70):
    return {"T_0": {"stronger-shaft": tau_allow * pi * d_CD**3 / 16 * r_B / r_C / 1e3}}


def pump(P=30, speed=580, L=6.0, G=11500, tau_allow=7.0, phi_allow=2.0):
    power, omega = P * 550 * 12, 2 * pi * speed / 60
    T = power / omega

    def for_twist(length=12 * L, angle=phi_allow * pi / 180, divisor=32):
        return (divisor * T * length / (pi * G * 1e3 * angle)) ** (1 / 4)

    return {
        "T_pump": {
            "rpm-as-rad-per-s": power / speed,
            "hertz-as-rad-per-s": power / (speed / 60),
            "feet-for-inches": P * 550 / omega,
        },
        "d_stress": {"radius-for-diameter": cbrt(2 * T / (pi * tau_allow * 1e3))},
        "d_twist": {
            "degrees-as-radians": for_twist(angle=phi_allow),
            "feet-for-inches": for_twist(length=L),
            "I-for-J": for_twist(divisor=64),
        },
        "governs": {"smaller-diameter": "stress"},  # 1.33 in, and twist needs 1.56 in
        "d_stock": {"rounded-down": floor(8 * for_twist()) / 8},
    }


def pump_short(P=50, speed=1750, L=3.0, G=11500, tau_allow=10.0, phi_allow=5.0):
    return {"governs": {"smaller-diameter": "twist"}}  # 0.90 in, and stress needs 0.97 in


def walls(T=2000, d_AC=58, d_CB=46, L_AC=700, L_CB=250, G_AC=77, G_CB=39):
    def at_A(steel, bronze):
        return T * steel / (steel + bronze)

    T_B = T - at_A(_J(d_AC) * G_AC / L_AC, _J(d_CB) * G_CB / L_CB)
    return {
        "T_wall_A": {
            "shares-swapped": T_B,
            "lengths-ignored": at_A(_J(d_AC) * G_AC, _J(d_CB) * G_CB),
            "moduli-ignored": at_A(_J(d_AC) / L_AC, _J(d_CB) / L_CB),
        },
        "tau_bronze": {
            "whole-torque": T * 1e3 * (d_CB / 2) / _J(d_CB),
            "diameter-as-radius": T_B * 1e3 * d_CB / _J_of_radii(d_CB),
        },
    }


def tube(d_bar=82, bore_ratio=0.75):
    d = d_bar / cbrt(1 - bore_ratio**4)

    def twist(J):
        return lambda T, L, d_o, d_i, G: degrees(T * 1e3 * L / (J(d_o, d_i) * G * 1e3))

    return {
        "d_tube": {
            "equal-area": d_bar / sqrt(1 - bore_ratio**2),
            "equal-stiffness": d_bar / (1 - bore_ratio**4) ** (1 / 4),
        },
        "mass_ratio": {"inverted": d_bar**2 / (d**2 - (bore_ratio * d) ** 2)},
        "tube_twist": {
            "I-for-J": twist(lambda d_o, d_i: pi * (d_o**4 - d_i**4) / 64),
            "diameter-as-radius": twist(_J_of_radii),
            "power-of-difference": twist(lambda d_o, d_i: pi * (d_o - d_i) ** 4 / 32),
        },
    }
