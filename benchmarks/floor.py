"""The least that a batch can cost: fork a warm shell and run the cells, with nothing else.

There is no isolation, time limit or collection of outputs here. It is the benchmark's yardstick,
for notebooks that the benchmark wrote itself.
"""

import gc
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from dataclasses import dataclass

from autograder._running import wire
from autograder._running.job import Job, Limits, RunnerFailure
from autograder._running.launch import notebook_environment
from autograder._running.preload import groups_for, preload


@dataclass(frozen=True)
class Floor:
    """Seconds for the whole batch, of which ``startup_seconds`` went on warming the parent."""

    wall_seconds: float
    cpu_seconds: float
    startup_seconds: float


def measure_floor(jobs: Iterable[Job], *, workers: int) -> Floor:
    """Time the cells of trusted jobs, ``workers`` at once. It needs a system that can fork."""
    batch = b"".join(map(wire.encode_job, jobs))
    with tempfile.TemporaryDirectory() as folder:
        began = time.monotonic()
        process = subprocess.Popen(
            [sys.executable, "-P", __file__, str(workers)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=folder,
            env=notebook_environment(folder),
        )
        report = process.communicate(batch)[0]
        wall = time.monotonic() - began
    if process.returncode:
        raise RunnerFailure("the floor could not be measured")
    cpu, running = json.loads(report)
    return Floor(wall, cpu, wall - running)


def main() -> None:
    """Run the jobs on standard input, and print the processor time and the time after warming."""
    gc.disable()
    import asyncio

    from autograder._running.shell import channel, create_shell, run_cell

    workers = int(sys.argv[1])
    jobs = list(iter(lambda: wire.read_job(sys.stdin.buffer), None))
    report = os.dup(1)
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    shell = create_shell()
    groups = dict.fromkeys(group for job in jobs for group in groups_for(job))
    preload(shell, ["shell", *groups], rehearse=True)
    sys.path.insert(0, "")
    gc.freeze()

    async def run(job: Job) -> None:
        for step in job.steps:
            await run_cell(shell, step.source)

    began = time.monotonic()
    for index, job in enumerate(jobs):
        if index >= workers:
            os.wait()
        if not os.fork():
            try:
                gc.enable()
                channel.connect(1, Limits(), {})
                asyncio.run(run(job))
            finally:
                os._exit(0)
    for _ in jobs[:workers]:
        os.wait()
    os.write(report, wire.encode([sum(os.times()[:4]), time.monotonic() - began]))
    os._exit(0)


if __name__ == "__main__":
    main()
