"""An upgrade loses none of an instructor's edits, and leaves a course that works."""

import shutil
from importlib import import_module

import nbformat
import pytest
import yaml

from autograder._authoring.source import role
from autograder._course import Course, bundle
from autograder._keyed import Keyed
from autograder._upgrade.merge import merge
from tests.course.support import run, succeed
from tests.lms.support import read_csv
from tests.upgrade.stored import edit, python, snapshot, stored_course

OWN_PROBLEM = '''

mine = Problem("mine", "My own problem", statement="Double <<x>>.")
mine.given("x", "mm", steps(1, 9))


@mine.number("mm", hints=["Add it to itself."], solution="<<twice>>")
def twice(x):
    """Find twice x."""
    return 2 * x
'''


def append(path, text):
    path.write_text(path.read_text(encoding="utf-8") + text, encoding="utf-8")


def edit_cells(root, name, change):
    path = root / f"assignments/{name}/{name}.ipynb"
    notebook = nbformat.read(path, 4)
    change(notebook.cells, {role(cell).get("grade_id"): cell for cell in notebook.cells})
    nbformat.write(notebook, path)


def cells_of(root, name):
    notebook = nbformat.read(root / f"assignments/{name}/{name}.ipynb", 4)
    return {role(cell).get("grade_id", cell.source): cell.source for cell in notebook.cells}


@pytest.fixture(scope="module")
def edited(tmp_path_factory):
    """The stored course after a term of edits, before and after its upgrade."""
    root = stored_course(tmp_path_factory.mktemp("edited"))
    edit(root / "_config.yml", "title: Strength of", "title: Our own Strength of")
    edit(root / "_config.yml", "      - _ext\n", "      - _ext\n      - sphinx.ext.todo\n")
    edit(root / "book/guides/instructors.md", "# For instructors", "# For our staff")
    append(root / "book/torsion/index.md", "\nA remark of ours.\n")
    append(root / "book/_ext/web/theme.css", "\nh1 { color: teal; }\n")
    append(root / "book/practice/torsion.py", OWN_PROBLEM)
    edit(root / "book/practice/primer.py", "Problem(", "Problem(  # Ours.")
    append(root / "book/torsion/review.md", "\n```{practice} torsion.mine\n```\n")
    edit(
        root / "assignments/buckling/key.py", "from autograder", "# Checked by us.\nfrom autograder"
    )
    shutil.rmtree(root / "assignments/exam")
    (root / "assignments/fatigue/loads.csv").write_text("1,2\n", encoding="utf-8")
    for path in (root / "assignments/failure-criteria").glob("*.*"):  # as git on Windows has them
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))

    def own_cells(cells, by_id):
        by_id["introduction"].source = "Due on Friday.\n\n" + by_id["introduction"].source
        by_id["rod-answer"].source += "\n# Our own note."
        cells.append(nbformat.v4.new_markdown_cell("## Good luck"))

    def own_wording(_, by_id):
        by_id["jib-text"].source += "\n\nDraw a free body first."

    edit_cells(root, "fatigue", own_cells)
    edit_cells(root, "combined-loading", own_wording)
    return root, snapshot(root), succeed(root, "upgrade")


def test_edits_are_merged_where_they_can_be(edited):
    root, *_ = edited
    settings = yaml.safe_load((root / "_config.yml").read_bytes())
    assert settings["title"].startswith("Our own")
    assert settings["sphinx"]["config"]["extensions"] == ["mechbook", "sphinx.ext.todo"]
    assert "local_extensions" not in settings["sphinx"]
    guide = (root / "book/guides/instructors.md").read_text(encoding="utf-8")
    assert guide.startswith("# For our staff") and "autograder sync" in guide
    assert (root / "book/torsion/index.md").read_bytes().endswith(b"A remark of ours.\n")
    cells = cells_of(root, "fatigue")
    assert cells["introduction"].startswith("Due on Friday.")
    assert cells["rod-answer"].endswith("# Our own note.")
    assert list(cells)[-1] == "## Good luck"
    assert "agrees with the key already" in succeed(root, "sync", "fatigue").out
    assert (root / "assignments/fatigue/loads.csv").read_bytes() == b"1,2\n"
    assert (root / "assignments/failure-criteria/plate.py").exists()
    assert not (root / "assignments/exam").exists()
    assert (root / "book/practice/torsion/specimen.py").exists()
    assert (root / "book/practice/torsion.py").read_bytes().endswith(b"return 2 * x\n")
    assert not (root / "book/practice/primer").exists()


@pytest.mark.parametrize(
    ("place", "shown"),
    [
        ("assignments/buckling", "+# Checked by us."),
        ("assignments/combined-loading", "+Draw a free body first."),
        ("book/practice/primer.py", "Problem(  # Ours."),
    ],
)
def test_what_cannot_be_merged_is_kept_whole_and_shown(edited, place, shown):
    root, before, outcome = edited
    assert snapshot(root, place) == {n: d for n, d in before.items() if n.startswith(place)}
    assert f"Kept as it is: {place}" in outcome.out and shown in outcome.out
    assert shown in (root / "reports/upgrade/differences.txt").read_text(encoding="utf-8")


def test_every_edited_file_is_still_there_or_put_aside(edited):
    root, before, outcome = edited
    given = bundle._read(bundle._FIRST_RELEASE).files
    everything = set(snapshot(root).values())
    mine = [
        n
        for n, d in before.items()
        if d.replace(b"\r\n", b"\n") != given.get(n, b"").replace(b"\r\n", b"\n")
    ]
    assert [name for name in mine if before[name] not in everything] == []
    assert "book/_ext/web/theme.css has no effect" in outcome.err
    assert "+h1 { color: teal; }" in outcome.out


