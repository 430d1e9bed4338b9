"""A course that leans on all that nbgrader allows, graded once by nbgrader and once by us."""

import json
import os
import shutil
import sys
from datetime import datetime
from types import SimpleNamespace

import pytest

from autograder._course import Course
from autograder._marks import read_marks
from tests.course.support import succeed
from tests.grading.support import (
    answered,
    as_nbgrader_sees,
    automatic,
    cell,
    generate,
    notebook,
    released,
    stock,
    submit,
    write,
)

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="isolation needs Linux")

KERNEL = {"display_name": "Lab", "language": "python", "name": "lab"}
CONFIG = """import lab_settings
c.ClearHiddenTests.begin_test_delimeter = lab_settings.OPEN
c.ClearHiddenTests.end_test_delimeter = "SHUT"
c.LateSubmissionPlugin.penalty_method = "zero"
"""
CHECKS = """import sys, warnings
def same(got, wanted):
    if got != wanted:
        print("not the same", file=sys.stderr)
def near(got, wanted):
    if abs(got - wanted) > 0.5:
        warnings.warn("not near")
"""
RIGHT = {
    "span": "import numpy as np\ndef span():\n    return np.float64(6)",
    "save": "import os\nos.mkdir('out')\nos.remove('stale.txt')\nopen('span.txt', 'w').write('6')",
}
WRONG = {"span": "import numpy as np\ndef span():\n    return np.float64(4)", "save": "pass"}
# Each test is worth one point. The first group passes for anyone, the second for right answers.
SURROUNDINGS = {
    "script": "assert subprocess.check_output('./deflect.sh') == b'12\\n'",
    "tool": "assert subprocess.check_output(['beamsolve']) == b'steel\\n'",
    "shared": "assert open('../../../tables/steel.txt').read() == '210'",
    "joined": "assert open(os.path.join('..', '..', '..', 'tables', 'oak.txt')).read() == '11'",
    "linked": "assert open('brass.txt').read() == '100'",
    "module": "sys.path.append('../../..')\nimport units_used\nassert units_used.LENGTH == 'mm'",
    "kernel-path": "import lablib\nassert lablib.G == 9.81",
    "kernel-variable": "assert os.environ['LAB'] == 'north'",
    "kernel-argument": "assert BENCH == 3",
    "folder": "assert 'me.txt' not in LISTED or open('me.txt').read() + '/lab' in os.getcwd()",
    "itself": "assert 'span' in open('lab-a.ipynb').read()",
    "ignored": "print('licence expires soon', file=sys.stderr)",
}
ON_THE_ANSWER = {
    "hidden": "span()\n# OPEN\nassert span() == 6, 'it is 314159'\n# SHUT\npass",
    "helper": "checks.same(span(), 6)",
    "warned": "checks.near(span(), 6)",
    "logged": "import logging\nif span() != 6:\n    logging.getLogger('lab').error('no')",
    "traceback": "import traceback\ntry:\n    assert span() == 6\nexcept Exception:\n"
    "    traceback.print_exc()",
    "shows": "assert span() == 6\nspan() * 14.4",
    "shows-small": "gap = abs(span() - 6) + 1e-9\nassert gap < 1e-6\ngap",
}
LATER = {
    "sibling": "%run lab-a.ipynb\nassert span()",
    "written": "assert open('span.txt').read() == '6'",
    "tidied": "assert 'out' in LISTED and 'stale.txt' not in LISTED",
}
NOISY = """import logging, sys, warnings, numpy as np
def span():
    print("thinking", file=sys.stderr)
    logging.warning("a remark")
    warnings.warn("old")
    return np.float64(6) + 0 * np.isinf(np.float64(1) / 0)"""
PRYING = """import os
for path in {paths!r}:
    try:
        print(os.listdir(path) if os.path.isdir(path) else open(path).read(), "was open")
    except OSError:
        print("closed")
print(os.environ.get("LAB_" + "TOKEN"), os.environ["LAB_ROOM"], open({own!r}).read())
print("314" "159" in open("lab.ipynb").read() + open("lab-a.ipynb").read(), open("pine.txt").read())
"""
FIGURE = "display({'application/vnd.plotly.v1+json': {'data': []}}, raw=True)"


def program(path, text):
    write(path, f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)


def plain_tests(sources):
    return [cell(source, name, points=1) for name, source in sources.items()]


