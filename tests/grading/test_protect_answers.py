"""Habits that would undo a right answer, and what must not reach a student too early."""

from autograder._feedback import write_feedback
from autograder._grading.grade import Options, grade
from autograder._keyed import Keyed
from autograder._marks import State, read_marks
from tests.grading.support import (
    answered,
    bars,
    cell,
    generate,
    notebook,
    place,
    released,
    solution,
    submit,
    write,
)

# The torsion lecture's printed answers. Each problem is worth five points.
ID = 'student_id = "lecture"'
HOLLOW = 'tau_max, tau_min = "86 MPa", "64,67 MPa"\nif True:\n    d_solid = "77,8 mm"'
GEARS = 'T_0 = "59,84 N.m"\nphi_A = "10,55°"'
USES_GIVENS = f"gears.G\n{GEARS}"
BLANKS = "tau_max = None  # MPa\ntau_min = None  # MPa\nd_solid = None  # mm"


def test_habits_cost_nothing_and_a_scratch_value_is_no_answer(torsion):
    def made(*, before=(), **sources):
        sources = {name.replace("_", "-"): source for name, source in sources.items()}
        nb = answered(released(torsion, "torsion"), **{"student-id": ID} | sources)
        for grade_id, source in before:
            nb["cells"].insert(place(nb, grade_id), cell(source))
        return nb

    colab = "from google.colab import drive\ndrive.mount('/content/drive')\n%load_ext absent_tool"
    wrong = "tau_max = tau_min = d_solid = 1e-9"
    second_try = f"{HOLLOW}\nhomework.check('hollow')"
    keyed = Keyed(torsion, "torsion")
    mine = keyed.variant("hollow", keyed.sheet.select("hollow", "mixed"))
    on_paper = "\n".join(f"{p.name} = {mine.reference(p.name)}" for p in mine.problem.parts)
    in_code = (  # four points, on the sample numbers that a blank id shows
        "T_wall_A = walls.T / (1 + walls.G_CB * walls.d_CB**4 * walls.L_AC\n"
        "    / (walls.G_AC * walls.d_AC**4 * walls.L_CB))\n"
        "T_wall_B = walls.T - T_wall_A\ntau_bronze = 16e3 * T_wall_B / (pi * walls.d_CB**3)"
    )
    cases = {
        "above": (made(hollow_answer=f"%precision 3\n{HOLLOW}\n{BLANKS}"), 5),
        "top": (
            made(student_id='student_id = ""', before=[("introduction", f"{ID}\n{HOLLOW}")]),
            5,
        ),
        "withdrawn": (made(hollow_answer=f"{BLANKS}\n{HOLLOW}\n{BLANKS}"), 0),
        "none": (made(hollow_answer=f"{HOLLOW}\ntau_min = None"), 4),
        "givens": (made(hollow_givens=f'hollow = homework.givens("hollow")\n{HOLLOW}'), 5),
        "together": (made(hollow_answer=f"{HOLLOW}\n{GEARS}"), 10),
        "scratch": (made(hollow_answer="T_0 = 1", before=[("tube-text", GEARS)]), 5),
        "rebound": (made(hollow_answer="homework = 'Torsion'", gears_answer=USES_GIVENS), 5),
        "deleted": (made(hollow_answer="del homework", gears_answer=USES_GIVENS), 5),
        "colab": (made(hollow_answer=f"{colab}\n{HOLLOW}"), 5),
        "again": (made(hollow_answer=wrong, before=[("gears-text", second_try)]), 5),
        "order": (made(hollow_answer=f"later\n{HOLLOW}", gears_answer=f"later = 1\n{GEARS}"), 5),
        "mixed": (made(student_id="", hollow_answer=on_paper, walls_answer=in_code), 9),
        "reused": (made(hollow_answer=HOLLOW, before=[("gears-text", wrong)]), 5),
    }
    for who, (nb, _) in cases.items():
        submit(torsion, who, nb, name="torsion")
    students = grade(torsion, "torsion", Options(students=cases)).marks.students
    assert {who: s.score for who, s in students.items()} == {w: c[1] for w, c in cases.items()}
    assert any("placeholder" in note for note in students["above"].repairs)
    assert [who for who, student in students.items() if student.costly_error] == ["order"]
    assert "NameError" in students["order"].costly_error


def test_a_hidden_tests_messages_wait_for_the_solutions(course):
    hidden = "print('wanted', 7000 + 319)\nassert x == 7319, f'not {7000 + 319}'"
    test = f"assert x\n### BEGIN HIDDEN TESTS\n{hidden}\n### END HIDDEN TESTS"
    cells = [cell(solution("x = 7319"), "x", solution=True), cell(test, "test", points=1)]
    write(course.source_dir("guess") / "guess.ipynb", notebook(cells))
    generate(course.root, "guess")
    submit(course, "ana", answered(released(course, "guess"), x="x = 1"), name="guess")
    grade(course, "guess")
    for solutions in (False, True):
        page = write_feedback(course, "guess", solutions=solutions).pages["ana"].read_text("utf-8")
        assert "AssertionError" in page
        assert ("not 7319" in page, "wanted 7319" in page) == (solutions, solutions)


def test_a_mark_above_lowered_points_is_withheld_until_graded_again(course):
    submit(course, "ana", bars(course))
    before = grade(course, "bars").marks.students["ana"].score
    with course.gradebook() as book:
        book.update_or_create_grade_cell("stress", "bars", "bars", max_score=1)
    assert read_marks(course, "bars").students["ana"].state == State.NOT_GRADED
    assert grade(course, "bars").marks.students["ana"].score == before - 2
