"""A clamp arm, in US units. Every function takes and returns SI numbers."""

from collections.abc import Callable

from autograder.problems import Problem, Tolerance, steps
from mechlib import fatigue
from mechlib import sketches as draw
from mechlib.sketches import Sketch

KSI = 6.894757e6

# An exponent rounded to three figures moves a strength by up to 1 %, and a life by several.
WIDER = Tolerance(relative=0.02, rounded=2)

RANGE_FOR_AMPLITUDE = "This uses the whole range. The amplitude is half of it."

arm = Problem(
    "arm",
    "A clamp arm",
    statement=r"""
    The force on a ductile steel arm of rectangular section varies between $F_{\min}$ and
    $F_{\max}$, always downwards. Consider the top fibre at the fillet, where the moment is $FL$,
    and take tension as positive. The given $S_e$ has all five correction factors, but no allowance
    for the notch. One ksi is 1000 lbf/in².
    """,
    section="fatigue-mean-notch",
)
arm.given("F_max", "lbf", steps(300, 900, 20), "Largest force")
arm.given("F_min", "lbf", steps(120, 560, 20), "Smallest force, in the same direction")
arm.given("L", "in", steps(4, 8, 0.5), "Distance from the force to the fillets")
arm.given("w", "in", steps(1.25, 2, 0.25), "Width of the arm")
arm.given("h", "in", [0.5, 0.625, 0.75], "Depth of the arm, in the direction of the force")
arm.given("K_f", "", steps(1.6, 2.2, 0.1), "Fatigue stress-concentration factor")
arm.given("S_y", "ksi", steps(50, 64, 2), "Yield strength")
arm.given("S_ut", "ksi", steps(85, 105, 5), "Ultimate tensile strength")
arm.given("S_e", "ksi", steps(28, 36), "Corrected endurance limit")
arm.require(lambda F_min, F_max: 0.4 <= F_min / F_max <= 0.7)
arm.require(lambda S_e, S_y, S_ut: 0.3 <= S_e / S_ut <= 0.37 and 0.53 <= S_y / S_ut <= 0.68)


@arm.sketch
def sketch(label: Callable[..., str], w: float, h: float) -> Sketch:
    s = Sketch(
        "A cantilever arm of width w and depth h joins a thicker root through fillets. A downward "
        "force that varies from F min to F max acts at the distance L from the fillets.",
        height=195,
    )
    s.path("M20,78H60V90Q60,100 70,100H235V124H70Q60,124 60,134V146H20Z", fill="steel")
    draw.wall(s, (20, 112), length=96)
    forces = label("F_min", "*F*_min") + " to " + label("F_max", "*F*_max")
    draw.force(s, (228, 100), forces, length=66)
    draw.dimension(s, (70, 128), (228, 128), label("L", "*L*"), offset=32)
    draw.callout(s, (64, 98), label("K_f", "*K*_f"), angle=55, length=30)
    left, top = 258, 124 - 56 * h / w
    s.rect((left, top), (left + 56, 124), fill="shade")
    draw.dimension(s, (left, 124), (left + 56, 124), label("w", "*w*"), offset=20)
    depth = label("h", "*h*").replace("= ", "=\n")
    draw.dimension(s, (left + 56, 124), (left + 56, top), depth, offset=14)
    return s


@arm.intermediate("in^3")
def Z(w: float, h: float) -> float:
    """The section modulus."""
    return w * h**2 / 6


@arm.number(
    "ksi",
    magnitude=True,
    tolerance=WIDER,  # the difference of two rounded stresses
    section="fatigue-cycles",
    hints=["The section has $I/c = wh^2/6$.", "The amplitude is half the range."],
    solution=r"""
    The section has $I/c = w h^2/6 = <<Z>>$, and the amplitude is half the range:

    $$\sigma_a = \frac{(F_{\max} - F_{\min})\,L}{2\,I/c} = <<sigma_a>>$$
    """,
)
def sigma_a(F_max: float, F_min: float, L: float, Z: float) -> float:
    """Find the nominal stress amplitude."""
    return fatigue.amplitude_and_mean(F_max * L / Z, F_min * L / Z)[0]


@sigma_a.slip(RANGE_FOR_AMPLITUDE)
def range_for_amplitude(sigma_a: float) -> float:
    return 2 * sigma_a


