"""Release an assignment to a temporary folder, and grade its model solution there."""

import re
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from autograder._authoring import source
from autograder._authoring.generate import generate
from autograder._course import Course, database
from autograder._grading import mentions
from autograder._grading.assignment import NotPython, assemble
from autograder._grading.grade import cell_limits
from autograder._grading.model_check import ModelSolution, notes
from autograder._grading.unhonoured import warn_of_unhonoured
from autograder._keyed import Keyed
from autograder._keyed.numbers import ReleasedNumbers
from autograder._storage.gradebook import Gradebook

_REACHES_OUT = re.compile(
    r"^\s*(?:!|%%?(?:run|bash|sh|script|load))|\b(?:open|input|load|loadtxt|imread|read_\w+|genfromtxt)\(",
    re.MULTILINE,
)
_TO_THE_SYSTEM = {"os", "pathlib", "subprocess", "socket", "urllib", "http", "glob", "shutil"}
_COMPUTING = {"autograder", "mechlib", "numpy", "scipy", "matplotlib", "pint", "IPython"}


@dataclass(frozen=True)
class TrialGrading:
    """What the grader made of the model solution."""

    errors: list[str]
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def reaches_out(notebook: Any) -> bool:
    """Say whether its code may use files, programs or the network, which isolation limits."""
    code = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "code")
    harmless = _COMPUTING | (sys.stdlib_module_names - _TO_THE_SYSTEM)
    return bool(_REACHES_OUT.search(code) or mentions.modules(code) - harmless)


def grade_model(course: Course, name: str, numbers: ReleasedNumbers | None = None) -> TrialGrading:
    """Grade it as ``grade`` would grade a student. Nothing is written to the course."""
    for path in course.source_dir(name).glob("*.ipynb"):
        source.read_notebook(path)
    with tempfile.TemporaryDirectory() as folder:
        url = f"sqlite:///{Path(folder, 'gradebook.db')}"
        database.create(url, course.course_id)
        made = generate(course, name, Path(folder), numbers, trial_db=url)
        if (layout := Gradebook(url).layout(name)) is None:
            return TrialGrading(
                [f"nbgrader recorded no cells of {name}, so it could not be graded."]
            )
        try:
            assignment = assemble(
                course, layout, made, Keyed(course, name, numbers=numbers) if numbers else None
            )
        except NotPython as error:
            return TrialGrading(list(_failed_in_nbgrader(course, name)), [str(error)])
    warn_of_unhonoured(course, name)
    findings, missing = ModelSolution(assignment).run(cell_limits(course))
    errors = [*findings.losses.values(), *findings.unsolved.values()]
    if errors:
        errors[0] = " ".join([errors[0], *findings.causes])
    unisolated = f"{missing} The model solution ran without, so grading may still differ."
    return TrialGrading(errors, [unisolated] if missing else [], list(notes(assignment, findings)))


def _failed_in_nbgrader(course: Course, name: str) -> Iterator[str]:
    from nbgrader.validator import Validator

    for path in sorted(course.source_dir(name).glob("*.ipynb")):
        validator = Validator(config=course.config, ignore_checksums=True, validate_all=False)
        for failure in validator.validate(str(path)).get("failed", []):
            cause = re.sub(r"\x1b\[[\d;]*m", "", failure["raw_error"]).strip().rpartition("\n")[2]
            start = failure["source"].partition("\n")[0]
            yield f"In {path.name} the model solution fails the test '{start}': {cause}"
