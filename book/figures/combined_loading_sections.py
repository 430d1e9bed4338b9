"""Figures of the combined-loading chapter: axial force, bending and torsion on one section."""

import math

from book.figures.combined_loading_parts import NEAR, View, mohr_circle, principal_element
from mechlib import Circle, Rectangle, combined
from mechlib import sketches as draw
from mechlib.sketches import Sketch


def superposition() -> Sketch:
    s = Sketch(
        "A uniform tension plus a linear bending stress equals a linear stress whose zero has "
        "moved from the centroid towards the compressed side.",
        height=190,
    )
    s.line((8, 90), (392, 90), colour="muted", width=0.7, dash="centre")
    for x, axial, bending, label in (
        (36, 22, 0, "*N*/*A*"),
        (170, 0, 44, "−*M*_z *y*/*I*_z"),
        (310, 22, 44, "*σ*_x"),
    ):
        outline = (x, 30), (x + axial - bending, 30), (x + axial + bending, 150), (x, 150)
        s.polygon(*outline, colour="blue", fill="blue", opacity=0.12, width=1)
        for i in range(9):
            y, value = 30 + 15 * i, axial + bending * (i - 4) / 4
            s.arrow((x, y), (x + value, y), colour="blue", width=1.1)
        s.line((x, 24), (x, 156), width=2)
        s.text((x + 10, 174), label)
    s.text((98, 90), "+", size=22, halo=True)
    s.text((250, 90), "=", size=22, halo=True)
    draw.callout(s, (310, 60), "neutral\naxis", angle=25, length=24, colour="purple")
    return s


def bent_member() -> Sketch:
    s = Sketch(
        "A member runs 4 metres level from a pin A and then slopes 2 metres across and 1.5 down to "
        "a roller B. The slope carries 50 kilonewtons per metre. Below, the first 1.5 metres is "
        "cut free at C, held by the pin's reactions and by a thrust, a shear force and a moment.",
        height=330,
    )
    a, knee, b = (36, 70), (236, 70), (336, 145)
    slope = math.degrees(math.atan2(2, 1.5))
    s.line(a, knee, b, width=13)
    s.line(a, knee, b, colour="steel", width=10.5)
    draw.support(s, a)
    draw.support(s, draw.polar((332, 142), 6, slope + 180), "roller", angle=slope + 180)
    draw.distributed_load(s, draw.polar(knee, 7, slope), draw.polar(b, 7, slope), "50 kN/m")
    s.text((20, 62), "A")
    s.text((352, 160), "B")
    draw.callout(s, (111, 64), "C", angle=45, length=14, colour="blue")
    draw.dimension(s, (36, 62), (111, 62), "1.5 m", offset=-24)
    draw.dimension(s, (36, 176), (236, 176), "4 m", offset=6)
    draw.dimension(s, (236, 176), (336, 176), "2 m", offset=6)
    s.line((236, 80), (236, 176), colour="muted", width=0.7, dash="dotted")
    s.line((236, 145), (296, 145), colour="muted", width=0.7, dash="dotted")
    draw.dimension(s, (236, 78 - 8), (236, 145), "1.5 m", offset=12)

    s.rect((100, 244), (230, 272), fill="steel")
    draw.force(s, (100, 258), "*A*_x", angle=0, colour="green")
    draw.force(s, (104, 272), "*A*_y", angle=90, length=34, colour="green")
    draw.force(s, (244, 258), "thrust", angle=180, length=62, colour="blue")
    draw.force(s, (237, 238), "shear", length=62, pull=True, colour="blue")
    draw.moment(s, (240, 258), angle=0, sweep=130, radius=30, colour="blue")
    s.text((272, 226), "*M*", colour="blue")
    draw.callout(s, (230, 244), "C", angle=135, length=14, colour="blue")
    return s


