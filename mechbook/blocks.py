"""Worked examples, exercises, quick checks and the folds inside them. None needs JavaScript."""

from html import escape
from typing import ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.util.docutils import SphinxDirective
from sphinx.writers.html5 import HTML5Translator

from .figures import html


class Example(nodes.General, nodes.Element):
    """A numbered box. Its first child is the caption."""


class Exercise(nodes.General, nodes.Element):
    """Like an example, but counted apart."""


_NUMBERED: dict[str, type[nodes.Element]] = {"example": Example, "exercise": Exercise}


def setup(app: Sphinx) -> None:
    for kind, node_class in _NUMBERED.items():
        app.add_enumerable_node(node_class, kind, html=(_visit_box, _depart_box))
        app.add_directive(kind, NumberedBox)
    for kind in ("answer", "solution"):
        app.add_directive(kind, Fold)
    app.add_directive("quick-check", QuickCheck)
    app.add_directive("mistake", Mistake)
    app.connect("config-inited", _name_numbers)


def _name_numbers(_app: Sphinx, config: Config) -> None:
    for kind in _NUMBERED:
        config.numfig_format.setdefault(kind, f"{kind.title()} %s")


def _visit_box(writer: HTML5Translator, box: nodes.Element) -> None:
    writer.body.append(writer.starttag(box, "div") + '<p class="mc-title">')
    writer.add_fignumber(box)
    caption, *body = box.children
    for part in caption.children:
        part.walkabout(writer)
    writer.body.append("</p>")
    for part in body:
        part.walkabout(writer)
    raise nodes.SkipChildren


def _depart_box(writer: HTML5Translator, _box: nodes.Element) -> None:
    writer.body.append("</div>\n")


def title(directive: SphinxDirective, kind: str, text: str = "") -> nodes.paragraph:
    """Return a box's heading: what kind of box it is, then the author's words."""
    words, _ = directive.parse_inline(text, lineno=directive.lineno)
    label = nodes.inline("", f"{kind} ", classes=["caption-number"])
    return nodes.paragraph("", "", label, *words, classes=["mc-title"])


def fold(summary: str, content: list[nodes.Node]) -> list[nodes.Node]:
    opening = html(f'<details class="mc-fold"><summary>{escape(summary)}</summary>')
    return [opening, *content, html("</details>")]


class NumberedBox(SphinxDirective):
    required_arguments = 1
    final_argument_whitespace = True
    has_content = True
    option_spec: ClassVar = {"name": directives.unchanged}

    def run(self) -> list[nodes.Node]:
        box = _NUMBERED[self.name](classes=["mc-box", f"mc-{self.name}"])
        words, _ = self.parse_inline(self.arguments[0], lineno=self.lineno)
        box += nodes.caption(self.arguments[0], "", *words)
        box += self.parse_content_to_nodes()
        self.set_source_info(box)
        self.add_name(box)
        return [box]


class Fold(SphinxDirective):
    """A folded answer or solution. An argument replaces its heading."""

    optional_arguments = 1
    final_argument_whitespace = True
    has_content = True

    def run(self) -> list[nodes.Node]:
        self.assert_has_content()
        summary = self.arguments[0] if self.arguments else self.name.title()
        return fold(summary, self.parse_content_to_nodes())


class Mistake(SphinxDirective):
    required_arguments = 1
    final_argument_whitespace = True
    has_content = True

    def run(self) -> list[nodes.Node]:
        heading = title(self, "Common mistake", self.arguments[0])
        content = self.parse_content_to_nodes()
        return [
            nodes.container("", heading, *content, classes=["mc-box", "mc-mistake"], is_div=True)
        ]


class QuickCheck(SphinxDirective):
    """A question. In a task list, ``[x]`` marks a right choice, and later paragraphs say why."""

    has_content = True

    def run(self) -> list[nodes.Node]:
        box = nodes.container(classes=["mc-box", "mc-check"], is_div=True)
        box += title(self, "Quick check")
        for part in self.parse_content_to_nodes():
            if isinstance(part, nodes.bullet_list) and "contains-task-list" in part["classes"]:
                for item in part.children:
                    box += self._choice(item)
            else:
                box += part
        return [box]

    def _choice(self, item: nodes.Node) -> list[nodes.Node]:
        choice, *why = item.children
        if not why:
            raise self.error("under each choice, say in an indented paragraph why it is so")
        checkbox, *words = choice.children
        verdict = "Right" if "checked=" in checkbox.astext() else "Not quite"
        why[0].children[:0] = [nodes.strong("", f"{verdict}."), nodes.Text(" ")]
        for child in why[0].children:
            child.parent = why[0]
        kind = "mc-right" if verdict == "Right" else "mc-wrong"
        return [
            html(f'<details class="mc-choice {kind}"><summary>'),
            nodes.paragraph("", "", *words),
            html("</summary>"),
            *why,
            html("</details>"),
        ]
