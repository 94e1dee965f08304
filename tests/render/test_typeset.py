import pytest

from quizgen.algebra.latex import Typesetter
from quizgen.algebra.parser import parse_expression
from quizgen.algebra.tree import Name
from quizgen.problems.latex_as_text import as_text
from quizgen.render.print_medium import Print
from quizgen.render.typeset.formula import formula
from quizgen.render.typeset.lines import chain
from tests.render.pages import word_boxes


def places(html_of):
    medium = Print()
    return {word: edges for word, *edges in word_boxes(medium.pdf(html_of(medium), "a4"))}


def test_a_fraction_is_stacked_and_centred():
    at = places(lambda medium: medium.maths(r"\frac{123456}{78}", display=True))
    above, below = at["123456"], at["78"]
    assert above[3] <= below[1] + 1
    assert above[0] + above[2] == pytest.approx(below[0] + below[2], abs=0.1)


@pytest.mark.parametrize(
    ("latex", "eighteenths"), [("1+2", 8), ("1=2", 10), ("-2", 0), ("1{,}2", 0), ("(-2)", 0)]
)
def test_spaces_are_those_of_tex(latex, eighteenths):
    bare = sum(formula(f"{{{sign}}}", 18).width for sign in latex if sign not in "{}")
    assert formula(latex, 18).width - bare == pytest.approx(eighteenths)


def test_a_unit_is_not_the_variable_with_the_same_letter():
    assert formula(r"\mathrm{m}", 10).glyphs == formula(r"\text{m}", 10).glyphs != formula("m", 10).glyphs


def test_brackets_grow_with_what_they_hold():
    tall = r"\dfrac{\dfrac{1}{2}}{\dfrac{3}{4}}"
    inside, whole = formula(tall, 10), formula(rf"\left(\vphantom{{{tall}}}\right)", 10)
    assert whole.paint
    assert whole.height + whole.depth >= 0.9 * (inside.height + inside.depth)


def test_a_long_chain_breaks_before_its_equals_signs():
    stages = ["x", *(" + ".join([digit * 6] * 6) for digit in "123")]
    at = places(lambda medium: medium.chain(stages))
    assert at["111111"][1] < at["222222"][1] < at["333333"][1]
    assert at["111111"][0] == pytest.approx(at["333333"][0], abs=0.1)


@pytest.mark.parametrize("stage", [" + ".join(["12.5"] * 80), r"\frac{" + "1 + " * 80 + "1}{2}"])
def test_a_chain_is_never_wider_than_its_room(stage):
    assert chain([stage, stage, "1"], 10, 300).width <= 300.01


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"\frac{1}{2} m", "(1/2)m"),
        (r"\frac{V^2}{2g}", "V²/(2g)"),
        (r"\frac{a}{b}^2", "(a/b)²"),
        (r"\sqrt{2} g", "(√2)g"),
        (r"\sqrt[3]{x}", "(³√x)"),
        ("e^{x^2}", "e^(x^2)"),
        (r"\text{part-closed}", "part-closed"),
        (r"\mathbf{F}", "F"),
        (r"\left. u \right|", "u|"),
        (r"\sin\theta", "sin\u202fθ"),
        (r"{20^\circ}x", "20°x"),
    ],
)
def test_maths_on_one_line_keeps_its_meaning(latex, text):
    assert as_text(latex) == text


@pytest.mark.parametrize(
    ("source", "latex"),
    [
        ("a - drop", "a - (p_1 - p_2)"),
        ("a * drop", r"a\,(p_1 - p_2)"),
        ("drop^2", "(p_1 - p_2)^{2}"),
        ("drop / a", r"\frac{p_1 - p_2}{a}"),
        ("ratio * a", r"(e/D)\,a"),
        ("a^(1 / ratio)", "a^{1/(e/D)}"),
        ("6 [m/s] * a", r"(6\,\mathrm{m}/\mathrm{s})\,a"),
    ],
)
def test_a_compound_symbol_is_bracketed_where_it_would_mislead(source, latex):
    symbols = {"a": "a", "drop": "p_1 - p_2", "ratio": "e/D"}
    setter = Typesetter(lambda leaf: symbols[leaf.name] if isinstance(leaf, Name) else leaf.quantity.latex)
    assert setter.expression(parse_expression(source)) == latex
