"""A tubular wheel wrench, in US units."""

from math import hypot

from autograder.problems import Problem, steps
from mechlib import Stress, Tube

wrench = Problem(
    "failure-wrench",
    "A tubular wheel wrench, in US units",
    statement=r"""
    A wheel wrench is a steel tube, <<d>> outside and <<d_i>> inside, bent to an L and loaded
    like the chapter's bracket. One leg,
    $L = <<length>>$ long, is held rigidly by the nut. The other is $a = <<arm>>$ long, and you
    push on its tip with <<F>>, at right angles to both legs. The steel has $S_y = <<S_y>>$.
    Check the extreme fibre of the tube at the nut.
    """,
    section="failure-shaft-stresses",
)
wrench.given("d", "in", [0.875, 1.0])
wrench.given("d_i", "in", [0.625, 0.75])
wrench.given("length", "in", steps(4, 9))
wrench.given("arm", "in", steps(12, 18))
wrench.given("F", "lbf", steps(80, 150, 10))
wrench.given("S_y", "ksi", [64, 71, 77, 84])


@wrench.intermediate("in^4")
def I(d: float, d_i: float) -> float:  # noqa: E743 - the second moment of area
    return Tube(d, d_i).I


@wrench.number(
    "ksi",
    magnitude=True,
    hints=["The leg on the nut is a cantilever. Which length is the lever arm for bending?"],
    solution=r"""
    The moment is $M = FL$, and $I = \pi(d^4 - d_i^4)/64 = <<I>>$.

    $$\sigma = \frac{FL\,(d/2)}{I} = \frac{(<<F>>)(<<length>>)(<<d>>)}{2(<<I>>)} = <<bending>>$$
    """,
)
def bending(F: float, length: float, d: float, I: float) -> float:
    """Find the bending stress."""
    return F * length * d / 2 / I


@bending.slip("The free leg's length gives the torque. Bending comes from the leg on the nut.")
def arms_swapped(bending: float, length: float, arm: float) -> float:
    return bending * arm / length


@bending.slip("This treats the tube as solid. Subtract the bore.")
def bore_ignored(bending: float, d: float, d_i: float) -> float:
    return bending * (1 - (d_i / d) ** 4)


@wrench.number(
    "ksi",
    magnitude=True,
    hints=["The torque is $Fa$, and $J = 2I$."],
    solution=r"""
    $$\tau = \frac{Fa\,(d/2)}{2I} = \frac{(<<F>>)(<<arm>>)(<<d>>)}{4(<<I>>)} = <<twisting>>$$
    """,
)
def twisting(F: float, arm: float, d: float, I: float) -> float:
    """Find the torsional shear stress."""
    return F * arm * d / 4 / I


@twisting.slip("This is twice too large. Torsion uses J, which is 2I.")
def I_for_J(twisting: float) -> float:
    return 2 * twisting


@wrench.intermediate("ksi")
def mises(bending: float, twisting: float) -> float:
    """The von Mises stress."""
    return Stress(sigma_x=bending, tau_xy=twisting).von_mises


wrench.require(lambda mises, S_y: 1.2 <= S_y / mises <= 3)


@wrench.number(
    "lbf",
    section="failure-von-mises",
    hints=["Both stresses are proportional to the force, so find the safety factor first."],
    solution=r"""
    The von Mises stress is $\sigma' = \sqrt{\sigma^2 + 3\tau^2} = <<mises>>$. It is proportional
    to the force, so

    $$F_{\text{yield}} = (<<F>>)\,\frac{<<S_y>>}{<<mises>>} = <<F_yield>>$$
    """,
)
def F_yield(F: float, S_y: float, mises: float) -> float:
    """At what force does the tube start to yield there, by von Mises?"""
    return F * S_y / mises


@F_yield.slip("This is Tresca's answer. Von Mises has 3τ², not 4τ².")
def by_tresca(F: float, S_y: float, bending: float, twisting: float) -> float:
    return F * S_y / hypot(bending, 2 * twisting)