def test_the_edited_book_builds_after_its_upgrade(edited):
    root, *_ = edited
    pages = ("book/torsion/review.md", "book/buckling/review.md")
    python(root, "-m", "mechbook.preview", *pages, "--out", "site")
    (page,) = root.glob("site/**/book/torsion/review.html")
    assert 'data-practice="torsion.mine"' in page.read_text(encoding="utf-8")


def test_a_kept_place_is_listed_until_it_is_replaced_or_made_ones_own(edited, tmp_path):
    root = shutil.copytree(edited[0], tmp_path / "course", ignore=shutil.ignore_patterns("site"))
    assert "Kept as it is: assignments/buckling/" in succeed(root, "upgrade").out
    mine = snapshot(root, "assignments/combined-loading")
    succeed(
        root,
        "upgrade",
        "--replace",
        "assignments/buckling",
        "--keep",
        "assignments/combined-loading",
    )
    assert (root / "assignments/buckling/mast.py").exists()
    (aside,) = root.glob(".mechcourse/*/assignments/buckling/key.py")
    assert "# Checked by us." in aside.read_text(encoding="utf-8")
    assert "assignments/" not in succeed(root, "upgrade").out
    assert snapshot(root, "assignments/combined-loading") == mine
    warning = succeed(root, "upgrade", "--dry-run", "--replace", "book/practice/torsion.py").err
    assert "book/torsion/review.md shows your problem torsion.mine" in warning
    assert "not among the files" in run(root, "upgrade", "--replace", "records").err


def later_release(monkeypatch, file, old, new):
    files = dict(bundle.installed_bundle().files)
    assert old.encode() in files[file]
    files[file] = files[file].replace(old.encode(), new.encode())
    module = import_module("autograder._upgrade.upgrade")
    monkeypatch.setattr(module, "installed_bundle", lambda: bundle.Bundle("9.0", files))


def test_a_new_title_leaves_the_settings_their_comments():
    old = bundle._read(bundle._FIRST_RELEASE).files["_config.yml"]
    new = bundle.installed_bundle().files["_config.yml"]
    title = (b"title: Strength", b"title: Our Strength")
    assert merge("_config.yml", old, old.replace(*title), new) == new.replace(*title)


def test_a_corrected_key_is_merged_and_its_marks_are_foretold(tmp_path, monkeypatch):
    root, hollow = stored_course(tmp_path), "assignments/torsion/hollow.py"
    succeed(root, "upgrade")
    append(root / hollow, "\n# Ours.\n")
    later_release(monkeypatch, hollow, "return tau_max * d_i / d_o", "return 7 * tau_max")
    said = succeed(root, "upgrade").out
    assert ["synthetic001", "tau_min", "1", "0"] in [line.split() for line in said.splitlines()]
    text = (root / hollow).read_text(encoding="utf-8")
    assert "return 7 * tau_max" in text and text.endswith("# Ours.\n")
    succeed(root, "export", "torsion", "-o", "now.csv")
    assert read_csv(root / "now.csv") == read_csv(root / "marks.csv")
    assert "key changed" in succeed(root, "status").out
    monkeypatch.undo()
    assert "the older" in run(root, "upgrade").err


def test_a_released_assignment_keeps_its_givens(tmp_path, monkeypatch):
    root = stored_course(tmp_path)
    before = snapshot(root, "assignments/torsion")
    later_release(
        monkeypatch, "assignments/torsion/walls.py", '"G_AC", "GPa", 77', '"G_AC", "MPa", 77000'
    )
    assert "the new walls has other givens" in succeed(root, "upgrade").out
    assert snapshot(root, "assignments/torsion") == before
    assert Keyed(Course.open(root), "torsion").maxima["walls"] == 5


def test_a_released_assignment_is_not_made_stricter_unasked(tmp_path, monkeypatch):
    root = stored_course(tmp_path)
    later_release(monkeypatch, "assignments/torsion/hollow.py", "relative=0.02", "relative=0.002")
    assert "would mark tau_max more strictly" in succeed(root, "upgrade").out
    assert not (root / "assignments/torsion/hollow.py").exists()
    succeed(root, "upgrade", "--replace", "assignments/torsion")
    assert (root / "assignments/torsion/hollow.py").exists()


def test_a_course_with_nothing_of_ours_or_a_damaged_record_is_told_so(tmp_path):
    (tmp_path / "course.toml").write_text("format = 1\n", encoding="utf-8")
    assert "nothing to upgrade" in run(tmp_path, "upgrade").err
    succeed(tmp_path, "init", ".")
    record = tmp_path / bundle.ORIGINALS
    record.write_bytes(record.read_bytes()[:1000])
    assert "is damaged" in run(tmp_path, "upgrade").err
    record.unlink()
    assert "is up to date" in succeed(tmp_path, "upgrade").out


@pytest.mark.parametrize(
    ("yours", "new", "both"),
    [
        ("A b c d", "a b c D", "A b c D"),
        ("a B c d", "a B c D", "a B c D"),
        ("a b c d e", "b c d", "b c d e"),
        ("a b c d yours", "a b c d new", "a b c d new yours"),
        ("a B c d", "a X c d", None),
        ("a b x c d", "a d", None),
    ],
)
def test_lines_are_merged_unless_both_sides_change_them(yours, new, both):
    versions = [
        text and f"{text} ".replace(" ", "\n").encode() for text in ("a b c d", yours, new, both)
    ]
    assert merge("page.md", *versions[:3]) == versions[3]