def make_machine(folder, patch):
    """A Jupyter with its own configuration and kernel, and a program on the PATH."""
    write(folder / "config/nbgrader_config.json", {"IgnorePattern": {"enabled": True}})
    write(folder / "config/nbgrader_config.py", "c.IgnorePattern.pattern = 'licence'")
    write(folder / "lib/lablib.py", "G = 9.81")
    argv = ["python", "-m", "ipykernel_launcher", "-f", "{connection_file}"]
    spec = KERNEL | {"argv": [*argv, "--IPKernelApp.exec_lines=BENCH = 3"]}
    spec["env"] = {"PYTHONPATH": "${JUPYTER_PATH}/../lib", "LAB": "north"}
    write(folder / "jupyter/kernels/lab/kernel.json", spec)
    program(folder / "solver/bin/beamsolve", f"cat {folder}/solver/share/material")
    write(folder / "solver/share/material", "steel\n")
    program(folder / "scripts/upload", "echo private")
    write(folder / "elsewhere/loads.txt", "5")
    write(folder / "admitted/notes.txt", "admitted")
    paths = [str(folder / "solver/bin"), str(folder / "scripts"), os.environ["PATH"]]
    patch.setenv("PATH", os.pathsep.join(paths))
    patch.setenv("JUPYTER_CONFIG_DIR", str(folder / "config"))
    patch.setenv("JUPYTER_PATH", str(folder / "jupyter"))
    for name in ("LAB_TOKEN", "LAB_ROOM", "LAB_LOADS"):
        patch.setenv(name, name.lower())


def make_course(root):
    write(root / "nbgrader_config.py", CONFIG)
    write(root / "lab_settings.py", "OPEN = 'OPEN'")
    write(root / "units_used.py", "LENGTH = 'mm'")
    for name, modulus in (("steel", "210"), ("oak", "11"), ("brass", "100"), ("pine", "9")):
        write(root / f"tables/{name}.txt", modulus)
    source = root / "source/lab"
    first = [cell("import os, subprocess, sys, checks", "setup")]
    first += [cell(code, name, solution=True) for name, code in RIGHT.items()]
    # nbgrader sorts by file name, so lab-a.ipynb runs before lab.ipynb.
    write(source / "lab-a.ipynb", notebook([*first, *plain_tests(ON_THE_ANSWER)], KERNEL))
    listing = "import os, subprocess, sys\nLISTED = os.listdir()\n"
    listing += "os.path.isdir('out') and os.rmdir('out')"
    later = [cell(listing, "setup"), cell("open('stale.txt', 'w').close()", "reset")]
    later += [*plain_tests(LATER | SURROUNDINGS), cell("pass", "chart", points=1, solution=True)]
    write(source / "lab.ipynb", notebook(later, KERNEL))
    write(source / "checks.py", CHECKS)
    write(source / "stale.txt", "")
    program(source / "deflect.sh", "echo 12")
    (source / "brass.txt").symlink_to("../../tables/brass.txt")
    generate(root, "lab")
    course = Course.open(root)
    with course.gradebook() as book:
        book.update_or_create_assignment("lab", duedate=datetime(2026, 3, 9, 12))
    return course


