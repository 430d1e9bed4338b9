"""A post that is held one way, in US units. Every function takes and returns SI numbers."""

from collections.abc import Callable

from autograder.problems import Problem, Tolerance, steps
from mechlib import Rectangle, buckling
from mechlib import sketches as draw
from mechlib.sketches import Sketch

# Squares and secants magnify the rounding of a hand calculation.
MAGNIFIED = Tolerance(relative=0.02, rounded=2)
EULER_TOO_SHORT = "This is Euler's formula below the transition slenderness, where it is unsafe."
THEORETICAL_CONSTANT = "This uses the end constant of ideal supports. Take the design value."
EFFECTIVE_LENGTH = (
    "This is KL/k. The question asks for the real length; the supports enter through C."
)


def euler_unit_load(slenderness: float, E: float, C: float) -> float:
    return buckling.euler_load(E=E, I=1, L=slenderness, C=C)


FREE, HELD = buckling.end_condition("fixed-free"), buckling.end_condition("fixed-pinned")

post = Problem(
    "post",
    "A post that is held one way",
    statement="""
    A solid rectangular steel post is fixed at its foot and carries the central load $P$. A link
    stops its head from moving along $z$, but not along $y$, and lets it turn freely. So it is
    fixed-free for bowing along $y$, and fixed-pinned for bowing along $z$. Use the
    [**design** end constants](book:buckling-constants), and choose between Euler and Johnson in
    each plane separately. One kip is 1000 lbf, and one ksi is a kip per square inch.
    """,
    section="buckling-planes",
)
post.given("b", "in", steps(0.75, 1.5, 0.125), "Thickness, along z")
post.given("h", "in", steps(1.5, 4.5, 0.25), "Depth, along y")
post.given("L", "in", steps(24, 72, 2), "Length")
post.given("P", "kip", steps(10, 50, 5), "Working load")
post.given("E", "ksi", 29000, "Young's modulus")
post.given("S_y", "ksi", [36, 42, 50, 60], "Yield strength")
post.require(lambda b, h: 1.5 < h / b < 2.03 or 2.95 < h / b < 4.1)


@post.sketch
def sketch(label: Callable[..., str], b: float, h: float) -> Sketch:
    s = Sketch(
        "Two views of a post that is fixed at its foot. In the x-y view it is h wide and its head "
        "is free. In the x-z view it is b wide, and a link from a wall holds its head.",
        height=250,
    )
    for x, side, name in ((115, 40, "h"), (285, 40 * b / h, "b")):
        s.rect((x - side / 2, 62), (x + side / 2, 210), fill="steel")
        draw.wall(s, (x, 210), angle=-90, length=side + 36)
        draw.force(s, (x, 62), label("P", "*P*"), length=36)
        draw.dimension(s, (x - side / 2, 120), (x + side / 2, 120), "")
        s.text((x + side / 2 + 6, 120), label(name, f"*{name}*"), anchor="start")
    s.line((285, 69), (350, 69), width=2.5)
    s.circle((285, 69), 2.8, fill="paper", width=1.2)
    draw.support(s, (350, 69), angle=0)
    draw.dimension(s, (95, 62), (95, 210), label("L", "*L*"), offset=22)
    draw.axes(s, (165, 200), x=90, y=0)
    draw.axes(s, (330, 200), x=90, z=0)
    s.text((115, 236), "The head is free", colour="muted")
    s.text((285, 236), "The head is held", colour="muted")
    return s


SIDES_SWAPPED = (
    "This uses the other side. The radius of gyration is the side that it bows across, over √12."
)


def slips_show(slenderness: float, transition: float) -> bool:
    """Say whether a wrong formula and a wrong end constant each give a load of their own."""
    return 0.68 < slenderness / transition < 0.79 or 1.1 < slenderness / transition < 1.6


@post.intermediate("")
def K_y() -> float:
    """The effective length factor along y."""
    return FREE.K_design


@post.intermediate("")
def K_z() -> float:
    """The effective length factor along z."""
    return HELD.K_design


@post.intermediate("")
def transition_y(E: float, S_y: float) -> float:
    """The transition slenderness along y."""
    return buckling.transition_slenderness(E=E, S_y=S_y, C=FREE.C_design)


@post.intermediate("")
def transition_z(E: float, S_y: float) -> float:
    """The transition slenderness along z."""
    return buckling.transition_slenderness(E=E, S_y=S_y, C=HELD.C_design)


@post.number(
    "",
    section="buckling-slenderness",
    hints=[r"A rectangle's radius of gyration is the side that it bows across, over $\sqrt{12}$."],
    solution=r"""
    Moving along $y$, it bows across $h$: $k = h/\sqrt{12}$ and $L/k = <<slenderness_y>>$.
    """,
)
def slenderness_y(L: float, b: float, h: float) -> float:
    """Find the ratio $L/k$ for bowing along $y$ (across the side $h$), with the real length."""
    return L / Rectangle(b, h).k_z


post.require(lambda slenderness_y, transition_y: slips_show(slenderness_y, transition_y))


@slenderness_y.slip(EFFECTIVE_LENGTH, credit=0.5)
def effective_length(slenderness_y: float) -> float:
    return FREE.K_design * slenderness_y


@slenderness_y.slip(SIDES_SWAPPED, credit=0.5)
def sides_swapped(L: float, b: float, h: float) -> float:
    return L / Rectangle(b, h).k_y


