"""The files that a release gives a course, and the course's own record of which it was given.

That record lets an upgrade tell an instructor's edits from ours, whichever release made the course.
"""

import io
import json
import lzma
import tarfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path, PurePosixPath

from autograder._course.course import TEMPLATES
from autograder._course.files import check_format, write_atomic
from autograder._errors import UserError

FORMAT = 1
ORIGINALS = ".mechcourse/originals.tar.xz"
_ABOUT = "about.json"
_CONTENT = ("assignments", "book", "_config.yml", "_toc.yml")
_FROM_TEMPLATES = {
    "nbgrader_config.py": "nbgrader_config.py.txt",
    ".gitignore": "gitignore.txt",
    ".github/workflows/book.yml": "book.yml.txt",
}
_LITTER = {"__pycache__", "node_modules", "_build"}
_BUNDLE = Path(__file__).resolve().parents[1] / "_bundle"  # hidden from students' code
_FIRST_RELEASE = _BUNDLE / "originals-1.0.0.tar.xz"  # its courses keep no record of their own


@dataclass(frozen=True)
class Bundle:
    """A release's files, by their paths in a course."""

    release: str
    files: Mapping[str, bytes]


def installed_bundle() -> Bundle:
    """Return what a new course gets."""
    # A wheel carries the content inside the package; an editable install has it in the checkout.
    root = _BUNDLE if (_BUNDLE / "book").is_dir() else _BUNDLE.parents[1]
    files = {name: (TEMPLATES / file).read_bytes() for name, file in _FROM_TEMPLATES.items()}
    for name in _CONTENT:
        if not (root / name).exists():
            raise UserError(f"This installation lacks {root / name}. Install mechcourse again.")
        files |= {p.relative_to(root).as_posix(): p.read_bytes() for p in files_under(root / name)}
    return Bundle(metadata.version("mechcourse"), files)


def files_under(path: Path) -> Iterator[Path]:
    """Yield a file, or a folder's files without hidden ones and what programs leave behind."""
    if path.is_file():
        yield path
    elif path.is_dir():
        for child in sorted(path.iterdir()):
            if child.name not in _LITTER and not child.name.startswith("."):
                yield from files_under(child)


def originals(folder: Path, installed: Bundle) -> Bundle | None:
    """Return the files as the course was given them, or None if it was given none."""
    if (folder / ORIGINALS).is_file():
        return _read(folder / ORIGINALS)
    if not any((folder / name).exists() for name in _CONTENT):
        return None

    def matches(bundle: Bundle) -> int:
        paths = {folder / name: data for name, data in bundle.files.items() if "/" in name}
        return sum(p.is_file() and same_text(p.read_bytes(), data) for p, data in paths.items())

    best = max(installed, _read(_FIRST_RELEASE), key=matches)
    return best if matches(best) else None


def same_text(one: bytes, other: bytes) -> bool:
    """Return whether two files differ at most as git and Windows' editors make them."""
    return one == other or plain_text(one) == plain_text(other)


def plain_text(data: bytes) -> bytes:
    """Return text without a byte-order mark, and with Unix's line ends and a last one."""
    if b"\0" in data:
        return data
    return data.removeprefix(b"\xef\xbb\xbf").replace(b"\r\n", b"\n").rstrip(b"\n") + b"\n"


def keep_originals(path: Path, bundle: Bundle) -> None:
    """Store a bundle, as bytes that depend on nothing else."""
    about = json.dumps({"format": FORMAT, "release": bundle.release}).encode()
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        for name, data in [(_ABOUT, about), *sorted(bundle.files.items())]:
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    write_atomic(path, lzma.compress(buffer.getvalue(), preset=1))


def _read(path: Path) -> Bundle:
    try:
        with tarfile.open(fileobj=io.BytesIO(lzma.decompress(path.read_bytes()))) as archive:
            files = {m.name: file.read() for m in archive if (file := archive.extractfile(m))}
        about = json.loads(files.pop(_ABOUT))
        if any({"/", ".."} & set(PurePosixPath(name).parts) or ":" in name for name in files):
            raise ValueError("it names a file outside the course")
        check_format(about.get("format"), FORMAT, path)
        return Bundle(about["release"], files)
    except (lzma.LZMAError, tarfile.TarError, ValueError, LookupError, AttributeError) as error:
        raise UserError(
            f"{path} is damaged ({error}). Restore it from git or a backup. Failing that, delete "
            "it: no edit is lost, but more of your files will be kept rather than merged."
        ) from error
