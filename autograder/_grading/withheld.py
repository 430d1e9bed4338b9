"""Name what isolation kept from a notebook that lost marks.

These sentences are for the instructor alone, since they tell what exists on the machine.
"""

from __future__ import annotations

import importlib.util
import os
import re
import shutil
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from autograder._course.privacy import SECRET_NAME
from autograder._grading import mentions
from autograder._grading.access import Access
from autograder._running import StepResult
from autograder._running.launch import SYSTEM_PATH, home_variables, python_environment

_MOST = 5
_LONGEST = 100_000
_ABSENT = re.compile(r"^.*(?:No such file|not found|not exist|Permission denied|Read-only).*", re.M)
_QUOTED = re.compile(
    r"""["'`]([^"'`\n]{1,300})["'`]|([^\s:"']{1,300}):? (?:command )?(?:not found|No such)"""
)
_NETWORK = re.compile(
    r"name resolution|Name or service not known|Network is unreachable|gaierror|URLError"
    r"|NewConnectionError|Could not resolve host|unable to resolve host|_socket\.socket\.__init__"
)
_IN_THE_HOME = re.compile(r"~/|/\.scratch/work/|.*?/autograder-\w+/(scratch/work/)?")
_COLOURS = re.compile(r"\x1b\[[\d;]*m")
_UNSET = re.compile(r"^KeyError: '(\w+)'$", re.MULTILINE)
_NO_MODULE = re.compile(r"^ModuleNotFoundError: No module named '(\w+)'", re.MULTILINE)
# Any notebook may read these, so naming one is no sign of a loss.
_OPEN = ("/usr", "/bin", "/sbin", "/lib", "/dev", "/proc", sys.prefix, sys.base_prefix)
_SETTING = "under [isolation] in course.toml"


def withheld(access: Access, student_id: str, code: str, steps: Iterable[StepResult]) -> list[str]:
    """Return a sentence for each file, program or variable that was wanted, and for the network."""
    said = "\n".join(text[:_LONGEST] for step in steps for text in _said(step))
    code = code[: 10 * _LONGEST]
    absent = [
        "".join(groups) for line in _ABSENT.findall(said) for groups in _QUOTED.findall(line[:2000])
    ]
    notes = [
        *_files(access, student_id, [*([name] for name in absent), *mentions.paths(code)]),
        *_programs(access, absent),
        *_modules(access, _NO_MODULE.findall(said)),
        *_variables(access, {*mentions.variables(code), *_UNSET.findall(said)}),
    ]
    if _NETWORK.search(said):
        notes.append("the network, which stays closed. Put what it fetches beside the notebook")
    return [f"Isolation withheld {note}." for note in list(dict.fromkeys(notes))[:_MOST]]


def _said(step: StepResult) -> Iterator[str]:
    for output in step.outputs:
        if output["output_type"] == "error":
            yield f"{output['ename']}: {output['evalue']}"
            if output["ename"] == "PermissionError":  # only its traceback tells of a socket
                yield _COLOURS.sub("", "\n".join(output["traceback"]))
        elif output["output_type"] == "stream":
            yield output["text"].replace("\r", "")


def _files(access: Access, student_id: str, named: list[list[str]]) -> Iterator[str]:
    folder, root = access.folder(student_id), access.course.root
    for readings in named[:200]:
        found = (_real(text, folder) for text in readings if "\0" not in text)
        path = next(filter(os.path.exists, found), None)
        if path is None or path.is_relative_to(folder) or access.admits(path):
            continue
        if (
            folder.is_relative_to(path)
            or path == Path("/tmp")
            or any(map(path.is_relative_to, _OPEN))
        ):
            continue
        path = path.resolve()
        shown = path.relative_to(root) if path.is_relative_to(root) else path
        if reason := access.privacy.refusal(path, search=False):
            yield f"{shown}, which stays closed since {reason}"
        else:
            yield f"{shown}. To admit it, add it to readable {_SETTING}"


def _real(text: str, folder: Path) -> Path:
    """Return the path on this machine that one in the notebook's likeness of it stands for."""
    if found := _IN_THE_HOME.match(text):  # where the likeness lies, too
        rest = text[found.end() :]
        mirrored = os.path.normpath(f"/{rest}")
        in_likeness = not text.startswith("~") and rest.startswith(f"{folder.parts[1]}/")
        text = mirrored if in_likeness else os.path.expanduser(f"~/{rest}")  # noqa: PTH111
    return Path(os.path.normpath(folder / text))


def _programs(access: Access, names: Iterable[str]) -> Iterator[str]:
    usual = os.pathsep.join([str(Path(sys.executable).parent), *SYSTEM_PATH])
    for name in names:
        found = re.fullmatch(r"[\w.+-]+", name) and shutil.which(name)
        if found and not access.admits(Path(found)) and not shutil.which(name, path=usual):
            folder = Path(found).parent
            yield f"the program {found}. To admit it, add {folder} to readable {_SETTING}"


def _modules(access: Access, names: Iterable[str]) -> Iterator[str]:
    if any(kernel.executable for kernel in access.kernels.values()):
        return  # what the grader's own Python has says nothing about another
    for name in names:
        spec = None if name in sys.modules else importlib.util.find_spec(name)
        if spec and spec.origin and not access.admits(Path(spec.origin)):
            yield f"the module {spec.origin}. To admit it, add it to readable {_SETTING}"


def _variables(access: Access, names: set[str]) -> Iterator[str]:
    given = {*python_environment(), *home_variables("", ""), "PWD", "SHELL"}
    given |= {name for kernel in access.kernels.values() for name, _ in kernel.variables}
    for name in sorted((names & os.environ.keys()) - given):
        if SECRET_NAME.search(name):
            yield f"the variable {name}, which stays closed since it looks like a secret"
        else:
            yield f"the variable {name}. To pass it on, add it to variables {_SETTING}"
