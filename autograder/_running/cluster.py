"""Run the same supervised, confined step on the workers of a Dask cluster.

A task carries a job's steps and data files as bytes, and returns JSON as bytes. So workers need
no shared file system, and they see neither a key nor whose notebook it is.
"""

import contextlib
import secrets
import threading
import time
from collections.abc import Generator, Iterator
from itertools import islice
from typing import Any

from autograder._errors import UserError
from autograder._running import wire
from autograder._running.job import Job, Result, WorkerSettings
from autograder._running.workers import JOBS_AHEAD, Supervisors

CONNECT_SECONDS = 15.0
WORKERLESS_SECONDS = 120.0
_IDLE_SECONDS = 20.0
_POLL_SECONDS = 1.0


def run_on_cluster(
    jobs: Iterator[Job], settings: WorkerSettings, address: str
) -> Generator[Result, None, None]:
    """Yield results as they finish. Dask runs a lost worker's jobs again on another."""
    batch = list(islice(jobs, 1))
    if not batch:
        return
    shared = wire.encode_settings(settings)
    with _connect(address) as client:
        from distributed import wait

        pending: dict[Any, str] = {}
        threads, counted = 0, 0.0
        staffed = time.monotonic()
        while True:
            if (now := time.monotonic()) - counted > _POLL_SECONDS:
                threads, counted = _count_threads(client, address), now
                staffed = now if threads else staffed
                if now - staffed > WORKERLESS_SECONDS:
                    raise UserError(
                        f"The Dask scheduler at {address} has no workers. Start some with "
                        f"`dask worker {address}` and grade again."
                    )
            batch += islice(jobs, max(JOBS_AHEAD * max(threads, 1) - len(pending), 0))
            for job in batch:
                name = f"notebook-{secrets.token_hex(8)}"
                task = (wire.PROTOCOL, shared, wire.encode_job(job))
                pending[client.submit(run_on_worker, *task, key=name)] = job.key
            batch = []
            if not pending:
                return
            with contextlib.suppress(TimeoutError):
                wait(list(pending), timeout=_POLL_SECONDS, return_when="FIRST_COMPLETED")
            for future in [future for future in pending if future.done()]:
                if reply := _collect(future):
                    yield wire.decode_result(pending.pop(future), reply)


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError as error:
        raise UserError(
            "Grading on a cluster needs Dask: run `pip install 'mechcourse[cluster]'`."
        ) from error
    try:
        return Client(address, timeout=CONNECT_SECONDS)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise UserError(
            f"No Dask scheduler answers at {address} ({error}). Check the address, which looks "
            "like tcp://host:8786, and that `dask scheduler` is running there."
        ) from error


def _count_threads(client: Any, address: str) -> int:
    try:
        return sum(client.nthreads().values())
    except Exception as error:
        raise UserError(
            f"The Dask scheduler at {address} was lost ({error}). Restart it and grade again."
        ) from error


def _collect(future: Any) -> bytes | None:
    """Return a task's reply, or None if it was lost with its worker and is being run again."""
    try:
        return future.result(timeout=_POLL_SECONDS)
    except TimeoutError:
        return None
    except Exception as error:
        return wire.encode({"failure": f"The cluster could not run this notebook: {error!r}"})


class _Keeper:
    """Keeps a worker's supervisors warm between tasks, and ends them when the tasks stop."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._pools: dict[bytes, Supervisors] = {}
        self._busy = 0
        self._timer: threading.Timer | None = None

    def run(self, settings: bytes, job: bytes) -> bytes:
        with self._lock:
            self._busy += 1
            if self._timer:
                self._timer.cancel()
            pool = self._pools.setdefault(settings, Supervisors(wire.decode_settings(settings)))
        try:
            return pool.run(job)
        finally:
            with self._lock:
                self._busy -= 1
                if not self._busy:
                    self._timer = threading.Timer(_IDLE_SECONDS, self._close_if_idle)
                    self._timer.daemon = True
                    self._timer.start()

    def _close_if_idle(self) -> None:
        with self._lock:
            while self._pools and not self._busy:
                self._pools.popitem()[1].close()


_keeper = _Keeper()


def run_on_worker(protocol: int, settings: bytes, job: bytes) -> bytes:
    """Run one encoded job. This is the only function that a worker is asked to call."""
    if protocol != wire.PROTOCOL:
        failure = "A worker has another release of mechcourse; install the grader's on it."
        return wire.encode({"failure": failure})
    return _keeper.run(settings, job)
