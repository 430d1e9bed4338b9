"""Ways in which a copy is dressed up, and a class to hide it in."""

import json
import random
import re

from autograder._report.answer_cells import AnswerCell
from tests.authoring.kettle import ROOT
from tests.records.solutions import SOLUTIONS

_ANSWERS = "tau_max tau_min d_solid T_wall_A T_wall_B tau_bronze phi_C"
_SYNONYMS = {
    "because": "since", "so": "therefore", "little": "small", "thin": "slender", "can": "may",
    "material": "metal", "torque": "moment", "pode": "consegue", "material,": "metal,",
}  # fmt: skip


def honest_class(names=None):
    """The torsion cells, answered by s00 to s13 alone."""
    source = json.loads((ROOT / "assignments/torsion/torsion.ipynb").read_bytes())["cells"]
    texts = {
        c["metadata"].get("nbgrader", {}).get("grade_id"): "".join(c["source"]) for c in source
    }
    cells = []
    for name in names or SOLUTIONS:
        code = name != "tube-explanation"
        stub = re.sub(r"(?s)### BEGIN SOLUTION.*END SOLUTION", "", texts[name])
        given = stub if code else texts["tube-question"]
        answers = {f"s{n:02}": text for n, text in enumerate(SOLUTIONS[name])}
        cells.append(AnswerCell(name, code, given, texts[name], answers))
    return cells


def renamed(code):
    own = sorted(set(re.findall(r"(\w+)(?:, \w+)* = ", code)) - set(_ANSWERS.split()))
    for number, name in enumerate(own):
        code = re.sub(rf"(?<![.\w]){name}\b", f"my_{number}", code)
    return code


def restyled(code):
    """Other names, comments and spacing."""
    lines = re.sub(r" *#.*", "", renamed(code)).split("\n")
    tight = [re.sub(r" ([-+*/=]+) ", r"\1", line) for line in lines]
    return "\n\n".join(f"{line}  # step {n}" for n, line in enumerate(tight))


def padded(code):
    """That too, with prints, dead code and numbers spelled otherwise."""
    code = restyled(code).replace("1e6", "1000000.0").replace("1e3", "1000")
    return f"import math\nunused = sqrt(2) + 1\n{code}\nprint('done', 1 + 1)"


def shuffled(code):
    """Restyled, with the statements in another order."""
    return "\n".join(reversed(restyled(code).split("\n")))


def reworded(text):
    """A few words swapped, the case changed and the last sentence put first."""
    *rest, last = " ".join(_SYNONYMS.get(word, word) for word in text.split()).split(". ")
    return f"In my opinion, {last} {'. '.join(rest)}".upper()


DISGUISES = {
    "verbatim": (str, str),
    "renamed": (renamed, str.lower),
    "restyled": (restyled, reworded),
    "padded": (padded, reworded),
    "shuffled": (shuffled, reworded),
}


def with_copy(cells, source, disguise, who="copier"):
    """Add a student who copies these cells from a classmate, or with None from the model."""
    for cell in cells:
        text = cell.answers[source] if source else cell.model
        cell.answers[who] = DISGUISES[disguise][not cell.code](text)
    return cells


# Each line's usual forms, the commonest first. {} stands for a name of the student's own.
_HOLLOW = [
    ["{0} = (hollow.T_A + hollow.T_B) * 1e6", "{0} = (hollow.T_A + hollow.T_B) * 10**6",
     "{0} = 1e6 * (hollow.T_A + hollow.T_B)", "{0} = hollow.T_A * 1e6 + hollow.T_B * 1e6"],
    ["{1} = pi * (hollow.d_o**4 - hollow.d_i**4) / 32",
     "{1} = pi / 32 * (hollow.d_o**4 - hollow.d_i**4)",
     "{1} = (pi / 32) * (hollow.d_o**4 - hollow.d_i**4)",
     "{1} = pi / 2 * ((hollow.d_o / 2)**4 - (hollow.d_i / 2)**4)",
     "do = hollow.d_o\ndi = hollow.d_i\n{1} = pi * (do**4 - di**4) / 32"],
    ["tau_max = {0} * (hollow.d_o / 2) / {1}", "tau_max = {0} * hollow.d_o / 2 / {1}",
     "tau_max = {0} * hollow.d_o / (2 * {1})", "c = hollow.d_o / 2\ntau_max = {0} * c / {1}"],
    ["tau_min = {0} * (hollow.d_i / 2) / {1}", "tau_min = tau_max * hollow.d_i / hollow.d_o",
     "tau_min = {0} * hollow.d_i / 2 / {1}", "tau_min = (hollow.d_i / hollow.d_o) * tau_max"],
    ["{2} = max(hollow.T_A, hollow.T_D) * 1e6", "{2} = hollow.T_A * 1e6",
     "{2} = 1e6 * max(hollow.T_A, hollow.T_D)", "{2} = max(hollow.T_A * 1e6, hollow.T_D * 1e6)"],
    ["d_solid = (16 * {2} / (pi * hollow.tau_allow)) ** (1 / 3)",
     "d_solid = (16 * {2} / pi / hollow.tau_allow) ** (1 / 3)",
     "d_solid = 2 * (2 * {2} / (pi * hollow.tau_allow)) ** (1 / 3)",
     "d_solid = ((16 * {2}) / (pi * hollow.tau_allow)) ** (1 / 3)"],
]  # fmt: skip


def textbook_class(size, seed):
    """A hard case: all follow the same six steps, and differ only in each line's form."""
    rng, (cell,) = random.Random(seed), honest_class(["hollow-answer"])
    names = [["T", "T_BC", "Tbc", "torque"], ["J", "Jp", "J_BC"], ["T_max", "Tm", "T2", "Ts"]]
    cell.answers = {}
    for number in range(size):
        lines = (
            rng.choices(forms, [1 / (n + 1) for n in range(len(forms))])[0] for forms in _HOLLOW
        )
        cell.answers[f"t{number}"] = "\n".join(lines).format(*map(rng.choice, names))
    return [cell]
