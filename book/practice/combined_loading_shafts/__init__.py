"""Practice for combined loading: whole shafts."""
