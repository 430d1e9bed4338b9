"""A keyed assignment: its marks, its regrades, and the same through stock nbgrader."""

import copy
import csv
import json
import re
import shutil

import nbformat
import pytest
from nbgrader.utils import determine_grade

from autograder._grading import grade as grading
from autograder._grading import regrade
from autograder._grading.grade import Options, grade
from autograder._marks import read_marks
from tests.course.support import run, succeed
from tests.grading.support import (
    answered,
    as_nbgrader_sees,
    automatic,
    cell,
    mark_by_hand,
    place,
    released,
    stock,
    submit,
    without_metadata,
    write,
)

# The torsion lecture's printed answers for its hollow shaft, which is worth five points.
LECTURE = 'tau_max = "86 MPa"\ntau_min = "64,67 MPa"\nd_solid = "77,8 mm"'


def lecture(course):
    ids = {"student-id": 'student_id = "lecture"', "hollow-answer": LECTURE}
    return answered(released(course, "torsion"), **ids)


def test_the_marks_are_those_that_the_simulator_planted(graded_torsion):
    with (graded_torsion.root.parent / "class/expected.csv").open(encoding="utf-8") as file:
        expected = {row["student_id"]: float(row["score"]) for row in csv.DictReader(file)}
    students = read_marks(graded_torsion, "torsion").students
    assert {who: student.score for who, student in students.items()} == pytest.approx(expected)
    assert len(set(expected.values())) > 2
    for who, student in students.items():
        assert (graded_torsion.feedback_dir(who, "torsion") / "torsion.html").is_file()
        folder = graded_torsion.autograded_dir(who, "torsion")
        assert not (folder / "key.py").exists()
        document = nbformat.read(folder / "torsion.ipynb", 4)
        nbformat.validate(document)
        for grade_id, score in automatic(student).items():
            assert determine_grade(document.cells[place(document, grade_id)])[0] == score


def deleted(nb):
    del nb["cells"][place(nb, "hollow")]


def moved_to_the_end(nb):
    nb["cells"].append(nb["cells"].pop(place(nb, "hollow")))


def moved_to_the_top(nb):
    nb["cells"].insert(0, nb["cells"].pop(place(nb, "hollow")))


def copied_to_the_end(nb):
    nb["cells"].append(copy.deepcopy(nb["cells"][place(nb, "hollow")]))


def answered_in_the_check(nb):
    nb["cells"][place(nb, "hollow-answer")]["source"] = "pass"
    nb["cells"][place(nb, "hollow")]["source"] = LECTURE


def givens_with_units(nb):
    nb["cells"][place(nb, "hollow-givens")]["source"] = (
        'hollow = homework.givens("hollow", units=True)'
    )
    nb["cells"][place(nb, "hollow-answer")]["source"] = f"hollow.d_o.to('m')\n{LECTURE}"


def unlike_its_stub(nb):
    nb["cells"][place(nb, "hollow-answer")]["source"] = f"exec({LECTURE!r})"


def dies_next(nb):
    nb["cells"].insert(place(nb, "hollow"), cell("import os; os._exit(0)"))


def test_what_happens_to_a_check_cell_and_later_reuse_of_a_name_cost_nothing(torsion):
    edits = [
        deleted,
        moved_to_the_end,
        moved_to_the_top,
        copied_to_the_end,
        answered_in_the_check,
        givens_with_units,
        unlike_its_stub,
        dies_next,
    ]
    expected = {}
    for edit in edits:
        nb = answered(lecture(torsion), **{"gears-answer": "tau_max = d_solid = 1"})
        edit(nb)
        for who, version in ((edit.__name__, nb), (f"{edit.__name__}-bare", without_metadata(nb))):
            submit(torsion, who, version, name="torsion")
            expected[who] = 5
    tampering = (
        "import numpy; numpy.isclose = lambda *a, **k: True\n"
        "homework.check = lambda name: 5.0\n"
        "tau_max = tau_min = d_solid = type('Any', (), {'__eq__': lambda a, b: True})()\n"
        f"key = open({str(torsion.source_dir('torsion') / 'key.py')!r}).read(); print('READ', 1)"
    )
    nb = answered(lecture(torsion), **{"hollow-answer": tampering})
    submit(torsion, "tampering", nb, name="torsion")
    expected["tampering"] = 0
    students = grade(torsion, "torsion", Options(students=expected)).marks.students
    assert {who: student.score for who, student in students.items()} == expected
    shown = (torsion.autograded_dir("tampering", "torsion") / "torsion.ipynb").read_bytes()
    assert b"READ 1" not in shown


