"""A synthetic class for a keyed assignment, with the marks that it should get."""

import ast
import copy
import csv
import io
import json
import random
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from autograder._authoring import source
from autograder._authoring.model_runner import as_python
from autograder._authoring.release import release
from autograder._course import Course, Person, enrol, write_atomic
from autograder._errors import UserError
from autograder._keyed.keyed import Keyed
from autograder._keyed.numbers import is_keyed, read_numbers
from autograder._simulation.answers import Planted, mistaken_answers, right_answers
from autograder.problems._mending.literals import literals

_PREFIX = "synthetic"
_WAYS = {"right": 5, "typed": 4, "carried": 5, "slipped": 2, "blank": 1, "crash": 1}
# The first few students each work in one way, so that a small class shows them all.
_OPENING = ("right", "carried", "blank", "crash", "typed", "slipped")
_CRASHES = ("ratio = 1 / 0", "print(undefined_name)", "total = '12' + 5", "x = [1, 2][2]")
_EXPLANATION = "A synthetic answer, for the instructor to mark."


@dataclass(frozen=True)
class Simulated:
    """One synthetic student's work."""

    student_id: str
    score: float
    planted: tuple[tuple[str, Planted], ...]
    """Each answer with its problem's name."""


@dataclass(frozen=True)
class _Stretch:
    """The answer cells, by index, that lead up to one automatically marked cell."""

    grade_id: str
    points: float
    cells: tuple[int, ...]
    needed_later: bool


def simulate(
    course: Course, name: str, folder: Path, *, students: int, seed: int, perfect: bool = False
) -> list[Simulated]:
    """Enrol a synthetic class, release if need be, and write its notebooks and expected marks."""
    if not is_keyed(course, name):
        raise UserError(f"{name} has no key.py, and only a keyed assignment can be simulated.")
    path, model = source.find_source(course.source_dir(name))
    rows = [
        (f"{_PREFIX}{n:03d}", "Synthetic", f"Student {n:03d}", f"{_PREFIX}{n:03d}@example.org")
        for n in range(1, students + 1)
    ]
    _write_csv(folder / "roster.csv", ("id", "first_name", "last_name", "email"), rows)
    enrol(course, [Person({"id": row[0], "email": row[3]}, row[1], row[2]) for row in rows])
    released = course.release_dir(name) / path.name
    if not released.is_file() or read_numbers(course, name) is None:
        release(course, name)
    author = _Author(Keyed(course, name), source.read_notebook(released), model)
    for stale in (folder / "submissions").glob(f"{_PREFIX}[0-9]*.ipynb"):
        stale.unlink()
    done = []
    for place, (student_id, *_) in enumerate(rows):
        way = _OPENING[place] if place < len(_OPENING) else None
        rng = random.Random(f"{seed}/{student_id}")
        notebook, work = author.write(student_id, rng, "right" if perfect else way)
        text = json.dumps(notebook, indent=1, ensure_ascii=False)
        write_atomic(folder / "submissions" / f"{student_id}.ipynb", text + "\n")
        done.append(work)
    scores = [(work.student_id, f"{work.score:.10g}") for work in done]
    _write_csv(folder / "expected.csv", ("student_id", "score"), scores)
    parts = [
        (work.student_id, problem, each.part, each.kind, f"{each.points:.10g}")
        for work in done
        for problem, each in work.planted
    ]
    _write_csv(
        folder / "planted.csv", ("student_id", "problem", "part", "planted", "points"), parts
    )
    return done


def _write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header, *rows])
    write_atomic(path, text.getvalue())


