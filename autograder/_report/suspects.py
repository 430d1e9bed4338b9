"""Signs that the fault lies with a part, its key or some of its variants, not with the class."""

import bisect
import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from autograder._keyed import Keyed
from autograder._report.measures import chance_of_so_few
from autograder._report.questions import QuestionStats
from autograder.problems._judging.causes import is_known
from autograder.problems._reading.answers import read
from autograder.problems._solve import stated

FEWEST = 5  # answers, below which nothing can be said
_HARDLY_ANY = 0.15
_MANY = 0.25
_SAME_FACTOR = 1.02
_FALSE_ALARMS = 0.01  # the chance that a sound assignment has some variant named
_CLEARLY_NEGATIVE = -2.33  # standard errors of Fisher's z: 1 %, one-sided
_PASSING = ("right", "follow-through")


@dataclass(frozen=True)
class Suspect:
    """A part, and each reason to look at it."""

    item: QuestionStats
    reasons: tuple[str, ...]


@dataclass(frozen=True)
class _Group:
    """The students who answered a part on certain numbers."""

    numbers: str
    size: int
    right: int


def find_suspects(items: Sequence[QuestionStats], keyed: Keyed | None) -> list[Suspect]:
    """Return the parts that look faulty."""
    groups = [list(_groups(item)) for item in items]
    # Every group is a chance of a false alarm, so the level is shared among them (Bonferroni).
    level = _FALSE_ALARMS / max(1, sum(map(len, groups)))
    suspects = []
    for item, own in zip(items, groups, strict=True):
        reasons = (
            *_hardly_anyone(item),
            *_backwards(item),
            *_shared_mistake(item),
            *(_common_factor(item, keyed) if keyed else ()),
            *_unlucky_numbers(item, own, level),
        )
        if reasons:
            suspects.append(Suspect(item, reasons))
    return suspects


def _hardly_anyone(item: QuestionStats) -> Iterator[str]:
    if item.verdicts:
        tried, who = len(item.answered), "who answered"
        right = sum(part.status in _PASSING for _, part in item.answered)
    else:
        tried, who = len(item.points), "students"
        right = sum(points > 0 for points in item.points.values())
    if tried >= FEWEST and right < _HARDLY_ANY * tried and not item.by_hand:
        yield f"{right or 'None'} of the {tried} {who} got it right. Check it against the question."
    blank, everyone = item.statuses["blank"], len(item.verdicts)
    if everyone >= FEWEST and blank > (1 - _HARDLY_ANY) * everyone:
        yield f"{blank} of {everyone} gave no answer. Does the notebook ask for it by this name?"


def _backwards(item: QuestionStats) -> Iterator[str]:
    r = item.discrimination
    if r is not None and r < math.tanh(_CLEARLY_NEGATIVE / math.sqrt(len(item.points) - 3)):
        yield "Students who did well on the rest did worse on this part."


def _shared_mistake(item: QuestionStats) -> Iterator[str]:
    slips = Counter(part.slip for _, part in item.answered if part.slip)
    for slip, made in slips.most_common(1):
        if made >= FEWEST and made > len(item.answered) / 2:
            yield (
                f"{made} of the {len(item.answered)} who answered made the same slip ({slip}). "
                "Check that the key does not make the opposite one."
            )
    unread = item.statuses["unreadable"]
    if unread >= FEWEST and unread >= _MANY * (unread + len(item.answered)):
        yield f"{unread} answers could not be read. Is it clear what form the answer takes?"


def _common_factor(item: QuestionStats, keyed: Keyed) -> Iterator[str]:
    """A key that is wrong by a constant shows as many students wrong by the same ratio."""
    ratios = []
    for problem, mark in item.answered:
        if mark.status != "wrong" or problem.grade_id not in keyed.problems:
            continue
        variant = keyed.variant_of(problem)
        for part in variant.problem.parts:
            if part.name == mark.name and part.kind == "number" and not is_known(part, mark.slip):
                given = read(part._question, {"kind": "text", "value": mark.answer})
                right = stated(part, variant._values[part.name])
                if given.status == "read" and right and given.value / right > 0:
                    ratios.append(given.value / right)
    ratios.sort()
    runs = (ratios[i : bisect.bisect(ratios, low * _SAME_FACTOR)] for i, low in enumerate(ratios))
    alike = max(runs, key=len, default=[])
    if len(alike) >= FEWEST and len(alike) >= _MANY * len(item.answered):
        yield (
            f"{len(alike)} of the {len(item.answered)} who answered gave about "
            f"{alike[len(alike) // 2]:.3g} times the reference. Either the key is off by that "
            "factor, or this is a slip worth declaring."
        )


def _groups(item: QuestionStats) -> Iterator[_Group]:
    """Split the class by variant, by each given's value, and at each point of a given's range.

    Few students share a whole variant, so a faulty stretch of a range shows only when pooled.
    """
    outcomes: dict[str, dict[str, list[bool]]] = defaultdict(lambda: defaultdict(list))
    for problem, part in item.answered:
        shown = ", ".join(f"{name} = {value}" for name, value, _ in problem.givens)
        outcomes[""][f"variant {problem.variant} ({shown})"].append(part.status in _PASSING)
        for name, value, _ in problem.givens:
            outcomes[name][value].append(part.status in _PASSING)
    for name, by_value in outcomes.items():
        splits = {f"{name} = {value}" if name else value: [value] for value in by_value}
        sizes = {value: _size(value) for value in by_value}
        if name and not any(map(math.isnan, sizes.values())):
            rising = sorted(by_value, key=sizes.__getitem__)
            for cut in range(1, len(rising) - 1):
                splits[f"{name} ≤ {rising[cut]}"] = rising[: cut + 1]
                splits[f"{name} ≥ {rising[cut]}"] = rising[cut:]
        for numbers, values in splits.items():
            size = sum(len(by_value[value]) for value in values)
            if size > 1:
                yield _Group(numbers, size, sum(sum(by_value[value]) for value in values))


def _size(value: str) -> float:
    number = re.match(r"-?\d+(\.\d+)?(e[-+]?\d+)?", value.replace("−", "-"))
    return float(number[0]) if number else math.nan


def _unlucky_numbers(item: QuestionStats, groups: Sequence[_Group], level: float) -> Iterator[str]:
    everyone = len(item.answered)
    right = sum(part.status in _PASSING for _, part in item.answered)
    chances = {
        group: chance_of_so_few(group.right, group.size, right, everyone)
        for group in groups
        # Under half as often right as the others: less would be harder numbers, not a fault.
        if 2 * group.right * (everyone - group.size) < (right - group.right) * group.size
    }
    worst = min(chances, key=chances.__getitem__, default=None)
    if worst and chances[worst] < level:
        yield (
            f"With {worst.numbers}, {worst.right} of {worst.size} got it right, against "
            f"{right - worst.right} of the other {everyone - worst.size}. Check the key there."
        )
