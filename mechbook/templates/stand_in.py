"""Stands in for a package: the students' wheel installs this as mechlib.py and autograder.py.

It gives way to a full install of mechcourse, and otherwise loads the students' copy. A .pth file
alone would not do, since a running notebook never reads a new one.
"""

# ruff: noqa: PTH113
import runpy
import sys
import warnings
from importlib.util import module_from_spec, spec_from_file_location
from os.path import isfile  # which, unlike pathlib's, passes over a folder that may not be read
from pathlib import Path


def _home(package: str) -> str:
    for entry in sys.path:
        if isfile(Path(entry, "autograder", "nbgrader_plugin.py")):
            if isfile(Path(entry, package, "__init__.py")):
                return entry
            warnings.warn(
                f"mechcourse in {entry} has lost files, which removing an early edition of the "
                "students' package does. Put them back from mechcourse's source folder with: "
                "python -m pip install --force-reinstall --no-deps .",
                stacklevel=1,
            )
    return str(Path(__file__).with_name("_mechcourse_student"))


def _give_way(package: str) -> None:
    spec = spec_from_file_location(package, Path(_home(package), package, "__init__.py").absolute())
    assert spec and spec.loader
    sys.modules[package] = module = module_from_spec(spec)
    spec.loader.exec_module(module)
    if __name__ == "__main__":  # python -m autograder
        runpy.run_module(package, run_name="__main__", alter_sys=True)


_give_way(Path(__file__).stem)
