"""Put the layers together: prepared once in the warm parent, and entered by each child."""

import os
import platform
import re
import signal
import sys
from importlib.machinery import ModuleSpec
from importlib.util import spec_from_file_location
from pathlib import Path

from autograder._running.confine import identity, landlock, namespaces, seccomp
from autograder._running.confine.kernel import (
    PR_SET_CHILD_SUBREAPER,
    PR_SET_NO_NEW_PRIVS,
    PR_SET_PDEATHSIG,
    prctl,
)
from autograder._running.confine.view import DEVICES, find_view
from autograder._running.job import WorkerSettings
from autograder._running.launch import home_variables

_PROCESSES_PER_NAMESPACE = (5, 14)  # since this Linux, each user namespace counts its own
_ABOUT_THE_MACHINE = ("/proc/self", "/proc/cpuinfo", "/proc/meminfo", "/proc/stat")


class Sandbox:
    """Raises OSError if the kernel refuses a part of the confinement that was asked for."""

    def __init__(
        self,
        settings: WorkerSettings,
        home: str,
        readable: list[str],
        folder: Path,
        use_namespaces: bool,
    ) -> None:
        if not seccomp.supported():
            raise OSError(f"no system call filter for a {platform.machine()} processor")
        self._limits = settings.limits
        self._landlock = landlock.version()
        self._filter = seccomp.program(files_shared=not use_namespaces)
        self._user = identity.spare_user()
        self._user_shared = self._user is None or self._user < 2**16
        self._view = find_view(settings.hidden, home, readable)
        self._tree = None
        devices = [Path("/dev", name) for name in DEVICES]
        if use_namespaces:
            if namespaces.enter():
                release = tuple(map(int, re.findall(r"\d+", platform.release())[:2]))
                self._user, self._user_shared = None, release < _PROCESSES_PER_NAMESPACE
            (folder / "root").mkdir()
            self._tree = namespaces.build_tree(self._view, folder / "root")
            self.scratch = namespaces.SCRATCH
            self._rules = landlock.reading([Path("/")])
            devices += [Path("/dev/pts"), Path("/tmp")]
        elif self._landlock >= landlock.SUFFICIENT_VERSION:
            prctl(PR_SET_CHILD_SUBREAPER, 1)
            self.scratch = folder / "scratch"
            self._rules = landlock.rules_for(self._view)
            self._rules += landlock.reading(map(Path, _ABOUT_THE_MACHINE))
            sys.meta_path.append(self)
        else:
            raise OSError("not enabled, or older than that of Linux 6.2")
        self._rules += landlock.writing([self.scratch, *devices])

    def enter(self, data_bytes: int, data_files: int) -> None:
        """Confine this process for good, with room for the job's data files."""
        size = self._limits.disk_bytes + data_bytes
        identity.set_limits(self._limits, size, user_shared=self._user_shared)
        if self._tree:
            namespaces.move_into(self._tree, size, data_files)
            os.close(self._tree.descriptor)
        work, temporary = self.scratch / "work", self.scratch / "tmp"
        for folder in (self.scratch, work, temporary):
            folder.mkdir(exist_ok=True)
            if self._user is not None:
                os.chown(folder, self._user, self._user)
        os.chdir(work)
        os.environ.pop("MPLCONFIGDIR", None)
        os.environ.update(home_variables(str(work), "/tmp" if self._tree else str(temporary)))
        identity.drop_privileges(self._user)
        prctl(PR_SET_PDEATHSIG, signal.SIGKILL)
        prctl(PR_SET_NO_NEW_PRIVS, 1)
        if self._landlock > 1:  # the first version forbids moving a file to another folder
            landlock.restrict(self._rules)
        if not self._tree and self._landlock < landlock.SIGNALS_VERSION:
            seccomp.install(seccomp.signals_program(os.getpid()))
        seccomp.install(self._filter)

    def find_spec(self, name: str, *_: object, **__: object) -> ModuleSpec | None:
        """Import a package or module from a folder which Landlock does not let a child list."""
        if folder := self._view.loose_packages.get(name):
            return spec_from_file_location(name, Path(folder, name, "__init__.py"))
        for entry in filter(None, sys.path):
            for path in (Path(entry, f"{name}.py"), Path(entry, name, "__init__.py")):
                if self._view.shows(path.resolve()) and path.is_file():
                    return spec_from_file_location(name, path)
        return None
