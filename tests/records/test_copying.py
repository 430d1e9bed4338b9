"""Copies are found through their disguises, and honest likeness is left alone."""

import pytest

from autograder._report import write_report
from autograder._report.copying import find_copying
from tests.course.support import succeed
from tests.grading.support import bars, plain_course, submit
from tests.records.disguises import DISGUISES, honest_class, textbook_class, with_copy
from tests.records.solutions import SOLUTIONS

ALONE = [f"s{n:02}" for n in range(14)]
TYPED = "s03"  # who worked on paper


def groups(cells):
    return [(set(each.students), each.model) for each in find_copying(cells).clusters]


@pytest.mark.parametrize("size", [2, 5, 14])
def test_those_who_worked_alone_are_not_listed(size):
    for start in range(0, 15 - size):
        cells = honest_class()
        for cell in cells:
            cell.answers = {who: cell.answers[who] for who in ALONE[start : start + size]}
        found = find_copying(cells)
        assert not (found.clusters or found.model or found.common)


@pytest.mark.parametrize("size", [40, 200])
def test_nor_are_those_who_all_follow_the_textbook(size):
    found = find_copying(textbook_class(size, seed=1))
    assert not (found.clusters or found.model)


@pytest.mark.parametrize("disguise", DISGUISES)
@pytest.mark.parametrize("cells", [None, ["hollow-answer"], ["walls-answer"]])
def test_a_copy_is_found_through_its_disguise(disguise, cells):
    for source in ALONE:
        expected = [] if cells and source == TYPED else [({source, "copier"}, False)]
        assert groups(with_copy(honest_class(cells), source, disguise)) == expected
    assert groups(with_copy(honest_class(cells), None, disguise)) == [({"copier"}, True)]


def test_a_reworded_explanation_is_found():
    for source in ("s01", "s04", "s09"):
        cells = with_copy(honest_class(["tube-explanation"]), source, "restyled")
        assert groups(cells) == [({source, "copier"}, False)]


def test_a_formula_with_one_form_is_no_evidence():
    assert groups(with_copy(honest_class(["tube-function"]), "s00", "verbatim")) == []


def test_a_ring_is_one_cluster():
    cells = honest_class()
    for disguise in list(DISGUISES)[:3]:
        with_copy(cells, "s02", disguise, who=disguise)
    assert groups(cells) == [({"s02", "verbatim", "renamed", "restyled"}, False)]


@pytest.mark.parametrize("source", ["s01", None])
def test_what_much_of_the_class_has_is_said_once_and_hides_no_pair(source):
    cells = with_copy(honest_class(), "s07", "restyled")
    for number in range(30):
        with_copy(cells, source, "verbatim", who=f"many{number}")
    found = find_copying(cells)
    assert groups(cells) == [({"s07", "copier"}, False)]
    if source:
        assert {len(match.students) for match in found.common} == {31} and not found.model
    else:
        assert len(found.model.students) == 30 and not found.common


def test_the_report_of_a_plain_assignment_sets_them_side_by_side(tmp_path):
    course = plain_course(tmp_path)
    essay = SOLUTIONS["tube-explanation"]
    written = {"ana": essay[2], "bia": f"<script>x</script> {essay[2]}", "caio": essay[3]}
    for who, text in written.items():
        submit(course, who, bars(course, why=text))
    succeed(course.root, "grade", "bars", "--jobs", 1)
    report = write_report(course, "bars")
    assert [(concern.who, concern.reasons) for concern in report.concerns] == [
        ("ana", ("Nearly equal to the work of bia in why.",)),
        ("bia", ("Nearly equal to the work of ana in why.",)),
    ]
    assert {student.score for student in report.marks.students.values()} == {7}
    page = report.path.read_text(encoding="utf-8")
    assert page.count("<mark>Each ring of material") == 2 and "<script>" not in page
    assert "<strong>2</strong> need attention" in page


def test_a_bracket_left_open_does_not_hide_what_follows():
    cells = with_copy(honest_class(["walls-answer"]), None, "verbatim")
    cells[0].answers["copier"] = "x = (1 +\n" + cells[0].answers["copier"]
    assert groups(cells) == [({"copier"}, True)]
