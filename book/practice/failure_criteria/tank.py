"""A pressurised pipe that is also pulled."""

from math import hypot, sqrt

from autograder.problems import Problem, steps
from mechlib import Stress, failure

_MPA = 1e6

tank = Problem(
    "failure-tank",
    "A pressurised pipe that is also pulled",
    statement=r"""
    The wall of a closed steel pipe carries a hoop stress of <<hoop>> from the pressure inside.
    The pressure and a pull on the ends together give an axial tension of <<axial>>. There is no
    torque, and $S_y = <<S_y>>$. Consider the outer surface.
    """,
    section="failure-tresca",
)
tank.given("hoop", "MPa", steps(90, 160, 10), "Hoop stress")
tank.given("axial", "MPa", steps(85, 195, 10), "Axial stress")
tank.given("S_y", "MPa", [260, 290, 310, 340])
tank.require(lambda hoop, axial: abs(hoop - axial) >= 25 * _MPA and axial > hoop / 2)


@tank.intermediate("MPa")
def greater(hoop: float, axial: float) -> float:
    """The greater principal stress."""
    return max(hoop, axial)


@tank.intermediate("MPa")
def equivalent(hoop: float, axial: float) -> float:
    """The von Mises stress."""
    return Stress(sigma_x=axial, sigma_y=hoop).von_mises


@tank.number(
    "",
    hints=["List all three principal stresses.", "Nothing presses on the outer surface."],
    solution=r"""
    Both stresses are principal and tensile, so $\sigma_1 = <<greater>>$ and $\sigma_3 = 0$.

    $$n = \frac{S_y}{\sigma_1 - \sigma_3} = \frac{<<S_y>>}{<<greater>>} = <<n_wall>>$$
    """,
)
def n_wall(hoop: float, axial: float, S_y: float) -> float:
    """Find the safety factor by Tresca."""
    return failure.tresca(Stress(sigma_x=axial, sigma_y=hoop), S_y=S_y)


@n_wall.slip("This uses the in-plane circle. The least principal stress is the zero.")
def zero_forgotten(hoop: float, axial: float, S_y: float) -> float:
    return S_y / abs(hoop - axial)


@tank.number(
    "",
    section="failure-von-mises",
    hints=[r"$\sigma'^2 = \sigma_A^2 - \sigma_A\sigma_B + \sigma_B^2$."],
    solution=r"""
    In MPa, $\sigma'^2 = <<hoop:>>^2 - (<<hoop:>>)(<<axial:>>) + <<axial:>>^2$, so
    $\sigma' = <<equivalent>>$ and $n = S_y/\sigma' = <<n_energy>>$.
    """,
)
def n_energy(S_y: float, equivalent: float) -> float:
    """Find the safety factor by von Mises."""
    return S_y / equivalent


@n_energy.slip("The von Mises stress has a product term as well as the two squares.")
def no_product(hoop: float, axial: float, S_y: float) -> float:
    return S_y / hypot(hoop, axial)


@tank.number(
    "MPa",
    section="failure-von-mises",
    hints=[
        "Only one stress grows, so you cannot simply multiply by the safety factor.",
        r"Set $\sigma' = S_y$ and solve the quadratic for the axial stress.",
    ],
    solution=r"""
    With the hoop stress $\sigma_A$ fixed, solve
    $\sigma_B^2 - \sigma_A\sigma_B + \sigma_A^2 = S_y^2$ and keep the tensile root:

    $$\sigma_B = \frac{\sigma_A}{2} + \sqrt{S_y^2 - \tfrac34\sigma_A^2} = <<at_yield>>$$

    This is more than $S_y$: the ellipse bulges beyond the hexagon when both stresses are tensile.
    """,
)
def at_yield(hoop: float, S_y: float) -> float:
    """The pull grows while the pressure stays the same. Find the axial stress at which the wall
    yields, by von Mises."""
    return hoop / 2 + sqrt(S_y**2 - 0.75 * hoop**2)


@at_yield.slip("The safety factor multiplies both stresses. Here the hoop stress stays fixed.")
def both_scaled(axial: float, n_energy: float) -> float:
    return axial * n_energy
