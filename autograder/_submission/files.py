"""What a student handed in: the files, and which of them is which notebook."""

from __future__ import annotations

import hashlib
import io
import os
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from fnmatch import fnmatch
from pathlib import Path, PurePosixPath

from autograder._course import Course
from autograder._errors import UserError
from autograder._storage.gradebook import StudentRows
from autograder._submission.catalogue import Catalogue
from autograder._submission.notebook import MAX_BYTES, Notebook, UnreadableNotebook, read_notebook

MAX_FILES = 2_000
MAX_TOTAL_BYTES = 200_000_000
TIMESTAMP = "timestamp.txt"
IGNORED = (".ipynb_checkpoints", "*.pyc", "__pycache__", "feedback")  # nbgrader's default
_LITTER = ("__MACOSX", "._*", ".DS_Store", ".ipynb_checkpoints")
_SURELY = 0.5


class OtherAssignment(UnreadableNotebook):
    """The notebook is one of this course's, but not of the assignment in hand."""


@dataclass(frozen=True)
class Found:
    """One of the assignment's notebooks. It is ``doubtful`` if little of the release is left."""

    notebook: Notebook
    doubtful: bool


@dataclass
class Submission:
    """The notebooks found, the cause for each one that could not be, and the other files.

    ``links`` has the targets of its symbolic links, which have not been opened.
    """

    notebooks: dict[str, Found] = field(default_factory=dict)
    faults: dict[str, str] = field(default_factory=dict)
    files: dict[str, bytes] = field(default_factory=dict)
    executable: set[str] = field(default_factory=set)
    links: dict[str, Path] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)


def list_files(
    folder: Path, ignore: Sequence[str] = IGNORED, *, links: bool = False
) -> dict[str, Path]:
    """Return the regular files below a folder by relative name.

    Links are followed only if asked: a student's link could point at the key.
    """
    files = {}
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not _matches(name, ignore)]
        for name in names:
            path = Path(parent, name)
            if not _matches(name, ignore) and path.is_file() and (links or not path.is_symlink()):
                files[path.relative_to(folder).as_posix()] = path
    return dict(sorted(files.items()))


def list_links(folder: Path, course: Course) -> dict[str, Path]:
    """Return the symbolic links below a folder by relative name."""
    links, ignore = {}, ignored(course)
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not _matches(name, ignore)]
        for path in (Path(parent, name) for name in (*folders, *names)):
            if path.is_symlink() and not _matches(path.name, ignore):
                links[path.relative_to(folder).as_posix()] = path
    return dict(sorted(links.items()))


def executables(files: Mapping[str, Path]) -> set[str]:
    """Return the names of the files that may be run as programs."""
    return {name for name, path in files.items() if path.stat().st_mode & 0o111}


def ignored(course: Course) -> Sequence[str]:
    """Return the names and patterns that the course's nbgrader configuration passes over."""
    return list(course.setting("CourseDirectory", "ignore", list(IGNORED)))


def submitters_of(course: Course, name: str) -> list[str]:
    """Return who has handed something in. An empty folder is a submission that was taken back."""
    return [
        who for who in course.submitters(name) if any(course.submitted_dir(who, name).iterdir())
    ]


def submitted_files(course: Course, student_id: str, name: str) -> dict[str, Path]:
    """Return the files that a student handed in."""
    return list_files(course.submitted_dir(student_id, name), ignored(course))


def submitted_time(
    course: Course, student_id: str, name: str, entry: StudentRows | None
) -> tuple[datetime | None, str]:
    """Return when the work was handed in, or None and what is wrong with its timestamp."""
    if entry and entry.timestamp and not course.submitted_dir(student_id, name).is_dir():
        return entry.timestamp.replace(tzinfo=UTC), ""
    try:
        return course.submitted_at(student_id, name), ""
    except UserError as error:
        return None, f"{error} Until it does, no late penalty is taken."


def _matches(name: str, patterns: Sequence[str]) -> bool:
    return any(fnmatch(name, pattern) for pattern in patterns)


def content_hash(files: Mapping[str, Path]) -> str:
    """Return a digest of the files' names and bytes. The time of submission is no part of it."""
    digest = hashlib.sha256()
    for name, path in files.items():
        if name != TIMESTAMP:
            # A file that cannot be opened is reported when the submission is read.
            with suppress(OSError), path.open("rb") as file:
                digest.update(os.fsencode(name))
                while block := file.read(2**20):
                    digest.update(hashlib.sha256(block).digest())
    return digest.hexdigest()


