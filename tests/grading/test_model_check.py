"""The instructor's own solution goes through the grader first: in grade, and in verify."""

import shutil
import site
import sys
import venv
import zipfile

import pytest

from autograder._authoring.verify import verify
from autograder._course import Course
from autograder._errors import UserError
from autograder._grading import grade as grading
from autograder._grading import model_check
from autograder._grading.grade import Options, grade
from autograder._marks import read_marks
from autograder._running import IsolationUnavailable
from tests.authoring.kettle import edit, kettle_course
from tests.course.support import run, succeed
from tests.grading.support import (
    BARS,
    KERNEL,
    answered,
    bars,
    cell,
    generate,
    notebook,
    released,
    submit,
    write,
)

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="isolation needs Linux")


@pytest.fixture
def ran(monkeypatch):
    """The keys of the jobs that grade runs."""
    keys, real = [], grading.run_jobs

    def run_jobs(jobs, **options):
        for result in real(jobs, **options):
            keys.append(result.key)
            yield result

    monkeypatch.setattr(grading, "run_jobs", run_jobs)
    return keys


def set_model(course, **answers):
    write(course.source_dir("bars") / "bars.ipynb", answered(notebook(BARS), **answers))


def test_grade_stops_names_the_cause_and_goes_on_when_told(course, tmp_path, ran):
    write(tmp_path / "area.txt", "50")
    set_model(course, s=f"stress = FORCE / float(open({str(tmp_path / 'area.txt')!r}).read())")
    submit(course, "ana", bars(course))
    stopped = run(course.root, "grade", "bars")
    assert stopped.code == 1
    for words in (
        "Cell stress gives it 0 of 3",
        f"withheld {tmp_path}/area.txt",
        "--despite-model",
    ):
        assert words in stopped.err
    assert read_marks(course, "bars").students["ana"].score is None

    assert "loses marks" in succeed(course.root, "grade", "bars", "--despite-model").err
    ran.clear()
    assert "loses marks" in succeed(course.root, "grade", "bars").err
    assert ran == []
    submit(course, "bia", bars(course))
    assert grade(course, "bars").marks.students["bia"].score == 7
    assert ran == ["bia/bars"]


def test_a_source_without_solutions_stops_nothing(course):
    write(course.source_dir("bars") / "bars.ipynb", released(course, "bars"))
    submit(course, "ana", bars(course))
    assert (
        "no solution that passes area, stress, metals" in succeed(course.root, "grade", "bars").err
    )
    assert read_marks(course, "bars").students["ana"].score == 7


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@linux_only
def test_verify_fails_a_keyed_solution_that_needs_what_isolation_withholds(tmp_path, monkeypatch):
    course = kettle_course(tmp_path)
    edit(course, "key.py", "[1.2, 1.5, 2.0, 2.4]", "2.0")
    monkeypatch.setenv("MINUTE", "60")
    edit(course, "kettle.ipynb", "/ 60", "/ int(os.environ['MINUTE'])")
    edit(course, "kettle.ipynb", "duration = heat", "import os\nduration = heat")
    before = contents(tmp_path)
    (error,) = verify(course, "kettle").errors
    assert "not right in duration" in error
    assert "the variable MINUTE" in error
    assert contents(tmp_path) == before


def test_verify_says_where_isolation_is_missing(course, monkeypatch):
    real = model_check.run_jobs

    def run_jobs(jobs, *, isolated, **options):
        if isolated:
            next(jobs)
            raise IsolationUnavailable("This system has no namespaces.")
        return real(jobs, isolated=False, **options)

    monkeypatch.setattr(model_check, "run_jobs", run_jobs)
    assert (
        "no namespaces. The model solution ran without"
        in succeed(course.root, "verify", "beams").err
    )


@linux_only
def test_a_kernel_with_another_python_behind_a_script(tmp_path, monkeypatch):
    other = tmp_path / "other"
    venv.create(other, symlinks=True)
    packages = next(other.glob("lib/python*/site-packages"))
    write(packages / "more.pth", site.getsitepackages()[0])
    write(packages / "only_here.py", "")
    write(tmp_path / "start", f'#!/bin/sh\nexport SITE=east\nexec {other}/bin/python -X dev "$@"')
    (tmp_path / "start").chmod(0o755)
    argv = [str(tmp_path / "start"), "-m", "ipykernel_launcher", "-f", "{connection_file}"]
    write(tmp_path / "jupyter/kernels/site/kernel.json", {"argv": argv})
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path / "jupyter"))
    test = "import only_here, os, sys\nassert os.environ['SITE'] == 'east' and sys.flags.dev_mode"
    work = notebook([cell(test, "t", points=1)], KERNEL | {"name": "Site"})
    write(tmp_path / "c/source/hw/hw.ipynb", work)
    generate(tmp_path / "c", "hw")
    course = Course.open(tmp_path / "c")
    submit(course, "ana", work, name="hw")
    assert grade(course, "hw", Options(jobs=1)).marks.students["ana"].score == 1
    refused = run(course.root, "gradescope", "hw", "-o", tmp_path / "hw.zip")
    assert (refused.code, "the kernel of hw.ipynb" in refused.err) == (1, True)

    write(tmp_path / "start", "#!/bin/sh\nexit 1")
    submit(course, "bia", work, name="hw")
    with pytest.raises(UserError, match="does not start ipykernel"):
        grade(course, "hw")
    assert read_marks(course, "hw").students["bia"].score is None


@linux_only
def test_shared_data_and_programs_go_to_gradescope(tmp_path, capsys):
    from autograder._gradescope.run import main

    root = tmp_path / "c"
    tests = {
        "shared": "assert open('../../../tables/e.txt').read() == '210'",
        "beside": "assert open('../common/g.txt').read() == '80'",
        "linked": "assert open('more/nu.txt').read() == '0.3'",
        "program": "import subprocess\nassert not subprocess.call('./ok.sh')",
        "meant-to-fail": "assert False",
    }
    work = notebook([cell(source, name, points=1) for name, source in tests.items()])
    write(root / "source/hw/hw.ipynb", work)
    write(root / "source/hw/ok.sh", "#!/bin/sh\n")
    (root / "source/hw/ok.sh").chmod(0o755)
    write(root / "tables/e.txt", "210")
    write(root / "source/common/g.txt", "80")
    write(tmp_path / "ratios/nu.txt", "0.3")
    (root / "source/hw/more").symlink_to(tmp_path / "ratios")
    generate(root, "hw")
    succeed(root, "gradescope", "hw", "-o", tmp_path / "hw.zip", "--despite-model")

    container = tmp_path / "container"
    with zipfile.ZipFile(tmp_path / "hw.zip") as archive:
        archive.extractall(container / "source", [n for n in archive.namelist() if n[:4] != "lib/"])
    shutil.rmtree(root)
    shutil.rmtree(tmp_path / "ratios")
    write(container / "submission/hw.ipynb", work)
    write(container / "submission_metadata.json", {"users": [{"sid": "1"}]})
    main(container)
    assert '"score": 4' in (container / "results/results.json").read_text(encoding="utf-8")
