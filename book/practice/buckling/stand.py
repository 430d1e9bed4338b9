"""Real supports."""

from autograder.problems import Problem, steps
from mechlib import Tube, buckling

stand = Problem(
    "buckling-stand",
    "Real supports",
    statement="""A steel tube has an outside diameter of <<d>>, a wall <<t>> thick and a length of
    <<L>>. Its ends are <<ends>>. Take $E = <<E>>$ and the **design** value of the end constant.
    Euler's formula applies throughout.""",
    section="buckling-ends",
)
stand.given("d", "mm", steps(25, 40, 5))
stand.given("t", "mm", [2, 2.5, 3])
stand.given("L", "m", steps(2, 3.6, 0.2))
stand.given("ends", "", ["fixed-free", "fixed-pinned", "fixed-guided", "fixed-fixed"])
stand.given("E", "GPa", 207)
stand.given("P", "kN", steps(1, 8, 0.5))
stand.given("n", "", [2.5, 3, 3.5])


@stand.intermediate("mm^4")
def I_tube(d: float, t: float) -> float:
    return Tube(d, d - 2 * t).I


@stand.intermediate("")
def K(ends: str) -> float:
    return buckling.end_condition(ends).K_design


@stand.number(
    "",
    hints=["Look up the design value of $K$. Then $C = 1/K^2$."],
    solution="For <<ends>> ends the design value is $K = <<K>>$, so $C = 1/K^2 = <<C_tube>>$.",
)
def C_tube(K: float) -> float:
    """Find the end constant $C$."""
    return 1 / K**2


@C_tube.slip("That is the constant for ideal supports. Use the design value.")
def ideal_supports(ends: str) -> float:
    return buckling.end_condition(ends).C_theory


@C_tube.slip("That is the length factor K. The end constant is 1/K².")
def length_factor(K: float) -> float:
    return K


@stand.number(
    "kN",
    hints=[r"The bore is $d - 2t$, and $I = \pi(d^4 - d_i^4)/64$."],
    solution=r"""With a bore of $d - 2t$, $I = <<I_tube>>$ and

    $$P_{cr} = \frac{<<C_tube>>\,\pi^2(<<E:MPa>>)(<<I_tube>>)}{(<<L:mm>>)^2} = <<P_tube>>$$""",
)
def P_tube(C_tube: float, E: float, I_tube: float, L: float) -> float:
    """Find the critical load."""
    return buckling.euler_load(E=E, I=I_tube, L=L, C=C_tube)


@P_tube.slip("The bore is the diameter less two walls, not one.")
def one_wall(P_tube: float, I_tube: float, d: float, t: float) -> float:
    return P_tube * Tube(d, d - t).I / I_tube


@stand.number(
    "m",
    hints=["The critical load must equal $nP$.", "It varies as $1/L^2$."],
    solution=r"""$$L_{\max} = L\sqrt{\frac{P_{cr}}{nP}}
    = <<L>>\sqrt{\frac{<<P_tube>>}{<<n>>(<<P>>)}} = <<L_max>>$$""",
)
def L_max(L: float, P_tube: float, n: float, P: float) -> float:
    """How long may the tube be if it must carry <<P>> with a safety factor of <<n>>?"""
    return L * (P_tube / (n * P)) ** 0.5


@L_max.slip("The load goes as 1/L², so take the square root of the ratio of loads.")
def no_root(L: float, P_tube: float, n: float, P: float) -> float:
    return L * P_tube / (n * P)


stand.require(lambda L, L_max: 0.6 <= L_max / L <= 1.6 and abs(L_max / L - 1) > 0.08)
stand.require(lambda d, t, K, L, L_max: K * min(L, L_max) / Tube(d, d - 2 * t).k >= 130)
