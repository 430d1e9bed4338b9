"""Bring a course folder's book and assignments up to the installed release, losing no edit."""

from autograder._upgrade.mark_changes import MarkChange
from autograder._upgrade.upgrade import Upgraded, upgrade

__all__ = ["MarkChange", "Upgraded", "upgrade"]
