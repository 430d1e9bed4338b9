"""The ways in which students type a right answer. Each style is model-written."""

from tests.fairness.support import problems, solve

PORTUGUESE = {
    "mm": "milímetros",
    "in": "polegadas",
    "deg": "graus",
    "kN": "quilonewtons",
    "N": "newtons",
    "MPa": "Mpa",
    "N*m": "N.m",
    "kN*m": "kN.m",
    "lbf*in": "lbf.pol",
}
TRANSLATED = {
    "Euler": "fórmula de Euler",
    "Johnson": "parábola de Jonhson",
    "Tresca": "critério de Tresca",
    "von Mises": "Von Misses",
    "maximum normal stress": "máxima tensão normal",
    "Coulomb-Mohr": "Mohr-Coulomb",
    "modified Mohr": "Mohr modificado",
    "never": "nunca",
    "once": "uma vez",
    "every cycle": "a cada ciclo",
    "stress": "tensão",
    "twist": "ângulo de torção",
} | {name: f"eixo {name}" for name in "yz"}
SWAPPED = str.maketrans(".,", ",.")


def four(value, group=""):
    """Write four figures, zeros and all, with a decimal point."""
    mantissa, power = f"{value:.3e}".split("e")
    return f"{float(f'{mantissa}e{power}'):{group}.{max(3 - int(power), 0)}f}"


def comma(value, group=""):
    return four(value, group).translate(SWAPPED)


def _tex(value, unit):
    mantissa, power = f"{value:.3e}".split("e")
    return repr(rf"${mantissa.replace('.', '{,}')}\times10^{{{int(power)}}}\,\mathrm{{{unit}}}$")


# How a number with its unit is written on the right of "=", and how a choice is.
STYLES = {
    "python": (lambda v, u: four(v), repr),
    "point": (lambda v, u: f"'{four(v)} {u}'", repr),
    "comma": (lambda v, u: f"'{comma(v)} {u}'", lambda c: repr(c.lower())),
    "thousands commas": (lambda v, u: f"'{four(v, ',')} {u}'", repr),
    "thousands points": (lambda v, u: f"'{comma(v, ',')} {u}'", repr),
    "unquoted comma": (lambda v, u: comma(v), str),
    "unquoted thousands": (lambda v, u: comma(v, ","), str),
    "unquoted units": (lambda v, u: f"{four(v, ',')} {u}", str),
    "curly quotes": (lambda v, u: f"“{comma(v).replace('-', '−')} {u}”", "“{}”".format),
    "words": (lambda v, u: f"'about {four(v)} {u} (rounded)'", "'{} governs'".format),
    "portuguese": (
        lambda v, u: f"'≈ {comma(v, ',')} {PORTUGUESE.get(u, u)} (aprox.)'",
        lambda c: repr(TRANSLATED.get(c, f"ponto {c}")),
    ),
    "tex": (_tex, repr),
}


def typed(assignment, answers, style):
    """Return a cell that gives one problem's numbers and choices in a style."""
    number, choice = STYLES[style]
    parts = {p.name: p for problem in problems(assignment).values() for p in problem.parts}
    return "\n".join(
        f"{name} = {choice(value) if isinstance(value, str) else number(value, parts[name].unit)}"
        for name, value in answers.items()
        if not callable(value)
    )


def cells(assignment, seed, style):
    """Return the right answers to each problem, typed in a style."""
    return [typed(assignment, solve(assignment, n, seed), style) for n in problems(assignment)]
