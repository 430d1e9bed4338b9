"""The manual's first problem, from its file to a mark, and what sync does to it as it changes."""

import re
import shutil
import subprocess
import sys

import nbformat
import pytest

from autograder._authoring.source import role
from autograder._authoring.sync import sync
from autograder._authoring.verify import verify
from autograder._keyed import Keyed
from autograder.problems import Variant
from autograder.problems._key import load_key
from tests.authoring.kettle import ROOT, empty_course, kettle_course, run_here
from tests.course.support import run, succeed

MANUAL = (ROOT / "docs/authoring.md").read_text(encoding="utf-8")
KETTLE, KEY, SOLUTION = re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL)[:3]
LAMP = """
from autograder.problems import Problem, steps
from mechlib.sketches import Sketch

lamp = Problem("lamp", "A lamp", statement="A <<kind>> lamp of $P = <<P>>$ burns for <<t>>.")
lamp.given("kind", "", ["round", "square"])
lamp.given("P", "W", steps(5, 20))
lamp.given("t", "h", steps(1, 8))

@lamp.sketch
def sketch(kind):
    return Sketch(f"A {kind} lamp", height=20)

@lamp.number("kJ", solution="<<heat>>")
def heat(P, t):
    return P * t

@heat.slip("Halved.")
def halved(heat):
    return heat / 2

lamp.group("cost", "What it costs", "A kilojoule costs 2.")

@lamp.number("")
def price(heat):
    return heat / 500

@lamp.function("kJ", inputs={"P": ("W", steps(5, 60)), "t": ("h", steps(1, 8))})
def energy(P, t):
    return P * t
"""


class Assignment:
    def __init__(self, course):
        self.course, self.folder = course, course.source_dir("heating")
        self.path = self.folder / "heating.ipynb"

    def cells(self):
        return {role(c).get("grade_id"): c for c in nbformat.read(self.path, 4).cells}

    def write(self, file, text):
        (self.folder / file).write_text(text, encoding="utf-8")

    def edit(self, place, old, new):
        """Replace text in a file, or in the cell with this id."""
        if place.endswith(".py"):
            text = (self.folder / place).read_text(encoding="utf-8")
            assert old in text
            return self.write(place, text.replace(old, new))
        notebook = nbformat.read(self.path, 4)
        (cell,) = [cell for cell in notebook.cells if role(cell).get("grade_id") == place]
        assert old in cell.source
        cell.source = cell.source.replace(old, new)
        nbformat.write(notebook, self.path)

    def insert(self, place, text):
        notebook = nbformat.read(self.path, 4)
        notebook.cells.insert(place, nbformat.v4.new_markdown_cell(text))
        nbformat.write(notebook, self.path)

    def add_lamp(self):
        self.write("lamp.py", LAMP)
        self.write("key.py", KEY + 'include("lamp.py", rename={"heat": "light"})\n')
        return sync(self.folder)


@pytest.fixture
def heating(tmp_path):
    heating = Assignment(empty_course(tmp_path))
    heating.folder.mkdir(parents=True)
    heating.write("kettle.py", KETTLE.replace("[1.2, 1.5, 2.0]", "2.0"))  # 336 variants are quicker
    heating.write("key.py", KEY)
    said = succeed(tmp_path, "sync", "heating").out
    assert "Write the model solution in: kettle-answer" in said
    heating.edit("kettle-answer", "### END", f"{SOLUTION}### END")
    return heating


def test_the_manuals_problem_is_released_and_marked(heating):
    course = heating.course
    heating.write("spare.py", KETTLE)
    assert "spare.py is neither used nor released" in succeed(course.root, "release", "heating").err
    (released,) = course.release_dir("heating").iterdir()
    notebook = nbformat.read(released, 4)
    cells = {role(cell)["grade_id"]: cell for cell in notebook.cells}
    assert "One problem, worth 5 points." in cells["introduction"].source
    text = cells["kettle-text"].source
    assert text.startswith('## 1. Heating water (5 points)\n\n<img alt="A kettle that is partly')
    assert "A kettle of power `P` brings `m` of water" in text
    assert "2. `duration` (in min; 1 point). Find how long it takes." in text
    assert not re.search("escapes to the air|lost to the room|4\\.186|digest", str(notebook))

    keyed = Keyed(course, "heating")
    m, cold, _ = keyed.sheet.givens("kettle", "ana").values()
    cells["student-id"].source = 'student_id = "ana"'
    cells["kettle-answer"].source = f'heat = {m * 4.186 * (100 - cold)}\nduration = "1 s"'
    verdict = keyed.mark(run_here(keyed, notebook), "ana")
    assert [part.points for part in verdict.parts] == [2, 0]


