"""A bar braced one way."""

from autograder.problems import Problem, steps
from mechlib import Rectangle, buckling

brace = Problem(
    "buckling-brace",
    "A bar braced one way",
    statement="""A steel bar of section $b = <<b>>$ by $h = <<h>>$ is <<L>> long and pinned at both
    ends in both planes. A brace at mid-length stops it moving across its thickness $b$, but not
    across its depth $h$. Take $E = <<E>>$ and $S_y = <<S_y>>$.""",
    section="buckling-planes",
)
brace.given("b", "mm", steps(12, 24, 2))
brace.given("h", "mm", steps(25, 50, 5))
brace.given("L", "mm", steps(900, 2000, 100))
brace.given("E", "GPa", 207)
brace.given("S_y", "MPa", steps(250, 400, 50))


@brace.number(
    "",
    hints=[r"Use the side that lies along the movement: $k = h/\sqrt{12}$."],
    solution=r"$$\frac Lk = \frac{<<L>>}{<<h>>/\sqrt{12}} = <<across_h>>$$",
)
def across_h(L: float, b: float, h: float) -> float:
    """Find the slenderness for bowing across $h$."""
    return L / Rectangle(b, h).k_z


@across_h.slip("Bowing across h uses k = h/√12, not b/√12.")
def wrong_side(L: float, b: float, h: float) -> float:
    return L / Rectangle(b, h).k_y


@brace.number(
    "",
    hints=["Each half buckles as a pinned column of its own."],
    solution=r"$$\frac{L/2}{k} = \frac{<<L>>/2}{<<b>>/\sqrt{12}} = <<across_b>>$$",
)
def across_b(L: float, b: float, h: float) -> float:
    """Find the slenderness for bowing across $b$, on the effective length."""
    return L / 2 / Rectangle(b, h).k_y


@across_b.slip("The brace halves the effective length in this plane.")
def no_brace(across_b: float) -> float:
    return 2 * across_b


@brace.intermediate("")
def worst(across_h: float, across_b: float) -> float:
    """The larger slenderness."""
    return max(across_h, across_b)


@brace.intermediate("")
def limit(E: float, S_y: float) -> float:
    """The transition slenderness."""
    return buckling.transition_slenderness(E=E, S_y=S_y)


def _brace_solution(worst: float, limit: float) -> str:
    start = "The greater slenderness, <<worst>>, governs. The transition is at <<limit>>, so use "
    if worst >= limit:
        return start + r"Euler: $$P_{cr} = bh\,\frac{\pi^2E}{<<worst>>^2} = <<P_bar>>$$"
    return start + (
        r"Johnson: $$P_{cr} = bh\left[S_y - \frac{(<<worst>>\,S_y/2\pi)^2}{E}\right] = <<P_bar>>$$"
    )


@brace.number(
    "kN",
    hints=["The more slender plane governs.", "Compare it with the transition, for $C = 1$."],
    solution=_brace_solution,
)
def P_bar(worst: float, b: float, h: float, E: float, S_y: float) -> float:
    """Find the critical load."""
    return b * h * buckling.critical_stress(worst, E=E, S_y=S_y)


@P_bar.slip("That is the stronger plane's load. The bar buckles in the weaker one first.")
def stronger_plane(
    across_h: float, across_b: float, b: float, h: float, E: float, S_y: float
) -> float:
    return b * h * buckling.critical_stress(min(across_h, across_b), E=E, S_y=S_y)


brace.require(lambda b, h, worst: 1.4 <= h / b <= 2.8 and abs(h / b - 2) > 0.2 and worst <= 200)
