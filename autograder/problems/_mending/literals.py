"""What the source says of each answer that its value cannot: the digits and marks as typed."""

import ast
import re
from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache
from typing import Any

from .._reading.numbers import LONGEST
from .broken_lines import ASSIGNMENT, TYPED
from .cells import RECOVERED
from .statements import Statement, statements, text_of
from .unquoted import UNLESS_TEXT, number_in, unquoted

Literals = dict[str, dict[str, Any]]
"""By answer: ``text`` as typed, the ``number`` that its line gives, and a ``note`` for the student.

``rewritten`` marks a line that was not run as typed, ``recovered`` one whose cell could not run,
and ``computed`` one that is no literal. ``given_below``: it is given again just after its check.
``two_answers``: it is like ``1 or 2``. ``label``: the other name in ``d = r = 5``. ``stray``: no
line gives it, and the rest of the entry is from ``strays``.
"""

NUMBER = re.compile(r"([-+]? *(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)( *[*/] *[^\W\d].*)?")
_PLUS_OR_MINUS = re.compile(r"-?[\d.]+ *\+- +[\d.]+")
_JOINED = re.compile(r"or\b|and\b|[|&]")


def literals(sources: Sequence[str], names: Collection[str]) -> Literals:
    """Describe the last line that gives each answer, in cells that have been mended."""
    last = {name: source for source in sources for name in names if name in _setting(source)}
    found = {name: _describe(name, source) for name, source in last.items()}
    return {name: dict(each) for name, each in found.items() if each}


@lru_cache(maxsize=256)
def _setting(source: str) -> Mapping[str, Statement]:
    """Return the last statement of a cell that sets each name."""
    return {name: statement for statement in statements(source) for name in statement.binds}


@lru_cache(maxsize=512)
def _describe(name: str, source: str) -> Mapping[str, Any]:
    statement = _setting(source)[name]
    entry: dict[str, Any] = {}
    if RECOVERED in source and not statement.stub:
        entry["recovered"] = True
        entry["note"] = "Its cell could not run as typed, and was read line by line."
    node = statement.node
    if not isinstance(node, ast.Assign | ast.AnnAssign) or node.value is None or statement.stub:
        return entry
    value, line = node.value, source.split("\n", node.lineno)[node.lineno - 1]
    targets = node.targets if isinstance(node, ast.Assign) else [node.target]
    comment = line.partition(TYPED)[2]
    typed = _as_typed(name, comment) if comment else ""
    if not all(isinstance(target, ast.Name) for target in targets):
        if not (found := _in_a_row(name, targets[0], value, comment)):
            return entry
        value, typed = found
    code = text_of(value, line) if len(statement.lines) == 1 else ""
    joined = (not code or _JOINED.search(code)) and any(map(_is_two_answers, ast.walk(value)))
    if joined or _PLUS_OR_MINUS.fullmatch(code):
        return {"text": (typed or code or ast.unparse(value))[:LONGEST], "two_answers": True}
    if len(targets) == 2 and isinstance(value, ast.Constant) and ast.unparse(targets[0]) == name:
        entry["label"] = ast.unparse(targets[1])
    if isinstance(value, ast.Constant) and isinstance(value.value, str):
        entry["text"] = value.value[: LONGEST + 1]
    elif number := NUMBER.fullmatch(code):
        entry["text"] = re.sub(r"(?<=\d), (?=\d)", ",", unquoted(typed or code))[: LONGEST + 1]
        entry |= {"number": float(re.sub("[ _]", "", number[1])), "alone": not number[2]}
    else:
        entry["computed"] = True
    if typed and typed != code:
        entry["rewritten"] = True
        meant = (
            "as text" if "text" in entry or UNLESS_TEXT.format(typed) in code else f"as {code[:80]}"
        )
        entry["note"] = f"Python cannot take {name} = {typed[:80]}, so it was read {meant}."
    return entry


def _in_a_row(
    name: str, target: ast.expr, value: ast.expr, comment: str
) -> tuple[ast.expr, str] | None:
    """Return a name's own value in a mended ``a, b = 1,5, 2,5``, and how it was typed."""
    pieces = re.split(", +", comment.partition("=")[2].strip())
    match target, value:
        case ast.Tuple(names), ast.Tuple(values) if len(names) == len(values) == len(pieces):
            for each, own, piece in zip(names, values, pieces, strict=True):
                if isinstance(each, ast.Name) and each.id == name:
                    return own, piece
    return None


