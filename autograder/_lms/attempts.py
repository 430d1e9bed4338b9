"""Choosing, from all that one student has sent, the files that are graded."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import reduce
from pathlib import PurePosixPath
from typing import Any

from autograder._course import safe_name
from autograder._lms.ledger import CollectedFile, Ledger
from autograder._lms.naming import CANVAS
from autograder._submission.files import TIMESTAMP

_CANVAS_SUFFIX = re.compile(r"-(\d|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})(?=\.\w+$)")


@dataclass
class Choice:
    """A student's submission: the files by their name in submitted/, and what to tell about it."""

    files: dict[str, CollectedFile] = field(default_factory=dict)
    stand_ins: list[str] = field(default_factory=list)
    time: datetime | None = None
    late_without_time: bool = False
    doubts: list[str] = field(default_factory=list)

    @property
    def notebooks(self) -> list[CollectedFile]:
        """The chosen files that are the assignment's notebooks."""
        return [item for item in self.files.values() if item.notebook]


def choose(items: Sequence[CollectedFile], wanted: Sequence[str], ledger: Ledger) -> Choice:
    """Take the latest usable version of each notebook, and the files that came with them."""
    choice = Choice()
    items = sorted(items, key=lambda item: item.download)
    first_seen: dict[str, int] = {}
    for item in items:
        first_seen.setdefault(item.digest, item.download)

    def later(a: CollectedFile, b: CollectedFile) -> CollectedFile:
        return _later(a, b, first_seen, ledger)[0]

    for notebook in wanted:
        if versions := [item for item in items if item.notebook == notebook]:
            best = choice.files[f"{notebook}.ipynb"] = reduce(later, versions)
            for other in versions:
                if other.digest != best.digest and (
                    why := _later(other, best, first_seen, ledger)[1]
                ):
                    choice.doubts.append(
                        f"{best.path} ({best.code}) is graded and {other.path} ({other.code}) "
                        f"is not: {why}."
                    )

    notebooks = choice.notebooks
    others = defaultdict(list)
    for item in items:
        # An unreadable notebook goes along only to tell the grader why one is missing.
        unusable = looks_like_work(item) and len(notebooks) == len(wanted)
        if item.digest and not item.notebook and not unusable:
            others[_place(item, notebooks, ledger).casefold()].append(item)
    for versions in others.values():
        item = reduce(later, versions)
        name = _place(item, notebooks, ledger)
        if not any(_collide(name, taken) for taken in (*choice.files, TIMESTAMP)):
            choice.files[name] = item
    if not choice.files:
        # Nothing could be kept. An empty file tells the grader that this is not "no submission".
        choice.stand_ins = [safe_name(f"not collected ({items[-1].fault}).txt")]
    for item in items:
        if notebooks and not item.notebook and all(_is_after(item, n, ledger) for n in notebooks):
            choice.doubts.append(
                f"{item.path} ({item.code}) came later, but {item.fault}. "
                "The notebook from before it is graded."
            )

    # Sending the very same file again does not make it late.
    copies = [
        [i for i in items if i.digest == n.digest] for n in notebooks or choice.files.values()
    ]
    times = [min(filter(None, map(ledger.sent_at, same)), default=None) for same in copies]
    choice.time = max(filter(None, times), default=None)
    choice.late_without_time = any(
        time is None and all(item.late or item.label.late for item in same)
        for time, same in zip(times, copies, strict=True)
    )
    return choice


def looks_like_work(item: CollectedFile) -> bool:
    """Whether a file that is none of the notebooks was meant as one, and is not mere data."""
    return ".ipynb" in item.basename.lower() or not item.digest


def _later(
    a: CollectedFile, b: CollectedFile, first_seen: dict[str, int], ledger: Ledger
) -> tuple[CollectedFile, str]:
    """Return the file that counts, and why the instructor should check that, if there is cause."""

    def larger(rank_a: Any, rank_b: Any) -> CollectedFile:
        return a if rank_a > rank_b else b

    for pick, other in ((a, b), (b, a)):
        if pick.picked >= other.download and not other.picked:
            return pick, ""
    if a.doubtful != b.doubtful:
        return larger(b.doubtful, a.doubtful), "it is hardly like the released notebook"
    if a.untouched != b.untouched:
        worked, blank = (b, a) if a.untouched else (a, b)
        return worked, "it is the blank notebook" if _is_after(blank, worked, ledger) else ""
    time_a, time_b = ledger.sent_at(a), ledger.sent_at(b)
    if time_a and time_b and time_a != time_b:
        return larger(time_a, time_b), ""
    if a.label.order and b.label.order and a.label.order != b.label.order:
        together = "they came together, and it was uploaded first"
        return larger(a.label.order, b.label.order), together if a.download == b.download else ""
    if first_seen[a.digest] == first_seen[b.digest]:
        rank_a, rank_b = ((i.modified, _copy_number(i), i.path) for i in (a, b))
        return larger(rank_a, rank_b), "they came together, and it looks older"
    old, new = sorted((a, b), key=lambda item: first_seen[item.digest])
    if new.modified[:16] < old.modified[:16]:
        return old, "it was collected later, but its file is older"
    return new, "no submission time tells them apart, and the latter was collected first"


def _is_after(item: CollectedFile, other: CollectedFile, ledger: Ledger) -> bool:
    """Whether the item belongs to a later attempt than the other."""
    time, other_time = ledger.sent_at(item), ledger.sent_at(other)
    return time > other_time if time and other_time else item.download > other.download


def _copy_number(item: CollectedFile) -> int:
    match = re.search(r"(?:\(|-Copy|-)(\d{1,2})\)?\.\w+$", item.basename)
    return int(match[1]) if match else 0


def _place(item: CollectedFile, notebooks: Sequence[CollectedFile], ledger: Ledger) -> str:
    """Return a data file's name in submitted/: where it lay as seen from the notebook."""
    path = PurePosixPath(item.label.file)
    homes = [PurePosixPath(n.label.file).parent for n in notebooks]
    home = next((folder for folder in homes if path.is_relative_to(folder)), path.parent)
    name = "/".join(map(safe_name, path.relative_to(home).parts[-8:])) or "_"
    if item.label.lms == CANVAS and (plain := _CANVAS_SUFFIX.sub("", name)) != name:
        # Canvas numbers a file that is uploaded again, but the notebook still asks for its name.
        stem = PurePosixPath(name).stem.encode()
        if not any(stem in (ledger.content(notebook) or b"") for notebook in notebooks):
            return plain
    return name


def _collide(one: str, other: str) -> bool:
    """Whether the two could not both exist on a file system that ignores case."""
    one, other = f"{one.casefold()}/", f"{other.casefold()}/"
    return one.startswith(other) or other.startswith(one)
