"""Mend cells in which answers were typed as on paper, for the grader and the check cell alike."""
