"""Answers with two faces, with an aside, or on a stray line. The samples are model-written."""

import itertools
import string

import pytest

from autograder.problems import Homework, Problem, Variant, _units
from autograder.problems._reading.answers import Question, read
from autograder.problems._sheet import Sheet, make_page
from tests.problems.notebook import captured

UNITS = {"x": "MPa", "n": "", "phi": "deg", "d_o": "mm", "r_f": "mm", "a": "mm", "K_t": ""}
ASKED = {
    name: Question(name, "number", unit, {})
    for name, unit in (UNITS | {"T": "N*m", "w": "rpm", "A": "mm^2", "L": "in"}).items()
} | {"rule": Question("rule", "choice", "", {"Euler": [], "Johnson": []})}


def readings(*cells):
    answers, _ = captured(cells, ASKED)
    return {name: (read(ASKED[name], each), each.get("note", "")) for name, each in answers.items()}


def values(*cells):
    return {name: r.value for name, (r, _) in readings(*cells).items() if r.status == "read"}


@pytest.mark.parametrize(
    "cell",
    [
        *("phi = 0.7546 or 1.509", "phi = 0,75 or 1,5", "phi = 0.75 and 1.5", "x = 86 | 87"),
        *("phi = (0.75 or 1.5) * 2", "MPa = 1\nx = 86*MPa or 90*MPa", "x = (86 or\n  87)"),
        *('rule = "Euler" or "Johnson"', "rule = Euler or Johnson", 'rule = "Euler, not Euler"'),
        *("x = 86 +- 2", 'x = "86 MPa = 90 MPa"', 'x = "86 oder 90"', 'x = "80 < 86 < 90"'),
        *('d_o = "r = 107.3 mm"', "d_o = r = 107.3", "d_o = r = 107.3 mm", 'd_o = "c = 50"'),
        *('d_o = "raio externo: 50"', 'd_o = "d/2 = 50"', 'd_o = "50 mm radius"', 'r_f = "d = 50"'),
        *('r_f = "2r = 50"', 'r_f = "diameter: 50"', 'd_o = "24.09 mm (use 250 mm)"'),
        *('n = "1.5 < 2.767"', 'a = "28.87 x 30 mm"', 'A = "28.87 x 28.87 mm"', 'x = "±-86"'),
        *('phi = "0.2 r"', 'd_o = "5 pin"', 'd_o = "5 am"', 'x = "5 at"', 'phi = "5 mas"'),
    ],
)
def test_an_answer_with_two_faces_is_unreadable(cell):
    assert {r.status for r, _ in readings(cell).values()} == {"blank", "unreadable"}


READ = {
    ("x", 86): [
        *("given = 86\nx = given or 0", "x = None or 86", "x = 86 if 2 > 1 or 0 else 87"),
        *("x = ~86", "x = ~86,0 MPa", "x == 86", "x = None\nx == 86", "x: 86", "x: 86,0 MPa"),
        *("x ≈ 86", "x := 86", "x -> 86", "x = 86\nx == 90", "x = 86\nx: float", "x = **86 MPa**"),
        *('x = "86 < 250 MPa ✓"', 'x = "86 MPa -> OK"', 'x = "86 MPa?"', 'x = "860 daN/cm2"'),
        *('x = "86.2 MPa = 86 MPa"', 'x = "86 MPa = 0.086 GPa"', "x = 86 MPa (Zug)"),
    ],
    ("x", 80.58): ['x = "80\'58 MPa"', "x = 80'58 MPa", "x = 80’58"],
    ("x", 3.75): ["p, q = 1,5, 2,5\nx = p * q"],
    ("n", 2.767): [
        *('n = "2.767 > 1, OK"', "n = 2.767 > 1, OK", "n = 2.767 > 1", 'n = "2.767 (> 1)"'),
        *('n = "n = 2.767 >= 1.5"', 'n = "2.767:1"', 'n = "2,767 > n_d = 2"'),
    ],
    ("n", 438_100): ['n = "restam 438 100 ciclos"', 'n = "438100 cycles left"', "n = 0,4381 Mio"],
    ("n", 0.123): ['n = "0\'123"'],
    ("phi", 9.88): ['phi = "9,88 Grad"', "phi = 9,88 grados", 'phi = "9,88 degrés"'],
    ("L", 0.8844): ['L = "0,8844 Zoll"', 'L = "0,8844 pulgadas"', 'L = "0,8844 pouce"'],
    ("w", 1450): ['w = "1450 U/min"', 'w = "1450 tours/min"'],
    ("d_o", 24.09): [
        *('d_o = "24,09 mm (adotar 25 mm)"', "d_o = 24,09 mm (adotar d = 25 mm)"),
        *('d_o = "24.09 -> use 25 mm"', 'd_o = "d = 2r = 24.09 mm"', 'd_o = "R: 24.09 mm"'),
        'd_o = "2.409 cms"',
    ],
    ("r_f", 25): ['r_f = "r = d/2 = 25 mm"', 'r_f = "25 mm (raio)"'],
    ("a", 28.87): ['a = "28.87 x 28.87 mm"', "a = 28,87 mm × 28,87 mm"],
    ("K_t", -0.13): ["K_t = None\nk_t = -0,13", "Kt = -0.13\nK_t = None"],
    ("rule", "Euler"): ['rule == "Euler"', 'rule = "Euler (not Johnson)"'],
}


