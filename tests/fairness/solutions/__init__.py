"""The six assignments, worked as a student would work them, rightly and with single mistakes.

A model wrote these from the released notebooks and the book, without the keys, so they share
none of the keys' assumptions. They are not students' work. Keep them that way: settle a
disagreement with a key from the statement, and never by copying the key's formula.

Each module has one function for each problem, ``name(g, mistake="")``. ``g`` holds the givens as
plain numbers in the table's units, and the result holds every answer in the unit asked for. A
mistake is made at one place, and all that comes after follows from it. ``MISTAKES`` lists them.
"""
