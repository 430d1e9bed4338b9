"""Marking a released notebook: ids, flags and where answers are taken from."""

import json

import nbformat
import pytest

from autograder._authoring.release import release
from autograder._course import Person, enrol
from autograder._keyed import Keyed, NotebookVerdict
from autograder.problems._sheet import Sheet
from tests.authoring.kettle import kettle_course, run_here

WORK = "heat = kettle.m * 4.186 * (100 - kettle.T_1)\nduration = heat / kettle.P / 60"


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    course = kettle_course(tmp_path_factory.mktemp("course"))
    people = [Person({"id": who, "login": f"{who}.x"}, "Synthetic", who) for who in ("ana", "bo")]
    enrol(course, people)
    release(course, "kettle")
    return course


@pytest.fixture(scope="module")
def keyed(course):
    return Keyed(course, "kettle")


@pytest.fixture
def mark(course, keyed):
    def mark(typed="ana", work=WORK, after="", setup=None):
        notebook = nbformat.read(course.release_dir("kettle") / "kettle.ipynb", 4)
        notebook.cells[0].source = f"student_id = {typed!r}"
        notebook.cells[1].source = setup or notebook.cells[1].source
        notebook.cells[3].source += f"\n{work}"
        notebook.cells.append(nbformat.v4.new_code_cell(after))
        verdict = keyed.mark(json.loads(json.dumps(run_here(keyed, notebook))), "ana")
        assert NotebookVerdict.from_json(json.loads(json.dumps(verdict.to_json()))) == verdict
        return verdict.points, [flag.kind for flag in verdict.flags]

    return mark


def on_paper(keyed, who):
    m, T_1, P = keyed.sheet.givens("kettle", who).values()
    heat = m * 4.186 * (100 - T_1)
    return f"heat, duration = {heat:.4g}, {heat / P / 60:.4g}"


@pytest.mark.parametrize(
    ("typed", "flags"),
    [
        ("ana", []),
        (" A NA", []),
        ("ana.x", []),
        ("anna", ["mistyped-id"]),
        (12345, ["mistyped-id"]),
        ("", ["no-id"]),
        ("bo", ["classmate-id"]),
    ],
)
def test_work_is_marked_on_the_numbers_that_the_id_showed(mark, typed, flags):
    assert mark(typed) == (3, flags)


def test_paper_work_for_ones_own_numbers_survives_a_lost_id(mark, keyed):
    assert mark("", on_paper(keyed, "ana")) == (3, ["no-id", "own-numbers"])


def test_an_id_changed_after_the_givens_were_shown_costs_nothing(mark):
    assert mark("", f"student_id = 'ana'\n{WORK}") == (3, ["no-id"])


def test_an_id_entered_below_the_givens_counts(mark, keyed):
    again = f"student_id = 'anna'\nkettle = homework.givens('kettle')\n{WORK}"
    assert mark("", work="", after=again) == (3, ["mistyped-id"])
    late = mark("", on_paper(keyed, "bo"), after="student_id = 'bo'")
    assert late == (3, ["no-id", "classmate-id"])
    assert mark("ana", on_paper(keyed, "bo"), after="student_id = 'bo'")[0] < 3


def test_a_classmates_answers_are_flagged_and_marked_like_any_others(mark, keyed):
    assert mark(work=on_paper(keyed, "bo"))[1] == ["classmate-answers"]


def test_follow_through_uses_the_courses_share(mark):
    assert mark(work=WORK.replace("4.186", "3.3")) == (0.5, [])


def test_a_failed_search_for_a_cause_keeps_the_mark_and_is_flagged(mark, monkeypatch):
    monkeypatch.setattr("autograder.problems._judging.judge.diagnose", lambda *_: 1 / 0)
    assert mark(work=WORK.replace("4.186", "3.3")) == (0.5, ["search-failed"])


def test_reusing_a_variable_costs_nothing_and_a_late_answer_counts(mark):
    assert mark(after="heat = duration = 7; del homework, student_id") == (3, [])
    assert mark(work="", after=WORK) == (3, [])
    assert mark(work="heat = '1,234'", after=WORK) == (3, [])


def test_a_second_try_below_the_check_is_shown_to_the_instructor(mark):
    assert mark(work="heat = duration = 1e-9", after=WORK) == (0, ["changed-later"])


def test_edited_givens_are_marked_on_the_released_ones(mark, keyed):
    edited = json.loads(json.dumps(keyed.sheet.to_json()))
    edited["pages"]["kettle"]["columns"][0] = [1000] * edited["pages"]["kettle"]["count"]
    text = Sheet.from_json(edited).pack()
    setup = f"from autograder.problems import Homework\nhomework = Homework({text!r}, globals())"
    assert mark(setup=setup) == (0, ["other-givens"])


@pytest.mark.parametrize(
    "forged",
    [None, [], {"format": 1, "answers": {"heat": {"points": 2}}, "id": "\ud800", "givens": 1}],
)
def test_a_forged_capture_earns_nothing(keyed, forged):
    verdict = keyed.mark({probe.name: forged for probe in keyed.probes}, "ana")
    assert verdict.points == 0
    assert repr(verdict.flags).encode("utf-8") and verdict.typed_id.encode("utf-8")
