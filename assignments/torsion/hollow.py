"""A shaft with a hollow span. Every function takes and returns SI numbers."""

from collections.abc import Callable

from autograder.problems import Problem, Tolerance, steps
from mechlib import sketches as draw
from mechlib import torsion
from mechlib.sections import Tube
from mechlib.sketches import Sketch

MPa = 1e6

# For answers that rest on a difference, which magnifies the rounding of a hand calculation.
DIFFERENCE = Tolerance(relative=0.02, rounded=2)

RADIUS_FOR_DIAMETER = "A radius and a diameter are confused: c = d/2, and J = πc⁴/2 = πd⁴/32."
RADIUS_GIVEN = "This is the radius. The question asks for the diameter."

hollow = Problem(
    "hollow",
    "A shaft with a hollow span",
    statement="""
    Torques $T_A$, $T_B$ and $T_D$ act on shaft ABCD in the same sense, and the torque at C holds
    them in equilibrium. Span BC is a tube of outside diameter $d_o$ and inside diameter $d_i$.
    Spans AB and CD are solid, and are to have one diameter $d$.
    """,
    section="torsion-shear-stress",
)
hollow.given("T_A", "kN*m", steps(3, 9, 0.5), "Torque applied at A")
hollow.given("T_B", "kN*m", steps(8, 18), "Torque applied at B, in the same sense")
hollow.given("T_D", "kN*m", steps(3, 9, 0.5), "Torque applied at D, in the same sense")
hollow.given("d_o", "mm", steps(100, 150, 5), "Outside diameter of BC")
hollow.given("d_i", "mm", steps(60, 120, 5), "Inside diameter of BC")
hollow.given("tau_allow", "MPa", steps(50, 80, 5), "Allowable shear stress in AB and CD")
hollow.example("lecture", T_A=6, T_B=14, T_D=6, d_o=120, d_i=90, tau_allow=65)
hollow.require(lambda d_o, d_i: 0.6 <= d_i / d_o <= 0.82)


@hollow.sketch
def sketch(label: Callable[..., str], d_o: float, d_i: float) -> Sketch:
    s = Sketch(
        "Shaft ABCD. The torques at A, B and D turn one way and the torque at C the other. AB and "
        "CD are solid, and BC is a wider tube.",
        height=275,
    )
    draw.shaft(s, (50, 70), [(100, 22), (100, 40), (100, 22)])
    for side in (-1, 1):
        y = 70 + side * 20 * d_i / d_o
        s.line((150, y), (250, y), dash="dashed", width=1)
    for x, name in ((50, "A"), (150, "B"), (350, "D")):
        draw.torque(s, (x, 70), label(f"T_{name}", f"*T*_{name}"), radius=36)
    draw.torque(s, (250, 70), "*T*_C", sign=-1, radius=36)
    for x, name in zip((50, 150, 250, 350), "ABCD", strict=True):
        s.text((x, 122), name, bold=True)
    s.text((100, 156), "AB and CD", colour="muted")
    draw.round_section(s, (100, 204), 30)
    draw.dimension(s, (85, 204), (115, 204), "*d*", offset=40)
    s.text((225, 156), "BC", colour="muted")
    inner = 28 * d_i / d_o
    draw.round_section(s, (225, 204), 56, bore=2 * inner)
    draw.dimension(s, (197, 204), (253, 204), label("d_o", "*d*_o"), offset=40)
    draw.dimension(s, (225, 204 + inner), (225, 204 - inner), label("d_i", "*d*_i"), offset=44)
    return s


@hollow.intermediate("kN*m")
def T_BC(T_A: float, T_B: float) -> float:
    """The torque in BC."""
    return T_A + T_B


@hollow.intermediate("mm^4")
def J_BC(d_o: float, d_i: float) -> float:
    """The polar moment of BC."""
    return Tube(d_o, d_i).J


