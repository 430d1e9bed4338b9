"""The life of a stub axle. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import sqrt

from autograder.problems import Problem, Tolerance, steps
from mechlib import fatigue
from mechlib import sketches as draw
from mechlib.sections import Circle
from mechlib.sketches import Sketch

# An exponent rounded to three figures moves a strength by up to 1 %, and a life by several.
WIDER = Tolerance(relative=0.02, rounded=2)
LIFE = Tolerance(relative=0.1)

axle = Problem(
    "axle",
    "The life of a stub axle",
    statement="""
    A wheel of a mine trolley is fixed to an axle that turns with it. The rail pushes on the wheel
    with a steady force $F$, at the distance $L$ from a shoulder with $D/d = 1.5$. There is no
    torque; neglect the transverse shear stress. The given $S_e$ has all five correction factors,
    but no allowance for the notch. Use the book's
    [fit for $K_t$ and Neuber's table](book:fatigue-notches), interpolating linearly in the table.
    """,
    section="fatigue-notches",
)
axle.given("F", "kN", steps(3, 9, 0.25), "Load on the wheel")
axle.given("L", "mm", steps(80, 160, 10), "Distance from the load to the shoulder")
axle.given("d", "mm", [30, 35, 40], "Smaller diameter")
axle.given("r", "mm", steps(1, 3, 0.5), "Fillet radius")
axle.given("S_ut", "MPa", steps(560, 760, 20), "Ultimate tensile strength")
axle.given("S_e", "MPa", steps(160, 240, 5), "Corrected endurance limit")
axle.require(lambda S_e, S_ut: 0.27 <= S_e / S_ut <= 0.33)


@axle.sketch
def sketch(label: Callable[..., str]) -> Sketch:
    s = Sketch(
        "An axle of diameter 1.5 d runs in two bearings. Beyond them it steps down to d through a "
        "fillet of radius r. A wheel at the distance L from the shoulder is pushed up by the "
        "force F.",
        height=225,
    )
    y = 105
    draw.shaft(s, (20, y), [(160, 48), (170, 32)])
    for side in (-1, 1):
        corner, foot, top = (f"{x},{y + side * dy}" for x, dy in ((180, 16), (187, 16), (180, 23)))
        s.path(f"M{top}Q{corner} {foot}L{corner}Z", fill="steel", colour=None)
        s.path(f"M{top}Q{corner} {foot}")
    for x in (45, 145):
        draw.bearing(s, (x, y), 48)
    s.rect((312, y - 52), (338, y + 52), fill="shade")
    draw.force(s, (325, y + 52), label("F", "*F*"), angle=90, length=38)
    draw.dimension(s, (180, y - 52), (325, y - 52), label("L", "*L*"), offset=-20)
    s.line((180, y - 28), (180, y - 56), colour="muted", width=0.8)
    draw.callout(s, (95, y + 24), "1.5 *d*", angle=-90, length=26)
    draw.callout(s, (258, y + 16), label("d", "*d*"), angle=-90, length=20)
    draw.callout(s, (182, y + 18), label("r", "*r*"), angle=-90, length=46)
    return s


@axle.number(
    "",
    hints=[
        "Take the row for bending with $D/d = 1.5$. The fit uses $r$ over the smaller diameter."
    ],
    solution=r"""
    The row for bending with $D/d = 1.5$ gives

    $$K_t = 0.93836 \left(\frac{<<r>>}{<<d>>}\right)^{-0.25759} = <<K_t>>$$
    """,
)
def K_t(d: float, r: float) -> float:
    """Find the geometric stress-concentration factor of the shoulder."""
    return fatigue.shoulder_kt(D=1.5 * d, d=d, r=r)


@K_t.slip("This divides r by the larger diameter. The fit takes r/d, on the smaller one.")
def radius_over_larger_diameter(d: float, r: float) -> float:
    return fatigue.shoulder_kt(D=1.5 * d, d=d, r=r / 1.5)


@K_t.slip("This is the row for axial load. The axle is in bending.")
def axial_fit(d: float, r: float) -> float:
    return fatigue.shoulder_kt(D=1.5 * d, d=d, r=r, loading="axial")


@K_t.slip("This is the fit for D/d = 1.2. Use the row for this shoulder's own D/d.")
def other_step(r: float, d: float) -> float:
    return fatigue.shoulder_kt(D=1.2 * d, d=d, r=r)


@axle.intermediate("")
def root_a(S_ut: float) -> float:
    """Neuber's constant."""
    return fatigue.neuber_constant(S_ut) / sqrt(0.0254)


@axle.number(
    "",
    tolerance=WIDER,  # the nearest row of Neuber's table passes too
    hints=[
        "Neuber's table needs $S_{ut}$ in ksi and $r$ in inches.",
        r"It gives $\sqrt a$, for $q = 1/(1 + \sqrt a/\sqrt r)$.",
    ],
    solution=r"""
    At $S_{ut} = <<S_ut:ksi>>$ Neuber's table gives $\sqrt a = <<root_a>>\ \sqrt{\mathrm{in}}$.
    The radius must be in inches too: $r = <<r:in>>$.

    $$q = \frac{1}{1 + \sqrt a / \sqrt r} = <<q>>$$
    """,
)
def q(r: float, S_ut: float) -> float:
    """Find the notch sensitivity."""
    return fatigue.notch_sensitivity(r, S_ut=S_ut)


@q.slip("The radius went in as millimetres. Neuber's table needs it in inches.")
def radius_in_millimetres(r: float, S_ut: float) -> float:
    return fatigue.notch_sensitivity(25.4 * r, S_ut=S_ut)


@q.slip("The table gives √a, already rooted. This takes its root again.")
def rooted_twice(r: float, root_a: float) -> float:
    return 1 / (1 + sqrt(root_a / (r / 0.0254)))


@axle.number(
    "",
    hints=["The metal feels only the share $q$ of the excess of $K_t$ over 1."],
    solution=r"$$K_f = 1 + q\,(K_t - 1) = <<K_f_axle>>$$",
)
def K_f_axle(K_t: float, q: float) -> float:
    """Find the fatigue stress-concentration factor."""
    return fatigue.notch_factor(K_t, q=q)


@K_f_axle.slip("This is q K_t. The sensitivity scales only the excess, K_t − 1.")
def q_times_K_t(K_t: float, q: float) -> float:
    return q * K_t


@axle.intermediate("MPa")
def nominal(F: float, L: float, d: float) -> float:
    """The nominal stress."""
    return F * L * (d / 2) / Circle(d).I


@axle.number(
    "MPa",
    magnitude=True,
    hints=[
        "Find the nominal bending stress on the smaller diameter.",
        "What does one fibre feel as the axle turns under a load that stands still?",
    ],
    solution=r"""
    The axle turns under a load that stands still, so the whole moment $FL$ alternates. On the
    smaller diameter $\sigma_\text{nom} = 32\,FL/(\pi d^3) = <<nominal>>$, and in the fillet

    $$\sigma_a = K_f\,\sigma_\text{nom} = <<sigma_fillet>>$$
    """,
)
def sigma_fillet(K_f_axle: float, nominal: float) -> float:
    """Find the stress amplitude in the fillet, with its notch factor."""
    return K_f_axle * nominal


axle.require(lambda sigma_fillet, S_e: 1.2 <= sigma_fillet / S_e <= 1.8)


@sigma_fillet.slip("This uses K_t. In fatigue the metal feels only K_f.")
def K_t_for_K_f(K_t: float, nominal: float) -> float:
    return K_t * nominal


@sigma_fillet.slip("This is the nominal stress. In the fillet it is K_f times as large.")
def notch_omitted(nominal: float) -> float:
    return nominal


@sigma_fillet.slip(
    "A fibre of a turning axle goes from +σ to −σ, so the amplitude is the whole bending stress.",
    section="fatigue-cycles",
)
def amplitude_halved(sigma_fillet: float) -> float:
    return sigma_fillet / 2


@sigma_fillet.slip("This takes the nominal stress on the larger diameter. Use the smaller, d.")
def larger_diameter(sigma_fillet: float) -> float:
    return sigma_fillet / 1.5**3


@axle.intermediate("MPa")
def S_m(S_ut: float) -> float:
    """The strength at 1000 cycles."""
    return 0.9 * S_ut


@axle.intermediate("")
def b(S_m: float, S_e: float) -> float:
    """The exponent of the S-N line."""
    return fatigue.SNLine(S_m=S_m, S_e=S_e).b


@axle.intermediate("MPa")
def a(S_m: float, b: float) -> float:
    """The coefficient of the S-N line."""
    return S_m / 1000**b


@axle.number(
    "",
    points=2,
    tolerance=LIFE,
    section="fatigue-sn",
    hints=[
        r"The line runs from $0.9\,S_{ut}$ at $10^3$ cycles to $S_e$ at $10^6$.",
        r"Find $a$ and $b$, and solve $\sigma_a = aN^b$ for $N$.",
    ],
    solution=r"""
    The amplitude is above $S_e$, so the life is finite. The line from $S_m = 0.9\,S_{ut}$ to $S_e$
    has $b = -\frac13 \log(S_m/S_e) = <<b>>$ and $a = S_m^2/S_e = <<a>>$.

    $$N = \left(\frac{\sigma_a}{a}\right)^{1/b} = <<N_axle>>$$
    """,
)
def N_axle(sigma_fillet: float, a: float, b: float) -> float:
    """Find the life in turns that the S-N line for bending gives at that stress."""
    # SNLine.life would refuse a student's wrong stress that lies off the line.
    return (sigma_fillet / a) ** (1 / b)


@N_axle.slip("This starts the line at 0.75 S_ut, which is for axial load. The axle is in bending.")
def axial_start(sigma_fillet: float, S_ut: float, S_e: float) -> float:
    line = fatigue.SNLine(S_m=0.75 * S_ut, S_e=S_e)
    return (sigma_fillet / line.a) ** (1 / line.b)


@N_axle.slip("This puts the nominal stress into the S-N line. The crack starts in the fillet.")
def nominal_stress(nominal: float, a: float, b: float) -> float:
    return (nominal / a) ** (1 / b)


axle.written(
    """
    A colleague says that a steel with twice the $S_{ut}$ would double the load that this machined
    axle can carry with infinite life. In three or four sentences, give two reasons why the gain
    would be smaller, and propose one change that would help without changing the steel or the
    diameters.
    """,
    rubric={
        "The surface factor falls as the strength rises (the 700 MPa ceiling on the "
        "specimen's limit may stand for this reason or the next, if the doubled strength "
        "passes 1400 MPa)": 1,
        "A stronger steel is more sensitive to notches": 1,
        "Proposes a change with its reason: a larger fillet radius; grinding, polishing, "
        "rolling or shot peening the fillet; or moving the wheel nearer to the shoulder": 1,
    },
    answer="""
    The surface factor falls as the strength rises, because a strong steel suffers more from tool
    marks, so $S_e$ less than doubles. A stronger steel is also more sensitive to notches: $q$
    rises, and $K_f$ climbs towards $K_t$. A larger fillet radius would help, because it lowers
    $K_t$.
    """,
)
