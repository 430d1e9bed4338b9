"""The student's side: which numbers an id gets, and what the check cell says."""

import base64
import hashlib
import json
import zlib

import pytest

from autograder.problems import Homework
from autograder.problems._fair_variants import draw_pool
from autograder.problems._sheet import Sheet, make_page
from tests.problems.samples import bar, column

# A sheet as release 1.0 wrote it. Notebooks that hold such text must always open.
RELEASED = (
    "sheet1:eNqNkl1rgzAUhv9KOdfnosZZbe96s6ttDHo1xI2oqQ01SadJ2RD/+3JqWTOYYxDJ+XjeePKSAXreWthMG8KJN"
    "6KHzQAl72iz0rbCt7cLKiA08iy0B/IBNFfUufdVpyWdcXzyMS+No+TB8BpG/ObKG6dUwO1kLUJu9/Z5Ix+feYC+SNHWi"
    "952Qjf2AGOBUJnWqctAebbGjGGywjjFOME0pTRbYZJikqHvxlGBOWPI1sjuMF7SihJkfi2RRVT3FZYSlfjg/19xmcRpP"
    "2TEEMQHV6d28rEVlXWdv1hO6ESPCO9O9Faan1Zu/V2PUtc+1E6Vogste2U+M6eraBgDy8iRvp8XTy7+rtXzsj/+x6246"
    "aqDkZWY0fmHtafbgzlCQcg1L8IDqwPXjZif5PKwwllIDcqcxZR+AfPg05A="
)


@pytest.fixture(scope="module")
def sheet():
    pages = {"bar": make_page(bar(), draw_pool(bar(), "seed", 256).variants)}
    return Sheet("salt", pages | {"column": make_page(column(), [{}])})


def test_an_id_selects_by_the_documented_hash(sheet):
    hashed = hashlib.sha256(b"salt\x1fbar\x1fana01\x1f0").hexdigest()
    assert sheet.select("bar", " Ana 01\u200b") == int(hashed, 16) % 256


def test_a_notebook_from_the_first_release_shows_the_same_numbers():
    shown = [Homework(RELEASED, {"student_id": who}).givens("bar") for who in ("ana", "joão", 7)]
    assert [(givens.F, givens.b) for givens in shown] == [(89, 22), (89, 30), (58, 29)]


def test_a_seed_draws_the_same_pool_as_in_the_first_release():
    assert [(v["F"], v["b"]) for v in draw_pool(bar(), "seed", 3).variants] == [
        (89, 22),
        (82, 29),
        (56, 24),
    ]


def test_enrolled_students_never_share_a_whole_assignment(sheet):
    ids = [f"s{n}" for n in range(150)]
    assert len({sheet.selection(who) for who in ids}) < 150
    separated = Sheet.unpack(sheet.separating(ids).pack())
    assert len({separated.selection(who) for who in ids}) == 150
    assert separated.selection("late") == sheet.selection("late")


def test_givens_are_numbers_or_quantities_and_cannot_be_changed(sheet):
    homework = Homework(sheet.pack(), {"student_id": "Lecture"})
    givens = homework.givens("bar")
    assert (givens.F, givens.b) == (50, 20)
    assert homework.givens("bar", units=True).F.m_as("N") == 50_000
    assert "50 kN" in repr(givens)
    assert "your own id" in givens._repr_html_()
    with pytest.raises(AttributeError, match="cannot be changed"):
        givens.F = 1
    with pytest.raises(AttributeError, match="has F, b, S_y"):
        _ = givens.force


@pytest.mark.parametrize("namespace", [{}, {"student_id": " "}, {"student_id": None}])
def test_a_blank_id_shows_sample_numbers_with_a_warning(sheet, namespace):
    assert "not yours" in repr(Homework(sheet.pack(), namespace).givens("bar"))


def test_the_check_reads_answers_and_never_tells_right_from_wrong(sheet):
    def check(**answers):
        homework = Homework(sheet.pack(), {"student_id": "lecture", **answers})
        homework.givens("bar")
        return homework.check("bar")

    text = repr(check(A="4 cm2", stress="5 mm", n="1,234", state="<b>"))
    for words in ("read as 400 mm²", "wrong dimension", "could mean", '"safe"', "missing"):
        assert words in text
    assert repr(check(A=400)).replace("400", "999") == repr(check(A=999))
    assert "<b>" not in check(A="5 <b>")._repr_html_()


def test_the_check_settles_a_comma_as_the_grader_will(sheet):
    def check(setting="", **answers):
        return repr(Homework(sheet.pack(setting), {"student_id": "a", **answers}).check("bar"))

    assert "could mean 1.562 or 1562" in check(n="1,562")
    assert "read as 1562, since this course" in check(".", n="1,562")
    assert "read as 1.562, since your other answers" in check(".", n="1,562", A="400,5")
    assert "read as 5000 MPa" in check(",", stress="5.000")


def test_the_check_follows_the_latest_version_of_a_cell(sheet):
    def check(*history, **variables):
        namespace = {"student_id": "a", "_ih": ["", *history], **variables}
        return repr(Homework(sheet.pack(), namespace).check("bar"))

    assert "read as -0.5." in check("n = 7", "n = -0,5", n=(0, 5))
    assert "read as 7\n" in check("n = -0,5", "n = 7", n=7)
    assert "read as 8." in check("k = 0,05", "from math import sqrt\nn = sqrt(k / 5) * 80")
    assert "✗ unreadable" in check("n = 7", "n = 7 ou 8", n=7)


def test_the_setting_leaves_the_sheet_in_its_first_format(sheet):
    label, _, body = sheet.pack(",").partition(":")
    data = json.loads(zlib.decompress(base64.b64decode(body)))
    assert (label, data.pop("decimal_mark")) == ("sheet1", ",")
    assert data == json.loads(json.dumps(sheet.to_json()))
    assert set(data) == {"salt", "pages", "moves"}


def test_the_check_tries_a_function_once(sheet):
    def check(function):
        return repr(Homework(sheet.pack(), {"student_id": "a", "load": function}).check("column"))

    assert "● readable" in check(lambda s: 0)
    assert "ZeroDivisionError" in check(lambda s: 1 / 0)


def test_a_damaged_or_newer_sheet_says_what_to_do(sheet):
    with pytest.raises(ValueError, match="fresh download"):
        Homework(sheet.pack()[:-40], {})
    with pytest.raises(ValueError, match="newer version"):
        Homework("sheet2:anything", {})
