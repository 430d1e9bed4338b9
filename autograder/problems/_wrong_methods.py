"""Wrong methods that every class tries, whether or not the author has declared them.

Only those that are wrong in any problem are listed: one strength for another, a correction factor
left out, and an angle measured from the other side.
"""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ._declare import Problem
from ._formulas.bounded import evaluate_bounded
from ._formulas.dimensions import Quantities
from ._parts import Part
from ._solve import KeyFault, matches, stated


class Method(NamedTuple):
    """A step worked with a wrong input: another value, the number 1, or an angle's complement."""

    step: Part
    name: str
    other: str | None
    words: str

    def __call__(self, values: Mapping[str, Any]) -> Any:
        if self.other is None:
            return 1.0
        return math.pi / 2 - values[self.name] if self.other == self.name else values[self.other]


def standard_methods(problem: Problem) -> Iterator[Method]:
    """Yield each standard wrong method that a problem's steps leave room for."""
    q = Quantities([*problem._givens.values(), *problem._steps.values()])
    for step in problem._steps.values():
        for name in step._rule.needs if step.kind in ("number", "intermediate") else ():
            if q.is_correction(name):
                yield Method(step, name, None, f"leaving {name} out of {step.name}")
            elif q.is_strength(name):
                for other in filter(q.is_strength, q.givens):
                    if other != name:
                        yield Method(step, name, other, f"using {other} for {name} in {step.name}")
            elif name in q.givens and q.is_direction(name):
                words = f"swapping the sine and cosine of {name} in {step.name}"
                yield Method(step, name, name, words)


def passes(problem: Problem, method: Method, truth: Mapping[str, Any], within: float = 1) -> bool:
    """Return whether a method changes some answer, and yet every answer would pass.

    With ``within``, its errors are first made that many times smaller.
    """
    steps, values, changed = list(problem._steps.values()), dict(truth), False
    try:
        for step in steps[steps.index(method.step) :]:
            needs = step._rule.needs
            if step is method.step:
                value = evaluate_bounded(step, {**truth, method.name: method(truth)})
            elif step.kind == "function" or all(values[name] == truth[name] for name in needs):
                continue
            else:
                value = evaluate_bounded(step, values)
            right = truth[step.name]
            if value == right or (not isinstance(value, str) and math.isclose(value, right)):
                continue
            if step.kind == "intermediate":
                values[step.name] = value
                continue
            # What follows from an answer that passes is right too, so it goes no further.
            nearer = value if isinstance(value, str) else right + (value - right) / within
            if not matches(step, stated(step, nearer), stated(step, right)):
                return False
            changed = True
    except KeyFault:
        return False
    return changed
