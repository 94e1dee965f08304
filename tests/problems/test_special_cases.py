import re
from pathlib import Path

import pytest

from quizgen.problems.draw import draw
from quizgen.problems.loader import load_template
from quizgen.problems.plain_text import transcript
from quizgen.problems.prose import Prose
from quizgen.render.typesetting_check import typesetting_faults
from tests.samples import faults_of, template

SAMPLES = Path(__file__).parent / "samples"


def shown(givens, laws, ask="y: Find y.", more=""):
    text = f"text: x\ngiven: {{{givens}}}\nequations: [{laws}]\nask: {{{ask}}}\n{more}"
    return " ".join(transcript(draw(template(text), "1", "a")).split())


@pytest.mark.parametrize("name", ["calculus", "pipeline", "systems"])
def test_every_kind_of_step_can_be_typeset(name):
    variant = draw(load_template(SAMPLES / f"{name}.yaml"), "1", "a")
    assert typesetting_faults(variant) == []
    assert not re.search(r"numerical\(|colebrook\(|friction_factor\(|since 1", transcript(variant))


@pytest.mark.parametrize(
    ("givens", "law", "words"),
    [
        ("x: 4", "'y = if(x < 3, 1 / x, x^2)'", "so x < 3 does not hold. y = x^2 = 4^2 = 16"),
        ("x: 4", "'x = if(y < 1, y, 2 * y)'", "It turns out that y = 2,"),
        ("x: 3", "'y = integral(t^2, t, 0, x)'", "= [t^3 / 3] from 0 to x = x^3 / 3"),
        ("x: 2", "'y = integral(t * (1 - t / x)^(1 / 7), t, 0, x)'", "y = 49 * x^2 / 120"),
        ("x: 1", "'y = integral(4 * t * (1 - t^2)^2, t, 0, x)'", "[2 * t^2 - 2 * t^4 + 2 * t^6 / 3]"),
        ("x: 1", "'y = integral(exp(sin(t)), t, 0, x)'", "Integrate numerically"),
        ("x: 2", "u = x^3, 'y = diff(u, x)'", "diff(u, x) = diff(x^3, x) = 3 * x^2"),
        ("x: 1e5", "'y = colebrook(x, 0)'", "1 / sqrt(y) = -2 * log10(2.51 / (x * sqrt(y)))"),
        ("x: 1e5, f: 0.02", "'f = colebrook(x, y)'", "By Colebrook's equation"),
        ("x: 1e5", "'y = swamee_jain(x, 0.001)'", "y = 0.25 / log10(0.001 / 3.7 + 5.74 / x^0.9)^2"),
        ("x: 1000", "'y = friction_factor(x, 0)'", "y = 64 / 1000 = 0.064"),
        ("x: 2 m", "'y * 1 [m/s] = 1 [m/s] * 0.849 * (x / 1 [m])^0.63'", "= 0.849 * 2^0.63 ="),
        ("x: 0, z: 2", "x^2 / 2 + z = y + 1", "[struck out: x^2 / 2] + z = y + 1 This leaves z = y + 1"),
        ("z: 2", "{law: p + z = y, strike: [p]}", "[struck out: p] + z = y This leaves z = y"),
        ("z: 2", "{law: y = z, full: p + b = a + q, strike: [p, q]}", "b = a + [struck out: q]"),
        ("a: 1, b: -3", "a * y + b * y^2 + exp(y) = 0, z = y", "error = y - 3 * y^2 + exp(y)"),
    ],
)
def test_what_is_shown(givens, law, words):
    assert words in shown(givens, law, more="unknowns: {y: {min: 0, max: 3}}" * ("exp(y)" in law))


def test_a_closed_form_that_steps_over_a_branch_cut_is_not_shown():
    assert "numerically" in shown("x: 2", "'y = integral(abs(t), t, -1, x)'")


def test_a_name_is_not_said_to_equal_its_own_symbol():
    more = r"unknowns: {y: {symbol: '\varepsilon/D'}}"
    assert "y = eps / D" not in shown("eps: 1 mm, D: 100 mm", "y = eps / D", more=more)


@pytest.mark.parametrize(("name", "unit"), [("M", "N·m"), ("torque", "N·m"), ("W", "J"), ("E_k", "J")])
def test_only_energy_is_in_joules(name, unit):
    assert f"= 6 {unit}" in shown("F: 3 N, a: 2 m", f"{name} = F * a, y = {name} / (F * a)")


def test_signs_and_coefficients_in_maths_are_tidied():
    variant = draw(template("text: x\ngiven: {a: 1, b: -3}\nequations: [y = a]\nask: {y: y}"), "1", "a")
    told = variant.tell(Prose("${{ a }}x + {{ b }}x - {{ b }}y = {{ b }}^2 + {{ a }} + x^{{ a }} y$"))
    assert "".join(told.split()) == "x−3x+3y=(−3)²+1+x¹y"


def test_a_term_to_strike_must_be_there():
    text = "text: x\nequations: [{law: y = 2, full: a + b = c, strike: [d]}]\nask: {y: y}"
    assert "no term to strike out has 'd'" in faults_of(text)[0].cause
