"""Demos, practice and code cells: whole as static HTML, and marked for web/main.js to wake."""

import json
from html import escape
from pathlib import Path
from typing import ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from autograder._course.settings import parse_settings, settings_text
from mechlib.demos import _html, still

from . import links
from .blocks import title
from .computing import Cell, reporting
from .figures import html, plot_image
from .maths import typeset
from .page import demos, finding, practice
from .portable import check_imports


def setup(app: Sphinx) -> None:
    app.add_directive("demo", Demo)
    app.add_directive("practice", Practice)
    app.add_directive("code-cell", CodeCell, override=True)


class Demo(SphinxDirective):
    """``{demo} name``. The body asks for a prediction; folds in it are moved below the demo."""

    required_arguments = 1
    has_content = True
    option_spec: ClassVar = {"title": directives.unchanged_required}

    def run(self) -> list[nodes.Node]:
        if not self.content:
            raise self.error("under the demo's name, ask the reader to predict what it will show")
        name = self.arguments[0]
        content = self.parse_content_to_nodes()
        is_fold = [part.astext().startswith("<details") for part in content]
        split = is_fold.index(True) if any(is_fold) else len(content)
        prompt = nodes.container("", *content[:split], classes=["mc-predict"], is_div=True)
        prompt.insert(0, title(self, "Predict, then try"))

        box = nodes.container(ids=[f"demo-{name}"], classes=["mc-box", "mc-demo-box"], is_div=True)
        box += title(self, "Demo", self.options.get("title", ""))
        box += prompt
        with reporting(f"the demo {name}", self.get_location()):
            if Path(self.env.srcdir, demos.file(name)).is_file():
                check_imports(Path(self.env.srcdir), demos.file(name))
                _try_extremes(name)
            box += html(
                f'<div data-demo="{escape(name)}" data-state="static">{still(demos.find(name))}'
                '<p class="mc-status" role="status">The controls need JavaScript.</p></div>'
            )
        box += content[split:]
        self.env.metadata[self.env.docname]["has_demos"] = True
        return [box]


def _try_extremes(name: str) -> None:
    """Fail in the build where a course's own demo would fail under a reader's finger."""
    demo = demos.find(name)
    for setting in (demo.setting(), *demo.extremes()):
        try:
            _html.view(demo.frame(setting))
        except Exception as error:
            error.add_note(f"with the controls at {setting}")
            raise


class Practice(SphinxDirective):
    """``chapter.name`` names book/practice/chapter/name.py. A body goes above the statement."""

    required_arguments = 1
    has_content = True

    def run(self) -> list[nodes.Node]:
        address = self.arguments[0]
        anchor = nodes.make_id(f"practice-{address}")
        box = nodes.container(ids=[anchor], classes=["mc-box", "mc-practice"], is_div=True)
        with reporting(f"the practice problem {address}", self.get_location()):
            problem = finding.find(address)
            check_imports(Path(self.env.srcdir), finding.file(address))
            first = practice.fresh(address, seed=0)
            markup = typeset("practice", first, "../" * self.env.docname.count("/"))
            links.expect(self, box, markup)
            box += title(self, "Practice", problem.title)
            box += self.parse_content_to_nodes()
            box += html(
                f'<form data-practice="{escape(address)}" {self._decimal_mark()}'
                f'data-givens="{escape(json.dumps(first["givens"]))}">'
                f"{markup}</form>"
            )
        return [box]

    def _decimal_mark(self) -> str:
        """Return the course's setting as an attribute, so that practice reads as grading does."""
        path = Path(self.env.srcdir) / "course.toml"
        if not path.is_file():
            return ""
        self.env.note_dependency(str(path))
        mark = parse_settings(settings_text(path), path).decimal_mark
        return f'data-decimal-mark="{mark}" ' if mark else ""


class CodeCell(SphinxDirective):
    """Shows a cell that `computing` has run. It put the cell's index in the argument."""

    required_arguments = 1
    has_content = True
    option_spec: ClassVar = {"alt": directives.unchanged}

    def run(self) -> list[nodes.Node]:
        if not self.arguments[0].isdigit():
            raise self.error("open a code cell with backticks, as ```{code-cell}")
        cell: Cell = self.env.temp_data["cells"][int(self.arguments[0])]
        live = f' data-cell="{escape(cell.source)}"' if cell.runs_in_browser else ""
        output = f"<pre>{escape(cell.printed)}</pre>" if cell.printed else ""
        with reporting("a code cell", self.get_location()):
            output += cell.markup + "".join(plot_image(self, svg) for svg in cell.plots)
        return [
            html(f'<div class="mc-cell"{live}><div class="mc-code">'),
            nodes.literal_block(cell.source, cell.source, language="python"),
            html(f'</div><div class="mc-output" aria-live="polite">{output}</div></div>'),
        ]
