"""One pass of a shaft design."""

from math import hypot, pi

from autograder.problems import Problem, Tolerance, steps
from mechlib import fatigue

trial_size = Problem(
    "fatigue-trial-size",
    "One pass of a shaft design",
    statement="""A rotating machined shaft carries a stationary bending moment of <<M>> and a steady
    torque of <<T>> at a shoulder, where $K_f = <<K_f>>$ and $K_{fsm} = <<K_fsm>>$. The steel has
    $S_y = <<S_y>>$ and $S_{ut} = <<S_ut>>$. It needs infinite life at room temperature, with 90 %
    reliability and $n = <<n>>$. Try $d = <<d>>$.""",
    section="fatigue-iteration",
)
trial_size.given("M", "N*m", steps(300, 700, 20))
trial_size.given("T", "N*m", steps(500, 900, 50))
trial_size.given("K_f", "", steps(1.5, 1.9, 0.05))
trial_size.given("K_fsm", "", steps(1.3, 1.5, 0.05))
trial_size.given("S_y", "MPa", steps(400, 500, 20))
trial_size.given("S_ut", "MPa", steps(600, 760, 20))
trial_size.given("n", "", [1.5, 1.8, 2])
trial_size.given("d", "mm", [40, 45, 50])


@trial_size.number(
    "MPa",
    section="fatigue-factors",
    hints=["Three factors differ from 1: size, surface and reliability."],
    solution=r"""$C_\text{size} = 1.189\,(<<d:>>)^{-0.097}$ and
    $C_\text{surf} = 4.51\,(<<S_ut:>>)^{-0.265}$, so
    $$S_e = C_\text{size} C_\text{surf} (0.897)(0.5)(<<S_ut>>) = <<limit>>$$""",
)
def limit(S_ut: float, d: float) -> float:
    """Find $S_e$ for the trial size."""
    return fatigue.endurance_limit(S_ut, finish="machined", d=d, reliability=0.9).S_e


@limit.slip("A size factor of 1 is only for the first pass. You now have a diameter.")
def no_size_factor(limit: float, d: float) -> float:
    return limit / fatigue.size_factor(d)


@trial_size.intermediate("mm^3")
def bending(K_f: float, M: float, limit: float) -> float:
    """The ellipse's bending term."""
    return K_f * M / limit


@trial_size.intermediate("mm^3")
def twisting(K_fsm: float, T: float, S_y: float) -> float:
    """The ellipse's torsion term."""
    return K_fsm * T / S_y


@trial_size.number(
    "mm",
    tolerance=Tolerance(relative=0.005),
    section="fatigue-shaft-equations",
    hints=["The moment is all amplitude and the torque all mean.", "N·mm over MPa gives mm³."],
    solution=r"""$K_f M_a / S_e = <<bending>>$ and $K_{fsm} T_m / S_y = <<twisting>>$.
    $$d^3 = \frac{32\,(<<n>>)}{\pi} \sqrt{<<bending:>>^2 + \tfrac34 (<<twisting:>>)^2}$$
    so $d = <<needed>>$.""",
)
def needed(
    n: float, limit: float, S_y: float, M: float, T: float, K_f: float, K_fsm: float
) -> float:
    """What diameter does the ASME elliptic equation call for, with these factors?"""
    return fatigue.shaft_diameter(
        n=n, criterion="asme_elliptic", S_e=limit, S_y=S_y, M_a=M, T_m=T, K_f=K_f, K_fsm=K_fsm
    )


@needed.slip("You left out the safety factor.")
def no_safety_factor(needed: float, n: float) -> float:
    return needed / n ** (1 / 3)


@needed.slip("The torque's term under the root has a factor of 3/4.")
def no_three_quarters(n: float, bending: float, twisting: float) -> float:
    return (32 * n / pi * hypot(bending, twisting)) ** (1 / 3)


@trial_size.require
def a_near_thing(needed: float, d: float) -> bool:
    return 0.015 < abs(needed / d - 1) < 0.12


@trial_size.number(
    "",
    tolerance=Tolerance(relative=0.015),
    hints=["With the factors fixed, the safety factor goes as $d^3$."],
    solution=r"$$n = <<n>> \left(\frac{<<d>>}{<<needed>>}\right)^3 = <<reached>>$$",
)
def reached(n: float, d: float, needed: float) -> float:
    """What safety factor against fatigue does the trial size reach?"""
    return n * (d / needed) ** 3


@reached.slip("Stress goes as 1/d³, so cube the ratio of the diameters.")
def not_cubed(n: float, d: float, needed: float) -> float:
    return n * d / needed


@trial_size.choice(
    ["Yes", "No"],
    hints=["Compare the factor reached with the factor required."],
    solution="It reaches <<reached>>, and <<n>> is required.",
)
def enough(reached: float, n: float) -> str:
    """Is the trial size enough against fatigue?"""
    return "Yes" if reached >= n else "No"