@sigma_a.slip("The width and depth are swapped. The one that is squared lies along the force.")
def sides_swapped(sigma_a: float, w: float, h: float) -> float:
    return sigma_a * h / w


@sigma_a.slip("This includes K_f. The question asks for the nominal stress.")
def notch_included(sigma_a: float, K_f: float) -> float:
    return K_f * sigma_a


@arm.number(
    "ksi",
    section="fatigue-cycles",
    hints=["It is the stress under the average of the two forces."],
    solution=r"$$\sigma_m = \frac{(F_{\max} + F_{\min})\,L}{2\,I/c} = <<sigma_m>>$$",
)
def sigma_m(F_max: float, F_min: float, L: float, Z: float) -> float:
    """Find the nominal mean stress."""
    return fatigue.amplitude_and_mean(F_max * L / Z, F_min * L / Z)[1]


@arm.intermediate("ksi")
def peak(K_f: float, sigma_a: float, sigma_m: float) -> float:
    """The peak stress in the notch."""
    return K_f * (sigma_a + abs(sigma_m))


# Either case is common, and neither is a close call.
arm.require(lambda peak, S_y: 0.75 <= peak / S_y <= 0.94 or 1.1 <= peak / S_y <= 1.45)


def which_case(yielding: str) -> str:
    if yielding == "never":
        return r"The notch's peak, $K_f(\sigma_m + \sigma_a) = <<peak>>$, is below $S_y = <<S_y>>$."
    return r"""The elastic peak, $K_f(\sigma_m + \sigma_a) = <<peak>>$, is above $S_y = <<S_y>>$.
But the range, $2 K_f \sigma_a$, is below $2 S_y$, so the notch yields only at the first peak."""


@arm.choice(
    {"never": ["no", "none", "no yield"], "once": ["first peak"], "every cycle": ["both ways"]},
    hints=["Compare the notch's elastic peak stress with $S_y$, and its range with $2S_y$."],
    solution=which_case,
)
def yielding(peak: float, K_f: float, sigma_a: float, S_y: float) -> str:
    """Say how often the root of the fillet yields by [Dowling's rules](book:fatigue-mean-notch).
    Once means at the first peak only.
    """
    if peak <= S_y:
        return "never"
    return "once" if K_f * sigma_a < S_y else "every cycle"


@yielding.slip(
    "This misses that the notch yields. Its peak stress is K_f times the sum of the nominal "
    "mean and amplitude, and it stays elastic only if that is below S_y."
)
def nominal_stress_tested(yielding: str) -> str | None:
    return "never" if yielding == "once" else None


def mean_factor_working(yielding: str) -> str:
    if yielding == "never":
        return r"The notch stays elastic, so $K_{fm} = K_f = <<K_fm>>$."
    return r"""The top of the cycle settles at $S_y$:

$$K_{fm} = \frac{S_y - K_f\,\sigma_a}{\sigma_m} = <<K_fm>>$$"""


@arm.number(
    "",
    hints=[
        "A notch that stays elastic keeps $K_f$.",
        "In one that yields once, the top of the cycle settles at $S_y$.",
    ],
    solution=mean_factor_working,
)
def K_fm(yielding: str, K_f: float, sigma_a: float, sigma_m: float, S_y: float) -> float:
    """Find the notch factor on the mean stress, by the same rules."""
    # By the student's own choice of case, which fatigue.mean_notch_factor would make afresh.
    return {"never": K_f, "once": (S_y - K_f * sigma_a) / abs(sigma_m), "every cycle": 0.0}[
        yielding
    ]


@K_fm.slip(
    "This is K_f, which holds only while the notch is elastic. Yield sheds some of the mean."
)
def relief_ignored(yielding: str, K_f: float) -> float | None:
    return K_f if yielding == "once" else None


@arm.number(
    "",
    points=2,
    section="fatigue-mean-stress",
    hints=[
        "The amplitude uses a share of $S_e$ and the mean a share of $S_{ut}$. They add up to "
        "$1/n$."
    ],
    solution=r"""
    $$n = \left(\frac{K_f\,\sigma_a}{S_e} + \frac{K_{fm}\,\sigma_m}{S_{ut}}\right)^{-1}
    = <<n_arm>>$$
    """,
)
def n_arm(
    K_f: float, sigma_a: float, K_fm: float, sigma_m: float, S_e: float, S_ut: float
) -> float:
    """Find the safety factor for infinite life on the modified Goodman line. Use $K_f$ on the
    amplitude and $K_{fm}$ on the mean, and let both notch stresses grow together.
    """
    return fatigue.goodman(K_f * sigma_a, K_fm * abs(sigma_m), S_e=S_e, S_ut=S_ut)


