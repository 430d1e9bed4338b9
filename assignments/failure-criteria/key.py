"""The problems of the homework on failure criteria, in order."""

from autograder.problems import include

include("plate.py")
include("stem.py")
include("barrel.py")
include("drive.py")
include("axle.py")
