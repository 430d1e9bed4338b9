"""Build a few pages by themselves and photograph them: ``python -m mechbook.preview --help``."""

import argparse
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import yaml

_VIEWS = ("desktop-light", "desktop-dark", "phone-light", "phone-dark")


def main() -> int:
    parser = argparse.ArgumentParser(description="Build some pages, from the course's root folder.")
    parser.add_argument("pages", nargs="+", type=Path, help="such as book/torsion/*.md")
    parser.add_argument("--out", type=Path, default=Path("_build/preview"), help="output folder")
    parser.add_argument("--shots", nargs="*", choices=_VIEWS, help="default: the first and last")
    parser.add_argument("--only", default="", help="photograph only pages with this in their name")
    parser.add_argument("--live", action="store_true", help="start the demos before photographing")
    options = parser.parse_args()
    if not Path("_config.yml").is_file():
        parser.error("there is no _config.yml here. Run this in the course's folder")
    for page in options.pages:
        if not (page.is_file() and page.resolve().is_relative_to(Path.cwd())):
            parser.error(f"{page} is not a page of this course")
    if options.shots is not None and find_spec("playwright") is None:
        parser.error("--shots needs Chromium and Playwright: python -m pip install playwright")

    pages = sorted(options.pages, key=lambda page: page.stem != "index")
    names = [page.resolve().relative_to(Path.cwd()).with_suffix("").as_posix() for page in pages]
    status = _build(names, options.out.resolve())
    site = options.out / "_build" / "html"
    if options.shots is not None and (site / f"{names[0]}.html").exists():
        from . import screenshots  # only these need the dev extra

        chosen = [name for name in names if options.only in name]
        views = options.shots or [_VIEWS[0], _VIEWS[-1]]
        screenshots.take(site, chosen, views, options.out, live=options.live)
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


if __name__ == "__main__":
    sys.exit(main())
