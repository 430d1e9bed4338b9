"""Feed submissions to the runner, each notebook once the one before it has ended."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterable
from contextlib import closing

from autograder._grading.attempt import Attempt
from autograder._running import Job, Result


class JobQueue:
    """An iterator of jobs that may have more after it has run dry. It holds only those under way.

    No new submission is started while ``paused`` says so.
    """

    def __init__(
        self,
        attempts: Iterable[Attempt],
        finish: Callable[[Attempt], None],
        paused: Callable[[], bool] = lambda: False,
    ) -> None:
        self._attempts, self._finish, self._paused = iter(attempts), finish, paused
        self._ready: deque[Job] = deque()
        self._under_way: dict[str, Attempt] = {}

    def __iter__(self) -> JobQueue:
        return self

    def __next__(self) -> Job:
        while not self._ready:
            if self._paused():
                raise StopIteration
            attempt = next(self._attempts)
            self._go_on(attempt, attempt.start())
        return self._ready.popleft()

    def follow(self, results: Generator[Result, None, None]) -> None:
        """Take the results of the `run_jobs` that reads this queue, until all is done."""
        with closing(results):
            for result in results:
                attempt = self._under_way.pop(result.key)
                self._go_on(attempt, attempt.add(result))

    def _go_on(self, attempt: Attempt, job: Job | None) -> None:
        if job is None:
            self._finish(attempt)
        else:
            self._under_way[job.key] = attempt
            self._ready.append(job)
