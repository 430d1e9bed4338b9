"""A short sleeve. Every function takes and returns SI numbers."""

from collections.abc import Callable

from autograder.problems import Problem, Tolerance, steps
from mechlib import Tube, buckling
from mechlib import sketches as draw
from mechlib.sketches import Sketch

# Squares and secants magnify the rounding of a hand calculation.
MAGNIFIED = Tolerance(relative=0.02, rounded=2)

sleeve = Problem(
    "sleeve",
    "A short sleeve",
    statement="""
    A steel sleeve is squeezed between two rigid caps by a load $P$ whose line is the distance $e$
    from its axis. Treat it as a [short strut](book:buckling-struts), whose bow does not change the
    lever arm.
    """,
    section="buckling-struts",
)
sleeve.given("d", "mm", steps(40, 70, 2), "Outside diameter")
sleeve.given("d_i", "mm", steps(20, 46, 2), "Inside diameter")
sleeve.given("P", "kN", steps(30, 120, 5), "Load")
sleeve.given("e", "mm", steps(3, 12), "Eccentricity")
sleeve.given("E", "GPa", 207, "Young's modulus")
sleeve.given("sigma_allow", "MPa", steps(140, 200, 10), "Allowable compressive stress")
sleeve.require(lambda d, d_i: 0.48 < d_i / d < 0.7)


@sleeve.sketch
def sketch(label: Callable[..., str], d: float, d_i: float) -> Sketch:
    s = Sketch(
        "A short thick tube is squeezed by two forces P whose line is a distance e from its axis. "
        "Its section has the outside diameter d and the inside diameter d i.",
        height=165,
    )
    inner = 35 * d_i / d
    draw.shaft(s, (85, 80), [(90, 70)])
    for y in (80 - inner, 80 + inner):
        s.line((85, y), (175, y), dash="dashed", width=1)
    for left in (77, 175):
        s.rect((left, 41), (left + 8, 119), fill="shade")
    draw.force(s, (77, 66), angle=0, length=44)
    s.text((72, 50), label("P", "*P*"), colour="red", anchor="end")
    draw.force(s, (183, 66), "*P*", angle=180, length=44)
    s.line((183, 80), (218, 80), colour="muted", width=1)
    s.arrow((210, 122), (210, 80), colour="muted", width=1)
    s.arrow((210, 48), (210, 66), colour="muted", width=1)
    s.text((210, 133), label("e", "*e*"))
    draw.round_section(s, (325, 80), 70, bore=2 * inner)
    draw.dimension(s, (290, 80), (360, 80), label("d", "*d*"), offset=50)
    draw.dimension(s, (325 + inner, 80), (325 - inner, 80), label("d_i", "*d*_i"), offset=50)
    return s


@sleeve.intermediate("mm^2")
def A_sleeve(d: float, d_i: float) -> float:
    """The area."""
    return Tube(d, d_i).A


@sleeve.intermediate("mm")
def k_sleeve(d: float, d_i: float) -> float:
    """The radius of gyration."""
    return Tube(d, d_i).k


@sleeve.intermediate("MPa")
def sigma_mean(P: float, A_sleeve: float) -> float:
    """The direct stress."""
    return P / A_sleeve


sleeve.require(lambda sigma_mean, sigma_allow: 0.25 < sigma_mean / sigma_allow < 0.45)


@sleeve.number(
    "MPa",
    magnitude=True,
    tolerance=MAGNIFIED,
    hints=["Add the bending stress $Pec/I$ to the direct stress $P/A$."],
    solution=r"""
    The tube has $A = <<A_sleeve>>$ and $k = \sqrt{d^2 + d_i^2}/4 = <<k_sleeve>>$. With
    $P/A = <<sigma_mean>>$ and $c = d/2$,

    $$\sigma_c = \frac PA\left(1 + \frac{ec}{k^2}\right) = <<sigma_sleeve>>$$
    """,
)
def sigma_sleeve(P: float, e: float, d: float, d_i: float) -> float:
    """Find the greatest compressive stress."""
    tube = Tube(d, d_i)
    return buckling.strut_stress(P=P, e=e, c=tube.c, A=tube.A, I=tube.I)


sleeve.require(lambda sigma_sleeve, sigma_allow: sigma_sleeve < 0.85 * sigma_allow)


@sigma_sleeve.slip("This is P/A alone. The offset adds the bending stress Pec/I.")
def bending_omitted(sigma_mean: float) -> float:
    return sigma_mean


@sigma_sleeve.slip("The distance c runs from the centroid to the surface: it is half of d.")
def diameter_as_radius(sigma_sleeve: float, sigma_mean: float) -> float:
    return 2 * sigma_sleeve - sigma_mean


@sigma_sleeve.slip("This treats the sleeve as solid. Subtract the bore from both A and I.")
def bore_ignored(P: float, e: float, d: float) -> float:
    solid = Tube(d, 0)
    return buckling.strut_stress(P=P, e=e, c=solid.c, A=solid.A, I=solid.I)


@sleeve.number(
    "mm",
    magnitude=True,
    tolerance=MAGNIFIED,
    hints=["How much of the allowable stress does $P/A$ leave for bending?"],
    solution=r"""
    Set $\sigma_c = \sigma_\text{allow}$, and solve for the eccentricity:

    $$e = \frac{k^2}{c}\left(\frac{\sigma_\text{allow}}{P/A} - 1\right) = <<e_max>>$$
    """,
)
def e_max(sigma_sleeve: float, sigma_mean: float, sigma_allow: float, e: float) -> float:
    r"""Find the greatest eccentricity at which the same load keeps that stress within
    $\sigma_\text{allow}$.
    """
    return e * (sigma_allow - sigma_mean) / (sigma_sleeve - sigma_mean)


@e_max.slip("This gives the whole allowable stress to bending. P/A has already used part of it.")
def direct_stress_omitted(e_max: float, sigma_mean: float, sigma_allow: float) -> float:
    return e_max * sigma_allow / (sigma_allow - sigma_mean)


@sleeve.number(
    "mm",
    tolerance=MAGNIFIED,
    hints=[r"The secant reaches 1.01 at the slenderness $L/k = 0.282\sqrt{EA/P}$."],
    solution=r"$$L = 0.282\,k\sqrt{\frac{EA}{P}} = <<L_short>>$$",
)
def L_short(P: float, E: float, A_sleeve: float, k_sleeve: float) -> float:
    """Find the greatest length for which it counts as a short strut under this load. Take the ends
    as pinned, and let the bow add 1 % to the eccentricity.
    """
    return k_sleeve * buckling.strut_slenderness_limit(P=P, E=E, A=A_sleeve)


@L_short.slip("This is the limiting slenderness L/k. Multiply it by the radius of gyration.")
def slenderness_for_length(L_short: float, k_sleeve: float) -> float:
    return L_short / k_sleeve * 1e-3
