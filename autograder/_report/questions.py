"""The class's marks turned about: for each part, how everyone did and which slips they made."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from autograder._keyed import PartVerdict, ProblemVerdict
from autograder._marks import StudentMarks
from autograder._report.measures import correlation


@dataclass(eq=False)
class QuestionStats:
    """A part of a keyed problem, a plain test or a written answer.

    ``points`` leaves out those who have no mark for it yet. Only a keyed part has ``verdicts``,
    and its points are the key's, since an override belongs to the problem as a whole.
    """

    group: str
    name: str
    maximum: float
    by_hand: bool = False
    points: dict[str, float] = field(default_factory=dict)
    verdicts: dict[str, tuple[ProblemVerdict, PartVerdict]] = field(default_factory=dict)
    discrimination: float | None = None
    marked_enough: bool = True
    """Early in the marking, most of those with a mark are the blanks, which would mislead."""

    @property
    def earned(self) -> float | None:
        """The difficulty index: the share of its points that the class earned."""
        if not self.marked_enough:
            return None
        return sum(self.points.values()) / len(self.points) / self.maximum

    @property
    def statuses(self) -> Counter[str]:
        return Counter(part.status for _, part in self.verdicts.values())

    @property
    def answered(self) -> list[tuple[ProblemVerdict, PartVerdict]]:
        """The verdicts on answers that could be compared with the key."""
        return [v for v in self.verdicts.values() if v[1].status not in ("blank", "unreadable")]


@dataclass
class SlipCount:
    """One diagnosed mistake, in whichever parts it was made."""

    message: str
    sections: dict[str, set[str]] = field(default_factory=dict)
    """Who made it, by the section of the book that their feedback points to."""
    students: set[str] = field(default_factory=set)
    parts: Counter[str] = field(default_factory=Counter)
    lost: float = 0.0


def gather_items(students: Sequence[StudentMarks]) -> list[QuestionStats]:
    """Return everything that carries points, in the order of the notebook."""
    items: dict[tuple[str, ...], QuestionStats] = {}
    for student in students:
        for key, blank, points, verdict in _marks_of(student):
            item = items.setdefault(key, blank)
            if points is not None:
                item.points[student.student_id] = points
            if verdict:
                item.verdicts[student.student_id] = verdict
    worth = [item for item in items.values() if item.maximum > 0]
    # Parts that only some have a mark for stay out of the total, or being marked would count.
    whole = [item for item in worth if len(item.points) == len(students)]
    totals = {s.student_id: sum(item.points[s.student_id] for item in whole) for s in students}
    for item in worth:
        if 2 * len(item.points) < len(students):
            item.marked_enough = False
            continue
        counted = len(item.points) == len(students)
        rest = [totals[who] - counted * points for who, points in item.points.items()]
        item.discrimination = correlation(list(item.points.values()), rest)
    return worth


def _marks_of(
    student: StudentMarks,
) -> Iterator[
    tuple[tuple[str, ...], QuestionStats, float | None, tuple[ProblemVerdict, PartVerdict] | None]
]:
    problems = {p.grade_id: p for p in student.verdict.problems} if student.verdict else {}
    for cell in student.parts:
        place = (cell.notebook, cell.grade_id)
        if problem := problems.get(cell.grade_id):
            for part in problem.parts:
                blank = QuestionStats(problem.title, part.name, part.maximum)
                yield (*place, part.name), blank, part.points, (problem, part)
        else:
            group = "Other questions" if problems else f"{cell.notebook}.ipynb"
            points = cell.auto if cell.manual is None else cell.manual
            yield (
                place,
                QuestionStats(group, cell.grade_id, cell.maximum, cell.by_hand),
                points,
                None,
            )


def commonest_slips(items: Sequence[QuestionStats]) -> list[SlipCount]:
    """Return the diagnosed slips, those that the most students made first."""
    slips: dict[str, SlipCount] = {}
    for item in items:
        for student_id, (_, part) in item.verdicts.items():
            if part.slip:
                # That message names the student's own unit, so it would split the one slip up.
                unit = part.slip == "wrong-dimension"
                message = "The answer has the wrong kind of unit." if unit else part.message
                slip = slips.setdefault(message, SlipCount(message))
                if part.section:
                    slip.sections.setdefault(part.section, set()).add(student_id)
                slip.students.add(student_id)
                slip.parts[item.name] += 1
                slip.lost += part.maximum - part.points
    return sorted(slips.values(), key=lambda slip: (-len(slip.students), -slip.lost))


def sections_to_reteach(slips: Sequence[SlipCount]) -> Mapping[str, int]:
    """Return how many students slipped on each section of the book, the most first."""
    students: dict[str, set[str]] = defaultdict(set)
    for slip in slips:
        for label, who in slip.sections.items():
            students[label] |= who
    return dict(Counter({label: len(who) for label, who in students.items()}).most_common())
