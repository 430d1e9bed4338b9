"""Import once, in the warm parent, what every child would otherwise import for itself.

Only the names of the groups below reach the parent, never a student's text. A package's group is
loaded whole whenever a job mentions it, so a job cannot tell which jobs came before it.
"""

import contextlib
import functools
import importlib
import re
import sys
from collections.abc import Iterable
from typing import Any

from autograder._running.job import Job

_SCIPY = ("constants", "integrate", "interpolate", "linalg", "optimize", "special")

# Group: the words that call for it, and its modules. Order matters only for speed.
_GROUPS: dict[str, tuple[str, tuple[str, ...]]] = {
    "numpy": (
        "numpy|scipy|matplotlib|pylab|pint|mechlib|autograder|pandas",
        ("numpy", "numpy.random", "numpy.linalg", "numpy.testing"),
    ),
    "scipy": ("scipy|mechlib", tuple(f"scipy.{name}" for name in _SCIPY)),
    "stats": (r"scipy\.stats|scipy import .*stats", ("scipy.stats",)),
    "signal": (r"scipy\.signal|scipy import .*signal", ("scipy.signal",)),
    "matplotlib": ("matplotlib|pylab|plots", ("matplotlib.pyplot",)),
    "units": (r"mechlib|autograder|pint\b.*(Quantity|Unit\b|application|\*| as )", ("pint",)),
    "pint": ("pint", ("pint",)),
    "mechlib": ("mechlib", ("mechlib", "mechlib.units")),
    "problems": ("autograder", ("autograder.problems", "autograder.problems._capture")),
    "widgets": ("ipywidgets|demos", ("ipywidgets",)),
    "sympy": ("sympy", ("sympy",)),
    "pandas": ("pandas", ("pandas",)),
}

# Run once so that lazy imports, fonts and caches are ready. None leaves a setting changed.
_REHEARSALS = {
    "shell": ("def f(x):\n    return [x, {1: 2.0}]\nprint(f(1))\nf(2)", "assert f(1) == 0"),
    "numpy": ("import numpy\nnumpy.testing.assert_allclose(1.0, 2.0)",),
    "problems": ("from autograder.problems import _units\n_units.readings('MPa')",),
    "figures": (
        "import matplotlib.pyplot as plt\n"
        "plt.plot([0, 1], label='$\\\\sigma_a$'); plt.legend(); plt.title('a'); plt.show()",
    ),
}
_DRAWS = re.compile(r"\b(?:plt|pyplot|plots)\.\w+\(|(?:plot|plots|show|figure|scatter|hist)\(")


def groups_for(job: Job) -> list[str]:
    """Return the groups that a job is likely to import."""
    sources = [step.source if step.probe is None else "import autograder" for step in job.steps]
    lines = "\n".join(
        line[:500]
        for source in sources
        for line in source.splitlines()
        if "import" in line or "pint." in line or line.startswith("%")
    )
    groups = [group for group, (words, _) in _GROUPS.items() if re.search(words, lines)]
    # Many notebooks import Matplotlib and never draw, and a first figure is slow and large.
    draws = "matplotlib" in groups and any(map(_DRAWS.search, sources))
    return groups + ["figures"] * draws


def preload(shell: Any, groups: Iterable[str], *, rehearse: bool) -> None:
    """Import groups. ``rehearse`` also does ahead of time the work that many children share."""
    for group in groups:
        for module in _GROUPS[group][1] if group in _GROUPS else ():
            # A package that is absent or broken fails in the cell that imports it, as in Jupyter.
            with contextlib.suppress(Exception):
                importlib.import_module(module)
        if group == "matplotlib" and group in sys.modules:
            _keep_figures_inline()
        if rehearse:
            _prepare(shell, group)
    if rehearse:
        # The first traceback looks up the file of every module that has been imported.
        _run_and_forget(shell, ["assert False"])


def _prepare(shell: Any, group: str) -> None:
    if group == "units" and (pint := sys.modules.get("pint")):
        pint.get_application_registry().get().Unit("meter")  # it is built on first use
    if group == "pint" and group in sys.modules:
        _build_spare_registry()
    _run_and_forget(shell, _REHEARSALS.get(group, ()))


def _run_and_forget(shell: Any, cells: Iterable[str]) -> None:
    before = [(names, dict(names)) for names in (shell.user_ns, shell.user_ns_hidden)]
    for cell in cells:
        shell.run_cell(cell)
    for names, contents in before:
        names.clear()
        names.update(contents)
    shell.displayhook._ = shell.displayhook.__ = shell.displayhook.___ = ""
    shell.last_execution_result, shell.last_execution_succeeded = None, True
    shell.user_ns["Out"].clear()
    getattr(shell.history_manager, "outputs", {}).clear()
    for name in ("last_type", "last_value", "last_traceback", "last_exc"):
        vars(sys).pop(name, None)


def _keep_figures_inline() -> None:
    import matplotlib

    from autograder._running.shell import drawable_backend

    use = matplotlib.use

    @functools.wraps(use)
    def use_if_drawable(backend: str, **options: Any) -> None:
        if drawable_backend(backend):
            use(backend, **options)

    matplotlib.use = use_if_drawable


def _build_spare_registry() -> None:
    """Make a child's first ``pint.UnitRegistry()`` return one that is built and untouched.

    Building takes ten times as long as the rest of a typical notebook. Other arguments, subclasses
    and later calls build their own as usual.
    """
    import pint

    from autograder._running.shell import channel

    registry = pint.UnitRegistry
    metaclass: Any = type(registry)
    spares: list[Any] = [registry()]
    build = metaclass.__call__

    def call(cls: type, *arguments: Any, **options: Any) -> Any:
        if cls is registry and spares and not arguments and not options and channel.connected:
            return spares.pop()
        return build(cls, *arguments, **options)

    metaclass.__call__ = call
