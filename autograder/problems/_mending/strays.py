"""Find what a student wrote for an answer that no line gives, such as ``x == 86`` or ``x: 86``.

An evident value is read. For anything else there is a note that says what is amiss.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from typing import Any

from .._reading.numbers import LONGEST
from .broken_lines import TYPED, without_comment
from .cells import LONGEST_CELL, SKIPPED
from .literals import NUMBER, Literals
from .statements import statements
from .unquoted import LONGEST_LINE, QUOTES, number_in, unquoted

_LINE = re.compile(r" ?(# *)?([^\W\d]\w*) *(==|:=|~=|=>|->|<-|[=:≈≅→]) *(\S.*)")
_ROW = re.compile(r"\w+(?: *, *\w+)+(?= *=[^=])")
_NUMBER_IN_COMMENT = re.compile(r"#.*(?<![\w^*/.-])-?\d(?!/[a-z])")


def strays(
    sources: Sequence[str], names: Collection[str], asked: Collection[str], typed: Literals
) -> Literals:
    """Describe the stray line of each of one problem's ``names`` that is not already ``typed``.

    ``asked`` holds the names of the whole notebook's answers. The cells have been mended.
    """
    cells = [source for source in reversed(sources) if len(source) <= LONGEST_CELL]
    found: Literals = {}
    for name in missing(names, typed):
        for source in cells:
            if _plain(name) not in _plain(source):
                continue
            own = statements(source)
            if any(name in s.binds and not s.stub for s in own) and not _has_row(name, source):
                break
            answers_here = any(s.binds.intersection(names) for s in own)
            entries = list(_entries(name, source, asked, answers_here))
            if entries:
                found[name] = {"stray": True} | _best(entries)
            if entries or any(name in s.binds for s in own):
                break
    return found


def missing(names: Collection[str], typed: Literals) -> list[str]:
    """Return the names to which no line of their own gives a value."""
    return [name for name in names if not typed.get(name, {}).keys() & {"text", "computed"}]


@lru_cache(maxsize=256)
def _plain(text: str) -> str:
    return text.casefold().replace("_", "")


def _has_row(name: str, source: str) -> bool:
    rows = filter(None, map(_ROW.match, source.split("\n")))
    return any(name in re.findall(r"\w+", row[0]) for row in rows)


def _best(entries: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """Return the one line that gives a value, or else what is amiss with the last."""
    lines = [entry for entry in entries if not entry.pop("comment", False)]
    if len(lines) > 1 and any(entry != lines[0] for entry in lines):
        return {"note": "Several lines come near to giving it. Give it once, with its name and =."}
    return (lines or entries)[-1]


def _entries(
    name: str, source: str, asked: Collection[str], answers_here: bool
) -> Iterator[dict[str, Any]]:
    for line in source.split("\n"):
        code, _, typed = line[:LONGEST_LINE].partition(TYPED)
        line = typed if typed and code[:1] != " " else code.removeprefix(SKIPPED)
        if _has_row(name, line):
            yield {"note": "Its line could not run. Give each answer a line of its own."}
        if not (found := _LINE.fullmatch(line)):
            continue
        comment, written, sign, rest = found.groups()
        value = without_comment(rest)
        if written != name:
            near = _plain(written) == _plain(name) and written not in asked
            # d and D are often two things. k_t and K_t are one.
            if near and len(_plain(name)) > 1 and not comment and value != "None":
                note = f"You wrote {written}, but this answer is named {name}."
                yield _value(value if answers_here and sign == "=" else "", note)
        elif comment:
            if sign == "=" and value != "None":
                yield {"note": "Its line starts with #, so it is not read.", "comment": True}
        elif sign != "=":
            yield _value(value, f'Its line has "{sign}" where Python needs "=".')
        elif code.startswith(SKIPPED):
            yield {"note": "Its line could not run. Look for an error in it or above it."}
        elif _NUMBER_IN_COMMENT.search(rest):
            note = "What follows # is a comment, and is not read. Put the value in place of None."
            yield {"note": note, "comment": True}


def _value(text: str, note: str) -> dict[str, Any]:
    """Return an entry with the value, if that is a number or a quoted text, and no calculation."""
    typed = number_in(text)
    is_number = typed and not typed.before and not typed.label and typed.rest[:1] not in ("*", "/")
    if not is_number and not re.fullmatch(rf"[{QUOTES}][^{QUOTES}]+[{QUOTES}]", text):
        return {"note": note}
    entry = {"text": unquoted(text)[: LONGEST + 1], "note": f"{note} It was read all the same."}
    if (number := NUMBER.fullmatch(text)) and not number[2]:
        return entry | {"number": float(re.sub("[ _]", "", number[1])), "alone": True}
    return entry
