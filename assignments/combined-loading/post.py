"""A post bent about both axes. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import hypot

from autograder.problems import Problem, Tolerance, steps
from mechlib import Forces, Rectangle, combined
from mechlib import sketches as draw
from mechlib.sketches import Sketch

# For answers at the end of a long chain, or that rest on a difference: hand rounding adds up.
CHAINED = Tolerance(relative=0.018, rounded=2)

SIDES_SWAPPED = (
    "Width and depth are swapped in I. The side that is cubed lies in the plane of bending."
)

post = Problem(
    "post",
    "A post bent about both axes",
    statement="""
    A short post is fixed at its base, with $x$ pointing up its axis. Its section measures $h$ along
    $y$ and $b$ along $z$. The load $P$ pushes down on the top at $y = e$, $z = 0$. The force $F$
    acts on the centre of the top, along $z$. **The sketch shows $e$ and $F$ positive; yours may be
    negative.** The corners of the base are A $(+y, +z)$, B $(-y, +z)$, C $(-y, -z)$ and D
    $(+y, -z)$.
    """,
    section="combined-eccentric",
)
post.given("P", "kN", steps(40, 120, 5), "Vertical load")
post.given("e", "mm", [-35, -30, -25, -20, 20, 25, 30, 35], "The y coordinate of P")
post.given("F", "kN", [-5, -4, -3, -2.5, 2.5, 3, 4, 5], "Side force, positive along +z")
post.given("L", "mm", steps(250, 450, 50), "Height of the post")
post.given("b", "mm", steps(45, 60, 5), "Side along z")
post.given("h", "mm", steps(75, 100, 5), "Side along y")


@post.sketch
def sketch(label: Callable[..., str], b: float, h: float) -> Sketch:
    s = Sketch(
        "A post fixed at its base, seen from the side with z to the right: P pushes down on its "
        "top and F pushes the top along z. Seen from above, z points right and y down the page, "
        "and P acts at the distance e along y. The corners are A at plus y and plus z, B at minus "
        "y and plus z, C at minus y and minus z, and D at plus y and minus z.",
        width=420,
        height=255,
    )
    s.rect((85, 70), (125, 200), fill="steel")
    draw.wall(s, (105, 200), angle=-90, length=80)
    draw.force(s, (105, 70), label("P", "*P*"), length=42)
    draw.force(s, (125, 70), angle=0, pull=True, length=40)
    s.text((131, 54), label("F", "*F*"), colour="red", anchor="start")
    draw.dimension(s, (85, 70), (85, 200), label("L", "*L*").replace("= ", "=\n"), offset=22)
    draw.axes(s, (140, 180), x=90, z=0)
    s.text((105, 240), "From the side", colour="muted")
    left, right = 290 - 60 * b / h, 290 + 60 * b / h
    s.rect((left, 62), (right, 182), fill="steel")
    draw.axes(s, (290, 122), length=16, z=0)
    draw.axes(s, (290, 122), length=80, y=-90)
    s.circle((290, 160), 4, colour="red", fill="red")
    s.text((303, 160), "*P*", colour="red")
    offset = label("e", "*e*").replace("= ", "=\n")
    draw.dimension(s, (290, 122), (290, 160), offset, offset=298 - left)
    corners = (right + 9, 194), (right + 10, 52), (left - 10, 52), (left - 9, 194)
    for at, name in zip(corners, "ABCD", strict=True):
        s.text(at, name, bold=True)
    draw.dimension(s, (right, 62), (left, 62), label("b", "*b*"), offset=26)
    draw.dimension(s, (right, 182), (right, 62), label("h", "*h*").replace("= ", "=\n"), offset=20)
    s.text((290, 240), "From above", colour="muted")
    return s


# The signs of y and z at each corner.
CORNERS = {"A": (1, 1), "B": (-1, 1), "C": (-1, -1), "D": (1, -1)}


@post.intermediate("MPa")
def sigma_P(P: float, b: float, h: float) -> float:
    """The axial stress."""
    return P / Rectangle(b, h).A


@post.number(
    "MPa",
    magnitude=True,
    hints=["The moment $Pe$ bends the post about $z$. Which side is cubed in $I_z$?"],
    solution=r"""
    The offset bends the post about $z$, with $I_z = bh^3/12$ and the edges at $h/2$:

    $$\sigma_e = \frac{6P\lvert e\rvert}{bh^2} = <<sigma_e>>$$
    """,
)
def sigma_e(P: float, e: float, b: float, h: float) -> float:
    """Find the size of the largest bending stress at the base caused by the offset of $P$ alone,
    without $P/A$.
    """
    return P * abs(e) / Rectangle(b, h).Z


# One mix-up spoils both bending stresses, so each loses only half.
@sigma_e.slip(SIDES_SWAPPED, credit=0.5)
def sides_swapped(sigma_e: float, b: float, h: float) -> float:
    return sigma_e * h / b


@post.number(
    "MPa",
    magnitude=True,
    hints=["The moment $FL$ bends the post about $y$, so the sides change roles."],
    solution=r"""
    The side force bends it about $y$, with $I_y = hb^3/12$ and the edges at $b/2$:

    $$\sigma_F = \frac{6\lvert F\rvert L}{hb^2} = <<sigma_F>>$$
    """,
)
def sigma_F(F: float, L: float, b: float, h: float) -> float:
    """Find the size of the largest bending stress at the base caused by $F$ alone."""
    return abs(F) * L / Rectangle(h, b).Z


post.require(lambda sigma_P, sigma_e, sigma_F: 0.5 < sigma_F / sigma_e < 2 and sigma_F > sigma_P)


@sigma_F.slip(SIDES_SWAPPED, credit=0.5)
def sides_swapped_(sigma_F: float, b: float, h: float) -> float:
    return sigma_F * b / h


@post.choice(
    {name: [f"corner {name}"] for name in CORNERS},
    hints=[
        "Sketch how each load makes the post lean, with the signs of your own $e$ and $F$.",
        "Each moment stretches one side. Where do those two sides meet?",
    ],
    solution="""
    Each moment stretches one side: that of P the side away from the load, and that of F the side
    that F points away from. With e = <<e>> and F = <<F>>, those sides meet at corner <<corner>>.
    """,
)
def corner(P: float, e: float, F: float, L: float, b: float, h: float) -> str:
    """Name the corner of the base with the greatest tension."""
    base = Forces.from_load((-P, 0, 0), at=(L, e, 0)) + Forces.from_load((0, 0, F), at=(L, 0, 0))

    def stress(name: str) -> float:
        y, z = CORNERS[name]
        return combined.stress_at(Rectangle(b, h), base, y=y * h / 2, z=z * b / 2).sigma_x

    return max(CORNERS, key=stress)


@corner.slip("Both moments compress this corner. Each stretches the side that the post leans from.")
def compressed_corner(corner: str) -> str:
    return {"A": "C", "B": "D", "C": "A", "D": "B"}[corner]


@corner.slip("This side is right for F. But an offset load compresses the side nearer to it.")
def offset_reversed(corner: str) -> str:
    return {"A": "B", "B": "A", "C": "D", "D": "C"}[corner]


@corner.slip("This side is right for P. But a side force compresses the side that it points to.")
def side_force_reversed(corner: str) -> str:
    return {"A": "D", "B": "C", "C": "B", "D": "A"}[corner]


@post.number(
    "MPa",
    tolerance=CHAINED,
    hints=["Both bending stresses peak at a corner, and $P$ also compresses the whole section."],
    solution=r"""
    The load itself compresses the whole base by $P/A = <<sigma_P>>$, so
    $\sigma = \sigma_e + \sigma_F - P/A = <<sigma_tension>>$.
    """,
)
def sigma_tension(sigma_P: float, sigma_e: float, sigma_F: float) -> float:
    """Find the greatest tension at the base under all the loads together."""
    return sigma_e + sigma_F - sigma_P


@sigma_tension.slip("This is bending alone. P also compresses the whole section.")
def axial_omitted(sigma_e: float, sigma_F: float) -> float:
    return sigma_e + sigma_F


@sigma_tension.slip("P/A went in as a tension. It is compressive, so it lessens the tension.")
def axial_as_tension(sigma_P: float, sigma_e: float, sigma_F: float) -> float:
    return sigma_e + sigma_F + sigma_P


@sigma_tension.slip(
    "A root of squares suits a round section. At a rectangle's corner both stresses peak, and add.",
    section="combined-resultant-moment",
)
def resultant_on_a_rectangle(sigma_P: float, sigma_e: float, sigma_F: float) -> float:
    return hypot(sigma_e, sigma_F) - sigma_P


@post.number(
    "MPa",
    magnitude=True,
    tolerance=CHAINED,
    hints=["Look at the opposite corner. Which of the three stresses change sign?"],
    solution=r"""
    At the opposite corner all three compress:
    $\sigma_e + \sigma_F + P/A = <<sigma_compression>>$.
    """,
)
def sigma_compression(sigma_tension: float, sigma_P: float) -> float:
    """Find the size of the greatest compression at the base."""
    return sigma_tension + 2 * sigma_P


@sigma_compression.slip("This is bending alone. P also compresses the whole section.")
def axial_omitted_(sigma_e: float, sigma_F: float) -> float:
    return sigma_e + sigma_F


@post.function(
    "MPa",
    inputs={
        "N": ("kN", steps(-95, 95, 10)),
        "M_y": ("N*m", steps(-1900, 1900, 200)),
        "M_z": ("N*m", steps(-2900, 2900, 200)),
        "b": ("mm", steps(40, 60)),
        "h": ("mm", steps(70, 110)),
        "y": ("mm", steps(-35, 35, 10)),
        "z": ("mm", steps(-18, 18, 4)),
    },
    cases=[{"N": -60, "M_y": 900, "M_z": 1500, "b": 50, "h": 80, "y": 40, "z": -25}],
    points=2,
    tolerance=Tolerance(relative=0.01, absolute=0.05),
    hints=["Add three terms, with $I_z = bh^3/12$ and $I_y = hb^3/12$.", "N and mm give MPa."],
    solution="""
    Work in N and mm, so that the stress comes out in MPa:

    ```python
    def normal_stress(N, M_y, M_z, b, h, y, z):
        I_z, I_y = b * h**3 / 12, h * b**3 / 12
        return 1000 * (N / (b * h) - M_z * y / I_z + M_y * z / I_y)
    ```
    """,
)
def normal_stress(
    N: float, M_y: float, M_z: float, b: float, h: float, y: float, z: float
) -> float:
    """Write a function that returns the normal stress at the point $(y, z)$ of any such rectangle.
    Use [the book's signs](book:combined-signs): a positive $N$ pulls, a positive $M_z$ compresses
    the $+y$ side, and a positive $M_y$ stretches the $+z$ side. It will be tried on other numbers.
    """
    return combined.stress_at(Rectangle(b, h), Forces(N=N, M_y=M_y, M_z=M_z), y=y, z=z).sigma_x


@normal_stress.slip("The Mz term has the wrong sign: a positive Mz compresses +y.", credit=0.5)
def sign_of_M_z(normal_stress: float, M_z: float, b: float, h: float, y: float) -> float:
    return normal_stress + 2 * M_z * y / Rectangle(b, h).I_z


@normal_stress.slip("The My term has the wrong sign: a positive My stretches +z.", credit=0.5)
def sign_of_M_y(normal_stress: float, M_y: float, b: float, h: float, z: float) -> float:
    return normal_stress - 2 * M_y * z / Rectangle(b, h).I_y


@normal_stress.slip(SIDES_SWAPPED)
def sides_swapped__(
    N: float, M_y: float, M_z: float, b: float, h: float, y: float, z: float
) -> float:
    section = Rectangle(b, h)
    return N / section.A - M_z * y / section.I_y + M_y * z / section.I_z
