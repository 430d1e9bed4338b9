"""Answers that were stored without their source, as the first release stored them.

Python alone turns ``-0,1335`` into a positive number, and ``250,000`` into 250. Such work is run
again. Where it cannot be, or only a broken line of working is at stake, the instructor is told.
"""

from __future__ import annotations

import logging
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from autograder._grading.assignment import Assignment
from autograder._grading.attempt import Attempt
from autograder._keyed import Probe
from autograder._running import Step
from autograder._storage import store
from autograder._submission.mend_answers import request_for
from autograder.problems._mending.cells import RECOVERED, rewritten_lines
from autograder.problems._mending.literals import as_typed

_PADDED = re.compile(r"[-+]?[1-9]\d{0,2}\.\d\d0\b")
_WAS_A_PAIR = re.compile(r"0,\d+|-?\d+,0")
_BLANK = {"kind": "blank"}
_MOST_NAMED = 10
_log = logging.getLogger("autograder")


def to_run_again(assignment: Assignment, records: store.Store, students: Iterable[str]) -> set[str]:
    """Return the students whose stored answers are not what their notebooks say."""
    again, broken, sound = set(), [], []
    for student_id, answers in _older(assignment, records, students):
        attempt = Attempt(assignment, store.Record(student_id))
        attempt.start()
        steps = [
            Step(probe=request_for(step, plan)) if isinstance(step, Probe) else Step(step.source)
            for plan in attempt.plans
            for step in plan
        ]
        if _was_misread(steps, answers):
            again.add(student_id)
        elif any(RECOVERED in step.source for step in steps):
            broken.append(student_id)
        elif steps and (record := records.get(student_id)):
            sound.append((record, {label: _checked(result) for label, result in answers.items()}))
    records.put(sound)  # so that no later run reads these notebooks again
    if broken:
        _log.warning(
            "An earlier release graded %s, and lost a whole cell to one broken line. To read "
            "such cells line by line, run: autograder grade %s --force",
            _named(broken),
            assignment.name,
        )
    return again


def warn_of_absent(assignment: Assignment, records: store.Store, students: Iterable[str]) -> None:
    """Name those whose notebooks are gone, if a stored answer may have lost a sign or zeros."""
    doubtful = [
        student_id
        for student_id, answers in _older(assignment, records, students)
        if any(_WAS_A_PAIR.fullmatch(str(a.get("value"))) for _, a in _each(answers))
    ]
    if doubtful:
        _log.warning(
            "An earlier release graded %s, and may have misread a comma outside quotes, as in "
            "-0,5 or 250,000. Put their work back in submitted/ and grade again.",
            _named(doubtful),
        )


def _older(
    assignment: Assignment, records: store.Store, students: Iterable[str]
) -> Iterator[tuple[str, Mapping[str, Any]]]:
    for student_id in students if assignment.keyed else ():
        answers = records.answers(student_id)
        results = [result for result in answers.values() if isinstance(result, dict)]
        if results and not any(
            result.keys() & {"with_source", "source_agrees"} for result in results
        ):
            yield student_id, answers


def _checked(result: Any) -> Any:
    return result | {"source_agrees": True} if isinstance(result, dict) else result


def _each(captured: Mapping[str, Any]) -> Iterator[tuple[str, Mapping[str, Any]]]:
    for result in captured.values():
        if isinstance(result, dict) and isinstance(answers := result.get("answers"), dict):
            yield from ((name, each) for name, each in answers.items() if isinstance(each, dict))


def _was_misread(steps: Sequence[Step], captured: Mapping[str, Any]) -> bool:
    if any(rewritten_lines(step.source) for step in steps):
        return True
    given = {name for name, answer in _each(captured) if answer.get("kind") != "blank"}
    return any(
        (name not in given and as_typed(_BLANK, entry) != _BLANK)
        or entry.get("two_answers")
        or ("number" in entry and _PADDED.match(entry["text"]))
        for step in steps
        for name, entry in (step.probe or {}).get("typed", {}).items()
        if "text" in entry
    )


def _named(students: Sequence[str]) -> str:
    more = f" and {len(students) - _MOST_NAMED} more" if students[_MOST_NAMED:] else ""
    return ", ".join(sorted(students)[:_MOST_NAMED]) + more
