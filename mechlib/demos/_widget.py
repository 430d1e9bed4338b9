"""A demo as ipywidgets."""

from typing import Any

import ipywidgets

from mechlib.demos import _html
from mechlib.demos._model import Control, Demo, Slider


def build(demo: Demo) -> ipywidgets.Box:
    """Return the demo's picture and controls, wired together."""
    # Every widget is a round of messages to the page, so they share one layout and few styles.
    layout = ipywidgets.Layout()
    inputs = {name: _input(control, layout) for name, control in demo.controls.items()}
    view = ipywidgets.HTML(layout=layout).add_class("mc-view")
    loading_preset = False

    def redraw(_change: object = None) -> None:
        if not loading_preset:
            frame = demo.frame({name: widget.value for name, widget in inputs.items()})
            view.value = _html.view(frame)

    def load(button: ipywidgets.Button) -> None:
        nonlocal loading_preset
        loading_preset = True
        for name, position in demo.setting(button.description).items():
            inputs[name].value = position
        loading_preset = False
        redraw()

    style = ipywidgets.ButtonStyle()
    buttons = [
        ipywidgets.Button(description=title, layout=layout, style=style)
        for title in (*demo.presets, "Reset")
    ]
    for button in buttons:
        button.on_click(load)
    for widget in inputs.values():
        widget.observe(redraw, "value")
    redraw()

    presets = ipywidgets.Box(buttons, layout=layout).add_class("mc-presets")
    sheet = ipywidgets.HTML(_html.STYLE, layout={"display": "none"})
    controls = ipywidgets.VBox([*inputs.values(), presets], layout=layout).add_class("mc-controls")
    return ipywidgets.Box([sheet, view, controls], layout=layout).add_class("mc-demo")


def _input(control: Control, layout: ipywidgets.Layout) -> ipywidgets.ValueWidget:
    common: dict[str, Any] = {
        "value": control.default,
        "description": _html.label(control),
        "description_allow_html": True,
        "layout": layout,
    }
    if isinstance(control, Slider):
        widget = ipywidgets.FloatSlider(
            min=control.low,
            max=control.high,
            step=control.step,
            readout_format=f".{control._decimals}f",
            **common,
        )
    else:
        kind = ipywidgets.SelectionSlider if control.slider else ipywidgets.Dropdown
        widget = kind(options=control._positions, **common)
    return widget.add_class("mc-control")
