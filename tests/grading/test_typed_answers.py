"""Answers typed as on paper: in a student's own kernel, and through the real grader."""

import copy
import json
import logging
import shutil
from types import SimpleNamespace

import nbformat
import pytest
from nbclient import NotebookClient

from autograder._course import Course
from autograder._feedback import write_feedback
from autograder._grading.grade import Options, grade
from autograder._keyed import Keyed
from autograder._storage import store
from tests.course.support import succeed
from tests.fairness.styles import STYLES, typed
from tests.fairness.support import solutions
from tests.grading.support import answered, bars, cell, place, released, submit, write

# The torsion lecture's printed answers: 86.2 and 64.67 MPa, 77.8 mm; 59.84 N·m and 10.55°.
ID = 'student_id = "lecture"'
MISREAD = "ratio = 0,75\ntau_max = 86,2\ntau_min = ratio * tau_max\nd_solid = “0,0778 m”"
PAIRS = "half = 29,92\nT_0 = 2 * half\nphi_A = -10,55"


def handed_in(course, **sources):
    sources = {name.replace("_", "-"): source for name, source in sources.items()}
    return answered(released(course, "torsion"), **{"student-id": ID} | sources)


def graded(course, notebooks):
    for who, notebook in notebooks.items():
        submit(course, who, notebook, name="torsion")
    return grade(course, "torsion", Options(students=notebooks)).marks.students


def parts(student):
    return {part.name: part for part in student.verdict.parts}


def test_the_check_cell_in_a_real_kernel_shows_what_the_grader_reads(torsion):
    settings = torsion.root / "course.toml"
    write(settings, 'decimal_mark = "."\n' + settings.read_text(encoding="utf-8"))
    succeed(torsion.root, "release", "torsion")
    course = Course.open(torsion.root)
    first = handed_in(course, pump_answer='T_pump = "1,562"\ngoverns = twist\nd_stock = 2')
    second = handed_in(course, hollow_answer=MISREAD, gears_answer=PAIRS)
    # One kernel runs both, as for a student who answers one problem and then starts again.
    session = nbformat.from_dict(copy.deepcopy(first))
    session.cells = session.cells[: place(first, "pump") + 1]
    session.cells += nbformat.from_dict(second).cells[: place(second, "gears") + 1]
    session.cells.append(nbformat.from_dict(cell("print(half, phi_A)")))
    for each in session.cells:
        each.source = "".join(each.source)
    NotebookClient(session, allow_errors=True, kernel_name="python3").execute()
    shown = {}
    for each in session.cells:
        if ".check(" in each.source and each.cell_type == "code":
            rows = each.outputs[-1].data["text/plain"].split("\n")
            shown |= {row.split()[0]: row for row in rows}
    assert session.cells[-1].outputs[0].text == "(29, 92) (-10, 55)\n"

    students = graded(course, {"first": first, "second": second})
    read = parts(students["second"]) | {
        name: parts(students["first"])[name] for name in ("T_pump", "governs", "d_stock")
    }
    expected = {
        **{"tau_max": "86.2 MPa", "tau_min": "64.65 MPa", "d_solid": "77.8 mm"},
        **{"T_0": "59.84 N·m", "phi_A": "-10.55°"},
        **{"T_pump": "1562 lbf·in", "governs": "twist", "d_stock": "2 in"},
    }
    assert {name: read[name].answer for name in expected} == expected
    for name, text in expected.items():
        assert f"read as {text}" in shown[name]
    assert "this course uses a decimal point" in shown["T_pump"]
    assert "line by line" in shown["tau_min"]
    assert "line by line" in read["tau_min"].message
    assert students["second"].score == 10
    assert any("Rewritten: ratio = 0,75" in note for note in students["second"].repairs)


def test_right_answers_earn_full_marks_in_every_style(torsion):
    keyed, notebooks = Keyed(torsion, "torsion"), {}
    for number, style in enumerate(STYLES):
        who, sources = f"typist{number}", {}
        for name in keyed.problems:
            givens = SimpleNamespace(**keyed.sheet.givens(name, who))
            answers = getattr(solutions("torsion"), name)(givens)
            sources[f"{name}_answer"] = typed("torsion", answers, style)
        notebooks[who] = handed_in(torsion, student_id=f"student_id = {who!r}", **sources)
    for who, student in graded(torsion, notebooks).items():
        lost = [part.name for part in student.verdict.parts if part.status != "right"]
        assert lost == ["tube_twist"], who  # a function, which is not typed


def test_recovery_takes_nothing_from_a_student_who_answered_again(torsion):
    notebook = handed_in(torsion, hollow_answer="tau_max = 20 MPa\ntau_min = 64,67 MPa")
    notebook = answered(notebook, **{"gears-answer": "T_0 = '59,840'\nphi_A = '1,055'"})
    notebook["cells"].insert(place(notebook, "hollow") + 1, cell("tau_max = 86.2"))
    notebook["cells"].insert(place(notebook, "gears") + 1, cell("phi_A = 10.55"))
    notebook["cells"].append(cell("T_0 = 2 * 3"))
    found = parts(graded(torsion, {"again": notebook})["again"])
    assert [found[name].status for name in ("tau_max", "tau_min", "T_0", "phi_A")] == ["right"] * 4


def test_a_plain_notebook_is_not_rewritten(course):
    submit(course, "ana", bars(course, s="stress = 20,0"))
    ana = grade(course, "bars").marks.students["ana"]
    assert {part.grade_id: part.auto for part in ana.parts}["stress"] == 0
    assert not ana.repairs


@pytest.mark.parametrize("notebooks_kept", [True, False])
def test_answers_stored_without_their_source(torsion, caplog, notebooks_kept):
    notebooks = {
        "comma": handed_in(torsion, gears_answer="T_0 = 59.84\nphi_A = -0,1841"),
        "broken": handed_in(torsion, gears_answer="y = (1 +\nT_0 = 2 * 29.92"),
        "plain": handed_in(torsion, gears_answer="T_0 = 59.84"),
    }
    graded(torsion, notebooks)
    with store.open_store(torsion, "torsion") as records:
        for who in notebooks:  # as the first release stored them
            answers = json.loads(json.dumps(records.answers(who)).replace("-0,1841", "0,1841"))
            for result in answers.values():
                del result["with_source"]
            records.put([(records.get(who), answers)])
            if not notebooks_kept:
                shutil.rmtree(torsion.submitted_dir(who, "torsion"))
    with caplog.at_level(logging.WARNING, "autograder"):
        summary = grade(torsion, "torsion")
    if notebooks_kept:
        assert summary.fresh == {"comma"}
        assert parts(summary.marks.students["comma"])["phi_A"].answer == "-0.1841°"
        assert "graded broken, and lost a whole cell" in caplog.text
    else:
        assert "graded comma, and may have misread" in caplog.text


def test_stray_lines_and_two_answers_reach_the_feedback_page(torsion):
    hollow = "tau_max == 86.2\ntau_min = 64.67 or 129\nd_solid = None  # 77.8"
    notebook = handed_in(torsion, hollow_answer=hollow, gears_answer="t_0 = 59.84\nphi_A = ~10.55")
    graded(torsion, {"stray": notebook})
    page = write_feedback(torsion, "torsion").pages["stray"].read_text(encoding="utf-8")
    for said in (
        "Right.</strong> Its line has",
        "Right.</strong> You wrote t_0",
        "Right.</strong> Python cannot take phi_A = ~10.55",
        "Could not be read.</strong> This gives more than one answer",
        "No answer.</strong> What follows # is a comment",
    ):
        assert said in page
