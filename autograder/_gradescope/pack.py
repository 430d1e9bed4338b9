"""Make the autograder zip: our code, and a course folder cut down to one assignment."""

import io
import logging
import os
import sys
import tempfile
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path

import sqlalchemy as sa
import tomlkit
from packaging.requirements import Requirement

from autograder._course import Course, write_atomic, write_record
from autograder._course.course import ROSTER_FORMAT, TEMPLATES
from autograder._course.database import STUDENTS
from autograder._course.settings import settings_text
from autograder._errors import UserError
from autograder._grading.assignment import Assignment, load_assignment
from autograder._grading.grade import cell_limits
from autograder._grading.model_check import ModelCheck
from autograder._keyed import KEY_FILE
from autograder._keyed.releases import kept_paths
from autograder._running.launch import PACKAGE
from autograder._storage.gradebook import Gradebook
from autograder._submission.files import executables, ignored, list_files
from autograder.problems._key import included_files

FORMAT = 1
_SCRIPTS = Path(__file__).with_name("templates")
_NOT_CODE = ("_bundle", "__pycache__", ".*")  # the bundle has every assignment's key
_GOING_ALONG: tuple[tuple[str, str, object], ...] = (
    ("Execute", "timeout", 30),
    ("Execute", "extra_arguments", []),
    ("Autograde", "exclude_overwriting", {}),
    ("IgnorePattern", "enabled", False),
    ("IgnorePattern", "pattern", ""),
    ("ClearSolutions", "begin_solution_delimeter", "BEGIN SOLUTION"),
    ("ClearSolutions", "end_solution_delimeter", "END SOLUTION"),
)
_NOTEBOOKS = "SELECT id FROM notebook WHERE assignment_id = :id"
_CELLS = f"SELECT id FROM base_cell WHERE notebook_id IN ({_NOTEBOOKS})"
_RELEASE_ROWS = {
    "assignment": "id = :id",
    "notebook": "assignment_id = :id",
    **dict.fromkeys(("base_cell", "source_cell"), f"notebook_id IN ({_NOTEBOOKS})"),
    **dict.fromkeys(("grade_cells", "solution_cells", "task_cells"), f"id IN ({_CELLS})"),
}


@dataclass(frozen=True)
class Packed:
    """The zip, how many students it knows, and the points given by it and left to a person."""

    content: bytes
    students: int
    automatic: float
    by_hand: float


def pack(
    course: Course, name: str, *, visibility: str, extra: Sequence[str] = (), despite: bool = False
) -> Packed:
    """Return the zip. It holds no mark, no submission, no name and no other assignment's key."""
    requirements = _pinned(extra)
    with course.lock(), tempfile.TemporaryDirectory() as folder:
        assignment = load_assignment(course, name, Gradebook(course.db_url))
        course.deadlines(name)  # a faulty extension is better found here than in the container
        _refuse_what_stays_here(assignment)
        check = ModelCheck(assignment, "Gradescope", despite=despite)
        findings, _ = check.model.run(cell_limits(course))
        check.conclude(findings, f"autograder gradescope {name} -o FILE")
        root = Path(folder)
        check.keep(root / "course/records")
        check.recall()
        programs = _copy_files(assignment, root / "course")
        shared = [path.relative_to(course.root).as_posix() for path in assignment.access.data]
        _copy_gradebook(course, assignment.layout.id, Course.open(root / "course"))
        settings = {
            "assignment": name,
            "visibility": visibility,
            "programs": programs,
            "shared": shared,
        }
        write_record(root / "settings.json", settings, version=FORMAT)
        files = {file: path.read_bytes() for file, path in list_files(root, ()).items()}
    for package in ("autograder", "mechlib"):
        found = list_files(PACKAGE.with_name(package), _NOT_CODE, links=True)
        files |= {f"lib/{package}/{file}": path.read_bytes() for file, path in found.items()}
    files["requirements.txt"] = requirements.encode()
    files["python-version"] = f"{sys.version_info.major}.{sys.version_info.minor}".encode()
    for script in ("setup.sh", "run_autograder"):  # a checkout on Windows may have changed these
        files[script] = (_SCRIPTS / script).read_bytes().replace(b"\r\n", b"\n")
    slots = [slot for master in assignment.masters.values() for slot in master.slots]
    by_hand = sum(slot.points or 0 for slot in slots if slot.is_manual)
    return Packed(_zip(files), len(course.roster()), assignment.layout.maximum - by_hand, by_hand)


def _pinned(extra: Sequence[str]) -> str:
    """Name the versions installed here, so that the container gives the same marks."""
    ours = map(Requirement, metadata.requires("mechcourse") or ())
    names = [r.name for r in ours if not r.marker or r.marker.evaluate({"extra": "grade"})]
    try:
        return "".join(f"{n}=={metadata.version(n)}\n" for n in sorted({*names, *extra}))
    except metadata.PackageNotFoundError as error:
        raise UserError(
            f"{error.name} is not installed here. Give a package's bare name, and install it first."
        ) from error
    except ValueError as error:
        raise UserError("--require takes the name of a package.") from error


