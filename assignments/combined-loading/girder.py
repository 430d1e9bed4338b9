"""A short transfer girder, in US units. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import pi

from autograder.problems import Problem, Tolerance, steps
from mechlib import ISection, Stress
from mechlib import sketches as draw
from mechlib.sketches import Sketch

KSI, INCH = 6.894757e6, 0.0254

# For answers at the end of a long chain, or that rest on a difference: hand rounding adds up.
CHAINED = Tolerance(relative=0.018, rounded=2)

girder = Problem(
    "girder",
    "A short transfer girder",
    statement="""
    A simply supported girder, welded from three plates, carries a column's load $P$ at midspan.
    Consider the section just to the left of the load, where the bending moment has its midspan
    value. Point a is on the bottom face, where you may take the shear stress as zero. Point b is in
    the **web**, where it meets the bottom flange. Use the table's $I_z$, and ignore the welds. One
    kip is 1000 lbf, and one ksi is a kip per square inch.
    """,
    section="combined-i-beam",
)
girder.given("P", "kip", steps(40, 140, 5), "Load at midspan")
girder.given("L", "ft", steps(4, 14, 0.5), "Span")
girder.given("h", "in", steps(10, 16), "Overall depth")
girder.given("b", "in", steps(6, 9, 0.5), "Width of each flange")
girder.given("t_f", "in", [0.5, 0.625, 0.75], "Thickness of each flange")
girder.given("t_w", "in", [0.25, 0.3, 0.375], "Thickness of the web")
girder.require(lambda L, h: 3.9 * h < L)


@girder.derived("in^4")
def I_z(h: float, b: float, t_f: float, t_w: float) -> float:
    """Second moment of area"""
    return round(ISection(h=h, b=b, t_f=t_f, t_w=t_w).I / INCH**4) * INCH**4


@girder.sketch
def sketch(label: Callable[..., str], h: float, b: float) -> Sketch:
    s = Sketch(
        "A simply supported I-girder of span L with the load P at midspan. On its section, point "
        "a is on the bottom face and point b is in the web, where it meets the bottom flange.",
        width=420,
        height=215,
    )
    s.rect((15, 85), (175, 125), fill="steel")
    for y in (90, 120):
        s.line((15, y), (175, y), width=1)
    s.line((87, 76), (87, 134), dash="dashed", width=1.2)
    draw.support(s, (25, 125))
    draw.support(s, (165, 125), "roller")
    draw.force(s, (95, 85), label("P", "*P*"))
    draw.dimension(s, (25, 158), (165, 158), label("L", "*L*"), offset=18)
    left, right = 290 - 55 * b / h, 290 + 55 * b / h
    draw.i_section(s, (290, 110), depth=110, width=right - left, flange=10, web=7)
    draw.dimension(s, (right, 55), (left, 55), label("b", "*b*"), offset=14)
    draw.dimension(s, (right, 165), (right, 55), label("h", "*h*"), offset=12)
    draw.callout(s, (left + 4, 60), label("t_f", "*t*_f"), angle=180, length=14)
    draw.callout(s, (290, 100), label("t_w", "*t*_w"), angle=180, length=16)
    draw.callout(s, (290, 155), "point b", angle=135, length=20, colour="blue")
    draw.callout(s, (290, 165), "point a", angle=-90, length=18, colour="blue")
    return s


@girder.number(
    "kip",
    magnitude=True,
    section="combined-procedure",
    hints=["Keep the part to the left of the section. Which force acts on it?"],
    solution="""
    Left of the load, the only force is the support's reaction: $V = P/2 = <<V_girder>>$.
    """,
)
def V_girder(P: float) -> float:
    """Find the shear force on the section."""
    return P / 2


@V_girder.slip("This is the whole load. The two supports share it.")
def whole_load(P: float) -> float:
    return P


@girder.number(
    "ksi",
    hints=[
        "The moment is the reaction times half the span, in inches.",
        r"$\sigma = My/I$, with $y$ measured from the neutral axis.",
    ],
    solution=r"""
    At midspan $M = VL/2 = PL/4$, with $L = <<L:in>>$. It stretches the
    bottom: $\sigma_a = M(h/2)/I = <<sigma_a>>$.
    """,
)
def sigma_a(V_girder: float, L: float, h: float, I_z: float) -> float:
    """Find the normal stress at a."""
    return V_girder * L / 2 * (h / 2) / I_z


girder.require(
    lambda sigma_a, P, h, t_w: 14 * KSI < sigma_a < 30 * KSI and P / (2 * h * t_w) < 16 * KSI
)


@sigma_a.slip("This is twice too large. The midspan moment is PL/4, and the fibre is at h/2.")
def doubled_stress(sigma_a: float) -> float:
    return 2 * sigma_a


@sigma_a.slip("The span went in as feet, while everything else is in inches.")
def feet_for_inches(sigma_a: float) -> float:
    return sigma_a / 12


@sigma_a.slip("This has M = PL/8, as for a spread load. A load at midspan gives PL/4.")
def spread_load(sigma_a: float) -> float:
    return sigma_a / 2


@girder.number(
    "ksi",
    hints=["Point b is one flange thickness nearer to the neutral axis."],
    solution=r"""
    Bending stress is proportional to the distance from the neutral axis:

    $$\sigma_b = \sigma_a\,\frac{h/2 - t_f}{h/2} = <<sigma_b>>$$
    """,
)
def sigma_b(sigma_a: float, h: float, t_f: float) -> float:
    """Find the normal stress along the girder at b."""
    return sigma_a * (h / 2 - t_f) / (h / 2)


@sigma_b.slip("This is at the middle of the flange. The junction is a whole flange thickness in.")
def middle_of_flange(sigma_a: float, h: float, t_f: float) -> float:
    return sigma_a * (h - t_f) / h


@girder.intermediate("in^3")
def Q_b(h: float, b: float, t_f: float) -> float:
    """The first moment Q of the flange."""
    return b * t_f * (h - t_f) / 2


@girder.number(
    "ksi",
    magnitude=True,
    tolerance=CHAINED,
    section="combined-beam-shear",
    hints=[
        "$Q$ is the flange's area times the distance of its centroid from the neutral axis.",
        "$t$ is the width of the material at b.",
    ],
    solution=r"""
    The area beyond b is the flange, so $Q = b\,t_f(h - t_f)/2 = <<Q_b>>$. Then

    $$\tau_b = \frac{VQ}{I\,t_w} = <<tau_b>>$$
    """,
)
def tau_b(V_girder: float, Q_b: float, I_z: float, t_w: float) -> float:
    """Find the shear stress on the section at b, from $VQ/(It)$."""
    return V_girder * Q_b / (I_z * t_w)


@tau_b.slip(
    "This divides by the flange's width. Point b is in the web, so t is the web's thickness."
)
def flange_width(tau_b: float, b: float, t_w: float) -> float:
    return tau_b * t_w / b


@tau_b.slip("This is the shear on the neutral axis. At the junction, Q counts the flange alone.")
def neutral_axis(tau_b: float, Q_b: float, h: float, b: float, t_f: float, t_w: float) -> float:
    return tau_b * ISection(h=h, b=b, t_f=t_f, t_w=t_w).Q() / Q_b


@tau_b.slip("The arm in Q stops at the junction. It must reach the centroid of the flange.")
def arm_to_junction(tau_b: float, h: float, t_f: float) -> float:
    return tau_b * (h - 2 * t_f) / (h - t_f)


@girder.number(
    "ksi",
    section="combined-procedure",
    hints=["Add the radius of Mohr's circle to its centre."],
    solution=r"$$\sigma_1 = \sigma_b/2 + \sqrt{(\sigma_b/2)^2 + \tau_b^2} = <<sigma_1>>$$",
)
def sigma_1(sigma_b: float, tau_b: float) -> float:
    """Find the greatest principal stress at b."""
    return Stress(sigma_x=sigma_b, tau_xy=tau_b).in_plane_principal[0]


girder.require(lambda sigma_1, sigma_a: not 0.97 < sigma_1 / sigma_a < 1.06)
girder.require(lambda sigma_b, tau_b: 0.2 < tau_b / sigma_b < 0.75)


@sigma_1.slip("A normal stress and a shear stress cannot be added. Use Mohr's circle.")
def stresses_added(sigma_b: float, tau_b: float) -> float:
    return sigma_b + tau_b


@sigma_1.slip("This is the radius of Mohr's circle, the largest shear. Add the centre, σ/2.")
def radius_alone(sigma_1: float, sigma_b: float) -> float:
    return sigma_1 - sigma_b / 2


@girder.number(
    "deg",
    magnitude=True,
    tolerance=Tolerance(relative=0.01, absolute=0.3, rounded=2),
    section="combined-procedure",
    hints=[r"$\tan 2\theta_p = 2\tau/\sigma$."],
    solution=r"From $\tan 2\theta_p = 2\tau_b/\sigma_b$, $\theta_p = <<theta_p>>$.",
)
def theta_p(sigma_b: float, tau_b: float) -> float:
    """Find the acute angle between the direction of that stress and the girder's axis."""
    return Stress(sigma_x=sigma_b, tau_xy=tau_b).principal_angle


