"""Controls, readings and the wiring of the widget."""

import math

import pytest

from mechlib import demos, units
from mechlib.demos import _html, _widget
from mechlib.demos._model import UNITS, Choice, Demo, Frame, Reading, Slider
from mechlib.sketches import Sketch

CONTROLS = {
    "d": Slider("Diameter", 10, 20, step=0.1, default=15, unit="mm"),
    "C": Choice("Ends", {"pinned": 1, "fixed": 4}, default="pinned"),
}


def recording_demo(calls, presets):
    def draw(d, C):
        calls.append((d, C))
        return Frame(Sketch("blank"), [Reading("d", d, "mm")])

    return Demo(draw, CONTROLS, presets)


def test_function_gets_si_values_and_a_preset_draws_once():
    calls = []
    _, _, panel = _widget.build(recording_demo(calls, {"Big": {"d": 20, "C": "fixed"}})).children
    slider, _, presets = panel.children
    slider.value = 12.300000000000002  # as a browser reports it
    presets.children[0].click()
    assert calls == [(0.015, 1), (12.3 * 1e-3, 1), (0.02, 4)]


@pytest.mark.parametrize("preset", [{"d": 12.34}, {"d": 21}, {"C": "free"}, {"D": 12}])
def test_preset_that_the_controls_cannot_show_is_refused(preset):
    with pytest.raises(ValueError, match="'Example': no control offers"):
        recording_demo([], {"Example": preset})


@pytest.mark.parametrize(
    ("reading", "shown"),
    [
        (Reading("τ", 86.23e6, "MPa"), "86.2&nbsp;MPa"),
        (Reading("τ", -99.96e6, "MPa"), "−100&nbsp;MPa"),
        (Reading("φ", math.pi / 2, "°"), "90.0°"),
        (Reading("N", 1.234e6, "cycles"), "1.23×10<sup>6</sup>&nbsp;cycles"),
        (Reading("σ", 1e8 * math.cos(math.pi / 2), "MPa"), "0&nbsp;MPa"),
        (Reading("n", "n < 1"), "n &lt; 1"),
    ],
)
def test_readings(reading, shown):
    assert f"<b>{shown}</b>" in _html.view(Frame(Sketch("blank"), [reading]))


def test_infinite_reading_is_refused():
    with pytest.raises(ValueError, match="give a word"):
        _html.view(Frame(Sketch("blank"), [Reading("n", math.inf)]))


@pytest.mark.parametrize("unit", sorted(set(UNITS) - {"", "°C", "cycles", "×"}))
def test_unit_table_agrees_with_pint(unit):
    in_si = units.Q(1.0, unit.replace("°", "deg")).to_base_units().magnitude
    assert UNITS[unit] == pytest.approx(in_si)


def blank(d):
    return Frame(Sketch("blank"), [])


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: Slider("T", 0, 9, step=1, default=1, unit="N*m"), "Copy one of these: .*N·m"),
        (lambda: Slider("d", 9, 0, step=1, default=1), "lower end first"),
        (lambda: Slider("d", 0, 9, step=0, default=1), "a step that divides"),
        (lambda: Slider("d", 0, 9, step=2, default=2), "a step that divides"),
        (lambda: Slider("d", 0, 1, step=1 / 3, default=0), "round the lower end and the step"),
        (lambda: Choice("Ends", ["pinned", "fixed"], default="pinned"), "a text with its value"),
        (lambda: Reading("τ", 5 * units.MPa, "MPa"), "plain SI number"),
        (lambda: Reading("τ", 5, "Mpa"), "no unit 'Mpa'"),
        (lambda: Frame(Sketch("blank"), Reading("τ", 5)), r"write Frame\(sketch, \["),
        (lambda: Frame(None, []), "with a Sketch"),
        (lambda: demos.demo(controls=[CONTROLS["d"]])(blank), "name each Slider"),
        (lambda: demos.demo(controls=CONTROLS)(blank), "one argument for each control.*d, C"),
        (
            lambda: demos.demo(controls={"d": Slider("d", 1, 9, step=1, default=0.05)})(blank),
            "the defaults: no control offers d=0.05",
        ),
        (lambda: demos.still(Demo(lambda d, C: Sketch("blank"), CONTROLS)), "return Frame"),
    ],
)
def test_an_authors_mistake_says_what_to_write(mistake, message):
    with pytest.raises((TypeError, ValueError), match=message):
        mistake()


def test_unknown_demo_lists_the_known_ones():
    with pytest.raises(ValueError, match=r"no demo 'nope'.*solid-vs-hollow"):
        demos.show("nope")
