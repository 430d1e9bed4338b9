# Written by `python -m scripts.stubs` from the annotations in the source. Do not edit.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"

from typing import Any
from mechlib._types import Quantity, Unit
from pint.registry import UnitRegistry

__all__ = ['Q', 'registry', 'm', 'cm', 'mm', 'inch', 'ft', 'N', 'kN', 'MN', 'kgf', 'lbf', 'kip', 'Pa', 'kPa', 'MPa', 'GPa', 'psi', 'ksi', 'W', 'kW', 'hp', 'cv', 'rad', 'deg', 'rpm', 'rps', 'Hz', 's', 'minute', 'hour', 'kg', 'lb', 'degC', 'degF']

Q = Quantity
registry: UnitRegistry[Any]
m: Unit
cm: Unit
mm: Unit
inch: Unit
ft: Unit
N: Unit
kN: Unit
MN: Unit
kgf: Unit
lbf: Unit
kip: Unit
Pa: Unit
kPa: Unit
MPa: Unit
GPa: Unit
psi: Unit
ksi: Unit
W: Unit
kW: Unit
hp: Unit
cv: Unit
rad: Unit
deg: Unit
rpm: Unit
rps: Unit
Hz: Unit
s: Unit
minute: Unit
hour: Unit
kg: Unit
lb: Unit
degC: Unit
degF: Unit