def _is_two_answers(node: ast.AST) -> bool:
    """Whether it is like ``1.5 or 3``. No program has that, unlike ``given or 0``."""
    match node:
        case ast.BoolOp(_, [first, *others]):
            is_empty = isinstance(first, ast.Constant) and first.value == ""
            return (_is_constant(first) and not is_empty) or all(map(_is_written, (first, *others)))
        case ast.BinOp(left, ast.BitOr() | ast.BitAnd(), right):
            return _is_constant(left) and _is_constant(right)
    return False


def _is_constant(node: ast.expr) -> bool:
    return not any(
        isinstance(each, ast.Name | ast.Compare)
        or (isinstance(each, ast.Constant) and type(each.value) not in (int, float, str))
        for each in ast.walk(node)
    )


def _is_written(node: ast.expr) -> bool:
    """Whether it is a number other than zero, with or without a unit."""
    number = NUMBER.fullmatch(ast.unparse(node))
    return bool(number and float(number[1].replace(" ", "")))


def _as_typed(name: str, comment: str) -> str:
    for piece in comment.split(";"):
        names = []
        while found := ASSIGNMENT.fullmatch(piece := piece.strip()):
            names.append(found[1])
            piece = found[2]
        if name in names:
            return piece
    return ""


def as_typed(answer: dict[str, Any], entry: Mapping[str, Any]) -> dict[str, Any]:
    """Return a captured answer with what its line adds, if the answer is still that line's."""
    note = {"note": entry["note"]} if "note" in entry else {}
    if entry.get("stray"):
        if answer["kind"] != "blank":
            return answer
        return (_never_ran(answer, entry) if "text" in entry else answer) | note
    if entry.get("two_answers"):
        return {"kind": "text", "value": entry["text"], "two_answers": True}
    if "label" in entry and answer["kind"] == "number":
        answer = answer | {"label": entry["label"]}
    if entry.get("given_below") and (entry.get("recovered") or answer["kind"] == "blank"):
        return {"kind": "blank"}  # as the student's own check cell said, so they answered again
    if entry.get("given_below") and answer["kind"] == "text":
        note["given_below"] = True
    if entry.get("computed") and answer["kind"] == "blank":
        return answer | {"note": "Its line gave no value. Look for an error in its cell."}
    if "text" not in entry:
        computed = entry.get("computed") and answer["kind"] == "text"
        return answer | note | ({"computed": True} if computed else {})
    text = {"kind": "text", "value": entry["text"]}
    if answer["kind"] == "blank":
        return _never_ran(answer, entry)
    if "number" not in entry or answer.get("value") != entry["number"]:
        return answer | note
    if entry.get("rewritten") and entry["alone"]:
        return text | note
    typed = number_in(entry["text"])
    if typed is None or not (typed.mark or typed.numbers[1:]):
        return answer | note
    if "base" in answer and typed.numbers[0] != entry["number"] != 0:
        base = answer["base"][0] * typed.numbers[0] / entry["number"]
        answer = answer | {"value": typed.numbers[0], "base": [base, answer["base"][1]]}
    return answer | note | {"literal": typed.digits}


def _never_ran(blank: dict[str, Any], entry: Mapping[str, Any]) -> dict[str, Any]:
    """Take a typed answer from its line, when an error stopped the cell above it."""
    note = {"note": "An error stopped its cell, so it was read from its line."}
    if "number" not in entry or entry.get("rewritten"):
        return {"kind": "text", "value": entry["text"]} | note
    if entry["alone"]:
        return {"kind": "number", "value": entry["number"], "literal": entry["text"]} | note
    is_unit = re.fullmatch(
        r"[^*]+\* *(?:[kMG]?(?:Pa|N|W)|mm|kip|ksi|psi|lbf|deg|rpm)", entry["text"]
    )
    return {"kind": "text", "value": entry["text"], "computed": True} | note if is_unit else blank
