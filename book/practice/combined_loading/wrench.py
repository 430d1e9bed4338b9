"""A stub and a lever, in US units."""

from collections.abc import Callable
from itertools import pairwise
from math import cos, pi, sin

from autograder.problems import Problem, steps
from mechlib import Circle, Stress
from mechlib import sketches as draw
from mechlib.sketches import Sketch

wrench = Problem(
    "combined-wrench",
    "A stub and a lever, in US units",
    statement="""A solid horizontal stub of diameter <<d>> sticks out $L = <<L>>$ from a wall.
    A horizontal lever, $a = <<a>>$ long, is fixed square to its free end, and $F = <<F>>$ pushes
    down on the lever's tip. At the wall, point A is on top of the stub and point B is on the side
    that faces the lever's tip. Neglect stress concentration.""",
    section="combined-general",
)
wrench.given("d", "in", steps(1, 1.75, 0.125))
wrench.given("L", "in", steps(3, 7, 0.5))
wrench.given("a", "in", steps(4, 9))
wrench.given("F", "lbf", steps(400, 1200, 50))
wrench.given("S_y", "ksi", [54, 60, 71])


@wrench.sketch
def sketch(label: Callable[..., str]) -> Sketch:
    s = Sketch(
        "A round stub of length L leaves a wall and ends in a lever of length a that points "
        "towards the reader. A force F pushes the lever's tip down. Near the wall, A is on top of "
        "the stub and B on its near side.",
        height=190,
    )

    def at(right: float, up: float = 0, near: float = 0) -> tuple[float, float]:
        return 90 + right - 0.5 * near, 84 - up + 0.35 * near

    def plate(left: float, right: float, up: float, far: float, near: float, fill: str) -> None:
        edge = (up, far), (up, near), (-up, near)
        for a, b in pairwise(edge):
            s.polygon(at(left, *a), at(left, *b), at(right, *b), at(right, *a), fill=fill)
        s.polygon(*(at(right, *corner) for corner in (*edge, (-up, far))), fill=fill)

    plate(-8, 0, 44, -44, 44, "shade")
    rim = [(22 * cos(i * pi / 30 - 0.34), 22 * sin(i * pi / 30 - 0.34)) for i in range(31)]
    s.polygon(*(at(0, *point) for point in rim), at(190, *rim[-1]), at(190, *rim[0]), fill="steel")
    plate(190, 200, 24, -26, 120, "brass")
    for up, near, name, angle in ((22, 0, "A", 40), (0, 22, "B", 0)):
        draw.callout(s, at(6, up, near), name, angle=angle, length=24, colour="blue")
    draw.force(s, at(195, 24, 110), length=40)
    s.text((224, 74), label("F", "*F*"), colour="red", anchor="end")
    draw.callout(s, at(70, -22), label("d", "*d*"), angle=-90, length=22)
    draw.dimension(s, at(0, 46), at(195, 46), label("L", "*L*"), offset=-18)
    draw.dimension(s, at(200, -24, 110), at(200, -24), "", offset=14)
    s.text((282, 152), label("a", "*a*"), anchor="start")
    return s


@wrench.intermediate("ksi")
def sigma_A(F: float, L: float, d: float) -> float:
    """The bending stress."""
    return F * L / Circle(d).Z


@wrench.intermediate("ksi")
def tau_T(F: float, a: float, d: float) -> float:
    """The torsional shear stress."""
    return F * a / Circle(d).torsion_modulus


@wrench.intermediate("ksi")
def tau_V(F: float, d: float) -> float:
    """The transverse shear stress."""
    return 4 * F / (3 * Circle(d).A)


@wrench.number(
    "ksi",
    hints=["At the wall $M = FL$ and $T = Fa$.", "Transverse shear vanishes at the top."],
    solution=r"""At A, $\sigma = 32FL/(\pi d^3) = <<sigma_A>>$ and
    $\tau_T = 16Fa/(\pi d^3) = <<tau_T>>$, so

    $$\sigma'_A = \sqrt{\sigma^2 + 3\tau_T^2} = <<at_A>>$$""",
)
def at_A(sigma_A: float, tau_T: float) -> float:
    """Find the von Mises stress at A."""
    return Stress(sigma_x=sigma_A, tau_xy=tau_T).von_mises


@at_A.slip("You added transverse shear at A, but Q is zero at the top fibre.")
def shear_on_top(sigma_A: float, tau_T: float, tau_V: float) -> float:
    return Stress(sigma_x=sigma_A, tau_xy=tau_T + tau_V).von_mises


@wrench.number(
    "ksi",
    magnitude=True,
    hints=[
        r"B is on the neutral axis, where $\tau_V = 4V/(3A)$.",
        "Which way does the lever's side of the stub try to move? Which way does the force push?",
    ],
    solution=r"""On the lever's side the torque and the force both shear the section downwards:

    $$\tau_B = \tau_T + \frac{4F}{3A} = <<tau_T>> + <<tau_V>> = <<tau_B>>$$""",
)
def tau_B(tau_T: float, tau_V: float) -> float:
    """Find the size of the shear stress at B."""
    return tau_T + tau_V


@tau_B.slip("They subtract on the far side. On the lever's side both point down.")
def wrong_side(tau_T: float, tau_V: float) -> float:
    return tau_T - tau_V


@tau_B.slip("That is torsion alone. B is on the neutral axis, where transverse shear peaks.")
def torsion_only(tau_T: float) -> float:
    return tau_T


@wrench.number(
    "",
    hints=[r"B is in pure shear, so $\sigma'_B = \sqrt3\,\tau_B$. The worse point sets $n$."],
    solution=r"""$n = S_y/\sigma'$, where $\sigma'$ is the larger of $<<at_A>>$ at A and
    $\sqrt3\,(<<tau_B>>)$ at B. That gives $n = <<n>>$.""",
)
def n(S_y: float, at_A: float, tau_B: float) -> float:
    """For $S_y = <<S_y>>$, find the lower of the two points' von Mises safety factors."""
    return S_y / max(at_A, Stress(tau_xy=tau_B).von_mises)


wrench.require(lambda n: 1.3 <= n <= 4)
