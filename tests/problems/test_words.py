"""Words and marks round a number, and choices in other words. The samples are model-written."""

import math
import random

import pytest

from autograder.problems import Problem, Variant
from autograder.problems._reading.answers import Question, read
from tests.problems.samples import verdict

LBF, INCH = 4.4482216152605, 0.0254


def reading(unit, text, name="x"):
    return read(Question(name, "number", unit, {}), {"kind": "text", "value": text})


# By the unit asked and the value meant.
READ = {
    ("MPa", 86): [
        *("86 MPa (tração)", "86 MPa in tension", "86 in tension", "86 MPa, tração", "aprox. 86"),
        *(r"86\,MPa", r"$\tau_{max} = 86{,}0\ \mathrm{MPa}$", "8.6\times 10^{7}\text{ Pa}"),
        *("86 mPa", "86 M Pa", "86 megapascais", "86 Mega Pascal", "86 (em MPa)", "(86 MPa)"),
        *("Resposta: 86 MPa", "σ_1: 86", "τ = T·c/J = 86 MPa", "The stress is 86 MPa.", "≅86MPa"),
        *("86 MPa at point A", "86 MPa no ponto 2", "86 N/mm² (máx.)", "86 MPa (12.5 ksi)"),
        *("86 newtons por milímetro quadrado", "8,6.10^1", "8,6 E+01", "８６", "86\u200b MPa"),
    ],
    ("MPa", -86): ["86 MPa compression", "-86 MPa (compressão)", "86 MPa (C)", "menos 86", "– 86"],
    ("psi", 86): ["86 pounds per square inch", "86 libras por polegada quadrada"],
    ("mm", 50): [
        *("Ø 50 mm", "⌀50", "φ50 mm", "50 milímetros", "50 milimetors", "5 centímetros", "50 Mm"),
        *("d ≥ 50 mm", "50 mm de diâmetro", "50 mm (comercial)", "0.05 metres", "at least 50 mm"),
    ],
    ("in", 3.5): ["3,5 polegadas", "3½ in", '3.1/2"', "3,5”", "3.5''", "3.5 in diameter"],
    ("in", 66): ["5' 6\"", "5 ft 6 in"],
    ("deg", 12.5): ["12°30'", "12° 30′ 0″", "12 graus e 30 minutos"],
    ("deg", -25): ["25° horário", r"-25^\circ", "25 degrees clockwise", "-24°59'59.9999999\""],
    ("rad", 0.2): ["0.2 rads", "0,2 radianos", "0.2 rad (sentido anti-horário)"],
    ("", 0.00163): ["0.00163 rad", "1.63 mrad", "1630 µε", "0,163 por cento", "0.00163 mm/mm"],
    ("", 210_000): ["2,1.10^5", "210 mil ciclos", "0,21 milhões de ciclos", "210k", "210 thousand"],
    ("", 1.5): ["1,5 (adimensional)", "1.5 [-]", "FS = 1,5", "n ≈ 1,5 (seguro)", "1,5x"],
    ("N*m", 5): ["5 newton-metros", "5 N x m", "5 mN", "0,005 quilonewtons metro", "5 N⋅m"],
    ("N*m", 5 * LBF * INCH): ["5 libras-força polegada", "5 inch-pounds", "5 in.-lb"],
    ("ohm", 4700): ["4.7 k\u2126", "4.7 k\u03a9", "4,7 quilo-ohms", r"4.7\,k\Omega"],
    ("N*s", 12): ["12 Ns", "12 kgm/s"],
    ("kg*m^2", 3): ["3 kgm^2", "3 kgm²", "30000 kgcm2"],
    ("N*m^2", 5): ["5 Nm^2", "5e6 Nmm2"],
    ("rad/s", 20 * math.pi): ["600 r/min", "600 rotações por minuto", "600 r.p.m.", "10 rps"],
    ("J/(kg*K)", 900): ["900 J/kgK", "0.9 kJ/kg°C", "900 J/kg.ºC"],
    ("Pa*s", 0.005): ["5 mPa s", "5 mPas"],
    ("Pa", 0.005): ["5 mPa"],
    ("N", 5e6): ["5 MN"],
    ("kg", 5e-6): ["5 mg"],
    ("m/s", 10): ["10 ms^-1", "36 quilômetros por hora"],
    ("degC", 20): ["20 graus Celsius", "68 degrees F"],
}
REFUSED = {
    "MPa": [
        *("86 or 87", "86 ou x = 87", "86 e 87", "86 a 87", "86 (87)", "86 ± 1", "> 86"),
        *("not 86", "não 86", "x != 86", "86 MPa ou mais", "half of 86", "43 MPa (x2)", "86 MPa/"),
        *("-86 MPa tension", "+86 compression", "86 tension or compression", "86 MPa (banana)"),
        *("86 MPa (max) 87", "86 min", "86 in", "86 MPa at 87", "2.1x105", "less than 86"),
    ],
    "mm": ["2 mil", "50 mm per side", "50 mm cada lado", "25 mm (raio)", "50 mm each", "5 x 10 mm"],
    "mm^2": ["5 mm", "5 min"],
    "N*m": ["5 N/m", "5 N", "5 newtons por metro"],
    "lbf": ["5 lbf in"],
    "deg": ["12°70'", "25 °C"],
    "": ["2 rad", "2°", "90 days", "infinito"],
}


