"""How answers are read. Expected values come from the definitions of the units."""

import math
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pint
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from autograder.problems import Tolerance
from autograder.problems._capture import plain
from autograder.problems._reading.answers import Question, read
from tests.problems.samples import verdict

LBF, INCH = 4.4482216152605, 0.0254
OWN = pint.UnitRegistry()
OWN.define("smoot = 1.7018 m")


def reading(unit, answer):
    return read(Question("x", "number", unit, {}), plain(answer))


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("51,7 mm", "mm", 51.7),
        ("1.234,5 N", "N", 1234.5),
        ("1,234.5 N", "N", 1234.5),
        ("1 234,5 N", "N", 1234.5),
        ("1\u202f234 N", "N", 1234),
        ("1,234,567 Pa", "Pa", 1234567),
        ("1.234.567 Pa", "Pa", 1234567),
        ("1.234 N", "N", 1.234),
        ("1234,567", "N", 1234.567),
        ("64,67", "MPa", 64.67),
        ("0,035", "m", 0.035),
        (".5 in", "mm", 12.7),
        ("−3,5e2kPa", "MPa", -0.35),
        ("9,817×10⁻³ rad", "rad", 0.009817),
        ("2.5 x 10^3 N", "kN", 2.5),
        ("2.5*10**3 N", "kN", 2.5),
        ("10^6", "", 1e6),
        ("1 3/8 in", "in", 1.375),
        ("1-3/8 in", "in", 1.375),
        ('1-3/8"', "in", 1.375),
        ('3/4"', "mm", 19.05),
        ("τ = 86 MPa.", "MPa", 86),
        ("≈ 86 [MPa]", "MPa", 86),
        ("86 * MPa", "MPa", 86),
        ("5 Nm", "N*m", 5),
        ("5 nm", "N*m", 5),
        ("5 NM", "N*m", 5),
        ("59,84 N.m", "N*m", 59.84),
        ("5 N-m", "N*m", 5),
        ("5 kNm", "N*m", 5000),
        ("5 KN.m", "N*m", 5000),
        ("5000 Nmm", "N*m", 5),
        ("5 m N", "N*m", 5),
        ("5 lb*ft", "N*m", 5 * LBF * 12 * INCH),
        ("5 ft-lbs", "lbf*in", 60),
        ("5 inlb", "lbf*in", 5),
        ("5 kgf.m", "N*m", 5 * 9.80665),
        ("5 lb", "N", 5 * LBF),
        ("5 lb", "kg", 5 * 0.45359237),
        ("480 rpm", "Hz", 8),
        ("480 RPM", "rad/s", 16 * math.pi),
        ("8 Hz", "rpm", 480),
        ("8 Hz", "rad/s", 16 * math.pi),
        ("480 min⁻¹", "rpm", 480),
        ("480 1/min", "rpm", 480),
        ("50 s^-1", "rad/s", 50),
        ("480 cycles/min", "rpm", 480),
        ("8 rev/s", "rpm", 480),
        ("5 Mpa", "MPa", 5),
        ("5 mpa", "MPa", 5),
        ("5 MPA", "MPa", 5),
        ("5 Gpa", "MPa", 5000),
        ("5 KN", "N", 5000),
        ("5 kn", "N", 5000),
        ("5 MM", "mm", 5),
        ("5 cv", "W", 5 * 735.49875),
        ("5 HP", "W", 5 * 550 * LBF * 12 * INCH),
        ("5 N/mm2", "MPa", 5),
        ("5 N/mm²", "MPa", 5),
        ("5 N mm^-2", "MPa", 5),
        ("5 kpsi", "psi", 5000),
        ("5 lb/in^2", "psi", 5),
        ("5 Megapascals", "MPa", 5),
        ("2 cm⁴", "mm^4", 20000),
        ("10,55°", "deg", 10.55),
        ("10,55º", "deg", 10.55),
        ("180 graus", "rad", math.pi),
        ("1 rad", "deg", 180 / math.pi),
        ("2 N·m/°", "N*m/rad", 360 / math.pi),
        ("61 %", "", 0.61),
        ("2e5 cycles", "", 2e5),
        ("120000 turns", "", 120000),
        ("1,2e5 rev", "", 120000),
        ("2 turns", "deg", 720),
        ("200000 ciclos", "", 2e5),
        ("20 °C", "K", 293.15),
        ("68 °F", "degC", 20),
        ("9 °F", "delta_degC", 5),
        ("4.2 kJ/kg K", "J/(kg*K)", 4200),
        ("4.2 kJ/(kg·°C)", "J/(kg*K)", 4200),
        ("3 µm", "mm", 0.003),
    ],
)
def test_typed_text_means_what_an_engineer_means(text, unit, value):
    assert reading(unit, text).value == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize(
    "text",
    ["2+3", "2*3 N", "5 or 6", "5 6", "5-6 N", "1,2,3", "1/0", "N", "9**9**9", "5 blorps", "1e999"],
)
def test_other_text_is_unreadable(text):
    assert reading("N", text).status == "unreadable"


