"""A mast with a bracket. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import cos, pi, radians, sqrt

from autograder.problems import Problem, Tolerance, steps
from mechlib import Tube, buckling
from mechlib import sketches as draw
from mechlib.sketches import Sketch

# Squares and secants magnify the rounding of a hand calculation.
MAGNIFIED = Tolerance(relative=0.02, rounded=2)

IN_DEGREES = "The secant's angle is in radians, but your calculator took it as degrees."
NO_ROOT = "The root is missing from the secant's angle, which is π/2 times √(P/PE)."
BENDING_ALONE = "This counts the bending stress alone. Add P/A."
NO_BOW = (
    "This takes the secant as 1, as for a short strut, or takes its angle as degrees. "
    "The mast leans, and that lengthens the lever arm."
)


def listed(value: float) -> float:
    """Round to the three figures of a maker's table."""
    return float(f"{value:.3g}")


def first_load(highest: float, yields: Callable[[float], bool]) -> float:
    """Return the least load at which the mast yields, by halving."""
    low, high = 0.0, highest
    for _ in range(40):
        load = (low + high) / 2
        low, high = (low, load) if yields(load) else (load, high)
    return load


FREE = buckling.end_condition("fixed-free")

mast = Problem(
    "mast",
    "A mast with a bracket",
    statement="""
    A steel tube stands with its foot fixed and its head free. A rigid bracket on the head carries
    the vertical load $P$ at the distance $e$ from the axis. Here take the foot as **ideally**
    fixed, so that [the secant formula](book:buckling-secant) holds with the effective length $2L$.
    Take $A$ and $I$ from your table.
    """,
    section="buckling-secant",
)
mast.given("d", "mm", [76.1, 88.9, 101.6, 114.3], "Outside diameter")
mast.given("t", "mm", [4, 5, 6.3], "Wall thickness")
mast.given("L", "m", steps(1.8, 3.2, 0.2), "Height")
mast.given("P", "kN", steps(15, 70), "Load")
mast.given("e", "mm", steps(60, 120, 10), "Eccentricity")
mast.given("E", "GPa", 207, "Young's modulus")
mast.given("S_y", "MPa", [355, 420, 460], "Yield strength")
mast.require(lambda e, d: e > 0.7 * d)


@mast.derived("mm^2")
def A(d: float, t: float) -> float:
    """Area"""
    return listed(Tube(d, d - 2 * t).A)


@mast.derived("mm^4")
def I(d: float, t: float) -> float:  # noqa: E743
    """Second moment of area"""
    return listed(Tube(d, d - 2 * t).I)


@mast.sketch
def sketch(label: Callable[..., str], d: float, t: float) -> Sketch:
    s = Sketch(
        "A mast of height L is fixed at its foot. The load P presses down on a bracket at its "
        "head, a distance e from its axis. A dashed curve shows the head leaning towards the load "
        "by delta. The section is a tube.",
        height=260,
    )
    s.rect((115, 72), (125, 240), fill="steel")
    draw.wall(s, (120, 240), angle=-90, length=46)
    s.rect((115, 64), (222, 72), fill="shade")
    draw.force(s, (214, 64), length=44)
    s.text((222, 26), label("P", "*P*"), colour="red", anchor="start")
    draw.dimension(s, (214, 62), (120, 62), label("e", "*e*"), offset=16)
    leaning = [(120 + 44 * (1 - cos(i * pi / 40)), 240 - i * 168 / 20) for i in range(21)]
    s.line(*leaning, colour="blue", dash="dashed", width=2)
    s.arrow((125, 81), (161, 81), colour="blue", width=1, both=True)
    s.text((138, 94), "*δ*", colour="blue")
    draw.dimension(s, (113, 72), (113, 240), label("L", "*L*"), offset=30)
    draw.round_section(s, (305, 155), 60, bore=60 * (1 - 2 * t / d))
    draw.dimension(s, (275, 155), (335, 155), label("d", "*d*"), offset=46)
    draw.callout(s, draw.polar((305, 155), 30, 60), label("t", "*t*"), angle=90, length=22)
    return s


@mast.number(
    "kN",
    magnitude=True,
    section="buckling-ends",
    hints=["Use Euler's formula for pinned ends, with the effective length."],
    solution=r"$$P_E = \frac{\pi^2EI}{(2L)^2} = <<P_E>>$$",
)
def P_E(E: float, I: float, L: float) -> float:
    """Find the Euler load of the mast."""
    return buckling.euler_load(E=E, I=I, L=L, C=FREE.C_theory)


mast.require(lambda P, P_E: 0.26 < P / P_E < 0.45)


@P_E.slip("This is for pinned ends. A fixed-free column is half of a bow of length 2L.")
def pinned_ends(P_E: float) -> float:
    return 4 * P_E


@P_E.slip(
    "This uses the design constant. The question takes the foot as ideally fixed.", credit=0.5
)
def design_constant(P_E: float) -> float:
    return P_E * FREE.C_design / FREE.C_theory


@mast.intermediate("mm")
def k(A: float, I: float) -> float:
    """The radius of gyration."""
    return sqrt(I / A)


@mast.number(
    "",
    hints=["$c$ runs from the centroid to the surface, and $k^2 = I/A$."],
    solution=r"With $c = d/2$ and $k^2 = I/A$, $ec/k^2 = <<eccentricity_ratio>>$.",
)
def eccentricity_ratio(e: float, d: float, k: float) -> float:
    """Find the group $ec/k^2$."""
    return e * (d / 2) / k**2


