"""How a course's configuration is read, what it may admit, and what of it is not honoured."""

import shutil
import sys
from pathlib import Path

import pytest
from traitlets.config import Configurable

from autograder._course import Course
from autograder._errors import UserError
from autograder._grading import unhonoured
from autograder._grading.assignment import load_assignment
from autograder._grading.grade import cell_limits, grade
from autograder._grading.plain import ends_in_what_it_checked, reported_failure, score_test
from autograder._lms.archive import walk
from autograder._lms.contents import Examiner
from autograder._storage.gradebook import Gradebook
from autograder._submission.master import course_notebooks
from tests.course.support import run
from tests.grading.support import BARS, bars, cell, generate, notebook, submit, write


def nbgraders_view(root, monkeypatch):
    from nbgrader.apps import AutogradeApp
    from nbgrader.converters import Autograde
    from nbgrader.preprocessors import Execute

    monkeypatch.chdir(root)
    monkeypatch.setattr(sys, "path", list(sys.path))
    app = AutogradeApp()
    app.initialize([])
    app.deinit_logging()
    return Execute(parent=Autograde(app.coursedir, parent=app)).timeout, app.coursedir


@pytest.mark.parametrize(
    "files",
    [
        {"jupyter/nbgrader_config.py": "c.Execute.timeout = 41"},
        {"jupyter/jupyter_config.json": {"ExecutePreprocessor": {"timeout": 41}}},
        {
            "jupyter/nbgrader_config.py": "c.Execute.timeout = 5\nc.Exchange.course_id = 'x'",
            "c/nbgrader_config.json": {"Execute": {"timeout": 41}},
        },
        {"c/nbgrader_config.py": "c.Execute.timeout = 5\nc.Autograde.Execute.timeout = 41"},
        {
            "c/nbgrader_config.py": "import mine\nc.Execute.timeout = mine.T\n"
            "c.NbGrader.submitted_directory = 'in'\nc.Exchange.course_id = 'old'",
            "c/mine.py": "T = 41",
        },
    ],
)
def test_the_configuration_is_read_as_nbgrader_reads_it(tmp_path, monkeypatch, files):
    monkeypatch.setenv("JUPYTER_CONFIG_DIR", str(tmp_path / "jupyter"))
    for name, content in ({"c/nbgrader_config.py": ""} | files).items():
        write(tmp_path / name, content)
    course = Course.open(tmp_path / "c")
    assert cell_limits(course).cell_seconds == 41
    assert "mine" not in sys.modules
    timeout, theirs = nbgraders_view(course.root, monkeypatch)
    sys.modules.pop("mine", None)
    assert (timeout, theirs.course_id or "default_course") == (41, course.course_id)
    assert course.submitted_dir("a", "b") == course.root / theirs.submitted_directory / "a/b"


def test_another_courses_place_in_jupyters_folder_is_not_taken(course, tmp_path, monkeypatch):
    monkeypatch.setenv("JUPYTER_CONFIG_DIR", str(tmp_path))
    write(tmp_path / "nbgrader_config.py", f"c.CourseDirectory.root = {str(tmp_path / 'b')!r}")
    outcome = run(course.root, "grade", "bars")
    assert "CourseDirectory.root" in outcome.err
    assert 'Nothing has been handed in for "bars"' in outcome.err


def test_every_setting_of_autograde_is_honoured_or_named(tmp_path):
    from jupyter_client.manager import AsyncKernelManager
    from nbgrader.converters import Autograde
    from nbgrader.coursedir import CourseDirectory
    from nbgrader.plugins import LateSubmissionPlugin

    converter = Autograde(CourseDirectory())
    steps = [*converter.sanitize_preprocessors, *converter.autograde_preprocessors]
    used = [Autograde, CourseDirectory, LateSubmissionPlugin, AsyncKernelManager, *steps]
    settings = {
        (base.__name__, trait)
        for kind in used
        for base in kind.mro()
        if issubclass(base, Configurable)
        for trait in base.class_traits(config=True)
    }
    write(tmp_path / "nbgrader_config.py", "".join(f"c.{s}.{t} = 'x'\n" for s, t in settings))
    named = unhonoured.unhonoured(Course.open(tmp_path), "hw")
    silent = {trait for section, trait in settings if f"{section}.{trait}" not in named}
    assert {trait for trait in silent if not trait.endswith("_directory")} == {
        *("root", "db_url", "course_id", "directory_structure", "ignore", "student_id_exclude"),
        *("include", "max_file_size", "max_dir_size", "create_student", "exclude_overwriting"),
        *("timeout", "kernel_name", "extra_arguments", "enabled", "pattern"),
        *("plugin_class", "penalty_method"),
    }


