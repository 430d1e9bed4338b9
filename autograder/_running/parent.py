"""The warm parent: it imports the libraries once, then forks a child for each job.

A fork inherits all of its memory, so it never reads a job or a result. It is handed one end of a
socket, and passes that to the child unread.
"""

import contextlib
import gc
import json
import os
import select
import signal
import socket
import sys
import tempfile
from pathlib import Path

from autograder._running import wire
from autograder._running.confine.sandbox import Sandbox
from autograder._running.launch import remove_folder
from autograder._running.process import TICK_SECONDS

_ORDER_BYTES = 65536
_ALL_CHILDREN = 0x40000000  # __WALL: also those cloned to send no signal when they end


def main() -> None:
    """Take orders from the socket on standard input until it closes."""
    gc.disable()
    os.umask(0o022)
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # with no handler, a child's signal is dropped
    control = socket.socket(fileno=os.dup(0))
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    folder = Path.cwd()
    mode, home, *readable = sys.argv[1:]
    try:
        settings = wire.decode_settings(control.recv(_ORDER_BYTES))
        try:
            sandbox = Sandbox(settings, home, readable, folder, use_namespaces=mode == "namespaces")
            _try_out(sandbox, folder)
        except OSError as error:
            control.send(wire.encode({"refused": error.strerror or str(error)}))
        else:
            control.send(wire.encode({"scratch": str(sandbox.scratch)}))
            _serve(control, sandbox, folder)
    except ConnectionError:
        pass  # the supervisor has gone
    except Exception as error:
        control.send(wire.encode({"failure": f"the warm parent failed: {error!r}"}))
    finally:
        remove_folder(folder)
        os._exit(0)


def _try_out(sandbox: Sandbox, folder: Path) -> None:
    """Confine a throwaway child, since some systems refuse only at the last step."""
    reader, writer = os.pipe()
    if not (child := os.fork()):
        try:
            sandbox.enter(0, 0)
        except Exception as error:
            os.write(writer, str(error).encode("utf-8", "replace"))
        finally:
            os._exit(0)
    os.close(writer)
    with os.fdopen(reader, encoding="utf-8") as pipe:
        refusal = pipe.read()
    status = os.waitpid(child, 0)[1]
    remove_folder(folder / "scratch")
    if refusal or status:
        raise OSError(refusal or "the system killed a process that tried it")


def _serve(control: socket.socket, sandbox: Sandbox, folder: Path) -> None:
    from autograder._running.child import serve
    from autograder._running.preload import preload
    from autograder._running.shell import create_shell

    shell = create_shell()
    loaded: set[str] = set()
    while True:
        order, descriptors, _, _ = socket.recv_fds(control, _ORDER_BYTES, 1)
        if not order:
            return
        if groups := [name for name in ("shell", *json.loads(order)) if name not in loaded]:
            preload(shell, groups, rehearse=True)
            loaded.update(groups)
            gc.freeze()  # or each child's collector would touch, and so copy, every page
        (line,) = descriptors
        if not (child := os.fork()):
            try:
                os.setsid()
                control.close()
                os.set_inheritable(line, False)
                tempfile.tempdir = None
                serve(shell, line, line, sandbox.enter)
            finally:
                os._exit(1)
        os.close(line)
        status = _attend(control, child)
        remove_folder(folder / "scratch")
        control.send(wire.encode({"status": status}))


def _attend(control: socket.socket, child: int) -> int:
    """Collect orphans until told to stop, then kill the job and return the child's status."""
    statuses: dict[int, int] = {}

    def collect(options: int) -> None:
        with contextlib.suppress(ChildProcessError):
            while (ended := os.waitpid(-1, options | _ALL_CHILDREN))[0]:
                if ended[0] == child:
                    statuses.setdefault(child, ended[1])

    try:
        while not select.select([control], [], [], TICK_SECONDS)[0]:
            collect(os.WNOHANG)
        control.recv(_ORDER_BYTES)
    finally:
        if child not in statuses:
            os.kill(child, signal.SIGKILL)
        with contextlib.suppress(ProcessLookupError):
            os.killpg(child, signal.SIGKILL)
        collect(0)
    return os.waitstatus_to_exitcode(statuses[child])
