"""Make a student's outputs and Markdown safe to show in the instructor's browser.

Formgrader renders notebooks with nbconvert, which passes HTML through untouched, so the notebook
itself has to be safe. Tables, figures, mathematics and ordinary links survive.
"""

import base64
import html
import re
from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

import nh3

from autograder._running.job import Output
from autograder._running.stray_tags import escape_in_markdown, escape_stray_tags

_RASTERS = ("image/png", "image/jpeg", "image/gif", "image/webp")
_BASE64 = re.compile(r"[A-Za-z0-9+/=\s]*")
_LINK = re.compile(r"https?://|mailto:|#", re.IGNORECASE)
# SVG is harmless here: a browser runs no script in a document that it loads as an image.
_IMAGE = re.compile(
    r"https?://|attachment:|data:image/(png|jpeg|gif|webp|svg\+xml);base64,|[\w%][\w%./ -]*$",
    re.IGNORECASE,
)
# MathJax commands that make links, set attributes or load code.
_ACTIVE_TEX = re.compile(
    r"\\(?=(href|mmlToken|require|style|class|cssId|data|unicode|bbox|csname)(?![A-Za-z]))"
)
_TAGS = (nh3.ALLOWED_TAGS | {"tfoot"}) - {"area", "map"}
_CELL = {"colspan", "rowspan", "align", "style"}
_ATTRIBUTES = {
    "a": {"href", "title"},
    "img": {"src", "alt", "title", "width", "height"},
    "ol": {"start"},
    "td": _CELL,
    "th": _CELL,
}
# What nbconvert adds by itself: anchors on headings, and the classes of highlighted code.
_RENDERED_ATTRIBUTES = (
    _ATTRIBUTES | {f"h{level}": {"id"} for level in range(1, 7)} | {"*": {"class"}}
)
_RENDERED_CLASS = re.compile(r"\w{1,3}|anchor-link|highlight( hl-[\w+-]+)?")
_ALIGNMENT = re.compile(r"text-align: ?(left|right|center);?")
_MARKUP = re.compile(r"<[^>]*>?")
# Markdown parsers take quadratic time on crafted text. Pasted images do not count towards this.
_MOST_MARKDOWN_MARKS = 5000


def safe_html(text: str) -> str:
    """Return HTML with no script, style sheet, form, frame or active link."""
    return _defuse_tex(_clean(escape_stray_tags(text), _ATTRIBUTES))


def safe_markdown(text: str) -> str:
    """Return Markdown that renders to safe HTML: the same text, whenever it already does."""
    text = _defuse_tex(text)
    marks = sum(text.count(mark) for mark in "<[&")
    if not marks:
        return text
    if marks <= _MOST_MARKDOWN_MARKS and (rendered := _render(text)) is not None:
        if _is_safe(rendered):
            return text
        escaped = escape_in_markdown(text)
        if escaped != text and (again := _render(escaped)) is not None and _is_safe(again):
            return escaped
        cleaned = _html_block(safe_html(re.sub(r'<a class="anchor-link".*?</a>', "", rendered)))
        if (again := _render(cleaned)) is not None and _is_safe(again):
            return cleaned
    # With every mark written as a character reference, there is nothing left to parse.
    return "<pre>" + re.sub(r"[^\w .,]", lambda mark: f"&#{ord(mark[0])};", text) + "</pre>"


def safe_outputs(outputs: Iterable[Output]) -> list[Output]:
    """Return a cell's outputs with only what is safe to show. No mark can change by it."""
    return [_safe_bundle(output) if "data" in output else output for output in outputs]


def safe_attachments(attachments: Any) -> dict[str, dict[str, str]]:
    """Return the pictures among a Markdown cell's attachments."""
    if not isinstance(attachments, Mapping):
        return {}
    kept = {
        str(name): _pictures(bundle, (*_RASTERS, "image/svg+xml"))
        for name, bundle in attachments.items()
        if isinstance(bundle, Mapping)
    }
    return {name: bundle for name, bundle in kept.items() if bundle}


def _safe_bundle(output: Output) -> Output:
    given = {mime: _text(content) for mime, content in output["data"].items()}
    data = _pictures(given, _RASTERS)
    for mime, make_safe in (
        ("text/plain", str),
        ("text/html", safe_html),
        ("text/markdown", safe_markdown),
        ("text/latex", _safe_latex),
    ):
        if given.get(mime) and (content := make_safe(given[mime])).strip():
            data[mime] = content
    if given.get("image/svg+xml") and not data.keys() & {"text/html", *_RASTERS}:
        encoded = base64.b64encode(given["image/svg+xml"].encode("utf-8", "replace")).decode()
        data["text/html"] = f'<img src="data:image/svg+xml;base64,{encoded}" alt="A drawing">'
    metadata = {
        mime: {side: size[side] for side in ("width", "height") if type(size.get(side)) is int}
        for mime, size in output.get("metadata", {}).items()
        if mime in _RASTERS and isinstance(size, Mapping)
    }
    data.setdefault("text/plain", "")
    return {**output, "data": data, "metadata": metadata}


def _text(content: Any) -> str:
    """Read a notebook's text, which a file may hold as a list of lines."""
    parts = content if isinstance(content, list) else [content]
    return "".join(part for part in parts if isinstance(part, str))


def _pictures(bundle: Mapping[str, Any], kinds: Iterable[str]) -> dict[str, str]:
    found = {mime: _text(bundle.get(mime)) for mime in kinds}
    return {mime: text for mime, text in found.items() if text and _BASE64.fullmatch(text)}


def _safe_latex(text: str) -> str:
    return _defuse_tex(text).replace("<", r"\lt ").replace(">", r"\gt ").replace("&#", "& #")


def _defuse_tex(text: str) -> str:
    return _ACTIVE_TEX.sub(r"\\ ", text)


def _clean(text: str, attributes: dict[str, set[str]]) -> str:
    return nh3.clean(
        text.encode("utf-8", "replace").decode(),
        tags=_TAGS,
        attributes=attributes,
        attribute_filter=_attribute,
        url_schemes={"http", "https", "mailto", "data", "attachment"},
        link_rel=None,
    )


def _attribute(_tag: str, name: str, value: str) -> str | None:
    allowed = {
        "href": _LINK.match,
        "src": _IMAGE.match,
        "style": _ALIGNMENT.fullmatch,
        "class": _RENDERED_CLASS.fullmatch,
    }.get(name)
    return value if allowed is None or allowed(value) else None


def _render(text: str) -> str | None:
    """Render Markdown as formgrader will, leaving the names of attachments in place."""
    from nbconvert.filters.markdown_mistune import markdown2html_mistune

    try:
        rendered = markdown2html_mistune(text.replace("attachment:", "attachment%3A"))
    except Exception:  # whatever stops the renderer here would stop formgrader's page
        return None
    return rendered.replace("attachment%3A", "attachment:")


def _is_safe(rendered: str) -> bool:
    """Say whether cleaning would leave every tag as it is, and find no TeX to defuse."""
    cleaned = _clean(rendered, _RENDERED_ATTRIBUTES)
    return _tags(cleaned) == _tags(rendered) and not _ACTIVE_TEX.search(cleaned)


def _tags(text: str) -> list[str]:
    close = partial(re.sub, r" ?/>$", ">")
    return [html.unescape(close(tag)) for tag in _MARKUP.findall(text)]


def _html_block(cleaned: str) -> str:
    """Put HTML on one line, since Markdown would take a blank line for its end."""
    return "<div>" + cleaned.strip().replace("\r", "").replace("\n", "&#10;") + "</div>"
