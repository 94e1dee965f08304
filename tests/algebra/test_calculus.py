import math
import subprocess
import sys

import pytest

from quizgen.algebra import numerical_calculus, symbolic_calculus
from quizgen.errors import QuizgenError
from quizgen.problems.draw import draw
from tests.samples import template


def solved(givens, *equations, more=""):
    laws = "".join(f"  - {equation}\n" for equation in equations)
    ask = "" if "ask:" in more else "ask: {y: Find y.}\n"
    return draw(template(f"text: x\ngiven: {{{givens}}}\nequations:\n{laws}{ask}{more}"), "1", "a").values


@pytest.mark.parametrize(
    ("law", "x", "y"),
    [
        ("y = if(x < 2300, 64 / x, 0.316 / x^0.25)", 1000, 0.064),
        ("y = if(x < 2300, 64 / x, 0.316 / x^0.25)", 10_000, 0.0316),
        ("y = if(x < 0, 1, x < 5, 2, 3)", 4, 2),
        ("y = if(0 < x <= 1 or x == 7, 1, 2)", 7, 1),
        ("y = if(x > 0, sqrt(x), 0)", -4, 0),
        ("x = if(y < 1, y, y^2)", 9, 3),
        ("y = if(x > 0, sqrt(x), 1) + y^3 / 8 - 0.125", -4, 1),
        ("y = atan2(x, -1)", 1, 0.75 * math.pi),
        ("y = atan2(-x, -1)", 0, math.pi),
        ("y = floor(x / 0.1)", 0.3, 3),
        ("y = ceil(x)", -2.5, -2),
        ("y = round(x)", 2.5, 3),
        ("y = round(x, 0.01)", -1.005, -1.01),
        ("y = sec(x)^2 - tan(x)^2 + csc(x)^2 - cot(x)^2", 0.7, 2),
        ("x = sinh(y)", 0.75, math.log(2)),
        ("x = cosh(y)", 1.25, math.log(2)),
        ("x = tanh(y)", 0.6, math.log(2)),
        ("y = next_size(x, 100, 250, 150)", 150, 150),
        ("y = next_size(x, 100, 250, 150)", 151, 250),
        ("y = diff(x^3, x)", 2, 12),
        ("y = diff(diff(x^3, x), x)", 2, 12),
        ("y = diff(x * abs(x), x)", -2, 4),
        ("y = diff(log10(x) + 2^x, x)", 1, 1 / math.log(10) + 2 * math.log(2)),
        ("y = diff(if(x < 1, x^2, 5 * x), x)", 0.999999, 1.999998),
        ("y = integral(t^2, t, 0, x)", 3, 9),
        ("y = integral(x, x, 0, x)", 4, 8),
        ("y = integral(1 / sqrt(t), t, 0, x)", 4, 4),
        ("y = integral(1 / sqrt(x - t), t, 0, x)", 4, 4),
        ("y = integral(ln(t), t, 0, x)", 1, -1),
        ("y = integral(abs(t), t, -1, x)", 2, 2.5),
        ("y = integral(if(t < 1, 1, 3), t, 0, x)", 3, 7),
        ("y = integral(exp(-t^2), t, 0, x)", 1, math.sqrt(math.pi) / 2 * math.erf(1)),
        ("y = integral(1 / (2 + cos(t)), t, 0, x * pi)", 2, 2 * math.pi / math.sqrt(3)),
        ("y = integral(2 * t * (1 - t)^(1 / x), t, 0, 1)", 7, 49 / 60),
        ("y = integral(integral(s * t, s, 0, t), t, 0, x)", 2, 2),
        ("x = integral(1 / t, t, 1, y)", 1, math.e),
    ],
)
def test_values(law, x, y):
    more = "unknowns: {y: {min: 0, max: 2}}" if "y^3" in law else ""
    assert solved(f"x: {x}", law, more=more)["y"] == pytest.approx(y, rel=1e-7)


def test_a_derivative_goes_through_a_chain_of_equations():
    values = solved(
        "Q: 2 m^3/s, A_0: 1 m^2, L: 4 m, x: 2 m",
        "a = u * diff(u, x)",
        "Q = u * A",
        "A = A_0 * (1 - x / L)",
        more="ask: {a: {unit: m/s^2}}",
    )
    assert values["a"] == pytest.approx(4 * 2)


def test_an_implicit_law_is_differentiated_numerically():
    # Kepler's equation: dE/dM = 1 / (1 - e cos E).
    values = solved("M: 1, e: 0.5", "M = E - e * sin(E)", "y = diff(E, M)")
    assert values["y"] == pytest.approx(1 / (1 - 0.5 * math.cos(1.4987011335)), rel=1e-7)


