"""A tubular column. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import sqrt

from autograder.problems import Problem, Tolerance, steps
from mechlib import Tube, buckling
from mechlib import sketches as draw
from mechlib.sketches import Sketch

# Squares and secants magnify the rounding of a hand calculation.
MAGNIFIED = Tolerance(relative=0.02, rounded=2)

REGIMES = {"Euler": ["long", "elastic"], "Johnson": ["intermediate", "parabola"]}
REGIMES_REVERSED = (
    "Euler's formula applies above the transition slenderness, and Johnson's below it."
)
EULER_TOO_SHORT = "This is Euler's formula below the transition slenderness, where it is unsafe."
THEORETICAL_CONSTANT = "This uses the end constant of ideal supports. Take the design value."
EFFECTIVE_LENGTH = (
    "This is KL/k. The question asks for the real length; the supports enter through C."
)


def listed(value: float) -> float:
    """Round to the three figures of a maker's table."""
    return float(f"{value:.3g}")


def euler_unit_load(slenderness: float, E: float, C: float) -> float:
    return buckling.euler_load(E=E, I=1, L=slenderness, C=C)


def parabola(euler: float, S_y: float) -> float:
    """Return Johnson's unit load from Euler's, even in Euler's range, where mechlib refuses."""
    return S_y - S_y**2 / (4 * euler)


column = Problem(
    "column",
    "A tubular column",
    statement="""
    A steel tube carries a central load. Its foot is fixed, and your table says how its head is
    held, alike in every plane. The supports are real ones, so use the **design** value from
    [the book's table of end constants](book:buckling-constants). Take $A$ and $I$ from your table.
    """,
    section="buckling-johnson",
)
column.given("d", "mm", [42.4, 48.3, 60.3, 76.1, 88.9], "Outside diameter")
column.given("t", "mm", [3.2, 4, 5], "Wall thickness")
column.given("L", "m", steps(0.6, 5, 0.1), "Length")
column.given(
    "ends", "", ["fixed-free", "fixed-guided", "fixed-pinned", "fixed-fixed"], "Foot and head"
)
column.given("E", "GPa", 207, "Young's modulus")
column.given("S_y", "MPa", [235, 275, 355, 420], "Yield strength")


@column.derived("mm^2")
def A(d: float, t: float) -> float:
    """Area"""
    return listed(Tube(d, d - 2 * t).A)


@column.derived("mm^4")
def I(d: float, t: float) -> float:  # noqa: E743
    """Second moment of area"""
    return listed(Tube(d, d - 2 * t).I)


@column.sketch
def sketch(label: Callable[..., str], ends: str, d: float, t: float) -> Sketch:
    head = ends.removeprefix("fixed-")
    s = Sketch(
        f"A column that is fixed at its foot and loaded on its head, which is {head}. The section "
        "is a tube of outside diameter d and wall thickness t.",
        width=330,
        height=215,
    )
    s.rect((126, 56), (134, 176), fill="steel")
    draw.wall(s, (130, 176), angle=-90, length=44)
    s.text((130, 201), ends)
    draw.force(s, (130, {"guided": 32, "fixed": 48}.get(head, 54)), length=28)
    if head == "guided":
        draw.support(s, (130, 56), "guided", angle=90)
    elif head == "pinned":
        draw.support(s, (134, 58), "roller", angle=0)
    elif head == "fixed":
        s.rect((120, 48), (140, 70), fill="shade")
        draw.wall(s, (118, 59), length=34)
        draw.wall(s, (142, 59), angle=0, length=34)
    draw.dimension(s, (110, 56), (110, 176), label("L", "*L*"), offset=18)
    draw.round_section(s, (235, 116), 60, bore=60 * (1 - 2 * t / d))
    draw.dimension(s, (205, 116), (265, 116), label("d", "*d*"), offset=46)
    draw.callout(s, draw.polar((235, 116), 30, 60), label("t", "*t*"), angle=90, length=22)
    return s


