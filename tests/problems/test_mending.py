"""Answers typed as on paper, in cells that Python misreads or cannot run."""

import random

import pytest

from autograder.problems._mending.cells import CodeCell, mend
from autograder.problems._mending.statements import parsed
from autograder.problems._reading.answers import Question, read
from tests.problems.notebook import captured

ASKED = {
    "x": Question("x", "number", "MPa", {}),
    "n": Question("n", "number", "", {}),
    "phi": Question("phi", "number", "deg", {}),
    "rule": Question("rule", "choice", "", {"Euler": [], "von Mises": [], "stress": []}),
    "f": Question("f", "function", "", {}),
}
UNITS = "from mechlib.units import MPa, kPa"


def values(*cells):
    answers, _ = captured(cells, ASKED)
    readings = {name: read(ASKED[name], answers[name]) for name in ASKED if name != "f"}
    return {name: r.value or r.status for name, r in readings.items() if r.status != "blank"}


@pytest.mark.parametrize(
    ("cell", "meant"),
    [
        ("n = -0,1335", {"n": -0.1335}),
        ("n = -0, 1335", {"n": -0.1335}),
        ("n = 0,035  # small", {"n": 0.035}),
        ("n = 1.234,5\nx = 1,234.5", {"n": 1234.5, "x": 1234.5}),
        ("n = 1,234,567\nx = 1.234.567", {"n": 1234567, "x": 1234567}),
        ("n = 1,5e3\nx = 2,1*10^5", {"n": 1500, "x": 210000}),
        ("n = 10^6", {"n": 1e6}),
        ("x = n = 1,5; phi = 2,5", {"x": 1.5, "n": 1.5, "phi": 2.5}),
        (f"{UNITS}\nx = -0,50 * MPa", {"x": -0.5}),
        (f"{UNITS}\nx = 64,05 * kPa", {"x": 0.06405}),
        ("x = 64,67 * MPa\nn = 2 * 2", {"x": 64.67, "n": 4}),
        ("x = 62,5\nn = 250 / x", {"x": 62.5, "n": 4}),
        ("L = 1,5\nk = 0,05\nn = 3/(2,5*L) + max(1,2)*k", {"n": 0.9}),
        ("if 2 > 1:\n    n = 250/62,5", {"n": 4}),
        ("x = 20 MPa\nn = 100 / x", {"x": 20, "n": 5}),
        ("x = 0,02 GPa\nphi = 12°30'\nn = 61 %", {"x": 20, "phi": 12.5, "n": 0.61}),
        ("x = “186.5 MPa”\nrule = ‘Euler’", {"x": 186.5, "rule": "Euler"}),
        ("x = \"186.5 MPa\nn = 2'\nphi = '3' deg", {"x": 186.5, "n": "wrong-dimension", "phi": 3}),
        ("x = −86\nn = 2 × 3", {"x": -86, "n": 6}),
        ("x = 1\n  n = 2\n\tphi = 3", {"x": 1, "n": 2, "phi": 3}),
        ("  x = 1,5\n  n = 2", {"x": 1.5, "n": 2}),
        ("x = None 86\nn =\nphi = ?", {"x": 86}),
        ("rule = Euler\nn = 2 * 2", {"rule": "Euler", "n": 4}),
        ("rule = von Mises", {"rule": "von Mises"}),
        ("stress = 3 * 4\nrule = stress", {"rule": "stress"}),
        ("stress = 'Euler'\nrule = stress", {"rule": "Euler"}),
        ("stress = str('Euler')\nrule = stress", {"rule": "Euler"}),
        ("k = 4\nx = 250/k MPa\nphi = 0.5, 'rad'", {"x": 62.5, "phi": 28.6478898}),
        ("rule = Mohr\nn = 2 * 2", {"rule": "unreadable", "n": 4}),
        ("d = 50 mm\nx = d * 2", {"x": 100}),
        ("First the stress, isn't it\nx = (3 +\n     4)\nprint 'x'", {"x": 7}),
        ("y = (1 +\nx = 2 * 3", {"x": 6}),
        ("x = nowhere * 2\nn = 1 / x\nphi = 2 * 3", {"phi": 6}),
        ("1 / 0\nx = 86\nrule = 'Euler'\nn = 2 * 3", {"x": 86, "rule": "Euler"}),
        # Nothing is guessed: not a product, not a stale value, not the end of a block.
        ("x = 86 ou 87\nn = x * 2\nphi = 2 * 3", {"x": "unreadable", "phi": 6}),
        ("b = h = 2\nA = 7\nA = 2 b h\nx = A\nn = 3", {"n": 3}),
        ("if 1 > 2:\nrule = 'Euler'\nelse:\nrule = 'stress'\nn = 3", {"n": 3}),
    ],
)
def test_each_line_is_read_as_it_was_meant(cell, meant):
    assert values(cell) == pytest.approx(meant)


