"""A lost, cut or conflicted record stops the command, and each way on that is named works."""

import errno
import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import chdir

import pytest
from nbgrader.converters import NbGraderException

from autograder._course import Course
from autograder._grading import autograded
from autograder._losses import find_losses
from autograder._losses.autograde import WatchedGrading
from autograder._losses.conflicts import is_conflict_name
from tests.course.support import run, succeed
from tests.grading.support import comment_by_hand, mark_by_hand, write
from tests.records.support import CLASS, on_paper, scores, students

# Each has 3 of 5 automatically. Ana has 2 by hand. Bia is a day late, at 20 % of 5 points. Caio is
# as late, with an extension. Davi's file and typed id are his login.
MARKS = {"ana": 5, "bia": 2, "caio": 3, "davi": 3}
LEDGER = "records/collected/kettle/ledger.json"


@pytest.fixture(scope="module")
def marked(first, tmp_path_factory):
    root = shutil.copytree(first.root, tmp_path_factory.mktemp("marked") / "course")
    for who in (*CLASS[:3], "u3"):
        write(root / "download" / f"{who}.ipynb", on_paper(first, who))
    succeed(root, "deadline", "kettle", "2026-03-09 23:59", "--percent-per-day", 20)
    succeed(root, "extend", "kettle", "caio", "2 days")
    succeed(root, "collect", "kettle", "download")
    shutil.copy(root / LEDGER, root / "ledger-before-the-times")
    late = [word for who in ("bia", "caio") for word in ("--time", f"{who}=2026-03-10 08:00")]
    succeed(root, "collect", "kettle", *late)
    succeed(root, "grade", "kettle", "--jobs", 1)
    shutil.copy(root / "gradebook.db", root / "before-marking")
    mark_by_hand(Course.open(root), "ana", "why", 2, name="kettle")
    succeed(root, "export", "kettle", "-o", "marks.csv")
    return root


@pytest.fixture
def root(marked, tmp_path):
    return shutil.copytree(marked, tmp_path / "course")


@pytest.fixture(params=["with an inventory", "from a release that kept none"])
def either(request, root):
    if "none" in request.param:
        (root / "records/inventory.json").unlink()
        (root / "records/settings-copy.toml").unlink()
    return root


def marks(root):
    return scores(Course.open(root))


def stops(root, *arguments):
    outcome = run(root, *(arguments or ("export", "kettle", "-o", "new.csv")))
    assert outcome.code == 1 and not (root / "new.csv").exists(), outcome
    return outcome.err


def cut(path, share=0.6):
    os.truncate(path, int(path.stat().st_size * share))


def test_a_healthy_course_raises_no_alarm(either):
    assert marks(either) == MARKS
    shutil.rmtree(either / "submitted/ana")  # tidied away
    for copy in ("gradebook-backup.db", "gradebook-2025.db", "gradebook.db.2026-03-01"):
        shutil.copy(either / "before-marking", either / copy)
    mark_by_hand(Course.open(either), "ana", "why", None, name="kettle")
    settings = either / "course.toml"
    write(settings, settings.read_text(encoding="utf-8") + "\n# A note.\n")
    assert find_losses(Course.open(either)) == []


@pytest.mark.parametrize("spoil", [os.unlink, cut, lambda path: cut(path, 0)])
def test_a_lost_gradebook_stops_every_command(either, spoil):
    spoil(either / "gradebook.db")
    for command in (
        ["grade", "kettle"],
        ["release", "kettle"],
        ["roster", "roster.csv"],
        ["status"],
    ):
        assert "gradebook.db is" in stops(either, *command)


def test_going_on_without_the_gradebook(root):
    cut(root / "gradebook.db")
    assert "Accepted: gradebook.db is damaged" in succeed(root, "recover", "--accept-loss").out
    assert (root / "records/set-aside/1-gradebook.db").is_file()
    for command in (
        ["roster", "roster.csv"],
        ["release", "kettle"],
        ["grade", "kettle", "--jobs", 1],
    ):
        succeed(root, *command)
    assert marks(root) == MARKS | {"ana": 3}


def test_a_gradebook_that_nbgrader_made_anew_is_noticed(either, first):
    shutil.copy(first.root / "gradebook.db", either)
    assert "none of the 4 submissions" in stops(either, "grade", "kettle")


def test_an_older_gradebook_is_noticed(root):
    shutil.copy(root / "before-marking", root / "gradebook.db")
    assert "has 0 marks and comments typed by hand" in stops(root)
    succeed(root, "recover", "--accept-loss")
    succeed(root, "export", "kettle", "-o", "new.csv")


@pytest.mark.parametrize("spoil", [os.unlink, cut, lambda path: shutil.rmtree(path.parent)])
def test_a_lost_ledger_stops_collecting_and_no_time_is_lost_with_it(either, spoil):
    spoil(either / LEDGER)
    assert "ledger.json is" in stops(either, "collect", "kettle", "download")
    succeed(either, "recover", "--accept-loss")
    succeed(either, "collect", "kettle", "download")
    assert marks(either) == MARKS


