"""ipykernel's own shell with a channel in place of its sockets, so outputs match Jupyter's."""

import asyncio
import builtins
import codecs
import contextlib
import getpass
import inspect
import os
import re
import shutil
import subprocess
import sys
from types import SimpleNamespace
from typing import Any, NoReturn

import comm
from comm.base_comm import BaseComm
from ipykernel.compiler import XCachingCompiler
from ipykernel.zmqshell import ZMQInteractiveShell
from IPython.core.error import StdinNotImplementedError
from traitlets.config import Config

from autograder._running.channel import Channel, Stream

channel = Channel()

_INSTALLERS = ("pip", "conda", "mamba", "micromamba", "uv")
_INSTALL_COMMAND = re.compile(
    r"\s*(sudo\s+)?(\S+\s+-m\s+|uv\s+)?(\S*/)?(pip[\d.]*|conda|(micro)?mamba|apt(-get)?)"
    r"\s+(-\S+\s+)*(install|uninstall|update|upgrade)\b"
)
_INSTALL_NOTE = "A command that installs packages was skipped; the grader uses its own."
_PARENT = {"header": {"msg_id": "cell"}}


class _Session:
    """Stands in for the object through which the shell sends Jupyter messages."""

    def msg(self, msg_type: str, content: Any = None, **_: Any) -> dict[str, Any]:
        return {"header": {"msg_type": msg_type}, "msg_type": msg_type, "content": content}

    def send(self, _socket: Any, message: Any, content: Any = None, *_: Any, **__: Any) -> None:
        if isinstance(message, str):
            channel.publish(message, content)
        else:
            channel.publish(message["msg_type"], message["content"])


class _Comm(BaseComm):
    """A widget's link to a front end. All that matters here is when it captures output."""

    def publish_msg(self, msg_type: str, data: Any = None, *_: Any, **__: Any) -> None:
        state = (data or {}).get("state", {})
        if state.get("msg_id"):
            channel.widgets_capturing.add(self.comm_id)
        elif "msg_id" in state:
            channel.widgets_capturing.discard(self.comm_id)


def create_shell() -> ZMQInteractiveShell:
    """Make this process's shell, and route the standard streams and prompts through it."""
    sys.stdout, sys.stderr = Stream(channel, "stdout"), Stream(channel, "stderr")
    sys.argv = ["ipykernel_launcher.py"]
    config = Config({"HistoryManager": {"enabled": False}})
    kernel = SimpleNamespace(eventloop=None, get_parent=lambda *_: _PARENT)
    shell: Any = ZMQInteractiveShell.instance(
        config=config, kernel=kernel, compiler_class=XCachingCompiler
    )
    kernel.shell, kernel.comm_manager = shell, comm.get_comm_manager()
    for publisher in (shell.displayhook, shell.display_pub):
        # Set past the traits, which would insist on a real session and its socket.
        publisher._trait_values["session"] = _Session()
    shell.displayhook.pub_socket = shell.display_pub.pub_socket = True
    shell.set_parent(_PARENT)
    sys.displayhook = shell.displayhook
    comm.create_comm = _Comm
    builtins.input = getpass.getpass = kernel.raw_input = _no_input
    # IPython formats each traceback a second time for a history that nobody will read.
    shell._format_exception_for_storage = lambda _: {}
    _tame_habits(shell)
    return shell


async def run_cell(shell: Any, source: str) -> bool:
    """Run a cell inside the event loop, as a kernel does, and say whether it succeeded."""
    try:
        code, failure = shell.transform_cell(source), None
    except Exception:
        code, failure = source, sys.exc_info()
    prepared: dict[str, Any] = {"transformed_cell": code, "preprocessing_exc_tuple": failure}
    # Or each traceback would search all the modules, several times, for the one that has this cell.
    inspect.modulesbyfile.setdefault(
        shell.compile.get_code_name(source, code, shell.execution_count), ""
    )
    result = None
    try:
        running = shell.run_cell_async(source, store_history=True, **prepared)
        waits = re.search(r"\b(await|async)\b", code) and shell.should_run_async(source, **prepared)
        result = await (asyncio.ensure_future(running) if waits else running)
    finally:
        shell.events.trigger("post_execute")
        shell.events.trigger("post_run_cell", result)
        shell.payload_manager.clear_payload()
    if error := result.error_before_exec or result.error_in_exec:
        if not channel.error_shown:
            show_error(error)
        return False
    return result.success and not channel.error_shown


def show_error(error: BaseException) -> None:
    """Publish an error that the shell did not, such as an unknown magic."""
    name = type(error).__name__
    try:
        text = str(error)
    except Exception:
        text = ""
    channel.publish("error", {"ename": name, "evalue": text, "traceback": [f"{name}: {text}"]})


def drawable_backend(name: str | None) -> bool:
    """Say whether a Matplotlib backend works with no screen, and leave a note if not."""
    if str(name).lower() in ("inline", "agg", "pdf", "ps", "svg") or "inline" in str(name):
        return True
    channel.note("Figures are drawn inline, since the grader has no interactive backend.")
    return False


def _no_input(*_: Any, **__: Any) -> NoReturn:
    channel.note("This cell asked for typed input, which nobody can give during grading.")
    raise StdinNotImplementedError(
        "raw_input was called, but this frontend does not support input requests."
    )


def _tame_habits(shell: Any) -> None:
    """Make harmless what students do at their own desks but cannot do here."""
    for name in _INSTALLERS:
        shell.register_magic_function(lambda _: channel.note(_INSTALL_NOTE), "line", name)
    enable = shell.enable_matplotlib
    shell.enable_matplotlib = lambda gui=None: enable(
        gui if gui and drawable_backend(gui) else "inline"
    )
    shell.enable_gui = lambda gui=None: None
    shell.system = lambda command: _system(shell, shell.var_expand(command, depth=1))


def _system(shell: ZMQInteractiveShell, command: str) -> None:
    """Run ``!command`` on a terminal if there is one, and with no input to wait for."""
    if _INSTALL_COMMAND.match(command):
        channel.note(_INSTALL_NOTE)
        shell.user_ns["_exit_code"] = 0
        return
    try:
        reader, writer = os.openpty()
    except (AttributeError, OSError):
        reader, writer = os.pipe()
    with os.fdopen(reader, "rb", buffering=0) as output:
        with os.fdopen(writer, "wb") as terminal:
            process = subprocess.Popen(
                command,
                shell=True,
                executable=shutil.which("bash") if os.name == "posix" else None,
                stdin=subprocess.DEVNULL,
                stdout=terminal,
                stderr=terminal,
            )
        decoder = codecs.getincrementaldecoder("utf-8")("replace")
        try:
            with contextlib.suppress(OSError):  # how a terminal reports its end
                while data := output.read(65536):
                    sys.stdout.write(decoder.decode(data))
            shell.user_ns["_exit_code"] = process.wait()
        except KeyboardInterrupt:
            with contextlib.suppress(OSError):
                process.kill()
            raise
