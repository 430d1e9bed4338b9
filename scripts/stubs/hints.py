"""Turn one of mechlib's annotations into a type, for one kind of call."""

import dataclasses
import inspect
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

from mechlib import buckling
from mechlib._dimensions import Single, Unit
from mechlib._quantities import Record, Result


@dataclasses.dataclass(frozen=True)
class Kind:
    """What a call is given, which decides what it returns."""

    arrays: bool
    quantities: bool

    def covers(self, other: "Kind") -> bool:
        return self.arrays >= other.arrays and self.quantities >= other.quantities

    @property
    def slots(self) -> dict[str, str]:
        """The type that fills each of the type variables in ``mechlib/_types.pyi``."""
        plain = "Array" if self.arrays else "float"
        return {
            "Value": f"Quantity[{plain}]" if self.quantities else plain,
            "Ratio": plain,
            "Values": "Quantity[Array]" if self.quantities else "Sequence[float]",
            "Ratios": "Array" if self.quantities else "Sequence[float]",
            "Label": "Labels" if self.arrays else "str",
        }


#: In the order in which a type checker must try them.
KINDS = [Kind(arrays, quantities) for arrays in (False, True) for quantities in (False, True)]
#: Inside a class, each slot is the type variable of its name.
VARIABLES = {slot: slot for slot in KINDS[0].slots}
UNKNOWN = dict.fromkeys(VARIABLES, "Any")
#: Fields that hold one name for each element of an array, which their annotations do not say.
LABELS = {(buckling.CriticalLoad, "mode")}
_SINGLE = get_args(Single[float])[1]
_UNIONS = (Union, UnionType)

Namer = Callable[[type], str]


def hints(thing: Any) -> dict[str, Any]:
    return get_type_hints(thing, include_extras=True)


def is_record(hint: Any) -> bool:
    return inspect.isclass(hint) and issubclass(hint, Record)


def fields(cls: type) -> dict[str, Any]:
    """Return the annotations of a record's public fields."""
    found = dataclasses.fields(cls) if dataclasses.is_dataclass(cls) else ()
    return {field.name: hints(cls)[field.name] for field in found if field.name[0] != "_"}


def attributes(cls: type) -> dict[str, Any]:
    """Return the annotations of a record's public fields and properties."""
    found = inspect.getmembers(cls, lambda member: isinstance(member, property))
    return fields(cls) | {name: hints(p.fget)["return"] for name, p in found if name[0] != "_"}


def leaves(hint: Any) -> Iterator[Any]:
    """Yield the numbers and the classes in an annotation."""
    if get_origin(hint) in (None, Annotated, Literal):
        yield hint
    else:
        for inner in get_args(hint):
            yield from leaves(inner)


def takes_arrays(annotations: Sequence[Any]) -> bool:
    """Say whether arguments so annotated can bring in an array. ``Single`` bars it from records."""
    found = [leaf for hint in annotations if not _is_curve(hint) for leaf in leaves(hint)]
    singles = [_SINGLE in get_args(leaf) for leaf in found if get_origin(leaf) is Annotated]
    if singles:
        return not all(singles)
    return any(_holds_arrays(leaf) for leaf in found if is_record(leaf))


def _holds_arrays(cls: type) -> bool:
    if not dataclasses.is_dataclass(cls):
        return any(map(_holds_arrays, cls.__subclasses__()))
    given = list(fields(cls).values())
    # A result's own numbers never say Single, so go by the description that it keeps, if any.
    kept = [x for hint in given for x in leaves(hint) if is_record(x) and not issubclass(x, Result)]
    return takes_arrays(kept if issubclass(cls, Result) and kept else given)


def _is_curve(hint: Any) -> bool:
    """Say whether this is a sequence of numbers, which with units comes back as one quantity."""
    return get_origin(hint) in (list, Sequence) and get_origin(get_args(hint)[0]) is Annotated


