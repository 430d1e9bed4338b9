"""Feedback calls each value by a whole phrase, and points to where an error lies."""

import re

from autograder.problems._formulas.naming import words_in
from tests.fairness.support import every_problem, problems, solve, variant


def test_no_name_holds_markup_or_stops_short():
    broken = re.compile(r"[][$*_`\\:]|\([^)]*$|\b(of|within|group|least|the)$")
    names = [words for problem in every_problem() for words in words_in(problem).values()]
    assert list(filter(broken.search, names)) == []


def test_a_link_in_a_question_is_called_by_its_text():
    words = words_in(problems("combined-loading")["shaft"])
    assert words["M_eq_B"] == "the equivalent moment at B"


def test_an_error_that_lies_further_back_is_said_to():
    answers = solve("buckling", "bar", 0, "factor_divides")
    verdicts = variant("buckling", "bar", 0).judge(answers)
    assert verdicts["a_euler"].message.endswith("the bar must have, where the error lies.")
    later = verdicts["slenderness_trial"].message
    assert "lies further back, in your answer for the critical load" in later
