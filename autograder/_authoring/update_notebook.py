"""Put the problems' cells into a notebook, around the instructor's own. No file is touched."""

import copy
import hashlib
import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from nbformat.v4 import new_code_cell, new_markdown_cell

from autograder._authoring import source
from autograder._authoring.problem_cells import (
    ProblemCell,
    cells_of,
    points_text,
)
from autograder._course.files import check_format
from autograder.problems import Problem
from autograder.problems._solve import KeyFault

FORMAT = 1
BEGIN, END = "### BEGIN SOLUTION", "### END SOLUTION"
_COUNTS = "One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve".split()  # noqa: SIM905
_PROBLEMS = re.compile(rf"\b(?:\d+|{'|'.join(_COUNTS)}) problems?\b(?=[^.\n]*worth \d)")
_POINTS = re.compile(r"(?<=worth )\d+(?:\.\d+)? points?\b|(?<=minutes, )\d+(?:\.\d+)? points?\b")
_ROLES: dict[str, dict[str, bool]] = {
    "text": {"locked": True},
    "givens": {"locked": True},
    "answers": {"solution": True},
    "function": {"solution": True},
    "check": {"grade": True, "locked": True},
    "written": {"grade": True, "solution": True},
}


@dataclass(frozen=True)
class CellChange:
    """A cell that does not agree with the key. ``problem`` is empty for the totals."""

    cell: str
    problem: str
    action: str
    """``added``, ``rewritten``, ``removed`` or ``moved``."""
    was: str = ""
    now: str = ""
    by_hand: bool = False
    """Whether what is replaced holds the instructor's own typing."""


def is_hand_written(notebook: Any, problem: Problem) -> bool:
    """Return whether a problem's cells are the instructor's, so that sync leaves their text."""
    if any(_owner(cell) == problem.name for cell in notebook.cells):
        return False
    return problem.name in map(source.cell_id, notebook.cells) and not (
        problem._file and problem._statement
    )


def updated(notebook: Any, problems: Sequence[Problem], path: Path) -> tuple[Any, list[CellChange]]:
    """Return a copy of the notebook that agrees with the problems, and what had to change."""
    check_format(notebook.metadata.get(source.OURS, {}).get("format", FORMAT), FORMAT, path)
    notebook = copy.deepcopy(notebook)
    ours = [problem for problem in problems if not is_hand_written(notebook, problem)]
    changes = list(_put_in_order(notebook.cells, problems)) if len(ours) == len(problems) else []
    wanted = _wanted(notebook.cells, problems, ours)
    kept = {cell.id for cells in wanted.values() for cell in cells}
    for cell in [
        cell for cell in notebook.cells if _owner(cell) and source.cell_id(cell) not in kept
    ]:
        own = source.is_answer_code(cell) or _was_edited(cell, cell.source)
        changes.append(
            CellChange(source.cell_id(cell), _owner(cell), "removed", cell.source, by_hand=own)
        )
        notebook.cells.remove(cell)
    for place, problem in enumerate(problems):
        if problem in ours:
            changes += _write_problem(
                notebook, problem, wanted[problem.name], problems[place + 1 :]
            )
        else:
            check = next(cell for cell in notebook.cells if source.cell_id(cell) == problem.name)
            changes += _set_points(check, problem.name, problem._points)
    changes += _write_totals(notebook.cells, problems)
    if ours:
        notebook.metadata[source.OURS] = {"format": FORMAT}
    return notebook, changes


def _wanted(
    cells: Sequence[Any], problems: Sequence[Problem], ours: Sequence[Problem]
) -> dict[str, list[ProblemCell]]:
    names, ids = [problem.name for problem in problems], list(map(source.cell_id, cells))
    there = iter(sorted((name for name in names if name in ids), key=ids.index))
    order = [next(there) if name in ids else name for name in names]
    taken = {part.name for problem in problems for part in problem.parts}
    wanted = {p.name: list(cells_of(p, order.index(p.name) + 1, taken)) for p in ours}
    every = ["setup", "student-id", *(cell.id for each in wanted.values() for cell in each)]
    if twice := [name for name in every if every.count(name) > 1]:
        raise KeyFault(
            f"two cells would have the id '{twice[0]}'. Rename that problem, group or written part."
        )
    return wanted


