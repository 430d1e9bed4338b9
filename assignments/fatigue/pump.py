"""The shaft of a piston pump. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import hypot, pi, sin, sqrt

from autograder.problems import Problem, Tolerance, steps
from mechlib import fatigue
from mechlib import sketches as draw
from mechlib.sketches import Sketch

# An exponent rounded to three figures moves a strength by up to 1 %, and a life by several.
WIDER = Tolerance(relative=0.02, rounded=2)

pump = Problem(
    "pump",
    "The shaft of a piston pump",
    statement=r"""
    A belt puts a bending moment $M$, fixed in size and direction, on the shoulder of a turning
    solid shaft. The pump makes the torque pulse between $T_{\min}$ and $T_{\max}$ once in each
    turn; take all alternating stresses to be in phase. Treat $S_e$, $K_f$ and $K_{fs}$ as
    independent of the diameter, so that there is no need to iterate. Assume that the notch stays
    elastic. Use the book's [shaft equation for Goodman's line](book:fatigue-shaft-equations).
    """,
    section="fatigue-shaft-equations",
)
pump.given("M", "N*m", steps(150, 400, 10), "Bending moment at the shoulder")
pump.given("T_max", "N*m", steps(500, 1000, 20), "Largest torque")
pump.given("T_min", "N*m", steps(100, 300, 20), "Smallest torque, in the same sense")
pump.given("K_f", "", steps(1.6, 2.1, 0.05), "Fatigue notch factor in bending")
pump.given("K_fs", "", steps(1.3, 1.7, 0.05), "Fatigue notch factor in torsion")
pump.given("S_y", "MPa", steps(420, 620, 20), "Yield strength")
pump.given("S_ut", "MPa", steps(620, 820, 20), "Ultimate tensile strength")
pump.given("S_e", "MPa", steps(170, 250, 5), "Corrected endurance limit")
pump.given("n", "", steps(1.5, 2.5, 0.25), "Required safety factor against fatigue")
pump.require(lambda K_f, K_fs: 1.1 <= K_f / K_fs <= 1.3)
pump.require(lambda S_e, S_y, S_ut: 0.26 <= S_e / S_ut <= 0.32 and 0.62 <= S_y / S_ut <= 0.75)
pump.require(lambda M, T_max, T_min: 0.8 <= (T_max - T_min) / (2 * M) <= 1.6)


@pump.sketch
def sketch(label: Callable[..., str], T_max: float, T_min: float) -> Sketch:
    s = Sketch(
        "A length of shaft with a shoulder, whose smaller diameter is d, under a bending moment M "
        "and a torque T. Below, the torque pulses between T min and T max.",
        height=270,
    )
    draw.shaft(s, (90, 62), [(120, 32), (100, 44)])
    draw.moment(s, (85, 62), sign=-1, radius=28, angle=180, sweep=130)
    s.text((55, 106), label("M", "*M*"), colour="red")
    draw.moment(s, (315, 62), "*M*", radius=28, angle=0, sweep=130)
    for x, sign in ((120, -1), (280, 1)):
        draw.torque(s, (x, 62), "*T*", sign=sign, radius=36)
    draw.callout(s, (170, 78), "*d*", angle=-90, length=18)
    s.arrow((130, 245), (388, 245), colour="muted", width=1)
    s.line((130, 132), (130, 251), colour="muted", width=1)
    s.text((388, 259), "time", anchor="end", colour="muted")
    s.text((122, 249), "0", anchor="end")
    top, bottom = 140, 245 - 105 * T_min / T_max
    for y, name in ((top, "max"), (bottom, "min")):
        s.line((130, y), (370, y), colour="muted", width=0.7, dash="dotted")
        s.text((122, y), label(f"T_{name}", f"*T*_{name}"), anchor="end")
    middle, swing = (top + bottom) / 2, (top - bottom) / 2
    wave = [(130 + 2.5 * i, middle + swing * sin(i * pi / 12)) for i in range(97)]
    s.line(*wave, colour="red", width=2)
    return s


def equivalent_moment(M: float, T: float) -> float:
    return hypot(M, sqrt(0.75) * T)


@pump.intermediate("N*m")
def T_a(T_max: float, T_min: float) -> float:
    """The amplitude of the torque."""
    return (T_max - T_min) / 2


@pump.intermediate("N*m")
def T_m(T_max: float, T_min: float) -> float:
    """The mean torque."""
    return (T_max + T_min) / 2


@pump.number(
    "N*m",
    hints=[
        "The shaft turns under the moment. How much of it alternates, for one fibre?",
        r"$M_a' = \sqrt{(K_f M_a)^2 + \tfrac34 (K_{fs} T_a)^2}$.",
    ],
    solution=r"""
    Turning makes the whole moment alternate, so $M_a = M$ and $M_m = 0$. The torque has
    $T_a = <<T_a>>$ and $T_m = <<T_m>>$.

    $$M_a' = \sqrt{(K_f M_a)^2 + \tfrac34 (K_{fs} T_a)^2} = <<M_alternating>>$$
    """,
)
def M_alternating(K_f: float, M: float, K_fs: float, T_a: float) -> float:
    """Find the equivalent alternating moment $M_a'$, with its notch factors."""
    return equivalent_moment(K_f * M, K_fs * T_a)


