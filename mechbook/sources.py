"""The Python files that go to readers, and nothing else: no key can come along by accident."""

import io
import zipfile
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path, PurePosixPath


def folder(path: Path, prefix: str, suffixes: tuple[str, ...] = (".py",)) -> dict[str, bytes]:
    """Return a folder's files by their names in an archive."""
    found = (file.relative_to(path) for file in sorted(path.rglob("*")) if file.suffix in suffixes)
    return {
        f"{prefix}/{file.as_posix()}": (path / file).read_bytes()
        for file in found
        if not {"tests", "testsuite", ".ipynb_checkpoints"} & set(file.parts)
    }


def package(name: str) -> dict[str, bytes]:
    """Return the code and text files of an installed package or module."""
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"{name} is missing; install mechcourse[book]")
    origin = Path(spec.origin)
    if origin.name != "__init__.py":
        return {origin.name: origin.read_bytes()}
    return folder(origin.parent, name.replace(".", "/"), (".py", ".pyi", ".txt", ".typed"))


def student_code() -> dict[str, bytes]:
    """Return mechlib and the problem engine, without the rest of the autograder."""
    import autograder

    home = Path(autograder.__file__).parent
    root = {f"autograder/{n}": (home / n).read_bytes() for n in ("__init__.py", "py.typed")}
    return package("mechlib") | root | package("autograder.problems")


def course_code(course: Path) -> dict[str, bytes]:
    """Return the course's files that run in the browser."""
    files = folder(course / "book" / "practice", "book/practice")
    files |= folder(course / "book" / "demos", "book/demos")
    # An archive has no folders, so Python finds a package in it only by its __init__.py.
    packages = {parent for name in files for parent in PurePosixPath(name).parents[:-1]}
    return {f"{p}/__init__.py": b"" for p in sorted(packages) if f"{p}.py" not in files} | files


def archive(files: Mapping[str, bytes]) -> bytes:
    """Return a zip that depends on nothing but the files' names and contents."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as zipped:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16  # an ordinary file that everyone may read
            zipped.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
