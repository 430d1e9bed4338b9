"""Two fixed shafts in mesh."""

from collections.abc import Callable

from autograder.problems import Problem, steps
from mechlib import Circle, torsion
from mechlib import sketches as draw
from mechlib.sketches import Sketch

locked = Problem(
    "torsion-locked",
    "Two fixed shafts in mesh",
    statement="""Two solid steel shafts ($G$ = <<G>>) have the same diameter, <<d>>. AB is <<L_AB>>
    long and fixed at A. CD is <<L_CD>> long and fixed at D. Gear B, of pitch radius <<r_B>>, meshes
    with gear C, of pitch radius <<r_C>>. A torque of <<T>> is applied to gear B.""",
    section="torsion-indeterminate",
)
locked.given("d", "mm", steps(28, 36, 2))
locked.given("L_AB", "mm", steps(500, 900, 50))
locked.given("L_CD", "mm", steps(600, 1200, 50))
locked.given("r_B", "mm", steps(80, 120, 10))
locked.given("r_C", "mm", steps(45, 60, 5))
locked.given("T", "N*m", steps(400, 900, 50))
locked.given("G", "GPa", 79)
locked.require(lambda r_B, r_C, L_AB, L_CD: r_B / r_C >= 1.5 and L_CD >= 1.2 * L_AB)


@locked.sketch
def sketch(label: Callable[..., str], r_B: float, r_C: float) -> Sketch:
    s = Sketch(
        "Shaft AB is fixed at A and shaft CD at D. The large gear B meshes with the small gear C, "
        "and the torque T is applied beside gear B.",
        height=235,
    )
    large, small = (76 * r / (r_B + r_C) for r in (r_B, r_C))
    draw.shaft(s, (24, 88), [(216, 16)])
    draw.shaft(s, (200, 164), [(176, 16)])
    draw.wall(s, (24, 88))
    draw.wall(s, (376, 164), angle=0)
    draw.bearing(s, (168, 88), 16)
    draw.bearing(s, (232, 164), 16)
    draw.gear(s, (200, 88), large)
    draw.gear(s, (200, 164), small)
    draw.torque(s, (232, 88), radius=28)
    s.text((252, 88), label("T", "*T*"), colour="red", anchor="start")
    for at, name in (((36, 112), "A"), ((182, 52), "B"), ((182, 150), "C"), ((364, 140), "D")):
        s.text(at, name, bold=True)
    s.text((214, 42), label("r_B", "*r*_B"), anchor="start")
    s.text((186, 174), label("r_C", "*r*_C"), anchor="end")
    draw.dimension(s, (200, 34), (24, 34), label("L_AB", "*L*_AB"), offset=8)
    draw.dimension(s, (200, 196), (376, 196), label("L_CD", "*L*_CD"), offset=10)
    return s


@locked.intermediate("")
def i(r_B: float, r_C: float) -> float:
    """The gear ratio."""
    return r_B / r_C


@locked.intermediate("kN*m/rad")
def k_AB(L_AB: float, d: float, G: float) -> float:
    return torsion.stiffness(L=L_AB, J=Circle(d).J, G=G)


@locked.intermediate("kN*m/rad")
def k_CD(L_CD: float, d: float, G: float) -> float:
    return torsion.stiffness(L=L_CD, J=Circle(d).J, G=G)


@locked.number(
    "deg",
    magnitude=True,
    hints=[
        r"If B turns $\phi_B$, then C turns $i\phi_B$, where $i = r_B/r_C$.",
        r"CD resists with $k_{CD}\,i\phi_B$. The tooth force makes that $i$ times as much on B.",
    ],
    solution=r"""Here $i = r_B/r_C = <<i>>$, $k_{AB} = <<k_AB>>$ and $k_{CD} = <<k_CD>>$. Gear C
    turns $i\phi_B$, and its shaft's torque is multiplied by $i$ again on reaching B. So
    $T = k_{AB}\phi_B + i^2k_{CD}\phi_B$, and

    $$\phi_B = \frac{T}{k_{AB} + i^2 k_{CD}} = <<phi_B:rad>> = <<phi_B>>$$""",
)
def phi_B(T: float, k_AB: float, k_CD: float, i: float) -> float:
    """Find the size of the rotation of gear B."""
    return T / (k_AB + i**2 * k_CD)


@phi_B.slip("The ratio acts twice, on rotation and on torque: square it.", section="torsion-gears")
def ratio_not_squared(T: float, k_AB: float, k_CD: float, i: float) -> float:
    return T / (k_AB + i * k_CD)


@phi_B.slip("That lets AB carry the whole torque. CD resists too, through the gears.")
def one_path(T: float, k_AB: float) -> float:
    return T / k_AB


@locked.number(
    "N*m",
    magnitude=True,
    hints=["AB is twisted by the rotation of B."],
    solution=r"$$T_A = k_{AB}\,\phi_B = <<T_A>>$$",
)
def T_A(k_AB: float, phi_B: float) -> float:
    """Find the size of the reaction at A."""
    return k_AB * phi_B


@locked.number(
    "N*m",
    magnitude=True,
    hints=["What AB does not take is held by the tooth force, which acts on C at its own radius."],
    solution=r"""The tooth force holds $T - T_A$ at the radius $r_B$, and acts on C at $r_C$:

    $$T_D = \frac{<<T>> - <<T_A>>}{<<i>>} = <<T_D>>$$""",
)
def T_D(T: float, T_A: float, i: float) -> float:
    """Find the size of the reaction at D."""
    return (T - abs(T_A)) / i


@T_D.slip("The reactions do not add up to T: the shafts have different axes. Use the tooth force.")
def one_axis(T: float, T_A: float) -> float:
    return T - abs(T_A)
