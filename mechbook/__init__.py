"""The book's Sphinx extension. docs/book.md says what it offers and how it works."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from sphinx.application import Sphinx


def setup(app: "Sphinx") -> dict[str, Any]:
    from . import (
        blocks,
        computing,
        defaults,
        figures,
        freshness,
        interactive,
        links,
        maths,
        notebooks,
        runtime,
    )

    # book.figures and book.practice must be this course's own, whatever else is installed.
    sys.path.insert(0, str(Path(app.srcdir)))
    # Jupyter Book offers this on its command line only. All warnings are shown, then it fails.
    app.warningiserror, app.keep_going = False, True

    for part in (defaults, maths, figures, blocks, interactive, links, notebooks, freshness):
        part.setup(app)
    app.connect("source-read", computing.compute)
    app.connect("builder-inited", runtime.install)
    app.connect("html-page-context", runtime.add_script)
    app.connect("build-finished", _write_wheel)
    return {"parallel_read_safe": False, "parallel_write_safe": False}


def _write_wheel(app: "Sphinx", error: Exception | None) -> None:
    from autograder._links import WHEEL

    from . import node, wheel

    if error is None and app.builder.format == "html":
        node.write(Path(app.outdir), {WHEEL: wheel.build()})
