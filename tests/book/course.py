"""A small course folder that holds the sample chapter."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from tests.book.site import ROOT


def make_course(folder):
    shutil.copytree(Path(__file__).parent / "sample", folder / "book", dirs_exist_ok=True)
    for package in ("figures", "practice"):
        shutil.copy(ROOT / "book" / package / "__init__.py", folder / "book" / package)
    shutil.copy(ROOT / "_config.yml", folder)
    toc = "format: jb-book\nroot: book/sample/index\nchapters:\n- file: book/sample/homework\n"
    (folder / "_toc.yml").write_text(toc, encoding="utf-8")
    return folder


def build(folder):
    """Run a plain `jupyter-book build .`, as from an environment that is not activated."""
    command = shutil.which("jupyter-book", path=Path(sys.executable).parent)
    return subprocess.run(
        [command, "build", "."],
        cwd=folder,
        env=os.environ | {"PATH": os.defpath, "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )
