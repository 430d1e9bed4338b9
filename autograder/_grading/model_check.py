"""Hand in the instructor's own solution, to learn whether a right answer earns full marks here.

The result is kept in records/model-checks/NAME.json, so that it costs a class one notebook.
"""

from __future__ import annotations

import hashlib
import json
import logging
import re
import sys
from collections.abc import Container, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from autograder._course import read_record, write_record
from autograder._errors import UserError
from autograder._grading import plain
from autograder._grading.assignment import Assignment
from autograder._grading.attempt import Attempt, Outcome
from autograder._grading.job_queue import JobQueue
from autograder._running import IsolationUnavailable, Limits, run_jobs
from autograder._storage import store
from autograder._submission.catalogue import text_lines
from autograder._submission.files import IGNORED, Found, Submission, list_files
from autograder._submission.master import Markers, Slot, read_if_possible
from autograder._submission.notebook import Cell, Notebook

FORMAT = 1
MODEL = ".model solution"  # no student's folder begins with a dot
_NO_WORK = re.compile(r"#.*|pass|\.\.\.|raise NotImplementedError.*|\w+ = (None|\.\.\.)")
_MOST_LISTED = 10
_log = logging.getLogger("autograder")


class ModelLosesMarks(UserError):
    """Grading has stopped for the instructor to look."""


@dataclass(frozen=True)
class ModelResult:
    """What became of the model solution. A test is named as "notebook/grade_id".

    ``losses`` has a sentence for each test that it failed, and ``unsolved`` for each that the
    source has no solution to. ``shown`` are the tests whose last value is no score.
    """

    losses: dict[str, str] = field(default_factory=dict)
    unsolved: dict[str, str] = field(default_factory=dict)
    causes: list[str] = field(default_factory=list)
    shown: list[str] = field(default_factory=list)
    answers: Mapping[str, Any] = field(default_factory=dict)


