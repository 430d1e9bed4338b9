"""What a supervisor needs from the process that runs a notebook, however it was started."""

import threading
from dataclasses import dataclass
from typing import Protocol

from autograder._running.job import Job, RunnerFailure

TICK_SECONDS = 0.05
START_SECONDS = 300

grader_gone = threading.Event()


def check_grader() -> None:
    """Abandon the job if nobody is waiting for it."""
    if grader_gone.is_set():
        raise RunnerFailure("the run was stopped")


@dataclass(frozen=True)
class Usage:
    """A job's use of the processor since the last look, and a limit that it has passed."""

    running_seconds: float = 0
    queued_seconds: float = 0
    excess: str = ""


class Process(Protocol):
    """One run of a notebook, with all the processes that it starts."""

    def send(self, data: bytes) -> None:
        """Queue bytes for the process, without waiting for it to read them."""

    def receive(self) -> bytes | None:
        """Return what arrives within a tick, or None if the process has ended."""

    def usage(self) -> Usage:
        """Measure the job."""

    def interrupt(self) -> None:
        """Raise KeyboardInterrupt in the running cell, where the system can."""

    def kill_offspring(self) -> bool:
        """Kill what the notebook's process has started, and say whether there was any."""

    def close(self) -> int:
        """Kill everything, discard the scratch folder and return the exit status."""


class Starter(Protocol):
    """A source of fresh processes."""

    def start(self, job: Job) -> Process:
        """Return a process that has run nothing yet."""

    def close(self) -> None:
        """Let go of everything. A later `start` begins afresh."""
