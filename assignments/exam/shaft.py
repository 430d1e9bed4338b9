"""The shoulder. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import ceil, log, log10
from typing import Literal

from autograder.problems import Problem, Tolerance, steps
from mechlib import fatigue
from mechlib import sketches as draw
from mechlib.sketches import Sketch

MM, INCH = 1e-3, 0.0254
S_UT, S_Y, D_STUB = 690, 580, 40  # MPa, MPa, mm
STEP_RATIO, STOCK_STEP, FIRST_RADIUS = 1.2, 5 * MM, 0.01 * INCH

# An exponent rounded to three figures, or a cube, can move an answer by more than 1 %.
WIDER = Tolerance(relative=0.02, rounded=2)
# A cube root hides errors: S_ut for S_y moves a diameter by about 1 %.
NARROW = Tolerance(relative=0.003, rounded=3)
STOCK = Tolerance(absolute=0.1)

K_T_FOR_K_F = "This is the geometric factor. The metal feels only the share q of its excess over 1."
Q_TIMES_K_T = "This is q K_t. The sensitivity scales only the excess, K_t − 1."
S_M_FOR_A = "This takes S_m for a. S_m is the strength at 1000 cycles, and a that at one cycle."
ROUNDED_DOWN = "This is rounded down. A least diameter is always rounded up to the next stock size."
LIMIT_FOR_STRENGTH = "This uses the endurance limit. The life is finite, so S_n takes its place."
BENDING_SENSITIVITY = "This has the q of bending. For torsion, enter Neuber's table 20 ksi higher."
ULTIMATE_FOR_YIELD = "This sets the steady torque against S_ut. The ellipse ends at S_y."
RADIUS_IN_MM = "The radius went into q in millimetres. Neuber's table needs it in inches."


def required_diameter(
    n: float, M_a: float, T: float, S_n: float, S_y: float, K_f: float, K_fs: float
) -> float:
    return fatigue.shaft_diameter(
        n=n, criterion="asme_elliptic", S_e=S_n, S_y=S_y, M_a=M_a, T_m=T, K_f=K_f, K_fs=K_fs
    )


def next_stock(d: float) -> float:
    return ceil(d / STOCK_STEP - 1e-9) * STOCK_STEP


def clear_of_stock(d: float) -> bool:
    """Return whether rounding by hand cannot change the stock size that d leads to."""
    return next_stock(0.985 * d) == next_stock(1.015 * d)


Finish = Literal["ground", "machined"]

shaft = Problem(
    "shaft",
    "The shoulder",
    statement=r"""
    This shaft raises a sluice gate. A geared motor drives its left-hand stub with the steady torque
    $T$, which passes along the whole shaft to the pinion. The whole tooth force $F$ and the brake
    drum's weight $W$ act downwards, and stand still while the shaft turns. The bearings are simple
    supports, and the brake is off. Neglect the shaft's own weight and the transverse shear stress.

    The critical section is the shoulder S, where the diameter steps from $1.2\,d$ down to $d$
    through a fillet of radius $r$. Your table gives $r/d$. The shaft must last $N$ turns at room
    temperature, with the given reliability and a safety factor of at least `n_required`. The fillet
    stays elastic. Starts and jams are left to problems 2 and 3.
    """,
    section="fatigue-iteration",
)
shaft.given("F", "kN", steps(6.5, 9.5, 0.25), "Force on the pinion")
shaft.given("W", "kN", steps(0.6, 1.2, 0.1), "Weight of the brake drum, at mid-span")
shaft.given("T", "N*m", steps(900, 1075, 25), "Steady running torque")
shaft.given("L", "mm", steps(400, 560, 20), "Span between the bearings")
shaft.given("c", "mm", steps(95, 125, 5), "Overhang of the pinion")
shaft.given("e", "mm", 20, "Distance from the shoulder to the centre of bearing B")
shaft.given("r_over_d", "", steps(0.03, 0.07, 0.005), "Fillet radius over diameter")
shaft.given("S_ut", "MPa", S_UT, "Ultimate tensile strength")
shaft.given("S_y", "MPa", S_Y, "Yield strength")
shaft.given("finish", "", ["ground", "machined"], "Finish of the fillet")
shaft.given("reliability", "%", [90, 99, 99.9, 99.99], "Reliability")
shaft.given("N", "", steps(50_000, 300_000, 10_000), "Required life, in turns")
shaft.given("n_required", "", steps(1.8, 2.5, 0.1), "Least safety factor against fatigue")
shaft.require(lambda T, F: 100 * MM <= T / F <= 150 * MM)  # the pinion's base radius
shaft.require(lambda F, W, c, L: F * c / L > 1.8 * W)  # R_A is no small difference


@shaft.sketch
def sketch(label: Callable[..., str]) -> Sketch:
    s = Sketch(
        "A shaft on bearings A and B, a span L apart. The torque T enters at a keyed stub to the "
        "left of A. A brake drum of weight W sits at mid-span, and a pinion with the downward "
        "force F overhangs B by c. At the shoulder S, a distance e to the left of B, the diameter "
        "steps down from 1.2 d to d.",
        width=420,
        height=255,
    )
    y = 112
    draw.shaft(s, (14, y), [(52, 18), (28, 25), (182, 32), (104, 25)])
    s.rect((20, y - 3), (46, y + 3), fill="paper", width=1)
    s.rect((174, y - 44), (204, y + 44), fill="shade")
    draw.gear(s, (366, y), 36, width=20)
    for x in (84, 294):
        draw.bearing(s, (x, y), 25)
    draw.torque(s, (55, y), label("T", "*T*"), radius=42)
    draw.force(s, (189, y - 44), label("W", "*W*"), length=34)
    draw.force(s, (366, y - 36), label("F", "*F*"), length=42)
    for at, name in (((84, y - 38), "A"), ((294, y - 38), "B"), ((272, y - 28), "S")):
        s.text(at, name, bold=True)
    s.text((22, y + 24), "stub")
    draw.callout(s, (238, y - 16), "1.2 *d*", angle=90, length=26)
    draw.callout(s, (328, y - 12), "*d*", angle=90, length=30)
    draw.dimension(s, (84, y + 44), (189, y + 44), "*L*/2", offset=22)
    for x, top, bottom in ((84, 30, 92), (276, 20, 60), (294, 30, 92), (366, 40, 92)):
        s.line((x, y + top), (x, y + bottom), colour="muted", width=0.8)
    draw.dimension(s, (276, y + 44), (294, y + 44), "", offset=22)
    s.text((271, y + 66), label("e", "*e*"), anchor="end")
    draw.dimension(s, (84, y + 88), (294, y + 88), label("L", "*L*"), offset=22)
    draw.dimension(s, (294, y + 88), (366, y + 88), label("c", "*c*"), offset=22)
    return s


shaft.group("loads", "Loads")


@shaft.number(
    "kN",
    # F + W - R_B is a fair way to it, and keeps the rounding of the much larger R_B.
    tolerance=Tolerance(absolute=0.06),
    section="capstone-loads",
    hints=["Take moments about B. $W$ and $F$ are on opposite sides of it."],
    solution=r"""
    Take moments about B, with $R_A$ upwards: $R_A L - W L/2 + F c = 0$.

    $$R_A = \frac{W}{2} - \frac{F c}{L} = <<R_A>>$$

    It is negative: the overhung load would lift that end, and bearing A holds it down.
    """,
)
def R_A(F: float, W: float, c: float, L: float) -> float:
    """Find the force of bearing A on the shaft, **positive upwards**."""
    return W / 2 - F * c / L


@R_A.slip("This has F turning the shaft about B the same way as W. They are on opposite sides.")
def overhang_inside_the_span(F: float, W: float, c: float, L: float) -> float:
    return W / 2 + F * c / L


@R_A.slip("The weight of the brake drum is left out.")
def weight_omitted(F: float, c: float, L: float) -> float:
    return -F * c / L


@shaft.number(
    "kN",
    section="capstone-loads",
    hints=["The vertical forces must balance. Keep the sign of $R_A$."],
    solution=r"Vertical equilibrium gives $R_B = F + W - R_A = <<R_B>>$.",
)
def R_B(F: float, W: float, R_A: float) -> float:
    """Find the force of bearing B on the shaft, positive upwards."""
    return F + W - R_A


@shaft.number(
    "N*m",
    magnitude=True,
    section="capstone-loads",
    hints=[
        "S is $L - e$ from A, and $L/2 - e$ from the drum.",
        "What does one fibre feel as the shaft turns under a moment that stands still?",
    ],
    solution=r"""
    Cut at S and keep the left part. The shaft turns under this moment, so all of it alternates:

    $$M_a = \lvert R_A (L - e) - W (L/2 - e) \rvert$$

    That is <<M_a>>.
    """,
)
def M_a(R_A: float, W: float, L: float, e: float) -> float:
    """Find the amplitude of the bending moment at S. Work from the forces to the left of S."""
    return abs(R_A * (L - e) - W * (L / 2 - e))


@M_a.slip("This is the moment at the centre of bearing B. The shoulder lies e to its left.")
def moment_at_the_bearing(F: float, c: float) -> float:
    return F * c


@M_a.slip(
    "A fibre of a turning shaft goes from +M to −M, so the amplitude is the whole moment.",
    section="fatigue-cycles",
)
def moment_halved(M_a: float) -> float:
    return M_a / 2


shaft.group(
    "first",
    "A first estimate",
    r"""
    The diameter is not known yet. For this pass take $C_\text{size} = 1$, and take $r = 0.01$ in
    when you find $q$ and $q_s$. Use the true $r/d$ in $K_t$ and $K_{ts}$.
    """,
)


@shaft.number(
    "",
    section="fatigue-factors",
    hints=[
        r"$C_\text{surf} = A\,S_{ut}^{\,b}$, with the constants for your finish and $S_{ut}$ in "
        "MPa."
    ],
    solution=r"""
    With the constants for a <<finish>> surface and $S_{ut} = <<S_ut>>$,
    $C_\text{surf} = A\,S_{ut}^{\,b} = <<C_surf>>$.
    """,
)
def C_surf(S_ut: float, finish: Finish) -> float:
    """Find the surface factor."""
    return fatigue.surface_factor(S_ut, finish=finish)


@C_surf.slip("This is for another finish. Use the row for the finish in your table of givens.")
def other_finish(S_ut: float, finish: Finish) -> float:
    return fatigue.surface_factor(S_ut, finish="ground" if finish == "machined" else "machined")


@shaft.intermediate("")
def C_reliab(reliability: float) -> float:
    """The reliability factor."""
    return fatigue.reliability_factor(reliability)


@shaft.number(
    "MPa",
    section="fatigue-factors",
    hints=[
        r"Multiply the specimen's limit, $0.5\,S_{ut}$, by all five factors. Three of them are 1 "
        "here."
    ],
    solution=r"""
    Bending at room temperature has $C_\text{load} = C_\text{temp} = 1$, and $C_\text{size} = 1$
    for now. A reliability of <<reliability>> has $C_\text{reliab} = <<C_reliab>>$.

    $$S_e = C_\text{surf}\, C_\text{reliab}\,(0.5\,S_{ut}) = <<S_e1>>$$
    """,
)
def S_e1(C_surf: float, C_reliab: float, S_ut: float) -> float:
    """Find the corrected endurance limit."""
    return C_surf * C_reliab * fatigue.specimen_endurance_limit(S_ut)


@S_e1.slip("The factors multiply the specimen's limit, 0.5 S_ut, and not S_ut itself.")
def half_omitted(S_e1: float) -> float:
    return 2 * S_e1


@S_e1.slip("This has the load factor of an axial load. In bending it is 1.")
def axial_load_factor(S_e1: float) -> float:
    return S_e1 * fatigue.load_factor("axial")


@S_e1.slip("The reliability factor is missing.")
def reliability_omitted(S_e1: float, C_reliab: float) -> float:
    return S_e1 / C_reliab


@shaft.intermediate("MPa")
def S_m(S_ut: float) -> float:
    """The strength at 1000 cycles."""
    return 0.9 * S_ut


@shaft.number(
    "",
    section="fatigue-sn",
    hints=[r"In bending the line falls from $0.9\,S_{ut}$ to $S_e$ in three decades."],
    solution=r"""
    The line starts at $S_m = 0.9\,S_{ut} = <<S_m>>$, which takes no correction factor.

    $$b = -\frac13 \log\frac{S_m}{S_e} = <<b_1>>$$
    """,
)
def b_1(S_m: float, S_e1: float) -> float:
    """Find the exponent of the S-N line, with its sign."""
    return fatigue.SNLine(S_m=S_m, S_e=S_e1).b


@b_1.slip("This uses the natural logarithm. The 3 counts decades, so the base must be 10.")
def natural_logarithm(b_1: float) -> float:
    return b_1 * log(10)


@b_1.slip("This starts the line at 0.75 S_ut, which is for axial load. The shaft is in bending.")
def axial_start(S_ut: float, S_e1: float) -> float:
    return -log10(0.75 * S_ut / S_e1) / 3


@shaft.number(
    "MPa",
    tolerance=WIDER,
    section="fatigue-sn",
    hints=["$S_n = aN^b$, and the line passes through $S_m$ at 1000 cycles."],
    solution=r"With $a = S_m / 1000^{\,b}$ and $N = <<N>>$, $S_n = a N^b = <<S_n1>>$.",
)
def S_n1(S_m: float, b_1: float, N: float) -> float:
    """Find the fatigue strength at $N$ cycles."""
    return S_m * (N / 1000) ** b_1


@S_n1.slip(S_M_FOR_A)
def S_m_for_a(S_m: float, b_1: float, N: float) -> float:
    return S_m * N**b_1


@shaft.number(
    "",
    section="fatigue-notches",
    hints=["Put your $r/d$ in the shoulder's fit for bending."],
    solution=r"$$K_t = 0.97098\,(<<r_over_d>>)^{-0.21796} = <<K_t>>$$",
)
def K_t(r_over_d: float) -> float:
    """Find the geometric stress-concentration factor in bending."""
    return fatigue.shoulder_kt(D=STEP_RATIO, d=1, r=r_over_d)


@shaft.intermediate("")
def K_ts(r_over_d: float) -> float:
    """The geometric factor in torsion."""
    return fatigue.shoulder_kt(D=STEP_RATIO, d=1, r=r_over_d, loading="torsion")


@K_t.slip("This is the fit for torsion. K_t is the factor in bending.")
def other_fit(r_over_d: float) -> float:
    return fatigue.shoulder_kt(D=STEP_RATIO, d=1, r=r_over_d, loading="torsion")


@shaft.intermediate("in")
def r_1() -> float:
    """The first guess at the fillet radius."""
    return FIRST_RADIUS


@shaft.intermediate("")
def q_1(r_1: float, S_ut: float) -> float:
    return fatigue.notch_sensitivity(r_1, S_ut=S_ut)


@shaft.number(
    "",
    section="fatigue-notches",
    hints=[
        "Convert $S_{ut}$ to ksi to find Neuber's constant, and then $q$.",
        r"$K_f = 1 + q\,(K_t - 1)$.",
    ],
    solution=r"""
    At 100 ksi Neuber's table gives $\sqrt a = 0.062$, so $q = 1/(1 + 0.062/\sqrt{0.01}) = <<q_1>>$.

    $$K_f = 1 + q\,(K_t - 1) = <<K_f1>>$$
    """,
)
def K_f1(K_t: float, q_1: float) -> float:
    """Find the fatigue notch factor in bending."""
    return fatigue.notch_factor(K_t, q=q_1)


@K_f1.slip(K_T_FOR_K_F)
def K_t_for_K_f(K_t: float) -> float:
    return K_t


@K_f1.slip(Q_TIMES_K_T)
def q_times_K_t(K_t: float, q_1: float) -> float:
    return q_1 * K_t


@shaft.intermediate("")
def q_s1(r_1: float, S_ut: float) -> float:
    return fatigue.notch_sensitivity(r_1, S_ut=S_ut, loading="torsion")


@shaft.number(
    "",
    section="fatigue-notches",
    hints=["Torsion has its own fit, and enters Neuber's table 20 ksi higher."],
    solution=r"""
    $K_{ts} = 0.83425\,(<<r_over_d>>)^{-0.21649} = <<K_ts>>$. For torsion, enter the table at
    120 ksi: $\sqrt a = 0.049$, and $q_s = <<q_s1>>$.

    $$K_{fs} = 1 + q_s (K_{ts} - 1) = <<K_fs1>>$$
    """,
)
def K_fs1(K_ts: float, q_s1: float) -> float:
    """Find the fatigue notch factor in torsion."""
    return fatigue.notch_factor(K_ts, q=q_s1)


@K_fs1.slip(K_T_FOR_K_F)
def K_t_for_K_f_(K_ts: float) -> float:
    return K_ts


@K_fs1.slip(BENDING_SENSITIVITY)
def bending_sensitivity(K_ts: float, q_1: float) -> float:
    return fatigue.notch_factor(K_ts, q=q_1)


@K_fs1.slip("This has the K_t of bending. Torsion has a fit of its own.")
def other_fit_(r_over_d: float, q_s1: float) -> float:
    return fatigue.notch_factor(fatigue.shoulder_kt(D=STEP_RATIO, d=1, r=r_over_d), q=q_s1)


@K_fs1.slip(Q_TIMES_K_T)
def q_times_K_t_(K_ts: float, q_s1: float) -> float:
    return q_s1 * K_ts


@shaft.number(
    "mm",
    points=2,
    tolerance=NARROW,
    section="fatigue-shaft-equations",
    hints=[
        "The moment alternates and goes with $S_n$. The torque is steady and goes with $S_y$.",
        "N·mm and MPa give mm³.",
    ],
    solution=r"""
    Reversed bending with steady torque calls for the elliptic equation, with $S_n$ for $S_e$:

    $$d^3 = \frac{32\,n}{\pi} \sqrt{\left(\frac{K_f M_a}{S_n}\right)^2
    + \frac34 \left(\frac{K_{fs} T}{S_y}\right)^2}$$

    The first pass's values give $d = <<d_1>>$.
    """,
)
def d_1(
    n_required: float, M_a: float, T: float, S_n1: float, S_y: float, K_f1: float, K_fs1: float
) -> float:
    """Find the diameter that the ASME ellipse calls for."""
    return required_diameter(n_required, M_a, T, S_n1, S_y, K_f1, K_fs1)


shaft.require(lambda d_1: d_1 > D_STUB * MM and clear_of_stock(d_1))


@d_1.slip(LIMIT_FOR_STRENGTH)
def limit_for_strength(
    n_required: float, M_a: float, T: float, S_e1: float, S_y: float, K_f1: float, K_fs1: float
) -> float:
    return required_diameter(n_required, M_a, T, S_e1, S_y, K_f1, K_fs1)


@d_1.slip(ULTIMATE_FOR_YIELD)
def ultimate_for_yield(
    n_required: float, M_a: float, T: float, S_n1: float, S_ut: float, K_f1: float, K_fs1: float
) -> float:
    return required_diameter(n_required, M_a, T, S_n1, S_ut, K_f1, K_fs1)


@d_1.slip("The required safety factor is missing from the equation.")
def safety_factor_omitted(d_1: float, n_required: float) -> float:
    return d_1 / n_required ** (1 / 3)


@shaft.number(
    "mm",
    tolerance=STOCK,
    hints=["A least diameter is never rounded down."],
    solution="The next stock size above <<d_1>> is <<d_trial>>.",
)
def d_trial(d_1: float) -> float:
    """Find the smallest stock size that is at least `d_1`. Stock sizes are multiples of 5 mm."""
    return next_stock(d_1)


@d_trial.slip(ROUNDED_DOWN)
def rounded_down(d_trial: float) -> float:
    return d_trial - STOCK_STEP


@shaft.intermediate("")
def C_size(d_trial: float) -> float:
    """The size factor."""
    return fatigue.size_factor(d_trial)


shaft.group(
    "second",
    "The size to build",
    """
    Make a second pass, with the size factor and the fillet radius of a shaft of diameter `d_trial`.
    """,
)


@shaft.number(
    "MPa",
    section="fatigue-factors",
    hints=["Only the size factor changes. Its fit takes the diameter in millimetres."],
    solution=r"""
    Only the size factor changes: $C_\text{size} = 1.189\,(<<d_trial:>>)^{-0.097} = <<C_size>>$.

    $$S_e = (<<C_size>>)(<<S_e1>>) = <<S_e2>>$$
    """,
)
def S_e2(S_e1: float, C_size: float) -> float:
    """Find the corrected endurance limit."""
    return C_size * S_e1


@S_e2.slip("The size factor's fit takes the diameter in millimetres. This has it in metres.")
def metres_in_the_fit(S_e2: float) -> float:
    return S_e2 * 1000**0.097


@S_e2.slip("This is the first pass's limit. The diameter is known now, so C_size is no longer 1.")
def size_not_updated(S_e1: float) -> float:
    return S_e1


@shaft.intermediate("")
def b_2(S_m: float, S_e2: float) -> float:
    """The second pass's exponent."""
    return fatigue.SNLine(S_m=S_m, S_e=S_e2).b


