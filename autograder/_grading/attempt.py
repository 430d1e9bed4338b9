"""One submission's way through a run: the jobs it needs, and what their results come to."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from autograder._grading import autograded
from autograder._grading.assignment import Assignment
from autograder._grading.plain import ends_in_what_it_checked, reported_failure, score_test
from autograder._grading.withheld import withheld
from autograder._grading.working_folder import WorkingFolder, students_code
from autograder._keyed import Probe
from autograder._keyed.releases import packed_sheets, with_sheet
from autograder._running import Job, Result, Step, StepResult
from autograder._storage import store
from autograder._submission.files import Submission, list_links, read_submission, submitted_files
from autograder._submission.master import Slot
from autograder._submission.mend_answers import mend_answers, request_for
from autograder._submission.notebook import Notebook
from autograder._submission.protect_answers import protect_answers
from autograder._submission.repair import Placed, is_blank, repair, written_answer

_LONGEST_ANSWER = 20_000
_MOST_NOTES = 20
_NO_MODULE = re.compile(r"No module named '(\w+)")


@dataclass(frozen=True)
class Outcome:
    """A finished submission: its record, its captured answers and its autograded folder."""

    record: store.Record
    answers: Mapping[str, Any] = field(default_factory=dict)
    notebooks: Mapping[str, autograded.Document] = field(default_factory=dict)
    files: Mapping[str, bytes] = field(default_factory=dict)


class Attempt:
    """A submission between being read and being judged. The model solution is ``given``."""

    def __init__(
        self, assignment: Assignment, blank: store.Record, given: Submission | None = None
    ) -> None:
        self._assignment, self._record, self._given = assignment, blank, given
        self._submission = Submission()
        self._shown: Collection[str] = ()
        self._cells: dict[str, list[Placed]] = {}
        self._steps: dict[str, list[Placed | Probe]] = {}
        self._results: dict[str, Result] = {}
        self._failure: Exception | None = None

    def start(self) -> Job | None:
        """Read and repair the submission, and return the job of its first readable notebook."""
        try:
            return self._start()
        except Exception as error:  # whatever it is, it must not stop the rest of the class
            self._failure = error
            return None

    def _start(self) -> Job | None:
        assignment, student_id = self._assignment, self._record.student_id
        self._submission = self._given or self._read()
        self._record.repairs += self._submission.notes
        for name, master in assignment.masters.items():
            if (found := self._submission.notebooks.get(name)) is None:
                continue
            notebook = _with_our_sheet(found.notebook, master.slots)
            cells, notes = repair(notebook, assignment.matchers[name], assignment.checks)
            cells, mended = mend_answers(cells, assignment.keyed)
            cells, more = protect_answers(cells, master.slots, assignment.checks)
            self._record.repairs += [self._in(name, note) for note in notes + mended + more]
            self._cells[name], self._steps[name] = cells, list(self._plan(cells))
        self._folder = WorkingFolder(assignment, student_id, self._submission, self._cells)
        return self._next_job()

    @property
    def plans(self) -> list[list[Placed | Probe]]:
        """What each notebook is to run, once the attempt has started."""
        return list(self._steps.values())

    def _read(self) -> Submission:
        assignment, student_id = self._assignment, self._record.student_id
        course, name = assignment.course, assignment.name
        files, wanted = submitted_files(course, student_id, name), list(assignment.masters)
        submission = read_submission(files, name, wanted, assignment.catalogue, assignment.replaces)
        for link, path in list_links(course.submitted_dir(student_id, name), course).items():
            if not assignment.replaces(link) and link not in assignment.access.linked:
                submission.links[link] = Path(os.path.realpath(path))
        return submission

    def _next_job(self) -> Job | None:
        if not (waiting := [name for name in self._cells if name not in self._results]):
            return None
        sheet = self._assignment.seen_by(self._record.student_id).packed
        if self._given and (keyed := self._assignment.keyed):
            sheet = keyed.sheet.pack()
        steps = [
            Step(probe=request_for(step, self._steps[waiting[0]]))
            if isinstance(step, Probe)
            else Step(with_sheet(sheet, step.source), test=bool(step.slot and step.slot.is_test))
            for step in self._steps[waiting[0]]
        ]
        return self._folder.job(waiting[0], steps, last=len(waiting) == 1)

    def _plan(self, cells: list[Placed]) -> Iterator[Placed | Probe]:
        """Yield what to run. Our own probes stand in for a check cell, and ask again at the end."""
        checks = {cell.grade_id for cell in cells if cell.grade_id in self._assignment.checks}
        probes = [p for p in self._assignment.probes if p.request["problem"] in checks]
        for cell in cells:
            if cell.grade_id in checks:
                yield from (probe for probe in probes if probe.after == cell.grade_id)
            elif cell.runs:
                yield cell
        yield from (probe for probe in probes if probe.after is None)

    def add(self, result: Result) -> Job | None:
        """Take a notebook's result, and return the next one's job if there is one."""
        name = next(name for name in self._cells if name not in self._results)
        self._results[name] = result
        if result.failure or len(self._results) == len(self._cells):
            return None
        pairs = zip(self._steps[name], result.steps, strict=True)
        failed = [cell for cell, step in pairs if isinstance(cell, Placed) and step.status != "ok"]
        self._folder.take(name, result.written, failed)
        return self._next_job()

    def tests(self) -> Iterator[tuple[str, Slot, StepResult]]:
        """Yield the notebook, the cell and the result of each plain test that was run."""
        for name, result in self._results.items():
            for cell, step in zip(self._steps[name], result.steps, strict=False):
                if isinstance(cell, Placed) and cell.slot and cell.slot.is_test:
                    yield name, cell.slot, step

    def withheld(self) -> list[str]:
        """Name what isolation kept from it. What the instructor's code asks for is the model's."""
        assignment = self._assignment
        code = "\n".join([*sorted(self._own_lines), assignment.code if self._given else ""])
        steps = (step for result in self._results.values() for step in result.steps)
        return withheld(assignment.access, self._record.student_id, code, steps)

    @cached_property
    def _own_lines(self) -> set[str]:
        lines = students_code(self._submission, self._cells).splitlines()
        return {line.strip() for line in lines} - self._assignment.lines - {""}

    def finish(self, shown: Collection[str] = ()) -> Outcome:
        """Score the results. A keyed assignment's answers are only gathered here.

        ``shown`` names, as "notebook/grade_id", the tests whose last value is no score.
        """
        self._shown = shown
        failure = next((r.failure for r in self._results.values() if r.failure), self._failure)
        try:
            return failed(self._record, failure) if failure else self._finish()
        except Exception as error:
            return failed(self._record, error)

    def _finish(self) -> Outcome:
        faults, record = dict(self._submission.faults), self._record
        answers: dict[str, Any] = {}
        notebooks = {}
        for name in self._cells:
            ran = self._read_results(name, answers)
            if module := self._needed_module(name):
                cause = f"{name}.ipynb imports {module}; install that package and grade again"
                return failed(record, cause)
            if self._submission.notebooks[name].doubtful and not self._shows_work(name, answers):
                faults[name] = (
                    f"the notebook is not like {name}.ipynb and has none of its answers; "
                    "it may be another assignment's"
                )
                del record.cells[name]
            else:
                master = self._assignment.masters[name]
                notebooks[name] = autograded.build(master, self._cells[name], ran)
        reason = "; ".join(dict.fromkeys(faults.values()))
        if not notebooks:
            return Outcome(store.Record(record.student_id, store.UNREADABLE, reason, record.files))
        self._tell_of_isolation()
        notebooks |= self._stand_ins(faults)
        record.notebooks = sorted(notebooks)
        if faults:
            record.outcome, record.reason = store.UNREADABLE, reason
        return Outcome(record, answers, notebooks, self._submission.files | self._assignment.files)

    def _tell_of_isolation(self) -> None:
        record = self._record
        record.repairs += self._folder.notes[:_MOST_NOTES]
        if self._assignment.keyed:  # whose flags are the key's, and whose marks are not known yet
            record.repairs += self._perhaps_lost() if record.errors else []
        elif any(
            record.cells.get(name, {}).get(slot.grade_id or "", {}).get("score") != slot.points
            for name, slot, _ in self.tests()
        ):
            record.flags += self._perhaps_lost()

    def _perhaps_lost(self) -> list[str]:
        return [f"Marks may have been lost. {note}" for note in self.withheld()]

    def _test_mark(self, name: str, slot: Slot, step: StepResult) -> dict[str, Any]:
        if step.status != "ok":
            return {"score": 0.0, "message": step.note or _error_text(step)}
        ignored = self._assignment.ignored_stderr
        if step.stderr and (complaint := reported_failure(step.stderr, self._own_lines, ignored)):
            return {"score": 0.0, "message": complaint}
        by_the_model = f"{name}/{slot.grade_id}" in self._shown
        shown = by_the_model or ends_in_what_it_checked(slot.source)
        score, message = score_test(step.outputs, slot.points or 0.0, shown=shown)
        return {"score": score, "message": message} | ({"shown": True} if by_the_model else {})

    def _read_results(self, name: str, answers: dict[str, Any]) -> dict[Placed, StepResult]:
        ran = {}
        for step, result in zip(self._steps[name], self._results[name].steps, strict=True):
            if isinstance(step, Placed):
                ran[step] = result
                self._note(name, step, result)
            elif result.status == "ok":
                answers[step.name] = result.value
            elif step.after:
                self._record.timed_out |= result.status == "timeout"
                self._record.incidents.append(f"{step.name}: {result.note or _error_text(result)}")
        cells, marks = self._cells[name], self._record.cells.setdefault(name, {})
        for index, cell in enumerate(cells):
            if (slot := cell.slot) is None or slot.grade_id is None:
                continue
            if slot.solution:
                blank = is_blank(cells, index)
                marks[slot.grade_id] = {"blank": blank}
                if slot.is_manual:
                    answer = "" if blank else written_answer(cells, index)[:_LONGEST_ANSWER]
                    marks[slot.grade_id] |= {"score": 0.0 if blank else None, "answer": answer}
            elif slot.is_test:
                marks[slot.grade_id] = self._test_mark(name, slot, ran[cell]) if cell in ran else {}
        return ran

    def _note(self, name: str, cell: Placed, step: StepResult) -> None:
        """Name each cell that was stopped or that failed, tests aside: their marks say so."""
        record = self._record
        if step.status == "timeout":
            record.timed_out = True
        if step.note:
            notes = record.repairs if step.status == "ok" else record.incidents
            note = step.note
        elif step.status == "error" and not (cell.slot and cell.slot.is_test):
            notes, note = record.errors, _error_text(step)
        else:
            notes, note = [], ""
        own = not cell.untouched and not (cell.slot and cell.slot.is_fixed)
        if own and not note and any(map(autograded.removed_figure, step.outputs)):
            notes, note = record.repairs, "A figure or widget that needs script is not shown."
        if (module := _missing_module(step)) and not store.is_installed(module):
            record.lacking = sorted({*record.lacking, module})
            notes, note = record.incidents, f"It imports {module}, which the grader does not have."
        if note and len(notes) < _MOST_NOTES:
            notes.append(self._in(name, f"{_describe(cell)}: {note}"))

    def _needed_module(self, name: str) -> str | None:
        """Return a package that the instructor's cells import, if its lack may have cost marks."""
        assignment, marks = self._assignment, self._record.cells[name]
        slots = assignment.masters[name].slots
        if all(
            marks[s.grade_id].get("score") == s.points for s in slots if s.grade_id and s.is_test
        ):
            return None
        given = "\n".join(slot.source for slot in slots if slot.kind == "code")
        source = assignment.course.source_dir(assignment.name)
        for module in self._record.lacking:
            imported = re.search(rf"^\s*(import|from) +{module}\b", given, re.MULTILINE)
            if imported and not (source / f"{module}.py").exists():  # else the student's to write
                return module
        return None

    def _shows_work(self, name: str, answers: Mapping[str, Any]) -> bool:
        if keyed := self._assignment.keyed:
            parts = keyed.mark(answers, self._record.student_id).parts
            return any(part.status != "blank" for part in parts)
        return any(mark.get("score") for mark in self._record.cells[name].values())

    def _stand_ins(self, faults: Mapping[str, str]) -> dict[str, autograded.Document]:
        """Deal with the absent notebooks of a submission that has others."""
        notebooks = {}
        for name, master in self._assignment.masters.items():
            if name in faults:  # a blank one, so that its marks can be given in formgrader
                cells, _ = repair(Notebook(()), self._assignment.matchers[name])
                notice = Placed(
                    "markdown", f"**This notebook could not be graded:** {faults[name]}"
                )
                notebooks[name] = autograded.build(master, [notice, *cells], {})
            elif name not in self._cells:
                message = f"{name}.ipynb was not handed in."
                self._record.repairs.append(f"{message} It earns no marks.")
                self._record.cells[name] = {
                    slot.grade_id: {"score": 0.0, "message": message}
                    for slot in master.slots
                    if slot.grade_id and slot.points is not None
                }
        return notebooks

    def _in(self, name: str, note: str) -> str:
        return f"{name}.ipynb: {note}" if len(self._assignment.masters) > 1 else note


