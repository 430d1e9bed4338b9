"""Every demo, over the positions of its controls, without a browser."""

import itertools
import random
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path
from xml.etree import ElementTree

import pytest

from mechlib import demos
from mechlib.demos import _catalogue, _html
from mechlib.demos._model import Choice, Demo

NONSENSE = re.compile(r"\b(nan|inf|None)\b|\dj\b")


@pytest.fixture(params=demos.names())
def name(request):
    return request.param


@pytest.fixture
def demo(name):
    return _catalogue.find(name)


def settings(demo):
    """Yield the presets, corners, each control alone from the default, and random positions."""
    chance = random.Random(1)
    positions = {name: control._positions for name, control in demo.controls.items()}
    ends = [
        all_ if isinstance(demo.controls[name], Choice) else (all_[0], all_[-1])
        for name, all_ in positions.items()
    ]
    corners = list(itertools.product(*ends))
    yield from map(demo.setting, ("Reset", *demo.presets))
    for corner in chance.sample(corners, min(len(corners), 128)):
        yield dict(zip(positions, corner, strict=True))
    for name, all_ in positions.items():
        zero = [0] if 0 in all_ else []
        for position in [*all_[:: len(all_) // 8 + 1], all_[-1], *zero]:
            yield demo.setting() | {name: position}
    # No load at all is where most divisions by zero hide.
    yield demo.setting() | {name: 0 for name, all_ in positions.items() if 0 in all_}
    for _ in range(60):
        yield {name: chance.choice(all_) for name, all_ in positions.items()}


def test_every_position_gives_a_sound_picture(demo):
    first = demo.frame(demo.setting())
    for setting in settings(demo):
        try:
            frame = demo.frame(setting)
            html = _html.view(frame)
        except Exception as error:
            error.add_note(f"with the controls at {setting}")
            raise
        assert not NONSENSE.search(html), setting
        # A picture that changed size would move the slider from under the reader's finger.
        assert (frame.sketch.width, frame.sketch.height) == (
            first.sketch.width,
            first.sketch.height,
        )
        assert not [f for f in frame.sketch._label_faults() if "leaves" in f], setting


def test_one_step_of_any_control_changes_what_is_shown(demo):
    start = demo.setting()
    for name, control in demo.controls.items():
        index = control._positions.index(start[name])
        moved = control._positions[index + 1 if index + 1 < len(control._positions) else index - 1]
        assert _html.view(demo.frame(start | {name: moved})) != _html.view(demo.frame(start)), name


def test_presets_are_legible_and_described(demo):
    assert demo.presets
    for preset in ("Reset", *demo.presets):
        frame = demo.frame(demo.setting(preset))
        assert frame.sketch._label_faults() == [], preset
        assert frame.readings
        label = ElementTree.fromstring(frame.sketch.svg()).get("aria-label")
        assert len(label.split()) >= 8


def test_widget_starts_as_the_still_picture_and_loads_each_preset(name, demo):
    _, view, panel = demos.show(name).children
    assert view.value in demos.still(name)
    for button in panel.children[-1].children:
        button.click()
        assert view.value == _html.view(demo.frame(demo.setting(button.description)))


def test_catalogue_lists_every_demo():
    modules = [path.stem for path in Path(demos.__file__).parent.glob("_[a-z]*.py")]
    defined = {
        attribute.replace("_", "-")
        for module in modules
        for attribute, value in vars(import_module(f"mechlib.demos.{module}")).items()
        if isinstance(value, Demo)
    }
    assert defined == set(demos.names())


def test_demos_need_nothing_that_the_browser_lacks():
    code = """
import sys
sys.modules.update(dict.fromkeys(["numpy", "scipy", "matplotlib", "pint", "rainflow"]))
from mechlib import demos
from mechlib.demos._catalogue import find
for demo in map(find, demos.names()):
    for preset in ("Reset", *demo.presets):
        demo.frame(demo.setting(preset))
"""
    subprocess.run([sys.executable, "-c", code], check=True)