@shaft.number(
    "MPa",
    tolerance=WIDER,
    section="fatigue-sn",
    hints=["$S_m$ stays where it was, so a new $S_e$ gives a new $b$."],
    solution=r"""
    $S_m$ stays where it was, so the line is steeper: $b = <<b_2>>$, and
    $S_n = S_m (N/1000)^b = <<S_n2>>$.
    """,
)
def S_n2(S_m: float, b_2: float, N: float) -> float:
    """Find the fatigue strength at $N$ cycles."""
    return S_m * (N / 1000) ** b_2


@S_n2.slip("This is the first pass's strength. A new S_e gives a new b, and so a new S_n.")
def line_not_updated(S_n1: float) -> float:
    return S_n1


@S_n2.slip(S_M_FOR_A)
def S_m_for_a_(S_m: float, b_2: float, N: float) -> float:
    return S_m * N**b_2


@shaft.intermediate("in")
def r(r_over_d: float, d_trial: float) -> float:
    """The fillet radius."""
    return r_over_d * d_trial


@shaft.intermediate("")
def q_2(r: float, S_ut: float) -> float:
    return fatigue.notch_sensitivity(r, S_ut=S_ut)


@shaft.number(
    "",
    section="fatigue-notches",
    hints=[
        "Find the real radius from $r/d$ and the trial size, and put it in inches.",
        "$K_t$ depends only on the proportions, so only $q$ changes.",
    ],
    solution=r"""
    The real radius is $r = <<r:mm>> = <<r>>$, so $q = 1/(1 + 0.062/\sqrt r) = <<q_2>>$.
    $K_t$ depends only on the proportions, and $K_f = 1 + q\,(K_t - 1) = <<K_f2>>$.
    """,
)
def K_f2(K_t: float, q_2: float) -> float:
    """Find the fatigue notch factor in bending."""
    return fatigue.notch_factor(K_t, q=q_2)


