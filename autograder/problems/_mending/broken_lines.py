"""Make Python of a cell that does not compile, line by line, keeping each line in its place."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, pairwise

from .statements import MAGIC, parsed
from .unquoted import Values

TYPED = "  # typed: "
"""Comes between a rewritten line and what the student typed there."""
UNREAD = "__unread__"
"""Stands for a value that could not be read, until its statement is taken out."""

ASSIGNMENT = re.compile(r"([^\W\d]\w*) *=(?!=) *(.*)")
_MOST_LINES = 200
_MOST_TRIES = 3
_PIECE = re.compile(r"\"{3}(?:.*?\"{3})?|'{3}(?:.*?'{3})?|'[^']*'|\"[^\"]*\"|#.*|[][(){}]")
_FRAMES = (
    (r"(?:elif|else)\b", "if 1: pass\n{}"),
    (r"(?:except|finally)\b", "try: pass\n{}"),
    (r"try\b", "{}\nfinally: pass"),
    (r"case\b.*:", "match 1:\n {}"),
    (r"@", "{}\ndef _(): pass"),
)
_HEADER = re.compile(r"(?:if|elif|else|for|while|def|try|except|finally|with|class)\b")
_CONTINUES = re.compile(r"(?:elif|else|except|finally)\b")
_COMMENT = re.compile(r"""((?:"[^"#]*"|'[^'#]*'|[^#])*)""")


@dataclass
class _Line:
    """A statement or the head of one. Lines after the first are inside brackets or quotes."""

    indent: int
    text: str
    opens: bool = False

    @property
    def is_code(self) -> bool:
        return bool(self.text) and not self.text.startswith("#")


def recovered(source: str, values: Values) -> str:
    """Return the cell with each broken line rewritten, or marked as unread."""
    lines = list(_lines(source.replace("\r", "").split("\n"), values))
    code = [line for line in lines if line.is_code]
    _align(code)
    _drop_strays(code)
    return _joined(lines)


def without_comment(line: str) -> str:
    found = _COMMENT.match(line)
    return found[1].strip() if found else line


def _frame(text: str) -> str:
    return next((frame for start, frame in _FRAMES if re.match(start, text)), "{}")


def _opens(text: str) -> bool | None:
    """Return whether a line opens a block, or None if it is not Python."""
    frame = _frame(text)
    if MAGIC.fullmatch(text) or parsed(frame.replace("{}", text)):
        return False
    bodies = ("\n  pass", "\n  case _: pass") if ":" in text else ()
    return True if any(parsed(frame.replace("{}", text + body)) for body in bodies) else None


def _lines(physical: Sequence[str], values: Values) -> Iterator[_Line]:
    start = 0
    while start < len(physical):
        text = physical[start].lstrip(" \t\xa0\u200b\ufeff")
        indent = len(physical[start].removesuffix(text).expandtabs(4))
        for end in islice(_ends(physical, start), _MOST_TRIES):
            whole = "\n".join([text, *physical[start + 1 : end]])
            if (opens := _opens(whole)) is not None:
                yield _Line(indent, whole, opens)
                start = end
                break
        else:
            yield _Line(indent, *_rewritten(without_comment(text), values))
            start += 1


def _ends(physical: Sequence[str], start: int) -> Iterator[int]:
    """Yield the places where the statement that starts on a line may end."""
    depth, quote = 0, ""
    for end, line in enumerate(physical[start : start + _MOST_LINES], start + 1):
        opened, quote = _brackets(line, quote)
        depth += opened
        if depth <= 0 and not quote and not line.endswith("\\"):
            yield end


@lru_cache(maxsize=512)
def _brackets(line: str, quote: str) -> tuple[int, str]:
    """Return how many brackets a line leaves open, and the triple quote that is open after it."""
    opened = 0
    for piece in _PIECE.findall(quote + line):
        opened += (piece in "([{") - (piece in ")]}")
        if piece in ('"""', "'''"):
            return opened, piece
    return opened, ""


def _rewritten(text: str, values: Values) -> tuple[str, bool]:
    """Return Python for one broken line, and whether that opens a block."""
    typed = TYPED + "".join(c if c.isprintable() else " " for c in text)
    if _HEADER.match(text):
        for head in (text, f"{text}:"):
            code = values.as_python(head, _frame(text).replace("{}", "{}\n  pass"))
            if code := code or values.as_python(head, _frame(text)):
                return code + typed, bool(_opens(code))
        if text.endswith(":") or text.startswith("def "):
            return f"{'elif' if text.startswith('el') else 'if'} {UNREAD}:{typed}", True
    pieces = [ASSIGNMENT.fullmatch(piece.strip()) for piece in text.rstrip("; ").split(";")]
    if found := list(filter(None, pieces if all(pieces) else [ASSIGNMENT.fullmatch(text)])):
        return "; ".join(_assignment(each[1], each[2], values) for each in found) + typed, False
    if code := values.as_python(text, "{}"):
        return code + typed, False
    return (f"return {UNREAD}" if text.startswith("return") else "pass") + typed, False


def _assignment(name: str, text: str, values: Values) -> str:
    if not parsed(f"{name} = 1"):  # a keyword, such as lambda
        return "pass"
    return f"{name} = {values.of_broken(name, text) or UNREAD}"


def _align(lines: Sequence[_Line]) -> None:
    """Move each line to the nearest block that is open.

    Where a block is not indented its end is unknown, so its head and first line are unread.
    """
    blocks = [(lines[0].indent if lines else 0, 0)]  # the indentation as typed, and as it will be
    above: _Line | None = None
    for line in [*lines, _Line(0, "")]:
        if above and above.opens and line.indent > blocks[-1][0]:
            blocks.append((line.indent, blocks[-1][1] + 4))
        elif above and above.opens:
            above.text = f"if {UNREAD}:{'' if line.text else ' pass'}{_as_typed(above)}"
            line.indent, above = above.indent + 4, line
            continue
        else:
            nearest = min(blocks, key=lambda block: abs(block[0] - line.indent))
            del blocks[blocks.index(nearest) + 1 :]
        line.indent, above = blocks[-1][1], line


def _as_typed(line: _Line) -> str:
    code, _, typed = line.text.partition(TYPED)
    return TYPED + (typed or without_comment(code)).replace("\n", "\n# ")


def _drop_strays(lines: Sequence[_Line]) -> None:
    """Mark as unread each statement that still fails, as with an ``else`` that has no ``if``."""
    starts = [
        n
        for n, line in enumerate(lines)
        if not line.indent and not _CONTINUES.match(line.text)
        if not (n and lines[n - 1].text.startswith("@"))
    ]
    for start, end in pairwise([0, *starts, len(lines)]):
        group = lines[start:end]
        if group and (not parsed(_joined(group)) or re.match(r"return\b", group[0].text)):
            for line in group:
                if line.opens:
                    line.text = f"if {UNREAD}:{_as_typed(line)}"
                elif not parsed(line.text) or (not line.indent and line.text.startswith("return")):
                    line.text = f"pass{_as_typed(line)}"


def _joined(lines: Sequence[_Line]) -> str:
    return "\n".join(" " * line.indent + line.text for line in lines)
