"""Turn the archives in /work into bytecode. Runs inside Pyodide, during the build.

Compiling source is most of Pyodide's start-up time, so the build does it once for every reader.
"""

import importlib.util
import marshal
import sys
import zipfile
from collections.abc import Callable
from pathlib import Path

WORK = Path("/work")


def course() -> None:
    _compile(WORK / "course.zip", WORK / "course.zip")


def libraries() -> None:
    """Compile the libraries, and the part of the standard library that they and we import."""
    sys.path += [str(WORK / name) for name in ("course.zip", "widgets.zip", "units.zip")]
    for name in (
        "_page.widgets",
        "_page.cells",
        "drawsvg",
        "pint",
        "statistics",
        "hashlib",
        "html",
    ):
        importlib.import_module(name)
    stdlib = next(Path("/lib").glob("python*.zip"))
    specs = (getattr(module, "__spec__", None) for module in list(sys.modules.values()))
    used = {spec.origin for spec in specs if spec}
    _compile(stdlib, WORK / "stdlib.zip", lambda name: f"{stdlib}/{name}" in used)
    for name in ("widgets.zip", "units.zip"):
        _compile(WORK / name, WORK / name)


def _compile(source: Path, target: Path, wanted: Callable[[str], bool] = bool) -> None:
    with zipfile.ZipFile(source) as archive:
        files = {name: archive.read(name) for name in archive.namelist() if name[-4:] != ".pyi"}
    with zipfile.ZipFile(target, "w") as archive:
        for name, content in files.items():
            if name.endswith(".py") and wanted(name):
                code = compile(content, name, "exec", dont_inherit=True)
                # Flag 1 (PEP 552): never compare this with a source file.
                header = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
                name, content = name + "c", header + marshal.dumps(code)
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
