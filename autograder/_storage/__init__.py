"""Where marks are kept: nbgrader's gradebook, and our own records beside it."""