@eccentricity_ratio.slip("The distance c runs from the centroid to the surface: it is half of d.")
def diameter_as_radius(eccentricity_ratio: float) -> float:
    return 2 * eccentricity_ratio


@mast.intermediate("rad")
def angle(P: float, P_E: float) -> float:
    """The secant's angle."""
    return pi / 2 * sqrt(P / P_E)


@mast.number(
    "mm",
    magnitude=True,
    tolerance=Tolerance(relative=0.03, rounded=2),
    hints=[r"$\delta = e(\sec\theta - 1)$, with $\theta = (\pi/2)\sqrt{P/P_E}$ in radians."],
    solution=r"""
    The angle is $\theta = (\pi/2)\sqrt{P/P_E} = <<angle>>$, and
    $\delta = e(\sec\theta - 1) = <<delta>>$.
    """,
)
def delta(e: float, angle: float) -> float:
    """Find how far the head moves sideways under $P$."""
    return e * (1 / cos(angle) - 1)


@delta.slip("This is the whole lever arm at the foot, e + δ. Take away the eccentricity.")
def whole_arm(delta: float, e: float) -> float:
    return delta + e


@delta.slip(IN_DEGREES)
def secant_in_degrees(e: float, angle: float) -> float:
    return e * (1 / cos(radians(angle)) - 1)


@delta.slip(NO_ROOT)
def root_omitted(e: float, P: float, P_E: float) -> float:
    return e * (1 / cos(pi / 2 * P / P_E) - 1)


@mast.number(
    "MPa",
    magnitude=True,
    tolerance=MAGNIFIED,
    hints=[
        r"At the foot the load's lever arm is $e + \delta$.",
        "Add the direct stress $P/A$ to the bending stress.",
    ],
    solution=r"""
    At the foot the lever arm is $e + \delta = e\sec\theta$, so

    $$\sigma_c = \frac PA\left(1 + \frac{ec}{k^2}\sec\theta\right) = <<sigma_c>>$$
    """,
)
def sigma_c(P: float, A: float, e: float, eccentricity_ratio: float, delta: float) -> float:
    """Find the greatest compressive stress under $P$."""
    return P / A * (1 + eccentricity_ratio * (1 + delta / e))


mast.require(lambda sigma_c, S_y: 0.35 < sigma_c / S_y < 0.62)


@sigma_c.slip(NO_BOW)
def bow_ignored(P: float, A: float, eccentricity_ratio: float) -> float:
    return P / A * (1 + eccentricity_ratio)


@sigma_c.slip(BENDING_ALONE)
def direct_stress_omitted(sigma_c: float, P: float, A: float) -> float:
    return sigma_c - P / A


@mast.number(
    "kN",
    points=2,
    magnitude=True,
    tolerance=MAGNIFIED,
    section="buckling-first-yield",
    hints=[
        "It lies between $P$ and $P_E$.",
        r"Find $\theta$ afresh for each load that you try, until the stress is $S_y$.",
    ],
    solution=r"""
    Try loads between $P$ and $P_E$ in the secant formula, finding $\theta$ afresh for each, until
    the stress is $S_y = <<S_y>>$. That happens at $P_y = <<P_yield>>$.
    """,
)
def P_yield(
    P: float, angle: float, eccentricity_ratio: float, A: float, E: float, S_y: float
) -> float:
    """Find, by trial, the load on the bracket at which the mast first yields."""
    effective = 2 * angle * sqrt(E * A / P)  # from the angle, so that an error in it costs once
    return A * buckling.secant_unit_load(
        effective, eccentricity_ratio=eccentricity_ratio, E=E, S_y=S_y
    )


@P_yield.slip(
    "This scales the load in proportion to the stress, but the secant grows with the load too."
)
def stress_proportional_to_load(P: float, sigma_c: float, S_y: float) -> float:
    return P * S_y / sigma_c


@P_yield.slip(NO_BOW)
def bow_ignored_(eccentricity_ratio: float, A: float, S_y: float) -> float:
    return A * S_y / (1 + eccentricity_ratio)


@P_yield.slip(NO_BOW)
def secant_in_degrees_(P_E: float, eccentricity_ratio: float, A: float, S_y: float) -> float:
    nearly = A * S_y / (1 + eccentricity_ratio)
    return A * S_y / (1 + eccentricity_ratio / cos(radians(pi / 2 * sqrt(nearly / P_E))))


@P_yield.slip(BENDING_ALONE)
def direct_stress_omitted_(P_E: float, eccentricity_ratio: float, A: float, S_y: float) -> float:
    return first_load(
        P_E, lambda load: load * eccentricity_ratio > A * S_y * cos(pi / 2 * sqrt(load / P_E))
    )


@P_yield.slip(NO_ROOT)
def root_omitted_(P_E: float, eccentricity_ratio: float, A: float, S_y: float) -> float:
    return first_load(
        P_E, lambda load: load * (1 + eccentricity_ratio / cos(pi / 2 * load / P_E)) > A * S_y
    )


@mast.number(
    "",
    tolerance=MAGNIFIED,
    section="buckling-first-yield",
    hints=["The stress is not proportional to the load, so compare loads."],
    solution=r"Stress grows faster than load, so compare loads: $n = P_y/P = <<n_mast>>$.",
)
def n_mast(P_yield: float, P: float) -> float:
    """Find the safety factor against yield: the number by which the load could be multiplied."""
    return P_yield / P


@n_mast.slip(
    "This is Sy/σc, which promises too much. Stress grows faster than load: compare loads."
)
def factor_on_stress(sigma_c: float, S_y: float) -> float:
    return S_y / sigma_c
