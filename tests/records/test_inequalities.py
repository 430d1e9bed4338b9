"""What a student or a marker writes is what the other reads."""

import html
import json
import re

import pytest
from nbconvert.filters.markdown_mistune import markdown2html_mistune

from autograder._feedback.markup import render
from autograder._grading import autograded
from autograder._running import safe_html, safe_markdown
from autograder._storage import store
from tests.course.support import succeed
from tests.grading.support import answered, comment_by_hand, submit
from tests.records.support import on_paper

TEXTS = [
    "holds when tau<Sy and n>1",
    "if a<b and c>d, then x<i or j>2",
    "a <b and c> d",
    "t<s and u=3>2",
    "0<x<L and P>0",
    "T<P>Q, n<a>1 and l<u>r",
    "<Sy> is the mean",
    "sigma<Se\nand also\nn>1",
    "<p and q> differ",
    "is d<D? <?> or x<!y and z>1",
    "r<table value and n>2",
    "tau<Sy/2, or tau<Sy/n>0",
    "σ<σadm e n>1,5 & so on",
]


def words(page):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", page)).split())


@pytest.mark.parametrize("text", TEXTS)
def test_an_inequality_survives_for_student_and_marker(text):
    stored = safe_markdown(text)
    assert safe_markdown(stored) == stored
    pages = render(text), render(stored), markdown2html_mistune(stored), safe_html(text)
    assert [words(page) for page in pages] == [" ".join(text.split())] * 4


def test_markup_beside_an_inequality_still_works():
    text = "<b>Yes</b>: σ<sub>1</sub><Sy and n>1, as $a<b$ and `x<y and z>0`.<br>**Done**"
    for page in (render(text), render(safe_markdown(text))):
        for piece in ("<b>Yes</b>", "<sub>1</sub>&lt;Sy and n&gt;1", "<math", "<br>", "<strong>"):
            assert piece in page
        assert "<code>x&lt;y and z&gt;0</code>" in page


def test_an_inequality_beside_a_script_survives_and_the_script_does_not():
    text = "tau<Sy and n>1 <script>window.ran=1</script><img src=x onerror='window.ran=1'>"
    for page in (render(text), markdown2html_mistune(safe_markdown(text))):
        assert words(page) == "tau<Sy and n>1" and "window.ran" not in page


@pytest.mark.parametrize(
    "text, shown",
    [
        ("use 32*M/(pi*d**3) and r**4", "use 32*M/(pi*d**3) and r**4"),
        ("(a+b)*(c+d)*2", "(a+b)*(c+d)*2"),
        (
            "*so* **2*T*r** is **bold**er",
            "<em>so</em> <strong>2*T*r</strong> is <strong>bold</strong>er",
        ),
    ],
)
def test_a_product_keeps_its_stars(text, shown):
    assert render(text).strip() == f"<p>{shown}</p>"


def test_a_notebook_that_an_earlier_release_cut_is_written_again(course, monkeypatch):
    submit(course, "ana", answered(on_paper(course, "ana"), why=TEXTS[0]), name="kettle")
    with monkeypatch.context() as earlier_release:
        earlier_release.setattr(store, "CLEANING", 0)
        earlier_release.setattr(autograded, "safe_markdown", lambda text: "holds when tau1")
        succeed(course.root, "grade", "kettle", "--jobs", 1)
    succeed(course.root, "grade", "kettle", "--jobs", 1)
    assert "1 unchanged" in succeed(course.root, "grade", "kettle").out
    comment_by_hand(course, "ana", "why", TEXTS[1], name="kettle")
    succeed(course.root, "feedback", "kettle")
    stored = json.loads((course.autograded_dir("ana", "kettle") / "kettle.ipynb").read_bytes())
    assert words(render(stored["cells"][-1]["source"])) == TEXTS[0]
    page = words((course.feedback_dir("ana", "kettle") / "kettle.html").read_text(encoding="utf-8"))
    assert TEXTS[0] in page and TEXTS[1] in page
