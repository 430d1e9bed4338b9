"""A student is marked on the numbers that their notebook showed, or not at all."""

import base64
import io
import json
import shutil
import zipfile
import zlib
from dataclasses import replace

import pytest

from autograder._course import Course
from autograder._grading import assignment
from autograder._grading.whose_numbers import find_numbers_seen
from autograder._keyed import Keyed
from autograder._keyed.numbers import read_key, read_numbers
from autograder._keyed.releases import same_numbers, unpack
from autograder.problems._sheet import Sheet
from tests.authoring.kettle import edit
from tests.course.support import run, succeed
from tests.grading.support import answered, place, released, submit
from tests.records.support import (
    CLASS,
    IN_CODE,
    flagged,
    givens,
    on_paper,
    packed,
    scores,
    students,
    with_packed,
)

FULL = dict.fromkeys(CLASS, 3)


def hand_in(course, handed_out, who=CLASS):
    for each in who:
        submit(course, each, on_paper(handed_out, each), name="kettle")


def grade(course):
    return run(course.root, "grade", "kettle", "--jobs", 1)


def seen(course):
    problems = read_key(course, "kettle")
    return find_numbers_seen(course, "kettle", problems, course.submitters("kettle"))[0]


def sheet_of(course):
    return Sheet.unpack(packed(released(course, "kettle")))


def easy(course):
    """The released notebook, with one kilogram at 0 degrees and 1 kW for everybody."""
    sheet = sheet_of(course)
    page = sheet.pages["kettle"]
    page = replace(page, columns=[[value] * page.count for value in (1, 0, 1)])
    return with_packed(released(course, "kettle"), replace(sheet, pages={"kettle": page}).pack())


def test_a_class_from_another_folder_is_marked_on_what_it_saw(course, second, monkeypatch):
    hand_in(course, second)
    in_code = answered(on_paper(second, "eva"), **{"kettle-answer": IN_CODE})
    submit(course, "eva", in_code, name="kettle")
    with monkeypatch.context() as earlier_release:  # which never looked at the notebooks' numbers
        earlier_release.setattr(assignment, "find_numbers_seen", lambda *_: ({}, False))
        grade(course)
    assert sum(scores(course).values()) < 12

    done = grade(course)
    assert done.code == 0 and "6 of the 6 notebooks" in done.err and "marks changed" in done.out
    assert scores(course) == FULL and not flagged(course)
    assert not any(student.repairs for student in students(course).values())
    again = grade(course)
    assert "6 unchanged" in again.out and not again.err

    succeed(course.root, "feedback", "kettle", "--solutions")
    shown = givens(released(second, "kettle"), "ana")
    heat = shown["m"] * 4.186 * (100 - shown["T_1"])
    page = (course.feedback_dir("ana", "kettle") / "kettle.html").read_text(encoding="utf-8")
    assert f"Reference: {heat:.4g} kJ" in page
    succeed(course.root, "gradescope", "kettle", "-o", "g.zip")
    with zipfile.ZipFile(course.root / "g.zip") as archive:
        record = json.loads(archive.read("course/records/releases/kettle.json"))
    assert same_numbers(Sheet.from_json(record["sheet"]), sheet_of(second))


def test_a_first_release_takes_the_numbers_of_the_work_that_is_in(course, second):
    for folder in ("records", "release"):
        shutil.rmtree(course.root / folder)
    (course.root / "gradebook.db").unlink()
    succeed(course.root, "roster", "roster.csv")
    hand_in(course, second, CLASS[:2])
    refused = run(course.root, "release", "kettle")
    assert refused.code == 1 and "--numbers-from" in refused.err
    assert read_numbers(course, "kettle") is None
    hand_in(course, second)
    assert "taken from the notebooks" in succeed(course.root, "release", "kettle").err
    assert same_numbers(sheet_of(course), sheet_of(second))


def test_a_lost_record_comes_back_from_the_gradebook_whatever_the_ranges(course, first):
    shutil.rmtree(course.records_dir / "releases")
    edit(course, "key.py", "steps(5, 25)", "steps(30, 60)")
    assert "taken from the gradebook" in succeed(course.root, "release", "kettle").err
    assert same_numbers(read_numbers(course, "kettle").sheet, sheet_of(first))


def test_a_class_split_between_two_releases(course, first):
    edit(course, "key.py", "steps(5, 25)", "steps(30, 60)")
    succeed(course.root, "release", "kettle", "--new-numbers")
    hand_in(course, course, CLASS[1:])
    hand_in(course, first, ["ana"])
    grade(course)
    assert scores(course) == FULL
    assert list(flagged(course)) == ["ana"] and "kettle.json.1" in flagged(course)["ana"][0]
    (problem,) = students(course)["ana"].verdict.problems
    theirs = givens(released(first, "kettle"), "ana")
    assert Keyed(course, "kettle").variant_of(problem).givens == theirs

    shutil.rmtree(course.submitted_dir("ana", "kettle"))
    assert "No mark changed" in grade(course).out
    hand_in(course, first, CLASS[:3])  # half the class is no oddity
    assert not any(each.flags or each.held for each in seen(course).values())


