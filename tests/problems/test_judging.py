"""Tolerance, follow-through and diagnosis, on problems worked by hand in samples.py."""

import math

import pint
import pytest

from autograder.problems import Problem, Tolerance, Variant
from tests.mechlib.lecture import CASES
from tests.problems.samples import bar, column, verdict

RIGHT = {"A": 400, "stress": 125, "n": 2, "state": "safe", "change": 40}


def judged(share=0.5, **answers):
    return Variant(bar(), {"F": 50, "b": 20, "S_y": 250}).judge(answers, follow_through=share)


def statuses(**answers):
    return {name: v.status for name, v in judged(**answers).items() if name in answers}


def test_right_answers_earn_everything():
    assert [v.points for v in judged(**RIGHT).values()] == [1, 2, 1, 1, 1]


def test_an_early_error_costs_once_through_a_chain_and_a_regime():
    verdicts = judged(A=250, stress=200, n=1.25, state="unsafe", change=-25)
    assert [v.points for v in verdicts.values()] == [0, 1, 0.5, 0.5, 0.5]
    assert "your A" in verdicts["change"].message


def test_a_right_answer_earns_full_marks_after_a_wrong_one():
    assert [v.points for v in judged(**RIGHT | {"A": 250}).values()] == [0, 2, 1, 1, 1]


def test_an_error_carries_across_a_part_left_blank():
    assert statuses(A=250, n=1.25) == {"A": "wrong", "n": "follow-through"}


def test_a_second_error_is_carried_in_its_turn():
    assert list(statuses(A=250, stress=100.5, n=250 / 100.5).values()) == [
        "wrong",
        "wrong",
        "follow-through",
    ]


def test_a_wrong_choice_carries_into_its_own_formula():
    assert statuses(**RIGHT | {"state": "unsafe", "change": -25})["change"] == "follow-through"


@pytest.mark.parametrize(("area", "stress"), [(1e9, 5e-5), (1.3e-6, 5e4 / 1.3e-6), (0, 0)])
def test_zero_and_absurd_values_carry_nothing(area, stress):
    assert judged(A=area, stress=stress)["stress"].points == 0


def test_a_zero_that_follows_from_a_wrong_value_is_not_free_marks():
    problem = Problem("reactions")
    problem.given("T", "", 10)
    problem.number("")(named("left", lambda T: 0.6 * T))
    problem.number("")(named("right", lambda T, left: T - left))
    assert Variant(problem, {"T": 10}).judge({"left": 10, "right": 0})["right"].points == 0


def named(name, function):
    function.__name__ = name
    return function


def test_a_slip_of_units_carries_although_it_is_large():
    verdicts = judged(A=400e-6, stress=125e6)
    assert (verdicts["A"].slip, verdicts["stress"].status) == ("power-of-ten", "follow-through")


def test_rounding_an_earlier_answer_is_no_error_even_where_it_is_magnified():
    problem = Problem("difference")
    problem.number("")(named("large", lambda: 104.4))
    problem.number("")(named("small", lambda large: large - 95))
    variant = Variant(problem, {})
    for answers in ({"large": 104, "small": 9}, {"large": 104.4, "small": 9}, {"small": 9}):
        assert variant.judge(answers, follow_through=0)["small"].points == 1


@pytest.mark.parametrize(("written", "used"), [(10.4, 10.449), (10.5, 10.451), (10.449, 10.4)])
def test_a_wrong_value_carries_when_written_to_more_or_fewer_figures_than_used(written, used):
    problem = Problem("power")
    problem.number("")(named("d", lambda: 20.0))
    problem.number("")(named("J", lambda d: d**4))
    assert Variant(problem, {}).judge({"d": written, "J": used**4})["J"].status == "follow-through"


def test_a_verdict_can_always_be_stored():
    assert judged(state="\ud800")["state"].answer == '"?"'


def test_follow_through_holds_where_many_wrong_values_meet():
    problem = Problem("many")
    for name in "abcdefghij":
        problem.number("")(named(name, lambda: 10.0))
    problem.number("")(named("total", lambda a, b, c, d, e, f, g, h, i, j: sum(locals().values())))
    answers = {name: 13.0 + i for i, name in enumerate("abcdefghij")}
    assert Variant(problem, {}).judge(answers | {"total": 175})["total"].status == "follow-through"


def test_a_known_slip_is_named_linked_and_credited():
    result = judged(A=314)["A"]
    assert (result.slip, result.section, result.points) == ("round-bar", "squares", 0.25)


def test_a_slip_is_recognised_on_top_of_an_earlier_error():
    assert judged(A=250, stress=100)["stress"].slip == "half-load"


@pytest.mark.parametrize(
    ("answer", "slip"),
    [
        (-30, "sign"),
        (3000, "power-of-ten"),
        (0.5236, "degrees-radians"),
        ("30 rad", "degrees-radians"),
        ("30 mm", "wrong-dimension"),
        (41, ""),
    ],
)
def test_general_slips(answer, slip):
    result = verdict("deg", math.pi / 6, answer)
    assert (result.points, result.slip) == (0, slip)


