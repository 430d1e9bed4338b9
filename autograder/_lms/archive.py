"""Walking a download: a zip, a folder or one file, and the students' own zips inside it.

Nothing is ever extracted by its name in an archive, so no name can lead outside the course.
"""

import io
import lzma
import os
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from autograder._errors import UserError
from autograder._submission.files import MAX_FILES, MAX_TOTAL_BYTES
from autograder._submission.notebook import MAX_BYTES

MAX_DOWNLOAD_FILES = 100_000
MAX_DOWNLOAD_BYTES = 4_000_000_000
MAX_NESTING = 3
_LONGEST_END = 300  # of a name; a zip allows 65,535 characters
_UTF8_FLAG, _ENCRYPTED_FLAG, _UNICODE_PATH_FIELD = 0x800, 0x1, 0x7075
_TOO_LARGE = f"the file is over the limit of {MAX_BYTES // 10**6} MB"
_ZIP_FAULTS = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    NotImplementedError,
    ValueError,
    OSError,
    struct.error,
)


@dataclass(frozen=True)
class ArchiveFile:
    """One file. ``modified`` is its own date, with no zone. With a ``fault`` it has no data."""

    path: str
    modified: str = ""
    data: bytes = b""
    fault: str = ""


class _Allowance:
    """How much more may be unpacked."""

    def __init__(self, files: int, size: int) -> None:
        self.limit = f"{files:,} files or {size // 10**6:,} MB unpacked"
        self.files, self.size = files, size

    def covers(self, sizes: list[int]) -> bool:
        return len(sizes) <= self.files and sum(sizes) <= self.size

    def spend(self, sizes: list[int]) -> None:
        self.files, self.size = self.files - len(sizes), self.size - sum(sizes)


def walk(path: Path, handed_out: Sequence[int] = ()) -> Iterator[ArchiveFile]:
    """Yield every file, one at a time. A student's zip gives ``their.zip/inner/name``.

    Such a zip has room for the files that were ``handed_out`` too, whose sizes are given.
    """
    room = MAX_FILES + len(handed_out), MAX_TOTAL_BYTES + sum(handed_out)
    whole = _Allowance(MAX_DOWNLOAD_FILES, MAX_DOWNLOAD_BYTES)
    for entry in _top_level(path, whole):
        yield from _unpacked(entry, _Allowance(*room), whole, MAX_NESTING)


def _top_level(path: Path, whole: _Allowance) -> Iterator[ArchiveFile]:
    def admit(sizes: list[int]) -> None:
        if not whole.covers(sizes):
            raise UserError(f"{path} is over the limit of {whole.limit}. Collect it in parts.")
        whole.spend(sizes)

    if path.is_dir():
        files = _files_in(path)
        admit([min(file.lstat().st_size, MAX_BYTES) for file in files])
        yield from (_from_disk(file, file.relative_to(path).as_posix()) for file in files)
        return
    with path.open("rb") as file:
        is_zip = file.read(2) == b"PK" or path.suffix.lower() == ".zip"
    if not is_zip:
        yield _from_disk(path.resolve(), path.name)
        return
    try:
        archive = zipfile.ZipFile(path)
    except _ZIP_FAULTS as error:
        raise UserError(f"{path} is not a whole zip file ({error}). Download it again.") from error
    with archive:
        admit(_sizes(archive))
        yield from _members(archive, "")


def _files_in(folder: Path) -> list[Path]:
    def fail(error: OSError) -> None:
        raise error

    found = []
    for parent, folders, names in os.walk(folder, onerror=fail):
        found += [Path(parent, name) for name in names]
        found += [Path(parent, name) for name in folders if Path(parent, name).is_symlink()]
    return sorted(found)


def _from_disk(file: Path, name: str) -> ArchiveFile:
    name, status = _tidy(_decode_name(os.fsencode(name))), file.lstat()
    modified = datetime.fromtimestamp(status.st_mtime).isoformat(timespec="seconds")
    if file.is_symlink() or not file.is_file():  # a student's link could point at the key
        return ArchiveFile(name, modified, fault="it is a link or a device, not a file")
    if status.st_size > MAX_BYTES:
        return ArchiveFile(name, modified, fault=_TOO_LARGE)
    try:
        return ArchiveFile(name, modified, file.read_bytes())
    except OSError as error:
        return ArchiveFile(name, modified, fault=f"it cannot be read ({error.strerror})")


