"""A bar that is pulled and pushed."""

from math import pi

from autograder.problems import Problem, steps
from mechlib import fatigue

tie_bar = Problem(
    "fatigue-tie-bar",
    "A bar that is pulled and pushed",
    statement="""The force in a short round bar of diameter <<d>> swings between a pull of <<pull>>
    and a push of <<push>>. Tension is positive.""",
    section="fatigue-cycles",
)
tie_bar.given("d", "mm", steps(20, 28, 2))
tie_bar.given("pull", "kN", steps(40, 70, 2))
tie_bar.given("push", "kN", steps(8, 20))


@tie_bar.intermediate("mm^2")
def A(d: float) -> float:
    return pi * d**2 / 4


@tie_bar.number(
    "MPa",
    hints=["The push is a negative force.", "The amplitude is half the range."],
    solution=r"""The area is $A = \pi d^2/4 = <<A>>$.
    $$\sigma_a = \frac{P_{\max} - P_{\min}}{2A} = \frac{<<pull>> + <<push>>}{2(<<A>>)}
    = <<amplitude>>$$""",
)
def amplitude(pull: float, push: float, A: float) -> float:
    r"""Find the stress amplitude $\sigma_a$."""
    return fatigue.amplitude_and_mean(pull / A, -push / A)[0]


@amplitude.slip("That is the range. The amplitude is half of it.")
def whole_range(amplitude: float) -> float:
    return 2 * amplitude


@amplitude.slip("The push is compressive, so the minimum stress is negative.")
def push_as_tension(pull: float, push: float, A: float) -> float:
    return (pull - push) / (2 * A)


@tie_bar.number(
    "MPa",
    hints=["The mean lies halfway between the two extremes."],
    solution=r"$$\sigma_m = \frac{<<pull>> - <<push>>}{2(<<A>>)} = <<mean>>$$",
)
def mean(pull: float, push: float, A: float) -> float:
    r"""Find the mean stress $\sigma_m$."""
    return fatigue.amplitude_and_mean(pull / A, -push / A)[1]


@tie_bar.number(
    "",
    hints=["It is the minimum over the maximum, with their signs."],
    solution=r"The area cancels: $R = -<<push>> / <<pull>> = <<R>>$.",
)
def R(pull: float, push: float) -> float:
    """Find the stress ratio $R$."""
    return -push / pull