def _slot(number: Any) -> str:
    return "Value" if next(m for m in get_args(number) if isinstance(m, Unit)).si else "Ratio"


def has_dimension(hint: Any) -> bool:
    return get_origin(hint) is Annotated and _slot(hint) == "Value"


@cache
def slots_of(cls: type) -> list[str]:
    """Return the type variables that a record's attributes need, at any depth."""
    used, seen, waiting = {"Value"}, set(), [cls]
    while waiting:
        if (record := waiting.pop()) in seen:
            continue
        seen.add(record)
        for name, hint in attributes(record).items():
            used |= {"Label"} if (record, name) in LABELS else set()
            if _is_curve(hint):
                used.add(_slot(get_args(hint)[0]) + "s")
                continue
            used |= {_slot(leaf) for leaf in leaves(hint) if get_origin(leaf) is Annotated}
            waiting += filter(is_record, leaves(hint))
    return [slot for slot in VARIABLES if slot in used]


def output(hint: Any, slots: Mapping[str, str], name: Namer) -> str:
    """Return the type of a result or an attribute."""
    origin, args = get_origin(hint), get_args(hint)
    if origin is Annotated:
        return slots[_slot(hint)]
    if _is_curve(hint):
        return slots[_slot(args[0]) + "s"].replace("Sequence", origin.__name__)
    if origin is Literal:
        return f"Literal{list(args)}"
    if hint is ... or hint is NoneType:
        return "..." if hint is ... else "None"
    inner = [output(arg, slots, name) for arg in args]
    if origin in _UNIONS:
        # Whoever reads steel.S_y knows that steel has one: "| None" would flag every such use.
        return " | ".join("Any" if part == "None" else part for part in inner)
    if is_record(cls := origin or hint):
        return f"{name(cls)}[{', '.join([*inner, *(slots[slot] for slot in slots_of(cls))])}]"
    if isinstance(hint, TypeVar):
        return "_Own"
    return f"{name(origin)}[{', '.join(inner)}]" if origin else name(hint)


def argument(hint: Any, kind: Kind, name: Namer) -> str:
    """Return the type of an argument."""
    origin, args = get_origin(hint), get_args(hint)
    if origin is Annotated:
        arrays = kind.arrays and _SINGLE not in args
        quantity = "Quantities[AnyQuantity]" if arrays else "OneQuantity"
        return " | ".join(["Number", *["Numbers"] * arrays, *[quantity] * kind.quantities])
    if origin is Literal:
        # The choices are for an editor to offer. A loop over them holds a plain str.
        return f"Literal{list(args)} | str"
    if origin in _UNIONS:
        return " | ".join(argument(arg, kind, name) for arg in args)
    if origin in (tuple, list, Sequence):
        several = f"Sequence[{element(args[0], kind, name)}]"
        if get_origin(args[0]) is not Annotated:
            return several
        return (
            several + " | np.ndarray[Any, Any] | Column" + " | PlainQuantity[Any]" * kind.quantities
        )
    if origin in (dict, Mapping):
        return f"Mapping[str, {argument(args[1], kind, name)}]"
    if not is_record(hint):
        return "None" if hint is NoneType else name(hint)
    if kind.quantities and (kind.arrays or not _holds_arrays(hint)):
        return name(hint)
    held = ["float", *["Array"] * kind.arrays, *["Quantity[float]"] * kind.quantities]
    return f"{name(hint)}[{' | '.join(held)}]"


def element(hint: Any, kind: Kind, name: Namer) -> str:
    """Return the type of an item of a list. mypy types a list of unlike records by their base."""
    members = get_args(hint)
    if get_origin(hint) in _UNIONS and all(map(is_record, members)):
        base = next(b for b in members[0].__mro__ if all(issubclass(m, b) for m in members))
        loose = f"{name(base)}" + ("" if kind.quantities else "[float]")
        return f"{argument(hint, kind, name)} | {loose}"
    return argument(hint, kind, name)
