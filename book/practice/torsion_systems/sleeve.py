"""A shaft in a sleeve."""

from autograder.problems import Problem, steps
from mechlib import Circle, Tube, torsion

sleeve = Problem(
    "torsion-sleeve",
    "A shaft in a sleeve",
    statement="""A solid steel shaft of diameter <<d>> runs inside an aluminium tube of outside
    diameter <<d_o>> and bore <<d_i>>. Both are <<L>> long, fixed to a wall at one end and to one
    rigid disc at the other. The steel has $G$ = <<G_s>> and may take <<tau_s>>. The aluminium has
    $G$ = <<G_a>> and may take <<tau_a>>.""",
    section="torsion-composite",
)
sleeve.given("d", "mm", steps(36, 50, 2))
sleeve.given("d_o", "mm", steps(66, 84, 2))
sleeve.given("d_i", "mm", steps(54, 72, 2))
sleeve.given("L", "mm", steps(400, 900, 50))
sleeve.given("tau_s", "MPa", steps(80, 130, 10))
sleeve.given("tau_a", "MPa", steps(45, 75, 5))
sleeve.given("G_s", "GPa", 79)
sleeve.given("G_a", "GPa", 26)
sleeve.require(lambda d_o, d_i: 0.75 < d_i / d_o < 0.9)


@sleeve.intermediate("deg")
def phi_s(tau_s: float, L: float, G_s: float, d: float) -> float:
    return 2 * tau_s * L / (G_s * d)


@sleeve.intermediate("deg")
def phi_a(tau_a: float, L: float, G_a: float, d_o: float) -> float:
    return 2 * tau_a * L / (G_a * d_o)


sleeve.require(lambda phi_s, phi_a: abs(phi_s / phi_a - 1) > 0.12)


@sleeve.choice(
    ["The steel", "The aluminium"],
    hints=[r"Both twist through one angle. Use $\tau = Gc\phi/L$ to find the angle each allows."],
    solution=r"""From $\phi = \tau L/(Gc)$, the steel allows <<phi_s>> and the aluminium <<phi_a>>.
    The smaller angle is reached first.""",
)
def first(phi_s: float, phi_a: float) -> str:
    """A growing torque acts on the disc. Which metal reaches its limit first?"""
    return "The steel" if phi_s < phi_a else "The aluminium"


@sleeve.number(
    "deg",
    magnitude=True,
    hints=["Neither metal may pass its limit."],
    solution="It is the smaller of the two angles, <<phi_disc>>, or <<phi_disc:rad>>.",
)
def phi_disc(phi_s: float, phi_a: float) -> float:
    """Find the largest allowable rotation of the disc."""
    return min(phi_s, phi_a)


@phi_disc.slip("At that angle one metal is already past its limit. Take the smaller angle.")
def larger_angle(phi_s: float, phi_a: float) -> float:
    return max(phi_s, phi_a)


@sleeve.intermediate("kN*m/rad")
def k_s(L: float, d: float, G_s: float) -> float:
    return torsion.stiffness(L=L, J=Circle(d).J, G=G_s)


@sleeve.intermediate("kN*m/rad")
def k_a(L: float, d_o: float, d_i: float, G_a: float) -> float:
    return torsion.stiffness(L=L, J=Tube(d_o, d_i).J, G=G_a)


@sleeve.number(
    "kN*m",
    magnitude=True,
    hints=[r"Each member carries $k\phi$, with $k = JG/L$, and the two torques add."],
    solution=r"""The stiffnesses $JG/L$ are <<k_s>> for the steel and <<k_a>> for the aluminium.

    $$T = (k_s + k_a)(<<phi_disc:rad>>) = <<T_disc>>$$""",
)
def T_disc(k_s: float, k_a: float, phi_disc: float) -> float:
    """Find the largest allowable torque on the disc."""
    return (k_s + k_a) * phi_disc


@T_disc.slip("That puts both metals at their limits, which they reach at different angles.")
def capacities_added(k_s: float, k_a: float, phi_s: float, phi_a: float) -> float:
    return k_s * phi_s + k_a * phi_a
