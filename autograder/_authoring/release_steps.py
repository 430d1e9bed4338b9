"""Release keyed assignments through nbgrader's own ``generate_assignment`` and formgrader.

Steps are named, not imported: every command reads the configuration, and nbgrader loads slowly.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from traitlets.config import Config

KEY_STEP = "autograder._authoring.release.ClearKeyedSolutions"
NBGRADER_STEPS = (
    "IncludeHeaderFooter",
    "InstantiateTests",
    "LockCells",
    "ClearSolutions",
    "ClearOutput",
    "CheckCellMetadata",
    "ComputeChecksums",
    "SaveCells",
    "ClearHiddenTests",
    "ClearMarkScheme",
    "ComputeChecksums",
    "CheckCellMetadata",
)


def with_key_step(steps: Sequence[Any]) -> list[Any]:
    """Return the preprocessors, classes or dotted names, with ours in ClearSolutions' place."""
    names = (str(getattr(step, "__name__", step)).rpartition(".")[2] for step in steps)
    return [KEY_STEP if n == "ClearSolutions" else s for n, s in zip(names, steps, strict=True)]


def configure_release(c: "Config") -> None:
    """Make nbgrader verify a keyed assignment and fix its numbers. Plain ones stay as they are."""
    chosen = c.GenerateAssignment.get("preprocessors")
    if not isinstance(chosen, list):
        chosen = [f"nbgrader.preprocessors.{name}" for name in NBGRADER_STEPS]
    c.GenerateAssignment.preprocessors = with_key_step(chosen)
