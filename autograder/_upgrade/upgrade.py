"""Plan an upgrade, try it, and carry it out.

Edited files are copied aside first and the record of originals is written last, so an upgrade that
is interrupted is finished by running it again.
"""

import itertools
import shutil
import tempfile
from collections.abc import Collection, Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path

from packaging.version import Version

from autograder._course import Course, write_atomic
from autograder._course.bundle import ORIGINALS, Bundle, installed_bundle, keep_originals, originals
from autograder._errors import UserError
from autograder._keyed import is_keyed
from autograder._upgrade.assignments import try_out
from autograder._upgrade.mark_changes import MarkChange, mark_changes
from autograder._upgrade.merge import difference, same
from autograder._upgrade.plan import OLD_SITE, Plan, decide, missing_problems, read_course, within


@dataclass(frozen=True)
class Upgraded:
    """What an upgrade did, or would do. Files are named by their paths in the course."""

    releases: tuple[str, str]
    updated: list[str]
    merged: list[str]
    removed: list[str]
    displaced: list[str]
    """Edited files that have given way. ``copies`` has them, and those that were merged."""
    kept: Mapping[str, str]
    edits: Mapping[str, str]
    """What the instructor changed in each place that is kept or displaced, as a diff."""
    missing: list[tuple[str, str]]
    """Each page that shows a problem that was in a displaced file, and the problem's address."""
    marks: Mapping[str, list[MarkChange]]
    unmarked: Mapping[str, str]
    """Why an assignment's marks could not be compared."""
    copies: Path | None
    comparison: Path | None


def upgrade(
    course: Course,
    *,
    dry_run: bool = False,
    replace: Collection[str] = (),
    keep: Collection[str] = (),
) -> Upgraded:
    """Upgrade the course. Places in ``replace`` take the new version, and in ``keep`` never do."""
    new = installed_bundle()
    with nullcontext() if dry_run else course.lock(), tempfile.TemporaryDirectory() as scratch:
        old = _upgradable(course, new)
        known = {*old.files, *new.files}
        for place in (*replace, *keep):
            if not any(within(name, [place]) for name in known):
                raise UserError(
                    f"{place} is not among the files that mechcourse gives a course. Name a file "
                    "or folder as upgrade lists it, such as assignments/torsion."
                )
        # Taking the new release as their original makes them the instructor's own from now on.
        original = _mixed(old.files, new.files, keep)
        plan = Plan(original, read_course(course.root, known), new.files)
        decide(plan, replace)
        trial = try_out(course, plan, Path(scratch), replace)
        marks, unmarked = {}, {}
        for name in course.assignments():
            try:
                marks[name] = list(mark_changes(trial, name)) if is_keyed(trial, name) else []
            except UserError as error:
                unmarked[name] = str(error)
        edited = [name for name in plan.changes if name in plan.yours and plan.is_edited(name)]
        displaced = [name for name in edited if within(name, [*replace, OLD_SITE])]
        copies = comparison = None
        if not dry_run:
            copies = _copy_aside(course.root, plan, edited)
            comparison = _write_comparison(course, plan, displaced)
            _apply(course.root, plan)
            stay = original.keys() & plan.result.keys() - new.files.keys()
            behind = _mixed(new.files, original, {*plan.kept, *stay})
            keep_originals(course.root / ORIGINALS, Bundle(new.release, behind))
    written = [name for name, data in plan.changes.items() if data is not None]
    return Upgraded(
        releases=(old.release, new.release),
        updated=[name for name in written if name not in edited or name in displaced],
        merged=[name for name in written if name in edited and name not in displaced],
        removed=[name for name in plan.changes if name not in written],
        displaced=displaced,
        kept={place: reason for place, reason in plan.kept.items() if reason},
        missing=list(missing_problems(plan)),
        edits={place: _your_edits(plan, place) for place in (*plan.kept, *displaced)},
        marks={name: changes for name, changes in marks.items() if changes},
        unmarked=unmarked,
        copies=copies,
        comparison=comparison,
    )


def _upgradable(course: Course, new: Bundle) -> Bundle:
    old = originals(course.root, new)
    if old is None:
        raise UserError(
            f"{course.root} has none of mechcourse's book or assignments, so there is nothing to "
            "upgrade. The other commands work in it as it is."
        )
    if Version(old.release) > Version(new.release):
        raise UserError(
            f"This course is of mechcourse {old.release}, and the older {new.release} is "
            "installed. Install the newer one."
        )
    return old


def _mixed(
    usual: Mapping[str, bytes], other: Mapping[str, bytes], places: Collection[str]
) -> dict[str, bytes]:
    """Return the usual files, but the other ones in those places."""
    files = {name: data for name, data in usual.items() if not within(name, places)}
    return files | {name: data for name, data in other.items() if within(name, places)}


def _your_edits(plan: Plan, place: str) -> str:
    return "".join(
        difference(name, plan.original.get(name), plan.yours.get(name), ("as given", "yours"))
        for name in sorted({*plan.original, *plan.yours})
        if within(name, [place]) and plan.is_edited(name)
    )


def _copy_aside(root: Path, plan: Plan, edited: Collection[str]) -> Path | None:
    # A notebook that was only run counts as untouched, but its outputs are the instructor's.
    run = [
        name
        for name in plan.changes
        if name.endswith(".ipynb") and plan.yours.get(name) not in (None, plan.original.get(name))
    ]
    if not (edited or run):
        return None
    folders = ((root / ORIGINALS).with_name(f"before-upgrade-{n}") for n in itertools.count(1))
    folder = next(folder for folder in folders if not folder.exists())
    for name in {*edited, *run}:
        write_atomic(folder / name, plan.yours[name])
    return folder


def _write_comparison(course: Course, plan: Plan, displaced: Collection[str]) -> Path | None:
    """Write the new version of all that is kept, and how both sides differ from the original."""
    folder = course.reports_dir / "upgrade"
    shutil.rmtree(folder, ignore_errors=True)
    if not (plan.kept or displaced):
        return None
    text = [_your_edits(plan, place) for place in (*plan.kept, *displaced)]
    for name in sorted({*plan.original, *plan.new}):
        original, new = plan.original.get(name), plan.new.get(name)
        if within(name, plan.kept) and not same(name, original, new):
            if new is not None:
                write_atomic(folder / "new" / name, new)
            if new is not None and original is not None:
                text.append(difference(name, original, new, ("as given", "new release")))
    write_atomic(folder / "differences.txt", "\n".join(filter(None, text)))
    return folder


def _apply(root: Path, plan: Plan) -> None:
    for name, data in plan.changes.items():
        if data is not None:
            write_atomic((root / name).resolve(), data)
    for name, data in plan.changes.items():
        if data is None:
            (root / name).unlink()
            _remove_if_empty((root / name).parent, root)


def _remove_if_empty(folder: Path, root: Path) -> None:
    while folder != root and all(child.name == "__pycache__" for child in folder.iterdir()):
        shutil.rmtree(folder)
        folder = folder.parent
