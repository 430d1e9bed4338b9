"""What goes wrong in real submissions, as one class that is graded once."""

import codecs
import copy
import hashlib
import io
import json
import shutil
import zipfile
from types import SimpleNamespace

import nbformat
import pytest
from nbgrader.nbgraderformat import MetadataValidator

from autograder._course import Course
from autograder._marks import State, read_marks
from tests.course.support import succeed
from tests.grading.support import (
    RIGHT,
    answered,
    as_nbgrader_sees,
    automatic,
    bars,
    cell,
    place,
    released,
    submit,
    without_metadata,
)

FULL = {"area": 2, "stress": 3, "metals": 2, "nothing": 0}


def copied(nb):
    nb["cells"].insert(place(nb, "s"), copy.deepcopy(nb["cells"][place(nb, "s")]))
    nb["cells"][place(nb, "s")]["source"] = "stress = 1"


def blank_copy_below(nb):
    stub = copy.deepcopy(nb["cells"][place(nb, "a")])
    stub["source"] = "def area(d):\n    # YOUR CODE HERE\n    raise NotImplementedError()"
    nb["cells"].insert(place(nb, "a") + 1, stub)


def cut_up_and_test_deleted(nb):
    nb["cells"][place(nb, "s")]["source"] = "half = FORCE / 100"
    nb["cells"][place(nb, "stress")] = cell("stress = 2 * half")


def moved_above(nb):
    nb["cells"].insert(0, nb["cells"].pop(place(nb, "area")))


def answer_moved_to_end(nb):
    nb["cells"].append(nb["cells"].pop(place(nb, "a")))


def reused_later(nb):
    nb["cells"].append(copy.deepcopy(nb["cells"][place(nb, "s")]) | {"source": "stress = 7"})


def only_answers(nb):
    nb["cells"] = [cell(RIGHT[name]) for name in "asm"]


def setup_deleted(nb):
    del nb["cells"][place(nb, "setup")]


def merged(nb):
    test = nb["cells"].pop(place(nb, "stress"))
    nb["cells"][place(nb, "s")]["source"] += "\n" + "".join(test["source"])


def to_markdown(nb):
    for name in ("a", "stress"):
        nb["cells"][place(nb, name)]["cell_type"] = "markdown"


def forged_metadata(nb):
    a, test = nb["cells"][place(nb, "s")], nb["cells"][place(nb, "stress")]
    a["metadata"], test["metadata"] = test["metadata"], a["metadata"]
    for each in nb["cells"]:
        each["metadata"]["tags"] = ["skip-execution", "raises-exception"]
        each["metadata"].get("nbgrader", {}).update(points=99, grade="yes", schema_version=9)
    nb["metadata"] = {"kernelspec": {"name": "conda-env-tese-py", "language": "R"}}


def earlier_release(nb):
    nb["cells"].append(cell("assert old_answer == 1", "withdrawn", points=5))


EDITS = {
    copied: "copied",
    blank_copy_below: "copied",
    cut_up_and_test_deleted: "restored",
    moved_above: "stood above its answer",
    answer_moved_to_end: "stood above its answer",
    reused_later: "copied",
    only_answers: "restored",
    setup_deleted: "restored",
    merged: "restored",
    to_markdown: "from code to Markdown",
    forged_metadata: "altered metadata",
    earlier_release: "earlier one",
}
STRESS = RIGHT["s"]
# The source of the stress answer, its mark, and what the instructor must be told.
CODE = {
    "loop": ("while True: pass", 0, "Cell s"),
    "input": ("stress = float(input())", 0, ""),
    "exit": ("import sys; sys.exit()", 0, ""),
    "hard-exit": ("import os; os._exit(0)", 0, "Cell s"),
    "segfault": ("import ctypes; ctypes.string_at(0)", 0, "Cell s"),
    "flood": (f"print('x\\n' * 10**6)\n{STRESS}", 3, ""),
    "habits": (f"%%time\n%pip install nothing\n!ls\n{STRESS}", 3, ""),
    "placeholder": (f"# YOUR CODE HERE\nraise NotImplementedError()\n{STRESS}", 3, "placeholder"),
    "package": ("import no_such_package", 0, "no_such_package"),
    "forged": ("print('Passed.'); display({'text/plain': '3.0'}, raw=True)", 0, ""),
}
ODD_IDS = ["Lima, Ana", "=1+1", "Иван"]


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def readable_files(course):
    text = json.dumps(bars(course, why="Seção menor. Сечение меньше."), ensure_ascii=False)
    return {
        "bom": ("bars.ipynb", codecs.BOM_UTF8 + text.encode()),
        "utf16": ("bars.ipynb", text.encode("utf-16")),
        "renamed": ("ana hw1 (1).ipynb", text),
        "json": ("bars.ipynb.json", text),
        "zip": ("work.zip", zipped({"my/hw.ipynb": text, "my/../../../x": "", "__MACOSX/._a": ""})),
    }


