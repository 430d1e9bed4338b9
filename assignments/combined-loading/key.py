"""The problems of the homework on combined loading, in order."""

from autograder.problems import include

include("jib.py")
include("post.py")
include("pinion.py")
include("shaft.py")
include("girder.py")
