"""The grader's side of a run: hand jobs to supervisor processes and stream the results back."""

import os
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from itertools import islice
from pathlib import Path

from autograder._errors import UserError
from autograder._running import wire
from autograder._running.job import IsolationUnavailable, Job, Limits, Result, Step, WorkerSettings
from autograder._running.workers import JOBS_AHEAD, Supervisors

# Each worker has a warm parent of about 200 MB, and one gradebook writer keeps up with few more.
_MOST_DEFAULT_WORKERS = 8


def run_jobs(
    jobs: Iterable[Job],
    *,
    limits: Limits | None = None,
    workers: int | None = None,
    hidden: Iterable[str | os.PathLike[str]] = (),
    isolated: bool = True,
    user: int | None = None,
    scheduler: str | None = None,
) -> Generator[Result, None, None]:
    """Run each job in a process of its own, and yield the results as they finish.

    ``jobs`` is read lazily, in the caller's thread, and asked again after each result, so that one
    job can follow from another. Folders in ``hidden`` stay unreadable even if they lie inside the
    Python installation.
    With ``isolated=False`` only time and output are
    limited; otherwise `IsolationUnavailable` is raised where jobs cannot be confined.
    Root may give a ``user`` id for unisolated jobs, so that file permissions bind them.
    ``scheduler`` is the address of a Dask cluster to use in place of this machine.
    """
    if workers is not None and workers < 1:
        raise UserError(f"Cannot run {workers} notebooks at a time; give 1 or more.")
    folders = tuple(str(Path(folder).resolve()) for folder in hidden)
    settings = WorkerSettings(limits or Limits(), folders, isolated, user)
    if scheduler is not None:
        from autograder._running.cluster import run_on_cluster

        return run_on_cluster(iter(jobs), settings, scheduler)
    return _run_here(iter(jobs), settings, workers or default_workers())


def missing_isolation() -> str | None:
    """Return what this machine lacks for isolating jobs, or None if it lacks nothing."""
    try:
        list(run_jobs([Job("", [Step("pass")])]))
    except IsolationUnavailable as error:
        return str(error)
    return None


def default_workers() -> int:
    """Return how many jobs to run at once: one for each core that we may use."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_DEFAULT_WORKERS)


def _run_here(
    jobs: Iterator[Job], settings: WorkerSettings, workers: int
) -> Generator[Result, None, None]:
    pending: dict[Future[bytes], str] = {}
    supervisors = Supervisors(settings)
    threads = ThreadPoolExecutor(workers)
    try:
        while True:
            for job in islice(jobs, workers * JOBS_AHEAD - len(pending)):
                pending[threads.submit(supervisors.run, wire.encode_job(job))] = job.key
            if not pending:
                return
            finished, _ = wait(pending, return_when=FIRST_COMPLETED)
            for future in [future for future in pending if future in finished]:
                yield wire.decode_result(pending.pop(future), future.result())
    finally:
        supervisors.close()
        threads.shutdown(cancel_futures=True)