@M_alternating.slip("This uses the torque's whole range. Its amplitude is half of that.")
def range_for_amplitude(K_f: float, M: float, K_fs: float, T_a: float) -> float:
    return equivalent_moment(K_f * M, 2 * K_fs * T_a)


@M_alternating.slip(
    "This takes the moment as steady. The shaft turns under it, so for a fibre it alternates.",
    section="fatigue-cycles",
)
def moment_taken_as_steady(K_fs: float, T_a: float) -> float:
    return equivalent_moment(0, K_fs * T_a)


@M_alternating.slip("The torque alternates too. Its amplitude belongs under the root.")
def torque_taken_as_steady(K_f: float, M: float) -> float:
    return K_f * M


@pump.number(
    "N*m",
    hints=[
        "Which of the two loads has a mean?",
        "An elastic notch has the same factor on the mean as on the amplitude.",
    ],
    solution=r"""
    The notch is elastic, so $K_{fsm} = K_{fs}$, and only the torque has a mean:

    $$M_m' = \sqrt{\tfrac34}\,K_{fs} T_m = <<M_mean>>$$
    """,
)
def M_mean(K_fs: float, T_m: float) -> float:
    """Find the equivalent mean moment $M_m'$, with its notch factors."""
    return equivalent_moment(0, K_fs * T_m)


@M_mean.slip(
    "This gives the moment a mean. On a turning shaft it is fully reversed.",
    section="fatigue-cycles",
)
def moment_taken_as_steady_(K_f: float, M: float, K_fs: float, T_m: float) -> float:
    return equivalent_moment(K_f * M, K_fs * T_m)


@M_mean.slip("The ¾ of von Mises's stress is missing from under the root.")
def three_quarters_omitted(K_fs: float, T_m: float) -> float:
    return K_fs * T_m


def goodman_diameter(
    n: float, M_alternating: float, M_mean: float, S_e: float, S_ut: float
) -> float:
    return fatigue.shaft_diameter(
        n=n, criterion="goodman", M_a=M_alternating, M_m=M_mean, S_e=S_e, S_ut=S_ut
    )


@pump.number(
    "mm",
    points=2,
    hints=[
        r"Each equivalent moment gives a stress $32M'/(\pi d^3)$. Put both in Goodman's line, and "
        "solve for $d$."
    ],
    solution=r"""
    $$d = \left[\frac{32\,n}{\pi} \left(\frac{M_a'}{S_e} + \frac{M_m'}{S_{ut}}\right)\right]^{1/3}
    = <<d_pump>>$$
    """,
)
def d_pump(n: float, M_alternating: float, M_mean: float, S_e: float, S_ut: float) -> float:
    """Find the least diameter for infinite life with the safety factor $n$. Do not round it up to a
    stock size.
    """
    return goodman_diameter(n, M_alternating, M_mean, S_e, S_ut)


@d_pump.slip("This divides the mean by S_y. Goodman's line ends at S_ut.")
def yield_for_ultimate(
    n: float, M_alternating: float, M_mean: float, S_e: float, S_y: float
) -> float:
    return goodman_diameter(n, M_alternating, M_mean, S_e, S_y)


@d_pump.slip("The required safety factor is missing from the equation.")
def safety_factor_omitted(d_pump: float, n: float) -> float:
    return d_pump / n ** (1 / 3)


@pump.intermediate("MPa")
def sigma_peak(K_f: float, M: float, K_fs: float, T_max: float, d_pump: float) -> float:
    """The peak von Mises stress."""
    return 32 * equivalent_moment(K_f * M, K_fs * T_max) / (pi * d_pump**3)


@pump.number(
    "",
    tolerance=WIDER,
    section="fatigue-yield",
    hints=[
        r"Combine $K_f M$ and $K_{fs} T_{\max}$ into one equivalent moment, and compare its "
        "stress with $S_y$."
    ],
    solution=r"""
    The peak has the whole moment and the largest torque:

    $$\sigma_{\max}' = \frac{32}{\pi d^3} \sqrt{(K_f M)^2 + \tfrac34 (K_{fs} T_{\max})^2}
    = <<sigma_peak>>$$

    So $n_y = S_y / \sigma_{\max}' = <<n_yield>>$, and the notch is elastic, as assumed.
    """,
)
def n_yield(S_y: float, sigma_peak: float) -> float:
    """Find the safety factor against yield at the notch of that diameter. Use the von Mises stress
    under the largest moment and the largest torque together, with $K_f$ and $K_{fs}$.
    """
    return S_y / sigma_peak


@n_yield.slip(
    "This adds the alternating and mean von Mises stresses. That shortcut is safe, but the "
    "question asks for the stress under the largest moment and torque.",
    credit=0.5,
)
def shortcut(S_y: float, M_alternating: float, M_mean: float, d_pump: float) -> float:
    return S_y * pi * d_pump**3 / (32 * (M_alternating + M_mean))
