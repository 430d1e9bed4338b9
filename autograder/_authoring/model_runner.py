"""Run an instructor's own notebook on chosen variants, hundreds of times a second.

The cells are compiled once and run in this process, which is fit only for trusted code.
"""

import io
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import chdir, contextmanager, redirect_stdout
from dataclasses import dataclass, field
from pathlib import Path
from types import CodeType
from typing import Any

from IPython.core.inputtransformer2 import TransformerManager

from autograder._authoring.source import SETUP, cell_label, is_test, role
from autograder.problems import Homework
from autograder.problems._capture import capture, try_function
from autograder.problems._parts import Value
from autograder.problems._sheet import Sheet


def as_python(source: str) -> str:
    """Return a cell's source with IPython's magics turned into calls."""
    return str(TransformerManager().transform_cell(source))


@dataclass
class ModelRun:
    """What one run gave: each checked problem's answers, and each error by its cell."""

    answers: dict[str, dict[str, Any]] = field(default_factory=dict)
    errors: dict[int, str] = field(default_factory=dict)


class _StandIn(Homework):
    """Shows chosen variants whatever the id, and keeps the answers at each check."""

    def __init__(
        self,
        sheet: Sheet,
        namespace: Mapping[str, Any],
        chosen: Mapping[str, int | str],
        cases: Mapping[str, Sequence[Sequence[Value]]],
        run: ModelRun,
    ) -> None:
        self._sheet, self._namespace = sheet, namespace
        self._chosen, self._cases, self._run = chosen, cases, run

    def _values(self, problem: str, typed: str) -> dict[str, Value]:
        return self._sheet.pages[problem].variant(self._chosen[problem])

    def check(self, problem: str) -> None:
        questions = self._page(problem).questions
        request = {"problem": problem, "values": [entry["name"] for entry in questions]}
        answers = self._run.answers[problem] = capture(self._namespace, request)["answers"]
        for entry in questions:
            if (name := entry["name"]) in self._cases:
                units = [unit for _, unit in entry["inputs"]]
                answers[name] = try_function(self._namespace.get(name), units, self._cases[name])


class _Shell:
    """Stands in for IPython: a cell magic's body runs, and other magics do nothing."""

    def __init__(self, namespace: dict[str, Any]) -> None:
        self._namespace = namespace

    def run_cell_magic(self, name: str, line: str, body: str) -> None:
        if name in ("time", "capture"):
            exec(as_python(body), self._namespace)

    def __getattr__(self, name: str) -> Any:
        return lambda *arguments, **options: None


class ModelRunner:
    """A notebook's code, ready to run."""

    def __init__(self, notebook: Any, sheet: Sheet, folder: Path) -> None:
        self._sheet, self._folder = sheet, folder
        self._cells: list[tuple[int, str, CodeType | SyntaxError]] = []
        for index, cell in enumerate(notebook.cells):
            if cell.cell_type != "code":
                continue
            name, label = role(cell).get("grade_id"), cell_label(notebook, index)
            source = as_python(SETUP.sub("__stand_in__(None", cell.source))
            if is_test(cell) and name not in sheet.pages:
                label = f"test {label}"
            try:
                self._cells.append(
                    (index, label, compile(source, label, "exec", dont_inherit=True))
                )
            except SyntaxError as error:
                self._cells.append((index, label, error))

    def run(
        self, chosen: Mapping[str, int | str], cases: Mapping[str, Sequence[Sequence[Value]]]
    ) -> ModelRun:
        """Run every cell. Only the functions that ``cases`` names are tried."""
        run = ModelRun()
        namespace: dict[str, Any] = {"__name__": "__main__", "display": lambda *_, **__: None}
        namespace["get_ipython"] = lambda: _Shell(namespace)
        namespace["__stand_in__"] = lambda _, given: _StandIn(
            self._sheet, given, chosen, cases, run
        )
        with chdir(self._folder), redirect_stdout(io.StringIO()), _no_windows():
            for index, label, code in self._cells:
                try:
                    if isinstance(code, SyntaxError):
                        raise code
                    exec(code, namespace)
                except (Exception, SystemExit) as error:
                    run.errors[index] = f"{label} raises {type(error).__name__}: {error}"
        return run


@contextmanager
def _no_windows() -> Iterator[None]:
    """Keep ``plt.show()`` from opening a window and waiting."""
    before = os.environ.get("MPLBACKEND")
    os.environ["MPLBACKEND"] = "agg"
    try:
        yield
    finally:
        if before is None:
            del os.environ["MPLBACKEND"]
        else:
            os.environ["MPLBACKEND"] = before
