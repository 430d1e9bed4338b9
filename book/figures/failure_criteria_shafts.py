"""Figures of the first chapter's parts: the bracket, the belt shaft and the gear shaft."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from book.figures._mohr import Point
from book.figures.combined_loading_parts import moment_vector
from mechlib import shafts
from mechlib import sketches as draw
from mechlib.shafts import Bearing, Gear, Pulley, Segment, Shaft
from mechlib.sketches import Chart, Sketch, polar

_LEFT, _DOWN = 0.5, 0.4  # where a unit step along z, towards the reader, lands on the page
_Z_ANGLE = 180 + math.degrees(math.atan2(_DOWN, _LEFT))


@dataclass(frozen=True)
class _View:
    """An oblique view, in pixels. Parts hide each other properly if drawn from left to right."""

    sketch: Sketch
    origin: Point

    def at(self, x: float, y: float = 0, z: float = 0) -> Point:
        return self.origin[0] + x - _LEFT * z, self.origin[1] - y + _DOWN * z

    def rod(self, start: float, end: float, radius: float, fill: str = "steel") -> None:
        def rim(x: float, first: int, last: int) -> list[Point]:
            turns = (math.radians(a) - math.atan(_DOWN) for a in range(first, last + 1, 6))
            return [self.at(x, radius * math.cos(t), radius * math.sin(t)) for t in turns]

        self.sketch.polygon(*rim(start, 0, 180), *rim(end, 180, 360), fill=fill, width=1.2)
        self.sketch.polygon(*rim(end, 0, 360), fill=fill, width=1.2)

    def block(self, xs: Point, ys: Point, zs: Point, fill: str = "shade") -> None:
        (x0, x1), (y0, y1), (z0, z1) = xs, ys, zs
        for face in (
            [(x0, y1, z0), (x1, y1, z0), (x1, y1, z1), (x0, y1, z1)],
            [(x1, y0, z0), (x1, y1, z0), (x1, y1, z1), (x1, y0, z1)],
            [(x0, y0, z1), (x1, y0, z1), (x1, y1, z1), (x0, y1, z1)],
        ):
            self.sketch.polygon(*(self.at(*corner) for corner in face), fill=fill, width=1.2)

    def shaft(self, span: float, wheels: Sequence[Point]) -> None:
        """Draw a shaft between two bearings. Each wheel is a position and a radius."""
        self.block((-5, 5), (-12, 12), (-12, 12))
        start = 5.0
        for x, radius in wheels:
            self.rod(start, x, 5)
            self.rod(x - 4, x + 4, radius, "brass")
            start = x + 4
        self.rod(start, span, 5)
        self.block((span - 5, span + 5), (-12, 12), (-12, 12))

    def stations(self, y: float, scale: float, places: dict[str, int]) -> None:
        """Name positions along the shaft, given in mm, and dimension the gaps between them."""
        last = None
        for name, x in places.items():
            foot = self.at(scale * x, -y)
            self.sketch.text((foot[0], foot[1] - 15), name, bold=True)
            if last is not None:
                draw.dimension(self.sketch, self.at(scale * last, -y), foot, str(x - last))
            last = x


def bracket() -> Sketch:
    s = Sketch(
        "A round rod of length L sticks out of a wall. An arm of length a is fixed at right angles "
        "to its end, and a force F pushes down on the tip of the arm. At the wall, point A is on "
        "top of the rod and point B is on the side nearest the arm.",
        height=270,
    )
    view = _View(s, (110, 100))
    view.block((-14, 0), (-52, 52), (-60, 60))
    view.rod(0, 180, 22)
    view.block((180, 194), (-26, 26), (-32, 265), fill="brass")
    draw.force(s, view.at(187, 26, 250), "", length=44)
    s.text((160, 144), "*F*", colour="red")
    draw.callout(s, view.at(3, 22, 0), "A", angle=60, length=34)
    draw.callout(s, view.at(3, 0, 22), "B", angle=200, length=44)
    draw.dimension(s, view.at(0, 78), view.at(187, 78), "")
    s.text(view.at(95, 89), "*L*")
    draw.dimension(s, view.at(222, -26, 250), view.at(222, -26, 0), "*a*")
    for start, end in (
        ((0, 55, 0), (0, 78, 0)),
        ((187, 29, 0), (187, 78, 0)),
        ((197, -26, 0), (226, -26, 0)),
        ((197, -26, 250), (226, -26, 250)),
    ):
        s.line(view.at(*start), view.at(*end), colour="muted", width=0.8)
    draw.axes(s, (345, 225), x=0, y=90, z=_Z_ANGLE)
    return s


def bracket_points() -> Sketch:
    s = Sketch(
        "The section at the wall, seen from the free end. Torsional shear runs anticlockwise round "
        "the rim, and transverse shear points down, so the two add at B on the left. The element "
        "at A has tension and shear. The element at B has shear alone.",
        height=270,
    )
    centre = (115, 130)
    draw.round_section(s, centre, 130)
    for angle in (0, 90, 180, 270):
        middle = polar(centre, 54, angle)
        s.arrow(polar(middle, 20, angle - 90), polar(middle, 20, angle + 90), colour="orange")
    for x in (75, 115, 155):
        s.arrow((x, 117), (x, 143), colour="purple", width=1.6)
    draw.callout(s, polar(centre, 65, 90), "A", angle=90, length=18)
    draw.callout(s, polar(centre, 65, 180), "B", angle=180, length=18)
    s.text((115, 222), "round the rim: from *T*", colour="orange")
    s.text((115, 242), "downwards: from *V*", colour="purple")
    draw.stress_element(s, (305, 65), sigma_x=1, tau_xy=-1, size=52, labels=("*σ*", "", "*τ*_T"))
    draw.stress_element(s, (305, 200), tau_xy=-1, size=52, labels=("", "", "*τ*_T + *τ*_V"))
    s.text((305, 65), "A", bold=True)
    s.text((305, 200), "B", bold=True)
    return s


def pulley_and_gear() -> Sketch:
    s = Sketch(
        "Top: two belt tensions on a pulley are equivalent to their sum at the axis and a torque "
        "from their difference. Bottom: a tooth force on a gear is equivalent to the same force "
        "at the axis and a torque equal to force times radius.",
        height=270,
    )
    s.circle((65, 68), 42, fill="brass")
    s.circle((65, 68), 7, fill="steel")
    draw.force(s, (65, 26), "*F*_1", angle=0, length=80, pull=True)
    draw.force(s, (65, 110), "*F*_2", angle=0, length=40, pull=True)
    draw.dimension(s, (65, 26), (65, 110), "*D*", offset=48)
    draw.gear_face(s, (65, 210), 42, angle=90)
    draw.force(s, (65, 168), "*F*_t", angle=0, length=70, pull=True)
    s.arrow((65, 210), polar((65, 210), 42, 215), colour="muted", width=0.9)
    s.text((52, 230), "*r*")
    for y, force, torque in (
        (76, "*F*_1 + *F*_2", "*T* = (*F*_1 − *F*_2) *D* / 2"),
        (214, "*F*_t", "*T* = *F*_t *r*"),
    ):
        s.text((180, y - 4), "=", size=24)
        s.circle((255, y), 11, fill="steel")
        draw.force(s, (255, y), force, angle=0, length=70, pull=True)
        draw.moment(s, (255, y), torque, sign=-1, radius=27, sweep=140)
    return s


def resultant_moment() -> Sketch:
    s = Sketch(
        "On a round section the moment vectors M y and M z add to a resultant M. The neutral axis "
        "lies along M, and the greatest tension and compression are on the rim at right angles "
        "to it.",
        height=235,
    )
    centre, angle = (215, 130), 180 - math.degrees(math.atan2(91, 149.5))
    s.circle(centre, 72, fill="steel")
    s.line(centre, polar(centre, -105, angle), colour="muted", width=1, dash="dashed")
    s.text((310, 192), "neutral axis", colour="muted", anchor="start")
    s.line((215, 39), (65.5, 39), (65.5, 130), colour="muted", width=0.8, dash="dotted")
    moment_vector(s, centre, "*M*_y", angle=90, length=91)
    moment_vector(s, centre, "*M*_z", angle=180, length=149.5)
    moment_vector(s, centre, "*M*", angle=angle, length=math.hypot(91, 149.5), colour="ink")
    for turn, label in ((90, "greatest tension"), (-90, "greatest\ncompression")):
        away = angle + turn
        draw.callout(s, polar(centre, 72, away), label, angle=away, length=16, colour="blue")
    draw.axes(s, (60, 205), y=90, z=180)
    return s


def belt_shaft() -> Sketch:
    s = Sketch(
        "A shaft on bearings O and E, 850 mm apart. Pulley B, 300 mm from O, has belts pulling "
        "away from the reader. Pulley A, 700 mm from O, has belts pulling towards the reader with "
        "270 N and 50 N. Both tight runs are on top.",
        height=270,
    )
    view, scale = _View(s, (36, 118)), 0.38
    B, A = (300 * scale, 125 * scale), (700 * scale, 150 * scale)

    def pull(wheel: Point, side: int, label: str, length: float, angle: float) -> None:
        at = view.at(wheel[0], side * wheel[1])
        draw.force(s, at, label, angle=angle, length=length, pull=True)

    pull(B, -1, "", 46, _Z_ANGLE - 180)
    s.text((190, 152), "*F*_2", colour="red")
    view.shaft(850 * scale, [B, A])
    pull(B, 1, "*F*_1", 66, _Z_ANGLE - 180)
    pull(A, 1, "", 62, _Z_ANGLE)
    s.text((250, 84), "270 N", colour="red", anchor="end")
    pull(A, -1, "", 36, _Z_ANGLE)
    s.text((268, 196), "50 N", colour="red", anchor="end")
    s.text((112, 72), "Ø250", colour="muted")
    s.text((325, 44), "Ø300", colour="muted")
    view.stations(120, scale, {"O": 0, "B": 300, "A": 700, "E": 850})
    draw.axes(s, (40, 52), x=0, y=90, z=_Z_ANGLE, length=24)
    return s


def belt_cut() -> Sketch:
    s = Sketch(
        "Free body of the belt shaft to the left of a cut between B and A. The reaction at O acts "
        "upwards and the belt load at B downwards. On the cut, positive shear V acts downwards, "
        "positive moment M anticlockwise, and the torque T balances that of pulley B.",
        height=215,
    )
    draw.shaft(s, (50, 90), [(250, 16)])
    draw.force(s, (50, 98), "*R*_O", angle=90, length=30, colour="green")
    draw.force(s, (190, 62), "*F*_B", length=36)
    draw.torque(s, (190, 90), sign=-1, radius=24)
    s.text((168, 66), "*T*_B", colour="red")
    draw.torque(s, (268, 90), "*T*", radius=24, colour="blue")
    draw.force(s, (310, 70), "*V*", length=46, pull=True, colour="blue")
    draw.moment(s, (312, 90), "*M*", angle=0, radius=30, sweep=110, colour="blue")
    draw.dimension(s, (50, 160), (190, 160), "*x*_B")
    draw.dimension(s, (50, 190), (300, 190), "*x*")
    draw.axes(s, (30, 48), x=0, z=90, length=24)
    return s


def _diagrams(
    s: Sketch, solution: shafts.Solution, places: dict[str, int], panels: dict[str, str], top: int
) -> None:
    """Stack diagrams under each other, and write the value at each corner or on each level."""
    diagram, marks = solution.diagram(), list(places.values())
    for row, (column, title) in enumerate(panels.items()):
        values = getattr(diagram, column)
        low, high = min(values), max(values)
        margin = 0.42 * (high - low)
        chart = Chart(
            s,
            x=(0, marks[-1]),
            y=(low - margin * (1 if low < -1e-6 else 0.1), high + margin),
            box=(50, top + 108 * row, 370, top + 108 * row + 100),
            x_ticks=marks if row == len(panels) - 1 else (),
            y_ticks=(0,),
            x_label="*x* (mm)" if row == len(panels) - 1 else "",
        )
        s.text((20, top + 108 * row + 50), title, angle=90)
        for x in marks[1:-1]:
            chart.vline(x, colour="grid", dash="solid")
        xs, colour = [1e3 * x for x in diagram.x], "orange" if column == "T" else "blue"
        chart.fill(xs, values, colour=colour)
        chart.plot(xs, values, colour=colour)
        middles = [(a + b) / 2 for a, b in pairwise(marks)]
        for place in marks[1:-1] if column.startswith("M") else middles:
            value = getattr(solution.at(place / 1e3), column)
            if abs(value) > 1e-6:
                label = draw.number(value, 4 if value >= 1000 else 3)
                # Lean the label away from the side on which the diagram is higher.
                before, after = (
                    abs(getattr(solution.at((place + step) / 1e3), column)) for step in (-1, 1)
                )
                lean = 12 * ((before > abs(value) + 1e-6) - (after > abs(value) + 1e-6))
                at = chart.at(place, value)
                draw.label_beside(s, (at[0] + lean, at[1]), label, angle=math.copysign(90, value))


def _plane_loads(s: Sketch, y: float, span: float, loads: dict[str, Point]) -> None:
    """Draw a shaft as wide as the diagrams, with named forces: (position, upward size)."""
    draw.shaft(s, (50, y), [(320, 8)])
    for name, (x, size) in loads.items():
        at = 50 + 320 * x / span
        colour = "green" if x in (0, span) else "red"
        tail, tip = ((at, y - 5), (at, y - 40)) if size > 0 else ((at, y - 40), (at, y - 5))
        s.arrow(tail, tip, colour=colour)
        s.text((at, y - 51), f"{abs(size):.0f} N", colour=colour)
        s.text((at, y + 16), name, bold=True)


def belt_diagrams() -> Sketch:
    s = Sketch(
        "Loads, shear, bending moment and torque along the belt shaft. The moment peaks at pulley "
        "B and is smaller, with the opposite sign, at A. The torque acts only between the pulleys.",
        height=455,
    )
    pulleys = [
        Pulley(0.3, d=0.25, tension_ratio=1 / 0.15, pull_angle=-math.pi / 2),
        Pulley(0.7, d=0.3, tensions=(270, 50), pull_angle=math.pi / 2),
    ]
    ends = [Bearing(0), Bearing(0.85)]
    solution = shafts.solve(Shaft([Segment(0.85)], supports=ends, loads=pulleys))
    actions = zip("OEBA", (*solution.reactions, *solution.loads), strict=True)
    _plane_loads(s, 64, 0.85, {name: (action.x, action.F_z) for name, action in actions})
    panels = {"V_xz": "*V* (N)", "M_xz": "*M* (N·m)", "T": "*T* (N·m)"}
    _diagrams(s, solution, {"O": 0, "B": 300, "A": 700, "E": 850}, panels, 94)
    return s


def gear_shaft() -> Sketch:
    s = Sketch(
        "A shaft on bearings A and B carries gears C, D and E at 200 mm intervals. The tooth "
        "forces on top of C and D point away from the reader, along minus z. The tooth force on "
        "the near side of the large gear E points down.",
        height=260,
    )
    view, scale = _View(s, (36, 112)), 0.4
    C, D, E = ((scale * x, scale * r) for x, r in ((200, 60), (400, 80), (600, 160)))
    view.shaft(800 * scale, [C, D, E])
    for wheel, name, length in ((C, "*F*_C", 62), (D, "*F*_D", 36)):
        draw.force(s, view.at(*wheel), name, angle=_Z_ANGLE - 180, length=length, pull=True)
    draw.force(s, view.at(E[0] - 4, 0, E[1]), "", length=52, pull=True)
    s.text((226, 182), "*F*_E", colour="red")
    s.text((110, 156), "20 kW out", colour="muted", size=13)
    s.text((186, 162), "10 kW out", colour="muted", size=13)
    s.text((300, 28), "30 kW in", colour="muted", size=13)
    view.stations(116, scale, {"A": 0, "C": 200, "D": 400, "E": 600, "B": 800})
    draw.axes(s, (40, 52), x=0, y=90, z=_Z_ANGLE, length=24)
    return s


def gear_diagrams() -> Sketch:
    s = Sketch(
        "Bending moments in two planes and torque along the gear shaft. The horizontal moment "
        "peaks at C and the vertical moment at E. The torque steps up at C and again at D, and "
        "falls to zero at E.",
        height=385,
    )
    gears = [
        Gear(0.2, r=0.06, power=-20e3, pressure_angle=0),
        Gear(0.4, r=0.08, power=-10e3, pressure_angle=0),
        Gear(0.6, r=0.16, power=30e3, pressure_angle=0, mesh_angle=math.pi / 2),
    ]
    shaft = Shaft(
        [Segment(0.8)], supports=[Bearing(0), Bearing(0.8)], loads=gears, omega=16 * math.pi
    )
    places = {"A": 0, "C": 200, "D": 400, "E": 600, "B": 800}
    for name, x in places.items():
        s.text((50 + 0.4 * x, 12), name, bold=True)
    panels = {"M_xz": "*M*_y (N·m)", "M_xy": "*M*_z (N·m)", "T": "*T* (N·m)"}
    _diagrams(s, shafts.solve(shaft), places, panels, 24)
    return s
