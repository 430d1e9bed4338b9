"""Addresses on the course's book site."""

import re

BOOK_LINK = re.compile(r"\[([^\]]*)\]\(book:([\w-]*)\)")
# Handed-out notebooks hold this address, so it never changes.
WHEEL = "downloads/mechcourse_student-1-py3-none-any.whl"


def section_url(book_url: str, label: str) -> str:
    """Return a section's address, through the one page that knows where each label now lives."""
    if "://" in label:
        return label
    return f"{book_url.rstrip('/')}/go.html#{label}" if book_url and label else ""


def wheel_url(book_url: str) -> str:
    """Return where students get the package; without a site, the name of a file beside them."""
    return f"{book_url.rstrip('/')}/{WHEEL}" if book_url else WHEEL.rpartition("/")[2]


def with_book_links(markdown: str, book_url: str) -> str:
    """Give each ``[text](book:label)`` its address; without a site, leave the text alone."""

    def link(found: re.Match[str]) -> str:
        address = section_url(book_url, found[2]) if found[2] else book_url
        return f"[{found[1]}]({address})" if address else found[1]

    return BOOK_LINK.sub(link, markdown)
