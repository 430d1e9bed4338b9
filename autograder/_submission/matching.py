"""Find the instructor's cells among the student's.

Evidence is taken in order of trust: identical text, similar text, an undisturbed position, and only
then the cell's own metadata, which editors drop and students can change. A last pass gives each
answer still missing the likeliest cell near its place.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from autograder._submission.catalogue import defined_names, text_lines
from autograder._submission.master import Master, Slot
from autograder._submission.notebook import Cell

_SIMILAR = 0.5


def same_text(one: str, other: str) -> bool:
    """Whether two cells differ in spacing at most."""
    return one == other or one.split() == other.split()


def _traits(kind: str, source: str) -> set[str]:
    names = {f"{name} =" for name in defined_names(source)} if kind == "code" else set()
    return names | set(text_lines(source))


class Matcher:
    """What tells the cells of one notebook apart, prepared once for a whole class."""

    def __init__(self, master: Master) -> None:
        self.slots = master.slots
        self._by_id = {slot.grade_id: slot for slot in self.slots if slot.grade_id}
        texts = [(tuple(slot.released.split()), slot) for slot in self.slots]
        copies = Counter(text for text, _ in texts)
        self._by_text = {text: slot for text, slot in texts if text and copies[text] == 1}
        traits = {slot: _traits(slot.kind, slot.released) for slot in self.slots}
        uses = Counter(trait for own in traits.values() for trait in own)
        self._own_traits = {
            slot: {t for t in own if uses[t] == 1 and not _is_placeholder(t)}
            for slot, own in traits.items()
        }

    def match(self, cells: Sequence[Cell]) -> list[Slot | None]:
        """Return the instructor's cell that each cell came from. Copies share one."""
        found = [self._by_text.get(tuple(cell.source.split())) for cell in cells]
        similar = self._similar(cells, found)
        for _, i, slot in similar:
            if slot not in found:
                found[i] = slot
        for slots, free in self._gaps(found):
            if [slot.kind for slot in slots] == [cells[i].kind for i in free]:
                for slot, i in zip(slots, free, strict=True):
                    found[i] = slot
        self._by_claim(cells, found)
        for slots, free in self._gaps(found):
            _fill_loosely(slots, free, cells, found)
        # Last of all, since the answer to another question may use the same names.
        for _, i, slot in similar:
            if found[i] is None and slot.solution:
                found[i] = slot
        return found

    def _similar(
        self, cells: Sequence[Cell], found: list[Slot | None]
    ) -> list[tuple[float, int, Slot]]:
        """Return each unknown cell's likeliest origin, with the likeness, the surest first."""
        taken = set(found)
        wanted = [s for s in self.slots if self._own_traits[s] and (s.solution or s not in taken)]
        similar = []
        for i, cell in enumerate(cells):
            traits = _traits("code", cell.source) if found[i] is None else set()
            shares = {
                slot: len(self._own_traits[slot] & traits) / len(self._own_traits[slot])
                for slot in wanted
                if slot.kind == cell.kind or slot.solution
            }
            # A stub's lines are there to be rewritten, so fewer of them need remain.
            likely = [s for s, share in shares.items() if share >= _SIMILAR / (1 + s.solution)]
            if likely:  # an answer merged with its test is an answer
                slot = max(likely, key=lambda s: (s.solution, shares[s]))
                similar.append((shares[slot], i, slot))
        return sorted(similar, key=lambda match: -match[0])

    def _by_claim(self, cells: Sequence[Cell], found: list[Slot | None]) -> None:
        taken = set(found)
        for i, cell in enumerate(cells):
            slot = self._by_id.get(cell.grade_id or "")
            if found[i] is None and slot is not None and (slot.solution or slot not in taken):
                found[i] = slot

    def _gaps(self, found: list[Slot | None]) -> Iterator[tuple[list[Slot], list[int]]]:
        """Yield each run of cells not found yet, with the unknown cells standing in its place."""
        taken = set(found)
        runs = [(known, list(run)) for known, run in groupby(self.slots, taken.__contains__)]
        for n, (known, run) in enumerate(runs):
            if known:
                continue
            before = runs[n - 1][1][-1] if n else None
            start = found.index(before) + 1 if before else 0
            free = _unknown(found, range(start, len(found)), before)
            if not free:
                end = found.index(runs[n + 1][1][0]) if n + 1 < len(runs) else len(found)
                free = _unknown(found, range(end - 1, -1, -1), None)[::-1]
            yield run, free


def _is_placeholder(line: str) -> bool:
    return "YOUR CODE HERE" in line or "NotImplementedError" in line


def _unknown(found: list[Slot | None], places: range, skip: Slot | None) -> list[int]:
    free = []
    for i in places:
        if found[i] is None:
            free.append(i)
        elif found[i] is not skip:
            break
    return free


def _fill_loosely(
    slots: list[Slot], free: list[int], cells: Sequence[Cell], found: list[Slot | None]
) -> None:
    for slot in slots:
        alike = [i for i in free if same_text(cells[i].source, slot.released)]
        written = [i for i in free if cells[i].source.strip()] if slot.solution else []
        same_kind = [i for i in written if cells[i].kind == slot.kind]
        if choices := (same_kind or written) if slot.solution else alike[-1:]:
            found[choices[0]] = slot
            free = [i for i in free if i > choices[0]]
