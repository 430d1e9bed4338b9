"""What a key says of one student's answers. It holds no reference value."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class PartVerdict:
    """A :class:`autograder.problems.Verdict` with its place. All text is plain."""

    name: str
    grade_id: str
    status: str
    points: float
    maximum: float
    answer: str
    message: str
    slip: str
    section: str
    link: str
    """The section's address, or empty if the course has no book URL."""


@dataclass(frozen=True)
class ProblemVerdict:
    """One problem, which is one grade cell."""

    grade_id: str
    title: str
    variant: int | str
    """The variant's number, or the name of an example."""
    givens: tuple[tuple[str, str, str], ...]
    """Name, value with unit, and description."""
    parts: tuple[PartVerdict, ...]
    numbers: str = ""
    """Names the release's numbers of which ``variant`` is one. Empty means the class's."""

    @property
    def points(self) -> float:
        return round(sum(part.points for part in self.parts), 6)

    @property
    def maximum(self) -> float:
        return round(sum(part.maximum for part in self.parts), 6)


@dataclass(frozen=True)
class Flag:
    """Something for the instructor to look at. It changes no mark, and may name a classmate."""

    kind: str
    message: str


@dataclass(frozen=True)
class NotebookVerdict:
    """Every problem's marks, the id typed in the notebook, and the flags."""

    typed_id: str
    problems: tuple[ProblemVerdict, ...]
    flags: tuple[Flag, ...] = ()

    @property
    def parts(self) -> tuple[PartVerdict, ...]:
        return tuple(part for problem in self.problems for part in problem.parts)

    @property
    def points(self) -> float:
        return round(sum(problem.points for problem in self.problems), 6)

    def to_json(self) -> dict[str, Any]:
        return {
            "typed_id": self.typed_id,
            "problems": [
                {**vars(problem), "parts": [dict(vars(part)) for part in problem.parts]}
                for problem in self.problems
            ],
            "flags": [dict(vars(flag)) for flag in self.flags],
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "NotebookVerdict":
        problems = tuple(
            ProblemVerdict(
                problem["grade_id"],
                problem["title"],
                problem["variant"],
                tuple(map(tuple, problem["givens"])),
                tuple(PartVerdict(**part) for part in problem["parts"]),
                problem.get("numbers", ""),
            )
            for problem in data["problems"]
        )
        return cls(data["typed_id"], problems, tuple(Flag(**flag) for flag in data["flags"]))
