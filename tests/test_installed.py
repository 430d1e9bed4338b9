"""The product as an instructor installs it: outside the checkout, from a wheel or a git URL."""

import csv
import json
import re
import sys
from pathlib import Path

import nbformat
import pytest
from playwright.sync_api import expect
from sphinx_external_toc.parsing import parse_toc_yaml

from autograder._links import WHEEL
from mechbook import browsing
from tests.book.chromium import chromium_or_skip
from tests.book.visitor import Visitor
from tests.installing import ROOT, Environment, run


def install(source, folder):
    """Install ``source`` into a new environment and return its folder of commands."""
    environment = Environment(folder)
    environment.pip("install", "--no-build-isolation", "--ignore-installed", source)
    assert environment.where("autograder") == environment.packages / "autograder"
    return environment.scripts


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


def test_a_new_course_has_the_whole_book_and_none_of_the_sites_code(from_wheel):
    scripts, course = from_wheel
    fresh = course.with_name("fresh")
    run(scripts / "autograder", "init", fresh, cwd=course.parent)
    assert names(fresh / "book") == names(ROOT / "book")
    assert [name for name in names(fresh) if name.suffix in (".js", ".css", ".html")] == []


@pytest.fixture(scope="module")
def own_chapter(from_wheel):
    """Do what "Adding to the book" in docs/book.md says, and return the site that it gives."""
    scripts, course = from_wheel
    manual = (ROOT / "docs/book.md").read_text(encoding="utf-8")
    steps = manual.partition("## Adding to the book")[2].partition("\n## Writing a page")[0]
    blocks = re.findall(r"`([\w./]+)`:\n\n(`{3,})\w+\n(.*?)\n\2\n", steps, re.DOTALL)
    assert len(blocks) == 8
    for name, _, text in blocks:  # a file that is there already is added to
        (course / name).parent.mkdir(parents=True, exist_ok=True)
        with (course / name).open("a", encoding="utf-8") as file:
            file.write(f"{text}\n\n")
    assert "book/springs/index" in parse_toc_yaml(course / "_toc.yml")
    [command] = re.findall(r"^python (.*)$", steps, re.MULTILINE)
    (course / "playwright.py").write_text("raise ImportError", encoding="utf-8")  # not in [book]
    run(scripts / "python", *command.split(), cwd=course)
    return course / "_build/preview/_build/html"


@pytest.mark.browser
def test_an_instructors_own_page_figure_problem_and_demo_work_in_a_browser(own_chapter):
    chromium_or_skip()
    with (
        browsing.serve(own_chapter) as address,
        browsing.launch("--js-flags=--liftoff-only") as browser,
    ):
        visitor = Visitor(browser, address, viewport=browsing.PHONE)
        visitor.go("book/springs/index.html")
        page = visitor.page
        expect(page.locator("article")).to_contain_text("stretches by 25 mm")
        expect(page.locator("figure").get_by_role("img", name="A coil spring")).to_be_visible()

        page.get_by_role("slider", name="Force").press("End")  # 200 N on 4 N/mm
        expect(page.locator(".mc-readings")).to_contain_text("50.0 mm")

        form = page.locator("[data-practice='springs.stretch']")
        form.get_by_role("button", name="New numbers").click()
        expect(form).to_contain_text("New numbers.")
        givens = json.loads(form.get_attribute("data-givens"))
        expect(form.locator("svg[role=img]")).to_contain_text(f"{givens['F']} N")
        form.get_by_role("textbox").fill(f"{givens['F'] / givens['k']:.4g}")
        form.get_by_role("button", name="Check").click()
        expect(page.locator(".mc-solved")).to_have_text("✓ Solved")
        assert browsing.too_wide(page) == []
        assert visitor.faults == []


def test_an_instructors_own_demo_runs_in_the_notebook_with_the_students_wheel(
    own_chapter, tmp_path
):
    student = Environment(tmp_path)
    student.pip("install", own_chapter / WHEEL)
    cells = nbformat.read(own_chapter / "downloads/springs.ipynb", as_version=4).cells
    [code] = [cell.source for cell in cells if cell.cell_type == "code"]
    setup, _, last = code.rpartition("\n")
    move = "panel.children[0].value = 200; print(ascii(view.value))"
    shown = student.python(f"{setup}\n_, view, panel = {last}.children\n{move}")
    assert "50.0&nbsp;mm" in shown


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this copy is not a git checkout")
def test_a_git_url_gives_the_same_course(tmp_path):
    scripts = install(f"git+{ROOT.as_uri()}", tmp_path)
    run(scripts / "autograder", "init", "course", cwd=tmp_path)
    listed = run("git", "ls-tree", "-r", "--name-only", "HEAD", "book", "assignments", cwd=ROOT)
    wanted = {Path(name) for name in [*listed.splitlines(), "_config.yml", "_toc.yml"]}
    assert wanted - names(tmp_path / "course") == set()
