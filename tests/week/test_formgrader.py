"""Marking by hand in a real browser, against the real command."""

import json
import socket
from urllib.parse import urlsplit

import psutil
import pytest

from mechbook import browsing
from tests.book.chromium import chromium_or_skip
from tests.course.support import run, succeed
from tests.grading.support import answered, write
from tests.lms.support import read_csv
from tests.week.support import formgrader, open_submission, type_and_save

SCRIPT = "<script>window.ran = 1</script><img src=x onerror='window.ran = 1'>"
STUDENT = "synthetic001"  # whose automatic marks are full


def add_script(course):
    """Put script in the student's outputs, Markdown, name and files."""
    folder = course.submitted_dir(STUDENT, "kettle")
    why = f"Heat escapes. {SCRIPT} [click](javascript:window.ran=1) ![](https://x.invalid/a)"
    notebook = answered(json.loads((folder / "kettle.ipynb").read_bytes()), why=why)
    shows = (
        "from IPython.display import *\n"
        f"display(HTML({SCRIPT + '<b>shown</b>'!r}), Markdown({SCRIPT!r}), Math('x^2'))\n"
        "display(Javascript('window.ran = 1'), SVG('<svg onload=\"window.ran = 1\"/>'))"
    )
    notebook["cells"] += [
        {"cell_type": "code", "source": shows, "metadata": {}, "outputs": []},
        {"cell_type": "markdown", "source": "So $q_1 < q_2$.", "metadata": {}},
        {"cell_type": "raw", "source": SCRIPT, "metadata": {}},
    ]
    write(folder / "kettle.ipynb", notebook)
    write(folder / "page.html", f"<p>mine</p>{SCRIPT}")
    write(course.root / "names.csv", f"id,first_name,last_name\n{STUDENT},Ana,{SCRIPT}Lima\n")
    succeed(course.root, "roster", "names.csv")
    succeed(course.root, "grade", "kettle", "--jobs", 1)


@pytest.mark.browser
def test_marks_typed_in_the_browser_reach_feedback_and_export(course, tmp_path):
    chromium_or_skip()
    add_script(course)
    careless = "c.ServerApp.allow_unauthenticated_access = True\nc.ServerApp.base_url = '/other/'"
    write(tmp_path / "jupyter/jupyter_server_config.py", careless)
    env = {"JUPYTER_CONFIG_DIR": str(tmp_path / "jupyter")}
    with formgrader(course.root, "kettle", env=env) as address, browsing.launch() as browser:
        place = urlsplit(address)
        origin = f"http://{place.netloc}"
        page, elsewhere, errors = browser.new_page(), [], []
        page.on("pageerror", lambda error: errors.append(error))
        page.route(
            lambda url: not url.startswith(origin),
            lambda route: (elsewhere.append(route.request.url), route.abort()),
        )
        refused = page.request.get(f"{origin}/formgrader/api/students", max_redirects=0)
        assert refused.status in (302, 403)
        listening = {
            each.laddr.ip
            for child in psutil.Process().children()
            for each in child.net_connections()
            if each.status == "LISTEN" and each.laddr.port == place.port
        }
        assert listening == {"127.0.0.1"}

        open_submission(page, address, "Lima")
        assert page.locator("b", has_text="shown").count() == 1
        assert page.locator("math").count() == 2
        assert page.locator("a[href^=javascript]").count() == 0
        assert "mathjax.org" not in page.content() and "cdnjs" not in page.content()
        type_and_save(page, "input#why", "1.5")
        type_and_save(page, "#why-comment", "Say where the heat goes.")
        type_and_save(page, "input#kettle", "2.25")
        assert page.evaluate("window.ran") is None
        assert page.request.get(f"{origin}/api/kernels").status == 404

        succeed(course.root, "grade", "kettle", "--force", "--student", STUDENT)
        page.reload()
        page.wait_for_function("() => document.querySelector('input#why').value === '1.5'")
        submission = page.url
        page.focus("input#why")
        with page.expect_navigation():
            page.keyboard.press("Control+.")  # the next submission, or the list after the last
        page.wait_for_load_state()
        assert page.url != submission and not errors
        beside = f"{submission.partition('?')[0]}page.html"
        assert not page.goto(f"{origin}/files/submitted/{STUDENT}/kettle/page.html").ok
        for file in (beside, beside.replace("submissions/", "submissions//")):
            page.goto(file)
            assert page.inner_text("p") == "mine"
            assert page.evaluate("window.ran") is None
        page.goto(f"{origin}/formgrader/manage_assignments")
        page.get_by_role("link", name="kettle").wait_for()
        assert not elsewhere

    succeed(course.root, "feedback", "kettle")
    feedback = (course.feedback_dir(STUDENT, "kettle") / "kettle.html").read_text(encoding="utf-8")
    assert "Say where the heat goes." in feedback
    assert "set this mark to 2.25; the automatic mark was 3" in feedback
    succeed(course.root, "export", "kettle", "-o", "marks.csv")
    first = read_csv(course.root / "marks.csv")[0]
    assert (first["student_id"], first["score"], first["status"]) == (STUDENT, "3.75", "done")


def test_a_port_in_use_is_explained(course):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = run(course.root, "formgrader", "--port", taken.getsockname()[1], "--no-browser")
    assert outcome.code == 1 and "is taken" in outcome.err
