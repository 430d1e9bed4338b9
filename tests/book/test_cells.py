"""What a code cell shows, and that printed tables fit a phone."""

from mechbook.page.cells import execute
from mechlib import Circle, fatigue, shafts
from mechlib.torsion import Fixed, Segment, Torque, solve

PHONE = 36  # characters; this many fit inside a folded solution on a screen 375 px wide


def test_a_shaft_report_is_shown_as_a_table(capsys):
    shaft = shafts.Shaft(
        [shafts.Segment(0.6, d=0.03)],
        supports=[shafts.Bearing(0), shafts.Bearing(0.6)],
        loads=[shafts.Force(0.3, F_y=-1000)],
    )
    report = shafts.check(shaft, n=2, S_y=400e6, S_ut=600e6, finish="machined")
    assert "<table" in execute("report", {"report": report})
    assert capsys.readouterr().out == ""


def test_a_quantity_is_still_printed(capsys):
    assert execute("from mechlib.units import MPa\n3 * MPa", {}) == ""
    assert capsys.readouterr().out == "3 MPa\n"


def test_printed_tables_fit_a_phone():
    bar = Segment("A", "B", L=1, section=Circle(0.04), G=79.3e9)
    section = fatigue.ShaftSection(
        S_ut=825e6, S_y=620e6, finish="machined", criterion="asme_elliptic", M_a=3337.5
    )
    for table in solve(Fixed("A"), bar, Torque("B", -123.45)), section.design(n=1.6):
        assert max(map(len, str(table).splitlines())) <= PHONE
