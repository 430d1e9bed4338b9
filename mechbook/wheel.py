"""The wheel that students install from the site: mechlib and the problem engine, with no keys.

It shares no file with mechcourse, so either can be installed or removed beside the other. Its
packages lie in a folder of their own, which templates/stand_in.py leads to.
"""

import base64
import hashlib
from importlib import metadata
from pathlib import Path

from autograder._links import WHEEL

from . import node, sources

_NAME, _SERIES, _ = Path(WHEEL).name.split("-", 2)
_FOLDER = f"_{_NAME}"
_STAND_IN = Path(__file__).parent / "templates" / "stand_in.py"


def build() -> bytes:
    """Return the wheel's bytes."""
    course = metadata.metadata("mechcourse")
    needs = [line for line in metadata.requires("mechcourse") or [] if "extra ==" not in line]
    description = [
        f"Summary: mechlib and the problem engine of mechcourse {course['Version']}",
        f"Requires-Python: {course['Requires-Python']}",
        *(f"Requires-Dist: {line}" for line in needs),
    ]
    files = {f"{_FOLDER}/{name}": content for name, content in sources.student_code().items()}
    files |= dict.fromkeys(("mechlib.py", "autograder.py"), _STAND_IN.read_bytes())
    files[f"{_NAME}.pth"] = _lines([_FOLDER])  # for editors, which read code without running it

    # The file's name is fixed, so the version inside it is what tells pip of a change.
    version = f"{_SERIES}+c{node.digest(files | {'': _lines(description)})}"
    info = f"{_NAME}-{version}.dist-info"
    identity = ["Metadata-Version: 2.1", f"Name: {_NAME.replace('_', '-')}", f"Version: {version}"]
    kind = [
        "Wheel-Version: 1.0",
        "Generator: mechcourse",
        "Root-Is-Purelib: true",
        "Tag: py3-none-any",
    ]
    files[f"{info}/METADATA"] = _lines(identity + description)
    files[f"{info}/WHEEL"] = _lines(kind)
    record = [f"{name},sha256={_hash(data)},{len(data)}" for name, data in files.items()]
    files[f"{info}/RECORD"] = _lines([*record, f"{info}/RECORD,,"])
    return sources.archive(files)


def _lines(lines: list[str]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()


def _hash(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
