"""Messages between processes: one line of JSON each, and a job's files as raw bytes after it."""

import base64
import json
from collections.abc import Mapping
from typing import IO, Any

from autograder._running.job import (
    FolderChanges,
    IsolationUnavailable,
    Job,
    Kernel,
    Limits,
    Result,
    Step,
    StepResult,
    WorkerSettings,
)

# Raised whenever a message changes, since a cluster's workers may have another release.
PROTOCOL = 2


def encode(message: Any) -> bytes:
    """Return a message as one line."""
    return json.dumps(message, separators=(",", ":")).encode("ascii") + b"\n"


def encode_with_files(message: dict[str, Any], files: Mapping[str, bytes]) -> bytes:
    """Return a message followed by the contents of files."""
    sizes = {name: len(content) for name, content in files.items()}
    return b"".join([encode({**message, "sizes": sizes}), *files.values()])


def read_files(message: dict[str, Any], stream: IO[bytes]) -> dict[str, bytes]:
    """Read the files that follow a message."""
    return {name: stream.read(size) for name, size in message["sizes"].items()}


def encode_settings(settings: WorkerSettings) -> bytes:
    """Return the first message to a supervisor."""
    return encode({**vars(settings), "limits": vars(settings.limits)})


def decode_settings(line: bytes) -> WorkerSettings:
    """Undo `encode_settings`."""
    message = json.loads(line)
    limits, hidden = Limits(**message["limits"]), tuple(message["hidden"])
    return WorkerSettings(limits, hidden, message["isolated"], message.get("user"))


def encode_job(job: Job) -> bytes:
    """Return a job without its key, which may name a student and which no worker needs."""
    message = {name: value for name, value in vars(job).items() if name not in ("key", "files")}
    message |= {"steps": [vars(step) for step in job.steps], "kernel": vars(job.kernel)}
    return encode_with_files(message, job.files)


def read_job(stream: IO[bytes]) -> Job | None:
    """Read the next job, or None once the sender has gone."""
    line = stream.readline()
    if not line.endswith(b"\n"):
        return None
    message = json.loads(line)
    files, kernel = read_files(message, stream), message.pop("kernel")
    steps = [Step(**step) for step in message.pop("steps")]
    del message["sizes"]
    kernel = Kernel(**{name: _frozen(value) for name, value in kernel.items()})
    return Job("", steps, files, kernel=kernel, **message)


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


def result_message(steps: list[StepResult], written: FolderChanges) -> dict[str, Any]:
    """Return a supervisor's reply to a job that it has run."""
    files = {name: base64.b64encode(data).decode() for name, data in written.files.items()}
    return {"steps": [vars(step) for step in steps], "written": vars(written) | {"files": files}}


def decode_result(key: str, line: bytes) -> Result:
    """Return the result in a supervisor's reply, or raise if it could not isolate the job."""
    message = json.loads(line)
    if "unavailable" in message:
        raise IsolationUnavailable(message["unavailable"])
    if "failure" in message:
        return Result(key, failure=message["failure"])
    written = message["written"]
    written["files"] = {name: base64.b64decode(text) for name, text in written["files"].items()}
    steps = tuple(StepResult(**step) for step in message["steps"])
    return Result(key, steps, written=FolderChanges(**written))
