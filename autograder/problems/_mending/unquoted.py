"""Rewrite as Python a value that was typed as on paper: ``0,035``, ``20 MPa`` or ``Euler``."""

import ast
import builtins
import math
import re
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

from .. import _units
from .._reading.answers import Question, read
from .._reading.numbers import COMMA, POINT, Typed, Unreadable, split
from .._text import pretty_unit
from .statements import Statement, parsed

Size = Callable[[str], float | None]
"""Gives roughly what an answer should be, by its name."""

LONGEST_LINE = 400
UNLESS_TEXT = "if isinstance({}, str) else"
QUOTES = "\"'“”„‘’´`«»"
_ONE_ARGUMENT = "sqrt|a?sin|a?cos|a?tan|radians|degrees|log10|exp|ceil|floor|abs|float"
_PIECE = re.compile(
    r"""'[^']*'|"[^"]*"|\#.*|(?P<number>(?<![\w.])\d[\d.]*(?:,\d+)+(?:\.\d+)?)|[(\[{]|[)\]}]"""
)
_OPERATORS = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("×·⋅", "*")
    | dict.fromkeys("“”„", '"')
    | dict.fromkeys("‘’", "'")
    | dict.fromkeys("\xa0\u202f\u2009", " ")
    | dict.fromkeys("\u200b\ufeff", "")
    | {"÷": "/", "²": "**2", "³": "**3", "⁴": "**4"}
)
_AS_SEQUENCE = (
    r"\b{0} *(?:\[|\.index|\.count|\+ *\(.*,)|\bin +{0}\b|[(,] *\*{0}\b|(?:,.*|[)\]] *)= *{0} *$"
    r"|\b(?:len|sum|max|min|list|tuple|sorted|(?:as)?array|enumerate)\( *{0} *\)|\bzip\(.*\b{0}\b"
)
_AS_NUMBER = r"\b{0} *[-+*/<>]|[-+*/<>]=? *{0}\b|\b(?:{1})\( *{0}\b|^(?:{2}) *= *{0} *(?:#.*)?$"
_UNSEEN_NAMES = re.compile(
    r"import \*|\b(?:exec|vars|locals)\(|globals\(\)[\[.]|= *[%!]|^ *%(?!matplotlib|pip)", re.M
)
_PLAIN_PAIR = r"[1-9]\d*, ?[1-9]\d*"
_IPYTHONS = re.compile(r"_\w*|In|Out|display|get_ipython")


def unquoted(text: str) -> str:
    """Return a value without its quotes, whatever their kind and whether or not they close."""
    text = re.sub(r"^None\b *|(?<=\S) +None$", "", text.strip().rstrip(";").strip())
    inner = text.lstrip(QUOTES)
    if opening := len(text) - len(inner):
        # A unit may follow the closing quote, and the mark for inches or minutes may precede it.
        return re.sub(rf"[{QUOTES}]{{1,{opening}}}(?=[^{QUOTES}]*$)", "", inner).strip()
    return text


def number_in(text: str) -> Typed | None:
    """Return the number that some text starts with, if it holds no other."""
    try:
        return split(text)
    except Unreadable:
        return None


