import contextlib
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizgen.algebra.evaluate import compile_formula
from quizgen.algebra.isolate import isolate
from quizgen.algebra.parser import parse_condition, parse_equation, parse_expression
from quizgen.algebra.plain_text import to_plain
from quizgen.algebra.tree import Equation, Name, occurrences
from quizgen.algebra.typed_formulas import readings
from quizgen.errors import QuizgenError


def value(text, **values):
    return compile_formula(parse_expression(text))(values)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * 3", 7),
        ("8 / 4 / 2", 1),
        ("8 - 4 - 2", 2),
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("2^3^2", 512),
        ("2 ** 3 * 2", 16),
        ("1e-3 + .5 + 010", 10.501),
        ("6 [km/h] * 3 [min]", 300),
        ("sin(30 [deg])", 0.5),
        ("20 [degC] - -5 [degC]", 25),
        ("max(-4 [degF], -30 [degC])", 253.15),
        ("3² × 2 − π", 18 - math.pi),
        ("max(1, 5, 3) + min(2, 4) + abs(-1) + sign(-3) + log10(100) + ln(exp(2))", 11),
    ],
)
def test_arithmetic(text, expected):
    assert value(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    "name", ["Re", "E", "I", "N", "S", "Q", "e", "gamma", "lambda", "None", "values", "ρ"]
)
def test_any_other_identifier_is_the_authors(name):
    assert value(f"2 * {name}", **{name: 4}) == 8


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x = 2 y", "an operator is missing before 'y'"),
        ("x = 6 m/s", r"6 \[m/s\]"),
        ("x = (a + b", "never closed"),
        ("x = a + b)", "closes no bracket"),
        ("x = a +", "is missing here"),
        ("x + a", "needs an '='"),
        ("x = a = b", "only one '='"),
        ("x = sqr(a)", "Did you mean 'sqrt'"),
        ("x = log(a)", "ln or log10"),
        ("x = f(a + b)", r"write \* before the bracket"),
        ("x = sqrt(a, b)", "takes one argument"),
        ("x = 1,5 * a", "with a point"),
        ("x = a [m]", "must follow a number"),
        ("x = 2 [blorps]", "blorps"),
        ("x = 1 / 0", "no finite"),
        ("x = 1e999", "too large"),
        ("x = 9^9^9^9", "too large"),
        ("x = a^(9^9)", "too large"),
        ("x = __import__('os').system('true')", "has no meaning"),
        ("x = a.real", "has no meaning"),
        ("x = " + "(" * 100 + "a" + ")" * 100, "nested more than 30"),
        ("x = " + "-" * 200 + "a", "nested more than 30"),
        ("x = " + "(" * 5000, "longer than"),
        ("x = " + "a+" * 200 + "a", "more than 300"),
    ],
)
def test_errors(text, message):
    with pytest.raises(QuizgenError, match=message):
        parse_equation(text)


def test_right_angles_are_exact():
    assert [value(text) for text in ("cos(90 [deg])", "sin(180 [deg])", "cos(270 [deg])")] == [0, 0, 0]
    assert math.isnan(value("tan(a)", a=math.pi / 2))
    assert value("sin(1e-20)") == 1e-20


def test_an_error_points_at_the_text():
    with pytest.raises(QuizgenError) as caught:
        parse_equation("x = a $ b")
    assert str(caught.value).splitlines()[1:] == ["  x = a $ b", "        ^"]


@pytest.mark.parametrize(
    ("text", "x", "expected"),
    [
        ("1 < x < 3", 2, True),
        ("1 < x < 3", 3, False),
        ("x < 1 or x > 3 and x < 5", 4, True),
        ("x < 1 or x > 3 and x < 5", 6, False),
        ("x <= 0.3", 0.1 + 0.2, True),
        ("x > 0.3", 0.1 + 0.2, False),
        ("x != 2", 2, False),
        ("sqrt(x) != 2", -1, False),
    ],
)
def test_conditions(text, x, expected):
    assert parse_condition(text).holds({"x": x}) is expected


def grow(children):
    return st.one_of(
        st.builds("({} {} {})".format, children, st.sampled_from("+-*/"), children),
        st.builds("({})**{}".format, children, st.sampled_from(["2", "3", "-1", "0.5", "-2"])),
        st.builds("{}({})".format, st.sampled_from(["-", "sqrt", "abs", "exp", "sin", "atan"]), children),
    )


EXPRESSIONS = st.recursive(st.sampled_from(["a", "b", "x", "x", "2", "0.7"]), grow, max_leaves=6)
POINT = {"a": 1.3, "b": 0.45, "x": 0.83}


def parsed(text):
    with contextlib.suppress(QuizgenError):
        return parse_expression(text)


@given(EXPRESSIONS)
def test_printing_keeps_the_value(text):
    if expr := parsed(text):
        assert value(to_plain(expr), **POINT) == pytest.approx(value(text, **POINT), nan_ok=True)


@settings(max_examples=300)
@given(EXPRESSIONS)
def test_a_rearranged_equation_gives_back_the_value_put_in(text):
    expr = parsed(text)
    if not expr or not occurrences(expr, "x"):
        return
    y, nearby = (compile_formula(expr)(POINT | {"x": x}) for x in (POINT["x"], 0.84))
    formulas = isolate(Equation(Name("y"), expr), "x")
    if formulas and abs(y) < 6 and abs(y - nearby) > 1e-6:
        assert pytest.approx(POINT["x"]) in [compile_formula(f)(POINT | {"y": y}) for f in formulas]


@settings(max_examples=400)
@given(st.text("ax1209.e+-*/^()=<, []{}\\_√²π'sqrtminfrac", max_size=30) | st.text(max_size=20))
def test_any_text_is_read_or_refused_with_a_cause(text):
    for read in (parse_equation, parse_condition, lambda text: readings(text, ["a", "x"])):
        try:
            outcome = read(text)
        except QuizgenError as error:
            outcome = error.faults[0].cause
        assert outcome
