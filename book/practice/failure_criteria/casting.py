"""A grey-iron housing."""

from autograder.problems import Problem, steps
from mechlib import Stress, failure

_MPA = 1e6

casting = Problem(
    "failure-casting",
    "A grey-iron housing",
    statement=r"""
    A point on a grey-iron housing carries one normal stress, $\sigma = <<sigma>>$, and a shear
    stress $\tau = <<tau>>$. The iron has $S_{ut} = <<S_ut>>$ and $S_{uc} = <<S_uc>>$.
    """,
    section="failure-brittle",
)
casting.given("sigma", "MPa", [-120, -100, -80, -60, -40, 20, 30, 40])
casting.given("tau", "MPa", steps(40, 80, 5))
casting.given("S_ut", "MPa", [180, 210, 250])


@casting.derived("MPa")
def S_uc(S_ut: float) -> float:
    return {180: 670, 210: 750, 250: 860}[round(S_ut / _MPA)] * _MPA


@casting.intermediate("MPa")
def radius(sigma: float, tau: float) -> float:
    """The radius of Mohr's circle."""
    return Stress(sigma_x=sigma, tau_xy=tau).max_shear


@casting.number(
    "MPa",
    hints=[r"Mohr's circle has its centre at $\sigma/2$."],
    solution=r"""
    The circle's radius is $R = \sqrt{(\sigma/2)^2 + \tau^2} = <<radius>>$, so
    $\sigma_1 = \sigma/2 + R = <<sigma_1>>$.
    """,
)
def sigma_1(sigma: float, radius: float) -> float:
    r"""Find $\sigma_1$."""
    return sigma / 2 + radius


@casting.number(
    "MPa",
    hints=["It is at the other end of the same circle."],
    solution=r"$\sigma_3 = \sigma/2 - R = <<sigma_3>>$.",
)
def sigma_3(sigma: float, radius: float) -> float:
    r"""Find $\sigma_3$, with its sign."""
    return sigma / 2 - radius


@casting.number(
    "",
    section="failure-coulomb-mohr",
    hints=["The tension and the compression each use up a share of the strength."],
    solution=r"""
    $$\frac1n = \frac{<<sigma_1:>>}{<<S_ut:>>} - \frac{<<sigma_3:>>}{<<S_uc:>>}$$

    The two shares add, and $n = <<n_coulomb>>$.
    """,
)
def n_coulomb(sigma_1: float, sigma_3: float, S_ut: float, S_uc: float) -> float:
    """Find the safety factor by Coulomb-Mohr."""
    return failure.coulomb_mohr(Stress(sigma_x=sigma_1, sigma_y=sigma_3), S_ut=S_ut, S_uc=S_uc)


@n_coulomb.slip("The compression's share adds to the tension's. You have subtracted it.")
def shares_subtracted(sigma_1: float, sigma_3: float, S_ut: float, S_uc: float) -> float | None:
    difference = sigma_1 / S_ut + sigma_3 / S_uc
    return 1 / difference if difference else None


def _modified_solution(sigma: float) -> str:
    if sigma > 0:
        return r"""
        The compression is smaller than the tension, so only the tension counts:

        $$n = \frac{S_{ut}}{\sigma_1} = \frac{<<S_ut>>}{<<sigma_1>>} = <<n_modified>>$$
        """
    return r"""
    The compression is larger than the tension, so both count:

    $$\frac1n = \frac{(<<S_uc:>> - <<S_ut:>>)(<<sigma_1:>>)}{(<<S_uc:>>)(<<S_ut:>>)}
    - \frac{<<sigma_3:>>}{<<S_uc:>>}$$

    This gives $n = <<n_modified>>$.
    """


@casting.number(
    "",
    section="failure-modified-mohr",
    hints=["Which is larger in size, the tension or the compression? That picks the formula."],
    solution=_modified_solution,
)
def n_modified(sigma_1: float, sigma_3: float, S_ut: float, S_uc: float) -> float:
    """Find the safety factor by modified Mohr."""
    return failure.modified_mohr(Stress(sigma_x=sigma_1, sigma_y=sigma_3), S_ut=S_ut, S_uc=S_uc)


@n_modified.slip("The compression is larger than the tension here, so it cannot be ignored.")
def tension_alone(sigma: float, sigma_1: float, S_ut: float) -> float | None:
    return S_ut / sigma_1 if sigma < 0 else None
