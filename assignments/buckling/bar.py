"""Sizing a square push bar. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import pi, sqrt

from autograder.problems import Problem, steps
from mechlib import Rectangle, buckling
from mechlib import sketches as draw
from mechlib.sketches import Sketch

REGIMES = {"Euler": ["long", "elastic"], "Johnson": ["intermediate", "parabola"]}
REGIMES_REVERSED = (
    "Euler's formula applies above the transition slenderness, and Johnson's below it."
)
FIXED_ENDS = "This has C = 4, as for fixed ends. Ball joints act as pins, with C = 1."
EULER_TOO_SHORT = "This is Euler's formula below the transition slenderness, where it is unsafe."

bar = Problem(
    "bar",
    "Sizing a square push bar",
    statement="""
    A solid steel bar of square section is to push with the force $P$ between two ball joints, which
    act as pins in every plane. Its critical load must be $n$ times its working load. Follow
    [the design procedure](book:buckling-design).
    """,
    section="buckling-design",
)
bar.given("P", "kN", steps(20, 90, 5), "Working load")
bar.given("n", "", [2.5, 3, 3.5, 4], "Design factor")
bar.given("L", "mm", steps(400, 1500, 50), "Length between the ball joints")
bar.given("E", "GPa", 207, "Young's modulus")
bar.given("S_y", "MPa", [250, 310, 370, 440], "Yield strength")


@bar.sketch
def sketch(label: Callable[..., str]) -> Sketch:
    s = Sketch(
        "A bar of length L between two ball joints is compressed by P. Its section is a square of "
        "side a.",
        height=135,
    )
    s.rect((62, 48), (268, 62), fill="steel")
    for x, angle in ((62, 0), (268, 180)):
        s.circle((x, 55), 9, fill="shade")
        draw.force(s, draw.polar((x, 55), -9, angle), angle=angle, length=34)
        s.text(draw.polar((x, 32), -24, angle), label("P", "*P*"), colour="red")
    draw.dimension(s, (62, 66), (268, 66), label("L", "*L*"), offset=28)
    s.rect((336, 44), (366, 74), fill="steel")
    draw.dimension(s, (336, 74), (366, 74), "*a*", offset=16)
    draw.dimension(s, (366, 74), (366, 44), "*a*", offset=12)
    return s


@bar.number(
    "kN",
    magnitude=True,
    hints=["In buckling, the design factor goes on the load."],
    solution=r"The factor goes on the load: $P_{cr} = nP = <<P_design>>$.",
)
def P_design(P: float, n: float) -> float:
    """Find the critical load that the bar must have."""
    return n * P


@P_design.slip(
    "This divides by the design factor. The bar must withstand more than its working load."
)
def factor_divides(P: float, n: float) -> float:
    return P / n


@P_design.slip("This is the working load. The critical load must be n times as large.")
def working_load(P: float) -> float:
    return P


@bar.number(
    "mm",
    hints=[
        "Pinned ends have $C = 1$. Solve Euler's formula for $I$.",
        "A square has $I = a^4/12$.",
    ],
    solution=r"""
    Ball joints give $C = 1$, and a square has $I = a^4/12$:

    $$a = \left(\frac{12\,P_{cr}L^2}{\pi^2E}\right)^{1/4} = <<a_euler>>$$
    """,
)
def a_euler(P_design: float, L: float, E: float) -> float:
    """Find the trial side that Euler's formula gives."""
    return (P_design / buckling.euler_load(E=E, I=Rectangle(1, 1).I, L=L)) ** 0.25


@a_euler.slip("This is the diameter of a round bar. A square has I = a⁴/12.")
def round_bar(a_euler: float) -> float:
    return a_euler * (64 / (12 * pi)) ** 0.25


@a_euler.slip("This bar buckles at the working load. Size it for the design factor times that.")
def no_design_factor(a_euler: float, n: float) -> float:
    return a_euler / n**0.25


@a_euler.slip(FIXED_ENDS)
def fixed_ends(a_euler: float) -> float:
    return a_euler / 4**0.25


@bar.number(
    "",
    section="buckling-slenderness",
    hints=[r"A square has $k = a/\sqrt{12}$."],
    solution=r"A square has $k = a/\sqrt{12}$, so $L/k = <<slenderness_trial>>$.",
)
def slenderness_trial(a_euler: float, L: float) -> float:
    """Find the ratio $L/k$ of that trial bar."""
    return L / Rectangle(a_euler, a_euler).k