@theta_p.slip("This is 2θ, the angle on Mohr's circle. The element turns half as far.")
def double_angle(theta_p: float) -> float:
    return 2 * theta_p


@theta_p.slip("This is the direction of the compressive principal stress, square to the one asked.")
def other_direction(theta_p: float) -> float:
    return pi / 2 - theta_p


@girder.choice(
    {"a": ["point a", "outer fibre", "bottom"], "b": ["point b", "junction"]},
    hints=["Where there is no shear, the normal stress is already a principal stress."],
    solution="""
    Point a has no shear, so its greatest tension is <<sigma_a>>, against <<sigma_1>> at b.
    The greater is at <<worse_point>>.
    """,
)
def worse_point(sigma_a: float, sigma_1: float) -> str:
    """Name the point with the greater principal tension."""
    return "a" if sigma_a > sigma_1 else "b"


girder.written(
    """
    Explain, in three or four sentences, why the junction of an I-beam can be worse than its outer
    fibre, why a long span makes this less likely, and why a solid rectangular beam of ordinary
    length has no such inner point.
    """,
    rubric={
        "At the junction the bending stress is still nearly at its peak": 0.5,
        "The shear stress is large there too: Q holds the whole flange, and t is only the "
        "web's thickness": 0.5,
        "The moment grows with the span and the shear force does not": 1,
        "A rectangle has no sudden narrowing, so its two stresses are never large at one point": 1,
    },
    answer="""
    At the junction the bending stress is still nearly at its peak, and the shear stress is large
    too, because $Q$ holds the whole flange while $t$ is only the web's thickness; together they can
    give a principal stress above $Mc/I$. For a given load the moment grows with the span and the
    shear force does not, so in a long beam the shear is small beside the bending stress. A
    rectangle has no sudden narrowing: its shear stress is small, and falls to zero just where the
    bending stress peaks, so the two are never large at one point.
    """,
)