def _sizes(archive: zipfile.ZipFile) -> list[int]:
    """Return the sizes that will be unpacked; a file over the limit for one file will not be."""
    return [i.file_size if i.file_size <= MAX_BYTES else 0 for i in archive.infolist()]


def _members(archive: zipfile.ZipFile, prefix: str) -> Iterator[ArchiveFile]:
    for info in archive.infolist():
        name = _member_name(info)
        if name.endswith(("/", "\\")):
            continue
        modified = "{:04}-{:02}-{:02}T{:02}:{:02}:{:02}".format(*info.date_time)
        data, fault = b"", ""
        if info.file_size > MAX_BYTES:
            fault = _TOO_LARGE
        elif info.flag_bits & _ENCRYPTED_FLAG:
            fault = "it is protected by a password"
        elif info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            # Python cannot bound what the other methods expand to.
            fault = "it is packed in an unusual way; unzip it and collect the folder"
        else:
            try:
                with archive.open(info) as member:
                    data = member.read(info.file_size + 1)
            except _ZIP_FAULTS as error:
                fault = f"it is damaged inside the zip ({error})"
        yield ArchiveFile(prefix + _tidy(name), modified, data, fault)


def _unpacked(
    entry: ArchiveFile, own: _Allowance, whole: _Allowance, depth: int
) -> Iterator[ArchiveFile]:
    """Yield the entry, or what is in it if it is a zip that holds the student's work."""
    if not entry.data.startswith(b"PK\x03\x04"):
        yield entry
        return
    try:
        archive = zipfile.ZipFile(io.BytesIO(entry.data))
    except _ZIP_FAULTS:
        yield ArchiveFile(entry.path, entry.modified, fault="the zip is damaged or cut short")
        return
    with archive:
        sizes = _sizes(archive)
        if not any(".ipynb" in n.lower() or n.lower().endswith(".zip") for n in archive.namelist()):
            yield entry  # a data file, or an Office document
        elif not depth:
            yield ArchiveFile(
                entry.path, entry.modified, fault=f"zips nest over {MAX_NESTING} deep"
            )
        elif spent := next((a for a in (own, whole) if not a.covers(sizes)), None):
            yield ArchiveFile(
                entry.path, entry.modified, fault=f"the zip is over the limit of {spent.limit}"
            )
        else:
            own.spend(sizes)
            whole.spend(sizes)
            for member in _members(archive, f"{entry.path}/"):
                yield from _unpacked(member, own, whole, depth - 1)


def _member_name(info: zipfile.ZipInfo) -> str:
    if info.flag_bits & _UTF8_FLAG:
        return info.filename
    extra = info.extra
    while len(extra) >= 4:
        field, size = struct.unpack_from("<HH", extra)
        if field == _UNICODE_PATH_FIELD:  # a version byte and a checksum precede the name
            return extra[9 : 4 + size].decode("utf-8", "replace")
        extra = extra[4 + size :]
    return _decode_name(info.filename.encode("cp437", "replace"))


def _decode_name(raw: bytes) -> str:
    """Read a name that declares no encoding: macOS writes UTF-8, and Windows a DOS code page."""
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        # CP850, of Brazil and western Europe, has letters such as ã where CP437 has box corners.
        readings = [raw.decode(page, "replace") for page in ("cp437", "cp850", "cp1252")]
        return max(readings, key=lambda text: sum("À" <= c <= "ÿ" and c.isalpha() for c in text))


def _tidy(name: str) -> str:
    parts = unicodedata.normalize("NFC", name).replace("\\", "/").split("/")
    path = "/".join(part for part in parts if part not in ("", ".")) or "_"
    return (
        path if len(path) <= 2 * _LONGEST_END else f"{path[:_LONGEST_END]}…{path[-_LONGEST_END:]}"
    )
