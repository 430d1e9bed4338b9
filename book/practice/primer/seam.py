"""A slanting weld."""

from autograder.problems import Problem, steps
from mechlib import Stress

_MPA = 1e6

seam = Problem(
    "primer-seam",
    "A slanting weld",
    statement=r"""
    A plate carries $\sigma_x = <<sigma_x>>$, $\sigma_y = <<sigma_y>>$ and
    $\tau_{xy} = <<tau_xy>>$. A straight weld crosses it. The **normal** to the weld, $x'$, is
    <<theta>> anticlockwise from $x$.
    """,
    section="primer-rotation",
)
seam.given("sigma_x", "MPa", steps(60, 140, 10))
seam.given("sigma_y", "MPa", steps(-60, 30, 10))
seam.given("tau_xy", "MPa", steps(15, 50, 5))
seam.given("theta", "deg", [25, 30, 35, 40, 50, 55, 60, 65])


@seam.intermediate("MPa")
def centre(sigma_x: float, sigma_y: float) -> float:
    """The centre of Mohr's circle."""
    return (sigma_x + sigma_y) / 2


@seam.intermediate("MPa")
def half(sigma_x: float, sigma_y: float) -> float:
    """The half-difference of the normal stresses."""
    return (sigma_x - sigma_y) / 2


def _turned(sigma_x: float, sigma_y: float, tau_xy: float, theta: float) -> Stress:
    return Stress(sigma_x=sigma_x, sigma_y=sigma_y, tau_xy=tau_xy).rotated(theta)


@seam.number(
    "MPa",
    hints=[r"Turn the element by $\theta$. The equations use the angle $2\theta$."],
    solution=r"""
    The average normal stress is <<centre>> and half the difference is <<half>>. In MPa, with
    $\theta = <<theta>>$,

    $$\sigma_{x'} = <<centre:>> + <<half:>>\cos 2\theta + <<tau_xy:>>\sin 2\theta = <<across>>$$
    """,
)
def across(sigma_x: float, sigma_y: float, tau_xy: float, theta: float) -> float:
    r"""Find the normal stress across the weld, $\sigma_{x'}$."""
    return _turned(sigma_x, sigma_y, tau_xy, theta).sigma_x


@across.slip("The equations need the sine and cosine of twice the angle.")
def angle_not_doubled(sigma_x: float, sigma_y: float, tau_xy: float, theta: float) -> float:
    return _turned(sigma_x, sigma_y, tau_xy, theta / 2).sigma_x


@across.slip("This turns the element clockwise, or takes the shear with the wrong sign.")
def turned_clockwise(sigma_x: float, sigma_y: float, tau_xy: float, theta: float) -> float:
    return _turned(sigma_x, sigma_y, tau_xy, -theta).sigma_x


@seam.number(
    "MPa",
    hints=[r"The term in $\sin 2\theta$ has a minus sign."],
    solution=r"$$\tau_{x'y'} = -<<half:>>\sin 2\theta + <<tau_xy:>>\cos 2\theta = <<shear>>$$",
)
def shear(sigma_x: float, sigma_y: float, tau_xy: float, theta: float) -> float:
    r"""Find the shear stress on the weld, $\tau_{x'y'}$, with its sign."""
    return _turned(sigma_x, sigma_y, tau_xy, theta).tau_xy


@seam.number(
    "MPa",
    hints=["The sum of the two normal stresses does not change as the element turns."],
    solution=r"$$\sigma_{y'} = \sigma_x + \sigma_y - \sigma_{x'} = <<along>>$$",
)
def along(centre: float, across: float) -> float:
    r"""Find the normal stress parallel to the weld, $\sigma_{y'}$."""
    return 2 * centre - across


# A small difference of large terms would punish honest rounding.
seam.require(lambda across, shear, along: min(map(abs, (across, shear, along))) >= 20 * _MPA)
