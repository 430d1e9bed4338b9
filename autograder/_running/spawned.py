"""The portable way to run a job: a new Python process, with no confinement."""

import contextlib
import os
import queue
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time

import psutil

from autograder._running.job import Job
from autograder._running.launch import launch, notebook_environment
from autograder._running.preload import groups_for
from autograder._running.process import TICK_SECONDS, Usage


class Spawner:
    """Starts each process from nothing, as another ``user`` if root names one."""

    def __init__(self, user: int | None = None) -> None:
        self._user = user

    def start(self, job: Job) -> "_Spawned":
        """Return a process that has run nothing yet."""
        return _Spawned(job, self._user)

    def close(self) -> None:
        """Do nothing, since nothing outlasts a job."""


class _Spawned:
    """Threads carry the pipes, because Windows cannot wait on one with a timeout."""

    def __init__(self, job: Job, user: int | None) -> None:
        self._folder = tempfile.mkdtemp(prefix="autograder-")
        environment, account = notebook_environment(self._folder, job.kernel), {}
        if user is not None:
            os.chown(self._folder, user, user)
            environment.pop("MPLCONFIGDIR", None)  # the grader's cache is closed to that user
            account = {"user": user, "group": user, "extra_groups": []}
        self._process = launch(
            "child",
            *groups_for(job),
            kernel=job.kernel,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=self._folder,
            env=environment,
            **account,
        )
        self._watched = psutil.Process(self._process.pid)
        self._looked, self._cpu = time.monotonic(), 0.0
        self._closed = False
        self._outgoing: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        self._incoming: queue.Queue[bytes | None] = queue.Queue(maxsize=16)
        for carry in (self._write, self._read):
            threading.Thread(target=carry, daemon=True).start()

    def send(self, data: bytes) -> None:
        self._outgoing.put(data)

    def receive(self) -> bytes | None:
        try:
            return self._incoming.get(timeout=TICK_SECONDS)
        except queue.Empty:
            return b"" if self._process.poll() is None else None

    def usage(self) -> Usage:
        """Take a runnable process to have been queueing whenever it was not running."""
        try:
            cpu = sum(self._watched.cpu_times()[:2])
            # Only Linux tells a runnable process from one that sleeps.
            runnable = sys.platform == "linux" and self._watched.status() == psutil.STATUS_RUNNING
        except psutil.Error:
            return Usage()
        now = time.monotonic()
        running, elapsed = cpu - self._cpu, now - self._looked
        self._looked, self._cpu = now, cpu
        return Usage(running, elapsed - running if runnable else 0)

    def interrupt(self) -> None:
        if sys.platform != "win32":
            self._process.send_signal(signal.SIGINT)

    def kill_offspring(self) -> bool:
        try:
            offspring = self._watched.children(recursive=True)
        except psutil.Error:
            return False
        for process in offspring:
            with contextlib.suppress(psutil.Error):
                process.kill()
        return bool(offspring)

    def close(self) -> int:
        self._closed = True
        self.kill_offspring()
        if sys.platform != "win32":
            with contextlib.suppress(OSError):
                os.killpg(self._process.pid, signal.SIGKILL)
        self._process.kill()
        self._outgoing.put(None)
        with contextlib.suppress(queue.Empty):
            while True:
                self._incoming.get_nowait()
        status = self._process.wait()
        shutil.rmtree(self._folder, ignore_errors=True)
        return status

    def _write(self) -> None:
        assert self._process.stdin
        with contextlib.suppress(OSError), self._process.stdin as pipe:
            while data := self._outgoing.get():
                pipe.write(data)
                pipe.flush()

    def _read(self) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe:
            while not self._closed and (data := os.read(pipe.fileno(), 65536)):
                self._incoming.put(data)
        self._incoming.put(None)
