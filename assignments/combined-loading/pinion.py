"""An overhung helical pinion. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import hypot

from autograder.problems import Problem, Tolerance, steps
from mechlib import Circle, Forces, Stress, combined, failure
from mechlib import sketches as draw
from mechlib.sketches import Sketch

MPa = 1e6

# For answers at the end of a long chain, or that rest on a difference: hand rounding adds up.
CHAINED = Tolerance(relative=0.018, rounded=2)

pinion = Problem(
    "pinion",
    "An overhung helical pinion",
    statement="""
    A helical pinion sits on the free end of a solid shaft. Its mate touches it at the top, a
    distance $r$ above the axis, with three forces: $F_a$ along $+x$ (towards the free end), $F_r$
    along $-y$ and $F_t$ along $+z$. Consider the section at the distance $L$ from these forces,
    with H at its top and K at its bottom. The shaft is stubby, so **include the axial force and the
    transverse shear**.
    """,
    section="combined-general",
)
pinion.given("F_t", "kN", steps(6, 14, 0.5), "Tangential force")
pinion.given("F_r", "kN", steps(2.2, 5.8, 0.2), "Radial force")
pinion.given("F_a", "kN", steps(2, 7, 0.5), "Axial force")
pinion.given("r", "mm", steps(40, 60, 5), "Pitch radius")
pinion.given("L", "mm", steps(45, 70, 5), "Distance from the section to the tooth force")
pinion.given("d", "mm", steps(30, 45, 5), "Diameter of the shaft")
pinion.require(lambda F_t, F_r, F_a: 0.37 < F_r / F_t < 0.43 and 0.3 < F_a / F_t < 0.58)
pinion.require(lambda d, r, L: r > 1.1 * d and 1.2 * d < L)


@pinion.sketch
def sketch(label: Callable[..., str], d: float, r: float) -> Sketch:
    s = Sketch(
        "A shaft along x ends in a pinion. At the top of the pinion, F r points down and F a "
        "points along x, away from the section. H and K are the top and bottom of the section, a "
        "distance L from the pinion. In the end view, F t acts at the top of the pinion along z.",
        width=420,
        height=260,
    )
    half = 29 * d / r
    draw.shaft(s, (15, 125), [(125, 2 * half)])
    draw.gear(s, (140, 125), 58, width=22)
    s.line((55, 125 - half), (55, 125 + half), dash="dashed", width=1.2)
    draw.callout(s, (55, 125 - half), "H", angle=110, length=18)
    draw.callout(s, (55, 125 + half), "K", angle=-130, length=18)
    draw.force(s, (140, 67), label("F_r", "*F*_r"), length=38)
    draw.force(s, (140, 67), angle=0, pull=True, length=46)
    s.text((157, 83), label("F_a", "*F*_a"), colour="red", anchor="start")
    draw.dimension(s, (55, 155), (140, 155), label("L", "*L*"), offset=47)
    draw.axes(s, (170, 235), x=0, y=90)
    draw.gear_face(s, (295, 125), 58, angle=90)
    draw.round_section(s, (295, 125), 2 * half)
    draw.force(s, (295, 67), "*F*_r", length=38)
    draw.force(s, (295, 67), angle=180, pull=True, length=46)
    s.text((284, 50), label("F_t", "*F*_t"), colour="red", anchor="end")
    draw.dimension(s, (295, 125), (295, 67), label("r", "*r*").replace("= ", "=\n"), offset=70)
    draw.dimension(s, (295 - half, 125), (295 + half, 125), label("d", "*d*"), offset=74)
    draw.axes(s, (405, 235), y=90, z=180)
    s.text((295, 244), "From +*x*", colour="muted")
    return s


@pinion.number(
    "N*m",
    magnitude=True,
    hints=["Which of the three forces has a moment about the shaft's axis?"],
    solution=r"Only $F_t$ has a moment about the shaft's axis: $T = F_t r = <<T_pinion>>$.",
)
def T_pinion(F_t: float, r: float) -> float:
    """Find the torque on the section."""
    return Forces.from_load((0, 0, F_t), at=(0, r, 0)).T


@pinion.number(
    "N*m",
    magnitude=True,
    hints=[
        "Two forces have a moment about $z$, one on the arm $L$ and one on the arm $r$.",
        "Do they bend the end the same way?",
    ],
    solution=r"""
    $F_r$ acts on the arm $L$, and $F_a$ on the arm $r$. Both bend the end downwards, and so
    stretch H: $\lvert M_z\rvert = F_r L + F_a r = <<M_z_pinion>>$.
    """,
)
def M_z_pinion(F_r: float, F_a: float, L: float, r: float) -> float:
    """Find the size of the bending moment about the $z$ axis."""
    return abs(Forces.from_load((F_a, -F_r, 0), at=(L, r, 0)).M_z)


pinion.require(lambda F_r, F_a, L, r: F_r * L > 1.15 * F_a * r or F_a * r > 1.15 * F_r * L)


@M_z_pinion.slip("The axial force misses the axis by r, so it bends the shaft as well.")
def axial_moment_omitted(F_r: float, L: float) -> float:
    return F_r * L


@M_z_pinion.slip("The two moments are subtracted, but both forces bend the end the same way.")
def moments_opposed(F_r: float, F_a: float, L: float, r: float) -> float:
    return F_r * L - F_a * r


@pinion.intermediate("MPa")
def sigma_pull(F_a: float, d: float) -> float:
    """The axial stress."""
    return F_a / Circle(d).A


@pinion.number(
    "MPa",
    tolerance=CHAINED,
    hints=[
        "H lies on the neutral axis of one of the two bending moments.",
        "The axial force acts on the whole section.",
    ],
    solution=r"""
    H is on the neutral axis of $M_y = -F_t L$, so that moment adds nothing. The pull gives
    $4F_a/(\pi d^2) = <<sigma_pull>>$, and

    $$\sigma = \frac{4F_a}{\pi d^2} + \frac{32\lvert M_z\rvert}{\pi d^3} = <<sigma_H>>$$
    """,
)
def sigma_H(F_a: float, M_z_pinion: float, d: float) -> float:
    """Find the normal stress at H."""
    return combined.stress_at(Circle(d), Forces(N=F_a, M_z=-M_z_pinion), y=d / 2).sigma_x


pinion.require(lambda sigma_H, sigma_pull: sigma_pull > 0.035 * sigma_H)


@sigma_H.slip("This is the bending stress alone. The axial force also pulls on the whole section.")
def axial_omitted(sigma_H: float, sigma_pull: float) -> float:
    return sigma_H - sigma_pull


@sigma_H.slip("The resultant moment gives the worst point of the rim. At H, only Mz causes stress.")
def resultant_at_H(sigma_pull: float, M_z_pinion: float, F_t: float, L: float, d: float) -> float:
    return sigma_pull + hypot(M_z_pinion, F_t * L) / Circle(d).Z


@pinion.intermediate("MPa")
def tau_T(T_pinion: float, d: float) -> float:
    """The torsional shear stress."""
    return combined.stress_at(Circle(d), Forces(T=T_pinion), y=d / 2).tau_zx


@pinion.intermediate("MPa")
def tau_V(F_t: float, d: float) -> float:
    """The transverse shear stress."""
    return combined.stress_at(Circle(d), Forces(V_z=F_t), y=d / 2).tau_zx


@pinion.number(
    "MPa",
    magnitude=True,
    hints=[
        "A shear force gives $4V/(3A)$ where it runs along the rim, and nothing where it points "
        "through it.",
        "Draw the directions of the torsional and the transverse shear at H.",
    ],
    solution=r"""
    Torsion gives $16T/(\pi d^3) = <<tau_T>>$. The shear force $F_t$ runs along the rim at H, and
    gives $4F_t/(3A) = <<tau_V>>$; $F_r$ points through the rim, and gives nothing. Both stresses
    point along $+z$, so they add: $\tau = <<tau_H>>$.
    """,
)
def tau_H(tau_T: float, tau_V: float) -> float:
    """Find the shear stress on the section at H."""
    return tau_T + tau_V


@tau_H.slip("This is torsion alone. The tangential force is also a shear force on the section.")
def transverse_shear_omitted(tau_T: float) -> float:
    return tau_T


@tau_H.slip("On this side of the shaft, torsion and transverse shear point the same way.")
def shears_opposed(tau_T: float, tau_V: float) -> float:
    return tau_T - tau_V


@tau_H.slip(
    "This uses the mean shear stress V/A. A solid circle has 4V/(3A) on its neutral axis.",
    section="combined-beam-shear",
)
def mean_shear(tau_T: float, tau_V: float) -> float:
    return tau_T + 0.75 * tau_V


@pinion.number(
    "MPa",
    magnitude=True,
    tolerance=CHAINED,
    hints=["From H to K, one of the two shear stresses reverses and the other does not."],
    solution=r"""
    At K the torsional stress has reversed and the transverse shear has not:
    $\tau = <<tau_T>> - <<tau_V>> = <<tau_K>>$.
    """,
)
def tau_K(tau_H: float, tau_T: float) -> float:
    """Find the shear stress on the section at K."""
    return 2 * tau_T - tau_H


@tau_K.slip("Torsion circles round the rim, while transverse shear points one way on both sides.")
def same_as_H(tau_T: float, tau_V: float) -> float:
    return tau_T + tau_V


@pinion.number(
    "MPa",
    section="combined-procedure",
    hints=[r"$\sigma' = \sqrt{\sigma^2 + 3\tau^2}$."],
    solution=r"$$\sigma' = \sqrt{\sigma^2 + 3\tau^2} = <<sigma_eq_H>>$$",
)
def sigma_eq_H(sigma_H: float, tau_H: float) -> float:
    """Find the von Mises stress at H. (H need not be the worst point of the rim.)"""
    return Stress(sigma_x=sigma_H, tau_zx=tau_H).von_mises


pinion.require(lambda sigma_eq_H: sigma_eq_H < 250 * MPa)


@sigma_eq_H.slip("This is Tresca's equivalent stress, with 4τ². Von Mises has 3τ².")
def tresca_for_von_mises(sigma_H: float, tau_H: float) -> float:
    return failure.equivalent_stress(Stress(sigma_x=sigma_H, tau_zx=tau_H), criterion="tresca")
