"""A plate under a clamp. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import hypot, sqrt

from autograder.problems import Problem, Tolerance, steps
from mechlib import Stress, failure
from mechlib import sketches as draw
from mechlib.sketches import Sketch

MPa = 1e6

plate = Problem(
    "plate",
    "A plate under a clamp",
    statement=r"""
    A point in a ductile steel plate carries the in-plane stresses $\sigma_x$, $\sigma_y$ and
    $\tau_{xy}$. The sketch shows their positive directions. At the same point, a frictionless clamp
    presses on both faces of the plate with the pressure $p$.
    """,
    section="primer-principal",
)
plate.given("sigma_x", "MPa", steps(80, 180, 10), "Normal stress along x")
plate.given("sigma_y", "MPa", steps(-30, 130, 20), "Normal stress along y")
plate.given("tau_xy", "MPa", steps(30, 80, 5), "Shear stress in the plane")
plate.given("p", "MPa", steps(40, 100, 5), "Pressure of the clamp")
plate.given("S_y", "MPa", [370, 390, 440, 490, 530], "Yield strength")
plate.require(lambda sigma_x, sigma_y: sigma_x - sigma_y > 25 * MPa)
# At p = σx + σy, two different slips give the same von Mises stress.
plate.require(lambda sigma_x, sigma_y, p: abs(sigma_x + sigma_y - p) > 32 * MPa)


@plate.sketch
def sketch(label: Callable[..., str]) -> Sketch:
    s = Sketch(
        "An element of the plate with the stresses sigma x, sigma y and tau xy drawn positive. "
        "Beside it, the plate is seen from its edge, with the pressure p on both faces.",
        height=215,
    )
    stresses = label("sigma_x", "*σ*_x"), label("sigma_y", "*σ*_y"), label("tau_xy", "*τ*_xy")
    draw.stress_element(s, (90, 108), sigma_x=1, sigma_y=1, tau_xy=1, labels=stresses)
    draw.axes(s, (15, 200), x=0, y=90)
    s.rect((275, 96), (390, 120), fill="steel")
    draw.distributed_load(s, (293, 96), (373, 96), label("p", "*p*"))
    draw.distributed_load(s, (373, 120), (293, 120), "*p*")
    draw.axes(s, (262, 200), x=0, z=90)
    return s


@plate.intermediate("MPa")
def centre(sigma_x: float, sigma_y: float) -> float:
    """The centre of Mohr's circle."""
    return (sigma_x + sigma_y) / 2


@plate.intermediate("MPa")
def radius(sigma_x: float, sigma_y: float, tau_xy: float) -> float:
    """The radius of Mohr's circle."""
    return Stress(sigma_x=sigma_x, sigma_y=sigma_y, tau_xy=tau_xy).in_plane_shear


@plate.number(
    "MPa",
    hints=[
        r"Mohr's circle has its centre at $(\sigma_x + \sigma_y)/2$.",
        r"Its radius is the hypotenuse of $(\sigma_x - \sigma_y)/2$ and $\tau_{xy}$.",
    ],
    solution=r"""
    The in-plane circle has its centre at $(\sigma_x + \sigma_y)/2 = <<centre>>$ and the radius

    $$R = \sqrt{\left(\frac{\sigma_x - \sigma_y}{2}\right)^2 + \tau_{xy}^2} = <<radius>>$$

    Their sum is $\sigma_A = <<sigma_A>>$.
    """,
)
def sigma_A(centre: float, radius: float) -> float:
    """Find the greater of the two principal stresses in the $x$-$y$ plane."""
    return centre + radius


@sigma_A.slip("The radius of Mohr's circle takes half of σx − σy, not the whole difference.")
def difference_not_halved(centre: float, sigma_x: float, sigma_y: float, tau_xy: float) -> float:
    return centre + hypot(sigma_x - sigma_y, tau_xy)


@plate.number(
    "MPa",
    tolerance=Tolerance(relative=0.01, absolute=1, rounded=2),
    hints=["It lies at the other end of the same circle."],
    solution=r"The centre less the radius is $\sigma_B = <<sigma_B>>$.",
)
def sigma_B(sigma_A: float, centre: float) -> float:
    """Find the lesser of those two principal stresses."""
    return 2 * centre - sigma_A


