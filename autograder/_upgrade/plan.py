"""Decide what becomes of each file. Nothing here writes to the course."""

import ast
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from autograder._course.bundle import files_under, plain_text
from autograder._upgrade.merge import merge, same

OLD_SITE = "book/_ext/"
"""Where release 1.0.0 put a copy of the site's code, which the installed mechbook replaces."""
_PRACTICE = re.compile(r"\{practice\} (\w+)\.(\w+)")


@dataclass
class Plan:
    """Three versions of each file, and what it is to become. A file that is absent has no entry."""

    original: Mapping[str, bytes]
    yours: Mapping[str, bytes]
    new: Mapping[str, bytes]
    changes: dict[str, bytes | None] = field(default_factory=dict)
    """Each file to write or, with None, to remove."""
    kept: dict[str, str] = field(default_factory=dict)
    """Why a file, or a folder whose name ends in a slash, stays behind the new release."""

    @property
    def result(self) -> dict[str, bytes]:
        """The course's files once the changes are made."""
        files = {**self.yours, **self.changes}
        return {name: data for name, data in files.items() if data is not None}

    def is_edited(self, name: str) -> bool:
        """Whether the course's version is neither the one that it was given nor the new one."""
        yours = self.yours.get(name)
        return not any(same(name, yours, side.get(name)) for side in (self.original, self.new))

    def keep(self, place: str, reason: str) -> None:
        """Leave a file or a folder as it is."""
        self.kept = {p: why for p, why in self.kept.items() if not within(p, [place])}
        self.kept[place] = reason
        self.changes = {n: data for n, data in self.changes.items() if not within(n, [place])}


def within(name: str, places: Iterable[str]) -> bool:
    """Return whether a file is one of the places, or lies in one."""
    return any(name == place or name.startswith(f"{place.rstrip('/')}/") for place in places)


def read_course(root: Path, known: Iterable[str]) -> dict[str, bytes]:
    """Return the known files, and the instructor's own pages and code that may rest on them."""
    own = (
        path
        for folder in ("book", "assignments")
        for path in files_under(root / folder)
        if path.suffix in (".md", ".py", ".ipynb") or path.is_relative_to(root / OLD_SITE)
    )
    paths = {*own, *(root / name for name in known)}
    return {p.relative_to(root).as_posix(): p.read_bytes() for p in sorted(paths) if p.is_file()}


def decide(plan: Plan, replace: Collection[str]) -> None:
    """Fill in the changes. In the places to ``replace``, the instructor's edits give way."""
    old_site = (name for name in plan.yours if name.startswith(OLD_SITE))
    for name in sorted({*plan.original, *plan.new, *(old_site if _has_old_site(plan) else ())}):
        original, yours, new = (side.get(name) for side in (plan.original, plan.yours, plan.new))
        if same(name, yours, new):
            continue
        if within(name, [*replace, OLD_SITE]) or same(name, yours, original):
            if yours is not None or within(name, replace) or not _was_deleted(plan, name):
                plan.changes[name] = new
        elif same(name, original, new) or (yours is None and not name.startswith("assignments/")):
            continue  # your edit or deletion, with nothing new to bring
        elif yours is None:
            if not _was_deleted(plan, name):
                plan.kept[name] = f"you deleted {PurePosixPath(name).name}, which has changed"
        elif original is None:
            plan.kept[name] = f"you made {PurePosixPath(name).name}, and so does the new release"
        elif new is not None and (both := merge(name, original, yours, new)) is not None:
            if not same(name, both, yours):
                plan.changes[name] = both
        elif not _has_only_more_problems(plan, name):
            plan.kept[name] = f"you edited {PurePosixPath(name).name}, and {_fate(plan, name)}"
    # Half an assignment could mark wrongly.
    for name, reason in list(plan.kept.items()):
        if name.startswith("assignments/") and name in plan.kept:
            plan.keep(_assignment_of(name), reason)
    keep_what_is_needed(plan, replace)


def _is_split(plan: Plan, name: str) -> bool:
    """Whether the new release has a file for each of the problems that this one held."""
    if name.startswith("assignments/"):
        return b"Problem(" in plan.original[name] and b"include(" in plan.new.get(name, b"")
    return any(other.startswith(f"{name.removesuffix('.py')}/") for other in plan.new)


