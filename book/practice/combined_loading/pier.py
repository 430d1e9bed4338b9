"""A load off both axes."""

from autograder.problems import Problem, steps
from mechlib import Rectangle, combined

pier = Problem(
    "combined-pier",
    "A load off both axes",
    statement="""A short concrete pier has a section <<b>> by <<h>>. A compressive load of <<P>>
    acts <<e_z>> from the centroid along the <<b>> side, and <<e_y>> from it along the <<h>> side.
    Neglect the pier's weight, and take it to be uncracked.""",
    section="combined-eccentric",
)
pier.given("b", "mm", steps(600, 900, 50))
pier.given("h", "mm", steps(300, 500, 50))
pier.given("P", "kN", steps(400, 1200, 50))
pier.given("e_z", "mm", steps(20, 140, 10))
pier.given("e_y", "mm", steps(10, 70, 5))
# Near the kern's edge the far corner's stress is a small difference of large numbers.
pier.require(lambda e_z, b, e_y, h: 0.3 <= abs(6 * e_z / b + 6 * e_y / h - 1) <= 0.8)


@pier.intermediate("MPa")
def mean(P: float, b: float, h: float) -> float:
    """The mean stress."""
    return P / (b * h)


@pier.intermediate("")
def spread(e_z: float, b: float, e_y: float, h: float) -> float:
    """The bending stress as a share of the mean."""
    return 6 * e_z / b + 6 * e_y / h


def _corner(P: float, b: float, h: float, e_y: float, e_z: float, side: float) -> float:
    forces = combined.Forces.from_load((-P, 0, 0), at=(0, e_y, e_z))
    return combined.stress_at(Rectangle(b, h), forces, y=side * h / 2, z=side * b / 2).sigma_x


@pier.number(
    "MPa",
    hints=[
        "Move the load to the centroid. It brings two moments, and both compress this corner.",
        r"Each adds $(P/A)(6e/\text{side})$, with the side that lies along that eccentricity.",
    ],
    solution=r"""Here $P/A = <<mean>>$ and

    $$\frac{6(<<e_z>>)}{<<b>>} + \frac{6(<<e_y>>)}{<<h>>} = <<spread>>$$

    so $\sigma = -(<<mean>>)(1 + <<spread>>) = <<near>>$.""",
)
def near(P: float, b: float, h: float, e_y: float, e_z: float) -> float:
    """Find the stress at the corner nearest the load, tension positive."""
    return _corner(P, b, h, e_y, e_z, 1)


@near.slip("The sides are swapped: each eccentricity goes with the side that it runs along.")
def sides_swapped(P: float, b: float, h: float, e_y: float, e_z: float) -> float:
    return _corner(P, h, b, e_y, e_z, 1)


@pier.number(
    "MPa",
    hints=["Both bending stresses change sign. The axial stress does not."],
    solution=r"$$\sigma = -(<<mean>>)(1 - <<spread>>) = <<far>>$$",
)
def far(P: float, b: float, h: float, e_y: float, e_z: float) -> float:
    """Find the stress at the opposite corner, tension positive."""
    return _corner(P, b, h, e_y, e_z, -1)


@pier.choice(
    ["Inside", "Outside"],
    hints=["A load inside the kern puts no point in tension."],
    solution="The least compressed corner has <<far>>. Only tension there means outside.",
)
def kern(far: float) -> str:
    """Is the load inside or outside the kern?"""
    return "Outside" if far > 0 else "Inside"
