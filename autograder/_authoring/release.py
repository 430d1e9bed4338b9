"""Make the students' copy of an assignment, with nbgrader's own converter."""

import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from nbgrader.preprocessors import ClearSolutions
from traitlets import Unicode

from autograder._authoring import source
from autograder._authoring.generate import generate, remove_withheld
from autograder._authoring.verify import Findings, verify
from autograder._course import Course
from autograder._errors import UserError
from autograder._grading.whose_numbers import numbers_before_release
from autograder._keyed import KEY_FILE
from autograder._keyed.numbers import is_keyed, keep_numbers_copy, write_numbers
from autograder.problems._key import load_key


@dataclass(frozen=True)
class Released:
    """The files written, and what verification found (nothing for a plain assignment)."""

    files: tuple[Path, ...]
    report: Findings


def _verified(course: Course, name: str, *, new_numbers: bool = False) -> Findings:
    report = verify(course, name, new_numbers=new_numbers)
    if report.errors:
        listed = "".join(f"\n- {error}" for error in report.errors)
        raise UserError(f"{name} was not released, because it fails verification:{listed}")
    return report


class ClearKeyedSolutions(ClearSolutions):
    """nbgrader's ClearSolutions, which also makes a keyed notebook stand without its key."""

    code_stub: Any
    sheet = Unicode("", help="The packed givens, if they are verified already.").tag(config=True)
    book_url = Unicode("", help="Where the book is, if the sheet is given.").tag(config=True)

    def preprocess(self, nb: Any, resources: Any) -> tuple[Any, Any]:
        if not any(map(source.is_setup, nb.cells)):
            return super().preprocess(nb, resources)
        sheet, book_url = (
            (self.sheet, self.book_url) if self.sheet else _release_by_nbgrader(resources)
        )
        folder = Path(resources["metadata"]["path"])
        source.personalise(nb, folder, load_key(folder / KEY_FILE), sheet, book_url)
        stubs, self.code_stub = self.code_stub, {"python": source.STUB}
        try:
            return super().preprocess(nb, resources)
        finally:
            self.code_stub = stubs


def _release_by_nbgrader(resources: Any) -> tuple[str, str]:
    """Do what :func:`release` does around the converter, when nbgrader itself started it."""
    course, name = Course.open(resources["metadata"]["path"]), resources["nbgrader"]["assignment"]
    # nbgrader has copied the other files already.
    remove_withheld(course.release_dir(name), course.source_dir(name))
    with course.lock():
        numbers_before_release(course, name)
        numbers = _verified(course, name).numbers
        if numbers is None:
            raise UserError(f"The notebook of {name} names key.py, but there is no such key.")
        write_numbers(course, name, numbers)
    return numbers.sheet.pack(course.settings.decimal_mark), course.settings.book_url


def release(course: Course, name: str, *, new_numbers: bool = False) -> Released:
    """Write release/NAME. If anything fails, the earlier release and its numbers remain."""
    with course.lock():
        keyed = is_keyed(course, name)
        if new_numbers and (submitters := course.submitters(name)):
            raise UserError(
                f"{name} has {len(submitters)} submissions, worked with the present numbers. "
                "For new numbers, copy the assignment under another name."
            )
        for path in course.source_dir(name).glob("*.ipynb"):
            if any(map(source.is_setup, source.read_notebook(path).cells)) and not keyed:
                raise UserError(f"{path} names key.py, but no key stands beside it. Restore it.")
        if keyed:
            numbers_before_release(course, name)
        report = _verified(course, name, new_numbers=new_numbers) if keyed else Findings()
        course.ensure_gradebook()
        target = course.release_dir(name)
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=course.records_dir, prefix=".release") as staging:
            made = generate(course, name, Path(staging), report.numbers)
            if report.numbers:
                if new_numbers:
                    keep_numbers_copy(course, name)
                write_numbers(course, name, report.numbers)
            if target.exists():
                shutil.move(target, Path(staging, "earlier"))
            shutil.move(made, target)
        return Released(tuple(sorted(p for p in target.rglob("*") if p.is_file())), report)
