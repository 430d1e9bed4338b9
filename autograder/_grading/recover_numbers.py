"""Put numbers that this course folder has no record of into records/releases.

Only the givens are ever taken from a notebook. What is asked, the examples and the inputs on which
functions are tried come from the key.
"""

from __future__ import annotations

import logging
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from autograder._course import Course, read_record, write_record
from autograder._errors import UserError
from autograder._keyed import numbers, releases
from autograder._storage import store
from autograder._storage.gradebook import Gradebook
from autograder._submission.master import read_if_possible
from autograder.problems import Problem
from autograder.problems._fair_variants import draw_cases
from autograder.problems._sheet import Sheet, make_page
from autograder.problems._solve import KeyFault, solve

CHOICES_FORMAT = 1
_log = logging.getLogger("autograder")


def misfit(sheet: Sheet, problems: Sequence[Problem]) -> str:
    """Say why the key cannot mark answers to these numbers, or return ``""``."""
    shared = [(p, sheet.pages[p.name]) for p in problems if p.name in sheet.pages]
    if not shared:
        return "it has none of the key's problems"
    for problem, page in shared:
        if change := numbers.changed_givens(problem, page):
            return change
    return ""


def other_questions(sheet: Sheet, problems: Sequence[Problem]) -> list[str]:
    """Return the parts that the sheet does not ask for as the key does."""
    return [
        part
        for problem in problems
        for part in (
            numbers.changed_questions(problem, sheet.pages[problem.name])
            if problem.name in sheet.pages
            else [part.name for part in problem.parts]
        )
    ]


def unsolvable(sheet: Sheet, problems: Sequence[Problem]) -> str:
    """Say where the key fails on the sheet's numbers, or return ``""``."""
    try:
        for problem in problems:
            if page := sheet.pages.get(problem.name):
                for index in range(page.count):
                    solve(problem, page.variant(index))
    except (KeyFault, TypeError, ValueError, ArithmeticError) as fault:
        return f"the key fails on its numbers ({fault})"
    return ""


def as_the_key_asks(sheet: Sheet, problems: Sequence[Problem], rest: Sheet | None) -> Sheet:
    """Return the sheet's numbers under the key's wording, with ``rest`` for problems it lacks."""
    pages = {}
    for problem in problems:
        if page := sheet.pages.get(problem.name):
            pages[problem.name] = make_page(problem, [page.variant(i) for i in range(page.count)])
        elif rest and problem.name in rest.pages:
            pages[problem.name] = rest.pages[problem.name]
    return replace(sheet, pages=pages)


def adopt(course: Course, name: str, sheet: Sheet, source: str, *, for_class: bool) -> None:
    """Record the numbers as the class's, or as another release. No earlier numbers are lost."""
    problems, present = numbers.read_key(course, name), numbers.read_numbers(course, name)
    sheet = as_the_key_asks(sheet, problems, present.sheet if present else None)
    path = numbers.record_path(course, name)
    kept = releases.kept_sheets(course, name).values()
    if present and releases.same_numbers(sheet, present.sheet):
        return
    if present and not for_class:
        if any(releases.same_numbers(sheet, other) for other in kept):
            return
        free = (path.with_name(f"{path.name}.{number}") for number in count(1))
        path = next(copy for copy in free if not copy.exists())
    elif present and not any(releases.same_numbers(present.sheet, other) for other in kept):
        numbers.keep_numbers_copy(course, name)
    cases = present.cases if present else _cases(course, name, problems)
    record = {"sheet": sheet.to_json(), "cases": cases, "recovered": source}
    write_record(path, record, version=numbers.FORMAT)


def _cases(course: Course, name: str, problems: Sequence[Problem]) -> dict[str, list[list[Any]]]:
    seed = numbers.release_seed(course, name)
    functions = (part for problem in problems for part in problem.parts if part.kind == "function")
    return {part.name: draw_cases(part, f"{seed}/{part.name}") for part in functions}


def withdraw(course: Course, name: str, students: Iterable[str]) -> None:
    """Have these students graded again, and show no mark for them until then."""
    with store.open_store(course, name) as records:
        found = filter(None, map(records.get, students))
        records.put([(replace(record, outcome=store.WAITING), None) for record in found])


def gradebook_sheet(course: Course, name: str) -> Sheet | None:
    """Return the numbers in the setup cell that the gradebook holds."""
    layout = Gradebook(course.db_url).layout(name)
    rows = [row for nb in (layout.notebooks if layout else ()) for row in nb.sources.values()]
    return releases.last_sheet(row.source or "" for row in rows if row.cell_type == "code")


def notebook_sheet(path: Path) -> Sheet | None:
    """Return the numbers in a notebook file."""
    notebook = read_if_possible(path)
    cells = notebook.cells if notebook else ()
    return releases.last_sheet(cell.source for cell in cells if cell.kind == "code")


def restore_record(course: Course, name: str) -> None:
    """Make a lost NAME.json again from the course's own copies of the released notebook."""
    path = numbers.record_path(course, name)
    if path.exists():
        return
    found = [("the gradebook", gradebook_sheet(course, name))]
    found += [
        ("the released notebook", notebook_sheet(notebook))
        for notebook in sorted(course.release_dir(name).glob("*.ipynb"))
    ]
    for source, sheet in found:
        if sheet:
            cases = _cases(course, name, numbers.read_key(course, name))
            numbers.write_numbers(course, name, numbers.ReleasedNumbers(sheet, cases, source))
            _log.warning(f"{path} was missing. The same numbers were taken from {source}.")
            return


def _choices_path(course: Course, name: str) -> Path:
    return course.records_dir / "releases" / f"{name}.json.students"


def read_choices(course: Course, name: str) -> dict[str, str]:
    """Return, by student, the kept release that the instructor chose, or "" for the class's."""
    record = read_record(_choices_path(course, name), version=CHOICES_FORMAT) or {}
    return dict(record.get("students", {}))


def choose(course: Course, name: str, students: Iterable[str], sheet: Sheet | None) -> None:
    """Have students who would be held marked on these numbers or, with None, on the class's."""
    if sheet is None and not numbers.record_path(course, name).exists():
        raise UserError(f"{name} has no numbers in this folder yet. Run: autograder release {name}")
    known = releases.kept_sheets(course, name).items() if sheet else ()
    file = next((file for file, kept in known if sheet and releases.same_numbers(sheet, kept)), "")
    chosen = read_choices(course, name) | dict.fromkeys(students, file)
    write_record(_choices_path(course, name), {"students": chosen}, version=CHOICES_FORMAT)
