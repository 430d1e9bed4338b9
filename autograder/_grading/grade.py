"""Grade an assignment: run what is new, mark everything, and keep the gradebook in step.

For each student the autograded folder is written first, then the gradebook, then the record. A run
killed between them has left no record of the new work, so the next run does it again.
"""

from __future__ import annotations

import logging
import math
import time
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count
from typing import Any

from autograder._course import Course
from autograder._course.files import NO_ROOM
from autograder._errors import UserError
from autograder._grading import autograded, check_cells, older_answers
from autograder._grading.assignment import Assignment, load_assignment
from autograder._grading.attempt import Attempt, Outcome, failed
from autograder._grading.job_queue import JobQueue
from autograder._grading.model_check import ModelCheck
from autograder._grading.regrade import mark_again
from autograder._grading.removed import removed_students
from autograder._grading.unhonoured import warn_of_unhonoured
from autograder._grading.write_marks import MarkWriter, Update
from autograder._marks import ClassMarks, read_marks
from autograder._running import Limits, run_jobs
from autograder._storage import store
from autograder._storage.gradebook import Gradebook
from autograder._submission.files import content_hash, submitted_files, submitters_of

_BATCH = 250
_BATCH_SECONDS = 2.0  # the most work that a kill can undo
_MOST_WAITING = 50  # submissions that have been run while the model solution still runs
_log = logging.getLogger("autograder")


@dataclass(frozen=True, kw_only=True)
class Options:
    """How to grade.

    ``students`` narrows the run to some ids. ``user`` is the account under which notebooks run
    where they are not isolated. ``despite_model`` goes on when the model solution loses marks.
    """

    jobs: int | None = None
    timeout: float | None = None
    force: bool = False
    scheduler: str | None = None
    isolated: bool = True
    user: int | None = None
    students: Collection[str] | None = None
    despite_model: bool = False


@dataclass(frozen=True)
class Summary:
    """What a run did. ``changed`` has the score before and after, for those who had one before."""

    marks: ClassMarks
    fresh: frozenset[str]
    unchanged: frozenset[str]
    changed: Mapping[str, tuple[float, float | None]]


