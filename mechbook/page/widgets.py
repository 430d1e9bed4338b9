"""Real ipywidgets without a kernel: their messages go back with the answer to each call."""

import os
import sys
from types import ModuleType
from typing import Any

import comm
from comm.base_comm import BaseComm

_outbox: list[dict[str, Any]] = []


class _PageComm(BaseComm):
    def publish_msg(
        self, msg_type: str, data: Any = None, metadata: Any = None, buffers: Any = None, **_: Any
    ) -> None:
        _outbox.append({"type": msg_type, "id": self.comm_id, "data": data, "metadata": metadata})


def _stand_in_for_ipython() -> None:
    """Offer the four names that ipywidgets imports from IPython, which would add megabytes."""
    module = ModuleType("IPython")
    vars(module).update(
        get_ipython=lambda: None, display=print, clear_output=None, InteractiveShell=None
    )
    for name in ("IPython", "IPython.display", "IPython.core", "IPython.core.interactiveshell"):
        sys.modules[name] = module


_stand_in_for_ipython()
comm.create_comm = _PageComm
os.environ["JUPYTER_WIDGETS_ECHO"] = "0"  # echoes keep several front ends in step; there is one

import ipywidgets  # noqa: E402, F401 - only now can it be imported


def show(name: str) -> dict[str, Any]:
    """Build a demo. Return its root model and the messages that create its widgets."""
    from mechlib import demos

    from .demos import find

    return {"model": demos.show(find(name)).model_id, "messages": _take_messages()}


def receive(comm_id: str, data: dict[str, Any]) -> list[dict[str, Any]]:
    """Hand a message from the page to its widget, and return the messages that follow from it."""
    comm.get_comm_manager().comms[comm_id].handle_msg({"content": {"data": data}, "buffers": []})
    return _take_messages()


def _take_messages() -> list[dict[str, Any]]:
    messages = _outbox.copy()
    _outbox.clear()
    return messages
