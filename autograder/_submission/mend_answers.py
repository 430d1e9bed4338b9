"""Mend the cells of a keyed notebook in which answers were typed as on paper."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import Any

from autograder._keyed import Keyed, Probe
from autograder._submission.repair import Placed
from autograder.problems._mending.cells import (
    RECOVERED,
    CodeCell,
    mend,
    rewritten_lines,
    skipped_lines,
)
from autograder.problems._mending.literals import literals
from autograder.problems._mending.statements import statements
from autograder.problems._mending.strays import missing, strays

_MOST_QUOTED = 4


def mend_answers(placed: Sequence[Placed], keyed: Keyed | None) -> tuple[list[Placed], list[str]]:
    """Return the cells as they are to be run, and a sentence for each that was changed.

    A notebook with no key is left alone, since its tests may be about Python itself.
    """
    cells = list(placed)
    if keyed is None or not any(cell.grade_id in keyed.problems for cell in cells):
        return cells, []
    running = [i for i, cell in enumerate(cells) if cell.runs]
    sources = mend(
        [_as_cell(cells[i]) for i in running], keyed.questions, keyed.decimal_mark, keyed.usual_size
    )
    notes = []
    for i, source in zip(running, sources, strict=True):
        if source != cells[i].source:
            notes.append(" ".join(_what_was_done(cells[i], source)))
            cells[i] = replace(cells[i], source=source)
    return cells, notes


def _as_cell(cell: Placed) -> CodeCell:
    if cell.slot and cell.slot.is_fixed:
        return CodeCell(cell.source, "instructor")
    return CodeCell(cell.source, "answer" if cell.origin and cell.origin.solution else "working")


def _what_was_done(cell: Placed, source: str) -> Iterator[str]:
    name = f"Cell {cell.grade_id}" if cell.grade_id else "A cell of the student's"
    if RECOVERED in source:
        yield f"{name} could not run as typed, and was read line by line."
    else:
        yield f"{name} was read as it was meant, and not as Python would."
    for verb, quoted in (
        ("Rewritten", rewritten_lines(source)),
        ("Skipped", skipped_lines(source)),
    ):
        if quoted:
            more = f"; and {len(quoted) - _MOST_QUOTED} more" if quoted[_MOST_QUOTED:] else ""
            yield f"{verb}: {'; '.join(q.strip()[:60] for q in quoted[:_MOST_QUOTED])}{more}."


def request_for(probe: Probe, steps: Sequence[Placed | Probe]) -> Mapping[str, Any]:
    """Return a probe's request, with how its answers were typed in the cells that run before it."""
    here = steps.index(probe)
    above, below = (
        [s for s in side if isinstance(s, Placed)] for side in (steps[:here], steps[here:])
    )
    names = [*probe.request.get("values", ()), *probe.request.get("calls", ())]
    typed = literals([cell.source for cell in above], names)
    for cell in takewhile(lambda cell: not (cell.slot and cell.slot.is_fixed), below):
        for name in typed.keys() & set().union(*(s.binds for s in statements(cell.source))):
            typed[name]["given_below"] = True
    values = probe.request.get("values", ())
    if missing(values, typed):
        asked = {n for s in steps if isinstance(s, Probe) for n in s.request.get("values", ())}
        # An answer that is given properly further down is taken from there.
        later = {n for c in below for s in statements(c.source) if not s.stub for n in s.binds}
        found = strays([cell.source for cell in above if cell.runs], values, asked, typed)
        typed |= {name: entry for name, entry in found.items() if name not in later}
    return probe.request | {"typed": typed}
