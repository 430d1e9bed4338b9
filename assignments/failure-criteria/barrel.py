"""A grey-iron barrel, in US units. Every function takes and returns SI numbers."""

from collections.abc import Callable
from math import pi

from autograder.problems import Problem, steps
from mechlib import Circle, Stress, failure
from mechlib import sketches as draw
from mechlib.sketches import Sketch

barrel = Problem(
    "barrel",
    "A grey-iron barrel",
    statement=r"""
    Tie rods squeeze the thin, brittle barrel of a cylinder between its end covers. With the
    pressure $p$ inside, the wall carries the hoop stress $pr/t$ and a net axial compressive force
    $W$, which already allows for the pressure on the covers. Use the mean radius $r$ throughout, so
    that the wall's area is $2\pi rt$, and neglect the radial stress. One kip is 1000 lbf, and one
    ksi is 1000 psi.
    """,
    section="failure-brittle",
)
barrel.given("p", "psi", steps(400, 900, 50), "Pressure inside")
barrel.given("r", "in", steps(3, 5, 0.25), "Mean radius")
barrel.given("t", "in", [0.25, 0.3, 0.35, 0.4], "Wall thickness")
barrel.given("W", "kip", steps(25, 140, 5), "Net compressive force in the wall")
barrel.given("S_ut", "ksi", steps(26, 36), "Ultimate tensile strength")
barrel.given("S_uc", "ksi", steps(95, 130, 5), "Ultimate compressive strength")
barrel.require(lambda r, t, S_ut, S_uc: r > 10.5 * t and 3.2 < S_uc / S_ut < 4)


@barrel.sketch
def sketch(label: Callable[..., str], r: float, t: float) -> Sketch:
    s = Sketch(
        "A thin barrel, cut open along its length, with the force W squeezing its wall from both "
        "ends. The pressure p pushes outwards on its wall. Its section has the mean radius r and "
        "the thickness t.",
        height=175,
    )
    wall = 44 * t / r
    for y in (44, 132):
        s.rect((85, y - wall / 2), (215, y + wall / 2), fill="steel")
        draw.force(s, (85, y), angle=0, length=34)
        draw.force(s, (215, y), angle=180, length=34)
    for x in (85, 215):
        s.line((x, 44), (x, 132), width=1)
    s.text((44, 88), label("W", "*W*") + "\nin all", colour="red")
    s.text((240, 88), "*W*\nin all", colour="red")
    for x in (102, 134, 166, 198):
        draw.force(s, (x, 44 + wall / 2), angle=90, length=24)
        draw.force(s, (x, 132 - wall / 2), angle=-90, length=24)
    s.text((150, 88), label("p", "*p*"), colour="red")
    draw.round_section(s, (330, 88), 88 + wall, bore=88 - wall)
    draw.dimension(s, (330, 88), (374, 88), label("r", "*r*"), offset=58)
    draw.callout(s, draw.polar((330, 88), 44, 60), label("t", "*t*"), angle=90, length=22)
    return s


@barrel.number(
    "ksi",
    hints=["With the pressure in psi, $pr/t$ comes out in psi too."],
    solution=r"$$\sigma_\text{hoop} = \frac{pr}{t} = <<sigma_hoop>>$$",
)
def sigma_hoop(p: float, r: float, t: float) -> float:
    """Find the hoop stress."""
    return p * r / t


@sigma_hoop.slip("This is pr/(2t), the axial stress in a closed vessel. The hoop stress is pr/t.")
def axial_formula(sigma_hoop: float) -> float:
    return sigma_hoop / 2


@barrel.number(
    "ksi",
    hints=["Only the wall carries $W$. Mind the sign."],
    solution=r"$$\sigma_\text{axial} = -\frac{W}{2\pi rt} = <<sigma_axial>>$$",
)
def sigma_axial(W: float, r: float, t: float) -> float:
    """Find the axial stress."""
    return -W / (2 * pi * r * t)


@sigma_axial.slip("This spreads the force over the whole circle. Only the wall carries it.")
def whole_circle(W: float, r: float) -> float:
    return -W / Circle(2 * r).A


@sigma_axial.slip("This adds pr/(2t), as for a closed vessel. W is already the net force.")
def pressure_added(sigma_axial: float, p: float, r: float, t: float) -> float:
    return sigma_axial + p * r / (2 * t)


# Both branches of modified Mohr occur, but never near the corner where they agree.
barrel.require(
    lambda sigma_hoop, sigma_axial: (
        0.35 < -sigma_axial / sigma_hoop < 0.75 or 1.4 < -sigma_axial / sigma_hoop < 2.6
    )
)


@barrel.number(
    "",
    section="failure-coulomb-mohr",
    hints=[
        "These faces have no shear, so the two stresses are principal.",
        "Each uses a share of its own strength, and the shares add up to $1/n$.",
    ],
    solution=r"""
    There is no shear on these faces, so the two stresses are principal. Their sizes are
    $\sigma_t = \sigma_\text{hoop}$ and $\sigma_p = -\sigma_\text{axial}$. From
    $1/n = \sigma_t/S_{ut} + \sigma_p/S_{uc}$, $n = <<n_coulomb>>$.
    """,
)
def n_coulomb(sigma_hoop: float, sigma_axial: float, S_ut: float, S_uc: float) -> float:
    """Find the safety factor against fracture by Coulomb-Mohr."""
    state = Stress(sigma_x=sigma_axial, sigma_y=sigma_hoop)
    return failure.coulomb_mohr(state, S_ut=S_ut, S_uc=S_uc)


