"""The child's side of the conversation: its messages, and the standard streams that feed them.

The limits here keep an honest flood cheap. The supervisor does not rely on them.
"""

import io
import os
import tempfile
import threading
import time
from json import dumps
from typing import IO, Any

from autograder._running.job import Limits
from autograder._running.outputs import CUT_NOTE, too_intricate
from autograder._running.stderr_lines import StderrLines

_FLUSH_SECONDS = 0.2
_DESCRIPTORS = {"stdout": 1, "stderr": 2}


def capture_descriptors() -> dict[str, IO[bytes]]:
    """Point descriptors 1 and 2 at files, which unlike pipes never block a subprocess."""
    files: dict[str, IO[bytes]] = {}
    for name, descriptor in _DESCRIPTORS.items():
        if hasattr(os, "memfd_create"):
            import fcntl

            files[name] = os.fdopen(os.memfd_create(name), "r+b", buffering=0)
            fcntl.fcntl(files[name], fcntl.F_SETFL, os.O_APPEND)
        else:
            files[name] = tempfile.TemporaryFile("a+b", buffering=0)  # noqa: SIM115
        os.dup2(files[name].fileno(), descriptor)
    return files


class Channel:
    """Sends outputs to the supervisor. Until it is connected it drops them."""

    def __init__(self) -> None:
        self.widgets_capturing: set[str] = set()
        self.error_shown = False
        self.interruptible = False
        self.stderr = StderrLines()
        self._in_test = False
        self._limits = Limits()
        self._descriptor: int | None = None
        self._captured: dict[str, IO[bytes]] = {}
        self._owner = os.getpid()
        self._lock = threading.RLock()
        self._writer: int | None = None
        self._interrupt_waiting = False
        self._name = "stdout"
        self._texts: list[str] = []
        self._flushed = 0.0
        self._room = self._limits.cell_text_chars

    def connect(self, descriptor: int, limits: Limits, captured: dict[str, IO[bytes]]) -> None:
        """Begin to send."""
        self._descriptor, self._limits, self._captured = descriptor, limits, captured
        self._owner = os.getpid()

    @property
    def connected(self) -> bool:
        """Whether this is a child at work, and not the warm parent."""
        return self._descriptor is not None

    @property
    def forked(self) -> bool:
        """Whether this is a process that the notebook forked, which must not speak for it."""
        return os.getpid() != self._owner

    def begin_step(self, *, test: bool = False) -> None:
        """Give the next step its own allowance."""
        self._in_test, self.stderr.texts = test, {}
        self._room = self._limits.cell_text_chars
        self._flushed = time.monotonic()
        self.error_shown = self._interrupt_waiting = False
        self.widgets_capturing.clear()

    def interrupt(self) -> None:
        """Raise KeyboardInterrupt in the step, though never in the middle of a message."""
        if self._writer == threading.get_ident():
            self._interrupt_waiting = True
        elif self.interruptible:
            raise KeyboardInterrupt

    def write(self, name: str, text: str, *, traced: bool = True) -> None:
        """Take text for a standard stream. It is ``traced`` if its writer is on the stack."""
        if self._in_test and name == "stderr" and text and not self.widgets_capturing:
            self.stderr.add(text, traced=traced)
        if self._room < 0 or self.widgets_capturing or not text:
            return
        if self.forked:
            os.write(_DESCRIPTORS[name], text.encode("utf-8", "replace"))
            return
        with self._lock:
            if name != self._name:
                self._send_text()
                self._name = name
            self._texts.append(text[: self._room + 1])
            self._room -= len(text)
            if self._room < 0 or time.monotonic() - self._flushed > _FLUSH_SECONDS:
                self._send_text()

    def flush(self) -> None:
        """Send waiting text, and what subprocesses and C code have written."""
        if self.forked:
            return
        with self._lock:
            for name, file in self._captured.items():
                if file.seek(0, os.SEEK_END):
                    file.seek(0)
                    data = file.read(4 * self._limits.cell_text_chars + 4)
                    file.truncate(0)
                    self.write(name, data.decode("utf-8", "replace"), traced=False)
            self._send_text()

    def publish(self, kind: str, content: dict[str, Any]) -> None:
        """Send an output other than text, unless an Output widget would have taken it."""
        if self.widgets_capturing or self.forked:
            return
        self.flush()
        most = self._limits.cell_text_chars + 1
        if kind == "clear_output":
            self._room, self.stderr.texts = self._limits.cell_text_chars, {}
        elif kind == "error":
            self.error_shown = True
            lines = [str(line)[:most] for line in content["traceback"]]
            content = {**content, "evalue": content["evalue"][:most], "traceback": lines}
        line = _encode({**content, "type": kind})
        if len(line) > self._limits.output_bytes or too_intricate(line):
            self.note(CUT_NOTE)
            line = _encode({**_brief(content), "type": kind})
        self._send(line)

    def note(self, text: str) -> None:
        """Tell the reader something about this step."""
        self.send({"type": "note", "text": text})

    def send(self, message: dict[str, Any]) -> None:
        """Send a message as it is."""
        self._send(_encode(message))

    def _send_text(self) -> None:
        self._flushed = time.monotonic()
        if self._texts:
            text, self._texts = "".join(self._texts), []
            self.send({"type": "stream", "name": self._name, "text": text})

    def _send(self, line: bytes) -> None:
        if self._descriptor is None or self.forked:
            return
        with self._lock:
            self._writer = threading.get_ident()
            try:
                rest = memoryview(line)
                while rest:
                    rest = rest[os.write(self._descriptor, rest) :]
            finally:
                self._writer = None
        if self._interrupt_waiting and threading.current_thread() is threading.main_thread():
            self._interrupt_waiting = False
            self.interrupt()


def _encode(message: dict[str, Any]) -> bytes:
    return dumps(message, default=repr, skipkeys=True).encode("ascii") + b"\n"


def _brief(content: dict[str, Any]) -> dict[str, Any]:
    if "ename" in content:
        return {"ename": content["ename"], "evalue": content["evalue"][:1000], "traceback": []}
    return {"data": {"text/plain": str(content["data"].get("text/plain", ""))[:1000]}}


class Stream(io.TextIOBase):
    """``sys.stdout`` or ``sys.stderr``, as a kernel's behave."""

    encoding = "UTF-8"

    def __init__(self, channel: Channel, name: str) -> None:
        self._channel = channel
        self.name = name

    def write(self, text: str) -> int:
        """Pass text on."""
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text)}")
        self._channel.write(self.name, text)
        return len(text)

    def flush(self) -> None:
        """Send what is waiting."""
        self._channel.flush()

    def close(self) -> None:
        """Stay open, since later cells need the stream."""

    def writable(self) -> bool:
        """Say yes."""
        return True

    def fileno(self) -> int:
        """Return a descriptor whose output is also collected."""
        return _DESCRIPTORS[self.name]