def eccentric_block() -> Sketch:
    s = Sketch(
        "A block 0.8 by 0.4 metres in plan is pressed down at one corner by 40 kilonewtons. A "
        "level section has the corners A, under the load, then B, C and D.",
        height=195,
    )
    view = View(s, (196, 140))
    view.block((-70, 0, -35), (70, 78, 35))
    corners = {"A": (1, 1), "B": (1, -1), "C": (-1, -1), "D": (-1, 1)}
    ring = [view.at(70 * z, 30, 35 * y) for z, y in corners.values()]
    s.line(ring[3], ring[0], ring[1], colour="purple")
    s.line(*ring[1:], colour="purple", dash="dotted", width=1)
    for name, at, angle in zip(corners, ring, (225, 0, 45, 180), strict=True):
        draw.label_beside(s, at, name, angle=angle, colour="purple", gap=3)
    draw.force(s, view.at(70, 78, 35), "40 kN", length=52)
    draw.axes(s, (345, 130), x=90, z=0, y=NEAR)

    draw.dimension(s, view.at(-70, 0, 35), view.at(70, 0, 35), "0.8 m", offset=14)
    draw.dimension(s, view.at(-70, 78, 35), view.at(-70, 78, -35), "0.4 m", offset=-12)
    return s


def corner_stresses() -> Sketch:
    s = Sketch(
        "A plan of the block's section with the stress at each corner. The neutral axis cuts off "
        "a triangle in tension at C, the corner opposite the load.",
        height=135,
    )
    corners = {"A": (1, 1), "B": (1, -1), "C": (-1, -1), "D": (-1, 1)}
    section, scale = Rectangle(0.8, 0.4), 250
    forces = combined.Forces.from_load((-40e3, 0, 0), at=(0, 0.2, 0.4))

    def plan(y: float, z: float) -> tuple[float, float]:
        return 200 + scale * z, 68 + scale * y

    def sigma(y: float, z: float) -> float:
        return float(combined.stress_at(section, forces, y=y, z=z).sigma_x)

    s.rect(plan(-0.2, -0.4), plan(0.2, 0.4), fill="steel")
    share = sigma(-0.2, -0.4) / (sigma(-0.2, -0.4) - sigma(-0.2, 0.4))
    zeros = plan(-0.2, -0.4 + 0.8 * share), plan(-0.2 + 0.4 * share, -0.4)
    s.polygon(plan(-0.2, -0.4), *zeros, colour=None, fill="red", opacity=0.2)
    s.line(*zeros, colour="purple", width=2, dash="dashed")
    s.text((140, 36), "tension")
    s.text((196, 104), "compression")
    draw.axes(s, plan(0, 0), z=0, length=26)
    s.arrow(plan(0, 0), (200, 92), colour="muted", width=1)
    s.text((190, 82), "*y*", colour="muted")
    s.circle(plan(0.2, 0.4), 4.5, fill="red", colour=None)
    for name, (z, y) in corners.items():
        label = f"{name}: {draw.number(sigma(0.2 * y, 0.4 * z) / 1e3)} kPa"
        draw.label_beside(s, plan(0.2 * y, 0.4 * z), label, angle=0 if z > 0 else 180, gap=8)
    return s


def kerns() -> Sketch:
    s = Sketch(
        "The kern of a rectangle is a diamond whose diagonals are a third of the sides. The kern "
        "of a solid circle is a circle with a quarter of its diameter.",
        height=180,
    )
    s.rect((34, 30), (214, 138), fill="steel")
    s.polygon((94, 84), (124, 66), (154, 84), (124, 102), colour="green", fill="green", opacity=0.3)
    draw.dimension(s, (94, 84), (154, 84), "*b*/3", offset=26)
    draw.dimension(s, (124, 102), (124, 66), "*h*/3", offset=44)
    draw.dimension(s, (34, 138), (214, 138), "*b*", offset=14)
    draw.dimension(s, (34, 30), (34, 138), "*h*", offset=14)
    s.circle((316, 84), 60, fill="steel")
    s.circle((316, 84), 15, colour="green", fill="green", opacity=0.3)
    draw.dimension(s, (301, 84), (331, 84), "*d*/4", offset=26)
    draw.dimension(s, (256, 84), (376, 84), "*d*", offset=68)
    return s


