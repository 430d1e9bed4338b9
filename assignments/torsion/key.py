"""The problems of the homework on torsion, in order."""

from autograder.problems import include

include("hollow.py")
include("gears.py")
include("pump.py")
include("walls.py")
include("tube.py")
