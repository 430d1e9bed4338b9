"""The built site under test: _build/html, or the folder that MECHCOURSE_SITE names."""

import os
import re
from functools import cache
from pathlib import Path

from bs4 import BeautifulSoup
from sphinx_external_toc.parsing import parse_toc_yaml

ROOT = Path(__file__).parents[2]
SITE = Path(os.environ.get("MECHCOURSE_SITE") or ROOT / "_build" / "html")
PAGES = [f"{name}.html" for name in parse_toc_yaml(ROOT / "_toc.yml")]
CHAPTERS = ["failure-criteria", "combined-loading", "torsion", "buckling", "fatigue"]


def practice_addresses():
    """Name every problem in book/practice, whether it has a file of its own or shares one."""
    folder = ROOT / "book" / "practice"
    own = [f"{path.parent.name}.{path.stem}" for path in folder.glob("[a-z]*/[a-z]*.py")]
    shared = [
        f"{path.stem}.{name}"
        for path in folder.glob("[a-z]*.py")
        for name in re.findall(r"^(\w+) = Problem\(", path.read_text(encoding="utf-8"), re.M)
    ]
    return sorted(own + shared)


@cache
def soup(page):
    """Parse a page, without the insides of formulas and drawings, which are most of its bulk."""
    html = (SITE / page).read_text(encoding="utf-8")
    html = re.sub(r'(data-tex="[^"]*">).*?<!--/tex-->', r"\1</span>", html, flags=re.DOTALL)
    return BeautifulSoup(re.sub(r"<path [^>]*/>", "", html), "html.parser")


def select(selector, chapter=""):
    """Return the matching elements of all articles, or of one chapter's."""
    pages = [page for page in PAGES if page.startswith(f"book/{chapter}")]
    return [found for page in pages for found in soup(page).article.select(selector)]
