"""Write mechlib's ``.pyi`` files from its annotations: ``python -m scripts.stubs``.

``with_units`` turns one formula on floats into a function of floats, arrays and quantities, and
no decorator can say that to a type checker. The stubs spell out an overload for each kind of call.
"""
