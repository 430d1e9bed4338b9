"""Finds a demo: the course's own in book/demos/, or else one of mechlib's."""

from importlib import import_module

from mechlib.demos import _catalogue
from mechlib.demos._model import Demo


def file(name: str) -> str:
    """Return where a course keeps its own demo of this name."""
    return f"book/demos/{variable(name)}.py"


def variable(name: str) -> str:
    return name.replace("-", "_")


def find(name: str) -> Demo:
    """Return a demo. The course's own comes first, so that a new one in mechlib displaces none."""
    if not variable(name).isidentifier():
        raise ValueError(f"{name!r} names no demo. For book/demos/my_beam.py write my-beam")
    try:
        module = import_module(f"book.demos.{variable(name)}")
    except ModuleNotFoundError as error:
        if error.name not in ("book", "book.demos", f"book.demos.{variable(name)}"):
            raise
    else:
        if not isinstance(found := getattr(module, variable(name), None), Demo):
            raise ValueError(
                f"{file(name)} needs a function named {variable(name)}, like the file, "
                "with @demo(controls=...) above it"
            )
        return found
    if name not in _catalogue.MODULES:
        raise ValueError(
            f"there is no demo {name!r}. Write it in {file(name)}, "
            f"or choose from {', '.join(_catalogue.MODULES)}"
        )
    return _catalogue.find(name)
