"""Sizing one section."""

from math import ceil, hypot

from autograder.problems import Problem, Tolerance, steps
from mechlib import failure

# The two criteria differ by only a few per cent in diameter, so 1 % could not tell them apart.
_CLOSE = Tolerance(relative=0.005, rounded=3)
_STOCK = 0.005

section = Problem(
    "failure-section",
    "Sizing one section",
    statement=r"""
    The critical section of a solid steel shaft carries $M_y = <<M_y>>$, $M_z = <<M_z>>$ and
    $T = <<T>>$. The steel has $S_y = <<S_y>>$, and the safety factor is to be <<n>>.
    """,
    section="failure-shaft-sizing",
)
section.given("M_y", "N*m", steps(150, 450, 25))
section.given("M_z", "N*m", steps(200, 600, 25))
section.given("T", "N*m", steps(500, 1200, 50))
section.given("S_y", "MPa", [310, 370, 440, 530])
section.given("n", "", [1.5, 2, 2.5, 3])


@section.number(
    "N*m",
    hints=["The two moments are vectors at right angles."],
    solution=r"$$M = \sqrt{<<M_y:>>^2 + <<M_z:>>^2}\ \mathrm{N{\cdot}m} = <<M>>$$",
)
def M(M_y: float, M_z: float) -> float:
    """Find the resultant bending moment."""
    return hypot(M_y, M_z)


@M.slip("Moments about perpendicular axes add as vectors, not as plain numbers.")
def plain_sum(M_y: float, M_z: float) -> float:
    return M_y + M_z


@section.number(
    "mm",
    tolerance=_CLOSE,
    hints=[r"The equivalent moment is $\sqrt{M^2 + T^2}$.", r"$d^3 = 32\,n\,M_{eq}/(\pi S_y)$."],
    solution=r"""
    In newtons and metres,

    $$d = \left[\frac{32(<<n>>)\sqrt{<<M:>>^2 + <<T:>>^2}}{\pi(<<S_y:Pa>>)}\right]^{1/3}
    = <<d_tresca>>$$
    """,
)
def d_tresca(M: float, T: float, S_y: float, n: float) -> float:
    """Find the least diameter by Tresca, to three figures or more."""
    return failure.shaft_diameter(criterion="tresca", M=M, T=T, S_y=S_y, n=n)


@d_tresca.slip("The 16 goes with an allowable shear stress. With the yield strength it is 32.")
def sixteen(d_tresca: float) -> float:
    return d_tresca / 2 ** (1 / 3)


@section.number(
    "mm",
    tolerance=_CLOSE,
    hints=["Only the weight given to the torque changes."],
    solution=r"""
    $$d = \left[\frac{32(<<n>>)\sqrt{<<M:>>^2 + 0.75(<<T:>>)^2}}{\pi(<<S_y:Pa>>)}\right]^{1/3}
    = <<d_mises>>$$
    """,
)
def d_mises(M: float, T: float, S_y: float, n: float) -> float:
    """Find the least diameter by von Mises, to three figures or more."""
    return failure.shaft_diameter(criterion="von_mises", M=M, T=T, S_y=S_y, n=n)


@d_mises.slip("The factor 0.75 multiplies T², not T.")
def factor_squared(M: float, T: float, S_y: float, n: float) -> float:
    return failure.shaft_diameter(criterion="tresca", M=M, T=0.75 * T, S_y=S_y, n=n)


section.require(lambda d_mises: 0.08 < d_mises / _STOCK % 1 < 0.92)


@section.number(
    "mm",
    tolerance=Tolerance(),
    hints=["A shaft below the least diameter does not have the safety factor that was asked for."],
    solution="The first size above <<d_mises>> is <<stock>>.",
)
def stock(d_mises: float) -> float:
    """Bar is stocked in multiples of 5 mm. Which is the smallest that will do, by von Mises?"""
    return _STOCK * ceil(d_mises / _STOCK)


@stock.slip("This is below the least diameter. Always round a size up.")
def rounded_down(stock: float) -> float:
    return stock - _STOCK
