"""Write each student's page from the marks as they stand in the gradebook."""

from __future__ import annotations

import re
import shutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import jinja2
from markupsafe import Markup

from autograder._course import Course, show_moment, write_atomic
from autograder._errors import UserError
from autograder._feedback import questions
from autograder._feedback.markup import render, render_shared
from autograder._feedback.notebooks import ShownCell, shown_cells
from autograder._feedback.questions import ModelAnswer
from autograder._keyed import Keyed, ProblemVerdict, Worked, is_keyed
from autograder._links import with_book_links
from autograder._marks import CellMark, ClassMarks, State, StudentMarks, read_marks
from autograder._storage.gradebook import Gradebook
from autograder._submission.master import Markers, Master, load_master

_FOR_THE_EXCHANGE = ("timestamp.txt", "submission_secret.txt")  # nbgrader release_feedback


@dataclass(frozen=True)
class Feedback:
    """The pages written, by student id, and the marks that they show."""

    pages: dict[str, Path]
    marks: ClassMarks
    solutions: bool


@dataclass(frozen=True)
class _Section:
    """One graded cell: a keyed problem, a written answer or a plain test."""

    anchor: str
    title: str
    score: CellMark
    comments: Sequence[str]
    problem: ProblemVerdict | None = None
    worked: Worked | None = None
    question: str = ""
    headings: Mapping[str, str] = field(default_factory=dict)
    model: ModelAnswer | None = None
    answer: Markup = field(default_factory=Markup)


