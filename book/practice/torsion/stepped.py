"""Opposed torques on a stepped shaft."""

from collections.abc import Callable

from autograder.problems import Problem, steps
from mechlib import Circle, torsion
from mechlib import sketches as draw
from mechlib.sketches import Sketch

stepped = Problem(
    "torsion-stepped",
    "Opposed torques on a stepped shaft",
    statement="""Shaft ABC is fixed at A. AB is solid steel ($G$ = <<G_AB>>), <<d_AB>> in diameter
    and <<L_AB>> long. BC is solid aluminium ($G$ = <<G_BC>>), <<d_BC>> in diameter and <<L_BC>>
    long. A torque of <<T_C>> acts at C in the positive sense, and one of <<T_B>> at B in the
    negative sense.""",
    section="torsion-stepped",
)
stepped.given("d_AB", "mm", steps(36, 48, 2))
stepped.given("d_BC", "mm", steps(26, 34, 2))
stepped.given("L_AB", "mm", steps(600, 1200, 100))
stepped.given("L_BC", "mm", steps(300, 600, 50))
stepped.given("T_B", "N*m", steps(600, 1000, 50))
stepped.given("T_C", "N*m", steps(100, 250, 10))
stepped.given("G_AB", "GPa", 79)
stepped.given("G_BC", "GPa", 26)


@stepped.sketch
def sketch(label: Callable[..., str], d_AB: float, d_BC: float) -> Sketch:
    s = Sketch(
        "A stepped shaft fixed at A. The torque at the step B turns in the negative sense, and "
        "the torque at the free end C in the positive sense.",
        height=185,
    )
    draw.shaft(s, (24, 64), [(176, 40), (130, 40 * d_BC / d_AB)])
    draw.wall(s, (24, 64), length=68)
    draw.torque(s, (200, 64), label("T_B", "*T*_B"), sign=-1, radius=34)
    draw.torque(s, (330, 64), label("T_C", "*T*_C"), radius=34)
    for x, name in ((33, "A"), (200, "B"), (330, "C")):
        s.text((x, 112), name, bold=True)
    for left, right, span, metal in ((24, 200, "AB", "steel"), (200, 330, "BC", "aluminium")):
        s.text(((left + right) / 2, 108), metal + "\n" + label(f"d_{span}", f"*d*_{span}"))
        draw.dimension(s, (left, 138), (right, 138), label(f"L_{span}", f"*L*_{span}"), offset=14)
    draw.axes(s, (352, 64), x=0)
    return s


@stepped.number(
    "N*m",
    section="torsion-internal-torque",
    hints=["Add the torques to the right of a cut in AB, with their signs."],
    solution="$$T_{AB} = <<T_C>> - <<T_B>> = <<T_inner>>$$",
)
def T_inner(T_B: float, T_C: float) -> float:
    """Find the internal torque in AB, with its sign."""
    return T_C - T_B


@T_inner.slip("That is only the torque applied at B. The one at C passes through AB as well.")
def applied_for_internal(T_B: float) -> float:
    return -T_B


@stepped.number(
    "deg",
    hints=["A is fixed, so B turns by the twist of AB.", "$TL/(JG)$ is in radians."],
    solution=r"""$$\phi_B = \frac{32\,(<<T_inner:N*mm>>)(<<L_AB>>)}
    {\pi\,(<<d_AB>>)^4\,(<<G_AB:MPa>>)}
    = <<phi_B:rad>> = <<phi_B>>$$""",
)
def phi_B(T_inner: float, L_AB: float, d_AB: float, G_AB: float) -> float:
    """Find the rotation of B, with its sign."""
    return torsion.twist(T_inner, L=L_AB, J=Circle(d_AB).J, G=G_AB)


@phi_B.slip("That uses I = πd⁴/64. Torsion needs J = πd⁴/32.", section="torsion-polar-moment")
def I_for_J(phi_B: float) -> float:
    return 2 * phi_B


@stepped.intermediate("deg")
def twist_BC(T_C: float, L_BC: float, d_BC: float, G_BC: float) -> float:
    """The twist of BC."""
    return torsion.twist(T_C, L=L_BC, J=Circle(d_BC).J, G=G_BC)


@stepped.number(
    "deg",
    hints=["C turns with B, and then by the twist of BC, which has the other sign."],
    solution=r"""BC carries $+<<T_C>>$, so its own $TL/(JG)$ is <<twist_BC>>.

    $$\phi_C = <<phi_B>> + <<twist_BC>> = <<phi_C>>$$""",
)
def phi_C(phi_B: float, twist_BC: float) -> float:
    """Find the rotation of C, with its sign."""
    return phi_B + twist_BC


# A small difference of two twists would punish ordinary rounding.
stepped.require(lambda phi_C, phi_B, twist_BC: abs(phi_C) > 0.45 * max(-phi_B, twist_BC))


@phi_C.slip("The two lengths twist in opposite senses, so their twists partly cancel.")
def signs_ignored(phi_B: float, twist_BC: float) -> float:
    return abs(phi_B) + twist_BC


@phi_C.slip("That is the twist of BC alone. B has turned too.")
def relative_to_B(twist_BC: float) -> float:
    return twist_BC
