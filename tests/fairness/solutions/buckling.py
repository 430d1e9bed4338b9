"""The buckling homework, worked in N, mm and MPa, or in kip, inches and ksi."""

from math import cos, pi, radians, sqrt

from tests.fairness.support import Mistake

MISTAKES = [
    Mistake("column", "theory_C", "Took the theoretical end constant."),
    Mistake("column", "K_for_C", "Read K from the table as C."),
    Mistake("column", "K_not_squared", "Took C as 1/K."),
    Mistake("column", "effective_length", "Put KL in the slenderness and used C as well."),
    Mistake("column", "solid_k", "Took k as d/4, as for a solid bar."),
    Mistake("column", "length_in_metres", "Left the length in metres beside k in mm."),
    Mistake("column", "transition_no_two", "Left the 2 out of the transition slenderness."),
    Mistake("column", "regime_reversed", "Chose Euler below the transition and Johnson above."),
    Mistake("column", "function_euler_only", "Used Euler's formula at every slenderness."),
    Mistake("column", "function_johnson_no_C", "Left C out of the function's Johnson branch."),
    Mistake("column", "function_GPa", "Left E in GPa in the function."),
    Mistake("post", "sides_swapped", "Gave each plane the other's radius of gyration."),
    Mistake("post", "ends_swapped", "Gave each plane the other's end constant."),
    Mistake("post", "theory_C", "Took the theoretical end constants."),
    Mistake("post", "link_clamps", "Took the linked plane as fixed at both ends."),
    Mistake("post", "k_about_edge", "Found k from bh³/3."),
    Mistake("post", "K_not_squared", "Took C as 1/K in both planes."),
    Mistake("post", "greater_load", "Let the greater critical load govern."),
    Mistake("post", "factor_inverted", "Divided the working load by the critical load."),
    Mistake("bar", "no_factor", "Designed for the working load."),
    Mistake("bar", "factor_divides", "Divided the working load by n."),
    Mistake("bar", "pi_not_squared", "Wrote π for π² in Euler's formula."),
    Mistake("bar", "round_I", "Solved for the side with the I of a round bar."),
    Mistake("bar", "round_k", "Took k as a/4 for the trial bar."),
    Mistake("bar", "E_in_GPa", "Left E in GPa beside N and mm."),
    Mistake("bar", "regime_reversed", "Kept Euler's size below the transition, and not above."),
    Mistake("bar", "fixed_ends", "Took C = 4 for the ball joints."),
    Mistake("bar", "round_throughout", "Sized a round bar from start to end."),
    Mistake("mast", "real_length", "Used L, not 2L, throughout."),
    Mistake("mast", "design_length", "Used the design length 2.1L."),
    Mistake("mast", "c_is_d", "Put the diameter for c."),
    Mistake("mast", "k_not_squared", "Divided ec by k."),
    Mistake("mast", "calculator_in_degrees", "Took each secant with the calculator in degrees."),
    Mistake("mast", "whole_offset", "Gave e sec θ as the movement of the head."),
    Mistake("mast", "no_direct_stress", "Left the 1 out of the secant formula."),
    Mistake("mast", "load_in_proportion", "Scaled the load by S_y/σ_c to find first yield."),
    Mistake("mast", "factor_on_stress", "Gave S_y/σ_c as the safety factor."),
    Mistake("mast", "angle_not_rooted", "Left the root out of the secant's angle."),
    Mistake("sleeve", "no_bore", "Treated the sleeve as solid."),
    Mistake("sleeve", "J_for_I", "Divided by 32 in I."),
    Mistake("sleeve", "c_is_d", "Put the diameter for c."),
    Mistake("sleeve", "no_direct_stress", "Let bending use the whole allowable stress."),
    Mistake("sleeve", "slenderness_given", "Gave the limiting L/k as the length."),
    Mistake("sleeve", "E_in_GPa", "Left E in GPa beside N and mm."),
    Mistake("sleeve", "no_bore_in_I", "Left the bore out of I, but not out of A."),
]

K_DESIGN = {"fixed-free": 2.1, "fixed-guided": 1.2, "fixed-pinned": 0.8, "fixed-fixed": 0.65}
K_THEORY = {"fixed-free": 2, "fixed-guided": 1, "fixed-pinned": 0.7, "fixed-fixed": 0.5}


def euler(slenderness, C, E):
    return C * pi**2 * E / slenderness**2


def johnson(slenderness, C, E, S_y):
    return S_y - (S_y * slenderness / (2 * pi)) ** 2 / (C * E)


def column(g, mistake=""):
    K = (K_THEORY if mistake == "theory_C" else K_DESIGN)[g.ends]
    C = {"K_for_C": K, "K_not_squared": 1 / K}.get(mistake, 1 / K**2)
    k = g.d / 4 if mistake == "solid_k" else sqrt(g.I / g.A)
    L = g.L if mistake == "length_in_metres" else g.L * 1e3
    slenderness = (K * L if mistake == "effective_length" else L) / k
    modulus = g.E * 1e3
    transition = sqrt((1 if mistake == "transition_no_two" else 2) * pi**2 * C * modulus / g.S_y)
    slender = (slenderness >= transition) != (mistake == "regime_reversed")
    unit = euler(slenderness, C, modulus) if slender else johnson(slenderness, C, modulus, g.S_y)

    def critical_unit_load(L_over_k, C, E, S_y):
        E = E if mistake == "function_GPa" else E * 1e3
        if mistake == "function_euler_only" or L_over_k >= sqrt(2 * pi**2 * C * E / S_y):
            return euler(L_over_k, C, E)
        return johnson(L_over_k, 1 if mistake == "function_johnson_no_C" else C, E, S_y)

    return {
        "C_column": C,
        "slenderness": slenderness,
        "transition": transition,
        "regime": "Euler" if slender else "Johnson",
        "P_cr": unit * g.A / 1e3,
        "critical_unit_load": critical_unit_load,
    }


