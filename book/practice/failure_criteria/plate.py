"""A steel plate, by both criteria."""

from math import hypot

from autograder.problems import Problem, steps
from mechlib import Stress, failure

plate = Problem(
    "failure-plate",
    "A steel plate, by both criteria",
    statement=r"""
    A point on a ductile steel plate with $S_y = <<S_y>>$ has $\sigma_x = <<sigma_x>>$,
    $\sigma_y = <<sigma_y>>$ and $\tau_{xy} = <<tau_xy>>$.
    """,
    section="failure-tresca",
)
plate.given("S_y", "MPa", [310, 340, 370, 390, 440])
plate.given("sigma_x", "MPa", steps(60, 140, 10))
plate.given("sigma_y", "MPa", steps(-80, -20, 10))
plate.given("tau_xy", "MPa", steps(25, 70, 5))


@plate.number(
    "MPa",
    hints=["The two normal stresses have opposite signs, so the in-plane circle is the largest."],
    solution=r"""
    One normal stress is tensile and the other compressive, so the in-plane circle surrounds the
    origin and is the largest of the three. In MPa,

    $$\tau_{\max} = \sqrt{\left(\frac{<<sigma_x:>> - (<<sigma_y:>>)}{2}\right)^2 + <<tau_xy:>>^2}
    = <<tau_max>>$$
    """,
)
def tau_max(sigma_x: float, sigma_y: float, tau_xy: float) -> float:
    r"""Find $\tau_{\max}$."""
    return Stress(sigma_x=sigma_x, sigma_y=sigma_y, tau_xy=tau_xy).max_shear


@tau_max.slip("Subtracting a compressive stress makes the difference larger. Keep its sign.")
def sign_lost(sigma_x: float, sigma_y: float, tau_xy: float) -> float:
    return hypot((sigma_x + sigma_y) / 2, tau_xy)


@plate.number(
    "",
    hints=["What is the largest shear stress in a tension specimen at yield?"],
    solution=r"$$n = \frac{S_y}{2\tau_{\max}} = \frac{<<S_y>>}{2(<<tau_max>>)} = <<n_tresca>>$$",
)
def n_tresca(S_y: float, tau_max: float) -> float:
    """Find the safety factor by Tresca."""
    return S_y / (2 * tau_max)


@n_tresca.slip("This compares a shear stress with the tensile strength. The limit is half of it.")
def full_strength(n_tresca: float) -> float:
    return 2 * n_tresca


@plate.number(
    "",
    section="failure-von-mises",
    hints=[r"$\sigma'^2 = \sigma_x^2 - \sigma_x\sigma_y + \sigma_y^2 + 3\tau_{xy}^2$."],
    solution=r"""
    In MPa,

    $$\sigma'^2 = <<sigma_x:>>^2 - (<<sigma_x:>>)(<<sigma_y:>>) + (<<sigma_y:>>)^2
    + 3(<<tau_xy:>>)^2$$

    and $n = S_y/\sigma' = <<n_mises>>$. As it must be, this is between 1 and 1.155 times Tresca's.
    """,
)
def n_mises(sigma_x: float, sigma_y: float, tau_xy: float, S_y: float) -> float:
    """Find the safety factor by von Mises."""
    return failure.von_mises(Stress(sigma_x=sigma_x, sigma_y=sigma_y, tau_xy=tau_xy), S_y=S_y)


@n_mises.slip("One normal stress is negative, so the product term adds to the von Mises stress.")
def product_subtracted(sigma_x: float, sigma_y: float, tau_xy: float, S_y: float) -> float:
    return failure.von_mises(Stress(sigma_x=sigma_x, sigma_y=-sigma_y, tau_xy=tau_xy), S_y=S_y)
