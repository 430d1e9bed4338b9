"""How the interactive parts behave, on the sample chapter built inside a course folder."""

import json
import math

import nbformat
import pytest
from playwright.sync_api import expect

from mechbook import browsing
from tests.book.course import build, make_course

PAGE = "book/sample/index.html"
STORE = "mechcourse.practice"
SECRET = "not-for-the-site-7391"
browser_test = pytest.mark.browser


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    course = make_course(tmp_path_factory.mktemp("course"))
    for name in ("assignments/a/key.py", "release/a/a.ipynb", "submitted/x/a.md", "book/draft.md"):
        (course / name).parent.mkdir(parents=True, exist_ok=True)
        (course / name).write_text(f"# {SECRET}\n", encoding="utf-8")
    (course / "course.toml").write_text('format = 1\ndecimal_mark = ","\n', encoding="utf-8")
    result = build(course)
    assert result.returncode == 0, result.stderr
    return course / "_build" / "html"


def test_nothing_beside_the_book_reaches_the_site(site):
    files = [path for path in site.rglob("*") if path.is_file()]
    assert [path for path in files if SECRET.encode() in path.read_bytes()] == []
    assert (site / ".nojekyll").exists()


@browser_test
def test_page_is_whole_without_javascript(visit):
    page = visit(PAGE, java_script_enabled=False).page
    # 16 T / (pi d^3) for 10 kN·m and 80 mm.
    expect(page.locator("[data-demo] .mc-readings")).to_contain_text("99.5 MPa")
    expect(page.locator("[data-demo] svg").first).to_be_visible()
    expect(page.locator(".mc-equation .katex").first).to_be_visible()
    page.get_by_text("It halves.").click()
    expect(page.get_by_text("Not quite.")).to_be_visible()
    page.get_by_text("Worked solution").click()
    expect(page.get_by_text("(a) Answer")).to_be_visible()


@browser_test
def test_demo_by_keyboard_mouse_and_finger(visit):
    visitor = visit(viewport=browsing.PHONE, has_touch=True)
    page = visitor.page
    page.add_init_script(browsing.COUNT_BACKLOG)
    visitor.go(PAGE)
    demo = page.locator("[data-demo]")
    still = demo.locator(".mc-demo").bounding_box()
    expect(demo).to_have_attribute("data-state", "live")
    assert demo.locator(".mc-demo").bounding_box()["height"] == pytest.approx(
        still["height"], abs=4
    )

    readings = demo.locator(".mc-readings")
    handle = demo.get_by_role("slider", name="Torque T (kN·m)")
    handle.press("End")
    expect(readings).to_contain_text("199 MPa")  # twice the torque
    demo.get_by_role("button", name="Reset").press("Enter")
    expect(readings).to_contain_text("99.5 MPa")
    expect(handle).to_have_attribute("aria-valuetext", "10.0")
    demo.get_by_role("textbox", name="Torque").fill("5")
    page.keyboard.press("Enter")
    expect(readings).to_contain_text("49.7 MPa")

    track = demo.locator(".noUi-target").first
    track.tap(position={"x": 1, "y": 4})
    expect(readings).to_contain_text("9.95 MPa")
    expect(track).not_to_contain_class("noUi-state-tap")

    box = track.bounding_box()
    handle.hover()
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] + 5, box["y"], steps=40)
    page.mouse.up()
    expect(readings).to_contain_text("199 MPa")
    page.evaluate("""() => {
      backlog.most = 0;
      for (let i = 0; i < 38; i++) document.querySelector(".noUi-handle")
        .dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
    }""")
    expect(readings).to_contain_text("9.95 MPa")
    assert page.evaluate("backlog.most") == 1
    assert visitor.faults == []


@browser_test
@pytest.mark.parametrize("lost", ["worker-*", "pyodide.asm.wasm", "stdlib-*", "manager-*"])
def test_page_says_so_when_python_cannot_load(visit, lost):
    visitor = visit()
    visitor.context.route(f"**/{lost}", lambda route: route.abort())
    visitor.go(PAGE)
    demo = visitor.page.locator("[data-demo]")
    expect(demo).to_have_attribute("data-state", "failed")
    expect(demo).to_contain_text("Python could not load")
    expect(demo.locator("svg").first).to_be_visible()


