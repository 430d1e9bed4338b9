"""A pillar with an offset load."""

from math import cos, pi, radians, sqrt

from autograder.problems import Problem, steps
from mechlib import Rectangle, buckling

pillar = Problem(
    "buckling-pillar",
    "A pillar with an offset load",
    statement="""A solid square steel pillar of side <<a>> is <<L>> long and pinned at both ends.
    At each end the load of <<P>> acts <<e>> from the axis, towards the middle of the same face.
    Take $E = <<E>>$ and $S_y = <<S_y>>$.""",
    section="buckling-secant",
)
pillar.given("a", "mm", steps(30, 50, 5))
pillar.given("L", "mm", steps(1200, 2200, 100))
pillar.given("P", "kN", steps(16, 90, 2))
pillar.given("e", "mm", steps(4, 14))
pillar.given("E", "GPa", 207)
pillar.given("S_y", "MPa", steps(250, 400, 50))
pillar.require(lambda P, E, a, L: 0.25 <= P / buckling.euler_load(E=E, I=a**4 / 12, L=L) <= 0.5)


@pillar.intermediate("mm^4")
def I_square(a: float) -> float:
    return Rectangle(a, a).I


@pillar.number(
    "kN",
    hints=["A square has $I = a^4/12$."],
    solution=r"$$P_E = \frac{\pi^2(<<E:MPa>>)(<<I_square>>)}{(<<L>>)^2} = <<P_E>>$$",
)
def P_E(E: float, I_square: float, L: float) -> float:
    """Find the Euler load $P_E$."""
    return buckling.euler_load(E=E, I=I_square, L=L)


@pillar.intermediate("rad")
def angle(P: float, P_E: float) -> float:
    """The secant's angle."""
    return pi / 2 * sqrt(P / P_E)


@pillar.number(
    "mm",
    magnitude=True,
    hints=[r"The secant's angle is $(\pi/2)\sqrt{P/P_E}$, in radians."],
    solution=r"""The angle is $(\pi/2)\sqrt{P/P_E} = <<angle>>$, so

    $$\delta = <<e>>\,[\sec(<<angle>>) - 1] = <<delta>>$$""",
)
def delta(e: float, angle: float) -> float:
    """Find the bow at mid-length."""
    return e * (1 / cos(angle) - 1)


@delta.slip("That is e + δ, the whole lever arm. Subtract e.")
def whole_arm(delta: float, e: float) -> float:
    return delta + e


@delta.slip("The angle is in radians, and your calculator took it as degrees.")
def in_degrees(e: float, angle: float) -> float:
    return e * (1 / cos(radians(angle)) - 1)


@pillar.number(
    "MPa",
    magnitude=True,
    hints=[r"The moment at mid-length is $P(e + \delta)$."],
    solution=r"""With $A = a^2$ and $c = a/2$,

    $$\sigma_c = \frac PA + \frac{P(<<e>> + <<delta>>)\,c}{I} = <<sigma>>$$""",
)
def sigma(P: float, e: float, delta: float, a: float, I_square: float) -> float:
    """Find the greatest compressive stress."""
    return P / a**2 + P * (e + delta) * a / 2 / I_square


@sigma.slip("That leaves out the bow. The lever arm is e + δ.")
def no_bow(P: float, e: float, a: float, I_square: float) -> float:
    return buckling.strut_stress(P=P, e=e, c=a / 2, A=a**2, I=I_square)


@pillar.intermediate("kN")
def P_y(e: float, a: float, E: float, S_y: float, I_square: float, L: float) -> float:
    return buckling.secant_load(e=e, c=a / 2, E=E, S_y=S_y, A=a**2, I=I_square, L=L)


@pillar.number(
    "",
    hints=[
        r"Find the load at which $\sigma_c = S_y$. It lies between $P$ and $P_E$.",
        "Try a load halfway between, and keep the half in which the stress passes $S_y$.",
    ],
    solution=r"""Trial loads between <<P>> and <<P_E>> in the secant formula give
    $\sigma_c = <<S_y>>$ at $P_y = <<P_y>>$. So

    $$n = \frac{P_y}{P} = \frac{<<P_y>>}{<<P>>} = <<n>>$$""",
)
def n(P_y: float, P: float) -> float:
    """Find the safety factor on the load against first yield, to three figures."""
    return P_y / P


@n.slip("Stress is not proportional to load here. Find the load at first yield and divide by P.")
def on_stress(S_y: float, sigma: float) -> float:
    return S_y / sigma


@n.slip("That is the factor against the Euler load. The pillar yields before it gets there.")
def on_euler(P_E: float, P: float) -> float:
    return P_E / P


pillar.require(lambda n: n >= 1.4)
