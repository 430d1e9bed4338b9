"""The stem of a jack. Every function takes and returns SI numbers."""

from collections.abc import Callable
from typing import Any

from autograder.problems import Problem, Tolerance, steps
from mechlib import Circle, Stress, failure, torsion
from mechlib import sketches as draw
from mechlib.sketches import Sketch

MPa = 1e6

# For answers that rest on a difference, which magnifies the rounding of a hand calculation.
DIFFERENCE = Tolerance(relative=0.02, rounded=2)

# Illustrative figures for nodular irons. Elongation in per cent: S_y, S_ut and S_uc in MPa.
IRONS = {2: (600, 800, 1350), 3: (480, 700, 1200), 12: (310, 450, 800), 18: (275, 415, 750)}
CRITERIA: dict[str, Any] = {
    "Tresca": "tresca",
    "von Mises": "von_mises",
    "maximum normal stress": "max_normal",
    "Coulomb-Mohr": "coulomb_mohr",
    "modified Mohr": "modified_mohr",
}

stem = Problem(
    "stem",
    "The stem of a jack",
    statement="""
    A short, solid stem is compressed by the load $W$ and twisted by the torque $T$. It is cast in
    nodular iron, which can be ductile or brittle according to its heat treatment. Your table has
    illustrative test results for one batch; take an elongation of 5 % as the dividing line.
    Consider a point on the surface.
    """,
    section="failure-shaft-stresses",
)
stem.given("W", "kN", steps(60, 200, 10), "Load that compresses the stem")
stem.given("T", "N*m", steps(600, 2000, 50), "Torque in the stem")
stem.given("d", "mm", steps(32, 48, 2), "Diameter")
stem.given("elongation", "", list(IRONS), "Elongation at fracture, in per cent")


@stem.derived("MPa")
def S_y(elongation: int) -> float:
    """Yield strength (0.2 % offset)"""
    return IRONS[elongation][0] * MPa


@stem.derived("MPa")
def S_ut(elongation: int) -> float:
    """Ultimate tensile strength"""
    return IRONS[elongation][1] * MPa


@stem.derived("MPa")
def S_uc(elongation: int) -> float:
    """Ultimate compressive strength"""
    return IRONS[elongation][2] * MPa


@stem.sketch
def sketch(label: Callable[..., str]) -> Sketch:
    s = Sketch(
        "A short solid round stem of diameter d. The forces W push on its two ends, and equal and "
        "opposite torques T twist it.",
        height=165,
    )
    draw.shaft(s, (95, 80), [(210, 44)])
    for x, sign, angle in ((95, -1, 0), (305, 1, 180)):
        draw.torque(s, (x - sign * 30, 80), label("T", "*T*"), sign=sign, radius=40)
        draw.force(s, (x, 80), angle=angle, length=60)
        s.text((x + sign * 46, 62), label("W", "*W*"), colour="red")
    draw.dimension(s, (200, 58), (200, 102), "")
    s.text((200, 118), label("d", "*d*"))
    return s


@stem.number(
    "MPa",
    hints=["The load is spread over the whole circle. Mind its sign."],
    solution=r"$$\sigma = -\frac{4W}{\pi d^2} = <<sigma_stem>>$$",
)
def sigma_stem(W: float, d: float) -> float:
    """Find the axial stress."""
    return -W / Circle(d).A


@sigma_stem.slip("A radius and a diameter are confused: A = πd²/4.")
def diameter_as_radius(sigma_stem: float) -> float:
    return sigma_stem / 4


@stem.number(
    "MPa",
    magnitude=True,
    hints=[r"For a solid shaft, $\tau = 16T/(\pi d^3)$."],
    solution=r"$$\tau = \frac{16\,T}{\pi d^3} = <<tau_stem>>$$",
)
def tau_stem(T: float, d: float) -> float:
    """Find the torsional shear stress."""
    return torsion.max_shear_stress(T, d=d)


stem.require(lambda sigma_stem, tau_stem: 0.7 < -tau_stem / sigma_stem < 1.5)
stem.require(lambda tau_stem, S_y: 0.15 < tau_stem / S_y < 0.36)


@tau_stem.slip("This is twice too large. Torsion has 16T/(πd³); the 32 belongs to bending.")
def bending_formula(tau_stem: float) -> float:
    return 2 * tau_stem


