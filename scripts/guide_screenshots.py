"""Remake the pictures in the instructors' guide: ``python -m scripts.guide_screenshots``.

They are published with the book, so each is cut to a part of its page that has nothing of the key.
"""

import io
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import FloatRect, Page

from mechbook import browsing
from tests.course.support import succeed
from tests.week.support import formgrader, open_submission, type_and_save

IMAGES = Path(__file__).resolve().parents[1] / "book/guides/images"
STUDENT = "synthetic002"
MARGIN = 12


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, browsing.launch() as browser:
        course = Path(folder, "mechanics")
        succeed(
            folder, "init", course, "--name", "Mechanics (synthetic class)", "--timezone", "UTC"
        )
        succeed(course, "deadline", "torsion", "2027-03-12", "--percent-per-day", 10)
        succeed(course, "simulate", "torsion", "--students", 80, "--seed", 1, "-o", "class")
        succeed(course, "grade", "torsion", "class/submissions")
        succeed(course, "collect", "torsion", "--time", f"{STUDENT}=2027-03-13 08:15")
        page = browser.new_page(viewport={"width": 820, "height": 900}, device_scale_factor=1.5)

        page.goto((course / "reports/torsion.html").as_uri())
        save("report", top_of(page, "#scores"))

        with formgrader(course, "torsion") as address:
            open_submission(page, address, "Student 002")
            type_and_save(page, "input#tube-explanation", "2")
            type_and_save(page, "#tube-explanation-comment", "Clear. Say what the design gives up.")
            page.wait_for_function("() => !$(':animated').length")  # it scrolls to the focus
            save("formgrader", page.locator(".nbgrader_cell:has(#tube-explanation)").screenshot())

        succeed(course, "feedback", "torsion")
        page.goto((course / f"feedback/{STUDENT}/torsion/torsion.html").as_uri())
        save("feedback", top_of(page, "nav.card"))


def top_of(page: Page, last: str) -> bytes:
    """Return a picture of the page down to the end of an element."""
    box = page.locator(last).bounding_box()
    assert box
    width, height = box["width"] + 2 * MARGIN, box["y"] + box["height"] + MARGIN
    clip: FloatRect = {"x": box["x"] - MARGIN, "y": 0, "width": width, "height": height}
    return page.screenshot(full_page=True, clip=clip)


def save(name: str, shot: bytes) -> None:
    """Save with a palette, which keeps the file small."""
    picture = Image.open(io.BytesIO(shot)).convert("RGB")
    picture.quantize(256, kmeans=1).save(IMAGES / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main()
