"""Practice for buckling: loads that miss the axis."""
