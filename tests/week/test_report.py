"""The report's statistics, its search for faults, and its page."""

import json
import random
import re
from html import unescape

import numpy as np
import pytest
from scipy import stats

from autograder._keyed import Keyed, NotebookVerdict, PartVerdict, ProblemVerdict
from autograder._marks import CellMark, State, StudentMarks
from autograder._report import measures
from autograder._report.questions import commonest_slips, gather_items, sections_to_reteach
from autograder._report.sections import section_titles
from autograder._report.suspects import find_suspects
from tests.authoring.kettle import edit
from tests.course.support import run, succeed
from tests.grading.support import bars, mark_by_hand, plain_course, submit, write


def plain_student(number, scores, maxima):
    parts = tuple(
        CellMark("nb", f"q{i}", most, False, score, None, 0, score, score is None, "", "")
        for i, (score, most) in enumerate(zip(scores, maxima, strict=True))
    )
    return StudentMarks(f"s{number}", "", State.DONE, parts=parts)


def keyed_student(number, status, slip="", *, size=20, variant=None, answer="1"):
    points = float(status == "right")
    part = PartVerdict(
        "heat", "kettle", status, points, 1, answer, f"About {slip}.", slip, "sec", ""
    )
    which = number if variant is None else variant
    problem = ProblemVerdict("kettle", "Kettle", which, (("d", f"{size} mm", ""),), (part,))
    cell = CellMark("nb", "kettle", 1, False, points, None, 0, points, False, "", "")
    verdict = json.dumps(NotebookVerdict("", (problem,)).to_json())
    return StudentMarks(f"s{number}", "", State.DONE, parts=(cell,), stored_verdict=verdict)


def reasons(students, keyed=None):
    return " ".join(r for s in find_suspects(gather_items(students), keyed) for r in s.reasons)


def page_of(course, name):
    succeed(course.root, "report", name)
    html = (course.reports_dir / f"{name}.html").read_text(encoding="utf-8")
    text = re.sub(r"<style.*?</style>|<[^>]+>", " ", html, flags=re.DOTALL)
    return html, " ".join(unescape(text).split())


def test_spread_matches_a_hand_calculation():
    # The squares about the mean of 5 sum to 32, over 7 degrees of freedom.
    found = measures.spread([2, 4, 4, 4, 5, 5, 7, 9])
    assert (found.mean, found.median, found.lowest, found.highest) == (5, 4.5, 2, 9)
    assert found.deviation == pytest.approx((32 / 7) ** 0.5)
    assert measures.spread([3]).deviation is None


@pytest.mark.parametrize(
    ("scores", "maximum", "width", "filled"),
    [
        ([0, 1.9, 2, 28], 28, 2, {0: 2, 1: 1, 13: 1}),
        ([0.3, 0.6, 1], 1, 0.1, {3: 1, 6: 1, 9: 1}),
        ([10, 12], 10, 1, {10: 1, 11: 1}),  # extra credit
        ([0, 0], 0, 0.1, {0: 2}),
    ],
)
def test_histogram_bins_by_hand(scores, maximum, width, filled):
    edges, counts = measures.histogram(scores, maximum)
    assert edges[:2] == [0, width] and edges[-1] >= max(maximum, *scores)
    assert {index: count for index, count in enumerate(counts) if count} == filled


def test_difficulty_and_discrimination_match_scipy():
    maxima = np.array([1, 2, 3, 4])
    marks = np.random.default_rng(1).integers(0, maxima + 1, (40, 4))
    # A fifth part that most, but not all, have a mark for is no part of the others' totals.
    extra = [None if n < 10 else n % 3 for n in range(40)]
    students = [
        plain_student(n, [*row, extra[n]], [*maxima, 2]) for n, row in enumerate(marks.tolist())
    ]
    *items, last = gather_items(students)
    for item, column, most in zip(items, marks.T, maxima, strict=True):
        assert item.earned == pytest.approx(column.mean() / most)
        assert item.discrimination == pytest.approx(
            stats.pearsonr(column, marks.sum(1) - column)[0]
        )
    assert last.discrimination == pytest.approx(stats.pearsonr(extra[10:], marks.sum(1)[10:])[0])


def test_equal_marks_have_no_correlation_despite_rounding():
    assert measures.correlation([0, 1, 0, 1, 1], [0.3, 0.1 + 0.2, 0.3, 0.3, 0.3]) is None


@pytest.mark.parametrize("table", [[[0, 3], [20, 4]], [[2, 9], [250, 39]], [[5, 5], [5, 5]]])
def test_fishers_test_matches_scipy(table):
    (right, wrong), (others, _) = table
    chance = measures.chance_of_so_few(right, right + wrong, right + others, np.sum(table).item())
    assert chance == pytest.approx(stats.fisher_exact(table, alternative="less").pvalue)


