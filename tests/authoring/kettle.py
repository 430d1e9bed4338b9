"""A course that holds the authoring guide's own example, and ways to work and spoil it."""

import re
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
    guide = (ROOT / "docs/authoring.md").read_text(encoding="utf-8")
    found = re.findall(r"^\*([\w -]+)\* `([\w-]+)`.*?```python\n(.*?)\n```", guide, re.M | re.S)
    source = course.source_dir("kettle")
    write_notebook(source / "kettle.ipynb", [cell(c, n, **ROLES[role]) for role, n, c in found])
    (source / "key.py").write_text(guide.split("```python\n")[1].split("```")[0], encoding="utf-8")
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
