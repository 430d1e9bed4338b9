"""The torsion homework, worked in N, mm and MPa, or in lbf, inches and psi."""

from math import ceil, degrees, pi, radians

from tests.fairness.support import Mistake

MISTAKES = [
    Mistake("hollow", "forgot_T_A", "Took the torque in BC as T_B alone."),
    Mistake("hollow", "all_torques", "Took the torque in BC as the whole torque at C."),
    Mistake("hollow", "opposed", "Subtracted T_A from T_B, as if they turned opposite ways."),
    Mistake("hollow", "I_for_J", "Divided by 64 in the tube's J."),
    Mistake("hollow", "no_bore", "Left the bore out of J."),
    Mistake("hollow", "difference_first", "Wrote (d_o - d_i)^4 in J."),
    Mistake("hollow", "diameter_for_c", "Put the diameters for the radii in Tc/J."),
    Mistake("hollow", "kNm_as_Nm", "Read the torques as N·m."),
    Mistake("hollow", "smaller_torque", "Sized the solid spans for the lesser of their torques."),
    Mistake("hollow", "radius_given", "Solved for the solid radius and gave it as the diameter."),
    Mistake("hollow", "cubes", "Took the modulus as π(d_o³ - d_i³)/16."),
    Mistake("gears", "ratio_inverted", "Took the gear ratio as r_B/r_C throughout."),
    Mistake("gears", "larger_limit", "Chose the greater of the two shafts' limiting torques."),
    Mistake("gears", "I_for_J", "Divided by 64 in both polar moments."),
    Mistake("gears", "same_torque", "Twisted CD with T_0, not with the geared-up torque."),
    Mistake("gears", "same_angle", "Let gear B turn through the same angle as gear C."),
    Mistake("gears", "forgot_AB", "Left out the twist of AB itself."),
    Mistake("gears", "lengths_swapped", "Swapped the two shafts' lengths."),
    Mistake("gears", "radians", "Left the angle in radians."),
    Mistake("pump", "rpm_as_omega", "Divided the power by the speed in rpm."),
    Mistake("pump", "no_two_pi", "Divided the power by revolutions per second."),
    Mistake("pump", "torque_in_feet", "Took the torque in lbf·ft for lbf·in."),
    Mistake("pump", "length_in_feet", "Left the length in feet."),
    Mistake("pump", "twist_in_degrees", "Put the allowable twist into the formula in degrees."),
    Mistake("pump", "G_in_ksi", "Left G in ksi beside a torque in lbf·in."),
    Mistake("pump", "bending_formula", "Sized for stress with 32T in place of 16T."),
    Mistake("pump", "smaller_governs", "Let the smaller diameter govern."),
    Mistake("pump", "rounded_down", "Rounded down to a stock size."),
    Mistake("walls", "same_G", "Used the steel's G for the bronze too."),
    Mistake("walls", "lengths_swapped", "Swapped the two lengths."),
    Mistake("walls", "cubes", "Raised the diameters to the third power in J."),
    Mistake("walls", "I_for_J", "Divided by 64 in both polar moments."),
    Mistake("walls", "by_flexibility", "Gave each wall a share in proportion to L/JG."),
    Mistake("walls", "lever_rule", "Shared the torque by the lengths alone, as on a beam."),
    Mistake("walls", "whole_torque", "Found the bronze's stress from the whole torque."),
    Mistake("walls", "twists_added", "Added the twists of both lengths for the angle at C."),
    Mistake("walls", "J_for_radii", "Put the diameters in J = πc⁴/2."),
    Mistake("tube", "beta_squared", "Wrote 1 - β² for 1 - β⁴ in the section modulus."),
    Mistake("tube", "equal_J", "Matched J, not J/c, and so took a fourth root."),
    Mistake("tube", "mass_no_bore", "Left the bore out of the tube's area."),
    Mistake("tube", "mass_inverted", "Divided the bar's mass by the tube's."),
    Mistake("tube", "function_radians", "Returned the twist in radians."),
    Mistake("tube", "function_no_bore", "Left the bore out of J in the function."),
    Mistake("tube", "function_torque_unit", "Left the torque in N·m beside mm and MPa."),
    Mistake("tube", "function_solid", "Gave a solid bar I for J in the function."),
]


def hollow(g, mistake=""):
    scale = 1e3 if mistake == "kNm_as_Nm" else 1e6
    T_A, T_B, T_D = g.T_A * scale, g.T_B * scale, g.T_D * scale
    T_BC = T_A + T_B
    if mistake == "forgot_T_A":
        T_BC = T_B
    if mistake == "all_torques":
        T_BC = T_A + T_B + T_D
    if mistake == "opposed":
        T_BC = abs(T_B - T_A)
    fourth = g.d_o**4 - g.d_i**4
    if mistake == "no_bore":
        fourth = g.d_o**4
    if mistake == "cubes":
        fourth = g.d_o * (g.d_o**3 - g.d_i**3)
    if mistake == "difference_first":
        fourth = (g.d_o - g.d_i) ** 4
    J = pi * fourth / (64 if mistake == "I_for_J" else 32)
    c_o, c_i = (g.d_o, g.d_i) if mistake == "diameter_for_c" else (g.d_o / 2, g.d_i / 2)
    T_solid = min(T_A, T_D) if mistake == "smaller_torque" else max(T_A, T_D)
    c = (2 * T_solid / (pi * g.tau_allow)) ** (1 / 3)
    return {
        "tau_max": T_BC * c_o / J,
        "tau_min": T_BC * c_i / J,
        "d_solid": c if mistake == "radius_given" else 2 * c,
    }


