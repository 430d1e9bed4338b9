"""Find the one mistake that best explains a wrong number, and with it the student's other answers.

Each candidate gets odds against a mistake unknown: how common it is, times how much likelier it
makes the answers. Hundreds of changes share what one declared slip has alone, so a chance
agreement with one of them counts for little.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from .. import _units
from .._formulas.tree import pieces
from .._parts import Given, Part
from .._solve import matches, stated
from .._tolerance import figures_in
from .causes import SCALINGS, Candidate, Cause, choose, general_slips, merged, multiple, speaks_of
from .chain_edits import UNKNOWN, Change
from .follow_through import Routes, fitting
from .replay import Replay, Working, closeness, rounding

_DECLARED, _GENERAL, _ALL_CHANGES = 0.6, 0.3, 1.2
_UNKNOWN_VALUE = {"wrong-value": 0.03, "misread": 0.005}
"""The odds of each kind of cause, before any answer is seen."""
_FEWEST_CHANGES = 200
"""The weight of a typical step's changes. A short formula's are no likelier for being few."""
_BY_WAY_OF = 0.02
"""The chance that a known slip came about through a given change, which then spoils other parts."""
_COMMON = 5
_MOST_REPLAYS = 40
_MOST_UNEXPLAINED = 3
"""After so many answers that fit nothing, no change could reach odds worth naming."""
_FARTHEST = math.log(100)


def diagnose(working: Working, routes: Routes, part: Part) -> Cause:
    """Return the cause of an answer that neither is right nor follows from earlier ones."""
    reading = working.readings[part.name]
    known = list(_declared(working, routes, part)) or list(_general(working, routes, part))
    expected, in_steps = working.result(part, working.plain.values), working.comes_in_steps(part)
    lost = sum(
        not explained for name, (_, explained) in routes.judged.items() if name in working.wrong
    )
    if not (reading.value and expected) or (in_steps and known) or lost >= _MOST_UNEXPLAINED:
        return choose(part, known)
    ratio, slack = working.own[part.name] / expected, rounding(reading) + 0.001
    times = None if in_steps else multiple(abs(ratio) if part._magnitude else ratio, slack)
    if known and _needs_no_search(working, part, known, abs(ratio)):
        return choose(part, known, times)
    changes = list(_changed(working, part))
    found = [*(changes if times else merged(changes)), *_unknown_values(working, part)]
    return choose(part, known + [_as_known(working, part, c, known, times) for c in found], times)


def _needs_no_search(
    working: Working, part: Part, known: Sequence[Candidate], ratio: float
) -> bool:
    """Return whether a known slip fits exactly, explains every answer and is no factor of 2."""
    best = max(known, key=lambda candidate: candidate.odds)
    slack = min(rounding(working.readings[part.name]), 5e-4) * abs(best.value)
    exact = abs(abs(working.own[part.name]) - abs(best.value)) <= slack
    two = any(abs(ratio / 2 ** (1 / root) - 1) < 0.007 for root in (1, 2, 3, 4, -1, -2, -3, -4))
    return exact and not two and best.spoils | {part.name} >= set(working.wrong)


def _weighed(working: Working, part: Part, replay: Replay, candidate: Candidate) -> Candidate:
    """Turn a candidate's odds on one answer into its odds on them all."""
    evidence = working.evidence(replay, part.name)
    return replace(
        candidate,
        odds=candidate.odds * evidence / working.chance(part),
        evidence=evidence,
        spoils=replay.predicts.intersection(working.wrong) - {part.name},
    )


def _declared(working: Working, routes: Routes, part: Part) -> Iterator[Candidate]:
    reading = working.readings[part.name]
    for slip in part._slips:
        values = [r.value for r in routes.follow(part, slip.rule) if fitting(part, reading, [r])]
        if values:
            fit, value = max(
                (closeness(part, reading, stated(part, v), working.figures), v) for v in values
            )
            candidate = Candidate(_DECLARED * fit, slip, value=value)
            candidate = _weighed(working, part, working.replay(slip=slip.name), candidate)
            # Its credit is not lost for a loose fit, only to a better cause.
            yield replace(candidate, odds=max(candidate.odds, 1)) if slip.credit else candidate


def _general(working: Working, routes: Routes, part: Part) -> Iterator[Candidate]:
    reading, unit = working.readings[part.name], _units.declared(part.unit)
    rights = (stated(part, route.value) for route in routes.expected(part))
    for right in filter(None, rights if reading.value else ()):
        for factor, slip in general_slips(part, reading.value, right):
            if matches(part, undone := reading.value / factor, right):
                fit = closeness(part, replace(reading, value=undone), right, working.figures)
                odds = max(_GENERAL * fit / working.chance(part), 1)
                yield Candidate(odds, slip, value=unit.to_si(right * factor))
                return


def _as_known(
    working: Working,
    part: Part,
    candidate: Candidate,
    known: Sequence[Candidate],
    times: float | None,
) -> Candidate:
    """Give a change the name and the odds of a known slip, if the two are one mistake.

    Two mistakes that merely scale something often agree, so then the slip's words must too.
    """
    fitted = candidate.kind == "wrong-value"
    slack = 0.001 + (2 * rounding(working.readings[part.name]) if fitted else 0)
    coincide = times in (2, 1 / 2, 4, 1 / 4) or candidate.kind in SCALINGS
    for other in known:
        slip = other.slip
        same = math.isclose(abs(candidate.value), abs(other.value), rel_tol=slack)
        if not (slip and same):
            continue
        if not coincide or speaks_of(slip, candidate.kind) or slip not in part._slips:
            share = _BY_WAY_OF * candidate.weight / 8
            evidence = (
                candidate.evidence if candidate.spoils else min(candidate.evidence, other.evidence)
            )
            odds = max(candidate.odds, share * other.odds / other.evidence * evidence)
            text = candidate.text if _takes_a_limit(working, part) and not fitted else ""
            return replace(candidate, slip=slip, text=text, odds=odds)
    return candidate