def test_no_verdict_gives_the_right_value_away():
    for result in judged(A=250, stress=128, n=-2, state="unsafe", change="4 mm").values():
        assert not any(str(value) in result.message for value in (400, 125, 40))


@pytest.mark.parametrize(
    ("tolerance", "passes", "fails"),
    [
        (Tolerance(relative=0.02), [1.526, 1.588], [1.525, 1.589]),
        (Tolerance(absolute=0.1), [1.457, 1.657], [1.456, 1.66]),
        (Tolerance(figures=3), [1.56, 1.553], [1.55, 1.57]),
        (Tolerance(rounded=2), [1.6, 1.56, 1.557], [2, 1.5, 1.59, 1.55]),
        (Tolerance(), [1.557, "0.1557 cm"], [1.5571]),
    ],
)
def test_each_kind_of_tolerance(tolerance, passes, fails):
    points = [verdict("mm", 1.557e-3, x, tolerance=tolerance).points for x in passes + fails]
    assert points == [1] * len(passes) + [0] * len(fails)


def test_rounding_is_judged_in_the_unit_that_the_student_used():
    assert verdict("deg", 0.1049, "0.10 rad").status == "right"
    assert verdict("deg", 0.1049, 5.73).status == "wrong"


def test_magnitude_ignores_the_sign():
    assert verdict("N", -5, 5, magnitude=True).status == "right"
    assert verdict("N", 5, "-5 N", magnitude=True).status == "right"


def test_a_right_value_of_zero():
    assert [verdict("N", 0, x).points for x in (0, "0 kN", 1e-14, 0.1)] == [1, 1, 1, 0]


@pytest.mark.parametrize(("answer", "points"), [(" Safe. ", 1), ("OK", 1), ("un-safe", 0)])
def test_choices_ignore_case_and_punctuation(answer, points):
    assert judged(state=answer)["state"].points == points


def test_hedging_a_choice_is_unreadable():
    assert '"safe", "unsafe"' in judged(state="safe or unsafe")["state"].message


def load(s):
    return 10 / s**2 if s > 2 else 5 - 1.25 * s


@pytest.mark.parametrize(
    ("function", "status", "slip"),
    [
        (load, "right", ""),
        (lambda s: pint.Quantity(1000 * load(s), "N"), "right", ""),
        (lambda s: load(s.to("mm").magnitude), "right", ""),
        (lambda s: 1000 * load(s), "wrong", "power-of-ten"),
        (lambda s: 3.75, "wrong", ""),
        (lambda s: pint.Quantity(load(s), "mm"), "wrong-dimension", "wrong-dimension"),
        (lambda s: None, "blank", ""),
        (lambda s: 1 / 0, "unreadable", ""),
        (lambda: 1, "unreadable", ""),
        (3.75, "unreadable", ""),
    ],
)
def test_functions_are_tried_on_hidden_inputs(function, status, slip):
    result = Variant(column(), {}).judge({"load": function})["load"]
    assert (result.status, result.slip, result.points) == (status, slip, 3 * (status == "right"))


def printed_answers():
    for label, case in CASES.items():
        for name, (printed, unit) in case["printed"].items():
            exact, exact_unit = case["exact"].get(name, (None, None))
            if unit == exact_unit and isinstance(exact, float):
                yield f"{label} {name}", printed, exact


def test_the_lectures_hand_rounding_passes():
    answers = list(printed_answers())
    failing = {name for name, printed, exact in answers if not verdict("", exact, printed).points}
    assert len(answers) > 80
    # These rest on an exponent that the exam rounds to two figures: see the next test.
    assert {name.replace("65mm", "60mm") for name in failing} == {
        f"L4-exam-60mm {name}" for name in ("a", "Sn", "N_f")
    }


def test_the_exams_values_pass_after_its_rounded_exponent():
    problem = Problem("line")
    problem.number("")(named("b", lambda: -0.17394))
    problem.number("")(named("a", lambda b: 742.5 / 1e3**b))
    problem.number("")(named("Sn", lambda a, b: a * 8e4**b))
    variant = Variant(problem, {})
    assert variant.reference("Sn") == pytest.approx(346.47, abs=0.02)
    verdicts = variant.judge({"b": -0.17, "a": 2402.7, "Sn": 352.5}, follow_through=0)
    assert [v.status for v in verdicts.values()] == ["right"] * 3


@pytest.mark.parametrize("eighths", range(9, 25, 2))
def test_a_wrong_value_that_sits_on_a_stock_size_follows_through(eighths):
    rod = Problem("rod", "A rod")
    rod.given("width", "in", 0.7)

    @rod.number("in")
    def least(width):
        return width

    @rod.number("in", tolerance=Tolerance(absolute=0.01))
    def stock(least):
        return math.ceil(8 * least / 0.0254) / 8 * 0.0254

    def status(answer):
        answers = {"least": eighths / 8, "stock": answer / 8}
        return Variant(rod, {"width": 0.7}).judge(answers)["stock"].status

    # The student may have rounded 1.3752 to the 1.375 that they wrote, so the next size passes too.
    assert status(eighths) == status(eighths + 1) == "follow-through"
    assert status(eighths - 1) == status(eighths + 2) == "wrong"
