"""Figures for the torsion lecture's exercises and for the practice problems."""

from book.figures.torsion_parts import lettered_shaft
from mechlib import sketches as draw
from mechlib.sketches import Sketch


def hollow_span() -> Sketch:
    s = Sketch(
        "Shaft ABCD with a hollow span BC. Torques of 6, 14 and 6 kilonewton metres at A, B and D "
        "turn one way, and 26 at C turns the other.",
        height=130,
    )
    lettered_shaft(
        s,
        64,
        {"A": 36, "B": 136, "C": 264, "D": 364},
        [28, 44, 28],
        torques={"A": ("6 kN·m", 1), "B": ("14 kN·m", 1), "C": ("26 kN·m", -1), "D": ("6 kN·m", 1)},
        sizes=["solid, *d*", "hollow", "solid, *d*"],
    )
    for y in (47.5, 80.5):
        s.line((136, y), (264, y), dash="dashed", width=1)
    return s


def bronze_tube() -> Sketch:
    s = Sketch(
        "A tube fixed at A and B, with a wrench's couple at C, 8 inches from A and 10 from B.",
        height=150,
    )
    lettered_shaft(
        s,
        56,
        {"A": 29, "C": 181, "B": 371},
        [28, 28],
        torques={"C": ("20 lbf × 12 in", 1)},
        fixed="AB",
        lengths=["8 in", "10 in"],
    )
    return s


def turbine() -> Sketch:
    s = Sketch(
        "A turbine puts 150 kilowatts into a shaft at B. Gear C takes out 70 per cent and gear D "
        "30 per cent. The shaft ends in a bearing at E.",
        height=150,
    )
    lettered_shaft(
        s,
        54,
        {"B": 44, "C": 154, "D": 300, "E": 374},
        [20] * 3,
        torques={"B": ("150 kW in", 1), "C": ("70 % out", -1), "D": ("30 % out", -1)},
        lengths=["3 m", "4 m", "2 m"],
    )
    draw.bearing(s, (374, 54), 20)
    return s


def three_shafts() -> Sketch:
    s = Sketch(
        "Shafts AB and EF carry torques of the same sense at A and E. Their small gears B and F "
        "both mesh with the large gear C, on shaft CD, which is fixed at D.",
        height=275,
    )
    draw.shaft(s, (232, 128), [(146, 12)])
    draw.wall(s, (378, 128), angle=0)
    draw.gear(s, (232, 128), 61)
    for y, radius, end, gear, torque, size in (
        (52, 15, "A", "B", "11.3 N·m", "38 mm"),
        (209, 20, "E", "F", "22.6 N·m", "51 mm"),
    ):
        draw.shaft(s, (38, y), [(194, 12)])
        for x in (75, 200):
            draw.bearing(s, (x, y), 12)
        draw.gear(s, (232, y), radius)
        draw.torque(s, (38, y), torque, radius=24)
        s.text((15, y), end, bold=True)
        s.text((254, y), gear, bold=True)
        s.text((268, y), f"*r* = {size}", anchor="start")
    draw.bearing(s, (262, 128), 12)
    s.text((210, 128), "C", bold=True)
    s.text((196, 128), "*r* = 152 mm", anchor="end")
    s.text((366, 150), "D", bold=True)
    draw.dimension(s, (38, 234), (232, 234), "1.219 m", offset=14)
    draw.dimension(s, (232, 234), (378, 234), "0.914 m", offset=14)
    return s


def unequal_steps() -> Sketch:
    s = Sketch(
        "A shaft fixed at A and B. It is half an inch thick for 5 inches, to C, and then one inch "
        "thick. The torque acts at D, 8 inches past C and 12 inches from B.",
        height=155,
    )
    lettered_shaft(
        s,
        58,
        {"A": 25, "C": 95, "D": 207, "B": 375},
        [16, 32, 32],
        torques={"D": ("500 lbf·ft", 1)},
        fixed="AB",
        sizes=["Ø0.5 in", "Ø1 in", "Ø1 in"],
        lengths=["5 in", "8 in", "12 in"],
    )
    return s


def tube_and_spring() -> Sketch:
    s = Sketch(
        "A tube and a torsion spring run from opposite walls to one rigid plate. Seen from the "
        "end, two opposite forces P act on the plate, each a distance b outside the tube.",
        height=190,
    )
    draw.shaft(s, (18, 92), [(130, 30)])
    draw.spring(s, (156, 92), (226, 92), width=24, coils=5)
    draw.wall(s, (18, 92))
    draw.wall(s, (226, 92), angle=0)
    s.rect((148, 20), (156, 164), fill="brass")
    s.text((82, 62), "tube")
    s.text((190, 54), "torsion\nspring")
    draw.dimension(s, (18, 126), (148, 126), "450 mm", offset=14)
    s.rect((300, 20), (340, 164), fill="brass")
    draw.round_section(s, (320, 92), 30, bore=22)
    draw.force(s, (320, 20), "*P*", angle=180, pull=True, length=50)
    draw.force(s, (320, 164), "*P*", angle=0, pull=True, length=50)
    draw.dimension(s, (320, 77), (320, 20), "*b*", offset=38)
    return s


def flanged_tube() -> Sketch:
    s = Sketch(
        "A solid shaft AE passes through a tube CD, and a rigid flange joins them at each end of "
        "the tube. Opposite torques of 500 newton metres act at A and E.",
        height=125,
    )
    for y in (36, 88):
        s.rect((125, y), (275, y + 4), fill="shade", width=1)
    for x in (119, 275):
        s.rect((x, 36), (x + 6, 92), fill="brass", width=1)
    torques = {"A": ("500 N·m", -1), "E": ("500 N·m", 1)}
    lettered_shaft(s, 64, {"A": 40, "E": 360}, [28], torques=torques)
    s.text((122, 104), "C", bold=True)
    s.text((278, 104), "D", bold=True)
    s.text((200, 24), "tube")
    return s


def brass_jacket() -> Sketch:
    s = Sketch(
        "A steel core in a brass jacket, fixed at A and twisted by 600 newton metres at B.",
        height=160,
    )
    s.rect((24, 37), (280, 87), fill="brass")
    torques = {"B": ("600 N·m", 1)}
    lettered_shaft(s, 62, {"A": 24, "B": 280}, [40], torques=torques, fixed="A", lengths=["2 m"])
    s.circle((350, 62), 25, fill="brass")
    draw.round_section(s, (350, 62), 40)
    draw.callout(s, (354, 72), "steel", angle=-90, length=28)
    draw.callout(s, (356, 40), "brass", angle=90, length=16)
    return s
