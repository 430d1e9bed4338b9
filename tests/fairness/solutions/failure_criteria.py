"""The failure-criteria homework, worked in N, mm and MPa, or in kip, inches and ksi."""

from math import hypot, pi, sqrt

from tests.fairness.support import Mistake

MISTAKES = [
    Mistake("plate", "radius_not_halved", "Did not halve σx - σy in the circle's radius."),
    Mistake("plate", "radius_no_shear", "Left τxy out, so took σx and σy as principal."),
    Mistake("plate", "radius_added", "Added the radius's two legs without squaring them."),
    Mistake("plate", "no_clamp", "Took the third principal stress as zero."),
    Mistake("plate", "clamp_pulls", "Took the clamp's pressure as a tension."),
    Mistake("plate", "in_plane_shear", "Gave the largest shear in the plane as the largest."),
    Mistake("plate", "tresca_no_half", "Divided S_y, not half of it, by the largest shear."),
    Mistake("plate", "mises_no_half", "Left the half out of the von Mises root."),
    Mistake("plate", "mises_plane", "Used the plane-stress form of von Mises."),
    Mistake("stem", "tension", "Took the axial stress as positive."),
    Mistake("stem", "area_from_diameter", "Took the area as πd²."),
    Mistake("stem", "I_for_J", "Divided the torque by I, not J."),
    Mistake("stem", "torque_unit", "Left the torque in N·m beside mm."),
    Mistake("stem", "radius_not_halved", "Did not halve σ in the circle's radius."),
    Mistake("stem", "ductility_reversed", "Read the elongation the wrong way round."),
    Mistake("stem", "cautious", "Chose the more cautious criterion, Tresca or Coulomb-Mohr."),
    Mistake("stem", "wrong_strength", "Took S_ut for yield, or S_y for fracture in tension."),
    Mistake("barrel", "hoop_halved", "Used pr/2t for the hoop stress."),
    Mistake("barrel", "psi_as_ksi", "Left the hoop stress in psi."),
    Mistake("barrel", "half_area", "Took the wall's area as πrt."),
    Mistake("barrel", "pressure_again", "Added pr/2t to the net axial stress."),
    Mistake("barrel", "strengths_swapped", "Swapped S_ut and S_uc."),
    Mistake("barrel", "coulomb_sign", "Added the negative stress over S_uc in Coulomb-Mohr."),
    Mistake("barrel", "function_unsorted", "Took the function's first stress as the greater."),
    Mistake("barrel", "function_one_branch", "Used the sloping line even where tension governs."),
    Mistake("barrel", "function_inverted", "Returned 1/n from the function."),
    Mistake("barrel", "function_coulomb", "Used Coulomb-Mohr in the steep branch."),
    Mistake("drive", "rpm_as_omega", "Divided the power by the speed in rpm."),
    Mistake("drive", "pulley_diameter", "Used the pulley's diameter as the lever arm."),
    Mistake("drive", "net_pull", "Loaded the shaft with the difference of the tensions."),
    Mistake("drive", "tight_only", "Loaded the shaft with the tight tension alone."),
    Mistake("drive", "gear_halved", "Halved the gear's radius, as if it were a diameter."),
    Mistake("drive", "arms_swapped", "Took each load's arm from the wrong bearing for R_A."),
    Mistake("drive", "loads_apart", "Found the moment under each load from that load alone."),
    Mistake("drive", "lesser_moment", "Checked the gear or pulley with the lesser moment."),
    Mistake("drive", "tresca", "Left the 3/4 out of the equivalent moment."),
    Mistake("drive", "no_factor", "Left the safety factor out of the diameter."),
    Mistake("drive", "sixteen", "Sized the shaft with 16 in place of 32."),
    Mistake("drive", "weight_three", "Put 3T² for ¾T² in the equivalent moment."),
    Mistake("axle", "no_bore", "Treated the tube as solid."),
    Mistake("axle", "J_for_I", "Divided the bending moment by J."),
    Mistake("axle", "I_for_J", "Turned the shear stresses into torques with I."),
    Mistake("axle", "no_factor", "Let the equivalent stress reach S_y."),
    Mistake("axle", "criteria_swapped", "Put the 3 in Tresca and the 4 in von Mises."),
    Mistake("axle", "linear_margin", "Subtracted the stresses, not their squares."),
]


def plate(g, mistake=""):
    centre = (g.sigma_x + g.sigma_y) / 2
    leg = (g.sigma_x - g.sigma_y) / (1 if mistake == "radius_not_halved" else 2)
    R = hypot(leg, 0 if mistake == "radius_no_shear" else g.tau_xy)
    if mistake == "radius_added":
        R = abs(leg) + abs(g.tau_xy)
    A, B = centre + R, centre - R
    Z = {"no_clamp": 0, "clamp_pulls": g.p}.get(mistake, -g.p)
    tau_max = R if mistake == "in_plane_shear" else (max(A, B, Z) - min(A, B, Z)) / 2
    squares = (A - B) ** 2 + (B - Z) ** 2 + (Z - A) ** 2
    mises = sqrt(squares if mistake == "mises_no_half" else squares / 2)
    if mistake == "mises_plane":
        mises = sqrt(A**2 - A * B + B**2)
    return {
        "sigma_A": A,
        "sigma_B": B,
        "tau_max": tau_max,
        "n_tresca": (g.S_y if mistake == "tresca_no_half" else g.S_y / 2) / tau_max,
        "sigma_mises": mises,
        "n_mises": g.S_y / mises,
    }


