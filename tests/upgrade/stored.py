"""The small course that release 1.0.0 made and graded (see scripts/store_course.py)."""

import hashlib
import json
import os
import subprocess
import sys
import tarfile
from pathlib import Path

from autograder._course import bundle, write_atomic

STORED = Path(__file__).parents[1] / "data" / "course-1.0.0.tar.xz"


def stored_course(root):
    with tarfile.open(STORED) as archive:
        for member in archive:
            write_atomic(root / member.name, archive.extractfile(member).read())
    files = bundle._read(bundle._FIRST_RELEASE).files
    digests = {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}
    assert digests == json.loads((root / "given.json").read_bytes())
    for name, data in files.items():
        write_atomic(root / name, data)
    return root


def snapshot(root, *places):
    paths = (
        path for place in places or ("",) for path in (root / place, *(root / place).rglob("*"))
    )
    return {
        path.relative_to(root).as_posix(): path.read_bytes()
        for path in paths
        if path.is_file() and "__pycache__" not in path.parts
    }


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def python(root, *words):
    """Run Python in the course, which then has the course's own ``book`` and not the project's."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    result = subprocess.run(
        [sys.executable, *words], cwd=root, env=environment, capture_output=True, encoding="utf-8"
    )
    assert result.returncode == 0, result.stdout[-3000:] + result.stderr[-3000:]
