"""Figures of the combined-loading chapter: transmission shafts, their strength and stiffness."""

import math
from itertools import pairwise

from book.figures.combined_loading_parts import NEAR, View, moment_vector
from mechlib import failure
from mechlib import sketches as draw
from mechlib.shafts import Bearing, Force, Gear, Pulley, Segment, Shaft, Solution, solve
from mechlib.sketches import Chart, Sketch


def _gear_shaft() -> Solution:
    gears = [
        Gear(0.2, r=0.06, power=-20e3, pressure_angle=0),
        Gear(0.4, r=0.08, power=-10e3, pressure_angle=0),
        Gear(0.6, r=0.16, power=30e3, pressure_angle=0, mesh_angle=math.pi / 2),
    ]
    bearings = [Bearing(0), Bearing(0.8)]
    segments = [Segment(0.8)]
    return solve(Shaft(segments, supports=bearings, loads=gears, omega=16 * math.pi))


def _spans(s: Sketch, y: float, scale: float, stations: dict[str, int]) -> None:
    """Name the stations of a shaft that starts 36 pixels in, and dimension the gaps in mm."""
    for name, x in stations.items():
        s.text((36 + scale * x, y - 14), name, bold=True)
    for start, end in pairwise(stations.values()):
        draw.dimension(s, (36 + scale * start, y), (36 + scale * end, y), f"{end - start}")


def resultant_moment() -> Sketch:
    s = Sketch(
        "On a round section the moment vectors M y and M z add to one vector M. The neutral axis "
        "lies along M, and the greatest tension and compression are at the two points of the rim "
        "farthest from it.",
        height=230,
    )
    centre, M_y, M_z = (220, 130), 84, 126
    angle = math.degrees(math.atan2(M_y, -M_z))
    s.circle(centre, 66, fill="steel")
    s.polygon(
        *draw.arc_points(centre, 66, angle, angle + 180), colour=None, fill="red", opacity=0.18
    )
    s.line(centre, draw.polar(centre, -96, angle), colour="muted", dash="dashed")
    s.text((344, 192), "neutral axis", colour="muted")
    s.line((220, 46), (94, 46), (94, 130), colour="muted", width=0.8, dash="dotted")
    moment_vector(s, centre, "*M*_y", angle=90, length=M_y)
    moment_vector(s, centre, "*M*_z", angle=180, length=M_z)
    moment_vector(s, centre, "*M*", angle=angle, length=math.hypot(M_y, M_z), colour="ink")
    for turn, label, colour, lead in (
        (90, "greatest tension", "red", 200),
        (-90, "greatest\ncompression", "blue", 30),
    ):
        draw.callout(s, draw.polar(centre, 66, angle + turn), label, angle=lead, colour=colour)
    return s


def interaction() -> Sketch:
    s = Sketch(
        "The pairs of bending moment and torque that a shaft may carry. Tresca's limit is a "
        "quarter circle. That of von Mises is an ellipse which meets it in pure bending and lies "
        "15 per cent outside it in pure torsion. The gear shaft is close to pure bending.",
        height=290,
    )
    chart = Chart(
        s,
        x=(0, 1.4),
        y=(0, 1.2),
        x_label="*M* ÷ allowable moment",
        y_label="*T* ÷ allowable moment",
        equal=True,
    )
    turns = [math.radians(angle) for angle in range(0, 91, 2)]
    for criterion, colour, dash in (("tresca", "blue", "solid"), ("von_mises", "orange", "dashed")):
        pairs = [(math.cos(turn), math.sin(turn)) for turn in turns]
        sizes = [failure.equivalent_moment(M=M, T=T, criterion=criterion) for M, T in pairs]  # type: ignore[arg-type]
        limit = [(M / size, T / size) for (M, T), size in zip(pairs, sizes, strict=True)]
        chart.plot(*zip(*limit, strict=True), colour=colour, dash=dash)  # type: ignore[arg-type]
    worst = _gear_shaft().critical_section("tresca")
    M, T = worst.forces.M / worst.M_eq, abs(worst.forces.T) / worst.M_eq
    chart.plot((0, M), (0, T), colour="red", width=1, dash="dotted")
    chart.point(M, T)
    chart.text(M + 0.07, T + 0.02, "gear shaft", anchor="start", colour="red")
    draw.legend(s, (250, 30), [("Tresca", "blue", "solid"), ("von Mises", "orange", "dashed")])
    return s


def gear_shaft() -> Sketch:
    s = Sketch(
        "A shaft on bearings A and B carries gears C, D and E at 200 millimetre intervals. The "
        "tooth forces on C and D act at the top and point away from the reader. That on E acts "
        "on the near side and points down.",
        height=250,
    )
    view, scale = View(s, (36, 104)), 0.41
    view.block((-8, -14, -12), (8, 14, 12), fill="shade")
    start = 8.0
    for x, radius in ((200, 60), (400, 80), (600, 160)):
        view.bar(start, scale * x - 4, 7)
        view.bar(scale * x - 4, scale * x + 4, scale * radius, fill="brass")
        start = scale * x + 4
    view.bar(start, 320, 7)
    view.block((320, -14, -12), (336, 14, 12), fill="shade")
    for x, radius, name in ((200, 60, "*F*_C"), (400, 80, "*F*_D")):
        at = view.at(scale * x, scale * radius)
        draw.force(s, at, name, angle=NEAR - 180, length=44, pull=True)
    draw.force(s, view.at(scale * 600, 0, scale * 160), "*F*_E", length=52, pull=True)
    draw.axes(s, (46, 46), x=0, y=90, z=NEAR, length=24)
    _spans(s, 224, scale, {"A": 0, "C": 200, "D": 400, "E": 600, "B": 800})
    return s


def gear_shaft_moments() -> Sketch:
    s = Sketch(
        "Resultant bending moment, torque and Tresca equivalent moment along the gear shaft. The "
        "bending moment is greatest at C, but the equivalent moment is greatest just right of D, "
        "where the torque steps up.",
        height=270,
    )
    solution = _gear_shaft()
    diagram, worst = solution.diagram(), solution.critical_section("tresca")
    chart = Chart(
        s,
        x=(0, 800),
        y=(0, 1600),
        x_label="*x* (mm)",
        y_label="moment (N·m)",
        x_ticks=range(0, 801, 200),
    )
    x = [1e3 * x for x in diagram.x]
    chart.plot(x, map(abs, diagram.T), colour="green", dash="dotted")
    chart.plot(x, diagram.M, dash="dashed")
    chart.plot(x, map(math.hypot, diagram.M, diagram.T), colour="ink")
    chart.point(1e3 * worst.x, worst.M_eq, f"{worst.M_eq:.0f}", angle=90)
    for at, name in ((200, "C"), (400, "D"), (600, "E")):
        chart.text(at + 22, 90, name, bold=True)
    draw.legend(
        s,
        (316, 28),
        [("*M*_eq", "ink", "solid"), ("*M*", "blue", "dashed"), ("|*T*|", "green", "dotted")],
    )
    return s


def belt_shaft() -> Sketch:
    s = Sketch(
        "A shaft on bearings A and B. Midway between them, the belt on pulley C pulls down with "
        "550 and 400 newtons. Beyond B, the belt on pulley D pulls towards the reader with 200 "
        "newtons at the top and 300 at the bottom.",
        height=250,
    )
    view, scale = View(s, (36, 86)), 0.5
    view.block((-8, -14, -12), (8, 14, 12), fill="shade")
    draw.force(s, view.at(125, 0, -32), "", length=76, pull=True)
    s.text((200, 162), "400 N", colour="red")
    view.bar(8, 120, 6)
    view.bar(120, 130, 32, fill="brass")
    view.bar(130, 242, 6)
    view.block((242, -14, -12), (258, 14, 12), fill="shade")
    view.bar(258, 320, 6)
    view.bar(320, 330, 48, fill="brass")
    draw.force(s, view.at(125, 0, 32), "550 N", length=80, pull=True)
    for up, label, length in ((48, "", 44), (-48, "300 N", 56)):
        draw.force(s, view.at(325, up), label, angle=NEAR, length=length, pull=True)
    s.text((298, 46), "200 N", colour="red")
    draw.axes(s, (60, 164), x=0, y=90, z=NEAR, length=24)
    _spans(s, 224, scale, {"A": 0, "C": 250, "B": 500, "D": 650})
    return s


def belt_shaft_planes() -> Sketch:
    s = Sketch(
        "Free bodies and moment diagrams of the belt shaft. In the vertical plane the moment "
        "peaks under pulley C. In the horizontal plane it peaks at bearing B.",
        height=380,
    )
    pulleys = [
        Pulley(0.25, r=0.05, tensions=(550, 400), pull_angle=math.pi),
        Pulley(0.65, r=0.075, tensions=(200, 300), pull_angle=math.pi / 2),
    ]
    solution = solve(Shaft([Segment(0.65)], supports=[Bearing(0), Bearing(0.5)], loads=pulleys))
    diagram = solution.diagram(points=2)
    for y, axis in ((58, "y"), (252, "z")):
        s.text((4, y - 46), f"*x*–*{axis}* plane, *{axis}* up", anchor="start", bold=True)
        s.line((36, y), (361, y), width=3)
        for actions, colour in ((solution.reactions, "green"), (solution.loads, "red")):
            for action in actions:
                if force := getattr(action, f"F_{axis}"):
                    at, angle = (36 + 500 * action.x, y), math.copysign(90, force)
                    label = f"{abs(force):.0f} N"
                    draw.force(s, at, label, angle=angle, length=28, colour=colour)
        base = y + 112
        outline = zip(diagram.x, getattr(diagram, f"M_x{axis}"), strict=True)
        curve = [(36 + 500 * x, base - 0.55 * M) for x, M in outline]
        s.polygon(*curve, colour="blue", fill="blue", opacity=0.15)
        for x in (0.25, 0.5):
            if (M := getattr(solution.at(x), f"M_x{axis}")) > 1e-6:
                s.text((36 + 500 * x, base - 0.55 * M - 14), f"{M:g} N·m", colour="blue")
    for name, x in {"A": 0, "C": 250, "B": 500, "D": 650}.items():
        s.text((36 + x / 2, 374), name, bold=True, size=13)
    return s


def bent_shaft() -> Sketch:
    s = Sketch(
        "A shaft on two bearings, bent by a force F that is a from the left bearing and b from the "
        "right one. The deflection delta is marked at a distance x, and the slope theta at the "
        "left bearing.",
        height=180,
    )

    # A beam in pixels, with a load that makes its sag easy to see.
    ends, load = [Bearing(0), Bearing(320)], Force(210, F_y=-56)
    beam = solve(Shaft([Segment(320, I=1)], supports=ends, loads=[load], E=1e6))

    def sag(x: float) -> float:
        return -float(beam.deflection(x).y)

    s.line((40, 62), (360, 62), colour="muted", width=0.8, dash="centre")
    s.line(*((40 + x, 62 + sag(x)) for x in range(0, 321, 5)), colour="blue", width=3)
    for x in (40, 360):
        draw.support(s, (x, 62))
    draw.force(s, (250, 60 + sag(210)), "*F*", length=62)
    tilt = -math.degrees(math.atan(sag(1)))
    s.line(*draw.arc_points((40, 62), 60, tilt, 0), colour="purple")
    s.text((110, 71), "*θ*", colour="purple")
    s.arrow((180, 62), (180, 60 + sag(140)), colour="purple", width=1.2)
    s.text((191, 76), "*δ*", colour="purple")
    draw.dimension(s, (40, 58), (180, 58), "*x*", offset=-16)
    draw.dimension(s, (40, 140), (250, 140), "*a*")
    draw.dimension(s, (250, 140), (360, 140), "*b*")
    return s


def whirl() -> Sketch:
    s = Sketch(
        "The bow of an unbalanced shaft against its speed. It is small at low speed, grows "
        "without limit at the critical speed, and settles to the eccentricity above it.",
        height=240,
    )
    chart = Chart(
        s,
        x=(0, 3),
        y=(0, 8),
        x_label="speed ÷ critical speed",
        y_label="bow |*r*| ÷ *e*",
        x_ticks=(0, 0.5, 1, 1.5, 2, 2.5, 3),
    )
    for steps in (range(99), range(102, 301)):
        speeds = [step / 100 for step in steps]
        chart.plot(speeds, [abs(speed**2 / (1 - speed**2)) for speed in speeds])
    chart.vline(1, colour="red")
    chart.hline(1, dash="dotted")
    chart.text(0.42, 4.9, "heavy side\nflies out")
    chart.text(2.1, 4.9, "heavy side turns in:\nthe rotor centres itself")
    return s
