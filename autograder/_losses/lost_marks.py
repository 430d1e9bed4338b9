"""Losses of the gradebook, and of the stored answers in records/marks."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from autograder._course import Course, database
from autograder._losses.loss import Loss, absent, set_aside, shown
from autograder._storage import store
from autograder._storage.gradebook import Gradebook
from autograder._storage.inventory import Inventory, Marked, forget_marks, label, marked_now
from autograder._submission.files import content_hash, submitted_files

_RESTORE = "To get them back, restore gradebook.db from a backup or your sync service's history."
_AGAIN = "without what was typed by hand, by importing the roster, releasing and grading again"
_NEED_NO_ANSWERS = ("grade", "collect", "assign", "release", "deadline", "extend", "gradescope")
_OUR_NOTEBOOK = b'{"cells": [\n'


def check_gradebook_file(course: Course, inventory: Inventory | None) -> Loss | None:
    """Return the loss of the gradebook as a whole."""
    if (file := database.sqlite_file(course.db_url)) is None:
        return None
    stores = sorted(course.records_dir.glob("marks/*.sqlite"))
    if file.is_file() and file.stat().st_size:
        if not database.is_cut(file):
            return None
        state = "is damaged or cut short"
    elif (
        stores
        or (course.records_dir / "roster.json").exists()
        or (inventory and inventory.gradebook)
    ):
        state = absent(file)
    else:
        return None

    def start_again() -> None:
        set_aside(course, file, *stores)
        forget_marks(course)
        course.ensure_gradebook()

    return Loss(
        f"{shown(course, file)} {state}. It held the students, and every mark and comment that "
        f"was typed by hand. {_RESTORE}",
        _AGAIN,
        accept=start_again,
    )


def check(course: Course, inventory: Inventory | None) -> Iterator[Loss]:
    """Yield the losses of each assignment's marks."""
    now = marked_now(course) if inventory and inventory.marked else {}
    for name in course.assignments():
        path = store.store_path(course, name)
        before = inventory.marked.get(name) if inventory else None
        if answers := _lost_answers(course, name, path, inventory):
            yield answers
        if not answers and (graded := _graded_without_rows(course, name)):
            yield Loss(
                f"The gradebook has none of the {graded} submissions of {name} that were graded "
                f"here, so it is a new or an older file. {_RESTORE}",
                _AGAIN,
                name,
                accept=partial(set_aside, course, path),
            )
        elif before and _went_back(before, now.get(name)):
            left = now[name].count if name in now else 0
            yield Loss(
                f"The gradebook is older than the one last used here, or another one. For {name} "
                f"it has {left} marks and comments typed by hand, and they are not the "
                f"{before.count} that it had. {_RESTORE}",
                "with this gradebook",
                name,
            )


def _went_back(before: Marked, now: Marked | None) -> bool:
    if now is None or now.id != before.id:
        return before.count > 0
    return now.writes < before.writes and now.digest != before.digest


def _graded_without_rows(course: Course, name: str) -> int:
    """Return how many students have a stored mark, if the gradebook has a mark for none of them."""
    if not store.store_path(course, name).exists():
        return 0
    book = Gradebook(course.db_url)
    in_gradebook = book.submitters(name)
    with store.open_store(course, name) as records:
        if not in_gradebook.keys().isdisjoint(ids := records.ids()):
            return 0
        graded = [r for r in map(records.get, ids) if r and r.outcome == store.GRADED]
    if layout := book.layout(name):
        # A run that is killed as it withdraws the marks of changed work leaves just this.
        graded = [
            record
            for record in graded
            if record.files == content_hash(submitted_files(course, record.student_id, name))
        ]
    if layout and len(graded) == 1 and graded[0].student_id not in book.students():
        return 0  # removed with nbgrader
    return len(graded)


def _lost_answers(
    course: Course, name: str, path: Path, inventory: Inventory | None
) -> Loss | None:
    if path.is_file() and path.stat().st_size:
        if not database.is_cut(path):
            return None
        return Loss(
            f"{shown(course, path)} is damaged or cut short. Restore it from a backup, or delete "
            f"it and run: autograder grade {name}. Marks typed by hand are kept.",
            "without it",
            name,
            accept=partial(set_aside, course, path),
        )
    if not (label(course, path) in inventory.files if inventory else _graded_here(course, name)):
        return None
    return Loss(
        f"{shown(course, path)} {absent(path)}. It held the answers and verdicts behind the marks. "
        f"Restore it from a backup, or run every notebook again with: autograder grade {name}. "
        "Marks typed by hand are kept; check them if new work has come since.",
        "with the gradebook's marks alone",
        name,
        allows=_NEED_NO_ANSWERS,
    )


def _graded_here(course: Course, name: str) -> bool:
    """Whether this grader, and not nbgrader's own, wrote an autograded notebook."""
    for student_id in Gradebook(course.db_url).submitters(name):
        for path in course.autograded_dir(student_id, name).glob("*.ipynb"):
            with path.open("rb") as file:
                return file.read(len(_OUR_NOTEBOOK)) == _OUR_NOTEBOOK
    return False
