"""Sort a function's hidden inputs into its branches, and say in words which kind a branch is."""

import itertools
import math
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from .._formulas.dimensions import Quantities
from .._formulas.naming import listed
from .._formulas.tracing import traced
from .._formulas.tree import FAILURES, Formula, names_in, value_of
from .._parts import Part, Value
from .._solve import KeyFault, call, case_values, evaluate, inputs

Cases = tuple[tuple[Value, ...], ...]
_Test = Callable[[Mapping[str, Any]], bool]


class Branch(NamedTuple):
    """The cases, by their places, that one formula serves. ``words`` follow "It fails for"."""

    words: str
    places: tuple[int, ...]


@lru_cache(maxsize=256)
def formulas(part: Part, cases: Cases) -> list[Formula | None]:
    """Return the reference's formula in each case. Cases that one formula serves share it."""
    rows = [case_values(part, case) for case in cases]
    found = [traced(part, row) for row in rows]

    def serves(formula: Formula, row: Mapping[str, Any]) -> bool:
        try:
            return math.isclose(value_of(formula, row), evaluate(part, row), rel_tol=1e-9)
        except FAILURES:
            return False

    # A case on a boundary goes to the branch with the most cases, and founds none of its own.
    served = {f: [serves(f, row) for row in rows] for f in dict.fromkeys(found) if f is not None}
    ranked = sorted(served, key=lambda formula: -sum(served[formula]))
    return [next((f for f in ranked if served[f][i]), None) for i in range(len(rows))]


def _bearing(part: Part, row: Mapping[str, Any]) -> frozenset[str]:
    """Return the inputs that bear on the result: all that tells unseen formulas apart."""

    def bears(name: str) -> bool:
        try:
            return bool(evaluate(part, {**row, name: row[name] * 1.0001}) != evaluate(part, row))
        except KeyFault:
            return True

    return frozenset(
        n for n, value in row.items() if isinstance(value, str) or not value or bears(n)
    )


@lru_cache(maxsize=256)
def branches(part: Part, cases: Cases) -> list[Branch]:
    """Return the branches that the author named, or else those of the reference's arithmetic."""
    rows = [case_values(part, case) for case in cases]
    kinds: list[Hashable]
    if part._branches:
        other = "the remaining cases"
        kinds = [next((w for w, rule in part._branches if call(rule, row)), other) for row in rows]
    else:
        seen = formulas(part, cases)
        kinds = list(seen) if all(seen) else [_bearing(part, row) for row in rows]
        if len(set(kinds)) == 1:
            kinds = _with_limits(part, cases, kinds)
    found = []
    for kind in dict.fromkeys(kinds):
        places = tuple(i for i, each in enumerate(kinds) if each == kind)
        used = names_in(kind) if isinstance(kind, Formula) else kind
        words = kind if isinstance(kind, str) else described(part, cases, places, used)
        found.append(Branch(words, places))
    return found


def _with_limits(part: Part, cases: Cases, kinds: Sequence[Hashable]) -> list[Hashable]:
    """Make one more kind of the declared cases that lie outside the range of some input."""

    def outside(case: Sequence[Any]) -> bool:
        ranges: Any = (given.values for given in inputs(part))
        return any(
            values and not isinstance(value, str) and not min(values) <= value <= max(values)
            for values, value in zip(ranges, case, strict=True)
        )

    declared = part._trial.cases if part._trial else ()
    places = [i for i, case in enumerate(cases) if case in declared and outside(case)]
    if not places:
        return list(kinds)
    words = described(part, cases, places) or "the limiting cases"
    return [words if i in places else "the ordinary cases" for i in range(len(cases))]


def described(part: Part, cases: Cases, places: Sequence[int], used: Any = None) -> str:
    """Return words for some of the cases, with none of their numbers; ``""`` if there are none.

    ``used`` are the inputs that the result depends on in those cases.
    """
    rows, q = [case_values(part, case) for case in cases], Quantities(inputs(part))
    wanted = set(places)
    tests = [
        (words, {i for i, row in enumerate(rows) if test(row)}) for words, test in _tests(rows, q)
    ]
    tests = [(words, passing) for words, passing in tests if passing >= wanted]
    for count in (1, 2):
        for chosen in itertools.combinations(tests, count):
            if set.intersection(*(passing for _, passing in chosen)) == wanted:
                return f"the cases where {listed(words for words, _ in chosen)}"
    if used is None:
        return ""
    if unused := [q.words[name] for name in rows[0] if name not in used]:
        return f"the cases whose result does not depend on {listed(unused, 'or')}"
    return "the cases whose result depends on every input"


def _tests(rows: Sequence[Mapping[str, Any]], q: Quantities) -> Iterator[tuple[str, _Test]]:
    """Yield simple things that can be said of a case, the simplest first."""

    def test(words: str, holds: Callable[..., bool], *names: str) -> tuple[str, _Test]:
        text = words.format(*(q.words[name] for name in names))
        return text, lambda row: holds(*(row[name] for name in names))

    for name in rows[0]:
        if name not in q.items:
            for word in dict.fromkeys(row[name] for row in rows):
                yield f'{q.words[name]} is "{word}"', _equals(name, word)
    for name in q.items:
        yield test("{} is zero", lambda x: x == 0, name)
        yield test("{} is negative", lambda x: x < 0, name)
        yield test("{} is positive", lambda x: x > 0, name)
    for pair in itertools.combinations(q.items, 2):
        if q.alike(*pair):
            yield test("{} and {} differ in sign", lambda x, y: x * y < 0, *pair)
            yield test("{} and {} add up to less than zero", lambda x, y: x + y < 0, *pair)
            yield test("{} and {} add up to more than zero", lambda x, y: x + y > 0, *pair)
            yield test("{} and {} add up to zero or less", lambda x, y: x + y <= 0, *pair)
            yield test("{} and {} add up to zero or more", lambda x, y: x + y >= 0, *pair)
            yield test("{} is greater than {}", lambda x, y: x > y, *pair)
            yield test("{} is less than {}", lambda x, y: x < y, *pair)
    if len(q.items) == 1:
        for name, limit in itertools.product(q.items, rows):
            yield test("{} is small", float(limit[name]).__ge__, name)
            yield test("{} is large", float(limit[name]).__le__, name)


def _equals(name: str, word: str) -> _Test:
    return lambda row: bool(row[name] == word)
