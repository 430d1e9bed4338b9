"""Find answers that nearly equal a classmate's or the model's. docs/review.md has the method.

Answers to one cell are sorted into families of near-equals. What a family shares is evidence only
as far as other families do not have it too. No finding changes a mark.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import combinations, pairwise

from autograder._report import likeness
from autograder._report.answer_cells import AnswerCell
from autograder._report.likeness import Fingerprint, Piece

MODEL = ""  # in place of a student's id
_ALIKE = {True: 0.85, False: 0.5}  # of the smaller answer's pieces, in code and in prose
_OF_THE_LARGER = 0.3
_FEWEST_PIECES = 12
_WORD, _TOUCH = 2.5, 3  # what a run of words, and a name or comment, weigh beside a piece of code
_EVIDENCE, _EVIDENCE_PER_DECADE = 10, 6  # more for each tenfold of pairs that could match
_ONE_WAY = 20  # pieces: what honest answers to any one cell may share, as a formula has one form
_MOST_OF_CLASS, _A_CROWD = 1 / 3, 5


@dataclass(frozen=True)
class Side:
    """One answer, as stretches of text with whether the other side has each too."""

    student_id: str
    stretches: tuple[tuple[str, bool], ...]


@dataclass(frozen=True)
class Match:
    """Those whose answers to one cell are alike, and two of the answers to set side by side."""

    cell: AnswerCell
    students: tuple[str, ...]
    share: float
    sides: tuple[Side, Side]


@dataclass(frozen=True)
class Cluster:
    """Students who are joined by like answers, or who all have the ``model`` solution."""

    students: tuple[str, ...]
    matches: tuple[Match, ...]
    model: bool = False


@dataclass(frozen=True)
class Copying:
    """What was found. ``model`` and ``common`` are shared by too many to name one by one."""

    clusters: tuple[Cluster, ...] = ()
    model: Cluster | None = None
    common: tuple[Match, ...] = ()


@dataclass
class _Family:
    """Answers that are near-equals of the first."""

    cell: AnswerCell
    prints: dict[str, Fingerprint]
    members: list[str]
    rarity: dict[Piece, float] = field(default_factory=dict)
    """For each piece, the share of the other families that lack it."""
    rare_touches: frozenset[Piece] = frozenset()
    weights: dict[tuple[int, int], float] = field(default_factory=dict)

    def evidence(self, one: str, other: str) -> float:
        a, b = self.prints[one], self.prints[other]
        if (key := (id(a), id(b))) not in self.weights:
            pieces = sum(map(self.rarity.__getitem__, a.pieces & b.pieces))
            touches = len(a.touches & b.touches & self.rare_touches)
            weight = pieces * (1 if self.cell.code else _WORD) + touches * _TOUCH - _ONE_WAY
            self.weights[key] = max(weight, 0) if _alike(a, b, self.cell.code) else 0
        return self.weights[key]

    def match(self, students: Sequence[str], pair: tuple[str, str]) -> Match:
        a, b = (self.prints[who] for who in pair)
        shared = a.pieces & b.pieces
        left, right = (self._side(who, shared) for who in pair)
        share = len(shared) / min(len(a.pieces), len(b.pieces))
        return Match(self.cell, tuple(students), share, (left, right))

    def _side(self, who: str, shared: frozenset[Piece]) -> Side:
        text = self.cell.model if who == MODEL else self.cell.answers[who]
        runs: list[list[int]] = []
        for start, end, pieces in self.prints[who].spans:
            if 2 * len(pieces & shared) > len(pieces):
                if runs and start <= runs[-1][1] + (not self.cell.code):
                    runs[-1][1] = end
                else:
                    runs.append([start, end])
        cuts = [0, *(place for run in runs for place in run), len(text)]
        pairs = enumerate(pairwise(cuts))
        return Side(who, tuple((text[a:b], i % 2 == 1) for i, (a, b) in pairs if b > a))


def find_copying(cells: Sequence[AnswerCell]) -> Copying:
    """Compare the class's answers with each other and with the model solution."""
    size = len({student_id for cell in cells for student_id in cell.answers})
    families = [family for cell in cells for family in _families(cell)]
    crowd = max(_A_CROWD, size * _MOST_OF_CLASS)
    of_model = [family for family in families if family.members[0] == MODEL]
    others = [family for family in families if family.members[0] != MODEL]
    common = tuple(
        family.match(family.members, (family.members[0], family.members[1]))
        for family in others
        if len(family.members) > crowd and family.evidence(*family.members[:2]) >= _enough(size)
    )
    clusters = _among_classmates([f for f in others if len(f.members) <= crowd], size)
    model = _with_the_model(of_model, size)
    if model and len(model.students) <= crowd:
        clusters, model = [model, *clusters], None
    return Copying(tuple(clusters), model, common)


def _enough(pairs: int) -> float:
    return _EVIDENCE + _EVIDENCE_PER_DECADE * math.log10(max(pairs, 1))