def grade(
    course: Course,
    name: str,
    options: Options | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Summary:
    """Grade the submissions of an assignment, running only those that need it."""
    options = options or Options()
    limits = cell_limits(course, options.timeout)
    warn_of_unhonoured(course, name)
    with course.lock():
        book = Gradebook(course.db_url)
        assignment = load_assignment(course, name, book)
        students = _students(course, name, book, options)
        assignment = assignment.with_numbers_seen(students)
        entries = book.entries(assignment.layout, options.students)
        before = {student_id: entry.total for student_id, entry in entries.items()}
        del entries
        with store.open_store(course, name, create=True) as records:
            writer = _Writer(MarkWriter(course, assignment.layout, book), records)
            run = _Run(assignment, records, writer, options, limits)
            removed = (
                set()
                if options.students
                else removed_students(course, name, records, book.students(), force=options.force)
            )
            students = [student_id for student_id in students if student_id not in removed]
            fresh = run.sort_out(students)
            if options.students is None:
                run.settle_absent(records.ids() - set(submitters_of(course, name)) - removed)
            if fresh:
                run.execute(fresh, progress)
            if run.model_check.is_current:
                run.model_check.recall()
        marks = read_marks(course, name, options.students, checked=students)
    changed = {
        student_id: (old, new)
        for student_id, old in sorted(before.items())
        if old is not None and student_id in marks.students
        if (new := marks.students[student_id].score) is None or abs(new - old) > 1e-6
    }
    unchanged = {who for who in students if who not in fresh and not assignment.seen_by(who).held}
    return Summary(marks, frozenset(fresh), frozenset(unchanged), changed)


def cell_limits(course: Course, timeout: float | None = None) -> Limits:
    """Return the limits, with the time for a cell that is given or else that the course sets."""
    if timeout is None:
        timeout = course.setting("Execute", "timeout", Limits().cell_seconds)
    if not isinstance(timeout, int | float | None):
        raise UserError(f"Execute.timeout is {timeout!r}. Give a number of seconds, or None.")
    return Limits(cell_seconds=timeout if timeout and timeout > 0 else math.inf)


def _students(course: Course, name: str, book: Gradebook, options: Options) -> list[str]:
    students = submitters_of(course, name)
    if not course.submitters(name) and not store.store_path(course, name).exists():
        raise UserError(
            f'Nothing has been handed in for "{name}". Bring the submissions in with '
            "autograder collect, or give grade the LMS download too."
        )
    if options.students is not None:
        if absent := set(options.students) - set(students):
            raise UserError(f'{", ".join(sorted(absent))} has no submission for "{name}".')
        students = sorted(set(options.students))
    left_out = set(course.setting("CourseDirectory", "student_id_exclude", "").split(","))
    if not course.setting("Autograde", "create_student", True):
        for student_id in sorted(set(students) - book.students().keys()):
            _log.warning("%s is not enrolled, and Autograde.create_student is off.", student_id)
            left_out.add(student_id)
    return [student_id for student_id in students if student_id not in left_out]


@dataclass
class _Writer:
    """Commits in batches, since a commit for each student would cost more than the grading."""

    marks: MarkWriter
    records: store.Store
    waiting: list[tuple[Update, Any]] = field(default_factory=list)
    flushed: float = field(default_factory=time.monotonic)

    def add(self, record: store.Record, before: store.Record | None, answers: Any = None) -> None:
        self.waiting.append((Update(record, before), answers))
        if len(self.waiting) >= _BATCH or time.monotonic() - self.flushed > _BATCH_SECONDS:
            self.flush()

    def flush(self) -> None:
        batch, self.waiting = self.waiting, []
        if batch:
            self.marks.write([update for update, _ in batch])
            self.records.put(
                (u.record, answers) for u, answers in batch if u.record is not u.before
            )
        self.flushed = time.monotonic()


@dataclass
class _Run:
    assignment: Assignment
    records: store.Store
    writer: _Writer
    options: Options
    limits: Limits

    @cached_property
    def model_check(self) -> ModelCheck:
        options = self.options
        conditions = [self.limits.cell_seconds, options.isolated, options.user, options.scheduler]
        return ModelCheck(self.assignment, conditions, despite=options.despite_model)

    def sort_out(self, students: list[str]) -> dict[str, str]:
        """Mark the unchanged again, and return the digest of each submission that must be run."""
        fresh, unchanged = {}, {}
        for student_id in students:
            before = self.records.get(student_id)
            files = content_hash(
                submitted_files(self.assignment.course, student_id, self.assignment.name)
            )
            if reason := self.assignment.seen_by(student_id).held:
                self._hold(store.Record(student_id, store.HELD, reason, files), before)
                continue
            if before and before.files == files and self._still_holds(before):
                unchanged[student_id] = files
                continue
            fresh[student_id] = files
            if before and before.files != files:
                # Withdrawn at once, so that not even a killed run leaves an old mark standing.
                self.writer.add(replace(before, outcome=store.WAITING), before)
        for student_id in older_answers.to_run_again(self.assignment, self.records, unchanged):
            fresh[student_id] = unchanged.pop(student_id)
        return fresh | {
            student_id: unchanged[student_id] for student_id in self._mark_again(list(unchanged))
        }

    def _hold(self, record: store.Record, before: store.Record | None) -> None:
        course, name = self.assignment.course, self.assignment.name
        autograded.remove_folder(course.autograded_dir(record.student_id, name))
        self.writer.add(record, before, {})

    def _still_holds(self, record: store.Record) -> bool:
        folder = self.assignment.course.autograded_dir(record.student_id, self.assignment.name)
        return (
            not self.options.force
            and record.outcome in (store.GRADED, store.UNREADABLE)
            and record.setup == self.assignment.setup_for(record.student_id)
            and not record.may_improve(self.limits.cell_seconds)
            and not record.may_have_lost_text
            and self.model_check.bears_out(record)
            and bool(record.notebooks)
            and all((folder / f"{name}.ipynb").is_file() for name in record.notebooks)
        )

    def _mark_again(self, students: list[str]) -> list[str]:
        """Mark from the stored answers, and return whose autograded notebook must be made anew."""
        damaged = []
        for again in mark_again(self.assignment, students, self.options.jobs):
            self.writer.add(again.record, again.before)
            if not again.notebooks_intact:
                damaged.append(again.record.student_id)
        self.writer.flush()
        return damaged

    def settle_absent(self, students: Collection[str]) -> None:
        """Deal with those who were graded once and have no files now.

        An emptied folder takes the submission back, and its automatic marks with it. A folder that
        is gone has only been tidied away, and the stored answers still count.
        """
        course, name = self.assignment.course, self.assignment.name
        tidied = []
        for student_id in students:
            if course.submitted_dir(student_id, name).is_dir():
                autograded.remove_folder(course.autograded_dir(student_id, name))
                self.writer.add(store.Record(student_id, store.WAITING), None, {})
            elif (before := self.records.get(student_id)) and before.outcome == store.GRADED:
                tidied.append(student_id)
        older_answers.warn_of_absent(self.assignment, self.records, tidied)
        self._mark_again(tidied)

    def execute(self, fresh: Mapping[str, str], progress: Callable[[int, int], None]) -> None:
        """Run the submissions. None is marked before the model solution has been."""
        check, options, done = self.model_check, self.options, count(1)
        anew = not check.is_current or (options.force and options.students is None)
        model = check.model.attempt() if anew else None
        waiting: list[Attempt] = []

        def finish(attempt: Attempt) -> None:
            nonlocal model
            if attempt is model:
                check.conclude(
                    check.model.findings(attempt), f"autograder grade {self.assignment.name}"
                )
                check.keep(self.assignment.course.records_dir)
                model = None
            else:
                waiting.append(attempt)
            while waiting and model is None:
                self._record(waiting.pop(0).finish(check.shown))
                progress(next(done), len(fresh))

        def attempts() -> Iterator[Attempt]:
            yield from [model] if model else []
            for student_id, files in fresh.items():
                blank = store.Record(
                    student_id,
                    files=files,
                    setup=self.assignment.setup_for(student_id),
                    cell_seconds=self.limits.cell_seconds,
                    cleaning=store.CLEANING,
                )
                yield Attempt(self.assignment, blank)

        queue = JobQueue(attempts(), finish, lambda: len(waiting) > _MOST_WAITING)
        results = run_jobs(
            queue,
            limits=self.limits,
            workers=options.jobs,
            hidden=self.assignment.access.privacy.hidden(),
            isolated=options.isolated,
            user=options.user,
            scheduler=options.scheduler,
        )
        try:
            queue.follow(results)
        finally:
            self.writer.flush()

    def _record(self, outcome: Outcome) -> None:
        record = outcome.record
        folder = self.assignment.course.autograded_dir(record.student_id, self.assignment.name)
        before = self.records.get(record.student_id)
        try:
            if outcome.notebooks and (keyed := self.assignment.keyed):
                record, outputs = check_cells.judge(keyed, record, outcome.answers)
                for document in outcome.notebooks.values():
                    autograded.set_outputs(document, outputs)
            autograded.write_folder(folder, outcome.notebooks, outcome.files)
        except UserError:
            raise
        except Exception as error:  # whatever it is, it must not stop the rest of the class
            if isinstance(error, OSError) and error.errno in NO_ROOM:
                raise
            record = failed(record, error).record
            autograded.remove_folder(folder)
        self.writer.add(record, before, outcome.answers)