class Values:
    """Rewrites values in one notebook. It is told of each statement as the notebook goes by."""

    def __init__(
        self, sources: Sequence[str], questions: Mapping[str, Question], mark: str, size: Size
    ) -> None:
        self.questions = questions
        self._sources, self._course_mark, self._size = sources, mark, size
        self._defined = set(vars(builtins))
        self._holding_text: set[str] = set()
        self.given: set[str] = set()
        """The variables that have had a value other than a placeholder."""

    def note(self, statement: Statement) -> None:
        """Take in the names that a statement defines."""
        self._defined |= statement.defines
        if not statement.stub:
            self.given |= statement.binds
            if not isinstance(getattr(statement.node, "value", None), ast.BinOp | ast.Call):
                self._holding_text |= set() if _is_number(statement.node) else statement.binds

    def undefined(self, names: frozenset[str]) -> list[str]:
        """Return the names that surely have no meaning at this point."""
        unknown = sorted(name for name in names - self._defined if not _IPYTHONS.fullmatch(name))
        return [] if unknown and self._has_unseen_names else unknown

    def of_answer(self, name: str, text: str, cell: str) -> str | None:
        """Return what to put for an answer that is Python, if Python would mistake it."""
        question = self.questions[name]
        if question.kind == "choice":
            if not self._is_bare_choice(question, text):
                return None
            return (
                f"{text} {UNLESS_TEXT.format(text)} {text!r}"
                if text in self._defined
                else repr(text)
            )
        if text[:1].isalpha() and COMMA not in text:  # a calculation
            return None
        if about := re.fullmatch(r"~ *([-+]? *\.?\d.*)", text):  # to Python, ~652 is -653
            return self.of_answer(name, about[1], cell) or about[1]
        if re.match(r"\+ *- *\.?\d", text) and self.reads(name, text):
            return text.lstrip("+- ").replace(COMMA, POINT)
        if text[:1] in f"{QUOTES}[" or not re.match(r"[-+(\s]*[.\d]|.*\d,\d", text):
            return None
        # A pair such as 12,5 loses nothing by staying one, so any sign of that use is enough.
        if COMMA in text and self._is_sequence(
            name, self._code if re.fullmatch(_PLAIN_PAIR, text) else cell
        ):
            return None
        typed = number_in(re.sub(r"(?<=\d), (?=\d+(?: *\*|$))", COMMA, text))
        if typed and not typed.before and not typed.label:
            names = _words(re.sub(r"(?<=\w)\.[^\W\d]\w*", "", typed.rest))  # not math.pi's "pi"
            on_paper = self.undefined(names) or "<" in text or ">" in text
            if on_paper and self.reads(name, text):
                return self._number(typed, name)
            mistaken = COMMA in typed.digits or "10^" in text.replace(" ", "")
            if mistaken and typed.rest[:1] in "*/":
                return f"{self._number(typed, name)} {typed.rest.replace('^', '**')}".strip()
        return self.with_points(text)

    def of_variable(self, name: str, text: str) -> str | None:
        """Return what to put for ``L = 1,5``, unless it may be the pair that Python sees."""
        rewritten = self.with_points(text)
        if rewritten is None or self._is_sequence(name, self._code):
            return None
        used = _AS_NUMBER.format(re.escape(name), _ONE_ARGUMENT, "|".join(self.questions))
        return rewritten if re.search(used, self._code, re.MULTILINE) else None

    def of_broken(self, name: str, text: str) -> str | None:
        """Return what to put for a value that is not Python, if its meaning is evident."""
        bare, question = unquoted(text), self.questions.get(name)
        typed = number_in(bare)
        if question and question.kind != "function":
            if question.kind == "number" and typed and self.reads(name, bare):
                return self._number(typed, name)
            expression = None if self.reads(name, bare) else self._expression(text, question)
            return expression or repr(bare)
        alone = typed and not (typed.before or typed.label or typed.is_side or typed.adopted)
        if typed and alone and not re.search("[<>≤≥]", bare) and self._is_unit(typed.rest):
            return self._number(typed, name)
        return self.as_python(text, "_ = {}")

    def _expression(self, text: str, question: Question) -> str | None:
        """Return a calculation, without the question's unit if that was written after it."""
        head, _, last = text.rpartition(" ")
        if question.unit and last in (question.unit, pretty_unit(question.unit)):
            text = head.strip() if re.search(r"[-+*/(]|^\w+$", head) else text
        return self.as_python(text, "_ = {}")

    def as_python(self, text: str, frame: str) -> str | None:
        """Return code with a keyboard's operators and decimal points, if it then fits the frame."""
        text = text.translate(_OPERATORS)
        text = self.with_points(text) or text
        return text if parsed(frame.replace("{}", text)) else None

    def with_points(self, code: str) -> str | None:
        """Return code with its decimal commas as points, or None if it has none.

        A comma in a call, a list or a pair in brackets of its own is Python's.
        """
        arithmetic = [True]

        def rewrite(piece: re.Match[str]) -> str:
            if piece[0] in "([{":
                arithmetic.append(piece[0] == "(" and _groups_terms(code, piece.start()))
            elif piece[0] in ")]}" and arithmetic[1:]:
                arithmetic.pop()
            elif piece["number"] and arithmetic[-1] and (typed := number_in(piece[0])):
                return self._number(typed, "")
            return piece[0]

        rewritten = _PIECE.sub(rewrite, code) if len(code) <= LONGEST_LINE else code
        return None if rewritten == code else rewritten

    def reads(self, name: str, text: str) -> bool:
        """Whether text is a readable answer."""
        return read(self.questions[name], {"kind": "text", "value": text}).status == "read"

    def _is_bare_choice(self, question: Question, text: str) -> bool:
        if re.fullmatch(r"\d+, ?\d+", text):
            return True
        if not re.fullmatch(r"[^\W\d][\w -]*", text) or text in ("None", "True", "False"):
            return False
        words = _words(text)
        if self.reads(question.name, text):
            return not words & self._holding_text and question.name not in words
        return len(self.undefined(words)) == len(words)

    def _is_unit(self, text: str) -> bool:
        """Whether text is a unit, and not a product written without its stars, as in ``2 b h``."""
        if _words(text) & {"pi", "e", *re.findall(r"(\w+) *=", self._code)}:
            return False
        try:
            return bool(_units.readings(text, ""))
        except _units.UnitError:
            return False

    def _is_sequence(self, name: str, code: str) -> bool:
        return bool(re.search(_AS_SEQUENCE.format(re.escape(name)), code, re.MULTILINE))

    def _number(self, typed: Typed, name: str) -> str:
        """Write the number that later lines will work with. An answer itself is settled later."""
        number = typed.numbers[0]
        if len(typed.numbers) > 1:
            size = self._size(name) if name in self.questions else None
            if size and (not self._mark or POINT in typed.digits):
                number = min(typed.numbers, key=lambda n: abs(math.log(abs(n / size))))
            elif self._mark:
                number = typed.numbers[self._mark not in typed.digits]
            elif COMMA in typed.digits and typed.digits.endswith("00"):
                number = typed.numbers[1]
        return repr(number).removesuffix(".0")

    @cached_property
    def _code(self) -> str:
        lines = (line for source in self._sources for line in source.split("\n"))
        return "\n".join(line[:LONGEST_LINE].partition("#")[0] for line in lines)

    @cached_property
    def _has_unseen_names(self) -> bool:
        return bool(_UNSEEN_NAMES.search(self._code))

    @cached_property
    def _mark(self) -> str:
        """The decimal mark that the answers show in the source, or else the course's."""
        marks = set()
        for name, text in re.findall(r"^[ \t]*(\w+) *= *(.+)", self._code, re.MULTILINE):
            typed = number_in(unquoted(text)) if name in self.questions else None
            if typed and (typed.mark == COMMA or text[0] in QUOTES):
                marks.add(typed.mark)
        marks.discard("")
        return "" if len(marks) > 1 else marks.pop() if marks else self._course_mark


def _words(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"[^\W\d]\w*", text))


def _is_number(node: ast.stmt) -> bool:
    match node:
        case ast.Assign(value=ast.Constant(value)):
            return type(value) in (int, float)
        case ast.Assign(value=ast.Attribute() | ast.UnaryOp(ast.USub())):
            return True
    return False


def _groups_terms(code: str, start: int) -> bool:
    """Whether the bracket that opens here holds one number: an operand, or a lone argument."""
    before = code[:start].rstrip()
    if re.search(r"[\w)\]]$", before):
        return bool(re.search(rf"\b(?:{_ONE_ARGUMENT})$", before))
    depth = 0
    for end, character in enumerate(code[start:], start):
        depth += (character == "(") - (character == ")")
        if not depth:
            inner, after = code[start + 1 : end], code[end + 1 :].lstrip()
            operand = before.endswith(tuple("+-*/")) or after.startswith(tuple("+-*/"))
            return operand or (before.endswith("(") and any(c in inner for c in "+*/"))
    return False
