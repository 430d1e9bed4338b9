"""The supervisor's side of the warm parent, and of the confined children that it forks."""

import contextlib
import json
import os
import select
import signal
import socket
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from autograder._running import wire
from autograder._running.job import (
    OUR_KERNEL,
    IsolationUnavailable,
    Job,
    RunnerFailure,
    WorkerSettings,
)
from autograder._running.launch import end, launch, notebook_environment, remove_folder
from autograder._running.preload import groups_for
from autograder._running.process import START_SECONDS, TICK_SECONDS, Usage, check_grader
from autograder._running.watch import Watch
from autograder._running.workspace import room_for

_MODES = {"namespaces": "user namespaces", "landlock": "Landlock"}
_CHUNK = 2**16


class WarmParent:
    """Starts the parent on first use, with the strongest confinement that the system allows."""

    def __init__(self, settings: WorkerSettings) -> None:
        self.settings = settings
        self._kernel = OUR_KERNEL
        self.scratch = Path()
        self.scratch_is_mount = False
        self._cleanup = contextlib.ExitStack()
        self._control: socket.socket | None = None

    def start(self, job: Job) -> "_Forked":
        """Return a process that has run nothing yet."""
        if job.kernel != self._kernel:
            self.close()
            self._kernel = job.kernel
        control = self._control or self._launch_best()
        ours, theirs = socket.socketpair()
        ours.setsockopt(socket.SOL_SOCKET, socket.SO_PASSCRED, 1)
        with theirs:
            socket.send_fds(control, [wire.encode(groups_for(job))], [theirs.fileno()])
        return _Forked(self, ours, room_for({name: len(data) for name, data in job.files.items()}))

    def finish_job(self) -> int:
        """Have the parent kill all of the job, and return the exit status of its first process."""
        assert self._control
        with contextlib.suppress(ConnectionError):  # its last words say why
            self._control.send(b"stop")
        return self._answer()["status"]

    def close(self) -> None:
        """End the parent and remove its folder."""
        self._control = None
        self._cleanup.close()

    def _launch_best(self) -> socket.socket:
        if sys.platform != "linux":
            system = {"darwin": "macOS", "win32": "Windows"}.get(sys.platform, sys.platform)
            raise IsolationUnavailable(
                f"Student code cannot be isolated on {system}: that needs Linux, with user "
                "namespaces or Landlock. A Linux virtual machine or WSL 2 will do."
            )
        refusals = []
        for mode, name in _MODES.items():
            answer = self._launch(mode)
            if "scratch" in answer:
                self.scratch, self.scratch_is_mount = Path(answer["scratch"]), mode == "namespaces"
                assert self._control
                return self._control
            refusals.append(f"{name} ({answer['refused']})")
            self.close()
        raise IsolationUnavailable(
            f"Student code cannot be isolated on this system, which lacks {' and '.join(refusals)}."
            " Enable either one, or grade on another Linux machine."
        )

    def _launch(self, mode: str) -> dict[str, Any]:
        folder = Path(tempfile.mkdtemp(prefix="autograder-")).resolve()
        self._cleanup.callback(remove_folder, folder)
        self._control, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        self._control.send(wire.encode_settings(self.settings))
        with theirs:
            process = launch(
                "parent",
                mode,
                os.path.expanduser("~"),  # noqa: PTH111 (Path.home raises for a user with none)
                *self._kernel.readable,
                kernel=self._kernel,
                stdin=theirs,
                stdout=subprocess.DEVNULL,
                cwd=folder,
                env=notebook_environment(str(folder), self._kernel),
            )
        self._cleanup.callback(end, process, patience=2)
        self._cleanup.enter_context(self._control)
        return self._answer()

    def _answer(self) -> dict[str, Any]:
        assert self._control
        deadline = time.monotonic() + START_SECONDS
        while not select.select([self._control], [], [], 10 * TICK_SECONDS)[0]:
            check_grader()
            if time.monotonic() > deadline:
                raise RunnerFailure("the warm parent does not answer")
        try:
            line = self._control.recv(_CHUNK)
        except ConnectionError:  # reported once, ahead of anything that it sent
            line = self._control.recv(_CHUNK)
        answer = json.loads(line) if line else {"failure": "the warm parent ended unexpectedly"}
        if "failure" in answer:
            raise RunnerFailure(answer["failure"])
        return answer


class _Forked:
    def __init__(self, parent: WarmParent, line: socket.socket, data: tuple[int, int]) -> None:
        self._parent, self._line, self._data = parent, line, data
        self._unsent = bytearray()
        self._watch: Watch | None = None
        line.setblocking(False)

    def send(self, data: bytes) -> None:
        self._unsent += data
        try:
            del self._unsent[: self._line.send(self._unsent)]
        except BlockingIOError:
            pass
        except ConnectionError:  # `receive` reports its end
            self._unsent.clear()

    def receive(self) -> bytes | None:
        writers = [self._line] if self._unsent else []
        readable, writable, _ = select.select([self._line], writers, [], TICK_SECONDS)
        if writable:
            self.send(b"")
        if not readable:
            # A process that the child forked may hold the socket open after its death.
            return None if self._watch and self._watch.ended() else b""
        try:
            return (self._line.recv(_CHUNK) if self._watch else self._first_words()) or None
        except ConnectionError:
            return None

    def usage(self) -> Usage:
        assert self._watch
        return self._watch.usage()

    def interrupt(self) -> None:
        assert self._watch
        self._watch.signal(signal.SIGINT)

    def kill_offspring(self) -> bool:
        assert self._watch
        return self._watch.kill_offspring()

    def close(self) -> int:
        with self._line:
            try:
                return self._parent.finish_job()
            except RunnerFailure:
                if self._watch:
                    self._watch.signal(signal.SIGKILL, everyone=True)
                raise

    def _first_words(self) -> bytes:
        """Read what the child sends before any student code, and learn its process id with it."""
        data, extras, _, _ = self._line.recvmsg(_CHUNK, socket.CMSG_SPACE(12))
        if data:
            pid = struct.unpack("3i", extras[0][2])[0]
            parent = self._parent
            limits = parent.settings.limits
            self._watch = Watch(pid, limits, parent.scratch, parent.scratch_is_mount, *self._data)
        return data
