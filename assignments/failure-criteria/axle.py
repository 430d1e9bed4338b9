"""Torque to spare. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import sqrt

from autograder.problems import Problem, Tolerance, steps
from mechlib import Circle, Forces, Tube, combined
from mechlib import sketches as draw
from mechlib.sketches import Sketch

# For answers that rest on a difference, which magnifies the rounding of a hand calculation.
DIFFERENCE = Tolerance(relative=0.02, rounded=2)

axle = Problem(
    "axle",
    "Torque to spare",
    statement="""
    A ductile steel tube carries the bending moment $M$. A torque is to be added, and the tube must
    keep the safety factor $n$ against yield under the two together, so that its equivalent stress
    may reach $S_y/n$.
    """,
    section="failure-shaft-sizing",
)
axle.given("d", "mm", steps(40, 70, 2), "Outside diameter")
axle.given("d_i", "mm", steps(24, 50, 2), "Inside diameter")
axle.given("M", "N*m", steps(500, 3000, 50), "Bending moment")
axle.given("S_y", "MPa", [310, 350, 390, 440, 490], "Yield strength")
axle.given("n", "", [1.5, 1.8, 2, 2.5], "Safety factor")
axle.require(lambda d, d_i: 0.54 < d_i / d < 0.74)


@axle.sketch
def sketch(label: Callable[..., str], d: float, d_i: float) -> Sketch:
    s = Sketch(
        "A length of tube with a bending moment M and a torque T at each end. Its section has the "
        "outside diameter d and the inside diameter d i.",
        height=160,
    )
    draw.shaft(s, (55, 80), [(170, 40)])
    for y in (80 - 20 * d_i / d, 80 + 20 * d_i / d):
        s.line((55, y), (225, y), dash="dashed", width=1)
    for x, sign in ((90, -1), (190, 1)):
        draw.torque(s, (x, 80), "*T*", sign=sign, radius=36)
    draw.moment(s, (62, 80), sign=-1, radius=30, angle=180, sweep=120, colour="blue")
    s.text((52, 128), label("M", "*M*"), colour="blue")
    draw.moment(s, (218, 80), "*M*", radius=30, angle=0, sweep=120, colour="blue")
    inner = 32 * d_i / d
    draw.round_section(s, (335, 80), 64, bore=2 * inner)
    draw.dimension(s, (303, 80), (367, 80), label("d", "*d*"), offset=48)
    draw.dimension(s, (335 + inner, 80), (335 - inner, 80), label("d_i", "*d*_i"), offset=48)
    return s


@axle.intermediate("mm^4")
def I_axle(d: float, d_i: float) -> float:
    """The second moment of area."""
    return Tube(d, d_i).I


@axle.intermediate("MPa")
def sigma_allow(S_y: float, n: float) -> float:
    """The allowable stress."""
    return S_y / n


@axle.number(
    "MPa",
    magnitude=True,
    tolerance=DIFFERENCE,
    section="failure-shaft-stresses",
    hints=[r"$\sigma = Mc/I$, where a tube has $I = \pi (d^4 - d_i^4)/64$."],
    solution=r"""
    With $I = \pi (d^4 - d_i^4)/64 = <<I_axle>>$ and $c = d/2$, $\sigma = Mc/I = <<sigma_bend>>$.
    """,
)
def sigma_bend(M: float, d: float, d_i: float) -> float:
    """Find the size of the largest bending stress."""
    return combined.stress_at(Tube(d, d_i), Forces(M_z=M), y=-d / 2).sigma_x


axle.require(lambda sigma_bend, sigma_allow: 0.4 < sigma_bend / sigma_allow < 0.65)


@sigma_bend.slip("This divides by J, which belongs to torsion. Bending needs I = J/2.")
def J_for_I(sigma_bend: float) -> float:
    return sigma_bend / 2


@sigma_bend.slip("This treats the tube as solid. Subtract the bore from I.")
def bore_ignored(sigma_bend: float, d: float, I_axle: float) -> float:
    return sigma_bend * I_axle / Circle(d).I


@axle.intermediate("MPa")
def tau_tresca(sigma_allow: float, sigma_bend: float) -> float:
    """The shear stress that may be added."""
    return sqrt(sigma_allow**2 - sigma_bend**2) / 2


@axle.number(
    "N*m",
    magnitude=True,
    tolerance=DIFFERENCE,
    section="failure-tresca",
    hints=[
        r"Set $\sqrt{\sigma^2 + 4\tau^2}$ equal to $S_y/n$, and solve for $\tau$.",
        r"Then $T = \tau J/c$, with $J = 2I$.",
    ],
    solution=r"""
    Set $\sqrt{\sigma^2 + 4\tau^2}$ equal to $S_y/n = <<sigma_allow>>$. That leaves
    $\tau = <<tau_tresca>>$ for torsion. With $J = 2I$, $T = \tau J/c = <<T_tresca>>$.
    """,
)
def T_tresca(tau_tresca: float, d: float, I_axle: float) -> float:
    """Find the largest torque that may be added according to Tresca."""
    return tau_tresca * 2 * I_axle / (d / 2)


@T_tresca.slip("This is the limit in torsion alone. The bending has used part of the strength.")
def bending_ignored(T_tresca: float, tau_tresca: float, sigma_allow: float) -> float:
    return T_tresca * sigma_allow / 2 / tau_tresca


@T_tresca.slip("This has the 3τ² of von Mises. Tresca has 4τ².")
def criteria_reversed(T_tresca: float) -> float:
    return T_tresca * 2 / sqrt(3)


@T_tresca.slip("This subtracts the stresses themselves. They combine through their squares.")
def stresses_subtracted(
    T_tresca: float, tau_tresca: float, sigma_allow: float, sigma_bend: float
) -> float:
    return T_tresca * (sigma_allow - sigma_bend) / 2 / tau_tresca


@axle.number(
    "N*m",
    magnitude=True,
    tolerance=DIFFERENCE,
    section="failure-von-mises",
    hints=[r"Von Mises has $3\tau^2$ where Tresca has $4\tau^2$."],
    solution=r"""
    Von Mises has $3\tau^2$ where Tresca has $4\tau^2$, so it allows $2/\sqrt3$ times the torque:
    $T = <<T_mises>>$.
    """,
)
def T_mises(T_tresca: float) -> float:
    """Find the largest torque that may be added according to von Mises."""
    return T_tresca * 2 / sqrt(3)


@T_mises.slip("This is less than Tresca allows, and Tresca is never the less cautious criterion.")
def criteria_reversed_(T_tresca: float) -> float:
    return T_tresca * sqrt(3) / 2


axle.written(
    """
    A colleague would check this tube only by keeping its greatest principal stress below $S_y/n$.
    In three or four sentences, say what makes a ductile metal yield, use pure torsion to show
    whether the colleague's rule errs on the safe or the unsafe side and by how much, and name a
    kind of material for which the greatest tension is the right thing to watch.
    """,
    rubric={
        "A ductile metal yields through shear: slip, the differences between the principal "
        "stresses, or distortion energy": 1,
        "Pure torsion shows that the rule is unsafe": 0.5,
        "Says that it is unsafe by a factor of 2 (Tresca) or 1.73 (von Mises)": 0.5,
        "The greatest tension governs a brittle material, such as grey iron or a ceramic": 1,
    },
    answer=r"""
    A ductile metal yields by slip, which is driven by shear, that is by the differences between the
    principal stresses. In pure torsion $\sigma_1 = \tau$, so the rule expects yield at
    $\tau = S_y$, whereas it comes at $0.5\,S_y$ by Tresca or $0.577\,S_y$ by von Mises: the rule is
    unsafe, by a factor of 2 or 1.73. The greatest tension does govern a brittle material, such as
    grey iron or a ceramic, in which it opens cracks.
    """,
)
