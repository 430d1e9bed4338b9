"""Choose among the causes that fit a wrong answer, and say no more than the evidence bears."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from .. import _units
from .._parts import Part, Slip
from .._text import unit_in_prose
from .chain_edits import Change

SEARCH_FAILED = "The search for a cause failed, so a mistake that spoils two parts may cost both."
"""Ends the feedback on an answer that was marked without that search. The grader flags it."""
_SURE = 0.85
"""The share of the odds that a claim needs."""
_COVERED = 0.8
"""The share of the odds that the causes named must hold, once some candidate is sure."""
_VAGUE = "constant"
SCALINGS = (
    "constant",
    "doubled",
    "halved",
    "radius-diameter",
    "section-constant",
    "weight",
    "units",
)
"""The kinds of mistake that only scale something, and so often give the same answer."""
_MOST_NAMED = 3
_MOST_POWERS = 12
_COMMON = 8

_KINDS = {
    "radius-diameter": "a radius and a diameter mixed up",
    "section-constant": "a wrong constant in the section's formula",
    "units": "a unit that is not converted, or is converted wrongly",
    "sign": "a wrong sign in the working",
    "left-out": "a term or a factor left out",
    "power": "a wrong power or root",
    "wrong-value": "one wrong value in your working, which is used more than once",
    "constant": "a wrong constant in the working",
    "doubled": "a value taken twice too large",
    "halved": "a value halved",
    "weight": "a wrong weight on a term under the root",
    "inverted": "a ratio upside down",
    "extra-factor": "a correction or safety factor applied in the wrong place",
}
"""What the causes of a kind share, for when the answers cannot tell which it was."""
_SAME_IDEA = {
    "radius-diameter": r"radius|diameter|half of d",
    "section-constant": r"\b(I|J|16|32|64|6|12)\b|distance c|h/2",
    "left-out": r"left out|missing|alone",
    "not-halved": r"half|range",
    "weight": r"¾|3/4|0\.75|[34]τ|√3",
    "units": r"unit|feet|inches|metres|degrees|radians|rpm|lbf|per second",
}
"""Words by which a declared slip shows that it speaks of a kind of cause."""
_MULTIPLES = {
    2: "twice",
    1 / 2: "half of",
    3: "three times",
    1 / 3: "a third of",
    4: "four times",
    1 / 4: "a quarter of",
    8: "8 times",
    1 / 8: "an eighth of",
    16: "16 times",
    1 / 16: "a sixteenth of",
}


@dataclass(frozen=True)
class Candidate:
    """A cause that fits an answer: a known ``slip``, or else a ``kind`` of mistake with its text.

    ``odds`` are against a mistake that no candidate describes, and ``spoils`` names the other
    wrong answers that this cause predicts.
    """

    odds: float
    slip: Slip | None = None
    kind: str = ""
    text: str = ""
    topic: str = ""
    """Candidates of one kind and topic are one mistake, differently worded."""
    weight: float = 0
    value: float = 1
    """What it gives for the answer."""
    evidence: float = 1
    """How well it explains the student's other answers."""
    spoils: frozenset[str] = frozenset()

    @classmethod
    def of(cls, change: Change, places: Iterable[int], odds: float) -> "Candidate":
        """Return the candidate for a change, as it shows in some of the formulas."""
        places = list(places)
        edit = next((change.edits[p][0] for p in places if p in change.edits), change.first)
        topic = edit.subject.removeprefix("the term with ")
        if edit.kind not in ("left-out", "units", "inverted", "sign", "extra-factor"):
            topic = edit.text + topic
        return cls(odds, None, edit.kind, change.text(places), topic, edit.weight)


@dataclass(frozen=True)
class Cause:
    """What a student is told, and the other wrong answers that the mistake accounts for."""

    name: str = ""
    message: str = ""
    section: str = ""
    credit: float = 0.0
    spoils: frozenset[str] = frozenset()


def unsearched(part: Part, slips: Sequence[Slip]) -> Cause:
    """Return what can be said of a wrong answer, from the slips that fit, if the search fails."""
    cause = choose(part, [Candidate(1, slip) for slip in slips[:1]])
    return replace(cause, message=f"{cause.message or 'This is not right.'} {SEARCH_FAILED}")


