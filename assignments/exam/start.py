"""The keyseat at each start. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import sqrt

from autograder.problems import Problem, steps
from mechlib import Stress, fatigue, torsion
from mechlib.sketches import Sketch

S_UT, D_STUB = 690, 40  # MPa, mm

start = Problem(
    "start",
    "The keyseat at each start",
    statement=r"""
    The motor's coupling fixes the diameter of the stub, which has a keyseat and carries torque
    only. Each lift is one cycle, from zero to $T_\text{start}$ and back to zero. Your table gives
    the keyseat's $K_{fs}$, and the stub's corrected fatigue strength $S_n$ for the number of lifts
    in its life. Find nominal stresses on the full diameter. The keyseat stays elastic.
    """,
    section="fatigue-shaft-equations",
)
start.given("T_start", "N*m", steps(1100, 1400, 10), "Peak torque of a start")
start.given("d_stub", "mm", D_STUB, "Diameter of the stub")
start.given("K_fs", "", steps(2.2, 2.6, 0.05), "Fatigue notch factor of the keyseat in torsion")
start.given("S_n", "MPa", steps(420, 490, 5), "Corrected fatigue strength for the number of starts")
start.given("S_ut", "MPa", S_UT, "Ultimate tensile strength")


@start.sketch
def sketch(label: Callable[..., str]) -> Sketch:
    s = Sketch(
        "The torque against time for two lifts. In each it rises from zero to the peak T start, "
        "settles at the running torque T and falls back to zero.",
        height=170,
    )
    s.arrow((40, 135), (385, 135), colour="muted", width=1)
    s.arrow((40, 135), (40, 15), colour="muted", width=1)
    s.text((385, 152), "time", anchor="end", colour="muted")
    lift = [(0, 135), (8, 40), (20, 70), (115, 70), (122, 135)]
    s.line((40, 135), *((x + dx, y) for x in (55, 215) for dx, y in lift), colour="red", width=2)
    for y in (40, 70):
        s.line((40, y), (360, y), colour="muted", width=0.7, dash="dotted")
    s.text((54, 26), label("T_start", "*T*_start"), anchor="start")
    for y, level in ((70, "*T*"), (135, "0")):
        s.text((32, y), level, anchor="end")
    return s


@start.intermediate("MPa")
def tau_a(T_start: float, d_stub: float) -> float:
    """The nominal shear stress amplitude."""
    return torsion.max_shear_stress(T_start / 2, d=d_stub)


@start.number(
    "MPa",
    hints=[
        "The amplitude of the torque is half its range.",
        r"In pure shear $\sigma' = \sqrt3\,\tau$.",
    ],
    solution=r"""
    From zero to $T_\text{start}$, the amplitude and the mean are both $T_\text{start}/2$. The
    nominal stress is $\tau_a = 16\,T_a/(\pi d^3) = <<tau_a>>$, and in the keyseat

    $$\sigma_a' = \sqrt3\,K_{fs}\,\tau_a = <<sigma_start>>$$
    """,
)
def sigma_start(tau_a: float, K_fs: float) -> float:
    r"""Find the von Mises stress amplitude $\sigma_a'$ in the keyseat, with its notch factor."""
    return Stress(tau_xy=K_fs * tau_a).von_mises


@sigma_start.slip("This is the whole range. The amplitude is half of it.", section="fatigue-cycles")
def range_for_amplitude(sigma_start: float) -> float:
    return 2 * sigma_start


@sigma_start.slip("This is the shear stress. Its von Mises stress is √3 times as large.")
def shear_for_von_mises(sigma_start: float) -> float:
    return sigma_start / sqrt(3)


@sigma_start.slip("This is the nominal stress. In the keyseat it is K_fs times as large.")
def notch_omitted(sigma_start: float, K_fs: float) -> float:
    return sigma_start / K_fs


@start.intermediate("MPa")
def sigma_m(sigma_start: float) -> float:
    """The von Mises mean stress."""
    return sigma_start


@start.number(
    "",
    section="fatigue-mean-stress",
    hints=[
        "How do the mean and the amplitude compare in a cycle that starts from zero?",
        r"$1/n = \sigma_a'/S_n + \sigma_m'/S_{ut}$.",
    ],
    solution=r"""
    The keyseat stays elastic, so $\sigma_m' = \sigma_a'$. On Goodman's line,

    $$n = \left(\frac{\sigma_a'}{S_n} + \frac{\sigma_m'}{S_{ut}}\right)^{-1} = <<n_start>>$$
    """,
)
def n_start(sigma_start: float, sigma_m: float, S_n: float, S_ut: float) -> float:
    """Find the safety factor on the modified Goodman line, with amplitude and mean growing
    together.
    """
    return fatigue.goodman(sigma_start, sigma_m, S_e=S_n, S_ut=S_ut)


start.require(lambda n_start: n_start > 1.15)


@n_start.slip("The mean stress is left out. A torque from zero to a peak has a mean of half of it.")
def mean_omitted(sigma_start: float, S_n: float) -> float:
    return S_n / sigma_start


@n_start.slip("The notch factor is left off the mean stress. Here it acts on both stresses.")
def mean_unnotched(sigma_start: float, K_fs: float, S_n: float, S_ut: float) -> float:
    return 1 / (sigma_start / S_n + sigma_start / K_fs / S_ut)


@n_start.slip("This is 1/n, the sum of the two shares of the strength. Invert it.")
def not_inverted(n_start: float) -> float:
    return 1 / n_start
