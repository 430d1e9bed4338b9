"""The loss of course.toml, which holds the deadlines, extensions and late policy."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from autograder._course import Course, LatePolicy, Settings, database, write_atomic
from autograder._course.settings import parse_settings, settings_text
from autograder._errors import UserError
from autograder._keyed.numbers import read_numbers, release_salt
from autograder._losses.loss import Loss, absent, few, set_aside
from autograder._storage.gradebook import Gradebook
from autograder._storage.inventory import Inventory, label, settings_copy
from autograder._storage.store import store_path

_HELD = "It held the deadlines, extensions and late policy"
_COST = "with the settings as they are, which may change marks"


def check(course: Course, inventory: Inventory | None) -> Iterator[Loss]:
    """Yield a loss if course.toml is gone, cut short, or not the one that the records go with."""
    copy = settings_copy(course)
    releases = sorted(course.records_dir.glob("releases/*.json"))
    unseen = [p.stem for p in releases if not inventory or label(course, p) not in inventory.files]
    if not copy.is_file() or _is_in_use(course):
        if state := _state_by_the_releases(course, unseen):
            yield Loss(f"course.toml {state}. {_HELD}. Put back the old folder's.", _COST)
        return
    try:
        text = settings_text(copy)
        before = parse_settings(text, copy)
    except UserError:
        return
    if state := _state(course, before, text):
        yield Loss(
            f"course.toml {state}. {_HELD}. To put back the copy that was kept of it, run: "
            "autograder recover --repair.",
            _COST,
            repair=partial(put_back, course),
        )
    elif gone := list(_rules_gone(before, course.settings)):
        yield Loss(
            f"Since the last command, course.toml has lost {few(gone)}. If you did not mean that, "
            "set it again.",
            warning=True,
        )


def _is_in_use(course: Course) -> bool:
    path = course.settings_path
    return path.is_file() and path.read_bytes() == settings_copy(course).read_bytes()


def put_back(course: Course) -> None:
    """Replace course.toml by the copy in records/."""
    content = settings_copy(course).read_bytes()
    set_aside(course, course.settings_path)
    write_atomic(course.settings_path, content)


def _state(course: Course, before: Settings, old_text: str) -> str:
    path, now = course.settings_path, course.settings
    if not path.is_file():
        return absent(path)
    if _bearing_on_marks(now) == _bearing_on_marks(before):
        return ""
    text = settings_text(path)
    if old_text.startswith(text) and "\n" not in old_text[len(text) - 1 : len(text) + 1]:
        return "is cut short"
    return "is not the one that these records were made with" if now.seed != before.seed else ""


def _bearing_on_marks(settings: Settings) -> dict[str, object]:
    return {k: v for k, v in vars(settings).items() if k not in ("name", "seed", "book_url")}


def _lost_a_setting(old: LatePolicy, new: LatePolicy, default: LatePolicy | None = None) -> bool:
    """Whether one of its settings has gone back to what holds when it is not set."""
    unset = vars(default or LatePolicy())
    return any(vars(new)[key] == value != vars(old)[key] for key, value in unset.items())


def _rules_gone(before: Settings, now: Settings) -> Iterator[str]:
    if _lost_a_setting(before.late, now.late):
        yield "part of the late policy"
    if now.follow_through == Settings.follow_through != before.follow_through:
        yield "the share for follow-through"
    if before.decimal_mark and not now.decimal_mark:
        yield "the decimal mark"
    for name, old in before.assignments.items():
        new = now.assignment(name)
        if old.late != before.late and _lost_a_setting(old.late, new.late, now.late):
            yield f"part of the late policy of {name}"
        if old.due and not new.due:
            yield f"the due date of {name}"
        for who in sorted(old.extensions.keys() - new.extensions.keys()):
            yield f"the extension of {who} for {name}"


def _state_by_the_releases(course: Course, names: list[str]) -> str:
    """Tell from the released numbers, which were drawn from the seed in course.toml."""
    if not course.settings_path.is_file():
        plain = (course.root / "source").is_dir() or not (course.root / "assignments").is_dir()
        bare = not course.assignments() and not (course.root / "nbgrader_config.py").exists()
        return absent(course.settings_path) if names and (bare or not plain) else ""
    for name in names if course.settings.seed else ():
        with suppress(UserError):  # a damaged record has a message of its own
            numbers = read_numbers(course, name)
            ours = (
                not numbers or numbers.recovered or numbers.sheet.salt == release_salt(course, name)
            )
            if not ours and not course.settings.assignment(name).due and _had_dates(course, name):
                return f"is not the one that {name} was released with"
    return ""


def _had_dates(course: Course, name: str) -> bool:
    """Whether work is in and the file is as init writes it, or a late penalty has no deadline."""
    if not course.settings.assignments:
        return store_path(course, name).exists() or bool(course.submitters(name))
    book = Gradebook(course.db_url)
    if not database.exists(course.db_url) or not (layout := book.layout(name)) or layout.due:
        return False
    return any(nb.penalty for e in book.entries(layout).values() for nb in e.notebooks.values())