def _alike(a: Fingerprint, b: Fingerprint, code: bool) -> bool:
    shared, one, other = len(a.pieces & b.pieces), len(a.pieces), len(b.pieces)
    if shared < _ALIKE[code] * (one if one < other else other):
        return False
    return shared >= max(_OF_THE_LARGER * max(one, other), _FEWEST_PIECES)


def _fingerprints(cell: AnswerCell) -> dict[str, Fingerprint]:
    stub = {tokens for _, _, tokens, _ in likeness.statements(cell.given)} if cell.code else set()
    if cell.code:  # its pieces stay, since a student's own statement may have some by chance
        given = Fingerprint(frozenset(), (), likeness.of_code(cell.given).touches)
    else:
        given = likeness.of_prose(cell.given)
    texts = {MODEL: cell.model, **cell.answers}
    made = {
        text: (likeness.of_code(text, stub) if cell.code else likeness.of_prose(text)).without(
            given
        )
        for text in set(texts.values())
    }
    return {who: made[t] for who, t in texts.items() if len(made[t].pieces) >= _FEWEST_PIECES}


def _families(cell: AnswerCell) -> list[_Family]:
    """Return the families of two or more, trying each answer on the few that it could belong to."""
    prints = _fingerprints(cell)
    uses = Counter(piece for each in prints.values() for piece in each.pieces)
    families: list[_Family] = []
    homes: dict[frozenset[Piece], _Family] = {}
    holders: dict[Piece, list[int]] = defaultdict(list)
    for who in sorted(prints, key=lambda who: (who != MODEL, -len(prints[who].pieces), who)):
        own = prints[who]
        if home := homes.get(own.pieces):
            home.members.append(who)
            continue
        # An answer is no larger than the first of its family, which must then have one of these.
        rarest = sorted(own.pieces, key=uses.__getitem__)
        rarest = rarest[: int((1 - _ALIKE[cell.code]) * len(rarest)) + 1]
        near = sorted({0}.union(*(holders.get(piece, ()) for piece in rarest)))  # 0: the model's
        firsts = ((families[i], prints[families[i].members[0]]) for i in near if families)
        if home := next((f for f, first in firsts if _alike(own, first, cell.code)), None):
            home.members.append(who)
        else:
            for piece in own.pieces:
                holders[piece].append(len(families))
            families.append(home := _Family(cell, prints, [who]))
        homes[own.pieces] = home
    touched = Counter(touch for each in prints.values() for touch in each.touches)
    for family in (shared := [family for family in families if len(family.members) > 1]):
        members = [prints[who] for who in family.members]
        pieces = frozenset().union(*(each.pieces for each in members))
        elsewhere = {p: len(holders.get(p, ())) - (p in members[0].pieces) for p in pieces}
        family.rarity = {p: 1 - n / len(families) for p, n in elsewhere.items()}
        own_touches = Counter(touch for each in members for touch in each.touches)
        family.rare_touches = frozenset(t for t, n in own_touches.items() if touched[t] == n)
    return shared


def _with_the_model(families: Sequence[_Family], size: int) -> Cluster | None:
    evidence: dict[str, float] = defaultdict(float)
    for family in families:
        for who in family.members[1:]:
            evidence[who] += family.evidence(MODEL, who)
    if not (students := {who for who, sum_ in evidence.items() if sum_ >= _enough(size)}):
        return None
    matches = [
        family.match(theirs, (MODEL, theirs[0]))
        for family in families
        if (theirs := sorted(students.intersection(family.members)))
    ]
    return Cluster(tuple(sorted(students)), tuple(matches), model=True)


def _among_classmates(families: Sequence[_Family], size: int) -> list[Cluster]:
    evidence: dict[tuple[str, str], float] = defaultdict(float)
    for family in families:
        for pair in combinations(sorted(family.members), 2):
            evidence[pair] += family.evidence(*pair)
    enough = _enough(math.comb(size, 2))
    pairs = {pair for pair, sum_ in evidence.items() if sum_ >= enough}
    group_of = _groups(pairs)
    matches: dict[tuple[str, ...], list[Match]] = defaultdict(list)
    for family in families:
        found = defaultdict(list)
        for pair in combinations(sorted(group_of.keys() & family.members), 2):
            if pair in pairs and family.evidence(*pair):
                found[group_of[pair[0]]].append(pair)
        for group, theirs in found.items():
            closest = max(theirs, key=lambda pair: family.evidence(*pair))
            students = sorted({who for pair in theirs for who in pair})
            matches[group].append(family.match(students, closest))
    clusters = [Cluster(group, tuple(found)) for group, found in matches.items()]
    return sorted(clusters, key=lambda cluster: (-len(cluster.matches), cluster.students))


def _groups(pairs: Iterable[tuple[str, str]]) -> dict[str, tuple[str, ...]]:
    """Return, for each student, everybody to whom a chain of pairs leads."""
    joined: dict[str, set[str]] = {}
    for one, other in pairs:
        group, rest = joined.setdefault(one, {one}), joined.setdefault(other, {other})
        if group is not rest:
            group |= rest
            joined |= dict.fromkeys(rest, group)
    return {who: tuple(sorted(group)) for who, group in joined.items()}
