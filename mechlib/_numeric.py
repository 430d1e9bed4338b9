"""The one seam between the mechanics and NumPy or SciPy.

The book's demos run in a browser that has neither, so each operation here also has a
standard-library form. Plain numbers always give plain floats; arrays need NumPy.
"""

import builtins
import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

np: Any
try:
    import numpy as np
except ImportError:
    np = None


def is_array(value: Any) -> bool:
    """Say whether ``value`` is a NumPy array."""
    return np is not None and isinstance(value, np.ndarray)


def keeps_working(value: Any) -> bool:
    """Say whether ``value`` is a float that records its arithmetic, as a marker's may.

    Such a number is never made plain, and goes through a function by its ``through`` method.
    """
    return isinstance(value, float) and hasattr(value, "through")


def _elementwise(scalar: Callable[..., Any], numpy_name: str) -> Callable[..., Any]:
    def apply(*values: Any) -> Any:
        for value in values:
            if type(value) is float:
                continue
            if is_array(value):
                return getattr(np, numpy_name)(*values)
            if keeps_working(value):
                return value.through(numpy_name, scalar, values)
        return scalar(*values)

    return apply


sqrt = _elementwise(math.sqrt, "sqrt")
sin = _elementwise(math.sin, "sin")
cos = _elementwise(math.cos, "cos")
tan = _elementwise(math.tan, "tan")
tanh = _elementwise(math.tanh, "tanh")
acos = _elementwise(math.acos, "arccos")
atan2 = _elementwise(math.atan2, "arctan2")
exp = _elementwise(math.exp, "exp")
log = _elementwise(math.log, "log")
log10 = _elementwise(math.log10, "log10")
hypot = _elementwise(math.hypot, "hypot")
copysign = _elementwise(math.copysign, "copysign")
isfinite = _elementwise(math.isfinite, "isfinite")
maximum = _elementwise(lambda a, b: float(max(a, b)), "maximum")
minimum = _elementwise(lambda a, b: float(min(a, b)), "minimum")
where = _elementwise(lambda condition, yes, no: yes if condition else no, "where")


def any_true(condition: Any) -> bool:
    """Say whether a condition holds for at least one element."""
    return bool(condition.any() if is_array(condition) else condition)


def all_true(condition: Any) -> bool:
    """Say whether a condition holds for every element."""
    return bool(condition.all() if is_array(condition) else condition)


def divide(strength: Any, demand: Any) -> Any:
    """Divide two magnitudes, giving infinity where the second is zero."""
    if is_array(strength) or is_array(demand):
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            return np.where(demand == 0, np.inf, np.divide(strength, demand))
    return strength / demand if demand else math.inf


def each(function: Callable[..., float], *values: Any) -> Any:
    """Apply a function of plain numbers to each element of the broadcast arguments."""
    if builtins.any(map(is_array, values)):
        return np.vectorize(function, otypes=[float])(*values)
    return function(*values)


def in_blocks(formula: Callable[..., tuple[Any, ...]], *values: Any) -> tuple[Any, ...]:
    """Return the results of an elementwise formula, working through long arrays in blocks.

    A block's intermediate arrays stay in the processor's cache, which is quicker and leaner.
    """
    block = 16384
    if not builtins.any(is_array(value) and value.size > block for value in values):
        return formula(*values)
    shape = np.broadcast_shapes(*map(np.shape, values))
    flat = [np.broadcast_to(value, shape).reshape(-1) for value in values]
    results: list[Any] = []
    for start in range(0, flat[0].size, block):
        parts = formula(*(value[start : start + block] for value in flat))
        results = results or [np.empty(flat[0].size) for _ in parts]
        for result, part in zip(results, parts, strict=True):
            result[start : start + block] = part
    return tuple(result.reshape(shape) for result in results)


def linspace(start: float, stop: float, count: int) -> list[float]:
    """Return ``count`` evenly spaced floats, with both ends exact."""
    return [start + (stop - start) * i / (count - 1) for i in range(count - 1)] + [float(stop)]


def interp(x: Any, xs: Sequence[float], ys: Sequence[float]) -> Any:
    """Interpolate linearly in a table with rising ``xs``. The caller checks the range."""
    if is_array(x):
        return np.interp(x, xs, ys)
    if keeps_working(x):
        return x.through("interp", _table(tuple(xs), tuple(ys)), [x])
    x = min(max(x, xs[0]), xs[-1])
    i = min(bisect_right(xs, x), len(xs) - 1)
    return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1])


@cache
def _table(xs: tuple[float, ...], ys: tuple[float, ...]) -> Callable[[float], float]:
    return lambda x: interp(x, xs, ys)


@cache
def _brentq() -> Any:
    try:
        from scipy.optimize import brentq
    except ImportError:
        return None
    return brentq


def root(function: Callable[[float], float], low: float, high: float) -> float:
    """Find where ``function`` crosses zero between two points at which its signs differ."""
    at_low, at_high = function(low), function(high)
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if (at_low > 0) == (at_high > 0):
        raise ValueError(f"no solution lies between {low:g} and {high:g}")
    if brentq := _brentq():
        return float(brentq(function, low, high, xtol=1e-300, rtol=1e-14, maxiter=2000))
    return _chandrupatla(function, low, at_low, high, at_high)


