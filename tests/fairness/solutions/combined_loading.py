"""The combined-loading homework, worked in N, mm and MPa, or in kip, inches and ksi."""

from math import atan, cos, degrees, hypot, pi, radians, sin, sqrt

from tests.fairness.support import Mistake

MISTAKES = [
    Mistake("jib", "degrees_as_radians", "Gave sin and cos the angle in degrees."),
    Mistake("jib", "sin_cos_swapped", "Swapped the tie's two components."),
    Mistake("jib", "tie_takes_all", "Let the tie carry the whole load, and the pin none."),
    Mistake("jib", "jib_in_tension", "Took the axial force as a tension."),
    Mistake("jib", "cantilever", "Took the moment as Wa."),
    Mistake("jib", "sides_swapped", "Swapped b and h in the section modulus."),
    Mistake("jib", "c_is_h", "Put the whole depth for c in Mc/I."),
    Mistake("jib", "no_axial", "Left N/A out of both stresses."),
    Mistake("jib", "hogging", "Put the bending tension on top."),
    Mistake("jib", "arm_from_B", "Took moments with L - a for a."),
    Mistake("post", "axes_swapped", "Gave each moment the other axis's section modulus."),
    Mistake("post", "twelve", "Divided by 12, not 6, in both section moduli."),
    Mistake("post", "half_height", "Took half the height as the arm of F."),
    Mistake("post", "tension_under_load", "Put the tension on the side where P acts."),
    Mistake("post", "no_axial", "Left P/A out of both extreme stresses."),
    Mistake("post", "axial_pulls", "Took P/A as a tension."),
    Mistake("post", "resultant", "Combined the bending stresses as on a round bar."),
    Mistake("post", "function_sign", "Let a positive M_z stretch the +y side."),
    Mistake("post", "function_inertias", "Swapped I_y and I_z in the function."),
    Mistake("post", "function_kN", "Left N in kN in the function."),
    Mistake("pinion", "shaft_radius", "Took the shaft's radius as the arm of the torque."),
    Mistake("pinion", "no_axial_moment", "Left the moment of F_a out of M_z."),
    Mistake("pinion", "moments_opposed", "Subtracted the moment of F_a from that of F_r."),
    Mistake("pinion", "no_axial", "Left F_a/A out of the normal stress."),
    Mistake("pinion", "J_for_I", "Divided the bending moment by J."),
    Mistake("pinion", "average_shear", "Took the transverse shear stress as V/A."),
    Mistake("pinion", "rectangle_shear", "Used the rectangle's 3V/2A."),
    Mistake("pinion", "radial_shear", "Found the transverse shear at H and K from F_r."),
    Mistake("pinion", "shears_swapped", "Added the shears at K and subtracted them at H."),
    Mistake("pinion", "tresca", "Put 4 for 3 in the von Mises stress."),
    Mistake("shaft", "gear_diameters", "Divided the torques by the gears' diameters."),
    Mistake("shaft", "whole_torque_on_B", "Found F_B from the motor's whole torque."),
    Mistake("shaft", "one_plane", "Added the two planes' moments as numbers."),
    Mistake("shaft", "own_force_only", "Found each gear's moment from its own force alone."),
    Mistake("shaft", "own_torque", "Took the torque at B as T_B alone."),
    Mistake("shaft", "torque_throughout", "Carried the motor's whole torque on to C."),
    Mistake("shaft", "mises", "Used the 3/4 of von Mises."),
    Mistake("shaft", "diameters_swapped", "Swapped the two diameters."),
    Mistake("shaft", "sixteen", "Found the stresses with 16 in place of 32."),
    Mistake("shaft", "half_each", "Gave each bearing half of each force."),
    Mistake("shaft", "reactions_swapped", "Swapped the reactions at A and D."),
    Mistake("girder", "whole_load", "Took the shear force as P, and the moment from it."),
    Mistake("girder", "span_in_feet", "Left the span in feet."),
    Mistake("girder", "spread_load", "Used PL/8 for the moment."),
    Mistake("girder", "Q_arm", "Put the flange's centroid at the bottom face in Q."),
    Mistake("girder", "Q_at_axis", "Took Q at the neutral axis."),
    Mistake("girder", "flange_width", "Divided VQ/I by the flange's width."),
    Mistake("girder", "outer_stress", "Combined the stress at a with the shear at b."),
    Mistake("girder", "double_angle", "Did not halve the angle on Mohr's circle."),
    Mistake("girder", "radians", "Left the angle in radians."),
]


