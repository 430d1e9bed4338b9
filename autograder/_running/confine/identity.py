"""Drop a child's privileges, and set the limits that the kernel enforces by itself."""

import contextlib
import ctypes
import os
import resource
import struct
from pathlib import Path

from autograder._running.confine.kernel import (
    PR_CAP_AMBIENT,
    PR_SET_DUMPABLE,
    PR_SET_SECUREBITS,
    call,
    prctl,
)
from autograder._running.job import MIB, Limits

_CAPABILITY_VERSION = 0x20080522
_OVERRIDE_ACCESS, _READ_ANY, _SET_GID, _SET_UID, _SET_CAPABILITIES = 1, 2, 6, 7, 8
_KILL, _CHANGE_OWNER = 5, 0
_KEEP_CAPABILITIES, _AMBIENT_RAISE = 0b100, 2
_FIRST_SPARE_ID, _NOBODY = 2_000_000_000, 65534
_OPEN_FILES = 256


def spare_user() -> int | None:
    """Return a user for a root grader's children, since root has no limit on processes."""
    needed = (_SET_GID, _SET_UID, _SET_CAPABILITIES, _KILL, _CHANGE_OWNER)
    if os.geteuid() != 0 or not all(map(_have, needed)):
        return None
    for user in (_FIRST_SPARE_ID + os.getpid(), _NOBODY):
        if _mapped(user, "uid_map") and _mapped(user, "gid_map"):
            return user
    return None


def drop_privileges(user: int | None) -> None:
    """Give up every capability, and become ``user`` if one is given.

    That user keeps the right to pass file permissions, since root's Python may be closed to
    others. What it can reach is settled by the mounts or by Landlock, which this does not pass.
    """
    kept = None
    if user is not None:
        kept = next(filter(_have, (_READ_ANY, _OVERRIDE_ACCESS)), None)
        prctl(PR_SET_SECUREBITS, _KEEP_CAPABILITIES)
        os.setgroups([])
        os.setresgid(user, user, user)
        os.setresuid(user, user, user)
    mask = 0 if kept is None else 1 << kept
    call("capset", _header(), struct.pack("6I", mask, mask, mask, 0, 0, 0))
    if kept is not None:
        prctl(PR_CAP_AMBIENT, _AMBIENT_RAISE, kept)
    prctl(PR_SET_DUMPABLE, 1)  # so that the supervisor can measure it


def set_limits(limits: Limits, file_bytes: int, *, user_shared: bool) -> None:
    """Set backstops above the limits, for the moments between the supervisor's measurements."""
    processes = 2 * limits.processes
    if user_shared:  # the kernel counts all of the user's threads, other jobs' too
        threads = Path("/proc/loadavg").read_text(encoding="ascii").split()[3].split("/")[1]
        processes = int(threads) + 16 * limits.processes
    for kind, value in (
        (resource.RLIMIT_DATA, 2 * limits.memory_bytes + 1024 * MIB),
        (resource.RLIMIT_FSIZE, file_bytes),
        (resource.RLIMIT_NPROC, processes),
        (resource.RLIMIT_NOFILE, _OPEN_FILES),
        (resource.RLIMIT_SIGPENDING, 1024),
        (resource.RLIMIT_CORE, 1),  # unlike 0, this also stops a dump to a crash reporter
    ):
        with contextlib.suppress(ValueError):  # the system's own limit is lower already
            resource.setrlimit(kind, (value, value))
    with contextlib.suppress(OSError):  # if memory runs out, the job goes and the grader stays
        Path("/proc/self/oom_score_adj").write_bytes(b"1000")


def _header() -> bytes:
    return struct.pack("Ii", _CAPABILITY_VERSION, 0)


def _have(capability: int) -> bool:
    sets = ctypes.create_string_buffer(24)
    call("capget", _header(), sets)
    return bool(struct.unpack("6I", sets.raw)[0] >> capability & 1)


def _mapped(identity: int, table: str) -> bool:
    path = Path("/proc/self", table)
    if not path.exists():  # a kernel without user namespaces has every id
        return True
    rows = [map(int, row.split()) for row in path.read_text(encoding="ascii").splitlines()]
    return any(first <= identity < first + count for first, _, count in rows)
