"""Every page of the book in Chromium, served as plain files under a sub-path."""

import pytest
from playwright.sync_api import expect

from mechbook import browsing
from tests.book.site import PAGES

pytestmark = pytest.mark.browser

# One step of every control, as the keyboard gives it. Returns the controls that changed nothing.
WORK_THE_DEMOS = """async () => {
  const dead = [];
  for (const demo of document.querySelectorAll("[data-demo]")) {
    const view = demo.querySelector(".mc-view");
    const first = view.innerHTML;
    const until = async (done) => {
      for (let i = 0; i < 6000 && !done(); i++) await new Promise((go) => setTimeout(go, 5));
      return done();
    };
    for (const control of demo.querySelectorAll(".noUi-handle, select")) {
      if (control.matches("select")) {
        control.selectedIndex += control.selectedIndex + 1 < control.length ? 1 : -1;
        control.dispatchEvent(new Event("change", { bubbles: true }));
      } else {
        const key = +control.ariaValueNow < +control.ariaValueMax ? "ArrowRight" : "ArrowLeft";
        control.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      }
      const name = `${demo.dataset.demo}: ${control.closest(".mc-control").textContent}`;
      if (!(await until(() => view.innerHTML !== first))) dead.push(name);
      demo.querySelector(".mc-presets button:last-child").click();
      if (!(await until(() => view.innerHTML === first))) dead.push(`${name}, then Reset`);
    }
  }
  return dead;
}"""

# axe-core takes seconds over the thousands of spans that shape formulas and drawings. They are
# hidden from screen readers and have the colour of the text, so they are emptied first.
LIGHTEN = """document.querySelectorAll(".katex-html, svg[role=img]").forEach((e) => {
  const { width, height } = e.getBoundingClientRect();
  Object.assign(e.style, { display: "inline-block", width: `${width}px`, height: `${height}px` });
  e.replaceChildren();
})"""


@pytest.mark.parametrize("path", PAGES)
def test_page(visit, path):
    # The pages share their styles, so they take turns in the two themes. test_sample.py has both.
    theme = ("light", "dark")[PAGES.index(path) % 2]
    visitor = visit(path, viewport=browsing.PHONE, color_scheme=theme, has_touch=True)
    page = visitor.page
    browsing.wait_for_demos(page)
    expect(page.locator("html")).to_have_attribute("data-theme", theme)
    assert page.locator("[data-demo]:not([data-state=live])").count() == 0
    assert page.evaluate(WORK_THE_DEMOS) == []

    browsing.unfold(page)
    page.evaluate("document.fonts.ready")
    assert browsing.too_wide(page) == []
    tracks = page.eval_on_selector_all(".noUi-target", "(all) => all.map((e) => e.offsetWidth)")
    assert all(width >= 200 for width in tracks)

    page.evaluate(LIGHTEN)
    assert visitor.axe() == []
    assert visitor.faults == []


def test_search_leads_to_the_chapter(visit):
    visitor = visit("search.html?q=torsion")
    visitor.page.locator("#search-results a[href*='torsion/']").first.click()
    visitor.page.wait_for_url("**/book/torsion/*")
    assert visitor.axe() == []  # at desktop width, with both sidebars
    assert visitor.faults == []


def test_front_door_and_phone_menu(visit):
    visitor = visit("", viewport=browsing.PHONE)
    page = visitor.page
    page.wait_for_url("**/book/index.html")
    page.locator(".primary-toggle").click()
    page.locator("dialog[open]").get_by_role("link", name="Buckling").first.click()
    page.wait_for_url("**/book/buckling/index.html")
    assert visitor.faults == []
