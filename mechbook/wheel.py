"""The wheel that students install from the site: mechlib and the problem engine, with no keys."""

import base64
import hashlib
from importlib import metadata

from autograder._links import WHEEL

from . import sources

_NAME = WHEEL.rpartition("/")[2].removesuffix("-py3-none-any.whl")


def build() -> bytes:
    """Return the wheel's bytes."""
    course = metadata.metadata("mechcourse")
    needs = [line for line in metadata.requires("mechcourse") or [] if "extra ==" not in line]
    description = [
        "Metadata-Version: 2.1",
        "Name: mechcourse-student",
        "Version: 1",
        f"Summary: mechlib and the problem engine of mechcourse {course['Version']}",
        f"Requires-Python: {course['Requires-Python']}",
        *(f"Requires-Dist: {line}" for line in needs),
    ]
    kind = [
        "Wheel-Version: 1.0",
        "Generator: mechcourse",
        "Root-Is-Purelib: true",
        "Tag: py3-none-any",
    ]
    info = f"{_NAME}.dist-info"
    files = sources.student_code()
    files[f"{info}/METADATA"] = _lines(description)
    files[f"{info}/WHEEL"] = _lines(kind)
    record = [f"{name},sha256={_hash(data)},{len(data)}" for name, data in files.items()]
    files[f"{info}/RECORD"] = _lines([*record, f"{info}/RECORD,,"])
    return sources.archive(files)


def _lines(lines: list[str]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()


def _hash(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
