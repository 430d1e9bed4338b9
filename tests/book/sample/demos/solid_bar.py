"""A demo of the course's own."""

from math import pi

from mechlib.demos import Frame, Reading, Slider, demo
from mechlib.sketches import Sketch, round_section


@demo(controls={"d": Slider("Diameter d", 10, 40, step=1, default=20, unit="mm")})
def solid_bar(d):
    sketch = Sketch("The cross-section of a solid round bar, drawn to scale.")
    round_section(sketch, (200, 110), d * 4000)
    return Frame(sketch, [Reading("σ", 1000 / (pi * d**2 / 4), "MPa")])
