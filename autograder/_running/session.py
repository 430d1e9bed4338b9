"""See one job through: send each step, time it, and recover when it takes its process down.

Steps are sent one at a time, so a cell cannot read the tests that follow it. After a fatal step
a fresh process silently repeats the earlier ones, from the same random seed and the same files.
That costs a healthy notebook nothing, where a checkpoint before each cell would double its time.
"""

import json
import secrets
import signal
import time
from collections import deque
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from autograder._running import wire
from autograder._running.job import (
    FolderChanges,
    Job,
    Limits,
    RunnerFailure,
    Status,
    Step,
    StepResult,
)
from autograder._running.outputs import (
    PROBE_BYTES,
    BadMessage,
    Transcript,
    checked_json,
    checked_lines,
    error_output,
)
from autograder._running.process import (
    START_SECONDS,
    TICK_SECONDS,
    Process,
    Starter,
    Usage,
    check_grader,
)
from autograder._running.workspace import Gatherer, is_inside

_GRACE_SECONDS = 1.0  # for an interrupted cell to unwind
_REPEAT_SECONDS = 2.0  # for a cell that timed out to define again what it defined before looping
_GATHER_SECONDS = 30.0
_OVERLOAD = 50  # a step that gets less than one part in this many of a core is given up as ours
_ABOUT_FILES = ("executable", "folder", "links", "keep_files")
_ERROR_NAMES = {"timeout": "CellTimeoutError", "died": "DeadKernelError", "skipped": "CellSkipped"}


@dataclass
class Clock:
    """The time to charge a step: wall time, less what it spent queueing for a busy processor."""

    wall: float = 0
    running: float = 0
    queued: float = 0

    def add(self, seconds: float, usage: Usage) -> None:
        """Count an interval. A long one means that we were suspended, and the job with us."""
        self.wall += min(seconds, 1.0)
        self.running += usage.running_seconds
        self.queued += usage.queued_seconds

    @property
    def charged(self) -> float:
        """Processes that queue behind one another earn nothing: their running time counts."""
        return max(self.wall - self.queued, min(self.wall, self.running))


@dataclass(frozen=True)
class _Ending:
    status: Status
    cause: str = ""
    value: Any = None
    killed_from_outside: bool = False
    stderr: dict[str, str] = field(default_factory=dict)


def run_job(job: Job, starter: Starter, limits: Limits) -> tuple[list[StepResult], FolderChanges]:
    """Return a result for every step and the files written, or raise `RunnerFailure`."""
    for path in filter(None, (job.kernel.executable, *job.kernel.readable)):
        if not Path(path).exists():
            raise RunnerFailure(f"it needs {path}, which the machine that ran it does not have")
    for name in job.files:
        if not is_inside(name):
            raise RunnerFailure(f"the data file {name!r} would lie outside the working folder")
    session = _Session(job, starter, limits)
    try:
        results = [session.run(step) for step in job.steps]
        return results, session.gather() if job.keep_files else FolderChanges()
    finally:
        session.stop()