@K_f2.slip(RADIUS_IN_MM)
def radius_in_millimetres(K_t: float, r: float, S_ut: float) -> float:
    return fatigue.notch_factor(K_t, q=fatigue.notch_sensitivity(25.4 * r, S_ut=S_ut))


@K_f2.slip("This is the first pass's factor. Find q again with the trial size's real radius.")
def radius_not_updated(K_f1: float) -> float:
    return K_f1


@K_f2.slip(Q_TIMES_K_T)
def q_times_K_t__(K_t: float, q_2: float) -> float:
    return q_2 * K_t


@shaft.intermediate("")
def q_s2(r: float, S_ut: float) -> float:
    return fatigue.notch_sensitivity(r, S_ut=S_ut, loading="torsion")


@shaft.intermediate("")
def K_ts_used(K_fs1: float, q_s1: float) -> float:
    """The factor in torsion from the first pass, so that any error in it costs marks once."""
    return 1 + (K_fs1 - 1) / q_s1


@shaft.number(
    "",
    section="fatigue-notches",
    hints=["Find $q_s$ again with the real radius in inches. $K_{ts}$ does not change."],
    solution=r"""
    Likewise $q_s = 1/(1 + 0.049/\sqrt r) = <<q_s2>>$, and
    $K_{fs} = 1 + q_s (K_{ts} - 1) = <<K_fs2>>$.
    """,
)
def K_fs2(K_ts_used: float, q_s2: float) -> float:
    """Find the fatigue notch factor in torsion."""
    return fatigue.notch_factor(K_ts_used, q=q_s2)


