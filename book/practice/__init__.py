"""The book's practice problems: ``{practice} torsion.specimen`` shows torsion/specimen.py.

They are public, solutions and all, and run in the reader's browser. Homework belongs in
assignments/ instead. Each file stands alone, so that an assignment can include it. It imports only
the standard library, mechlib (but not its plots) and ``autograder.problems``.
"""
