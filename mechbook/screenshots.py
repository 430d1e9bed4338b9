"""Photographs of a preview's pages, with a list of whatever is too wide."""

import io
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page

from . import browsing

_SHEET = (1600, 1500)  # pixels; a page is cut into columns that fill sheets of this size


def take(site: Path, names: list[str], views: list[str], out: Path, *, live: bool) -> None:
    """Photograph each page in each view, such as ``phone-dark``."""
    with browsing.serve(site) as address, browsing.launch() as browser:
        page = browser.new_page()
        page.on("console", lambda m: print(m.text) if m.type == "error" else None)
        if not live:
            page.add_init_script(browsing.WITHOUT_PYTHON)
        for name in names:
            page.goto(f"{address}/{name}.html")
            if live:
                browsing.wait_for_demos(page)
            for view in views:
                _photograph(page, view, out / name.removeprefix("book/").replace("/", "-"))


def _photograph(page: Page, view: str, stem: Path) -> None:
    device, theme = view.split("-")
    page.set_viewport_size(browsing.PHONE if device == "phone" else browsing.DESKTOP)
    browsing.set_theme(page, theme)
    browsing.unfold(page)
    page.evaluate("document.fonts.ready")
    for culprit in browsing.too_wide(page):
        print(f"{stem.name}, {device}: sticks out: {culprit}")
    scrolling = (
        "(all) => all.filter((e) => e.scrollWidth > e.clientWidth).map((e) => e.dataset.tex)"
    )
    for tex in page.eval_on_selector_all(".mc-display", scrolling):
        print(f"{stem.name}, {device}: scrolls sideways, better broken: {tex.strip()[:90]}")

    box = page.locator("article").bounding_box()
    assert box
    whole = Image.open(io.BytesIO(page.screenshot(full_page=True, animations="disabled")))
    left, right = (0, 375) if device == "phone" else (box["x"], box["x"] + box["width"])
    width, height = round(right - left), _SHEET[1]
    tops = range(0, whole.height, height)
    across = max(_SHEET[0] // width, 2)
    for old in stem.parent.glob(f"{stem.name}-{view}-*.png"):
        old.unlink()
    for number, first in enumerate(range(0, len(tops), across), 1):
        columns = tops[first : first + across]
        sheet = Image.new("RGB", ((width + 8) * len(columns), min(height, whole.height)), "grey")
        for index, top in enumerate(columns):
            sheet.paste(whole.crop((left, top, right, top + height)), (index * (width + 8), 0))
        file = f"{stem}-{view}-{number}.png"
        sheet.save(file)
        print(file)
