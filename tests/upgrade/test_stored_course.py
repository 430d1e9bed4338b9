"""What release 1.0.0 stored opens whole, before and after an upgrade."""

import pytest

from autograder._course import Course
from autograder._course.bundle import installed_bundle
from autograder._keyed import Keyed
from tests.course.support import succeed
from tests.lms.support import read_csv
from tests.upgrade.stored import python, snapshot, stored_course

BUILD = ("-c", "from jupyter_book.cli.main import main; main()", "build", ".", "-W", "--quiet")


@pytest.mark.parametrize("upgraded", [False, True], ids=["as it was", "upgraded"])
def test_it_regrades_takes_late_work_and_releases_the_same_numbers(tmp_path, upgraded):
    root = stored_course(tmp_path)
    then = read_csv(root / "marks.csv")  # as 1.0.0 exported them
    assert [row["score"] for row in then] == ["19.4", "21.5", "0", "", ""]
    numbers = Keyed(Course.open(root), "torsion").sheet
    if upgraded:
        records = ("course.toml", "gradebook.db", "records", "release", "submitted", "autograded")
        before = snapshot(root, *records)
        assert "No stored answer would get another mark" in succeed(root, "upgrade").out
        assert snapshot(root, *records) == before

    def exported():
        succeed(root, "export", "torsion", "-o", "now.csv")
        return read_csv(root / "now.csv")

    assert exported() == then
    assert "No mark changed" in succeed(root, "grade", "torsion", "--jobs", 1).out
    assert exported() == then

    succeed(root, "release", "torsion")
    again = Keyed(Course.open(root), "torsion").sheet
    assert (again.salt, again.moves) == (numbers.salt, numbers.moves)
    assert [p.columns for p in again.pages.values()] == [p.columns for p in numbers.pages.values()]

    # All right, and two days late with one day's extension: 25 less a tenth of 28.
    succeed(root, "collect", "torsion", "late", "--time", "synthetic005=2026-03-11 08:00")
    said = succeed(root, "grade", "torsion", "--jobs", 1).out
    assert "Flag" not in said and "had been edited" not in said
    *others, late = exported()
    assert (others, late["score"], late["days_late"]) == (then[:4], "22.2", "1")

    succeed(root, "feedback", "torsion", "--solutions")
    page = (root / "feedback/synthetic002/torsion/torsion.html").read_text(encoding="utf-8")
    assert "Say why the core is idle." in page
    assert ("A model answer" in page, "image/svg+xml" in page) == (upgraded, upgraded)


def test_its_book_builds_as_it_was(tmp_path):
    root = stored_course(tmp_path)
    python(root, *BUILD)
    page = (root / "_build/html/book/torsion/review.html").read_text(encoding="utf-8")
    assert 'data-practice="torsion.specimen"' in page


def test_an_upgrade_gives_it_just_what_a_new_course_has(tmp_path):
    root = stored_course(tmp_path)
    before = snapshot(root)
    assert "dry run" in succeed(root, "upgrade", "--dry-run").out
    assert snapshot(root) == before
    succeed(root, "upgrade")
    given = ("book", "assignments", "_config.yml", "_toc.yml", "nbgrader_config.py", ".gitignore")
    assert snapshot(root, *given, ".github") == installed_bundle().files
    assert not (root / "book/_ext").exists()
    after = snapshot(root)
    assert "is up to date" in succeed(root, "upgrade").out
    assert snapshot(root) == after


def test_init_in_it_restores_its_own_release_and_mixes_in_no_other(tmp_path):
    root = stored_course(tmp_path)
    before = snapshot(root, "book", "assignments")
    (root / "assignments/exam/key.py").unlink()
    assert "autograder upgrade" in succeed(root, "init", ".").out
    assert snapshot(root, "book", "assignments") == before
