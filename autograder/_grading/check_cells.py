"""Mark a keyed assignment's stored answers, and show the verdicts under its check cells."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from html import escape
from typing import Any

from autograder._grading.autograded import INSTRUCTOR_ONLY
from autograder._keyed import Keyed, NotebookVerdict, ProblemVerdict
from autograder._storage.store import Record

Outputs = dict[str, list[dict[str, Any]]]
# Formgrader's own table style; and MathJax, which can make links, is kept off what a student typed.
_CLASSES = "table table-condensed table-bordered tex2jax_ignore mathjax_ignore"


def judge(keyed: Keyed, record: Record, answers: Mapping[str, Any]) -> tuple[Record, Outputs]:
    """Return the record with the key's marks, and the outputs of each check cell by its id."""
    verdict = keyed.mark(answers, record.student_id)
    points = {problem.grade_id: {"score": problem.points} for problem in verdict.problems}
    cells = {
        notebook: marks | {name: mark for name, mark in points.items() if name in marks}
        for notebook, marks in record.cells.items()
    }
    outputs = _outputs(keyed, verdict, record)
    html = "".join(o["data"].get("text/html", "") for own in outputs.values() for o in own)
    shown = hashlib.sha256(html.encode("utf-8", "replace")).hexdigest()
    flags, text = [flag.message for flag in verdict.flags], json.dumps(verdict.to_json())
    return replace(record, cells=cells, flags=flags, marking=text, shown=shown), outputs


def _outputs(keyed: Keyed, verdict: NotebookVerdict, record: Record) -> Outputs:
    outputs = {}
    notes = [*(flag.message for flag in verdict.flags), *record.incidents, *record.repairs]
    for problem in verdict.problems:
        variant = keyed.variant_of(problem)
        right = "; ".join(
            f"{part.name} = {text}"
            for part in problem.parts
            if (text := variant.reference_text(part.name))
        )
        private = _display([[f"For the instructor only. Reference values: {right}"], *zip(notes)])
        private["metadata"][INSTRUCTOR_ONLY] = True
        score = {"text/plain": repr(float(problem.points))}
        outputs[problem.grade_id] = [
            _display(_rows(problem)),
            private,
            # The cell ends in its score, as a test with partial credit does in nbgrader.
            {
                "output_type": "execute_result",
                "data": score,
                "execution_count": None,
                "metadata": {},
            },
        ]
        notes = []
    return outputs


def _rows(problem: ProblemVerdict) -> Iterable[Sequence[str]]:
    yield ["Part", "Answer as read", "Marks", "Verdict"]
    for part in problem.parts:
        yield [part.name, part.answer, f"{part.points:g} / {part.maximum:g}", part.message]


def _display(rows: Iterable[Sequence[str]]) -> dict[str, Any]:
    rows = list(rows)
    head, *body = ("".join(f"<td>{escape(text)}</td>" for text in row) for row in rows)
    lines = "".join(f"<tr>{row}</tr>" for row in body)
    html = f'<table class="{_CLASSES}"><tr class="active">{head}</tr>{lines}</table>'
    data = {"text/html": html, "text/plain": "\n".join(map(" | ".join, rows))}
    return {"output_type": "display_data", "data": data, "metadata": {}}
