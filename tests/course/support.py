"""Running the command line in this process, which spares each test nbgrader's start-up."""

import io
import sys
from contextlib import chdir, redirect_stderr, redirect_stdout
from dataclasses import dataclass

import pytest

from autograder._cli import main


@dataclass(frozen=True)
class Outcome:
    code: int
    out: str
    err: str


def run(folder, *arguments):
    out, err = io.StringIO(), io.StringIO()
    with chdir(folder), redirect_stdout(out), redirect_stderr(err):
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as stop:
            said = " ".join(err.getvalue().split())
            if sys.platform != "linux" and "Student code cannot be isolated on" in said:
                pytest.skip("isolation needs Linux")
            return Outcome(stop.code or 0, out.getvalue(), err.getvalue())


def succeed(folder, *arguments):
    outcome = run(folder, *arguments)
    assert outcome.code == 0, outcome.out + outcome.err
    return outcome
