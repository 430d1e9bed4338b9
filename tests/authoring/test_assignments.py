"""Every bundled assignment, as it is found in assignments/."""

import csv
import re
import shutil

import nbformat
import pytest

from autograder._authoring.source import role
from autograder._keyed import Keyed
from autograder._links import BOOK_LINK
from autograder.problems import draw
from autograder.problems._key import included_files, load_key
from mechbook import maths
from mechbook.page import practice
from tests.authoring.kettle import ROOT, empty_course, run_here
from tests.authoring.sketches import assert_sketch_is_legible
from tests.course.support import succeed

NAMES = sorted(path.parent.name for path in (ROOT / "assignments").glob("*/key.py"))
PROBLEMS = [
    (name, path.stem)
    for name in NAMES
    for path in included_files(ROOT / "assignments" / name / "key.py")
]
UNNAMED = {"right", "follow-through", "blank", "crash", "error"}


def course_with(folder, name):
    course = empty_course(folder)
    shutil.copytree(ROOT / "assignments" / name, course.source_dir(name))
    return course


def source(name):
    folder = ROOT / "assignments" / name
    return load_key(folder / "key.py"), nbformat.read(folder / f"{name}.ipynb", 4)


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def graded(course, name, submissions):
    succeed(course.root, "collect", name, submissions)
    succeed(course.root, "grade", name, "--jobs", 1)
    succeed(course.root, "export", name, "-o", "marks.csv")
    return {
        r["student_id"]: float(r["score"]) for r in rows(course.root / "marks.csv") if r["score"]
    }


@pytest.mark.parametrize("name", NAMES)
def test_it_verifies_leaks_nothing_and_marks_a_class_as_planted(tmp_path, name):
    """One test, since each step needs the one before and verifying is the slow part."""
    course = course_with(tmp_path / "course", name)
    assert succeed(course.root, "release", name).err == ""
    keyed = Keyed(course, name)
    assert min(page.count for page in keyed.sheet.pages.values()) >= 200
    assert len({keyed.sheet.selection(f"2026{n:03d}") for n in range(500)}) == 500
    assert_no_leak(course, keyed)

    sim = tmp_path / "sim"
    succeed(course.root, "simulate", name, "--students", 40, "--seed", 1, "-o", sim)
    assert_each_part_is_marked_as_planted(Keyed(course, name), sim)

    for path in sorted((sim / "submissions").iterdir())[6:]:
        path.unlink()
    expected = {row["student_id"]: float(row["score"]) for row in rows(sim / "expected.csv")[:6]}
    assert graded(course, name, sim / "submissions") == pytest.approx(expected)


def assert_no_leak(course, keyed):
    (path,) = course.release_dir(keyed.name).iterdir()
    notebook = nbformat.read(path, 4)
    text = "\n".join(cell.source for cell in notebook.cells) + str(keyed.sheet.to_json())
    parts = [part for problem in keyed.problems.values() for part in problem.parts]
    assert not [slip.message for part in parts for slip in part._slips if slip.message in text]
    assert not [hint for part in parts for hint in part._hints if hint in text]
    written = [each for problem in keyed.problems.values() for each in problem._written]
    assert not [line for w in written for line in (w.answer[:60], *w.rubric) if line in text]
    assert not re.search(r"SOLUTION|<<\w+>>|\(book:|key\.py", text)
    assert {p.status for p in keyed.mark(run_here(keyed, notebook), "x").parts} == {"blank"}


def assert_each_part_is_marked_as_planted(keyed, sim):
    marks = {}
    for path in (sim / "submissions").iterdir():
        verdict = keyed.mark(run_here(keyed, nbformat.read(path, 4)), path.stem)
        assert {flag.kind for flag in verdict.flags} <= {"mistyped-id"}
        marks |= {(path.stem, part.name): part for part in verdict.parts}
        for problem in verdict.problems:
            assert "<<" not in str(keyed.worked(problem))
    planted = rows(sim / "planted.csv")
    assert {row["planted"] for row in planted} >= UNNAMED - {"error"}
    for row in planted:
        mark = marks[row["student_id"], row["part"]]
        assert mark.points == pytest.approx(float(row["points"])), (row, mark)
        assert mark.slip or row["planted"] in UNNAMED, (row, mark)