@browser_test
def test_practice_from_slip_to_solved_and_back_after_a_reload(visit):
    visitor = visit(PAGE)
    page = visitor.page
    form = page.locator("[data-practice]")
    field, verdict = form.get_by_role("textbox"), form.locator(".mc-verdict").first

    def stress():  # by hand, in MPa
        givens = json.loads(form.get_attribute("data-givens"))
        return 16 * givens["T"] * 1e3 / (math.pi * givens["d"] ** 3)

    def answer(text):
        field.fill(text)
        field.press("Enter")
        expect(form).to_have_attribute("data-state", "ready")

    answer(f"{8 * stress():.1f}")
    expect(verdict).to_contain_text("radius where the diameter belongs")
    section = verdict.get_by_role("link").get_attribute("href")
    answer("1,562")
    expect(verdict).to_contain_text("read as 1.562 MPa, since this course uses a decimal comma")
    answer("5 kg")
    expect(verdict).to_have_attribute("data-status", "wrong-dimension")
    answer("<img src=x>")
    expect(verdict).to_have_attribute("data-status", "unreadable")

    first = stress()
    form.get_by_role("button", name="New numbers").press("Enter")
    expect(form).to_contain_text("New numbers.")
    expect(form.get_by_role("button", name="New numbers")).to_be_focused()
    assert stress() != first
    form.get_by_role("combobox").select_option("Yes" if stress() <= 60 else "No")
    typed = f"{stress() / 1000:.5f} GPa".replace(".", ",")
    answer(typed)
    expect(page.locator(".mc-solved")).to_have_text("✓ Solved")
    form.get_by_text("Worked solution").click()
    expect(form.locator(".mc-worked")).to_contain_text(f"Answer: {stress():.4g} MPa")
    browsing.unfold(page)
    assert visitor.axe() == []
    browsing.set_theme(page, "dark")
    page.evaluate("document.getAnimations().forEach((animation) => animation.finish())")
    assert visitor.axe("color-contrast") == []

    givens = form.get_attribute("data-givens")
    page.reload()
    form.scroll_into_view_if_needed()
    expect(field).to_have_value(typed)
    expect(form).to_have_attribute("data-givens", givens)
    answer(typed)
    expect(page.locator(".mc-solved")).to_have_text("✓ Solved")  # the same numbers count once

    page.goto(section)
    page.wait_for_url(f"**/{PAGE}#sample-formula")
    assert visitor.faults == []


@browser_test
def test_practice_shows_all_that_a_problem_declares(visit):
    visitor = visit("book/sample/homework.html", viewport=browsing.PHONE)
    page = visitor.page
    form = page.locator("[data-practice='sample.tube']")
    essay = form.get_by_role("textbox", name="Why does the bore")

    def numbers_on_show():
        givens = json.loads(form.get_attribute("data-givens"))
        expect(form.locator("svg[role=img]")).to_contain_text(f"= {givens['d']} mm")
        expect(form.get_by_role("row", name="Torque <about>")).to_contain_text(f"{givens['T']} N·m")
        expect(form).to_contain_text(f"The stressThe bore is {givens['d'] // 2} mm across.")
        links = form.locator("a").evaluate_all("(all) => all.map((a) => a.href)")
        assert links == [f"{visitor.address}/go.html#sample-formula"] * 4
        return givens

    page.get_by_role("slider").press("Home")  # of the course's own demo: 1000 N on 78.54 mm²
    expect(page.locator(".mc-readings")).to_contain_text("12.7 MPa")
    first = numbers_on_show()
    expect(form).to_contain_text("solid(T, d) takes T in N·m, d in mm, and returns a number in MPa")
    essay.fill("The core <b>idles</b>.")
    form.get_by_role("button", name="New numbers").click()
    expect(form).to_contain_text("New numbers.")
    second = numbers_on_show()
    assert second != first

    page.reload()
    expect(form).to_have_attribute("data-state", "ready")
    assert numbers_on_show() == second
    expect(essay).to_have_value("The core <b>idles</b>.")
    # A bore of half the diameter takes away a sixteenth of J.
    stress = 16e3 * second["T"] / (math.pi * second["d"] ** 3) * 16 / 15
    form.get_by_role("textbox", name="peak stress").fill(f"{stress:.2f}")
    form.get_by_role("button", name="Check").click()
    expect(page.locator(".mc-solved")).to_have_text("✓ Solved")  # the function does not hold it up

    form.get_by_role("button", name="New numbers").click()
    expect(form).to_contain_text("New numbers.")
    form.get_by_text("Model answer and rubric").click()  # which quotes the stress
    expect(form.get_by_text("So does the lever arm (0.5 points)")).to_be_visible()
    page.wait_for_function(f"JSON.parse(localStorage['{STORE}']).problems['sample.tube'].spent")
    browsing.unfold(page)
    assert browsing.too_wide(page) == []
    assert visitor.axe() == []
    assert visitor.faults == []


