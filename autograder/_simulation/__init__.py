"""Synthetic classes and their LMS downloads, with the marks that they should get."""
