"""Runs a page's code from top to bottom, before the page is parsed, and fills in quoted results.

The code runs in the build's own process. A kernel for each page would spend longer importing
Matplotlib and pint than the whole build takes, and could not reach a cell inside a folded solution.
"""

import ast
import io
import re
import textwrap
import traceback
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from myst_nb.core.read import is_myst_markdown_notebook
from sphinx.application import Sphinx
from sphinx.util import logging

from . import plotting, quoting
from .page.cells import execute

_log = logging.getLogger(__name__)

_FENCE = re.compile(r"\s*(?P<marks>`{3,}|~{3,})\s*(?P<info>[^`]*)$")
_PROSE_DIRECTIVE = re.compile(r"\{(?!(code-cell|calc|code-block|code|eval-rst|raw)\})")
_OPTION = re.compile(r"\s*:[\w-]+:")
_QUOTE = r"\{\{ (?P<quote>.+?) \}\}"
_TOKEN = re.compile(rf"(`+).+?\1|\\[\\$]|(?P<dollars>\$\$?)|{_QUOTE}")
_NOT_THE_AUTHORS = re.compile(
    rf"^{re.escape(str(Path(__file__).parent))}|contextlib|importlib|<string>"
)
_NOT_IN_BROWSER = re.compile(
    r"(numpy|scipy|matplotlib|sympy|rainflow|ipywidgets|IPython|book|mechlib\.(plots|demos))\b"
)


@dataclass(frozen=True)
class Cell:
    """A code cell that has run."""

    source: str
    printed: str
    markup: str  # the last value's SVG or HTML
    plots: list[bytes]  # SVG
    runs_in_browser: bool


def compute(app: Sphinx, docname: str, source: list[str]) -> None:
    """Handle source-read: leave each cell's result for its directive, and replace the quotes."""
    if not str(app.env.doc2path(docname)).endswith(".md") or is_myst_markdown_notebook(source[0]):
        return  # a notebook, which Jupyter Book runs in a kernel
    page = _Page(docname)
    with plotting.book_style():
        source[0] = "\n".join(page.process(source[0].split("\n")))
    app.env.temp_data["cells"] = page.cells


@contextmanager
def reporting(what: str, location: Any) -> Iterator[None]:
    """Turn an exception or a warning from an author's code into a build warning at their line."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", RuntimeWarning)  # NumPy's overflow and nan
            yield
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb((error.__cause__ or error).__traceback__)
        theirs = [f for f in frames if not _NOT_THE_AUTHORS.search(f.filename)]
        lines = traceback.format_list(theirs[:6]) + traceback.format_exception_only(error)
        _log.warning("%s failed:\n%s", what, "".join(lines).rstrip(), location=location)


class _Shown(dict[str, Any]):
    """The names that visible cells define.

    Hidden calculations and quotes see them too, but not the other way round: what the reader can
    see must run by itself, in place and in the notebook.
    """

    def __init__(self, hidden: dict[str, Any]) -> None:
        super().__init__(__name__="__main__")
        self._hidden = hidden

    def __setitem__(self, name: str, value: Any) -> None:
        super().__setitem__(name, value)
        self._hidden[name] = value


class _Page:
    def __init__(self, docname: str) -> None:
        self.cells: list[Cell] = []
        self._docname = docname
        self._hidden: dict[str, Any] = {"__name__": "__main__"}
        self._shown = _Shown(self._hidden)
        self._missing_in_browser: set[str] = set()
        self._in_maths = False

    def process(self, lines: list[str]) -> Iterator[str]:
        """Yield the page line for line, so that later warnings point at the right place."""
        numbered = enumerate(lines, 1)
        directives: list[str] = []  # the fences that are open around this line
        for number, line in numbered:
            fence = _FENCE.match(line)
            if fence and directives and _closes(line, directives[-1]):
                directives.pop()
                self._in_maths = False
            elif fence and _PROSE_DIRECTIVE.match(fence["info"]):
                directives.append(fence["marks"])
                self._in_maths = fence["info"].startswith("{math}")
            elif fence:
                block = [line]
                for _, inner in numbered:
                    block.append(inner)
                    if _closes(inner, fence["marks"]):
                        break
                yield from self._block(fence["info"], block, number)
                continue
            elif not line.strip() and not directives:
                self._in_maths = False
            yield _TOKEN.sub(partial(self._token, line=number), line)

    def _token(self, token: re.Match[str], line: int) -> str:
        if token["dollars"]:
            self._in_maths = not self._in_maths
        elif token["quote"]:
            with reporting(token[0], (self._docname, line)):
                return quoting.quote(token["quote"], self._hidden, in_maths=self._in_maths)
            return "?"
        return token[0]

    def _block(self, info: str, lines: list[str], line: int) -> list[str]:
        body = lines[1:-1]
        while body and _OPTION.match(body[0]):
            body = body[1:]
        source = textwrap.dedent("\n".join(body)).strip()
        name = f"<{self._docname}, cell at line {line}>"
        if info.startswith("{calc}"):
            with reporting("a calculation", (self._docname, line)):
                execute(source, self._hidden, name)
            return [""] * len(lines)
        if info.startswith("{code-cell}"):
            cell = Cell(source, "", "", [], runs_in_browser=False)
            with reporting("a code cell", (self._docname, line)):
                with redirect_stdout(io.StringIO()) as printed:
                    markup = execute(source, self._shown, name)
                plots = plotting.take_figures()
                cell = Cell(source, printed.getvalue(), markup, plots, self._portable(source))
            opening = lines[0][: lines[0].index("{")]
            lines = [f"{opening}{{code-cell}} {len(self.cells)}", *lines[1:]]
            self.cells.append(cell)
        return lines

    def _portable(self, source: str) -> bool:
        """Say whether a cell can run in the browser, and note the names that it leaves behind."""
        needs: set[str] = set()
        defines: set[str] = set()
        modules: list[str] = []
        for statement in ast.parse(source).body:
            reads: set[str] = set()
            writes: set[str] = set()
            for part in ast.walk(statement):
                if isinstance(part, ast.Name):
                    (writes if isinstance(part.ctx, ast.Store) else reads).add(part.id)
                elif isinstance(part, ast.FunctionDef | ast.ClassDef):
                    writes.add(part.name)
                elif isinstance(part, ast.Import | ast.ImportFrom):
                    package = f"{part.module}." if isinstance(part, ast.ImportFrom) else ""
                    modules += [package + alias.name for alias in part.names]
                    writes |= {(alias.asname or alias.name).split(".")[0] for alias in part.names}
            is_loop = isinstance(statement, ast.For)  # which sets its names before it reads them
            needs |= reads - defines - (writes if is_loop else set())
            defines |= writes
        portable = not (
            needs & self._missing_in_browser
            or any(_NOT_IN_BROWSER.match(module) for module in modules)
            or "count_cycles" in source  # mechlib imports rainflow for it
        )
        self._missing_in_browser -= defines
        if not portable:
            self._missing_in_browser |= defines
        return portable


def _closes(line: str, marks: str) -> bool:
    return re.fullmatch(rf"\s*{marks}{marks[0]}*\s*", line) is not None