@K_fs2.slip(RADIUS_IN_MM)
def radius_in_millimetres_(K_ts_used: float, r: float, S_ut: float) -> float:
    q = fatigue.notch_sensitivity(25.4 * r, S_ut=S_ut, loading="torsion")
    return fatigue.notch_factor(K_ts_used, q=q)


@K_fs2.slip(Q_TIMES_K_T)
def q_times_K_t___(K_ts: float, q_s2: float) -> float:
    return q_s2 * K_ts


@shaft.number(
    "mm",
    points=2,
    tolerance=NARROW,
    section="fatigue-shaft-equations",
    hints=["Use the same equation, with this pass's strength and notch factors."],
    solution=r"""
    The same equation, with $S_n = <<S_n2>>$, $K_f = <<K_f2>>$ and $K_{fs} = <<K_fs2>>$, now gives
    $d = <<d_2>>$. It has grown because both of the first pass's guesses were optimistic.
    """,
)
def d_2(
    n_required: float, M_a: float, T: float, S_n2: float, S_y: float, K_f2: float, K_fs2: float
) -> float:
    """Find the diameter that the ellipse now calls for."""
    return required_diameter(n_required, M_a, T, S_n2, S_y, K_f2, K_fs2)


shaft.require(lambda d_2: clear_of_stock(d_2))


