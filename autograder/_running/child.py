"""The process that runs one student's steps. Nothing that it sends is trusted."""

import asyncio
import contextlib
import gc
import os
import random
import signal
import sys
from collections.abc import Callable
from importlib import import_module
from json import dumps, loads
from pathlib import Path
from typing import IO, Any, NoReturn

from ipykernel.zmqshell import ZMQInteractiveShell

from autograder._running import wire
from autograder._running.channel import capture_descriptors
from autograder._running.job import Limits
from autograder._running.outputs import PROBE_BYTES
from autograder._running.preload import preload
from autograder._running.shell import channel, create_shell, run_cell, show_error
from autograder._running.workspace import Workspace, room_for

Capture = Callable[[dict[str, Any], Any], Any]
Confine = Callable[[int, int], None]


def main() -> NoReturn:
    """Serve one job on standard input and output, unconfined."""
    incoming, outgoing = os.dup(0), os.dup(1)
    os.dup2(os.open(os.devnull, os.O_RDWR), 0)
    os.dup2(0, 1)
    groups = sys.argv[1:]
    shell = create_shell()
    preload(shell, groups, rehearse=False)
    serve(shell, incoming, outgoing, lambda *_: None)


def serve(shell: ZMQInteractiveShell, incoming: int, outgoing: int, confine: Confine) -> NoReturn:
    """Read a job's opening, call ``confine`` with the room for its files, then run its steps."""
    try:
        requests = os.fdopen(incoming, "rb")
        try:
            capture, workspace = _prepare(requests, outgoing, confine)
            loop = asyncio.new_event_loop()
        except Exception as error:
            os.write(outgoing, wire.encode({"failure": f"its process was not set up: {error!r}"}))
        else:
            asyncio.set_event_loop(loop)
            signal.signal(signal.SIGINT, lambda *_: _interrupt(loop))
            channel.send({"ready": True})
            task = loop.create_task(_run_steps(shell, requests, capture, workspace))
            while not task.done():
                # A background task that is interrupted or exits unwinds through the loop.
                with contextlib.suppress(KeyboardInterrupt, SystemExit, RuntimeError):
                    loop.run_until_complete(task)
    finally:
        os._exit(1)


def _prepare(
    requests: IO[bytes], outgoing: int, confine: Confine
) -> tuple[Capture | None, Workspace]:
    opening = loads(requests.readline())
    channel.connect(outgoing, Limits(**opening["limits"]), capture_descriptors())
    confine(*room_for(opening["sizes"]))
    channel.stderr.folder = str(Path.cwd())
    workspace = Workspace(opening, wire.read_files(opening, requests))
    _seed(opening["seed"])
    # Bound now, so that the notebook cannot put another function in its place.
    capture = import_module("autograder.problems._capture").capture if opening["probes"] else None
    # As in a kernel, the working folder comes after the standard library and PYTHONPATH.
    sites = (n for n, entry in enumerate(sys.path) if entry.endswith("-packages"))
    sys.path.insert(next(sites, 0), "")
    gc.enable()
    return capture, workspace


def _seed(seed: int) -> None:
    """Replace the generators' states, which every child would otherwise share."""
    random.seed(seed)
    for name in ("numpy.random", "sympy.core.random"):
        if module := sys.modules.get(name):
            module.seed(seed)


def _interrupt(loop: asyncio.AbstractEventLoop) -> None:
    if asyncio.current_task(loop) is not None:
        channel.interrupt()
    elif channel.interruptible:  # the cell is waiting in an ``await``
        for task in asyncio.all_tasks(loop):
            loop.call_soon_threadsafe(task.cancel)


async def _run_steps(
    shell: ZMQInteractiveShell, requests: IO[bytes], capture: Capture | None, workspace: Workspace
) -> None:
    while line := requests.readline():
        request = loads(line)
        reply = {"token": request.pop("token"), "ok": False}
        channel.begin_step(test=request.get("test", False))
        try:
            channel.interruptible = True
            if "probe" in request:
                assert capture
                reply["value"] = _probe(shell, capture, request["probe"])
                reply["ok"] = True
            elif "gather" in request:
                for message in workspace.changes():
                    channel.send(message)
                reply["ok"] = True
            else:
                shell.execution_count = request["count"]
                reply["ok"] = await run_cell(shell, request["source"])
            channel.interruptible = False
        except BaseException as error:
            channel.interruptible = False
            show_error(error)
        if channel.forked:
            os._exit(0)
        channel.flush()
        channel.send(reply | {"stderr": channel.stderr.texts})


def _probe(shell: ZMQInteractiveShell, capture: Capture, request: Any) -> Any:
    value = capture(shell.user_ns, request)
    if len(dumps(value)) > PROBE_BYTES:
        raise ValueError("the answers are too large to record")
    return value
