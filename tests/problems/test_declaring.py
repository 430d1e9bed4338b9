"""Declaring problems, drawing variants and filling in their text."""

import pytest

from autograder.problems import Problem, Tolerance, Variant, draw, steps
from autograder.problems._fair_variants import draw_pool
from autograder.problems._key import load_key
from autograder.problems._solve import KeyFault
from tests.problems.samples import bar


def test_text_is_filled_in_as_words_or_as_tex():
    variant = Variant(bar(), {"F": 50, "b": 20, "S_y": 250})
    assert variant.statement == r"A bar of side 20 mm carries $F = 50\ \mathrm{kN}$."
    assert variant.prompt("stress") == "Find the stress under 50000 N."
    assert variant.hints("stress") == ("Divide by 400 mm².",)
    assert variant.solution("stress") == r"$\sigma = 125\ \mathrm{MPa}$"
    assert variant.solution("change") == "It is safe: 40 kN."
    assert variant.reference("stress") == pytest.approx(125)


def test_drawn_variants_are_distinct_and_keep_clear_of_the_boundary():
    pool = draw_pool(bar(), "seed", 10**4)
    factors = [250 * v["b"] ** 2 / (1000 * v["F"]) for v in pool.variants]
    assert min(abs(n / 1.7 - 1) for n in factors) > 0.01
    assert list(pool.unfair) == ["state sits on a regime boundary"]
    every = [*pool.variants, *pool.unfair["state sits on a regime boundary"]]
    assert len({(v["F"], v["b"]) for v in every}) == len(every) == 71 * 16


def test_a_seed_always_gives_the_same_variant_and_seeds_differ():
    drawn = [tuple(draw(bar(), seed).givens.values()) for seed in (1, 1, 2, 3)]
    assert drawn[0] == drawn[1]
    assert len(set(drawn)) == 3


def test_a_requirement_guards_the_functions_below_it_and_derived_givens_are_as_shown():
    problem = Problem("roots")
    problem.given("x", "", steps(-20, 20))
    problem.given("metal", "", ["steel", "brass"])
    problem.require(lambda x: x > 0)

    @problem.derived("GPa")
    def E(metal):
        return {"steel": 207e9, "brass": 100e9 / 3}[metal]

    @problem.number("")
    def root(x):
        return x**0.5

    variants = draw_pool(problem, "", 100).variants
    assert len(variants) == 40
    assert {v["E"] for v in variants} == {207, 33.3333}


def test_a_variant_that_magnifies_rounding_is_set_aside():
    problem = Problem("difference")
    problem.given("x", "", [1, 50])

    @problem.number("")
    def large(x):
        return 100.0 + x

    @problem.number("")
    def small(large):
        return large - 100

    assert draw_pool(problem, "", 9).variants == [{"x": 50}]


@pytest.mark.parametrize(
    ("declare", "words"),
    [
        (lambda p: p.given("F", "N", [1]), "already taken"),
        (lambda p: p.given("2x", "N", [1]), "Python name"),
        (lambda p: p.given("x", "N", []), "at least one value"),
        (lambda p: p.require(lambda force: force), "asks for 'force'"),
        (lambda p: p.example("x", F=1), "exactly: F, b, S_y"),
        (lambda p: p.number(len), "unit as text"),
        (lambda p: p.number("N", tolerance=0.02), "Tolerance"),
        (lambda p: p.choice(["Euler", "euler"]), "differ only"),
        (lambda p: p.parts[0].slip(len), "with the message"),
        (lambda p: Tolerance(relative=2), "0.02 for 2 %"),
        (lambda p: steps(5, 1), "upwards"),
        (lambda p: Variant(p, {"F": 1}), "has the givens"),
        (lambda p: draw(p, 0).judge({"typo": 1}), "no part 'typo'"),
    ],
)
def test_mistakes_in_a_declaration_are_explained(declare, words):
    with pytest.raises(ValueError, match=words):
        declare(bar())


START = "from autograder.problems import Problem\np = Problem('p')\n"
PART = "@{}.number({!r})\ndef x():\n    return 1\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (START + "p.given('x', 'N', [])", "line 3: ValueError"),
        (START + "def (", "line 3: SyntaxError"),
        ("x = 1", "lists no problem"),
        (START, "asks for nothing"),
        (START + PART.format("p", "blorp"), "the unit of 'x'"),
        (START + "q = Problem('q')\n" + PART.format("p", "") + PART.format("q", ""), "both ask"),
        (START + PART.format("p", "") + "p = Problem('q')\n" + PART.format("p", ""), "both ask"),
    ],
)
def test_a_faulty_key_names_its_fault(tmp_path, text, words):
    (tmp_path / "key.py").write_text(text, encoding="utf-8")
    with pytest.raises(KeyFault, match=words):
        load_key(tmp_path / "key.py")
    assert [path.name for path in tmp_path.iterdir()] == ["key.py"]


@pytest.mark.parametrize(("text", "rest"), [("$F = \frac12$", "rac"), ("$\tau = 3$", "au")])
def test_tex_that_lost_its_backslash_is_refused(text, rest):
    def answer():
        return 1.0

    with pytest.raises(ValueError, match=f"ending in '{rest}'.*raw string"):
        Problem("p").number("", solution=text)(answer)


def test_text_may_be_indented_with_tabs():
    assert Variant(Problem("p", statement="\n\tOne.\n\tTwo."), {}).statement == "One.\nTwo."
