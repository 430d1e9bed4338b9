"""Each chapter as one notebook, downloads/CHAPTER.ipynb.

It is made from the finished pages, where every number, figure and reference is already in place.
"""

import base64
import re
from html import unescape
from importlib.util import decode_source
from pathlib import Path, PurePosixPath
from typing import Any

import nbformat
from bs4 import BeautifulSoup, Tag
from markdownify import MarkdownConverter
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from autograder._links import WHEEL
from autograder.problems._sketching import description

from . import node
from .page import demos

_KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}
_ARTICLE = re.compile(r'<article class="bd-article">(.*)</article>', re.DOTALL)
_FORMULA = re.compile(
    r'<span class="mc-(inline|display)" data-tex="([^"]*)">.*?<!--/tex-->'
    r'(?:<span class="mc-number">\((.*?)\)</span>)?',
    re.DOTALL,
)
_SKETCH = re.compile(r'<div class="mc-sketch">(<svg.*?</svg>)\s*</div>', re.DOTALL)
# Characters from Unicode's private area stand in for what the converter must not touch.
_HELD, _CUT = "\ue000", "\ue001"


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", _offer)
    app.connect("build-finished", _write_all)


def _chapter(env: BuildEnvironment, page: str) -> str | None:
    """Return the folder of the chapter that holds a page. A chapter has an index page."""
    parts = PurePosixPath(page).parts
    return parts[1] if len(parts) > 2 and f"book/{parts[1]}/index" in env.found_docs else None


def _offer(app: Sphinx, page: str, _template: str, context: dict[str, Any], _tree: Any) -> None:
    if chapter := _chapter(app.env, page):
        context["notebook"] = f"downloads/{chapter}.ipynb"


def _write_all(app: Sphinx, error: Exception | None) -> None:
    if error is not None or app.builder.name != "html":
        return
    site = app.config.html_baseurl.rstrip("/") or "BOOK_URL"  # web/notebook.js fills it in
    install = (
        "This notebook needs the course's library. Install it once, in a cell of its own:\n\n"
        f"```\n%pip install {site}/{WHEEL}\n```\n\n"
        "Then choose *Run → Run All Cells* to start the demos."
    )
    chapters: dict[str, list[nbformat.NotebookNode]] = {}
    for page in app.env.collect_relations():  # in reading order
        if chapter := _chapter(app.env, page):
            cells = chapters.setdefault(chapter, [new_markdown_cell(install)])
            cells += _Page(Path(app.outdir, f"{page}.html"), site, Path(app.srcdir)).cells()
    for chapter, cells in chapters.items():
        for index, cell in enumerate(cells):
            cell.id = f"cell-{index}"  # random otherwise
        notebook = new_notebook(cells=cells, metadata={"kernelspec": _KERNEL})
        text = nbformat.writes(notebook)
        node.write(Path(app.outdir), {f"downloads/{chapter}.ipynb": text.encode()})