def read_submission(
    files: Mapping[str, Path],
    assignment: str,
    wanted: Sequence[str],
    catalogue: Catalogue[tuple[str, str]],
    replaced: Callable[[str], bool] = lambda name: False,
) -> Submission:
    """Sort a student's files into the ``wanted`` notebooks and data, whatever they are called.

    The catalogue knows every notebook of the course by assignment and name. Files that are
    ``replaced`` by the instructor's are passed over, and count towards no limit.
    """
    submission = Submission()
    files = {name: path for name, path in files.items() if not replaced(name)}
    try:
        _check_limits([path.stat().st_size for path in files.values()], "the submission")
    except UnreadableNotebook as error:
        submission.faults = dict.fromkeys(wanted, str(error))
        return submission

    contents = {name: path.read_bytes() for name, path in files.items()}
    submission.files = {n: data for n, data in contents.items() if not n.endswith(".ipynb")}
    submission.executable = executables(files)
    expected = {f"{name}.ipynb": name for name in wanted}
    rejected: dict[str, str] = {}
    for name, data in _candidates(contents, expected, submission, rejected, replaced):
        try:
            notebook = read_notebook(data)
            own, score = recognise(notebook, assignment, expected.get(name), wanted, catalogue)
        except UnreadableNotebook as error:
            rejected[name] = str(error)
            continue
        if own in submission.notebooks:
            submission.notes.append(f"{name} is another copy of {own}.ipynb and was not graded.")
            continue
        submission.notebooks[own] = Found(notebook, doubtful=score < _SURELY)
        if expected.get(name) != own:
            submission.notes.append(f"{name} was recognised by its content as {own}.ipynb.")

    strays = {n: c for n, c in rejected.items() if n not in expected}
    if submission.notebooks:  # then a data file is only a data file
        strays = {n: c for n, c in strays.items() if ".ipynb" in n.lower()}
    for file, name in expected.items():
        if name not in submission.notebooks:
            causes = {file: rejected[file]} if file in rejected else strays
            if causes:
                submission.faults[name] = "; ".join(
                    f"{n}: {c}" for n, c in list(causes.items())[:3]
                )
            elif not submission.notebooks:
                submission.faults[name] = "the folder holds no notebook"
    return submission


def _candidates(
    contents: Mapping[str, bytes],
    expected: Mapping[str, str],
    submission: Submission,
    rejected: dict[str, str],
    replaced: Callable[[str], bool],
) -> Iterator[tuple[str, bytes]]:
    """Yield what may be a notebook, likeliest first, opening zips only while one is missing."""
    for name in sorted(contents, key=lambda n: (n not in expected, ".ipynb" not in n.lower(), n)):
        missing = len(submission.notebooks) < len(expected)
        if name == TIMESTAMP or any(_matches(part, _LITTER) for part in name.split("/")):
            continue
        if missing and contents[name].startswith(b"PK\x03\x04"):
            try:
                inside = _unzip(contents[name], replaced)
            except UnreadableNotebook as error:
                rejected[name] = str(error)
                continue
            notebooks = [n for n in inside if ".ipynb" in n.lower()]
            if not notebooks:
                rejected[name] = "the file is an archive or a document with no notebook in it"
            for inner in sorted(
                notebooks, key=lambda n: (PurePosixPath(n).name not in expected, n)
            ):
                yield f"{name}/{inner}", inside[inner]
                folder = inner.removesuffix(PurePosixPath(inner).name)
                for other, data in inside.items():
                    if other.startswith(folder) and other not in notebooks and other != TIMESTAMP:
                        submission.files.setdefault(other.removeprefix(folder), data)
        elif missing or name.endswith(".ipynb"):
            yield name, contents[name]


def _check_limits(sizes: Sequence[int], what: str) -> None:
    if len(sizes) > MAX_FILES or sum(sizes) > MAX_TOTAL_BYTES:
        raise UnreadableNotebook(
            f"{what} is over the limit of {MAX_FILES:,} files or {MAX_TOTAL_BYTES // 10**6} MB"
        )


def _unzip(data: bytes, replaced: Callable[[str], bool]) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = [entry for entry in archive.infolist() if _is_plain_entry(entry)]
            homes = {e.filename.rpartition("/")[0] + "/" for e in entries if ".ipynb" in e.filename}
            home = min(homes, key=len, default="")
            entries = [e for e in entries if not replaced(e.filename.removeprefix(home))]
            _check_limits([entry.file_size for entry in entries], "unpacked, the zip")
            # A header can understate the size, so no more is ever asked for than it states.
            return {
                entry.filename: archive.open(entry).read(min(entry.file_size, MAX_BYTES + 1))
                for entry in entries
            }
    except UnreadableNotebook:
        raise
    except Exception as error:  # each compression method has errors of its own
        raise UnreadableNotebook(f"the zip cannot be opened ({error})") from error


def _is_plain_entry(entry: zipfile.ZipInfo) -> bool:
    parts = entry.filename.split("/")
    return (
        entry.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
        and not {"", ".", ".."} & set(parts)
        and not {"\\", ":"} & set(entry.filename)
        and not any(_matches(part, _LITTER) for part in parts)
    )


def recognise(
    notebook: Notebook,
    assignment: str,
    named: str | None,
    wanted: Sequence[str],
    catalogue: Catalogue[tuple[str, str]],
) -> tuple[str, float]:
    """Return which wanted notebook this is, and how like it. A file's name decides close calls."""
    scores = catalogue.resemblance(notebook)
    own = max(wanted, key=lambda name: scores[assignment, name] + 0.2 * (name == named))
    score = scores[assignment, own]
    (other, _), best = max(scores.items(), key=lambda item: item[1])
    if best >= _SURELY and best > score + 0.2:
        raise OtherAssignment(f"it is the notebook of the assignment {other}, not {assignment}")
    if named is None and score < _SURELY / 2 and len(wanted) > 1:
        raise UnreadableNotebook(f"it is not like any notebook of {assignment}")
    return own, score
