"""A course with a single-file key and a hand-written notebook, and ways to work and spoil it."""

from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_notebook

from autograder._course import Course
from autograder._course.course import TEMPLATES
from autograder._keyed import Keyed
from autograder.problems import _capture

ROOT = Path(__file__).resolve().parents[2]
ROLES = {
    "Autograded answer": {"solution": True},
    "Read-only": {"locked": True},
    "Autograder tests": {"grade": True, "locked": True, "points": 3},
}
KEY = """\
from autograder.problems import Problem, steps

kettle = Problem("kettle", "Heating water")
kettle.given("m", "kg", steps(0.5, 2.0, 0.1), "Mass of water")
kettle.given("T_1", "degC", steps(5, 25), "Starting temperature")
kettle.given("P", "kW", [1.2, 1.5, 2.0, 2.4], "Power of the heater")


@kettle.number("kJ", points=2)
def heat(m, T_1):
    return m * 4186 * (373.15 - T_1)


@heat.slip("Use the rise in temperature, not the final temperature.")
def final_temperature(m):
    return m * 4186 * 100


@kettle.number("min")
def duration(heat, P):
    return heat / P
"""
CELLS = [
    (
        "Autograded answer",
        "student-id",
        """\
student_id = ""
### BEGIN SOLUTION
student_id = "instructor"
### END SOLUTION""",
    ),
    (
        "Read-only",
        "setup",
        """\
from autograder.problems import Homework

homework = Homework("key.py", globals())""",
    ),
    (
        "Read-only",
        "kettle-givens",
        """\
kettle = homework.givens("kettle")
kettle""",
    ),
    (
        "Autograded answer",
        "kettle-answer",
        """\
heat = None  # kJ
duration = None  # min
### BEGIN SOLUTION
heat = kettle.m * 4.186 * (100 - kettle.T_1)
duration = heat / kettle.P / 60
### END SOLUTION""",
    ),
    ("Autograder tests", "kettle", 'homework.check("kettle")'),
]


def cell(source, name, **role):
    plain = {"grade": False, "locked": False, "solution": False, "task": False}
    role = plain | {"schema_version": 3, "grade_id": name} | role
    return new_code_cell(source, metadata={"nbgrader": role})


def write_notebook(path, cells):
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(new_notebook(cells=cells, metadata={"kernelspec": kernel}), path)


def empty_course(folder, seed=1):
    folder.mkdir(exist_ok=True)
    settings = (
        f'format = 1\nseed = {seed}\nfollow_through = 0.5\nbook_url = "https://example.org/b"'
    )
    (folder / "course.toml").write_text(settings, encoding="utf-8")
    config = (TEMPLATES / "nbgrader_config.py.txt").read_bytes()
    (folder / "nbgrader_config.py").write_bytes(config)
    return Course.open(folder)


def kettle_course(folder, seed=1):
    course = empty_course(folder, seed)
    source = course.source_dir("kettle")
    write_notebook(source / "kettle.ipynb", [cell(c, n, **ROLES[role]) for role, n, c in CELLS])
    (source / "key.py").write_text(KEY, encoding="utf-8")
    return course


def edit(course, file, old, new):
    """Replace text in the key, or in the source of the notebook's cells."""
    path = course.source_dir("kettle") / file
    if path.suffix == ".ipynb":
        notebook = nbformat.read(path, 4)
        assert any(old in each.source for each in notebook.cells)
        for each in notebook.cells:
            each.source = each.source.replace(old, new)
        nbformat.write(notebook, path)
    else:
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")


def run_here(keyed: Keyed, notebook):
    """Run a notebook that the test wrote itself, with its probes, and return what they capture."""
    _capture.shown.clear()
    namespace, captured = {}, {}

    def probe(after):
        for each in keyed.probes:
            if each.after == after:
                captured[each.name] = _capture.capture(namespace, each.request)

    for each in notebook.cells:
        if each.cell_type == "code":
            try:
                exec(each.source, namespace)
            except Exception as error:
                namespace["last_error"] = error
            probe(each.metadata.get("nbgrader", {}).get("grade_id", ""))
    probe(None)
    return captured
