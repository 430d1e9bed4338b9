"""Euler or Johnson?."""

from math import pi

from autograder.problems import Problem, steps
from mechlib import Circle, buckling

FORMULAS = ["Euler", "Johnson"]

ram = Problem(
    "buckling-ram",
    "Euler or Johnson?",
    statement="""A solid steel push rod has a diameter of <<d>> and is <<L>> long between ball
    joints. Take $E = <<E>>$ and $S_y = <<S_y>>$.""",
    section="buckling-johnson",
)
ram.given("d", "in", [0.75, 0.875, 1, 1.25, 1.5])
ram.given("L", "in", steps(10, 48, 2))
ram.given("E", "ksi", 30000)
ram.given("S_y", "ksi", steps(40, 80, 5))


@ram.number(
    "",
    hints=["A solid circle has $k = d/4$."],
    solution=r"$$\frac Lk = \frac{4L}{d} = \frac{4(<<L>>)}{<<d>>} = <<ratio>>$$",
)
def ratio(L: float, d: float) -> float:
    """Find the slenderness $L/k$."""
    return L / Circle(d).k


@ratio.slip("The radius of gyration is not the radius. For a solid circle it is d/4.")
def plain_radius(L: float, d: float) -> float:
    return 2 * L / d


@ram.number(
    "",
    hints=["It is where Euler's load per area equals $S_y/2$. Ball joints give $C = 1$."],
    solution=r"$$(L/k)_1 = \sqrt{\frac{2\pi^2(<<E>>)}{<<S_y>>}} = <<transition>>$$",
)
def transition(E: float, S_y: float) -> float:
    """Find the transition slenderness $(L/k)_1$."""
    return buckling.transition_slenderness(E=E, S_y=S_y)


@transition.slip("Euler's curve reaches the full yield strength there. The transition is at half.")
def at_full_yield(transition: float) -> float:
    return transition / 2**0.5


@ram.choice(
    FORMULAS,
    hints=["Euler's formula is for the more slender columns."],
    solution="Euler applies from <<transition>> upwards, and the rod has <<ratio>>.",
)
def formula(ratio: float, transition: float) -> str:
    """Which formula applies?"""
    return "Euler" if ratio >= transition else "Johnson"


@ram.intermediate("in^2")
def A_ram(d: float) -> float:
    return Circle(d).A


def _ram_solution(formula: str) -> str:
    if formula == "Euler":
        return r"$$P_{cr} = <<A_ram>> \times \frac{\pi^2(<<E>>)}{<<ratio>>^2} = <<P_ram>>$$"
    return r"""With $A = <<A_ram>>$,

    $$P_{cr} = A\left[<<S_y>> - \frac{(<<S_y>> \times <<ratio>>/2\pi)^2}{<<E>>}\right]
    = <<P_ram>>$$"""


@ram.number(
    "kip",
    hints=["Find the load per area from the formula you chose, then multiply by the area."],
    solution=_ram_solution,
)
def P_ram(A_ram: float, ratio: float, E: float, S_y: float) -> float:
    """Find the critical load."""
    return A_ram * buckling.critical_stress(ratio, E=E, S_y=S_y)


@P_ram.slip("That is the other formula's load. Compare the slenderness with the transition.")
def other_formula(formula: str, A_ram: float, ratio: float, E: float, S_y: float) -> float:
    if formula == "Johnson":
        return A_ram * pi**2 * E / ratio**2
    return A_ram * (S_y - (S_y * ratio / (2 * pi)) ** 2 / E)


ram.require(lambda ratio, transition: 0.2 <= abs(ratio / transition - 1) <= 0.55)