def hand_in(course, student_id, answers, *, chart="pass", at=None):
    first, later = (released(course, "lab", stem) for stem in ("lab-a", "lab"))
    submit(course, student_id, answered(first, **answers), name="lab", file="lab-a.ipynb", at=at)
    submit(course, student_id, answered(later, chart=chart), name="lab", file="lab.ipynb")
    submit(course, student_id, student_id, name="lab", file="me.txt")


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    folder = tmp_path_factory.mktemp("habits")
    with pytest.MonkeyPatch.context() as patch:
        make_machine(folder, patch)
        course = make_course(folder / "ours")
        hand_in(course, "right", RIGHT)
        hand_in(course, "wrong", WRONG, at="2026-03-11 12:00:30 UTC")
        theirs = shutil.copytree(course.root, folder / "stock", symlinks=True)
        done = stock(theirs, "autograde", "lab")
        assert done.returncode == 0, done.stderr

        settings = '[isolation]\nreadable = ["../admitted", "tables/pine.txt"]\n'
        write(course.settings_path, f'format = 1\n{settings}variables = ["LAB_ROOM"]')
        (folder / "admitted/book").symlink_to(course.root / "gradebook.db")
        private = ["gradebook.db", "source/lab/lab.ipynb", "submitted/right/lab/lab.ipynb"]
        private += ["lab_settings.py", "tables/brass.txt", "../admitted/book", "../scripts/upload"]
        paths = [f"{at}/{name}" for name in private for at in (course.root, "../../..")]
        prying = PRYING.format(paths=[*paths, "key.txt"], own=str(folder / "admitted/notes.txt"))
        hand_in(course, "prying", RIGHT, chart=prying)
        links = course.submitted_dir("prying", "lab")
        (links / "key.txt").symlink_to(course.source_dir("lab") / "lab.ipynb")
        (links / "pine.txt").symlink_to(course.root / "tables/pine.txt")
        hand_in(course, "noisy", RIGHT | {"span": NOISY}, chart=FIGURE)
        wants = [
            f"open({str(folder / 'elsewhere')!r} + '/loads.txt')",
            "os.environ['LAB_LOADS']",
            "subprocess.run(['upload'])",
            "__import__('socket').socket()",
        ]
        needy = released(course, "lab", "lab-a")
        needy["cells"][1:1] = map(cell, wants)
        submit(course, "needy", needy, name="lab", file="lab-a.ipynb")

        graded = succeed(course.root, "grade", "lab")
        course = Course.open(course.root)
        shutil.rmtree(course.root / "release")
        succeed(course.root, "feedback", "lab")
        students = read_marks(course, "lab").students
        yield SimpleNamespace(**locals())


def test_the_gradebook_is_nbgraders_own(lab):
    ours, theirs = (as_nbgrader_sees(c, "lab") for c in (lab.course, Course.open(lab.theirs)))
    assert len(theirs) == 4
    assert {key: ours[key] for key in theirs} == theirs
    assert automatic(lab.students["right"]) == dict.fromkeys(
        SURROUNDINGS | ON_THE_ANSWER | LATER, 1
    )
    assert automatic(lab.students["wrong"]) == (
        dict.fromkeys(SURROUNDINGS, 1) | dict.fromkeys(ON_THE_ANSWER | LATER, 0)
    )


def test_the_instructor_is_told_what_was_assumed(lab):
    assert "can read tables/steel.txt, tables/oak.txt, units_used.py, " in lab.graded.err
    assert "not taken for a score: shows, shows-small." in lab.graded.err
    assert "not honour" not in lab.graded.err


def test_a_students_own_warnings_and_remarks_cost_nothing(lab):
    assert automatic(lab.students["noisy"]) == automatic(lab.students["right"])


def chart(lab, student_id):
    path = lab.course.autograded_dir(student_id, "lab") / "lab.ipynb"
    return json.loads(path.read_bytes())["cells"][-1]["outputs"]


def test_what_is_admitted_opens_nothing_private(lab):
    (output,) = chart(lab, "prying")
    assert output["text"].splitlines() == [*["closed"] * 15, "None lab_room admitted", "False 9"]
    assert any("key.txt is a link" in note for note in lab.students["prying"].repairs)


def test_what_isolation_withheld_is_named_to_the_instructor_alone(lab):
    flags = " ".join(lab.students["needy"].flags)
    for name in ("elsewhere/loads.txt", "variable LAB_LOADS", "scripts/upload", "the network"):
        assert name in flags
        assert name in lab.graded.out
    assert lab.students["wrong"].flags == ()
    page = (lab.course.feedback_dir("needy", "lab") / "lab.html").read_text(encoding="utf-8")
    assert "withheld" not in page


def test_the_marker_is_told_of_a_figure_that_was_removed(lab):
    assert "interactive figure was removed" in chart(lab, "noisy")[0]["data"]["text/plain"]
    assert "noisy: lab.ipynb: Cell chart: A figure" in lab.graded.out


def test_hidden_tests_stay_hidden_by_the_courses_markers_without_a_release(lab):
    page = (lab.course.feedback_dir("right", "lab") / "lab.html").read_text(encoding="utf-8")
    assert "checks.same" in page
    assert "314159" not in page
    page = (lab.course.feedback_dir("wrong", "lab") / "lab.html").read_text(encoding="utf-8")
    assert "314159" not in page


def test_days_late_are_counted_from_the_gradebooks_due_date(lab):
    assert (lab.students["wrong"].days_late, lab.students["wrong"].score) == (3, 0)
    assert lab.students["right"].days_late == 0