def test_a_name_that_does_not_vary_has_no_slope():
    assert solved("x: 2, z: 3", "u = 4 * x", "y = u * diff(u, x) + z * diff(u, z)")["y"] == 32


def test_a_maximum_is_where_the_slope_vanishes():
    assert solved("P: 20", "A = y * w", "2 * y + 2 * w = P", "diff(A, y) = 0")["y"] == pytest.approx(5)


def test_a_constant_of_the_profile_can_be_the_unknown():
    assert solved("s: 12, x: 3", "u = y * x^2", "s = diff(u, x)")["y"] == pytest.approx(2)
    assert solved("u: 18, x: 3", "u = c * x^2", "y = diff(u, x)")["y"] == pytest.approx(12)


@pytest.mark.parametrize("radius", ["", ", r: 1 cm"])
def test_a_profile_is_integrated_through_its_own_equation(radius):
    values = solved(
        f"U: 6 m/s, R: 2 cm{radius}",
        "u = U * (1 - r^2 / R^2)",
        "Q = integral(2 * pi * r * u, r, 0 [m], R)",
        more="ask: {Q: {unit: L/s}}",
    )
    assert values["Q"] == pytest.approx(3 * math.pi * 0.02**2)


def test_a_mistake_in_the_profile_reaches_its_derivative():
    loaded = template("""
        text: x
        given: {x: 3}
        equations: {u: u = x^2, y: 'y = diff(u, x)'}
        ask: {y: Find y.}
        mistakes: [{replace: {u: u = x^3}, say: No.}]
    """)
    assert loaded.mistakes[0].plan.solve({"x": 3.0})["y"] == pytest.approx(27)


def test_new_functions_names_are_still_free_for_variables():
    values = solved("diff: 2, floor: 3.5, if: 1, integral: 4", "y = diff * floor(floor) + if + integral")
    assert values["y"] == 11


@pytest.mark.parametrize(
    ("givens", "laws", "words"),
    [
        ("x: 1", ["y = integral(1 / t^2, t, -1, x)"], "no root"),
        ("x: 1", ["y = integral(1 / t, t, -1, x)"], "no root"),
        ("x: 1", ["y = integral(1 / (x - t), t, 0, x)"], "no root"),
        ("x: 1, u: 2", ["y = diff(u, x)"], "no equation makes 'u' vary with x"),
        ("x: 1 m", ["y = if(x < 2, 1, 0)"], "Give the number a unit"),
        ("x: 1 m", ["y = if(x < 2 [m], x, 1 [s]) / x"], "do not agree"),
        ("x: 1 m", ["y = integral(1 / t, t, 1 [s], x)"], "do not agree"),
        ("x: 1 m", ["y = atan2(x, 2 [s])"], "do not agree"),
        ("x: 1 m", ["y = floor(x)"], "Give the size of a step"),
        ("x: 1", ["y = round(x, 2)"], "not a count of decimals"),
        ("x: 1", ["y = if(x < 1, 2)"], "if takes a condition"),
        ("x: 1", ["y = diff(x, 2)"], "its variable's name"),
        ("x: 1", ["y = erf(x)"], "The functions are abs"),
        ("x: 1", ["y = arctan(x)"], "Write atan."),
        ("x: 1", ["y = t^2", "z = integral(y, t, 0, x)"], "no one value to ask for"),
        ("u: 1, r: 0.5", ["u = U * (1 - r^2)", "y = integral(U * (1 - r^2), r, 0, 1)"], "not clear which"),
    ],
)
def test_refusals(givens, laws, words):
    with pytest.raises(QuizgenError, match=words):
        solved(givens, *laws)


def test_when_sympy_runs_out_of_time_the_numbers_take_over(monkeypatch):
    monkeypatch.setattr(symbolic_calculus, "MAX_SECONDS", 0)
    law = "y = integral(t^3 * exp(-t) * sin(t)^2 + t^3 * exp(-t) * cos(t)^2, t, 0, x)"
    assert solved("x: 1", law)["y"] == pytest.approx(6 - 16 / math.e)


def test_a_slope_is_found_at_the_edge_of_a_domain():
    assert numerical_calculus.slope(lambda x: x * x if x <= 1 else math.nan, 1) == pytest.approx(2)


def test_only_calculus_imports_sympy():
    script = """
import sys
from quizgen.problems.draw import draw
from quizgen.problems.plain_text import transcript
from tests.samples import template
text = "text: x\\ngiven: {x: 2}\\nequations: ['y = if(x < 1, 1, atan2(x, 1))']\\nask: {y: y}"
transcript(draw(template(text), "1", "a"))
sys.exit("sympy" in sys.modules)
"""
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
