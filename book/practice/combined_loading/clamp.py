"""The back of a clamp."""

from collections.abc import Callable

from autograder.problems import Problem, steps
from mechlib import Rectangle
from mechlib import sketches as draw
from mechlib.sketches import Sketch

MPa = 1e6

clamp = Problem(
    "combined-clamp",
    "The back of a clamp",
    statement="""The straight back of a G-clamp is a rectangle <<b>> thick and
    $h = <<h>>$ deep. The screw's axis is parallel to the back and $g = <<gap>>$
    from its **inner edge**. The screw presses on the work with <<P>>.""",
    section="combined-axial-bending",
)
clamp.given("b", "mm", steps(8, 14))
clamp.given("h", "mm", steps(24, 40, 2))
clamp.given("gap", "mm", steps(40, 90, 5))
clamp.given("P", "kN", steps(2, 6, 0.25))


@clamp.sketch
def sketch(label: Callable[..., str], h: float, gap: float) -> Sketch:
    s = Sketch(
        "The frame of a G-clamp. The work pushes its two jaws apart with a force P, whose line "
        "lies a distance g from the inner edge of the back. The back has the depth h.",
        height=195,
    )
    inner = 110 + 150 * h / (h + gap)
    outside = (110, 14), (280, 14), (280, 44), (inner, 44), (inner, 126), (280, 126), (280, 156)
    s.polygon(*outside, (110, 156), fill="steel")
    for y, angle in ((44, 90), (126, -90)):
        draw.force(s, (260, y), angle=angle, length=32)
        s.text((270, y + angle / 4), label("P", "*P*"), colour="red", anchor="start")
    s.line((110, 85), (inner, 85), colour="purple", dash="dashed")
    draw.dimension(s, (inner, 85), (260, 85), "")
    s.text((inner / 2 + 129, 72), label("gap", "*g*"), size=13)
    draw.dimension(s, (110, 156), (inner, 156), label("h", "*h*"), offset=12)
    s.text((104, 85), "outer edge", anchor="end")
    return s


@clamp.intermediate("MPa")
def axial(P: float, b: float, h: float) -> float:
    """The axial stress."""
    return P / (b * h)


@clamp.number(
    "N*m",
    magnitude=True,
    hints=["Moments are taken about the centroid of the section."],
    solution=r"$$M = P\left(<<gap>> + \frac{<<h>>}{2}\right) = <<M>>$$",
)
def M(P: float, gap: float, h: float) -> float:
    """Find the bending moment in the back."""
    return P * (gap + h / 2)


@M.slip("The lever arm runs to the centroid, half a depth beyond the inner edge.")
def arm_to_the_edge(P: float, gap: float) -> float:
    return P * gap


@clamp.intermediate("MPa")
def bending(M: float, b: float, h: float) -> float:
    """The bending stress."""
    return abs(M) / Rectangle(b, h).Z


@clamp.number(
    "MPa",
    hints=["The work pushes the jaws apart: the back is pulled, and its inner edge is stretched."],
    solution=r"""The back is in tension, $N/A = <<axial>>$, and bending gives
    $6M/(bh^2) = <<bending>>$. At the inner edge both pull, so $\sigma = <<inner>>$.""",
)
def inner(axial: float, bending: float) -> float:
    """Find the stress at the inner edge, tension positive."""
    return axial + bending


@inner.slip("That is the bending stress alone. The back also carries the axial force.")
def bending_only(bending: float) -> float:
    return bending


@clamp.number(
    "MPa",
    hints=["The axial stress is the same as before. The bending stress changes sign."],
    solution=r"$$\sigma = <<axial>> - <<bending>> = <<outer>>$$",
)
def outer(axial: float, bending: float) -> float:
    """Find the stress at the outer edge, tension positive."""
    return axial - bending


@outer.slip("The axial stress is tensile at both edges, so here it relieves the compression.")
def both_compress(axial: float, bending: float) -> float:
    return -axial - bending


clamp.require(lambda inner: 80 * MPa <= inner <= 260 * MPa)
