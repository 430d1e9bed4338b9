"""Turn a child's messages, which a student can forge, into bounded and valid notebook outputs."""

import json
import re
from typing import Any

from autograder._running.job import MIB, Limits, Output

PROBE_BYTES = MIB
TRUNCATED = "\n... Output truncated ...\n"
CUT_NOTE = "Some output was left out, because there was too much."
MOST_OUTPUTS = 1000  # in one cell

_MOST_DEPTH = 40
_MOST_NOTES = 5
# A message that opens more containers than this would take gigabytes once parsed.
_MOST_CONTAINERS = 200_000
# An error or a result decides a mark, so it is kept in brief after the budget has gone.
_BRIEF_CHARS = 2000
_MOST_BRIEF = 4
_SURROGATE = re.compile("[\ud800-\udfff]")
_JSON_MIME = re.compile(r"application/(.*\+)?json")


class BadMessage(Exception):
    """Our own code in the child never sends this, so the student's did."""


def checked_json(line: bytes | bytearray) -> dict[str, Any]:
    """Parse a message, leaving nothing in it that could not be stored or shown."""
    if too_intricate(line):
        raise BadMessage
    try:
        message = json.loads(line.decode("ascii"))
    except (ValueError, RecursionError) as error:
        raise BadMessage from error
    return _tidy(_typed(message, dict), _MOST_DEPTH)


def checked_lines(texts: Any) -> dict[str, str]:
    """Return what a test wrote to stderr, by the line that wrote it."""
    if _size(texts) > 4 * PROBE_BYTES:
        raise BadMessage
    return {line: _typed(text, str) for line, text in _typed(texts, dict).items()}


def too_intricate(line: bytes | bytearray) -> bool:
    """Say whether a message has too many lists and objects to be worth parsing."""
    return line.count(b"[") + line.count(b"{") > _MOST_CONTAINERS


def error_output(name: str, text: str) -> Output:
    """Return an error output of our own."""
    return {"output_type": "error", "ename": name, "evalue": text, "traceback": [f"{name}: {text}"]}


def _tidy(value: Any, depth: int) -> Any:
    if isinstance(value, str):
        return value if value.isascii() else _SURROGATE.sub("\ufffd", value)
    if isinstance(value, list):
        return [_tidy(item, depth - 1) for item in value] if depth else None
    if isinstance(value, dict):
        return {_tidy(k, 0): _tidy(v, depth - 1) for k, v in value.items()} if depth else None
    return value


def _typed(value: Any, kind: type) -> Any:
    if not isinstance(value, kind):
        raise BadMessage
    return value


def _size(value: Any) -> int:
    return len(json.dumps(value))


def _bundle(message: dict[str, Any]) -> dict[str, Any]:
    """Keep what the notebook format allows: any JSON under a JSON type, and text elsewhere."""
    data = {
        mime: content
        for mime, content in _typed(message.get("data"), dict).items()
        if isinstance(content, str) or _JSON_MIME.fullmatch(mime)
    }
    metadata = message.get("metadata")
    bundle = {"data": data, "metadata": metadata if isinstance(metadata, dict) else {}}
    return json.loads(json.dumps(bundle), parse_constant=lambda _: None)


