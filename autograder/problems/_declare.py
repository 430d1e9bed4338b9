"""Declare a problem: its givens, its parts and the slips that students are known to make."""

import keyword
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeVar

from ._parts import Function, Given, Group, Part, Rule, Steps, Trial, Value, Written
from ._reading.choices import simplified
from ._text import tidy
from ._tolerance import DEFAULT, Tolerance

_F = TypeVar("_F", bound=Function)
_RESERVED = ("student_id", "homework")


class Problem:
    """A problem with many variants, declared from top to bottom.

    The parameters of each function name the givens and earlier parts that it needs. Functions
    receive and return plain numbers in **SI units** (angles in radians, speeds of rotation in
    rad/s), whatever units the student sees.

    Statements, prompts, hints and solutions are Markdown with ``$TeX$``. In them ``<<d>>`` stands
    for a value with its unit, ``<<d:m>>`` for it in another unit and ``<<d:>>`` for the number.

    Parameters
    ----------
    name
        Identifies the problem for good. In a notebook it is the check cell's nbgrader id.
    title
        A heading for people.
    statement
        The problem's text. A notebook that is written by hand may hold it instead.
    section
        Label of the book's section that feedback links to, unless a part or slip has its own.
    """

    def __init__(
        self, name: str, title: str = "", *, statement: str = "", section: str = ""
    ) -> None:
        self.name = _cell_name(name, "problem")
        self.title = title or name
        self.section = section
        self._statement = tidy(statement)
        self._givens: dict[str, Given] = {}
        self._steps: dict[str, Part] = {}
        self._requirements: list[Rule] = []
        self._examples: dict[str, dict[str, Value]] = {}
        self._sketch: Rule | None = None
        self._groups: list[Group] = []
        self._written: list[Written] = []
        self._renamed: dict[str, str] = {}
        self._file = ""  # as key.py names it, if the problem has a file of its own

    def __repr__(self) -> str:
        return f"Problem({self.name!r})"

    @property
    def parts(self) -> tuple[Part, ...]:
        """What the student is asked, in order."""
        return tuple(part for part in self._steps.values() if part.kind != "intermediate")

    def given(self, name: str, unit: str, values: Iterable[Value] | Value, about: str = "") -> None:
        """Declare a given: :func:`steps`, a list of numbers or of words, or one fixed value."""
        self._givens[self._new(name)] = _given(name, unit, values, about)

    def derived(self, unit: str) -> Callable[[_F], _F]:
        """Declare a given that follows from others, such as the strength of the drawn material.

        The docstring describes it. It is rounded to six figures, and then used as it is shown.
        """
        _check_unit(unit)

        def declare(function: _F) -> _F:
            name, rule = self._new(function.__name__), Rule.of(function, self._givens)
            about = tidy(function.__doc__ or "").rstrip(".")
            self._givens[name] = Given(name, unit, about, rule=rule)
            return function

        return declare

    def require(self, condition: _F) -> _F:
        """Keep only the variants for which a function of givens and earlier parts is true."""
        self._requirements.append(Rule.of(condition, self._known))
        return condition

    def example(self, name: str, /, **givens: Value) -> None:
        """Name one set of givens, in their declared units. The student id ``name`` selects it."""
        drawn = [given.name for given in self._givens.values() if given.rule is None]
        fixed = {g.name: g.values[0] for g in self._givens.values() if len(g.values) == 1}
        if set(fixed | givens) != set(drawn):
            raise ValueError(f"example {name!r} must give exactly: {', '.join(drawn)}")
        self._examples[name] = fixed | givens

    def sketch(self, function: _F) -> _F:
        """Declare the problem's drawing, as a decorator on a function of the givens above it.

        It returns a :class:`mechlib.sketches.Sketch`, or SVG text with an ``aria-label``. It may
        also ask for ``label``: ``label("d", "*d*")`` is ``*d* = 40 mm`` where the reader's numbers
        are known, and ``*d*`` in a notebook that the whole class shares.
        """
        if self._sketch:
            raise ValueError(f"problem '{self.name}' has a sketch already; draw all in that one")
        self._sketch = Rule.of(function, dict.fromkeys((*self._givens, "label")))
        return function

    def group(self, name: str, title: str, text: str = "") -> None:
        """Put the parts below under a heading. In a notebook they get their own answer cell."""
        self._groups.append(Group(_cell_name(name, "group"), title, tidy(text)))

    def written(
        self, prompt: str, *, rubric: Mapping[str, float], answer: str, name: str = "explanation"
    ) -> None:
        """Ask for a few sentences, which a person marks.

        Parameters
        ----------
        rubric
            Each thing that earns marks, with its points. Their sum is the question's worth.
        answer
            A model answer.
        name
            Tells one problem's written parts apart.
        """
        points = rubric.values() if isinstance(rubric, Mapping) else ()
        if not points or not all(isinstance(p, int | float) and 0 <= p < math.inf for p in points):
            raise ValueError('give each item its points, as in rubric={"Names the cause": 1}')
        if not (prompt.strip() and answer.strip()):
            raise ValueError("a written part needs its question and a model answer")
        if any(other.name == name for other in self._written):
            raise ValueError(f"problem '{self.name}' has a written part '{name}'; give a new name=")
        items = {" ".join(tidy(item).split()): float(worth) for item, worth in rubric.items()}
        self._written.append(Written(_cell_name(name, "part"), tidy(prompt), items, tidy(answer)))

    def intermediate(self, unit: str) -> Callable[[_F], _F]:
        """Declare a value that is not asked for, but that later parts and solutions can use."""

        def declare(function: _F) -> _F:
            self._add("intermediate", unit, 0, "", (), "")(function)
            return function

        _check_unit(unit)
        return declare

    def number(
        self,
        unit: str,
        *,
        points: float = 1,
        tolerance: Tolerance = DEFAULT,
        magnitude: bool = False,
        section: str = "",
        hints: Sequence[str] = (),
        solution: str | Function = "",
    ) -> Callable[[Function], Part]:
        """Ask for a number, as a decorator on its reference function. The docstring is the prompt.

        Parameters
        ----------
        unit
            The unit that the question states; ``""`` for a pure number.
        magnitude
            Ignore the sign, where it is only a convention.
        solution
            The worked solution, or a function of the problem's values that returns it.
        """
        return self._add(
            "number",
            unit,
            points,
            section,
            hints,
            solution,
            _tolerance=_checked(tolerance),
            _magnitude=magnitude,
        )

    def choice(
        self,
        options: Sequence[str] | Mapping[str, Sequence[str]],
        *,
        points: float = 1,
        section: str = "",
        hints: Sequence[str] = (),
        solution: str | Function = "",
    ) -> Callable[[Function], Part]:
        """Ask for one of the options. A mapping gives each option's other accepted spellings."""
        if isinstance(options, str) or callable(options) or len(options) < 2:
            raise ValueError('a choice needs a list of options, such as ["Euler", "Johnson"]')
        others = options if isinstance(options, Mapping) else dict.fromkeys(options, ())
        spellings = {option: _texts(others[option]) for option in options}
        each = [{simplified(s) for s in (option, *rest)} for option, rest in spellings.items()]
        if len(set().union(*each)) < sum(map(len, each)):
            raise ValueError(f"the options {list(options)} differ only in case or punctuation")
        return self._add("choice", "", points, section, hints, solution, _spellings=spellings)

    def function(
        self,
        unit: str,
        *,
        inputs: Mapping[str, tuple[str, Iterable[Value]]],
        where: Function | None = None,
        cases: Sequence[Mapping[str, Value]] = (),
        points: float = 1,
        tolerance: Tolerance = DEFAULT,
        magnitude: bool = False,
        section: str = "",
        hints: Sequence[str] = (),
        solution: str | Function = "",
    ) -> Callable[[Function], Part]:
        """Ask for a Python function, which must be right on every hidden input.

        Parameters
        ----------
        unit
            The unit of what the student's function returns.
        inputs
            Each argument's unit and values, in order. The student's function receives plain
            numbers in these units; the reference, as always, receives SI.
        where
            A condition on the drawn inputs.
        cases
            Inputs that are always tried, such as a limit or each side of a branch.
        """
        givens = tuple(_given(name, *spec, "") for name, spec in inputs.items())
        if any(set(case) != set(inputs) for case in cases):
            raise ValueError(f"each of cases must give exactly: {', '.join(inputs)}")
        rows = tuple(tuple(case[name] for name in inputs) for case in cases)
        return self._add(
            "function",
            unit,
            points,
            section,
            hints,
            solution,
            _tolerance=_checked(tolerance),
            _magnitude=magnitude,
            _trial=Trial(givens, Rule.of(where, inputs) if where else None, rows),
        )

    @property
    def _points(self) -> float:
        """What the key marks, which leaves out the written parts."""
        return round(sum(part.points for part in self.parts), 6)

    def _cell_id(self, written: Written) -> str:
        """Return the id of the notebook's cell in which a written part is answered."""
        return f"{self.name}-{written.name}"

    @property
    def _known(self) -> tuple[str, ...]:
        return (*self._givens, *(p.name for p in self._steps.values() if p.kind != "function"))

    def _new(self, name: str) -> str:
        if not name.isidentifier() or keyword.iskeyword(name) or name.startswith("_"):
            raise ValueError(f"{name!r} must be a Python name that does not begin with _")
        if name in self._givens or name in self._steps or name in _RESERVED:
            raise ValueError(f"the name '{name}' is already taken in problem '{self.name}'")
        return name

    def _add(
        self,
        kind: str,
        unit: str,
        points: float,
        section: str,
        hints: Sequence[str],
        solution: str | Function,
        **details: Any,
    ) -> Callable[[Function], Part]:
        _check_unit(unit)
        if not 0 <= points < math.inf:
            raise ValueError(f"points={points} must be zero or positive")

        def declare(function: Function) -> Part:
            name, trial = self._new(function.__name__), details.get("_trial")
            known = tuple(given.name for given in trial.inputs) if trial else self._known
            worked = (
                tidy(solution)
                if isinstance(solution, str)
                else Rule.of(solution, self._known if trial else (*known, name))
            )
            self._steps[name] = Part(
                name,
                kind,
                unit,
                float(points),
                section or self.section,
                Rule.of(function, known),
                known,
                _hints=tuple(map(tidy, _texts(hints))),
                _solution=worked,
                _group=self._groups[-1] if self._groups else None,
                **details,
            )
            return self._steps[name]

        return declare