def shear_on_the_rim() -> Sketch:
    s = Sketch(
        "A round section seen from the positive x side, with y up and z to the left. Torsional "
        "shear circles anticlockwise. Transverse shear points up at both sides and vanishes at "
        "top and bottom. The two add on the right and subtract on the left.",
        height=205,
    )
    for x, title, twist, shear in (
        (68, "torque *T*", 26, 0),
        (200, "shear *V*_y", 0, 15),
        (332, "both", 26, 15),
    ):
        centre = x, 95
        s.circle(centre, 46, fill="steel")
        s.text((x, 18), title, bold=True)
        for theta in range(0, 360, 45):
            value = twist - shear * math.sin(math.radians(theta))
            at = draw.polar(centre, 46, 90 + theta)
            s.circle(at, 1.8, fill="ink", colour=None)
            s.arrow(at, draw.polar(at, value, 180 + theta), colour="orange", width=1.6)
    draw.moment(s, (68, 95), radius=18, sweep=270)
    s.arrow((200, 115), (200, 73), colour="red")
    s.text((332, 84), "*τ*_T + *τ*_V", anchor="middle", size=13)
    s.arrow((342, 97), (372, 97), colour="muted", width=0.9)
    s.text((290, 168), "*τ*_T − *τ*_V", size=13)
    s.arrow((276, 158), (282, 112), colour="muted", width=0.9)
    draw.axes(s, (140, 196), y=90, z=180, length=24)
    return s


def point_k() -> Sketch:
    s = Sketch(
        "A round bar leaves a wall along x and ends in an arm that points away from the reader. "
        "At the arm's tip P1 pushes towards the wall and P2 pushes up. Point K is on the near "
        "side of the bar, a distance b from the arm.",
        height=235,
    )
    view = View(s, (60, 140))
    view.block((-8, -50, -50), (0, 50, 50), fill="shade")
    view.bar(0, 170, 26)
    view.block((170, -30, -110), (182, 30, 30), fill="brass")
    half = (math.radians(angle) for angle in range(-20, 161, 10))
    s.line(
        *(view.at(80, 26 * math.cos(t), 26 * math.sin(t)) for t in half),
        colour="purple",
        dash="dashed",
    )
    k = view.at(80, 0, 26)
    s.circle(k, 3.5, fill="blue", colour=None)
    draw.label_beside(s, k, "K", angle=180, colour="blue", gap=6)
    tip = view.at(182, 0, -95)
    draw.force(s, tip, "", angle=180, length=70)
    s.text((346, 92), "*P*_1 = 15 kN", colour="red")
    draw.force(s, view.at(176, 30, -95), "*P*_2 = 18 kN", angle=90, length=48, pull=True)
    s.line(view.at(182), tip, colour="muted", width=0.8, dash="centre")
    s.circle(view.at(182), 2, fill="ink")
    below = [view.at(182, -58, near) for near in (0, -95)]
    for start, end in zip((view.at(182), tip), below, strict=True):
        s.line(start, end, colour="muted", width=0.7, dash="dotted")
    draw.dimension(s, below[0], below[1], "*a* = 50 mm")
    s.line(view.at(80, -28), view.at(80, -58), colour="muted", width=0.7, dash="dotted")
    draw.dimension(s, view.at(80, -58), view.at(176, -58), "*b* = 60 mm")
    draw.axes(s, (150, 62), x=0, y=90, z=NEAR)
    return s


def point_k_circle() -> Sketch:
    s = Sketch(
        "Mohr's circle for K, and three elements: as found, turned clockwise to the principal "
        "axes, and turned anticlockwise to the planes of greatest shear.",
        height=400,
    )
    forces = combined.Forces.from_load((-15e3, 18e3, 0), at=(0.06, 0, -0.05))
    state = combined.stress_at(Circle(0.04), forces, z=0.02)
    mohr_circle(s, state, top=6)
    draw.stress_element(
        s,
        (60, 310),
        sigma_x=1,
        tau_xy=-1,
        size=34,
        labels=("", "", draw.number(-state.tau_xy / 1e6)),
    )
    s.text((102, 326), draw.number(state.sigma_x / 1e6), colour="blue")
    principal_element(s, (186, 310), state, size=34)
    turn = state.principal_angle + math.pi / 4
    turned = state.rotated(turn)
    labels = "", draw.number(turned.sigma_y / 1e6), draw.number(abs(turned.tau_xy) / 1e6)
    draw.stress_element(
        s,
        (332, 310),
        sigma_x=turned.sigma_x,
        sigma_y=turned.sigma_y,
        tau_xy=turned.tau_xy,
        size=34,
        angle=math.degrees(turn),
        labels=labels,
    )
    s.text((60, 386), "as found")
    s.text((186, 386), f"principal, {draw.number(math.degrees(state.principal_angle))}°")
    s.text((326, 386), f"greatest shear, {draw.number(math.degrees(turn))}°")
    return s
