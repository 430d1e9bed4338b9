"""What the course's records were like after the last command, so that a loss can be noticed.

records/inventory.json names no student. Beside it lies a copy of course.toml.
"""

from __future__ import annotations

import hashlib
import json
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path

from autograder._course import Course, database, write_atomic, write_record
from autograder._course.files import check_format
from autograder._storage.hand_marks import read_hand_marks

FORMAT = 1
_HISTORY = 30


@dataclass(frozen=True)
class Marked:
    """What had been typed for one assignment, and how often the gradebook had been written."""

    id: str
    count: int
    digest: str
    writes: int


@dataclass
class Inventory:
    """``files`` has, by path within records/, the digests that it has had, the latest last."""

    gradebook: bool = False
    marked: dict[str, Marked] = field(default_factory=dict)
    files: dict[str, list[str]] = field(default_factory=dict)

    def went_back(self, course: Course, path: Path) -> bool:
        """Return whether the file is as it was before its last change."""
        *earlier, latest = self.files.get(label(course, path)) or [""]
        return bool(earlier) and (now := _digest(path)) != latest and now in earlier


def label(course: Course, path: Path) -> str:
    """Return a record's name in the inventory."""
    return path.relative_to(course.records_dir).as_posix()


def settings_copy(course: Course) -> Path:
    """Return where course.toml is kept as the last command found it."""
    return course.records_dir / "settings-copy.toml"


def _path(course: Course) -> Path:
    return course.records_dir / "inventory.json"


def read_inventory(course: Course) -> Inventory | None:
    """Return the inventory. One that is damaged is as good as none, and is made again."""
    with suppress(FileNotFoundError, ValueError, LookupError, TypeError, AttributeError):
        record = json.loads(_path(course).read_bytes())
        check_format(record["format"], FORMAT, _path(course))
        marked = {name: Marked(**each) for name, each in record["marked"].items()}
        return Inventory(record["gradebook"], marked, record["files"])
    return None


def marked_now(course: Course) -> dict[str, Marked]:
    """Return the hand marks of each assignment in the gradebook, in brief."""
    file = database.sqlite_file(course.db_url)
    writes = database.times_written(file) if file else 0  # first, in case somebody is marking
    return {
        name: Marked(hand.id, len(hand.typed), _hash(ascii(sorted(hand.typed.items()))), writes)
        for name, hand in read_hand_marks(course.db_url).items()
    }


def take_inventory(course: Course, *, afresh: bool = False) -> None:
    """Note the records as they are. ``afresh`` forgets how they were before."""
    before = read_inventory(course)
    history = before.files if before and not afresh else {}
    now = Inventory(database.exists(course.db_url), marked_now(course))
    for pattern in ("roster.json", "collected/*/ledger.json", "marks/*.sqlite", "releases/*.json"):
        for path in sorted(course.records_dir.glob(pattern)):
            digest = _digest(path) if path.name in ("roster.json", "ledger.json") else ""
            earlier = [old for old in history.get(label(course, path), ()) if old != digest]
            now.files[label(course, path)] = [*earlier[-_HISTORY:], digest]
    copy = settings_copy(course)
    if not course.settings_path.is_file():
        copy.unlink(missing_ok=True)
    elif not copy.is_file() or copy.read_bytes() != course.settings_path.read_bytes():
        write_atomic(copy, course.settings_path.read_bytes())
    if now != before:
        write_record(_path(course), asdict(now), version=FORMAT)


def forget_marks(course: Course) -> None:
    """Take the gradebook and the stored answers off the inventory, to start them anew."""
    if before := read_inventory(course):
        files = {file: old for file, old in before.files.items() if not file.startswith("marks/")}
        write_record(_path(course), asdict(Inventory(files=files)), version=FORMAT)


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()[:16]


def _hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
