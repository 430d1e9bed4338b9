"""A plain file server and a headless Chromium, for previews, tests and benchmarks."""

import os
import shutil
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, Page, sync_playwright

SUB_PATH = "/courses/mechanics"
PHONE: Any = {"width": 375, "height": 740}
DESKTOP: Any = {"width": 1280, "height": 900}
# A script for a page's start. Then `backlog.most` is the most calls that ever waited for Python.
COUNT_BACKLOG = """
  window.backlog = { now: 0, most: 0 };
  window.Worker = class extends Worker {
    constructor(...all) { super(...all); this.addEventListener("message", () => backlog.now--); }
    postMessage(m) { backlog.most = Math.max(backlog.most, ++backlog.now); super.postMessage(m); }
  };
"""
WITHOUT_PYTHON = "window.Worker = class { postMessage() {} }"  # likewise; demos stay `loading`
_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


def find_chromium() -> str | None:
    """Return the browser that MECHCOURSE_CHROMIUM names, or else one on the PATH."""
    chosen = os.environ.get("MECHCOURSE_CHROMIUM")
    return next(filter(None, map(shutil.which, [chosen] if chosen else _NAMES)), None)


class Files(SimpleHTTPRequestHandler):
    """Serves a folder under SUB_PATH alone, so that a link from the host's root shows as broken."""

    def translate_path(self, path: str) -> str:
        inside = path.startswith(f"{SUB_PATH}/")
        return super().translate_path(path.removeprefix(SUB_PATH) if inside else "/no-such-file")

    def log_message(self, *_: Any) -> None:
        pass


class _Server(ThreadingHTTPServer):
    request_queue_size = 64

    def handle_error(self, *_: Any) -> None:
        pass  # a page that is closed drops its downloads


@contextmanager
def serve(site: Path, handler: type[Files] = Files) -> Iterator[str]:
    """Serve a built site on loopback, and give its address."""
    with _Server(("127.0.0.1", 0), partial(handler, directory=str(site))) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
        finally:
            server.shutdown()


@contextmanager
def launch(*flags: str) -> Iterator[Browser]:
    executable = find_chromium()
    if executable is None:
        raise FileNotFoundError("no Chromium on the PATH; install it or set MECHCOURSE_CHROMIUM")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=executable, args=["--disable-gpu", *flags]
        )
        try:
            yield browser
        finally:
            browser.close()


def wait_for_demos(page: Page) -> None:
    """Wait until every demo on the page has gone live or failed."""
    page.wait_for_function(
        "[...document.querySelectorAll('[data-demo]')]"
        ".every((demo) => ['live', 'failed'].includes(demo.dataset.state))",
        timeout=180_000,
    )


def unfold(page: Page) -> None:
    page.evaluate("document.querySelectorAll('article details').forEach((d) => (d.open = true))")


def set_theme(page: Page, theme: str) -> None:
    page.evaluate("(theme) => (document.documentElement.dataset.theme = theme)", theme)


def too_wide(page: Page) -> list[str]:
    """List what sticks out of the article, other than into a box that scrolls by itself."""
    return page.evaluate(
        """() => {
          const article = document.querySelector("article");
          const edge = Math.min(article.getBoundingClientRect().right, innerWidth) + 1;
          const held = (e) => e !== article &&
            (getComputedStyle(e).overflowX !== "visible" || held(e.parentElement));
          const wide = [...article.querySelectorAll(":not(svg *, math *, .headerlink)")]
            .filter((e) => e.getBoundingClientRect().right > edge && !held(e.parentElement))
            .map((e) => e.closest("[data-tex]")?.dataset.tex ?? e.outerHTML.slice(0, 120));
          const root = document.documentElement;
          return [...new Set(wide), ...(root.scrollWidth > root.clientWidth ? ["the page"] : [])];
        }"""
    )
