"""Typesets maths during the build, so that it is there at first paint and without JavaScript.

A formula that does not parse is a warning, and so fails the build.
"""

import atexit
import json
import subprocess
from functools import cache
from html import escape

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.util.math import get_node_equation_number
from sphinx.writers.html5 import HTML5Translator

from . import node

_log = logging.getLogger(__name__)


def setup(app: Sphinx) -> None:
    app.add_html_math_renderer("katex", (_visit_inline, None), (_visit_block, None))


def typeset(function: str, *arguments: object) -> str:
    """Return HTML from a function of web/typeset.js."""
    process = _typesetter()
    assert process.stdin and process.stdout
    print(json.dumps([function, *arguments]), file=process.stdin, flush=True)
    answer = json.loads(process.stdout.readline())
    if "error" in answer:
        raise ValueError(f"{answer['error']}\nin: {arguments[0]}")
    return answer["html"]


@cache
def _typesetter() -> subprocess.Popen[str]:
    process = subprocess.Popen(
        [node.NODE, "typeset.node.js"],
        cwd=node.scripts(),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        encoding="utf-8",
    )
    atexit.register(process.communicate)
    return process


def _html(formula: nodes.Element, *, display: bool) -> str:
    tex = formula.astext()
    if display and r"\\" in tex and r"\begin" not in tex:  # Sphinx's rule, which docstrings use
        tex = rf"\begin{{aligned}}{tex}\end{{aligned}}"
    try:
        return typeset("maths", tex, display)
    except ValueError as error:
        _log.warning("%s", error, location=formula)
        return escape(tex)


def _visit_inline(writer: HTML5Translator, formula: nodes.math) -> None:
    writer.body.append(_html(formula, display=False))
    raise nodes.SkipNode


def _visit_block(writer: HTML5Translator, formula: nodes.math_block) -> None:
    writer.body.append(writer.starttag(formula, "div", CLASS="mc-equation"))
    writer.body.append(_html(formula, display=True))
    if formula["number"]:
        number = get_node_equation_number(writer, formula)
        writer.body.append(f'<span class="mc-number">({number})</span>')
    writer.body.append("</div>\n")
    raise nodes.SkipNode