def test_nbgraders_own_release_withholds_the_problems_files(heating):
    heating.write("data.csv", "1,2\n")
    heating.course.ensure_gradebook()
    command = [sys.executable, "-m", "nbgrader", "generate_assignment", "heating"]
    subprocess.run(command, cwd=heating.course.root, check=True, capture_output=True)
    released = heating.course.release_dir("heating")
    assert sorted(path.name for path in released.iterdir()) == ["data.csv", "heating.ipynb"]


@pytest.mark.parametrize(
    ("place", "old", "new", "words"),
    [
        ("kettle.py", '"min"', '"s"', "cell 4 (kettle-text) the notebook says"),
        ("kettle.py", "points=2", "points=3", 'cell 7 (kettle) the notebook says "3 points"'),
        ("kettle.py", 'room": 1', 'room": 2', "cell 9 (kettle-explanation)"),
        ("kettle-text", "in min", "in hours", "(in hours; 1 point). Find"),
        ("kettle-text", "to the boil", "to 90 °C", "put it in kettle.py first"),
        ("kettle-answer", "# kJ", "# J", '(kettle-answer) the notebook says "heat = None  # J"'),
        ("kettle-answer", "= None  # kJ", "= (\n    None\n)  # J", "cell 6 (kettle-answer)"),
        ("introduction", "worth 5", "worth 6", "cell 1 (introduction)"),
    ],
)
def test_verify_names_the_cell_that_disagrees_and_sync_mends_it(heating, place, old, new, words):
    heating.edit(place, old, new)
    before = heating.path.read_bytes()
    assert any(words in error for error in verify(heating.course, "heating").errors)
    done = sync(heating.folder)
    assert SOLUTION in heating.cells()["kettle-answer"].source
    assert sync(heating.folder).changes == ()
    typed_by_hand = place.startswith("kettle-")
    assert (done.earlier and done.earlier.read_bytes()) == (before if typed_by_hand else None)


def test_a_second_problem_goes_in_among_the_instructors_cells(heating):
    heating.insert(9, "A remark on kettles.")
    heating.insert(10, "## Before you go")
    heating.edit("kettle-answer", "### BEGIN", "# Mind the units.\n### BEGIN")
    assert heating.add_lamp().unsolved == ("lamp-answer", "cost-answer", "lamp-function")

    def order():
        cells = nbformat.read(heating.path, 4).cells[3:]
        return " ".join(role(cell).get("grade_id") or cell.source.split()[1] for cell in cells)

    kettle = "kettle-text kettle-givens kettle-answer kettle kettle-question kettle-explanation"
    lamp = "lamp-text lamp-givens lamp-answer cost-text cost-answer lamp-function lamp"
    assert order() == f"{kettle} remark {lamp} Before"
    cells = heating.cells()
    assert "Two problems, worth 8 points." in cells["introduction"].source
    assert "# Mind the units." in cells["kettle-answer"].source
    assert "If `kind` is square:\n\n![A square lamp]" in cells["lamp-text"].source
    assert r"$P = {\mathtt{P}}$" in cells["lamp-text"].source
    assert "Return a number in kJ. P is in W; t is in h." in cells["lamp-function"].source

    heating.write(
        "key.py", KEY.replace("include(", 'include("lamp.py", rename={"heat": "h"})\ninclude(')
    )
    assert sync(heating.folder).earlier is None
    assert order() == f"{lamp} {kettle} remark Before"
    assert heating.cells()["lamp-answer"].source.startswith("h = None  # kJ\n### BEGIN")
    assert heating.cells()["kettle-text"].source.startswith("## 2. ")

    heating.write("key.py", 'from autograder.problems import include\ninclude("lamp.py")')
    assert "4.186" in sync(heating.folder).earlier.read_text(encoding="utf-8")
    assert order() == f"{lamp} remark Before"
    assert sorted(p.name for p in (heating.folder / "sketches").iterdir()) == [
        "lamp-1.svg",
        "lamp-2.svg",
    ]


