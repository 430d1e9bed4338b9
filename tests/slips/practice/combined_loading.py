"""Slipped answers to the combined-loading practice, worked in N and mm or in kip and inches."""

from math import hypot, pi, sqrt


def answers():
    I, M = 40 * 130**3 / 12, 54e3 * 200
    tau = 54e3 * (65**2 - 25**2) / (2 * I)
    yield (
        "combined_loading.joist",
        {"b": 40, "h": 130, "P": 54, "L": 200, "y": 25},
        {
            "sigma": {"outer-fibre": M * 65 / I},
            "tau": {"mean-shear": 54e3 / 5200, "peak-shear": 1.5 * 54e3 / 5200},
            "sigma_1": {"radius-only": hypot(M * 25 / I / 2, tau)},
        },
    )

    bending = 6 * 3750 * (45 + 17) / (12 * 34**2)
    yield (
        "combined_loading.clamp",
        {"b": 12, "h": 34, "gap": 45, "P": 3.75},
        {
            "M": {"arm-to-the-edge": 3750 * 0.045},
            "inner": {"bending-only": bending},
            "outer": {"both-compress": -bending - 3750 / (12 * 34)},
        },
    )

    yield (
        "combined_loading.pier",
        {"b": 900, "h": 500, "P": 850, "e_z": 140, "e_y": 50},
        {"near": {"sides-swapped": -850e3 / (900 * 500) * (1 + 6 * 140 / 500 + 6 * 50 / 900)}},
    )

    flow = 160e3 * (200 * 20 * 180) / 292e6
    yield (
        "combined_loading.girder",
        {"h": 380, "b": 200, "t_f": 20, "t_w": 10, "V": 160, "M_z": 100, "I_z": 292e6},
        {
            "tau_b": {"flange-width": flow / 200},
            "junction": {"two-points": sqrt((100e6 * 190 / 292e6) ** 2 + 3 * (flow / 10) ** 2)},
        },
    )

    sigma, twisting = 32 * 0.9 * 4 / (pi * 1.375**3), 16 * 0.9 * 5 / (pi * 1.375**3)
    transverse = 4 / 3 * 0.9 / (pi * 1.375**2 / 4)
    yield (
        "combined_loading.wrench",
        {"d": 1.375, "L": 4, "a": 5, "F": 900, "S_y": 54},
        {
            "at_A": {"shear-on-top": sqrt(sigma**2 + 3 * (twisting + transverse) ** 2)},
            "tau_B": {"wrong-side": twisting - transverse, "torsion-only": twisting},
        },
    )

    # In N·m: the gear gives 2000 × 0.3 / 4 at C. The pulley gives 270 at B, and half of it at C.
    # B, with 270, is worse than C, with 202.
    yield (
        "combined_loading_shafts.countershaft",
        {"L": 300, "a": 180, "F_C": 2, "F_D": 1.5, "T": 220, "allowable": 80},
        {
            "M_C": {"added": 150 + 135, "two-peaks": hypot(150, 270), "one-plane": 150},
            "M_eq": {"tresca": hypot(270, 220)},
            "d": {"sixteen": (16e3 * sqrt(270**2 + 0.75 * 220**2) / (pi * 80)) ** (1 / 3)},
        },
    )

    # Here C, with 600 and 75 in the two planes, is worse than B, with 150.
    yield (
        "combined_loading_shafts.countershaft",
        {"L": 400, "a": 100, "F_C": 6, "F_D": 1.5, "T": 400, "allowable": 80},
        {"M_eq": {"tresca": hypot(600, 75, 400)}},
    )

    k = 48 * 207e3 * (pi * 35**4 / 64) / 650**3
    yield (
        "combined_loading_shafts.rotor",
        {"diameter": 35, "span": 650, "m": 28, "F": 1400, "E": 207},
        {
            "delta": {"polar-moment": 1400 / (2 * k)},
            "speed": {
                "rad-per-second": sqrt(1e3 * k / 28),
                "whole-sag": sqrt(9810 / (1400 / k)) * 30 / pi,
            },
        },
    )
