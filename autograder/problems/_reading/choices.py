"""Find the one option of a choice that typed text stands for."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from .._spelling import folded, misspelt
from .._vocabulary import ARTICLES, CHOICE_PHRASES, ESSENTIAL, SETTING, SYNONYMS, TRANSLATIONS
from . import numbers

Words = tuple[str, ...]
_Options = tuple[tuple[str, ...], ...]

_REASON = re.compile(r"\b(?:because|since|pois|porque|ja que|visto que|uma vez que)\b.*", re.DOTALL)
_DENIAL = re.compile(r"([^,(]+?) ?[,(] ?(?:and |e )?(?:not|nao) ([^,()]+)\)?\.?")
_LABEL = re.compile(r"^(?:r|ans|answer|resp|resposta)\.? *[:=]")
_WORD = re.compile(r"\d+(?:[.,]\d+)*(?!\w)|[^\W_]+|(?<![\w ])-|[^\w\s.,;:!?()\[\]'\"“”‘’`–—-]")
_KNOWN = {*TRANSLATIONS, *TRANSLATIONS.values(), *ARTICLES, *SETTING, *ESSENTIAL} | {
    word for group in SYNONYMS for word in re.findall(r"\w+", group)
}


@lru_cache(maxsize=1024)
def simplified(option: str) -> str:
    """Drop the case, accents, spaces and punctuation that do not tell options apart.

    >>> simplified("Coulomb-Mohr."), simplified("2,0")
    ('coulombmohr', '2.0')
    """
    text = re.sub(r"(?<![^\W\d])[.,](?=\d)", "\0", folded(option))
    text = re.sub(r"[\s_.,'\"()]|(?<=[^\W\d])[-–](?=\w)|(?<=\w)[-–](?=[^\W\d])", "", text)
    return text.replace("\0", ".")


def choose(options: Mapping[str, Sequence[str]], text: str) -> list[str]:
    """Return the options that the text may stand for. It is an answer only if there is one."""
    return _choose(tuple((option, *others) for option, others in options.items()), text)


@lru_cache(maxsize=4096)
def _choose(options: _Options, text: str) -> list[str]:
    if exact := [each[0] for each in options if simplified(text) in map(simplified, each)]:
        return exact
    if equal := [each[0] for each in options if any(_same_number(text, one) for one in each)]:
        return equal
    if denied := _DENIAL.fullmatch(folded(text)):
        meant, other = (_choose(options, each) for each in denied.groups())
        if len(meant) == len(other) == 1 and meant != other:
            return meant
    prepared = _prepared(options)
    vocabulary = {word for option in prepared for words in option.spellings for word in words}
    typed = _words(_LABEL.sub("", _REASON.sub("", folded(text))))
    words = tuple(_corrected(word, vocabulary) for word in typed)
    # "a" names a point, or is an article in either language.
    without_article = tuple(
        word
        for word, after in zip(words, (*words[1:], ""), strict=False)
        if word != "a" or len(after) < 3 or after == "and"
    )
    for attempt in (words, without_article):
        for fits in (_Option.is_named, _Option.is_shortened):
            if found := [option.name for option in prepared if fits(option, attempt)]:
                return found
    return []


def _same_number(text: str, option: str) -> bool:
    try:
        given, offered = numbers.split(text), numbers.split(option)
    except numbers.Unreadable:
        return False
    return (
        simplified(given.rest) in ("", simplified(offered.rest))
        and given.before in ("", offered.before)
        and any(math.isclose(a, b) for a in given.numbers for b in offered.numbers)
    )


def _words(text: str) -> Words:
    text = " ".join(folded(text).split())
    for pattern, replacement in CHOICE_PHRASES:
        text = re.sub(pattern, replacement, text)
    return tuple(TRANSLATIONS.get(w, w) for w in _WORD.findall(text) if w not in ARTICLES)


def _corrected(word: str, vocabulary: set[str]) -> str:
    if word in vocabulary or word in _KNOWN:
        return word
    meant = {TRANSLATIONS.get(each, each) for each in misspelt(word, vocabulary | _KNOWN)}
    return meant.pop() if len(meant) == 1 else word


def _is_label(word: str) -> bool:
    return len(word) == 1 or not word.isalpha()


def _in_order(spelling: Words, words: Words) -> bool:
    """Whether the words keep the order that matters: "B, on C's side" is not "C, on B's side"."""
    strict = ESSENTIAL.intersection(spelling) - {"no", "every"}
    ordered = [word for word in spelling if strict or _is_label(word)]
    return ordered == [word for word in words if word in ordered]


@dataclass(frozen=True)
class _Option:
    name: str
    spellings: tuple[Words, ...]
    synonyms: tuple[Words, ...]
    setting: frozenset[str]

    def is_named(self, words: Words) -> bool:
        """Whether the words are one or more of its names, with nothing that could gainsay them."""
        given = set(words)
        names = [s for s in (*self.spellings, *self.synonyms) if s and given.issuperset(s)]
        names = [name for name in names if _in_order(name, words)]
        return bool(names) and given.difference(*names) <= self.setting

    def is_shortened(self, words: Words) -> bool:
        """Whether the words are part of one of its names, and leave out nothing essential."""
        given = set(words) - self.setting or set(words)
        return not all(map(_is_label, given)) and any(
            given <= set(spelling)
            and _in_order(spelling, words)
            and not ESSENTIAL.intersection(spelling)
            for spelling in self.spellings
        )


@lru_cache(maxsize=256)
def _prepared(options: _Options) -> list[_Option]:
    spellings = [tuple(map(_words, each)) for each in options]
    sets = [set(map(frozenset, each)) for each in spellings]
    synonyms: list[list[Words]] = [[] for _ in options]
    for group in SYNONYMS:
        keys, looser = ([tuple(n.split()) for n in side.split(",")] for side in group.split(":"))
        owners = [i for i, own in enumerate(sets) if own.intersection(map(frozenset, keys))]
        if len(owners) == 1:
            taken = set().union(*sets)
            synonyms[owners[0]] += [name for name in keys + looser if frozenset(name) not in taken]
    prepared = []
    for i, each in enumerate(options):
        # A word of the setting names another option if that option has no other word.
        others = (s for j, own in enumerate(spellings) if j != i for s in own)
        naming = {word for s in others if SETTING.issuperset(s) for word in s}
        prepared.append(_Option(each[0], spellings[i], tuple(synonyms[i]), SETTING - naming))
    return prepared
