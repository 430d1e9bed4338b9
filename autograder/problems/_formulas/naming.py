"""Call a problem's values by words or symbols that a student knows, never by their code names."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from .._declare import Problem
from .._parts import Given, Part

_GREEK = "alpha beta gamma delta epsilon zeta eta theta kappa mu nu xi rho sigma tau phi psi omega"
_LETTERS = {name: unicodedata.lookup(f"GREEK SMALL LETTER {name}") for name in _GREEK.split()}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
_PROPER = re.compile(r"\w+['’]s\b|[A-Z]\w*[A-Z]|[A-Z]\b|Euler|Tresca|Goodman|Mohr|Johnson")
_UNFINISHED = re.compile(
    r"\b(within|of|at|to|for|with|in|on|by|under|than|and|is|the|reaches)$"
    r"|\b(while|if)\b|^[Tt]he (group|ratio|value|least|greatest|largest|smallest|other|same)$"
)
"""A phrase that is a sentence, or means nothing without the words that went with it."""
_MOST_WORDS = 10


def head(name: str) -> str:
    """Return a name's letter or first word, which values of one kind tend to share."""
    return name.partition("_")[0].rstrip("0123456789")


def stem(name: str) -> str:
    """Return a name without what tells it from its twin: ``M_eq`` for ``M_eq_B``."""
    return re.sub(r"_?\d+$|_([A-Z]+|[xyz])$", "", name)


def symbol(name: str, *, whole: bool = False) -> str:
    """Write a name as its symbol, or return ``""`` if it is a word.

    >>> symbol("sigma_1"), symbol("S_ut"), symbol("L_AC"), symbol("I_rod"), symbol("speed")
    ('σ₁', 'Sut', 'L(AC)', 'I', '')
    """
    first, _, rest = name.partition("_")
    letter, rest = _LETTERS.get(head(name), head(name)), first[len(head(name)) :] + rest
    if len(letter) != 1:
        return ""
    if rest.startswith("over_"):
        return f"{letter}/{symbol(rest[5:]) or rest[5:]}"
    if rest.isdigit() or (
        re.fullmatch(r"[a-z]{1,2}\d?|max|min", rest) and not "a" <= letter <= "z"
    ):
        return letter + rest.translate(_SUBSCRIPTS)
    if rest and (whole or len(rest) <= 2 or rest.isupper() or rest in ("max", "min")):
        return f"{letter}({rest.replace('_', ' ')})"
    return letter


def _phrase(text: str, *, needs_article: bool) -> str:
    """Return the noun phrase with which a description or a question opens, or ``""``."""
    text = re.sub(r"^(Find|Give|What is) ", "", " ".join(text.split()))
    text = re.sub(r"\[([^]]*)\]\([^)]*\)", r"\1", text)
    text = re.sub(r"\$([A-Za-z]{1,2})\$", r"\1", text)
    text = re.split(r"[,:;?]| \(|\.(?: |$)", text)[0]
    text = re.sub(r" \$[^$]*\$$", "", text)
    if not text or re.search(r"[][$<`*_\\]", text) or len(text.split()) > _MOST_WORDS:
        return ""
    if _UNFINISHED.search(text):
        return ""
    if re.match(r"[Tt]he |\w+['’]s ", text):
        return re.sub("^The ", "the ", text)
    if needs_article:
        return ""
    return f"the {text if _PROPER.match(text) else text[0].lower() + text[1:]}"


def _described(item: Given | Part) -> str:
    if isinstance(item, Given):
        return _phrase(item.about, needs_article=False)
    return _phrase(item._prompt, needs_article=True)


def words_for(items: Sequence[Given | Part]) -> dict[str, str]:
    """Return what to call each value in a sentence."""
    phrases, symbols = [_described(item) for item in items], [symbol(i.name) for i in items]
    asked = [item for item in items if isinstance(item, Part) and item.kind != "intermediate"]
    words, ordinals = {}, dict(zip(asked, _ORDINALS.split(), strict=False))
    for item, phrase, short in zip(items, phrases, symbols, strict=True):
        if phrase and phrases.count(phrase) == 1:
            words[item.name] = phrase
        elif short and symbols.count(short) == 1:
            words[item.name] = short
        elif not short and isinstance(item, Part) and item in ordinals:
            words[item.name] = f"the {ordinals[item]} answer"
        else:
            words[item.name] = symbol(item.name, whole=True) or f"the {item.name.replace('_', ' ')}"
    return words


@lru_cache(maxsize=256)
def words_in(problem: Problem) -> dict[str, str]:
    """Return what to call each of a problem's givens and steps."""
    return words_for([*problem._givens.values(), *problem._steps.values()])


def your_answer(problem: Problem, name: str) -> str:
    """Return how to point a student to one of their own answers."""
    words = words_in(problem)[name]
    if words.endswith(" answer"):
        return f"your {words.removeprefix('the ')}"
    return f"your answer for {words}" if " " in words else f"your {words}"


def listed(words: Iterable[str], link: str = "and") -> str:
    """Join words as a sentence does."""
    *most, last = dict.fromkeys(words)
    return f"{', '.join(most)} {link} {last}" if most else last