def _cell_name(name: str, what: str) -> str:
    if not (name.isascii() and name.replace("-", "").replace("_", "").isalnum()):
        raise ValueError(f"{what} name {name!r} may hold only letters, digits, - and _")
    return name


def _texts(texts: Sequence[str]) -> tuple[str, ...]:
    return (texts,) if isinstance(texts, str) else tuple(texts)


def _check_unit(unit: object) -> None:
    if not isinstance(unit, str):
        raise ValueError('give the unit as text, such as "mm", or "" for a pure number')


def _checked(tolerance: object) -> Tolerance:
    if not isinstance(tolerance, Tolerance):
        raise ValueError(f"write tolerance=Tolerance(relative=...), not {tolerance!r}")
    return tolerance


def _given(name: str, unit: str, values: Iterable[Value] | Value, about: str) -> Given:
    _check_unit(unit)
    if isinstance(values, str | int | float):
        values = (values,)
    if not isinstance(values, Steps):
        # item() turns NumPy's scalars into Python's, which can be stored.
        values = tuple(dict.fromkeys(v.item() if hasattr(v, "item") else v for v in values))
    if not values or not all(
        isinstance(v, str) or (isinstance(v, int | float) and math.isfinite(v)) for v in values
    ):
        raise ValueError(f"'{name}' needs at least one value, each a finite number or a word")
    return Given(name, unit, about, values)
