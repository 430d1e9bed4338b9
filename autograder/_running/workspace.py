"""A job's working folder: what the child puts there, and what it hands on to the next notebook."""

import base64
import binascii
import hashlib
import os
from collections.abc import Iterator, Mapping
from pathlib import Path, PureWindowsPath
from typing import Any

from autograder._running.job import MIB, MOST_FILES, FolderChanges
from autograder._running.outputs import BadMessage

_CHUNK = 3 * 2**17  # its base64 fits the shortest line that a supervisor takes
_BLOCK = 4096  # a file in memory takes whole pages
MOST_WRITTEN_BYTES = 100 * MIB


def is_inside(name: str) -> bool:
    """Say whether a file's name keeps it in the working folder."""
    path = PureWindowsPath(name)  # the stricter reading: both slashes, and drives
    return bool(path.parts) and not path.anchor and ".." not in path.parts and "\0" not in name


def room_for(sizes: Mapping[str, int]) -> tuple[int, int]:
    """Return the bytes and the entries, folders included, that data files take."""
    folders = {parent for name in sizes for parent in Path(name).parents}
    return sum(size + _BLOCK for size in sizes.values()), len(sizes) + len(folders)


class Workspace:
    """The child's side. Making one fills the folder and moves into it."""

    def __init__(self, opening: Mapping[str, Any], files: Mapping[str, bytes]) -> None:
        self.folder = Path.cwd() / opening["folder"]
        self.folder.mkdir(parents=True, exist_ok=True)
        os.chdir(self.folder)
        executable = set(opening["executable"])
        for name, content in files.items():
            if name.endswith("/"):
                Path(name).mkdir(parents=True, exist_ok=True)
                continue
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            # The mode is given at once, since under Landlock it cannot be changed.
            flags = os.O_WRONLY | os.O_CREAT | os.O_TRUNC | getattr(os, "O_BINARY", 0)
            with os.fdopen(os.open(name, flags, 0o755 if name in executable else 0o644), "wb") as f:
                f.write(content)
        for name, target in sorted(opening["links"].items()):
            if not os.path.lexists(name):
                Path(name).parent.mkdir(parents=True, exist_ok=True)
                Path(name).symlink_to(target)
        watched = files if opening["keep_files"] else {}
        self._digests = {name: hashlib.sha256(data).digest() for name, data in watched.items()}

    def changes(self) -> Iterator[dict[str, Any]]:
        """Yield messages that tell each empty folder, and each file made, changed or removed."""
        gone, room = set(self._digests), MOST_WRITTEN_BYTES
        for parent, folders, names in os.walk(self.folder):
            folders[:] = [name for name in folders if name != "__pycache__"]
            if not folders and not names and Path(parent) != self.folder:
                name = Path(parent).relative_to(self.folder).as_posix() + "/"
                gone.discard(name)
                yield {"type": "file", "name": name, "data": ""}
            for path in (Path(parent, name) for name in names):
                name = path.relative_to(self.folder).as_posix()
                if path.is_symlink() or not path.is_file():
                    continue
                gone.discard(name)
                try:
                    data = path.read_bytes()
                except OSError:
                    continue
                if hashlib.sha256(data).digest() == self._digests.get(name):
                    continue
                if len(data) > room:
                    yield {"type": "too large", "name": name}
                    continue
                room -= len(data)
                kind = "program" if path.stat().st_mode & 0o100 else "file"
                for start in range(0, len(data) or 1, _CHUNK):
                    piece = base64.b64encode(data[start : start + _CHUNK]).decode()
                    yield {"type": kind, "name": name, "data": piece}
        yield from ({"type": "removed", "name": name} for name in gone)


class Gatherer:
    """The supervisor's side, which trusts none of those messages."""

    def __init__(self) -> None:
        self._files: dict[str, bytearray] = {}
        self._names: dict[str, set[str]] = {
            kind: set() for kind in ("file", "program", "removed", "too large")
        }
        self._room, self._entries = MOST_WRITTEN_BYTES, 0

    def note(self, text: str) -> None:
        """Do nothing: no cell is running, so there is nobody to tell."""

    def add(self, message: dict[str, Any]) -> None:
        """Apply a message. Others, such as what a thread still prints, are passed over."""
        kind, name = str(message.get("type")), message.get("name")
        if kind not in self._names or not isinstance(name, str) or not is_inside(name):
            return
        self._entries += name not in self._names[kind]
        self._names[kind].add(name)
        if kind in ("file", "program"):
            try:
                data = base64.b64decode(str(message.get("data")), validate=True)
            except (binascii.Error, ValueError) as error:
                raise BadMessage from error
            self._room -= len(data)
            self._files.setdefault(name, bytearray()).extend(data)
        if self._room < 0 or self._entries > 10 * MOST_FILES or len(name) > _BLOCK:
            raise BadMessage

    def written(self) -> FolderChanges:
        """Return what was told."""
        return FolderChanges(
            {name: bytes(data) for name, data in self._files.items()},
            *(sorted(self._names[kind]) for kind in ("program", "removed", "too large")),
        )
