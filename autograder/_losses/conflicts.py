"""The second copy of a file that a sync service leaves when two computers have changed it."""

import filecmp
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from autograder._course import Course, database
from autograder._errors import UserError
from autograder._losses.loss import Loss, few, set_aside, shown
from autograder._storage.hand_marks import Place, read_hand_marks, write_hand_marks

# What a service puts between a file's name and its ending.
_CONFLICT = re.compile(
    r"""
      \ ?[(\[] .* ([ck]onfli|конфликт) .* [)\]] (\ \d+|\ ?\(\d+\))?  # Dropbox, Nextcloud
    | \.sync-conflict-\d{8}-\d{6} (-\w+)?                           # Syncthing
    | _conflict- [\d-]+                                             # ownCloud
    | (_conf|\ )? \(\d{1,2}\)                                       # Google Drive
    | \ \d{1,2}                                                     # iCloud
    | -.*-safeBackup-\d+                                            # OneDrive on Linux
    """,
    re.VERBOSE | re.IGNORECASE,
)
_COMPUTER = re.compile(r"-(?=.*[^\W\d_]).+")  # OneDrive adds the computer's name
_BY_HAND = re.compile(
    r"back-?up|\bbak|\bold|copy|c[oó]pia|before|antes|antig|orig|saved|draft|final|\bv\d", re.I
)


def is_conflict_name(original: str, other: str, *, any_computer: bool = False) -> bool:
    """Return whether ``other`` is what a sync service would call a second copy of ``original``.

    A computer's name is told from a word of the user's by its capitals, unless ``any_computer``.
    """
    stem, ending = Path(original).stem, Path(original).suffix
    if other == original or not (other.startswith(stem) and other.endswith(ending)):
        return False
    added = other[len(stem) : len(other) - len(ending)]
    if _CONFLICT.fullmatch(added):
        return True
    named = _COMPUTER.fullmatch(added) and not _BY_HAND.search(added)
    return bool(named and (any_computer or (added != added.lower() and len(added) > 3)))


def check(course: Course) -> Iterator[Loss]:
    """Yield a loss for each copy that differs from the file in use."""
    if gradebook := database.sqlite_file(course.db_url):
        for copy in _copies(gradebook, any_computer=True):
            yield from _of_the_gradebook(course, gradebook, copy)
    names = course.assignments()
    for path, name in _watched(course, names):
        for copy in _copies(path):
            # A second notebook is the instructor's own, unless it names the key as well.
            own = copy.suffix == ".ipynb" and b"Homework(" not in copy.read_bytes()
            if not own and copy.stem not in names and copy.name not in names:
                yield Loss(
                    f"{_found(course, copy, path)} Compare them, keep the right one under the "
                    f"name {path.name}, and move the other out of the course folder.",
                    f"with {path.name} as it is",
                    name,
                    accept=partial(set_aside, course, copy),
                )


def _found(course: Course, copy: Path, path: Path) -> str:
    return (
        f"{shown(course, copy)} looks like a sync service's conflicted copy of {path.name}, as "
        "when two computers have changed it."
    )


def _watched(course: Course, names: list[str]) -> Iterator[tuple[Path, str | None]]:
    records = course.records_dir
    for path in (course.settings_path, records / "roster.json", records):
        yield path, None
    for name in names:
        yield records / "releases" / f"{name}.json", name
        yield records / "marks" / f"{name}.sqlite", name
        yield records / "collected" / name / "ledger.json", name
        yield records / "collected" / name, name
        if (key := course.source_dir(name) / "key.py").is_file():
            yield from ((path, name) for path in key.parent.glob("*.py"))
            yield from ((path, name) for path in key.parent.glob("*.ipynb"))


def _copies(path: Path, *, any_computer: bool = False) -> list[Path]:
    beside = sorted(path.parent.iterdir()) if path.parent.is_dir() else []
    return [
        other
        for other in beside
        if is_conflict_name(path.name, other.name, any_computer=any_computer)
        and not (path.is_file() and filecmp.cmp(path, other, shallow=False))
        and (other.is_file() if path.suffix else other.is_dir())
    ]


def _of_the_gradebook(course: Course, gradebook: Path, copy: Path) -> Iterator[Loss]:
    """What matters in a second gradebook is what was typed there and is not in ours."""
    try:
        lacking, differing = _compare(course, copy)
    except UserError:
        lacking, differing = {}, []
    found = _found(course, copy, gradebook)
    if not lacking and not differing:
        if is_conflict_name(gradebook.name, copy.name):
            advice = "It has no mark typed by hand that yours lacks. Move it out of the folder."
            yield Loss(f"{found} {advice}", warning=True, repair=partial(set_aside, course, copy))
        return

    def merge() -> None:
        write_hand_marks(course.db_url, lacking)
        if not any(_compare(course, copy)):
            set_aside(course, copy)

    if lacking:
        found += (
            f" It has {len(lacking)} marks or comments typed by hand that yours lacks, for "
            f"{few(sorted({place.student_id for place in lacking}))}. To copy them over, for work "
            "that is graded here: autograder recover --repair."
        )
    if differing:
        found += f" The two disagree on {few(differing)}. Type the right ones in formgrader."
    yield Loss(
        found,
        f"with {gradebook.name} as it is",
        allows=("formgrader",),
        repair=merge,
        accept=partial(set_aside, course, copy),
    )


def _compare(course: Course, copy: Path) -> tuple[dict[Place, float | str], list[str]]:
    ours, lacking, differing = read_hand_marks(course.db_url), {}, []
    for name, theirs in read_hand_marks(f"sqlite:///{copy}").items():
        if name not in ours or ours[name].id != theirs.id:  # such as another term's
            continue
        for place, value in sorted(theirs.typed.items()):
            if (own := ours[name].typed.get(place)) is None:
                lacking[place] = value
            elif own != value:
                what = "a comment" if isinstance(value, str) else f"{own:g} here, {value:g} there"
                differing.append(f"{place.student_id}'s {place.grade_id} in {name} ({what})")
    return lacking, differing
