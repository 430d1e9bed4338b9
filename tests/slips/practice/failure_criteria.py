"""Slipped answers to the practice of the primer and of failure criteria."""

from math import atan, cos, degrees, hypot, pi, radians, sin, sqrt


def answers():
    yield from _stress_states()
    yield from _shafts()


def _stress_states():
    # The centre is 70 and the radius 50, so both principal stresses are tensile.
    double = degrees(atan(-40 / 30))
    yield (
        "primer.principal",
        {"sigma_x": 100, "sigma_y": 40, "tau_xy": -40},
        {
            "R": {"difference-not-halved": hypot(60, 40)},
            "theta_p": {"double-angle": double, "other-direction": double / 2 + 90},
            "tau_max": {"in-plane-only": 50},
        },
    )

    # With σx < σy, the plain arctangent finds the other direction.
    plain = degrees(atan(40 / -30))
    yield (
        "primer.principal",
        {"sigma_x": 40, "sigma_y": 100, "tau_xy": 40},
        {"theta_p": {"double-angle": plain + 180, "other-direction": plain / 2}},
    )

    def normal(angle):
        return 55 + 65 * cos(radians(angle)) + 15 * sin(radians(angle))

    yield (
        "primer.seam",
        {"sigma_x": 120, "sigma_y": -10, "tau_xy": 15, "theta": 50},
        {"across": {"angle-not-doubled": normal(50), "turned-clockwise": normal(-100)}},
    )

    yield (
        "failure_criteria.plate",
        {"S_y": 390, "sigma_x": 100, "sigma_y": -60, "tau_xy": 30},
        {
            "tau_max": {"sign-lost": hypot((100 - 60) / 2, 30)},
            "n_tresca": {"full-strength": 390 / hypot(80, 30)},
            "n_mises": {"product-subtracted": 390 / sqrt(100**2 - 100 * 60 + 60**2 + 3 * 30**2)},
        },
    )

    yield (
        "failure_criteria.tank",
        {"hoop": 160, "axial": 125, "S_y": 260},
        {
            "n_wall": {"zero-forgotten": 260 / (160 - 125)},
            "n_energy": {"no-product": 260 / hypot(160, 125)},
            "at_yield": {"both-scaled": 125 * 260 / sqrt(160**2 - 160 * 125 + 125**2)},
        },
    )

    yield (
        "failure_criteria.tank",
        {"hoop": 100, "axial": 185, "S_y": 290},
        {"n_wall": {"zero-forgotten": 290 / (185 - 100)}},
    )

    # The principal stresses are 40 and −160 MPa.
    yield (
        "failure_criteria.casting",
        {"sigma": -120, "tau": 80, "S_ut": 180, "S_uc": 670},
        {"n_modified": {"tension-alone": 180 / 40}},
    )
    # Here they are 80 and −45 MPa.
    yield (
        "failure_criteria.casting",
        {"sigma": 35, "tau": 60, "S_ut": 180, "S_uc": 670},
        {"n_coulomb": {"shares-subtracted": 1 / (80 / 180 - 45 / 670)}},
    )

    # In kip and inches.
    Z = pi * (0.875**4 - 0.75**4) / (32 * 0.875)
    yield (
        "failure_criteria.wrench",
        {"d": 0.875, "d_i": 0.75, "length": 8, "arm": 14, "F": 80, "S_y": 71},
        {
            "bending": {
                "arms-swapped": 0.08 * 14 / Z,
                "bore-ignored": 32 * 0.08 * 8 / (pi * 0.875**3),
            },
            "twisting": {"I-for-J": 0.08 * 14 / Z},
            "F_yield": {"by-tresca": 71e3 * Z / hypot(8, 14)},
        },
    )


def _diameter(constant, moment, stress):
    """In mm, from N·m and MPa."""
    return (constant * moment * 1e3 / (pi * stress)) ** (1 / 3)


def _shafts():
    M = hypot(325, 225)
    mises = _diameter(32, sqrt(M**2 + 0.75 * 550**2), 370 / 1.5)
    yield (
        "failure_criteria_shafts.section",
        {"M_y": 325, "M_z": 225, "T": 550, "S_y": 370, "n": 1.5},
        {
            "M": {"plain-sum": 325 + 225},
            "d_tresca": {"sixteen": _diameter(16, hypot(M, 550), 370 / 1.5)},
            "d_mises": {"factor-squared": _diameter(32, hypot(M, 0.75 * 550), 370 / 1.5)},
            "stock": {"rounded-down": mises // 5 * 5},
        },
    )

    T = 5500 / (1450 * pi / 30)
    pull = T / 0.08 * (1 + 0.4) / (1 - 0.4)
    yield (
        "failure_criteria_shafts.overhang",
        {"P": 5.5, "speed": 1450, "D": 160, "a": 100, "k": 0.4, "S_y": 310},
        {
            "torque": {"rpm-as-radians": 5500 / 1450},
            "pull": {"difference": T / 0.08, "diameter-as-arm": pull / 2},
            "d_motor": {"no-factor": _diameter(32, sqrt((0.1 * pull) ** 2 + 0.75 * T**2), 310)},
        },
    )

    # A force at a third of the span gives 2Fa/3 under itself, and Fa/3 at the other gear.
    vertical, horizontal = 250 / 0.06 * 0.125 * 2 / 3, 250 / 0.1 * 0.125 / 3
    yield (
        "failure_criteria_shafts.countershaft",
        {"a": 125, "T": 250, "r_B": 60, "r_C": 100, "tau_allow": 75},
        {
            "M_B": {"one-plane": vertical, "planes-added": vertical + horizontal},
            "d_counter": {"thirty-two": _diameter(32, hypot(vertical, horizontal, 250), 75)},
        },
    )
