"""The students' wheel under real pip: alone, updated, and beside mechcourse."""

import sys
import zipfile
from pathlib import Path

import pytest

from autograder._links import WHEEL
from mechbook import browsing, sources, wheel
from tests.installing import ROOT, Environment, run

COPY = "_mechcourse_student"

# What the guide and the notebooks tell a student to do. 16 T / (pi d^3) is 48.89 MPa.
STUDENTS_WORK = """
import sys
for name in ("nbgrader", "nbformat", "sphinx", "sympy", "typer", "jinja2"):
    sys.modules[name] = None  # which the wheel does not ask for
from autograder.problems import Homework
from mechlib import Circle, demos, fatigue, plots, sketches, torsion
from mechlib.units import MPa, N, m, mm

student_id = "ana"
homework = Homework("key.py", globals())
plain, shaft = homework.givens("shaft"), homework.givens("shaft", units=True)
assert round(torsion.max_shear_stress(plain.T, d=plain.d / 1000) / 1e6, 2) == 48.89
assert (shaft.d + 5 * mm).m_as(mm) == 55
for tau in (torsion.max_shear_stress(shaft.T, d=shaft.d), 48.89 * MPa, "48,89 MPa", 48.89):
    assert "read as 48.89" in repr(homework.check("shaft")), homework.check("shaft")
assert len(fatigue.count_cycles([0, 5e6, -3e6, 4e6, 0])) > 0
plots.use_style()
assert all(demos.show(name).children for name in demos.names())
"""
KEY = """
from autograder.problems import Problem
shaft = Problem("shaft")
shaft.given("T", "N*m", 1200)
shaft.given("d", "mm", 50)
@shaft.number("MPa")
def tau(T, d):
    return 16 * T / (3.14159 * d**3)
"""


def save(content, folder):
    (folder / WHEEL).parent.mkdir(parents=True, exist_ok=True)
    (folder / WHEEL).write_bytes(content)
    return folder / WHEEL


def contents(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@pytest.fixture(scope="module")
def students(tmp_path_factory):
    return save(wheel.build(), tmp_path_factory.mktemp("site"))


@pytest.fixture(scope="module")
def early(tmp_path_factory):
    """A wheel laid out as a course's own book/_ext makes it: version 1, on mechcourse's files."""
    info = "mechcourse_student-1.dist-info"
    files = sources.student_code() | {
        f"{info}/METADATA": b"Metadata-Version: 2.1\nName: mechcourse-student\nVersion: 1\n",
        f"{info}/WHEEL": b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }
    record = "".join(f"{name},,\n" for name in (*files, f"{info}/RECORD")).encode()
    archive = sources.archive(files | {f"{info}/RECORD": record})
    return save(archive, tmp_path_factory.mktemp("early"))


@pytest.fixture(scope="module")
def full(tmp_path_factory):
    folder = tmp_path_factory.mktemp("full")
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=ROOT)
    return next(folder.glob("*.whl"))


def test_it_holds_the_students_code_and_no_file_of_mechcourse(students, full):
    files = contents(students)
    assert not set(files) & set(contents(full))
    assert {f"{COPY}/mechlib/py.typed", f"{COPY}/autograder/py.typed"} <= set(files)
    ours = {Path(name).parts[2] for name in files if name.startswith(f"{COPY}/autograder/")}
    assert ours == {"__init__.py", "problems", "py.typed"}
    [description] = [text for name, text in files.items() if name.endswith("/METADATA")]
    assert b"Dist: ipywidgets" in description and b"nbgrader" not in description


def test_a_student_installs_it_in_a_running_notebook_and_computes(students, tmp_path):
    (tmp_path / "key.py").write_text(KEY, encoding="utf-8")
    install = f"""
import importlib.util, subprocess, sys
assert importlib.util.find_spec("mechlib") is None
pip = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", {str(students)!r}]
subprocess.run(pip, check=True)
"""
    Environment(tmp_path).python(install + STUDENTS_WORK)


def test_the_plain_install_line_updates_it_only_when_it_has_changed(early, tmp_path, monkeypatch):
    student, code = Environment(tmp_path), sources.student_code()

    def publish(edition):
        changed = code | {"autograder/__init__.py": f"edition = {edition}".encode()}
        monkeypatch.setattr(sources, "student_code", lambda: changed)
        return save(wheel.build(), tmp_path / "site")

    def edition_after(source):
        assert "Successfully installed" in student.pip("install", source)
        return student.python("import autograder; print(autograder.edition)")

    student.pip("install", early)
    with browsing.serve(tmp_path / "site") as address:
        publish(1)
        assert edition_after(f"{address}/{WHEEL}") == "1"
        assert edition_after(publish(2)) == "2"
        for source in (publish(2), f"{address}/{WHEEL}"):
            assert "Successfully installed" not in student.pip("install", source)


def test_mechcourse_wins_in_either_order_and_each_outlives_the_other(students, full, tmp_path):
    both = Environment(tmp_path)

    def in_use():
        code = "import autograder.problems as p; print(p.__path__[0])"
        return Path(both.python(code)).parents[1].relative_to(both.packages).as_posix()

    both.pip("install", students)
    both.pip("install", "--ignore-installed", full)
    assert in_use() == "."
    both.pip("uninstall", "mechcourse-student")
    assert both.where("mechlib") == both.packages / "mechlib"
    both.pip("install", students)
    assert "grade" in both.command("autograder", "--help")
    both.pip("uninstall", "mechcourse")
    assert in_use() == COPY

    # An editable install is a later entry of sys.path, as a system's is after a user's.
    (both.packages / "z_editable.pth").write_text(str(ROOT), encoding="utf-8")
    assert both.where("mechlib") == ROOT / "mechlib"
    assert "grade" in both.command("python", "-m", "autograder", "--help")


def test_an_install_that_an_early_wheel_broke_says_how_to_mend_it(students, early, full, tmp_path):
    broken = Environment(tmp_path)
    broken.pip("install", "--ignore-installed", full, early)
    broken.pip("install", students)  # which removes the early one, and mechcourse's files with it
    with pytest.raises(AssertionError, match="pip install --force-reinstall --no-deps"):
        broken.command("autograder", "--help")
    broken.pip("uninstall", "mechcourse-student")
    broken.pip("install", "--force-reinstall", full)
    assert "grade" in broken.command("autograder", "--help")
    assert broken.where("mechlib") == broken.packages / "mechlib"