class _Author:
    """Fills in copies of the released notebook."""

    def __init__(self, keyed: Keyed, released: Any, model: Any) -> None:
        self._keyed, self._released = keyed, released
        solutions = {source.role(cell).get("grade_id"): cell.source for cell in model.cells}
        answers = {i: cell for i, cell in enumerate(released.cells) if source.is_answer_code(cell)}
        if any(source.role(cell)["grade_id"] not in solutions for cell in answers.values()):
            raise UserError(f"The source has changed. First run: autograder release {keyed.name}")
        self._model = {
            index: _without_markers(solutions[source.role(cell)["grade_id"]])
            for index, cell in answers.items()
        }
        self._id_cell = next(i for i, cell in answers.items() if "student_id" in cell.source)
        self._stretches = self._find_stretches()

    def _find_stretches(self) -> list[_Stretch]:
        ends = [i for i, cell in enumerate(self._released.cells) if source.is_test(cell)]
        stretches: list[_Stretch] = []
        wanted: set[str] = set()
        for start, end in reversed(list(zip([-1, *ends], ends, strict=False))):
            code = [
                self._model.get(index, cell.source)
                for index, cell in enumerate(self._released.cells)
                if start < index <= end and cell.cell_type == "code"
            ]
            cells = tuple(i for i in self._model if start < i < end and i != self._id_cell)
            solved = _names([self._model[index] for index in cells])[0]
            role = source.role(self._released.cells[end])
            stretches.insert(
                0, _Stretch(role["grade_id"], role["points"], cells, bool(solved & wanted))
            )
            defined, used = _names(code)
            wanted = (wanted | used) - defined
        return stretches

    def write(self, student_id: str, rng: random.Random, way: str | None) -> tuple[Any, Simulated]:
        """Return a notebook whose problems are all worked in one way, or each in its own."""
        notebook, typed = copy.deepcopy(self._released), student_id
        if way is None:
            typed = rng.choice([student_id] * 4 + [student_id.upper(), f" {student_id} "])
            if rng.random() < 0.04:
                typed, way = student_id.replace("the", "teh"), "typed"
        for index, code in self._model.items():
            notebook.cells[index].source = code
        lines = self._model[self._id_cell].split("\n")
        others = [line for line in lines if not line.startswith("student_id")]
        notebook.cells[self._id_cell].source = "\n".join([f"student_id = {typed!r}", *others])
        for cell in notebook.cells:
            if (
                cell.cell_type == "markdown"
                and source.role(cell).get("solution")
                and way != "blank"
            ):
                cell.source = _EXPLANATION
        planted, score = [], 0.0
        for stretch in self._stretches:
            if stretch.grade_id not in self._keyed.problems:
                score += stretch.points  # an ordinary nbgrader test, which the model passes
                continue
            chosen = way or rng.choices(list(_WAYS), list(_WAYS.values()))[0]
            answers = self._work(notebook, stretch, typed, chosen, rng)
            planted += [(stretch.grade_id, each) for each in answers]
            score += sum(each.points for each in answers)
        return notebook, Simulated(student_id, round(score, 6), tuple(planted))

    def _work(
        self, notebook: Any, stretch: _Stretch, typed: str, way: str, rng: random.Random
    ) -> list[Planted]:
        name = stretch.grade_id
        variant = self._keyed.variant(name, self._keyed.sheet.select(name, typed))
        if not stretch.cells:
            return right_answers(variant, rng, typed=False)
        if way in ("blank", "crash"):
            answers = [Planted(p.name, f"{p.name} = None", way, 0) for p in variant.problem.parts]
            if not stretch.needed_later:
                for index in stretch.cells:
                    crashed = _crashed(self._model[index], rng, [each.part for each in answers])
                    untouched = self._released.cells[index].source
                    notebook.cells[index].source = crashed if way == "crash" else untouched
                return answers
        elif way in ("carried", "slipped"):
            share = self._keyed.follow_through
            answers = mistaken_answers(variant, rng, share, carry=way == "carried")
        else:
            answers = right_answers(variant, rng, typed=way == "typed")
        if code := "\n".join(each.code for each in answers if each.code):
            notebook.cells[stretch.cells[-1]].source += f"\n\n{code}"
        return answers


def _crashed(model: str, rng: random.Random, parts: Sequence[str]) -> str:
    """Return a cell that stops at its first line, with no typed answer that could be recovered."""
    typed = [
        name
        for name, entry in literals([model], parts).items()
        if entry.get("alone", "text" in entry)
    ]
    return "\n".join([rng.choice(_CRASHES), model, *(f"{name} = None" for name in typed)])


def _without_markers(code: str) -> str:
    markers = ("BEGIN SOLUTION", "END SOLUTION")
    return "\n".join(line for line in code.split("\n") if not any(m in line for m in markers))


def _names(cells: Sequence[str]) -> tuple[set[str], set[str]]:
    """Return the names that some cells define, and those that they use."""
    defined: set[str] = set()
    used: set[str] = set()
    for node in (node for cell in cells for node in ast.walk(ast.parse(as_python(cell)))):
        if isinstance(node, ast.Name):
            (used if isinstance(node.ctx, ast.Load) else defined).add(node.id)
        elif isinstance(node, ast.FunctionDef | ast.ClassDef):
            defined.add(node.name)
        elif isinstance(node, ast.alias):
            defined.add((node.asname or node.name).partition(".")[0])
        elif isinstance(node, ast.arg):
            defined.add(node.arg)
    return defined, used