def test_an_older_ledger_is_noticed(root):
    shutil.copy(root / "ledger-before-the-times", root / LEDGER)
    assert "an earlier version" in stops(root, "collect", "kettle")


def stored(root, who):
    return next(root.glob(f"records/collected/kettle/files/*-{who}.ipynb"))


def test_a_cut_stored_copy_never_replaces_the_submission(root):
    whole = (root / "download/ana.ipynb").read_bytes()
    cut(stored(root, "ana"))
    succeed(root, "collect", "kettle", "--time", "ana=2026-03-01 08:00")
    assert (root / "submitted/ana/kettle/kettle.ipynb").read_bytes() == whole
    assert stored(root, "ana").read_bytes() == whole


@pytest.mark.parametrize("way", [["collect", "kettle", "download"], ["recover", "--accept-loss"]])
def test_a_file_with_no_whole_copy_left(root, way):
    cut(stored(root, "ana"))
    (root / "submitted/ana/kettle/kettle.ipynb").unlink()
    assert "stored copy of ana.ipynb" in stops(root, "collect", "kettle")
    succeed(root, *way)
    succeed(root, "collect", "kettle")
    assert marks(root) == MARKS | {"ana": 5 if "collect" in way else None}


@pytest.mark.parametrize(
    "file, spoil",
    [("kettle.ipynb", cut), ("timestamp.txt", os.unlink), ("timestamp.txt", lambda p: cut(p, 0.3))],
)
def test_a_spoilt_submission_is_put_back(either, file, spoil):
    spoil(either / "submitted/bia/kettle" / file)
    assert f"submitted/bia/kettle/{file}" in stops(either, "grade", "kettle")
    succeed(either, "collect", "kettle")
    assert marks(either) == MARKS and not find_losses(Course.open(either))


def test_work_that_is_lost_before_it_is_graded_is_not_a_missing_submission(root, first):
    write(root / "late/eva.ipynb", on_paper(first, "eva"))
    succeed(root, "collect", "kettle", "late")
    shutil.rmtree(root / "submitted/eva")
    assert "submitted/eva" in stops(root, "export", "kettle", "-o", "new.csv", "--missing-as-zero")
    succeed(root, "recover", "--repair")
    assert students(Course.open(root))["eva"].state == "not graded yet"


@pytest.mark.parametrize("spoil", [os.unlink, cut, lambda path: cut(path, 0)])
def test_lost_answers_stop_what_would_show_marks_without_them(either, spoil):
    spoil(either / "records/marks/kettle.sqlite")
    assert "autograder grade kettle" in stops(either, "feedback", "kettle")


def test_lost_answers_come_back_by_grading(root):
    shutil.rmtree(root / "records/marks")
    assert "kettle.sqlite is missing" in succeed(root, "grade", "kettle", "--jobs", 1).err
    assert marks(root) == MARKS and not find_losses(Course.open(root))


def test_a_lost_roster_comes_back_from_the_class_list(either):
    cut(either / "records/roster.json")
    assert "delete it and import" in stops(either)
    (either / "records/roster.json").unlink()
    assert "roster.json is missing" in stops(either, "collect", "kettle")
    succeed(either, "roster", "roster.csv")
    succeed(either, "collect", "kettle")
    assert marks(either) == MARKS


@pytest.mark.parametrize("text", [None, "format = 1\nseed = 77\nfollow_through = 0.5\n"])
def test_a_restore_without_the_settings_is_noticed(either, text):
    (either / "course.toml").unlink() if text is None else write(either / "course.toml", text)
    assert "course.toml is" in stops(either, "grade", "kettle")
    if (either / "records/inventory.json").exists():
        succeed(either, "recover", "--repair")
        assert marks(either) == MARKS
    else:
        succeed(either, "recover", "--accept-loss")
        assert marks(either) == MARKS | {"bia": 3} and not find_losses(Course.open(either))


def test_older_records_copied_into_a_folder_that_has_been_used(root, second, tmp_path):
    new = shutil.copytree(second.root, tmp_path / "new")
    shutil.rmtree(new / "records")
    succeed(new, "roster", "roster.csv")
    for file in ("inventory.json", "settings-copy.toml"):
        (root / "records" / file).unlink()
    shutil.copy(root / "gradebook.db", new)
    for folder in ("records", "submitted"):
        shutil.copytree(root / folder, new / folder, dirs_exist_ok=True)
    assert "not the one that kettle was released with" in stops(new)


def test_nbgraders_own_autograde_is_stopped_too(root):
    cut(root / LEDGER)
    with chdir(root), pytest.raises(NbGraderException, match="is damaged"):
        WatchedGrading().from_filename("kettle.ipynb", {"nbgrader": {"assignment": "kettle"}})