@pytest.mark.parametrize(("unit", "value"), READ)
def test_ordinary_words_and_marks_are_read(unit, value):
    found = {text: reading(unit, text).value for text in READ[unit, value]}
    assert found == dict.fromkeys(found, pytest.approx(value))


@pytest.mark.parametrize("unit", REFUSED)
def test_what_is_wrong_or_has_two_meanings_is_not_a_number(unit):
    assert [text for text in REFUSED[unit] if reading(unit, text).status == "read"] == []


def test_the_name_of_a_part_says_what_its_words_mean():
    assert reading("", "90 dias", "days").value == 90
    assert reading("", "0.1°", "gamma").value == pytest.approx(math.radians(0.1))
    assert reading("N*m", "86 N·m (C)", "M_C").value == 86
    assert reading("mm", "Ø 50 mm", "r_fillet").status == "unreadable"


def test_a_word_for_a_sign_never_gives_a_wrong_mark():
    assert verdict("MPa", 86e6, "86 MPa compression").slip == "sign"
    assert verdict("MPa", -86e6, "86 MPa compression").status == "right"
    assert verdict("MPa", -86e6, "86 MPa (tração)").slip == "sign"
    assert verdict("MPa", 86e6, "86 MPa compression", magnitude=True).status == "right"
    assert verdict("N", 5, "5 N downwards", magnitude=True).status == "right"
    assert verdict("N", 5, "5 N downwards").status == "unreadable"
    problem = Problem("strut", statement="Take clockwise as positive.")

    @problem.number("kN")
    def P():
        """Find the buckling load."""
        return 5e3

    @problem.number("deg")
    def turn():
        return math.radians(25)

    def statuses(**answers):
        return [each.status for each in Variant(problem, {}).judge(answers).values()]

    assert statuses(P="5 kN (compression)", turn="25° clockwise") == ["right", "right"]
    assert statuses(P="-5 kN", turn="25° anticlockwise") == ["wrong", "wrong"]


