"""Reading and recognising files, and scoring a plain test's last value."""

import json

import pytest

from autograder._grading.plain import score_test
from autograder._submission.catalogue import Catalogue
from autograder._submission.notebook import MAX_BYTES, UnreadableNotebook, read_notebook
from tests.grading.support import BARS, BEAMS, cell, notebook, without_metadata


def sources(data):
    return [each.source for each in read_notebook(data).cells]


def saved(source, encoding="utf-8"):
    return json.dumps(notebook([cell(source)]), ensure_ascii=False).encode(encoding)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_encodings(encoding):
    assert sources(saved("τ = '5 N·m' # Сила", encoding)) == ["τ = '5 N·m' # Сила"]


@pytest.mark.parametrize(
    ("text", "encoding"), [("'10,55°' # Seção, 5 N·m", "cp1252"), ("# Напряжение", "cp1251")]
)
def test_windows_code_pages_are_read_and_named(text, encoding):
    assert sources(saved(text, encoding)) == [text]
    assert encoding[2:] in read_notebook(saved(text, encoding)).repairs[0]


def test_old_and_sloppy_notebooks():
    old = {"worksheets": [{"cells": [{"cell_type": "code", "input": ["a = 1\r\n", "b"]}]}]}
    assert sources(json.dumps(old).encode()) == ["a = 1\nb"]
    sloppy = {"cells": [None, {"source": "x\ud800", "metadata": [], "outputs": 3}, {"source": 5}]}
    assert sources(json.dumps(sloppy).encode()) == ["x?"]
    assert sources(b'{"n": ' + b"9" * 5000 + b', "cells": [{"source": "x"}]}') == ["x"]


REFUSED = {
    "empty": lambda: b" \n",
    "web page": lambda: b"<!DOCTYPE html>",
    "script": lambda: b"x = 1",
    "cut short": lambda: saved("x = 1")[:40],
    "damaged": lambda: b'{"cells": [<<<<<<< HEAD\n]}',
    "no list of cells": lambda: b"[1]",
    "no cells": lambda: b'{"cells": []}',
    "is nested": lambda: b"[" * 100_000 + b"]" * 100_000,
    "100 levels": lambda: b'{"cells": ' + b"[" * 150 + b"]" * 150 + b"}",
    "50 MB": lambda: b" " * (MAX_BYTES + 1),
    "values": lambda: b"[" + b"[]," * 2_000_000 + b"0]",
    "5,000 cells": lambda: json.dumps({"cells": [{"source": ""}] * 5001}).encode(),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_its_cause(cause):
    with pytest.raises(UnreadableNotebook, match=cause):
        read_notebook(REFUSED[cause]())


def test_a_notebook_is_identified_by_its_prose_or_by_its_code_alone():
    def read(cells):
        return read_notebook(json.dumps(without_metadata(notebook(cells))).encode())

    known = Catalogue({"beams": read(BEAMS), "bars": read(BARS)})
    for kind in ("code", "markdown"):
        scores = known.resemblance(read([c for c in BARS if c["cell_type"] == kind]))
        assert scores["bars"] >= 0.25 and scores["bars"] > scores["beams"]
    assert max(known.resemblance(read([cell("import math\nx = 1")])).values()) < 0.25


@pytest.mark.parametrize(
    ("shown", "score"),
    [
        *((text, 2) for text in ("2", "2.0", "True", "np.True_", "'ok'", "[1, 2]", "np.int64(2)")),
        *((text, 0.5) for text in ("0.5", "np.float64(0.5)", "array([0.5])", "Fraction(1, 2)")),
        *((text, 0) for text in ("0", "np.float64(0.0)", "False", "np.False_", "nan", "-1")),
        *((text, 0) for text in ("np.float64(nan)", "inf", "2.5", "array([ True, False])")),
        ("array([0.], dtype=float32)", 0),
        ("2.0000000000000004", 2),
    ],
)
def test_the_last_value_of_a_test_worth_two(shown, score):
    warning = {"output_type": "stream", "name": "stderr", "text": "UserWarning"}
    result = {"output_type": "execute_result", "data": {"text/plain": shown}}
    assert score_test([warning, result], 2)[0] == score
