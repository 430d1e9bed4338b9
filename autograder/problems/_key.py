"""Load the problems that a key file declares or lists."""

import ast
import re
import sys
import traceback
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from types import ModuleType

from . import _units
from ._declare import Problem
from ._parts import Rule
from ._solve import KeyFault, inputs


class _Variables(dict[str, object]):
    """A key's variables. It remembers each problem, even if its variable is then used again."""

    def __init__(self, **variables: object) -> None:
        super().__init__(variables)
        self.problems: dict[Problem, None] = {}

    def __setitem__(self, name: str, value: object) -> None:
        if isinstance(value, Problem):
            self.problems[value] = None
        super().__setitem__(name, value)


def include(file: str, variable: str = "", *, rename: Mapping[str, str] | None = None) -> Problem:
    """Take the problem in a file into an assignment. Call it in ``key.py``, once for each.

    Parameters
    ----------
    file
        A file beside ``key.py``, or a path from the course's folder, such as
        ``"book/practice/torsion/specimen.py"``.
    variable
        Which problem, if the file declares several.
    rename
        New names for parts, where two of the assignment's problems ask for the same name.
    """
    caller = sys._getframe(1).f_globals
    path = _find(file, Path(caller.get("__file__", "key.py")))
    if path is None:
        raise ValueError(f"there is no file {file} beside the key, or from the course's folder")
    with _book_in_reach(path):
        found = _run(path)
    problems = [found.get(variable)] if variable else list(found.problems)
    if len(problems) != 1 or not isinstance(problem := problems[0], Problem):
        names = [name for name, value in found.items() if isinstance(value, Problem)]
        raise ValueError(
            f'say which problem of {file} is meant, as in include("{file}", "{names[0]}"). '
            f"It has: {', '.join(names)}"
            if names
            else f"{file} declares no problem"
        )
    problem._file = file
    _rename(problem, rename or {})
    if isinstance(caller, _Variables):
        caller.problems[problem] = None
    return problem


def included_files(key: Path) -> list[Path]:
    """Return the files that a key names, with what the book's share, and run none of them."""
    try:
        code = key.read_bytes()
        nodes = ast.walk(ast.parse(code)) if b"include(" in code else ()
    except (OSError, SyntaxError, ValueError):
        return []
    texts = (node.value for node in nodes if isinstance(node, ast.Constant))
    names = (text for text in texts if isinstance(text, str) and text.endswith(".py"))
    files = list(filter(None, (_find(name, key) for name in names)))
    shared = (f for file in files if _course_of(file) for f in sorted(file.parent.glob("_*.py")))
    return list(dict.fromkeys([*files, *shared]))


def _course_of(path: Path) -> Path | None:
    """Return the course's folder, if this is one of its book's problems."""
    inside = (up for up in path.parents if up.parts[-2:] == ("book", "practice"))
    return next((practice.parents[1] for practice in inside), None)


@contextmanager
def _book_in_reach(path: Path) -> Iterator[None]:
    """Let one of the book's problems import its neighbours, afresh and from its own course."""
    if (course := _course_of(path)) is None:
        yield
        return

    def take_out() -> dict[str, ModuleType]:
        names = [name for name in sys.modules if name.partition(".")[0] == "book"]
        return {name: sys.modules.pop(name) for name in names}

    before = take_out()
    sys.modules["book"] = ModuleType("book")
    sys.modules["book"].__path__ = [str(course / "book")]
    try:
        yield
    finally:
        take_out()
        sys.modules.update(before)


def _find(file: str, key: Path) -> Path | None:
    folder = key.resolve().parent
    places = (base / file for base in (folder, folder.parent.parent))
    return next((place.resolve() for place in places if len(file) < 200 and place.is_file()), None)


def _rename(problem: Problem, names: Mapping[str, str]) -> None:
    asked = [part.name for part in problem.parts]
    for old, new in names.items():
        if old not in asked:
            raise ValueError(f"'{problem.name}' has no part '{old}', only {', '.join(asked)}")
        if list(names.values()).count(problem._new(new)) > 1:
            raise ValueError(f"two parts cannot both be renamed '{new}'")

    def renamed(rule: Rule, new: Mapping[str, str] = names) -> Rule:
        return replace(rule, needs=tuple(new.get(name, name) for name in rule.needs))

    problem._renamed = dict(names)
    problem._requirements = list(map(renamed, problem._requirements))
    steps, problem._steps = problem._steps, {}
    for old, part in steps.items():
        name, worked = names.get(old, old), part._solution
        # A function's arguments are its own, whatever the problem's parts are called.
        seen = {old: name} if part.kind == "function" else names
        problem._steps[name] = replace(
            part,
            name=name,
            _rule=renamed(part._rule, seen),
            _solution=worked if isinstance(worked, str) else renamed(worked),
            _slips=[replace(slip, rule=renamed(slip.rule, seen)) for slip in part._slips],
        )


def load_key(path: Path) -> tuple[Problem, ...]:
    """Run a key file and return its problems in order, or raise :class:`KeyFault`."""
    problems = tuple(_run(path).problems)
    if fault := _fault(problems):
        raise KeyFault(f"{path}: {fault}")
    return problems


def _run(path: Path) -> _Variables:
    """Run a file, and return its variables.

    It is not imported: that would leave a compiled copy of the key in ``__pycache__``, and could
    serve a stale one after a correction.
    """
    namespace = _Variables(__name__="key", __file__=str(path))
    try:
        exec(compile(path.read_bytes(), str(path), "exec", dont_inherit=True), namespace)
    except KeyFault:
        raise  # from an included file, whose place it names
    except Exception as error:
        lines = [
            f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == str(path)
        ]
        line = lines[-1] if lines else getattr(error, "lineno", None)
        place = f"{path}, line {line}" if line else str(path)
        advice = ". Save it as UTF-8" if re.search("null bytes|'utf-8' codec", str(error)) else ""
        raise KeyFault(f"{place}: {type(error).__name__}: {error}{advice}") from error
    return namespace


def _fault(problems: tuple[Problem, ...]) -> str:
    if not problems:
        return 'it lists no problem. Add a line for each problem\'s file: include("shaft.py")'
    names = [problem.name for problem in problems]
    owners: dict[str, str] = {}
    for problem in problems:
        if names.count(problem.name) > 1:
            return f"two problems are named '{problem.name}'. Rename one."
        if not problem.parts:
            return f"problem '{problem.name}' asks for nothing. Give it a part."
        for part in problem.parts:
            if owners.setdefault(part.name, problem.name) != problem.name:
                how = f'include("{problem._file}", rename={{"{part.name}": "{part.name}_2"}})'
                return (
                    f"problems '{owners[part.name]}' and '{problem.name}' both ask for "
                    f"'{part.name}'. They share one notebook, so rename one"
                    + (f", as in {how}" if problem._file else ".")
                )
        arguments = [given for part in problem.parts for given in inputs(part)]
        for item in (*problem._givens.values(), *problem._steps.values(), *arguments):
            try:
                _units.declared(item.unit)  # type: ignore[attr-defined]
            except _units.UnitError as error:
                return f"the unit of '{item.name}' in '{problem.name}': {error}."  # type: ignore[attr-defined]
    return ""
