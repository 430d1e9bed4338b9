"""The model solution tells a test's shown value from its score, and can be wrong about it."""

import pytest

from autograder._course import Course
from autograder._course.privacy import Privacy
from autograder._grading.grade import grade
from autograder._grading.plain import shows_no_score
from tests.course.support import run
from tests.grading.support import answered, cell, generate, notebook, released, submit, write


@pytest.mark.parametrize(
    ("source", "shown"),
    [
        ("assert ok\nn / 5", True),
        ("must(n, 2.5)\nn / 5", True),
        ("print(n)\nn / 5", False),
        ("assert callable(f)\nnp.mean([f(0) == 0, f(2) == 1]) * 2", False),
        ("assert callable(f)\nscore = total(f)\nscore", False),
    ],
)
def test_a_line_that_scores_is_never_taken_for_show(source, shown):
    value = {"output_type": "execute_result", "data": {"text/plain": "np.float64(0.5)"}}
    assert shows_no_score(source, [value], 2) == shown


def test_mending_the_model_solution_corrects_the_marks_that_rested_on_it(tmp_path):
    def source(hits):
        answer = f"### BEGIN SOLUTION\nhits = {hits}\n### END SOLUTION"
        test = "import numpy as np\nassert len(hits) == 2\nnp.sum(hits)"
        cells = [cell(answer, "a", solution=True), cell(test, "t", points=2)]
        write(tmp_path / "source/hw/hw.ipynb", notebook(cells))

    source([1, 0])
    write(tmp_path / "nbgrader_config.py", "c = get_config()\n")
    generate(tmp_path, "hw")
    course = Course.open(tmp_path)
    submit(course, "ana", answered(released(course, "hw"), a="hits = [0, 0]"), name="hw")
    assert "not taken for a score: t" in run(tmp_path, "grade", "hw").err
    source([1, 1])
    assert grade(course, "hw").marks.students["ana"].score == 0
    assert not grade(course, "hw").fresh


def test_an_upgrades_copies_of_the_keys_cannot_be_admitted(course):
    assert "keys" in Privacy(course).refusal(course.root / ".mechcourse/originals.tar.xz")
