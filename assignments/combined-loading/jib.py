"""The jib of a wall crane. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import cos, degrees, sin, tan

from autograder.problems import Problem, Tolerance, steps
from mechlib import Forces, Rectangle, combined
from mechlib import sketches as draw
from mechlib.sketches import Sketch

MPa = 1e6

# For answers at the end of a long chain, or that rest on a difference: hand rounding adds up.
CHAINED = Tolerance(relative=0.018, rounded=2)

SIDES_SWAPPED = (
    "Width and depth are swapped in I. The side that is cubed lies in the plane of bending."
)

jib = Problem(
    "jib",
    "The jib of a wall crane",
    statement="""
    A solid rectangular jib is pinned to a wall at A and held by a tie at B. Both pins are on the
    jib's centre line. The load $W$ hangs at C.
    """,
    section="combined-axial-bending",
)
jib.given("W", "kN", steps(12, 40, 2), "Load")
jib.given("L", "m", steps(1.4, 2.4, 0.1), "Length AB")
jib.given("a", "m", steps(0.8, 1.7, 0.1), "Distance from A to the load")
jib.given("theta", "deg", steps(20, 34, 2), "Angle between the tie and the jib")
jib.given("b", "mm", steps(30, 50, 5), "Width of the section")
jib.given("h", "mm", steps(110, 180, 10), "Depth of the section")
jib.require(lambda a, L, h: 0.55 < a / L < 0.76 and L - a > 3.1 * h)


@jib.sketch
def sketch(
    label: Callable[..., str], L: float, a: float, theta: float, b: float, h: float
) -> Sketch:
    s = Sketch(
        "A horizontal jib is pinned to a wall at A. A tie runs from its far end B up to the wall, "
        "at the angle theta to the jib. The load W hangs at C. The section is a rectangle b wide "
        "and h deep.",
        height=310,
    )
    y, load = 175, 35 + 220 * a / L
    anchor = y - 220 * tan(theta)
    s.rect((29, y - 9), (261, y + 9), fill="steel")
    s.line((35, anchor), (255, y), width=2)
    for level in (anchor, y):
        draw.support(s, (35, level), angle=180)
    s.circle((255, y), 2.8, fill="paper", width=1.2)
    s.line((150, y), (250, y), colour="muted", dash="dashed", width=1)
    s.line(*draw.arc_points((255, y), 90, 180 - degrees(theta), 180), width=1)
    s.text((160, y - 20), label("theta", "*θ*"), anchor="end")
    draw.force(s, (load, y + 9), pull=True, length=44)
    s.text((load - 8, y + 46), label("W", "*W*"), colour="red", anchor="end")
    for x, name in ((50, "A"), (load + 13, "C"), (268, "B")):
        s.text((x, y + 22), name, bold=True)
    draw.dimension(s, (35, y + 54), (load, y + 54), label("a", "*a*"), offset=14)
    draw.dimension(s, (35, y + 90), (255, y + 90), label("L", "*L*"), offset=14)
    left = 312 - 70 * b / h
    s.rect((left, 50), (312, 120), fill="steel")
    draw.dimension(s, (312, 50), (left, 50), label("b", "*b*"), offset=14)
    draw.dimension(s, (312, 120), (312, 50), label("h", "*h*").replace("= ", "=\n"), offset=14)
    return s


@jib.number(
    "kN",
    magnitude=True,
    section="combined-procedure",
    hints=["Take moments about A. Which component of the tie's force has an arm?"],
    solution=r"""
    Take moments about A. Only the tie's vertical component has an arm:

    $$F = \frac{W a}{L \sin\theta} = <<F_tie>>$$
    """,
)
def F_tie(W: float, a: float, L: float, theta: float) -> float:
    """Find the tension in the tie."""
    return W * a / (L * sin(theta))


@F_tie.slip("Sine and cosine are swapped. The tie's vertical component, F sin θ, holds the jib up.")
def cosine_for_sine(W: float, a: float, L: float, theta: float) -> float:
    return W * a / (L * cos(theta))


@F_tie.slip("This is only the vertical component of the tie's force.")
def vertical_component(W: float, a: float, L: float) -> float:
    return W * a / L


@jib.number(
    "kN",
    hints=[
        "The tie's horizontal component acts along the jib. Does it stretch the jib or shorten it?"
    ],
    solution=r"""
    The tie pulls B towards the wall, and so compresses the jib: $N = -F\cos\theta = <<N_jib>>$.
    """,
)
def N_jib(F_tie: float, theta: float) -> float:
    """Find the axial force in the jib."""
    return -F_tie * cos(theta)


@jib.number(
    "kN*m",
    magnitude=True,
    tolerance=CHAINED,
    hints=["Cut at C and keep the part that ends at B."],
    solution=r"""
    Cut at the load and keep the right part: $M = F\sin\theta\,(L - a) = <<M_jib>>$, sagging.
    """,
)
def M_jib(F_tie: float, theta: float, L: float, a: float) -> float:
    """Find the bending moment at C."""
    return F_tie * sin(theta) * (L - a)


@M_jib.slip(
    "Wa is the load's moment about A. The pin and the tie both support the jib: cut it at C."
)
def cantilever_moment(W: float, a: float) -> float:
    return W * a


@M_jib.slip("This is WL/4, the moment under a load at midspan. This load stands elsewhere.")
def load_at_midspan(W: float, L: float, a: float) -> float | None:
    return W * L / 4 if abs(a / L - 0.5) > 0.1 else None  # Nearer, the two hardly differ.


@jib.intermediate("MPa")
def sigma_N(N_jib: float, b: float, h: float) -> float:
    """The axial stress."""
    return combined.stress_at(Rectangle(b, h), Forces(N=N_jib)).sigma_x


@jib.intermediate("MPa")
def sigma_M(M_jib: float, b: float, h: float) -> float:
    """The bending stress."""
    return combined.stress_at(Rectangle(b, h), Forces(M_z=M_jib), y=-h / 2).sigma_x


# The axial stress is large enough to show in the answers.
jib.require(lambda sigma_N, sigma_M: 50 * MPa < sigma_M < 160 * MPa and -sigma_N > 0.05 * sigma_M)


@jib.number(
    "MPa",
    tolerance=CHAINED,
    hints=[
        "Add $N/A$ and the bending stress, each with its sign.",
        "The jib sags, and a rectangle has $I/c = bh^2/6$.",
    ],
    solution=r"""
    The axial force gives $N/(bh) = <<sigma_N>>$ everywhere, and bending gives
    $6M/(bh^2) = <<sigma_M>>$ at the outer fibres. A sagging moment compresses the top, so there
    $\sigma = <<sigma_top>>$.
    """,
)
def sigma_top(sigma_N: float, sigma_M: float) -> float:
    """Find the normal stress at the top of the section at C."""
    return sigma_N - sigma_M


@sigma_top.slip("This is the bending stress alone. Add N/A, which acts all over the section.")
def axial_omitted(sigma_M: float) -> float:
    return -sigma_M


@sigma_top.slip("This belongs to the bottom. A sagging moment compresses the top.")
def fibres_swapped(sigma_N: float, sigma_M: float) -> float:
    return sigma_N + sigma_M


@sigma_top.slip(SIDES_SWAPPED)
def sides_swapped(sigma_N: float, sigma_M: float, b: float, h: float) -> float:
    return sigma_N - sigma_M * h / b


@jib.number(
    "MPa",
    tolerance=CHAINED,
    hints=["The bending stress changes sign across the section. The axial stress does not."],
    solution=r"""
    At the bottom, bending stretches: $\sigma = <<sigma_N>> + <<sigma_M>> = <<sigma_bottom>>$.
    """,
)
def sigma_bottom(sigma_top: float, sigma_N: float) -> float:
    """Find the normal stress at the bottom of that section."""
    return 2 * sigma_N - sigma_top


@sigma_bottom.slip("This is the bending stress alone. Add N/A, which acts all over the section.")
def axial_omitted_(sigma_M: float) -> float:
    return sigma_M
