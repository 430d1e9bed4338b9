"""A torsion test."""

from math import pi

from autograder.problems import Problem, steps
from mechlib import torsion

MPa = 1e6

specimen = Problem(
    "torsion-specimen",
    "A torsion test",
    statement="""A solid specimen of diameter <<d>> is twisted by <<T>>. Two sections <<L>> apart
    turn <<phi>> relative to each other, and spring back when the torque is removed.""",
    section="torsion-shear-stress",
)
specimen.given("d", "mm", steps(12, 20))
specimen.given("T", "N*m", steps(30, 120, 5))
specimen.given("L", "mm", steps(150, 300, 25))
specimen.given("phi", "deg", steps(1.2, 4, 0.1))


@specimen.number(
    "MPa",
    magnitude=True,
    hints=[r"For a solid shaft, $\tau_{\max} = 16T/(\pi d^3)$.", "N·mm and mm give MPa."],
    solution=r"$$\tau_{\max} = \frac{16\,(<<T:N*mm>>)}{\pi\,(<<d>>)^3} = <<tau>>$$",
)
def tau(T: float, d: float) -> float:
    """Find the largest shear stress."""
    return torsion.max_shear_stress(T, d=d)


@tau.slip("The diameter went in as the radius. Use c = d/2, in J as well.")
def diameter_as_radius(tau: float) -> float:
    return tau / 8


@tau.slip("That is twice too large. Use the radius in Tc/J, and J = πd⁴/32, not πd⁴/64.")
def doubled(tau: float) -> float:
    return 2 * tau


@specimen.number(
    "",
    magnitude=True,
    section="torsion-strain",
    hints=[r"The surface moves along an arc $c\phi$, with $\phi$ in radians."],
    solution=r"""$$\gamma_{\max} = \frac{c\phi}{L}
    = \frac{(<<d>>/2)(<<phi:rad>>)}{<<L>>} = <<gamma>>$$""",
)
def gamma(phi: float, d: float, L: float) -> float:
    """Find the largest shear strain, as a pure number."""
    return torsion.shear_strain(phi, r=d / 2, L=L)


@gamma.slip("The twist went in as degrees. The arc is cφ only with φ in radians.")
def degrees_as_radians(gamma: float) -> float:
    return gamma * 180 / pi


@gamma.slip("The arc is the radius times the angle. You used the diameter.")
def diameter_for_arc(gamma: float) -> float:
    return 2 * gamma


@specimen.number(
    "GPa",
    section="torsion-twist",
    hints=[r"Hooke's law in shear is $\tau = G\gamma$."],
    solution=r"""$$G = \frac{\tau_{\max}}{\gamma_{\max}} = \frac{<<tau>>}{<<gamma>>} = <<G>>$$

    Compare about 26 GPa for aluminium, 39 GPa for brass and 79 GPa for steel.""",
)
def G(tau: float, gamma: float) -> float:
    """Find the shear modulus."""
    return abs(tau / gamma)


# The readings must be those of a real metal that is still elastic.
specimen.require(lambda G: any(abs(G / metal - 1) < 0.04 for metal in (26e9, 39e9, 79e9)))
specimen.require(lambda tau: tau <= 130 * MPa)
