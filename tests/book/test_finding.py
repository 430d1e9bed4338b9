"""How `{practice}` finds a course's problem, and what it says when it cannot."""

import sys
from types import SimpleNamespace

import pytest

from mechbook import sources
from mechbook.page import finding
from mechbook.portable import check_imports


def declare(name, title):
    return f"from autograder.problems import Problem\n{name} = Problem('p', '{title}')\n"


@pytest.fixture
def write(tmp_path, monkeypatch):
    folder = tmp_path / "book" / "practice"
    monkeypatch.setitem(sys.modules, "book.practice", SimpleNamespace(__path__=[str(folder)]))
    finding._run.cache_clear()

    def write_file(name, text):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")

    yield write_file
    finding._run.cache_clear()


def test_a_folder_and_a_file_of_one_name_both_serve(write):
    write("gears.py", declare("spur", "shared") + declare("worm", "shared"))
    write("gears/__init__.py", "")
    write("gears/worm.py", declare("worm", "own"))
    assert [finding.find(f"gears.{name}").title for name in ("spur", "worm")] == ["shared", "own"]
    assert finding.file("gears.spur") == "book/practice/gears.py"
    assert finding.file("gears.worm") == "book/practice/gears/worm.py"


@pytest.mark.parametrize(
    ("address", "message"),
    [
        ("gears.worm", r"as in worm = Problem\(...\). It has: problem"),
        ("gears.bevel", "no file book/practice/gears/bevel.py, and .*gears.py has only spur"),
        ("belts.flat", "no file book/practice/belts/flat.py$"),
        ("gears/worm", "write torsion.specimen"),
        ("gears.py", "write torsion.specimen"),
        ("gears.worm.py", "write torsion.specimen"),
    ],
)
def test_a_wrong_address_says_what_to_write(write, address, message):
    write("gears.py", declare("spur", ""))
    write("gears/worm.py", declare("problem", ""))
    with pytest.raises(ValueError, match=message):
        finding.find(address)


@pytest.mark.parametrize(
    "line",
    [
        "import numpy as np",
        "from mechlib import plots, torsion",
        "from book.figures.gears import tooth",
        "def late():\n    from scipy.optimize import brentq",
    ],
)
def test_an_import_that_the_browser_lacks_is_refused_wherever_it_hides(write, tmp_path, line):
    write("gears/worm.py", "import math\nfrom mechlib import torsion\nfrom ._common import x")
    write("gears/_common.py", "try:\n    import numpy\nexcept ImportError:\n    pass")
    check_imports(tmp_path, "book/practice/gears/worm.py")
    write("gears/_common.py", line)
    with pytest.raises(ImportError, match=r"gears/_common.py, line \d, imports"):
        check_imports(tmp_path, "book/practice/gears/worm.py")


def test_folders_become_packages_in_the_browser_without_hiding_a_file(write, tmp_path):
    for name in ("gears/worm.py", "belts.py", "belts/flat.py"):
        write(name, "")
    added = {name for name in sources.course_code(tmp_path) if name.endswith("__init__.py")}
    assert added == {f"book/{at}__init__.py" for at in ("", "practice/", "practice/gears/")}
