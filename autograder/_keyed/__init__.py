"""A released key marks answers.

What is exported here loads neither nbgrader nor nbformat, so that a regrade starts quickly.
"""

from autograder._keyed.keyed import Keyed, Probe, Worked
from autograder._keyed.numbers import KEY_FILE, is_keyed
from autograder._keyed.verdicts import Flag, NotebookVerdict, PartVerdict, ProblemVerdict

__all__ = [
    "KEY_FILE",
    "Flag",
    "Keyed",
    "NotebookVerdict",
    "PartVerdict",
    "Probe",
    "ProblemVerdict",
    "Worked",
    "is_keyed",
]
