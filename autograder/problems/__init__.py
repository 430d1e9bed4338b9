"""Numeric problems with personal numbers, units, follow-through credit and diagnosis.

One engine serves homework keys, the book's practice and the check cells in a student's notebook.
It needs only the standard library and pint, which is loaded when a unit is first converted.

>>> cart = Problem("cart", "A cart", statement="A cart of <<m>> is pushed with <<F>>.")
>>> cart.given("m", "kg", steps(10, 50, 5), "Mass")
>>> cart.given("F", "kN", [0.1, 0.2, 0.5], "Force")
>>> @cart.number("m/s^2")
... def a(F, m):
...     '''Find the acceleration.'''
...     return F / m
>>> variant = Variant(cart, {"m": 40, "F": 0.5})
>>> variant.judge({"a": "12,5 m/s²"})["a"].status
'right'
>>> variant.judge({"a": -12.5})["a"].slip
'sign'
"""

from ._declare import Problem
from ._homework import Homework
from ._judging.judge import Verdict
from ._key import include
from ._parts import Part, steps
from ._tolerance import Tolerance
from ._variant import Variant, draw

__all__ = [
    "Homework",
    "Part",
    "Problem",
    "Tolerance",
    "Variant",
    "Verdict",
    "draw",
    "include",
    "steps",
]