class ModelSolution:
    """The released notebooks with the source's answers in them."""

    def __init__(self, assignment: Assignment) -> None:
        self._assignment = assignment
        self._unsolved: set[str] = set()
        self.submission = Submission()
        source = assignment.course.source_dir(assignment.name)
        gap = False
        for name, master in assignment.masters.items():
            solved = self._solutions(read_if_possible(source / f"{name}.ipynb"))
            cells = []
            for slot in master.slots:
                text = slot.released
                if slot.solution or slot.grade_id is None:
                    text = solved.get(slot.grade_id or " ".join(text_lines(text)), text)
                if slot.solution and slot.kind == "code" and not slot.is_manual:
                    gap = gap or _is_unsolved(text, slot)
                # The source's copy of a file that students edit is the one that they start from.
                if slot.is_test and (gap or assignment.editable):
                    self._unsolved.add(f"{name}/{slot.grade_id}")
                cells.append(Cell(slot.kind, text, slot.role if slot.grade_id else {}))
            self.submission.notebooks[name] = Found(Notebook(tuple(cells)), doubtful=False)
        # What students write for themselves, the source may have among the files that it withholds.
        for file, path in (
            {} if assignment.keyed else list_files(source, IGNORED, links=True).items()
        ):
            if file not in assignment.files and (
                file in assignment.editable or file.endswith(".py")
            ):
                self.submission.files[file] = path.read_bytes()

    def _solutions(self, source: Notebook | None) -> dict[str, str]:
        """Return the source's cells by id or, where they have none, by their text as released."""
        markers = Markers.of(self._assignment.course)
        return {
            cell.grade_id or " ".join(text_lines(markers.released(cell.source))): cell.source
            for cell in (source.cells if source else ())
        }

    @cached_property
    def digest(self) -> str:
        """A digest of all that it hands in."""
        notebooks = self.submission.notebooks.values()
        code = [c.source for found in notebooks for c in found.notebook.cells if c.kind == "code"]
        files = {n: hashlib.sha256(data).hexdigest() for n, data in self.submission.files.items()}
        return hashlib.sha256(json.dumps([code, files]).encode()).hexdigest()

    def attempt(self) -> Attempt:
        """Return it as a submission to run."""
        return Attempt(self._assignment, store.Record(MODEL), self.submission)

    def run(self, limits: Limits) -> tuple[ModelResult, str]:
        """Run it alone. Where it cannot be isolated it runs without, and the reason is returned."""

        def once(*, isolated: bool) -> ModelResult:
            attempt, hidden = self.attempt(), self._assignment.access.privacy.hidden()
            queue = JobQueue([attempt], lambda _: None)
            queue.follow(run_jobs(queue, limits=limits, hidden=hidden, isolated=isolated))
            return self.findings(attempt)

        try:
            return once(isolated=True), ""
        except IsolationUnavailable as error:
            return once(isolated=False), str(error)

    def findings(self, attempt: Attempt) -> ModelResult:
        """Mark its finished run."""
        shown = [
            f"{name}/{slot.grade_id}"
            for name, slot, step in attempt.tests()
            if step.status == "ok"
            and plain.shows_no_score(slot.source, step.outputs, slot.points or 0)
        ]
        outcome = attempt.finish(shown)
        record = outcome.record
        if record.outcome != store.GRADED:
            return ModelResult(
                {"": f"The model solution could not be graded: {record.reason}."}, shown=shown
            )
        scoring = {
            slot
            for _, slot, step in attempt.tests()
            if step.status == "ok"
            and plain.score_test(step.outputs, slot.points or 0)[0] < (slot.points or 0)
        }
        lost = dict(self._failed_tests(outcome, scoring)) | self.keyed_losses(outcome.answers)
        # What isolation withheld from the instructor's cells, it withholds from every student.
        withheld = attempt.withheld()
        unsolved = {} if withheld else {t: why for t, why in lost.items() if t in self._unsolved}
        losses = {test: why for test, why in lost.items() if test not in unsolved}
        unharmed = self._assignment.masters.keys() - {test.partition("/")[0] for test in lost}
        elsewhere = tuple(f"{name}.ipynb: " for name in unharmed)
        errors = [e for e in (*record.incidents, *record.errors) if not e.startswith(elsewhere)]
        causes = [*(error.partition("\n")[0] for error in errors[:3]), *withheld]
        return ModelResult(losses, unsolved, causes if lost else withheld, shown, outcome.answers)

    def _failed_tests(
        self, outcome: Outcome, scoring: Container[Slot]
    ) -> Iterator[tuple[str, str]]:
        """Yield each loss. The ``scoring`` tests lost their points by their last value."""
        for name, master in self._assignment.masters.items():
            for slot in master.slots:
                mark = outcome.record.cells[name].get(slot.grade_id or "", {})
                if slot.is_test and mark and mark["score"] < (slot.points or 0):
                    code = [t[:60] for t in text_lines(slot.source) if t[0] != "#"] or [""]
                    what = (
                        f"fails the test '{code[-1 if slot in scoring else 0]}': {mark['message']}"
                    )
                    if slot in scoring:
                        what += " If that last line only shows a value, put it in print()."
                    yield _loss(name, str(slot.grade_id), mark["score"], slot.points, what)

    def keyed_losses(self, answers: Mapping[str, Any]) -> dict[str, str]:
        """Return what the key, as it is now, finds wrong with its answers."""
        if (keyed := self._assignment.keyed) is None:
            return {}
        masters = self._assignment.masters
        notebook = {slot.grade_id: name for name, m in masters.items() for slot in m.slots}
        losses = []
        for problem in keyed.mark(answers, MODEL).problems:
            if part := next((p for p in problem.parts if p.points < p.maximum), None):
                cell, why = problem.grade_id, f"is not right in {part.name}: {part.message}"
                losses.append(_loss(notebook[cell], cell, problem.points, problem.maximum, why))
        return dict(losses)


def _loss(name: str, cell: str, score: float, points: float | None, why: str) -> tuple[str, str]:
    why = why.partition("\n")[0]
    return f"{name}/{cell}", (
        f"In {name}.ipynb the model solution {why.rstrip('.')}. "
        f"Cell {cell} gives it {score:g} of {points:g}."
    )


