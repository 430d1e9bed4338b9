"""Make a student's notebook fit to grade, and say what was done to it.

The student's code keeps its order. The instructor's cells are put back where they were edited,
deleted or moved out of reach of the answers.
"""

from __future__ import annotations

import ast
import warnings
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

from autograder._submission.master import Slot
from autograder._submission.matching import Matcher, same_text
from autograder._submission.notebook import Cell, Notebook

_PLACEHOLDER = "raise NotImplementedError"
_SETUP = "Homework("  # the cell with the class's numbers, on which the instructor has the last word
_KINDS = {"code": "code", "markdown": "Markdown", "raw": "raw text"}


@dataclass(frozen=True, eq=False)
class Placed:
    """A cell of the repaired notebook.

    ``slot`` is the instructor's cell that it stands for, and ``origin`` the one it came from, which
    further copies of a cell have too. A ``restored`` cell was not in the student's file.
    """

    kind: str
    source: str
    slot: Slot | None = None
    origin: Slot | None = None
    restored: bool = False
    attachments: Mapping[str, Any] = field(default_factory=dict)

    @property
    def grade_id(self) -> str | None:
        return self.slot.grade_id if self.slot else None

    @property
    def untouched(self) -> bool:
        return self.origin is not None and same_text(self.source, self.origin.released)

    @property
    def runs(self) -> bool:
        """A restored answer stub is for show: running it could undo an answer given elsewhere."""
        stub = self.restored and self.slot is not None and self.slot.solution
        return self.kind == "code" and not stub


def repair(
    notebook: Notebook, matcher: Matcher, checks: Collection[str] = ()
) -> tuple[list[Placed], list[str]]:
    """Return the cells to grade, and a sentence for each repair.

    ``checks`` are the cells that a key marks. Where there are any, nothing the student's code does
    can sway the marking, so what was typed into a locked cell runs too, beside the restored cell.
    Otherwise it is overwritten as nbgrader does, provided that it is surely that cell.
    """
    notes = list(notebook.repairs)
    slots = matcher.slots
    cells = _in_present_wording(notebook.cells, slots)
    found = matcher.match(cells)
    notes += _metadata_notes(cells, found, slots)
    chosen = _choose_copies(cells, found, notes)

    placed: list[Placed] = []
    for i, (cell, slot) in enumerate(zip(cells, found, strict=True)):
        own = Placed(cell.kind, cell.source, origin=slot, attachments=cell.attachments)
        if slot is None or slot.grade_id is None:
            placed.append(replace(own, slot=slot if slot and chosen[slot] == i else None))
        elif slot.solution:
            if chosen[slot] == i:
                placed.append(_answer(replace(own, slot=slot), cell, slot, notes))
            elif not (own.untouched and i > chosen[slot]):  # a blank copy would undo the answer
                placed.append(replace(own, source=_without_placeholder(own.source, slot)))
        elif chosen[slot] != i:
            placed.append(own)
        else:
            original = Placed(slot.kind, slot.source, slot, slot, attachments=cell.attachments)
            edit = replace(own, origin=None)
            if own.untouched or same_text(cell.source, slot.source):
                if cell.kind != slot.kind:
                    notes.append(_type_note(cell, slot, "it was changed back"))
                placed.append(original)
                continue
            notes.append(f"Cell {slot.grade_id} had been edited; the original was restored.")
            if checks and not slot.is_test and _SETUP not in slot.source:
                placed += [original, edit]  # such as asking for the givens with units
            elif checks or not _surely(cell, slot, slots, chosen):
                placed += [edit, original]
            else:
                placed.append(original)
    _restore_missing(placed, slots, notes)
    _move_tests_below_answers(placed, slots, notes)
    _bring_checks_back(placed, slots, checks, notes)
    return placed, notes


def _in_present_wording(cells: Sequence[Cell], slots: Sequence[Slot]) -> list[Cell]:
    """Keep an earlier release's questions from being taken for the student's own writing."""
    prose = {s.grade_id: s.released for s in slots if s.is_fixed and s.kind == "markdown"}
    return [
        replace(cell, source=prose[cell.grade_id])
        if prose.get(cell.grade_id, cell.source) != cell.source and cell.is_released_prose
        else cell
        for cell in cells
    ]


