"""Grade the one submission in a Gradescope container, and write results/results.json.

What is printed goes to the instructor alone. If the fault is ours no results are written, so that
Gradescope shows a failed autograder in place of a zero.
"""

import json
import os
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from autograder._course import Course, Person, enrol, read_record, write_atomic
from autograder._errors import UserError
from autograder._gradescope.pack import FORMAT
from autograder._grading.grade import Options, grade
from autograder._marks import CellMark, State, StudentMarks
from autograder._running import IsolationUnavailable
from autograder._submission.files import TIMESTAMP

_NOBODY = 65534


def main(root: Path) -> None:
    """Grade ``root``/submission with the course in ``root``/source."""
    settings = read_record(root / "source/settings.json", version=FORMAT)
    if settings is None:
        raise UserError(f"{root} is not laid out as Gradescope's /autograder is.")
    # It holds the key, and earlier results that the student may not see yet.
    root.chmod(0o700)
    results, name = root / "results/results.json", settings["assignment"]
    results.unlink(missing_ok=True)
    about = json.loads((root / "submission_metadata.json").read_bytes())
    with tempfile.TemporaryDirectory(dir=root) as folder, tempfile.TemporaryDirectory() as public:
        course = Course.open(shutil.copytree(root / "source/course", Path(folder, "course")))
        for program in settings.get("programs", ()):
            (course.root / program).chmod(0o755)
        _share(course.root, settings.get("shared", ()), Path(public))
        student_id = _student(course, about.get("users") or [])
        submitted = course.submitted_dir(student_id, name)
        shutil.copytree(root / "submission", submitted, symlinks=True)
        _set_time(submitted / TIMESTAMP, about.get("created_at"))
        student = _grade(course, name)[student_id]
    if student.state in (State.FAILED, State.NOT_GRADED, State.HELD):
        raise UserError(f"No mark could be given: {student.reason}")
    for note in (*student.flags, *student.repairs):
        print(note)
    write_atomic(results, json.dumps(_results(student, settings["visibility"]), indent=1))


def _share(course: Path, names: Iterable[str], public: Path) -> None:
    """Move shared data to where an unprivileged user can read it, leaving links behind."""
    for name in filter(lambda name: (course / name).exists(), names):
        (public / name).parent.mkdir(parents=True, exist_ok=True)
        (course / name).symlink_to(shutil.move(course / name, public / name))
    for path in (public, *public.rglob("*")):
        path.chmod(0o755 if path.stat().st_mode & 0o100 else 0o644)


def _student(course: Course, users: list[dict[str, Any]]) -> str:
    """Return the enrolled id of whoever submitted, enrolling one that the zip does not know."""
    roster = course.roster()
    known = [
        {
            kind: str(user[key])
            for kind, key in (("number", "sid"), ("email", "email"))
            if user.get(key)
        }
        for user in users
    ]
    for identifiers in known:
        for identifier in identifiers.values():
            if student := roster.find(identifier):
                return student.id
    print("This student was not on the roster when the zip was made.")
    newcomer = next(filter(None, known), {"id": "unknown"})
    return enrol(course, [Person(newcomer, "", "")]).students[0].id


def _set_time(path: Path, created: str | None) -> None:
    # Whatever has that name came from the student.
    shutil.rmtree(path) if path.is_dir() and not path.is_symlink() else path.unlink(missing_ok=True)
    moment = datetime.fromisoformat(created).astimezone(UTC) if created else None
    write_atomic(path, f"{moment:%Y-%m-%d %H:%M:%S} UTC" if moment else "")


def _grade(course: Course, name: str) -> Mapping[str, StudentMarks]:
    options = Options(jobs=1)
    try:
        students = grade(course, name, options).marks.students
        print("The notebook ran in full isolation.")
    except IsolationUnavailable as error:
        if os.geteuid() != 0:
            raise UserError(
                f"{error} Nor is the grader root, so it cannot hide the key."
            ) from error
        print(
            f"{error} The notebook ran as an unprivileged user: it could not read the key or write "
            "the results, but it had whatever network and memory the container has."
        )
        students = grade(
            course, name, replace(options, isolated=False, user=_NOBODY)
        ).marks.students
    return students


def _results(student: StudentMarks, visibility: str) -> dict[str, Any]:
    # Text is plain by default in Gradescope; it is said outright because students' words are in it.
    plain = dict.fromkeys(("output_format", "test_output_format", "test_name_format"), "text")
    results: dict[str, Any] = {**plain, "stdout_visibility": "hidden"}
    if student.score is None:
        output = f"This could not be graded: {student.reason}. Submit the notebook (.ipynb) again."
        return results | {"score": 0, "output": output, "visibility": "visible"}
    receipt = "\n".join(["Your notebook was received and run.", *student.incidents])
    tests = [{"name": "Submission", "output": receipt, "visibility": "visible"}]
    for cell in student.parts:
        if not cell.by_hand:
            tests += [test | {"visibility": visibility} for test in _tests(student, cell)]
    if student.late_penalty:
        late: dict[str, Any] = {
            "name": "Late penalty",
            "score": -student.late_penalty,
            "max_score": 0,
        }
        tests.append(
            late | {"output": f"Days late: {student.days_late}.", "visibility": visibility}
        )
    return results | {"score": student.score, "tests": tests}


def _tests(student: StudentMarks, cell: CellMark) -> Iterator[dict[str, Any]]:
    problems = {p.grade_id: p for p in student.verdict.problems} if student.verdict else {}
    if (problem := problems.get(cell.grade_id)) is None:
        marks = {"score": cell.score or 0, "max_score": cell.maximum}
        yield {"name": cell.grade_id, **marks, "output": cell.message}
        return
    for part in problem.parts:
        lines = [part.answer and f"Your answer, as read: {part.answer}", part.message]
        if part.link and part.points < part.maximum:
            lines.append(f"Read: {part.link}")
        yield {
            "name": f"{problem.title}: {part.name}",
            "score": part.points,
            "max_score": part.maximum,
            "output": "\n".join(filter(None, lines)),
        }


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]))
    except UserError as fault:
        sys.exit(str(fault))