def test_grade_names_them_all_and_no_others(course):
    config = """c.Autograde.autograde_preprocessors.append("mine.Step")
c.Autograde.Execute.execute_retries = 2
c.OverwriteCells.add_missing_cells = True
c.Exchange.timezone = "UTC"
c.LateSubmissionPlugin.penalty_method = "zero"
"""
    write(course.root / "nbgrader_config.py", config)
    write(course.settings_path, 'format = 1\nassignments.bars.due = "2026-03-09"')
    assert (
        "sets Autograde.Execute.execute_retries, Autograde.autograde_preprocessors, "
        "LateSubmissionPlugin.penalty_method, which"
    ) in run(course.root, "grade", "bars").err


def load(course, settings=""):
    write(course.settings_path, f"format = 1\n[isolation]\n{settings}")
    course = Course.open(course.root)
    return load_assignment(course, "bars", Gradebook(course.db_url))


@pytest.mark.skipif(sys.platform != "linux", reason="needs links and /proc")
def test_nothing_private_can_be_admitted(course, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    submit(course, "ana", bars(course))
    write(tmp_path / "home/.ssh/id", "")
    write(tmp_path / "archive/2025/gradebook.db", "")
    write(tmp_path / "archive/2025/submitted/bo/a.txt", "")
    for name in ("key.py", "exam.ipynb", "shaft.py"):
        write(course.source_dir("exam") / name, "")
    (course.root / "data").symlink_to("submitted")
    refused = {
        "holds the course": [".", "..", "/"],
        "students' work": [
            "submitted",
            "submitted/ana/bars",
            "data",
            "../archive/2025/submitted/bo",
        ],
        "gradebook": ["gradebook.db", "../archive"],
        "assignments": ["source", "release"],
        "solutions": ["source/beams", "source/beams/beams.ipynb"],
        "key": ["source/exam/key.py", "source/exam/shaft.py"],
        "your own settings": ["~", "~/.ssh/id"],
        "system's own": ["/proc/self"],
        "there is no": ["tabels"],
    }
    for reason, paths in refused.items():
        for path in paths:
            with pytest.raises(UserError, match=reason):
                load(course, f'readable = ["{path}"]')
    for name, reason in (("CANVAS_TOKEN", "secret"), ("HOME", "itself"), ("A=1", "only the name")):
        with pytest.raises(UserError, match=reason):
            load(course, f'variables = ["{name}"]')

    # Nor does naming it in the notebook admit it, nor a link beside the notebook.
    write(course.root / "answers/worked.ipynb", "")
    names = "'../../../gradebook.db', '../../../submitted', '../../../answers', '../../..'"
    write(course.source_dir("bars") / "bars.ipynb", notebook([*BARS, cell(names)]))
    assert load(course).access.kernels["bars"].readable == ()
    (course.source_dir("bars") / "marks.db").symlink_to(course.root / "gradebook.db")
    with pytest.raises(UserError, match=r"marks\.db is a link.*gradebook"):
        load(course)


def test_changed_shared_data_runs_the_notebooks_again(course):
    write(course.root / "tables/e.txt", "210")
    before = load(course, 'readable = ["tables"]').setup
    assert load(course, 'readable = ["tables"]').setup == before
    write(course.root / "tables/e.txt", "200")
    assert load(course, 'readable = ["tables"]').setup != before


def test_gradescope_refuses_what_cannot_go_along(course, tmp_path, monkeypatch):
    write(tmp_path / "tables/e.txt", "210")
    monkeypatch.setenv("ROOM", "4")
    load(course, 'readable = ["../tables"]\nvariables = ["ROOM"]')
    outcome = run(course.root, "gradescope", "bars", "-o", tmp_path / "bars.zip")
    assert (outcome.code, f"{tmp_path / 'tables'}, the variable ROOM" in outcome.err) == (1, True)


def test_backup_copies_are_not_other_assignments(course):
    source = course.source_dir
    for backup in ("bars old", "bars-2025"):
        shutil.copytree(source("bars"), source(backup))
    generate(course.root, "bars-2025")
    shutil.copy(source("bars") / "bars.ipynb", source("bars") / "bars-Copy1.ipynb")
    assert set(course_notebooks(course, "bars")) == {("bars", "bars"), ("beams", "beams")}
    submit(course, "ana", bars(course), name="bars-2025")  # so it is a real one, such as a resit
    assert ("bars-2025", "bars") in course_notebooks(course, "bars")


def test_many_data_files_and_students_removed_with_nbgrader(course, tmp_path):
    for number in range(2100):
        write(course.source_dir("bars") / f"data/{number}", "")
    shutil.copytree(
        course.source_dir("bars") / "data", course.submitted_dir("ana", "bars") / "data"
    )
    for who in ("ana", "bia", "caio"):
        submit(course, who, bars(course))
    packed = shutil.make_archive(tmp_path / "lms/ana", "zip", course.submitted_dir("ana", "bars"))
    entries = list(walk(Path(packed).parent, Examiner(course, "bars").data_sizes))
    assert (len(entries), any(entry.fault for entry in entries)) == (2101, False)
    assert grade(course, "bars").marks.students["ana"].score == 7
    with course.gradebook() as book:
        book.remove_student("bia")
        book.remove_student("caio")
    shutil.rmtree(course.submitted_dir("bia", "bars").parent)
    assert "left out: caio" in run(course.root, "grade", "bars").err
    assert [student.id for student in course.roster()] == ["ana"]


def test_release_gives_the_whole_of_nbgraders_message(tmp_path):
    scheme = "Draw.\n### BEGIN MARK SCHEME\n![it](attachment:it.png)\n### END MARK SCHEME"
    task = cell(scheme, "draw", kind="markdown", points=1, task=True)
    write(tmp_path / "source/hw/part2.ipynb", notebook([task]))
    error = run(tmp_path, "release", "hw").err
    assert "part2.ipynb of hw: RuntimeError: Encountered an attachment in a marking scheme" in error
    assert "check_attachment_leakage" in error


@pytest.mark.parametrize(
    ("written", "fails"),
    [
        ("F\nRan 1 test in 0.1s\n\nFAILED (failures=1)\n", True),
        (".\nRan 1 test in 0.1s\n\nOK\n", False),
        ("Ran 1 test in 0.1s\n\nFAILED (errors=1)\nRan 2 tests in 0.1s\n\nOK\n", True),
    ],
)
def test_unittest_fails_a_test_only_by_failing(written, fails):
    assert bool(reported_failure({"unittest.main()": written}, ())) == fails


@pytest.mark.parametrize(
    ("source", "value", "score"),
    [
        ("assert s > 0\ns", "np.float64(0.5)", 2),
        ("np.testing.assert_allclose(s, 86.6)\ns  # MPa", "86.6", 2),
        ("assert not yields\nyields", "False", 2),
        ("assert s > 0\ns", "0.5", 0.5),  # as in nbgrader
        ("score = np.mean(a == b)\nassert score >= 0\nscore", "np.float64(0.0)", 0),
        ("assert len(a) == 3\nnp.all(a == b)", "np.False_", 0),
        ("s", "np.float64(0.0)", 0),
    ],
)
def test_a_checked_answer_that_is_then_shown_is_no_score(source, value, score):
    result = {"output_type": "execute_result", "data": {"text/plain": value}}
    assert score_test([result], 2, shown=ends_in_what_it_checked(source))[0] == score
