"""Draw variants, and set aside those on which marking would be unfair.

All choices come from SHA-256, never from :mod:`random`, whose sequences may change with Python.
"""

import hashlib
import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ._declare import Problem
from ._parts import Given, Part, Steps, Value
from ._solve import (
    KeyFault,
    call,
    case_values,
    evaluate,
    inputs,
    matches,
    solve_if_allowed,
    stated,
    with_derived,
)
from ._tolerance import band

_NUDGE = 0.01
_MOST_GAIN = 25
_MOST_TRIES = 50_000
_DRAWN_CASES = 8


def digest(*words: object) -> int:
    """Return a 256-bit number that depends on the words alone. Students' numbers rest on this."""
    text = "\x1f".join(map(str, words)).encode("utf-8", "replace")
    return int.from_bytes(hashlib.sha256(text).digest(), "big")


def combinations(givens: Sequence[Given], seed: str) -> Iterator[dict[str, Value]]:
    """Yield distinct combinations of the givens' values, in an order set by the seed."""
    total = math.prod(len(given.values) for given in givens)
    moved: dict[int, int] = {}  # A Fisher-Yates shuffle that stores only what it has swapped.
    for turn in range(min(total, _MOST_TRIES)):
        pick = turn + digest(seed, turn) % (total - turn)
        index, moved[pick] = moved.get(pick, pick), moved.get(turn, turn)
        drawn = {}
        for given in givens:
            index, place = divmod(index, len(given.values))
            drawn[given.name] = given.values[place]
        yield drawn


@dataclass
class Pool:
    """The variants that passed, and the others by the reason for setting them aside."""

    variants: list[dict[str, Value]] = field(default_factory=list)
    unfair: dict[str, list[dict[str, Value]]] = field(default_factory=dict)


def draw_pool(problem: Problem, seed: str, size: int) -> Pool:
    """Draw up to ``size`` fair variants. Raise :class:`KeyFault` if the key fails on one."""
    pool, set_aside = Pool(), 0
    for drawn in combinations([g for g in problem._givens.values() if g.rule is None], seed):
        values = solve_if_allowed(problem, drawn)
        if values is None:
            continue
        shown = with_derived(problem, drawn)
        if reason := unfairness(problem, values):
            pool.unfair.setdefault(reason, []).append(shown)
            set_aside += 1
        else:
            pool.variants.append(shown)
        if len(pool.variants) == size or set_aside > 200 + 10 * len(pool.variants):
            break
    return pool


def unfairness(problem: Problem, values: Mapping[str, Any]) -> str:
    """Return why a solved variant could be marked unfairly, or ``""``."""
    for part in problem.parts:
        if part.kind == "function":
            continue
        right = stated(part, values[part.name])
        for slip in part._slips:
            slipped = evaluate(part, values, slip.rule)
            if slipped is not None and _confusable(part, stated(part, slipped), right):
                return f"slip '{slip.name}' is within tolerance of the right {part.name}"
        if reason := _instability(problem, part, values):
            return reason
    return ""


def _confusable(part: Part, slipped: Any, right: Any) -> bool:
    """Return whether a slipped answer, give or take hand rounding, would pass."""
    if part.kind == "choice":
        return bool(slipped == right)
    return any(matches(part, slipped * factor, right) for factor in (0.995, 1, 1.005))


def _sources(problem: Problem, name: str) -> set[str]:
    """Return every name on which a value depends, directly or not."""
    needs = problem._steps[name]._rule.needs if name in problem._steps else ()
    return set(needs).union(*(_sources(problem, need) for need in needs))


def _instability(problem: Problem, part: Part, values: Mapping[str, Any]) -> str:
    """Find a choice that a 1 % change flips, or a number that it moves out of all proportion."""
    sources = _sources(problem, part.name) if part.kind == "choice" else set(part._rule.needs)
    steps = [step for name, step in problem._steps.items() if name in sources]
    nudged = [step.name for step in steps if not isinstance(values[step.name], str)]
    if part.kind == "choice":
        nudged += [
            n for n, g in problem._givens.items() if n in sources and type(g.values) is Steps
        ]
    right = stated(part, values[part.name])
    for name, factor in itertools.product(nudged, (1 - _NUDGE, 1 + _NUDGE)):
        changed = {**values, name: values[name] * factor}
        try:
            for step in steps if part.kind == "choice" else ():
                if step.name != name:
                    changed[step.name] = evaluate(step, changed)
            moved = stated(part, evaluate(part, changed))
        except KeyFault:
            continue  # The nudge left a table or the range of a formula.
        if part.kind == "choice":
            if moved != right:
                return f"{part.name} sits on a regime boundary"
        elif abs(moved - right) > max(
            _MOST_GAIN * _NUDGE * abs(right), band(part._tolerance, right)
        ):
            return f"{part.name} is too sensitive to the rounding of {name}"
    return ""


def draw_cases(part: Part, seed: str) -> list[list[Value]]:
    """Return the inputs on which a function part is tried: drawn ones, then the declared ones."""
    assert part._trial is not None
    where = part._trial.where
    rows = (list(drawn.values()) for drawn in combinations(inputs(part), seed))
    allowed = (row for row in rows if where is None or call(where, case_values(part, row)))
    drawn = list(itertools.islice(allowed, _DRAWN_CASES))
    if not drawn:
        raise KeyFault(f"no inputs of {part.name} satisfy its where= condition")
    return drawn + [list(case) for case in part._trial.cases]
