"""Score a plain nbgrader test cell: nbgrader's rule, less the cases where it is unfair."""

from __future__ import annotations

import math
import re
from collections.abc import Container, Mapping, Sequence
from typing import Any

Outputs = Sequence[Mapping[str, Any]]

# NumPy prints its numbers as np.float64(0.5) or array([0.5]), which nbgrader takes for a pass.
_WRAPPED = re.compile(
    r"(?:(?:np|numpy)\.\w+|array|tensor|Decimal)\([\['\s]*([^,\]')]*)[\]']*(?:,\s*dtype=[\w.]+)?\)"
)
_FRACTION = re.compile(r"(?:Fraction\()?(-?\d{1,15})(?:, |/)([1-9]\d{0,14})\)?")
_FALSE = re.compile(r"False|np\.False_|array\([\[\]\s,TrueFals]*False[\[\]\s,TrueFals]*\)")
_RUNNER_PASSED = re.compile(r"^Ran \d+ tests? in .*\n\nOK\b.*\s*\Z", re.MULTILINE)
_RUNNER_FAILED = re.compile(r"^FAILED \((?:failures|errors|unexpected successes)=", re.MULTILINE)
_CHECK = re.compile(r"^(?!\s*#).*(?:\b|_)(?:assert|raise\b|(?:check|expect|verify)\w*\().*", re.M)

_HELPER_CALL = re.compile(r"(?!print\(|display\()\w+\(.*\)\s*(?:#.*)?")
# A last line like these is a score even when a faulty model solution makes it too small.
_SCORING = re.compile(r"[=!<>]=|[<>]|isclose|allclose|score|points|marks|credit|grade|passed", re.I)


def reported_failure(
    stderr: Mapping[str, str], students_lines: Container[str], ignored: str = ""
) -> str:
    """Return the reason if a test failed by writing to stderr, which nbgrader counts as failing.

    ``stderr`` has the text by the line of code that wrote it. What the student's own lines wrote
    is no failure, nor is unittest's report of success, nor what the pattern ``ignored`` finds.
    """
    for line, text in stderr.items():
        passed = _RUNNER_PASSED.search(text) and not _RUNNER_FAILED.search(text)
        if not (line in students_lines or passed or (ignored and re.search(ignored, text))):
            last = text.strip().rpartition("\n")[2][:300]
            return f"The test reported a failure on stderr: {last}".removesuffix(": ")
    return ""


def score_test(outputs: Outputs, points: float, *, shown: bool = False) -> tuple[float, str]:
    """Return the score of a test that ran to its end without an error, and the reason.

    As in nbgrader, a last value that is a number is partial credit, and anything else passes.
    Unlike there, a false or impossible value earns nothing. A value that is only ``shown`` passes,
    unless nbgrader too would take it for a score.
    """
    text = _last_value(outputs)
    if shown and not _is_plain_score(text, points):
        return points, "Passed."
    if len(text) < 2000 and _FALSE.fullmatch(text):
        return 0.0, "The test ended in False."
    value = _number(text) if len(text) < 200 else None
    if value is None or math.isclose(value, points, rel_tol=1e-9):
        return points, "Passed."
    if 0 <= value < points:
        return value, f"The test gave {value:g} of {points:g}."
    return 0.0, f"The test ended in {text}, which is not a score from 0 to {points:g}."


def ends_in_what_it_checked(source: str) -> bool:
    """Say whether a test's last line is a name that it asserts something about and never sets."""
    code = [line for line in source.splitlines() if line.strip() and line.lstrip()[0] != "#"]
    if not code or not (name := code[-1].partition("#")[0].rstrip()).isidentifier():
        return False
    checked = any(re.search(rf"\b{name}\b", check) for check in _CHECK.findall(source))
    return checked and not re.search(rf"\b{name}\b[\w, ]*[-+*/]?=(?!=)", source)


def shows_no_score(source: str, models_outputs: Outputs, points: float) -> bool:
    """Say whether a test checks an answer and then ends in a number that is not its points.

    Run on the model solution, such a test shows that its number is no score.
    """
    code = [line for line in source.splitlines() if line.strip() and line.lstrip()[0] != "#"]
    checks = _CHECK.search(source) or any(map(_HELPER_CALL.fullmatch, code[:-1]))
    if (
        not checks
        or _SCORING.search(code[-1].partition("#")[0])
        or _FALSE.fullmatch(_last_value(models_outputs)[:2000])
    ):
        return False
    return score_test(models_outputs, points)[0] < score_test(models_outputs, points, shown=True)[0]


def _last_value(outputs: Outputs) -> str:
    results = [output for output in outputs if output["output_type"] == "execute_result"]
    return "".join(results[-1]["data"].get("text/plain", "")).strip() if results else ""


def _is_plain_score(text: str, points: float) -> bool:
    try:
        return 0 <= float(text) <= points
    except ValueError:
        return False


def _number(text: str) -> float | None:
    if fraction := _FRACTION.fullmatch(text):
        return int(fraction[1]) / int(fraction[2])
    wrapped = _WRAPPED.fullmatch(text)
    try:
        return float(wrapped[1] if wrapped else text)
    except ValueError:
        return None
