"""Quoted results, and the faults that must stop a build."""

import math

import pytest

from mechbook.computing import _Page
from mechbook.quoting import quote
from mechlib.units import MPa, N, m, rpm
from tests.book.course import build, make_course

VALUES = {"pi": math.pi, "tau": 86.229e6, "stress": 86.229 * MPa, "T": 1.5e3 * N * m, "rpm": rpm}


@pytest.mark.parametrize(
    ("text", "prose", "tex"),
    [
        ("tau | MPa", "86.23 MPa", r"86.23\ \mathrm{MPa}"),
        ("stress | MPa | 2", "86 MPa", r"86\ \mathrm{MPa}"),
        ("-tau | MPa | .1f | bare", "−86.2", "-86.2"),
        ("0.05 | mm", "50 mm", r"50\ \mathrm{mm}"),
        ("0.0500004 | mm", "50.00 mm", r"50.00\ \mathrm{mm}"),
        ("T | kN*m", "1.5 kN·m", r"1.5\ \mathrm{kN{\cdot}m}"),
        ("6.136e-7 | m^4", "6.136 × 10⁻⁷ m⁴", r"6.136\times 10^{-7}\ \mathrm{m^{4}}"),
        ("6.136e-7 | mm⁴", "613 600 mm⁴", r"613\,600\ \mathrm{mm^{4}}"),
        ("pi / 2 | deg", "90°", r"90\mathrm{{}^{\circ}}"),
        ("pi | rpm", "30 rpm", r"30\ \mathrm{rpm}"),
        ("480 * rpm | Hz", "8 Hz", r"8\ \mathrm{Hz}"),
        ("500 | °C", "500 °C", r"500\ \mathrm{{}^{\circ}C}"),
        ("0.125 | %", "12.5 %", r"12.5\ \mathrm{\%}"),
        ("9.996 | 3", "10.0", "10.0"),
        ("-1e-9 | .2f", "0.00", "0.00"),
    ],
)
def test_quote(text, prose, tex):
    assert " ".join(quote(text, dict(VALUES), in_maths=False).split()) == prose
    assert quote(text, dict(VALUES), in_maths=True) == f"{{{tex}}}"


@pytest.mark.parametrize("text", ["stress", "stress | mm", "tau | MPa | kN", "float('nan')"])
def test_quote_that_would_mislead_is_refused(text):
    with pytest.raises((ValueError, TypeError)):
        quote(text, dict(VALUES), in_maths=False)


def processed(text):
    page = _Page("page")
    return "\n".join(page.process(text.split("\n"))), page.cells


def test_quotes_follow_their_surroundings_and_leave_code_alone():
    text, _ = processed(
        "```{calc}\nx = -1\n```\n{{ x }} $a = {{ x }}$ `{{ x }}` \\$ {{ x }}\n"
        "```{math}\n{{ x }}\n```\n```text\n{{ x }}\n```\n```{note}\n{{ x }}\n```"
    )
    assert text == (
        "\n\n\n−1 $a = {-1}$ `{{ x }}` \\$ −1\n"
        "```{math}\n{-1}\n```\n```text\n{{ x }}\n```\n```{note}\n−1\n```"
    )


def test_only_cells_that_can_run_in_a_browser_are_offered():
    sources = {
        "import numpy as np": False,
        "x = np.ones(2)": False,
        "y = 2": True,
        "print(x)": False,
        "x = 3\nprint(x + y)": True,
        "from mechlib import plots, torsion": False,
        "torsion.power(1, omega=2)": False,
    }
    _, cells = processed("\n".join(f"```{{code-cell}}\n{source}\n```" for source in sources))
    assert {cell.source: cell.runs_in_browser for cell in cells} == sources


def test_each_fault_is_reported_at_its_line_and_a_second_build_fails_too(tmp_path):
    course = make_course(tmp_path)
    faults = {
        "```{calc}\nhidden = 1\n```\n```{code-cell}\nhidden\n```": "md:6: WARNING: a code cell",
        "{{ nowhere | MPa }}": "name 'nowhere' is not defined",
        r"$\nosuchmacro$": "Undefined control sequence",
        "```{demo} nope\nPredict.\n```": "there is no demo 'nope'",
        "```{plot} sample.stress_against_diameter\nCaption.\n```": "describe the plot",
        "```{demo} thin\nPredict.\n```": "with the controls at {'d': 0}",
        "```{demo} misnamed\nPredict.\n```": "needs a function named misnamed",
        "```{demo} heavy\nPredict.\n```": "book/demos/heavy.py, line 1, imports numpy",
        "[gone](#gone)": "'gone'",
        "```{practice} sample.tube\n```": "no section has the label in book:sample-formula",
        "```{practice} sample.tub\n```": "no file book/practice/sample/tub.py",
    }
    demo = (course / "book/demos/solid_bar.py").read_text(encoding="utf-8")
    for name, code in {
        "thin": demo.replace("solid_bar", "thin").replace("10, 40", "0, 40"),
        "misnamed": demo,
        "heavy": f"import numpy\n{demo}",
    }.items():
        (course / f"book/demos/{name}.py").write_text(code, encoding="utf-8")
    page = "\n\n".join(["# Faults", *faults])
    (course / "book/sample/index.md").write_text(page, encoding="utf-8")
    for _ in range(2):
        result = build(course)
        assert result.returncode != 0
        assert [message for message in faults.values() if message not in result.stderr] == []