def _refuse_what_stays_here(assignment: Assignment) -> None:
    course, access = assignment.course, assignment.access
    needs = [str(path) for path in access.data if not path.is_relative_to(course.root)]
    needs += [f"the program {path}" for path in access.programs]
    needs += [f"the variable {name}" for name in course.settings.variables]
    for notebook, kernel in access.kernels.items():
        variables = dict(kernel.variables).keys() - {"PATH", *course.settings.variables}
        startup = kernel.startup and not course.setting("Execute", "extra_arguments", [])
        if kernel.executable or kernel.options or variables or startup:
            needs.append(f"the kernel of {notebook}.ipynb")
    if needs:
        raise UserError(
            f"{assignment.name} is graded with {', '.join(needs)}, which a Gradescope container "
            "would not have. Only what is in the course folder goes along, and it runs on a "
            "standard Python kernel. Change that, or grade this assignment here."
        )
    if assignment.layout.due and not course.settings.assignment(assignment.name).due:
        logging.getLogger("autograder").warning(
            "The gradebook's due date and nbgrader's late plugin do not go along. For a late "
            f"penalty in Gradescope, run: autograder deadline {assignment.name} DATE"
        )


def _copy_files(assignment: Assignment, target: Path) -> list[str]:
    """Write the cut-down course, and return which of its files are programs."""
    course = assignment.course
    files = {relative: path for relative, path in _course_files(assignment) if path.is_file()}
    for relative, path in files.items():
        write_atomic(target / relative, path.read_bytes())
    settings = tomlkit.parse(
        settings_text(path) if (path := course.settings_path).exists() else "format = 1"
    )
    if course.settings.readable:  # which may be given by their places on this machine
        shared = [path.relative_to(course.root).as_posix() for path in assignment.access.data]
        settings["isolation"] = {"readable": shared}
    write_atomic(target / "course.toml", tomlkit.dumps(settings))
    # The user's own file may name folders and databases that the container does not have.
    lines = [(TEMPLATES / "nbgrader_config.py.txt").read_text(encoding="utf-8")]
    lines.append(f"c.CourseDirectory.ignore = {list(ignored(course))!r}")
    for section, name, default in _GOING_ALONG:
        if (value := course.setting(section, name, default)) != default:
            lines.append(f"c.{section}.{name} = {value!r}")
    write_atomic(target / "nbgrader_config.py", "\n".join(lines) + "\n")
    return sorted(executables(files))


def _course_files(assignment: Assignment) -> Iterator[tuple[str, Path]]:
    course, name, access = assignment.course, assignment.name, assignment.access
    for path in kept_paths(course, name):
        yield f"records/releases/{path.name}", path
    places = {path.relative_to(course.root).as_posix(): path for path in access.data}
    home = f"{'release' if assignment.keyed else 'assignments'}/{name}"
    places |= {os.path.normpath(f"{home}/{link}"): path for link, path in access.linked.items()}
    for place, path in places.items():
        found = list_files(path, links=True) if path.is_dir() else {"": path}
        # A link inside is followed only as far as a notebook here could follow it.
        yield from ((f"{place}/{n}".rstrip("/"), f) for n, f in found.items() if access.admits(f))
    yield f"records/releases/{name}.json", course.records_dir / "releases" / f"{name}.json"
    for step, folder in (
        ("assignments", course.source_dir(name)),
        ("release", course.release_dir(name)),
    ):
        for file, path in list_files(folder, links=True).items():
            yield f"{step}/{name}/{file}", path
    for path in included_files(course.source_dir(name) / KEY_FILE):
        if path.is_relative_to(course.root):  # such as one of the book's problems
            yield path.relative_to(course.root).as_posix(), path
    # As students got them, so that another week's notebook is known for what it is.
    for other in set(course.assignments()) - {name}:
        for path in course.release_dir(other).glob("*.ipynb"):
            yield f"assignments/{other}/{path.name}", path
            yield f"release/{other}/{path.name}", path


def _copy_gradebook(course: Course, assignment_id: str, target: Course) -> None:
    """Give a new gradebook what the release recorded, and the ids that each student may type."""
    roster = course.roster()
    with course.database() as source, target.database() as new:
        for table, condition in _RELEASE_ROWS.items():
            found = source.execute(
                sa.text(f"SELECT * FROM {table} WHERE {condition}"), {"id": assignment_id}
            )
            rows = [dict(row) for row in found.mappings()]
            if table == "assignment":
                rows[0] |= {"course_id": target.course_id, "duedate": None}
            if rows:
                new.execute(sa.table(table, *map(sa.column, rows[0])).insert(), rows)
        if roster:
            new.execute(STUDENTS.insert(), [{"id": student.id} for student in roster])
    known = {s.id: {"identifiers": dict(s.identifiers), "former": s.former} for s in roster}
    write_record(target.records_dir / "roster.json", {"students": known}, version=ROSTER_FORMAT)


def _zip(files: dict[str, bytes]) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in sorted(files.items()):
            entry = zipfile.ZipInfo(name)
            entry.create_system = 3  # Unix, also when made on Windows, so that the modes count
            entry.external_attr = (0o100755 if content.startswith(b"#!") else 0o100644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return output.getvalue()
