"""The formulas inside a key's functions, and what each of their names stands for."""
