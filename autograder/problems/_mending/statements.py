"""The top-level statements of a cell, and the names in each. Nothing is run."""

import ast
import re
import warnings
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

MAGIC = re.compile(r"^([ \t]*)(?:[%!].*|\?+[\w.]+|[\w.]+\?+ *|\w+ *= *[%!]\w.*)$", re.MULTILINE)
"""A line that is IPython's and not Python's."""
_SCOPES = (ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)


@dataclass(frozen=True)
class Statement:
    """A top-level statement."""

    node: ast.stmt
    lines: range
    binds: frozenset[str]
    """The notebook's variables that it sets or deletes."""
    defines: frozenset[str]
    """Every name that it gives a meaning in any scope, imported ones too."""
    loads: frozenset[str]
    stub: str
    """Its first line, if it is like ``x = None``."""


def parsed(source: str) -> ast.Module | None:
    """Return the syntax tree of a cell with its magics left out, if it is Python."""
    try:
        with warnings.catch_warnings(action="ignore"):
            try:
                return ast.parse(source.replace("\r", " "))
            except SyntaxError:
                return ast.parse(MAGIC.sub(r"\1pass", source.replace("\r", " ")))
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


@lru_cache(maxsize=256)
def statements(source: str) -> tuple[Statement, ...]:
    """Return a cell's statements; none if it is not Python, since then nothing in it runs."""
    tree = parsed(source)
    body = tree.body if tree else []
    spans = [range(_first_line(node), (node.end_lineno or node.lineno) + 1) for node in body]
    shared = {b.start for a, b in pairwise(spans) if b.start in a}
    lines = source.split("\n")
    return tuple(
        Statement(
            node,
            span,
            *_names(node),
            " ".join(lines[span.start - 1].split())
            if _is_stub(node) and not shared.intersection(span)
            else "",
        )
        for node, span in zip(body, spans, strict=True)
    )


def text_of(node: ast.expr, line: str) -> str:
    """Return an expression that lies on one line as it is written there."""
    return line.encode("utf-8", "replace")[node.col_offset : node.end_col_offset].decode()


def _first_line(node: ast.stmt) -> int:
    return min(each.lineno for each in (node, *getattr(node, "decorator_list", ())))


def _is_stub(node: ast.stmt) -> bool:
    match node:
        case ast.Assign([ast.Name()], ast.Constant(value)):
            return value in (None, "", ...)
        case ast.FunctionDef(body=[ast.Pass() | ast.Expr(ast.Constant())], decorator_list=[]):
            return True
    return False


def _names(statement: ast.stmt) -> tuple[frozenset[str], frozenset[str], frozenset[str]]:
    binds: set[str] = set()
    defines: set[str] = set()
    loads: set[str] = set()
    waiting: list[tuple[ast.AST, bool]] = [(statement, True)]
    while waiting:
        node, outermost = waiting.pop()
        if type(node) is ast.Name:
            if isinstance(node.ctx, ast.Load):
                loads.add(node.id)
            else:
                (binds if outermost else defines).add(node.id)
            continue
        # These are most of a student's code, so they take the short way.
        if type(node) is ast.Constant:
            continue
        if type(node) is ast.BinOp:
            waiting += (node.left, outermost), (node.right, outermost)
            continue
        if type(node) is ast.Attribute:
            waiting.append((node.value, outermost))
            continue
        if type(node) is ast.Assign and len(node.targets) == 1:
            waiting += (node.targets[0], outermost), (node.value, outermost)
            continue
        if type(node) is ast.Call:
            waiting += [(child, outermost) for child in (node.func, *node.args, *node.keywords)]
            continue
        if isinstance(node, ast.AnnAssign) and not node.value:  # "x: 86" sets nothing
            continue
        if isinstance(node, _DEFINITIONS):
            (binds if outermost else defines).add(node.name)
        elif isinstance(node, ast.alias):
            defines.add((node.asname or node.name).partition(".")[0])
        elif isinstance(node, ast.arg):
            defines.add(node.arg)
        elif isinstance(node, ast.MatchAs | ast.MatchStar) and node.name:
            defines.add(node.name)
        elif isinstance(node, ast.AugAssign) and isinstance(node.target, ast.Name):
            loads.add(node.target.id)
        outermost = outermost and not isinstance(node, (*_SCOPES, *_DEFINITIONS))
        waiting += [(child, outermost) for child in ast.iter_child_nodes(node)]
    return frozenset(binds), frozenset(binds | defines), frozenset(loads)