# The pressure is clearly the least principal stress, so that leaving it out always shows.
plate.require(lambda sigma_B, p: abs(sigma_B) > 15 * MPa and sigma_B + p > 20 * MPa)


@plate.number(
    "MPa",
    magnitude=True,
    section="failure-tresca",
    hints=[
        "The clamped face has no shear, so its normal stress is a principal stress too.",
        "Sort all three, with their signs, and take the radius of the largest circle.",
    ],
    solution=r"""
    The clamped face has no shear, so $-p$ is the third principal stress. It is the least of the
    three, and $\sigma_A$ is the greatest:

    $$\tau_{\max} = \frac{\sigma_1 - \sigma_3}{2} = \frac{\sigma_A + p}{2} = <<tau_max>>$$
    """,
)
def tau_max(sigma_A: float, sigma_B: float, p: float) -> float:
    """Find the largest shear stress on any plane through the point."""
    return Stress(sigma_x=sigma_A, sigma_y=sigma_B, sigma_z=-p).max_shear


@tau_max.slip(
    "This is the radius of the in-plane circle. The clamp's pressure is a third principal stress, "
    "a compressive one: sort all three."
)
def in_plane_circle(sigma_A: float, sigma_B: float) -> float:
    return (sigma_A - sigma_B) / 2


@tau_max.slip("This takes the third principal stress as zero, but the clamped face is not free.")
def free_surface(sigma_A: float) -> float:
    return sigma_A / 2


@tau_max.slip("This is σ1 − σ3, the diameter of the largest circle. The shear is its radius.")
def diameter_of_circle(tau_max: float) -> float:
    return 2 * tau_max


@plate.number(
    "",
    section="failure-tresca",
    hints=["What is the largest shear stress in a tension specimen as it yields?"],
    solution=r"$$n = \frac{S_y/2}{\tau_{\max}} = <<n_tresca>>$$",
)
def n_tresca(tau_max: float, S_y: float) -> float:
    """Find the safety factor against yield by Tresca."""
    return failure.tresca(Stress(tau_xy=tau_max), S_y=S_y)


@n_tresca.slip(
    "This sets a shear stress against Sy. The tension specimen yields at a shear of Sy/2."
)
def shear_against_tensile_strength(n_tresca: float) -> float:
    return 2 * n_tresca


@plate.number(
    "MPa",
    section="failure-von-mises",
    hints=["This is not plane stress. Use the form with all three principal stresses."],
    solution=r"""
    $$\sigma' = \sqrt{\tfrac12\left[(\sigma_A - \sigma_B)^2 + (\sigma_B + p)^2
    + (\sigma_A + p)^2\right]} = <<sigma_mises>>$$
    """,
)
def sigma_mises(sigma_A: float, sigma_B: float, p: float) -> float:
    """Find the von Mises stress."""
    return Stress(sigma_x=sigma_A, sigma_y=sigma_B, sigma_z=-p).von_mises


@sigma_mises.slip("This is the form for plane stress. The pressure makes the state triaxial.")
def plane_form(sigma_A: float, sigma_B: float) -> float:
    return Stress(sigma_x=sigma_A, sigma_y=sigma_B).von_mises


@sigma_mises.slip("The pressure went in as a tension. It is the normal stress −p.")
def pressure_as_tension(sigma_A: float, sigma_B: float, p: float) -> float:
    return Stress(sigma_x=sigma_A, sigma_y=sigma_B, sigma_z=p).von_mises


@sigma_mises.slip("The sum of the three squared differences must be halved before the root.")
def half_omitted(sigma_mises: float) -> float:
    return sqrt(2) * sigma_mises


@plate.number(
    "",
    section="failure-von-mises",
    hints=["Yield begins when the von Mises stress reaches $S_y$."],
    solution=r"$$n = \frac{S_y}{\sigma'} = <<n_mises>>$$",
)
def n_mises(sigma_mises: float, S_y: float) -> float:
    """Find the safety factor against yield by von Mises."""
    return failure.von_mises(Stress(sigma_x=sigma_mises), S_y=S_y)


plate.require(lambda n_tresca: 1.2 < n_tresca < 3.5)


@n_mises.slip("This is upside down. A safety factor is strength divided by stress.")
def inverted(n_mises: float) -> float:
    return 1 / n_mises
