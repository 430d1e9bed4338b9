"""A point inside a beam."""

from math import hypot

from autograder.problems import Problem, steps
from mechlib import Rectangle, Stress

MPa = 1e6

joist = Problem(
    "combined-joist",
    "A point inside a beam",
    statement="""A rectangular steel cantilever is <<b>> wide and <<h>> deep. It carries <<P>>
    downwards at its tip. Look at the point <<y>> above the neutral axis, <<L>> from the tip.""",
    section="combined-beam-shear",
)
joist.given("b", "mm", steps(20, 40, 5))
joist.given("h", "mm", steps(80, 140, 10))
joist.given("P", "kN", steps(20, 60, 2))
joist.given("L", "mm", steps(150, 300, 10))
joist.given("y", "mm", steps(10, 30, 5))
joist.require(lambda P, L, b, h: 6 * P * L / (b * h**2) <= 220 * MPa and 1.5 * h <= L)


@joist.intermediate("mm^4")
def I_rect(b: float, h: float) -> float:
    return Rectangle(b, h).I


@joist.intermediate("mm^3")
def Q(b: float, h: float, y: float) -> float:
    return Rectangle(b, h).Q(y)


@joist.number(
    "MPa",
    hints=["The cantilever hogs, so its upper half is stretched.", r"$\sigma = P L y / I$."],
    solution=r"""With $I = bh^3/12 = <<I_rect>>$,

    $$\sigma = \frac{PLy}{I} = \frac{(<<P:N>>)(<<L>>)(<<y>>)}{<<I_rect>>} = <<sigma>>$$""",
)
def sigma(P: float, L: float, y: float, I_rect: float) -> float:
    """Find the normal stress, tension positive."""
    return P * L * y / I_rect


@sigma.slip("That is the stress at the top fibre. Use the point's own height y.")
def outer_fibre(sigma: float, h: float, y: float) -> float:
    return sigma * h / (2 * y)


@joist.number(
    "MPa",
    magnitude=True,
    hints=["$Q$ belongs to the area above the point.", r"For a rectangle, $Q = b(h^2/4 - y^2)/2$."],
    solution=r"""The area above the point has $Q = b(h^2/4 - y^2)/2 = <<Q>>$, so

    $$\tau = \frac{VQ}{It} = \frac{(<<P:N>>)(<<Q>>)}{(<<I_rect>>)(<<b>>)} = <<tau>>$$""",
)
def tau(P: float, Q: float, I_rect: float, b: float) -> float:
    """Find the size of the shear stress."""
    return P * Q / (I_rect * b)


@tau.slip("That is the mean, V/A. The shear stress varies over the depth: use VQ/(It).")
def mean_shear(P: float, b: float, h: float) -> float:
    return P / (b * h)


@tau.slip("3V/(2A) holds on the neutral axis only. Find Q for the area above the point.")
def peak_shear(P: float, b: float, h: float) -> float:
    return 1.5 * P / (b * h)


@joist.number(
    "MPa",
    hints=[r"Mohr's circle has its centre at $\sigma/2$. Add the radius."],
    solution=r"$$\sigma_1 = \sigma/2 + \sqrt{(\sigma/2)^2 + \tau^2} = <<sigma_1>>$$",
)
def sigma_1(sigma: float, tau: float) -> float:
    r"""Find the greatest principal stress $\sigma_1$."""
    return Stress(sigma_x=sigma, tau_xy=tau).principal[0]


@sigma_1.slip("That is the circle's radius. Add its centre, σ/2.")
def radius_only(sigma: float, tau: float) -> float:
    return hypot(sigma / 2, tau)


joist.require(lambda sigma, tau: tau >= 0.25 * sigma)