def jib(g, mistake=""):
    theta = g.theta if mistake == "degrees_as_radians" else radians(g.theta)
    up, along = sin(theta), cos(theta)
    if mistake == "sin_cos_swapped":
        up, along = along, up
    lift = g.W if mistake == "tie_takes_all" else g.W * g.a / g.L
    F_tie = (g.W * (g.L - g.a) / g.L if mistake == "arm_from_B" else lift) / up
    N = F_tie * along * (1 if mistake == "jib_in_tension" else -1)
    M = g.W * g.a if mistake == "cantilever" else lift * (g.L - g.a)
    b, h = (g.h, g.b) if mistake == "sides_swapped" else (g.b, g.h)
    bending = M * 1e6 * (h if mistake == "c_is_h" else h / 2) / (b * h**3 / 12)
    if mistake == "hogging":
        bending = -bending
    axial = 0 if mistake == "no_axial" else N * 1e3 / (b * h)
    return {
        "F_tie": F_tie,
        "N_jib": N,
        "M_jib": M,
        "sigma_top": axial - bending,
        "sigma_bottom": axial + bending,
    }


def post(g, mistake=""):
    divisor = 12 if mistake == "twelve" else 6
    Z_z, Z_y = g.b * g.h**2 / divisor, g.h * g.b**2 / divisor
    if mistake == "axes_swapped":
        Z_z, Z_y = Z_y, Z_z
    sigma_e = g.P * 1e3 * abs(g.e) / Z_z
    sigma_F = abs(g.F) * 1e3 * (g.L / 2 if mistake == "half_height" else g.L) / Z_y
    plus_y = g.e > 0 if mistake == "tension_under_load" else g.e < 0
    plus_z = g.F < 0
    corner = ("A" if plus_z else "D") if plus_y else ("B" if plus_z else "C")
    axial = {"no_axial": 0, "axial_pulls": 1}.get(mistake, -1) * g.P * 1e3 / (g.b * g.h)
    bending = hypot(sigma_e, sigma_F) if mistake == "resultant" else sigma_e + sigma_F

    def normal_stress(N, M_y, M_z, b, h, y, z):
        I_z, I_y = b * h**3 / 12, h * b**3 / 12
        if mistake == "function_inertias":
            I_z, I_y = I_y, I_z
        force = N if mistake == "function_kN" else N * 1e3
        sign = 1 if mistake == "function_sign" else -1
        return force / (b * h) + sign * M_z * 1e3 * y / I_z + M_y * 1e3 * z / I_y

    return {
        "sigma_e": sigma_e,
        "sigma_F": sigma_F,
        "corner": corner,
        "sigma_tension": axial + bending,
        "sigma_compression": abs(axial - bending),
        "normal_stress": normal_stress,
    }


def pinion(g, mistake=""):
    F_t, F_r, F_a = g.F_t * 1e3, g.F_r * 1e3, g.F_a * 1e3
    c, A, I = g.d / 2, pi * g.d**2 / 4, pi * g.d**4 / 64
    T = F_t * (c if mistake == "shaft_radius" else g.r)
    M = F_r * g.L + {"no_axial_moment": 0, "moments_opposed": -1}.get(mistake, 1) * F_a * g.r
    axial = 0 if mistake == "no_axial" else F_a / A
    sigma = axial + M * c / (2 * I if mistake == "J_for_I" else I)
    twist = T * c / (2 * I)
    peak = {"average_shear": 1, "rectangle_shear": 3 / 2}.get(mistake, 4 / 3)
    shear = peak * (F_r if mistake == "radial_shear" else F_t) / A
    tau_H, tau_K = twist + shear, abs(twist - shear)
    if mistake == "shears_swapped":
        tau_H, tau_K = tau_K, tau_H
    return {
        "T_pinion": T / 1e3,
        "M_z_pinion": abs(M) / 1e3,
        "sigma_H": sigma,
        "tau_H": tau_H,
        "tau_K": tau_K,
        "sigma_eq_H": sqrt(sigma**2 + (4 if mistake == "tresca" else 3) * tau_H**2),
    }