barrel.require(lambda n_coulomb: 2 < n_coulomb < 5)


@n_coulomb.slip(
    "A sign is lost, so the compression seems to help. The two shares of strength must add."
)
def shares_subtracted(sigma_hoop: float, sigma_axial: float, S_ut: float, S_uc: float) -> float:
    return 1 / (sigma_hoop / S_ut - abs(sigma_axial) / S_uc)


@n_coulomb.slip("This sets both stresses against Sut. The compression goes with Suc.")
def one_strength(sigma_hoop: float, sigma_axial: float, S_ut: float) -> float:
    return S_ut / (sigma_hoop + abs(sigma_axial))


def barrel_solution(sigma_hoop: float, sigma_axial: float) -> str:
    if -sigma_axial <= sigma_hoop:
        return r"""
        The compression is less than the tension, so it does no harm:
        $n = S_{ut}/\sigma_t = <<n_modified>>$.
        """
    return r"""
    The compression exceeds the tension, so

    $$\frac1n = \frac{(S_{uc} - S_{ut})\,\sigma_t}{S_{uc}\,S_{ut}} + \frac{\sigma_p}{S_{uc}}$$

    which gives $n = <<n_modified>>$.
    """


@barrel.number(
    "",
    section="failure-modified-mohr",
    hints=["Compare the sizes of the two stresses. A compression below the tension does no harm."],
    solution=barrel_solution,
)
def n_modified(sigma_hoop: float, sigma_axial: float, S_ut: float, S_uc: float) -> float:
    """Find the safety factor by modified Mohr."""
    state = Stress(sigma_x=sigma_axial, sigma_y=sigma_hoop)
    return failure.modified_mohr(state, S_ut=S_ut, S_uc=S_uc)


@n_modified.slip(
    "This is the other formula of modified Mohr. First compare the two stresses' sizes."
)
def other_branch(sigma_hoop: float, sigma_axial: float, S_ut: float, S_uc: float) -> float:
    excess = -sigma_axial - sigma_hoop
    return S_ut / sigma_hoop if excess > 0 else 1 / (sigma_hoop / S_ut + excess / S_uc)


@barrel.function(
    "",
    inputs={
        "sigma_A": ("ksi", steps(-39, 15, 2)),
        "sigma_B": ("ksi", steps(-39, 15, 2)),
        "S_ut": ("ksi", steps(22, 42)),
        "S_uc": ("ksi", steps(90, 140, 5)),
    },
    cases=[
        {"sigma_A": A, "sigma_B": B, "S_ut": 31, "S_uc": 109}
        for A, B in [(6, 11), (12, -5), (-4, 9), (7, -30), (-26, 8), (-35, -12), (0, -20), (10, 0)]
    ],
    points=2,
    section="failure-modified-mohr",
    hints=[
        "First find the largest tension and the largest compression.",
        "The third principal stress is zero, so neither of those can be negative.",
    ],
    solution="""
    Find the largest tension and the largest compression, neither of them negative:

    ```python
    def modified_mohr_factor(sigma_A, sigma_B, S_ut, S_uc):
        pull = max(sigma_A, sigma_B, 0)
        push = -min(sigma_A, sigma_B, 0)
        if push <= pull:
            return S_ut / pull
        return 1 / ((S_uc - S_ut) * pull / (S_uc * S_ut) + push / S_uc)
    ```
    """,
)
def modified_mohr_factor(sigma_A: float, sigma_B: float, S_ut: float, S_uc: float) -> float:
    """Write a function that returns the safety factor by
    [modified Mohr](book:failure-modified-mohr) for any plane stress. Its two in-plane principal
    stresses may come **in either order and with any signs**, and one of them may be zero. Both
    strengths are positive. It will be tried on other numbers.
    """
    return failure.modified_mohr(Stress(sigma_x=sigma_A, sigma_y=sigma_B), S_ut=S_ut, S_uc=S_uc)


modified_mohr_factor.branch(
    "states with no tension", lambda sigma_A, sigma_B: max(sigma_A, sigma_B) <= 0
)
modified_mohr_factor.branch(
    "a tension with a larger compression", lambda sigma_A, sigma_B: sigma_A + sigma_B < 0
)
modified_mohr_factor.branch("states in which the tension is the larger stress", lambda: True)


@modified_mohr_factor.slip("This is Coulomb-Mohr, which is more cautious when the signs differ.")
def coulomb_for_modified(sigma_A: float, sigma_B: float, S_ut: float, S_uc: float) -> float:
    return failure.coulomb_mohr(Stress(sigma_x=sigma_A, sigma_y=sigma_B), S_ut=S_ut, S_uc=S_uc)


@modified_mohr_factor.slip(
    "This fails when both stresses are compressive. The largest tension is then zero.", credit=0.5
)
def negative_tension(sigma_A: float, sigma_B: float, S_ut: float, S_uc: float) -> float | None:
    low, high = sorted((sigma_A, sigma_B))
    if high < 0:
        return 1 / ((S_uc - S_ut) * high / (S_uc * S_ut) - low / S_uc)
    return None