def gears(g, mistake=""):
    ratio = g.r_B / g.r_C if mistake == "ratio_inverted" else g.r_C / g.r_B
    divisor = 64 if mistake == "I_for_J" else 32
    J_AB, J_CD = pi * g.d_AB**4 / divisor, pi * g.d_CD**4 / divisor
    limits = g.tau_allow * J_AB / (g.d_AB / 2), g.tau_allow * J_CD / (g.d_CD / 2) / ratio
    T_0 = max(limits) if mistake == "larger_limit" else min(limits)
    T_CD = T_0 if mistake == "same_torque" else ratio * T_0
    L_AB, L_CD = (g.L_CD, g.L_AB) if mistake == "lengths_swapped" else (g.L_AB, g.L_CD)
    G = g.G * 1e3
    phi_C = T_CD * L_CD / (J_CD * G)
    phi_B = phi_C if mistake == "same_angle" else ratio * phi_C
    phi_A = phi_B if mistake == "forgot_AB" else phi_B + T_0 * L_AB / (J_AB * G)
    return {"T_0": T_0 / 1e3, "phi_A": phi_A if mistake == "radians" else degrees(phi_A)}


def pump(g, mistake=""):
    omega = 2 * pi * g.speed / 60
    if mistake == "rpm_as_omega":
        omega = g.speed
    if mistake == "no_two_pi":
        omega = g.speed / 60
    T = g.P * 550 / omega * (1 if mistake == "torque_in_feet" else 12)
    factor = 32 if mistake == "bending_formula" else 16
    d_stress = (factor * T / (pi * g.tau_allow * 1e3)) ** (1 / 3)
    L = g.L if mistake == "length_in_feet" else g.L * 12
    phi = g.phi_allow if mistake == "twist_in_degrees" else radians(g.phi_allow)
    G = g.G if mistake == "G_in_ksi" else g.G * 1e3
    d_twist = (32 * T * L / (pi * G * phi)) ** (1 / 4)
    d = (min if mistake == "smaller_governs" else max)(d_stress, d_twist)
    eighths = int(d * 8) if mistake == "rounded_down" else ceil(d * 8)
    return {
        "T_pump": T,
        "d_stress": d_stress,
        "d_twist": d_twist,
        "governs": "stress" if d == d_stress else "twist",
        "d_stock": eighths / 8,
    }


def walls(g, mistake=""):
    T = g.T * 1e3
    G_AC = g.G_AC * 1e3
    G_CB = G_AC if mistake == "same_G" else g.G_CB * 1e3
    L_AC, L_CB = (g.L_CB, g.L_AC) if mistake == "lengths_swapped" else (g.L_AC, g.L_CB)
    power = 3 if mistake == "cubes" else 4
    divisor = {"I_for_J": 64, "J_for_radii": 2}.get(mistake, 32)
    J_AC, J_CB = pi * g.d_AC**power / divisor, pi * g.d_CB**power / divisor
    f_AC, f_CB = L_AC / (J_AC * G_AC), L_CB / (J_CB * G_CB)
    T_A = T * f_CB / (f_AC + f_CB)
    if mistake == "by_flexibility":
        T_A = T * f_AC / (f_AC + f_CB)
    if mistake == "lever_rule":
        T_A = T * L_CB / (L_AC + L_CB)
    T_B = T - T_A
    tau = (T if mistake == "whole_torque" else T_B) * (g.d_CB / 2) / J_CB
    phi = T_A * f_AC + (T_B * f_CB if mistake == "twists_added" else 0)
    return {"T_wall_A": T_A / 1e3, "T_wall_B": T_B / 1e3, "tau_bronze": tau, "phi_C": degrees(phi)}


def tube(g, mistake=""):
    left = 1 - g.bore_ratio ** (2 if mistake == "beta_squared" else 4)
    d_tube = g.d_bar / left ** (1 / 4 if mistake == "equal_J" else 1 / 3)
    bore = 0 if mistake == "mass_no_bore" else g.bore_ratio * d_tube
    mass_ratio = (d_tube**2 - bore**2) / g.d_bar**2
    if mistake == "mass_inverted":
        mass_ratio = 1 / mass_ratio

    def tube_twist(T, L, d_o, d_i, G):
        J = pi * (d_o**4 - (0 if mistake == "function_no_bore" else d_i**4)) / 32
        if mistake == "function_solid" and not d_i:
            J = pi * d_o**4 / 64
        torque = T if mistake == "function_torque_unit" else T * 1e3
        phi = torque * L / (J * G * 1e3)
        return phi if mistake == "function_radians" else degrees(phi)

    return {"d_tube": d_tube, "mass_ratio": mass_ratio, "tube_twist": tube_twist}
