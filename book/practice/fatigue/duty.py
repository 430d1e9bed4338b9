"""A day's damage."""

from autograder.problems import Problem, Tolerance, steps
from mechlib import fatigue

# A life goes as about the sixth power of a stress, and so does any rounding in it.
_LIFE = Tolerance(relative=0.05)

duty = Problem(
    "fatigue-duty",
    "A day's damage",
    statement="""A press link has $S_{ut} = 800$ MPa, and its S-N line runs from 600 MPa at $10^3$
    cycles to a knee at <<S_e>> and $10^6$ cycles. Each day its notch sees <<light>> fully reversed
    cycles of amplitude <<small>>, and <<heavy>> cycles from zero to a tension of <<large>>.""",
    section="fatigue-miner",
)
duty.given("S_e", "MPa", steps(150, 180, 5))
duty.given("light", "", steps(400, 1200, 100), "Number of light cycles")
duty.given("small", "MPa", steps(200, 230, 5), "Amplitude of a light cycle")
duty.given("heavy", "", steps(40, 160, 20), "Number of heavy cycles")
duty.given("large", "MPa", steps(400, 500, 20), "Peak of a heavy cycle")


def _link_line(S_e: float) -> fatigue.SNLine:
    return fatigue.SNLine(S_m=600e6, S_e=S_e)


@duty.intermediate("MPa")
def coefficient(S_e: float) -> float:
    """The coefficient of the S-N line."""
    return _link_line(S_e).a


@duty.intermediate("")
def exponent(S_e: float) -> float:
    """The exponent of the S-N line."""
    return _link_line(S_e).b


@duty.number(
    "",
    tolerance=_LIFE,
    hints=["Find $a$ and $b$ from the two ends of the line."],
    solution=r"""$a = S_m^2/S_e = <<coefficient>>$ and $b = -\tfrac13\log(S_m/S_e) = <<exponent>>$.
    $$N_1 = \left(\frac{<<small>>}{<<coefficient>>}\right)^{1/b} = <<N_light>>$$""",
)
def N_light(S_e: float, small: float) -> float:
    """How many of the fully reversed cycles alone would break it?"""
    return _link_line(S_e).life(small)


@duty.intermediate("MPa")
def sigma_rev(large: float) -> float:
    """The equivalent fully reversed stress."""
    return fatigue.equivalent_reversed_stress(large / 2, large / 2, S_ut=800e6)


@duty.number(
    "",
    tolerance=_LIFE,
    hints=["From zero to a peak, the amplitude and the mean are each half the peak."],
    solution=r"""With $\sigma_a = \sigma_m = <<large>>/2$,
    $\sigma_\text{rev} = \sigma_a/(1 - \sigma_m/S_{ut}) = <<sigma_rev>>$.
    $$N_2 = \left(\frac{<<sigma_rev>>}{<<coefficient>>}\right)^{1/b} = <<N_heavy>>$$""",
)
def N_heavy(S_e: float, sigma_rev: float) -> float:
    """And how many of the others alone, by Goodman's line?"""
    return _link_line(S_e).life(sigma_rev)


@N_heavy.slip("These cycles have a tensile mean. Find the equivalent fully reversed stress first.")
def no_mean(S_e: float, large: float) -> float:
    return _link_line(S_e).life(large / 2)


@N_heavy.slip("You used the peak stress as the amplitude.")
def peak_as_amplitude(S_e: float, large: float) -> float:
    return _link_line(S_e).life(large)


@duty.number(
    "",
    tolerance=_LIFE,
    hints=["Add the fractions of life that one day uses."],
    solution=r"""$$D = \frac{<<light>>}{<<N_light>>} + \frac{<<heavy>>}{<<N_heavy>>}$$
    The link lasts $1/D = <<days>>$ days.""",
)
def days(light: float, heavy: float, N_light: float, N_heavy: float) -> float:
    """How many days will it last, by Miner's rule? Give the number alone."""
    return 1 / (light / N_light + heavy / N_heavy)


@days.slip("Both kinds of cycle use up the same life, so add their damage.")
def worse_alone(light: float, heavy: float, N_light: float, N_heavy: float) -> float:
    return min(N_light / light, N_heavy / heavy)