def _chandrupatla(
    function: Callable[[float], float], a: float, at_a: float, b: float, at_b: float
) -> float:
    """Narrow a bracket by inverse quadratic interpolation where that is safe, else by halving.

    ``a`` is the newest point, ``b`` the bracket's other end and ``c`` the point dropped last.
    """
    share = 0.5
    while True:
        x = a + share * (b - a)
        at_x = function(x)
        if (at_x > 0) != (at_a > 0):
            a, at_a, b, at_b = b, at_b, a, at_a
        c, at_c, a, at_a = a, at_a, x, at_x
        best = a if abs(at_a) < abs(at_b) else b
        tolerance = 1e-14 * abs(best) + 1e-300
        if at_a == 0 or abs(b - a) <= 2 * tolerance:
            return best
        place, level, share = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b), 0.5
        if level * level < place and (1 - level) * (1 - level) < 1 - place:
            from_b = at_a / (at_b - at_a) * at_c / (at_b - at_c)
            from_c = at_a / (at_c - at_a) * at_b / (at_c - at_b) * (c - a) / (b - a)
            least = tolerance / abs(b - a)
            share = min(max(from_b + from_c, least), 1 - least)


class SingularError(ValueError):
    """A linear system has no single solution: for a structure, it is a mechanism."""


def solve(matrix: Sequence[Sequence[float]], right: Sequence[float]) -> list[float]:
    """Solve a small linear system by elimination with partial pivoting.

    Rows and columns are scaled to unit size first, since they mix forces, lengths and angles.
    NumPy is not used even where present, so that both sides agree on what is singular.
    """
    size = len(right)
    row_scales = [max(map(abs, row)) or 1.0 for row in matrix]
    rows = [[a / scale for a in row] for row, scale in zip(matrix, row_scales, strict=True)]
    scales = [max(abs(row[j]) for row in rows) or 1.0 for j in range(size)]
    rows = [
        [a / scale for a, scale in zip(row, scales, strict=True)] + [b / row_scale]
        for row, b, row_scale in zip(rows, right, row_scales, strict=True)
    ]
    for j in range(size):
        _, best = max((abs(rows[i][j]), i) for i in range(j, size))
        rows[j], rows[best] = rows[best], rows[j]
        pivot = rows[j]
        if abs(pivot[j]) < 1e-13:
            raise SingularError("the equations have no single solution")
        for i in range(j + 1, size):
            if factor := rows[i][j] / pivot[j]:
                rows[i] = [a - factor * p for a, p in zip(rows[i], pivot, strict=True)]
    x = [0.0] * size
    for i in reversed(range(size)):
        known = sum(rows[i][j] * x[j] for j in range(i + 1, size))
        x[i] = (rows[i][size] - known) / rows[i][i]
    return [value / scale for value, scale in zip(x, scales, strict=True)]


def eigh(matrix: Sequence[Sequence[float]]) -> tuple[list[float], list[list[float]]]:
    """Return a symmetric matrix's eigenvalues, ascending, and a unit eigenvector for each."""
    if np is not None:
        values, vectors = np.linalg.eigh(np.array(matrix, dtype=float))
        return values.tolist(), vectors.T.tolist()
    return _jacobi(matrix)


def eigenvectors(matrix: Sequence[Sequence[Any]]) -> Any:
    """Return the vectors of ``eigh``. If entries are arrays, so is each vector's component."""
    entries = [entry for row in matrix for entry in row]
    if not builtins.any(map(is_array, entries)):
        return eigh(matrix)[1]
    stacked = np.stack(np.broadcast_arrays(*entries), axis=-1)
    vectors = np.linalg.eigh(stacked.reshape(*stacked.shape[:-1], len(matrix), len(matrix)))[1]
    return np.moveaxis(vectors, (-1, -2), (0, 1))


def _jacobi(matrix: Sequence[Sequence[float]]) -> tuple[list[float], list[list[float]]]:
    size = len(matrix)
    a = [[float(value) for value in row] for row in matrix]
    vectors = [[float(i == j) for j in range(size)] for i in range(size)]
    negligible = 1e-16 * max(abs(value) for row in a for value in row)
    pairs = [(p, q) for p in range(size) for q in range(p + 1, size)]
    while remaining := [(p, q) for p, q in pairs if abs(a[p][q]) > negligible]:
        for p, q in remaining:
            gap = a[q][q] - a[p][p]
            angle = math.atan(2 * a[p][q] / gap) / 2 if gap else math.pi / 4
            c, s = math.cos(angle), math.sin(angle)
            for row in a:
                row[p], row[q] = c * row[p] - s * row[q], s * row[p] + c * row[q]
            for rows in (a, vectors):
                both = list(zip(rows[p], rows[q], strict=True))
                rows[p], rows[q] = (
                    [c * u - s * v for u, v in both],
                    [s * u + c * v for u, v in both],
                )
            a[p][q] = a[q][p] = 0.0
    order = sorted(range(size), key=lambda i: a[i][i])
    return [a[i][i] for i in order], [vectors[i] for i in order]
