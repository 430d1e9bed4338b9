"""A hand winch."""

from autograder.problems import Problem, steps
from mechlib import Circle, torsion

MPa = 1e6

winch = Problem(
    "torsion-winch",
    "A hand winch",
    statement="""You push with <<F>> at right angles to a winch's crank, which is <<arm>> long.
    The crank's shaft is short and stiff, and carries a gear with <<z_B>> teeth. That drives a gear
    with <<z_C>> teeth on a solid steel shaft ($G$ = <<G>>), <<d>> in diameter and <<L>> long. The
    drum at the far end of this shaft is jammed.""",
    section="torsion-gears",
)
winch.given("F", "N", steps(120, 250, 10))
winch.given("arm", "mm", steps(250, 400, 25))
winch.given("z_B", "", steps(14, 20))
winch.given("z_C", "", steps(56, 96, 4))
winch.given("d", "mm", steps(25, 35))
winch.given("L", "mm", steps(500, 1000, 50))
winch.given("G", "GPa", 79)


@winch.intermediate("")
def ratio(z_B: float, z_C: float) -> float:
    """The gear ratio."""
    return z_C / z_B


@winch.number(
    "N*m",
    magnitude=True,
    hints=[
        "Numbers of teeth are in the ratio of the pitch radii. The larger gear has more torque."
    ],
    solution=r"""The ratio is $i = <<z_C>>/<<z_B>> = <<ratio>>$, so

    $$T = <<ratio>>\,(<<F>>)(<<arm:m>>) = <<T_drum>>$$""",
)
def T_drum(F: float, arm: float, ratio: float) -> float:
    """Find the torque in the drum's shaft."""
    return ratio * F * arm


winch.require(lambda T_drum, d: torsion.max_shear_stress(T_drum, d=d) <= 100 * MPa)


@T_drum.slip("The ratio is upside down. The same tooth force gives the larger gear more torque.")
def ratio_inverted(T_drum: float, ratio: float) -> float:
    return T_drum / ratio**2


@winch.number(
    "deg",
    magnitude=True,
    section="torsion-twist",
    hints=["The drum cannot turn, so the gear turns by the shaft's twist, $TL/(JG)$."],
    solution=r"""$$\phi = \frac{32\,(<<T_drum:N*mm>>)(<<L>>)}{\pi\,(<<d>>)^4\,(<<G:MPa>>)}
    = <<phi_gear:rad>> = <<phi_gear>>$$""",
)
def phi_gear(T_drum: float, L: float, d: float, G: float) -> float:
    """Find the rotation of the large gear."""
    return torsion.twist(T_drum, L=L, J=Circle(d).J, G=G)


@winch.number(
    "mm",
    magnitude=True,
    hints=["The small gear turns further than the large one.", "Arc = radius × angle in radians."],
    solution=r"""The crank turns $i$ times as far as the large gear, so your hand moves

    $$<<ratio>>\,(<<phi_gear:rad>>)(<<arm>>) = <<travel>>$$""",
)
def travel(phi_gear: float, ratio: float, arm: float) -> float:
    """How far does your hand move along its arc?"""
    return ratio * phi_gear * arm


@travel.slip("The gear ratio acts twice: on the torque, and again on the rotation.")
def ratio_used_once(phi_gear: float, arm: float) -> float:
    return phi_gear * arm
