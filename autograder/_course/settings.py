"""course.toml: its settings, checked so that a slip of the keyboard never changes a mark."""

import difflib
import tomllib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta, tzinfo
from pathlib import Path
from typing import Any, TypeVar
from zoneinfo import ZoneInfo, available_timezones

from autograder._course.deadlines import LatePolicy, parse_duration, parse_moment
from autograder._course.files import check_format, declared_encoding
from autograder._errors import UserError

FORMAT = 1
T = TypeVar("T")
D = TypeVar("D")


@dataclass(frozen=True)
class AssignmentSettings:
    """One assignment's settings. An extension is a new due date or a length of time."""

    due: datetime | None = None
    solutions_released: bool = False
    late: LatePolicy = field(default_factory=LatePolicy)
    extensions: Mapping[str, datetime | timedelta] = field(default_factory=dict)


@dataclass(frozen=True)
class Settings:
    """The whole of course.toml. The defaults serve a course that has none."""

    name: str = ""
    seed: int = 0
    timezone: tzinfo = UTC
    book_url: str = ""
    follow_through: float = 1.0
    decimal_mark: str = ""
    late: LatePolicy = field(default_factory=LatePolicy)
    assignments: Mapping[str, AssignmentSettings] = field(default_factory=dict)
    readable: tuple[str, ...] = ()
    variables: tuple[str, ...] = ()

    def assignment(self, name: str) -> AssignmentSettings:
        """Return this assignment's settings, or the defaults if the file does not mention it."""
        return self.assignments.get(name, AssignmentSettings(late=self.late))


def settings_text(path: Path) -> str:
    """Return the file's text, however an editor saved it."""
    data = path.read_bytes()
    mark, encoding = declared_encoding(data)
    try:
        text = data[len(mark) :].decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise UserError(f"{path}, line {line}, is not UTF-8. Save the file as UTF-8.") from None
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ")


def parse_settings(text: str, path: Path) -> Settings:
    """Return the settings in the text. ``path`` names the file in messages."""
    try:
        values = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise UserError(
            f"{path} cannot be read: {error}. Text and dates go in straight quotes, and numbers "
            'take a decimal point: due = "2026-03-09 23:59", follow_through = 0.5.'
        ) from None
    check_format(values.pop("format", None), FORMAT, path)
    top = _Section(values, path)
    zone = top.take("timezone", find_zone, Settings.timezone)
    late = _late_policy(top.section("late"), LatePolicy())
    listed, isolation = top.section("assignments"), top.section("isolation")
    settings = Settings(
        name=top.take("name", _text, ""),
        seed=top.take("seed", _whole_number, 0),
        timezone=zone,
        book_url=top.take("book_url", _web_address, ""),
        follow_through=top.take("follow_through", lambda v: _number(v, 1), Settings.follow_through),
        decimal_mark=top.take("decimal_mark", _decimal_mark, ""),
        late=late,
        assignments={name: _assignment(listed.section(name), zone, late) for name in listed.values},
        readable=isolation.take("readable", _texts, ()),
        variables=isolation.take("variables", _variables, ()),
    )
    isolation.refuse_the_rest()
    top.refuse_the_rest()
    return settings


def find_zone(name: object) -> tzinfo:
    """Return the time zone with this IANA name."""
    try:
        return ZoneInfo(_text(name))
    except (KeyError, ValueError, OSError):
        zones = sorted(available_timezones())
        wanted = str(name).strip().replace(" ", "_").lower()
        close = [zone for zone in zones if wanted in (zone.lower(), zone.lower().split("/")[-1])]
        example = (close or difflib.get_close_matches(str(name), zones) or ["America/Sao_Paulo"])[0]
        raise UserError(f'"{name}" is not a time zone. Use a name like "{example}".') from None