def general_slips(part: Part, answer: float, right: float) -> Iterator[tuple[float, Slip]]:
    """Yield the slips that any number can suffer, each with the factor that it brings."""

    def slip(name: str, message: str) -> Slip:
        return Slip(name, message, part.section, 0.0, part._rule)

    yield -1, slip("sign", "The size is right but the sign is not. Check the sign convention.")
    if _units.declared(part.unit).angular:
        message = "This is off by the factor 180/π: degrees and radians are probably mixed up."
        yield math.pi / 180, slip("degrees-radians", message)
        yield 180 / math.pi, slip("degrees-radians", message)
    power = round(math.log10(abs(answer)) - math.log10(abs(right)))
    if 0 < abs(power) <= _MOST_POWERS:
        asked = f"is asked in {unit_in_prose(part.unit)}" if part.unit else "is a pure number"
        message = (
            "The digits are right but the power of ten is not. "
            f"Check the units and their prefixes: the result {asked}."
        )
        yield 10.0**power, slip("power-of-ten", message)


def is_known(part: Part, name: str) -> bool:
    """Return whether a verdict's slip is a declared or a general one, and not merely inferred."""
    return name in ("sign", "degrees-radians", "power-of-ten", *(s.name for s in part._slips))


def multiple(ratio: float, slack: float) -> float | None:
    """Return the plain multiple, such as 2 or ¼, that a ratio is, if it is one."""
    return next((each for each in _MULTIPLES if abs(ratio / each - 1) <= slack), None)


def speaks_of(slip: Slip, kind: str) -> bool:
    """Return whether a slip's message describes a kind of cause."""
    return kind in _SAME_IDEA and bool(re.search(_SAME_IDEA[kind], slip.message))


def merged(candidates: Iterable[Candidate]) -> list[Candidate]:
    """Give to a common mistake the odds of rare ones that are the same arithmetic in disguise."""
    kept: list[Candidate] = []
    for candidate in sorted(candidates, key=lambda each: -each.weight):
        for place, common in enumerate(kept):
            if (
                common.kind not in SCALINGS
                and common.weight >= 2.5 * candidate.weight
                and common.spoils == candidate.spoils
                and common.evidence >= candidate.evidence / 2
                and math.isclose(abs(common.value), abs(candidate.value), rel_tol=1e-4)
            ):
                kept[place] = replace(common, odds=common.odds + candidate.odds)
                break
        else:
            kept.append(candidate)
    return kept


def choose(part: Part, candidates: Sequence[Candidate], times: float | None = None) -> Cause:
    """Return the cause to give. ``times`` is the answer's plain multiple of the right value."""
    whole = 1 + sum(candidate.odds for candidate in candidates)
    groups: dict[Slip | str, list[Candidate]] = defaultdict(list)
    votes: dict[str, float] = defaultdict(float)
    for candidate in candidates:
        groups[candidate.slip or candidate.kind].append(candidate)
        for name in candidate.spoils:
            votes[name] += candidate.odds / whole
    spoils = frozenset(name for name, share in votes.items() if share >= _SURE)
    ranked = sorted(groups.values(), key=_odds, reverse=True)
    lead = f"This is exactly {_MULTIPLES[times]} what it should be. " if times else ""
    if ranked and (slip := ranked[0][0].slip) and _odds(ranked[0]) >= 0.3 * whole:
        message = _known(slip, ranked, lead) if slip in part._slips else slip.message
        return Cause(slip.name, message, slip.section, slip.credit, spoils)
    named = _likely(ranked, whole, bare=times is not None)
    if times and (not named or (times in (2, 1 / 2) and not spoils)):
        texts = [text for group in named if not group[0].slip for text in _texts(group)]
        advice = "Check each constant in the formulas."
        if texts:
            advice = f"Several slips do that, such as {'; or '.join(texts)}. Check each 2 and ½."
        name = f"factor-of-{max(times, 1 / times):.0f}"
        return Cause(name, lead + advice, part.section, 0.0, spoils)
    if named:
        name = "-or-".join(sorted(g[0].slip.name if g[0].slip else g[0].kind for g in named))
        texts = [text for group in named if not group[0].slip for text in _texts(group)]
        if sum(map(_odds, named)) < 0.45 * whole:
            texts.append("another wrong constant")
        slips = [group[0].slip.message for group in named if group[0].slip]
        message = _causes(slips, texts)
        return Cause(name, lead + message, part.section, 0.0, spoils)
    if spoils:
        message = "One mistake in the working seems to spoil both this answer and a later one."
        return Cause("wrong-value", message, part.section, 0.0, spoils)
    return Cause()


