"""Practice on the failure criteria: checking a point, then a part."""
