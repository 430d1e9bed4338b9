"""Fatigue or yield?."""

from autograder.problems import Problem, steps
from mechlib import fatigue

bracket = Problem(
    "fatigue-bracket",
    "Fatigue or yield?",
    statement=r"""At the worst point of a bracket, $\sigma_a = <<sigma_a>>$ and
    $\sigma_m = <<sigma_m>>$, notch factors included. They grow together. The bracket has
    $S_e = <<S_e>>$, $S_y = <<S_y>>$ and $S_{ut} = <<S_ut>>$.""",
    section="fatigue-mean-stress",
)
bracket.given("sigma_a", "MPa", steps(30, 110, 5))
bracket.given("sigma_m", "MPa", steps(100, 260, 10))
bracket.given("S_e", "MPa", steps(170, 230, 10))
bracket.given("S_y", "MPa", steps(380, 460, 10))
bracket.given("S_ut", "MPa", steps(600, 700, 20))


@bracket.number(
    "",
    hints=["Add the shares of the two strengths that the two stresses use."],
    solution=r"""$$\frac1n = \frac{<<sigma_a>>}{<<S_e>>} + \frac{<<sigma_m>>}{<<S_ut>>}$$
    so $n = <<n_goodman>>$.""",
)
def n_goodman(sigma_a: float, sigma_m: float, S_e: float, S_ut: float) -> float:
    """Find the safety factor by the modified Goodman line."""
    return fatigue.goodman(sigma_a, sigma_m, S_e=S_e, S_ut=S_ut)


@n_goodman.slip("That is Soderberg's line. Goodman's ends at the tensile strength.")
def soderberg(sigma_a: float, sigma_m: float, S_e: float, S_y: float) -> float:
    return fatigue.soderberg(sigma_a, sigma_m, S_e=S_e, S_y=S_y)


@n_goodman.slip("The sum of the two shares is 1/n. Invert it.")
def not_inverted(n_goodman: float) -> float:
    return 1 / n_goodman


@bracket.number(
    "",
    hints=["Multiply both stresses by $n$ in Gerber's equation. You get a quadratic."],
    solution=r"""With $u = <<sigma_a:>>/<<S_e:>>$ and $v = <<sigma_m:>>/<<S_ut:>>$,
    $$n = \frac{2}{u + \sqrt{u^2 + 4v^2}} = <<n_gerber>>$$""",
)
def n_gerber(sigma_a: float, sigma_m: float, S_e: float, S_ut: float) -> float:
    """Find it by Gerber's parabola."""
    return fatigue.gerber(sigma_a, sigma_m, S_e=S_e, S_ut=S_ut)


@n_gerber.slip("The safety factor multiplies the mean too, so it is squared in that term.")
def not_squared(sigma_a: float, sigma_m: float, S_e: float, S_ut: float) -> float:
    return 1 / (sigma_a / S_e + (sigma_m / S_ut) ** 2)


@bracket.number(
    "",
    section="fatigue-yield",
    hints=["Compare the peak of the cycle with the yield strength."],
    solution=r"$$n_y = \frac{<<S_y>>}{<<sigma_a>> + <<sigma_m>>} = <<n_y>>$$",
)
def n_y(sigma_a: float, sigma_m: float, S_y: float) -> float:
    """Find the safety factor against first-cycle yield."""
    return fatigue.first_cycle_yield(sigma_a, sigma_m, S_y=S_y)


@bracket.require
def a_clear_winner(n_goodman: float, n_y: float) -> bool:
    return min(n_goodman, n_y) > 1.05 and abs(n_goodman / n_y - 1) > 0.04


@bracket.choice(
    ["Fatigue", "Yield"],
    hints=["The smaller factor governs."],
    solution="Goodman gives <<n_goodman>> and yield <<n_y>>. The smaller governs.",
)
def governs(n_goodman: float, n_y: float) -> str:
    """Designing by Goodman's line, which governs?"""
    return "Fatigue" if n_goodman < n_y else "Yield"