def test_slips_count_students_and_points():
    kinds = ["sign"] * 3 + ["radius"] * 2 + [""]
    slips = commonest_slips(
        gather_items([keyed_student(n, "wrong", k) for n, k in enumerate(kinds)])
    )
    assert [(s.message, len(s.students), s.lost) for s in slips] == [
        ("About sign.", 3, 3),
        ("About radius.", 2, 2),
    ]
    assert sections_to_reteach(slips) == {"sec": 5}


@pytest.mark.parametrize("seed", range(10))
def test_a_sound_part_raises_no_alarm(seed):
    rng = random.Random(seed)
    students = [
        keyed_student(n, rng.choice(["right", "right", "wrong"]), size=size, variant=size)
        for n in range(200)
        if (size := rng.randrange(10, 50))
    ]
    assert reasons(students) == ""


def test_each_sign_of_a_fault_is_found():
    assert "None of the 8 who answered" in reasons([keyed_student(n, "wrong") for n in range(8)])
    assert "8 of 8 gave no answer" in reasons([keyed_student(n, "blank") for n in range(8)])
    for status, slip, words in [
        ("wrong", "sign", "same slip (sign)"),
        ("unreadable", "", "be read"),
    ]:
        mixed = [keyed_student(n, *(("right",) if n < 3 else (status, slip))) for n in range(9)]
        assert words in reasons(mixed)
    thick = [keyed_student(n, "right" if n < 30 else "wrong", size=n + 5) for n in range(40)]
    assert "With d ≥ 35 mm, 0 of 10 got it right, against 30 of the other 30" in reasons(thick)
    one = [keyed_student(n, "right" if n > 3 else "wrong", variant=n // 4) for n in range(40)]
    assert "variant 0 (d = 20 mm), 0 of 4" in reasons(one)
    backwards = [plain_student(n, [n % 2, n % 2 * 3, 1 - n % 2], [1, 3, 1]) for n in range(20)]
    assert "did worse" in reasons(backwards)


def test_a_key_that_is_off_by_a_factor_is_named(course):
    sound = Keyed(course, "kettle")
    students = []
    for n in range(8):
        mass, start = (sound.variant("kettle", n).givens[name] for name in ("m", "T_1"))
        heat = f"{mass * 4.186 * (100 - start):.4g} kJ"
        students.append(keyed_student(n, "wrong", answer=heat))
    edit(course, "key.py", "m * 4186 * (373.15", "4 * m * 4186 * (373.15")
    assert "8 of the 8 who answered gave about 0.25 times" in reasons(
        students, Keyed(course, "kettle")
    )


def test_the_page_of_a_keyed_class(course):
    write(course.submitted_dir("synthetic005", "kettle") / "kettle.ipynb", "%PDF-1.4")
    write(course.root / "late/<b>who.ipynb", "{}")
    run(course.root, "collect", "kettle", "late")
    succeed(course.root, "grade", "kettle", "--no-isolation")
    html, text = page_of(course, "kettle")
    assert "students graded" in text and "Scores so far" in text
    assert "It earned no automatic marks" in text
    assert "<b>who.ipynb" in text and "<b>who" not in html
    assert html.count("<svg") == 2
    assert not re.search(r"<script|<link|<img|@import", html)
    assert len(ids := re.findall(r' id="([^"]+)"', html)) == len(set(ids))


def test_plain_assignments_with_one_student_and_with_equal_marks(tmp_path):
    course = plain_course(tmp_path)
    assert "Nobody has a mark" in run(course.root, "report", "bars").err
    submit(course, "a", bars(course))
    succeed(course.root, "grade", "bars")
    mark_by_hand(course, "a", "why", 1)
    _, text = page_of(course, "bars")
    assert "Mean 8 Median 8 Std. dev. – Lowest 8 Highest 8" in text
    assert "area 2 100% –" in text and "why 2 50% –" in text and "Too few" in text
    for student in "bcdef":
        submit(course, student, bars(course))
    submit(course, "g", "%PDF-1.4")
    succeed(course.root, "grade", "bars", "--jobs", 1)
    mark_by_hand(course, "a", "why", 0)
    _, text = page_of(course, "bars")
    assert "Mean 7 Median 7 Std. dev. 0 " in text and "nan" not in text.split()
    assert "why 1 of 6 marked 2 – –" in text
    assert re.search(r"g unreadable It cannot be graded: .*PDF", text)


def test_sections_are_named_by_their_headings(tmp_path):
    write(tmp_path / "a/page.md", "# Top\n\n(twist)=\n## The angle of twist\n")
    assert section_titles(tmp_path) == {"twist": "The angle of twist"}
