"""Build a few pages by themselves and photograph them: ``python -m mechbook.preview --help``."""

import argparse
import io
import subprocess
import sys
from pathlib import Path

import yaml
from PIL import Image
from playwright.sync_api import Page

from . import browsing

_VIEWS = ("desktop-light", "desktop-dark", "phone-light", "phone-dark")
_SHEET = (1600, 1500)  # pixels; a page is cut into columns that fill sheets of this size


def main() -> int:
    parser = argparse.ArgumentParser(description="Build some pages, from the course's root folder.")
    parser.add_argument("pages", nargs="+", type=Path, help="such as book/torsion/*.md")
    parser.add_argument("--out", type=Path, default=Path("_build/preview"), help="output folder")
    parser.add_argument("--shots", nargs="*", choices=_VIEWS, help="default: the first and last")
    parser.add_argument("--only", default="", help="photograph only pages with this in their name")
    parser.add_argument("--live", action="store_true", help="start the demos before photographing")
    options = parser.parse_args()

    pages = sorted(options.pages, key=lambda page: page.stem != "index")
    names = [page.resolve().relative_to(Path.cwd()).with_suffix("").as_posix() for page in pages]
    status = _build(names, options.out.resolve())
    site = options.out / "_build" / "html"
    if options.shots is not None and (site / f"{names[0]}.html").exists():
        with browsing.serve(site) as address, browsing.launch() as browser:
            page = browser.new_page()
            page.on("console", lambda m: print(m.text) if m.type == "error" else None)
            if not options.live:
                page.add_init_script(browsing.WITHOUT_PYTHON)
            for name in (name for name in names if options.only in name):
                page.goto(f"{address}/{name}.html")
                if options.live:
                    browsing.wait_for_demos(page)
                stem = options.out / name.removeprefix("book/").replace("/", "-")
                for view in options.shots or (_VIEWS[0], _VIEWS[-1]):
                    _photograph(page, view, stem)
    return status


def _build(names: list[str], out: Path) -> int:
    config = yaml.safe_load(Path("_config.yml").read_text(encoding="utf-8"))
    local = config["sphinx"].get("local_extensions") or {}  # relative to the file, which moves
    local.update({name: str(Path(folder).resolve()) for name, folder in local.items()})
    settings = config["sphinx"]["config"]
    settings["include_patterns"] = [f"{name}.*" for name in names]
    settings["mechcourse_preview"] = True
    settings["suppress_warnings"] = ["myst.xref_missing", "myst.domains"]
    toc = {"root": names[0], "entries": [{"file": name} for name in names[1:]]}
    out.mkdir(parents=True, exist_ok=True)
    (out / "_config.yml").write_text(yaml.safe_dump(config), encoding="utf-8")
    (out / "_toc.yml").write_text(yaml.safe_dump({k: v for k, v in toc.items() if v}), "utf-8")
    command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build", "."]
    command += [
        "-q",
        f"--path-output={out}",
        f"--config={out}/_config.yml",
        f"--toc={out}/_toc.yml",
    ]
    status = subprocess.run(command, stdout=subprocess.DEVNULL).returncode
    print("The build failed." if status else f"Built in {out / '_build' / 'html'}")
    return status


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


if __name__ == "__main__":
    sys.exit(main())
