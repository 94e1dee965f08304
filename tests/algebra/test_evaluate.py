"""Expected values are Python's own arithmetic."""

import math

import pytest

from quizgen.algebra.evaluate import compile_curve, compile_formula
from quizgen.algebra.parser import parse_expression


def test_a_curve_keeps_the_values_that_it_was_made_with():
    compiled = compile_curve(
        parse_expression("y^2 - sqrt(a * b) / x + pi"), "x", [("y", parse_expression("2 * a + x"))]
    )
    one, other = compiled({"a": 2.0, "b": 8.0}), compiled({"a": 1.0, "b": 9.0})
    assert [one(1.0), other(3.0), one(-2.0)] == [21 + math.pi, 24 + math.pi, 6 + math.pi]


@pytest.mark.parametrize(("a", "x"), [(-1.0, 1.0), (1.0, 0.0), (1.0, 1e-200)])
def test_a_curve_is_nan_where_either_its_constants_or_the_rest_are_undefined(a, x):
    assert math.isnan(compile_curve(parse_expression("sqrt(a) + (1 / x)^3"), "x")({"a": a})(x))


@pytest.mark.parametrize(
    ("text", "expected"),
    [("x^3", -512), ("x^2.0", 64), ("x^-1", -0.125), ("x^0.5", math.nan), ("x^(1/3)", math.nan),
     ("(x * 1e200)^2", math.nan)],
)  # fmt: skip
def test_a_power_is_real_or_undefined(text, expected):
    assert compile_formula(parse_expression(text))({"x": -8.0}) == pytest.approx(expected, nan_ok=True)
