"""Gather what each student wrote in each answer cell, with what was given and the model's."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from autograder._course import Course
from autograder._marks import ClassMarks
from autograder._storage.gradebook import Gradebook
from autograder._submission.catalogue import text_lines
from autograder._submission.master import Markers, Master, load_master, read_if_possible

_A_CELL_TO_A_LINE = b'{"cells": [\n'  # as this grader writes an autograded notebook


@dataclass
class AnswerCell:
    """One answer cell across the class. ``given`` is the text that everybody was handed."""

    name: str
    code: bool
    given: str
    model: str
    answers: dict[str, str] = field(default_factory=dict)


def gather_answers(course: Course, marks: ClassMarks) -> list[AnswerCell]:
    """Return the answer cells, from the autograded notebooks of those who have a mark."""
    name, layout = marks.name, Gradebook(course.db_url).layout(marks.name)
    notebooks = layout.notebooks if layout else ()
    found: list[AnswerCell] = []
    markers = Markers.of(course)
    for notebook in notebooks:
        master = load_master(notebook, course.release_dir(name), course.source_dir(name), markers)
        prefix = f"{notebook.name}: " if len(notebooks) > 1 else ""
        cells = _blank_cells(master, course.source_dir(name) / f"{notebook.name}.ipynb", prefix)
        released = {tuple(text_lines(slot.released)) for slot in master.slots}
        for student_id, student in marks.students.items():
            if student.score is None:
                continue
            path = course.autograded_dir(student_id, name) / f"{notebook.name}.ipynb"
            written = _written(path, cells, released)
            written |= {
                p.grade_id: p.answer
                for p in student.parts
                if p.notebook == notebook.name and p.answer
            }
            for grade_id in written.keys() & cells.keys():
                cells[grade_id].answers[student_id] = written[grade_id]
        found += cells.values()
    return found


def _blank_cells(master: Master, source: Path, prefix: str) -> dict[str, AnswerCell]:
    notebook = read_if_possible(source)
    models = {cell.grade_id: cell.source for cell in notebook.cells} if notebook else {}
    prose = "\n".join(slot.released for slot in master.slots if slot.kind != "code")
    cells = {}
    for slot in master.slots:
        if slot.solution and slot.grade_id:
            code, lines = slot.kind == "code", models.get(slot.grade_id, "").split("\n")
            model = "\n".join(line for line in lines if not line.rstrip().endswith(" SOLUTION"))
            given = slot.released if code else prose
            cells[slot.grade_id] = AnswerCell(prefix + slot.grade_id, code, given, model)
    return cells


def _written(
    path: Path, wanted: dict[str, AnswerCell], released: set[tuple[str, ...]]
) -> dict[str, str]:
    """Return the answers, each with the cells of its kind that the student added beside it."""
    written: dict[str, list[str]] = {}
    waiting: list[tuple[str, bool]] = []
    last = ""
    for cell in _cells(path):
        grade_id = cell.get("metadata", {}).get("nbgrader", {}).get("grade_id")
        source, code = "".join(cell.get("source", "")), cell.get("cell_type") == "code"
        if grade_id in wanted:
            above = [text for text, kind in waiting if kind == wanted[grade_id].code]
            written[grade_id], last, waiting = [*above, source], grade_id, []
        elif grade_id or tuple(text_lines(source)) in released:
            last = "" if source.strip() else last
        elif last and code == wanted[last].code:
            written[last].append(source)
        else:
            waiting.append((source, code))
    return {grade_id: "\n\n".join(sources) for grade_id, sources in written.items()}


def _cells(path: Path) -> Iterator[dict[str, Any]]:
    try:
        data = path.read_bytes()
        if not data.startswith(_A_CELL_TO_A_LINE):
            yield from json.loads(data)["cells"]
            return
        for line in data.split(b"\n")[1:-2]:
            # The instructor's own cells are most of the file, and only their place matters.
            ours = b'"solution": false' in line[:400]
            yield (
                {"metadata": {"nbgrader": {"grade_id": "-"}}, "source": "-"}
                if ours
                else json.loads(line[1:])
            )
    except (OSError, ValueError, KeyError):
        return
