"""The supervisor processes of one machine, for the grader and for a cluster's worker alike."""

import contextlib
import os
import subprocess
import threading

from autograder._running import wire
from autograder._running.job import WorkerSettings
from autograder._running.launch import end, launch, python_environment

# Jobs queued for each worker, so that none idles while the caller writes a batch of marks.
JOBS_AHEAD = 4
_PASSED_ON = ("HOME", "USERPROFILE", "TMPDIR", "TEMP", "TMP", "XDG_CACHE_HOME")


class Supervisors:
    """As many supervisor processes as there are threads calling `run` at once.

    Supervising from other processes keeps the limits prompt however busy the grader is.
    """

    def __init__(self, settings: WorkerSettings) -> None:
        self._settings = settings
        self._lock = threading.Lock()
        self._all: list[subprocess.Popen[bytes]] = []
        self._idle: list[subprocess.Popen[bytes]] = []
        self._closed = False

    def run(self, job: bytes) -> bytes:
        """Return the reply to an encoded job, trying a second supervisor if the first is lost."""
        for _ in range(2):
            try:
                return self._ask(self._take(), job)
            except (OSError, ValueError) as error:
                cause = error
        return wire.encode({"failure": f"The process that supervises notebooks failed: {cause}"})

    def close(self) -> None:
        """Stop every supervisor, and with it whatever it is running."""
        with self._lock:
            self._closed = True
        for process in self._all:
            _hang_up(process)
        for process in self._all:
            end(process, patience=10)
        for process in self._idle:
            assert process.stdout
            process.stdout.close()

    def _take(self) -> subprocess.Popen[bytes]:
        with self._lock:
            if self._closed:
                raise OSError("the run was stopped")
            if self._idle:
                return self._idle.pop()
            passed_on = {name: os.environ[name] for name in _PASSED_ON if name in os.environ}
            process = launch(
                "supervisor",
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=python_environment() | passed_on,
            )
            self._all.append(process)
            assert process.stdin
            process.stdin.write(wire.encode_settings(self._settings))
            return process

    def _ask(self, process: subprocess.Popen[bytes], job: bytes) -> bytes:
        assert process.stdin and process.stdout
        with contextlib.suppress(OSError, ValueError):
            process.stdin.write(job)
            process.stdin.flush()
            if (reply := process.stdout.readline()).endswith(b"\n"):
                self._idle.append(process)
                return reply
        _hang_up(process)
        end(process, patience=10)
        process.stdout.close()
        raise OSError(f"it ended with status {process.returncode}")


def _hang_up(process: subprocess.Popen[bytes]) -> None:
    assert process.stdin
    with contextlib.suppress(OSError):
        process.stdin.close()
