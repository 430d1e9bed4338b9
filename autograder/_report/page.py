"""Put the report's page together."""

from dataclasses import dataclass
from datetime import UTC, datetime
from functools import partial
from itertools import groupby
from pathlib import Path

import jinja2

from autograder._course import Course, show_moment, write_atomic
from autograder._errors import UserError
from autograder._keyed import Keyed, is_keyed
from autograder._keyed.numbers import read_numbers
from autograder._links import section_url
from autograder._lms.account import read_account
from autograder._marks import ClassMarks, State, read_marks
from autograder._report import charts
from autograder._report.answer_cells import gather_answers
from autograder._report.attention import Concern, find_concerns
from autograder._report.copying import find_copying
from autograder._report.measures import FEWEST_TO_CORRELATE, spread
from autograder._report.questions import commonest_slips, gather_items, sections_to_reteach
from autograder._report.sections import section_titles
from autograder._report.suspects import FEWEST, Suspect, find_suspects


@dataclass(frozen=True)
class ClassReport:
    """Where the page is, and what in it asks for the instructor's time."""

    path: Path
    suspects: list[Suspect]
    concerns: list[Concern]
    marks: ClassMarks


def write_report(course: Course, name: str) -> ClassReport:
    """Write reports/NAME.html from the marks as they stand."""
    with course.lock():
        marks, account = read_marks(course, name), read_account(course, name)
    scored = [student for student in marks.students.values() if student.score is not None]
    if not scored and not marks.in_state(State.UNREADABLE, State.HELD, State.FAILED):
        raise UserError(f"Nobody has a mark for {name} yet. See what comes next: autograder status")
    scores = [student.score or 0.0 for student in scored]
    items = gather_items(scored)
    slips = commonest_slips(items)
    suspects = find_suspects(items, Keyed(course, name) if is_keyed(course, name) else None)
    odd = {suspect.item for suspect in suspects}
    copying = find_copying(gather_answers(course, marks))
    concerns = find_concerns(marks, account, copying)
    html = _template().render(
        course=course.settings.name,
        marks=marks,
        made=show_moment(datetime.now(UTC), course.settings.timezone),
        scored=scored,
        spread=spread(scores) if scores else None,
        waiting=marks.in_state(State.NEEDS_MANUAL),
        absent=marks.in_state(State.NO_SUBMISSION),
        score_chart=charts.score_chart(scores, marks.max_score) if scores else "",
        parts_chart=charts.parts_chart(items, odd),
        groups=[
            (title, [(item, item in odd) for item in members])
            for title, members in groupby(items, key=lambda item: item.group)
        ],
        keyed=any(item.verdicts for item in items),
        slips=slips,
        reteach=sections_to_reteach(slips),
        titles=section_titles(course.root / "book"),
        link=partial(section_url, course.settings.book_url),
        suspects=suspects,
        concerns=concerns,
        copying=copying,
        recovered=_recovered(course, name),
        fewest=max(FEWEST, FEWEST_TO_CORRELATE),
    )
    path = course.reports_dir / f"{name}.html"
    write_atomic(path, html.encode("utf-8", "replace"))
    return ClassReport(path, suspects, concerns, marks)


def _recovered(course: Course, name: str) -> str:
    numbers = read_numbers(course, name)
    return numbers.recovered if numbers else ""


def _template() -> jinja2.Template:
    # The feedback pages' style sheet is this page's too.
    folders = [jinja2.PackageLoader(name) for name in (__package__, "autograder._feedback")]
    environment = jinja2.Environment(
        loader=jinja2.ChoiceLoader(folders),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.filters |= {
        "points": lambda value: f"{round(value, 2):g}",
        "percent": lambda share: f"{share:.0%}",
        "signed": lambda value: f"{value:z.2f}".replace("-", "−"),
    }
    return environment.get_template("report.html.j2")
