"""Does the notch yield?."""

from autograder.problems import Problem, steps
from mechlib import fatigue

groove = Problem(
    "fatigue-groove",
    "Does the notch yield?",
    statement="""The nominal stress at a groove in a ductile steel rod varies from <<low>> to
    <<high>>, both tensile. The groove has $K_f = <<K_f>>$, and the rod has $S_y = <<S_y>>$ and
    $S_{ut} = <<S_ut>>$.""",
    section="fatigue-mean-notch",
)
groove.given("low", "MPa", steps(60, 120, 10), "Smallest nominal stress")
groove.given("high", "MPa", steps(170, 280, 10), "Largest nominal stress")
groove.given("K_f", "", steps(1.8, 2.6, 0.1))
groove.given("S_y", "MPa", steps(400, 500, 20))
groove.given("S_ut", "MPa", steps(620, 720, 20))


@groove.intermediate("MPa")
def half_range(low: float, high: float) -> float:
    """The nominal amplitude."""
    return (high - low) / 2


@groove.intermediate("MPa")
def middle(low: float, high: float) -> float:
    """The nominal mean stress."""
    return (high + low) / 2


@groove.intermediate("MPa")
def peak(K_f: float, high: float) -> float:
    """The peak stress in the notch."""
    return K_f * high


def _explain_yielding(peak: float, S_y: float) -> str:
    start = r"""Nominally $\sigma_a = <<half_range>>$ and $\sigma_m = <<middle>>$. The elastic peak
at the notch is $K_f \sigma_{\max} = <<peak>>$"""
    if peak <= S_y:
        return start + ", within $S_y$. Nothing yields, so $K_{fm} = K_f = <<K_fm>>$."
    return (
        start + r", above $S_y$, but $K_f \sigma_a$ is below it. The notch yields once: "
        r"$$K_{fm} = \frac{<<S_y>> - <<K_f>>\,(<<half_range>>)}{<<middle>>} = <<K_fm>>$$"
    )


@groove.number(
    "",
    hints=[r"Compare $K_f \sigma_{\max}$ with $S_y$ to choose among the three cases."],
    solution=_explain_yielding,
)
def K_fm(half_range: float, middle: float, K_f: float, S_y: float) -> float:
    """Find the notch factor on the mean stress, $K_{fm}$."""
    return fatigue.mean_notch_factor(half_range, middle, K_f=K_f, S_y=S_y)


@K_fm.slip("Test the notch stress against the yield strength, not the nominal stress.")
def nominal_tested(K_f: float, peak: float, S_y: float) -> float | None:
    return K_f if peak > S_y else None


@K_fm.slip("That formula is for a notch that yields. Check first whether this one does.")
def yield_assumed(
    half_range: float, middle: float, K_f: float, peak: float, S_y: float
) -> float | None:
    return (S_y - K_f * half_range) / middle if peak < S_y else None


@groove.number(
    "MPa",
    section="fatigue-mean-stress",
    hints=["The amplitude takes $K_f$ and the mean takes $K_{fm}$."],
    solution=r"""$$\sigma_\text{rev} = \frac{K_f \sigma_a}{1 - K_{fm}\sigma_m/S_{ut}}
    = \frac{<<K_f>>\,(<<half_range>>)}{1 - <<K_fm>>\,(<<middle:>>)/<<S_ut:>>} = <<equivalent>>$$""",
)
def equivalent(half_range: float, middle: float, K_f: float, K_fm: float, S_ut: float) -> float:
    """Find Goodman's equivalent fully reversed stress at the notch."""
    return fatigue.equivalent_reversed_stress(K_f * half_range, K_fm * middle, S_ut=S_ut)
