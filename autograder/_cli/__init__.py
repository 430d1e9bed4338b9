"""The ``autograder`` command. Each module here with a ``register(app)`` adds its commands.

Exit codes: 0 done, 1 a problem that the message explains, 2 a wrong command line, 130 interrupted.
"""

import gc
import importlib
import importlib.util
import io
import logging
import os
import pkgutil
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, NoReturn

from autograder._cli.console import say, warn
from autograder._errors import UserError

if TYPE_CHECKING:
    import typer

_GRADE_EXTRA = ("typer", "nbgrader", "filelock", "tomlkit", "openpyxl", "tzlocal")
# The help lists commands in the order of an instructor's week.
_ORDER = (
    "init status roster sync verify release deadline extend collect assign grade formgrader "
    "feedback report export gradescope simulate upgrade recover"
)
_HELP = """Grade numeric notebook assignments, from the LMS download to the LMS import file.

Start with: autograder init DIR. The other commands run anywhere inside that folder, or inside an
existing nbgrader course."""


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run the command line and exit with its code."""
    if arguments is None:
        _restart_in_utf8()
        gc.set_threshold(50_000)  # the usual 700 has each import search all that is loaded
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    log = logging.getLogger("autograder")
    log.handlers, log.propagate = [_Warnings(logging.WARNING)], False
    try:
        _require_grade_extra()
        _build_app()(args=arguments, prog_name="autograder")
    except UserError as error:
        warn(error, label="Error")
        sys.exit(1)
    except OSError as error:
        warn(_explain(error), label="Error")
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(130)
    sys.exit(0)


def _restart_in_utf8() -> None:
    """Start again in UTF-8 mode if the locale cannot spell every student's file name."""
    if sys.getfilesystemencoding() != "utf-8" and not sys.flags.utf8_mode:
        os.environ.setdefault("PYTHONIOENCODING", sys.stdout.encoding)  # the terminal's own
        os.environ["PYTHONUTF8"] = "1"
        os.execv(sys.executable, [sys.executable, "-X", "utf8", "-m", "autograder", *sys.argv[1:]])


class _Warnings(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        warn(record.getMessage())


def _require_grade_extra() -> None:
    missing = [name for name in _GRADE_EXTRA if importlib.util.find_spec(name) is None]
    if missing:
        raise UserError(
            f"The autograder needs mechcourse's grade extra ({missing[0]} is missing). Install "
            'mechcourse again with it; in its source folder: python -m pip install ".[grade]"'
        )


def _explain(error: OSError) -> str:
    from autograder._course.files import MAKE_ROOM, NO_ROOM

    text = f"{error.filename}: {error.strerror}." if error.filename else f"{error}."
    if error.errno in NO_ROOM:
        return f"{text} {MAKE_ROOM}"
    if isinstance(error, PermissionError):
        return f"{text} Close it if another program has it open, and check who may use it."
    if isinstance(error, FileNotFoundError):
        return f"{text} Check the name; it is taken from the current folder."
    if isinstance(error, IsADirectoryError):
        return f"{text} Give a file, not a folder."
    if isinstance(error, FileExistsError | NotADirectoryError):
        return f"{text} A file stands where a folder is needed; give another name."
    return text


def _build_app() -> "typer.Typer":
    import typer

    from autograder._cli.recover import watch_records

    app = typer.Typer(
        help=_HELP,
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )

    def show_version(asked: bool) -> None:
        if asked:
            from importlib.metadata import version

            say(f"mechcourse {version('mechcourse')}")
            raise typer.Exit

    @app.callback()
    def options(
        version: bool = typer.Option(
            False, "--version", callback=show_version, is_eager=True, help="Show the version."
        ),
    ) -> None:
        pass

    for found in pkgutil.iter_modules(__path__):
        module = importlib.import_module(f"{__name__}.{found.name}")
        if hasattr(module, "register"):
            module.register(app)
    watch_records(app)
    rank = {name: place for place, name in enumerate(_ORDER.split())}
    app.registered_commands.sort(
        key=lambda c: rank.get(c.name or getattr(c.callback, "__name__", ""), len(rank))
    )
    return app