def stem(g, mistake=""):
    area = pi * g.d**2 / (1 if mistake == "area_from_diameter" else 4)
    sigma = (1 if mistake == "tension" else -1) * g.W * 1e3 / area
    J = pi * g.d**4 / (64 if mistake == "I_for_J" else 32)
    tau = g.T * (1 if mistake == "torque_unit" else 1e3) * (g.d / 2) / J
    R = hypot(sigma if mistake == "radius_not_halved" else sigma / 2, tau)
    s_1, s_3 = sigma / 2 + R, sigma / 2 - R
    ductile = g.elongation < 5 if mistake == "ductility_reversed" else g.elongation >= 5
    S_y, S_ut = (g.S_ut, g.S_y) if mistake == "wrong_strength" else (g.S_y, g.S_ut)
    if ductile and mistake == "cautious":
        criterion, n = "Tresca", S_y / (s_1 - s_3)
    elif ductile:
        criterion, n = "von Mises", S_y / sqrt(s_1**2 - s_1 * s_3 + s_3**2)
    elif mistake == "cautious":
        criterion, n = "Coulomb-Mohr", 1 / (s_1 / S_ut - s_3 / g.S_uc)
    else:
        criterion, n = "modified Mohr", 1 / (s_1 / S_ut + max(-s_3 - s_1, 0) / g.S_uc)
    return {
        "sigma_stem": sigma,
        "tau_stem": tau,
        "sigma_1": s_1,
        "sigma_3": s_3,
        "criterion": criterion,
        "n_stem": n,
    }


def barrel(g, mistake=""):
    p = g.p if mistake == "psi_as_ksi" else g.p / 1e3
    hoop = p * g.r / (2 * g.t if mistake == "hoop_halved" else g.t)
    axial = -g.W / ((1 if mistake == "half_area" else 2) * pi * g.r * g.t)
    if mistake == "pressure_again":
        axial += p * g.r / (2 * g.t)
    S_t, S_c = (g.S_uc, g.S_ut) if mistake == "strengths_swapped" else (g.S_ut, g.S_uc)
    squeeze = axial if mistake == "coulomb_sign" else max(-axial, 0)

    def modified_mohr_factor(sigma_A, sigma_B, S_ut, S_uc):
        if mistake != "function_unsorted":
            sigma_A, sigma_B = max(sigma_A, sigma_B), min(sigma_A, sigma_B)
        if sigma_A <= 0:
            used = -sigma_B / S_uc
        elif sigma_B >= 0 or (-sigma_B <= sigma_A and mistake != "function_one_branch"):
            used = sigma_A / S_ut
        elif mistake == "function_coulomb":
            used = sigma_A / S_ut - sigma_B / S_uc
        else:
            used = (S_uc - S_ut) * sigma_A / (S_uc * S_ut) - sigma_B / S_uc
        return used if mistake == "function_inverted" else 1 / used

    return {
        "sigma_hoop": hoop,
        "sigma_axial": axial,
        "n_coulomb": 1 / (hoop / S_t + squeeze / S_c),
        "n_modified": 1 / (hoop / S_t + max(-axial - hoop, 0) / S_c),
        "modified_mohr_factor": modified_mohr_factor,
    }


def drive(g, mistake=""):
    omega = g.speed if mistake == "rpm_as_omega" else 2 * pi * g.speed / 60
    T = g.P * 1e6 / omega
    tight = T / (g.D_B if mistake == "pulley_diameter" else g.D_B / 2) / (1 - g.k)
    slack = g.k * tight
    F_B = {"net_pull": tight - slack, "tight_only": tight}.get(mistake, tight + slack)
    F_C = T / (g.r_C / 2 if mistake == "gear_halved" else g.r_C)
    span = g.L_AB + g.L_BC + g.L_CD
    R_A = (F_B * (g.L_BC + g.L_CD) + F_C * g.L_CD) / span
    if mistake == "arms_swapped":
        R_A = (F_B * g.L_AB + F_C * (g.L_AB + g.L_BC)) / span
    R_D = F_B + F_C - R_A
    moments = R_A * g.L_AB, R_D * g.L_CD
    if mistake == "loads_apart":
        moments = F_B * g.L_AB * (span - g.L_AB) / span, F_C * g.L_CD * (span - g.L_CD) / span
    M = min(moments) if mistake == "lesser_moment" else max(moments)
    M_eq = sqrt(M**2 + {"tresca": 1, "weight_three": 3}.get(mistake, 0.75) * T**2)
    allowed = g.S_y if mistake == "no_factor" else g.S_y / g.n
    d = ((16 if mistake == "sixteen" else 32) * M_eq / (pi * allowed)) ** (1 / 3)
    return {
        "T_drive": T / 1e3,
        "F_B": F_B,
        "F_C": F_C,
        "M_max": M / 1e3,
        "M_eq": M_eq / 1e3,
        "d_shaft": d,
    }


def axle(g, mistake=""):
    I = pi * (g.d**4 - (0 if mistake == "no_bore" else g.d_i**4)) / 64
    c = g.d / 2
    sigma = g.M * 1e3 * c / (2 * I if mistake == "J_for_I" else I)
    allowed = g.S_y if mistake == "no_factor" else g.S_y / g.n
    spare = allowed - sigma if mistake == "linear_margin" else sqrt(allowed**2 - sigma**2)
    tresca, mises = (3, 4) if mistake == "criteria_swapped" else (4, 3)
    J = I if mistake == "I_for_J" else 2 * I
    return {
        "sigma_bend": sigma,
        "T_tresca": spare / sqrt(tresca) * J / c / 1e3,
        "T_mises": spare / sqrt(mises) * J / c / 1e3,
    }
