"""A motor shaft with an overhung pulley."""

from collections.abc import Callable
from math import pi

from autograder.problems import Problem, Tolerance, steps
from mechlib import failure
from mechlib import sketches as draw
from mechlib.sketches import Sketch

# The two criteria differ by only a few per cent in diameter, so 1 % could not tell them apart.
_CLOSE = Tolerance(relative=0.005, rounded=3)

overhang = Problem(
    "failure-overhang",
    "A motor shaft with an overhung pulley",
    statement=r"""
    A motor delivers <<P>> at <<speed>> to a pulley of diameter <<D>>. The pulley sits on the end
    of the solid shaft, <<a>> beyond the nearer bearing. The belt's runs are parallel, and the
    slack tension is <<k>> times the tight one. The shaft has $S_y = <<S_y>>$. Ignore weights,
    transverse shear and fatigue.
    """,
    section="failure-shaft-loads",
)
overhang.given("P", "kW", [5.5, 7.5, 11, 15, 18.5])
overhang.given("speed", "rpm", [720, 960, 1450])
overhang.given("D", "mm", [160, 180, 200, 250])
overhang.given("a", "mm", steps(80, 140, 10))
overhang.given("k", "", [0.2, 0.25, 0.3, 0.4])
overhang.given("S_y", "MPa", [310, 370, 390])


@overhang.sketch
def sketch(label: Callable[..., str]) -> Sketch:
    s = Sketch(
        "A motor shaft in two bearings, with a pulley on its end a distance a beyond the nearer "
        "one. The belt pulls the pulley downwards.",
        height=175,
    )
    draw.shaft(s, (15, 72), [(265, 14)])
    for x in (35, 180):
        draw.bearing(s, (x, 72), 14)
    draw.torque(s, (110, 72), "*T*", radius=24)
    s.text((110, 122), label("P", "*P*") + "\n" + label("speed", "speed"))
    draw.pulley(s, (280, 72), 36)
    draw.force(s, (280, 108), "*F*", length=38, pull=True)
    draw.dimension(s, (280, 36), (180, 36), label("a", "*a*"), offset=10)
    draw.dimension(s, (288, 108), (288, 36), label("D", "*D*"), offset=16)
    return s


@overhang.number(
    "N*m",
    hints=[r"$T = P/\omega$, with the speed in radians per second."],
    solution=r"$$T = \frac{P}{\omega} = \frac{<<P:W>>}{<<speed:rad/s>>} = <<torque>>$$",
)
def torque(P: float, speed: float) -> float:
    """Find the torque."""
    return P / speed


@torque.slip("You divided by the speed in rpm. Multiply it by 2π/60 first.")
def rpm_as_radians(torque: float) -> float:
    return torque * pi / 30


@overhang.intermediate("N")
def tight(torque: float, D: float, k: float) -> float:
    """The tension in the tight run."""
    return 2 * torque / ((1 - k) * D)


@overhang.number(
    "N",
    hints=["The difference of the tensions gives the torque.", "Their sum loads the shaft."],
    solution=r"""
    $$F_1 = \frac{2T}{(1 - k)D} = \frac{2(<<torque>>)}{(1 - <<k>>)(<<D:m>>)} = <<tight>>$$

    Both runs pull the same way, so $F = (1 + <<k>>)F_1 = <<pull>>$.
    """,
)
def pull(tight: float, k: float) -> float:
    """Find the belt's total pull on the shaft."""
    return (1 + k) * tight


@pull.slip("This is the difference of the tensions. Both runs pull, so add them.")
def difference(tight: float, k: float) -> float:
    return (1 - k) * tight


@pull.slip("This is half the pull. The torque's lever arm is the pulley's radius.")
def diameter_as_arm(pull: float) -> float:
    return pull / 2


@overhang.number(
    "N*m",
    magnitude=True,
    hints=["Cut the shaft at the nearer bearing, and keep the piece with the pulley."],
    solution=r"""
    The moment grows from the pulley to the nearer bearing, then falls to zero at the other one:
    $M = Fa = (<<pull>>)(<<a:m>>) = <<moment>>$.
    """,
)
def moment(pull: float, a: float) -> float:
    """Find the largest bending moment."""
    return pull * a


@overhang.number(
    "mm",
    tolerance=_CLOSE,
    section="failure-shaft-sizing",
    hints=["The section at the bearing carries the full torque too."],
    solution=r"""
    $$d = \left[\frac{32(3)\sqrt{<<moment:>>^2 + 0.75(<<torque:>>)^2}}{\pi(<<S_y:Pa>>)}\right]^{1/3}
    = <<d_motor>>$$
    """,
)
def d_motor(moment: float, torque: float, S_y: float) -> float:
    """Find the least diameter for a safety factor of 3 by von Mises, to three figures or more."""
    return failure.shaft_diameter(criterion="von_mises", M=moment, T=torque, S_y=S_y, n=3)


@d_motor.slip("This shaft would just yield. Include the safety factor.")
def no_factor(d_motor: float) -> float:
    return d_motor / 3 ** (1 / 3)
