"""A spacer loaded off centre."""

from autograder.problems import Problem, steps
from mechlib import Circle, buckling

punch = Problem(
    "buckling-punch",
    "A spacer loaded off centre",
    statement="""A solid round steel spacer has a diameter of <<d>>. A load of <<P>> acts parallel
    to its axis and <<e>> from it. Take the ends as pinned, and $E = <<E>>$.""",
    section="buckling-struts",
)
punch.given("d", "mm", steps(24, 40, 2))
punch.given("P", "kN", steps(20, 80, 5))
punch.given("e", "mm", steps(2, 7, 0.5))
punch.given("E", "GPa", 207)


@punch.intermediate("mm^2")
def A(d: float) -> float:
    return Circle(d).A


@punch.intermediate("MPa")
def direct(P: float, A: float) -> float:
    """The direct stress."""
    return P / A


@punch.number(
    "",
    hints=["For a solid circle, $c = d/2$ and $k = d/4$."],
    solution=r"$$\frac{ec}{k^2} = \frac{8e}{d} = \frac{8(<<e>>)}{<<d>>} = <<offset>>$$",
)
def offset(e: float, d: float) -> float:
    """Find the eccentricity ratio."""
    return e * Circle(d).c / Circle(d).k ** 2


@offset.slip("c runs from the centroid to the edge, so it is the radius.")
def whole_diameter(offset: float) -> float:
    return 2 * offset


@punch.number(
    "MPa",
    magnitude=True,
    hints=["The bending stress is the eccentricity ratio times $P/A$."],
    solution=r"$$\sigma_c = \frac{<<P:N>>}{<<A>>}(1 + <<offset>>) = <<peak>>$$",
)
def peak(P: float, A: float, offset: float) -> float:
    """Find the greatest compressive stress, taking the spacer as a short strut."""
    return P / A * (1 + offset)


@peak.slip("That is the bending stress alone. Add P/A.")
def bending_only(P: float, A: float, offset: float) -> float:
    return P / A * offset


@punch.number(
    "mm",
    hints=[r"$(L/k)_2 = 0.282\sqrt{EA/P}$."],
    solution=r"""With $k = d/4$ and $P/A = <<direct>>$,

    $$L = 0.282\,\frac{<<d>>}{4}\sqrt{\frac{<<E:MPa>>}{<<direct>>}} = <<longest>>$$""",
)
def longest(P: float, E: float, A: float, d: float) -> float:
    """Up to what length does its bow add less than 1 % to the eccentricity?"""
    return Circle(d).k * buckling.strut_slenderness_limit(P=P, E=E, A=A)


punch.require(lambda peak: 60e6 <= peak <= 220e6)
