"""Reaching nbgrader's gradebook without importing nbgrader, which takes seconds."""

import re
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import sqlalchemy as sql

from autograder._course.files import MAKE_ROOM
from autograder._errors import UserError

_HEADER = 100  # bytes, as in sqlite.org/fileformat.html
_LITTLE_ROOM = 2**20
STUDENTS = sql.table("student", *map(sql.column, ("id", "first_name", "last_name", "email")))


def sqlite_file(url: str) -> Path | None:
    """Return the file of an SQLite address, or None for a database server."""
    return Path(url.removeprefix("sqlite:///")) if url.startswith("sqlite:///") else None


@contextmanager
def connect(url: str) -> Iterator[sql.Connection]:
    """Yield one transaction, which is committed if the block ends well."""
    file = sqlite_file(url)
    # A path is not parsed as an address, in which "?" and "%" would mean something.
    address = sql.URL.create("sqlite", database=str(file)) if file else url
    options = {"timeout": 60} if file else {}  # formgrader may be writing
    engine = sql.create_engine(address, poolclass=sql.NullPool, connect_args=options)
    try:
        with engine.begin() as connection:
            yield connection
    except sql.exc.DatabaseError as error:
        if isinstance(error, sql.exc.IntegrityError):
            raise
        if re.search("no such (table|column)|does not exist", str(error.orig)):
            advice = "If an old nbgrader made it, run: nbgrader db upgrade"
        else:
            damaged = "If it is damaged, restore it from a backup." if file else "Check its server."
            advice = machine_fault(error.orig, file) or damaged
        raise UserError(f"The gradebook cannot be used: {error.orig}. {advice}") from error


def machine_fault(error: BaseException | None, file: Path | None) -> str:
    """Return the advice for an SQLite error that is no fault of the file, or ``""``."""
    code = getattr(error, "sqlite_errorname", "")
    if code.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        return "Another program is using it. Close that, and run the command again."
    if code.startswith(("SQLITE_FULL", "SQLITE_IOERR_WRITE")):
        return MAKE_ROOM
    if not code.startswith(("SQLITE_IOERR", "SQLITE_CANTOPEN", "SQLITE_READONLY", "SQLITE_PERM")):
        return ""
    if file and file.parent.is_dir() and shutil.disk_usage(file.parent).free < _LITTLE_ROOM:
        return MAKE_ROOM
    return "Check that its disk is connected and has room, and that you may write to its folder."


def is_cut(file: Path) -> bool:
    """Return whether an SQLite file is none, or is shorter than its own header says."""
    head, size = _header(file), file.stat().st_size
    if any(file.with_name(file.name + ending).exists() for ending in ("-journal", "-wal")):
        return False  # it is being written, or SQLite has a killed write to undo
    if len(head) < _HEADER or not head.startswith(b"SQLite format 3\0"):
        return True
    page = int.from_bytes(head[16:18])
    length = int.from_bytes(head[28:32]) * (65536 if page == 1 else page)
    return head[24:28] == head[92:96] and size < length and head == _header(file)


def times_written(file: Path) -> int:
    """Return SQLite's own count of the changes to a file, which a copy of it keeps."""
    return int.from_bytes(_header(file)[24:28]) if file.is_file() else 0


def _header(file: Path) -> bytes:
    with file.open("rb") as opened:
        return opened.read(_HEADER)


def exists(url: str) -> bool:
    """Return whether the gradebook has been made."""
    file = sqlite_file(url)
    if file and not file.exists():
        return False
    with connect(url) as connection:
        return bool(sql.inspect(connection).get_table_names())


def create(url: str, course_id: str) -> None:
    """Make an empty gradebook, whole or not at all, from nbgrader's own schema.

    nbgrader would do it by running ``alembic`` from PATH, which fails wherever the virtual
    environment has not been activated.
    """
    from alembic.script import ScriptDirectory
    from nbgrader.api import Base
    from nbgrader.dbutil import ALEMBIC_DIR

    file = sqlite_file(url)
    draft = file.with_name(f"{file.name}.{secrets.token_hex(4)}.tmp") if file else None
    versions = sql.Table(
        "alembic_version", sql.MetaData(), sql.Column("version_num", sql.String(32), nullable=False)
    )
    try:
        with connect(f"sqlite:///{draft}" if draft else url) as connection:
            Base.metadata.create_all(connection)
            versions.create(connection)
            head = ScriptDirectory(ALEMBIC_DIR).get_current_head()
            connection.execute(versions.insert().values(version_num=head))
            connection.execute(Base.metadata.tables["course"].insert().values(id=course_id))
        if file and draft:
            draft.replace(file)
    finally:
        if draft:
            draft.unlink(missing_ok=True)