def write_feedback(
    course: Course,
    name: str,
    *,
    solutions: bool | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Feedback:
    """Write feedback/ID/NAME/NAME.html for everyone who has a mark or an unreadable file.

    ``solutions`` overrides course.toml. A page left from marks that no longer hold is removed.
    """
    if solutions is None:
        solutions = course.settings.assignment(name).solutions_released
    with course.lock():
        marks = read_marks(course, name)
        due = marks.in_state(State.DONE, State.NEEDS_MANUAL, State.UNREADABLE)
        if not marks.released:
            raise UserError(f'"{name}" has not been released or graded, so it has no feedback.')
        pages, writer = {}, _PageWriter(course, marks, solutions)
        for student in due:
            pages[student.student_id] = writer.write(student)
            progress(len(pages), len(due))
        for student_id in marks.students.keys() - pages.keys():
            for page in (name, *writer.masters):
                (course.feedback_dir(student_id, name) / f"{page}.html").unlink(missing_ok=True)
    return Feedback(pages, marks, solutions)


class _PageWriter:
    def __init__(self, course: Course, marks: ClassMarks, solutions: bool) -> None:
        self._course, self._name, self._solutions = course, marks.name, solutions
        layout = Gradebook(course.db_url).layout(marks.name)
        folders = course.release_dir(marks.name), course.source_dir(marks.name)
        notebooks, markers = layout.notebooks if layout else (), Markers.of(course)
        self.masters = {
            notebook.name: load_master(notebook, *folders, markers) for notebook in notebooks
        }
        self._keyed = Keyed(course, marks.name) if is_keyed(course, marks.name) else None
        first = next(iter(self.masters.values())).slots
        heading = _heading(first[0].released, "#") if self._keyed else ""
        environment = jinja2.Environment(
            loader=jinja2.PackageLoader(__package__),
            autoescape=True,
            trim_blocks=True,
            lstrip_blocks=True,
            undefined=jinja2.StrictUndefined,
            auto_reload=False,
        )
        environment.filters |= {
            "markdown": lambda text: render_shared(with_book_links(text, course.settings.book_url)),
            "points": lambda value: f"{round(value, 3):g}",
            "moment": lambda moment: show_moment(moment, course.settings.timezone),
        }
        shared = {
            "course": course.settings.name,
            "title": heading or marks.name,
            "maximum": marks.max_score,
            "solutions": solutions,
        }
        self._template = environment.get_template("page.html.j2", globals=shared)

    def write(self, student: StudentMarks) -> Path:
        graded = self._course.autograded_dir(student.student_id, self._name)
        sections: dict[tuple[str, str], _Section] = {}
        notebooks: dict[str, list[ShownCell]] = {}
        for name, master in self.masters.items() if student.score is not None else ():
            cells = []
            # A keyed page needs the notebook only for pictures in a written answer.
            if not self._keyed or any("attachment:" in part.answer for part in student.parts):
                cells = shown_cells(graded, master, solutions=self._solutions)
            sections |= {
                (name, s.score.grade_id): s for s in self._sections(student, master, cells)
            }
            if cells and not self._keyed:
                notebooks[name] = cells
        html = self._template.render(student=student, sections=sections, notebooks=notebooks)
        html_bytes = html.encode("utf-8", "replace")
        folder = self._course.feedback_dir(student.student_id, self._name)
        write_atomic(folder / f"{self._name}.html", html_bytes)
        if (graded / _FOR_THE_EXCHANGE[1]).is_file():  # it looks for a page for each notebook
            for name in self.masters:
                write_atomic(folder / f"{name}.html", html_bytes)
            for file in _FOR_THE_EXCHANGE:
                if (graded / file).is_file():
                    shutil.copyfile(graded / file, folder / file)
        return folder / f"{self._name}.html"

    def _sections(
        self, student: StudentMarks, master: Master, cells: Sequence[ShownCell]
    ) -> Iterator[_Section]:
        scores = {part.grade_id: part for part in student.parts if part.notebook == master.name}
        problems = {p.grade_id: p for p in student.verdict.problems} if student.verdict else {}
        written = {cell.grade_id: cell.body for cell in cells}
        last = next((s for s in reversed(master.slots) if s.grade_id in scores), None)
        comments: list[str] = []
        models: dict[str, ModelAnswer] = {}
        question = ""
        for index, slot in enumerate(master.slots):
            grade_id = slot.grade_id or ""
            # Formgrader takes comments on answer cells; they belong with the mark that follows.
            for source in master.slots[index:] if slot is last else [slot]:
                if comment := student.comments.get((master.name, source.grade_id or "")):
                    comments.append(comment)
            if slot.kind == "markdown" and not slot.solution:
                # A title or section heading begins a question; lower ones are its parts.
                begins = _heading(slot.released, "##?")
                question = slot.released if begins else f"{question}\n\n{slot.released}"
            if grade_id not in scores:
                continue
            score, anchor = scores[grade_id], f"n{list(self.masters).index(master.name)}-{index}"
            if slot.has_hidden_part and not self._solutions:
                # Only the kind of error is told: its text can hold the expected value.
                score = replace(score, message=re.sub(r"(?s)\A(\w+): .*", r"\1", score.message))
            prose = re.sub(r"\A\s*#+ .*", "", question)
            if self._keyed and (problem := problems.get(grade_id)):
                worked = self._keyed.worked(problem)
                declared = questions.declared(self._keyed.variant_of(problem))
                models |= declared.answers
                text, headings = declared.statement or prose, declared.headings
                yield _Section(
                    anchor, problem.title, score, comments, problem, worked, text, headings
                )
            elif self._keyed and score.by_hand:
                text = score.answer if slot.kind == "markdown" else _fenced(score.answer)
                answer = written.get(grade_id, "") if "attachment:" in text else render(text)
                title = _heading(question) or "Written answer"
                yield _Section(
                    anchor,
                    title,
                    score,
                    comments,
                    question=prose,
                    model=models.get(grade_id),
                    answer=Markup(answer),
                )
            else:
                title = f"{master.name}: {grade_id}" if len(self.masters) > 1 else grade_id
                yield _Section(anchor, title, score, comments)
            comments, question = [], ""


def _heading(text: str, level: str = "#+") -> str:
    found = re.match(rf"\s*{level} +(.+)", text)
    return found[1].strip() if found else ""


def _fenced(code: str) -> str:
    return "".join(f"    {line}\n" for line in code.split("\n")) if code else ""