def _metadata_notes(
    cells: Sequence[Cell], found: Sequence[Slot | None], slots: Sequence[Slot]
) -> list[str]:
    notes = []
    known = {slot.grade_id for slot in slots}
    if unknown := sorted({c.grade_id for c in cells if c.grade_id and c.grade_id not in known}):
        listed = ", ".join(grade_id[:40] for grade_id in unknown[:10])
        notes.append(
            f"This release has no cell {listed}: the notebook may come from an earlier one. "
            "What still matches was graded."
        )
    labelled = {
        slot
        for cell, slot in zip(cells, found, strict=True)
        if slot and cell.grade_id == slot.grade_id
    }
    if lost := {slot for slot in found if slot and slot.grade_id} - labelled:
        notes.append(
            f"{len(lost)} cell(s) had lost or altered metadata and were recognised by content "
            "and position."
        )
    return notes


def _choose_copies(
    cells: Sequence[Cell], found: Sequence[Slot | None], notes: list[str]
) -> dict[Slot, int]:
    """Pick the cell to stand for each slot: the first written answer, the last copy of a test."""
    places: dict[Slot, list[int]] = {}
    for i, slot in enumerate(found):
        if slot is not None:
            places.setdefault(slot, []).append(i)
    chosen = {}
    for slot, copies in places.items():
        written = [i for i in copies if not same_text(cells[i].source, slot.released)]
        if slot.solution:
            fitting = [i for i in written if cells[i].kind == slot.kind]
            chosen[slot] = (fitting or written or copies)[0]
        else:
            chosen[slot] = copies[-1 if slot.is_test else 0]
        if len(copies) > 1 and slot.grade_id:
            notes.append(
                f"Cell {slot.grade_id} was copied or cut into {len(copies)}; "
                "the code ran in the student's order."
            )
    return chosen


def _surely(cell: Cell, slot: Slot, slots: Sequence[Slot], chosen: Mapping[Slot, int]) -> bool:
    """Whether an edited cell is the locked one, and not an answer wearing its label."""
    return cell.grade_id == slot.grade_id and all(s in chosen for s in _answers_for(slot, slots))


def _type_note(cell: Cell, slot: Slot, outcome: str) -> str:
    kinds = f"from {_KINDS[slot.kind]} to {_KINDS[cell.kind]}"
    return f"Cell {slot.grade_id} had been changed {kinds}; {outcome}."


def _answer(own: Placed, cell: Cell, slot: Slot, notes: list[str]) -> Placed:
    if cell.kind != slot.kind:
        # Its content says what the cell is: prose is not run, and working code is not silenced.
        if _is_code(cell.source) == (slot.kind == "code"):
            notes.append(_type_note(cell, slot, "it was changed back"))
            own = replace(own, kind=slot.kind)
        else:
            notes.append(_type_note(cell, slot, "it was left so, as its content fits that type"))
            own = replace(own, kind="markdown" if cell.kind == "raw" else cell.kind)
    if own.kind == "code" and (source := _without_placeholder(own.source, slot)) != own.source:
        notes.append(f"The placeholder left above the answer in cell {slot.grade_id} was skipped.")
        own = replace(own, source=source)
    return own


def _is_code(source: str) -> bool:
    lines = (line for line in source.split("\n") if not line.lstrip().startswith(("%", "!")))
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse("\n".join(lines))
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return False
    # A word or two of prose parses as Python too.
    return any(not isinstance(s, ast.Expr) or isinstance(s.value, ast.Call) for s in tree.body)


def _without_placeholder(source: str, slot: Slot) -> str:
    """Comment out nbgrader's ``raise NotImplementedError()`` where the answer stands below it."""
    if _PLACEHOLDER not in source or _PLACEHOLDER not in slot.released:
        return source
    given = Counter(line.strip() for line in slot.released.split("\n"))
    lines = source.split("\n")
    code = [i for i, line in enumerate(lines) if line.strip() and line.lstrip()[0] != "#"]
    for i, following in pairwise(code):
        text, below = lines[i].lstrip(), lines[following].lstrip()
        indent = lines[i].removesuffix(text)
        same_block = lines[following] == indent + below
        if text.startswith(_PLACEHOLDER) and same_block and below.strip() not in given:
            lines[i] = f"{indent}# {text}"
    return "\n".join(lines)


