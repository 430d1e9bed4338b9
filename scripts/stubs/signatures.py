"""The overloads of one function, method or constructor."""

import inspect
from collections.abc import Iterator
from dataclasses import dataclass
from inspect import Parameter
from itertools import pairwise
from typing import Any

from scripts.stubs import hints
from scripts.stubs.hints import KINDS, UNKNOWN, Kind, Namer


def overloads(
    name: str,
    function: Any,
    namer: Namer,
    *,
    owner: type | None = None,
    decorator: str = "",
    instead: dict[str, Any] | None = None,
) -> Iterator[str]:
    """Yield a function's lines in a stub. ``instead`` replaces some of its annotations."""
    parameters = list(inspect.signature(function).parameters.values())
    if owner and name == "__new__":
        parameters[0] = parameters[0].replace(name="cls")
        given, returns = hints.fields(owner), owner
    else:
        given = ({"self": owner} if owner else {}) | hints.hints(function) | (instead or {})
        returns = given.pop("return")
    signatures = _Function(parameters, given, returns, namer).signatures()
    for arguments, result in signatures:
        yield from ["@overload"] * (len(signatures) > 1) + [decorator] * bool(decorator)
        yield f"def {name}({arguments}) -> {result}: ..."


@dataclass
class _Function:
    parameters: list[Parameter]
    given: dict[str, Any]
    returns: Any
    namer: Namer

    def signatures(self) -> list[tuple[str, str]]:
        """Return the arguments and the result of each kind of call that has a result of its own."""
        arrays = hints.takes_arrays(list(self.given.values()))
        distinct: dict[str, Kind] = {}
        for kind in (kind for kind in KINDS if arrays or not kind.arrays):
            distinct.setdefault(self._arguments(kind), kind)
        *narrower, widest = distinct.values()
        if all(self._result(kind) == self._result(widest) for kind in narrower):
            return [(self._arguments(widest), self._result(widest))]
        needed = [
            kind
            for kind, wider in pairwise(distinct.values())
            if not wider.covers(kind) or self._result(kind) != self._result(wider)
        ]
        plain = [(self._arguments(kind), self._result(kind)) for kind in (*needed, widest)]
        return [*self._before_floats(widest), *plain]

    def _before_floats(self, widest: Kind) -> Iterator[tuple[str, str]]:
        """Yield an overload to catch what pyright would otherwise take for floats."""
        records = [name for name, hint in self.given.items() if hints.is_record(hint)]
        if records:
            # One annotated as plain Circle may hold anything, and only that fits Circle[Never].
            unknown = {records[0]: f"{self.namer(self.given[records[0]])}[Never]"}
            yield self._arguments(widest, unknown), hints.output(self.returns, UNKNOWN, self.namer)
            return
        # pint leaves 3 * ureg.mm untyped, and what pyright infers for it passes for a float.
        floats, quantities = KINDS[:2]
        sized = [p for p in self.parameters if hints.has_dimension(self.given.get(p.name))]
        if sized and self._result(floats) != self._result(quantities):
            first = next((p for p in sized if p.default is Parameter.empty), sized[0])
            yield self._arguments(quantities, {first.name: "OneQuantity"}), self._result(quantities)

    def _result(self, kind: Kind) -> str:
        if self.returns is Any:  # the answer to a question that is asked of each element
            return "Truths" if kind.arrays else "bool"
        return hints.output(self.returns, kind.slots, self.namer)

    def _arguments(self, kind: Kind, required: dict[str, str] | None = None) -> str:
        texts, starred = [], False
        for parameter in self.parameters:
            name, rest = parameter.name, parameter.kind is Parameter.VAR_POSITIONAL
            if parameter.kind is Parameter.KEYWORD_ONLY and not starred:
                texts.append("*")
            starred = rest or parameter.kind is Parameter.KEYWORD_ONLY
            if required and name in required:
                texts.append(f"{name}: {required[name]}")
            elif name not in self.given:
                texts.append(name)
            elif rest:
                texts.append(f"*{name}: {hints.element(self.given[name], kind, self.namer)}")
            else:
                default = (
                    "" if parameter.default is Parameter.empty else f" = {parameter.default!r}"
                )
                texts.append(
                    f"{name}: {hints.argument(self.given[name], kind, self.namer)}{default}"
                )
        return ", ".join(texts)