@pytest.mark.parametrize(
    "cell",
    [
        "x, n = 1,5",
        "size = 8,6\nx, n = size",
        "size = 8,6\nx = size[0] * 2",
        "pair = (1,5)\nprint(pair * 2)",
        "loads = 100,200\nx = sum(loads) * 2",
        "x = [1,2]",
        "bounds = 0,1\nprint(bounds)",
        "n = 1,2\nfor k in n:\n    pass",
        "x = round(1.234,2) + max([1,2])\nn = {1,2}.pop()",
        "def g():\n    return 1,2\nx, n = g()",
        "x = '1,5'  # or 2,5",
        "Euler = 'Euler'\nrule = Euler",
        "from numpy import *\nn = 2*pi",
        "x = 1 if True else nowhere",
        "%%time\nx = 1,5 MPa",
        "%matplotlib inline\n!ls\nx = 3\nx?",
        "pip install numpy",
        "Some prose, typed in a code cell.",
    ],
)
def test_python_stays_python(cell):
    assert mend([CodeCell(cell)], ASKED) == [cell]


def test_an_answers_name_may_hold_a_pair_for_a_later_cell():
    assert values("n = 1,2", "x = n[1]\nn = 3") == {"x": 2, "n": 3}


def test_a_function_survives_a_broken_line_and_its_own_commas():
    cell = (
        "x = 20 MPa\ndef f(a):\n    '''It's\n    half.'''\n    k = 0,05\n    if a > 1,5\n"
        "        return k * a\n     # otherwise\n    return 0,25 * a\nthe end"
    )
    _, variables = captured([cell], ASKED)
    assert (variables["f"](1), variables["f"](2)) == (0.25, 0.1)
    assert "f" not in captured(["n = 1\ndef f(a):\n    a = a +* 2\n    return a"], ASKED)[1]


def test_what_the_student_saw_in_their_own_kernel_stands():
    working = CodeCell("x = 20 MPa\nd = 5 mm\nn = d", "working")
    assert values("x = 86\nd = 2", working) == {"x": 86, "n": 2}
    assert values("x = 86\nrule = 'Euler'", "x = x in MPa!", "rule = Mohr") == values(
        "x = 86\nrule = 'Euler'"
    )
    assert "student_id" not in captured(["student_id = 'ana'\nn = 2,05"], ASKED)[1]
    assert mend([CodeCell("n = 1,5", "instructor")], ASKED) == ["n = 1,5"]


def test_later_lines_work_with_the_likely_meaning():
    def later(cell, mark="", size=None):
        return captured([f"{cell}\nlater = n"], ASKED, mark, lambda name: size)[1]["later"]

    assert (later("n = 1,562"), later("n = 250,000")) == (1.562, 250_000)
    assert (later("n = 1,562", "."), later("x = 2,5\nn = 250,000", ".")) == (1562, 250)
    assert (later("n = 1,562", size=900), later("n = 250,000", size=900)) == (1562, 250)


def test_any_value_survives_any_wreck_round_it():
    rng = random.Random(13)
    wrecks = [
        *("y = (1 +", "y = [1,", "else:", "print('a", "return 3", "@", "y = 2 b h", ")", "try:  y"),
        *("lambda = 3", "y = \0", "def g(:", "é \ud800 ~", "y == ", "1 = y", "y = 1 \\ 2", "#"),
    ]
    for _ in range(250):
        value = rng.choice([1, -1]) * rng.randint(1, 99999) / 10 ** rng.choice([0, 1, 2, 4, 5])
        digits = f"{value:.5f}".replace(".", rng.choice(".,")).replace("-", rng.choice("-−"))
        form = rng.choice(["{}", "{} MPa", "{}*MPa", "“{} MPa”", "'{} MPa", "{} N/mm²  # ok"])
        line = rng.choice(["", " "]) + f"x = {form.format(digits)}"
        cell = "\n".join([*rng.sample(wrecks, 2), "y = 1", line, "phi = 2", rng.choice(wrecks)])
        assert values(cell) == pytest.approx({"x": value, "phi": 2}), cell


@pytest.mark.filterwarnings("ignore::SyntaxWarning", "ignore::DeprecationWarning")
def test_no_text_breaks_the_mending():
    rng = random.Random(14)
    pieces = [*"xnf==,,1.()['\":;#\\é²", "rule", "05", "if", "def", "else", "return", "MPa"]
    for _ in range(600):
        cell = "".join(rng.choices([*pieces, "\n", "\n", "\n  ", " ", " = ", "\r\n", "\f"], k=14))
        (source,) = mend([CodeCell(cell)], ASKED)
        assert source == cell or parsed(source), cell
        captured([cell], ASKED)
