"""Rewrite a notebook's cells so that answers typed as on paper reach their variables.

The grader and the check cell both go through here. Nothing is run. A rewritten line keeps what was
typed in a comment, which is where ``_literals`` finds it and where student and instructor see it.
"""

import ast
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from .._reading.answers import Question
from .broken_lines import TYPED, UNREAD, recovered, without_comment
from .statements import Statement, parsed, statements, text_of
from .unquoted import Size, Values

RECOVERED = "# This cell could not run as it was typed, and was read line by line."
SKIPPED = "# skipped: "

LONGEST_CELL = 20_000
_NOT_OURS = re.compile(r"\s*(?:%%|>>>|In \[)")
_HAS_COMMA = re.compile(r"\d,\d")
_CONDITIONAL = (ast.IfExp, ast.BoolOp, ast.Lambda, ast.comprehension)


@dataclass(frozen=True)
class CodeCell:
    """A cell of code. The instructor's is never rewritten.

    A line that failed takes the place of a value given above: never in ``working``, in an
    ``answer`` if it is readable, and always in ``history``, where above may be an older version.
    """

    source: str
    role: Literal["instructor", "answer", "working", "history"] = "answer"


def mend(
    cells: Sequence[CodeCell],
    questions: Mapping[str, Question],
    mark: str = "",
    size: Size = lambda name: None,
) -> list[str]:
    """Return each cell's source as it is to be run. ``mark`` is the course's decimal mark."""
    values = Values([c.source for c in cells if c.role != "instructor"], questions, mark, size)
    sources = []
    for cell in cells:
        source = cell.source
        if cell.role == "instructor" or len(source) > LONGEST_CELL or _NOT_OURS.match(source):
            for statement in statements(source):
                values.note(statement)
        elif statements(source):
            source = _Rewriting(cell, source, values, broken=False).result()
        elif not parsed(source):
            source = _recover(cell, values)
        sources.append(source)
    return sources


def rewritten_lines(source: str) -> list[str]:
    """Return, as they were typed, the lines of a mended cell that run in another form."""
    lines = (line.partition(TYPED) for line in source.split("\n"))
    return [typed for code, _, typed in lines if typed and code.strip() != "pass"]


def skipped_lines(source: str) -> list[str]:
    """Return the lines of a mended cell that do not run."""
    return re.findall(rf"^(?:{SKIPPED}| *pass{TYPED}) *(.*)", source, re.MULTILINE)


def _recover(cell: CodeCell, values: Values) -> str:
    if statements(level := textwrap.dedent(cell.source)):  # IPython runs this as it is
        result = _Rewriting(cell, level, values, broken=False).result()
        return cell.source if result == level else result
    source = recovered(cell.source, values)
    result = _Rewriting(cell, source, values, broken=True).result()
    useful = any(s.defines and not s.stub for s in statements(result))
    return result if useful else cell.source