@column.intermediate("")
def K_column(ends: str) -> float:
    """The effective length factor."""
    return buckling.end_condition(ends).K_design


@column.number(
    "",
    section="buckling-constants",
    hints=[
        "The table has a theoretical and a design value for each pair of ends, and $C = 1/K^2$."
    ],
    solution="""
    For <<ends>> ends the design value is $K = <<K_column>>$, so $C = 1/K^2 = <<C_column>>$.
    """,
)
def C_column(K_column: float) -> float:
    """Give the end constant $C$."""
    return 1 / K_column**2


@C_column.slip(THEORETICAL_CONSTANT)
def theoretical_constant(ends: str) -> float:
    return buckling.end_condition(ends).C_theory


@C_column.slip("This is the effective length factor K. The end constant is C = 1/K².")
def K_for_C(K_column: float) -> float:
    return K_column


@column.intermediate("mm")
def k_column(A: float, I: float) -> float:
    """The radius of gyration."""
    return sqrt(I / A)


@column.number(
    "",
    section="buckling-slenderness",
    hints=[r"The radius of gyration is $k = \sqrt{I/A}$. Put $L$ in the same unit."],
    solution=r"""
    The radius of gyration is $k = \sqrt{I/A} = <<k_column>>$, so $L/k = <<slenderness>>$.
    """,
)
def slenderness(L: float, k_column: float) -> float:
    """Find the ratio $L/k$ with the real length."""
    return L / k_column


column.require(lambda slenderness: slenderness < 200)


@slenderness.slip(EFFECTIVE_LENGTH, credit=0.5)
def effective_length(slenderness: float, K_column: float) -> float:
    return K_column * slenderness


@slenderness.slip("This takes k = d/4, which belongs to a solid bar. A tube has k = √(I/A).")
def solid_bar(L: float, d: float) -> float:
    return 4 * L / d


@column.number(
    "",
    hints=[r"They meet where Euler's unit load, $C\pi^2E/(L/k)^2$, is half the yield strength."],
    solution=r"$$\left(\frac Lk\right)_1 = \sqrt{\frac{2\pi^2CE}{S_y}} = <<transition>>$$",
)
def transition(C_column: float, E: float, S_y: float) -> float:
    """Find the value $(L/k)_1$ at which the two formulas meet for these supports."""
    return buckling.transition_slenderness(E=E, S_y=S_y, C=C_column)


# Clear of the transition, where the two formulas agree and a wrong choice would not show.
column.require(
    lambda slenderness, transition: (
        0.5 < slenderness / transition < 0.84 or 1.17 < slenderness / transition < 1.6
    )
)


@transition.slip(
    "The end constant is left out. With the real L/k, it belongs under the root.", credit=0.5
)
def constant_omitted(E: float, S_y: float) -> float:
    return buckling.transition_slenderness(E=E, S_y=S_y)


@transition.slip("This is where Euler's curve reaches Sy. The parabola takes over at Sy/2.")
def transition_at_yield(transition: float) -> float:
    return transition / sqrt(2)


@column.choice(
    REGIMES,
    hints=[
        "Compare the slenderness with the transition. Only a slender column buckles elastically."
    ],
    solution="""
    Euler's formula applies above the transition, and Johnson's below. With <<slenderness>> against
    <<transition>>, use <<regime>>.
    """,
)
def regime(slenderness: float, transition: float) -> str:
    """Name the formula that applies."""
    return "Euler" if slenderness >= transition else "Johnson"


@regime.slip(REGIMES_REVERSED)
def regimes_reversed(regime: str) -> str:
    return "Johnson" if regime == "Euler" else "Euler"


def column_solution(regime: str) -> str:
    if regime == "Euler":
        return r"$$P_{cr} = \frac{C\pi^2EA}{(L/k)^2} = <<P_cr>>$$"
    return r"""
    $$P_{cr} = A\left[S_y - \frac{1}{CE}\left(\frac{S_y}{2\pi}\,\frac Lk\right)^2\right]
    = <<P_cr>>$$
    """