def _takes_a_limit(working: Working, part: Part) -> bool:
    """Return whether a part takes the larger or smaller of two values, where mistakes may meet."""
    inside = pieces(working.chain.formulas[working.steps.index(part)])
    return any(piece.op == "call" and piece.tag[0] in ("max", "min") for piece in inside)


def _inferred(working: Working, part: Part, replay: Replay, candidate: Candidate) -> Candidate:
    # Answers that mostly fit nothing are guesses, or come from other numbers.
    left = [n for n in working.wrong if n not in replay.predicts and n != part.name]
    odds = candidate.odds * 0.1 ** min(len(left), _MOST_UNEXPLAINED)
    candidate = _weighed(working, part, replay, replace(candidate, odds=odds))
    # Beside such an answer, only a common mistake is believed enough to earn marks.
    common = candidate.kind not in _UNKNOWN_VALUE and candidate.weight >= _COMMON
    if len(set(left).intersection(working.unexplained)) > common:
        return replace(
            candidate, odds=candidate.odds / max(candidate.evidence, 1), spoils=frozenset()
        )
    return candidate


def _changed(working: Working, part: Part) -> Iterator[Candidate]:
    """Yield each single change that gives the answer."""
    chain, values, size = working.chain, working.plain.values, abs(working.own[part.name])
    places = chain.upstream(working.steps.index(part), working.own)
    changes, fits = chain.changes(places), []
    for change in changes:
        value = chain.result(change, places, values)
        if value and abs(abs(value) - size) <= 0.15 * size and (fit := working.fit(part, value)):
            fits.append((change.first.weight * fit, change, value))
    share = _ALL_CHANGES / max(sum(change.first.weight for change in changes) / 2, _FEWEST_CHANGES)
    fits.sort(key=lambda each: each[0], reverse=True)
    for weight, change, value in fits[:_MOST_REPLAYS]:
        candidate = replace(Candidate.of(change, places, share * weight), value=value)
        yield _inferred(working, part, working.replay(change), candidate)


def _unknown_values(working: Working, part: Part) -> Iterator[Candidate]:
    """Yield each value, not asked for, that gives this answer and thereby predicts another.

    Any value can be fitted to one answer, so that answer is no evidence for it.
    """
    chain, place = working.chain, working.steps.index(part)
    later = (step for step in working.steps[place + 1 :] if step.kind == "number")
    numbers = {step.name for step in later if step.name in working.wrong}
    if not numbers or working.comes_in_steps(part):
        return
    places = chain.upstream(place, working.own)
    for change in chain.unknowns:
        if change.edits.keys().isdisjoint(places):
            continue
        factor = _fitted(working, part, change, places)
        if factor and change.first.kind == "misread":
            given = working.problem._givens[str(change.first.habits[0])]
            factor = _misreading(given, working.truth[given.name], factor)
        if factor:
            replay = working.replay(change, factor)
            if part.name in replay.predicts and replay.predicts & numbers:
                odds = _UNKNOWN_VALUE[change.first.kind] * working.chance(part)
                candidate = replace(
                    Candidate.of(change, places, odds), value=working.own[part.name]
                )
                yield _inferred(working, part, replay, candidate)


def _fitted(working: Working, part: Part, change: Change, places: Sequence[int]) -> float | None:
    """Return the unknown factor that gives the answer, by the secant method on its logarithm."""
    own = working.own[part.name]

    def miss(exponent: float) -> float:
        values = working.plain.values | {UNKNOWN: math.exp(exponent)}
        value = working.chain.result(change, places, values)
        if not value:
            raise ValueError
        return math.asinh(2 * value / own) - math.asinh(2)  # a logarithm that takes either sign

    try:
        before, now = 0.0, 0.05
        missed = miss(before)
        for _ in range(20):
            if abs(missing := miss(now)) < 1e-10:
                return math.exp(now) if abs(now) <= _FARTHEST else None
            step = missing * (now - before) / (missing - missed)
            before, missed, now = now, missing, now - max(min(step, 1), -1)
    except (ArithmeticError, ValueError):
        pass
    return None


def _misreading(given: Given, right: float, factor: float) -> float | None:
    """Return the factor of a misread given near this one: a wrong digit, or two changed round."""
    unit = _units.declared(given.unit)
    shown, seen = unit.from_si(right), unit.from_si(right * factor)
    if not shown or unit.offset:
        return None
    digits = f"{abs(shown):.{max(figures_in(shown), 2) - 1}e}".partition("e")[0].replace(".", "")
    whole = len(str(int(abs(shown) + 1e-9)))
    digits = digits.ljust(whole, "0")
    options = [
        digits[:i] + digits[i + 1] + digits[i] + digits[i + 2 :] for i in range(len(digits) - 1)
    ]
    options += [
        digits[:i] + new + digits[i + 1 :] for i in range(len(digits)) for new in "0123456789"
    ]
    nearest = min(
        (int(option) / int(digits) for option in options), key=lambda x: abs(x - seen / shown)
    )
    return nearest if nearest != 1 and abs(nearest / factor - 1) < 0.005 else None