def test_numbers_of_ones_own_are_held_until_the_instructor_decides(course, second):
    hand_in(course, course)
    hand_in(course, easy(course), ["ana"])
    hand_in(course, second, ["bia"])
    done = grade(course)
    assert done.code == 0 and "No mark for ana" in done.err and "No mark for bia" in done.err
    assert scores(course) == FULL | {"ana": None, "bia": None}
    assert "2 held" in succeed(course.root, "status").out
    told = succeed(course.root, "export", "kettle", "-o", "m.csv", "--missing-as-zero").err
    assert "left blank: 2 students" in told
    assert "ana,,5,held" in (course.root / "m.csv").read_text(encoding="utf-8-sig")

    handed_out = second.release_dir("kettle") / "kettle.ipynb"
    succeed(course.root, "recover", "kettle", "--numbers-from", handed_out)
    succeed(course.root, "recover", "kettle", "--student", "ana@example.org")
    grade(course)
    assert scores(course)["ana"] < 3 == scores(course)["bia"]
    assert list(flagged(course)) == ["ana", "bia"]
    assert same_numbers(read_numbers(course, "kettle").sheet, sheet_of(course))


def test_a_majority_cannot_choose_easy_numbers(course):
    hand_in(course, easy(course))
    done = grade(course)
    assert done.code == 1 and "repeats the numbers" in done.err
    assert scores(course) == dict.fromkeys(CLASS)


def test_two_early_notebooks_do_not_decide_for_the_class(course, second):
    hand_in(course, second, CLASS[:2])
    assert all("2 notebooks" in each.held for each in seen(course).values())


def test_givens_that_the_key_does_not_have_stop_the_marking(course, second):
    sheet = sheet_of(second)
    sheet.pages["kettle"].givens[2]["unit"] = "W"
    hand_in(course, with_packed(released(second, "kettle"), sheet.pack()))
    assert all("Bring back the key" in each.held for each in seen(course).values())
    path = course.submitted_dir("ana", "kettle") / "kettle.ipynb"
    refused = run(course.root, "recover", "kettle", "--numbers-from", path)
    assert refused.code == 1 and "(P)" in refused.err


def test_nothing_but_givens_is_taken_from_the_notebooks(course, second):
    sheet, cases = sheet_of(second), read_numbers(course, "kettle").cases
    sheet.pages["kettle"].examples["easy"] = [1, 0, 1]
    sheet.pages["kettle"].givens[0]["about"] = "Planted"
    hand_in(course, with_packed(released(second, "kettle"), sheet.pack()))
    seen(course)
    recovered = read_numbers(course, "kettle")
    assert recovered.sheet == sheet_of(second) and recovered.cases == cases


def test_an_example_under_ones_own_id_is_held(course):
    sheet = sheet_of(course)
    sheet.pages["kettle"].examples["ana"] = [1, 0, 1]
    hand_in(course, with_packed(released(course, "kettle"), sheet.pack()), ["ana"])
    assert seen(course)["ana"].held


def test_a_second_sheet_lower_down_is_noticed(course, second):
    document = on_paper(course, "ana")
    extra = f'homework = Homework("{packed(released(second, "kettle"))}", globals())'
    submit(course, "ana", answered(document, **{"student-id": extra}), name="kettle")
    submit(course, "bia", answered(document, **{"student-id": f"# {extra}"}), name="kettle")
    assert [bool(each.held) for each in seen(course).values()] == [True, False]


def without_setup(document):
    del document["cells"][place(document, "setup")]
    return document


def test_a_damaged_missing_or_reworded_sheet_is_marked_on_the_only_numbers_in_use(course):
    earlier = sheet_of(course)
    earlier.pages["kettle"].givens[0]["about"] = "As an earlier release had it"
    hand_in(course, with_packed(released(course, "kettle"), earlier.pack()), ["davi"])
    shutil.rmtree(course.records_dir / "releases")  # which grade takes back from the gradebook
    whole = packed(released(course, "kettle"))
    submit(course, "ana", with_packed(on_paper(course, "ana"), whole[:300]), name="kettle")
    submit(course, "bia", without_setup(on_paper(course, "bia")), name="kettle")
    wrong = answered(on_paper(course, "caio"), **{"kettle-answer": "heat = 1"})
    submit(course, "caio", without_setup(wrong), name="kettle")
    grade(course)
    assert scores(course) == {"ana": 3, "bia": 3, "caio": 0, "davi": 3}
    assert students(course)["davi"].repairs == ()
    assert list(flagged(course)) == ["caio"]


def test_a_missing_sheet_is_held_where_the_class_has_two(course, second):
    hand_in(course, course, CLASS[:2])
    hand_in(course, second, CLASS[2:5])
    submit(course, "fabio", without_setup(on_paper(course, "fabio")), name="kettle")
    assert not seen(course)["fabio"].held  # the class is on the second, but for two stragglers
    submit(course, "gil", on_paper(course, "gil"), name="kettle")
    assert "more than one set" in seen(course)["fabio"].held


def test_the_sheet_is_found_in_a_zip_and_in_another_encoding(course, second):
    text = json.dumps(on_paper(second, "ana"))
    submit(course, "ana", text.encode("utf-16"), name="kettle")
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("work.ipynb", text)
    submit(course, "bia", data.getvalue(), name="kettle", file="work.zip")
    assert all("2 notebooks" in each.held for each in seen(Course.open(course.root)).values())


@pytest.mark.parametrize(
    "content",
    [
        b"[]",
        b'{"salt": "s", "pages": {"kettle": {}}, "moves": {}}',
        b'{"salt": "s", "moves": {}, "pages": {"kettle": {"title": "", "givens": [{"name": "m", '
        b'"unit": "kg"}], "columns": [[]], "count": 0, "examples": {}, "questions": []}}}',
        b"[" * 100_000,
        b" " * 30_000_000 + b"{}",
    ],
    ids=["a list", "no page", "no variant", "deep", "huge"],
)
def test_a_malformed_sheet_counts_as_damaged(content):
    assert unpack("sheet1:" + base64.b64encode(zlib.compress(content, 1)).decode()) is None
