"""Keep leftover placeholders and editors' lines from undoing answers that a student did give."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from autograder._storage.store import is_installed
from autograder._submission.master import Slot
from autograder._submission.repair import Placed
from autograder.problems._mending.statements import statements

_COLAB_IMPORT = r"(?:from|import) google\.colab\b[\w., ]*"
_COLAB_CALL = r"(?:\w+ *= *)?(?:drive|files|output)\.\w+\([^()\n]*\)"
_COLAB = re.compile(rf"^(?=(?:{_COLAB_IMPORT}|{_COLAB_CALL}) *(?:#.*)?$)", re.MULTILINE)
_EXTENSION = re.compile(r"^(%(?:re)?load_ext +(\w+))", re.MULTILINE)
_IPYTHONS_OWN = ("autoreload", "storemagic")
_HOMEWORK = re.compile(r"^(\w+) *= *Homework\(.*\)$", re.MULTILINE)


def protect_answers(
    placed: Sequence[Placed], slots: Sequence[Slot], checks: Collection[str]
) -> tuple[list[Placed], list[str]]:
    """Return the repaired cells with those lines made harmless, and a sentence for each."""
    cells = list(placed)
    notes = list(_skip_desk_tools(cells))
    if checks:
        notes += _skip_placeholders(cells, slots)
        notes += _restore_homework(cells, slots)
        notes += _follow_second_tries(cells, checks)
    return cells, notes


def _skip_desk_tools(cells: list[Placed]) -> Iterator[str]:
    """Comment out what serves only the student's own editor, and would stop the cell here."""
    own = [i for i, c in enumerate(cells) if c.runs and not (c.slot and c.slot.is_fixed)]
    if any(re.search(f"^{_COLAB_IMPORT}", cells[i].source, re.MULTILINE) for i in own):
        for i in own:
            cells[i] = replace(cells[i], source=_COLAB.sub("# ", cells[i].source))
        yield "Lines that work only in Google Colab were skipped."
    for i in own:
        for line, name in _EXTENSION.findall(cells[i].source):
            if name not in _IPYTHONS_OWN and not is_installed(name):
                cells[i] = replace(cells[i], source=cells[i].source.replace(line, f"# {line}"))
                yield f"The extension {name[:40]} is not installed, and loading it was skipped."


def _skip_placeholders(cells: list[Placed], slots: Sequence[Slot]) -> Iterator[str]:
    """Comment out each released ``x = None`` that would wipe out an answer given above it.

    Only the released line itself is a placeholder. Another ``x = None`` takes the answer back.
    """
    stubs = {s.stub for slot in slots if slot.solution for s in statements(slot.released)} - {""}
    code = [(i, s) for i, cell in enumerate(cells) if cell.runs for s in statements(cell.source)]
    given: dict[str, list[int]] = {}
    placeholders = set()
    for n, (_, statement) in enumerate(code):
        if statement.stub in stubs:
            stubs.remove(statement.stub)
            placeholders.add(n)
        for name in statement.binds if n not in placeholders else ():
            given.setdefault(name, []).append(n)
    skipped: dict[int, set[int]] = {}
    names = set()
    for n, (i, statement) in enumerate(code):
        for name in statement.binds if n in placeholders else ():
            above = [code[m][0] for m in given.get(name, ()) if m < n]
            if not above:
                continue
            # In the working of another problem, the name may stand for something else.
            origin = cells[above[-1]].origin
            scratch = origin and origin.solution and origin is not cells[i].origin
            last_word = given[name][-1] < n and (cells[i].untouched or not scratch)
            if last_word or above[-1] == i:
                skipped.setdefault(i, set()).update(statement.lines)
                names.add(name)
    for i, numbers in skipped.items():
        lines = enumerate(cells[i].source.split("\n"), 1)
        source = "\n".join(f"# {line}" if number in numbers else line for number, line in lines)
        cells[i] = replace(cells[i], source=source)
    if names:
        yield f"The placeholder below the answer was skipped for {', '.join(sorted(names))}."


def _restore_homework(cells: list[Placed], slots: Sequence[Slot]) -> Iterator[str]:
    """Make ``homework`` again for the instructor's cells, if the student has reused its name."""
    setup = next(filter(None, (_HOMEWORK.search(s.source) for s in slots if s.is_fixed)), None)
    if setup is None:
        return
    name, lost = setup[1], False
    for cell in [cell for cell in cells if cell.runs]:
        if cell.slot and cell.slot.is_fixed and lost and f"{name}.givens" in cell.source:
            source = f"from autograder.problems import Homework\n\n{setup[0]}"
            cells.insert(cells.index(cell), Placed("code", source, restored=True))
            lost = False
            yield f"The name {name} had been reused, and was restored for cell {cell.grade_id}."
        elif any(name in statement.binds for statement in statements(cell.source)):
            lost = "Homework(" not in cell.source


def _follow_second_tries(cells: list[Placed], checks: Collection[str]) -> Iterator[str]:
    """Read a problem where the student last checked it, if that is before the next one starts."""
    for check in [cell for cell in cells if cell.grade_id in checks]:
        call = re.compile(rf"""\n\w+\.check\(["']{re.escape(str(check.grade_id))}["']\)\s*\Z""")
        here = last = cells.index(check)
        for i, cell in enumerate(cells[here + 1 :], here + 1):
            if cell.slot and cell.slot.is_fixed:
                break
            if cell.runs and call.search(f"\n{cell.source}"):
                last = i
        if last != here:
            cells.insert(last, cells.pop(here))
            yield f"{check.grade_id} was checked again further down, and was read there."
