"""Making a new course folder from the bundled book and assignments."""

import secrets
from dataclasses import dataclass
from pathlib import Path
from string import Template

import tomlkit

from autograder._course.bundle import ORIGINALS, installed_bundle, keep_originals, originals
from autograder._course.course import TEMPLATES, Course
from autograder._course.files import write_atomic
from autograder._course.settings import find_zone
from autograder._errors import UserError


@dataclass(frozen=True)
class Created:
    """What ``init`` did. ``kept`` are the files that were there already and differ from ours."""

    course: Course
    written: tuple[str, ...]
    kept: tuple[str, ...]
    outdated: bool


def init_course(folder: Path, *, name: str | None = None, timezone: str | None = None) -> Created:
    """Make a course in the folder, adding only the files that it lacks."""
    folder = folder.resolve()
    if folder.exists() and not folder.is_dir():
        raise UserError(f"{folder} is a file. Give the name of a folder.")
    if not (folder / "assignments").is_dir() and any((folder / "source").glob("*/*.ipynb")):
        raise UserError(
            f"{folder} is an nbgrader course already, and the other commands work in it as it is. "
            "For the bundled assignments, give a new folder."
        )
    installed = installed_bundle()
    # Missing files are restored as the course was given them, since releases must not mix.
    given = ((folder / "course.toml").exists() and originals(folder, installed)) or installed
    files = dict(given.files)
    if not (folder / "course.toml").exists():
        files["course.toml"] = new_settings_text(name or folder.name, timezone).encode()
    elif name or timezone:
        raise UserError(f"{folder / 'course.toml'} exists. Change the name or time zone there.")
    written, kept = [], []
    for relative, content in files.items():
        path = folder / relative
        if not path.exists() and not path.is_symlink():
            write_atomic(path, content)
            written.append(relative)
        elif not path.is_file() or path.read_bytes() != content:
            kept.append(relative)
    if not (folder / ORIGINALS).exists():
        keep_originals(folder / ORIGINALS, given)
    return Created(Course.open(folder), tuple(written), tuple(kept), given.files != installed.files)


def new_settings_text(name: str, timezone: str | None = None) -> str:
    """Return a commented course.toml with a fresh seed, by default in this computer's zone."""
    return Template((TEMPLATES / "course.toml.txt").read_text(encoding="utf-8")).substitute(
        name=tomlkit.string(name).as_string(),
        seed=secrets.randbelow(10**9),
        timezone=tomlkit.string(str(find_zone(timezone or _local_zone()))).as_string(),
    )


def _local_zone() -> str:
    from tzlocal import get_localzone_name

    try:
        return str(find_zone(get_localzone_name()))
    except (LookupError, ValueError, OSError, UserError):
        return "UTC"