@slenderness_trial.slip("This takes k = a/4, as for a round bar. A square has k = a/√12.")
def round_bar_(a_euler: float, L: float) -> float:
    return 4 * L / a_euler


@bar.intermediate("")
def transition_bar(E: float, S_y: float) -> float:
    """The transition slenderness."""
    return buckling.transition_slenderness(E=E, S_y=S_y)


bar.require(
    lambda slenderness_trial, transition_bar: (
        0.5 < slenderness_trial / transition_bar < 0.8
        or 1.22 < slenderness_trial / transition_bar < 1.7
    )
)


@bar.choice(
    REGIMES,
    hints=[r"Compare the trial bar's slenderness with the transition, $\sqrt{2\pi^2E/S_y}$."],
    solution=r"""
    The transition is at $\sqrt{2\pi^2E/S_y} = <<transition_bar>>$. Euler's size stands only if the
    trial bar is more slender than that. Here the size comes from <<sized_by>>.
    """,
)
def sized_by(slenderness_trial: float, transition_bar: float) -> str:
    """Name the formula that must set the size."""
    return "Euler" if slenderness_trial >= transition_bar else "Johnson"


@sized_by.slip(REGIMES_REVERSED, section="buckling-johnson")
def regimes_reversed(sized_by: str) -> str:
    return "Johnson" if sized_by == "Euler" else "Euler"


@sized_by.slip(FIXED_ENDS)
def fixed_ends_(sized_by: str, slenderness_trial: float, transition_bar: float) -> str | None:
    return "Johnson" if sized_by == "Euler" and slenderness_trial < 2 * transition_bar else None


def bar_solution(sized_by: str) -> str:
    if sized_by == "Euler":
        return "The check has passed, so the trial size stands: $a = <<a_bar>>$."
    return r"""
    Put $A = a^2$ and $k^2 = a^2/12$ into Johnson's formula, and solve for the side:

    $$a = \sqrt{\frac{P_{cr}}{S_y} + \frac{3S_yL^2}{\pi^2E}} = <<a_bar>>$$
    """


@bar.number(
    "mm",
    points=2,
    hints=[
        "The trial size stands only if Euler's formula applies to it.",
        "If not, put $A = a^2$ and $k^2 = a^2/12$ in Johnson's formula, and solve for $a$.",
    ],
    solution=bar_solution,
)
def a_bar(sized_by: str, a_euler: float, P_design: float, S_y: float) -> float:
    """Find the least side that will do. Do not round it up to a stock size."""
    if sized_by == "Euler":
        return a_euler
    # Johnson's side, written with Euler's so that an error in that one follows through.
    return sqrt(P_design / S_y + S_y * a_euler**4 / (4 * P_design))


@a_bar.slip(EULER_TOO_SHORT)
def euler_in_johnson_range(sized_by: str, a_euler: float) -> float | None:
    if sized_by == "Johnson":
        return a_euler
    return None


@a_bar.slip("This is the diameter of a round bar. A square has A = a² and k² = a²/12.")
def round_bar__(sized_by: str, P_design: float, L: float, E: float, S_y: float) -> float | None:
    if sized_by == "Johnson":
        return sqrt(4 * P_design / (pi * S_y) + 4 * S_y * L**2 / (pi**2 * E))
    return None


@a_bar.slip("This only keeps P/A below the yield strength. The bar would buckle first.")
def yield_alone(P_design: float, S_y: float) -> float:
    return sqrt(P_design / S_y)


bar.require(lambda a_euler, P_design, S_y: abs(a_euler / sqrt(P_design / S_y) - 1) > 0.03)


bar.written(
    """
    A supplier offers a steel with twice the yield strength. In three or four sentences, explain
    what it would do for a very slender bar and for a stocky one, and suggest one change, other than
    a shorter bar or other supports, that makes a slender bar carry more with no more steel.
    """,
    rubric={
        "A very slender bar gains nothing from the stronger steel": 0.5,
        "That is because it buckles elastically, and all steels have nearly the same modulus": 0.5,
        "A stocky bar's critical load does rise, since yielding takes part in its failure "
        "(by how much is not required)": 1,
        "Suggests a hollow section, any other change that raises the least I for the same "
        "area, or a brace": 1,
    },
    answer="""
    A slender bar buckles elastically, at a load set by the stiffness $EI$; all steels have nearly
    the same $E$, so the stronger one gains nothing. A stocky bar is in Johnson's range, where
    yielding takes part in the failure, so its critical load does rise with $S_y$, though by less
    than double unless it is very short. A hollow section of the same area puts the steel further
    from the axis, which raises $I$ and $k$.
    """,
)
