"""Slipped answers to the torsion practice, worked in N and mm or in lbf and inches."""

from math import degrees, pi, radians


def answers():
    yield from _single_shafts()
    yield from _systems()


def _polar(d, bore=0):
    return pi * (d**4 - bore**4) / 32


def _single_shafts():
    yield (
        "torsion.specimen",
        {"d": 16, "T": 30, "L": 225, "phi": 1.5},
        {
            "tau": {
                "diameter-as-radius": 30e3 * 16 / _polar(32),
                "doubled": 30e3 * 16 / _polar(16),
            },
            "gamma": {
                "degrees-as-radians": 8 * 1.5 / 225,
                "diameter-for-arc": 16 * radians(1.5) / 225,
            },
        },
    )

    omega = 600 * pi / 30
    yield (
        "torsion.line_shaft",
        {"speed": 600, "P_A": 30, "P_C": 12, "P_D": 8, "allowable": 55},
        {
            "T_BC": {"rpm-as-rad-per-s": 20e3 / 600, "only-C": 12e3 / omega},
            "T_max": {"motor-torque": 50e3 / omega},
            "d_least": {"radius": (2 * 30e6 / omega / (pi * 55)) ** (1 / 3)},
        },
    )

    T = 90 * 550 * 12 / (120 * pi / 30)
    twist = T * 6000 * 12 / (_polar(3.5, 3) * 11.5e6)
    yield (
        "torsion.drill_pipe",
        {"length": 6000, "d_o": 3.5, "d_i": 3, "P": 90, "speed": 120, "G_steel": 11500},
        {
            "T_pipe": {"feet-for-inches": T / 12},
            "tau_pipe": {"bore-ignored": T * 1.75 / _polar(3.5) / 1e3},
            "turns": {"radians-for-turns": twist, "length-in-feet": twist / 12 / (2 * pi)},
        },
    )

    AB, BC = degrees(-570e3 * 1000 / (_polar(36) * 79e3)), degrees(130e3 * 500 / _polar(34) / 26e3)
    yield (
        "torsion.stepped",
        {"d_AB": 36, "d_BC": 34, "L_AB": 1000, "L_BC": 500, "T_B": 700, "T_C": 130}
        | {"G_AB": 79, "G_BC": 26},
        {
            "T_inner": {"applied-for-internal": -700},
            "phi_B": {"I-for-J": 2 * AB},
            "phi_C": {"signs-ignored": abs(AB) + BC, "relative-to-B": BC},
        },
    )


def _systems():
    gear = 220 * 300 * 60 / 17 * 950 / (_polar(32) * 79e3)
    yield (
        "torsion_systems.winch",
        {"F": 220, "arm": 300, "z_B": 17, "z_C": 60, "d": 32, "L": 950, "G": 79},
        {"T_drum": {"ratio-inverted": 66 * 17 / 60}, "travel": {"ratio-used-once": 300 * gear}},
    )

    steel, aluminium = 80 * 500 / (79e3 * 18), 65 * 500 / (26e3 * 37)
    yield (
        "torsion_systems.sleeve",
        {"d": 36, "d_o": 74, "d_i": 62, "L": 500, "tau_s": 80, "tau_a": 65, "G_s": 79, "G_a": 26},
        {
            "phi_disc": {"larger-angle": degrees(max(steel, aluminium))},
            "T_disc": {"capacities-added": (80 * _polar(36) / 18 + 65 * _polar(74, 62) / 37) / 1e6},
        },
    )

    # Here the aluminium reaches its limit first.
    yield (
        "torsion_systems.sleeve",
        {"d": 36, "d_o": 74, "d_i": 62, "L": 500, "tau_s": 120, "tau_a": 50, "G_s": 79, "G_a": 26},
        {"phi_disc": {"larger-angle": degrees(120 * 500 / (79e3 * 18))}},
    )

    AB, CD, ratio = _polar(36) * 79e3 / 650, _polar(36) * 79e3 / 950, 120 / 50
    yield (
        "torsion_systems.locked",
        {"d": 36, "L_AB": 650, "L_CD": 950, "r_B": 120, "r_C": 50, "T": 600, "G": 79},
        {
            "phi_B": {
                "ratio-not-squared": degrees(600e3 / (AB + ratio * CD)),
                "one-path": degrees(600e3 / AB),
            },
            "T_D": {"one-axis": 600 - 600 * AB / (AB + ratio**2 * CD)},
        },
    )

    yield (
        "torsion_systems.box",
        {"b": 80, "h": 60, "t": 4, "L": 1.25, "T": 1300, "G": 79},
        {"A_m": {"metal-area": 80 * 60 - 72 * 52, "outside-area": 80 * 60}},
    )
