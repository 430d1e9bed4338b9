"""The product as an instructor installs it: outside the checkout, from a wheel or a git URL.

Each environment holds only mechcourse and borrows its dependencies from the one running the tests.
"""

import csv
import os
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def run(*command, cwd):
    result = subprocess.run(
        [*map(str, command)], cwd=cwd, capture_output=True, encoding="utf-8", errors="replace"
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def install(source, folder):
    """Install ``source`` into a new environment and return its folder of commands."""
    venv.create(folder / "env", symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": folder / "env"})
    borrowed = Path(paths["purelib"], "borrowed.pth")
    borrowed.write_text(sysconfig.get_path("purelib"), encoding="utf-8")
    scripts = Path(paths["scripts"])
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--ignore-installed"]
    run(scripts / "python", "-m", "pip", "install", *options, source, cwd=folder)
    where = run(scripts / "python", "-c", "import autograder as a; print(a.__file__)", cwd=folder)
    assert where.startswith(paths["purelib"])
    return scripts


def scores(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {row["student_id"]: float(row["score"]) for row in csv.DictReader(file)}


def names(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder) for path in files if "__pycache__" not in path.parts}


@pytest.fixture(scope="module")
def from_wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT, cwd=folder)
    [wheel] = folder.glob("*.whl")
    scripts = install(wheel, folder)
    run(scripts / "autograder", "init", "course", cwd=folder)
    return scripts, folder / "course"


def test_a_class_is_graded_from_an_installed_wheel(from_wheel):
    scripts, course = from_wheel
    for command in (
        "simulate torsion --students 4 --seed 1 -o class",
        "collect torsion class/submissions",
        "grade torsion --jobs 1",
        "export torsion -o marks.csv",
    ):
        run(scripts / "autograder", *command.split(), cwd=course)
    assert scores(course / "marks.csv") == pytest.approx(scores(course / "class/expected.csv"))


def test_a_new_course_has_the_whole_book_and_can_build_a_page(from_wheel):
    scripts, course = from_wheel
    assert names(course / "book") == names(ROOT / "book")
    page = "book/torsion/index.md"
    run(scripts / "python", "-m", "mechbook.preview", page, "--out", "site", cwd=course)
    assert list(course.glob("site/**/book/torsion/index.html"))


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this copy is not a git checkout")
def test_a_git_url_gives_the_same_course(tmp_path):
    scripts = install(f"git+{ROOT.as_uri()}", tmp_path)
    run(scripts / "autograder", "init", "course", cwd=tmp_path)
    listed = run("git", "ls-tree", "-r", "--name-only", "HEAD", "book", "assignments", cwd=ROOT)
    wanted = {Path(name) for name in [*listed.splitlines(), "_config.yml", "_toc.yml"]}
    assert wanted - names(tmp_path / "course") == set()
