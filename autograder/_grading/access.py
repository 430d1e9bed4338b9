"""What an assignment's notebooks may reach beyond their own files.

They get what course.toml and their kernel ask for, and what the instructor's own code names in the
course folder or on the PATH. Nothing private is admitted by any of these ways.
"""

from __future__ import annotations

import hashlib
import logging
import os
import re
import sys
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from autograder._course import Course
from autograder._course.privacy import SECRET_NAME, Privacy
from autograder._errors import UserError
from autograder._grading import mentions
from autograder._running import Kernel
from autograder._running.launch import SYSTEM_PATH
from autograder._submission.files import list_files, list_links

ANYONE = "student"
"""Stands for the student's id in the working folder's path."""
_READS_ITS_FOLDER = re.compile(
    r"getcwd|\.cwd\(|abspath|realpath|\.resolve\(|\.absolute\(|\bpwd\b", re.I
)
_COMMENT = re.compile(r"^[ \t]*#(?!!).*", re.MULTILINE)
_OF_A_PROGRAM = ("bin", "lib", "lib64", "libexec", "share")
_LARGEST_READ = 20_000_000
_log = logging.getLogger("autograder")


@dataclass(frozen=True)
class Access:
    """``data`` is found by relative paths too, and ``linked`` has the assignment's folder links.

    ``unasked`` names what was admitted only because the instructor's code mentions it.
    """

    course: Course
    name: str
    privacy: Privacy
    kernels: Mapping[str, Kernel]
    data: tuple[Path, ...]
    linked: Mapping[str, Path]
    programs: tuple[Path, ...]
    unasked: tuple[str, ...]
    by_student: bool

    def folder(self, student_id: str) -> Path:
        """Return the working folder that nbgrader would use, naming the student only if need be."""
        return self.course.autograded_dir(student_id if self.by_student else ANYONE, self.name)

    def place(self, student_id: str, links: Mapping[str, Path]) -> dict[str, Any]:
        """Return a job's folder and links: a likeness of the real ones, with what is admitted."""
        folder = self.folder(student_id)
        if os.name == "nt":  # links need a privilege there, and paths must be short
            return {"folder": self.name}
        shared = {os.path.relpath(path, folder): path for path in self.data}
        targets = {
            name: str(path.resolve()) for name, path in (shared | {**links, **self.linked}).items()
        }
        return {"folder": folder.relative_to(folder.anchor).as_posix(), "links": targets}

    def admits(self, path: Path) -> bool:
        """Say whether a path lies in what was admitted."""
        return any(map(path.resolve().is_relative_to, self._admitted))

    @cached_property
    def _admitted(self) -> set[Path]:
        return {Path(p).resolve() for kernel in self.kernels.values() for p in kernel.readable}

    @cached_property
    def fingerprint(self) -> list[Any]:
        """What could change a run's result. It is empty for a notebook that has nothing more."""
        found: list[Any] = [path.name for path in self.programs]
        for path in (*self.data, *self.linked.values()):
            files = list_files(path, links=True) if path.is_dir() else {path.name: path}
            found.append(_signatures(files))
        for kernel in dict.fromkeys(self.kernels.values()):
            variables = [pair for pair in kernel.variables if pair[0] != "PATH"]
            found += [*kernel.options, *kernel.startup, *variables]
            if kernel.executable:  # installing a package changes the time of its folder
                sites = Path(kernel.executable).parents[1].glob("lib*/python*/*-packages")
                found += [kernel.executable, *sorted(site.stat().st_mtime for site in sites)]
        return found


def _signatures(files: Mapping[str, Path]) -> dict[str, str]:
    """Tell small data by its content, which survives a copy, and large data by sizes and times."""
    found = {name: file.stat() for name, file in files.items() if os.access(file, os.R_OK)}
    if sum(status.st_size for status in found.values()) > _LARGEST_READ:
        return {name: f"{status.st_size} {status.st_mtime}" for name, status in found.items()}
    return {name: hashlib.sha256(files[name].read_bytes()).hexdigest() for name in found}


