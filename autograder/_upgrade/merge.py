"""Join the instructor's changes to a file with a new release's. None means that they collide."""

import difflib
import json
from collections.abc import Sequence
from typing import Any

import yaml

from autograder._course.bundle import plain_text, same_text

_ABSENT: Any = object()
_Edit = tuple[int, int, Sequence[Any]]


def same(name: str, one: bytes | None, other: bytes | None) -> bool:
    """Return whether two versions say the same. Running and saving a notebook changes nothing."""
    if one is None or other is None:
        return one is other
    if same_text(one, other):
        return True
    try:
        return name.endswith(".ipynb") and _cells(one) == _cells(other)
    except (ValueError, LookupError, TypeError, AttributeError):
        return False


def merge(name: str, original: bytes, yours: bytes, new: bytes) -> bytes | None:
    """Return a file with both sets of changes."""
    versions = [plain_text(data) for data in (original, yours, new)]
    try:
        if name.endswith(".ipynb"):
            return _merge_notebooks(*versions)
        texts = [data.decode("utf-8") for data in versions]
        if name == "_config.yml":
            return _merge_settings(_merge_text(*texts), *versions)
        text = None if _is_written_anew(texts[0], texts[2]) else _merge_text(*texts)
        if text is not None and name.endswith(".py"):
            compile(text, name, "exec", dont_inherit=True)
    except (ValueError, SyntaxError, LookupError, TypeError, AttributeError, yaml.YAMLError):
        return None  # a picture, or a file that is no longer well formed
    return None if text is None else text.encode("utf-8")


def difference(name: str, old: bytes | None, new: bytes | None, labels: tuple[str, str]) -> str:
    """Return the lines that differ, as a unified diff. Of a notebook, its cells' text."""
    try:
        before, after = (_readable(name, data).splitlines() for data in (old, new))
    except (ValueError, LookupError, TypeError, AttributeError):
        return f"{name} differs, and is not text that can be compared.\n"
    left, right = (f"{name} ({label})" for label in labels)
    lines = difflib.unified_diff(before, after, left, right, n=1, lineterm="")
    return "".join(f"{line}\n" for line in lines)


def _readable(name: str, data: bytes | None) -> str:
    if data is None:
        return ""
    if not name.endswith(".ipynb"):
        return plain_text(data).decode("utf-8")
    return "\n".join(
        f"[cell {key}, points: {role.get('points', 0)}]\n{text}"
        for key, (_, text, role, _) in _cells(data)
    )


def _merge_lists(
    original: Sequence[Any], yours: Sequence[Any], new: Sequence[Any]
) -> list[Any] | None:
    """Apply both sides' edits, unless they overlap. Of two insertions, the release's is first."""
    edits: list[_Edit] = []
    for side in (new, yours):
        matcher = difflib.SequenceMatcher(None, original, side, autojunk=False)
        found = ((a, b, side[c:d]) for tag, a, b, c, d in matcher.get_opcodes() if tag != "equal")
        edits += [edit for edit in found if edit not in edits]
    merged: list[Any] = []
    done = 0
    for start, end, items in sorted(edits, key=lambda edit: edit[:2]):
        if start < done:
            return None
        merged += [*original[done:start], *items]
        done = end
    return [*merged, *original[done:]]


def _is_written_anew(original: str, new: str) -> bool:
    """Whether so little is left that a line of the instructor's would have no place in it."""
    lines = set(original.split("\n"))
    return 2 * len(lines.intersection(new.split("\n"))) < len(lines) - 2


def _merge_text(*versions: str) -> str | None:
    lines = _merge_lists(*(text.split("\n") for text in versions))
    return None if lines is None else "\n".join(lines)


def _keyed_cells(notebook: dict[str, Any]) -> dict[str, dict[str, Any]]:
    cells: dict[str, dict[str, Any]] = {}
    for cell in notebook["cells"]:
        key = cell["metadata"].get("nbgrader", {}).get("grade_id") or "".join(cell["source"])[:30]
        while key in cells:
            key += "'"
        cells[key] = cell
    return cells


def _essence(cell: dict[str, Any]) -> tuple[str, str, dict[str, Any], Any]:
    role = cell["metadata"].get("nbgrader", {})
    stated = {
        key: role[key] for key in ("grade", "solution", "locked", "task", "points") if role.get(key)
    }
    return cell["cell_type"], "".join(cell["source"]), stated, cell.get("attachments") or None


def _cells(data: bytes) -> list[tuple[str, tuple[str, str, dict[str, Any], Any]]]:
    cells = ((key, _essence(cell)) for key, cell in _keyed_cells(json.loads(data)).items())
    return [(key, cell) for key, cell in cells if key or cell[1]]  # Jupyter adds empty cells


def _merge_notebooks(*versions: bytes) -> bytes | None:
    documents = [json.loads(data) for data in versions]
    original, yours, new = map(_keyed_cells, documents)
    order = _merge_lists(list(original), list(yours), list(new))
    if order is None or len(set(order)) < len(order):
        return None
    cells = []
    for key in dict.fromkeys([*order, *original]):
        was, mine, ours = (key in side and _essence(side[key]) for side in (original, yours, new))
        if mine in (was, ours):
            cell = new.get(key)
        elif ours == was:
            cell = yours.get(key)
        # In a cell that sync writes, an edit would be undone by the next sync.
        elif was and mine and ours and mine[2:] == was[2:] and not _is_written_by_sync(new[key]):
            if (text := _merge_text(was[1], mine[1], ours[1])) is None:
                return None
            cell = new[key] | {"source": text.splitlines(keepends=True)}
        else:
            return None
        cells += [cell] if cell and key in order else []
    metadata = documents[1]["metadata"] | {
        key: value
        for key, value in documents[2]["metadata"].items()
        if value != documents[0]["metadata"].get(key)
    }
    merged = documents[2] | {"cells": cells, "metadata": metadata}
    return (json.dumps(merged, indent=1, ensure_ascii=False) + "\n").encode("utf-8")


def _is_written_by_sync(cell: dict[str, Any]) -> bool:
    is_answer = cell["cell_type"] == "code" and cell["metadata"]["nbgrader"].get("solution")
    return "autograder" in cell["metadata"] and not is_answer


def _merge_settings(text: str | None, *versions: bytes) -> bytes:
    """Merge by setting, since an old _config.yml cannot stay. Comments stay if the lines agree."""
    settings = _merge_values(*map(yaml.safe_load, versions))
    try:
        if text is not None and yaml.safe_load(text) == settings:
            return text.encode("utf-8")
    except yaml.YAMLError:
        pass
    return str(yaml.safe_dump(settings, sort_keys=False, allow_unicode=True)).encode("utf-8")


def _merge_values(original: Any, yours: Any, new: Any) -> Any:
    if yours == original:
        return new
    if isinstance(yours, dict) and isinstance(original, dict):
        new = new if isinstance(new, dict) else {}
        sides = (original, yours, new)
        merged = {key: _merge_values(*(s.get(key, _ABSENT) for s in sides)) for key in new | yours}
        return {key: value for key, value in merged.items() if value is not _ABSENT}
    if all(isinstance(side, list) for side in (original, yours, new)):
        kept = [item for item in new if item in yours or item not in original]
        return kept + [item for item in yours if item not in original and item not in new]
    return yours
