"""Read nbgrader's configuration from the places, and in the order, that nbgrader reads it."""

from __future__ import annotations

import logging
import sys
from collections.abc import Iterator
from contextlib import chdir, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from autograder._errors import UserError

if TYPE_CHECKING:
    from traitlets.config import Config

_NAME = "nbgrader_config"
_OLD_APPS = ("NbGraderConfig", "BasicConfig", "BaseNbGraderApp", "BaseApp")
_ONCE_OF_THE_APP = (
    "student_id assignment_id notebook_id directory_structure source_directory release_directory "
    "submitted_directory autograded_directory feedback_directory solution_directory db_url ignore "
    "course_id course_directory"
)
_STEP = ("NbGraderPreprocessor", "Preprocessor")
# The classes whose settings each of nbgrader's classes inherits, nearest first.
_BASES = {
    "Autograde": ("BaseConverter",),
    "Execute": ("NbGraderPreprocessor", "ExecutePreprocessor", "Preprocessor", "NotebookClient"),
    **dict.fromkeys(("IgnorePattern", "AssignLatePenalties"), _STEP),
}
# A setting may also be given below the classes that use it, as in c.Autograde.Execute.timeout.
OWNERS = (
    "Autograde",
    "BaseConverter",
    "AutogradeApp",
    "GenerateAssignment",
    "GenerateAssignmentApp",
    "NbGrader",
)
_log = logging.getLogger("autograder")


def config_files(folder: Path, name: str = _NAME) -> list[Path]:
    """Return the configuration files in a folder. The later one has the last word."""
    return [path for kind in ("py", "json") if (path := folder / f"{name}.{kind}").is_file()]


def load_config(root: Path, *, ours: bool) -> Config:
    """Return what Jupyter's configuration folders and then the course's own files set.

    A course that is ``ours``, or that calls our plugin, is laid out by its own files alone.
    """
    from jupyter_core.paths import jupyter_config_path

    folders = [Path(folder) for folder in reversed(jupyter_config_path())]
    shared = [
        f for name in ("jupyter_config", _NAME) for at in folders for f in config_files(at, name)
    ]
    with chdir(root), importable(root):
        config = _read([file for file in shared if file.parent.resolve() != root])
        own = _read(config_files(root))
        layout = config.CourseDirectory
        ours = ours or str(own.Autograde.get("exporter_class", "")).startswith("autograder.")
        other = (root / layout.get("root", "")).resolve()
        if layout and (ours or not other.is_relative_to(root)):
            names = ", ".join(f"CourseDirectory.{name}" for name in layout)
            _log.warning(
                f"Jupyter's configuration folder sets {names}, which this course does not take "
                f"from there. If that is meant for it, set it in {root / _NAME}.py."
            )
            del config["CourseDirectory"]
        config.merge(own)
        if (inner := (root / config.CourseDirectory.get("root", "")).resolve()) != root:
            config.merge(_read([file for file in config_files(inner) if file.suffix == ".py"]))
    config.CourseDirectory.root = str(inner)
    return config


def _read(files: list[Path]) -> Config:
    from traitlets.config import Config, JSONFileConfigLoader, PyFileConfigLoader

    config = Config()
    for path in files:
        loader = PyFileConfigLoader if path.suffix == ".py" else JSONFileConfigLoader
        try:
            config.merge(_renamed(loader(path.name, path=str(path.parent)).load_config()))
        except UserError:
            raise
        except Exception as error:  # the file is the user's own program
            raise UserError(f"{path} fails: {type(error).__name__}: {error}") from error
    return config


def _renamed(config: Config) -> Config:
    """Move the settings that nbgrader still takes under their old names."""
    for old, new in (
        *((app, "NbGrader") for app in _OLD_APPS),
        ("BaseNbConvertApp", "BaseConverter"),
    ):
        config[new].merge(config.pop(old, {}))
    for name in _ONCE_OF_THE_APP.split():
        if name in config.NbGrader:
            present = "root" if name == "course_directory" else name
            config.CourseDirectory[present] = config.NbGrader.pop(name)
    if "course_id" in config.Exchange:
        config.CourseDirectory.course_id = config.Exchange.pop("course_id")
    return config


def setting(config: Config, section: str, name: str, default: Any) -> Any:
    """Return the value that one of nbgrader's classes would take for a setting."""
    owners = [owner for owner in OWNERS if dict.get(config, owner)]
    for holder in (*(config[owner] for owner in owners), config):
        for kind in (section, *_BASES.get(section, ())):
            values: dict[str, Any] = dict.get(holder, kind, {})
            if name in values:
                # `c.CourseDirectory.ignore.append(...)` leaves a recipe for the list, not a list.
                lazy = hasattr(values[name], "get_value")
                return values[name].get_value(default) if lazy else values[name]
    return default


@contextmanager
def importable(folder: Path) -> Iterator[None]:
    """Let the modules that lie in a course folder be imported, leaving no trace of them."""
    known, no_cache = set(sys.modules), sys.dont_write_bytecode
    sys.path.insert(0, str(folder))
    sys.dont_write_bytecode = True
    try:
        yield
    finally:
        sys.dont_write_bytecode = no_cache
        with suppress(ValueError):  # the configuration may have tidied the path
            sys.path.remove(str(folder))
        for name in set(sys.modules) - known:
            top = name.partition(".")[0]
            file = Path(getattr(sys.modules[name], "__file__", None) or "")
            own = file == folder / f"{top}.py" or file.is_relative_to(folder / top)
            if own and top not in known:
                del sys.modules[name]