def find_access(
    course: Course, name: str, kernels: Mapping[str, Kernel], code: str, folder: Path
) -> Access:
    """Work out what is admitted, from the instructor's ``code`` and the ``folder`` of its files."""
    finder = _Finder(course, name)
    for path in course.settings.readable:
        finder.require(
            course.root / Path(path).expanduser(), f"{course.settings_path} admits {path}"
        )
    finder.links(folder)
    passed = _passed(course)
    kernels = {stem: finder.kernel(kernel, passed) for stem, kernel in kernels.items()}
    asked, linked = {*finder.data}, finder.linked
    finder.follow(code)
    found = (
        path
        for path in (*finder.data, *sorted(finder.programs))
        if not asked & {path, *path.parents}
    )
    unasked = tuple(
        str(p.relative_to(course.root) if p.is_relative_to(course.root) else p) for p in found
    )
    data = tuple(sorted(p for p in finder.data if finder.data.keys().isdisjoint(p.parents)))
    readable = tuple(map(str, sorted({*finder.data, *finder.of_programs, *linked.values()})))
    for stem, kernel in kernels.items():
        variables = dict(kernel.variables)
        if finder.programs or kernel.executable or "PATH" in variables or readable:
            variables["PATH"] = finder.search_path(kernel)
        kernels[stem] = replace(kernel, readable=readable, variables=tuple(variables.items()))
    by_student = bool(_READS_ITS_FOLDER.search(code))
    programs = tuple(sorted(finder.programs))
    return Access(
        course, name, finder.privacy, kernels, data, linked, programs, unasked, by_student
    )


def _passed(course: Course) -> dict[str, str]:
    for name in course.settings.variables:
        if SECRET_NAME.search(name):
            raise UserError(
                f"{course.settings_path} passes {name} to students' code, and that name suggests "
                "a secret. Remove it from isolation.variables, or give the variable another name."
            )
        if name not in os.environ:
            _log.warning(f"course.toml passes the variable {name} to notebooks, but it is not set.")
    return {name: os.environ[name] for name in course.settings.variables if name in os.environ}


def _entries(search_path: str) -> list[str]:
    return [entry for entry in search_path.split(os.pathsep) if entry]


