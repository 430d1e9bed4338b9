"""Release: what goes out, and that students' numbers never move."""

import json
from contextlib import chdir

import nbformat
import pytest
from nbgrader.apps import NbGraderAPI
from nbgrader.converters import GenerateAssignment

from autograder._authoring.release import release
from autograder._authoring.release_steps import NBGRADER_STEPS
from autograder._course import Person, enrol
from autograder._errors import UserError
from autograder._keyed import Keyed
from mechlib.sketches import Sketch
from tests.authoring.kettle import cell, edit, empty_course, kettle_course, write_notebook
from tests.course.support import run

IDS = [f"s{n}" for n in range(40)]


def small_kettle(folder, seed=1):
    course = kettle_course(folder, seed)
    edit(course, "key.py", "[1.2, 1.5, 2.0, 2.4]", "2.0")
    return course


@pytest.fixture
def course(tmp_path):
    return small_kettle(tmp_path / "course [1]")


def numbers(course):
    sheet = Keyed(course, "kettle").sheet
    return [sheet.givens("kettle", who) for who in IDS]


def released(course):
    return nbformat.read(course.release_dir("kettle") / "kettle.ipynb", 4)


def test_only_the_notebook_and_data_go_out_with_images_and_links_inside(course):
    folder = course.source_dir("kettle")
    for name in ("data.csv", "sketches/draw.py", "__pycache__/key.cpython-311.pyc", ".key.py.swp"):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(b"1")
    (folder / "sketches/a.svg").write_text(Sketch("A kettle").svg(), encoding="utf-8")
    notebook = nbformat.read(folder / "kettle.ipynb", 4)
    text = '![A "kettle"](sketches/a.svg) [heat](book:specific-heat) <<wheel>>'
    notebook.cells.append(nbformat.v4.new_markdown_cell(text))
    nbformat.write(notebook, folder / "kettle.ipynb")
    assert [path.name for path in release(course, "kettle").files] == ["data.csv", "kettle.ipynb"]
    *cells, last = released(course).cells
    assert '<img alt="A &quot;kettle&quot;" width="400" src="data:image/png;base64,' in last.source
    assert "(https://example.org/b/go.html#specific-heat) https://example.org/b/down" in last.source
    assert cells[3].source == "heat = None  # kJ\nduration = None  # min\n# YOUR CODE HERE"


def test_numbers_survive_enrolment_corrections_and_a_new_seed(course):
    release(course, "kettle")
    first = numbers(course)
    enrol(course, [Person({"id": who}, "Synthetic", who) for who in IDS])
    edit(course, "key.py", "steps(5, 25)", "steps(30, 60)")
    edit(course, "key.py", "4186", "4180")
    course = empty_course(course.root, seed=2)
    assert "values of T_1 are kept" in release(course, "kettle").report.warnings[0]
    assert numbers(course) == first
    release(course, "kettle", new_numbers=True)
    assert all(givens["T_1"] >= 30 for givens in numbers(course))
    assert (course.records_dir / "releases/kettle.json.1").is_file()


def test_courses_differ_and_those_enrolled_never_share_an_assignment(tmp_path):
    courses = [small_kettle(tmp_path / str(seed), seed) for seed in (1, 2)]
    for course in courses:
        enrol(course, [Person({"id": who}, "Synthetic", who) for who in IDS])
        release(course, "kettle")
        assert len({tuple(givens.values()) for givens in numbers(course)}) == len(IDS)
    assert sum(a == b for a, b in zip(*map(numbers, courses), strict=True)) < 3


def test_a_refused_release_leaves_the_earlier_one(course):
    release(course, "kettle")
    before = released(course)
    edit(course, "key.py", "heat / P", "2 * heat / P")
    outcome = run(course.root, "release", "kettle")
    assert (outcome.code, "was not released" in outcome.err) == (1, True)
    edit(course, "key.py", '"kW", 2.0', '"W", 2000')
    with pytest.raises(UserError, match=r"givens of 'kettle' have changed .*\(P\)"):
        release(course, "kettle")
    with pytest.raises(UserError, match="no longer asks what was released"):
        Keyed(course, "kettle")
    course.submitted_dir("ana", "kettle").mkdir(parents=True)
    with pytest.raises(UserError, match="has 1 submission"):
        release(course, "kettle", new_numbers=True)
    assert released(course) == before


def test_a_record_from_a_later_release_is_refused(course):
    release(course, "kettle")
    path = course.records_dir / "releases/kettle.json"
    path.write_text(json.dumps(json.loads(path.read_bytes()) | {"format": 2}), encoding="utf-8")
    with pytest.raises(UserError, match="Upgrade"):
        Keyed(course, "kettle")


def test_formgraders_button_makes_the_same_notebook_and_refuses_the_same_faults(tmp_path):
    ours, stock = small_kettle(tmp_path / "ours"), small_kettle(tmp_path / "stock")
    (stock.source_dir("kettle") / ".key.py.swp").write_bytes(b"1")
    release(ours, "kettle")
    stock.ensure_gradebook()
    with chdir(stock.root):
        assert NbGraderAPI(config=stock.config).generate_assignment("kettle")["success"]
        assert [path.name for path in stock.release_dir("kettle").iterdir()] == ["kettle.ipynb"]
        assert [c.source for c in released(stock).cells] == [c.source for c in released(ours).cells]
        assert numbers(stock) == numbers(ours)
        edit(stock, "key.py", "heat / P", "2 * heat / P")
        result = NbGraderAPI(config=stock.config).generate_assignment("kettle")
    assert (result["success"], "fails verification" in result["log"]) == (False, True)
    assert not stock.release_dir("kettle").exists()


def test_the_steps_that_we_name_are_nbgraders_own():
    assert tuple(s.__name__ for s in GenerateAssignment.preprocessors.default()) == NBGRADER_STEPS


def test_a_plain_nbgrader_course_is_released_as_nbgrader_would(tmp_path):
    tests = "assert x\n### BEGIN HIDDEN TESTS\nassert x == 41\n### END HIDDEN TESTS"
    cells = [cell("x = 41", "a", solution=True), cell(tests, "b", grade=True, points=1)]
    write_notebook(tmp_path / "source/hw [1]/p1.ipynb", cells)
    outcome = run(tmp_path, "release", "hw [1]")
    assert outcome.code == 0, outcome.err
    sources = [c.source for c in nbformat.read(tmp_path / "release/hw [1]/p1.ipynb", 4).cells]
    assert sources == ["# YOUR CODE HERE\nraise NotImplementedError()", "assert x"]


@pytest.mark.filterwarnings("ignore::sqlalchemy.exc.SAWarning")  # nbgrader's own add_submission
def test_a_graded_assignment_says_how_to_drop_a_problem(course):
    release(course, "kettle")
    with course.gradebook() as book:
        book.add_student("ana")
        book.add_submission("kettle", "ana")
    path = course.source_dir("kettle") / "kettle.ipynb"
    write_notebook(path, [*nbformat.read(path, 4).cells, cell("pass", "new", locked=True)])
    with pytest.raises(UserError, match="give it 0 points"):
        release(course, "kettle")
