"""Practice for combined loading: stresses at a point of one section."""