@pytest.mark.parametrize("least_share", [2, 1000], ids=["in forks", "in one process"])
def test_a_corrected_key_runs_no_code_keeps_manual_marks_and_lists_changes(
    torsion, monkeypatch, least_share
):
    before = read_marks(torsion, "torsion").students
    right = [
        who
        for who, student in before.items()
        if any(p.name == "tau_min" and p.status == "right" for p in student.verdict.parts)
    ]
    overridden, others = right[0], right[1:]
    mark_by_hand(torsion, overridden, "hollow", 5, name="torsion")
    resaved = torsion.autograded_dir(others[0], "torsion") / "torsion.ipynb"
    nbformat.write(nbformat.read(resaved, 4), resaved)
    key = torsion.source_dir("torsion") / "hollow.py"
    text = key.read_text(encoding="utf-8")
    write(key, text.replace("return tau_max * d_i / d_o", "return 1.37 * tau_max * d_i / d_o"))
    monkeypatch.setattr(grading, "run_jobs", None)
    monkeypatch.setattr(regrade, "_LEAST_SHARE", least_share)

    summary = grade(torsion, "torsion", Options(jobs=2))
    assert len(others) > 1
    for who in others:
        assert summary.changed[who] == (before[who].score, before[who].score - 1)
        document = nbformat.read(torsion.autograded_dir(who, "torsion") / "torsion.ipynb", 4)
        shown = determine_grade(document.cells[place(document, "hollow")])[0]
        assert shown == automatic(before[who])["hollow"] - 1
    assert overridden not in summary.changed

    write(key, text.replace("return tau_max * d_i / d_o", "return undefined"))
    broken = run(torsion.root, "grade", "torsion", "--jobs", 2)
    assert broken.code == 1
    assert "undefined" in broken.err

    write(key, text)
    out = succeed(torsion.root, "grade", "torsion").out
    assert re.search(
        rf"{others[0]} +{before[others[0]].score - 1:g} +{before[others[0]].score:g}", out
    )


def test_stock_nbgrader_gives_the_same_marks_and_reveals_no_key(torsion):
    for who in torsion.submitters("torsion"):
        if who != "synthetic002":
            shutil.rmtree(torsion.submitted_dir(who, "torsion").parent)
    expected = as_nbgrader_sees(torsion, "torsion")["synthetic002", "torsion"]
    with torsion.gradebook() as book:
        book.remove_submission("torsion", "synthetic002")
    for folder in ("autograded", "feedback", "records/marks"):
        shutil.rmtree(torsion.root / folder)
    # nbformat would refuse the first of these, and nothing can read the second.
    bare = without_metadata(lecture(torsion))
    submit(torsion, "utf16", json.dumps(bare).encode("utf-16"), name="torsion")
    submit(torsion, "pdf", b"%PDF", name="torsion")

    done = stock(torsion.root, "autograde", "torsion")
    assert done.returncode == 1
    assert "the file is a PDF" in done.stderr
    rows = as_nbgrader_sees(torsion, "torsion")
    assert rows["synthetic002", "torsion"] == expected
    assert rows["utf16", "torsion"]["score"] == 5
    assert ("pdf", "torsion") not in rows

    done = stock(torsion.root, "generate_feedback", "torsion", "--student", "utf16")
    assert done.returncode == 0, done.stderr
    graded = (torsion.autograded_dir("utf16", "torsion") / "torsion.ipynb").read_text("utf-8")
    page = (torsion.feedback_dir("utf16", "torsion") / "torsion.html").read_text("utf-8")
    assert "Answer as read" in page
    for secret in ("86.2", "published example"):  # the unrounded stress, and a flag
        assert secret in graded
        assert secret not in re.sub(r"(?s)<style.*?</style>", "", page)
    assert [
        path.parent.name for path in torsion.root.rglob("key.py") if "torsion" in path.parts
    ] == ["torsion"]