@d_2.slip(LIMIT_FOR_STRENGTH)
def limit_for_strength_(
    n_required: float, M_a: float, T: float, S_e2: float, S_y: float, K_f2: float, K_fs2: float
) -> float:
    return required_diameter(n_required, M_a, T, S_e2, S_y, K_f2, K_fs2)


@d_2.slip(ULTIMATE_FOR_YIELD)
def ultimate_for_yield_(
    n_required: float, M_a: float, T: float, S_n2: float, S_ut: float, K_f2: float, K_fs2: float
) -> float:
    return required_diameter(n_required, M_a, T, S_n2, S_ut, K_f2, K_fs2)


@d_2.slip("The notch factors are missing. They multiply the moment and the torque.")
def notch_omitted(n_required: float, M_a: float, T: float, S_n2: float, S_y: float) -> float:
    return required_diameter(n_required, M_a, T, S_n2, S_y, 1, 1)


def choice_of_size(d_trial: float, d_final: float) -> str:
    if d_final > d_trial:
        return "The trial size is below <<d_2>>, so it is not enough. Take <<d_final>>."
    return "The trial size is above <<d_2>>, so it is enough. Keep <<d_final>>."


@shaft.number(
    "mm", tolerance=STOCK, hints=["Is the trial size still large enough?"], solution=choice_of_size
)
def d_final(d_2: float) -> float:
    """Find the smallest stock size that is at least `d_2`."""
    return next_stock(d_2)


@d_final.slip(ROUNDED_DOWN)
def rounded_down_(d_final: float) -> float:
    return d_final - STOCK_STEP


@shaft.number(
    "",
    tolerance=WIDER,
    section="fatigue-shaft-equations",
    hints=["With the factors fixed, the ellipse makes $n$ proportional to $d^3$."],
    solution=r"""
    With the factors fixed, the safety factor goes as $d^3$:

    $$n = <<n_required>> \left(\frac{<<d_final>>}{<<d_2>>}\right)^3 = <<n_final>>$$
    """,
)
def n_final(n_required: float, d_final: float, d_2: float) -> float:
    """Find the safety factor against fatigue of a shaft of diameter `d_final`. Keep the second
    pass's strength and notch factors: there is no need for a third pass.
    """
    return n_required * (d_final / d_2) ** 3


@n_final.slip("This is the factor that was required. The stock size is larger, and achieves more.")
def required_for_achieved(n_required: float) -> float:
    return n_required
