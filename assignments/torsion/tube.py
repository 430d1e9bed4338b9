"""A tube in place of a bar. Every function takes and returns SI numbers."""

from collections.abc import Callable

from autograder.problems import Problem, Tolerance, steps
from mechlib import sketches as draw
from mechlib import torsion
from mechlib.sections import Circle, Tube
from mechlib.sketches import Sketch

MPa = 1e6

# For answers that rest on a difference, which magnifies the rounding of a hand calculation.
DIFFERENCE = Tolerance(relative=0.02, rounded=2)

RADIUS_FOR_DIAMETER = "A radius and a diameter are confused: c = d/2, and J = πc⁴/2 = πd⁴/32."
I_FOR_J = "This uses I = πd⁴/64, which belongs to bending. Torsion needs J = πd⁴/32."

tube = Problem(
    "tube",
    "A tube in place of a bar",
    statement=r"""
    A solid bar of diameter $d_\text{bar}$ is to be replaced by a tube of the same material and
    length, which must carry the same torque at the same largest shear stress. The tube's inside
    diameter is $\beta$ (`bore_ratio`) times its outside diameter.
    """,
    section="torsion-hollow",
)
tube.given("d_bar", "mm", steps(30, 90), "Diameter of the solid bar")
tube.given("bore_ratio", "", steps(0.7, 0.9, 0.05), "The tube's inside over its outside diameter")


@tube.sketch
def sketch(label: Callable[..., str], bore_ratio: float) -> Sketch:
    s = Sketch(
        "The section of a solid bar beside that of a slightly wider tube, whose bore is beta "
        "times its outside diameter.",
        height=195,
    )
    inner = 50 * bore_ratio
    draw.round_section(s, (100, 92), 84)
    draw.round_section(s, (260, 92), 100, bore=2 * inner)
    s.text((260, 20), "bore ratio " + label("bore_ratio", "*β*"))
    draw.dimension(s, (58, 92), (142, 92), label("d_bar", "*d*_bar"), offset=68)
    draw.dimension(s, (210, 92), (310, 92), "*d*_tube", offset=68)
    draw.dimension(s, (260, 92 + inner), (260, 92 - inner), "*β d*_tube", offset=68)
    return s


@tube.number(
    "mm",
    points=2,
    hints=[
        "Equal torque at equal stress means equal $J/c$.",
        r"A tube has $J/c = \pi d^3 (1 - \beta^4)/16$.",
    ],
    solution=r"""
    Equal torque at equal stress means equal $J/c$. With the bore ratio $\beta$,
    $d_\text{tube}^3 (1 - \beta^4) = d_\text{bar}^3$, so

    $$d_\text{tube} = \frac{d_\text{bar}}{(1 - \beta^4)^{1/3}} = <<d_tube>>$$
    """,
)
def d_tube(d_bar: float, bore_ratio: float) -> float:
    """Find the tube's outside diameter."""
    stress = 100 * MPa  # any stress gives the same answer
    torque = torsion.allowable_torque(stress, d=d_bar)
    return torsion.diameter_for_stress(torque, tau_allow=stress, bore_ratio=bore_ratio)


@d_tube.slip("This tube has the bar's area. Equal strength in torsion means equal J/c.")
def equal_area(d_bar: float, bore_ratio: float) -> float:
    return d_bar / (1 - bore_ratio**2) ** 0.5


@d_tube.slip("This tube has the bar's J, so it is as stiff. Equal strength means equal J/c.")
def equal_stiffness(d_bar: float, bore_ratio: float) -> float:
    return d_bar / (1 - bore_ratio**4) ** 0.25


@tube.number(
    "",
    tolerance=DIFFERENCE,
    hints=["For one material and length, mass is proportional to the area of the section."],
    solution=r"""
    For one material and length, mass is proportional to area:

    $$\frac{m_\text{tube}}{m_\text{bar}}
    = \frac{d_\text{tube}^2 (1 - \beta^2)}{d_\text{bar}^2} = <<mass_ratio>>$$
    """,
)
def mass_ratio(d_tube: float, d_bar: float, bore_ratio: float) -> float:
    """Find the tube's mass divided by the bar's."""
    return Tube(d_tube, bore_ratio * d_tube).A / Circle(d_bar).A


@mass_ratio.slip("This is the bar's mass over the tube's. The question asks for the inverse.")
def inverted(mass_ratio: float) -> float:
    return 1 / mass_ratio


@tube.function(
    "deg",
    inputs={
        "T": ("N*m", steps(100, 3000, 10)),
        "L": ("mm", steps(200, 2500, 10)),
        "d_o": ("mm", steps(30, 90)),
        "d_i": ("mm", steps(15, 80)),
        "G": ("GPa", [26, 39, 44, 77, 79.3]),
    },
    where=lambda d_o, d_i: 0.4 < d_i / d_o < 0.9,
    cases=[{"T": 400, "L": 1200, "d_o": 35, "d_i": 0, "G": 77}],
    points=2,
    magnitude=True,
    section="torsion-twist",
    hints=[r"$\phi = TL/(JG)$ is in radians.", "Put the torque in N·mm and the modulus in MPa."],
    solution=r"""
    Work in N and mm, so that $T$ and $G$ each gain a factor of 1000, and the two cancel:

    ```python
    def tube_twist(T, L, d_o, d_i, G):
        J = pi * (d_o**4 - d_i**4) / 32
        return degrees(T * L / (J * G))
    ```
    """,
)
def tube_twist(T: float, L: float, d_o: float, d_i: float, G: float) -> float:
    """Write a function that returns the twist of any uniform tube. It will be tried on other
    numbers, a solid bar among them.
    """
    return torsion.twist(T, L=L, J=Tube(d_o, d_i).J, G=G)


tube_twist.branch("a solid bar", lambda d_i: d_i == 0)


@tube_twist.slip(I_FOR_J, section="torsion-polar-moment")
def I_for_J(tube_twist: float) -> float:
    return 2 * tube_twist


@tube_twist.slip(RADIUS_FOR_DIAMETER, section="torsion-polar-moment")
def diameter_as_radius(tube_twist: float) -> float:
    return tube_twist / 16


@tube_twist.slip("J of a tube has d_o⁴ − d_i⁴, not (d_o − d_i)⁴.", section="torsion-polar-moment")
def power_of_difference(T: float, L: float, d_o: float, d_i: float, G: float) -> float:
    return torsion.twist(T, L=L, J=Circle(d_o - d_i).J, G=G)


tube.written(
    """
    Explain, in three or four sentences, why the tube is lighter than the bar although it is as
    strong, and give one reason not to make its wall ever thinner.
    """,
    rubric={
        "Shear stress grows with the radius, so the core of a solid bar is lightly stressed": 1,
        "The core has a short lever arm, so it adds mass but hardly any torque; a tube moves "
        "that material outwards": 1,
        "Gives a reason against a very thin wall: buckling, denting, the larger outside "
        "diameter, or the difficulty of fitting keys and joints": 1,
    },
    answer="""
    Shear stress grows in proportion to the radius, so the core of a solid bar is lightly stressed.
    It also has a short lever arm, so it adds mass but hardly any torque; a tube moves that material
    outwards, where it works near the allowable stress on a long arm. A very thin wall buckles or
    dents before it yields.
    """,
)
