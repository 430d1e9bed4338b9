"""The autograded notebooks, which formgrader shows. Nothing of a student's can run from them."""

from __future__ import annotations

import json
import re
import shutil
import stat
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from autograder._course import write_atomic
from autograder._running import StepResult, safe_attachments, safe_markdown, safe_outputs
from autograder._submission.master import Master
from autograder._submission.repair import Placed

Document = dict[str, Any]

INSTRUCTOR_ONLY = "instructor_only"
"""The metadata key of outputs that a student must never be shown."""
_TEST_CELL = re.compile(
    rb'.\{"cell_type": "code", [^{]*\{"nbgrader": \{[^{}]*"grade_id": "([^"]+)"'
)
_SCRIPTED_TYPE = re.compile(r"^application/(vnd\.|geo\+json|javascript|pdf)")
_SCRIPTED_HTML = re.compile(r"<(script|iframe|canvas|video|audio|object|embed|svg)\b", re.I)
_MOST_LINES = 1000  # as nbgrader's LimitOutput


def build(
    master: Master,
    cells: Sequence[Placed],
    ran: Mapping[Placed, StepResult],
) -> Document:
    """Return the notebook as it was graded. All its metadata is the instructor's."""
    metadata: dict[str, Any] = {"language_info": {"name": "python"}}
    if master.kernelspec:
        metadata["kernelspec"] = master.kernelspec
    written = [_cell(cell, ran.get(cell)) | {"id": f"cell-{i}"} for i, cell in enumerate(cells)]
    return {"cells": written, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}


def _cell(cell: Placed, step: StepResult | None) -> dict[str, Any]:
    slot = cell.slot
    metadata = {"nbgrader": slot.role} if slot and slot.grade_id else {}
    if cell.kind == "code":
        return {
            "cell_type": "code",
            "execution_count": step.execution_count if step else None,
            "metadata": metadata,
            "outputs": _shown(_shortened(step.outputs)) if step else [],
            "source": cell.source,
        }
    # Formgrader copies a raw cell into its page as it stands, so a student's becomes Markdown.
    instructors = slot is not None and cell.source == slot.source and cell.kind == slot.kind
    written = {
        "cell_type": cell.kind if instructors else "markdown",
        "metadata": metadata,
        "source": cell.source if instructors else safe_markdown(cell.source),
    }
    attachments = (slot.attachments if instructors and slot else None) or (
        cell.attachments and safe_attachments(dict(cell.attachments))
    )
    return written | ({"attachments": attachments} if attachments else {})


def _shown(outputs: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Return the outputs made safe, saying so wherever that took a figure away."""
    shown = []
    for output, safe in zip(outputs, safe_outputs(outputs), strict=True):
        if kind := removed_figure(output):
            notice = (
                f"[{kind} was removed here, since it needs script. To see it, open the submitted "
                "notebook in Jupyter.]"
            )
            shown.append(
                {"output_type": "display_data", "data": {"text/plain": notice}, "metadata": {}}
            )
        shown.append(safe)
    return shown


def removed_figure(output: Mapping[str, Any]) -> str:
    """Name what an output showed by script, if no picture of it is left."""
    data = output.get("data", {})
    if not data or any(mime.startswith("image/") for mime in data):
        return ""
    html = str(data.get("text/html", ""))
    if not any(map(_SCRIPTED_TYPE.search, data)) and not _SCRIPTED_HTML.search(html):
        return ""
    if any("widget" in mime for mime in data):
        return "A widget"
    return "An interactive figure"


def _shortened(outputs: list[dict[str, Any]]) -> list[dict[str, Any]]:
    kept, room = [], _MOST_LINES
    for output in outputs:
        if output["output_type"] == "stream":
            if not room:
                continue
            lines = output["text"].split("\n")
            if len(lines) > room:
                lines = [*lines[: room - 1], "... Output truncated ..."]
            output, room = output | {"text": "\n".join(lines)}, room - len(lines)
        kept.append(output)
    return kept


def set_outputs(document: Document, outputs: Mapping[str, list[dict[str, Any]]]) -> None:
    """Put the given outputs under the cells with these ids."""
    for cell in document["cells"]:
        grade_id = cell["metadata"].get("nbgrader", {}).get("grade_id")
        if grade_id in outputs:
            cell["outputs"] = outputs[grade_id]


def write_notebook(path: Path, document: Document) -> None:
    """Write the notebook with a line for each cell, so that a regrade need parse only a few."""
    cells = "\n,".join(json.dumps(cell) for cell in document["cells"])
    rest = json.dumps({key: value for key, value in document.items() if key != "cells"})
    write_atomic(path, f'{{"cells": [\n {cells}\n], {rest[1:]}\n')


def replace_outputs(path: Path, outputs: Mapping[str, list[dict[str, Any]]]) -> None:
    """Put the given outputs under the cells with these ids, in a notebook on disk."""
    data = path.read_bytes()
    if not data.startswith(b'{"cells": [\n'):  # it has been saved by another program since
        document = json.loads(data)
        set_outputs(document, outputs)
        write_notebook(path, document)
        return
    lines = data.split(b"\n")
    for i, line in enumerate(lines):
        if (found := _TEST_CELL.match(line)) and found[1].decode() in outputs:
            cell = json.loads(line[1:]) | {"outputs": outputs[found[1].decode()]}
            lines[i] = line[:1] + json.dumps(cell).encode()
    write_atomic(path, b"\n".join(lines))


def write_folder(
    folder: Path, notebooks: Mapping[str, Document], files: Mapping[str, bytes]
) -> None:
    """Replace a student's autograded folder.

    The notebooks come last: a folder that lacks one is made again by the next run.
    """
    remove_folder(folder)
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    for name, document in notebooks.items():
        write_notebook(folder / f"{name}.ipynb", document)


def remove_folder(folder: Path) -> None:
    """Delete a folder of results, also one that nbgrader has made read-only."""
    if folder.is_dir():
        for path in folder.rglob("*"):
            if path.is_file() and not path.is_symlink() and not path.stat().st_mode & stat.S_IWUSR:
                path.chmod(0o644)
        shutil.rmtree(folder)
