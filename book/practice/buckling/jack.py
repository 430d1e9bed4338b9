"""Sizing the spindle of a jack."""

from math import pi

from autograder.problems import Problem, steps
from mechlib import buckling

FORMULAS = ["Euler", "Johnson"]

jack = Problem(
    "buckling-jack",
    "Sizing the spindle of a jack",
    statement="""A jack's spindle must lift <<P>> with a design factor of <<n>>. Treat it as a
    plain round bar that stands <<L>> out of its nut, fixed at the nut and free at the top, with
    the design value $K = 2.1$. Take $E = <<E>>$ and $S_y = <<S_y>>$.""",
    section="buckling-design",
)
jack.given("P", "kN", steps(10, 60, 5))
jack.given("n", "", [2.5, 3, 3.5, 4])
jack.given("L", "mm", steps(100, 600, 20))
jack.given("E", "GPa", 207)
jack.given("S_y", "MPa", steps(300, 500, 50))
C_JACK = buckling.end_condition("fixed-free").C_design


@jack.number(
    "mm",
    hints=["The critical load must be $nP$.", r"Put $I = \pi d^4/64$ into Euler's formula."],
    solution=r"""With $C = 1/2.1^2$,

    $$d = \left[\frac{64(<<n>>)(<<P:N>>)(<<L>>)^2}{C\pi^3(<<E:MPa>>)}\right]^{1/4}
    = <<d_euler>>$$""",
)
def d_euler(P: float, n: float, L: float, E: float) -> float:
    """Find the diameter that Euler's formula asks for."""
    return (64 * n * P * L**2 / (C_JACK * pi**3 * E)) ** 0.25


@d_euler.slip("Multiply the load by the design factor first.")
def no_factor(d_euler: float, n: float) -> float:
    return d_euler / n**0.25


@d_euler.slip("That is for pinned ends. Here C = 1/2.1².")
def as_if_pinned(d_euler: float) -> float:
    return d_euler * C_JACK**0.25


@jack.intermediate("")
def trial(L: float, d_euler: float) -> float:
    """The slenderness of the trial size."""
    return 4 * L / d_euler


@jack.intermediate("")
def needed(E: float, S_y: float) -> float:
    """The transition slenderness."""
    return buckling.transition_slenderness(E=E, S_y=S_y, C=C_JACK)


@jack.choice(
    FORMULAS,
    hints=["Find $L/k$ for that diameter. The transition depends on $C$."],
    solution=r"""That bar has $L/k = 4L/d = <<trial>>$, against
    $(L/k)_1 = \sqrt{2\pi^2CE/S_y} = <<needed>>$. So <<regime>> governs.""",
)
def regime(trial: float, needed: float) -> str:
    """Which formula governs the design?"""
    return "Euler" if trial >= needed else "Johnson"


def _jack_solution(regime: str) -> str:
    if regime == "Euler":
        return "Euler's formula applies, so its diameter stands: <<d_least>>."
    return r"$$d = 2\sqrt{\frac{nP}{\pi S_y} + \frac{S_yL^2}{C\pi^2E}} = <<d_least>>$$"


@jack.number(
    "mm",
    hints=["If Euler's bar is too stocky for Euler's formula, size it again by Johnson's."],
    solution=_jack_solution,
)
def d_least(P: float, n: float, L: float, E: float, S_y: float) -> float:
    """Find the least diameter that will do, before rounding to a stock size."""
    return buckling.size_round(P=P, n=n, E=E, S_y=S_y, L=L, C=C_JACK).section.d


jack.require(lambda trial, needed: trial <= 0.72 * needed or 1.1 <= trial / needed <= 1.3)
