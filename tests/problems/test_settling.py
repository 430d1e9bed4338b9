"""Numbers with two meanings, such as 1,562 and 5.000."""

import pytest

from autograder.problems import Problem, Variant
from autograder.problems._judging.two_meanings import judge_as_meant, style_in
from tests.problems.notebook import captured
from tests.problems.samples import asking


def tie(force):
    """Return a problem with a gap of 12.5 mm, a force, twice and thrice that."""
    problem = Problem("tie")

    @problem.number("mm")
    def gap():
        return 0.0125

    @problem.number("N")
    def F():
        return force

    @problem.number("N")
    def twice(F):
        return 2 * F

    @problem.number("N")
    def thrice(F):
        return 3 * F

    return Variant(problem, {})


@pytest.mark.parametrize(
    ("force", "typed", "other", "setting", "read_as", "said"),
    [
        (1.562, "1,562", None, "", "1.562 N", "which fits"),
        (1562, "1,562", None, "", "1562 N", "which fits"),
        (5000, "5.000 N", None, "", "5000 N", "which fits"),
        (5, "5.000 N", None, "", "5 N", ""),
        (1900, "1,562", None, "", "1562 N", "fits your work better"),
        (1.9, "1,562", None, "", "1.562 N", "fits your work better"),
        # The other answers come first, right or wrong, and then the course.
        (1562, "1,562", "12,5", ".", "1.562 N", "your other answers use a decimal comma"),
        (1.562, "1,562", "12.5", ",", "1562 N", "your other answers use a decimal point"),
        (5000, "5.000 N", "12,5 mm", "", "5000 N", "decimal comma"),
        (5000, "5.000 N", "12.5 mm", ",", "5 N", ""),
        (1562, "1,562", None, ",", "1.562 N", "this course uses a decimal comma"),
        (1.562, "1,562", None, ".", "1562 N", "this course uses a decimal point"),
        # A point that is right as a decimal point is never taken for thousands.
        (1.562, "1.562 N", "12,5 mm", ",", "1.562 N", "which fits"),
        # Python's own numbers, a calculator's, and what cannot be read show no style.
        (1.562, "1,562", 12.5, "", "1.562 N", "which fits"),
        (1.562, "1,562", "1.25e1", "", "1.562 N", "which fits"),
        (1.562, "1,562", "12.5 blorps", "", "1.562 N", "which fits"),
    ],
)
def test_other_answers_then_the_course_then_what_fits(force, typed, other, setting, read_as, said):
    found = tie(force).judge({"gap": other, "F": typed}, decimal_mark=setting)["F"]
    assert found.answer == read_as
    assert (found.status == "right") == (read_as == f"{force} N")
    assert said in found.message
    assert ("could mean" in found.message) == bool(said)


def statuses(force, setting="", **answers):
    verdicts = tie(force).judge(answers, decimal_mark=setting)
    return [verdicts[name].status for name in answers]


def test_one_who_mixes_styles_gets_the_meaning_that_fits():
    assert statuses(1.562, ".", gap="12.5", F="1,562", twice="3,12") == ["right"] * 3
    assert statuses(1.562, gap="12.5", F="1,562", twice="3,124") == ["right"] * 3
    assert statuses(1.562, ".", F="1,562", twice="3,124") == ["right"] * 2


def test_a_wrong_value_is_carried_on_in_the_meaning_that_was_used():
    carried = ["wrong", "follow-through", "follow-through"]
    assert statuses(1900, F="1,562", twice="3,124", thrice=4686) == carried
    assert statuses(1.9, F="1,562", twice="3,124", thrice=4.686) == carried
    # Kilonewtons for newtons, carried through: reading F as right must not cost a mark.
    assert statuses(1562, F="1.562", twice=3.124, thrice=4.686).count("wrong") == 1
    assert statuses(2, gap="12,5", F="1.562", twice=3.124, thrice=4.686) == ["right", *carried]


def test_a_lone_answer_that_fits_in_neither_way_is_asked_back():
    lone = asking("N", 1.0)
    assert lone.judge({"x": "1,234 N"})["x"].status == "unreadable"
    assert lone.judge({"x": "1,234 N"}, decimal_mark="")["x"].status == "wrong"
    assert lone.judge({"x": "1,000 N"})["x"].status == "right"


def test_the_setting_is_checked():
    with pytest.raises(ValueError, match="decimal_mark"):
        tie(1).judge({}, decimal_mark=";")


@pytest.mark.parametrize(
    ("force", "cell", "read_as"),
    [
        (250_000, "F = 250,000", 250_000),
        (250, "F = 250,000", 250),
        (250_000, "gap = 12,5\nF = 250,000", 250),
        (210_000, "F = 210.000", 210_000),
        (210, "gap = 12,5\nF = 210.000", 210),
        (210_000, "gap = '12.5 mm'\nF = 210.000", 210),
        (5000, "gap = 12,5\nF = 5.000", 5000),
        (1562, "gap = 12,5\nF = 1.562", 1562),
        # Four figures in the wrong unit, by someone who writes Python's numbers.
        (5000, "F = 5.000", 5),
        (1562, "F = 1.562", 1.562),
        (1562, "gap = '12,5'\ntwice = 3124.1\nF = 1.562", 1.562),
        # Text that Python wrote has its decimal point, and says nothing of the student.
        (1562, "F = f'{1.562:.3f} N'", 1.562),
        (1.562, "gap = f'{12.5} mm'\nF = '1,562'", 1.562),
        (5000, "from pint import Quantity\nN = Quantity(1, 'N')\nF = 5,000 * N", 5000),
        (5, "from pint import Quantity\nN = Quantity(1, 'N')\nF = 5,000 * N", 5),
    ],
)
def test_outside_quotes_the_source_is_read(force, cell, read_as):
    variant = tie(force)
    problem, truth = variant.problem, variant._values
    answers, _ = captured([cell], {part.name: part._question for part in problem.parts})
    style = style_in([(problem, truth, answers)], "")
    assert judge_as_meant(problem, truth, answers, {}, 1, style)["F"].answer == f"{read_as} N"