@pytest.mark.parametrize(("name", "value"), READ)
def test_what_is_evident_is_read(name, value):
    found = {cell: values(cell).get(name) for cell in READ[name, value]}
    assert found == dict.fromkeys(found, pytest.approx(value))


def test_a_row_of_answers_and_the_lines_below_a_stray_one_are_read():
    assert values("x, n = -0,5, 2,5") == {"x": -0.5, "n": 2.5}
    assert values("x == 86\nn = 2 * 3") == {"x": 86, "n": 6}


@pytest.mark.parametrize(
    ("cell", "hint"),
    [
        ("K_t = None  # 1.602", "in place of None"),
        ("# K_t = 1.602", "starts with #"),
        ("K_t = None\nk_t = 1 + 1", "You wrote k_t"),
        ("k_t = 1.698", "You wrote k_t"),  # in no answer's cell, so it may be something else
        ("K_t == 5\nK_t == 6", "Several lines"),
        ("K_t, n = 1,5,2,5", "a line of its own"),
        ("K_t = nowhere * 2", "could not run"),
        ("K_t = 1 / 0", "gave no value"),
    ],
)
def test_what_is_not_evident_is_blank_with_a_hint(cell, hint):
    reading, note = readings(cell)["K_t"]
    assert reading.status == "blank"
    assert hint in note


def test_a_placeholder_and_another_symbol_give_no_hint():
    found = readings("A = None  # mm^2\nw = None  # 1/min\nT = None  # N·m\nt = 5")
    assert {(r.status, note) for r, note in found.values()} == {("blank", "")}


def test_no_short_word_is_an_absurd_length_angle_or_stress():

    sizes = {"mm": (1e-9, 1e6), "deg": (1e-6, 7), "MPa": (1e-6, 1e12)}
    words = ["".join(each) for each in itertools.product(string.ascii_lowercase, repeat=2)]
    words += ["grad", "prad", "ein", "pin", "fin", "dat", "mas", "gon", "rod", "link", "point"]
    for word, (unit, (least, most)) in itertools.product(words, sizes.items()):
        for text in (word, word.capitalize()):
            reading = read(
                Question("x", "number", unit, {}), {"kind": "text", "value": f"1 {text}"}
            )
            if reading.status == "read":
                assert least * 0.99 <= abs(_units.declared(unit).to_si(reading.value)) <= most, text


def test_an_author_may_ask_for_an_obscure_unit():
    asked = Question("x", "number", "furlong", {})
    assert read(asked, {"kind": "text", "value": "2 furlongs"}).value == 2


@pytest.fixture(scope="module")
def shaft():
    problem = Problem("shaft")

    @problem.number("mm")
    def least():
        """Find the least diameter. Do not round it up to a stock size."""
        return 0.02409

    @problem.number("mm")
    def chosen():
        """Find the smallest stock size."""
        return 0.025

    @problem.number("MPa")
    def swing():
        """Find the stress amplitude."""
        return 250e6

    @problem.number("MPa")
    def sigma_1():
        """Find the principal stress."""
        return 250e6

    return problem


def test_the_question_says_which_size_and_whether_both_signs_will_do(shaft):
    def statuses(answers):
        return [
            v.status for name, v in Variant(shaft, {}).judge(answers).items() if name in answers
        ]

    assert statuses(dict.fromkeys(("least", "chosen"), "24,09 mm (adotar 25 mm)")) == ["right"] * 2
    assert statuses(dict.fromkeys(("swing", "sigma_1"), "±250 MPa")) == ["right", "unreadable"]
    assert statuses({"least": "r = 24.09 mm"}) == ["unreadable"]


def test_the_check_cell_says_what_the_grader_finds(shaft):
    cell = "least = 24 or 25\nchosen = None  # 25\nswing = None\nSwing = 250\nsigma_1 = ~250"
    variables = {"student_id": "ana", "_ih": [cell]}
    exec(cell, variables)
    sheet = Sheet("salt", {"shaft": make_page(shaft, [{}])})
    rows = Homework(sheet.pack(), variables).check("shaft").rows
    assert [state[2:] for _, state, _ in rows] == ["unreadable", "missing", "readable", "readable"]
    expected = ["more than one answer", "in place of None", "You wrote Swing", "read as 250 MPa"]
    assert all(text in row[2] for text, row in zip(expected, rows, strict=True))
