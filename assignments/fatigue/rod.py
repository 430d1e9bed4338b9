"""A hot push rod. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import log
from typing import Literal

from autograder.problems import Problem, Tolerance, steps
from mechlib import fatigue
from mechlib import sketches as draw
from mechlib.sections import Circle
from mechlib.sketches import Sketch

MPa, ZERO_CELSIUS = 1e6, 273.15

# An exponent rounded to three figures moves a strength by up to 1 %, and a life by several.
WIDER = Tolerance(relative=0.02, rounded=2)

Finish = Literal["ground", "machined", "hot-rolled"]

rod = Problem(
    "rod",
    "A hot push rod",
    statement=r"""
    A plain round rod works a damper in a flue. Its axial force swings between $+P$ and $-P$. It has
    no notch and is too short to buckle. Allow for the heat through $C_\text{temp}$ alone, and use
    $S_{ut}$ as given. Use the book's [correction factors](book:fatigue-factors) and its
    [S-N line](book:fatigue-sn) $S_n = aN^b$, from $10^3$ to $10^6$ cycles.
    """,
    section="fatigue-factors",
)
rod.given("d", "mm", steps(20, 40, 2), "Diameter")
rod.given("S_ut", "MPa", steps(600, 1000, 20), "Ultimate tensile strength")
rod.given("finish", "", ["ground", "machined", "hot-rolled"], "Surface finish")
rod.given("temperature", "degC", steps(465, 490, 5), "Working temperature")
rod.given("reliability", "%", [90, 99, 99.9], "Reliability")
rod.given("N", "", steps(40_000, 300_000, 10_000), "Required life, in cycles")
rod.given("n", "", steps(1.5, 2.5, 0.25), "Required safety factor")


@rod.sketch
def sketch(label: Callable[..., str]) -> Sketch:
    s = Sketch(
        "A round rod of diameter d passes through hot gas. An axial force P at each end "
        "alternately pushes and pulls it.",
        height=150,
    )
    s.rect((125, 12), (275, 138), colour="orange", dash="dashed", width=1)
    s.text((200, 112), "hot gas\n" + label("temperature", "temperature"), colour="orange")
    draw.shaft(s, (90, 70), [(220, 26)])
    for near, far in ((82, 22), (318, 378)):
        s.arrow((near, 70), (far, 70), colour="red", both=True)
        s.text(((near + far) / 2, 52), "±*P*", colour="red")
    draw.callout(s, (200, 57), label("d", "*d*"), angle=90, length=16)
    return s


@rod.number(
    "",
    hints=[r"$C_\text{surf} = A\,S_{ut}^{\,b}$. Take the constants for your finish, and for MPa."],
    solution=r"""
    With the constants in MPa for a <<finish>> surface,
    $C_\text{surf} = A\,S_{ut}^{\,b} = <<C_surf>>$.
    """,
)
def C_surf(S_ut: float, finish: Finish) -> float:
    """Find the surface factor."""
    return fatigue.surface_factor(S_ut, finish=finish)


@C_surf.slip("This takes A from the column for ksi, but S_ut in MPa.")
def constants_for_ksi(S_ut: float, finish: Finish) -> float:
    A, b = {"ground": (1.34, -0.085), "machined": (2.7, -0.265), "hot-rolled": (14.4, -0.718)}[
        finish
    ]
    return A * (S_ut / MPa) ** b


@rod.intermediate("")
def C_temp(temperature: float) -> float:
    """The temperature factor."""
    return fatigue.temperature_factor(temperature - ZERO_CELSIUS)


@rod.intermediate("")
def C_reliab(reliability: float) -> float:
    """The reliability factor."""
    return fatigue.reliability_factor(reliability)


@rod.number(
    "MPa",
    points=2,
    hints=[
        r"Multiply the specimen's limit, $0.5\,S_{ut}$, by all five factors.",
        "What does a purely axial load mean for the load factor, and for the size factor?",
    ],
    solution=r"""
    The load is axial, so $C_\text{load} = 0.7$ and $C_\text{size} = 1$. The heat gives
    $C_\text{temp} = 1 - 0.0058\,(<<temperature:>> - 450) = <<C_temp>>$, and the reliability
    $C_\text{reliab} = <<C_reliab>>$.

    $$S_e = 0.7\,C_\text{surf}\,C_\text{temp}\,C_\text{reliab}\,(0.5\,S_{ut}) = <<S_e_rod>>$$
    """,
)
def S_e_rod(S_ut: float, C_surf: float, C_temp: float, C_reliab: float) -> float:
    """Find the corrected endurance limit."""
    factors = fatigue.load_factor("axial") * C_surf * C_temp * C_reliab
    return factors * fatigue.specimen_endurance_limit(S_ut)


@S_e_rod.slip("This has the size factor of bending. Under a purely axial load, C_size = 1.")
def size_factor_applied(S_e_rod: float, d: float) -> float:
    return S_e_rod * fatigue.size_factor(d)


@S_e_rod.slip("The load factor is missing. It is 1 in bending, but this load is axial.")
def taken_as_bending(S_e_rod: float) -> float:
    return S_e_rod / fatigue.load_factor("axial")


@S_e_rod.slip("The factors multiply the specimen's limit, 0.5 S_ut, and not S_ut itself.")
def half_omitted(S_e_rod: float) -> float:
    return 2 * S_e_rod


@S_e_rod.slip("The temperature factor is missing. Above 450 °C it is less than 1.")
def temperature_omitted(S_e_rod: float, C_temp: float) -> float:
    return S_e_rod / C_temp


@S_e_rod.slip("This has 0.85 for the load factor, as some books do. This one takes 0.7.")
def other_load_factor(S_e_rod: float) -> float:
    return S_e_rod * 0.85 / fatigue.load_factor("axial")


@S_e_rod.slip("This takes the reliability itself as the factor. Look the factor up in the table.")
def reliability_as_factor(S_e_rod: float, reliability: float, C_reliab: float) -> float | None:
    return S_e_rod * reliability / C_reliab if reliability > 0.95 else None  # 90 % has 0.897


@rod.intermediate("MPa")
def S_m(S_ut: float) -> float:
    """The strength at 1000 cycles."""
    return 0.75 * S_ut


@rod.number(
    "",
    section="fatigue-sn",
    hints=[r"Under axial load the line falls from $0.75\,S_{ut}$ to $S_e$ in three decades."],
    solution=r"""
    Under axial load the line starts at $S_m = 0.75\,S_{ut} = <<S_m>>$, with no correction factor.

    $$b = -\frac13 \log\frac{S_m}{S_e} = <<b_rod>>$$
    """,
)
def b_rod(S_m: float, S_e_rod: float) -> float:
    """Find the exponent $b$ of the S-N line, with its sign."""
    return fatigue.SNLine(S_m=S_m, S_e=S_e_rod).b


@b_rod.slip("This starts the line at 0.9 S_ut, which is for bending. The rod's load is axial.")
def taken_as_bending_(S_ut: float, S_e_rod: float) -> float:
    return fatigue.SNLine(S_m=0.9 * S_ut, S_e=S_e_rod).b


@b_rod.slip("This uses the natural logarithm. The 3 counts decades, so the base must be 10.")
def natural_logarithm(b_rod: float) -> float:
    return b_rod * log(10)


@b_rod.slip("This corrects S_m too. The factors apply only to the endurance limit.")
def start_corrected(S_m: float, S_ut: float) -> float:
    return fatigue.SNLine(S_m=S_m, S_e=fatigue.specimen_endurance_limit(S_ut)).b


@rod.intermediate("MPa")
def S_m_used(S_e_rod: float, b_rod: float) -> float:
    """The strength at 1000 cycles that b implies, for a student who works a out from S_e."""
    return S_e_rod / 1000**b_rod


@rod.number(
    "MPa",
    section="fatigue-sn",
    tolerance=WIDER,
    hints=["The line $S_n = aN^b$ must pass through $S_m$ at 1000 cycles."],
    solution=r"The line passes through $S_m$ at $10^3$ cycles: $a = S_m / 1000^{\,b} = <<a_rod>>$.",
)
def a_rod(S_m_used: float, b_rod: float) -> float:
    """Find the coefficient $a$ of the S-N line."""
    return S_m_used / 1000**b_rod


@a_rod.slip("This is S_m, the strength at 1000 cycles. The line reaches a at one cycle.")
def S_m_for_a(S_m: float) -> float:
    return S_m


@rod.number(
    "MPa",
    section="fatigue-sn",
    tolerance=WIDER,
    hints=["Put the required life in the line's equation."],
    solution=r"$$S_n = a N^b = (<<a_rod>>)(<<N>>)^{<<b_rod>>} = <<S_n_rod>>$$",
)
def S_n_rod(a_rod: float, b_rod: float, N: float) -> float:
    """Find the fatigue strength at $N$ cycles."""
    return a_rod * N**b_rod


@S_n_rod.slip("This interpolates on ordinary axes. The line is straight on logarithmic ones.")
def linear_interpolation(S_m: float, S_e_rod: float, N: float) -> float:
    return S_m + (S_e_rod - S_m) * (N - 1e3) / (1e6 - 1e3)


@rod.number(
    "kN",
    section="fatigue-sn",
    tolerance=WIDER,
    hints=["There is no mean stress and no notch, so the amplitude $P/A$ may reach $S_n/n$."],
    solution=r"""
    With no mean stress and no notch, the amplitude may be $S_n/n$:

    $$P = \frac{S_n}{n}\,\frac{\pi d^2}{4} = <<P_rod>>$$
    """,
)
def P_rod(S_n_rod: float, n: float, d: float) -> float:
    """Find the largest $P$ for that life with a safety factor $n$ on the stress."""
    return S_n_rod / n * Circle(d).A


@P_rod.slip("This uses the endurance limit. The life is finite, so S_n takes its place.")
def limit_for_strength(S_e_rod: float, n: float, d: float) -> float:
    return S_e_rod / n * Circle(d).A


@P_rod.slip("This takes the diameter for the radius. The area is πd²/4.")
def diameter_as_radius(P_rod: float) -> float:
    return 4 * P_rod
