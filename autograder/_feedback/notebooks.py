"""The cells of an autograded notebook, as a feedback page shows them."""

from __future__ import annotations

import base64
import json
import mimetypes
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from markupsafe import Markup

from autograder._feedback.markup import clean_html, render
from autograder._grading.autograded import INSTRUCTOR_ONLY
from autograder._submission.master import Master

_COLOURS = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")
_LARGEST_PICTURE = 5_000_000
_pre = Markup("<pre>{}</pre>").format


@dataclass(frozen=True)
class ShownCell:
    """A cell in HTML. ``hides`` says that tests or a mark scheme were left out of it."""

    grade_id: str | None
    code: bool
    body: Markup
    outputs: tuple[Markup, ...]
    hides: bool


def shown_cells(folder: Path, master: Master, *, solutions: bool) -> list[ShownCell]:
    """Return the notebook's cells, or none if it is gone. Stock nbgrader may have written it."""
    try:
        cells = json.loads((folder / f"{master.name}.ipynb").read_bytes())["cells"]
    except (FileNotFoundError, ValueError, KeyError):
        return []
    slots = {slot.grade_id: slot for slot in master.slots if slot.is_fixed}
    shown = []
    for cell in cells:
        grade_id = cell["metadata"].get("nbgrader", {}).get("grade_id")
        source, slot = "".join(cell["source"]), slots.get(grade_id)
        hides = bool(slot and not solutions and slot.has_hidden_part)
        if slot and hides:
            source = slot.released
        if not source.strip() and grade_id is None:
            continue
        code = cell["cell_type"] == "code"
        pictures = partial(_picture, folder, cell.get("attachments", {}))
        outputs = (_output(output, hides) for output in cell.get("outputs", ()))
        body = _pre(source.strip("\n")) if code else render(source, pictures)
        shown.append(ShownCell(grade_id, code, body, tuple(filter(None, outputs)), hides))
    return shown


def _picture(folder: Path, attachments: Mapping[str, Any], address: str) -> str | None:
    name = unquote(address)
    if name.startswith("attachment:"):
        return _embedded(attachments.get(name.removeprefix("attachment:"), {}))
    kind = mimetypes.guess_type(name)[0] or ""
    try:
        path = (folder / name).resolve()
        if path.is_relative_to(folder.resolve()) and path.stat().st_size <= _LARGEST_PICTURE:
            return _embedded({kind: base64.b64encode(path.read_bytes()).decode()})
    except (OSError, ValueError):
        pass
    return None


def _embedded(bundle: Mapping[str, Any]) -> str | None:
    for kind in ("image/png", "image/jpeg", "image/gif", "image/webp", "image/svg+xml"):
        if kind in bundle:
            return f"data:{kind};base64,{''.join(''.join(bundle[kind]).split())}"
    return None


def _output(output: Mapping[str, Any], hides: bool) -> Markup:
    if INSTRUCTOR_ONLY in output.get("metadata", {}):
        return Markup()
    if hides:  # a hidden test's messages and prints can hold the values that it expects
        return (
            Markup('<pre class="error">{}</pre>').format(output["ename"])
            if "ename" in output
            else Markup()
        )
    if output["output_type"] == "stream":
        return _pre(_COLOURS.sub("", "".join(output["text"])))
    if output["output_type"] == "error":
        text = "\n".join(output["traceback"]) or f"{output['ename']}: {output['evalue']}".strip(
            ": "
        )
        return Markup('<pre class="error">{}</pre>').format(_COLOURS.sub("", text))
    data = {
        kind: "".join(content) for kind, content in output["data"].items() if "json" not in kind
    }
    if "image/svg+xml" in data:
        data["image/svg+xml"] = base64.b64encode(data["image/svg+xml"].encode()).decode()
    if address := _embedded(data):
        return Markup('<img src="{}" alt="A figure drawn by this cell">').format(address)
    if "text/html" in data:
        return clean_html(data["text/html"])
    if marked_up := data.get("text/markdown") or data.get("text/latex"):
        return render(marked_up)
    return _pre(data.get("text/plain", ""))