def _odds(group: Sequence[Candidate]) -> float:
    return sum(candidate.odds for candidate in group)


def _likely(
    ranked: Sequence[Sequence[Candidate]], whole: float, *, bare: bool
) -> Sequence[Sequence[Candidate]]:
    """Return the few groups of causes that hold nearly all the odds, or none.

    A wrong constant can mimic most mistakes, so it is named only where nothing else fits. Beside a
    ``bare`` multiple or a common mistake, so can any value doubled or halved.
    """
    common = any(c.weight >= _COMMON and c.odds > whole / 10 for group in ranked for c in group)
    vague = {_VAGUE, "doubled", "halved"} if bare or common else {_VAGUE}
    specific = [group for group in ranked if group[0].slip or group[0].kind not in vague]
    if 1 - 1 / whole < _SURE:
        return []
    if (mass := sum(map(_odds, specific))) < 0.25 * whole:
        return [] if bare or _odds(ranked[0]) < _SURE * whole else ranked[:1]
    for count in range(1, _MOST_NAMED + 1):
        if sum(map(_odds, named := specific[:count])) >= _COVERED * mass:
            count = sum(1 if group[0].slip else len(_texts(group)) for group in named)
            return named if count <= _MOST_NAMED else []
    return []


def _texts(group: Sequence[Candidate]) -> list[str]:
    """Return the one or two causes of a kind that are likely, or else what its causes share."""
    topics = defaultdict(list)
    for candidate in sorted(group, key=lambda candidate: -candidate.odds):
        topics[candidate.topic].append(candidate)
    ranked = sorted(topics.values(), key=_odds, reverse=True)
    texts = list(dict.fromkeys(topic[0].text for topic in ranked))
    for count in (1,) if group[0].kind == "units" else (1, 2):
        if sum(map(_odds, ranked[:count])) >= _COVERED * _odds(group):
            return texts[:count]
    return [_KINDS[group[0].kind]] if group[0].kind in _KINDS else texts[:_MOST_NAMED]


def _known(slip: Slip, ranked: Sequence[Sequence[Candidate]], lead: str) -> str:
    """Word a declared slip, beside any common mistake that explains all the answers as well."""
    alone, *changes = ranked[0]
    wider = [each for each in changes if each.spoils - alone.spoils and each.text]
    if _odds(wider) > alone.odds:
        best = max(wider, key=lambda candidate: candidate.odds)
        return (
            f"Likely cause: {_texts([c for c in wider if c.kind == best.kind])[0]}. {slip.message}"
        )
    evidence = max(candidate.evidence for candidate in ranked[0])
    slips, texts = [slip.message], []
    for group in ranked[1:]:
        odds, other = _odds(group) / _odds(ranked[0]), group[0].slip
        common = [c for c in group if c.weight >= _COMMON and c.evidence >= evidence / 4]
        if other:
            slips += [other.message] if odds >= 1 / 5 and other.message not in slips else []
        elif group[0].kind != _VAGUE and odds >= 1 / 5:
            texts += _texts(group)
        elif _odds(common) >= alone.odds / 300 and not speaks_of(slip, group[0].kind):
            texts += _texts(common)
    lead = lead if (slips[1:] or texts) and "twice" not in slip.message else ""
    return lead + _causes(slips[:_MOST_NAMED], texts[: max(_MOST_NAMED - len(slips), 0)])


def _causes(slips: Sequence[str], texts: Sequence[str]) -> str:
    """Word some causes. A declared slip has whole sentences, and any other cause a phrase."""
    phrases = "; or ".join(texts)
    if not slips:
        return f"Likely cause: {phrases}."
    known = " It also matches another. ".join(slips)
    return f"Your answer matches a known slip. {known}" + (
        f" Another possible cause: {phrases}." if texts else ""
    )
