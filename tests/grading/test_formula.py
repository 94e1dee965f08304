import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizgen.problems.audit import audit
from tests.grading.test_problem import RIGHT, WRONG, marks, problem_of
from tests.samples import template

SAMPLE = """
    text: x
    given: {{m: 2 kg, v: 3 m/s, g: 9.81 m/s^2, theta: 25 deg, tau: 2 s, mu: 0.3, p0: 101 kPa, rho: 1 kg/m^3}}
    ask: {{a: {{formula: '{}', variables: {{t: {{from: 0, to: 5, unit: s}}}}}}}}
"""
STAGNATION = "p0 + rho * v^2 / 2"


def mark(key, typed):
    return marks(problem_of(SAMPLE.format(key)), typed)[0]


def each(*groups):
    return [(key, typed) for key, spellings in groups for typed in spellings.split(" | ")]


@pytest.mark.parametrize(
    ("key", "typed"),
    each(
        ("m * v^2 / 2", "½mv² | 1/2mv^2 | 0.500 m v^2"),
        (
            "m * g * sin(theta)",
            r"mg cos(90°-θ) | mg cos(90-θ) | mg cos(1.571-θ) | mg√(1-cos²θ) | mg\sin\theta",
        ),
        ("v * exp(-t / tau)", "ve^-t/tau | v exp -t/τ | v*2.718^(-t/tau)"),
        ("atan(mu)", "tan^-1(mu) | tan-1(mu) | tan⁻¹μ | acos(1/sqrt(1+mu^2))"),
        ("v^2 * sin(theta)^2 / (2 * g)", "v²sin²θ/2g | v^2(1-cos2θ)/4g"),
        ("m * g / cos(theta)", "mg sec(theta)"),
        ("sqrt(2 * g * v * tau)", "√2gvτ | 1.414 sqrt(g v tau)"),
        ("2 * v / 3", "0.667v | 0.666v"),
        (STAGNATION, "p0 + 0.5 rho v^2 | 1.00*(p0 + rho (0.707 v)^2)"),
    ),
)
def test_right_under_each_habit(key, typed):
    assert mark(key, typed) == RIGHT


@pytest.mark.parametrize(
    ("key", "typed"),
    each(
        (STAGNATION, "p0 - 0.5*rho*v^2 | p0 + 0.5*v^2 | 1.00*p0 | p0 + 0.51 rho v^2 | 1.001 p0 + rho v^2/2"),
        (STAGNATION, "p0 + (1.001-1.000)*1000 rho v^2 | p0 + 1e30 - 1e30"),
        ("v * (1 + sin(theta) / 1000)", "1.00 v (1 - sin(theta)/1000)"),
        ("pi * v / 4", "0.786 v | 0.784 v"),
        ("atan(mu)", "1/tan(mu) | tan(mu)^-1"),
        ("v * exp(-t / tau)", "ve^t/tau | ve^-tau/t"),
    ),
)
def test_a_decimal_buys_only_its_own_rounding(key, typed):
    assert mark(key, typed)[0] == 0


@pytest.mark.parametrize(
    ("key", "typed", "expected"),
    [
        ("v / 3", "0.33 v", (0, "near-miss")),
        ("0.785 * v", "pi v / 4", (0, "near-miss")),
        ("0.54 * v", "0.5 v", (0, "factor")),
        ("sin(theta / 2)", "sin θ/2", (0, "brackets")),
        ("sin(theta / 3)", "sin θ/2", WRONG),
        ("v", "max v", (0, "unreadable")),
        ("ln(mu)", "log(mu)", (0, "unreadable")),
    ],
)
def test_what_is_left_to_a_person(key, typed, expected):
    assert mark(key, typed) == expected


def test_the_audit_alters_each_term():
    sound = audit(template(SAMPLE.format(STAGNATION)))
    assert (sound.parts[0].terms, sound.warnings) == ((2, 2), ())
    blind = audit(template(SAMPLE.format("v * (1 + 1e-5)")))
    assert blind.parts[0].terms == (1, 2)
    assert "the term '1e-5' left out would be marked right" in blind.warnings[0].cause


def spellings(children):
    """Pairs of a formula as an author writes it, and as a student might."""
    forms = st.sampled_from(
        [
            ("({0} + {1})", r"\left({0}+{1}\right)"),
            ("({0} * {1})", "[({0})({1})]"),
            ("({0} / {1})", r"\frac{{{0}}}{{{1}}}"),
            ("sqrt({0} + {1})", r"\sqrt{{{0}+{1}}}"),
            ("({0}^2 * {1})", "(({0})²·{1})"),
        ]
    )
    return st.tuples(forms, children, children).map(
        lambda drawn: tuple(form.format(a, b) for form, a, b in zip(*drawn, strict=True))
    )


LEAVES = st.sampled_from(
    [("mu", "µ"), ("theta", r"\theta "), ("pi", "π"), ("3", "3"), ("sin(theta)", "(sinθ)")]
)


@settings(max_examples=40)
@given(st.recursive(LEAVES, spellings, max_leaves=5))
def test_any_spelling_of_the_key_is_right_and_twice_it_is_not(formula):
    key, typed = formula
    assert mark(f"mu * {key}", f"mu*{typed}") == RIGHT
    assert mark(f"mu * {key}", f"2mu*{typed}")[0] == 0
