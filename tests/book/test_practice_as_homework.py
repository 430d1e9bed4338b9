"""Any of the book's problems can be taken into an assignment with one line."""

import shutil

import nbformat
import pytest

from autograder._authoring.source import role
from autograder._authoring.sync import sync
from autograder._authoring.verify import ENOUGH_VARIANTS
from autograder._keyed import Keyed
from autograder.problems._fair_variants import draw_pool
from autograder.problems._key import load_key
from mechbook.page.finding import file, find
from tests.authoring.kettle import empty_course, run_here
from tests.authoring.sketches import assert_sketch_is_legible
from tests.book.site import ROOT, practice_addresses
from tests.course.support import succeed

ADDRESSES = practice_addresses()


def assignment_of(root, *files):
    """Make an assignment in a course that holds these files of the book, and no others."""
    folder = root / "assignments" / "quiz"
    folder.mkdir(parents=True)
    for name in files:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, root / name)
    lines = ["from autograder.problems import include", *(f'include("{name}")' for name in files)]
    (folder / "key.py").write_text("\n".join(lines), encoding="utf-8")
    return folder


@pytest.mark.parametrize("address", ADDRESSES)
def test_it_gets_its_cells_and_has_numbers_for_a_class(tmp_path, address):
    assert "from book" not in (ROOT / file(address)).read_text(encoding="utf-8")
    folder = assignment_of(tmp_path, file(address))
    cells = {cell.id: cell for cell in nbformat.read(sync(folder).notebook, 4).cells}
    (problem,) = load_key(folder / "key.py")
    assert problem.name == find(address).name
    text = cells[f"{problem.name}-text"].source
    assert "<<" not in text and all(f"`{part.name}`" in text for part in problem.parts)
    assert role(cells[problem.name])["points"] == sum(part.points for part in problem.parts)
    assert len(draw_pool(problem, "class", ENOUGH_VARIANTS).variants) == ENOUGH_VARIANTS


@pytest.mark.parametrize("address", [address for address in ADDRESSES if find(address)._sketch])
def test_its_sketch_shows_its_numbers_legibly(address):
    assert_sketch_is_legible(find(address))


def test_one_is_released_and_marked(tmp_path):
    course = empty_course(tmp_path)
    path = sync(assignment_of(tmp_path, "book/practice/torsion/specimen.py")).notebook
    solution = """### BEGIN SOLUTION
given = torsion_specimen
tau = 16e3 * given.T / (pi * given.d**3)
gamma = given.d / 2 * radians(given.phi) / given.L
G = tau / gamma / 1e3"""
    notebook = nbformat.read(path, 4)
    (cell,) = (cell for cell in notebook.cells if cell.id == "torsion-specimen-answer")
    cell.source = cell.source.replace("### BEGIN SOLUTION", solution)
    nbformat.write(notebook, path)
    succeed(tmp_path, "release", "quiz")

    released = nbformat.read(course.release_dir("quiz") / "quiz.ipynb", 4)
    cells = {role(each)["grade_id"]: each for each in released.cells}
    cells["student-id"].source = 'student_id = "a"'
    cells[cell.id].source = solution.replace("16e3", "2e3")
    keyed = Keyed(course, "quiz")
    parts = keyed.mark(run_here(keyed, released), "a").parts
    assert [part.status for part in parts] == ["wrong", "right", "follow-through"]
    assert parts[0].slip == "diameter-as-radius"
