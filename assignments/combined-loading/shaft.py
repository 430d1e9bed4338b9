"""A stepped shaft bent in two planes. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import hypot

from autograder.problems import Problem, Tolerance, steps
from mechlib import Circle, Stress, failure
from mechlib import sketches as draw
from mechlib.sketches import Sketch

# For answers at the end of a long chain, or that rest on a difference: hand rounding adds up.
CHAINED = Tolerance(relative=0.018, rounded=2)

shaft = Problem(
    "shaft",
    "A stepped shaft bent in two planes",
    statement="""
    A motor drives a solid, ductile shaft through a coupling that passes only torque. Gear B takes
    off the torque $T_B$ and gear C the rest, $T_C$. The tooth force on B is vertical and that on C
    is horizontal; count only these tangential forces. Bearings A and D are simple supports. Neglect
    transverse shear and fatigue, and check only the sections at the two gears, each on its more
    heavily loaded side. Use **Tresca** throughout.
    """,
    section="combined-shafts",
)
shaft.given("T_B", "N*m", steps(200, 600, 20), "Torque taken off by gear B")
shaft.given("T_C", "N*m", steps(140, 400, 20), "Torque taken off by gear C")
shaft.given("r_B", "mm", steps(80, 130, 10), "Pitch radius of gear B")
shaft.given("r_C", "mm", steps(60, 100, 10), "Pitch radius of gear C")
shaft.given("L_AB", "mm", steps(120, 200, 20), "Distance from A to B")
shaft.given("L_BC", "mm", steps(150, 300, 50), "Distance from B to C")
shaft.given("L_CD", "mm", steps(120, 200, 20), "Distance from C to D")
shaft.given("d_B", "mm", steps(36, 46, 2), "Diameter at B")
shaft.given("d_C", "mm", steps(30, 40, 2), "Diameter at C")
shaft.given("S_y", "MPa", [310, 370, 390, 440], "Yield strength")
shaft.require(lambda d_B, d_C, T_B, T_C: 1.08 < d_B / d_C < 1.3 and 1.1 < T_B / T_C < 2.2)
shaft.require(lambda T_B, T_C, r_B, r_C: 0.8 < (T_B / r_B) / (T_C / r_C) < 1.5)


@shaft.sketch
def sketch(label: Callable[..., str], r_B: float, r_C: float, d_B: float, d_C: float) -> Sketch:
    s = Sketch(
        "A motor drives a shaft from the left, outside bearing A. Gears B and C sit between "
        "bearings A and D, and the shaft steps down in diameter between the gears. The force on B "
        "is vertical. The force on C is horizontal, out of the page.",
        width=420,
        height=230,
    )
    y, thin = 110, 20 * d_C / d_B
    draw.shaft(s, (52, y), [(178, 20), (170, thin)])
    s.rect((6, y - 24), (52, y + 24), fill="shade")
    s.text((29, y), "Motor")
    draw.bearing(s, (75, y), 20)
    draw.bearing(s, (385, y), thin)
    draw.gear(s, (175, y), 400 * r_B)
    draw.gear(s, (285, y), 400 * r_C)
    draw.force(s, (175, y), "*F*_B", length=80)
    s.circle((285, y - 400 * r_C), 7, colour="red", fill="paper")
    s.circle((285, y - 400 * r_C), 2, colour="red", fill="red")
    s.text((295, 48), "*F*_C, out of the page", colour="red")
    draw.callout(s, (122, y + 10), label("d_B", "*d*_B"), angle=-90, length=22)
    draw.callout(s, (338, y + thin / 2), label("d_C", "*d*_C"), angle=-90, length=24)
    for x, name in ((75, "A"), (175, "B"), (285, "C"), (385, "D")):
        s.text((x, 175), name, bold=True)
    for left, right, span in ((75, 175, "AB"), (175, 285, "BC"), (285, 385, "CD")):
        draw.dimension(s, (left, 185), (right, 185), label(f"L_{span}", f"*L*_{span}"), offset=14)
    return s


@shaft.number(
    "N",
    magnitude=True,
    section="failure-shaft-loads",
    hints=["The force acts at the pitch radius, and carries only that gear's torque."],
    solution=r"$$F_B = \frac{T_B}{r_B} = <<F_B>>$$",
)
def F_B(T_B: float, r_B: float) -> float:
    """Find the tooth force on B."""
    return T_B / r_B


@F_B.slip("This uses the motor's whole torque. The teeth of gear B carry only what B takes off.")
def whole_torque(T_B: float, T_C: float, r_B: float) -> float:
    return (T_B + T_C) / r_B


@shaft.number(
    "N",
    magnitude=True,
    section="failure-shaft-loads",
    hints=["Use gear C's own torque and pitch radius."],
    solution=r"$$F_C = \frac{T_C}{r_C} = <<F_C>>$$",
)
def F_C(T_C: float, r_C: float) -> float:
    """Find the tooth force on C."""
    return T_C / r_C


@shaft.intermediate("mm")
def span(L_AB: float, L_BC: float, L_CD: float) -> float:
    return L_AB + L_BC + L_CD


@shaft.intermediate("N")
def R_y(F_B: float, L_BC: float, L_CD: float, span: float) -> float:
    """The vertical reaction at A."""
    return F_B * (L_BC + L_CD) / span


@shaft.intermediate("N")
def R_z(F_C: float, L_CD: float, span: float) -> float:
    """The horizontal reaction at A."""
    return F_C * L_CD / span


@shaft.intermediate("N*m")
def M_z_at_B(R_y: float, L_AB: float) -> float:
    """The vertical-plane moment at B."""
    return R_y * L_AB


@shaft.intermediate("N*m")
def M_y_at_B(R_z: float, L_AB: float) -> float:
    """The horizontal-plane moment at B."""
    return R_z * L_AB


@shaft.intermediate("N*m")
def M_z_at_C(F_B: float, R_y: float, L_CD: float) -> float:
    """The vertical-plane moment at C."""
    return (F_B - R_y) * L_CD


@shaft.intermediate("N*m")
def M_y_at_C(F_C: float, R_z: float, L_CD: float) -> float:
    """The horizontal-plane moment at C."""
    return (F_C - R_z) * L_CD


# The lesser moment at each gear is large enough to show in the resultant.
shaft.require(lambda M_y_at_B, M_z_at_B: M_y_at_B > 0.3 * M_z_at_B)
shaft.require(lambda M_y_at_C, M_z_at_C: M_z_at_C > 0.3 * M_y_at_C)

ONE_PLANE = "This is the moment in one plane. The other gear's force bends this section too."
MOMENTS_ADDED = (
    "The two moments are added, but they are at right angles: use the root of the squares."
)


@shaft.number(
    "N*m",
    magnitude=True,
    tolerance=CHAINED,
    section="combined-resultant-moment",
    hints=[
        "Solve the vertical and the horizontal plane as two beams, each with one load.",
        "Both have a moment at B, and the two are at right angles.",
    ],
    solution=r"""
    Solve each plane as a beam whose span $L$ is AD. At B, the vertical plane has
    $F_B L_{AB}(L - L_{AB})/L = <<M_z_at_B>>$ and the horizontal plane
    $F_C L_{CD} L_{AB}/L = <<M_y_at_B>>$. Their resultant is <<M_B>>.
    """,
)
def M_B(M_y_at_B: float, M_z_at_B: float) -> float:
    """Find the resultant bending moment at B."""
    return hypot(M_y_at_B, M_z_at_B)


@M_B.slip(ONE_PLANE)
def one_plane(M_z_at_B: float) -> float:
    return M_z_at_B


@M_B.slip(MOMENTS_ADDED)
def moments_added(M_y_at_B: float, M_z_at_B: float) -> float:
    return M_y_at_B + M_z_at_B


@shaft.number(
    "N*m",
    magnitude=True,
    tolerance=CHAINED,
    section="combined-resultant-moment",
    hints=["In each plane, multiply the reaction at D by $L_{CD}$."],
    solution=r"""
    At C, the vertical plane has $F_B L_{AB} L_{CD}/L = <<M_z_at_C>>$ and the horizontal plane
    $F_C L_{CD}(L - L_{CD})/L = <<M_y_at_C>>$. Their resultant is <<M_C>>.
    """,
)
def M_C(M_y_at_C: float, M_z_at_C: float) -> float:
    """Find the resultant bending moment at C."""
    return hypot(M_y_at_C, M_z_at_C)


@M_C.slip(ONE_PLANE)
def one_plane_(M_y_at_C: float) -> float:
    return M_y_at_C


@M_C.slip(MOMENTS_ADDED)
def moments_added_(M_y_at_C: float, M_z_at_C: float) -> float:
    return M_y_at_C + M_z_at_C


@shaft.number(
    "N*m",
    magnitude=True,
    section="combined-equivalent-moment",
    hints=[
        "Draw the torque diagram. Which side of B carries more?",
        r"By Tresca, $M_{eq} = \sqrt{M^2 + T^2}$.",
    ],
    solution=r"""
    On the motor's side of B the shaft still carries both torques:

    $$M_{eq} = \sqrt{M_B^2 + (T_B + T_C)^2} = <<M_eq_B>>$$
    """,
)
def M_eq_B(M_B: float, T_B: float, T_C: float) -> float:
    """Find the [equivalent moment](book:combined-equivalent-moment) at B."""
    return failure.equivalent_moment(M=M_B, T=T_B + T_C, criterion="tresca")


@M_eq_B.slip("This uses the torque that B takes off. The shaft must also bring C's torque past B.")
def gear_torque(M_B: float, T_B: float) -> float:
    return hypot(M_B, T_B)


@M_eq_B.slip("This is the side of B away from the motor. The torque is larger on the other side.")
def lighter_side(M_B: float, T_C: float) -> float:
    return hypot(M_B, T_C)


@M_eq_B.slip("This is the equivalent moment by von Mises. Tresca's has no 0.75.")
def von_mises_for_tresca(M_B: float, T_B: float, T_C: float) -> float:
    return failure.equivalent_moment(M=M_B, T=T_B + T_C, criterion="von_mises")


@shaft.number(
    "N*m",
    magnitude=True,
    section="combined-equivalent-moment",
    hints=["How much of the motor's torque is left after B?"],
    solution=r"Only $T_C$ reaches C, so $M_{eq} = \sqrt{M_C^2 + T_C^2} = <<M_eq_C>>$.",
)
def M_eq_C(M_C: float, T_C: float) -> float:
    """Find the equivalent moment at C."""
    return failure.equivalent_moment(M=M_C, T=T_C, criterion="tresca")


@M_eq_C.slip("This uses the motor's whole torque, but B has already taken its share.")
def torque_throughout(M_C: float, T_B: float, T_C: float) -> float:
    return hypot(M_C, T_B + T_C)


@shaft.intermediate("MPa")
def sigma_eq_B(M_eq_B: float, d_B: float) -> float:
    """The equivalent stress at B."""
    return M_eq_B / Circle(d_B).Z


@shaft.intermediate("MPa")
def sigma_eq_C(M_eq_C: float, d_C: float) -> float:
    """The equivalent stress at C."""
    return M_eq_C / Circle(d_C).Z


shaft.require(lambda sigma_eq_B, sigma_eq_C: abs(sigma_eq_B / sigma_eq_C - 1) > 0.07)


@shaft.choice(
    {"B": ["gear B", "section B"], "C": ["gear C", "section C"]},
    section="combined-equivalent-moment",
    hints=[r"The diameters differ, so compare the stresses $32M_{eq}/(\pi d^3)$."],
    solution=r"""
    The diameters differ, so compare the stresses $32M_{eq}/(\pi d^3)$: <<sigma_eq_B>> at B and
    <<sigma_eq_C>> at C. Section <<critical>> is nearer to yield.
    """,
)
def critical(sigma_eq_B: float, sigma_eq_C: float) -> str:
    """Name the section that is nearer to yield."""
    return "B" if sigma_eq_B > sigma_eq_C else "C"


@critical.slip("This section has the larger moment, but the diameters differ. Compare stresses.")
def diameters_ignored(critical: str, M_eq_B: float, M_eq_C: float) -> str | None:
    larger = "B" if M_eq_B > M_eq_C else "C"
    return larger if larger != critical else None


@shaft.number(
    "",
    tolerance=CHAINED,
    hints=[r"$32M_{eq}/(\pi d^3)$ is an equivalent normal stress, so it goes with $S_y$."],
    solution=r"$$n = \frac{S_y}{\sigma_{eq}} = <<n_shaft>>$$",
)
def n_shaft(critical: str, sigma_eq_B: float, sigma_eq_C: float, S_y: float) -> float:
    """Find the safety factor against yield at that section."""
    return failure.tresca(Stress(sigma_x=sigma_eq_B if critical == "B" else sigma_eq_C), S_y=S_y)


shaft.require(lambda n_shaft: 1.5 < n_shaft < 5)


@n_shaft.slip("This sets the shear stress 16 Meq/(πd³) against Sy. Shear goes with Sy/2.")
def shear_against_tensile_strength(n_shaft: float) -> float:
    return 2 * n_shaft
