"""Rebuilds every page when any code has changed, or when the last build had warnings.

Sphinx rereads only the pages whose text changed. That would leave stale numbers after a change to
mechlib, and would let a second build pass over the failed cell that stopped the first.
"""

from pathlib import Path

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from . import node, sources


def setup(app: Sphinx) -> None:
    # In the site itself, so that deleting the site also brings back the plots that reading draws.
    stamp = Path(app.outdir, ".built-from")
    code = ""

    def outdated(_app: Sphinx, env: BuildEnvironment, *_changes: set[str]) -> set[str]:
        nonlocal code
        book = sources.folder(Path(app.srcdir, "book"), "book")
        book |= sources.package("mechbook")
        # The runtime's file names, which pages hold, change with mechlib and with any library.
        runtime = {path.name: b"" for path in Path(app.outdir).glob("_static/runtime/*")}
        code = node.digest(book | runtime)
        fresh = stamp.exists() and stamp.read_text(encoding="utf-8") == code
        stamp.unlink(missing_ok=True)
        return set() if fresh else env.found_docs

    def remember(_app: Sphinx, error: Exception | None) -> None:
        if error is None and not app._warncount:  # Sphinx sets statuscode only later
            stamp.write_text(code, encoding="utf-8")

    app.connect("env-get-outdated", outdated)
    app.connect("build-finished", remember, priority=900)
