"""Find the Jupyter kernel that a notebook names, as an interpreter with options and variables."""

from __future__ import annotations

import ast
import json
import logging
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from string import Template
from typing import Any

from autograder._errors import UserError
from autograder._running import Kernel

_LAUNCHERS = ("ipykernel_launcher", "ipykernel")
_OWN_NAMES = ("python", "python3", "python{}.{}".format(*sys.version_info))  # Jupyter's own Python
_PYTHON = re.compile(r"python[\d.]*(\.exe)?")
_WRAPPER_SECONDS = 60
_REPORT = """import json, os, sys
with open({file!r}, "w") as file:
    json.dump([[sys.executable, *sys.orig_argv[1:]], dict(os.environ)], file)
"""
_OF_A_SHELL = ("PWD", "OLDPWD", "SHLVL", "_", "LC_CTYPE")
# Arguments about sockets, logs and history, which a kernel that we run does not have.
_IDLE = re.compile(r"f|debug|log-level|(HistoryManager|Session|Application)\..*|.*\.log_level")
_ALIASES = {"c": "code_to_run", "ext": "extensions", "extra_extensions": "extensions"}
_STARTUP = {
    "matplotlib": "%matplotlib {}",
    "pylab": "%pylab {}",
    "extensions": "%load_ext {}",
    "exec_lines": "{}",
    "code_to_run": "{}",
}
_log = logging.getLogger("autograder")


class UnusableKernel(UserError):
    """The notebook's kernel is not one that this grader can run."""


def find_kernel(name: str, extra_arguments: Sequence[str] = ()) -> Kernel:
    """Return the kernel of this name. If none is installed, the grader's own Python serves."""
    spec = _spec(name)
    if spec is None and name.lower() not in ("", *_OWN_NAMES):
        _log.warning(
            f'The kernel "{name}" is not installed here, so the notebooks run on {sys.executable}. '
            "`jupyter kernelspec list` shows those that are."
        )
    argv, variables = spec or (["python", "-m", _LAUNCHERS[0]], {})
    argv = [*argv, *extra_arguments]
    if not _PYTHON.fullmatch(Path(argv[0]).name):
        argv, variables = _unwrapped(name, argv, variables)
    module = next((i for i, word in enumerate(argv) if word == "-m"), len(argv))
    if argv[module + 1 : module + 2] not in ([launcher] for launcher in _LAUNCHERS):
        raise _unusable(name, "it is not started as python -m ipykernel_launcher")
    search = variables.get("PATH")
    python = sys.executable if argv[0] in _OWN_NAMES else shutil.which(argv[0], path=search)
    if python is None:
        raise _unusable(name, f"its Python, {argv[0]}, is not there")
    return Kernel(
        "" if _is_ours(Path(python)) else str(Path(python).absolute()),
        tuple(word for word in argv[1:module] if word != "-Xfrozen_modules=off"),
        tuple(sorted(variables.items())),
        startup=tuple(_startup(name, argv[module + 2 :])),
    )


def _unusable(name: str, why: str) -> UnusableKernel:
    return UnusableKernel(
        f'The kernel "{name}" cannot be run by this grader: {why}. Nobody was marked on it. Mend '
        "the kernel, or name another as c.Execute.kernel_name in nbgrader_config.py, or grade "
        "with nbgrader autograde; feedback and export here will then work."
    )


def _is_ours(python: Path) -> bool:
    ours = Path(sys.executable)  # each virtual environment's is a link to the same file
    return python.parent.resolve() == ours.parent.resolve() and python.samefile(ours)


def _spec(name: str) -> tuple[list[str], dict[str, str]] | None:
    """Return the command and the variables. jupyter_client would, but is slow to import."""
    from jupyter_core.paths import jupyter_path

    ipython = os.environ.get("IPYTHONDIR") or os.path.expanduser("~/.ipython")  # noqa: PTH111
    for folder in (*map(Path, jupyter_path("kernels")), Path(ipython, "kernels")):
        for path in sorted(folder.glob("*/kernel.json")):
            if path.parent.name.lower() != name.lower():
                continue
            try:
                spec = json.loads(path.read_bytes())
                here = str(path.parent)
                argv = [
                    w.replace("{resource_dir}", here).replace("{prefix}", sys.prefix)
                    for w in spec["argv"]
                ]
                given = spec.get("env") or {}
                variables = {k: Template(v).safe_substitute(os.environ) for k, v in given.items()}
            except (OSError, ValueError, LookupError, TypeError, AttributeError) as error:
                raise _unusable(name, f"{path} cannot be read ({error!r})") from error
            if not argv:
                raise _unusable(name, f"{path} names no program")
            return argv, variables
    return None


def _unwrapped(
    name: str, argv: list[str], variables: dict[str, str]
) -> tuple[list[str], dict[str, str]]:
    """Return what a wrapper, such as a script or `conda run`, goes on to start.

    ``python -m`` looks in the current folder first, so a stand-in for the kernel there can tell.
    """
    import psutil

    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report.json")
        for launcher in _LAUNCHERS:
            Path(folder, f"{launcher}.py").write_text(_REPORT.format(file=str(report)), "utf-8")
        quiet: Any = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        try:
            process = psutil.Popen(argv, cwd=folder, env=os.environ | variables, **quiet)
        except OSError as error:
            raise _unusable(name, f"{argv[0]} does not start ({error.strerror})") from error
        try:
            process.wait(_WRAPPER_SECONDS)
        except psutil.TimeoutExpired:
            for each in (*process.children(recursive=True), process):
                with suppress(psutil.Error):
                    each.kill()
        if not report.exists():
            raise _unusable(name, f"{argv[0]} does not start ipykernel on this machine")
        argv, found = json.loads(report.read_bytes())
    changed = {k: v for k, v in found.items() if os.environ.get(k) != v and k not in _OF_A_SHELL}
    return argv, variables | changed


def _startup(name: str, arguments: Sequence[str]) -> Iterator[str]:
    """Yield code that does what the kernel's arguments ask."""
    words = list(arguments)
    while words:
        option, equals, value = (word := words.pop(0)).lstrip("-").partition("=")
        if not equals and words and not words[0].startswith("-"):
            value = words.pop(0)
        owner, _, trait = option.rpartition(".")
        trait = _ALIASES.get(trait, trait)
        of_the_app = owner in ("", "IPKernelApp", "InteractiveShellApp")
        if _IDLE.fullmatch(option):
            continue
        if of_the_app and trait in _STARTUP:
            yield from map(_STARTUP[trait].format, _listed(value))
        elif of_the_app and trait in ("exec_files", "file_to_run"):
            for file in _listed(value):
                try:
                    yield Path(file).expanduser().read_text(encoding="utf-8")
                except (OSError, ValueError) as error:
                    raise _unusable(name, f"it runs {file}, which cannot be read") from error
        elif not of_the_app and owner[0].isupper():
            yield f"%config {option} = {_literal(value)!r}"
        else:
            _log.warning(f'The argument {word} of the kernel "{name}" is not honoured.')


def _literal(text: str) -> Any:
    try:
        return ast.literal_eval(text)
    except (ValueError, SyntaxError):
        return text


def _listed(text: str) -> list[str]:
    return list(map(str, value)) if isinstance(value := _literal(text), list | tuple) else [text]
