"""Slipped answers to the buckling practice, worked in N and mm or in kip and inches."""

from math import cos, pi, radians, sqrt

E = 207e3


def answers():
    I = pi * 14**4 / 64
    yield (
        "buckling.prop",
        {"d": 14, "L": 750, "E": 71, "P": 440},
        {"I_rod": {"polar-moment": 2 * I}, "P_rod": {"pi-not-squared": pi * 71e3 * I / 750**2}},
    )

    def tube_load(bore):
        return pi**2 * E * pi * (25**4 - bore**4) / 64 / (0.8 * 3400) ** 2 / 1e3

    yield (
        "buckling.stand",
        {"d": 25, "t": 2.5, "L": 3.4, "ends": "fixed-pinned", "E": 207, "P": 1.5, "n": 2.5},
        {
            "C_tube": {"ideal-supports": 1 / 0.7**2, "length-factor": 0.8},
            "P_tube": {"one-wall": tube_load(22.5)},
            "L_max": {"no-root": 3.4 * tube_load(20) / (2.5 * 1.5)},
        },
    )

    # The transition is at 121.7, so the first rod is Euler's and the second Johnson's.
    ram, area = {"d": 0.75, "E": 30000, "S_y": 40}, pi * 0.75**2 / 4
    yield (
        "buckling.ram",
        ram | {"L": 27},
        {
            "ratio": {"plain-radius": 27 / 0.375},
            "transition": {"at-full-yield": pi * sqrt(30000 / 40)},
            "P_ram": {"other-formula": area * (40 - (40 * 144 / (2 * pi)) ** 2 / 30000)},
        },
    )
    yield "buckling.ram", ram | {"L": 15}, {"P_ram": {"other-formula": area * pi**2 * 3e4 / 80**2}}

    # The slendernesses are 77.9 and 65.0, both below the transition of 101: Johnson's parabola.
    braced = 450 * sqrt(12) / 24
    yield (
        "buckling.brace",
        {"b": 24, "h": 40, "L": 900, "E": 207, "S_y": 400},
        {
            "across_h": {"wrong-side": 900 * sqrt(12) / 24},
            "across_b": {"no-brace": 900 * sqrt(12) / 24},
            "P_bar": {"stronger-plane": 0.96 * (400 - (400 * braced / (2 * pi)) ** 2 / E)},
        },
    )

    # Here the braced plane is the weaker, and both are slender enough for Euler's formula.
    yield (
        "buckling.brace",
        {"b": 16, "h": 44, "L": 1500, "E": 207, "S_y": 400},
        {"P_bar": {"stronger-plane": pi**2 * E * 16 * 44**3 / 12 / 1500**2 / 1e3}},
    )

    def euler_diameter(load, length):
        return (64 * load * length**2 / (pi**3 * E)) ** 0.25

    yield (
        "buckling.jack",
        {"P": 25, "n": 4, "L": 160, "E": 207, "S_y": 300},
        {
            "d_euler": {
                "no-factor": euler_diameter(25e3, 2.1 * 160),
                "as-if-pinned": euler_diameter(100e3, 160),
            }
        },
    )

    yield (
        "buckling_eccentric.punch",
        {"d": 30, "P": 25, "e": 6, "E": 207},
        {
            "offset": {"whole-diameter": 6 * 30 / 7.5**2},
            "peak": {"bending-only": 32 * 25e3 * 6 / (pi * 30**3)},
        },
    )

    P_E = pi**2 * E * 45**4 / 12 / 1700**2
    angle, direct, bending = pi / 2 * sqrt(82e3 / P_E), 82e3 / 45**2, 6 * 82e3 * 9 / 45**3
    yield (
        "buckling_eccentric.pillar",
        {"a": 45, "L": 1700, "P": 82, "e": 9, "E": 207, "S_y": 300},
        {
            "delta": {"whole-arm": 9 / cos(angle), "in-degrees": 9 / cos(radians(angle)) - 9},
            "sigma": {"no-bow": direct + bending},
            "n": {"on-stress": 300 / (direct + bending / cos(angle)), "on-euler": P_E / 82e3},
        },
    )
