"""A jam. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import hypot

from autograder.problems import Problem, steps
from mechlib import Stress, torsion
from mechlib import sketches as draw
from mechlib.sections import Circle
from mechlib.sketches import Sketch

MPa = 1e6
S_UT, S_Y, D_STUB = 690, 580, 40  # MPa, MPa, mm

jam = Problem(
    "jam",
    "A jam",
    statement=r"""
    Once in its life the gate may jam. The motor then stalls at the torque $T_\text{jam}$ and shifts
    on its mountings, so that the stub also carries the bending moment $M_\text{jam}$. This is a
    static load on a ductile steel, so ignore the keyseat and every other notch.
    """,
    section="failure-von-mises",
)
jam.given("T_jam", "N*m", steps(1800, 2400, 20), "Torque in a jam")
jam.given("M_jam", "N*m", steps(500, 900, 10), "Bending moment in the stub in a jam")
jam.given("d_stub", "mm", D_STUB, "Diameter of the stub")
jam.given("S_y", "MPa", S_Y, "Yield strength")


@jam.sketch
def sketch(label: Callable[..., str]) -> Sketch:
    s = Sketch(
        "The stub, of diameter d stub, with a bending moment M jam and a torque T jam at each end.",
        height=165,
    )
    draw.shaft(s, (90, 75), [(220, 34)])
    for x, sign, angle in ((90, -1, 180), (310, 1, 0)):
        draw.moment(s, (x, 75), sign=sign, radius=30, angle=angle, sweep=120, colour="blue")
        s.text((x + sign * 25, 126), label("M_jam", "*M*_jam"), colour="blue")
    for x, sign in ((125, -1), (275, 1)):
        draw.torque(s, (x, 75), label("T_jam", "*T*_jam"), sign=sign, radius=36)
    draw.callout(s, (200, 92), label("d_stub", "*d*_stub"), angle=-90, length=42)
    return s


@jam.intermediate("MPa")
def sigma(M_jam: float, d_stub: float) -> float:
    """The bending stress."""
    return M_jam * (d_stub / 2) / Circle(d_stub).I


@jam.intermediate("MPa")
def tau(T_jam: float, d_stub: float) -> float:
    """The shear stress."""
    return torsion.max_shear_stress(T_jam, d=d_stub)


@jam.number(
    "MPa",
    hints=[
        "Find the bending and the torsional stress at the surface.",
        r"$\sigma' = \sqrt{\sigma^2 + 3\tau^2}$.",
    ],
    solution=r"""
    At the surface $\sigma = 32 M/(\pi d^3) = <<sigma>>$ and $\tau = 16\,T/(\pi d^3) = <<tau>>$.

    $$\sigma' = \sqrt{\sigma^2 + 3\tau^2} = <<sigma_jam>>$$
    """,
)
def sigma_jam(sigma: float, tau: float) -> float:
    """Find the largest von Mises stress in the stub."""
    return Stress(sigma_x=sigma, tau_xy=tau).von_mises


@sigma_jam.slip("This is Tresca's equivalent stress, with 4τ². Von Mises's has 3τ².")
def tresca_for_von_mises(sigma: float, tau: float) -> float:
    return hypot(sigma, 2 * tau)


@sigma_jam.slip("The shear stress is doubled. It is 16T/(πd³), since J is twice I.")
def I_for_J(sigma: float, tau: float) -> float:
    return Stress(sigma_x=sigma, tau_xy=2 * tau).von_mises


@sigma_jam.slip("This is the greatest principal stress. Von Mises's stress is √(σ² + 3τ²).")
def principal_stress(sigma: float, tau: float) -> float:
    return sigma / 2 + (sigma**2 / 4 + tau**2) ** 0.5


@jam.number(
    "",
    hints=["Yield begins when the von Mises stress reaches $S_y$."],
    solution=r"$$n = S_y / \sigma' = <<n_jam>>$$",
)
def n_jam(sigma_jam: float, S_y: float) -> float:
    """Find the stub's safety factor against yield."""
    return S_y / sigma_jam


@n_jam.slip("This uses the tensile strength. Yield begins at S_y.")
def ultimate_for_yield(sigma_jam: float) -> float:
    return S_UT * MPa / sigma_jam