class Transcript:
    """The outputs of a job's steps, assembled as nbclient assembles a kernel's."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._room = limits.output_bytes
        self._value_room = limits.output_bytes
        self._displays: dict[str, list[Output]] = {}
        self.begin(0)

    def begin(self, count: int) -> None:
        """Start on the next step."""
        self.outputs: list[Output] = []
        self.notes: list[str] = []
        self._count = count
        self._text_room = self._limits.cell_text_chars
        self._brief_room = _MOST_BRIEF
        self._held = 0
        self._clear_next = False

    def note(self, text: str) -> None:
        """Tell the reader something about this step, once."""
        if text not in self.notes and len(self.notes) < _MOST_NOTES:
            self.notes.append(text[:300])

    def checked_value(self, value: Any) -> Any:
        """Return a probe's value, which must fit its limit."""
        if value is not None:
            size = _size(value)
            self._value_room -= size
            if size > 2 * PROBE_BYTES or self._value_room < 0:
                raise BadMessage
        return value

    def add(self, message: dict[str, Any]) -> None:
        """Apply a message."""
        match message.get("type"):
            case "stream":
                self._stream(message.get("name"), _typed(message.get("text"), str))
            case "display_data" | "update_display_data":
                self._display(message)
            case "execute_result":
                self._execute_result(_bundle(message))
            case "error":
                self._error(message)
            case "clear_output":
                self._clear_next = True
                if not message.get("wait"):
                    self._clear_if_due()
            case "note":
                self.note(_typed(message.get("text"), str))
            case _:
                raise BadMessage

    def _clear_if_due(self) -> None:
        if self._clear_next:
            for output in self.outputs:
                output.clear()  # so that an update of a cleared display holds no memory
            self.outputs.clear()
            self._room += self._held
            self._held, self._text_room = 0, self._limits.cell_text_chars
            self._brief_room, self._clear_next = _MOST_BRIEF, False

    def _take(self, size: int) -> bool:
        if size > self._room or len(self.outputs) >= MOST_OUTPUTS:
            self.note(CUT_NOTE)
            return False
        self._room -= size
        self._held += size
        return True

    def _stream(self, name: Any, text: str) -> None:
        if name not in ("stdout", "stderr"):
            raise BadMessage
        self._clear_if_due()
        if self._text_room < 0:
            return
        room, self._text_room = self._text_room, self._text_room - len(text)
        if len(text) > room:
            text = text[:room] + TRUNCATED
            self.note(CUT_NOTE)
        if not self._take(_size(text)):
            return
        if self.outputs and self.outputs[-1].get("name") == name:
            self.outputs[-1]["text"] += text
        else:
            self.outputs.append({"output_type": "stream", "name": name, "text": text})

    def _display(self, message: dict[str, Any]) -> None:
        bundle = _bundle(message)
        size = _size(bundle)
        transient = message.get("transient")
        name = transient.get("display_id") if isinstance(transient, dict) else None
        name = str(name)[:200] if name else ""
        for shown in self._displays.get(name, ()):
            if shown and self._take(size - _size([shown["data"], shown["metadata"]])):
                shown.update(bundle)
        if message["type"] == "display_data":
            self._clear_if_due()
            if self._take(size):
                self.outputs.append({"output_type": "display_data", **bundle})
                if name:
                    live = [shown for shown in self._displays.get(name, ()) if shown]
                    self._displays[name] = [*live, self.outputs[-1]]

    def _execute_result(self, bundle: dict[str, Any]) -> None:
        head = {"output_type": "execute_result", "execution_count": self._count}
        text = bundle["data"].get("text/plain", "")
        if len(text) > self._limits.cell_text_chars:
            bundle["data"]["text/plain"] = text[: self._limits.cell_text_chars] + TRUNCATED
            self.note(CUT_NOTE)
        brief = {"data": {"text/plain": text[:_BRIEF_CHARS]}, "metadata": {}}
        self._decisive(head | bundle, head | brief)

    def _error(self, message: dict[str, Any]) -> None:
        most = self._limits.cell_text_chars
        name = _typed(message.get("ename"), str)[:200]
        text = _typed(message.get("evalue"), str)[:most]
        lines = [_typed(line, str)[:most] for line in _typed(message.get("traceback"), list)]
        whole = error_output(name, text) | {"traceback": lines}
        self._decisive(whole, error_output(name, text[:_BRIEF_CHARS]))

    def _decisive(self, whole: Output, brief: Output) -> None:
        self._clear_if_due()
        if self._take(_size(whole)):
            self.outputs.append(whole)
        elif self._brief_room:
            self._brief_room -= 1
            self.outputs.append(brief)
