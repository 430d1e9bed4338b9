"""An axle's endurance limit."""

from typing import Any

from autograder.problems import Problem, steps
from mechlib import fatigue

axle = Problem(
    "fatigue-axle",
    "An axle's endurance limit",
    statement="""A <<finish>> steel axle of diameter <<d>> rotates under a bending load at room
    temperature. The steel has $S_{ut} = <<S_ut>>$, and the reliability must be <<reliability>>.""",
    section="fatigue-factors",
)
axle.given("finish", "", ["ground", "machined", "hot-rolled"])
axle.given("d", "mm", steps(20, 90, 5))
axle.given("S_ut", "MPa", steps(500, 1000, 20))
axle.given("reliability", "%", [90, 99, 99.9])

_SURFACE = {"ground": (1.58, -0.085), "machined": (4.51, -0.265), "hot-rolled": (57.7, -0.718)}


@axle.number(
    "",
    hints=["The fit takes the diameter in millimetres."],
    solution=r"$$C_\text{size} = 1.189\,(<<d:>>)^{-0.097} = <<C_size>>$$",
)
def C_size(d: float) -> float:
    """Find the size factor."""
    return fatigue.size_factor(d)


@C_size.slip("You put metres into the fit, which takes millimetres. The factor cannot exceed 1.")
def metres(d: float) -> float:
    return 1.189 * d**-0.097


@C_size.slip("The constant 0.869 goes with inches. For millimetres it is 1.189.")
def inch_constant(C_size: float) -> float:
    return C_size * 0.869 / 1.189


@axle.number(
    "",
    hints=["Take $A$ from the MPa column of the table of finishes."],
    solution=lambda finish: (
        rf"$$C_\text{{surf}} = {_SURFACE[finish][0]}\,(<<S_ut:>>)^{{{_SURFACE[finish][1]}}}"
        " = <<C_surf>>$$"
    ),
)
def C_surf(S_ut: float, finish: Any) -> float:
    """Find the surface factor."""
    return fatigue.surface_factor(S_ut, finish=finish)


@axle.intermediate("")
def C_reliab(reliability: float) -> float:
    """The reliability factor."""
    return fatigue.reliability_factor(reliability)


@axle.number(
    "MPa",
    hints=["Start from the specimen's $0.5 S_{ut}$.", "The load and temperature factors are 1."],
    solution=r"""The table gives $C_\text{reliab} = <<C_reliab>>$.
    $$S_e = (<<C_size>>)(<<C_surf>>)(<<C_reliab>>)(0.5)(<<S_ut>>) = <<S_e>>$$""",
)
def S_e(S_ut: float, C_size: float, C_surf: float, C_reliab: float) -> float:
    """Find the axle's endurance limit $S_e$."""
    return C_size * C_surf * C_reliab * fatigue.specimen_endurance_limit(S_ut)


@S_e.slip(
    "The factors multiply the specimen's endurance limit, which is half the tensile strength."
)
def no_half(S_e: float) -> float:
    return 2 * S_e


@S_e.slip("You left out the reliability factor.")
def no_reliability(S_e: float, C_reliab: float) -> float:
    return S_e / C_reliab
