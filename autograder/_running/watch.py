"""Measure a confined job through /proc: its processor time, memory, processes and files.

The kernel's own limits apply to one process at a time, and control groups need privileges that an
instructor seldom has. So the totals are measured here, twenty times a second.
"""

import contextlib
import os
import re
import signal
import stat
from collections.abc import Iterator
from pathlib import Path

from autograder._running.job import MIB, MOST_FILES, Limits
from autograder._running.process import Usage

_OURSELVES = "/proc/thread-self"
_RESIDENT = re.compile(rb"^(?:RssAnon|RssShmem|VmSwap|VmPTE):\s+(\d+)", re.MULTILINE)
_PROPORTIONAL = re.compile(rb"^(?:Pss_Anon|Pss_Shmem|SwapPss):\s+(\d+)", re.MULTILINE)
_PAGE_TABLES = re.compile(rb"^VmPTE:\s+(\d+)", re.MULTILINE)


class Watch:
    """Follows the process group that ``pid`` leads, which no process of the job can leave."""

    def __init__(
        self,
        pid: int,
        limits: Limits,
        scratch: Path,
        scratch_is_mount: bool,
        data_bytes: int,
        data_files: int,
    ) -> None:
        self._pid, self._limits = pid, limits
        self._scratch, self._scratch_is_mount = scratch, scratch_is_mount
        self._disk_bytes = limits.disk_bytes + data_bytes
        self._most_files = MOST_FILES + data_files
        self._times: dict[str, tuple[int, int]] = {}
        self._killed: set[int] = set()  # and perhaps still dying
        self._processor([f"/proc/{pid}/task/{pid}"])

    def ended(self) -> bool:
        """Say whether the first process has gone."""
        return _group_of(self._pid) != self._pid

    def signal(self, number: int, *, everyone: bool = False) -> None:
        """Signal the first process, or all of them."""
        with contextlib.suppress(ProcessLookupError):
            os.kill(-self._pid if everyone else self._pid, number)

    def kill_offspring(self) -> bool:
        """Kill all but the first process, holding them still so that none forks meanwhile."""
        self.signal(signal.SIGSTOP, everyone=True)
        offspring = [pid for pid in self._members() if pid != self._pid]
        for pid in offspring:
            with contextlib.suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)
        self._killed = set(offspring)
        self.signal(signal.SIGCONT, everyone=True)
        return bool(offspring)

    def usage(self) -> Usage:
        """Return the time used since the last call, and any limit that is passed now."""
        members = self._members()
        self._killed.intersection_update(members)
        threads = [list(_living_threads(pid)) for pid in members if pid not in self._killed]
        running, queued = self._processor([thread for group in threads for thread in group])
        one_each = [group[0] for group in threads if group]
        limits, excess = self._limits, ""
        if sum(map(len, threads)) > limits.processes:
            excess = f"ran more than {limits.processes} processes and threads"
        elif _over_memory(one_each, limits.memory_bytes):
            excess = f"used more than {limits.memory_bytes / MIB:g} MB of memory"
        elif self._disk_is_full(one_each):
            excess = f"filled its disk ({limits.disk_bytes / MIB:g} MB or {MOST_FILES} files)"
        return Usage(running, queued, excess)

    def _members(self) -> list[int]:
        pids = (int(name) for name in _listing("/proc") if name.isdigit())
        return [pid for pid in pids if _group_of(pid) == self._pid]

    def _processor(self, threads: list[str]) -> tuple[float, float]:
        before, self._times = self._times, {}
        running = queued = 0
        # While we queue, the job may be waiting for us, so that time is not its own either.
        for thread in (*threads, _OURSELVES):
            if fields := _read(f"{thread}/schedstat").split():
                now = self._times[thread] = int(fields[0]), int(fields[1])
                then = before.get(thread, (0, 0))
                running += 0 if thread == _OURSELVES else max(now[0] - then[0], 0)
                queued += max(now[1] - then[1], 0)
        return running / 1e9, queued / 1e9

    def _disk_is_full(self, processes: list[str]) -> bool:
        if self._scratch_is_mount:
            try:
                room = os.statvfs(f"/proc/{self._pid}/root{self._scratch}")
            except OSError:
                return False  # the mount holds to its size all the same
            return not (room.f_bavail and room.f_favail)
        size = sum(_deleted_files(processes).values())
        folders, count = [str(self._scratch)], 0
        while folders:
            try:
                with os.scandir(folders.pop()) as entries:
                    for entry in entries:
                        count += 1
                        size += entry.stat(follow_symlinks=False).st_size
                        if count > self._most_files:
                            return True
                        if entry.is_dir(follow_symlinks=False):
                            folders.append(entry.path)
            except (FileNotFoundError, NotADirectoryError):
                continue
            except OSError:  # a folder made unreadable, or too deep to name, could hide anything
                return True
        return size >= self._disk_bytes


def _group_of(pid: int) -> int | None:
    try:
        return os.getpgid(pid)
    except OSError:
        return None


def _read(path: str) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError:
        return b""


def _listing(path: str) -> list[str]:
    try:
        return os.listdir(path)  # noqa: PTH208 (several times as fast, and called often)
    except OSError:
        return []


def _living_threads(pid: int) -> Iterator[str]:
    for name in _listing(f"/proc/{pid}/task"):
        thread = f"/proc/{pid}/task/{name}"
        if _read(f"{thread}/stat").rpartition(b") ")[2][:1] not in (b"Z", b"X", b""):
            yield thread


def _total(pattern: re.Pattern[bytes], text: bytes) -> int:
    return 1024 * sum(map(int, pattern.findall(text)))


def _over_memory(processes: list[str], limit: int) -> bool:
    statuses = {process: _read(f"{process}/status") for process in processes}
    if sum(_total(_RESIDENT, status) for status in statuses.values()) <= limit:
        return False
    # The quick sum counts shared pages once for each process. This slow one shares them out.
    exact = 0
    for process, status in statuses.items():
        share = _total(_PROPORTIONAL, _read(f"{process}/smaps_rollup"))
        exact += share + _total(_PAGE_TABLES, status) if share else _total(_RESIDENT, status)
    return exact > limit


def _deleted_files(processes: list[str]) -> dict[int, int]:
    """Return the sizes of files that are still open but no longer in any folder."""
    sizes = {}
    for process in processes:
        for name in _listing(f"{process}/fd"):
            link = Path(process, "fd", name)
            with contextlib.suppress(OSError):
                found = link.stat()
                deleted = stat.S_ISREG(found.st_mode) and not found.st_nlink
                if deleted and not str(link.readlink()).startswith("/memfd:"):
                    sizes[found.st_ino] = found.st_size
    return sizes