def _answers_for(test: Slot, slots: Sequence[Slot]) -> list[Slot]:
    """Return the code answers that a test follows, back to the previous question's tests."""
    answers: list[Slot] = []
    for slot in reversed(slots[: slots.index(test)]):
        if slot.is_test and answers:
            break
        if slot.solution and slot.kind == "code":
            answers.append(slot)
    return answers


def _after_own_cells(placed: Sequence[Placed], start: int) -> int:
    """Return the place after the cells that the student added from ``start`` on."""
    while start < len(placed) and placed[start].slot is None:
        start += 1
    return start


def _restore_missing(placed: list[Placed], slots: Sequence[Slot], notes: list[str]) -> None:
    present = {cell.slot: cell for cell in placed if cell.slot}
    previous, missing = None, []
    for slot in slots:
        if slot not in present and slot.grade_id:
            missing.append(slot.grade_id)
            if slot.is_fixed or slot.is_manual:
                place = placed.index(previous) + 1 if previous else 0
                if slot.is_test:
                    place = _after_own_cells(placed, place)
                present[slot] = Placed(slot.kind, slot.source, slot, slot, restored=True)
                placed.insert(place, present[slot])
        previous = present.get(slot, previous)
    if missing:
        notes.append(
            f"Missing cell(s): {', '.join(missing)}. The instructor's were restored and graded."
        )


def _move_tests_below_answers(
    placed: list[Placed], slots: Sequence[Slot], notes: list[str]
) -> None:
    # Backwards, so that tests moved to one place keep their order.
    for test in [cell for cell in reversed(placed) if cell.slot and cell.slot.is_test]:
        assert test.slot is not None
        here, answers = placed.index(test), _answers_for(test.slot, slots)
        below = [
            i
            for i, cell in enumerate(placed)
            if i > here
            and cell.slot in answers
            and not _answered_above(placed, here, cell.slot, slots)
        ]
        if below:
            placed.insert(_after_own_cells(placed, below[-1] + 1), test)
            del placed[here]
            notes.append(f"Cell {test.slot.grade_id} stood above its answer and was run below it.")


def _answered_above(
    placed: Sequence[Placed], test: int, answer: Slot | None, slots: Sequence[Slot]
) -> bool:
    """Whether the student wrote code above the test, in the place where this answer belongs."""
    assert answer is not None
    above = {cell.slot: i for i, cell in enumerate(placed[:test])}
    earlier = [slot for slot in slots[: slots.index(answer)] if any(c.slot is slot for c in placed)]
    start = above.get(earlier[-1], test) if earlier else 0
    return any(
        cell.kind == "code" and cell.slot is None and cell.source.strip() and not cell.untouched
        for cell in placed[start:test]
    )


def _bring_checks_back(
    placed: list[Placed], slots: Sequence[Slot], checks: Collection[str], notes: list[str]
) -> None:
    """Read answers before the next problem starts, since that may use their names again."""
    for check in [cell for cell in placed if cell.slot and cell.grade_id in checks]:
        assert check.slot is not None
        here, answers = placed.index(check), _answers_for(check.slot, slots)
        later = set(slots[slots.index(check.slot) + 1 :])
        start = max((i for i in range(here) if placed[i].slot in answers), default=here)
        if place := next((i for i in range(start, here) if placed[i].slot in later), None):
            placed.insert(place, placed.pop(here))
            notes.append(f"Cell {check.grade_id} had been moved down and was read in its place.")


def written_answer(placed: Sequence[Placed], index: int) -> str:
    """Return what the student wrote in an answer cell and in the cells added next to it."""
    start = index
    while start and placed[start - 1].slot is None:
        start -= 1
    cells = placed[start : _after_own_cells(placed, index + 1)]
    return "\n\n".join(cell.source for cell in cells if cell.source.strip() and not cell.untouched)


def is_blank(placed: Sequence[Placed], index: int) -> bool:
    """Whether an answer was surely not given. Of a deleted or emptied cell, that is unsure."""
    cell = placed[index]
    return cell.untouched and not cell.restored and not written_answer(placed, index)
