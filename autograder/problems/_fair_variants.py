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
    solve,
    solve_if_allowed,
    stated,
    with_derived,
)
from ._tolerance import band
from ._wrong_methods import Method, passes, standard_methods

_NUDGE, _HAND_ROUNDING = 0.01, 0.005
_MOST_GAIN = 25
_MOST_TRIES = 50_000
_DRAWN_CASES = 8
_SAMPLE, _RARE = 32, 0.3
"""A wrong method is set aside if it passes on no more than this share of so many variants."""
ENOUGH_VARIANTS = 200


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
    inseparable: dict[str, float] = field(default_factory=dict)
    """Each standard wrong method that passes too often to be set aside, and on what share."""


def draw_pool(problem: Problem, seed: str, size: int, methods: Sequence[Method] = ()) -> Pool:
    """Draw up to ``size`` fair variants. Raise :class:`KeyFault` if the key fails on one."""
    pool, set_aside = Pool(), 0
    for drawn in combinations([g for g in problem._givens.values() if g.rule is None], seed):
        values = solve_if_allowed(problem, drawn)
        if values is None:
            continue
        shown = with_derived(problem, drawn)
        if reason := unfairness(problem, values, methods):
            pool.unfair.setdefault(reason, []).append(shown)
            set_aside += 1
        else:
            pool.variants.append(shown)
        if len(pool.variants) == size or set_aside > 200 + 10 * len(pool.variants):
            break
    return pool


def draw_for_release(problem: Problem, seed: str, size: int) -> Pool:
    """Draw a pool on which no standard wrong method passes, as far as enough variants remain."""
    sample = [solve(problem, shown) for shown in draw_pool(problem, seed, _SAMPLE).variants]
    shares = _near_misses(problem, sample)
    rare = [method for method, share in shares.items() if share <= _RARE]
    pool = draw_pool(problem, seed, size, rare)
    if rare and len(pool.variants) < size:
        whole = draw_pool(problem, seed, size)
        if len(whole.variants) > len(pool.variants) < ENOUGH_VARIANTS:
            pool, rare = whole, []
    pool.inseparable = {m.words: share for m, share in shares.items() if share and m not in rare}
    return pool


def passing_methods(problem: Problem, variants: Sequence[Mapping[str, Any]]) -> dict[str, float]:
    """Return each standard wrong method that passes on some solved variants, and on what share."""
    return {m.words: share for m, share in _near_misses(problem, variants).items() if share}


def _near_misses(problem: Problem, sample: Sequence[Mapping[str, Any]]) -> dict[Method, float]:
    """Return the standard wrong methods that come near to passing, and on what share they do."""
    return {
        method: sum(passes(problem, method, values) for values in sample) / len(sample)
        for method in standard_methods(problem)
        if any(passes(problem, method, values, within=3) for values in sample[:_SAMPLE])
    }


def unfairness(problem: Problem, values: Mapping[str, Any], methods: Sequence[Method] = ()) -> str:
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
    passing = (method.words for method in methods if passes(problem, method, values))
    return next((f"{words} would earn full marks" for words in passing), "")


def _confusable(part: Part, slipped: Any, right: Any) -> bool:
    """Return whether a slipped answer, give or take hand rounding, would pass."""
    if part.kind == "choice":
        return bool(slipped == right)
    slack = min(_HAND_ROUNDING, 0.75 * part._tolerance.relative or _HAND_ROUNDING)
    return any(matches(part, slipped * factor, right) for factor in (1 - slack, 1, 1 + slack))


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
    cases = drawn + [list(case) for case in part._trial.cases]
    for (_, condition), case in itertools.product(part._branches, cases):
        call(condition, case_values(part, case))  # One that fails must do so before a release.
    return cases