def shaft(g, mistake=""):
    motor = g.T_B + g.T_C
    arm = 2e-3 if mistake == "gear_diameters" else 1e-3
    F_B = (motor if mistake == "whole_torque_on_B" else g.T_B) / (g.r_B * arm)
    F_C = g.T_C / (g.r_C * arm)
    AB, BC, CD = g.L_AB / 1e3, g.L_BC / 1e3, g.L_CD / 1e3
    span = AB + BC + CD
    A_vertical, D_vertical = F_B * (BC + CD) / span, F_B * AB / span
    A_level, D_level = F_C * CD / span, F_C * (AB + BC) / span
    if mistake == "half_each":
        A_vertical, D_vertical, A_level, D_level = F_B / 2, F_B / 2, F_C / 2, F_C / 2
    if mistake == "reactions_swapped":
        A_vertical, D_vertical, A_level, D_level = D_vertical, A_vertical, D_level, A_level
    M_B, M_C = hypot(A_vertical, A_level) * AB, hypot(D_vertical, D_level) * CD
    if mistake == "one_plane":
        M_B, M_C = (A_vertical + A_level) * AB, (D_vertical + D_level) * CD
    if mistake == "own_force_only":
        M_B, M_C = A_vertical * AB, D_level * CD
    T_B = g.T_B if mistake == "own_torque" else motor
    T_C = motor if mistake == "torque_throughout" else g.T_C
    weight = 0.75 if mistake == "mises" else 1
    M_eq_B, M_eq_C = sqrt(M_B**2 + weight * T_B**2), sqrt(M_C**2 + weight * T_C**2)
    d_B, d_C = (g.d_C, g.d_B) if mistake == "diameters_swapped" else (g.d_B, g.d_C)
    factor = (16 if mistake == "sixteen" else 32) * 1e3 / pi
    at_B, at_C = factor * M_eq_B / d_B**3, factor * M_eq_C / d_C**3
    return {
        "F_B": F_B,
        "F_C": F_C,
        "M_B": M_B,
        "M_C": M_C,
        "M_eq_B": M_eq_B,
        "M_eq_C": M_eq_C,
        "critical": "B" if at_B > at_C else "C",
        "n_shaft": g.S_y / max(at_B, at_C),
    }


def girder(g, mistake=""):
    V = g.P if mistake == "whole_load" else g.P / 2
    L = g.L if mistake == "span_in_feet" else g.L * 12
    M = g.P * L / 8 if mistake == "spread_load" else V * L / 2
    y_b = g.h / 2 - g.t_f
    sigma_a, sigma_b = M * (g.h / 2) / g.I_z, M * y_b / g.I_z
    Q = g.b * g.t_f * (g.h / 2 if mistake == "Q_arm" else (g.h - g.t_f) / 2)
    if mistake == "Q_at_axis":
        Q += g.t_w * y_b**2 / 2
    tau = V * Q / (g.I_z * (g.b if mistake == "flange_width" else g.t_w))
    sigma = sigma_a if mistake == "outer_stress" else sigma_b
    sigma_1 = sigma / 2 + hypot(sigma / 2, tau)
    theta = atan(2 * tau / sigma) / (1 if mistake == "double_angle" else 2)
    return {
        "V_girder": V,
        "sigma_a": sigma_a,
        "sigma_b": sigma_b,
        "tau_b": tau,
        "sigma_1": sigma_1,
        "theta_p": theta if mistake == "radians" else degrees(theta),
        "worse_point": "a" if sigma_a > sigma_1 else "b",
    }
