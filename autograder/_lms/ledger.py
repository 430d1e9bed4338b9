"""The record of everything collected for one assignment.

It holds facts only: the files, the worksheet's rows and the instructor's decisions. Whose a file
is and which attempt counts are worked out afresh each time, so a better roster mends old matches.
"""

import hashlib
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime, tzinfo
from pathlib import Path, PurePosixPath
from typing import Any

from autograder._course import Course, Person, read_record, safe_name, write_record
from autograder._lms.naming import Label

FORMAT = 1
IGNORE = ""  # in place of a student's id, for a file that the instructor set aside


@dataclass
class CollectedFile:
    """One file of one download.

    ``notebook`` says which of the assignment's notebooks it is. If it is none, ``fault`` says why.
    ``time`` is the time that a worksheet or the instructor gave, where the name has none.
    """

    code: str
    path: str
    label: Label
    digest: str
    download: int
    modified: str = ""
    notebook: str = ""
    doubtful: bool = False
    untouched: bool = False
    fault: str = ""
    litter: str = ""
    typed_id: str = ""
    time: str = ""
    late: bool = False
    picked: int = 0  # the last download at the time that the instructor chose this file

    @property
    def basename(self) -> str:
        """The student's own name for the file."""
        return PurePosixPath(self.label.file).name

    @property
    def sender(self) -> str:
        """What this file has in common with the same person's other files."""
        return f"{self.label.lms}:{self.label.sender}" if self.label.sender else self.code


@dataclass
class Ledger:
    """One assignment's downloads. ``placed`` digests what each submitted folder was given."""

    folder: Path
    zone: tzinfo
    downloads: list[str] = field(default_factory=list)
    items: dict[str, CollectedFile] = field(default_factory=dict)
    participants: dict[str, Person] = field(default_factory=dict)
    assigned: dict[str, str] = field(default_factory=dict)
    placed: dict[str, str] = field(default_factory=dict)

    @classmethod
    def load(cls, course: Course, name: str) -> "Ledger":
        """Return the assignment's ledger, which is empty if nothing has been collected."""
        folder = course.records_dir / "collected" / name
        record = read_record(folder / "ledger.json", version=FORMAT)
        if record is None:
            return cls(folder, course.settings.timezone)
        items = [
            CollectedFile(**{**item, "label": Label(**item["label"])}) for item in record["items"]
        ]
        return cls(
            folder,
            course.settings.timezone,
            record["downloads"],
            {item.code: item for item in items},
            {number: Person(**person) for number, person in record["participants"].items()},
            record["assigned"],
            record["placed"],
        )

    def save(self) -> None:
        """Store the ledger."""
        record: dict[str, Any] = {
            "downloads": self.downloads,
            "items": [{**vars(item), "label": vars(item.label)} for item in self.items.values()],
            "participants": {number: asdict(p) for number, p in self.participants.items()},
            "assigned": self.assigned,
            "placed": self.placed,
        }
        write_record(self.folder / "ledger.json", record, version=FORMAT)

    def sent_at(self, item: CollectedFile) -> datetime | None:
        """Return when the file was submitted, in UTC, if anyone has said.

        An LMS names no zone. Its times are stored so, and follow a corrected course.toml. An hour
        that the clocks pass twice is taken as the earlier, to the student's benefit.
        """
        if not (text := item.time or item.label.time):
            return None
        moment = datetime.fromisoformat(text)
        return moment.replace(tzinfo=moment.tzinfo or self.zone).astimezone(UTC)

    def content(self, item: CollectedFile, *elsewhere: Path) -> bytes | None:
        """Return the file's bytes, from its stored copy or another. None means all are damaged."""
        for path in (self.stored(item), *elsewhere):
            if (
                path.is_file()
                and hashlib.sha256(data := path.read_bytes()).hexdigest() == item.digest
            ):
                return data
        return None

    def stored(self, item: CollectedFile) -> Path:
        """Return where the file's bytes are kept, under a name that can still be opened."""
        return self.folder / "files" / safe_name(f"{item.digest[:20]}-{item.basename}")
