"""A stepped shaft between two walls. Every function takes and returns SI numbers."""

from collections.abc import Callable

from autograder.problems import Problem, steps
from mechlib import sketches as draw
from mechlib import torsion
from mechlib.sections import Circle
from mechlib.sketches import Sketch

RADIUS_FOR_DIAMETER = "A radius and a diameter are confused: c = d/2, and J = πc⁴/2 = πd⁴/32."

walls = Problem(
    "walls",
    "A stepped shaft between two walls",
    statement="""
    A solid steel bar AC and a solid bronze bar CB are rigidly joined at C and fixed at A and B.
    They are free of stress until the torque $T$ is applied at C.
    """,
    section="torsion-indeterminate",
)
walls.given("T", "N*m", steps(600, 2000, 50), "Torque applied at C")
walls.given("d_AC", "mm", steps(40, 60, 2), "Diameter of the steel length AC")
walls.given("d_CB", "mm", steps(30, 50, 2), "Diameter of the bronze length CB")
walls.given("L_AC", "mm", steps(400, 900, 50), "Length of AC")
walls.given("L_CB", "mm", steps(200, 500, 50), "Length of CB")
walls.given("G_AC", "GPa", 77, "Shear modulus of the steel")
walls.given("G_CB", "GPa", 39, "Shear modulus of the bronze")
walls.require(lambda d_AC, d_CB: 1.1 < d_AC / d_CB < 1.5)


@walls.sketch
def sketch(label: Callable[..., str], d_AC: float, d_CB: float, L_AC: float, L_CB: float) -> Sketch:
    s = Sketch(
        "A shaft fixed to walls at A and B. The steel length AC is thicker than the bronze length "
        "CB, and a torque T acts at the step C.",
        height=210,
    )
    step = 35 + 330 * min(L_AC / (L_AC + L_CB), 0.64)  # CB keeps room for its labels
    draw.shaft(s, (35, 100), [(step - 35, 44)])
    draw.shaft(s, (step, 100), [(365 - step, 44 * d_CB / d_AC)], fill="brass")
    draw.wall(s, (35, 100), length=84)
    draw.wall(s, (365, 100), angle=0, length=84)
    draw.torque(s, (step, 100), label("T", "*T*"), radius=52)
    for x, name in ((47, "A"), (step + 28, "C"), (353, "B")):
        s.text((x, 136), name, bold=True)
    s.text((105, 58), "steel\n" + label("d_AC", "*d*_AC"))
    s.text((312, 60), "bronze\n" + label("d_CB", "*d*_CB"))
    draw.dimension(s, (35, 152), (step, 152), label("L_AC", "*L*_AC"), offset=24)
    draw.dimension(s, (step, 152), (365, 152), label("L_CB", "*L*_CB"), offset=24)
    return s


@walls.intermediate("kN*m/rad")
def k_AC(L_AC: float, d_AC: float, G_AC: float) -> float:
    """The stiffness of AC."""
    return torsion.stiffness(L=L_AC, J=Circle(d_AC).J, G=G_AC)


@walls.intermediate("kN*m/rad")
def k_CB(L_CB: float, d_CB: float, G_CB: float) -> float:
    """The stiffness of CB."""
    return torsion.stiffness(L=L_CB, J=Circle(d_CB).J, G=G_CB)


@walls.number(
    "N*m",
    points=2,
    magnitude=True,
    hints=[
        "Equilibrium is not enough. Both lengths twist through the same angle.",
        "They share the torque in proportion to their stiffnesses $JG/L$.",
    ],
    solution=r"""
    Both lengths twist through the same angle, the rotation of C, so they share $T$ in proportion
    to their stiffnesses $k = JG/L$. Here $k_{AC} = <<k_AC>>$ and $k_{CB} = <<k_CB>>$:

    $$T_A = T\,\frac{k_{AC}}{k_{AC} + k_{CB}} = <<T_wall_A>>$$
    """,
)
def T_wall_A(T: float, k_AC: float, k_CB: float) -> float:
    """Find the reaction torque at A."""
    return T * k_AC / (k_AC + k_CB)


# T - T_A loses figures when the steel takes nearly everything.
walls.require(lambda T, T_wall_A: 0.55 < T_wall_A / T < 0.75)


@T_wall_A.slip("This is the reaction at B. The stiffer length takes the larger share.")
def shares_swapped(T: float, T_wall_A: float) -> float:
    return T - T_wall_A


@T_wall_A.slip("The lengths are left out. The torque divides in proportion to JG/L.")
def lengths_ignored(T: float, k_AC: float, k_CB: float, L_AC: float, L_CB: float) -> float:
    return T * k_AC * L_AC / (k_AC * L_AC + k_CB * L_CB)


@T_wall_A.slip("This takes both lengths to be of one material. The torque divides as JG/L.")
def moduli_ignored(T: float, k_AC: float, k_CB: float, G_AC: float, G_CB: float) -> float:
    return T * (k_AC / G_AC) / (k_AC / G_AC + k_CB / G_CB)


@walls.number(
    "N*m",
    magnitude=True,
    hints=["The two reactions together balance $T$."],
    solution=r"Equilibrium gives $T_B = T - T_A = <<T_wall_B>>$.",
)
def T_wall_B(T: float, T_wall_A: float) -> float:
    """Find the reaction torque at B."""
    return T - T_wall_A


@walls.number(
    "MPa",
    magnitude=True,
    section="torsion-shear-stress",
    hints=["Cut CB and keep the right part. Which torque acts on it?"],
    solution=r"$$\tau = \frac{16\,T_B}{\pi d_{CB}^3} = <<tau_bronze>>$$",
)
def tau_bronze(T_wall_B: float, d_CB: float) -> float:
    """Find the largest shear stress in the bronze."""
    return torsion.max_shear_stress(T_wall_B, d=d_CB)


@tau_bronze.slip("This puts the whole applied torque in CB, which carries only the reaction at B.")
def whole_torque(T: float, d_CB: float) -> float:
    return torsion.max_shear_stress(T, d=d_CB)


@tau_bronze.slip(RADIUS_FOR_DIAMETER)
def diameter_as_radius(tau_bronze: float) -> float:
    return tau_bronze / 8


@walls.number(
    "deg",
    magnitude=True,
    section="torsion-twist",
    hints=["It is the twist $TL/(JG)$ of either length, under that length's own torque."],
    solution=r"$$\phi_C = \frac{T_A}{k_{AC}} = <<phi_C:rad>> = <<phi_C>>$$",
)
def phi_C(T_wall_A: float, k_AC: float) -> float:
    """Find the angle through which C turns."""
    return T_wall_A / k_AC
