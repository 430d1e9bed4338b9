"""The sheet: every variant's givens and what is asked, with nothing of the key.

A released notebook carries its sheet, and the course keeps a copy. Both are stored for years, so
neither the format nor the way in which an id selects a variant may change (docs/marking.md).
"""

import base64
import json
import unicodedata
import zlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import lru_cache
from typing import Any

from ._declare import Problem
from ._fair_variants import digest, draw_cases
from ._parts import Part, Value
from ._reading.answers import Question
from ._solve import inputs, with_derived

FORMAT = 1

_MOST_MOVES = 100


@lru_cache(maxsize=8192)
def normal_id(student_id: str) -> str:
    """Return the form of an id in which case and spaces play no part."""
    text = unicodedata.normalize("NFKC", student_id).casefold()
    return "".join(c for c in text if not c.isspace() and unicodedata.category(c) != "Cf")


@dataclass(frozen=True)
class Page:
    """One problem's share of a sheet."""

    title: str
    givens: list[dict[str, str]]
    """Each given's name, unit and description."""
    columns: list[list[Value]]
    """For each given, its value in every variant."""
    count: int
    examples: dict[str, list[Value]]
    questions: list[dict[str, Any]]

    @property
    def names(self) -> list[str]:
        return [given["name"] for given in self.givens]

    def variant(self, which: int | str) -> dict[str, Value]:
        """Return the givens of a numbered variant or a named example."""
        row = self.examples[which] if isinstance(which, str) else [c[which] for c in self.columns]
        return dict(zip(self.names, row, strict=True))


def question(entry: Mapping[str, Any]) -> Question:
    """Return the question that an entry of a page describes."""
    return Question(entry["name"], entry["kind"], entry["unit"], entry["options"])


def _entry(part: Part) -> dict[str, Any]:
    entry = asdict(part._question)
    if part.kind == "function":
        entry["inputs"] = [[given.name, given.unit] for given in inputs(part)]
        entry["sample"] = draw_cases(part, "sample")[0]
    return entry


def make_page(problem: Problem, variants: Sequence[Mapping[str, Value]]) -> Page:
    """Describe a problem and its variants."""
    givens = problem._givens.values()
    return Page(
        title=problem.title,
        givens=[{"name": g.name, "unit": g.unit, "about": g.about} for g in givens],
        columns=[[variant[given.name] for variant in variants] for given in givens],
        count=len(variants),
        examples={
            normal_id(name): list(with_derived(problem, drawn).values())
            for name, drawn in problem._examples.items()
        },
        questions=[_entry(part) for part in problem.parts],
    )


def fingerprint(givens: Mapping[str, Value]) -> str:
    """Return a short digest of the numbers that a student was shown."""
    return f"{digest(json.dumps(givens, sort_keys=True)):064x}"[:16]


@dataclass(frozen=True)
class Sheet:
    """The pages of an assignment, and the rule that gives each id its variants."""

    salt: str
    pages: dict[str, Page]
    moves: dict[str, int] = field(default_factory=dict)
    """For the rare id that would have had a classmate's whole assignment: which draw to use."""
    decimal_mark: str = field(default="", compare=False)
    """The course's setting at release, for the check cell. Only a notebook's copy holds it."""

    def select(self, problem: str, student_id: str) -> int | str:
        """Return the number of the id's variant, or the name of the example that it asks for."""
        page, who = self.pages[problem], normal_id(student_id)
        if who in page.examples:
            return who
        move = self.moves.get(self._tag(who), 0) if self.moves else 0
        return digest(self.salt, problem, who, move) % page.count

    def givens(self, problem: str, student_id: str) -> dict[str, Value]:
        """Return the id's givens for one problem."""
        return self.pages[problem].variant(self.select(problem, student_id))

    def selection(self, student_id: str) -> tuple[int | str, ...]:
        """Return the id's variant of every problem."""
        return tuple(self.select(problem, student_id) for problem in self.pages)

    def separating(self, student_ids: Iterable[str]) -> "Sheet":
        """Return a sheet on which no two of these ids share every variant, if there is room."""
        sheet = replace(self, moves={})
        taken = set()
        for who in sorted(set(map(normal_id, student_ids))):
            for move in range(1, _MOST_MOVES):
                if sheet.selection(who) not in taken:
                    break
                sheet.moves[self._tag(who)] = move
            taken.add(sheet.selection(who))
        return sheet

    def _tag(self, who: str) -> str:
        return f"{digest(self.salt, who):064x}"[:12]

    def to_json(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if key != "decimal_mark"}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Sheet":
        pages = {name: Page(**page) for name, page in data["pages"].items()}
        return cls(data["salt"], pages, data["moves"], data.get("decimal_mark", ""))

    def pack(self, decimal_mark: str = "") -> str:
        """Return the sheet as one line of text for a notebook."""
        setting = {"decimal_mark": decimal_mark} if decimal_mark else {}
        data = json.dumps(self.to_json() | setting, separators=(",", ":")).encode("ascii")
        return f"sheet{FORMAT}:{base64.b64encode(zlib.compress(data, 9)).decode('ascii')}"

    @classmethod
    def unpack(cls, text: str) -> "Sheet":
        """Read what :meth:`pack` wrote."""
        label, _, body = text.partition(":")
        version = label.removeprefix("sheet")
        if version.isdecimal() and int(version) > FORMAT:
            raise ValueError(
                "This notebook needs a newer version of the course's package. "
                "Install it again as the first cell says, then restart the kernel."
            )
        try:
            return cls.from_json(json.loads(zlib.decompress(base64.b64decode(body))))
        except (ValueError, TypeError, KeyError, zlib.error):
            raise ValueError(
                "The numbers in this cell have been changed or cut short. "
                "Copy the cell from a fresh download of the assignment."
            ) from None
