"""Two geared shafts. Every function takes and returns SI numbers."""

from collections.abc import Callable

from autograder.problems import Problem, steps
from mechlib import sketches as draw
from mechlib import torsion
from mechlib.sections import Circle
from mechlib.sketches import Sketch

RADIUS_FOR_DIAMETER = "A radius and a diameter are confused: c = d/2, and J = πc⁴/2 = πd⁴/32."
I_FOR_J = "This uses I = πd⁴/64, which belongs to bending. Torsion needs J = πd⁴/32."

gears = Problem(
    "gears",
    "Two geared shafts",
    statement="""
    Two solid steel shafts are joined by gears of pitch radii $r_B$ and $r_C$. End D is fixed, and
    the bearings let the shafts turn freely.
    """,
    section="torsion-gears",
)
gears.given("d_AB", "mm", steps(16, 24), "Diameter of shaft AB")
gears.given("d_CD", "mm", steps(22, 36), "Diameter of shaft CD")
gears.given("L_AB", "mm", steps(500, 800, 50), "Length of shaft AB")
gears.given("L_CD", "mm", steps(700, 1100, 50), "Length of shaft CD")
gears.given("r_B", "mm", steps(20, 32, 2), "Pitch radius of gear B")
gears.given("r_C", "mm", steps(52, 80, 2), "Pitch radius of gear C")
gears.given("G", "GPa", 77.2, "Shear modulus of both shafts")
gears.given("tau_allow", "MPa", steps(45, 70, 5), "Allowable shear stress in both shafts")
gears.example("lecture", d_AB=19, d_CD=25, L_AB=650, L_CD=900, r_B=22, r_C=62, tau_allow=55)
gears.require(lambda d_AB, d_CD, r_B: d_CD > 1.15 * d_AB and r_B > d_AB)


@gears.sketch
def sketch(label: Callable[..., str], r_B: float, r_C: float) -> Sketch:
    s = Sketch(
        "Shaft CD is fixed to a wall at D and carries the large gear C. The small gear B meshes "
        "with it and sits on shaft AB, to which the torque T0 is applied at A.",
        height=270,
    )
    large, small = (80 * r / (r_B + r_C) for r in (r_C, r_B))
    draw.shaft(s, (25, 100), [(195, 20)])
    draw.wall(s, (25, 100))
    draw.shaft(s, (220, 180), [(150, 12)])
    draw.bearing(s, (185, 100), 20)
    for x in (254, 330):
        draw.bearing(s, (x, 180), 12)
    draw.gear(s, (220, 100), large)
    draw.gear(s, (220, 180), small)
    draw.torque(s, (365, 180), "*T*_0", radius=26)
    for at, name in (((38, 125), "D"), ((201, 138), "C"), ((201, 203), "B"), ((386, 180), "A")):
        s.text(at, name, bold=True)
    draw.dimension(s, (25, 60), (220, 60), label("L_CD", "*L*_CD"), offset=-32)
    draw.dimension(s, (220, 210), (370, 210), label("L_AB", "*L*_AB"), offset=26)
    draw.dimension(s, (227, 100), (227, 100 - large), label("r_C", "*r*_C"), offset=22)
    draw.dimension(s, (213, 180 - small), (213, 180), "", offset=36)
    s.text((169, 180 - small / 2), label("r_B", "*r*_B"), anchor="end")
    draw.callout(s, (105, 90), label("d_CD", "*d*_CD"), angle=90, length=16)
    draw.callout(s, (292, 174), label("d_AB", "*d*_AB"), angle=90, length=24)
    return s


@gears.intermediate("")
def ratio(r_B: float, r_C: float) -> float:
    """The gear ratio."""
    return r_C / r_B


@gears.intermediate("N*m")
def T_for_AB(d_AB: float, tau_allow: float) -> float:
    """The torque that AB allows."""
    return torsion.allowable_torque(tau_allow, d=d_AB)


@gears.intermediate("N*m")
def T_for_CD(d_CD: float, tau_allow: float, ratio: float) -> float:
    """The torque that CD allows."""
    return torsion.allowable_torque(tau_allow, d=d_CD) / ratio


@gears.number(
    "N*m",
    points=2,
    magnitude=True,
    hints=[
        "Both gears feel the same tooth force, so their torques are in the ratio of their radii.",
        "Find the torque at A that brings each shaft to its limit, and compare the two.",
    ],
    solution=r"""
    Both gears feel the same tooth force, so CD carries $n T_0$, with $n = r_C/r_B = <<ratio>>$.
    A solid shaft can carry $\pi d^3 \tau_\text{allow}/16$. That limits $T_0$ to <<T_for_AB>> for AB
    and, after dividing by $n$, to <<T_for_CD>> for CD. The smaller governs: $T_0 = <<T_0>>$.
    """,
)
def T_0(T_for_AB: float, T_for_CD: float) -> float:
    r"""Find the largest torque at A that keeps both shafts within $\tau_\text{allow}$."""
    return min(T_for_AB, T_for_CD)


@T_0.slip("This torque overloads one of the shafts. Find the limit of each, and take the smaller.")
def stronger_shaft(T_for_AB: float, T_for_CD: float) -> float:
    return max(T_for_AB, T_for_CD)


@T_0.slip(RADIUS_FOR_DIAMETER, section="torsion-shear-stress")
def diameter_as_radius(T_0: float) -> float:
    return 8 * T_0


@gears.intermediate("deg")
def twist_AB(T_0: float, L_AB: float, d_AB: float, G: float) -> float:
    """The twist of AB."""
    return torsion.twist(T_0, L=L_AB, J=Circle(d_AB).J, G=G)


@gears.intermediate("deg")
def twist_CD(T_0: float, ratio: float, L_CD: float, d_CD: float, G: float) -> float:
    """The twist of CD."""
    return torsion.twist(ratio * T_0, L=L_CD, J=Circle(d_CD).J, G=G)


@gears.number(
    "deg",
    points=3,
    magnitude=True,
    hints=[
        r"Start at the wall: find how far C turns, from $\phi = TL/(JG)$.",
        "The gears roll through equal arcs. A turns as far as B, and by the twist of AB as well.",
    ],
    solution=r"""
    With $\phi = TL/(JG)$, AB twists <<twist_AB>> under $T_0$, and CD twists <<twist_CD>> under
    $n T_0$. The gears roll through equal arcs, so B turns $n$ times as far as C:

    $$\phi_A = \phi_{AB} + n\,\phi_{CD} = <<phi_A>>$$
    """,
)
def phi_A(twist_AB: float, twist_CD: float, ratio: float) -> float:
    """Find the angle through which end A turns under that torque."""
    return twist_AB + ratio * twist_CD


@phi_A.slip("The gear ratio acts twice: it multiplies the torque in CD, and then the turn of B.")
def ratio_used_once(twist_AB: float, twist_CD: float) -> float:
    return twist_AB + twist_CD


@phi_A.slip("This is the rotation of gear B. Add the twist of AB itself.")
def own_twist_omitted(twist_CD: float, ratio: float) -> float:
    return ratio * twist_CD


@phi_A.slip(RADIUS_FOR_DIAMETER, section="torsion-polar-moment")
def diameter_as_radius_(phi_A: float) -> float:
    return phi_A / 16


@phi_A.slip(I_FOR_J, section="torsion-polar-moment")
def I_for_J(phi_A: float) -> float:
    return 2 * phi_A
