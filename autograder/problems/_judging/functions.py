"""Judge a student's function: by branch for credit, and by its likely cause for feedback."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from .._formulas import tree as f
from .._formulas.naming import listed
from .._formulas.tracing import closed
from .._parts import Part
from .._reading.answers import Reading, read
from .._solve import case_values, inputs, matches, results, stated
from .._tolerance import band
from .branches import Branch, Cases, branches, described, formulas
from .causes import Candidate, Cause, choose, general_slips, merged, multiple, unsearched
from .chain_edits import chain_of

_results = lru_cache(maxsize=256)(results)  # a whole class is tried on the same cases
_ODDS = 100.0
"""Of a cause that gives the function's result in every case, for each unit of its weight."""
_EITHER_FORMULA = 0.5
"""The share for right formulas that are chosen by a wrong test."""


def outputs(part: Part, answer: Any, reading: Reading, count: int) -> list[float | None] | None:
    """Return a function's result in each case, with None where it gave no number."""
    if reading.status == "read":
        return list(reading.value) if len(reading.value) == count else None
    each = answer.get("results") if isinstance(answer, dict) else None
    if not isinstance(each, list) or len(each) != count:
        return None
    readings = [read(part._question, {"kind": "calls", "results": [one]}) for one in each]
    return [one.value[0] if one.status == "read" else None for one in readings]


def passing(part: Part, given: Sequence[float | None], expected: Sequence[float]) -> list[bool]:
    """Return whether each result passes for the one expected."""
    return [a is not None and matches(part, a, e) for a, e in zip(given, expected, strict=True)]


def is_right(part: Part, cases: Cases, given: Sequence[float | None]) -> bool:
    return all(passing(part, given, _results(part, cases)))


def shortfall(part: Part, cases: Cases, given: Sequence[float | None]) -> Cause:
    """Return the credit and the feedback for a function that is not right in every case."""
    right = _results(part, cases)
    passed = passing(part, given, right)
    try:
        cause = _cause(part, cases, given) if None not in given else Cause()
    except Exception:  # The credit for its branches does not depend on the search.
        cause = unsearched(part, [])
    share, where = _by_branch(part, cases, given, passed)
    if not (where or cause.name or None in given):
        where = _unexplained(part, cases, given, passed)
    message = " ".join(filter(None, (where, cause.message)))
    return replace(cause, message=message, credit=max(share, cause.credit))


def _varies(part: Part, values: Sequence[float]) -> bool:
    """Return whether no one constant could pass for all of these values."""
    return bool(values) and not all(
        matches(part, (min(values) + max(values)) / 2, v) for v in values
    )


def _by_branch(
    part: Part, cases: Cases, given: Sequence[float | None], passed: Sequence[bool]
) -> tuple[float, str]:
    """Return the share of the branches that are right, and words for those that are not."""
    right, every = _results(part, cases), branches(part, cases)
    good = [branch for branch in every if all(passed[i] for i in branch.places)]
    bad = [branch for branch in every if branch not in good]
    earned = any(_varies(part, [right[i] for i in branch.places]) for branch in good)
    share = len(good) / len(every) if earned else 0.0
    if len(bad) > 1 and _switches_wrongly(part, cases, given, passed, every):
        message = "Each formula is right, but the test that chooses between them is not."
        return max(share, _EITHER_FORMULA), message
    if not earned:
        return 0.0, ""
    failing = [i for branch in bad for i in branch.places]
    words = "" if part._branches else described(part, cases, failing)
    words = words or listed((branch.words for branch in bad), "and for")
    return share, f"It fails for {words}, and is right in the other cases."


def _switches_wrongly(
    part: Part,
    cases: Cases,
    given: Sequence[float | None],
    passed: Sequence[bool],
    every: Sequence[Branch],
) -> bool:
    """Return whether every branch's formula is there, and each failure is another branch's."""
    right, known = _results(part, cases), dict.fromkeys(formulas(part, cases))
    shown = ([right[i] for i in branch.places if passed[i]] for branch in every)
    return all(_varies(part, values) for values in shown) and all(
        ok or any(_gives(part, formula, case, answer) for formula in known if formula)
        for ok, case, answer in zip(passed, cases, given, strict=True)
    )


def _gives(part: Part, formula: f.Formula, case: Sequence[Any], answer: float | None) -> bool:
    try:
        value = stated(part, f.value_of(formula, case_values(part, case)))
    except f.FAILURES:
        return False
    return answer is not None and not isinstance(value, str) and matches(part, answer, value)


def _cause(part: Part, cases: Cases, given: Sequence[Any]) -> Cause:
    right = _results(part, cases)
    for slip in part._slips:
        if all(passing(part, given, _results(part, cases, slip.rule))):
            return choose(part, [Candidate(_ODDS, slip)])
    failing = [i for i, ok in enumerate(passing(part, given, right)) if not ok]
    for slip in part._slips if _varies(part, given) else ():  # It may be made in one branch only.
        slipped = passing(part, given, _results(part, cases, slip.rule))
        if all(slipped[i] for i in failing):
            return replace(choose(part, [Candidate(_ODDS, slip)]), credit=0.0)
    answer, value = next((pair for pair in zip(given, right, strict=True) if all(pair)), (0, 0))
    for factor, slip in general_slips(part, answer, value) if answer else ():
        if all(passing(part, [each / factor for each in given], right)):
            return choose(part, [Candidate(_ODDS, slip)])
    if not _varies(part, given):
        return Cause()
    times = multiple(answer / value, 0.002) if answer else None
    if times and not all(passing(part, [each / times for each in given], right)):
        times = None
    found = list(_changed(part, cases, given))
    return choose(part, found if times else merged(found), times)


def _changed(part: Part, cases: Cases, given: Sequence[float]) -> Iterator[Candidate]:
    """Yield each single change to the reference that gives the function's result in every case."""
    passed = passing(part, given, _results(part, cases))
    order = sorted(range(len(cases)), key=passed.__getitem__)
    whole = (closed(part),) * len(cases)  # A changed input may move a case to another branch.
    by_branch = tuple(formula or closed(part) for formula in formulas(part, cases))
    for used in dict.fromkeys((by_branch, whole)):
        chain = chain_of(inputs(part), tuple((part, formula) for formula in dict.fromkeys(used)))
        places = [chain.formulas.index(formula) for formula in used]
        wrong = dict.fromkeys(places[i] for i in order if not passed[i])
        tried = [i for i in order if places[i] in wrong]  # A branch that is right was not changed.
        for change in chain.changes((places[order[0]],)):
            if all(_gives(part, change.formula(places[i]), cases[i], given[i]) for i in tried):
                yield Candidate.of(change, wrong, _ODDS * change.first.weight)


def _unexplained(part: Part, cases: Cases, given: Sequence[Any], passed: Sequence[bool]) -> str:
    pairs = zip(given, _results(part, cases), strict=True)
    if all(abs(answer - right) <= 3 * band(part._tolerance, right) for answer, right in pairs):
        return "Close, but outside the tolerance. Check the formula and its constants."
    failing = [i for i, ok in enumerate(passed) if not ok]
    if any(passed) and _varies(part, given) and (words := described(part, cases, failing)):
        return f"It fails for {words}."
    if any(passed):
        return (
            "It is right for some inputs, but there is no kind of case that it always gets right."
        )
    return "It is wrong for every input tried."
