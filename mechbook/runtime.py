"""Puts everything that a page loads into _static/runtime, so that no request leaves the site.

File names carry a digest of their contents. A browser may therefore keep them for ever, and
never mixes the files of two editions.
"""

import json
import shutil
import tempfile
from importlib import metadata
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from . import node, sources

_PYODIDE_FILES = (
    "pyodide.mjs",
    "pyodide.asm.mjs",
    "pyodide.asm.wasm",
    "pyodide-lock.json",
    "python_stdlib.zip",  # pages load a compiled copy; this keeps the folder a plain Pyodide
)
_LIBRARIES = {
    "widgets": ("ipywidgets", "traitlets", "comm", "drawsvg"),
    "units": ("pint", "flexcache", "flexparser", "platformdirs", "typing_extensions"),
}
_PAGE_CODE = Path(__file__).parent / "page"
_names: dict[str, str] = {}


def install(app: Sphinx) -> None:
    """Fill _static/runtime afresh."""
    if app.builder.format != "html":
        return
    target = Path(app.outdir, "_static", "runtime")
    dist = node.scripts() / "dist"
    libraries = _libraries()
    files = {
        "main.js": (dist / "main.js").read_bytes(),
        "worker.js": (dist / "worker.js").read_bytes(),
        "manager.js": (dist / "manager.js").read_bytes(),
        "typeset.js": (dist / "typeset.js").read_bytes(),
        "book.css": (dist / "book.css").read_bytes(),
        "course.zip": _course(app, libraries),
        **{f"{n}.zip": (libraries / f"{n}.zip").read_bytes() for n in ("stdlib", *_LIBRARIES)},
    }
    shutil.rmtree(target, ignore_errors=True)
    for name, content in files.items():
        stem, suffix = name.split(".")
        _names[stem] = f"{stem}-{node.digest({name: content})}.{suffix}"
        node.write(target, {_names[stem]: content})
    shutil.copytree(dist / "fonts", target / "fonts")
    shutil.copy(dist / "licences.txt", target)

    pyodide = node.packages() / "node_modules" / "pyodide"
    version = json.loads((pyodide / "package.json").read_bytes())["version"]
    _names["pyodide"] = f"pyodide-{version}"
    node.write(target / _names["pyodide"], {n: (pyodide / n).read_bytes() for n in _PYODIDE_FILES})
    app.add_css_file(f"runtime/{_names['book']}", priority=900)


def add_script(
    app: Sphinx, page: str, _template: str, _context: dict[str, Any], tree: nodes.document | None
) -> None:
    """Load main.js, and tell it where the other files are and whether to start Python at once."""
    data = {"data-files": json.dumps(_names)}
    if tree and app.env.metadata[page].get("has_demos"):
        data["data-demos"] = "yes"
    app.add_js_file(f"runtime/{_names['main']}", 100, None, **data)


def _libraries() -> Path:
    """Return the folder of the compiled libraries, which change only with an upgrade."""
    files = {"course.zip": sources.archive(sources.folder(_PAGE_CODE, "_page"))}
    for archive, names in _LIBRARIES.items():
        content: dict[str, bytes] = {}
        for name in names:
            content |= sources.package(name) | _credits(name)
        files[f"{archive}.zip"] = sources.archive(content)

    def compile_all(folder: Path) -> None:
        node.write(folder, files)
        node.run("compile.node.js", "libraries", folder, cwd=node.scripts())

    key = node.digest(files | {"compile.py": (node.WEB / "compile.py").read_bytes()})
    return node.cached(node.packages() / f"python-{key}", compile_all)


def _credits(name: str) -> dict[str, bytes]:
    """Return a distribution's licence and metadata, from which pint also reads its version."""
    return {
        file.as_posix(): file.read_binary()
        for file in metadata.files(name) or []
        if ".dist-info" in file.parts[0] and file.name.upper().startswith(("LICEN", "METADATA"))
    }


def _course(app: Sphinx, libraries: Path) -> bytes:
    """Return this course's own code, compiled."""
    files = (
        sources.student_code()
        | sources.folder(_PAGE_CODE, "_page")
        | sources.course_code(Path(app.srcdir))
    )
    if app.config.mechcourse_preview:  # a quick build matters more here than a quick start
        return sources.archive(files)
    scratch = Path(app.doctreedir)
    kept = scratch / f"course-{libraries.name}-{node.digest(files)}.zip"
    if not kept.exists():
        for old in scratch.glob("course-*.zip"):
            old.unlink()
        with tempfile.TemporaryDirectory() as folder:
            node.write(Path(folder), {"course.zip": sources.archive(files)})
            stdlib = libraries / "stdlib.zip"
            node.run("compile.node.js", "course", folder, stdlib, cwd=node.scripts())
            node.write(scratch, {kept.name: Path(folder, "course.zip").read_bytes()})
    return kept.read_bytes()
