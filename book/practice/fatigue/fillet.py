"""A shoulder, in US units."""

from math import pi, sqrt

from autograder.problems import Problem, steps
from mechlib import fatigue

_INCH = 0.0254

fillet = Problem(
    "fatigue-fillet",
    "A shoulder, in US units",
    statement="""A rotating shaft steps from $d = <<d>>$ up to $1.5d$ through a fillet of radius
    <<r>>. The bending moment there is <<M>>, and the steel has $S_{ut} = <<S_ut>>$.""",
    section="fatigue-notches",
)
fillet.given("d", "in", steps(1.0, 1.5, 0.125))
fillet.given("r", "in", [0.03, 0.04, 0.05, 0.06, 0.08])
fillet.given("M", "lbf*in", steps(1200, 2400, 100))
fillet.given("S_ut", "ksi", [70, 80, 90, 100, 110, 120])


@fillet.number(
    "",
    hints=["Use the bending row for $D/d = 1.5$ in $K_t = A (r/d)^b$."],
    solution=r"$$K_t = 0.93836 \left(\frac{<<r>>}{<<d>>}\right)^{-0.25759} = <<K_t>>$$",
)
def K_t(d: float, r: float) -> float:
    """Find the geometric factor $K_t$."""
    return fatigue.shoulder_kt(D=1.5 * d, d=d, r=r)


@K_t.slip("Divide the radius by the smaller diameter.")
def larger_diameter(K_t: float) -> float:
    return K_t * 1.5**0.25759


@fillet.intermediate("")
def root_a(S_ut: float) -> float:
    """Neuber's constant."""
    return fatigue.neuber_constant(S_ut) / sqrt(_INCH)


@fillet.number(
    "",
    hints=[r"Neuber's table gives $\sqrt a$ itself, for a radius in inches."],
    solution=r"""At <<S_ut>> the table gives $\sqrt a = <<root_a>>\sqrt{\mathrm{in}}$.
    $$q = \frac{1}{1 + <<root_a>>/\sqrt{<<r:>>}} = <<q>>$$""",
)
def q(r: float, S_ut: float) -> float:
    """Find the notch sensitivity $q$."""
    return fatigue.notch_sensitivity(r, S_ut=S_ut)


@q.slip("The table's value is already a square root. Do not take its root again.")
def rooted_twice(r: float, root_a: float) -> float:
    return 1 / (1 + sqrt(root_a * _INCH / r))


@fillet.intermediate("ksi")
def nominal(M: float, d: float) -> float:
    """The nominal stress."""
    return 32 * M / (pi * d**3)


@fillet.number(
    "ksi",
    hints=["Find $K_f = 1 + q(K_t - 1)$.", "The shaft rotates, so all of the moment alternates."],
    solution=r"""The nominal amplitude is $32M/(\pi d^3) = <<nominal>>$.
    $$K_f \sigma_a = [1 + <<q>>\,(<<K_t>> - 1)](<<nominal>>) = <<notch_stress>>$$""",
)
def notch_stress(K_t: float, q: float, nominal: float) -> float:
    """Find the stress amplitude that the fillet feels in fatigue."""
    return (1 + q * (K_t - 1)) * nominal


@notch_stress.slip("The sensitivity scales only the extra stress: Kf = 1 + q (Kt − 1), not q Kt.")
def q_times_kt(K_t: float, q: float, nominal: float) -> float:
    return q * K_t * nominal


@notch_stress.slip("You used Kt. Fatigue feels the smaller factor Kf.")
def full_kt(K_t: float, nominal: float) -> float:
    return K_t * nominal
