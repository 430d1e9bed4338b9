"""Work out in a student's own kernel what the grader will find, from the cells that they have run.

Where the grader would mend a line, the statements that lead from it to an answer are run again on a
copy of the variables. The student's own variables stay as Python left them.
"""

import ast
import io
from collections.abc import Collection, Mapping, Sequence
from contextlib import redirect_stdout
from typing import Any

from .._reading.answers import Question
from .cells import CodeCell, mend
from .literals import Literals, literals
from .statements import Statement, statements
from .strays import strays

_AFTER_MENDING = "It comes from a line that Python misreads or cannot run, which the grader mends."


def as_graded(
    namespace: Mapping[str, Any],
    questions: Mapping[str, Question],
    mark: str,
    checked: Collection[str],
) -> tuple[Mapping[str, Any], Literals]:
    """Return the variables as the grader will have them, and how each answer was typed.

    ``checked`` names the numbers and choices of the problem in hand.
    """
    history = namespace.get("_ih")
    if not isinstance(history, list):
        return namespace, {}
    typed = [str(namespace.get(f"_i{n}", source)) for n, source in enumerate(history)]
    known = CodeCell("\n".join(f"import {n}" for n in _unexplained(namespace, typed)), "instructor")
    mended = mend([known, *(CodeCell(source, "history") for source in typed)], questions, mark)[1:]
    found = literals(mended, questions)
    changed, affected = _affected(typed, mended)
    variables = dict(namespace)
    with redirect_stdout(io.StringIO()):
        for cell in _leading_to(changed & questions.keys(), affected):
            _run(cell, variables)
    for name in changed & questions.keys():
        if found.get(name, {}).get("computed"):
            found[name].setdefault("note", _AFTER_MENDING)
    return variables, found | strays(mended, checked, questions, found)


def _unexplained(namespace: Mapping[str, Any], sources: Sequence[str]) -> list[str]:
    """Return the kernel's names that no cell defines, such as those that a script left there."""
    defined = {name for source in sources for s in statements(source) for name in s.defines}
    return [name for name in namespace if name not in defined and str(name).isidentifier()]


def _affected(
    typed: Sequence[str], mended: Sequence[str]
) -> tuple[set[str], list[Sequence[Statement] | frozenset[str]]]:
    """Return the names that mending may change, and for each cell what it does.

    That is its statements if they may run otherwise for the grader, or else just the names it sets.
    """
    changed: set[str] = set()
    cells: list[Sequence[Statement] | frozenset[str]] = []
    for before, after in zip(typed, mended, strict=True):
        cell = statements(after)
        binds = frozenset().union(*(statement.binds for statement in cell))
        if before != after or any(statement.loads & changed for statement in cell):
            changed |= binds.union(*(s.defines for s in cell if _is_import(s)))
            cells.append(cell)
        else:
            changed -= binds
            cells.append(binds)
    return changed, cells


def _is_import(statement: Statement) -> bool:
    return isinstance(statement.node, ast.Import | ast.ImportFrom)


def _leading_to(
    answers: Collection[str], cells: Sequence[Sequence[Statement] | frozenset[str]]
) -> list[list[Statement]]:
    """Return, cell by cell, the affected statements on which the answers rest."""
    wanted, needed = set(answers), []
    for cell in reversed(cells):
        if isinstance(cell, frozenset):
            wanted -= cell
            continue
        kept: list[Statement] = []
        for statement in reversed(cell):
            if (kept and _is_import(statement)) or wanted & (statement.binds | _changes(statement)):
                if isinstance(statement.node, ast.Assign | ast.FunctionDef):
                    wanted -= statement.binds
                wanted |= statement.loads
                kept.insert(0, statement)
            elif _is_import(statement) and wanted & statement.defines:
                kept.insert(0, statement)
        needed.append(kept)
    return needed[::-1]


def _changes(statement: Statement) -> set[str]:
    """Return the names of lists and dictionaries that a statement adds to."""
    names = set()
    for node in ast.walk(statement.node):
        match node:
            case ast.Subscript(ast.Name(name), _, ast.Store()):
                names.add(name)
            case ast.Attribute(ast.Name(name), "append" | "extend" | "update"):
                names.add(name)
    return names


def _run(cell: Sequence[Statement], variables: dict[str, Any]) -> None:
    for n, statement in enumerate(cell):
        try:
            exec(compile(ast.Module([statement.node], []), "<check>", "exec"), variables)
        except Exception:  # the grader's run of the cell stops here too
            variables.update({name: None for later in cell[n:] for name in later.binds})
            return
