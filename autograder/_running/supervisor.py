"""A process that takes jobs from the grader, one at a time, and sees each through.

It runs no student code. It ends, and ends its job, as soon as its input closes, which is also
what it sees when the grader is killed.
"""

import contextlib
import os
import queue
import sys
import threading
from typing import Any

from autograder._running import wire
from autograder._running.job import IsolationUnavailable, Job, RunnerFailure, WorkerSettings
from autograder._running.process import Starter, grader_gone
from autograder._running.session import run_job


def main() -> None:
    """Serve jobs from standard input."""
    settings = wire.decode_settings(sys.stdin.buffer.readline())
    jobs: queue.SimpleQueue[Job | None] = queue.SimpleQueue()
    starter = _starter(settings)  # first: on Windows an import can stall behind a blocked read
    threading.Thread(target=_listen, args=(jobs,), daemon=True).start()
    with contextlib.closing(starter), contextlib.suppress(OSError):
        while (job := jobs.get()) and not grader_gone.is_set():
            sys.stdout.buffer.write(wire.encode(_reply(job, starter, settings)))
            sys.stdout.buffer.flush()
    os._exit(0)  # the listener may hold the lock of standard input, which a normal exit wants


def _listen(jobs: queue.SimpleQueue[Job | None]) -> None:
    try:
        while job := wire.read_job(sys.stdin.buffer):
            jobs.put(job)
    finally:
        grader_gone.set()
        jobs.put(None)


def _starter(settings: WorkerSettings) -> Starter:
    if settings.isolated:
        from autograder._running.forked import WarmParent

        return WarmParent(settings)
    from autograder._running.spawned import Spawner

    return Spawner(settings.user)


def _reply(job: Job, starter: Starter, settings: WorkerSettings) -> dict[str, Any]:
    for _ in range(2):
        try:
            return wire.result_message(*run_job(job, starter, settings.limits))
        except IsolationUnavailable as error:
            return {"unavailable": str(error)}
        except Exception as error:
            cause = str(error) if isinstance(error, RunnerFailure) else repr(error)
            starter.close()
            if grader_gone.is_set():
                break
    return {"failure": f"The grader could not run this notebook: {cause}"}
