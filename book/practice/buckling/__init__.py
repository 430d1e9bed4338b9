"""Practice for buckling: checking and sizing centrally loaded columns."""
