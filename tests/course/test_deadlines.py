"""The late policy, counted by hand on a calendar, and the commands that set it."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from autograder._course import Course, LatePolicy, lateness
from autograder._course.deadlines import parse_moment, parse_timestamp
from autograder._errors import UserError
from tests.course.support import run, succeed
from tests.lms.support import make_course, write

NEW_YORK = ZoneInfo("America/New_York")
POLICY = LatePolicy(grace=timedelta(minutes=15), per_day=0.1, cap=0.3)


def at(text):
    return datetime.fromisoformat(f"2026-{text}").replace(tzinfo=NEW_YORK)


@pytest.mark.parametrize(
    ("due", "sent", "days", "points"),
    [
        ("02-02 23:59", "02-02 20:00", 0, 0),
        ("02-02 23:59", "02-03 00:14:59", 0, 0),
        ("02-02 23:59", "02-03 00:15", 1, 2),
        ("02-02 23:59", "02-03 23:59:30", 1, 2),
        ("02-02 23:59", "02-04 00:00", 2, 4),
        ("02-02 23:59", "02-12 12:00", 10, 6),
        ("10-31 23:59", "11-01 23:50", 1, 2),  # a day of 25 hours
        ("03-07 23:59", "03-09 00:30", 2, 4),  # a day of 23 hours
        ("03-08 01:55", "03-08 03:05", 0, 0),  # ten minutes, across the change
    ],
)
def test_days_begun_cost_a_share_of_the_maximum(due, sent, days, points):
    late = lateness(POLICY, at(due), at(sent).astimezone(UTC))
    assert (late.days, late.penalty(20, score=20)) == (days, points)


def test_no_time_or_no_due_date_is_never_late():
    assert lateness(POLICY, at("02-02 12:00"), None).share == 0
    assert lateness(POLICY, None, at("02-02 12:00")).share == 0


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2026-03-08 02:30", "clocks"),
        ("2026-11-01 01:30", "clocks"),
        ("03/04/2026", "only one way"),
    ],
)
def test_an_ambiguous_date_is_refused(text, cause):
    with pytest.raises(UserError, match=cause):
        parse_moment(text, NEW_YORK)


@pytest.mark.parametrize(
    ("zone", "hour"), [("", 14), ("UTC", 14), ("America/Los_Angeles", 22), ("-0800", 22)]
)
def test_nbgraders_timestamps(zone, hour):
    assert parse_timestamp(f"2015-02-02 14:58:00.000000 {zone}") == datetime(
        2015, 2, 2, hour, 58, tzinfo=UTC
    )


@pytest.mark.parametrize(
    "text", ["2026-03-09", "2026/03/09 23:59", "9 Mar 2026", "March 9, 2026 11:59 pm"]
)
def test_a_date_with_one_reading_is_taken(text):
    assert parse_moment(text, NEW_YORK) == at("03-09 23:59")


def test_commands_set_dates_and_keep_the_comments(tmp_path):
    course = make_course(tmp_path)
    before = course.settings_path.read_text("utf-8") + "# my own note\n"
    write(course.settings_path, before)
    succeed(tmp_path, "deadline", "hw1", "2026-03-09", "--percent-per-day", "12.5")
    succeed(tmp_path, "deadline", "hw2", "2026-03-16", "18:00")
    succeed(tmp_path, "extend", "hw1", "ALIMA", "1", "day")
    succeed(tmp_path, "extend", "hw1", "ana@example.edu", "2 days")
    succeed(tmp_path, "extend", "hw1", "s2026002", "2026-03-20T12:00Z")
    succeed(tmp_path, "extend", "hw1", "s2026003", "3h")
    succeed(tmp_path, "extend", "hw1", "s2026003", "none")
    assert course.settings_path.read_text("utf-8").startswith(before)
    deadlines = Course.open(tmp_path).deadlines("hw1")
    assert deadlines.due == datetime(2026, 3, 10, 2, 59, tzinfo=UTC)
    assert deadlines.extended == {
        "0012": datetime(2026, 3, 12, 2, 59, tzinfo=UTC),
        "s2026002": datetime(2026, 3, 20, 12, tzinfo=UTC),
    }
    sent = datetime(2026, 3, 11, 12, tzinfo=UTC)
    assert [deadlines.lateness(s, sent).share for s in ("0012", "s2026003")] == [0, 0.25]

    succeed(tmp_path, "deadline", "hw1", "2026-04-01")  # past João's extension
    deadlines = Course.open(tmp_path).deadlines("hw1")
    assert deadlines.due_for("s2026002") == deadlines.due
    unchanged = course.settings_path.read_bytes()
    for arguments in (
        ["hw1", "nobody", "1d"],
        ["hw1", "0012", "2026-01-01"],
        ["lab", "0012", "1d"],
    ):
        assert run(tmp_path, "extend", *arguments).code == 1
    assert course.settings_path.read_bytes() == unchanged


def test_an_extension_for_nobody_is_not_passed_over(tmp_path):
    make_course(tmp_path)
    text = 'format = 1\n[assignments.hw1]\ndue = 2026-03-09\nextensions = {"12" = "1 day"}\n'
    write(tmp_path / "course.toml", text)
    with pytest.raises(UserError, match="nobody in the roster"):
        Course.open(tmp_path).deadlines("hw1")
