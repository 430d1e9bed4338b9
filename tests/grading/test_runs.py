"""One run after another: what is run again, what is kept, and what a failure or a kill leaves."""

import os
import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from autograder._course import Course
from autograder._errors import UserError
from autograder._grading import attempt
from autograder._grading import grade as grading
from autograder._grading.grade import Options, grade
from autograder._marks import State, read_marks
from autograder._running import IsolationUnavailable, Result
from autograder._storage.store import store_path
from tests.course.support import run, succeed
from tests.grading.support import (
    BARS,
    as_nbgrader_sees,
    bars,
    cell,
    comment_by_hand,
    generate,
    mark_by_hand,
    notebook,
    submit,
    write,
)

SETTINGS = """format = 1
[late]
percent_per_day = {rate}
[assignments.bars]
due = "2026-03-09 23:59"
[assignments.bars.extensions]
{extension}
"""


def scores(course):
    return {who: student.score for who, student in read_marks(course, "bars").students.items()}


def test_only_changed_work_is_run_again_and_manual_work_survives(course):
    for who in ("ana", "bia", "caio", "dani", "edu", "fabi"):
        submit(course, who, bars(course))
    assert grade(course, "bars").fresh == scores(course).keys()
    for who in ("ana", "bia", "caio"):
        mark_by_hand(course, who, "why", 1.5, extra=0.25)
        mark_by_hand(course, who, "tidy", 1)
    mark_by_hand(course, "ana", "area", 0.5)
    comment_by_hand(course, "ana", "why", "Good.")
    assert not grade(course, "bars").fresh
    assert grade(course, "bars", Options(force=True, students=["ana"])).fresh == {"ana"}
    ana = read_marks(course, "bars").students["ana"]
    assert (ana.state, ana.score) == (State.DONE, 0.5 + 3 + 2 + 1.75 + 1)
    assert ana.comments == {("bars", "why"): "Good."}

    # The same size and the same time on disk: only the content tells that it changed.
    path = course.submitted_dir("bia", "bars") / "bars.ipynb"
    before = path.stat()
    submit(course, "bia", bars(course, s="stress = FORCE / 51"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    submit(course, "caio", b"{")
    submit(course, "dani", b"{")
    (course.submitted_dir("edu", "bars") / "bars.ipynb").unlink()
    shutil.rmtree(course.submitted_dir("fabi", "bars"))
    assert read_marks(course, "bars").students["bia"].state == State.NOT_GRADED
    summary = grade(course, "bars")
    assert summary.fresh == {"bia", "caio", "dani"}
    assert summary.changed == {
        "bia": (9.75, 6.75),
        "caio": (9.75, None),
        "dani": (7, None),
        "edu": (7, None),
    }
    students, rows = summary.marks.students, as_nbgrader_sees(course, "bars")
    assert (students["edu"].state, students["fabi"].score) == (State.NO_SUBMISSION, 7)
    assert {who for who, _ in rows} == {"ana", "bia", "caio", "fabi"}
    assert rows["caio", "bars"]["grades"]["area"] == (None, True)
    # Her written answer is the same, but the tidiness mark was for another notebook.
    assert [part.grade_id for part in students["bia"].parts if part.needs_manual] == ["tidy"]

    submit(course, "caio", bars(course, why="Another reason."))
    caio = grade(course, "bars").marks.students["caio"]
    assert (caio.state, caio.score) == (State.NEEDS_MANUAL, 9.75)


def test_changed_data_a_lost_notebook_or_more_time_run_the_code_again(course):
    submit(course, "ana", bars(course))
    submit(course, "slow", bars(course, s="while True: pass"))
    grade(course, "bars", Options(timeout=1))
    assert grade(course, "bars", Options(timeout=1.1)).fresh == {"slow"}
    shutil.rmtree(course.submitted_dir("slow", "bars"))
    shutil.rmtree(course.autograded_dir("ana", "bars"))
    assert grade(course, "bars").fresh == {"ana"}
    write(course.source_dir("bars") / "force.txt", "2000")
    assert grade(course, "bars", Options(despite_model=True)).changed == {"ana": (7, 4)}


def test_a_new_policy_or_extension_reaches_the_marks_without_a_run(course):
    def with_settings(rate, extension=""):
        write(course.settings_path, SETTINGS.format(rate=rate, extension=extension))
        return Course.open(course.root)

    submit(course, "ana", bars(course), at="2026-03-11 08:00:00 UTC")
    submit(course, "bia", bars(course), at="2026-03-09 23:00:00 UTC")
    submit(course, "caio", bars(course, a="", s=""), at="2026-03-19 23:00:00 UTC")
    grade(course := with_settings(10), "bars")
    assert scores(course) == {"ana": 7 - 2, "bia": 7, "caio": 0}

    course = with_settings(25, 'ana = "1 day"')
    assert scores(course)["ana"] == 7 - 2.5
    summary = grade(course, "bars")
    assert (summary.fresh, summary.changed) == (set(), {"ana": (5, 4.5)})
    penalties = {who: row["penalty"] for (who, _), row in as_nbgrader_sees(course, "bars").items()}
    assert penalties == {"ana": 2.5, "bia": None, "caio": 2}


def test_a_failure_of_ours_is_no_zero_and_is_tried_again(course, monkeypatch):
    for who in ("ana", "bia", "caio"):
        submit(course, who, bars(course, why=who))
    real_repair, real_run = attempt.repair, grading.run_jobs

    def repair(notebook, *rest):
        return 1 / 0 if notebook.cells[-2].source == "ana" else real_repair(notebook, *rest)

    def run_jobs(jobs, **options):
        for result in real_run(jobs, **options):
            yield Result(result.key, failure="no fork") if "bia" in result.key else result

    with monkeypatch.context() as patch:
        patch.setattr(attempt, "repair", repair)
        patch.setattr(grading, "run_jobs", run_jobs)
        outcome = run(course.root, "grade", "bars")
    assert outcome.code == 1
    assert "bia has no mark (grader failure): no fork" in outcome.out
    assert scores(course) == {"ana": None, "bia": None, "caio": 7}
    assert grade(course, "bars").fresh == {"ana", "bia"}
    assert scores(course) == {"ana": 7, "bia": 7, "caio": 7}


def test_a_package_that_the_instructors_notebook_needs_is_our_failure(course):
    needs = cell("import no_such_package\nFORCE = 1000", "setup")
    write(course.source_dir("bars") / "bars.ipynb", notebook([BARS[0], needs, *BARS[2:]]))
    generate(course.root, "bars")
    submit(course, "ana", bars(course))
    with pytest.raises(UserError, match="imports no_such_package"):
        grade(course, "bars")
    ana = grade(course, "bars", Options(despite_model=True)).marks.students["ana"]
    assert (ana.state, ana.score) == (State.FAILED, None)
    assert "no_such_package" in ana.reason


def test_without_isolation_it_grades_only_when_told_to(course, monkeypatch):
    real_run = grading.run_jobs

    def run_jobs(jobs, *, isolated, **options):
        if isolated:
            raise IsolationUnavailable("This system has no namespaces.")
        return real_run(jobs, isolated=False, **options)

    monkeypatch.setattr(grading, "run_jobs", run_jobs)
    submit(course, "ana", bars(course))
    refused = run(course.root, "grade", "bars")
    assert (refused.code, scores(course)) == (1, {"ana": None})
    assert "no namespaces" in refused.err
    assert "--no-isolation" in refused.err
    assert "Isolation is off" in succeed(course.root, "grade", "bars", "--no-isolation").err
    assert scores(course) == {"ana": 7}


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["grade", "bras"], "Did you mean bars"),
        (["grade", "beams"], "Nothing has been handed in"),
        (["grade", "bars", "--timeout", "0"], "above zero"),
        (["grade", "bars", "--student", "nobody"], "nobody has no submission"),
        (["feedback", "bars"], "autograder grade bars"),
    ],
)
def test_a_mistaken_command_says_what_to_do(course, arguments, cause):
    submit(course, "ana", b"")
    outcome = run(course.root, *arguments)
    assert outcome.code == 1
    assert cause in outcome.err


