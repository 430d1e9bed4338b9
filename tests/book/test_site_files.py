"""What can be read off the built files: links, descriptions, downloads, and that no key leaks."""

import posixpath
import re
import zipfile
from functools import cache
from urllib.parse import unquote, urlsplit

import nbformat
import pytest

from autograder._links import WHEEL
from autograder.problems._key import load_key
from mechbook import wheel
from mechbook.page.finding import find
from mechlib import demos
from tests.book.site import CHAPTERS, PAGES, ROOT, SITE, practice_addresses, select, soup

pytestmark = pytest.mark.usefixtures("site")
KEYS = sorted(ROOT.glob("assignments/*/key.py"))


@cache
def anchors(page):
    return {tag["id"] for tag in soup(page).find_all(id=True)}


def test_no_link_is_broken_and_nothing_loads_from_elsewhere():
    faults = []
    for page in [*PAGES, "index.html", "go.html", "search.html"]:
        for tag in soup(page).select("[href], [src]"):
            link = urlsplit(tag.get("href") or tag.get("src") or "")
            if link.scheme or link.netloc:
                faults += [(page, link.geturl())] * (tag.name != "a")
                continue
            path = posixpath.join(posixpath.dirname(page), unquote(link.path))
            target = posixpath.normpath(path) if link.path else page
            missing = link.path.startswith("/") or not (SITE / target).is_file()
            if missing or (link.fragment and unquote(link.fragment) not in anchors(target)):
                faults.append((page, link.geturl()))
    assert faults == []


def test_no_raw_latex_or_unfilled_value():
    raw = re.compile(r"\\[a-zA-Z(\[]|\$|[_^]\{|\{\{|<<\w|:::|```|\{[a-z-]+\}`")
    faults = [
        (page, text.strip()[:80])
        for page in PAGES
        for text in soup(page).article.find_all(string=raw)
        if not text.find_parent(["pre", "code", "style"])
    ]
    assert faults == []


def test_every_picture_is_described():
    pictures = select("img, svg:not(svg svg, [aria-hidden])")
    descriptions = [picture.get("alt") or picture.get("aria-label", "") for picture in pictures]
    assert descriptions
    assert [text for text in descriptions if len(text.split()) < 8] == []


def test_every_demo_is_in_the_book_and_whole_before_any_script_runs():
    shown = select("[data-demo]")
    assert {demo["data-demo"] for demo in shown} == set(demos.names())
    for demo in shown:
        assert demo["data-state"] == "static"
        assert demo.select(".mc-picture svg") and demo.select(".mc-readings b")


def test_every_practice_problem_is_in_the_book():
    assert {form["data-practice"] for form in select("[data-practice]")} == set(
        practice_addresses()
    )


def test_feedback_links_lead_to_a_section():
    problems = list(map(find, practice_addresses()))
    for key in KEYS:
        problems += load_key(key)
    parts = [part for problem in problems for part in problem.parts]
    labels = {each.section for part in parts for each in (part, *part._slips)}
    assert labels - {""} - anchors("go.html") == set()


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_chapter_is_full(chapter):
    least = {
        "figure": 10,
        ".mc-example": 3,
        "[data-demo]": 3,
        "[data-practice]": 6,
        ".mc-mistake": 1,
    }
    counts = {selector: len(select(selector, chapter)) for selector in least}
    assert {selector: n for selector, n in counts.items() if n < least[selector]} == {}
    assert sum(len(paragraph.text.split()) for paragraph in select("p", chapter)) >= 3000


@pytest.mark.parametrize("chapter", [*CHAPTERS, "primer", "capstone"])
def test_chapter_notebook_is_complete_and_runs(chapter):
    notebook = nbformat.read(SITE / "downloads" / f"{chapter}.ipynb", as_version=4)
    nbformat.validate(notebook)
    texts = [cell.source for cell in notebook.cells if cell.cell_type == "markdown"]
    code = [cell.source for cell in notebook.cells if cell.cell_type == "code"]
    prose = re.sub(r"\$+[^$]*\$+", "", "\n".join(texts))
    assert not re.search("```\\{|:::|\\{\\{|[\ue000\ue001]|<span|<div", prose)
    assert all(text.count("<details>") == text.count("</details>") for text in texts)
    assert prose.count("](data:image/") == len(select("figure, form .mc-sketch", chapter))
    assert len(code) == len(select(".mc-cell, [data-demo]", chapter))
    namespace = {}
    for source in code:
        exec(source, namespace)


def test_site_holds_no_key():
    files = {}
    for path in filter(lambda path: path.is_file(), SITE.rglob("*")):
        files[path.relative_to(SITE).as_posix()] = path.read_bytes()
        if path.suffix == ".whl" or path.name.startswith("course-"):
            with zipfile.ZipFile(path) as archive:
                files |= {f"{path.name}/{n}": archive.read(n) for n in archive.namelist()}
    private = r"(^|/)(key\.py|assignments/|_sources/|gradebook|autograder/_[a-z])"
    assert [name for name in files if re.search(private, name)] == []

    everything = b"".join(content for name, content in files.items() if "pyodide" not in name)
    marked = {name for name, content in files.items() if b"BEGIN SOLUTION" in content}
    assert marked <= {"book/guides/instructors.html"}  # which explains the mark
    for key in ROOT.glob("assignments/*/*.py"):
        # A key's opening line survives copying, highlighting and compiling alike.
        opening = key.read_bytes().splitlines()[0].strip(b'"# ')
        assert everything.count(opening) == 0, key


def test_site_offers_the_students_wheel():
    assert (SITE / WHEEL).read_bytes() == wheel.build()