@stem.number(
    "MPa",
    tolerance=DIFFERENCE,
    hints=[
        r"Mohr's circle has its centre at $\sigma/2$ and the radius "
        r"$\sqrt{(\sigma/2)^2 + \tau^2}$."
    ],
    solution=r"$$\sigma_1 = \sigma/2 + \sqrt{(\sigma/2)^2 + \tau^2} = <<sigma_1>>$$",
)
def sigma_1(sigma_stem: float, tau_stem: float) -> float:
    """Find the greatest principal stress."""
    return Stress(sigma_x=sigma_stem, tau_xy=tau_stem).in_plane_principal[0]


@stem.number(
    "MPa",
    hints=["It lies at the other end of the same circle."],
    solution=r"$$\sigma_3 = \sigma/2 - \sqrt{(\sigma/2)^2 + \tau^2} = <<sigma_3>>$$",
)
def sigma_3(sigma_stem: float, sigma_1: float) -> float:
    """Find the least (most negative) principal stress."""
    return sigma_stem - sigma_1


@stem.choice(
    {
        "Tresca": ["maximum shear stress"],
        "von Mises": ["Mises", "distortion energy"],
        "maximum normal stress": ["Rankine", "max normal"],
        "Coulomb-Mohr": [],
        "modified Mohr": [],
    },
    section="failure-choosing",
    hints=[
        "The elongation says whether the batch is ductile or brittle.",
        "Each kind has a cautious criterion, and one that lies closer to the tests.",
    ],
    solution="""
    A metal that stretches by 5 % or more is ductile, and von Mises fits its tests best. One that
    stretches less is brittle, and modified Mohr fits best. This batch stretches by
    <<elongation>> %, so use <<criterion>>.
    """,
)
def criterion(elongation: int) -> str:
    """Name the criterion that [best fits tests](book:failure-choosing) on a material that behaves
    as this batch does. It need not be the most cautious.
    """
    return "von Mises" if elongation >= 5 else "modified Mohr"


@criterion.slip(
    "This suits the kind of material, but it is the cautious criterion and not the best estimate.",
    credit=0.5,
)
def cautious_criterion(criterion: str) -> str | None:
    return {"von Mises": "Tresca", "modified Mohr": "Coulomb-Mohr"}.get(criterion)


@criterion.slip("This belongs to the other kind of behaviour. Compare the elongation with 5 %.")
def other_behaviour(elongation: int) -> str:
    return "modified Mohr" if elongation >= 5 else "von Mises"


def stem_solution(criterion: str) -> str:
    if criterion == "von Mises":
        return r"""
        $$n = \frac{S_y}{\sqrt{\sigma_1^2 - \sigma_1\sigma_3 + \sigma_3^2}} = <<n_stem>>$$
        """
    return r"""
    The compression $\sigma_p = -\sigma_3$ exceeds the tension $\sigma_t = \sigma_1$, so

    $$\frac1n = \frac{(S_{uc} - S_{ut})\,\sigma_t}{S_{uc}\,S_{ut}} + \frac{\sigma_p}{S_{uc}}$$

    which gives $n = <<n_stem>>$.
    """


@stem.number(
    "",
    tolerance=DIFFERENCE,
    section="failure-choosing",
    hints=[
        "A ductile batch needs only $S_y$.",
        "A brittle one needs $S_{ut}$ and $S_{uc}$, and its formula depends on which principal "
        "stress is larger in size.",
    ],
    solution=stem_solution,
)
def n_stem(
    criterion: str, sigma_1: float, sigma_3: float, S_y: float, S_ut: float, S_uc: float
) -> float:
    """Find the safety factor by that criterion: against yield if the batch is ductile, or against
    fracture if it is brittle.
    """
    state = Stress(sigma_x=sigma_1, sigma_y=sigma_3)
    return failure.safety_factor(
        state, criterion=CRITERIA[criterion], S_y=S_y, S_ut=S_ut, S_uc=S_uc
    )


@n_stem.slip("This uses the ultimate strength. A criterion for yield uses the yield strength.")
def ultimate_for_yield(n_stem: float, criterion: str, S_y: float, S_ut: float) -> float | None:
    if criterion in ("Tresca", "von Mises"):
        return n_stem * S_ut / S_y
    return None


@n_stem.slip(
    "This counts the tension alone. Here the compression is the larger stress, and it matters.",
    section="failure-modified-mohr",
)
def tension_alone(criterion: str, sigma_1: float, S_ut: float) -> float | None:
    if criterion == "modified Mohr":
        return S_ut / sigma_1
    return None
