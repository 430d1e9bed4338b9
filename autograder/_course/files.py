"""Reading text as people save it, and writing files so that a kill never leaves half of one."""

import codecs
import errno
import json
import os
import re
import secrets
import unicodedata
from pathlib import Path
from typing import Any

from autograder._errors import UserError

NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
MAKE_ROOM = (
    "The disk is full, or your quota is used up. Nothing that was stored is harmed: make room, "
    "and run the command again."
)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_UNSAFE = re.compile(r'[\x00-\x1f\x7f-\x9f/\\:*?"<>|\[\]{}]')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_REMEDY = "Restore it from a backup, or see what can be done with: autograder recover"
_LONGEST_NAME = 200  # bytes; file systems allow 255, and a temporary name needs room


def declared_encoding(data: bytes) -> tuple[bytes, str | None]:
    """Return the byte-order mark and the Unicode encoding that the bytes themselves reveal."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return mark, encoding
    head = data[:400]
    for zeros, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if zeros.count(0) > len(head) / 4:
            return b"", encoding
    return b"", None


def safe_name(text: str) -> str:
    """Return the text as one file name that every system takes and no glob expands."""
    name = _UNSAFE.sub("_", unicodedata.normalize("NFC", text)).strip()
    name = name.encode("utf-8", "replace").decode("utf-8").replace("?", "_")
    if len(name.encode()) > _LONGEST_NAME:
        suffix = Path(name).suffix[:12]
        name = name.encode()[: _LONGEST_NAME - 50].decode("utf-8", "ignore") + suffix
    name = re.sub(r"^\.|\.$", "_", name) or "_"
    return f"_{name}" if _WINDOWS_DEVICE.fullmatch(name) else name


def write_atomic(path: Path, content: bytes | str, *, durable: bool = False) -> None:
    """Replace the file in one step, making its folder if need be. Text is written as UTF-8.

    A ``durable`` file is on the disk before it takes the old one's place, in case the power fails.
    """
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{secrets.token_hex(6)}.tmp")
    try:
        with temporary.open("wb") as file:
            file.write(content.encode("utf-8") if isinstance(content, str) else content)
            if durable:
                file.flush()
                os.fsync(file.fileno())
        temporary.replace(path)
    except OSError as error:
        temporary.unlink(missing_ok=True)
        raise OSError(error.errno, error.strerror, os.fspath(path)) from error


def check_format(found: object, known: int, path: Path) -> None:
    """Refuse a stored file that has no format number, or that a later release wrote."""
    if not isinstance(found, int) or isinstance(found, bool) or found < 1:
        raise UserError(f"{path} has no valid format number. It should say format = {known}.")
    if found > known:
        raise UserError(
            f"{path} has format {found}, and this release reads up to {known}. "
            "Upgrade mechcourse to open it."
        )


def read_record(path: Path, *, version: int, remedy: str = _REMEDY) -> dict[str, Any] | None:
    """Return a versioned JSON record, or None if there is no such file."""
    try:
        record = json.loads(path.read_bytes())
    except FileNotFoundError:
        return None
    except ValueError as error:
        raise UserError(f"{path} is damaged ({error}). {remedy}") from error
    check_format(record.get("format") if isinstance(record, dict) else None, version, path)
    return record


def is_broken_json(path: Path) -> bool:
    """Return whether the file exists and cannot be a record."""
    try:
        return not isinstance(json.loads(path.read_bytes()), dict)
    except FileNotFoundError:
        return False
    except ValueError:
        return True


def write_record(path: Path, record: dict[str, Any], *, version: int) -> None:
    """Store a JSON record with its format number."""
    write_atomic(path, json.dumps({"format": version, **record}, indent=1) + "\n", durable=True)
