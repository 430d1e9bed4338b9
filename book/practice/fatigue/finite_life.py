"""Strength for a life, and life at a stress."""

from autograder.problems import Problem, Tolerance, steps
from mechlib import fatigue

# A life goes as about the sixth power of a stress, and so does any rounding in it.
_LIFE = Tolerance(relative=0.05)

finite_life = Problem(
    "fatigue-finite-life",
    "Strength for a life, and life at a stress",
    statement="""A steel spindle in fully reversed bending has $S_{ut} = <<S_ut>>$ and a corrected
    endurance limit $S_e = <<S_e>>$.""",
    section="fatigue-sn",
)
finite_life.given("S_ut", "MPa", steps(650, 900, 25))
finite_life.given("S_e", "MPa", steps(180, 250, 5))
finite_life.given("N", "", [20_000, 40_000, 50_000, 150_000, 200_000])
finite_life.given("stress", "MPa", steps(300, 420, 10))


@finite_life.intermediate("MPa")
def S_m(S_ut: float) -> float:
    return 0.9 * S_ut


@finite_life.intermediate("MPa")
def a(S_m: float, S_e: float) -> float:
    return fatigue.SNLine(S_m=S_m, S_e=S_e).a


@finite_life.number(
    "",
    hints=["The line runs from $0.9 S_{ut}$ at $10^3$ cycles to $S_e$ at $10^6$."],
    solution=r"""$S_m = 0.9 S_{ut} = <<S_m>>$, so
    $$b = -\frac13 \log\frac{<<S_m>>}{<<S_e>>} = <<b>>$$""",
)
def b(S_m: float, S_e: float) -> float:
    """Find the exponent $b$ of the S-N line, to four figures."""
    return fatigue.SNLine(S_m=S_m, S_e=S_e).b


@b.slip("That is the line for axial load. In bending it starts at 0.9 times the tensile strength.")
def axial_start(S_ut: float, S_e: float) -> float:
    return fatigue.SNLine(S_m=0.75 * S_ut, S_e=S_e).b


@b.slip("Use logarithms to base 10: the 3 is log 10⁶ − log 10³.")
def natural_log(b: float) -> float:
    return 2.302585 * b


@finite_life.number(
    "MPa",
    hints=["$S_n = a N^b$, with $a = S_m^2 / S_e$."],
    solution=r"$a = S_m^2/S_e = <<a>>$, so $$S_n = (<<a>>)(<<N>>)^{<<b>>} = <<S_n>>$$",
)
def S_n(S_m: float, S_e: float, N: float) -> float:
    """Find the fatigue strength for <<N>> cycles."""
    return fatigue.SNLine(S_m=S_m, S_e=S_e).strength(N)


@S_n.slip("The coefficient a is the line's value at one cycle, not at a thousand.")
def start_for_a(S_m: float, N: float, b: float) -> float:
    return S_m * N**b


@finite_life.number(
    "",
    tolerance=_LIFE,
    hints=["Solve $S_n = a N^b$ for $N$."],
    solution=r"$$N = \left(\frac{<<stress>>}{<<a>>}\right)^{1/(<<b>>)} = <<life>>$$",
)
def life(S_m: float, S_e: float, stress: float) -> float:
    """How many cycles will it last at an amplitude of <<stress>>?"""
    return fatigue.SNLine(S_m=S_m, S_e=S_e).life(stress)
