"""A user's script, which test_types.py both runs and gives to the type checkers.

``same`` is ``assert_type`` to a checker, and tests the real value when the script runs. Each
mistake carries a ``type: ignore``, and a checker that finds nothing to ignore there complains.
"""

from dataclasses import asdict, replace
from typing import TYPE_CHECKING, Any, get_args, get_origin

import numpy as np
import pint

import mechlib.units
from autograder.problems import Problem, steps
from mechlib import Circle, Stress, buckling, failure, fatigue, materials, shafts, torsion
from mechlib.units import GPa, MPa, N, Q, degC, kN, m, mm

if TYPE_CHECKING:
    from typing import assert_type as same

    from mechlib._types import Array, Labels, Quantity, Truths, Unit
else:
    Array = Labels = Truths = np.ndarray
    Quantity, Unit = list, pint.Unit  # list only lends its brackets

    def same(value, kind):
        if get_origin(kind) is Quantity:
            assert isinstance(value, pint.Quantity)
            value, [kind] = value.magnitude, get_args(kind)
        assert isinstance(value, int | float if kind is float else kind)


lengths = np.array([0.5, 1.0, 2.0])

same(mm, Unit)
same(N / mm**2, Unit)
same(30 * mm, Quantity[float])
same(Q([1, 2], mm), Quantity[Array])
same(Q(500, degC), Quantity[float])
same((2 * kN / (20 * mm**2)).to(MPa).magnitude, float)

same(round(fatigue.goodman(100e6, 150e6, S_e=250e6, S_ut=600e6), 2), float)
same(fatigue.goodman(100 * MPa, 150e6, S_e=250 * MPa, S_ut=600 * MPa), float)
same(fatigue.goodman([1e8, 2e8], 0, S_e=250e6, S_ut=600e6), Array)
same(fatigue.goodman(Q([100, 200], MPa), 0, S_e=250e6, S_ut=600e6), Array)

same(buckling.euler_load(E=200e9, I=1e-8, L=1), float)
same(buckling.euler_load(E=200e9, I=1e-8, L=lengths), Array)
same(buckling.euler_load(E=200e9, I=1e-8, L=np.linspace(1, 2)), Array)
same(buckling.euler_load(E=200 * GPa, I=1e-8, L=1), Quantity[float])
same(buckling.euler_load(E=200 * GPa, I=1e-8, L=lengths), Quantity[Array])
same(buckling.euler_load(E=200 * GPa, I=1e-8, L=m * lengths), Quantity[Array])
same(buckling.euler_load(E=200 * GPa, I=1e-8, L=[1 * m, 2 * m]), Quantity[Array])

bar = Circle(20 * mm)
rod = buckling.critical_load(E=200 * GPa, S_y=300 * MPa, A=bar.A, I=bar.I, L=1 * m)
same(rod.load.to("kN"), Quantity[float])
same(rod.slenderness, float)
same(rod.mode, str)
rods = buckling.critical_load(E=200e9, S_y=300e6, A=3e-4, I=1e-8, L=lengths)
same(rods.load, Array)
same(rods.mode, Labels)
same(buckling.size_round(P=1 * kN, E=200e9, S_y=3e8, L=1).section.d, Quantity[float])
same(buckling.column_curve(E=200 * GPa, S_y=3e8).stress, Quantity[Array])
same(buckling.column_curve(E=200e9, S_y=3e8).stress[0], float)

same(mechlib.sections.Tube(0.03, 0.02).J, float)
same(Circle(lengths).J, Array)
same(Circle(np.linspace(1, 2) * mm).J, Quantity[Array])
same(Circle(0.02).Q(1 * mm), Quantity[float])
same(Circle(0.02).contains(0, 0), bool)
same(Circle(0.02).contains(lengths, 0), Truths)
state = Stress(sigma_x=80e6, tau_xy=50e6)
same((2 * state - state).principal[0], float)
same((state + Stress(sigma_y=5 * MPa)).von_mises, Quantity[float])
same(state.rotated(lengths).in_plane_circle.radius, Array)
same(replace(state, sigma_y=1e6).max_shear, float)
same(len(asdict(state)), int)

steel = materials.get("1045 CD")
same(steel.S_ut, float)
failure.von_mises(state, S_y=steel.S_y)
for criterion in ["tresca", "von_mises"]:
    same(failure.safety_factor(state, criterion=criterion, S_y=250e6), float)

axle = fatigue.ShaftSection(S_ut=6e8, S_y=4e8, finish="ground", criterion="goodman", M_a=300)
same(axle.design(n=2).check.endurance.S_e, float)
same(axle.check(30 * mm).sigma_a, Quantity[float])
same(axle.check(30 * mm).n, float)

segments, supports = [shafts.Segment(0.6, d=0.03)], [shafts.Bearing(0), shafts.Bearing(0.6)]
shaft = shafts.Shaft(segments, supports=supports, loads=[shafts.Force(0.3, F_y=-1e3)])
same(shafts.solve(shaft).reactions[0].F_y, float)
same(shafts.solve(shaft).at(300 * mm).M, Quantity[float])
unlike = [shafts.Force(0.3, F_y=-1 * kN), shafts.Distributed(0, 0.6, q_y=-100)]
shafts.solve(shafts.Shaft(segments, supports=supports, loads=unlike, E=200 * GPa)).at(0).M.to("N*m")
segment = torsion.Segment("A", "B", L=1, section=bar, G=80e9)
twisted = torsion.solve(segment, torsion.Fixed("A"), torsion.Torque("B", 10))
same(twisted.rotation("B"), Quantity[float])

cart = Problem("cart", "A cart", statement="A cart of <<m>>.")
cart.given("m", "kg", steps(10, 50, 5), "Mass")
same(cart, Problem)


def with_a_registry_of_ones_own(ureg: "pint.UnitRegistry[Any]", section: Circle) -> pint.Quantity:
    torsion.max_shear_stress(ureg.Quantity(5, "N*m"), d=3 * ureg.mm).to("MPa")
    torsion.twist(5, L=ureg("1 m"), J=section.J, G=80e9)
    Stress(sigma_x=80 * ureg.MPa).von_mises.to("MPa")
    torsion.power(5 * ureg.N * ureg.m, omega=100).to("kW")
    section.Q().to("mm**3")
    return torsion.power(5 * N * m, omega=100)


def with_no_annotations(d):
    return Circle(d).A.to("mm**2"), round(Circle(d).I, 9)


def mistakes() -> None:
    fatigue.goodman(100e6, 150e6, Se=250e6, S_ut=600e6)  # type: ignore
    fatigue.goodman("100 MPa", 150e6, S_e=250e6, S_ut=600e6)  # type: ignore
    fatigue.goodman(100e6, 150e6, S_e=250e6)  # type: ignore
    fatigue.goodman(100 * MPa, 0, S_e=250e6, S_ut=600e6).to("MPa")  # type: ignore
    failure.von_mises(80e6, S_y=250e6)  # type: ignore
    buckling.euler_load(E=200e9, I=1e-8, L=1).to("kN")  # type: ignore
    Circle(diameter=0.02)  # type: ignore
    Stress(sigma_x="80")  # type: ignore
    shafts.Bearing(lengths)  # type: ignore
    print(rod.laod)  # type: ignore
    print(mechlib.units.furlong)  # type: ignore
    state.sigma_x = 0.0  # type: ignore
    steps("10", 50, 5)  # type: ignore