class _Section:
    """One TOML table, which remembers the keys asked for so that it can refuse the others."""

    def __init__(self, values: dict[str, Any], path: Path, prefix: str = "") -> None:
        self.values, self.path, self.prefix = values, path, prefix
        self.asked: list[str] = []

    def take(self, key: str, convert: Callable[[Any], T], default: D) -> T | D:
        self.asked.append(key)
        try:
            return convert(self.values[key]) if key in self.values else default
        except UserError as error:
            raise UserError(f"{self.path}, {self.prefix}{key}: {error}") from None

    def section(self, key: str) -> "_Section":
        return _Section(self.take(key, _table, {}), self.path, f"{self.prefix}{key}.")

    def refuse_the_rest(self) -> None:
        for key in self.values:
            if key not in self.asked:
                close = difflib.get_close_matches(key.lower(), self.asked, 1)
                hint = f"Did you mean {close[0]}?" if close else f"Use {', '.join(self.asked)}."
                raise UserError(f"{self.path}: there is no setting {self.prefix}{key}. {hint}")


def _late_policy(section: _Section, default: LatePolicy) -> LatePolicy:
    policy = LatePolicy(
        grace=section.take(
            "grace_minutes", lambda v: timedelta(minutes=_number(v, 100_000)), default.grace
        ),
        per_day=section.take("percent_per_day", lambda v: _number(v, 100) / 100, default.per_day),
        cap=section.take("cap_percent", lambda v: _number(v, 100) / 100, default.cap),
    )
    section.refuse_the_rest()
    return policy


def _assignment(section: _Section, zone: tzinfo, late: LatePolicy) -> AssignmentSettings:
    due = section.take("due", lambda value: parse_moment(value, zone), None)

    def extension(value: object) -> datetime | timedelta:
        if isinstance(value, dict):
            raise UserError('Put an id with a dot in quotes: "ana.lima" = "2 days".')
        length = parse_duration(value) if isinstance(value, str) else None
        if length is None:
            try:
                return parse_moment(value, zone)
            except UserError as error:
                raise UserError(f'{error} Or give a length, like "2 days".') from None
        if due is None:
            raise UserError("There is no due date to extend. Set the due date first.")
        return length

    listed = section.section("extensions")
    settings = AssignmentSettings(
        due=due,
        solutions_released=section.take("solutions_released", _flag, False),
        late=_late_policy(section.section("late"), late),
        extensions={who: listed.take(who, extension, timedelta(0)) for who in listed.values},
    )
    section.refuse_the_rest()
    return settings


def _table(value: object) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise UserError("This should be a [section] with settings beneath it, not a value.")
    return value


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise UserError(f"Put {value} in quotes.")
    return value.strip()


def _texts(value: object) -> tuple[str, ...]:
    texts = tuple(map(_text, value if isinstance(value, list) else [value]))
    if not all(texts) or any("\0" in text for text in texts):
        raise UserError('Write a list of names, none of them empty, like ["one", "another"].')
    return texts


def _variables(value: object) -> tuple[str, ...]:
    for name in (names := _texts(value)):
        if not name.isidentifier():
            raise UserError(f'Give only the name of a variable, like "DATA_DIR", not "{name}".')
        if name in ("HOME", "PATH", "TMPDIR", "TEMP", "TMP") or name.startswith("LD_"):
            raise UserError(f"The grader sets {name} itself. Put what it leads to in readable.")
    return names


def _web_address(value: object) -> str:
    address = _text(value)
    if address and not address.lower().startswith(("https://", "http://", "file://")):
        raise UserError(f'"{address}" should begin with https://.')
    return address


def _decimal_mark(value: object) -> str:
    marks = {"": "", ".": ".", ",": ",", "point": ".", "comma": ","}
    if (mark := _text(value).lower()) not in marks:
        raise UserError(f'Write "," or "." in place of "{value}", or "" for neither.')
    return marks[mark]


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise UserError(f"Write true or false, without quotes, in place of {value!r}.")
    return value


def _whole_number(value: object) -> int:
    if isinstance(value, bool) or not isinstance(value, int) or value < 0:
        raise UserError(f"Write a whole number, without quotes, in place of {value!r}.")
    return value


def _number(value: object, most: float) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value <= most:
        raise UserError(f"Write a number from 0 to {most}, without quotes, in place of {value!r}.")
    return float(value)
