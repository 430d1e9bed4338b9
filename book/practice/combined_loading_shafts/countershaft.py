"""A countershaft with an overhung pulley."""

from collections.abc import Callable
from math import hypot

from autograder.problems import Problem, steps
from mechlib import failure, shafts
from mechlib import sketches as draw
from mechlib.sketches import Sketch

countershaft = Problem(
    "combined-countershaft",
    "A countershaft with an overhung pulley",
    statement="""A solid shaft runs in bearings A and B, $L = <<L>>$ apart. A gear C, midway
    between them, pushes it down with $F_C = <<F_C>>$. A pulley D, $a = <<a>>$ beyond B, pulls it
    horizontally with $F_D = <<F_D>>$ in all. A torque of <<T>> passes from D to C. The allowable
    normal stress is <<allowable>>. Neglect transverse shear.""",
    section="combined-shafts",
)
countershaft.given("L", "mm", steps(300, 600, 50))
countershaft.given("a", "mm", steps(80, 200, 20))
countershaft.given("F_C", "kN", steps(1.5, 4, 0.25))
countershaft.given("F_D", "kN", steps(1.5, 4, 0.25))
countershaft.given("T", "N*m", steps(120, 300, 20))
countershaft.given("allowable", "MPa", steps(80, 120, 10), "Allowable stress")


@countershaft.sketch
def sketch(label: Callable[..., str], L: float, a: float) -> Sketch:
    s = Sketch(
        "A shaft on bearings A and B. Gear C, midway between them, pushes it down. Pulley D, "
        "beyond B, pulls it horizontally towards the reader.",
        height=215,
    )
    span = 310 * min(L / (L + a), 0.72)  # the overhang keeps room for its labels
    places = {"A": 30, "C": 30 + span / 2, "B": 30 + span, "D": 340}
    wheels = {"A": (26, "shade"), "C": (60, "brass"), "B": (26, "shade"), "D": (76, "brass")}
    for name, x in places.items():
        diameter, fill = wheels[name]
        draw.cylinder(s, (x - 5, 76), 10, diameter, fill=fill)
        draw.cylinder(s, (x + 5, 76), 340 - x, 12)  # the next wheel hides the rest
        s.text((x, 18), name, bold=True)
    draw.force(s, (places["C"], 106), length=40, pull=True)
    s.text((places["C"], 158), label("F_C", "*F*_C"), colour="red")
    draw.force(s, (345, 76), angle=215, length=76, pull=True)
    s.text((284, 140), label("F_D", "*F*_D") + "\ntowards you", colour="red")
    draw.dimension(s, (30, 184), (places["B"], 184), label("L", "*L*"))
    draw.dimension(s, (places["B"], 184), (340, 184), label("a", "*a*"))
    return s


def _moment(x: float, L: float, a: float, F_C: float, F_D: float) -> float:
    loads = [shafts.Force(L / 2, F_y=-F_C), shafts.Force(L + a, F_z=F_D)]
    bearings = [shafts.Bearing(0), shafts.Bearing(L)]
    shaft = shafts.Shaft([shafts.Segment(L + a)], supports=bearings, loads=loads)
    return shafts.solve(shaft).at(x).M


@countershaft.number(
    "N*m",
    magnitude=True,
    hints=["Cut at B and keep the overhang. Only the pulley acts on it."],
    solution=r"$$M_B = F_D\,a = (<<F_D:N>>)(<<a:m>>) = <<M_B>>$$",
)
def M_B(L: float, a: float, F_C: float, F_D: float) -> float:
    """Find the bending moment at B."""
    return _moment(L, L, a, F_C, F_D)


@countershaft.intermediate("N*m")
def vertical(F_C: float, L: float) -> float:
    """The moment in the vertical plane."""
    return F_C * L / 4


@countershaft.intermediate("N*m")
def horizontal(F_D: float, a: float) -> float:
    """The moment in the horizontal plane."""
    return F_D * a / 2


@countershaft.number(
    "N*m",
    magnitude=True,
    hints=[
        "Draw each plane alone. The horizontal moment falls in a straight line from B to A.",
        "The two moments at C are at right angles.",
    ],
    solution=r"""At C the vertical plane has $F_C L/4 = <<vertical>>$, and the horizontal plane has
    half of $M_B$, or <<horizontal>>.

    $$M_C = \sqrt{(<<vertical>>)^2 + (<<horizontal>>)^2} = <<M_C>>$$""",
)
def M_C(L: float, a: float, F_C: float, F_D: float) -> float:
    """Find the resultant bending moment at C."""
    return _moment(L / 2, L, a, F_C, F_D)


@M_C.slip("The two moments are at right angles. Add them as vectors, not as numbers.")
def added(vertical: float, horizontal: float) -> float:
    return vertical + horizontal


@M_C.slip("You combined the peaks of the two planes, but they are at different sections.")
def two_peaks(vertical: float, horizontal: float) -> float:
    return hypot(vertical, 2 * horizontal)


@M_C.slip("The pulley bends the span too: it causes a horizontal reaction at A.")
def one_plane(vertical: float) -> float:
    return vertical


countershaft.require(lambda M_B, M_C: abs(M_B / M_C - 1) >= 0.08)
# With less torque the two criteria agree too closely to tell which one was used.
countershaft.require(lambda M_B, M_C, T: 0.45 * max(M_B, M_C) <= T)


@countershaft.number(
    "N*m",
    hints=["The torque acts all the way from C to D, so the larger bending moment governs."],
    solution=r"""B and the pulley's side of C carry the same torque. With $M$ the larger of
    <<M_B>> and <<M_C>>,

    $$M_{eq} = \sqrt{M^2 + 0.75\,T^2} = <<M_eq>>$$""",
)
def M_eq(M_B: float, M_C: float, T: float) -> float:
    """Find the greatest von Mises equivalent moment."""
    return failure.equivalent_moment(M=max(abs(M_B), abs(M_C)), T=T, criterion="von_mises")


@M_eq.slip("That is Tresca's equivalent moment. For von Mises, T² is multiplied by 0.75.")
def tresca(M_B: float, M_C: float, T: float) -> float:
    return hypot(max(abs(M_B), abs(M_C)), T)


@countershaft.number(
    "mm",
    hints=[r"Set $32 M_{eq}/(\pi d^3)$ equal to the allowable stress."],
    solution=r"$$d = \sqrt[3]{\frac{32\,(<<M_eq>>)}{\pi\,(<<allowable>>)}} = <<d>>$$",
)
def d(M_eq: float, allowable: float) -> float:
    """Find the least diameter, before rounding up to a stock size."""
    return failure.shaft_diameter(criterion="von_mises", M=M_eq, S_y=allowable)


@d.slip("16 goes with an allowable shear stress. With a normal stress the constant is 32.")
def sixteen(d: float) -> float:
    return d / 2 ** (1 / 3)
