"""A shaft with a pulley and a gear. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import hypot, pi

from autograder.problems import Problem, Tolerance, steps
from mechlib import failure, torsion
from mechlib import sketches as draw
from mechlib.sketches import Sketch

# For answers that rest on a difference, which magnifies the rounding of a hand calculation.
DIFFERENCE = Tolerance(relative=0.02, rounded=2)

drive = Problem(
    "drive",
    "A shaft with a pulley and a gear",
    statement="""
    A belt brings the power $P$ to pulley B, and gear C passes all of it on. The belt's two runs are
    parallel and pull straight down, and the slack tension is $k$ times the tight one. The tooth
    force on the gear also points straight down; count only this tangential force. Bearings A and D
    are simple supports. Neglect weights, transverse shear and fatigue. The shaft is solid, of one
    diameter, and made of ductile steel.
    """,
    section="failure-shaft-loads",
)
drive.given("P", "kW", [4, 5.5, 7.5, 11, 15, 18.5], "Power transmitted")
drive.given("speed", "rpm", steps(300, 720, 30), "Speed of the shaft")
drive.given("D_B", "mm", [280, 315, 355, 400, 450], "Diameter of pulley B")
drive.given("k", "", steps(0.2, 0.4, 0.05), "Slack tension divided by tight tension")
drive.given("r_C", "mm", steps(80, 130, 10), "Pitch radius of gear C")
drive.given("L_AB", "mm", steps(100, 200, 20), "Distance from A to B")
drive.given("L_BC", "mm", steps(200, 400, 50), "Distance from B to C")
drive.given("L_CD", "mm", steps(100, 200, 20), "Distance from C to D")
drive.given("S_y", "MPa", [310, 370, 390, 440], "Yield strength")
drive.given("n", "", [2, 2.5, 3], "Safety factor")


@drive.sketch
def sketch(label: Callable[..., str], D_B: float, r_C: float) -> Sketch:
    s = Sketch(
        "A shaft on bearings A and D carries pulley B and gear C between them. The belt pulls B "
        "down with the force F B, and the tooth force F C pushes C down.",
        height=250,
    )
    y, gear = 90, 56 * r_C / (D_B / 2)
    draw.shaft(s, (14, y), [(372, 14)])
    for x in (30, 370):
        draw.bearing(s, (x, y), 14)
    draw.pulley(s, (145, y), 56)
    draw.gear(s, (260, y), gear)
    draw.force(s, (145, y + 56), "*F*_B", pull=True, length=32)
    draw.force(s, (260, y), "*F*_C", pull=True, length=88)
    for x, top, name in ((30, 21, "A"), (145, 59, "B"), (260, gear, "C"), (370, 21, "D")):
        s.text((x, y - top - 13), name, bold=True)
    draw.dimension(s, (153, y + 56), (153, y - 56), "", offset=12)
    s.text((173, y - 44), label("D_B", "*D*_B").replace("= ", "=\n"), anchor="start")
    draw.dimension(s, (267, y + gear), (267, y), "", offset=12)
    s.text((288, y + max(gear - 8, 32)), label("r_C", "*r*_C"), anchor="start")
    for left, right, span in ((30, 145, "AB"), (145, 260, "BC"), (260, 370, "CD")):
        draw.dimension(s, (left, 204), (right, 204), label(f"L_{span}", f"*L*_{span}"), offset=14)
    return s


@drive.number(
    "N*m",
    magnitude=True,
    hints=[r"$T = P/\omega$, in W and rad/s."],
    solution=r"$$T = \frac{P}{\omega} = \frac{<<P:W>>}{<<speed:rad/s>>} = <<T_drive>>$$",
)
def T_drive(P: float, speed: float) -> float:
    """Find the torque between B and C."""
    return torsion.torque_from_power(P, omega=speed)


@T_drive.slip("This takes rpm for rad/s. Multiply the speed by 2π/60 first.")
def rpm_as_rad_per_s(T_drive: float) -> float:
    return T_drive * pi / 30


@T_drive.slip("This divides by turns per second. P = Tω needs radians per second: ω = 2πf.")
def hertz_as_rad_per_s(T_drive: float) -> float:
    return T_drive * 2 * pi


@drive.intermediate("N")
def F_tight(T_drive: float, D_B: float, k: float) -> float:
    """The tension in the tight run."""
    return 2 * T_drive / ((1 - k) * D_B)


@drive.number(
    "N",
    magnitude=True,
    tolerance=DIFFERENCE,
    hints=[
        "The difference of the two tensions, on the pulley's radius, gives the torque.",
        "Both runs pull on the shaft.",
    ],
    solution=r"""
    From $T = (F_1 - F_2)D_B/2$ and $F_2 = kF_1$, the tight run has $F_1 = <<F_tight>>$.
    Both runs pull the same way: $F_B = (1 + k)F_1 = <<F_B>>$.
    """,
)
def F_B(F_tight: float, k: float) -> float:
    """Find the whole force of the belt on the shaft."""
    return (1 + k) * F_tight


@F_B.slip(
    "This is F1 − F2, which gives the torque. Both runs pull on the shaft, so their forces add."
)
def tensions_subtracted(F_tight: float, k: float) -> float:
    return (1 - k) * F_tight


@F_B.slip("This is the tight run alone. The slack run pulls on the shaft too.")
def tight_run_alone(F_tight: float) -> float:
    return F_tight


@F_B.slip("The belt's lever arm is the pulley's radius, not its diameter.")
def diameter_as_radius(F_B: float) -> float:
    return F_B / 2


@drive.number(
    "N",
    magnitude=True,
    hints=["The force acts at the pitch radius, and carries the whole torque."],
    solution=r"$$F_C = \frac{T}{r_C} = <<F_C>>$$",
)
def F_C(T_drive: float, r_C: float) -> float:
    """Find the tooth force."""
    return T_drive / r_C


@drive.intermediate("N")
def R_A(F_B: float, F_C: float, L_AB: float, L_BC: float, L_CD: float) -> float:
    """The reaction at A."""
    return (F_B * (L_BC + L_CD) + F_C * L_CD) / (L_AB + L_BC + L_CD)


@drive.intermediate("N")
def R_D(F_B: float, F_C: float, R_A: float) -> float:
    """The reaction at D."""
    return F_B + F_C - R_A


@drive.intermediate("N*m")
def M_at_B(R_A: float, L_AB: float) -> float:
    """The moment at B."""
    return R_A * L_AB


@drive.intermediate("N*m")
def M_at_C(R_D: float, L_CD: float) -> float:
    """The moment at C."""
    return R_D * L_CD


drive.require(lambda M_at_B, M_at_C: abs(M_at_B / M_at_C - 1) > 0.08)


@drive.number(
    "N*m",
    points=2,
    magnitude=True,
    tolerance=DIFFERENCE,
    section="failure-critical-section",
    hints=[
        "Find the reactions first.",
        "With point loads, the moment peaks under one of them. Check both.",
    ],
    solution=r"""
    Moments about each bearing give the reaction at the other. With $L$ for the whole span,

    $$R_A = \frac{F_B (L - L_{AB}) + F_C L_{CD}}{L}$$

    and $R_D = F_B + F_C - R_A$. Then $M_B = R_A L_{AB} = <<M_at_B>>$ and
    $M_C = R_D L_{CD} = <<M_at_C>>$. The larger is <<M_max>>.
    """,
)
def M_max(M_at_B: float, M_at_C: float) -> float:
    """Find the largest bending moment in the shaft."""
    return max(M_at_B, M_at_C)


# Enough torque for the two criteria to be told apart.
drive.require(lambda T_drive, M_max: T_drive > 0.6 * M_max)


@M_max.slip("This is the moment under one wheel, but that under the other is larger.")
def other_wheel(M_at_B: float, M_at_C: float) -> float:
    return min(M_at_B, M_at_C)


@drive.number(
    "N*m",
    magnitude=True,
    section="failure-shaft-sizing",
    hints=[
        "Each wheel has the full torque on its inner side.",
        r"$M_{eq} = \sqrt{M^2 + \tfrac34 T^2}$.",
    ],
    solution=r"""
    Each wheel has the full torque on its inner side, so the larger moment marks the critical
    section: $M_{eq} = \sqrt{M^2 + \tfrac34 T^2} = <<M_eq>>$.
    """,
)
def M_eq(M_max: float, T_drive: float) -> float:
    """Find the [equivalent moment](book:failure-shaft-sizing) by **von Mises** at the critical
    section.
    """
    return failure.equivalent_moment(M=M_max, T=T_drive, criterion="von_mises")


@M_eq.slip("This is Tresca's equivalent moment. Von Mises weights T² by 3/4.")
def tresca_for_von_mises(M_max: float, T_drive: float) -> float:
    return failure.equivalent_moment(M=M_max, T=T_drive, criterion="tresca")


@M_eq.slip("The 3/4 multiplies T² and is not itself squared.")
def weight_squared(M_max: float, T_drive: float) -> float:
    return hypot(M_max, 0.75 * T_drive)


@drive.number(
    "mm",
    section="failure-shaft-sizing",
    hints=[r"Set $32M_{eq}/(\pi d^3)$ equal to $S_y/n$."],
    solution=r"$$d = \left(\frac{32\,n\,M_{eq}}{\pi S_y}\right)^{1/3} = <<d_shaft>>$$",
)
def d_shaft(M_eq: float, S_y: float, n: float) -> float:
    """Find the least diameter that gives the safety factor $n$ by von Mises. Do not round it up to
    a stock size.
    """
    return failure.shaft_diameter(criterion="von_mises", M=M_eq, S_y=S_y, n=n)


@d_shaft.slip("The safety factor is left out. This shaft would be on the point of yielding.")
def no_safety_factor(d_shaft: float, n: float) -> float:
    return d_shaft / n ** (1 / 3)


@d_shaft.slip("The safety factor multiplies the load, inside the cube root, and not the diameter.")
def factor_on_diameter(d_shaft: float, n: float) -> float:
    return d_shaft * n ** (2 / 3)
