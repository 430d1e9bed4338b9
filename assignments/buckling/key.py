"""The problems of the homework on buckling, in order."""

from autograder.problems import include

include("column.py")
include("post.py")
include("bar.py")
include("mast.py")
include("sleeve.py")
