"""Flange or junction?."""

from autograder.problems import Problem, steps
from mechlib import ISection, Stress

MPa = 1e6

girder = Problem(
    "combined-girder",
    "Flange or junction?",
    statement="""A welded I-girder is <<h>> deep overall. Its flanges are <<b>> by <<t_f>> and its
    web is <<t_w>> thick, which gives $I = <<I_z>>$. One section carries a shear force of <<V>>
    and a bending moment of <<M_z>>.""",
    section="combined-i-beam",
)
girder.given("h", "mm", steps(300, 400, 20))
girder.given("b", "mm", steps(160, 220, 20))
girder.given("t_f", "mm", [15, 18, 20])
girder.given("t_w", "mm", [8, 10])
girder.given("V", "kN", steps(60, 300, 20))
girder.given("M_z", "kN*m", steps(100, 240, 10))


@girder.derived("mm^4")
def I_z(h: float, b: float, t_f: float, t_w: float) -> float:
    """Second moment of area."""
    return round(ISection(h=h, b=b, t_f=t_f, t_w=t_w).I, 6)


@girder.number(
    "MPa",
    magnitude=True,
    hints=["The outer fibre is half the depth from the neutral axis, and has no shear."],
    solution=r"$$\sigma_a = \frac{M h/2}{I} = <<sigma_a>>$$",
)
def sigma_a(M_z: float, h: float, I_z: float) -> float:
    """Find the bending stress at the outer fibre."""
    return M_z * h / 2 / I_z


@girder.intermediate("mm^3")
def Q_b(h: float, b: float, t_f: float) -> float:
    return b * t_f * (h - t_f) / 2


@girder.number(
    "MPa",
    magnitude=True,
    hints=["$A'$ is one flange, and its centroid is $(h - t_f)/2$ from the neutral axis."],
    solution=r"""One flange has $Q = b\,t_f (h - t_f)/2 = <<Q_b>>$, so

    $$\tau_b = \frac{VQ}{I t_w} = \frac{(<<V:N>>)(<<Q_b>>)}{(<<I_z>>)(<<t_w>>)} = <<tau_b>>$$""",
)
def tau_b(V: float, Q_b: float, I_z: float, t_w: float) -> float:
    """Find the shear stress in the web where it meets a flange."""
    return V * Q_b / (I_z * t_w)


@tau_b.slip("You divided by the flange's width. The point is in the web, so t is its thickness.")
def flange_width(tau_b: float, t_w: float, b: float) -> float:
    return tau_b * t_w / b


@girder.intermediate("MPa")
def sigma_b(sigma_a: float, h: float, t_f: float) -> float:
    return sigma_a * (h - 2 * t_f) / h


@girder.number(
    "MPa",
    hints=[r"Scale the bending stress to $y = h/2 - t_f$, then use $\sqrt{\sigma^2 + 3\tau^2}$."],
    solution=r"""At $y = h/2 - t_f$ the bending stress is <<sigma_b>>, so

    $$\sigma' = \sqrt{(<<sigma_b>>)^2 + 3(<<tau_b>>)^2} = <<junction>>$$""",
)
def junction(sigma_b: float, tau_b: float) -> float:
    """Find the von Mises stress there."""
    return Stress(sigma_x=sigma_b, tau_xy=tau_b).von_mises


@junction.slip("You took the outer fibre's σ with the junction's τ. Both must act at one point.")
def two_points(sigma_a: float, tau_b: float) -> float:
    return Stress(sigma_x=sigma_a, tau_xy=tau_b).von_mises


@girder.choice(
    ["The outer fibre", "The junction"],
    hints=["With no shear, the von Mises stress is the bending stress."],
    solution="The outer fibre has <<sigma_a>> and the junction <<junction>>. The larger governs.",
)
def governs(sigma_a: float, junction: float) -> str:
    """Which of the two yields first?"""
    return "The junction" if junction > abs(sigma_a) else "The outer fibre"


girder.require(lambda sigma_a, junction: max(sigma_a, junction) <= 260 * MPa)
girder.require(lambda sigma_a, junction: abs(junction / sigma_a - 1) >= 0.04)
