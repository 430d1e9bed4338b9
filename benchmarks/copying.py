"""How often the report's search for like answers errs, and how its time grows with the class."""

import time

from autograder._report.answer_cells import AnswerCell
from autograder._report.copying import find_copying
from tests.records.disguises import DISGUISES, honest_class, textbook_class, with_copy

_COPIED = {
    "all four cells": None,
    "one cell of code": ["walls-answer"],
    "the explanation": ["tube-explanation"],
    "one short formula": ["tube-function"],
}
_SEEDS = 10


def _listed(cells: list[AnswerCell]) -> set[str]:
    found = find_copying(cells)
    clusters = (*found.clusters, *filter(None, [found.model]))
    return {student for cluster in clusters for student in cluster.students}


def main() -> None:
    """Print the figures of docs/measurements.md."""
    authors = list(honest_class()[0].answers)
    print(f"Listed, of {len(authors)} who worked alone: {len(_listed(honest_class()))}")
    for what, cells in _COPIED.items():
        found = [
            "copier" in _listed(with_copy(honest_class(cells), source, disguise))
            for source in (*authors, None)
            for disguise in DISGUISES
        ]
        print(f"Copies of {what}: {sum(found)} of {len(found)} found")
    for size in (10, 40, 200, 2000):
        classes = [textbook_class(size, seed) for seed in range(_SEEDS if size < 2000 else 2)]
        start = time.process_time()
        listed = sum(len(_listed(cells)) for cells in classes)
        seconds = (time.process_time() - start) / len(classes)
        print(
            f"Textbook classes of {size}: {listed} of {size * len(classes)} listed, {seconds:.2f} s"
        )


if __name__ == "__main__":
    main()
