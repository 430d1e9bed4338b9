import shutil

import nbformat
import pytest

from autograder._course import Course
from tests.authoring.kettle import cell, kettle_course
from tests.course.support import succeed
from tests.records.support import ROSTER


def _released(folder, seed):
    """Three automatic points and two by hand, for a class of six."""
    course = kettle_course(folder, seed)
    path = course.source_dir("kettle") / "kettle.ipynb"
    notebook = nbformat.read(path, 4)
    role = cell("", "why", grade=True, solution=True, points=2).metadata
    notebook.cells.append(nbformat.v4.new_markdown_cell("Heat is lost.", metadata=role))
    nbformat.write(notebook, path)
    (folder / "roster.csv").write_text(ROSTER, encoding="utf-8")
    succeed(folder, "roster", "roster.csv")
    succeed(folder, "release", "kettle")
    return course


@pytest.fixture(scope="session")
def first(tmp_path_factory):
    return _released(tmp_path_factory.mktemp("first"), seed=1)


@pytest.fixture(scope="session")
def second(tmp_path_factory):
    """The same assignment and class, set up afresh on another machine."""
    return _released(tmp_path_factory.mktemp("second"), seed=2)


@pytest.fixture
def course(first, tmp_path):
    return Course.open(shutil.copytree(first.root, tmp_path / "course"))
