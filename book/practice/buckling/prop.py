"""A prop for a hatch."""

from math import pi

from autograder.problems import Problem, steps
from mechlib import Circle, buckling

prop = Problem(
    "buckling-prop",
    "A prop for a hatch",
    statement="""A solid aluminium rod of diameter <<d>> and length <<L>> props a hatch open. Both
    ends are pinned, $E = <<E>>$, and the rod is slender enough for Euler's formula. The hatch
    presses along it with <<P>>.""",
    section="buckling-euler",
)
prop.given("d", "mm", steps(8, 14))
prop.given("L", "mm", steps(600, 1100, 50))
prop.given("E", "GPa", 71)
prop.given("P", "N", steps(100, 500, 20))


@prop.number(
    "mm^4",
    hints=["Buckling is bending, so you need the second moment about a diameter."],
    solution=r"$$I = \frac{\pi d^4}{64} = \frac{\pi(<<d>>)^4}{64} = <<I_rod>>$$",
)
def I_rod(d: float) -> float:
    """Find the second moment of area."""
    return Circle(d).I


@I_rod.slip("That is the polar moment J. Bending uses I, which is half of it.")
def polar_moment(d: float) -> float:
    return Circle(d).J


@prop.number(
    "N",
    hints=[r"$P_{cr} = \pi^2EI/L^2$.", "With newtons and millimetres, $E$ goes in MPa."],
    solution=r"$$P_{cr} = \frac{\pi^2(<<E:MPa>>)(<<I_rod>>)}{(<<L>>)^2} = <<P_rod>>$$",
)
def P_rod(E: float, I_rod: float, L: float) -> float:
    """Find the critical load."""
    return buckling.euler_load(E=E, I=I_rod, L=L)


@P_rod.slip("Euler's formula has π squared.")
def pi_not_squared(P_rod: float) -> float:
    return P_rod / pi


@prop.number(
    "",
    hints=["Compare loads, not stresses."],
    solution=r"$$n = \frac{P_{cr}}{P} = \frac{<<P_rod>>}{<<P>>} = <<n_rod>>$$",
)
def n_rod(P_rod: float, P: float) -> float:
    """Find the safety factor against buckling."""
    return P_rod / P


prop.require(lambda n_rod: 1.8 <= n_rod <= 6)
