"""Feedback pages: one self-contained HTML file for each student."""

from autograder._feedback.pages import Feedback, write_feedback

__all__ = ["Feedback", "write_feedback"]
