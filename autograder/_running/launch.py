"""Start our own Python processes afresh, with nothing of the grader's memory or secrets."""

import os
import site
import subprocess
import sys
from pathlib import Path
from typing import Any

from autograder._running.job import OUR_KERNEL, Kernel

PACKAGE = Path(__file__).resolve().parents[1]
SYSTEM_PATH = ("/usr/local/sbin", "/usr/local/bin", "/usr/sbin", "/usr/bin", "/sbin", "/bin")

# Python needs these to start, and to find what the grader finds.
_KEPT = ("SYSTEMROOT", "COMSPEC", "PATHEXT", "LD_LIBRARY_PATH", "PYTHONHOME", "TZ")

_FIXED = {
    "LANG": "C.UTF-8",
    "PYTHONUTF8": "1",
    # The order of a set, and so a mark, must not depend on which worker ran the job.
    "PYTHONHASHSEED": "0",
    # Jobs already fill the cores, and a pool of threads does not survive a fork.
    "OMP_NUM_THREADS": "1",
    "OPENBLAS_NUM_THREADS": "1",
    "MKL_NUM_THREADS": "1",
    "NUMEXPR_NUM_THREADS": "1",
    "MPLBACKEND": "module://matplotlib_inline.backend_inline",
    "NBGRADER_EXECUTION": "autograde",
    "USER": "student",
}

# Our package is loaded from its folder, since a course's own Python may lack it or have another
# release. The grader's side of it, in _running/__init__.py, is not run. A checkout that was never
# installed is found last, so that it shadows nothing.
_BOOTSTRAP = """\
import sys
sys.path[:] = filter(None, sys.path)
import importlib.util as util
home = sys.argv.pop(1)
if util.find_spec("autograder") is None and not home.endswith("-packages"):
    sys.path.append(home)
for name in ("autograder", "autograder._running"):
    file = "/".join([home, *name.split("."), "__init__.py"])
    sys.modules[name] = util.module_from_spec(util.spec_from_file_location(name, file))
sys.modules["autograder"]._running = sys.modules["autograder._running"]
__import__("autograder._running." + sys.argv.pop(1), fromlist=["main"]).main()
"""


def python_environment() -> dict[str, str]:
    """Return an environment that has what Python needs and no more."""
    environment = {name: os.environ[name] for name in _KEPT if name in os.environ} | _FIXED
    system = os.environ.get("PATH", "") if os.name == "nt" else ":".join(SYSTEM_PATH)
    environment["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), system])
    if site.ENABLE_USER_SITE:
        environment["PYTHONUSERBASE"] = site.getuserbase()
    if extra := [entry for entry in os.environ.get("PYTHONPATH", "").split(os.pathsep) if entry]:
        environment["PYTHONPATH"] = os.pathsep.join(str(Path(entry).resolve()) for entry in extra)
    return environment


def notebook_environment(home: str, kernel: Kernel = OUR_KERNEL) -> dict[str, str]:
    """Return the environment of a process that will run notebooks, with its home in ``home``."""
    environment = python_environment() | dict(kernel.variables) | home_variables(home, home)
    try:
        # Without a lasting cache Matplotlib would list the system's fonts at every start.
        cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "mechcourse"
        cache.mkdir(parents=True, exist_ok=True)
    except (OSError, RuntimeError):
        return environment
    return environment | {"MPLCONFIGDIR": str(cache)}


def home_variables(home: str, temporary: str) -> dict[str, str]:
    """Return the variables that tell programs where they may write."""
    return dict.fromkeys(("HOME", "USERPROFILE"), home) | dict.fromkeys(
        ("TMPDIR", "TEMP", "TMP"), temporary
    )


def launch(
    module: str, *arguments: str, kernel: Kernel = OUR_KERNEL, **options: Any
) -> subprocess.Popen[bytes]:
    """Run ``main`` of a module of this package, out of reach of the terminal's signals."""
    python = [kernel.executable or sys.executable, *kernel.options]
    command = [*python, "-c", _BOOTSTRAP, str(PACKAGE.parent), module, *arguments]
    detached = getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0)
    return subprocess.Popen(command, start_new_session=True, creationflags=detached, **options)


def end(process: subprocess.Popen[bytes], patience: float) -> None:
    """Wait for a process that has been told to finish, and kill it if it does not."""
    try:
        process.wait(patience)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


def remove_folder(folder: Path) -> None:
    """Delete a scratch folder on Linux, however deep or locked.

    Another process does it, so that no name of a student's file enters the caller's memory.
    """
    if folder.exists():
        script = 'rm -rf -- "$0" || { chmod -R u+rwx -- "$0"; rm -rf -- "$0"; }'
        subprocess.run(["/bin/sh", "-c", script, folder], stderr=subprocess.DEVNULL, check=False)
