"""One thing that is amiss with the records, and the ways on from it."""

import shutil
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from autograder._course import Course


@dataclass(frozen=True)
class Loss:
    """``message`` gives the cause and the cure, and ``cost`` what going on without a cure means.

    It concerns one ``assignment``, or with None the whole course. It stops every command except
    those that it ``allows``, unless it is only a ``warning``. ``repair`` loses nothing; ``accept``
    clears the way to go on without what is lost.
    """

    message: str
    cost: str = ""
    assignment: str | None = None
    allows: tuple[str, ...] = ()
    warning: bool = False
    repair: Callable[[], object] | None = None
    accept: Callable[[], object] | None = None

    @property
    def cause(self) -> str:
        """The message's first sentence."""
        return self.message.partition(". ")[0] + "."

    def __str__(self) -> str:
        cost = f" To go on {self.cost}: autograder recover --accept-loss" if self.cost else ""
        return self.message + cost


def set_aside(course: Course, *paths: Path) -> None:
    """Move files or folders to records/set-aside/. Nothing is ever deleted."""
    folder = course.records_dir / "set-aside"
    for path in filter(Path.exists, paths):
        folder.mkdir(parents=True, exist_ok=True)
        names = (folder / f"{number}-{path.name}" for number in count(1))
        shutil.move(path, next(name for name in names if not name.exists()))


def shown(course: Course, path: Path) -> str:
    """Return the path as the instructor sees it from the course folder."""
    return (path.relative_to(course.root) if path.is_relative_to(course.root) else path).as_posix()


def absent(path: Path) -> str:
    """Say that a file is not there, and that iCloud has it if its placeholder is."""
    if path.with_name(f".{path.name}.icloud").exists():
        return "is in iCloud only (choose Download Now in the Finder)"
    return "is empty" if path.exists() else "is missing"


def few(items: Iterable[str]) -> str:
    """Return the first few items, and how many more there are."""
    items = list(items)
    return ", ".join(items[:5]) + (f" and {len(items) - 5} more" if items[5:] else "")