def _written(value, rng):
    """Write a value of up to seven figures in a supported style that has one meaning."""
    mark, group = rng.choice([(".", ","), (",", "."), (",", " "), (".", "\u202f"), (",", "")])
    if rng.random() < 0.5:
        digits = f"{abs(value):_.8f}".translate({ord("_"): group, ord("."): mark})
    else:
        mantissa, power = f"{abs(value):.7e}".split("e")
        raised = str(int(power)).translate(str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"))
        ten = ["e{0}", "E{0}", "*10^{0}", " x 10^({0})", ".10^{0}", r"\times10^{{{0}}}", "·10{1}"]
        digits = mantissa.replace(".", mark) + rng.choice(ten).format(int(power), raised)
    return rng.choice(["-", "−", "- "] if value < 0 else ["", "", "+"]) + digits


def test_any_value_in_any_style_reads_back_as_itself():
    rng = random.Random(11)
    units = {
        "N": {"": 1, "N": 1, "kN": 1e3, "newtons": 1, "quilonewtons": 1e3, "lb": LBF, "[N]": 1},
        "mm": {"mm": 1, "metros": 1e3, "pol": 25.4, "inches": 25.4, r"\mathrm{cm}": 10},
        "MPa": {"N/mm²": 1, "Mpa": 1, "kgf/cm2": 0.0980665, "ksi": LBF / INCH**2 / 1e3},
        "N*m": {"Nm": 1, "kN.m": 1e3, "N-mm": 1e-3, "ft-lbs": 12 * LBF * INCH},
    }
    for _ in range(1500):
        value = rng.choice([1, -1]) * rng.randint(1, 9_999_999) / 10 ** rng.randint(0, 8)
        asked = rng.choice(list(units))
        unit, factor = rng.choice(list(units[asked].items()))
        before = rng.choice(["", "", "≈ ", "x_1 = ", "about ", "Resposta: ", "cerca de ", "~"])
        after = rng.choice(["", "", ".", " (máx.)", " at point B", " aprox.", " (von Mises)"])
        text = f"{before}{_written(value, rng)}{rng.choice([' ', '', chr(160)])}{unit}{after}"
        assert reading(asked, text).value == pytest.approx(value * factor, rel=1e-9), text


def test_junk_never_reads_as_a_number():
    rng = random.Random(12)
    joins = [
        " or ",
        " ou ",
        " e ",
        " and ",
        " to ",
        " - ",
        "+",
        " x ",
        "; ",
        ", ",
        " ± ",
        "..",
        " a ",
    ]
    words = ["not", "não", "half", "twice", "each", "per side", "radius", "banana", "sqrt", "dobro"]
    for _ in range(600):
        a, b = (f"{n}{rng.choice(['', ' MPa', ',5', '.25 MPa'])}" for n in (rng.randint(2, 9), 57))
        word, letters = rng.choice(words), "".join(rng.choices("abceMPNx°,.-() ", k=8))
        for text in (
            a + rng.choice(joins) + b,
            f"{word} {a}",
            f"{a} {word}",
            f"{a} ({word})",
            letters,
        ):
            assert reading("MPa", text).status != "read", text


REGIMES = {"Euler": ["long", "elastic"], "Johnson": ["intermediate", "parabola"]}
CRITERIA = {
    "Tresca": [],
    "von Mises": [],
    "maximum normal stress": [],
    "Coulomb-Mohr": [],
    "modified Mohr": [],
}
SIDES = ["At B, on A's side", "At B, on C's side", "At C, on B's side", "At C, on D's side"]
# The options, what is typed for each of them, and under None what stands for none.
CHOICES = [
    (
        REGIMES,
        {
            "Euler": "Euler's formula|fórmula de Euler|Euller|Euler (long column)|coluna longa",
            "Johnson": "Jonhson|Jhonson|J.B. Johnson|parábola de Johnson|Johnson, pois L/k < 90",
            None: "not Euler|não é Euler|Euler or Johnson|Euler-Johnson|Euler/Johnson|formula"
            "|Euler (intermediate)|secant|no Euler",
        },
    ),
    (
        CRITERIA,
        {
            "Tresca": "tensão de cisalhamento máxima|max shear|Treska",
            "von Mises": "Von Misses|Mises|energia de distorção",
            "maximum normal stress": "máxima tensão normal|Rankine|normal stress",
            "Coulomb-Mohr": "Mohr-Coulomb|Coulomb|Mohr-Columb",
            "modified Mohr": "Mohr modificado|critério de Mohr modificado|"
            "Mod. Mohr|Mohr-Coulomb modificado|"
            "modified Coulomb-Mohr",
            None: "Mohr|Coulomb-Mohr, modified Mohr|Coulomb, modified Mohr|Mohr's circle|"
            "Tresca and Mises|maximum strain",
        },
    ),
    (
        {"never": ["no", "none", "no yield"], "once": ["first peak"], "every cycle": ["both ways"]},
        {
            "never": "nunca|não|não escoa|does not yield|never yields",
            "once": "uma vez|yields once|only on the first cycle|no primeiro ciclo",
            "every cycle": "a cada ciclo|todos os ciclos|sempre|evry cycle",
            None: "yield|not once|more than once|cycle|twice|not every cycle|almost never",
        },
    ),
    (
        {"stress": ["strength", "shear stress"], "twist": ["stiffness", "angle of twist"]},
        {
            "stress": "tensão|the stress limit|tensão de cisalhamento|resistência",
            "twist": "torção|ângulo de torção|rigidez|twist governs",
            None: "both|stress and twist|tension",
        },
    ),
    (
        {"y": ["along y", "across h"], "z": ["along z", "across b"]},
        {"y": "eixo y|y-axis|ao longo de y", "z": "direção z", None: "about y|across y|y/z|x|h"},
    ),
    (
        {"a": ["point a", "outer fibre", "bottom"], "b": ["point b", "junction"]},
        {"a": "ponto a|fibra externa", "b": "no ponto b|a junção", None: "a b|a or b|a e b|top"},
    ),
    (
        {name: [f"corner {name}"] for name in "ABCD"},
        {"A": "canto A|at A", "D": "vértice D|point D", None: "A and B|AB|E|corner"},
    ),
    (SIDES, {SIDES[0]: "B, A side", SIDES[2]: "em C, do lado de B", None: "B|D|At A, on B's side"}),
    (
        ["0.5", "0.7", "1.0", "2.0"],
        {"2.0": "2|2,0|2.00", "0.5": ".5|1/2|K = 0,5", None: "20|5|07|0.75|-2|2 or 1|2 mm"},
    ),
    (["Yes", "No"], {"Yes": "sim|Yes, it is enough", "No": "não|false", None: "yes no"}),
    (["Fatigue", "Yield"], {"Fatigue": "fadiga", "Yield": "escoamento", None: "no yield"}),
    (["The steel", "The aluminium"], {"The steel": "aço|steel first", "The aluminium": "aluminum"}),
    (
        ["Inside", "Outside"],
        {"Inside": "dentro", "Outside": "fora do núcleo central", None: "side"},
    ),
    (
        ["The outer fibre", "The junction"],
        {"The outer fibre": "outer fiber", "The junction": "junção"},
    ),
    (["dúctil", "frágil"], {"dúctil": "ductile", "frágil": "brittle", None: "ductile brittle"}),
    (["stable", "fails"], {"stable": "estável", None: "unstable|not stable|table"}),
    (["A before B", "neither"], {None: "B before A|A|before"}),
]


@pytest.mark.parametrize(("options", "typed"), CHOICES, ids=[next(iter(c[0])) for c in CHOICES])
def test_a_choice_is_read_where_only_one_option_fits(options, typed):
    options = options if isinstance(options, dict) else dict.fromkeys(options, ())
    asked = Question("x", "choice", "", options)
    meant = {text: option for option, texts in typed.items() for text in texts.split("|")}
    assert {text: read(asked, {"kind": "text", "value": text}).value for text in meant} == meant


def test_numeric_options_are_numbers():
    problem = Problem("ends")

    @problem.choice(["0.5", "2.0", "20"])
    def K():
        return "2.0"

    answers = (2.0, 2, (2, 0), 20, "20,0")
    found = [Variant(problem, {}).judge({"K": each})["K"].status for each in answers]
    assert found == ["right", "right", "right", "wrong", "wrong"]
