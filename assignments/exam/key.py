"""The exam's problems, in order.

Each problem's numbers are drawn on their own, so what the three have in common, the steel and the
stub, is the same for the whole class: change it in all three files. The ranges keep any three
variants one machine: the running torque is below the starting torque, that is below the jam's, and
the shaft is wider than its stub.
"""

from autograder.problems import include

include("shaft.py")
include("start.py")
include("jam.py")