@pytest.mark.parametrize("name", NAMES)
def test_it_is_complete(name):
    problems, notebook = source(name)
    parts = [part for problem in problems for part in problem.parts]
    assert len({slip.name for part in parts for slip in part._slips}) >= 5
    assert [part.name for part in parts if not part.section] == []
    files = {path.name for path in (ROOT / "assignments" / name).glob("*.py")}
    assert files == {"key.py", *(problem._file for problem in problems)}
    assert "%pip install <<wheel>>" in notebook.cells[0].source
    assert not any(cell.get("outputs") for cell in notebook.cells)
    assert any("![" in cell.source for cell in notebook.cells)
    if name != "exam":
        assert sum(len(problem.parts) > 1 for problem in problems) >= 4
        assert {part.kind for part in parts} == {"number", "choice", "function"}
        assert any(role(c).get("grade") and role(c).get("solution") for c in notebook.cells)


@pytest.mark.parametrize(("name", "problem"), PROBLEMS)
def test_a_problem_stands_alone_and_is_fully_declared(tmp_path, name, problem):
    (alone,) = load_key(
        shutil.copy(ROOT / "assignments" / name / f"{problem}.py", tmp_path / "a.py")
    )
    assert alone.name == problem and alone._statement
    assert any(part._slips for part in alone.parts), "name at least one likely slip"
    assert [part.name for part in alone.parts if not (part._hints and part._solution)] == []
    # sync writes these from the declaration, so a second copy could only contradict it.
    repeated = r"\d points?\b|within \d|, in (?:mm|inches|degrees|MPa|ksi|kip|k?N)\b"
    assert [part.name for part in alone.parts if re.search(repeated, part._prompt)] == []
    assert_sketch_is_legible(alone)


@pytest.mark.parametrize(("name", "problem"), PROBLEMS)
def test_a_problem_typesets_and_accepts_the_answers_that_it_shows(name, problem):
    (declared,) = load_key(ROOT / "assignments" / name / f"{problem}.py")
    for seed in range(2):
        variant = draw(declared, seed)
        described = practice._describe(variant)
        assert "&lt;&lt;" not in maths.typeset("practice", described)  # raises on a bad formula
        shown = {part["name"]: part["answer"] for part in described["parts"] if part["answer"]}
        verdicts = variant.judge(shown)
        assert {verdicts[part].status for part in shown} == {"right"}, shown
    for part in shown:
        assert variant.judge({part: "987654321"})[part].status != "right"


@pytest.mark.parametrize("name", NAMES)
def test_every_section_that_it_links_to_is_in_the_book(name):
    problems, notebook = source(name)
    parts = [part for problem in problems for part in problem.parts]
    used = {each.section for part in parts for each in (part, *part._slips)}
    used |= {link[2] for cell in notebook.cells for link in BOOK_LINK.finditer(cell.source)}
    pages = "\n".join(path.read_text(encoding="utf-8") for path in (ROOT / "book").rglob("*.md"))
    assert used - {""} - set(re.findall(r"^\(([\w-]+)\)=", pages, re.MULTILINE)) == set()


def test_the_lectures_printed_answers_earn_full_marks_and_confused_radii_do_not(tmp_path):
    course = course_with(tmp_path / "course", "torsion")
    (tmp_path / "roster.csv").write_text(
        "id,first_name,last_name,email\nprinted,Synthetic,A,\nconfused,Synthetic,B,\n", "utf-8"
    )
    succeed(course.root, "roster", tmp_path / "roster.csv")
    succeed(course.root, "release", "torsion")
    # Diameters taken for radii divide stresses by 8 and twists per unit torque by 16.
    answers = {
        "printed": ("86 MPa", "64,67 MPa", "77,8 mm", "59,84 N.m", "10,55°"),
        "confused": ("10,8 MPa", "8,08 MPa", "38,9 mm", "479 N.m", "5,27°"),
    }
    (tmp_path / "in").mkdir()
    for who, typed in answers.items():
        notebook = nbformat.read(course.release_dir("torsion") / "torsion.ipynb", 4)
        cells = {role(cell)["grade_id"]: cell for cell in notebook.cells}
        cells["student-id"].source = 'student_id = "lecture"'
        cells["hollow-answer"].source = f"tau_max, tau_min, d_solid = {typed[:3]}"
        cells["gears-answer"].source = f"T_0, phi_A = {typed[3:]}"
        nbformat.write(notebook, tmp_path / "in" / f"{who}.ipynb")
    # tau_min (1 point) and phi_A (3) follow through, at this course's half share.
    assert graded(course, "torsion", tmp_path / "in") == {"printed": 10, "confused": 2}
    verdict = Keyed(course, "torsion").mark(run_here(Keyed(course, "torsion"), notebook), who)
    assert [flag.kind for flag in verdict.flags] == ["example-id"]
    assert [part.slip for part in verdict.parts[:5]] == [
        "diameter-as-radius",
        "",
        "radius-for-diameter",
        "diameter-as-radius",
        "",
    ]
