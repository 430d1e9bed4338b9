"""Find where an assignment's notebook says something other than its key."""

import difflib
import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from autograder._authoring import source
from autograder._authoring.update_notebook import CellChange, is_hand_written, updated
from autograder.problems import Part, Problem, _units
from autograder.problems._text import pretty_unit

_SHOWN = 70


def disagreements(
    notebook: Any, path: Path, problems: Sequence[Problem], checked: Sequence[Problem]
) -> tuple[list[str], list[str]]:
    """Return the errors and the warnings about the ``checked`` problems' cells."""
    by_hand = [problem for problem in problems if is_hand_written(notebook, problem)]
    skipped = {problem.name for problem in problems if problem not in checked}
    errors: list[str] = []
    warnings: list[str] = []
    changes = updated(notebook, problems, path)[1]
    advice = f"Run: autograder sync {path.parent.name}"
    for name in dict.fromkeys(change.problem for change in changes):
        own = [change for change in changes if change.problem == name]
        if name in skipped or (skipped and not name) or name in (p.name for p in by_hand):
            continue
        if added := [change.cell for change in own if change.action == "added"]:
            errors.append(f"The notebook lacks the cells {', '.join(added)} of '{name}'. {advice}")
        file = next((p._file for p in problems if p.name == name), "") or "key.py"
        found = [f"{_described(notebook, c, file)} {advice}" for c in own if c.action != "added"]
        # The totals of a notebook that is written by hand may count other things.
        (warnings if by_hand and not name else errors).extend(found)
    for problem in checked:
        for part in problem.parts if problem in by_hand else ():
            errors += _other_units(notebook, part)
            (errors if part.points else warnings).extend(_other_points(notebook, part))
    return errors, warnings


def _described(notebook: Any, change: CellChange, file: str) -> str:
    ids = list(map(source.cell_id, notebook.cells))
    cell = source.cell_label(notebook, ids.index(change.cell) if change.cell in ids else 0)
    if change.action == "moved":
        return f"Problem '{change.problem}', with {cell}, is not where key.py lists it."
    if change.action == "removed":
        return f"The key has nothing for {cell}, which belonged to '{change.problem}'."
    was, now = _difference(change.was, change.now)
    basis = f"{file} has" if change.problem else "the cells add up to"
    keep = f" To keep the notebook's wording, put it in {file} first." * change.by_hand
    return f'In {cell} the notebook says "{was}", but {basis} "{now}".{keep}'


def _difference(was: str, now: str) -> tuple[str, str]:
    """Return the words that differ, with a few on each side. A heading's total comes last."""
    pairs = ((was, now), (now, was))
    lines = [[line for line in a.split("\n") if line not in b.split("\n")] for a, b in pairs]
    if all(" = None" in "".join(each[-1:]) for each in lines):  # placeholders, which are short
        return lines[0][-1][:_SHOWN], lines[1][-1][:_SHOWN]
    old, new = was.split(), now.split()
    edits = difflib.SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
    unlike = [edit[1:] for edit in edits if edit[0] != "equal"] or [(0, len(old), 0, len(new))]
    a, b, c, d = unlike[-1]
    one, other = (" ".join(w[max(i - 3, 0) : j + 3]) for w, i, j in ((old, a, b), (new, c, d)))
    return one[:_SHOWN], other[:_SHOWN]


def _mentions(notebook: Any, part: Part) -> Iterator[tuple[str, str]]:
    """Yield each list item that asks for the part and each comment on its placeholder."""
    item = rf"^ *(?:\d+\.|[-*]) [^`\n]*`{part.name}`([^`\n]*)$"
    placeholder = rf"^{part.name} *= *None *#(.*)$"
    for index, cell in enumerate(notebook.cells):
        is_code = cell.cell_type == "code"
        for text in re.findall(placeholder if is_code else item, cell.source, re.MULTILINE):
            yield source.cell_label(notebook, index), f"in {text.strip()}" if is_code else text


def _other_units(notebook: Any, part: Part) -> Iterator[str]:
    for cell, text in _mentions(notebook, part) if part.kind == "number" and part.unit else ():
        sizes = {}
        for word in re.findall(r"\bin (?=([^\s,;()]+))", text):
            try:
                size = _units.convert(
                    1, _units.readings(word.rstrip(".")), _units.declared(part.unit)
                )
            except _units.UnitError:
                continue
            if size is not None:
                sizes[word.rstrip(".")] = size
        if sizes and not any(math.isclose(size, 1, rel_tol=1e-6) for size in sizes.values()):
            yield (
                f"In {cell} the notebook asks for {part.name} in {next(iter(sizes))}, but the key "
                f"reads a bare number in {pretty_unit(part.unit)}. Make them agree."
            )


def _other_points(notebook: Any, part: Part) -> Iterator[str]:
    for cell, text in _mentions(notebook, part):
        stated = re.search(r"\((\d+(?:\.\d+)?) points?[);]", text)
        if stated and float(stated[1]) != part.points:
            yield (
                f"In {cell} the notebook gives {part.name} {stated[1]} point(s), but the key "
                f"{part.points:g}. Make them agree."
            )