class _Rewriting:
    """One cell's way through, statement by statement."""

    def __init__(self, cell: CodeCell, source: str, values: Values, *, broken: bool) -> None:
        self._source, self._values, self._broken = source, values, broken
        self._lines = source.split("\n")
        self._edits: dict[int, list[tuple[ast.expr, str]]] = {}
        self._skipped: set[int] = set()
        self._lost: set[str] = set()
        self._error = ""
        # Without one of these, only an answer's own line can need anything.
        self._suspect = broken or UNREAD in source or "==" in source or _HAS_COMMA.search(source)
        # What a student saw in their own kernel stands: the id, and the values of cells that ran.
        self._kept = {"student_id"} | (values.given if cell.role == "working" else set())
        self._standing = set() if cell.role == "history" else values.given

    def result(self) -> str:
        for statement in statements(self._source):
            if self._must_skip(statement):
                self._skipped.update(statement.lines)
            else:
                self._lost -= statement.binds
                self._lost |= statement.binds if self._is_unreadable(statement) else set()
                self._values.note(statement)
        if not (self._edits or self._skipped or self._broken):
            return self._source
        lines = [self._line(number, line) for number, line in enumerate(self._lines, 1)]
        # The error still comes, once all that can run has run.
        lines += filter(None, [(self._broken or self._error) and RECOVERED, self._error])
        result = "\n".join(lines)
        return result if parsed(result) else self._source

    def _must_skip(self, statement: Statement) -> bool:
        """Rewrite a statement, or return True if it would stop the cell or mislead."""
        answers = statement.binds & self._values.questions.keys()
        if not (answers or self._suspect or self._lost):
            return False
        if self._broken and statement.binds & self._kept:
            return True
        if self._is_unreadable(statement) and answers <= self._standing:
            return True
        if UNREAD in statement.loads or self._lost & (statement.loads - _locals(statement)):
            self._lost |= statement.binds
            message = f"line {statement.lines.start} of this cell could not be read"
            self._error = self._error or f"raise SyntaxError({message!r})"
            return True
        if error := self._comparison_error(statement):
            self._error = self._error or error
            return True
        if self._rewrite(statement) or not answers or answers & self._kept:
            return False
        undefined = self._values.undefined(statement.loads)
        if not undefined or not isinstance(statement.node, ast.Assign):
            return False
        if any(isinstance(node, _CONDITIONAL) for node in ast.walk(statement.node)):
            return False
        self._lost |= statement.binds - self._standing
        message = f"name '{undefined[0]}' is not defined"
        self._error = self._error or f"raise NameError({message!r})"
        return True

    def _comparison_error(self, statement: Statement) -> str:
        """Return what ``x == 86`` raises, where it stands in place of the answer's own line."""
        match statement.node:
            case ast.Expr(
                ast.Compare(ast.Name(name), [ast.Eq()])
                | ast.Tuple([ast.Compare(ast.Name(name), [ast.Eq()]), *_])
            ):
                if name in self._values.questions and self._values.undefined(frozenset([name])):
                    return f"raise NameError({f'name {name!r} is not defined'!r})"
        return ""

    def _is_unreadable(self, statement: Statement) -> bool:
        """Whether it is a broken line that was kept as text, only to tell the student why."""
        match statement.node:
            case ast.Assign([ast.Name(name)], ast.Constant(str(text))) if self._broken:
                asked = name in self._values.questions
                rewritten = TYPED in self._lines[statement.lines.start - 1]
                return asked and rewritten and not self._values.reads(name, text)
        return False

    def _rewrite(self, statement: Statement) -> bool:
        """Note the values to change in a statement, and return whether there are any."""
        if statement.binds.isdisjoint(self._values.questions):
            lines = self._lines[statement.lines.start - 1 : statement.lines.stop - 1]
            if not any(map(_HAS_COMMA.search, lines)):
                return False
        changed = False
        for name, value, is_answer in self._assignments(statement.node, None):
            if value.lineno == value.end_lineno and not isinstance(value, ast.Constant):
                old = text_of(value, self._lines[value.lineno - 1])
                if new := self._value(name, old, is_answer):
                    self._edits.setdefault(value.lineno, []).append((value, new))
                    changed = True
        return changed

    def _value(self, name: str, text: str, is_answer: bool) -> str | None:
        if not name:
            return self._values.with_points(text)
        if not is_answer:
            return self._values.of_variable(name, text)
        new = self._values.of_answer(name, text, self._source)
        if new is None or _HAS_COMMA.search(text):
            return new
        # Python stopped at this line, and so left the answer that was given above.
        stands = name in self._standing and not self._values.reads(name, text)
        return None if stands or name in self._kept else new

    def _assignments(
        self, node: ast.AST, function: str | None
    ) -> Iterator[tuple[str, ast.expr, bool]]:
        """Yield each name that is given a value, or none for a result or a row of values."""
        questions = self._values.questions
        match node:
            case ast.Assign([*_, ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, value):
                asked = name in questions and questions[name].kind != "function"
                if value:
                    yield name, value, asked and function is None
            case ast.Assign([ast.Tuple(names)], ast.Tuple(values) as value):
                if len(values) > len(names) and all(isinstance(n, ast.Name) for n in names):
                    yield "", value, False
            case ast.Return(value) if value and function in questions:
                yield "", value, False
            case ast.stmt() | ast.ExceptHandler():
                inside = node.name if isinstance(node, ast.FunctionDef) else function
                for child in ast.iter_child_nodes(node):
                    yield from self._assignments(child, inside)

    def _line(self, number: int, line: str) -> str:
        code, _, typed = line.partition(TYPED)
        if number in self._skipped:
            return SKIPPED + (typed or line)
        if number not in self._edits:
            return line
        data = line.encode("utf-8", "replace")
        for value, new in reversed(self._edits[number]):
            data = data[: value.col_offset] + new.encode() + data[value.end_col_offset :]
        indent = line.removesuffix(line.lstrip())
        return indent + without_comment(data.decode()) + TYPED + (typed or without_comment(code))


def _locals(statement: Statement) -> frozenset[str]:
    return statement.defines - statement.binds
