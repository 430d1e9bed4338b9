"""Slips in the failure-criteria homework, worked in N, mm and MPa, or in kip, inches and ksi."""

from math import cbrt, hypot, pi, sqrt


def plate(sigma_x=170, sigma_y=50, tau_xy=55, p=85, S_y=530):
    centre, R = (sigma_x + sigma_y) / 2, hypot((sigma_x - sigma_y) / 2, tau_xy)
    A, B = centre + R, centre - R  # both are tensions

    def squares(third):
        return (A - B) ** 2 + (B - third) ** 2 + (third - A) ** 2

    return {
        "sigma_A": {"difference-not-halved": centre + hypot(sigma_x - sigma_y, tau_xy)},
        "tau_max": {"in-plane-circle": R, "free-surface": A / 2, "diameter-of-circle": A + p},
        "n_tresca": {"shear-against-tensile-strength": S_y / ((A + p) / 2)},
        "sigma_mises": {
            "plane-form": sqrt(A**2 - A * B + B**2),
            "pressure-as-tension": sqrt(squares(p) / 2),
            "half-omitted": sqrt(squares(-p)),
        },
        "n_mises": {"inverted": sqrt(squares(-p) / 2) / S_y},
    }


def stem(W=160, T=1150, d=40, elongation=18, S_y=275, S_ut=415, S_uc=750):
    sigma, tau = -4 * W * 1e3 / (pi * d**2), 16 * T * 1e3 / (pi * d**3)
    return {
        "sigma_stem": {"diameter-as-radius": -W * 1e3 / (pi * d**2)},
        "tau_stem": {"bending-formula": 32 * T * 1e3 / (pi * d**3)},
        "criterion": {"cautious-criterion": "Tresca", "other-behaviour": "modified Mohr"},
        "n_stem": {"ultimate-for-yield": S_ut / sqrt(sigma**2 + 3 * tau**2)},
    }


def stem_brittle(W=180, T=1900, d=40, elongation=2, S_y=600, S_ut=800, S_uc=1350):
    sigma, tau = -4 * W * 1e3 / (pi * d**2), 16 * T * 1e3 / (pi * d**3)
    return {
        "criterion": {"cautious-criterion": "Coulomb-Mohr", "other-behaviour": "von Mises"},
        "n_stem": {"tension-alone": S_ut / (sigma / 2 + hypot(sigma / 2, tau))},
    }


def _coulomb(sigma_A, sigma_B, S_ut, S_uc):
    return 1 / (max(sigma_A, sigma_B, 0) / S_ut - min(sigma_A, sigma_B, 0) / S_uc)


def _sloping_line(tension, compression, S_ut, S_uc):
    return 1 / (tension / S_ut + (compression - tension) / S_uc)


def _negative_tension(sigma_A, sigma_B, S_ut, S_uc):
    """Modified Mohr, taking the greater stress as the tension even when it is negative."""
    tension, compression = max(sigma_A, sigma_B), -min(sigma_A, sigma_B)
    if compression <= tension:
        return S_ut / tension
    return _sloping_line(tension, compression, S_ut, S_uc)


def barrel(p=650, r=4.0, t=0.3, W=120, S_ut=29, S_uc=105):
    hoop, squeeze = p / 1e3 * r / t, W / (2 * pi * r * t)  # the compression is the larger
    return {
        "sigma_hoop": {"axial-formula": p / 1e3 * r / (2 * t)},
        "sigma_axial": {"whole-circle": -W / (pi * r**2), "pressure-added": hoop / 2 - squeeze},
        "n_coulomb": {
            "shares-subtracted": 1 / (hoop / S_ut - squeeze / S_uc),
            "one-strength": S_ut / (hoop + squeeze),
        },
        "n_modified": {"other-branch": S_ut / hoop},
        "modified_mohr_factor": {
            "coulomb-for-modified": _coulomb,
            "negative-tension": _negative_tension,
        },
    }


def barrel_lightly_squeezed(p=450, r=4.25, t=0.3, W=25, S_ut=33, S_uc=130):
    hoop, squeeze = p / 1e3 * r / t, W / (2 * pi * r * t)
    return {"n_modified": {"other-branch": _sloping_line(hoop, squeeze, S_ut, S_uc)}}


def drive(P=5.5, speed=510, D_B=400, k=0.3, r_C=100, L_AB=100, L_BC=300, L_CD=200, S_y=440, n=2):
    T = P * 1e6 / (2 * pi * speed / 60)
    tight = T / (D_B / 2) / (1 - k)
    F_B, F_C = tight + k * tight, T / r_C
    R_A = (F_B * (L_BC + L_CD) + F_C * L_CD) / (L_AB + L_BC + L_CD)
    lesser, M = sorted([R_A * L_AB, (F_B + F_C - R_A) * L_CD])
    at_yield = cbrt(32 * sqrt(M**2 + 0.75 * T**2) / (pi * S_y))
    return {
        "T_drive": {
            "rpm-as-rad-per-s": P * 1e3 / speed,
            "hertz-as-rad-per-s": P * 1e3 / (speed / 60),
        },
        "F_B": {
            "tensions-subtracted": tight - k * tight,
            "tight-run-alone": tight,
            "diameter-as-radius": T / D_B * (1 + k) / (1 - k),
        },
        "M_max": {"other-wheel": lesser / 1e3},
        "M_eq": {
            "tresca-for-von-mises": hypot(M, T) / 1e3,
            "weight-squared": hypot(M, 0.75 * T) / 1e3,
        },
        "d_shaft": {"no-safety-factor": at_yield, "factor-on-diameter": n * at_yield},
    }


def drive_worse_at_B(
    P=7.5, speed=330, D_B=300, k=0.4, r_C=120, L_AB=200, L_BC=300, L_CD=100, S_y=310, n=2.5
):
    T = P * 1e6 / (2 * pi * speed / 60)
    F_B, F_C = T / (D_B / 2) * (1 + k) / (1 - k), T / r_C
    R_D = (F_B * L_AB + F_C * (L_AB + L_BC)) / (L_AB + L_BC + L_CD)
    return {"M_max": {"other-wheel": R_D * L_CD / 1e3}}


def axle(d=60, d_i=44, M=1700, S_y=440, n=1.8):
    I, c, allowed = pi * (d**4 - d_i**4) / 64, d / 2, S_y / n
    sigma = M * 1e3 * c / I

    def torque(tau):
        return tau * 2 * I / c / 1e3

    return {
        "sigma_bend": {
            "J-for-I": M * 1e3 * c / (2 * I),
            "bore-ignored": 32 * M * 1e3 / (pi * d**3),
        },
        "T_tresca": {
            "bending-ignored": torque(allowed / 2),
            "stresses-subtracted": torque((allowed - sigma) / 2),
            "criteria-reversed": torque(sqrt((allowed**2 - sigma**2) / 3)),
        },
        # Von Mises allows 2/√3 times Tresca's torque. This student turns that ratio over.
        "T_mises": {"criteria-reversed": torque(sqrt(allowed**2 - sigma**2) / 2) * sqrt(3) / 2},
    }
