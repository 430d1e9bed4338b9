"""A demo as HTML. The still picture and the live widget share it, so going live moves nothing."""

import math
import re
from html import escape
from typing import Any

from mechlib.demos._model import UNITS, Choice, Control, Demo, Frame, Reading, Slider

# Layout only, for JupyterLab and the book alike. Each brings its own look for the controls.
STYLE = """<style>
.mc-demo.mc-demo { display: flex; flex-flow: row wrap; align-items: flex-start; gap: .5rem 1.5rem;
  max-width: 56rem; overflow: visible; }
.mc-demo .mc-view { flex: 3 1 19rem; min-width: 0; overflow: visible; }
.mc-demo .mc-controls { flex: 2 1 14rem; min-width: 0; overflow: visible; }
.mc-demo .widget-html { margin: 0; }
.mc-demo .widget-html > .widget-html-content { line-height: 1.35; min-width: 0; }
.mc-demo .mc-picture svg { display: block; width: 100%; height: auto; margin: auto; }
.mc-demo .mc-readings { display: grid; gap: .35rem .75rem; margin: .5rem 0 0;
  grid-template-columns: repeat(auto-fill, minmax(6rem, 1fr)); }
.mc-demo .mc-readings div { display: flex; flex-direction: column; justify-content: space-between; }
.mc-demo .mc-readings small { font-size: .78rem; }
.mc-demo .mc-readings b { font-variant-numeric: tabular-nums; }
.mc-demo .mc-note { margin: .5rem 0 0; min-height: 2.7em; font-size: .88rem; }
.mc-demo .mc-control { display: flex; flex-wrap: wrap; width: auto; height: auto;
  margin: 0 0 .3rem; }
.mc-demo .mc-control > .widget-label { flex: 1 1 55%; width: auto; height: auto;
  text-align: left; white-space: normal; }
.mc-demo .mc-control > .widget-readout { flex: 0 0 auto; max-width: none; text-align: right; }
.mc-demo .mc-control > .slider-container { flex: 1 1 85%; order: 1; }
.mc-demo .mc-control > select { flex: 1 1 100%; }
.mc-demo .mc-presets { display: flex; flex-flow: row wrap; gap: .4rem; margin-top: .5rem;
  overflow: visible; }
.mc-demo .mc-presets button { width: auto; margin: 0; }
</style>"""

_SUBSCRIPT = re.compile(r"_(?:\{([^}]*)\}|([^\W_]+))")


def text(words: str) -> str:
    """Return plain text as HTML, with ``σ_a`` and ``τ_{x,y}`` as subscripts."""
    # JupyterLab strips <sub> from a widget's label but keeps a styled span.
    lowered = r'<span style="font-size:.75em;vertical-align:sub;line-height:0">\1\2</span>'
    return _SUBSCRIPT.sub(lowered, escape(words, quote=False))


def label(control: Control) -> str:
    unit = control.unit if isinstance(control, Slider) else ""
    return text(f"{control.label} ({unit})" if unit else control.label)


def view(frame: Frame) -> str:
    readings = "".join(
        f"<div><small>{text(reading.label)}</small> <b>{_value(reading)}</b></div>"
        for reading in frame.readings
    )
    note = f'<p class="mc-note">{text(frame.note)}</p>' if frame.note else ""
    return (
        f'<div class="mc-result"><div class="mc-picture">{frame.sketch.svg()}</div>'
        f'<div class="mc-readings">{readings}</div></div>{note}'
    )


def still(demo: Demo) -> str:
    """Return the default frame beside inert copies of the controls."""
    controls = "".join(_still_control(control) for control in demo.controls.values())
    presets = "".join(
        f'<button class="jupyter-button" disabled>{escape(title)}</button>'
        for title in (*demo.presets, "Reset")
    )
    return (
        f'<div class="mc-demo">{STYLE}<div class="mc-view widget-html">'
        f'<div class="widget-html-content">{view(demo.frame(demo.setting()))}</div></div>'
        f'<div class="mc-controls">{controls}<div class="mc-presets">{presets}</div></div></div>'
    )


def _still_control(control: Any) -> str:
    if isinstance(control, Choice) and not control.slider:
        body = f'<span class="mc-chosen">{escape(control.default)}</span>'
    else:
        positions = control._positions
        share = positions.index(control.default) / (len(positions) - 1)
        shown = control.default
        if isinstance(control, Slider):
            shown = f"{shown:.{control._decimals}f}".replace("-", "−")
        body = (
            f'<div class="slider-container"><div class="mc-track" style="--at:{share:.1%}"></div>'
            f'</div><div class="widget-readout">{escape(shown)}</div>'
        )
    return f'<div class="mc-control"><span class="widget-label">{label(control)}</span>{body}</div>'


def _value(reading: Reading) -> str:
    if isinstance(reading.value, str):
        return text(reading.value)
    number = reading.value / UNITS[reading.unit]
    if not math.isfinite(number):
        raise ValueError(f"the reading {reading.label!r} is {number}; give a word for this case")
    mantissa, exponent = f"{number:.{reading.digits - 1}e}".split("e")
    power = int(exponent)
    if abs(number) < 1e-9:  # rounding error, as in cos(90°)
        shown = "0"
    elif -4 < power < 5:
        shown = f"{number:.{max(reading.digits - 1 - power, 0)}f}"
    else:
        shown = f"{mantissa}×10<sup>{power}</sup>"
    space = "" if reading.unit in ("", "°", "°/m", "×") else "&nbsp;"
    return shown.replace("-", "−") + space + reading.unit