class _Session:
    def __init__(self, job: Job, starter: Starter, limits: Limits) -> None:
        self._job, self._starter, self._limits = job, starter, limits
        self._seed = secrets.randbits(32)
        self._transcript = Transcript(limits)
        self._process: Process | None = None
        self._partial = bytearray()
        self._lines: deque[bytearray] = deque()
        self._history: list[tuple[dict[str, Any], float]] = [
            ({"source": code, "count": 0}, limits.cell_seconds) for code in job.kernel.startup
        ]
        self._count = 0
        self._spent = 0.0
        self._spent_repeating = 0.0

    def run(self, step: Step) -> StepResult:
        """Run a step within what is left of the notebook's time."""
        is_cell = step.probe is None
        if is_cell and not step.source.strip():
            return StepResult("ok")
        self._count += is_cell
        cell = {"source": step.source, "count": self._count, "test": step.test}
        request = cell if is_cell else {"probe": step.probe}
        # Answers given before the time ran out must still be read.
        budget = self._limits.total_seconds + (0 if is_cell else self._limits.cell_seconds)
        seconds = min(self._limits.cell_seconds, budget - self._spent)
        ending = self._try(request, seconds)
        if ending.killed_from_outside:  # perhaps by the system, short of memory: not their fault
            ending = self._try(request, seconds)
        if self._process and ending.status != "skipped":
            again = min(seconds, _REPEAT_SECONDS) if ending.status == "timeout" else seconds
            self._history.append((request, again))
        return self._result(ending, is_cell)

    def gather(self) -> FolderChanges:
        """Return what the steps wrote, or nothing if their process cannot tell."""
        gatherer, seconds = Gatherer(), max(self._limits.cell_seconds, _GATHER_SECONDS)
        if self._restore():
            ending = self._exchange({"gather": True}, seconds, Clock(), gatherer)
            if ending.status == "ok":
                return gatherer.written()
        return FolderChanges()

    def stop(self) -> int:
        """End the current process, if any, and return its exit status."""
        process, self._process = self._process, None
        self._partial.clear()
        self._lines.clear()
        return process.close() if process else 0

    def _try(self, request: dict[str, Any], seconds: float) -> _Ending:
        self._transcript.begin(self._count)
        if seconds <= 0 or not self._restore():
            limit = self._limits.total_seconds
            return _Ending("skipped", f"was not run: the notebook had used its {limit:g} seconds")
        clock = Clock()
        ending = self._exchange(request, seconds, clock, self._transcript)
        self._spent += clock.charged
        return ending

    def _result(self, ending: _Ending, is_cell: bool) -> StepResult:
        outputs, notes = self._transcript.outputs, self._transcript.notes
        if ending.cause:
            note = f"{'This cell' if is_cell else 'Reading the answers'} {ending.cause}."
            notes.insert(0, note)
            outputs.append(error_output(_ERROR_NAMES[ending.status], note))
        elif ending.status == "error" and all(o["output_type"] != "error" for o in outputs):
            outputs.append(error_output("Error", "The cell failed, and its error was not shown."))
        count = self._count if is_cell else None
        return StepResult(
            ending.status, outputs, ending.value, " ".join(notes), count, ending.stderr
        )

    def _restore(self) -> bool:
        """Have a process in the state that the earlier steps left, if there is time."""
        while self._process is None:
            if self._spent_repeating >= self._limits.total_seconds:
                return False
            self._start()
            for index, (request, seconds) in enumerate(self._history):
                clock = Clock()
                self._exchange(request, seconds, clock, Transcript(self._limits))
                self._spent_repeating += clock.charged
                if self._process is None:
                    del self._history[index]
                    self._transcript.note("An earlier cell failed when run again, and is left out.")
                    break
                if self._spent_repeating >= self._limits.total_seconds:
                    self.stop()
                    break
        return True

    def _start(self) -> None:
        self._process = self._starter.start(self._job)
        opening = {
            "seed": self._seed,
            "limits": vars(self._limits),
            "probes": any(step.probe is not None for step in self._job.steps),
            **{name: getattr(self._job, name) for name in _ABOUT_FILES},
        }
        self._process.send(wire.encode_with_files(opening, self._job.files))
        deadline = time.monotonic() + START_SECONDS
        while not self._lines:
            check_grader()
            if not self._receive() or time.monotonic() > deadline:
                raise RunnerFailure(f"its process did not start (status {self.stop()})")
        if failure := json.loads(self._lines.popleft()).get("failure"):
            raise RunnerFailure(failure)

    def _receive(self) -> bool:
        assert self._process
        data = self._process.receive()
        if data is None:
            return False
        self._partial += data
        if b"\n" in data:
            *lines, self._partial = self._partial.split(b"\n")
            self._lines.extend(lines)
        if len(self._partial) > self._limits.output_bytes + PROBE_BYTES:
            raise BadMessage
        return True

    def _exchange(
        self,
        request: dict[str, Any],
        seconds: float,
        clock: Clock,
        transcript: Transcript | Gatherer,
    ) -> _Ending:
        try:
            return self._follow(request, seconds, clock, transcript)
        except BadMessage:
            return self._kill("died", "wrote to the grader's own channel and was stopped")

    def _follow(
        self,
        request: dict[str, Any],
        seconds: float,
        clock: Clock,
        transcript: Transcript | Gatherer,
    ) -> _Ending:
        process = self._process
        assert process
        token = secrets.token_hex(8)
        process.send(wire.encode({**request, "token": token}))
        too_long = f"was stopped after {seconds:.3g} seconds"
        looked = time.monotonic()
        interrupted_at: float | None = None
        culled = False
        while True:
            if self._lines:
                message = checked_json(self._lines.popleft())
                if message.get("token") != token:
                    transcript.add(message)
                else:
                    clock.add(time.monotonic() - looked, Usage())
                    ending = self._finished(message)
                    if self._process and interrupted_at is not None:
                        return replace(ending, status="timeout", cause=too_long, value=None)
                    return ending
            elif not self._receive():
                return _died(self.stop())
            if (now := time.monotonic()) - looked < TICK_SECONDS:
                continue
            check_grader()
            usage = process.usage()
            clock.add(now - looked, usage)
            looked = now
            if usage.excess:
                # The culprit may be running in the background since an earlier cell.
                if culled or not process.kill_offspring():
                    return self._kill("died", f"{usage.excess} and was stopped")
                culled = True
                transcript.note(f"The notebook {usage.excess}; its child processes were stopped.")
            if interrupted_at is not None:
                if clock.charged > interrupted_at + _GRACE_SECONDS:
                    return self._kill("timeout", too_long)
            elif clock.charged > seconds:
                interrupted_at = clock.charged
                process.interrupt()
            if clock.wall > _OVERLOAD * (seconds + _GRACE_SECONDS):
                raise RunnerFailure("the machine is too busy to time it fairly; try again later")

    def _finished(self, message: dict[str, Any]) -> _Ending:
        assert self._process
        if message.get("ok") is True:
            value = self._transcript.checked_value(message.get("value"))
            return _Ending("ok", value=value, stderr=checked_lines(message.get("stderr", {})))
        # A cell that failed on a full disk or process table would make later cells fail too.
        if excess := self._process.usage().excess:
            return self._kill("died", f"{excess} and was stopped")
        return _Ending("error")

    def _kill(self, status: Status, cause: str) -> _Ending:
        self.stop()
        return _Ending(status, cause)


def _died(status: int) -> _Ending:
    if status >= 0:
        return _Ending("died", f"ended Python (exit status {status})")
    name = signal.strsignal(-status) or f"signal {-status}"
    return _Ending("died", f"crashed Python ({name})", killed_from_outside=status == -9)
