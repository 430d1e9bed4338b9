"""The text of each stub: its functions, classes and constants."""

import dataclasses
import inspect
import re
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

import mechlib
from mechlib import units
from mechlib._quantities import Record, Result
from mechlib._superposition import Superposable
from scripts.stubs import hints
from scripts.stubs.hints import KINDS, VARIABLES, is_record
from scripts.stubs.signatures import overloads

#: The modules that use ``with_units``. The others' own annotations already say everything.
MODULES = [
    import_module(f"mechlib.{name}")
    for name in [*(name for name in mechlib.__all__ if name.islower()), "plots"]
]
_HEADER = """\
# Written by `python -m scripts.stubs` from the annotations in the source. Do not edit.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""
_IMPORTS = {
    "collections.abc": "Mapping Sequence",
    "typing": "Any Generic Literal Never TypeVar overload",
    "matplotlib.axes": "Axes",
    "mechlib._types": "AnyQuantity Array Column Label Labels Number Numbers OneQuantity "
    "Quantities Quantity Ratio Ratios Record Truths Unit Value Values",
    "pint.facets.plain": "PlainQuantity",
    "pint.registry": "UnitRegistry",
}
_HIDDEN = (Result, Superposable)


def stubs() -> dict[Path, str]:
    """Return the text that each stub should have."""
    bodies = {module: list(_Stub(module).lines()) for module in MODULES}
    special = {"Q": "Q = Quantity", "registry": "registry: UnitRegistry[Any]"}
    bodies[units] = [special.get(name, f"{name}: Unit") for name in units.__all__]
    return {
        Path(inspect.getfile(module)).with_suffix(".pyi"): _with_imports(module, "\n".join(lines))
        for module, lines in bodies.items()
    }


def _with_imports(module: ModuleType, body: str) -> str:
    words = set(re.findall(r"(?<![.\w])\w+", body))
    lines = ["import numpy as np"] * ("np" in words)
    lines += [f"import {name}" for name in sorted(set(re.findall(r"mechlib\.\w+", body)))]
    for source, names in _IMPORTS.items():
        if used := [name for name in names.split() if name in words]:
            lines.append(f"from {source} import {', '.join(used)}")
    return "\n".join([_HEADER, *lines, "", f"__all__ = {module.__all__}", "", body, ""])


class _Stub:
    def __init__(self, module: ModuleType) -> None:
        self.module = module

    def lines(self) -> Iterator[str]:
        public = {name: getattr(self.module, name) for name in self.module.__all__}
        classes = [value for value in public.values() if inspect.isclass(value)]
        family = [base for cls in classes for base in reversed(cls.__mro__)]
        for cls in dict.fromkeys(family):
            if is_record(cls) and cls not in (Record, *_HIDDEN) and "." not in self.name(cls):
                yield from self._class(cls)
        for name, value in public.items():
            if inspect.isfunction(value):
                yield from overloads(name, value, self.name)
            elif not inspect.isclass(value):
                yield f"{name}: {self._constant(value)}"

    def name(self, cls: type) -> str:
        """Return what this stub calls a class. Those that are not public get an underscore."""
        home = ".".join(cls.__module__.split(".")[:2])
        if cls is Record or not home.startswith("mechlib."):
            return cls.__name__
        public = cls.__name__ in import_module(home).__all__
        name = cls.__name__ if public else f"_{cls.__name__.lstrip('_')}"
        return name if home == self.module.__name__ else f"{home}.{name}"

    def _constant(self, value: Any) -> str:
        if isinstance(value, tuple):
            return "tuple[str, ...]"
        item = type(next(iter(value.values())))
        return f"dict[str, {hints.output(item, KINDS[0].slots, self.name)}]"

    def _class(self, cls: type) -> Iterator[str]:
        parents = [b for b in cls.__bases__ if is_record(b) and b not in _HIDDEN] or [Record]
        bases = [hints.output(parent, VARIABLES, self.name) for parent in parents]
        own = ["_Own"] if getattr(cls, "__parameters__", ()) else []
        if own:
            yield '_Own = TypeVar("_Own", covariant=True)'
        variables = ", ".join([*own, *hints.slots_of(cls)])
        yield f"class {self.name(cls)}({', '.join(bases)}, Generic[{variables}]):"
        yield from (f"    {line}" for line in list(self._members(cls, parents)) or ["..."])
        yield ""

    def _members(self, cls: type, parents: list[type]) -> Iterator[str]:
        if self.name(cls)[0] != "_" and dataclasses.is_dataclass(cls):
            if not issubclass(cls, Result):
                yield from overloads("__new__", cls.__init__, self.name, owner=cls)
            yield f"__match_args__ = {vars(cls)['__match_args__']}"
        inherited = {name for parent in parents for name in hints.attributes(parent)}
        for name, hint in hints.attributes(cls).items():
            if name not in inherited:
                label = (cls, name) in hints.LABELS
                kind = "Label" if label else hints.output(hint, VARIABLES, self.name)
                yield from ("@property", f"def {name}(self) -> {kind}: ...")
        for name, member in vars(cls).items():
            if name[0] != "_" and isinstance(member, classmethod):
                yield from overloads(name, member.__func__, self.name, decorator="@classmethod")
            elif name[0] != "_" and inspect.isfunction(member):
                yield from overloads(name, member, self.name, owner=cls)
        if Superposable in cls.__bases__:
            yield from self._arithmetic(cls)

    def _arithmetic(self, cls: type) -> Iterator[str]:
        yield "__array_ufunc__: None"
        for name in ("__add__", "__sub__", "__mul__", "__rmul__", "__truediv__", "__neg__"):
            method = getattr(cls, name)
            own = dict.fromkeys(hints.hints(method).keys() & {"other", "return"}, cls)
            yield from overloads(name, method, self.name, owner=cls, instead=own)
        yield f"def __radd__(self, other: int) -> {hints.output(cls, VARIABLES, self.name)}: ..."