@pytest.mark.parametrize("end", ["percent_per_day = 2", 'due = "2026-'])
def test_settings_that_are_cut_short_are_put_back(root, end):
    text = (root / "course.toml").read_text(encoding="utf-8")
    write(root / "course.toml", text[: text.index(end) + len(end)])
    assert "course.toml" in stops(root)
    succeed(root, "recover", "--repair")
    assert (root / "course.toml").read_text(encoding="utf-8") == text


def test_an_extension_that_is_taken_out_by_hand_is_mentioned_once(root):
    text = (root / "course.toml").read_text(encoding="utf-8")
    write(root / "course.toml", text.replace('caio = "2 days"', ""))
    assert "the extension of caio" in succeed(root, "deadline", "kettle").err
    assert not succeed(root, "deadline", "kettle").err


def test_a_late_penalty_that_is_taken_out_by_hand_is_mentioned(root):
    lines = (root / "course.toml").read_text(encoding="utf-8").splitlines(keepends=True)
    write(root / "course.toml", "".join(t for t in lines if "percent_per_day = 2" not in t))
    assert "part of the late policy" in succeed(root, "deadline", "kettle").err


@pytest.mark.parametrize(
    "name, conflict",
    [
        ("gradebook (Ana's conflicted copy 2026-03-09).db", True),
        ("gradebook (Cópia em conflito de Ana 2026-03-09).db", True),
        ("gradebook (conflicted copy 2026-03-09 101500).db", True),
        ("gradebook_conflict-20260309-101500.db", True),
        ("gradebook.sync-conflict-20260309-101500-K7QX2AB.db", True),
        ("gradebook-DESKTOP-4F7K2QM.db", True),
        ("gradebook-Ana’s MacBook Air-2.db", True),
        ("gradebook-lab3-safeBackup-0001.db", True),
        ("gradebook 2.db", True),
        ("gradebook (1).db", True),
        ("gradebook[Conflict].db", True),
        ("gradebook.db", False),
        ("gradebook-Backup.db", False),
        ("gradebook - Copy.db", False),
        ("gradebook-2026-03-09.db", False),
        ("gradebook 2025.db", False),
        ("gradebook.db-journal", False),
    ],
)
def test_the_names_that_sync_services_give(name, conflict):
    assert is_conflict_name("gradebook.db", name) == conflict


@pytest.mark.parametrize(
    "file",
    [
        "course.toml",
        LEDGER,
        "records/roster.json",
        "assignments/kettle/key.py",
        "assignments/kettle/kettle.ipynb",
    ],
)
def test_a_conflicted_copy_stops_the_command_if_it_differs(root, file):
    path = root / file
    copy = shutil.copy(path, path.with_stem(f"{path.stem} (1)"))
    assert not find_losses(Course.open(root))
    write(copy, path.read_bytes() + b"\n")
    assert f"conflicted copy of {path.name}" in stops(root)
    succeed(root, "recover", "--accept-loss")
    assert not copy.exists() and marks(root) == MARKS


def test_marks_typed_on_the_other_computer_are_brought_over(root, tmp_path):
    other = Course.open(shutil.copytree(root, tmp_path / "other"))
    copy = root / "gradebook 2.db"
    shutil.copy(root / "before-marking", copy)
    assert "no mark typed by hand that yours lacks" in succeed(root, "status").err
    mark_by_hand(other, "ana", "why", 1, name="kettle")
    mark_by_hand(other, "davi", "why", 1.5, name="kettle")
    comment_by_hand(other, "davi", "why", "Where to?", name="kettle")
    shutil.copy(other.root / "gradebook.db", copy)
    assert "2 marks or comments typed by hand that yours lacks, for davi" in stops(root)
    assert "ana's why in kettle (2 here, 1 there)" in stops(root, "recover", "--repair")
    succeed(root, "recover", "--accept-loss")
    davi = students(Course.open(root))["davi"]
    assert marks(root) == MARKS | {"davi": 4.5}
    assert (davi.state, list(davi.comments.values())) == ("done", ["Where to?"])


@pytest.mark.skipif(sys.platform == "win32", reason="it has no limit on a file's size")
def test_a_full_disk_is_named_and_leaves_nothing_half_written(root):
    import resource

    command = ["grade", "kettle"]
    succeed(root, "extend", "kettle", "bia", "2 days")
    done = subprocess.run(
        [sys.executable, "-B", "-m", "autograder", *command],
        cwd=root,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 1 and "make room" in done.stderr, done.stderr
    assert "upgrade" not in done.stderr and not list(root.rglob("*.tmp"))
    succeed(root, *command)
    assert marks(root) == MARKS | {"bia": 3}


def test_a_full_disk_is_not_blamed_on_a_submission(root, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(autograded, "write_folder", full)
    assert "make room" in stops(root, "grade", "kettle", "--force", "--student", "bia")
    assert marks(root) == MARKS


def test_only_an_old_schema_is_sent_to_nbgraders_upgrade(root):
    connection = sqlite3.connect(root / "gradebook.db")
    connection.execute("ALTER TABLE grade DROP COLUMN extra_credit")
    connection.close()
    assert "nbgrader db upgrade" in stops(root)
