"""go.html: ``go.html#label`` leads to the labelled section, on whatever page it now stands.

Feedback that students keep links through it, so the book can be rearranged without breaking them.
"""

import re
from collections.abc import Iterator
from typing import Any
from urllib.parse import unquote

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective

_log = logging.getLogger(__name__)


def setup(app: Sphinx) -> None:
    app.connect("html-collect-pages", _page)
    app.add_config_value("mechcourse_preview", False, "env")
    app.connect("missing-reference", _excuse)
    app.connect("doctree-resolved", _check_labels)


def expect(directive: SphinxDirective, box: nodes.Element, markup: str) -> None:
    """Note the labels that a box's HTML links to, to be checked once every page has been read."""
    directive.set_source_info(box)
    box["labels"] = sorted(set(re.findall(r'href="(?:\.\./)*go\.html#([^"]*)"', markup)))


def _check_labels(app: Sphinx, tree: nodes.document, _page: str) -> None:
    known = app.env.domaindata["std"]["anonlabels"]
    for box in () if app.config.mechcourse_preview else tree.findall(nodes.container):
        for label in box.get("labels", ()):
            if unquote(label).lower() not in known:
                advice = "no section has the label in book:%s. Put (%s)= above its heading"
                _log.warning(advice, label, label, location=box)


def _page(app: Sphinx) -> Iterator[tuple[str, dict[str, Any], str]]:
    targets = [
        {"label": label, "href": f"{app.builder.get_target_uri(page)}#{anchor}"}
        for label, (page, anchor) in sorted(app.env.domaindata["std"]["anonlabels"].items())
        if page in app.env.found_docs
    ]
    yield "go", {"title": "Find a section", "targets": targets}, "go.html"
    if app.config.root_doc != "index":
        yield "index", {}, "front.html"


def _excuse(app: Sphinx, _env: Any, reference: Any, text: nodes.Element) -> nodes.Element | None:
    """In a preview of a few pages, let a reference to any other page pass."""
    if not app.config.mechcourse_preview or reference["refdomain"] == "py":
        return None
    return nodes.inline("", text.astext() or f"[{reference['reftarget']}]")
