"""Try the upgraded assignments in a scratch folder, and hold back any that would do harm."""

import shutil
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

from autograder._authoring import source
from autograder._authoring.sync import sync
from autograder._authoring.update_notebook import updated
from autograder._course import Course, write_atomic
from autograder._course.bundle import files_under
from autograder._errors import UserError
from autograder._keyed import KEY_FILE
from autograder._keyed.numbers import changed_givens, changed_questions, read_key, read_numbers
from autograder._storage.gradebook import Gradebook
from autograder._upgrade.plan import Plan, keep_what_is_needed, within
from autograder.problems import Variant
from autograder.problems._key import included_files
from autograder.problems._solve import KeyFault
from autograder.problems._tolerance import band


@dataclass(frozen=True)
class TrialCourse(Course):
    """A course's own records, with the assignments as the upgrade would leave them."""

    content: Path = Path()

    def source_dir(self, name: str) -> Path:
        folder = self.content / "assignments" / name
        return folder if (folder / KEY_FILE).is_file() else super().source_dir(name)


def try_out(course: Course, plan: Plan, scratch: Path, replace: Collection[str]) -> TrialCourse:
    """Keep the assignments that cannot be upgraded safely, and return the course as it would be."""
    trial = TrialCourse(course.root, course.settings, scratch.resolve() / "course")
    while True:
        _lay_out(course, plan, trial.content)
        fault = next(_faults(course, trial, plan, replace), None)
        if fault is None:
            return trial
        places, reason = fault
        for place in places:
            plan.keep(place, reason)
        keep_what_is_needed(plan)


def _lay_out(course: Course, plan: Plan, target: Path) -> None:
    shutil.rmtree(target, ignore_errors=True)
    for key in course.root.glob(f"assignments/*/{KEY_FILE}"):
        for path in (*files_under(key.parent), *included_files(key)):
            if path.is_relative_to(course.root):
                write_atomic(target / path.relative_to(course.root), path.read_bytes())
    for name, data in plan.changes.items():
        if data is None:
            (target / name).unlink(missing_ok=True)
        elif name.startswith(("assignments/", "book/practice/")):
            write_atomic(target / name, data)


def _faults(
    course: Course, trial: TrialCourse, plan: Plan, replace: Collection[str]
) -> Iterator[tuple[list[str], str]]:
    """Yield the places to keep for the sake of an assignment, and why."""
    for key in sorted(trial.content.glob(f"assignments/*/{KEY_FILE}")):
        name, folder = key.parent.name, f"assignments/{key.parent.name}/"
        places = [folder] if any(file.startswith(folder) for file in plan.changes) else []
        for root in (trial.content, trial.root):
            paths = (p for p in included_files(root / folder / KEY_FILE) if p.is_relative_to(root))
            files = (path.relative_to(root).as_posix() for path in paths)
            places += [f for f in files if f in plan.changes and not f.startswith(folder)]
        try:
            reason = places and _harm(trial, plan, name)
            if places and not reason and not any(within(place, replace) for place in places):
                reason = _stricter(course, trial, name)
        except (UserError, KeyFault) as error:
            reason = f"{name} would fail: {str(error).replace(str(trial.content), '.')}"
        if reason:
            yield places, str(reason).rstrip(".")


def _harm(trial: TrialCourse, plan: Plan, name: str) -> str:
    problems, folder = read_key(trial, name), trial.source_dir(name)
    path, notebook = source.find_source(folder)
    synced, changes = updated(notebook, problems, path)
    if edited := [change.cell for change in changes if change.by_hand]:
        return f"you edited the cell {edited[0]}, whose text comes from its problem's file"
    if changes:  # such as the totals, with a cell of the instructor's among the new ones
        sync(folder)
        for file in (path, *folder.glob("sketches/*.svg")):
            relative = file.relative_to(trial.content).as_posix()
            if file.read_bytes() != plan.yours.get(relative):
                plan.changes[relative] = file.read_bytes()
    numbers = read_numbers(trial, name)
    if numbers is None:
        return ""
    released, pages = f"{name} has been released, and", numbers.sheet.pages
    if other := pages.keys() ^ {problem.name for problem in problems}:
        return f"{released} the new one differs by the problem {min(other)}"
    for problem in problems:
        page = pages[problem.name]
        if changed_givens(problem, page) or changed_questions(problem, page):
            return f"{released} the new {problem.name} has other givens or questions"
    layout = Gradebook(trial.db_url).layout(name)
    recorded = next((n for n in layout.notebooks if n.name == path.stem), None) if layout else None
    roles = {role.get("grade_id"): role for role in map(source.role, synced.cells)}
    points = {cell: role["points"] for cell, role in roles.items() if "points" in role}
    if recorded and (points != recorded.points or not roles.keys() >= recorded.sources.keys()):
        return f"{released} the new one has other cells or points"
    return ""


def _stricter(course: Course, trial: TrialCourse, name: str) -> str:
    """Say where a released assignment would allow less than its students were told."""
    if (numbers := read_numbers(course, name)) is None:
        return ""
    try:
        told = {p.name: p for problem in read_key(course, name) for p in problem.parts}
    except UserError:
        return ""  # a key that fails promises nothing
    for problem in read_key(trial, name):
        variant = Variant(problem, numbers.sheet.pages[problem.name].variant(0))
        for part in problem.parts:
            right = variant.reference(part.name)
            size = right if isinstance(right, int | float) else 1
            if band(part._tolerance, size) < band(told.get(part.name, part)._tolerance, size):
                return (
                    f"{name} has been released, and the new one would mark {part.name} more "
                    "strictly than its students were told"
                )
    return ""
