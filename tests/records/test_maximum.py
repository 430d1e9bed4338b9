"""No mark passes its maximum unannounced."""

import json

from tests.authoring.kettle import edit
from tests.course.support import succeed
from tests.grading.support import mark_by_hand, place, submit, write
from tests.records.support import on_paper, scores


def test_every_place_that_shows_such_a_mark_says_so(course):
    for who in ("ana", "bia", "caio", "davi"):
        submit(course, who, on_paper(course, who), name="kettle")
    succeed(course.root, "grade", "kettle", "--jobs", 1)
    mark_by_hand(course, "ana", "kettle", 3, name="kettle")
    mark_by_hand(course, "bia", "why", 2, name="kettle", extra=0.5)
    mark_by_hand(course, "caio", "why", 20, name="kettle")  # for 2.0
    mark_by_hand(course, "davi", "why", 1, name="kettle", extra=1)
    edit(course, "key.py", '"kJ", points=2', '"kJ", points=1')
    path = course.source_dir("kettle") / "kettle.ipynb"
    source = json.loads(path.read_bytes())
    source["cells"][place(source, "kettle")]["metadata"]["nbgrader"]["points"] = 2
    write(path, source)
    succeed(course.root, "release", "kettle")

    expected = [
        "kettle has 3 of 2, above its maximum, through a mark of 3 given by hand.",
        "why has 2.5 of 2, above its maximum, through 0.5 of extra credit. The total is 4.5 of 4.",
        "why has 20 of 2, above its maximum, through a mark of 20 given by hand.",
    ]
    template = "Student,ID,SIS User ID,Section,kettle (7)\nPoints Possible,,,,10\nBia,1,bia,A,\n"
    write(course.root / "canvas.csv", template)
    exports = [["-o", "plain.csv"], ["-o", "filled.csv", "--template", "canvas.csv"]]
    commands = [["grade"], ["status"], ["feedback"], ["report"], *(["export", *e] for e in exports)]
    for word, *options in commands:
        told = succeed(course.root, word, "kettle", *options).err
        assert all(line in told for line in expected) and "davi: " not in told, word
    assert "Above the maximum: bia got 11.25." in told
    assert scores(course) == {"ana": 3, "bia": 4.5, "caio": 22, "davi": 4}
    report = (course.reports_dir / "kettle.html").read_text(encoding="utf-8")
    assert all(line in report for line in expected)
    for who in ("ana", "davi"):
        page = (course.feedback_dir(who, "kettle") / "kettle.html").read_text(encoding="utf-8")
        assert ("above the maximum of 2" in page) == (who == "ana")
