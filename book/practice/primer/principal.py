"""Principal stresses."""

from math import atan, pi

from autograder.problems import Problem, steps
from mechlib import Stress

_MPA = 1e6

principal = Problem(
    "primer-principal",
    "Principal stresses",
    statement=r"""
    A point on a free surface has $\sigma_x = <<sigma_x>>$, $\sigma_y = <<sigma_y>>$ and
    $\tau_{xy} = <<tau_xy>>$.
    """,
    section="primer-principal",
)
principal.given("sigma_x", "MPa", steps(20, 160, 10))
principal.given("sigma_y", "MPa", steps(-80, 160, 10))
principal.given("tau_xy", "MPa", steps(-70, 70, 5))
principal.require(lambda sigma_x, sigma_y: abs(sigma_x - sigma_y) >= 20 * _MPA)
principal.require(lambda tau_xy: abs(tau_xy) >= 20 * _MPA)


@principal.intermediate("MPa")
def centre(sigma_x: float, sigma_y: float) -> float:
    """The centre of Mohr's circle."""
    return (sigma_x + sigma_y) / 2


@principal.intermediate("MPa")
def half(sigma_x: float, sigma_y: float) -> float:
    """The half-difference of the normal stresses."""
    return (sigma_x - sigma_y) / 2


@principal.number(
    "MPa",
    hints=[r"Its triangle has the sides $(\sigma_x - \sigma_y)/2$ and $\tau_{xy}$."],
    solution=r"""
    Half the difference of the normal stresses is $<<half>>$, so

    $$R = \sqrt{(<<half:>>)^2 + (<<tau_xy:>>)^2}\ \mathrm{MPa} = <<R>>$$
    """,
)
def R(sigma_x: float, sigma_y: float, tau_xy: float) -> float:
    """Find the radius $R$ of the in-plane Mohr's circle."""
    return Stress(sigma_x=sigma_x, sigma_y=sigma_y, tau_xy=tau_xy).in_plane_shear


@R.slip("Halve the difference of the normal stresses before you square it.")
def difference_not_halved(half: float, tau_xy: float) -> float:
    return (4 * half**2 + tau_xy**2) ** 0.5


@principal.number(
    "MPa",
    hints=["The centre of the circle is the average of the two normal stresses."],
    solution=r"The centre is at $\sigma_c = <<centre>>$, so $\sigma_1 = \sigma_c + R = <<first>>$.",
)
def first(centre: float, R: float) -> float:
    r"""Find the greatest principal stress $\sigma_1$."""
    return centre + R


@principal.intermediate("MPa")
def lesser(centre: float, R: float) -> float:
    """The lesser in-plane principal stress."""
    return centre - R


principal.require(lambda lesser: abs(lesser) >= 10 * _MPA)


@principal.intermediate("deg")
def arctangent(half: float, tau_xy: float) -> float:
    """The angle that the arctangent gives."""
    return atan(tau_xy / half) / 2


def _angle_solution(half: float) -> str:
    return (
        r"$$\tfrac12\arctan\frac{<<tau_xy>>}{<<half>>} = <<arctangent>>$$"
        "\n\n"
        + (
            r"Since $\sigma_x > \sigma_y$, this is the direction of $\sigma_1$."
            if half > 0
            else r"Since $\sigma_x < \sigma_y$, this is the direction of the lesser stress. "
            r"$\sigma_1$ is 90° away, at $<<theta_p>>$."
        )
    )


@principal.number(
    "deg",
    hints=[
        r"Use $\tan 2\theta_p = 2\tau_{xy}/(\sigma_x - \sigma_y)$.",
        r"$\sigma_1$ lies within 45° of whichever axis has the greater normal stress.",
    ],
    solution=_angle_solution,
)
def theta_p(sigma_x: float, sigma_y: float, tau_xy: float) -> float:
    r"""Find the angle from $x$ to $\sigma_1$, anticlockwise positive, between −90° and 90°."""
    return Stress(sigma_x=sigma_x, sigma_y=sigma_y, tau_xy=tau_xy).principal_angle


@theta_p.slip("This is the angle on the circle. The element turns half as far.")
def double_angle(theta_p: float) -> float:
    return 2 * theta_p


@theta_p.slip("This is the direction of the other in-plane principal stress, 90° away.")
def other_direction(theta_p: float) -> float:
    return theta_p - pi / 2 if theta_p > 0 else theta_p + pi / 2


@principal.intermediate("MPa")
def third(lesser: float) -> float:
    """The least principal stress."""
    return min(lesser, 0)


@principal.number(
    "MPa",
    section="primer-three-circles",
    hints=["There are three principal stresses, and one of them is zero. Which is the least?"],
    solution=r"""
    The other in-plane principal stress is $\sigma_c - R = <<lesser>>$. The lesser of that and
    zero is $\sigma_3 = <<third>>$, so

    $$\tau_{\max} = \frac{\sigma_1 - \sigma_3}{2} = <<tau_max>>$$
    """,
)
def tau_max(first: float, third: float) -> float:
    """Find the maximum shear stress on any plane."""
    return (first - third) / 2


@tau_max.slip("This is the largest shear in the plane. The circle through zero is larger.")
def in_plane_only(R: float, lesser: float) -> float | None:
    return R if lesser > 0 else None