@hollow.intermediate("kN*m")
def T_solid(T_A: float, T_D: float) -> float:
    """The torque that sizes the solid spans."""
    return max(T_A, T_D)


@hollow.number(
    "MPa",
    points=2,
    magnitude=True,
    tolerance=DIFFERENCE,
    hints=[
        "Cut BC, and add up the torques on one side of the cut.",
        r"$\tau = Tc/J$, where a tube has $J = \pi (d_o^4 - d_i^4)/32$.",
    ],
    solution=r"""
    Cut BC and keep the left part: $T_{BC} = T_A + T_B = <<T_BC>>$.
    The tube has $J = \pi (d_o^4 - d_i^4)/32 = <<J_BC>>$, and the stress peaks at its outer surface:

    $$\tau_{\max} = \frac{T_{BC}\, d_o/2}{J} = <<tau_max>>$$
    """,
)
def tau_max(T_BC: float, d_o: float, J_BC: float) -> float:
    """Find the largest shear stress in BC."""
    return torsion.shear_stress(T_BC, r=d_o / 2, J=J_BC)


hollow.require(lambda tau_max: 40 * MPa <= tau_max <= 110 * MPa)


@tau_max.slip(RADIUS_FOR_DIAMETER)
def diameter_as_radius(tau_max: float) -> float:
    return tau_max / 8


@tau_max.slip(
    "This is twice too large: either the diameter stands where Tc/J needs the radius, "
    "or I = πd⁴/64 stands where it needs J = πd⁴/32."
)
def doubled_stress(tau_max: float) -> float:
    return 2 * tau_max


@tau_max.slip("This treats BC as solid. Subtract the bore from J.", section="torsion-polar-moment")
def bore_ignored(T_BC: float, d_o: float) -> float:
    return torsion.max_shear_stress(T_BC, d=d_o)


@tau_max.slip(
    "This uses the torque applied at B. BC carries the sum of all torques on one side of a cut.",
    section="torsion-internal-torque",
)
def applied_for_internal(tau_max: float, T_B: float, T_BC: float) -> float:
    return tau_max * T_B / T_BC


@hollow.number(
    "MPa",
    magnitude=True,
    hints=["The stress is proportional to the radius. Which material is nearest to the axis?"],
    solution=r"""
    The stress is proportional to the radius, so it is least at the bore:

    $$\tau_{\min} = \tau_{\max}\,\frac{d_i}{d_o} = <<tau_min>>$$
    """,
)
def tau_min(tau_max: float, d_o: float, d_i: float) -> float:
    """Find the smallest shear stress in BC."""
    return tau_max * d_i / d_o


@tau_min.slip("The stress would be zero on the axis, but a tube has no material there.")
def zero_on_the_axis() -> float:
    return 0


@hollow.number(
    "mm",
    points=2,
    section="torsion-sizing",
    hints=[
        "Which of AB and CD carries the larger torque?",
        r"Solve $\tau = 16T/(\pi d^3)$ for $d$.",
    ],
    solution=r"""
    AB carries $T_A$ and CD carries $T_D$. The larger, $T = <<T_solid>>$, sets the size:

    $$d = \left(\frac{16\,T}{\pi\,\tau_\text{allow}}\right)^{1/3} = <<d_solid>>$$
    """,
)
def d_solid(T_solid: float, tau_allow: float) -> float:
    r"""Find the least diameter $d$ that keeps both AB and CD within $\tau_\text{allow}$."""
    return torsion.diameter_for_stress(T_solid, tau_allow=tau_allow)


@d_solid.slip(RADIUS_GIVEN)
def radius_for_diameter(d_solid: float) -> float:
    return d_solid / 2


@d_solid.slip("This suits the less loaded of AB and CD. One diameter must serve both.")
def lighter_span(T_A: float, T_D: float, tau_allow: float) -> float | None:
    if T_A != T_D:
        return torsion.diameter_for_stress(min(T_A, T_D), tau_allow=tau_allow)
    return None