@column.number(
    "kN",
    magnitude=True,
    tolerance=MAGNIFIED,
    hints=[
        "Find the unit load $P_{cr}/A$ by the formula that applies, with $E$ in MPa.",
        "Both formulas contain $C$.",
    ],
    solution=column_solution,
)
def P_cr(regime: str, slenderness: float, C_column: float, A: float, E: float, S_y: float) -> float:
    """Find the critical load."""
    euler = euler_unit_load(slenderness, E, C_column)
    return A * (euler if regime == "Euler" else parabola(euler, S_y))


@P_cr.slip(EULER_TOO_SHORT)
def euler_in_johnson_range(
    regime: str, slenderness: float, C_column: float, A: float, E: float
) -> float | None:
    if regime == "Johnson":
        return A * euler_unit_load(slenderness, E, C_column)
    return None


@P_cr.slip("This is Johnson's parabola beyond the transition slenderness, where it has no meaning.")
def johnson_in_euler_range(
    regime: str, slenderness: float, C_column: float, A: float, E: float, S_y: float
) -> float | None:
    unit_load = parabola(euler_unit_load(slenderness, E, C_column), S_y)
    if regime == "Euler" and unit_load > 0:
        return A * unit_load
    return None


@column.function(
    "MPa",
    inputs={
        "L_over_k": ("", steps(20, 200)),
        "C": ("", [0.227, 0.25, 0.694, 1, 1.562, 2.367]),
        "E": ("GPa", [69, 71, 110, 200, 207]),
        "S_y": ("MPa", steps(200, 600, 10)),
    },
    # The last four lie on each side of the transition, for a small C and a large one.
    cases=[
        {"L_over_k": L_over_k, "C": C, "E": 200, "S_y": 300}
        for L_over_k, C in [(15, 1), (45, 0.25), (70, 0.25), (140, 2.367), (210, 2.367)]
    ],
    points=2,
    magnitude=True,
    hints=[
        "Find the transition slenderness first, and let an `if` choose the formula.",
        "The modulus and the strength arrive in different units.",
    ],
    solution="""
    Put the modulus in MPa, and let the slenderness choose the formula:

    ```python
    def critical_unit_load(L_over_k, C, E, S_y):
        CE = C * E * 1000
        if L_over_k >= sqrt(2 * pi**2 * CE / S_y):
            return pi**2 * CE / L_over_k**2
        return S_y - (S_y * L_over_k / (2 * pi)) ** 2 / CE
    ```
    """,
)
def critical_unit_load(L_over_k: float, C: float, E: float, S_y: float) -> float:
    """Write a function that returns $P_{cr}/A$ for any centrally loaded column. It will be tried on
    other numbers, in both regimes.
    """
    return buckling.critical_stress(L_over_k, E=E, S_y=S_y, C=C)


def is_long(L_over_k: float, C: float, E: float, S_y: float) -> bool:
    return L_over_k >= buckling.transition_slenderness(E=E, S_y=S_y, C=C)


critical_unit_load.branch("long columns, above the transition slenderness", is_long)
critical_unit_load.branch("columns below the transition slenderness", lambda: True)


@critical_unit_load.slip(EULER_TOO_SHORT)
def euler_in_johnson_range_(L_over_k: float, C: float, E: float) -> float:
    return euler_unit_load(L_over_k, E, C)


@critical_unit_load.slip(
    "This is always Johnson's parabola, which is never above Euler's curve. "
    "Choose by the slenderness, and not by taking the lower value."
)
def johnson_in_euler_range_(L_over_k: float, C: float, E: float, S_y: float) -> float:
    return parabola(euler_unit_load(L_over_k, E, C), S_y)


@critical_unit_load.slip("This caps Euler's curve at Sy. Intermediate columns need the parabola.")
def euler_capped_at_yield(L_over_k: float, C: float, E: float, S_y: float) -> float:
    return min(euler_unit_load(L_over_k, E, C), S_y)