def post(g, mistake=""):
    root = sqrt(3 if mistake == "k_about_edge" else 12)
    k_y, k_z = (g.b / root, g.h / root) if mistake == "sides_swapped" else (g.h / root, g.b / root)
    table = K_THEORY if mistake == "theory_C" else K_DESIGN
    K_y = table["fixed-free"]
    K_z = table["fixed-fixed" if mistake == "link_clamps" else "fixed-pinned"]
    if mistake == "ends_swapped":
        K_y, K_z = K_z, K_y

    def load(slenderness, C):
        if slenderness >= sqrt(2 * pi**2 * C * g.E / g.S_y):
            return euler(slenderness, C, g.E) * g.b * g.h
        return johnson(slenderness, C, g.E, g.S_y) * g.b * g.h

    power = 1 if mistake == "K_not_squared" else 2
    P_y, P_z = load(g.L / k_y, 1 / K_y**power), load(g.L / k_z, 1 / K_z**power)
    P_cr = max(P_y, P_z) if mistake == "greater_load" else min(P_y, P_z)
    return {
        "slenderness_y": g.L / k_y,
        "slenderness_z": g.L / k_z,
        "P_cr_y": P_y,
        "P_cr_z": P_z,
        "direction": "y" if P_cr == P_y else "z",
        "n_post": g.P / P_cr if mistake == "factor_inverted" else P_cr / g.P,
    }


def bar(g, mistake=""):
    P = g.P * 1e3 * {"no_factor": 1, "factor_divides": 1 / g.n}.get(mistake, g.n)
    E = g.E if mistake == "E_in_GPa" else g.E * 1e3
    E *= 4 if mistake == "fixed_ends" else 1
    I = P * g.L**2 / ((pi if mistake == "pi_not_squared" else pi**2) * E)
    a_euler = (I * (64 / pi if mistake in ("round_I", "round_throughout") else 12)) ** (1 / 4)
    slenderness = g.L / (a_euler / (4 if mistake in ("round_k", "round_throughout") else sqrt(12)))
    slender = (slenderness >= sqrt(2 * pi**2 * E / g.S_y)) != (mistake == "regime_reversed")
    a_johnson = sqrt(P / g.S_y + 3 * g.S_y * g.L**2 / (pi**2 * E))
    if mistake == "round_throughout":
        a_johnson = 2 * sqrt(P / (pi * g.S_y) + g.S_y * g.L**2 / (pi**2 * E))
    return {
        "P_design": P / 1e3,
        "a_euler": a_euler,
        "slenderness_trial": slenderness,
        "sized_by": "Euler" if slender else "Johnson",
        "a_bar": a_euler if slender else a_johnson,
    }


def mast(g, mistake=""):
    P = g.P * 1e3
    length = {"real_length": 1, "design_length": 2.1}.get(mistake, 2) * g.L * 1e3
    P_E = pi**2 * g.E * 1e3 * g.I / length**2
    k = sqrt(g.I / g.A)
    c = g.d if mistake == "c_is_d" else g.d / 2
    ratio = g.e * c / (k if mistake == "k_not_squared" else k**2)

    def secant(load):
        theta = pi / 2 * (load / P_E) ** (1 if mistake == "angle_not_rooted" else 1 / 2)
        return 1 / cos(radians(theta) if mistake == "calculator_in_degrees" else theta)

    def stress(load):
        return load / g.A * ((0 if mistake == "no_direct_stress" else 1) + ratio * secant(load))

    # Halve the interval, which ends at the Euler load unless the mast has not yielded by then.
    low, high = 0, g.S_y * g.A if mistake == "calculator_in_degrees" else P_E
    for _ in range(40):
        trial = (low + high) / 2
        low, high = (trial, high) if stress(trial) < g.S_y else (low, trial)
    P_yield = P * g.S_y / stress(P) if mistake == "load_in_proportion" else low
    return {
        "P_E": P_E / 1e3,
        "eccentricity_ratio": ratio,
        "delta": g.e * (secant(P) - (0 if mistake == "whole_offset" else 1)),
        "sigma_c": stress(P),
        "P_yield": P_yield / 1e3,
        "n_mast": g.S_y / stress(P) if mistake == "factor_on_stress" else P_yield / P,
    }


def sleeve(g, mistake=""):
    P = g.P * 1e3
    d_i = 0 if mistake == "no_bore" else g.d_i
    A = pi * (g.d**2 - d_i**2) / 4
    bore = 0 if mistake == "no_bore_in_I" else d_i
    I = pi * (g.d**4 - bore**4) / (32 if mistake == "J_for_I" else 64)
    c = g.d if mistake == "c_is_d" else g.d / 2
    spare = g.sigma_allow - (0 if mistake == "no_direct_stress" else P / A)
    slenderness = 0.282 * sqrt((g.E if mistake == "E_in_GPa" else g.E * 1e3) * A / P)
    return {
        "sigma_sleeve": P / A + P * g.e * c / I,
        "e_max": spare * I / (P * c),
        "L_short": slenderness if mistake == "slenderness_given" else slenderness * sqrt(I / A),
    }
