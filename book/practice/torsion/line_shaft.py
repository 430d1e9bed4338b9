"""A shaft with three take-offs."""

from math import pi

from autograder.problems import Problem, steps
from mechlib import torsion

line_shaft = Problem(
    "torsion-line-shaft",
    "A shaft with three take-offs",
    statement="""A solid shaft ABCD turns at <<speed>>. A motor drives it at **B**. Machines take
    <<P_A>> at A, <<P_C>> at C and <<P_D>> at D. The shaft is to have one diameter throughout, and
    its allowable shear stress is <<allowable>>.""",
    section="torsion-power",
)
line_shaft.given("speed", "rpm", steps(200, 600, 20))
line_shaft.given("P_A", "kW", steps(6, 30, 2))
line_shaft.given("P_C", "kW", steps(5, 15))
line_shaft.given("P_D", "kW", steps(3, 12))
line_shaft.given("allowable", "MPa", steps(35, 60, 5), "Allowable shear stress")
line_shaft.require(lambda P_A, P_C, P_D: abs(P_A / (P_C + P_D) - 1) > 0.15)


@line_shaft.number(
    "N*m",
    magnitude=True,
    hints=["Which machines get their power through BC?", r"$T = P/\omega$, in W and rad/s."],
    solution=r"""BC feeds both C and D, and <<speed>> is <<speed:rad/s>>.

    $$T_{BC} = \frac{<<P_C:W>> + <<P_D:W>>}{<<speed:rad/s>>} = <<T_BC>>$$""",
)
def T_BC(P_C: float, P_D: float, speed: float) -> float:
    """Find the size of the torque in BC."""
    return torsion.torque_from_power(P_C + P_D, omega=speed)


@T_BC.slip("The speed went in as rpm. Multiply it by 2π/60 first.")
def rpm_as_rad_per_s(T_BC: float) -> float:
    return T_BC * pi / 30


@T_BC.slip("That is the torque taken off at C. The power for D passes through BC too.")
def only_C(P_C: float, speed: float) -> float:
    return P_C / speed


@line_shaft.intermediate("N*m")
def T_AB(P_A: float, speed: float) -> float:
    return torsion.torque_from_power(P_A, omega=speed)


@line_shaft.number(
    "N*m",
    magnitude=True,
    section="torsion-internal-torque",
    hints=["The motor's torque divides at B. Compare what goes left with what goes right."],
    solution=r"""AB feeds only A, so $T_{AB} = <<T_AB>>$. CD carries less than BC. The largest
    is therefore <<T_max>>.""",
)
def T_max(T_AB: float, T_BC: float) -> float:
    """Find the size of the largest internal torque."""
    return max(T_AB, abs(T_BC))


@T_max.slip("That is the motor's torque. It divides at B, so no section carries all of it.")
def motor_torque(T_AB: float, T_BC: float) -> float:
    return T_AB + abs(T_BC)


@line_shaft.number(
    "mm",
    section="torsion-sizing",
    hints=[r"Solve $\tau_{\text{allow}} = 16T/(\pi d^3)$ for $d$."],
    solution=r"""$$d = \left[\frac{16\,(<<T_max:N*mm>>)}{\pi\,(<<allowable>>)}\right]^{1/3}
    = <<d_least>>$$""",
)
def d_least(T_max: float, allowable: float) -> float:
    """Find the least diameter, before rounding up to a stock size."""
    return torsion.diameter_for_stress(T_max, tau_allow=allowable)


@d_least.slip("That is the radius. The question asks for the diameter.")
def radius(d_least: float) -> float:
    return d_least / 2
