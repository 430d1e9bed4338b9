"""Read what a student handed in, and repair it so that it can be graded."""