def test_text_is_never_run(tmp_path):
    mark = tmp_path / "ran"
    for text in (f"open({str(mark)!r}, 'w')", f"5 * open({str(mark)!r}, 'w')", "5 N" * 10**5):
        assert reading("N", text).status == "unreadable"
    assert not mark.exists()


@pytest.mark.parametrize(
    ("answer", "unit"),
    [("5 kg", "N"), ("5 mm", "deg"), ("2°", ""), ("5 N", "N*m"), (5 * OWN.mm, "MPa")],
)
def test_the_wrong_dimension_is_named(answer, unit):
    assert reading(unit, answer).status == "wrong-dimension"


@pytest.mark.parametrize(
    "answer",
    [
        2.5,
        np.float32(2.5),
        np.array([2.5]),
        np.array([[2.5]]),
        [2.5],
        (2, 5),
        (2, 5 * OWN.mm),
        2.5 + 0j,
        Fraction(5, 2),
        Decimal("2.5"),
        sympy.Rational(5, 2),
        sympy.sqrt(2) * sympy.sqrt(sympy.Float(3.125)),
        0.25 * OWN.cm,
        np.array([0.25]) * OWN.cm,
        pint.Quantity(0.0025, "m"),
        2.5 / 1701.8 * OWN.smoot,
    ],
    ids=repr,
)
def test_numbers_of_every_type_are_numbers(answer):
    assert reading("mm", answer).value == pytest.approx(2.5)


def test_quantities_follow_the_same_conventions_as_text():
    assert reading("deg", 0.5 * OWN.mm / OWN.mm).value == pytest.approx(math.degrees(0.5))
    assert reading("Hz", 480 * OWN.rpm).value == pytest.approx(8)
    assert reading("lbf*in", 5 * OWN.lb * OWN.ft).value == pytest.approx(60)
    assert reading("N*m", 3 * OWN.kW / (60 * OWN.rpm)).value == pytest.approx(3000 / math.tau)


class EqualToAll:
    def __eq__(self, other):
        return True

    def __float__(self):
        return 1.0


class Hostile:
    def __getattribute__(self, name):
        raise SystemExit


@pytest.mark.parametrize(
    "make",
    [
        lambda: math.nan,
        lambda: math.inf,
        lambda: True,
        lambda: np.True_,
        lambda: 10**400,
        lambda: 1j,
        lambda: [1, 1.0],
        lambda: np.ones(2),
        lambda: sympy.Symbol("x"),
        lambda: math.nan * OWN.mm,
        lambda: OWN.mm,
        lambda: len,
        EqualToAll,
        Hostile,
    ],
)
def test_what_is_not_a_number_earns_nothing_with_a_reason(make):
    result = verdict("mm", 0.001, make())
    assert (result.status, result.points) == ("unreadable", 0)
    assert result.message


@pytest.mark.parametrize("answer", [None, ..., "", "  ", "?"])
def test_placeholders_are_blank(answer):
    assert verdict("mm", 1, answer).status == "blank"


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text('0123456789 .,-+*/^()eE×⁻³°%mMNkPaftlbin="_', max_size=14) | st.text(max_size=8))
def test_no_text_breaks_the_judge(text):
    assert verdict("MPa", 86.2e6, text, tolerance=Tolerance(rounded=2)).points in (0, 1)


JSON = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.sampled_from(["meter", "", "é"]),
    lambda inner: st.lists(inner, max_size=3),
    max_leaves=6,
)
KINDS = st.sampled_from(["number", "quantity", "text", "calls", "truth", "other", "error", 3])


@settings(derandomize=True, max_examples=300, deadline=None)
@given(
    st.fixed_dictionaries(
        {"kind": KINDS}, optional=dict.fromkeys(["value", "units", "base", "results", "type"], JSON)
    )
    | JSON,
    st.sampled_from(["number", "choice", "function"]),
)
def test_no_forged_capture_breaks_the_reader(answer, kind):
    result = read(Question("x", kind, "mm", {"a": []}), answer)
    assert result.status != "read" or (kind == "number" and math.isfinite(result.value))


def test_the_engine_needs_only_the_standard_library_and_loads_pint_late():
    code = """
import sys
for name in ("numpy", "scipy", "nbgrader", "IPython", "mechlib", "autograder._errors"):
    sys.modules[name] = None
from tests.problems.samples import bar
from autograder.problems import draw
problem = bar()
assert "pint" not in sys.modules
variant = draw(problem, 1)
assert variant.judge({"A": f"{variant.givens['b'] ** 2 / 100} cm2"})["A"].status == "right"
"""
    subprocess.run([sys.executable, "-c", code], check=True)
