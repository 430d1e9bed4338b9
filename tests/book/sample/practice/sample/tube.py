"""A problem with a file of its own, beside sample.py, and with all that a problem can declare."""

from math import pi

from autograder.problems import Problem, steps
from mechlib.sketches import Sketch, round_section

tube = Problem(
    "sample-tube",
    "A tube",
    statement="A tube carries the torque $T$. Use [the torsion formula](book:sample-formula).",
)
tube.given("d", "mm", steps(40, 90, 2), "Outside diameter")
tube.given("T", "N*m", steps(400, 1500, 50), "Torque <about> the axis")


@tube.derived("mm")
def d_i(d):
    """Inside diameter."""
    return d / 2


@tube.sketch
def drawing(d, label):
    sketch = Sketch("The cross-section of a tube, drawn to the scale of its diameter.", height=220)
    round_section(sketch, (200, 100), d * 2000, bore=d * 1000)
    sketch.text((200, 210), label("d", "*d*"))
    return sketch


tube.group("stress", "The stress", "The bore is <<d_i>> across.")


@tube.number(
    "MPa",
    hints=["See [the formula](book:sample-formula)."],
    solution=r"By [the formula](book:sample-formula), $\tau = <<tau>>$.",
)
def tau(T, d, d_i):
    """Take the tube to be elastic.

    Find its [peak stress](book:sample-formula).
    """
    return 16 * T * d / (pi * (d**4 - d_i**4))


tube.group("any", "Any shaft")


@tube.function(
    "MPa",
    inputs={"T": ("N*m", steps(100, 900, 100)), "d": ("mm", steps(20, 60, 5))},
    solution="```python\ndef solid(T, d):\n    return 16e3 * T / (pi * d**3)\n```",
)
def solid(T, d):
    """Write a function for the peak stress in a solid shaft."""
    return 16 * T / (pi * d**3)


tube.written(
    "Why does the bore cost so little strength?",
    rubric={"Stress grows with the radius": 1, "So does the lever arm": 0.5},
    answer="The core has little stress and a short arm. Without it the stress is only <<tau>>.",
)