class _Page(MarkdownConverter):
    def __init__(self, path: Path, site: str, course: Path) -> None:
        super().__init__(heading_style="ATX", bullets="-", escape_misc=False)
        self._path = path
        self._site = site
        self._course = course
        self._held: list[str] = []

    def cells(self) -> list[nbformat.NotebookNode]:
        article = _ARTICLE.findall(self._path.read_text(encoding="utf-8"))[0]
        article = _SKETCH.sub(self._sketch, _FORMULA.sub(self._formula, article))
        soup = BeautifulSoup(article, "html.parser")
        for field in soup.select(".mc-field:has(select)"):
            options = " / ".join(option.text for option in field.select("option")[1:])
            field.replace_with(f" ({options})")
        unwanted = ".headerlink, .toctree-wrapper, .mc-output, .mc-field, style"
        for tag in soup.select(unwanted):
            tag.decompose()
        for tag in soup.select(".mc-cell, [data-demo]"):
            demo = tag.get("data-demo")
            source = _demo_cell(self._course, str(demo)) if demo else tag.text
            tag.replace_with(f"\n{_CUT}{self._hold(source.strip())}{_CUT}\n")
        for tag in soup.select(".mc-title, .admonition-title"):
            tag.name = "h4"
        for tag in soup.select(".mc-title .caption-number, figcaption .caption-number"):
            tag.string = f"{tag.text.strip()}. "
        pieces = self.convert_soup(soup).split(_CUT)
        return _as_cells([self._release(piece).strip() for piece in pieces])

    def convert_details(self, _tag: Tag, text: str, **_: Any) -> str:
        return f"\n\n<details>\n{text.strip()}\n\n</details>\n\n"

    def convert_summary(self, _tag: Tag, text: str, **_: Any) -> str:
        return f"<summary>{text.strip()}</summary>\n\n"

    def convert_a(self, tag: Tag, text: str, **_: Any) -> str:
        href = str(tag.get("href", ""))
        if href.lstrip("./").startswith("go.html#"):
            return f"[{text}]({self._site}/{href.lstrip('./')})"
        # Other links within the site would lead nowhere from a file on the reader's disk.
        return f"[{text}]({href})" if href.startswith("http") else text

    def convert_img(self, tag: Tag, _text: str, **_: Any) -> str:
        file = self._path.parent / str(tag["src"])
        kind = "svg+xml" if file.suffix == ".svg" else file.suffix[1:]
        content = file.read_bytes()
        if "mc-plot" in tag.get_attribute_list("class"):
            # Plots are transparent, and would vanish in a dark JupyterLab.
            content = content.replace(b"<svg ", b'<svg style="background:white" ', 1)
        return self._image(str(tag.get("alt", "")), content, kind)

    def _formula(self, match: re.Match[str]) -> str:
        tex = " ".join(unescape(match[2]).split())
        # A bare bar would end a table's cell, and a bare < would open a tag.
        tex = re.sub(r"(?<!\\)\|", r"\\vert ", tex).replace("<", r"\lt ").replace(">", r"\gt ")
        tex += rf" \tag{{{match[3]}}}" if match[3] else ""
        return self._hold(f"${tex.strip()}$" if match[1] == "inline" else f"\n\n$${tex}$$\n\n")

    def _sketch(self, match: re.Match[str]) -> str:
        svg = match[1]
        if "xmlns=" not in svg.partition(">")[0]:  # a page does without it, but a file does not
            svg = svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)
        return f"<p>{self._image(description(svg), svg.encode(), 'svg+xml')}</p>"

    def _image(self, words: str, content: bytes, kind: str) -> str:
        alt = re.sub(r"[\[\]$\s]+", " ", words)
        return self._hold(
            f"![{alt}](data:image/{kind};base64,{base64.b64encode(content).decode()})"
        )

    def _hold(self, text: str) -> str:
        self._held.append(text)
        return f"{_HELD}{len(self._held) - 1}{_HELD}"

    def _release(self, text: str) -> str:
        return re.sub(rf"{_HELD}(\d+){_HELD}", lambda match: self._held[int(match[1])], text)


def _demo_cell(course: Path, name: str) -> str:
    """Return the code that shows a demo. A course's own demo travels in it, whole."""
    file = course / demos.file(name)
    if not file.is_file():
        return f'from mechlib import demos\n\ndemos.show("{name}")'
    code = decode_source(file.read_bytes()).strip()
    literal = repr(code) if "'''" in code else f"r'''\n{code}\n'''"
    return (
        "from mechlib import demos\n\n"
        "# The demo runs apart, so that its names and the chapter's do not mix.\n"
        f'_demo = {{"__name__": "__main__"}}\nexec({literal}, _demo)\n'
        f'demos.show(_demo["{demos.variable(name)}"])'
    )


def _as_cells(pieces: list[str]) -> list[nbformat.NotebookNode]:
    """Make cells of alternating Markdown and code. A fold cannot span cells, so it is cut."""
    cells = []
    folds = 0
    for index, text in enumerate(pieces):
        if index % 2:
            hidden = {"jupyter": {"source_hidden": True, "outputs_hidden": True}} if folds else {}
            cells.append(new_code_cell(text, metadata=hidden))
            continue
        while folds and text.startswith("</details>"):
            text, folds = text.removeprefix("</details>").lstrip(), folds - 1
        if text:
            text = "<details>\n<summary>Continued</summary>\n\n" * folds + text
            folds = text.count("<details>") - text.count("</details>")
            text += "\n\n</details>" * folds
            # A cell for each section keeps cells short enough to find one's way in.
            sections = [text] if "```" in text else re.split(r"\n+(?=#{1,3} )", text)
            cells += map(new_markdown_cell, sections)
    return cells
