"""Reduce an answer to what renaming, respacing and new comments leave alone.

An answer becomes a set of pieces: each token with the few before it in its statement. Two answers
are alike by the share of pieces that they have in common, in whatever order they stand.
"""

import builtins
import keyword
import math
import re
import unicodedata
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import lru_cache

Piece = int
"""The hash of a run of tokens or words."""

_CODE_RUN, _WORD_RUN = 6, 3
_LONGEST = 20_000  # characters that are compared
# It need not be valid Python, so the standard tokenizer will not do.
_TOKEN = re.compile(
    r"""(?P<comment>\#[^\n]*)
    | (?P<text>[rbfuRBFU]{0,2}(?:\"\"\".*?(?:\"\"\"|\Z)|'''.*?(?:'''|\Z)|"[^"\n]*"?|'[^'\n]*'?))
    | (?P<number>(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)
    | (?P<name>[^\W\d]\w*)
    | (?P<end>[\n;])
    | \\\n | (?P<sign>\*\*|//|[<>=!+*/-]=|\S)""",
    re.VERBOSE | re.DOTALL,
)
_ASSIGNMENT = re.compile(r"\w+ = ")  # at the margin, it begins a statement whatever is open
_MODULES = frozenset(["math", "np", "numpy"])
_CONSTANTS = frozenset(["pi"])
_CALLS = frozenset([*dir(builtins), *dir(math)])
_WORK = frozenset(["+", "-", "*", "/", "**", "//", "%", "(", "[", "<", ">", ":", "+=", "-=", "*="])
_NO_WORK = frozenset(["import", "from", "print", "display", "%", "!"])
_NOT_PROSE = re.compile(r"!\[[^\]]*\]\([^)]*\)|</?[a-z]+>|&#?\w+;")


@dataclass(frozen=True)
class Fingerprint:
    """An answer's pieces, the lines or words that each covers, and its author's own touches.

    ``touches`` are the names and comments of code, which count when they are the same, and take
    nothing away when they are not.
    """

    pieces: frozenset[Piece]
    spans: tuple[tuple[int, int, frozenset[Piece]], ...]
    touches: frozenset[Piece] = frozenset()

    def without(self, given: "Fingerprint") -> "Fingerprint":
        return Fingerprint(self.pieces - given.pieces, self.spans, self.touches - given.touches)


def of_code(source: str, given: Collection[tuple[str, ...]] = ()) -> Fingerprint:
    """Return the fingerprint of code, less the ``given`` statements and those that do no work."""
    spans, touches = [], set()
    for start, end, tokens, comments in statements(source):
        touches |= {run for comment in comments for _, _, run in _word_runs(comment)}
        if tokens and tokens not in given:
            pieces, names = _reduced(tokens)
            touches |= names
            spans += [(start, end, pieces)] if pieces else []
    return Fingerprint(frozenset().union(*(s[2] for s in spans)), tuple(spans), frozenset(touches))


def of_prose(text: str) -> Fingerprint:
    """Return the fingerprint of a written answer. Case, accents and punctuation are ignored."""
    text = _NOT_PROSE.sub(lambda found: " " * len(found[0]), text[:_LONGEST])
    spans = tuple((start, end, frozenset([run])) for start, end, run in _word_runs(text))
    return Fingerprint(frozenset().union(*(span[2] for span in spans)), spans)


def statements(source: str) -> Iterator[tuple[int, int, tuple[str, ...], list[str]]]:
    """Yield each statement's place in the text, its tokens and its comments."""
    tokens: list[str] = []
    comments: list[str] = []
    start = end = depth = 0
    for found in _TOKEN.finditer(source[:_LONGEST] + "\n"):
        kind, text = found.lastgroup, found[0]
        if kind == "comment":
            comments.append(text)
        elif kind == "end" and (depth <= 0 or _ASSIGNMENT.match(source, found.end())):
            if tokens or comments:
                yield start, end, tuple(tokens), comments
            tokens, comments, depth = [], [], 0
        elif kind not in (None, "end"):
            start, end = start if tokens else found.start(), found.end()
            depth += (text in "([{") - (text in ")]}")
            tokens.append(text)
    if tokens:
        yield start, end, tuple(tokens), comments


@lru_cache(maxsize=20_000)
def _reduced(tokens: tuple[str, ...]) -> tuple[frozenset[Piece], frozenset[Piece]]:
    """Return a statement's pieces, with every variable called x, and the name that it sets."""
    if tokens[0] in _NO_WORK:
        return frozenset(), frozenset()
    names = frozenset([hash(tokens[0])] if tokens[1:2] == ("=",) and len(tokens[0]) > 3 else ())
    # A typed answer or a given under a shorter name is the same for all who are right.
    value = tokens[3:] if tokens[1:3] == ("=", "-") else tokens
    if _WORK.isdisjoint(value) and not keyword.iskeyword(tokens[0]):
        return frozenset(), names
    plain: list[str] = []
    for index, token in enumerate(tokens):
        before, after = tokens[index - 1] if index else "", tokens[index + 1 : index + 2]
        if (token in _MODULES and after == (".",)) or (token == "." and before in _MODULES):
            continue
        if token[0].isdigit() or (token[0] == "." and token[1:]):
            token = f"{float(token.replace('_', '')):g}" if token.isascii() else token
        elif token[-1] in "\"'":
            token = '""'
        elif token.isidentifier() and not (keyword.iskeyword(token) or token in _CONSTANTS):
            token = token if before == "." or (after == ("(",) and token in _CALLS) else "x"
        plain.append(token)
    runs = (hash(tuple(plain[max(0, i - _CODE_RUN) : i])) for i in range(3, len(plain) + 1))
    return frozenset(runs), names


def _word_runs(text: str) -> Iterator[tuple[int, int, Piece]]:
    found = list(re.finditer(r"[^\W_]+", text))
    words = [_folded(word[0]) for word in found]
    for i in range(len(words) - _WORD_RUN + 1):
        run = hash(tuple(words[i : i + _WORD_RUN]))
        yield found[i].start(), found[i + _WORD_RUN - 1].end(), run


@lru_cache(maxsize=20_000)
def _folded(word: str) -> str:
    letters = unicodedata.normalize("NFKD", word.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
