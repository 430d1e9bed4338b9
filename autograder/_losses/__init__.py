"""Notice a record that is lost, cut short, out of date or in conflict, before it changes a mark.

Each check sets the records against the inventory and against each other, so that a course with no
inventory is covered too. Looking writes nothing.
"""

from autograder._course import Course
from autograder._losses import conflicts, lost_marks, lost_settings, lost_work
from autograder._losses.loss import Loss
from autograder._storage.inventory import read_inventory

__all__ = ["Loss", "find_losses"]


def find_losses(course: Course) -> list[Loss]:
    """Return what is amiss with the course's records."""
    inventory = read_inventory(course)
    losses = [*lost_settings.check(course, inventory)]
    if gone := lost_marks.check_gradebook_file(course, inventory):
        return [gone, *losses]  # the other checks read it
    losses += conflicts.check(course)
    losses += lost_marks.check(course, inventory)
    return losses + list(lost_work.check(course, inventory))
