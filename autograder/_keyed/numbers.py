"""The numbers fixed at an assignment's first release, kept in records/releases/NAME.json."""

import itertools
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from autograder._course import Course, read_record, write_atomic, write_record
from autograder._errors import UserError
from autograder.problems import Problem
from autograder.problems._fair_variants import Pool, digest, draw_cases, draw_for_release, draw_pool
from autograder.problems._key import load_key
from autograder.problems._sheet import Page, Sheet, make_page
from autograder.problems._solve import KeyFault, inputs

FORMAT = 1
KEY_FILE = "key.py"
_REMEDY = "Restore it from a backup, or delete it: grade then takes the numbers from the notebook."

_FEWEST_VARIANTS, _MOST_VARIANTS = 256, 2048
_COMBINATIONS = 10**9  # leaves one chance in 8000 that two of 500 ids share every variant


@dataclass(frozen=True)
class ReleasedNumbers:
    """The sheet that students get, and the inputs on which their functions are tried."""

    sheet: Sheet
    cases: dict[str, list[list[Any]]]
    recovered: str = ""
    """Where the numbers were taken from, if this folder did not draw them."""


def is_keyed(course: Course, name: str) -> bool:
    """Return whether the assignment is marked from a key, rather than by nbgrader's test cells."""
    key = course.source_dir(name) / KEY_FILE
    if record_path(course, name).is_file():
        return True
    return key.is_file() and b"autograder" in key.read_bytes()


def read_key(course: Course, name: str) -> tuple[Problem, ...]:
    """Return the assignment's problems."""
    path = course.source_dir(name) / KEY_FILE
    if not path.is_file():
        raise UserError(f"{path} is missing, and {name} was released with a key. Restore the file.")
    try:
        return load_key(path)
    except KeyFault as fault:
        raise UserError(str(fault)) from fault


def record_path(course: Course, name: str) -> Path:
    """Return where the class's numbers are kept."""
    return course.records_dir / "releases" / f"{name}.json"


def read_numbers(course: Course, name: str) -> ReleasedNumbers | None:
    """Return what was fixed at release, or None if the assignment has not been released."""
    path = record_path(course, name)
    if (record := read_record(path, version=FORMAT, remedy=_REMEDY)) is None:
        return None
    try:
        sheet = Sheet.from_json(record["sheet"])
        return ReleasedNumbers(sheet, record["cases"], record.get("recovered", ""))
    except (KeyError, TypeError, AttributeError) as error:
        raise UserError(f"{path} is damaged ({error!r}). {_REMEDY}") from error


def write_numbers(course: Course, name: str, numbers: ReleasedNumbers) -> None:
    """Store the numbers."""
    record: dict[str, Any] = {"sheet": numbers.sheet.to_json(), "cases": numbers.cases}
    if numbers.recovered:
        record["recovered"] = numbers.recovered
    write_record(record_path(course, name), record, version=FORMAT)


def keep_numbers_copy(course: Course, name: str) -> None:
    """Copy the record aside before it is replaced, in case someone did have the notebook."""
    path = record_path(course, name)
    if path.is_file():
        copies = (path.with_name(f"{path.name}.{number}") for number in itertools.count(1))
        write_atomic(next(copy for copy in copies if not copy.exists()), path.read_bytes())


def pool_size(problems: int) -> int:
    """Return how many variants each problem needs, so that whole assignments seldom repeat."""
    wanted = math.ceil(_COMBINATIONS ** (1 / problems) - 1e-6)
    return min(max(wanted, _FEWEST_VARIANTS), _MOST_VARIANTS)


def changed_givens(problem: Problem, page: Page) -> str:
    """Say how a problem's givens differ from those released, or return ``""``."""
    now = {(given.name, given.unit) for given in problem._givens.values()}
    then = {(given["name"], given["unit"]) for given in page.givens}
    if now == then:
        return ""
    names = ", ".join(sorted({name for name, _ in now ^ then}))
    return f"the givens of '{problem.name}' have changed since its release ({names})"


def changed_questions(problem: Problem, page: Page) -> list[str]:
    """Return the parts that the released notebook does not ask for as the key does."""
    asked = {q["name"]: (q["kind"], q["unit"], q.get("inputs", [])) for q in page.questions}
    return [
        part.name
        for part in problem.parts
        if asked.get(part.name) != (part.kind, part.unit, [[g.name, g.unit] for g in inputs(part)])
    ]


def release_seed(course: Course, name: str) -> str:
    """Return what the assignment's variants and hidden inputs are drawn from."""
    return f"{digest(course.settings.seed or course.root.name, name):x}"


def release_salt(course: Course, name: str) -> str:
    """Return the salt of a first release. It is public, and does not give away the seed."""
    return f"{digest(release_seed(course, name), 'salt'):064x}"[:16]


def plan(
    course: Course,
    name: str,
    problems: Sequence[Problem],
    earlier: ReleasedNumbers | None,
    only: str = "",
) -> tuple[ReleasedNumbers, dict[str, Pool]]:
    """Return the numbers to release, and the pool of each problem that had to be drawn.

    Whatever was released earlier is kept, whatever the key's ranges now say. To try ``only`` one
    problem, the others get a single variant each, or none if their key fails.
    """
    seed = release_seed(course, name)
    old_pages = earlier.sheet.pages if earlier else {}
    pages, pools, cases = {}, {}, {}
    for problem in problems:
        old = old_pages.get(problem.name)
        if only not in ("", problem.name):
            pages[problem.name] = old or _one_variant(problem)
            continue
        if old is None:
            size = pool_size(len(problems))
            pool = pools[problem.name] = draw_for_release(problem, f"{seed}/{problem.name}", size)
            pages[problem.name] = make_page(problem, pool.variants)
        else:
            pages[problem.name] = _kept(problem, old, name)
        for part in problem.parts:
            if part.kind == "function":
                same = earlier and old and part.name not in changed_questions(problem, old)
                kept = earlier.cases.get(part.name, []) if earlier and same else []
                fresh = draw_cases(part, f"{seed}/{part.name}")
                declared = part._trial.cases if part._trial else ()
                cases[part.name] = _unique([*kept, *map(list, declared)]) if kept else fresh
    if earlier:
        return replace(earlier, sheet=replace(earlier.sheet, pages=pages), cases=cases), pools
    sheet = Sheet(release_salt(course, name), pages)
    if not only and all(page.count for page in pages.values()):
        sheet = sheet.separating(alias for student in course.roster() for alias in student.aliases)
    return ReleasedNumbers(sheet, cases), pools


def _one_variant(problem: Problem) -> Page:
    try:
        return make_page(problem, draw_pool(problem, problem.name, 1).variants)
    except KeyFault:
        return make_page(problem, [])


def _unique(rows: Iterable[list[Any]]) -> list[list[Any]]:
    return [list(row) for row in dict.fromkeys(map(tuple, rows))]


def _kept(problem: Problem, old: Page, name: str) -> Page:
    if change := changed_givens(problem, old):
        raise UserError(
            f"In {name}, {change}, and students' numbers are never changed behind their backs. "
            "Restore the givens or, if nobody has the notebook yet, release with --new-numbers."
        )
    return make_page(problem, [old.variant(index) for index in range(old.count)])