def _owner(cell: Any) -> str:
    """Return the problem for which sync wrote the cell. A copy of it is the instructor's own."""
    note = cell.metadata.get(source.OURS, {})
    return str(note.get("problem", "")) if note.get("cell") == source.cell_id(cell) else ""


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "replace")).hexdigest()[:8]


def _was_edited(cell: Any, text: str) -> bool:
    return bool(text) and cell.metadata.get(source.OURS, {}).get("digest") != _digest(text)


def _is_heading(cell: Any) -> bool:
    return cell.cell_type == "markdown" and cell.source.lstrip().startswith("#")


def _belongs(cell: Any, problem: Problem) -> bool:
    name = problem.name
    return _owner(cell) == name or source.cell_id(cell) in (name, f"{name}-text", f"{name}-givens")


def _start_of(cells: Sequence[Any], problems: Sequence[Problem], later: Sequence[Problem]) -> int:
    """Return where the first of the later problems begins, or else the closing remarks.

    The instructor's cells go with the problem above them, until one of them is a heading.
    """
    first = (i for i, cell in enumerate(cells) if any(_belongs(cell, p) for p in later))
    end = next(first, len(cells))
    above = [
        i
        for i, cell in enumerate(cells[:end])
        if _owner(cell) or source.is_setup(cell) or any(_belongs(cell, p) for p in problems)
    ]
    graded = [i for i in range(end) if end == len(cells) and source.role(cells[i]).get("grade")]
    last = max(above + graded, default=end)
    return next((i for i in range(last + 1, end) if _is_heading(cells[i])), end)


def _put_in_order(cells: list[Any], problems: Sequence[Problem]) -> Iterator[CellChange]:
    present = [p for p in problems if any(_belongs(cell, p) for cell in cells)]
    starts = {p.name: _start_of(cells, problems, [p]) for p in present}
    if list(starts) == sorted(starts, key=starts.__getitem__):
        return
    edges = [*sorted(starts.values()), _start_of(cells, problems, [])]
    blocks = {start: cells[start:end] for start, end in itertools.pairwise(edges)}
    cells[edges[0] : edges[-1]] = [cell for start in starts.values() for cell in blocks[start]]
    for edge, (name, start) in zip(edges, starts.items(), strict=False):
        if edge != start:
            yield CellChange(name, name, "moved")


def _write_problem(
    notebook: Any, problem: Problem, wanted: Sequence[ProblemCell], later: Sequence[Problem]
) -> Iterator[CellChange]:
    cells = notebook.cells
    for n, want in enumerate(wanted):
        ids = list(map(source.cell_id, cells))
        if want.id in ids:
            yield from _rewrite(cells[ids.index(want.id)], problem.name, want)
            continue
        if n:
            place = ids.index(wanted[n - 1].id) + 1
        else:
            others = (ids.index(other.id) for other in wanted if other.id in ids)
            place = min(others, default=_start_of(cells, [problem], later))
        cell = new_cell(notebook, want.id, want.purpose, "")
        if source.is_answer_code(cell):
            indent = "    " * (want.purpose == "function")
            cell.source = f"{indent}{BEGIN}\n{indent}{END}"
        list(_rewrite(cell, problem.name, want))
        cells.insert(place, cell)
        yield CellChange(want.id, problem.name, "added", now=want.text)


def new_cell(notebook: Any, name: str, purpose: str, text: str) -> Any:
    """Return a cell with the nbgrader type that its purpose calls for."""
    cell = (new_markdown_cell if purpose in ("text", "written") else new_code_cell)(text)
    cell.metadata.nbgrader = {"grade_id": name, "schema_version": 3} | _role(purpose)
    if notebook.nbformat_minor < 5:
        del cell["id"]
    elif len(name) <= 64 and all(other.id != name for other in notebook.cells):
        cell.id = name
    return cell