def _is_unsolved(text: str, slot: Slot) -> bool:
    """Whether a source's answer cell has no code but what the students get."""
    given = set(text_lines(slot.released))
    return all(line in given or _NO_WORK.fullmatch(line) for line in text_lines(text))


class ModelCheck:
    """The check that comes before a class is marked. ``despite`` accepts what it loses."""

    def __init__(self, assignment: Assignment, conditions: Any, *, despite: bool) -> None:
        self._assignment, self._despite = assignment, despite
        self.model = ModelSolution(assignment)
        self._file = Path("model-checks", f"{assignment.name}.json")
        held = [assignment.setup, self.model.digest, sys.prefix, conditions]
        held += [assignment.keyed.sheet.pack()] if assignment.keyed else []
        self._digest = hashlib.sha256(json.dumps(held).encode()).hexdigest()
        self._kept: dict[str, Any] = {}
        with suppress(UserError):  # it can be made again
            self._kept = (
                read_record(assignment.course.records_dir / self._file, version=FORMAT) or {}
            )

    @property
    def is_current(self) -> bool:
        """Whether it was passed, or its losses accepted, with everything as it is now."""
        return self._kept.get("digest") == self._digest

    @property
    def shown(self) -> list[str]:
        """The tests whose last value is no score."""
        return list(self._kept.get("shown", ()))

    def bears_out(self, record: store.Record) -> bool:
        """Say whether the tests that a record took to show a value are still known to."""
        cells = ((f"{n}/{test}", m) for n, each in record.cells.items() for test, m in each.items())
        return all(self.is_current and t in self.shown for t, mark in cells if mark.get("shown"))

    def keep(self, records: Path) -> None:
        """Store the result in a folder of records."""
        write_record(records / self._file, self._kept, version=FORMAT)

    def recall(self) -> None:
        """Warn of losses that were accepted, and of those that a change to the key has brought."""
        losses = self._kept.get("accepted", {})
        if self._kept.get("answers"):
            losses = losses | self.model.keyed_losses(self._kept["answers"])
        if losses:
            _log.warning(f"The model solution loses marks, as students may:{_listed(losses)}")

    def conclude(self, findings: ModelResult, command: str) -> None:
        """Take the result, or raise if the instructor must look first. ``command`` would go on."""
        name = self._assignment.name
        if not self._despite and findings.losses.keys() - self._kept.get("accepted", {}).keys():
            causes = "".join(f"\n{cause}" for cause in findings.causes)
            raise ModelLosesMarks(
                f"The model solution of {name} loses marks in this grader, so a right answer would "
                f"too. No new work was marked.{_listed(findings.losses)}{causes}\n"
                f"Mend that, and check it with: autograder verify {name}\n"
                f"If it is meant to fail, go on with: {command} --despite-model"
            )
        accepted = {"accepted": findings.losses, "shown": findings.shown}
        answers = {} if findings.unsolved else findings.answers
        self._kept = {"digest": self._digest, "answers": answers, **accepted}
        if findings.unsolved:
            tests = ", ".join(test.partition("/")[2] for test in findings.unsolved)
            _log.warning(
                f"The source of {name} has no solution that passes {tests}, so it is not known "
                "whether a right answer would."
            )
        for note in notes(self._assignment, findings):
            _log.warning(note)


def notes(assignment: Assignment, findings: ModelResult) -> Iterator[str]:
    """Yield what an instructor should know of how the assignment is graded."""
    if tests := ", ".join(test.partition("/")[2] for test in findings.shown):
        yield f"These tests end by showing a number, which is not taken for a score: {tests}."
    if not (findings.losses or findings.unsolved):  # a test may be skipped for want of it
        yield from (
            f"The model solution passes, yet other work may be marked differently. {note}"
            for note in findings.causes
        )
    if named := assignment.access.unasked:
        yield f"Students' code can read {', '.join(named)}, which the assignment's own code names."


def _listed(losses: Mapping[str, str]) -> str:
    lines = list(losses.values())
    more = [f"and {len(lines) - _MOST_LISTED} more."] if lines[_MOST_LISTED:] else []
    return "".join(f"\n- {line}" for line in [*lines[:_MOST_LISTED], *more])