def _with_our_sheet(notebook: Notebook, slots: Sequence[Slot]) -> Notebook:
    """Another release's sheet is no edit of the student's. Which one runs is settled already."""
    if not (ours := packed_sheets(slot.source for slot in slots if slot.is_fixed)):
        return notebook
    cells = (replace(cell, source=with_sheet(ours[0], cell.source)) for cell in notebook.cells)
    return replace(notebook, cells=tuple(cells))


def failed(blank: store.Record, cause: str | Exception) -> Outcome:
    """Return the outcome of a failure of ours, which says nothing about the student's work."""
    reason = cause if isinstance(cause, str) else f"{type(cause).__name__}: {cause}"
    return Outcome(store.Record(blank.student_id, store.FAILED, reason, blank.files, blank.setup))


def _error_text(step: StepResult) -> str:
    error = next((o for o in reversed(step.outputs) if o["output_type"] == "error"), None)
    return f"{error['ename']}: {error['evalue']}".strip(": ")[:500] if error else "It failed."


def _missing_module(step: StepResult) -> str | None:
    text = _error_text(step) if step.status == "error" else ""
    found = _NO_MODULE.search(text) if text.startswith("ModuleNotFoundError") else None
    return found[1] if found else None


def _describe(cell: Placed) -> str:
    if cell.grade_id:
        return f"Cell {cell.grade_id}"
    first = cell.source.strip().partition("\n")[0]
    return f'The cell that starts "{first[:40]}"'