class _Finder:
    def __init__(self, course: Course, name: str) -> None:
        self.privacy = Privacy(course)
        self.data: dict[Path, None] = {}
        self.linked: dict[str, Path] = {}
        self.programs: set[Path] = set()
        self.of_programs: set[Path] = set()
        self._course, self._working = course, course.autograded_dir(ANYONE, name)
        self._source = course.source_dir(name)
        self._roots = (course.root, Path(course.config.CourseDirectory.root))
        self._module_folders = list(map(_tidy, _entries(os.environ.get("PYTHONPATH", ""))))
        self._program_folders = list(map(_tidy, _entries(os.environ.get("PATH", ""))))

    def require(self, path: Path, who: str) -> None:
        if not path.exists():
            raise UserError(f"{who}, but there is no {_tidy(path)}. Correct or remove that.")
        self._refuse_if_private(path, who)
        self.data[_tidy(path)] = None

    def _refuse_if_private(self, path: Path, who: str) -> None:
        if reason := self.privacy.refusal(path):
            raise UserError(
                f"{who}, which students' code must not read: {reason}. Put what the notebooks "
                "need in a folder of its own, and name that."
            )

    def _offer(self, path: Path, *, notebooks: bool = False) -> bool:
        """Admit a file or folder unless it is private, and say whether it is admitted."""
        if not os.path.exists(path):  # noqa: PTH110 (which takes a name of any length)
            return False
        if path not in self.data and self.privacy.refusal(path, notebooks=notebooks):
            return False
        self.data[path] = None
        return True

    def links(self, folder: Path) -> None:
        """Check the links among the assignment's files, and admit those to folders."""
        for name, path in list_links(folder, self._course).items():
            if path.exists() and not name.endswith(".ipynb"):
                if not path.is_file() or not path.resolve().is_relative_to(folder.resolve()):
                    self._refuse_if_private(path, f"{path} is a link to {path.resolve()}")
                if path.is_dir():
                    self.linked[name] = path.resolve()

    def kernel(self, kernel: Kernel, passed: Mapping[str, str]) -> Kernel:
        """Return the kernel with all its variables, admitting the paths that its own ones name."""
        own = {name: value for name, value in kernel.variables if not SECRET_NAME.search(name)}
        if "PYTHONPATH" in own:
            folders = [(self._working / e).resolve() for e in _entries(own["PYTHONPATH"])]
            own["PYTHONPATH"] = os.pathsep.join(map(str, folders))
            self._module_folders += folders
        self._program_folders[:0] = map(_tidy, _entries(own.get("PATH", "")))
        prefix = Path(kernel.executable or sys.executable).parents[1]
        for name, value in own.items():
            for entry in () if name in ("PATH", "HOME", "TMPDIR") else _entries(value):
                path = Path(entry)
                # conda names its own folders and programs, which Python has already or never needs.
                ours = name.lstrip("_").startswith(("CONDA", "MAMBA")) or prefix.is_relative_to(
                    path
                )
                wanted = path.is_absolute() and not ours
                if wanted and self._offer(path.resolve(), notebooks=True) and ".." in path.parts:
                    own[name] = own[name].replace(entry, str(path.resolve()))
        return replace(kernel, variables=tuple(sorted({**passed, **own}.items())))

    def follow(self, code: str) -> None:
        """Admit what the code names, and what the scripts among that name in turn."""
        waiting = [code]
        while waiting:
            code, before = _COMMENT.sub("", waiting.pop()), {*self.data, *self.programs}
            self._paths(code)
            for module in mentions.modules(code):
                for folder in self._module_folders:
                    for path in (folder / f"{module}.py", folder / module / "__init__.py"):
                        if module not in ("autograder", "mechlib") and path.is_file():
                            self._offer(path if path.parent == folder else path.parent)
            self._programs(mentions.commands(code))
            for path in {*self.data, *self.programs} - before:
                if path.is_file() and path.stat().st_size < _LARGEST_READ:
                    waiting += mentions.scripts({path.name: path.read_bytes()})

    def _paths(self, code: str) -> None:
        for readings in mentions.paths(code):
            # A path may be meant from nbgrader's working folder, or from where it was written.
            found = (
                (_tidy(at / text), at) for text in readings for at in (self._working, self._source)
            )
            path, base = next((pair for pair in found if os.path.exists(pair[0])), (None, None))  # noqa: PTH110
            if (
                path is None
                or not any(map(path.is_relative_to, self._roots))
                or path.is_relative_to(self._working)
            ):
                continue
            if not self._offer(path):
                self._module_folders.append(path)  # such as the course, put on sys.path
            elif base == self._source and not path.is_relative_to(base):
                self.linked[os.path.relpath(path, base)] = path.resolve()

    def _programs(self, words: Iterable[str]) -> None:
        """Admit the programs of these names that the PATH finds outside the system's folders."""
        usual = {Path(sys.executable).parent, *map(Path, SYSTEM_PATH)}
        for word in words if os.name == "posix" else ():
            found = (folder / word for folder in self._program_folders)
            path = next((p for p in found if os.access(p, os.X_OK) and p.is_file()), None)
            if (
                path is None
                or path in self.programs
                or Path(sys.executable).with_name(word).exists()
            ):
                continue
            real = path.resolve()
            installed = path.parent in usual
            own_data = Path("/usr/local/share", word)
            if installed and own_data.is_dir() and not self.privacy.refusal(own_data):
                self.of_programs.add(own_data)
            if self.privacy.refusal(real) or (installed and real.parts[1] in ("usr", "bin", "etc")):
                continue
            if path.parent.name == "shims":  # pyenv's and the like, which need the user's home
                continue
            self.programs.add(path)
            self.of_programs.add(path)
            home, prefix = Path(os.path.expanduser("~")), real.parents[1]  # noqa: PTH111
            own_prefix = prefix not in (home, home / ".local") and real.parent.name == "bin"
            if own_prefix and not self.privacy.refusal(prefix, search=False):
                parts = (prefix / name for name in _OF_A_PROGRAM)
                self.of_programs.update(
                    part for part in parts if part.is_dir() and not part.is_symlink()
                )

    def search_path(self, kernel: Kernel) -> str:
        """Return the instructor's PATH, as far as it leads to what may be read."""
        wanted = [
            str(folder)
            for folder in self._program_folders
            if str(folder) in SYSTEM_PATH
            or any(program.parent == folder for program in self.programs)
            or any(map(folder.is_relative_to, self.data))
        ]
        python = str(Path(kernel.executable or sys.executable).parent)
        system = SYSTEM_PATH if os.name == "posix" else map(str, self._program_folders)
        return os.pathsep.join(dict.fromkeys([python, *wanted, *system]))


def _tidy(path: Path | str) -> Path:
    """Return an absolute path with no "..", leaving its links as they are."""
    return Path(os.path.abspath(path))  # noqa: PTH100