def _role(purpose: str) -> dict[str, bool]:
    return dict.fromkeys(("grade", "locked", "solution", "task"), False) | _ROLES[purpose]


def _rewrite(cell: Any, problem: str, want: ProblemCell) -> Iterator[CellChange]:
    names = {*want.parts, *cell.metadata.get(source.OURS, {}).get("parts", ())}
    before, was, after = _split(cell.source, want.purpose, names)
    kind = "markdown" if want.purpose in ("text", "written") else "code"
    role = _role(want.purpose)
    same_role = all(source.role(cell).get(key, False) == value for key, value in role.items())
    if was.strip() != want.text or cell.cell_type != kind:
        yield CellChange(want.id, problem, "rewritten", was, want.text, _was_edited(cell, was))
        cell.source = "\n".join([*before, want.text, *after])
        cell.cell_type = kind
        for key in ("outputs", "execution_count"):
            cell.pop(key, None)
        if kind == "code":
            cell.pop("attachments", None)
            cell.update(outputs=[], execution_count=None)
    elif not same_role:
        yield CellChange(want.id, problem, "rewritten", "another nbgrader type", "its own")
    cell.metadata.nbgrader.update(role)
    if want.points is not None:
        yield from _set_points(cell, problem, want.points)
    note = {"cell": want.id, "problem": problem, "digest": _digest(want.text)}
    cell.metadata[source.OURS] = note | ({"parts": list(want.parts)} if want.parts else {})


def _split(text: str, purpose: str, names: set[str]) -> tuple[list[str], str, list[str]]:
    """Return the instructor's lines above the part that sync writes, that part, and those below."""
    if purpose not in ("answers", "function"):
        return [], text, []
    either = "|".join(sorted(names))
    if purpose == "function":
        docstring = r'(?:\n[ \t]+""".*?""")?'
        found = re.search(rf"^def (?:{either})\(.*?\)[^:]*:[^\n]*{docstring}", text, re.M | re.S)
        if found is None:
            return [], "", text.split("\n")
        above, below = text[: found.start()], text[found.end() :]
        return above.split("\n")[:-1], found[0], below.split("\n")[1:]
    # A formatter may have wrapped a placeholder that has a long comment.
    text = re.sub(r"= \(\s*None([^\n]*)\s*\)", r"= None\1", text)
    lines = text.split("\n")
    solution = next((i for i, line in enumerate(lines) if "BEGIN SOLUTION" in line), len(lines))
    ours = [i for i in range(solution) if re.match(rf"(?:{either}) *= *None\b", lines[i])]
    first = ours[0] if ours else solution
    rest = [line for i, line in enumerate(lines) if i >= first and i not in ours]
    return lines[:first], "\n".join(lines[i] for i in ours), rest


def _set_points(cell: Any, problem: str, points: float) -> Iterator[CellChange]:
    was = source.role(cell).get("points")
    if was != points:
        cell.metadata.nbgrader["points"] = int(points) if points == int(points) else points
        yield CellChange(
            source.cell_id(cell), problem, "rewritten", points_text(was or 0), points_text(points)
        )


def _write_totals(cells: Sequence[Any], problems: Sequence[Problem]) -> Iterator[CellChange]:
    """Correct "Five problems ... worth 28 points" or "60 minutes, 25 points" in the first cell."""
    first = cells[0]
    if first.cell_type != "markdown" or _owner(first):
        return
    roles = [source.role(cell) for cell in cells]
    total = sum(role.get("points", 0) for role in roles if role.get("grade") or role.get("task"))
    count = len(problems)
    counted = f"{_COUNTS[count - 1] if count <= len(_COUNTS) else count} problem{'s' * (count > 1)}"
    text = _POINTS.sub(points_text(round(total, 6)), _PROBLEMS.sub(counted, first.source, 1), 1)
    if text != first.source:
        yield CellChange(source.cell_id(first), "", "rewritten", first.source, text)
        first.source = text
