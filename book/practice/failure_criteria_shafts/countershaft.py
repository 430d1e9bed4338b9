"""A countershaft bent in two planes."""

from collections.abc import Callable
from math import hypot

from autograder.problems import Problem, Tolerance, steps
from mechlib import failure
from mechlib import sketches as draw
from mechlib.sketches import Sketch

# The two criteria differ by only a few per cent in diameter, so 1 % could not tell them apart.
_CLOSE = Tolerance(relative=0.005, rounded=3)

countershaft = Problem(
    "failure-countershaft",
    "A countershaft bent in two planes",
    statement=r"""
    A solid shaft runs in bearings A and D. Gears B and C divide it into three equal lengths of
    <<a>>. A torque of <<T>> enters at B, of pitch radius <<r_B>>, and leaves at C, of pitch radius
    <<r_C>>. The tooth force on B is vertical and that on C is horizontal. The allowable shear
    stress is <<tau_allow>>. Count only tangential forces, and ignore transverse shear and fatigue.
    """,
    section="failure-shaft-loads",
)
countershaft.given("a", "mm", steps(100, 200, 25))
countershaft.given("T", "N*m", steps(200, 600, 50))
countershaft.given("r_B", "mm", steps(50, 150, 10))
countershaft.given("r_C", "mm", steps(50, 150, 10))
countershaft.given("tau_allow", "MPa", steps(50, 80, 5))
countershaft.require(lambda r_B, r_C: max(r_B, r_C) >= 1.4 * min(r_B, r_C))


@countershaft.sketch
def sketch(label: Callable[..., str], r_B: float, r_C: float) -> Sketch:
    s = Sketch(
        "A shaft on bearings A and D, with gears B and C at its third points. The tooth force on "
        "B points down, and the tooth force on C points away from the reader.",
        height=225,
    )
    y, scale = 92, 46 / max(r_B, r_C)
    radii = {"A": 13, "B": scale * r_B, "C": scale * r_C, "D": 13}
    for i, (name, radius) in enumerate(radii.items()):
        x = 40 + 105 * i
        draw.cylinder(s, (x - 4, y), 8, 2 * radius, fill="brass" if name in "BC" else "shade")
        s.text((x, 180), name, bold=True)
        if name != "D":
            draw.cylinder(s, (x + 4, y), 101, 10)
            draw.dimension(s, (x, 195), (x + 105, 195), label("a", "*a*"))
    draw.force(s, (141 - 0.36 * radii["B"], y), "*F*_B", length=52, pull=True)
    draw.force(s, (250, y - radii["C"]), "*F*_C, away", angle=35, length=40, pull=True)
    s.text((145, y - radii["B"] - 14), label("r_B", "*r*_B"))
    s.text((250, y + radii["C"] + 14), label("r_C", "*r*_C"))
    return s


@countershaft.intermediate("N")
def F_B(T: float, r_B: float) -> float:
    return T / r_B


@countershaft.intermediate("N")
def F_C(T: float, r_C: float) -> float:
    return T / r_C


@countershaft.number(
    "N*m",
    hints=[
        "Each tooth force is $T/r$. Solve the vertical and horizontal planes as separate beams.",
        "A force at a third of the span puts two thirds of itself on the nearer bearing.",
    ],
    solution=r"""
    The tooth forces are $F_B = T/r_B = <<F_B>>$ and $F_C = T/r_C = <<F_C>>$. Bearing A carries
    $2F_B/3$ vertically and $F_C/3$ horizontally. Gear B is $a = <<a:m>>$ from it, so

    $$M_B = a\sqrt{(2F_B/3)^2 + (F_C/3)^2} = <<M_B>>$$
    """,
)
def M_B(F_B: float, F_C: float, a: float) -> float:
    """Find the resultant bending moment at B."""
    return a * hypot(2 * F_B, F_C) / 3


@M_B.slip("This is the vertical plane alone. The force on C bends the shaft at B too.")
def one_plane(F_B: float, a: float) -> float:
    return 2 * a * F_B / 3


@M_B.slip("The two moments act in perpendicular planes, so add them as vectors.")
def planes_added(F_B: float, F_C: float, a: float) -> float:
    return a * (2 * F_B + F_C) / 3


@countershaft.number(
    "N*m",
    hints=["Work from bearing D this time."],
    solution=r"""
    Bearing D carries $F_B/3$ vertically and $2F_C/3$ horizontally, so

    $$M_C = a\sqrt{(F_B/3)^2 + (2F_C/3)^2} = <<M_C>>$$
    """,
)
def M_C(F_B: float, F_C: float, a: float) -> float:
    """Find the resultant bending moment at C."""
    return a * hypot(F_B, 2 * F_C) / 3


@countershaft.choice(
    ["At B, on A's side", "At B, on C's side", "At C, on B's side", "At C, on D's side"],
    section="failure-critical-section",
    hints=["Which length of the shaft carries torque?"],
    solution="""
    Only the length between the gears carries torque. Its end with the larger moment governs:
    compare $M_B = <<M_B>>$ with $M_C = <<M_C>>$.
    """,
)
def critical(M_B: float, M_C: float) -> str:
    """Where is the critical section?"""
    return "At B, on C's side" if M_B > M_C else "At C, on B's side"


@countershaft.intermediate("N*m")
def M_eq(M_B: float, M_C: float, T: float) -> float:
    return failure.equivalent_moment(M=max(M_B, M_C), T=T, criterion="tresca")


@countershaft.number(
    "mm",
    tolerance=_CLOSE,
    section="failure-shaft-sizing",
    hints=["The allowable stress is a shear stress, and already includes the safety factor."],
    solution=r"""
    At that section $M_{eq} = \sqrt{M^2 + T^2} = <<M_eq>>$.

    $$d = \left[\frac{16(<<M_eq>>)}{\pi(<<tau_allow:Pa>>)}\right]^{1/3} = <<d_counter>>$$
    """,
)
def d_counter(M_eq: float, tau_allow: float) -> float:
    """Find the least diameter by Tresca, to three figures or more."""
    return failure.shaft_diameter(criterion="tresca", M=M_eq, S_y=2 * tau_allow)


@d_counter.slip("With an allowable shear stress the formula has 16, not 32.")
def thirty_two(d_counter: float) -> float:
    return d_counter * 2 ** (1 / 3)