def _has_only_more_problems(plan: Plan, name: str) -> bool:
    """Whether problems were added at the end of a chapter's file, which can then stay for those."""
    added = plain_text(plan.yours[name]).startswith(plain_text(plan.original[name]))
    return name.startswith("book/practice/") and _is_split(plan, name) and added


def _fate(plan: Plan, name: str) -> str:
    if _is_split(plan, name):
        return "the new release has a file for each of its problems"
    return "the new release changes the same place" if name in plan.new else "it is no longer used"


def missing_problems(plan: Plan) -> Iterator[tuple[str, str]]:
    """Yield each page that would show a practice problem that is gone, with its address."""
    result = plan.result
    for page in (name for name in result if name.endswith(".md")):
        for chapter, problem in _PRACTICE.findall(result[page].decode(errors="replace")):
            files = (f"book/practice/{chapter}/{problem}.py", f"book/practice/{chapter}.py")
            if any(map(plan.yours.__contains__, files)) and not any(f in result for f in files):
                yield page, f"{chapter}.{problem}"


def _has_old_site(plan: Plan) -> bool:
    return any(name.startswith(OLD_SITE) for name in plan.original)


def _assignment_of(name: str) -> str:
    return "/".join(name.split("/")[:2]) + "/"


def _was_deleted(plan: Plan, name: str) -> bool:
    """Whether the instructor removed the whole book or assignment in which a new file would go."""
    place = _assignment_of(name) if name.startswith("assignments/") else "book/"
    was_there, is_there = (any(n.startswith(place) for n in s) for s in (plan.original, plan.yours))
    return name.startswith(place) and was_there and not is_there


def keep_what_is_needed(plan: Plan, replace: Collection[str] = ()) -> None:
    """Keep each of the book's files without which one of the instructor's would break."""
    while needed := [found for found in _needed(plan) if not within(found[0], replace)]:
        plan.keep(*needed[0])


def _needed(plan: Plan) -> Iterator[tuple[str, str]]:
    result = plan.result
    texts = {
        name: data.decode("utf-8", "replace")
        for name, data in result.items()
        if name.endswith((".md", ".py")) and not same(name, data, plan.new.get(name))
    }
    for name, data in plan.changes.items():
        if not name.startswith("book/") or name.startswith(OLD_SITE):
            continue
        folder = name.rpartition("/")[0]
        if f"{folder}.py" in result and f"{folder}.py" in plan.kept:
            yield f"{folder}/", ""  # its problems would take the place of those that were edited
        elif name.endswith(".py") and name in plan.yours:
            lost = _defined(plan.yours[name]) - _defined(data or b"")
            for user, text in texts.items():
                if user != name and _uses(text, name, lost):
                    yield name, f"your {user} uses what the new release takes out of it"
        elif name.endswith(".md") and name in plan.yours:
            for module, _ in _PRACTICE.findall(plan.yours[name].decode(errors="replace")):
                if (problems := f"book/practice/{module}.py") in plan.kept:
                    yield name, f"it goes with your {problems}"


def _defined(code: bytes) -> set[str]:
    try:
        statements = ast.parse(code).body
    except (SyntaxError, ValueError):
        return set()
    targets = (t for s in statements if isinstance(s, ast.Assign) for t in ast.walk(s))
    return {s.name for s in statements if isinstance(s, ast.FunctionDef | ast.ClassDef)} | {
        node.id for node in targets if isinstance(node, ast.Name) and type(node.ctx) is ast.Store
    }


def _uses(text: str, file: str, names: Collection[str]) -> bool:
    """Whether a page draws, or some code imports, one of these names of a file."""
    path = PurePosixPath(file)
    drawn = re.findall(rf"\{{(?:sketch|plot)\}} {path.stem}\.(\w+)", text)
    if path.parent.name == "figures" and any(name in names for name in drawn):
        return True
    package = rf"(?:{'.'.join(path.parent.parts)}|from )"
    imported = rf"{package}(?:\.|\.? import [^\n]*\b){path.stem}\b"
    named = any(re.search(rf"\b{name}\b", text) for name in names)
    return named and (file in text or bool(re.search(imported, text)))
