"""Run a key's function on numbers that its author never meant it to meet."""

import dis
import sys
from collections.abc import Callable, Iterator
from functools import lru_cache
from types import CodeType, FunctionType
from typing import Any

from .._parts import Part, Rule, Values
from .._solve import evaluate

_MOST_LINES = 30_000


def codes_in(code: CodeType) -> Iterator[CodeType]:
    """Yield a function's code, and that of the functions inside it."""
    yield code
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from codes_in(inner)


@lru_cache(maxsize=1024)
def _loops(function: Callable[..., Any]) -> bool:
    """Return whether a function, or one that it calls by name, has a loop."""
    waiting, seen = [function], set()
    while waiting:
        each = getattr(waiting[-1], "__wrapped__", waiting[-1])
        waiting.pop()
        if isinstance(each, FunctionType) and each not in seen:
            seen.add(each)
            for code in codes_in(each.__code__):
                if any("BACKWARD" in step.opname for step in dis.get_instructions(code)):
                    return True
                waiting += filter(callable, map(each.__globals__.get, code.co_names))
            waiting += filter(callable, (cell.cell_contents for cell in each.__closure__ or ()))
    return False


def evaluate_bounded(part: Part, values: Values, slip: Rule | None = None) -> Any:
    """Evaluate a part, but fail where a search, such as for a size that will do, never ends."""
    if not _loops((slip or part._rule).function):
        return evaluate(part, values, slip)
    lines = iter(range(_MOST_LINES))

    def count(*_: Any) -> Any:
        if next(lines, None) is None:
            raise TimeoutError
        return count

    before = sys.gettrace()
    sys.settrace(count)
    try:
        return evaluate(part, values, slip)
    finally:
        sys.settrace(before)