@post.number(
    "",
    section="buckling-slenderness",
    hints=["The length is the same, but the other side now sets $k$."],
    solution=r"""
    Moving along $z$, it bows across $b$: $k = b/\sqrt{12}$ and $L/k = <<slenderness_z>>$.
    """,
)
def slenderness_z(L: float, b: float, h: float) -> float:
    """Find the same ratio for bowing along $z$ (across the side $b$)."""
    return L / Rectangle(b, h).k_y


post.require(lambda slenderness_z, transition_z: slips_show(slenderness_z, transition_z))


@slenderness_z.slip(EFFECTIVE_LENGTH, credit=0.5)
def effective_length_(slenderness_z: float) -> float:
    return HELD.K_design * slenderness_z


@slenderness_z.slip(SIDES_SWAPPED, credit=0.5)
def sides_swapped_(L: float, b: float, h: float) -> float:
    return L / Rectangle(b, h).k_z


def plane_solution(axis: str, ends: buckling.EndCondition, euler: bool) -> str:
    return rf"""
    The ends are {ends.name}, so $C = {ends.C_design:.4g}$ and the transition is at
    <<transition_{axis}>>. The slenderness is {"above" if euler else "below"} that, so
    {"Euler" if euler else "Johnson"}'s formula applies, and on the area $bh$ it gives
    $P_{{cr}} = <<P_cr_{axis}>>$.
    """


@post.number(
    "kip",
    magnitude=True,
    tolerance=MAGNIFIED,
    hints=[
        "Find the transition slenderness with the design constant for fixed-free ends.",
        "That chooses the formula for the unit load. The area is $bh$.",
    ],
    solution=lambda slenderness_y, transition_y: plane_solution(
        "y", FREE, slenderness_y > transition_y
    ),
)
def P_cr_y(slenderness_y: float, K_y: float, b: float, h: float, E: float, S_y: float) -> float:
    """Find the critical load for bowing along $y$."""
    return b * h * buckling.critical_stress(slenderness_y, E=E, S_y=S_y, C=1 / K_y**2)


@P_cr_y.slip(EULER_TOO_SHORT, section="buckling-johnson")
def euler_in_johnson_range(
    slenderness_y: float, transition_y: float, b: float, h: float, E: float
) -> float | None:
    if slenderness_y < transition_y:
        return b * h * euler_unit_load(slenderness_y, E, FREE.C_design)
    return None


@P_cr_y.slip(THEORETICAL_CONSTANT, credit=0.5, section="buckling-constants")
def theoretical_constant(slenderness_y: float, b: float, h: float, E: float, S_y: float) -> float:
    return b * h * buckling.critical_stress(slenderness_y, E=E, S_y=S_y, C=FREE.C_theory)


@post.number(
    "kip",
    magnitude=True,
    tolerance=MAGNIFIED,
    hints=["Fixed-pinned ends have their own constant, and so their own transition."],
    solution=lambda slenderness_z, transition_z: plane_solution(
        "z", HELD, slenderness_z > transition_z
    ),
)
def P_cr_z(slenderness_z: float, K_z: float, b: float, h: float, E: float, S_y: float) -> float:
    """Find the critical load for bowing along $z$."""
    return b * h * buckling.critical_stress(slenderness_z, E=E, S_y=S_y, C=1 / K_z**2)


@P_cr_z.slip(EULER_TOO_SHORT, section="buckling-johnson")
def euler_in_johnson_range_(
    slenderness_z: float, transition_z: float, b: float, h: float, E: float
) -> float | None:
    if slenderness_z < transition_z:
        return b * h * euler_unit_load(slenderness_z, E, HELD.C_design)
    return None


@P_cr_z.slip(THEORETICAL_CONSTANT, credit=0.5, section="buckling-constants")
def theoretical_constant_(slenderness_z: float, b: float, h: float, E: float, S_y: float) -> float:
    return b * h * buckling.critical_stress(slenderness_z, E=E, S_y=S_y, C=HELD.C_theory)


post.require(lambda P_cr_y, P_cr_z: abs(P_cr_y / P_cr_z - 1) > 0.08)


@post.choice(
    {"y": ["along y", "across h"], "z": ["along z", "across b"]},
    hints=["As the load grows, which critical load does it reach first?"],
    solution="It buckles the way that takes the lower load, which is along <<direction>>.",
)
def direction(P_cr_y: float, P_cr_z: float) -> str:
    """Name the axis along which the post moves when it buckles."""
    return "y" if P_cr_y < P_cr_z else "z"


@direction.slip(
    "This way takes the higher load. The post fails at the lower, whichever side is thinner."
)
def stronger_plane(direction: str) -> str:
    return "z" if direction == "y" else "y"


@post.number(
    "",
    tolerance=MAGNIFIED,
    hints=["Compare the load at which it buckles with the working load."],
    solution=r"With the lower load, $n = P_{cr}/P = <<n_post>>$.",
)
def n_post(direction: str, P_cr_y: float, P_cr_z: float, P: float) -> float:
    """Find its safety factor against buckling."""
    return (P_cr_y if direction == "y" else P_cr_z) / P


post.require(lambda n_post: 1.5 < n_post < 5)


@n_post.slip("This is upside down. The safety factor is the critical load over the working load.")
def inverted(n_post: float) -> float:
    return 1 / n_post