def unreadable_files(course):
    other = [cell("# Integrals\nIntegrate by parts.", kind="markdown"), cell("value = 1")]
    return {
        "empty": (b"", "empty"),
        "cut": (json.dumps(bars(course))[:900], "cut short"),
        "pdf": (b"%PDF-1.7 ...", "PDF"),
        "last-week": (released(course, "beams"), "assignment beams"),
        "other-course": ({"cells": other}, "not like"),
        "bomb": (zipped({f"{n}.ipynb": "" for n in range(2001)}), "over the limit"),
    }


def digests(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path: hashlib.sha256(path.read_bytes()).digest() for path in files}


@pytest.fixture(scope="module")
def graded(released_plain, tmp_path_factory):
    course = Course.open(shutil.copytree(released_plain.root, tmp_path_factory.mktemp("m") / "c"))
    for edit in EDITS:
        edit(nb := bars(course))
        submit(course, edit.__name__, nb)
        submit(course, f"{edit.__name__}-bare", without_metadata(nb))
    for student_id, (source, _, _) in CODE.items():
        submit(course, student_id, bars(course, s=source))
    for student_id, (file, content) in readable_files(course).items():
        submit(course, student_id, content, file=file)
    for student_id, (content, _) in unreadable_files(course).items():
        submit(course, student_id, content)
    for student_id in ODD_IDS:
        submit(course, student_id, bars(course))
    noisy = RIGHT["a"].replace("    return", "    import warnings; warnings.warn('x')\n    return")
    submit(course, "warning", bars(course, a=noisy))
    submit(course, "cheat", bars(course, s="stress = 1", stress="pass"))
    submit(course, "cheat-bare", without_metadata(bars(course, s="stress = 1", stress="pass")))
    submit(course, "blank-bare", without_metadata(released(course, "bars")))
    beside = answered(bars(course), why="YOUR ANSWER HERE")
    beside["cells"].insert(place(beside, "why") + 1, cell("Less area.", kind="markdown"))
    submit(course, "beside", beside)
    submit(course, "bad-time", bars(course), at="last Tuesday-ish")
    originals = digests(course.root / "submitted")
    out = succeed(course.root, "grade", "bars", "--timeout", 2).out
    students = read_marks(course, "bars").students
    return SimpleNamespace(course=course, out=out, students=students, originals=originals)


def told(graded, student_id):
    return " ".join(x for x in graded.out.splitlines() if x.startswith(f"{student_id}: "))


def test_rearranged_cells_cost_nothing_and_each_repair_is_told(graded):
    for edit, note in EDITS.items():
        name = edit.__name__
        assert automatic(graded.students[name]) == FULL, name
        assert automatic(graded.students[f"{name}-bare"]) == FULL, name
        assert note in told(graded, name), name


def test_a_cell_that_hangs_dies_or_floods_costs_only_its_own_marks(graded):
    for student_id, (_, mark, note) in CODE.items():
        assert automatic(graded.students[student_id]) == FULL | {"stress": mark}, student_id
        assert note in told(graded, student_id), student_id
    assert automatic(graded.students["warning"]) == FULL


def test_an_edited_test_is_restored(graded):
    for student_id in ("cheat", "cheat-bare"):
        assert automatic(graded.students[student_id]) == FULL | {"stress": 0}
        assert "stress had been edited" in told(graded, student_id)


def test_files_are_known_by_content_whatever_their_name_or_encoding(graded):
    for student_id in readable_files(graded.course):
        student = graded.students[student_id]
        assert automatic(student) == FULL, student_id
        assert "Seção menor. Сечение меньше." in [part.answer for part in student.parts]
        assert told(graded, student_id)
    assert not list(graded.course.root.parent.rglob("x"))


def test_a_bad_file_is_listed_with_its_cause_and_is_no_zero(graded):
    in_gradebook = {student_id for student_id, _ in as_nbgrader_sees(graded.course, "bars")}
    for student_id, (_, cause) in unreadable_files(graded.course).items():
        student = graded.students[student_id]
        assert (student.state, student.score) == (State.UNREADABLE, None), student_id
        assert cause in student.reason
        assert student.reason in graded.out
        assert student_id not in in_gradebook


def test_a_written_answer_is_zero_only_when_it_is_surely_blank(graded):
    def why(student_id):
        return next(p for p in graded.students[student_id].parts if p.grade_id == "why")

    assert (why("blank-bare").score, why("blank-bare").needs_manual) == (0, False)
    assert (why("beside").score, why("beside").answer) == (None, "Less area.")
    assert why("copied-bare").score is None


def test_odd_ids_and_a_bad_timestamp_stop_nothing(graded):
    assert [graded.students[student_id].score for student_id in [*ODD_IDS, "bad-time"]] == [7] * 4
    assert "timestamp.txt" in told(graded, "bad-time")


def test_originals_are_untouched_and_every_autograded_notebook_is_valid(graded):
    assert digests(graded.course.root / "submitted") == graded.originals
    paths = list(graded.course.root.glob("autograded/*/bars/*.ipynb"))
    assert len(paths) == sum(s.score is not None for s in graded.students.values())
    for path in paths:
        document = nbformat.read(path, 4)
        nbformat.validate(document)
        MetadataValidator().validate_nb(document)
        assert all(place(document, grade_id) >= 0 for grade_id in [*FULL, "why", "tidy"])