arm.require(lambda n_arm: n_arm > 1.05)


@n_arm.slip("This is Soderberg's line, which ends at S_y. Goodman's ends at S_ut.")
def yield_for_ultimate(
    K_f: float, sigma_a: float, K_fm: float, sigma_m: float, S_e: float, S_y: float
) -> float:
    return fatigue.soderberg(K_f * sigma_a, K_fm * sigma_m, S_e=S_e, S_y=S_y)


@n_arm.slip("These are the nominal stresses. Multiply the amplitude by K_f and the mean by K_fm.")
def notch_omitted(sigma_a: float, sigma_m: float, S_e: float, S_ut: float) -> float:
    return fatigue.goodman(sigma_a, sigma_m, S_e=S_e, S_ut=S_ut)


@n_arm.slip("This is 1/n, the sum of the two shares of the strength. Invert it.")
def not_inverted(n_arm: float) -> float:
    return 1 / n_arm


@arm.function(
    "",
    inputs={
        "sigma_max": ("ksi", steps(10, 60)),
        "sigma_min": ("ksi", steps(-40, 30)),
        "S_e": ("ksi", steps(24, 40)),
        "S_ut": ("ksi", steps(85, 130, 5)),
    },
    where=lambda sigma_max, sigma_min: sigma_max - sigma_min > 10 * KSI,
    cases=[
        {"sigma_max": 20, "sigma_min": -20, "S_e": 30, "S_ut": 90},
        {"sigma_max": 5, "sigma_min": -45, "S_e": 32, "S_ut": 100},
        {"sigma_max": 50, "sigma_min": 20, "S_e": 28, "S_ut": 85},
    ],
    points=2,
    section="fatigue-mean-stress",
    hints=[
        "Find the amplitude and the mean first.",
        "A compressive mean earns no credit, and does no harm.",
    ],
    solution=r"""
    A compressive mean earns no credit, and does no harm, so it counts as zero:

    ```python
    def goodman_factor(sigma_max, sigma_min, S_e, S_ut):
        amplitude = (sigma_max - sigma_min) / 2
        mean = max((sigma_max + sigma_min) / 2, 0)
        return 1 / (amplitude / S_e + mean / S_ut)
    ```
    """,
)
def goodman_factor(sigma_max: float, sigma_min: float, S_e: float, S_ut: float) -> float:
    """Write a function that returns the modified Goodman safety factor against fatigue for any
    cycle of normal stress. Its stresses already include any notch factors, and amplitude and mean
    grow together. It will be tried on other numbers, some with a compressive mean:
    [treat those as the book does](book:fatigue-mean-stress). Do not check yield.
    """
    return fatigue.goodman(*fatigue.amplitude_and_mean(sigma_max, sigma_min), S_e=S_e, S_ut=S_ut)


goodman_factor.branch("a compressive mean", lambda sigma_max, sigma_min: sigma_max < -sigma_min)
goodman_factor.branch("a tensile or zero mean", lambda: True)


@goodman_factor.slip("This gives credit for a compressive mean, which should count as zero.")
def compression_credited(sigma_max: float, sigma_min: float, S_e: float, S_ut: float) -> float:
    amplitude, mean = fatigue.amplitude_and_mean(sigma_max, sigma_min)
    return 1 / (amplitude / S_e + mean / S_ut)


@goodman_factor.slip("This treats a compressive mean as a tensile one. It should count as zero.")
def compression_as_tension(sigma_max: float, sigma_min: float, S_e: float, S_ut: float) -> float:
    amplitude, mean = fatigue.amplitude_and_mean(sigma_max, sigma_min)
    return fatigue.goodman(amplitude, abs(mean), S_e=S_e, S_ut=S_ut)


@goodman_factor.slip(RANGE_FOR_AMPLITUDE, section="fatigue-cycles")
def range_for_amplitude_(sigma_max: float, sigma_min: float, S_e: float, S_ut: float) -> float:
    amplitude, mean = fatigue.amplitude_and_mean(sigma_max, sigma_min)
    return fatigue.goodman(2 * amplitude, mean, S_e=S_e, S_ut=S_ut)