def test_one_problem_is_verified_alone(heating):
    heating.add_lamp()
    root = heating.course.root
    alone = succeed(root, "verify", "heating", "--problem", "kettle").out
    assert "Problem kettle of heating is verified" in alone and "lamp" not in alone
    errors = run(root, "verify", "heating", "--problem", "lamp").err
    assert "in cell 12 (lamp-answer) the model solution gives no light" in errors
    heating.edit("kettle-answer", "kettle.P", "kettle.Q")
    heating.edit("lamp-answer", "### END", "light = lamp.P * lamp.t * 3.6\n### END")
    heating.edit("cost-answer", "### END", "price = 2 * light\n### END")
    heating.edit("lamp-function", "### END", "return P * t * 3.6\n    ### END")
    succeed(root, "verify", "heating", "--problem", "lamp")
    assert "It has: kettle, lamp" in run(root, "verify", "heating", "--problem", "lump").err


def test_a_renamed_part_keeps_its_slips_its_solution_and_its_follow_through(heating):
    heating.add_lamp()
    lamp = Variant(load_key(heating.folder / "key.py")[1], {"kind": "round", "P": 10, "t": 2})
    verdicts = lamp.judge({"light": 36, "price": 72})
    assert (verdicts["light"].slip, verdicts["price"].status) == ("halved", "follow-through")
    assert lamp.solution("light") == "72 kJ"


def test_a_sketch_shows_the_readers_numbers_and_the_class_gets_symbols(heating):
    (kettle,) = load_key(heating.folder / "key.py")
    assert " = 1.5 kg" in Variant(kettle, {"m": 1.5, "T_1": 20, "P": 2}).sketch
    assert "kg" not in (heating.folder / "sketches/kettle.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("key.py", "kettle.py", "kettel.py", "key.py, line 3: ValueError: there is no file kettel"),
        ("key.py", '.py")', '.py")\ninclude("lamp.py")', 'rename={"heat": "heat_2"}'),
        ("key.py", '.py")', '.py", rename={"cold": "c"})', "has no part 'cold'"),
        ("kettle.py", "(heat, P)", "(haet, P)", "kettle.py, line 3"),
        ("kettle.py", "return drawing", "pass", "must return a Sketch"),
        ("kettle.py", 'label("m"', 'label("M"', "names no given"),
        ("kettle.py", "<<m>>", "<<mass>>", "<<mass>>, which is not a given"),
        ("kettle.py", 'room": 1', 'room": "1"', "give each item its points"),
    ],
)
def test_a_faulty_declaration_is_explained_and_nothing_is_written(heating, file, old, new, words):
    heating.write("lamp.py", LAMP)
    heating.edit(file, old, new)
    before = heating.path.read_bytes()
    outcome = run(heating.course.root, "sync", "heating")
    assert (outcome.code, words in outcome.err) == (1, True), outcome.err
    assert heating.path.read_bytes() == before


def test_a_hand_written_notebook_gets_only_its_points_and_its_missing_problems(tmp_path):
    folder = kettle_course(tmp_path).source_dir("kettle")
    before = nbformat.read(folder / "kettle.ipynb", 4).cells
    key = (folder / "key.py").read_text(encoding="utf-8").replace("points=2", "points=4")
    (folder / "key.py").write_text(key + LAMP.replace("heat", "light"), encoding="utf-8")
    sync(folder)
    after = nbformat.read(folder / "kettle.ipynb", 4).cells
    assert [cell.source for cell in after[:5]] == [cell.source for cell in before]
    assert role(after[4])["points"] == 5
    assert after[5].source.startswith("## 2. A lamp (3 points)")


@pytest.mark.parametrize("folder", sorted(ROOT.glob("assignments/*/")), ids=lambda f: f.name)
def test_the_bundled_notebooks_and_sketches_are_as_sync_writes_them(tmp_path, folder):
    copy = shutil.copytree(folder, tmp_path / folder.name)
    done = sync(copy)
    assert (done.changes, done.unsolved) == ((), ())
    for path in copy.rglob("*.*"):
        if path.suffix in (".svg", ".ipynb"):
            ours = folder / path.relative_to(copy)
            assert path.read_text(encoding="utf-8") == ours.read_text(encoding="utf-8")
