"""Mark stored answers again. No student code runs here."""

from __future__ import annotations

import gc
import multiprocessing
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from multiprocessing.connection import Connection, wait

from autograder._errors import UserError
from autograder._grading import autograded, check_cells
from autograder._grading.assignment import Assignment
from autograder._running.pool import default_workers
from autograder._storage import store

_LEAST_SHARE = 50  # fewer students than this do not repay a process
_CHUNK = 5


@dataclass(frozen=True)
class MarkedAgain:
    """A record as the key now has it. If nothing changed, ``record`` is ``before`` itself."""

    record: store.Record
    before: store.Record
    notebooks_intact: bool = True


def mark_again(
    assignment: Assignment, students: Sequence[str], jobs: int | None
) -> Iterator[MarkedAgain]:
    """Yield each student's new record, having updated the verdicts in the autograded notebook.

    On Linux a large class is shared among forks, which have the key loaded already.
    """
    workers = min(jobs or default_workers(), len(students) // _LEAST_SHARE)
    if assignment.keyed is None or workers < 2 or sys.platform != "linux":
        yield from _mark(assignment, students)
        return
    yield from _mark(assignment, students[:1])  # loads what every fork would load for itself
    context, pipes, forks = multiprocessing.get_context("fork"), [], []
    try:
        for n in range(workers):
            pipe, theirs = context.Pipe(duplex=False)
            pipes.append(pipe)
            share = students[1 + n :: workers]
            forks.append(context.Process(target=_work, args=(assignment, share, theirs, pipes)))
            forks[-1].start()
            theirs.close()
        waiting = list(pipes)
        while waiting:
            for pipe in wait(waiting):  # type: ignore[assignment]
                if chunk := _receive(pipe):
                    yield from chunk
                else:
                    waiting.remove(pipe)
    finally:
        for pipe in pipes:
            pipe.close()
        for fork in forks:
            fork.join()


def _receive(pipe: Connection) -> list[MarkedAgain]:
    try:
        message = pipe.recv()
    except EOFError:
        raise UserError("A process that was marking has died. Grade again to finish.") from None
    if isinstance(message, Exception):
        raise message
    return list(message)


def _work(
    assignment: Assignment, students: Sequence[str], pipe: Connection, others: list[Connection]
) -> None:
    for other in others:  # so that a send fails, and this process ends, once the grader is gone
        other.close()
    gc.freeze()  # or each collection would copy every page that it shares with the grader
    with suppress(BrokenPipeError, KeyboardInterrupt):
        try:
            for chunk in _chunks(_mark(assignment, students)):
                pipe.send(chunk)
            pipe.send([])
        except Exception as error:
            pipe.send(error)
    os._exit(0)


def _chunks(marked: Iterator[MarkedAgain]) -> Iterator[list[MarkedAgain]]:
    return iter(lambda: list(islice(marked, _CHUNK)), [])


def _mark(assignment: Assignment, students: Sequence[str]) -> Iterator[MarkedAgain]:
    with store.open_store(assignment.course, assignment.name) as records:
        for student_id in students:
            before = records.get(student_id)
            assert before is not None
            if assignment.keyed is None:
                yield MarkedAgain(before, before)
                continue
            answers = records.answers(student_id)
            record, outputs = check_cells.judge(assignment.keyed, before, answers)
            if record == before:
                yield MarkedAgain(before, before)
            elif record.shown == before.shown or _show(assignment, record, outputs):
                yield MarkedAgain(record, before)
            else:
                yield MarkedAgain(replace(record, shown=""), before, False)


def _show(assignment: Assignment, record: store.Record, outputs: check_cells.Outputs) -> bool:
    folder = assignment.course.autograded_dir(record.student_id, assignment.name)
    for name in record.notebooks:
        try:
            autograded.replace_outputs(folder / f"{name}.ipynb", outputs)
        except (FileNotFoundError, ValueError, LookupError, TypeError):
            return False
    return True
