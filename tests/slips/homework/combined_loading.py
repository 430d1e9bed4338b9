"""Slips in the combined-loading homework, worked in N, mm and MPa, or in kip, inches and ksi."""

from math import atan, cos, degrees, hypot, pi, radians, sqrt, tan


def jib(W=38, L=1.4, a=0.9, theta=28, b=50, h=110):
    lift = W * a / L
    axial = -lift / tan(radians(theta)) * 1e3 / (b * h)
    M = lift * (L - a) * 1e6
    bending = 6 * M / (b * h**2)
    return {
        "F_tie": {"cosine-for-sine": lift / cos(radians(theta)), "vertical-component": lift},
        "M_jib": {"cantilever-moment": W * a, "load-at-midspan": W / 2 * L / 2},
        "sigma_top": {
            "axial-omitted": -bending,
            "fibres-swapped": axial + bending,
            "sides-swapped": axial - 6 * M / (h * b**2),
        },
        "sigma_bottom": {"axial-omitted": bending},
    }


def _normal_stress(of_M_y=1, of_M_z=-1, swapped=False):
    def normal_stress(N, M_y, M_z, b, h, y, z):
        I_y, I_z = h * b**3 / 12, b * h**3 / 12
        if swapped:
            I_y, I_z = I_z, I_y
        return 1e3 * (N / (b * h) + of_M_y * M_y * z / I_y + of_M_z * M_z * y / I_z)

    return normal_stress


def post(P=75, e=-25, F=5, L=250, b=45, h=100):
    M_e, M_F, direct = P * 1e3 * abs(e), F * 1e3 * L, P * 1e3 / (b * h)
    Z_z, Z_y = b * h**2 / 6, h * b**2 / 6
    bending = M_e / Z_z + M_F / Z_y
    return {
        "sigma_e": {"sides-swapped": M_e / Z_y},
        "sigma_F": {"sides-swapped": M_F / Z_z},
        # The post leans towards -y and +z, so D (+y, -z) is stretched.
        "corner": {"compressed-corner": "B", "offset-reversed": "C", "side-force-reversed": "A"},
        "sigma_tension": {
            "axial-omitted": bending,
            "axial-as-tension": bending + direct,
            "resultant-on-a-rectangle": hypot(M_e / Z_z, M_F / Z_y) - direct,
        },
        "sigma_compression": {"axial-omitted": bending},
        "normal_stress": {
            "sign-of-M-z": _normal_stress(of_M_z=1),
            "sign-of-M-y": _normal_stress(of_M_y=-1),
            "sides-swapped": _normal_stress(swapped=True),
        },
    }


def post_reversed(P=90, e=30, F=-3, L=450, b=50, h=90):
    # The post leans towards +y and -z, so B (-y, +z) is stretched.
    return {
        "corner": {"compressed-corner": "D", "offset-reversed": "A", "side-force-reversed": "C"}
    }


def pinion(F_t=12.0, F_r=4.8, F_a=4.0, r=50, L=65, d=40):
    A, Z = pi * d**2 / 4e3, pi * d**3 / 32e3  # scaled, so that kN give MPa
    M_z = F_r * L + F_a * r
    twist, shear = F_t * r / (2 * Z), 4 * F_t / (3 * A)
    return {
        "M_z_pinion": {"axial-moment-omitted": F_r * L, "moments-opposed": F_r * L - F_a * r},
        "sigma_H": {"axial-omitted": M_z / Z, "resultant-at-H": F_a / A + hypot(M_z, F_t * L) / Z},
        "tau_H": {
            "transverse-shear-omitted": twist,
            "shears-opposed": twist - shear,
            "mean-shear": twist + F_t / A,
        },
        "tau_K": {"same-as-H": twist + shear},
        "sigma_eq_H": {
            "tresca-for-von-mises": sqrt((F_a / A + M_z / Z) ** 2 + 4 * (twist + shear) ** 2)
        },
    }


def shaft(T_B=440, T_C=340, r_B=110, r_C=80, L_AB=160, L_BC=150, L_CD=180, d_B=44, d_C=36, S_y=440):
    F_B, F_C, span, motor = T_B / r_B, T_C / r_C, L_AB + L_BC + L_CD, T_B + T_C
    own_B, other_B = F_B * (L_BC + L_CD) / span * L_AB, F_C * L_CD / span * L_AB
    own_C, other_C = F_C * (L_AB + L_BC) / span * L_CD, F_B * L_AB / span * L_CD
    M_B, M_C = hypot(own_B, other_B), hypot(own_C, other_C)
    return {
        "F_B": {"whole-torque": motor * 1e3 / r_B},
        "M_B": {"one-plane": own_B, "moments-added": own_B + other_B},
        "M_C": {"one-plane": own_C, "moments-added": own_C + other_C},
        "M_eq_B": {
            "gear-torque": hypot(M_B, T_B),
            "lighter-side": hypot(M_B, T_C),
            "von-mises-for-tresca": sqrt(M_B**2 + 0.75 * motor**2),
        },
        "M_eq_C": {"torque-throughout": hypot(M_C, motor)},
        "critical": {"diameters-ignored": "B"},  # 925 N·m on 44 mm, against 637 N·m on 36 mm
        "n_shaft": {
            "shear-against-tensile-strength": S_y / (16 * hypot(M_C, T_C) * 1e3 / (pi * d_C**3))
        },
    }


def girder(P=55, L=6.0, h=13, b=8.0, t_f=0.625, t_w=0.25, I_z=417):
    V, M, y = P / 2, P * 12 * L / 4, h / 2 - t_f
    Q = b * t_f * (h - t_f) / 2
    sigma, tau = M * y / I_z, V * Q / (I_z * t_w)
    on_circle = degrees(atan(2 * tau / sigma))
    return {
        "V_girder": {"whole-load": P},
        "sigma_a": {
            "doubled-stress": M * h / I_z,
            "spread-load": P * 12 * L / 8 * (h / 2) / I_z,
            "feet-for-inches": P * L / 4 * (h / 2) / I_z,
        },
        "sigma_b": {"middle-of-flange": M * (h / 2 - t_f / 2) / I_z},
        "tau_b": {
            "arm-to-junction": V * b * t_f * y / (I_z * t_w),
            "flange-width": V * Q / (I_z * b),
            "neutral-axis": V * (Q + t_w * y**2 / 2) / (I_z * t_w),
        },
        "sigma_1": {"stresses-added": sigma + tau, "radius-alone": hypot(sigma / 2, tau)},
        "theta_p": {"double-angle": on_circle, "other-direction": 90 - on_circle / 2},
    }
