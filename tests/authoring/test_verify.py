"""Verification passes a hand-written assignment, and catches each way of spoiling it."""

import nbformat
import pytest

from autograder._authoring.verify import verify
from tests.authoring.kettle import cell, edit, empty_course, kettle_course, write_notebook
from tests.course.support import run

KEY, NOTEBOOK = "key.py", "kettle.ipynb"
CHOICE = """
@kettle.choice(["quick", "slow"], points=0)
def pace(duration):
    return "quick" if duration < 240 else "slow"
"""


@pytest.fixture
def course(tmp_path):
    course = kettle_course(tmp_path)
    edit(course, KEY, "[1.2, 1.5, 2.0, 2.4]", "2.0")  # 336 variants are quicker
    return course


def test_it_verifies_and_nothing_is_written(tmp_path):
    course = kettle_course(tmp_path)
    before = sorted(tmp_path.rglob("*"))
    outcome = run(course.root, "verify", "kettle")
    assert outcome.code == 0, outcome.err
    assert "kettle   2      3       1      1344" in outcome.out
    assert sorted(tmp_path.rglob("*")) == before


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        (KEY, "heat / P", "heat / P * (1.05 if heat > 7e5 else 1)", "duration disagrees"),
        (KEY, "heat / P", "heat / P if heat < 7e5 else 1 / 0", "raised ZeroDivisionError"),
        (KEY, "heat / P", "float('nan')", "not a finite"),
        (KEY, "m * 4186 * 100", "None if m < 0.9 else m * 4186 * 85.2", None),
        (KEY, "(m):\n    return m * 4186 * 100", "(heat):\n    return heat * 1.004", "within tol"),
        (KEY, "points=2", "points=4", "add up to 5"),
        (
            KEY,
            "heat / P",
            "2 * heat / P",
            "in cell 4 (kettle-answer) the model solution's duration",
        ),
        (KEY, "heat / P", "heat / P / 1000", "work in SI units"),
        (KEY, "heat / P", "heat^2 / P", "of key.py, raised TypeError"),
        (NOTEBOOK, "# kJ", "# J", "cell 4 (kettle-answer) the notebook asks for heat in J"),
        (NOTEBOOK, "# kJ", "# kilojoules", None),
        (KEY, "points=2", "points=2, solution='<<haet>>'", "<<haet>>"),
        (KEY, "def duration", "def boil_time", "never names 'boil_time'"),
        (NOTEBOOK, "kettle.P / 60", "kettle.Q", "cell 4 (kettle-answer) raises AttributeError"),
        (NOTEBOOK, "duration = heat", "%time x = 1\nduration = heat", None),
        (NOTEBOOK, "homework.check", "print", "needs an autograder-tests cell"),
        (NOTEBOOK, "heat = None", "heat = kettle.m * 4.186 * (100 - kettle.T_1)", "give away"),
        (NOTEBOOK, "# kJ", "# heat = kettle.m * 4.186 * (100 - kettle.T_1)", "line of the sol"),
        (NOTEBOOK, "# kJ", "# kJ\n### Begin solution", "misspelt"),
        (NOTEBOOK, "duration = heat", "import key\nduration = heat", "imports the key"),
    ],
)
def test_faults_are_reported(course, file, old, new, words):
    edit(course, file, old, new)
    errors = verify(course, "kettle").errors
    assert any(words in error for error in errors) if words else errors == []


def test_variants_on_a_boundary_are_reported_and_never_released(course):
    edit(course, KEY, "return heat / P\n", "return heat / P\n" + CHOICE)
    edit(course, NOTEBOOK, "/ 60", '/ 60\npace = "quick" if duration < 4 else "slow"')
    edit(course, NOTEBOOK, "# min", "# min\npace = None")
    report = verify(course, "kettle")
    assert report.errors == []
    assert "pace sits on a regime boundary" in report.notes[0]
    masses, temperatures, _ = report.numbers.sheet.pages["kettle"].columns
    seconds = [m * 4.186 * (100 - t) / 2 for m, t in zip(masses, temperatures, strict=True)]
    assert min(abs(time / 240 - 1) for time in seconds) > 0.009


def test_a_stray_copy_of_the_key_is_a_leak(course):
    folder = course.source_dir("kettle")
    (folder / "key.py~").write_bytes((folder / KEY).read_bytes())
    outcome = run(course.root, "verify", "kettle")
    assert (outcome.code, "key.py~ would be released" in outcome.err) == (1, True)


def test_a_plain_assignment_is_verified_by_its_own_tests(tmp_path):
    course = empty_course(tmp_path)
    cells = [cell("x = 1", "a", solution=True), cell("assert x == 2", "b", grade=True, points=1)]
    write_notebook(course.source_dir("plain") / "plain.ipynb", cells)
    (error,) = verify(course, "plain").errors
    assert "fails the test 'assert x == 2': AssertionError" in error


@pytest.mark.parametrize(
    ("asked", "words"),
    [
        ("1. `heat`, the heat that goes in, in kJ (2 points);", None),
        ("1. `heat`, the heat in 1 kettle, in MJ (2 points);", "asks for heat in MJ"),
        ("- Find `duration`, in min (3 points).", "gives duration 3 point(s), but the key 1"),
    ],
)
def test_a_hand_written_statement_must_not_contradict_the_key(course, asked, words):
    path = course.source_dir("kettle") / NOTEBOOK
    notebook = nbformat.read(path, 4)
    notebook.cells.insert(2, nbformat.v4.new_markdown_cell(asked))
    nbformat.write(notebook, path)
    errors = verify(course, "kettle").errors
    assert [words in error and "cell 3" in error for error in errors] == [True] * bool(words)