def test_records_from_a_later_release_are_refused(course):
    submit(course, "ana", b"")
    grade(course, "bars")
    with closing(sqlite3.connect(store_path(course, "bars"))) as connection:
        connection.execute("PRAGMA user_version = 3")
    with pytest.raises(UserError, match="Upgrade"):
        read_marks(course, "bars")


# The real command, which SIGKILLs itself at the nth call of one function.
KILLED = """
import importlib, os, signal, sys
from autograder._cli import main
from autograder._grading import grade
grade._BATCH = 2
module, owner, name, nth = sys.argv[1:]
target = importlib.import_module(module)
target = getattr(target, owner) if owner else target
real, calls = getattr(target, name), []
def dying(*arguments, **options):
    calls.append(name)
    if len(calls) == int(nth):
        os.kill(os.getpid(), signal.SIGKILL)
    return real(*arguments, **options)
setattr(target, name, dying)
main(["grade", "bars", "--jobs", "1"])
"""
MOMENTS = [
    ("autograder._grading.autograded", "", "write_notebook", "2"),  # a folder half written
    ("sqlalchemy.engine.default", "DefaultDialect", "do_executemany", "3"),  # inside a transaction
    ("autograder._storage.store", "Store", "put", "2"),  # marks committed, their records not
]


@pytest.mark.skipif(sys.platform != "linux", reason="needs SIGKILL and isolation")
def test_killed_runs_and_then_two_at_once_end_with_the_right_marks(course):
    expected = {f"s{n}": 4 if n % 2 else 7 for n in range(8)}
    for who, score in expected.items():
        submit(course, who, bars(course, **({"s": "stress = 0"} if score == 4 else {})))

    def assert_sound():
        with closing(sqlite3.connect(course.root / "gradebook.db")) as connection:
            assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
            for table in ("submitted_assignment", "submitted_notebook", "grade", "comment"):
                assert connection.execute(f"PRAGMA foreign_key_check({table})").fetchall() == []
        rows = as_nbgrader_sees(course, "bars")
        assert all(
            len(r["grades"]) == 6 and r["score"] == expected[w] for (w, _), r in rows.items()
        )
        return len(rows)

    for moment in MOMENTS:
        killed = subprocess.run([sys.executable, "-c", KILLED, *moment], cwd=course.root)
        assert killed.returncode == -signal.SIGKILL
        assert assert_sound() < len(expected)

    command = [sys.executable, "-m", "autograder", "grade", "bars"]
    runs = [subprocess.Popen(command, cwd=course.root, stdout=subprocess.PIPE) for _ in range(2)]
    printed = [each.communicate()[0] for each in runs]
    assert [each.returncode for each in runs] == [0, 0]
    assert sum(b" 0 submissions graded" in text for text in printed) == 1
    assert assert_sound() == len(expected)
    assert scores(course) == expected
    assert len(list(course.root.glob("autograded/*/bars/bars.ipynb"))) == len(expected)
