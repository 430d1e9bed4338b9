"""A class that works the kettle on paper, from the numbers that its notebook shows."""

import re

from autograder._marks import read_marks
from autograder.problems._sheet import Sheet
from tests.grading.support import answered, place, released

CLASS = ("ana", "bia", "caio", "davi", "eva", "fabio")
ROSTER = "id,first_name,last_name,email,login\n" + "".join(
    f"{who},{who.title()},Synthetic,{who}@example.org,u{n}\n" for n, who in enumerate(CLASS)
)
IN_CODE = "heat = kettle.m * 4.186 * (100 - kettle.T_1)\nduration = heat / kettle.P / 60"


def setup_cell(document):
    return document["cells"][place(document, "setup")]


def packed(document):
    return re.search(r'sheet1:[^"]*', "".join(setup_cell(document)["source"]))[0]


def with_packed(document, text):
    source = "".join(setup_cell(document)["source"]).replace(packed(document), text)
    return answered(document, setup=source)


def givens(document, who):
    return Sheet.unpack(packed(document)).givens("kettle", who)


def on_paper(handed_out, who):
    """Right answers, worth 3 points: Q = m c dT with c = 4.186 kJ/(kg K), and t = Q / P."""
    document = handed_out if isinstance(handed_out, dict) else released(handed_out, "kettle")
    shown = givens(document, who)
    heat = shown["m"] * 4.186 * (100 - shown["T_1"])
    answers = f"heat = {heat:.5g}\nduration = {heat / shown['P'] / 60:.5g}"
    cells = {"student-id": f"student_id = {who!r}", "kettle-answer": answers, "why": "It leaks."}
    return answered(document, **cells)


def students(course):
    return read_marks(course, "kettle").students


def scores(course):
    return {who: s.score for who, s in students(course).items() if s.state != "no submission"}


def flagged(course):
    return {who: s.flags for who, s in students(course).items() if s.flags}
