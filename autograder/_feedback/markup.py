"""Markdown with TeX to HTML that needs no script and no network, whoever wrote it."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from html import escape
from typing import Any

import nh3
from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from markupsafe import Markup
from mdit_py_plugins.amsmath import amsmath_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin

from autograder._running.stray_tags import closed_tags, escape_stray_tags

_MATH_TAGS = (
    "math menclose mfrac mi mn mo mover mpadded mphantom mroot mrow mspace msqrt mstyle msub "
    "msubsup msup mtable mtd mtext mtr munder munderover"
)
_MATH_ATTRIBUTES = (
    "accent columnalign display displaystyle fence form linethickness lspace mathvariant maxsize "
    "minsize rspace scriptlevel stretchy width"
)
_TAGS = (nh3.ALLOWED_TAGS - {"area", "map"}) | set(_MATH_TAGS.split())
_ATTRIBUTES = {
    "a": {"href"},
    "img": {"src", "alt", "width"},
    "ol": {"start"},
    "td": {"colspan", "rowspan"},
    "th": {"colspan", "rowspan"},
    **{tag: set(_MATH_ATTRIBUTES.split()) for tag in _MATH_TAGS.split()},
}
_EMBEDDED = re.compile(r"data:image/(png|jpeg|gif|webp|svg\+xml);base64,")
_LONGEST_TEX = 5_000
_LONGEST_TEXT = 50_000  # parsers are slow on crafted text; embedded pictures do not count
_PRODUCT = re.compile(r"(?<=[\w)\]])\*{1,2}(?=[\w(]|-[\w(])")
_CLOSE = re.compile(r"[^\s*]\*+(?![\w(*])")
_PICTURE_DATA = re.compile(r"base64,[\w+/=]+")

Pictures = Callable[[str], str | None]
"""Gives the ``data:`` address of a picture that is named by a file or an attachment."""


@lru_cache(maxsize=4096)
def _mathml(tex: str, display: bool) -> str:
    try:
        if len(tex) <= _LONGEST_TEX:
            return str(convert(tex, display="block" if display else "inline"))
    except Exception:  # the converter has an error type for each way that TeX can be wrong
        pass
    return f"<code>{escape(tex)}</code>"


def _dollars(tex: str, options: dict[str, Any]) -> str:
    return _mathml(tex, options["display_mode"])


def _html(_renderer: Any, tokens: Any, index: int, _options: Any, env: dict[str, Any]) -> str:
    before = tokens[index - 1].content if index and tokens[index].type == "html_inline" else ""
    return escape_stray_tags(tokens[index].content, env["closed"], before)


def _product(state: Any, silent: bool) -> bool:
    """Keep the stars of ``32*M/(pi*d**3)``, which Markdown would take for emphasis."""
    stars = _PRODUCT.match(state.src, state.pos, state.posMax)
    if not stars:
        return False
    last = next((mark for mark in reversed(state.delimiters) if mark.marker == ord("*")), None)
    if last and last.open and not last.close and not _CLOSE.search(state.src, stars.end()):
        return False  # it ends an emphasis, as in **bold**er
    if not silent:
        state.pending += stars[0]
    state.pos = stars.end()
    return True


_PARSER = (
    MarkdownIt("commonmark")
    .enable(["table", "strikethrough"])
    .use(dollarmath_plugin, renderer=_dollars, double_inline=True, allow_labels=False)
    .use(amsmath_plugin, renderer=lambda tex: _mathml(tex, True))
)
_PARSER.inline.ruler.before("emphasis", "product", _product)
_PARSER.add_render_rule("html_inline", _html)
_PARSER.add_render_rule("html_block", _html)


def clean_html(html: str, pictures: Pictures | None = None) -> Markup:
    """Return the HTML with only text, tables, mathematics, web links and embedded pictures."""

    def allowed(_tag: str, name: str, value: str) -> str | None:
        if name == "href":
            return value if value.startswith(("https://", "http://")) else None
        if name == "src" and not _EMBEDDED.match(value):
            return pictures(value) if pictures else None
        return value

    return Markup(
        nh3.clean(
            html.encode("utf-8", "replace").decode(),
            tags=_TAGS,
            attributes=_ATTRIBUTES,
            attribute_filter=allowed,
            url_schemes={"http", "https", "data", "attachment"},
        )
    )


def render(text: str, pictures: Pictures | None = None) -> Markup:
    """Return Markdown as safe HTML, with its TeX as MathML."""
    if len(_PICTURE_DATA.sub("", text)) > _LONGEST_TEXT:
        return Markup("<pre>{}</pre>").format(text)
    return clean_html(_PARSER.render(text, {"closed": closed_tags(text)}), pictures)


@lru_cache(maxsize=2048)
def render_shared(text: str) -> Markup:
    """Render text that many pages have in common."""
    return render(text)
