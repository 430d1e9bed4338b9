"""Running a code cell. The build and the browser share `execute`, so their outputs agree."""

import ast
import io
import linecache
import traceback
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from typing import Any

OUTPUT_LIMIT = 20_000  # characters; an endless print loop must not freeze the page
_CELL = "<cell>"


def execute(source: str, namespace: dict[str, Any], filename: str = _CELL) -> str:
    """Run a cell as a notebook does: print its last value, or return its SVG or HTML."""
    linecache.cache[filename] = (len(source), None, source.splitlines(keepends=True), filename)
    tree = ast.parse(source, filename)
    last = tree.body[-1] if tree.body else None
    if not isinstance(last, ast.Expr) or source.rstrip().endswith(";"):
        exec(compile(tree, filename, "exec"), namespace)
        return ""
    exec(compile(ast.Module(tree.body[:-1], []), filename, "exec"), namespace)
    value = eval(compile(ast.Expression(last.value), filename, "eval"), namespace)
    if hasattr(type(value), "svg"):
        return value.svg()
    if hasattr(value, "magnitude"):
        print(f"{value:~P}")
    elif value is not None and "matplotlib" not in repr(type(value)) + repr(value):
        if hasattr(type(value), "_repr_html_") and (markup := value._repr_html_()):
            return markup
        print(repr(value))
    return ""


def run(source: str, earlier: list[str]) -> dict[str, str]:
    """Run a reader's cell after the cells above it, from a clean start each time."""
    from js import printToPage

    namespace: dict[str, Any] = {"__name__": "__main__"}
    place = "A cell higher on the page failed. Press Restore on the cells that you changed.\n"
    try:
        with redirect_stdout(io.StringIO()):
            for cell in earlier:
                execute(cell, namespace)
        place = ""
        output = _Output(printToPage)
        with redirect_stdout(output), redirect_stderr(output):
            return {"markup": execute(source, namespace), "error": ""}
    except BaseException as error:  # exit() too
        return {"markup": "", "error": place + _explain(error)}


def _explain(error: BaseException) -> str:
    if isinstance(error, ModuleNotFoundError):
        return (
            f"{error.name} is not on this page, which has mechlib, pint and the standard library. "
            "For NumPy, SciPy and Matplotlib, download the chapter's notebook."
        )
    frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename == _CELL]
    lines = [f"Line {frame.lineno}: {frame.line}\n" for frame in frames[-5:]]
    return "".join(lines + traceback.format_exception_only(error))[:OUTPUT_LIMIT]


class _Output(io.StringIO):
    """Sends text to the page as it is printed, so that a stopped cell keeps what it had said."""

    def __init__(self, send: Callable[[str], None]) -> None:
        super().__init__()
        self._send = send
        self._room = OUTPUT_LIMIT

    def write(self, text: str) -> int:
        if self._room >= 0:
            cut = "\n… (further output is not shown)\n" if len(text) > self._room else ""
            self._send(text[: self._room] + cut)
            self._room -= len(text)
        return len(text)
