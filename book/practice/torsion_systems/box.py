"""A box section."""

from autograder.problems import Problem, steps
from mechlib import torsion

box = Problem(
    "torsion-box",
    "A box section",
    statement="""A steel box section ($G$ = <<G>>) measures <<b>> by <<h>> outside, and its wall is
    <<t>> thick. It is <<L>> long and carries a torque of <<T>>. Treat it as thin-walled, with
    square corners. This problem goes beyond the lecture.""",
    section="torsion-other-sections",
)
box.given("b", "mm", steps(80, 120, 10))
box.given("h", "mm", steps(40, 70, 10))
box.given("t", "mm", [3, 4])
box.given("L", "m", steps(1, 3, 0.25))
box.given("T", "N*m", steps(600, 1500, 50))
box.given("G", "GPa", 79)


@box.number(
    "mm^2",
    hints=["The middle of the wall is half a thickness in from each face."],
    solution="$$A_m = (<<b>> - <<t>>)(<<h>> - <<t>>) = <<A_m>>$$",
)
def A_m(b: float, h: float, t: float) -> float:
    """Find the area $A_m$ for Bredt's formulas."""
    return (b - t) * (h - t)


@A_m.slip("That is the area of the metal. Bredt's formulas use the area that the wall encloses.")
def metal_area(b: float, h: float, t: float) -> float:
    return 2 * t * (b + h - 2 * t)


@A_m.slip("That is the area inside the outer faces. Measure to the middle of the wall.")
def outside_area(b: float, h: float) -> float:
    return b * h


@box.number(
    "MPa",
    magnitude=True,
    hints=[r"The shear flow is $q = T/(2A_m)$, and $\tau = q/t$."],
    solution=r"$$\tau = \frac{<<T:N*mm>>}{2\,(<<A_m>>)(<<t>>)} = <<tau>>$$",
)
def tau(T: float, A_m: float, t: float) -> float:
    """Find the mean shear stress in the wall."""
    return T / (2 * A_m * t)


@box.intermediate("mm^4")
def K(A_m: float, b: float, h: float, t: float) -> float:
    return 4 * A_m**2 * t / (2 * (b + h - 2 * t))


@box.number(
    "deg",
    magnitude=True,
    hints=[
        "Use $K = 4A_m^2 t/s$ in place of $J$, where $s$ runs once round the middle of the wall."
    ],
    solution=r"""With $s = 2(b + h - 2t)$, the torsion constant is $K = 4A_m^2t/s = <<K>>$.

    $$\phi = \frac{(<<T:N*mm>>)(<<L:mm>>)}{(<<K>>)(<<G:MPa>>)} = <<phi:rad>> = <<phi>>$$""",
)
def phi(T: float, L: float, K: float, G: float) -> float:
    """Find the angle of twist."""
    return torsion.twist(T, L=L, J=K, G=G)
