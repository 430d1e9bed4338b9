"""A drill pipe."""

from math import pi

from autograder.problems import Problem, steps
from mechlib import Tube, torsion

KSI = 6.894757e6

drill_pipe = Problem(
    "torsion-drill-pipe",
    "A drill pipe",
    statement="""A steel drill pipe is <<length>> long, with an outside diameter of <<d_o>> and a
    bore of <<d_i>>. It delivers <<P>> to the bit at <<speed>>. Take $G$ as <<G_steel>>, and
    ignore friction along the hole.""",
    section="torsion-twist",
)
drill_pipe.given("length", "ft", steps(3000, 9000, 500))
drill_pipe.given("d_o", "in", [3.5, 4, 4.5, 5])
drill_pipe.given("d_i", "in", steps(2.75, 4.25, 0.25))
drill_pipe.given("P", "hp", steps(60, 200, 10))
drill_pipe.given("speed", "rpm", steps(80, 160, 10))
drill_pipe.given("G_steel", "ksi", 11500)
drill_pipe.require(lambda d_o, d_i: 0.78 < d_i / d_o < 0.88)


@drill_pipe.number(
    "lbf*in",
    magnitude=True,
    section="torsion-power",
    hints=["One horsepower is 6600 lbf·in/s."],
    solution=r"$$T = \frac{P}{\omega} = \frac{<<P:lbf*in/s>>}{<<speed:rad/s>>} = <<T_pipe>>$$",
)
def T_pipe(P: float, speed: float) -> float:
    """Find the torque."""
    return torsion.torque_from_power(P, omega=speed)


@T_pipe.slip("That number is in lbf·ft. Multiply by 12 for lbf·in, or type its unit.")
def feet_for_inches(T_pipe: float) -> float:
    return T_pipe / 12


@drill_pipe.intermediate("in^4")
def J(d_o: float, d_i: float) -> float:
    return Tube(d_o, d_i).J


@drill_pipe.number(
    "ksi",
    magnitude=True,
    section="torsion-polar-moment",
    hints=[r"$J = \pi(d^4 - d_i^4)/32$, and the stress peaks at the outside."],
    solution=r"""With $J = \pi(d^4 - d_i^4)/32 = <<J>>$,

    $$\tau_{\max} = \frac{(<<T_pipe>>)(<<d_o>>/2)}{<<J>>} = <<tau_pipe>>$$""",
)
def tau_pipe(T_pipe: float, d_o: float, J: float) -> float:
    """Find the largest shear stress."""
    return torsion.shear_stress(T_pipe, r=d_o / 2, J=J)


drill_pipe.require(lambda tau_pipe: tau_pipe <= 20 * KSI)


@tau_pipe.slip("That treats the pipe as solid. Subtract the bore from J.")
def bore_ignored(T_pipe: float, d_o: float) -> float:
    return torsion.max_shear_stress(T_pipe, d=d_o)


@drill_pipe.intermediate("rad")
def wind_up(T_pipe: float, length: float, J: float, G_steel: float) -> float:
    """The twist of the pipe."""
    return torsion.twist(T_pipe, L=length, J=J, G=G_steel)


@drill_pipe.number(
    "",
    magnitude=True,
    hints=["Put the length in inches and $G$ in psi.", r"One turn is $2\pi$ radians."],
    solution=r"""$$\phi = \frac{(<<T_pipe>>)(<<length:in>>)}{(<<J>>)(<<G_steel:psi>>)}
    = <<wind_up>>$$

    Dividing by $2\pi$ gives <<turns>> turns. The angle is large, but the strain is tiny.""",
)
def turns(wind_up: float) -> float:
    """By how many turns does the bit lag behind the top of the pipe? Give a plain number."""
    return wind_up / (2 * pi)


@turns.slip("That is the angle in radians. Divide by 2π for turns.")
def radians_for_turns(wind_up: float) -> float:
    return wind_up


@turns.slip("The length went in as feet, while everything else is in inches.")
def length_in_feet(turns: float) -> float:
    return turns / 12
