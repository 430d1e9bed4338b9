"""What a problem is made of: givens, parts, slips, and the functions that compute them."""

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, TypeVar

from ._reading.answers import Question
from ._text import tidy
from ._tolerance import DEFAULT, Tolerance

Value = float | str
Values = Mapping[str, Any]
Function = Callable[..., Any]
_F = TypeVar("_F", bound=Function)

_MOST_STEPS = 100_000


class Steps(tuple[float, ...]):
    """Values along a continuous scale, which may be nudged to find regime boundaries."""


def steps(first: float, last: float, step: float = 1) -> Sequence[float]:
    """Return evenly spaced values, both ends included.

    >>> steps(0.1, 0.4, 0.1)
    (0.1, 0.2, 0.3, 0.4)
    """
    start, stop, size = (Decimal(str(x)) for x in (first, last, step))
    if size <= 0 or not 0 <= (stop - start) / size < _MOST_STEPS:
        raise ValueError(
            f"steps({first}, {last}, {step}) must go upwards, in fewer than {_MOST_STEPS} steps"
        )
    kind = int if isinstance(first, int) and isinstance(step, int) else float
    return Steps(kind(start + i * size) for i in range(int((stop - start) / size) + 1))


@dataclass(frozen=True)
class Rule:
    """An author's function, called with the values that its parameters name.

    ``needs`` are those values' names, which differ from ``parameters`` once a part is renamed.
    """

    function: Function
    needs: tuple[str, ...]
    parameters: tuple[str, ...]

    @classmethod
    def of(cls, function: Function, known: Iterable[str]) -> "Rule":
        needs, names = tuple(inspect.signature(function).parameters), list(known)
        for name in needs:
            if name not in names:
                raise ValueError(
                    f"{function.__name__}() asks for '{name}', which is not declared above it. "
                    f"It can use: {', '.join(names) or 'nothing yet'}"
                )
        return cls(function, needs, needs)

    def __call__(self, values: Values) -> Any:
        pairs = zip(self.parameters, self.needs, strict=True)
        return self.function(**{parameter: values[name] for parameter, name in pairs})


@dataclass(frozen=True)
class Given:
    """A value that the student is told: drawn from ``values``, or derived by ``rule``."""

    name: str
    unit: str
    about: str
    values: Sequence[Value] = ()
    rule: Rule | None = None


@dataclass(frozen=True)
class Slip:
    """A known mistake and the answer that it leads to."""

    name: str
    message: str
    section: str
    credit: float
    rule: Rule


@dataclass(frozen=True)
class Trial:
    """How a student's function is tried."""

    inputs: tuple[Given, ...]
    where: Rule | None
    cases: tuple[tuple[Value, ...], ...]


@dataclass(frozen=True)
class Group:
    """A heading and a text for the parts declared after it."""

    name: str
    title: str
    text: str


@dataclass(frozen=True)
class Written:
    """A question that a person marks. The rubric has the points of each thing to be said."""

    name: str
    prompt: str
    rubric: Mapping[str, float]
    answer: str

    @property
    def points(self) -> float:
        return round(sum(self.rubric.values()), 6)


@dataclass(frozen=True, eq=False)
class Part:
    """One thing that a problem asks for. :class:`Problem`'s decorators make these.

    Attributes
    ----------
    name
        The reference function's name, which is also the student's variable.
    kind
        ``"number"``, ``"choice"`` or ``"function"``.
    unit
        The unit in which a bare number is read.
    points
        Marks for a right answer.
    section
        Label of the book's section that teaches it.
    """

    name: str
    kind: str
    unit: str
    points: float
    section: str
    _rule: Rule
    _known: tuple[str, ...]
    _tolerance: Tolerance = DEFAULT
    _magnitude: bool = False
    _spellings: Mapping[str, Sequence[str]] = field(default_factory=dict)
    _trial: Trial | None = None
    _hints: tuple[str, ...] = ()
    _solution: str | Rule = ""
    _slips: list[Slip] = field(default_factory=list)
    _group: Group | None = None
    _branches: list[tuple[str, Rule]] = field(default_factory=list)

    @property
    def options(self) -> tuple[str, ...]:
        """What a choice offers."""
        return tuple(self._spellings)

    @property
    def _question(self) -> Question:
        return Question(self.name, self.kind, self.unit, self._spellings)

    @property
    def _prompt(self) -> str:
        return tidy(self._rule.function.__doc__ or "")

    def slip(self, message: str, *, section: str = "", credit: float = 0.0) -> Callable[[_F], _F]:
        """Declare a known mistake, as a decorator on the function that commits it.

        The function's name names the slip. It may ask for whatever the part may, and for the
        part's own right value. It returns ``None`` where the mistake cannot be made.
        ``message`` is the feedback, and ``credit`` the share of the points that is still earned.
        """
        if not isinstance(message, str):
            raise ValueError(f'write @{self.name}.slip("what went wrong"), with the message')
        if not 0 <= credit < 1:
            raise ValueError(f"credit={credit} must be a share from 0 up to, but not, 1")

        def declare(function: _F) -> _F:
            rule = Rule.of(function, (*self._known, self.name))
            name = function.__name__.strip("_").replace("_", "-")
            self._slips.append(Slip(name, message, section or self.section, credit, rule))
            return function

        return declare

    def branch(self, words: str, condition: Function) -> None:
        """Name one kind of case that a function part must handle, for credit and feedback.

        ``words`` complete "It fails for ...", as in ``"a compressive mean stress"``.
        ``condition`` is a function of the inputs, in SI. A case belongs to the first branch whose
        condition it meets. Without any, the branches are found from the reference's arithmetic.
        """
        if self.kind != "function":
            raise ValueError(f"only a function has branches, and '{self.name}' is a {self.kind}")
        if not (isinstance(words, str) and words.strip() and callable(condition)):
            raise ValueError(f'write {self.name}.branch("long columns", lambda L: L > 2)')
        self._branches.append((words.strip(), Rule.of(condition, self._known)))
