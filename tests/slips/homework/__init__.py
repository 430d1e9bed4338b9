"""The answer that each of the homework's declared slips leads to, worked by hand formulas.

A model wrote these from the statements, the book and each slip's message, without the slips'
functions. Keep them that way: settle a disagreement from the message, and never by copying the
slip's formula.

A function is named after its problem, with a suffix such as ``_brittle`` for a further set of
givens. Its defaults are the givens, in the table's units, and it returns ``{part: {slip: answer}}``
in the units asked for. Names of helpers start with an underscore.
"""
