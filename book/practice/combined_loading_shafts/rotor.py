"""Stiffness and critical speed (beyond the lecture)."""

from math import pi, sqrt

from autograder.problems import Problem, steps
from mechlib import Circle

rotor = Problem(
    "combined-rotor",
    "Stiffness and critical speed (beyond the lecture)",
    statement="""A solid steel shaft of diameter <<diameter>>, with $E = <<E>>$, spans <<span>>
    between simple bearings. A rotor of <<m>> sits at midspan, where the total transverse force is
    <<F>>. Neglect the shaft's own mass.""",
    section="combined-critical-speed",
)
rotor.given("diameter", "mm", steps(25, 50, 5))
rotor.given("span", "mm", steps(500, 900, 50))
rotor.given("m", "kg", steps(10, 40, 2))
rotor.given("F", "N", steps(500, 1500, 100))
rotor.given("E", "GPa", 207)


@rotor.intermediate("mm^4")
def I_shaft(diameter: float) -> float:
    return Circle(diameter).I


@rotor.number(
    "mm",
    magnitude=True,
    section="combined-deflection",
    hints=[r"For a central load, $\delta = FL^3/(48EI)$."],
    solution=r"""With $I = \pi d^4/64 = <<I_shaft>>$,

    $$\delta = \frac{(<<F>>)(<<span>>)^3}{48\,(<<E:MPa>>)(<<I_shaft>>)} = <<delta>>$$""",
)
def delta(F: float, span: float, E: float, I_shaft: float) -> float:
    """Find the deflection at the rotor."""
    return F * span**3 / (48 * E * I_shaft)


@delta.slip("You used J = πd⁴/32. Bending needs I = πd⁴/64.")
def polar_moment(delta: float) -> float:
    return delta / 2


rotor.require(lambda delta: 0.08e-3 <= delta <= 0.8e-3)


@rotor.number(
    "rpm",
    hints=[r"The shaft is a spring of stiffness $k_s = F/\delta$, and $\omega_c = \sqrt{k_s/m}$."],
    solution=r"""$$\omega_c = \sqrt{\frac{F}{\delta\,m}}
    = \sqrt{\frac{<<F>>}{(<<delta:m>>)(<<m>>)}} = <<speed:rad/s>>$$

    Multiplying by $60/(2\pi)$ gives <<speed>>.""",
)
def speed(F: float, delta: float, m: float) -> float:
    """Find the first critical speed."""
    return sqrt(F / abs(delta) / m)


@speed.slip("That number is in rad/s. Multiply by 60/(2π) for rpm.")
def rad_per_second(speed: float) -> float:
    return speed * pi / 30


@speed.slip("√(g/δ) needs the sag under the rotor's weight alone, not under the whole force.")
def whole_sag(delta: float) -> float:
    return sqrt(9.81 / abs(delta))
