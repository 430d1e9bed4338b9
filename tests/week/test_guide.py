"""The instructors' guide is followed to the letter, with a smaller class."""

import re
import shlex
import zipfile
from pathlib import Path

import nbformat

from tests.authoring.kettle import ROOT
from tests.course.support import succeed
from tests.lms.support import read_csv

GUIDE = (ROOT / "book/guides/instructors.md").read_text(encoding="utf-8")


def blocks(language):
    return re.findall(rf"^```{language}\n(.*?)^```", GUIDE, re.MULTILINE | re.DOTALL)


def make_the_edits(course):
    """Do what the guide says to do in an editor: set the book's address, and add the problem."""
    settings, key = course / "course.toml", course / "assignments/torsion/key.py"
    text = settings.read_text(encoding="utf-8")
    settings.write_text(text.replace('book_url = ""\n', *blocks("toml")), encoding="utf-8")
    problem, line, solution = blocks("python")
    key.with_name("rod.py").write_text(problem, encoding="utf-8")
    key.write_text(key.read_text(encoding="utf-8") + line, encoding="utf-8")
    succeed(course, "sync", "torsion")
    notebook = nbformat.read(key.with_name("torsion.ipynb"), 4)
    assert "Six problems on round shafts, worth 31 points" in notebook.cells[0].source
    notebook.cells[-2].source = notebook.cells[-2].source.replace("### END", f"{solution}### END")
    nbformat.write(notebook, key.with_name("torsion.ipynb"))


def test_the_week_runs_as_written(tmp_path, monkeypatch):
    opened = []  # the server waits for a person; test_formgrader.py is that person
    monkeypatch.setattr("autograder._formgrader.serve", lambda _, name, **__: opened.append(name))
    folder, imports = tmp_path, []
    for line in "".join(blocks("bash")).splitlines():
        program, *words = shlex.split(line.replace("--students 40", "--students 3"))
        if program == "cd":
            folder /= words[0]
            make_the_edits(folder)
        elif program == "autograder":
            succeed(folder, *words, *(("--jobs", 1) if words[0] == "grade" else ()))
            if words[-1] == "import.csv":
                imports.append(read_csv(folder / "import.csv"))
        else:  # installing and building have tests of their own
            assert program in ("python", "jupyter-book")

    assert opened == ["torsion"]
    expected = [float(row["score"]) for row in read_csv(folder / "downloads/expected.csv")]
    most = expected[0] + 3  # the first student is right, and the explanation is not marked
    out_of_ten = [10 * score / most for score in expected]
    out_of_ten[1] -= 1  # two days late, with one day's extension
    canvas, moodle = imports
    assert [row["Torsion (5521)"] for row in canvas[1:]] == [f"{x:.2f}" for x in out_of_ten]
    assert moodle[0]["Nota"] == f"{out_of_ten[0]:.2f}".replace(".", ",")
    with zipfile.ZipFile(folder / "feedback.zip") as pages:
        assert len(pages.namelist()) == 3
    report = (folder / "reports/torsion.html").read_text(encoding="utf-8")
    assert "n_rod" in report and "https://example.edu/mechanics/go.html#torsion-" in report


def test_the_guide_has_its_pictures_and_names_no_homework_answer():
    pictures = re.findall(r"\{figure\} (\S+)", GUIDE)
    assert len(pictures) == 3
    assert all(Path(ROOT, "book/guides", name).stat().st_size < 60_000 for name in pictures)
    for key in ROOT.glob("assignments/*/*.py"):
        formulas = re.findall(r"^ +return (.{16,})", key.read_text(encoding="utf-8"), re.MULTILINE)
        assert not [formula for formula in formulas if formula in GUIDE]
