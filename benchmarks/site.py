"""How fast and how heavy the built site is: ``python -m benchmarks.site [FOLDER]``.

Each figure is compared with its target, and the exit status is 1 if one is missed.
"""

import gzip
import statistics
import sys
from pathlib import Path
from typing import Any, ClassVar

from playwright.sync_api import Browser, Page

from mechbook import browsing

CHAPTERS = ("failure-criteria", "combined-loading", "torsion", "buckling", "fatigue")
ROUNDS = 3

# Notes when the first demo goes live.
WATCH = """
  new MutationObserver(() => {
    if (document.querySelector("[data-demo][data-state=live]")) window.live ??= performance.now();
  }).observe(document, { subtree: true, attributeFilter: ["data-state"] });
"""

BARE_START = """(folder) => new Promise((resolve) => {
  const start = performance.now();
  const code = `import { loadPyodide } from "${folder}/pyodide.mjs";
    await loadPyodide({ indexURL: "${folder}" }); postMessage(0);`;
  const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  new Worker(url, { type: "module" }).onmessage = () => resolve(performance.now() - start);
})"""

# Steps each demo's first slider to and fro, and times key press to new picture.
REDRAW = """async () => {
  const times = {};
  for (const demo of document.querySelectorAll("[data-demo]")) {
    const handle = demo.querySelector(".noUi-handle");
    if (!handle) continue;
    demo.scrollIntoView({ behavior: "instant" });
    const keys = ["ArrowRight", "ArrowLeft"];
    if (handle.ariaValueNow === handle.ariaValueMax) keys.reverse();
    times[demo.dataset.demo] = [];
    for (let i = 0; i < 20; i++) {
      await new Promise((go) => setTimeout(go, 30));
      const view = demo.querySelector(".mc-view");
      const drawn = new Promise((go) =>
        new MutationObserver(go).observe(view, { subtree: true, childList: true }));
      const start = performance.now();
      handle.dispatchEvent(new KeyboardEvent("keydown", { key: keys[i % 2] }));
      await drawn;
      view.getBoundingClientRect(); // count the layout too
      times[demo.dataset.demo].push(performance.now() - start);
    }
  }
  return times;
}"""


class Metered(browsing.Files):
    """Counts the gzipped size of what it sends. "Not modified" sends nothing."""

    sent: ClassVar[list[Path]] = []

    def copyfile(self, source: Any, outputfile: Any) -> None:
        self.sent.append(Path(getattr(source, "name", __file__)))
        super().copyfile(source, outputfile)

    @classmethod
    def take_megabytes(cls) -> float:
        size = sum(len(gzip.compress(path.read_bytes(), 6)) for path in cls.sent)
        cls.sent.clear()
        return size / 1e6


def main(site: Path) -> int:
    pages = [
        path.relative_to(site).as_posix()
        for chapter in CHAPTERS
        for path in sorted(site.glob(f"book/{chapter}/*.html"))
        if "data-demo=" in path.read_text(encoding="utf-8")
    ]
    if not pages:
        sys.exit(f"no page with a demo in {site}; run `jupyter-book build .` first")
    pyodide = next(site.glob("_static/runtime/pyodide-*")).relative_to(site).as_posix()
    with browsing.serve(site, Metered) as address, browsing.launch() as browser:
        urls = [f"{address}/{page}" for page in pages]
        heaviest = f"{address}/{max(pages, key=lambda page: (site / page).stat().st_size)}"
        starts = [_starts(browser, address, pyodide, heaviest) for _ in range(ROUNDS)]
        bare, live = (statistics.median(times) for times in zip(*starts, strict=True))
        print(f"bare Pyodide {bare:.0f} ms, first demo {live:.0f} ms on {heaviest[len(address) :]}")
        results = [("first demo live / bare Pyodide start", live / bare, 1.4)]
        results += _reading(browser, [heaviest, *(url for url in urls if url != heaviest)])
    for name, value, target in results:
        print(f"{name:58}{value:8.2f}   target {target:<4} {'ok' if value <= target else 'MISSED'}")
    return int(any(value > target for _, value, target in results))


def _starts(browser: Browser, address: str, pyodide: str, url: str) -> tuple[float, float]:
    """Time a bare Pyodide and a first demo, each with an empty cache."""
    with browser.new_page() as page:
        page.goto(f"{address}/go.html")
        bare = page.evaluate(BARE_START, f"{address}/{pyodide}")
    with browser.new_page() as page:
        page.add_init_script(WATCH)
        page.goto(url)
        return bare, page.wait_for_function("window.live", polling=200, timeout=0).json_value()


def _reading(browser: Browser, urls: list[str]) -> list[tuple[str, float, float]]:
    """Go through the pages as one reader would."""
    weights, backlogs = [], []
    redraws: dict[str, float] = {}
    Metered.sent.clear()
    with browser.new_page() as page:
        page.add_init_script(browsing.COUNT_BACKLOG)
        for url in urls:
            page.goto(url)
            browsing.wait_for_demos(page)
            weights.append(Metered.take_megabytes())
            redraws |= {name: statistics.median(ms) for name, ms in page.evaluate(REDRAW).items()}
            backlogs.append(_drag(page))
    slowest = max(redraws, key=lambda name: redraws[name])
    return [
        ("control to redraw, median of all demos (ms)", statistics.median(redraws.values()), 50),
        (f"control to redraw, slowest: {slowest} (ms)", redraws[slowest], 50),
        ("most frames waiting during a fast drag", max(backlogs), 1),
        ("first visit, gzipped (MB)", weights[0], 10),
        ("any later page, gzipped (MB)", max(weights[1:], default=0), 1),
    ]


def _drag(page: Page) -> int:
    page.evaluate("backlog.most = 0")
    page.locator(".noUi-handle").first.hover()
    track = page.locator(".noUi-target").first.bounding_box()
    assert track
    page.mouse.down()
    for x in (track["x"], track["x"] + track["width"]):
        page.mouse.move(x, track["y"], steps=20)
    page.mouse.up()
    return page.evaluate("backlog.most")


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1] if len(sys.argv) > 1 else "_build/html").resolve()))
