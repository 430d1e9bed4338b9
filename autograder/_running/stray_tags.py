"""Tell HTML from an inequality: ``tau<Sy and n>1`` holds no tag, whatever a parser thinks."""

import re

_VOID = "br hr img input meta link source wbr col area embed"
_OTHER_TAGS = (
    "a abbr b big blockquote button caption center cite code dd del details div dl dt em "
    "figcaption figure font form h1 h2 h3 h4 h5 h6 i iframe ins kbd li mark ol p pre q s samp "
    "script section small span strike strong style sub summary sup svg table tbody td tfoot th "
    "thead tr tt u ul var video"
)
_ALONE, _KNOWN = frozenset(_VOID.split()), frozenset(f"{_VOID} {_OTHER_TAGS}".split())
_COMMENT_OR_LINK = re.compile(r"<(!--|!doctype|(https?|mailto):[^\s<>]*>|[\w.+-]+@[\w.-]+>)", re.I)
_CLOSING = re.compile(r"</([a-z][\w:-]*)\s*>", re.I)
_EQUALS = r"""\s*+=\s*+(?:"[^"]*+"|'[^']*+'|[^\s"'<>]++)"""
_OPENING = re.compile(rf"<([a-z][\w:-]*+)((?:\s++[\w:-]++(?:{_EQUALS})?+)*+)\s*+/?>", re.I)
_VALUE = re.compile(rf"(?<!\S)[\w:-]++{_EQUALS}")
_SWITCHES = frozenset(["open", "controls", "hidden", "reversed", "allowfullscreen", "nowrap"])
_ANGLE = re.compile(r"<(?=[a-z/!?])", re.I)
_CODE_OR_MATHS = re.compile(
    r"(^ {0,3}(?:```|~~~).*?(?:^ {0,3}(?:```|~~~)|\Z)|`[^`\n]+`|\$\$.+?\$\$|\$[^$\n]+\$)",
    re.DOTALL | re.MULTILINE,
)


def closed_tags(text: str) -> frozenset[str]:
    """Return the names that have a closing tag somewhere in the text."""
    return frozenset(name.lower() for name in _CLOSING.findall(text))


def escape_stray_tags(html: str, closed: frozenset[str] | None = None, before: str = "") -> str:
    """Return the HTML with ``&lt;`` for each ``<`` that was not meant to begin a tag.

    For a piece of a longer text, give the whole text's ``closed`` tags and what stands ``before``.
    """
    names, text = closed_tags(html) if closed is None else closed, (before[-1:] or " ") + html
    return _ANGLE.sub(lambda at: "<" if _is_tag(text, at.start() + 1, names) else "&lt;", html)


def escape_in_markdown(text: str) -> str:
    """Do the same for Markdown, leaving its code and mathematics as they are."""
    closed, pieces = closed_tags(text), _CODE_OR_MATHS.split(text)
    return "".join(p if i % 2 else escape_stray_tags(p, closed) for i, p in enumerate(pieces))


def _is_tag(text: str, at: int, closed: frozenset[str]) -> bool:
    if _CLOSING.match(text, at) or _COMMENT_OR_LINK.match(text, at):
        return True
    if not (tag := _OPENING.match(text, at)):
        return False
    name, attributes = tag[1].lower(), tag[2]
    if not _SWITCHES.issuperset(_VALUE.sub("", attributes).lower().split()):
        return False  # words, as in "a<b and c>d"
    if name in closed or name in _ALONE or tag[0].endswith("/>"):
        return True
    after_a_symbol = text[at - 1].isalnum() or text[at - 1] in ")]"
    return name in _KNOWN and not after_a_symbol and (len(name) > 1 or tag[1] == "p")
