"""What is left after an overload. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import pi, sin

from autograder.problems import Problem, Tolerance, steps
from mechlib import fatigue
from mechlib.sketches import Sketch

LIFE = Tolerance(relative=0.1)

link = Problem(
    "link",
    "What is left after an overload",
    statement="""
    A new link in a baling press was set up wrongly. For `n_overload` cycles its stress swung
    between `low` and `high`, with tension positive. The fault has been put right, and from now on
    its stress is fully reversed, with the amplitude `sigma_normal`. All of these stresses include
    the notch factor, and none causes yield. The link's S-N line is $S_n = aN^b$, and both kinds of
    cycle lie on its sloping part.
    """,
    section="fatigue-miner",
)
link.given("S_ut", "MPa", steps(700, 900, 20), "Ultimate tensile strength")
link.given("b", "", steps(-0.18, -0.15, 0.005), "Exponent of the link's S-N line")


@link.derived("MPa")
def a(S_ut: float, b: float) -> float:
    """Coefficient of the link's S-N line."""
    return round(0.75 * S_ut / 1000**b, -7)


link.given("high", "MPa", steps(380, 520, 10), "Largest stress of an overload cycle")
link.given("low", "MPa", steps(-160, -40, 10), "Smallest stress of an overload cycle")
link.given("n_overload", "", steps(4000, 20_000, 1000), "Number of overload cycles")
link.given("sigma_normal", "MPa", steps(200, 280, 10), "Fully reversed amplitude in normal work")
link.require(lambda high, S_ut: high <= 0.62 * S_ut)  # below yield


@link.sketch
def sketch(label: Callable[..., str], high: float, low: float, sigma_normal: float) -> Sketch:
    s = Sketch(
        "Stress against time. First come overload cycles between a high tension and a low, "
        "compressive stress. Then come smaller, fully reversed cycles of normal work.",
        height=225,
    )
    zero, scale = 140, 95 / high
    s.arrow((125, zero), (392, zero), colour="muted", width=1)
    s.line((125, 30), (125, 212), colour="muted", width=1)
    s.text((394, zero + 14), "time", anchor="end", colour="muted")
    s.text((117, zero - 3), "0", anchor="end")
    for stress, name in ((high, "high"), (low, "low")):
        y = zero - scale * stress
        s.line((125, y), (225, y), colour="muted", width=0.7, dash="dotted")
        s.text((117, y + 3), label(name, name), anchor="end")
    mean, amplitude = (high + low) / 2, (high - low) / 2
    overload = [(125 + i, zero - scale * (mean + amplitude * sin(i * pi / 12))) for i in range(97)]
    normal = [(236 + i, zero - scale * sigma_normal * sin(i * pi / 12)) for i in range(121)]
    s.line(*overload, colour="red", width=2)
    s.line(overload[-1], normal[0], colour="muted", dash="dotted")
    s.line(*normal, colour="blue", width=2)
    s.text((175, 24), "overload", colour="red")
    work = "normal work\n" + label("sigma_normal", "amplitude")
    s.text((305, 46), work, colour="blue")
    return s


@link.number(
    "MPa",
    section="fatigue-mean-stress",
    hints=[
        "Find the amplitude and the mean, minding the sign of the smallest stress.",
        r"$\sigma_\text{rev} = \sigma_a/(1 - \sigma_m/S_{ut})$.",
    ],
    solution=r"""
    The amplitude is half the range from <<low>> to <<high>>, and the mean is their average.

    $$\sigma_\text{rev} = \frac{\sigma_a}{1 - \sigma_m/S_{ut}} = <<sigma_rev>>$$
    """,
)
def sigma_rev(high: float, low: float, S_ut: float) -> float:
    """Find the [equivalent fully reversed stress](book:fatigue-mean-stress) of an overload cycle by
    the modified Goodman line.
    """
    return fatigue.equivalent_reversed_stress(*fatigue.amplitude_and_mean(high, low), S_ut=S_ut)


@sigma_rev.slip("This is the amplitude alone. A tensile mean makes the cycle more damaging.")
def mean_omitted(high: float, low: float) -> float:
    return fatigue.amplitude_and_mean(high, low)[0]


@sigma_rev.slip(
    "The smallest stress is negative, so subtracting it adds to the range.",
    section="fatigue-cycles",
)
def sign_of_minimum_lost(high: float, low: float, S_ut: float) -> float:
    return fatigue.equivalent_reversed_stress(*fatigue.amplitude_and_mean(high, -low), S_ut=S_ut)


@sigma_rev.slip("This takes the largest stress for the amplitude, which is half of the range.")
def peak_for_amplitude(sigma_rev: float, high: float, low: float) -> float:
    return sigma_rev * 2 * high / (high - low)


@link.number(
    "",
    tolerance=LIFE,
    section="fatigue-sn",
    hints=["Put the equivalent fully reversed stress in the S-N line, and solve for $N$."],
    solution=r"$$N_1 = (\sigma_\text{rev}/a)^{1/b} = <<N_overload>>$$",
)
def N_overload(sigma_rev: float, a: float, b: float) -> float:
    """Find the life in cycles of a new link under the overload alone."""
    return (sigma_rev / a) ** (1 / b)


@link.number(
    "",
    tolerance=LIFE,
    section="fatigue-sn",
    hints=["Normal work has no mean, so its amplitude goes straight into the line."],
    solution=r"""
    Normal work has no mean, so its amplitude goes straight into the line:

    $$N_2 = (\sigma_a/a)^{1/b} = <<N_normal>>$$
    """,
)
def N_normal(sigma_normal: float, a: float, b: float) -> float:
    """Find the life in cycles of a new link in normal work alone."""
    return (sigma_normal / a) ** (1 / b)


@link.intermediate("")
def damage(n_overload: float, N_overload: float) -> float:
    """The share of the life that is used."""
    return n_overload / N_overload


link.require(lambda N_normal, damage: 150_000 <= N_normal <= 700_000 and 0.25 <= damage <= 0.42)


@link.number(
    "",
    points=2,
    tolerance=LIFE,
    hints=["What share of its life did the overload use? The rest is left for normal work."],
    solution=r"""
    The overload did the damage $D = n_1/N_1 = <<damage>>$. The link fails when the sum reaches 1:

    $$n_2 = (1 - D)\,N_2 = <<N_left>>$$
    """,
)
def N_left(damage: float, N_normal: float) -> float:
    """Find the cycles of normal work that this link has left, by [Miner's rule](book:fatigue-miner)
    with failure at a damage of 1.
    """
    return (1 - damage) * N_normal


@N_left.slip("This takes no account of how much more an overload cycle costs. Add shares of life.")
def cycles_subtracted(N_normal: float, n_overload: float) -> float:
    return N_normal - n_overload


@N_left.slip(
    "This is the normal work that the overload has used up. The question asks what is left."
)
def used_for_left(damage: float, N_normal: float) -> float:
    return damage * N_normal
