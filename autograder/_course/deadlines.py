"""Due dates, extensions and the late policy. Nothing here reads a file or the clock."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, time, timedelta, tzinfo

from autograder._course.times import read_time
from autograder._errors import UserError

_DAY = timedelta(days=1)
_DURATION = re.compile(r"\+?\s*(\d{1,4}(?:[.,]\d{1,2})?)\s*(d|days?|h|hours?|min|minutes?)")
_UNITS = {"d": _DAY, "h": timedelta(hours=1), "m": timedelta(minutes=1)}


@dataclass(frozen=True)
class LatePolicy:
    """What lateness costs. ``per_day`` and ``cap`` are shares of the assignment's maximum."""

    grace: timedelta = timedelta(0)
    per_day: float = 0.0
    cap: float = 1.0


@dataclass(frozen=True)
class Lateness:
    """How late one submission is, and the share of the maximum that this costs."""

    days: int = 0
    share: float = 0.0

    def penalty(self, max_score: float, score: float) -> float:
        """Return the points to take off a score, which never take it below zero."""
        return min(round(self.share * max_score, 6), max(score, 0.0))

    def __str__(self) -> str:
        if not self.days:
            return "On time."
        cost = f"{100 * self.share:g}% of the maximum is taken off" if self.share else "no penalty"
        return f"{self.days} day{'s' * (self.days > 1)} late: {cost}."


def lateness(policy: LatePolicy, due: datetime | None, submitted: datetime | None) -> Lateness:
    """Apply the policy. Work with no due date or no known time is never penalised.

    The minute of the deadline is still on time, since some systems give no seconds. Past the
    grace period every day begun since the deadline counts. A day ends at the deadline's time on
    the clock of ``due``'s zone, so a change to or from daylight saving costs nobody a day.
    """
    if due is None or submitted is None:
        return Lateness()
    submitted = submitted.replace(second=0, microsecond=0)
    if submitted.astimezone(UTC) <= due.astimezone(UTC) + policy.grace:
        return Lateness()
    on_the_clock = submitted.astimezone(due.tzinfo).replace(tzinfo=None) - due.replace(tzinfo=None)
    days = max(1, math.ceil(on_the_clock / _DAY))
    return Lateness(days, min(policy.cap, round(days * policy.per_day, 9)))


@dataclass(frozen=True)
class Deadlines:
    """One assignment's due date and policy, with each extended due date by student id."""

    due: datetime | None = None
    policy: LatePolicy = LatePolicy()
    extended: Mapping[str, datetime] = field(default_factory=dict)

    def due_for(self, student_id: str) -> datetime | None:
        """Return the due date that holds for this student."""
        return self.extended.get(student_id, self.due)

    def lateness(self, student_id: str, submitted: datetime | None) -> Lateness:
        """Apply the policy to this student's submission time, which must carry its zone."""
        return lateness(self.policy, self.due_for(student_id), submitted)


def parse_duration(text: str) -> timedelta | None:
    """Return the length of "2 days", "36 h" or "15 minutes", or None for any other text."""
    match = _DURATION.fullmatch(text.strip().lower())
    return float(match[1].replace(",", ".")) * _UNITS[match[2][0]] if match else None


def parse_moment(value: object, zone: tzinfo) -> datetime:
    """Return a typed date and time in the course's zone. A bare date means the end of that day."""
    if isinstance(value, str):
        value = _parse_date(value)
    if not isinstance(value, date) or not 1970 < value.year < 3000:
        raise UserError(f"{value} is not a date. Write it like 2026-03-09 23:59.")
    moment = value if isinstance(value, datetime) else datetime.combine(value, time(23, 59))
    if moment.tzinfo is not None:
        return moment.astimezone(zone)
    earlier, later = (moment.replace(tzinfo=zone, fold=fold) for fold in (0, 1))
    if earlier.utcoffset() != later.utcoffset():
        raise UserError(
            f"The clocks in {zone} change at {moment:%Y-%m-%d %H:%M}, so that time happens twice "
            f"or not at all. Choose another, or add its offset: {later.isoformat(' ', 'minutes')}."
        )
    return earlier


def _parse_date(text: str) -> date:
    text = " ".join(text.split())
    try:
        return date.fromisoformat(text) if len(text) <= 10 else datetime.fromisoformat(text)
    except ValueError:
        if worded := read_time(text) or read_time(f"{text} 23:59"):
            return datetime.fromisoformat(worded)
        raise UserError(
            f'"{text}" is not a date that can be read in only one way. '
            "Write year, month and day, like 2026-03-09 23:59."
        ) from None


def parse_timestamp(text: str) -> datetime:
    """Return the time in one of nbgrader's timestamp.txt files, in UTC.

    As in nbgrader, a zone that is missing or unknown means UTC.
    """
    from dateutil import parser, tz

    zone, words = None, text.split()
    if len(words) == 3 and words[2][0].isalpha() and words[2].upper() not in ("AM", "PM"):
        zone = tz.gettz(words.pop())
    moment = parser.parse(" ".join(words))
    return moment.replace(tzinfo=moment.tzinfo or zone or UTC).astimezone(UTC)


def show_moment(moment: datetime, zone: tzinfo) -> str:
    """Return the moment as the instructor reads it, in the course's zone."""
    return f"{moment.astimezone(zone):%Y-%m-%d %H:%M %Z}"
