"""The problems of the homework on fatigue, in order."""

from autograder.problems import include

include("rod.py")
include("axle.py")
include("arm.py")
include("pump.py")
include("link.py")
