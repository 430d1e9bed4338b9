"""A pump drive, in US units. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import ceil, pi

from autograder.problems import Problem, Tolerance, steps
from mechlib import sketches as draw
from mechlib import torsion
from mechlib.sketches import Sketch

INCH = 0.0254
I_FOR_J = "This uses I = πd⁴/64, which belongs to bending. Torsion needs J = πd⁴/32."
RADIUS_GIVEN = "This is the radius. The question asks for the diameter."

pump = Problem(
    "pump",
    "A pump drive",
    statement=r"""
    A solid steel shaft of length $L$ carries the power $P$ from a motor to a pump at a steady
    speed. Its shear stress may not exceed $\tau_\text{allow}$, and its twist from end to end may
    not exceed $\phi_\text{allow}$. One horsepower is 550 lbf·ft/s.
    """,
    section="torsion-sizing",
)
pump.given("P", "hp", [10, 15, 20, 25, 30, 40, 50, 60, 75, 100], "Power transmitted")
pump.given("speed", "rpm", [580, 690, 870, 1160, 1750], "Speed of the shaft")
pump.given("L", "ft", steps(3, 8, 0.5), "Length of the shaft")
pump.given("G", "ksi", 11500, "Shear modulus")
pump.given("tau_allow", "ksi", steps(6, 10, 0.5), "Allowable shear stress")
pump.given("phi_allow", "deg", steps(2, 5, 0.5), "Allowable twist over the whole length")


@pump.sketch
def sketch(label: Callable[..., str]) -> Sketch:
    s = Sketch(
        "A motor drives a pump through a solid shaft of diameter d and length L.", height=170
    )
    draw.shaft(s, (90, 80), [(220, 14)])
    for left, name in ((15, "Motor"), (310, "Pump")):
        s.rect((left, 48), (left + 75, 112), fill="shade")
        s.text((left + 37, 80), name)
        draw.wall(s, (left + 37, 112), angle=-90, length=80)
    draw.torque(s, (165, 80), label("P", "*P*") + "\n" + label("speed", "speed"), radius=26)
    draw.callout(s, (255, 73), "*d*", angle=70, length=20)
    draw.dimension(s, (90, 112), (310, 112), label("L", "*L*"), offset=26)
    return s


@pump.number(
    "lbf*in",
    magnitude=True,
    section="torsion-power",
    hints=[r"$P = T\omega$, with $\omega$ in rad/s.", "One horsepower is 6600 lbf·in/s."],
    solution=r"""
    One horsepower is 6600 lbf·in/s, and <<speed>> is $\omega = <<speed:rad/s>>$:

    $$T = \frac{P}{\omega} = \frac{<<P:lbf*in/s>>}{<<speed:rad/s>>} = <<T_pump>>$$
    """,
)
def T_pump(P: float, speed: float) -> float:
    """Find the torque in the shaft."""
    return torsion.torque_from_power(P, omega=speed)


@T_pump.slip("This takes rpm for rad/s. Multiply the speed by 2π/60 first.")
def rpm_as_rad_per_s(T_pump: float) -> float:
    return T_pump * pi / 30


@T_pump.slip("This divides by turns per second. P = Tω needs radians per second: ω = 2πf.")
def hertz_as_rad_per_s(T_pump: float) -> float:
    return T_pump * 2 * pi


@T_pump.slip("This number is in lbf·ft, but it was read in lbf·in, as the question asks.")
def feet_for_inches(T_pump: float) -> float:
    return T_pump / 12


@pump.number(
    "in",
    hints=[r"Solve $\tau = 16T/(\pi d^3)$ for $d$, with the stress in psi."],
    solution=r"$$d = \left(\frac{16\,T}{\pi\,\tau_\text{allow}}\right)^{1/3} = <<d_stress>>$$",
)
def d_stress(T_pump: float, tau_allow: float) -> float:
    """Find the least diameter that meets the limit on stress."""
    return torsion.diameter_for_stress(T_pump, tau_allow=tau_allow)


@d_stress.slip(RADIUS_GIVEN)
def radius_for_diameter(d_stress: float) -> float:
    return d_stress / 2


@pump.number(
    "in",
    section="torsion-twist",
    hints=[
        r"Put $J = \pi d^4/32$ in $\phi = TL/(JG)$.",
        "The length must be in inches, and the twist in radians.",
    ],
    solution=r"""
    Put $J = \pi d^4/32$ in $\phi = TL/(JG)$, with $L = <<L:in>>$ and $\phi = <<phi_allow:rad>>$:

    $$d = \left(\frac{32\,TL}{\pi G \phi_\text{allow}}\right)^{1/4} = <<d_twist>>$$
    """,
)
def d_twist(T_pump: float, L: float, G: float, phi_allow: float) -> float:
    """Find the least diameter that meets the limit on twist."""
    return torsion.diameter_for_twist(T_pump, L=L, G=G, phi_allow=phi_allow)


@d_twist.slip("The allowable twist went in as degrees. φ = TL/(JG) is in radians.")
def degrees_as_radians(d_twist: float) -> float:
    return d_twist * (pi / 180) ** 0.25


@d_twist.slip("The length went in as feet, while everything else is in inches.")
def feet_for_inches_(d_twist: float) -> float:
    return d_twist / 12**0.25


@d_twist.slip(I_FOR_J, section="torsion-polar-moment")
def I_for_J(d_twist: float) -> float:
    return d_twist * 2**0.25


@pump.choice(
    {"stress": ["strength", "shear stress"], "twist": ["stiffness", "angle of twist"]},
    hints=["The shaft must meet both limits at once."],
    solution="The shaft must meet both limits, so the larger diameter governs: <<governs>>.",
)
def governs(d_stress: float, d_twist: float) -> str:
    """Name the limit that sets the size."""
    return "stress" if d_stress > d_twist else "twist"


@governs.slip("The limit that asks for the larger diameter governs, since both must be met.")
def smaller_diameter(governs: str) -> str:
    return "twist" if governs == "stress" else "stress"


@pump.intermediate("")
def eighths(governs: str, d_stress: float, d_twist: float) -> float:
    """The diameter in eighths of an inch."""
    return (d_stress if governs == "stress" else d_twist) / (INCH / 8)


# Rounding by hand must not be able to change the stock size.
pump.require(lambda eighths: 0.15 < eighths % 1 < 0.85)


@pump.number(
    "in",
    tolerance=Tolerance(absolute=0.01),
    hints=["Count the governing diameter in eighths of an inch. Which way is it safe to round?"],
    solution="The governing diameter is <<eighths>> eighths of an inch. Round up, to <<d_stock>>.",
)
def d_stock(eighths: float) -> float:
    """Find the smallest bar that will do if bars come in steps of 1/8 in."""
    return ceil(eighths) * INCH / 8


@d_stock.slip("This is rounded down, so it breaks the limit. A least size is always rounded up.")
def rounded_down(d_stock: float) -> float:
    return d_stock - INCH / 8
