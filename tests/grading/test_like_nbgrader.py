"""A plain course gets the gradebook and the notebooks that `nbgrader autograde` itself gives."""

import json
import shutil
from datetime import datetime, timedelta
from pathlib import Path

import nbgrader
import pytest

from autograder._course import Course
from autograder._marks import State, read_marks
from tests.course.support import run, succeed
from tests.grading.support import (
    BARS,
    BEAMS,
    RIGHT,
    answered,
    as_nbgrader_sees,
    automatic,
    cell,
    generate,
    notebook,
    released,
    stock,
    submit,
    write,
)

GUIDE = Path(nbgrader.__file__).parent / "docs/source/user_guide"
CONFIG = """c = get_config()
c.CourseDirectory.source_directory = "masters"
c.CourseDirectory.submitted_directory = "in"
c.CourseDirectory.autograded_directory = "out"
c.CourseDirectory.directory_structure = "{nbgrader_step}/{assignment_id}/{student_id}"
c.CourseDirectory.db_url = "sqlite:///marks.db"
c.Autograde.exclude_overwriting = {"week": ["own.py"]}
c.Execute.timeout = 3
c.AssignLatePenalties.plugin_class = "per_hour.PerHour"
"""
PLUGIN = """from nbgrader.plugins import BasePlugin
class PerHour(BasePlugin):
    def late_submission_penalty(self, student_id, score, total_seconds_late):
        return total_seconds_late / 3600
"""


def outline(path):
    """Return what matters in an autograded notebook; tracebacks name temporary files."""

    def gist(output):
        text = output.get("text") or output.get("data", {}).get("text/plain", "")
        return output["output_type"], "".join(text), output.get("ename", "").endswith("Error")

    def role(cell):
        keys = ("grade_id", "grade", "solution", "task", "points", "checksum")
        return [cell["metadata"].get("nbgrader", {}).get(key) or None for key in keys]

    return [
        (c["cell_type"], "".join(c["source"]), role(c), [gist(o) for o in c.get("outputs", ())])
        for c in json.loads(path.read_bytes())["cells"]
    ]


def compare(ours, name):
    theirs = Course.open(shutil.copytree(ours.root, ours.root.with_name("stock")))
    done = stock(theirs.root, "autograde", name)
    assert done.returncode == 0, done.stderr
    succeed(ours.root, "grade", name)
    assert as_nbgrader_sees(ours, name) == as_nbgrader_sees(theirs, name)
    for student_id in ours.submitters(name):
        mine, stocks = (course.autograded_dir(student_id, name) for course in (ours, theirs))
        assert {path.name for path in mine.iterdir()} == {
            path.name for path in stocks.iterdir() if path.name != "__pycache__"
        }
        for path in stocks.glob("*.ipynb"):
            if student_id != "slow":  # the two name a timeout differently
                assert outline(mine / path.name) == outline(path)
    return theirs


@pytest.mark.skipif(not GUIDE.is_dir(), reason="this nbgrader ships no user guide")
def test_nbgraders_own_example_course(tmp_path):
    root = tmp_path / "ours"
    shutil.copytree(GUIDE / "source", root / "source")
    shutil.copytree(GUIDE / "submitted", root / "submitted")
    write(root / "nbgrader_config.py", "c.IncludeHeaderFooter.header = 'source/header.ipynb'")
    generate(root, "ps1")
    theirs = compare(Course.open(root), "ps1")
    for folder in (root, theirs.root):  # feedback also follows grading by stock nbgrader
        succeed(folder, "feedback", "ps1")
        page = (folder / "feedback/hacker/ps1/ps1.html").read_text(encoding="utf-8")
        assert "<strong>3</strong> / 13" in page
        assert "problem2.ipynb" in page


def test_a_course_with_its_own_configuration(tmp_path):
    root = tmp_path / "ours"
    write(root / "nbgrader_config.py", CONFIG)
    write(root / "per_hour.py", PLUGIN)
    own = cell("import own\nassert own.VALUE == 2", "own", points=1)
    write(root / "masters/week/bars.ipynb", notebook([*BARS, own]))
    write(root / "masters/week/beams.ipynb", notebook(BEAMS))
    write(root / "masters/week/force.txt", "1000")
    write(root / "masters/week/own.py", "VALUE = 1")
    generate(root, "week")
    course = Course.open(root)
    with course.gradebook() as book:
        book.update_or_create_assignment("week", duedate=datetime(2026, 3, 9, 12))
    bars, beams = (released(course, "week", stem) for stem in ("bars", "beams"))
    visible_only = RIGHT | {"a": "def area(d):\n    return math.pi", "m": "metals = ['iron']"}
    late = "2026-03-09 13:30:00 UTC"
    submit(course, "late", answered(bars, **visible_only), name="week", file="bars.ipynb", at=late)
    submit(course, "late", beams, name="week", file="beams.ipynb")
    submit(course, "late", "VALUE = 2", name="week", file="own.py")
    submit(course, "late", "5", name="week", file="force.txt")
    slow = answered(bars, a=RIGHT["a"], s="import time; time.sleep(9); stress = 20")
    submit(course, "slow", slow, name="week", file="bars.ipynb")
    compare(course, "week")

    students = read_marks(course, "week").students
    expected = {"area": 0, "stress": 3, "metals": 1, "nothing": 0, "own": 1, "moment": 0}
    assert automatic(students["late"]) == expected
    assert (students["late"].score, students["slow"].score) == (5 - 1.5, 2)

    with course.gradebook() as book:
        book.find_submission("week", "late").extension = timedelta(hours=1)
        book.db.commit()
    assert "0 submissions graded" in succeed(root, "grade", "week").out
    assert read_marks(course, "week").students["late"].score == 5 - 0.5

    submit(course, "slow", b"%PDF", name="week", file="beams.ipynb")
    succeed(root, "grade", "week", "--timeout", 0.5)
    student = read_marks(course, "week").students["slow"]
    assert (student.state, student.score) == (State.UNREADABLE, None)
    assert (automatic(student)["area"], automatic(student)["moment"]) == (2, None)


def test_another_language_is_refused(tmp_path):
    kernel = {"name": "ir", "language": "R", "display_name": "R"}
    write(tmp_path / "source/r/r.ipynb", notebook([cell("stopifnot(x)", "t", points=1)], kernel))
    write(tmp_path / "nbgrader_config.py", "c.ClearSolutions.code_stub = {'R': 'fail()'}")
    generate(tmp_path, "r")
    outcome = run(tmp_path, "grade", "r")
    assert outcome.code == 1
    assert "in R" in outcome.err
    assert "nbgrader autograde" in outcome.err