def test_notebook_shows_all_that_a_problem_declares(site):
    cells = nbformat.read(site / "downloads/sample.ipynb", as_version=4).cells
    text = "\n".join(cell.source for cell in cells).partition("Practice. A tube")[2]
    wanted = [
        "[the torsion formula](BOOK_URL/go.html#sample-formula)",
        "![The cross-section of a tube",
        "| Outside diameter |",
        "**The stress**",
        "checked in a notebook",
        "def solid(T, d):",
        "(c) Why does the bore",
        "<summary>Model answer and rubric</summary>",
        "- Stress grows with the radius (1 point)",
    ]
    assert [words for words in wanted if words not in text] == []


@browser_test
@pytest.mark.parametrize(
    ("stored", "badge", "kept"),
    [
        # The first is the format as release 1.0 writes it.
        ('{"version":1,"problems":{"sample.shaft":{"solved":3,"answers":{}}}}', "3 times", False),
        ('{"version":2,"elsewhere":true}', "", True),
        ("damaged {", "", False),
    ],
)
def test_stored_progress(visit, stored, badge, kept):
    visitor = visit("go.html")
    page = visitor.page
    page.evaluate("([key, text]) => localStorage.setItem(key, text)", [STORE, stored])
    page.add_init_script(browsing.WITHOUT_PYTHON)
    visitor.go(PAGE)
    assert badge in page.locator(".mc-solved").text_content()
    page.locator("[data-practice] input").fill("12")
    now = page.evaluate("(key) => localStorage.getItem(key)", STORE)
    if kept:
        assert now == stored
        expect(page.locator("[data-practice]")).to_contain_text("newer edition")
    else:
        assert json.loads(now)["problems"]["sample.shaft"]["answers"] == {"tau": "12"}
    assert visitor.faults == []


@browser_test
def test_cells_run_in_place_and_a_runaway_one_stops(visit):
    visitor = visit(PAGE)
    page = visitor.page
    cell = page.locator("[data-cell]").last  # it uses `tau` from a folded cell above
    output = cell.locator(".mc-output")

    def run(code):
        cell.get_by_role("textbox").fill(code)
        page.keyboard.press("Shift+Enter")

    cell.get_by_role("button", name="Edit").press("Enter")
    run("round(tau.m_as(MPa))")
    expect(output).to_have_text("49")
    run("x = 1\n1 / 0")
    expect(output).to_contain_text("Line 2: 1 / 0 ZeroDivisionError")
    run("import numpy")
    expect(output).to_contain_text("download the chapter's notebook")
    run("while True: print('<b>again</b>')")
    expect(output).to_contain_text("<b>again</b>")
    expect(output).to_contain_text("further output is not shown")

    page.get_by_role("slider").first.press("End")
    expect(page.locator(".mc-readings")).to_contain_text("199 MPa")
    cell.get_by_role("button", name="Stop").click()
    expect(cell).to_have_attribute("data-state", "stopped")
    page.get_by_role("slider").first.press("Home")
    expect(page.locator(".mc-readings")).to_contain_text("9.95 MPa")

    cell.get_by_role("button", name="Restore").click()
    cell.get_by_role("button", name="Run").click()
    expect(cell).to_have_attribute("data-state", "done")
    expect(output).to_have_text("2.45")
    assert visitor.faults == []


@browser_test
def test_downloaded_notebook_names_this_site_for_the_install(visit, address):
    page = visit(PAGE).page
    with page.expect_download() as download:
        page.get_by_role("link", name="Notebook").click()
    assert download.value.suggested_filename == "sample.ipynb"
    text = download.value.path().read_text(encoding="utf-8")
    assert f"%pip install {address}/downloads/mechcourse_student-1-py3-none-any.whl" in text
