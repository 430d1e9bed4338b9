"""The plain data that goes into a run and comes out of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any, Literal

from autograder._errors import UserError

MIB = 2**20
MOST_FILES = 10_000  # in a scratch folder

Status = Literal["ok", "error", "timeout", "died", "skipped"]
Output = dict[str, Any]


class IsolationUnavailable(UserError):
    """This machine cannot confine student code. The message says what is missing."""


class RunnerFailure(Exception):
    """Something of ours broke, so the job says nothing about the student's work."""


@dataclass(frozen=True)
class Step:
    """A cell's source or, when ``probe`` is given, a request to read answers.

    For a ``test`` it is noted which lines write to stderr.
    """

    source: str = ""
    probe: Any = None
    test: bool = False


@dataclass(frozen=True)
class Kernel:
    """The Python that runs a notebook, and what it gets beyond the usual. The default is ours.

    ``readable`` names files and folders, and ``startup`` is code to run before the first cell.
    """

    executable: str = ""
    options: tuple[str, ...] = ()
    variables: tuple[tuple[str, str], ...] = ()
    readable: tuple[str, ...] = ()
    startup: tuple[str, ...] = ()


OUR_KERNEL = Kernel()


@dataclass(frozen=True)
class Job:
    """One notebook to run, and the files that it finds in its working folder.

    That is ``folder``, below an empty one. ``links`` has targets by names that are taken from the
    working folder and may climb out of it. ``keep_files`` asks for what the notebook writes.
    """

    key: str
    steps: Sequence[Step]
    files: Mapping[str, bytes] = field(default_factory=dict)
    executable: Sequence[str] = ()
    folder: str = ""
    links: Mapping[str, str] = field(default_factory=dict)
    kernel: Kernel = OUR_KERNEL
    keep_files: bool = False


@dataclass(frozen=True, kw_only=True)
class Limits:
    """What one job may use, in total over all its processes. A time may be ``math.inf``."""

    cell_seconds: float = 30
    notebook_seconds: float | None = None
    memory_bytes: int = 2048 * MIB
    processes: int = 128
    disk_bytes: int = 256 * MIB
    cell_text_chars: int = 100_000
    output_bytes: int = 16 * MIB

    def __post_init__(self) -> None:
        for limit in fields(self):
            value = getattr(self, limit.name)
            if value is not None and not value > 0:
                raise UserError(f"The limit {limit.name} is {value}; give a number above zero.")

    @property
    def total_seconds(self) -> float:
        """The whole notebook's time, which follows the cell limit unless it is given."""
        return self.notebook_seconds or max(10 * self.cell_seconds, 120)


@dataclass(frozen=True)
class StepResult:
    """How a step ended. Only the status "ok" shows that it ran to its end.

    ``stderr`` is what a test wrote there, by the line of code that wrote it.
    """

    status: Status
    outputs: list[Output] = field(default_factory=list)
    value: Any = None
    note: str = ""
    execution_count: int | None = None
    stderr: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class FolderChanges:
    """How a notebook changed its working folder. A name that ends in "/" is an empty folder."""

    files: Mapping[str, bytes] = field(default_factory=dict)
    executable: Sequence[str] = ()
    removed: Sequence[str] = ()
    too_large: Sequence[str] = ()


@dataclass(frozen=True)
class Result:
    """One result for each step, or none and the ``failure`` of ours that prevented them."""

    key: str
    steps: tuple[StepResult, ...] = ()
    failure: str | None = None
    written: FolderChanges = field(default_factory=FolderChanges)


@dataclass(frozen=True)
class WorkerSettings:
    """How a worker runs every job that it is given."""

    limits: Limits
    hidden: tuple[str, ...] = ()
    isolated: bool = True
    user: int | None = None
