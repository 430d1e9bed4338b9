"""Finds a practice problem in book/practice/, on the disk and in the browser's archive alike.

The file is read, not imported, since an import sees only one of ``torsion.py`` and ``torsion/``.
"""

import marshal
import sys
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import Any

from autograder.problems import Problem

_PYC_HEADER = 16  # bytes


def find(address: str) -> Problem:
    """Return ``chapter.name``: from the file chapter/name.py, or else a variable of chapter.py."""
    chapter, name = _split(address)
    own = _run(f"{chapter}/{name}")
    variables = vars(own or _run(chapter) or ModuleType("none"))
    problems = {key: value for key, value in variables.items() if isinstance(value, Problem)}
    if name in problems:
        return problems[name]
    if own:
        raise ValueError(
            f"book/practice/{chapter}/{name}.py must name its problem like the file, as in "
            f"{name} = Problem(...). It has: {', '.join(problems) or 'no problem'}"
        )
    other = f", and book/practice/{chapter}.py has only {', '.join(problems)}" if problems else ""
    raise ValueError(f"there is no file book/practice/{chapter}/{name}.py{other}")


def file(address: str) -> str:
    """Return the file that holds a problem, from the course's folder."""
    chapter, name = _split(address)
    return f"book/practice/{chapter}{f'/{name}' if _run(f'{chapter}/{name}') else ''}.py"


def _split(address: str) -> tuple[str, str]:
    chapter, _, name = address.partition(".")
    if not (chapter.replace("-", "_").isidentifier() and name.isidentifier()) or name == "py":
        raise ValueError(
            f"{address!r} names no problem. For book/practice/torsion/specimen.py write "
            "torsion.specimen. A file's name may hold only letters, digits and _"
        )
    return chapter, name


@cache
def _run(path: str) -> ModuleType | None:
    stem = f"{next(iter(import_module('book.practice').__path__))}/{path}"
    if compiled := _read(f"{stem}.pyc") if sys.platform == "emscripten" else None:
        code = marshal.loads(compiled[_PYC_HEADER:])
    elif (source := _read(f"{stem}.py")) is not None:
        code = compile(source, f"{stem}.py", "exec", dont_inherit=True)
    else:
        return None
    module = ModuleType(f"book/practice/{path}")
    module.__file__ = f"{stem}.py"
    module.__package__ = ".".join(["book", "practice", *path.split("/")[:-1]])
    sys.modules[module.__name__] = module  # dataclasses look for it there
    exec(code, vars(module))
    return module


def _read(path: str) -> bytes | None:
    loader: Any = __spec__.loader  # in the browser it reads from the archive
    try:
        return loader.get_data(path)
    except OSError:
        return None
