import pytest

from quizgen.errors import QuizgenError
from quizgen.problems.draw import draw, draw_with
from quizgen.problems.examples import check_examples
from quizgen.problems.plain_text import statement
from quizgen.problems.variant import read_settings
from tests.samples import faults_of, template

DERIVED = """
text: '{{ R }} and {{ R_3 }}'
given:
  R_3: {formula: 3 * R_2, unit: ohm}
  R: {from: 2, to: 9, step: 1, unit: ohm}
  R_2: {formula: 2 * R / 3, unit: ohm, figures: 3}
equations: [S = R + R_3]
ask: {S: {unit: ohm}}
examples: [{given: {R: 2}, expect: {S: 5.99}}]
"""
PUMP = """
text: 'The pump gives {{ curve }} at {{ Q }}. Pipes come in {{ sizes }}.'
given:
  H_0: {choices: [40, 50], unit: m}
  Q: 15 L/s
  curve:
    data:
      q: {values: [0, 10, 20], unit: L/s}
      h: {formula: 'H_0 - 0.03 [m] * (q / 1 [L/s])^2', unit: m, figures: 3}
  sizes: {data: {d: {values: [80, 100, 150], unit: mm}}}
equations:
  - H = interpolate(Q, q, h)
  - H - 3 [m] = interpolate(Q_b, q, h)
  - D = next_size(sqrt(4 * Q / (pi * 2 [m/s])), d)
ask: {H: {unit: m}, Q_b: {unit: L/s}, D: {unit: mm}}
"""


def fixed(text, **settings):
    loaded = template(text)
    return draw_with(loaded, "1", read_settings(loaded, settings.items()))


def test_a_derived_given_is_used_as_printed():
    variant = fixed(DERIVED, R="2")
    assert [str(variant.givens[name]) for name in ("R_2", "R_3")] == ["1.33 ohm", "3.99 ohm"]
    assert variant.values["S"] == pytest.approx(5.99)
    assert fixed(DERIVED, R="2", R_2="5").values["S"] == 17
    assert check_examples(template(DERIVED)) == []


def test_a_draw_for_which_a_formula_has_no_value_is_passed_over():
    loaded = template(DERIVED.replace("2 * R / 3", "'sqrt(R * (R - 8.5 [ohm]))'"))
    assert {draw(loaded, "1", student).givens["R"].digits for student in "abcd"} == {"9"}


def test_a_table_varies_and_is_read_both_ways():
    variant = fixed(PUMP, H_0="50")
    assert [variant.key(part) for part in variant.template.parts] == pytest.approx([42.5, 15 + 10 / 3, 100])
    assert "q h 0 L/s 50.0 m 10 L/s 47.0 m 20 L/s 38.0 m" in " ".join(statement(variant).split())
    assert "80 mm, 100 mm and 150 mm." in " ".join(statement(variant).split())


def test_a_table_is_never_extrapolated():
    with pytest.raises(QuizgenError, match="no root"):
        fixed(PUMP, Q="21")


def test_a_column_can_come_from_a_built_in_table():
    text = """
text: '{{ water }}'
given:
  water: {data: {t: {table: water, column: temperature}, d: {table: water, column: density}}}
equations: ['rho = interpolate(22.5 [degC], t, d)']
ask: {rho: {unit: kg/m^3}}
"""
    assert draw(template(text), "1", "a").values["rho"] == pytest.approx(997.65, abs=0.1)


@pytest.mark.parametrize(
    ("text", "old", "new", "words"),
    [
        (DERIVED, "2 * R / 3", "R_3", "needs its own value"),
        (DERIVED, "2 * R / 3", "S", "'S' is not a given"),
        (DERIVED, "2 * R / 3", "R * R", "but its unit is for"),
        (DERIVED, "figures: 3", "step: 3", "do not go together"),
        (PUMP, "interpolate(Q, q, h)", "h", "not one number"),
        (PUMP, "interpolate(Q, q, h)", "interpolate(Q, h, q)", "do not agree"),
        (PUMP, "interpolate(Q, q, h)", "interpolate(Q, Q, h)", "two columns"),
        (PUMP, "d: {", "e: {values: [1]}, d: {", "differ in length"),
        (PUMP, "Q: 15 L/s", "Q: 15 L/s\n  q_1: 2", "already given"),
    ],
)
def test_faults(text, old, new, words):
    assert words in str(faults_of(text.replace(old, new))[0])


EMPIRICAL = """
text: x
given: {C: 130, D: 300 mm, S: 0.005}
equations:
  - R = D / 4
  - {law: V = 1.318 * C * R^0.63 * S^0.54, units: {V: ft/s, R: ft}}
ask: {V: {unit: m/s}}
mistakes: [{replace: {2: V = 1.318 * C * (2 * R)^0.63 * S^0.54}, say: No.}]
"""


def test_an_empirical_formula_and_its_mistakes_take_their_stated_units():
    variant = draw(template(EMPIRICAL), "1", "a")
    wrong = variant.template.mistakes[0].plan.solve({"C": 130, "D": 0.3, "S": 0.005})
    assert (variant.values["V"], wrong["V"]) == pytest.approx((1.2348, 1.2348 * 2**0.63), rel=1e-3)
    assert "cannot take it in s" in str(faults_of(EMPIRICAL.replace("R: ft", "R: s"))[0])


def test_an_empirical_formula_can_take_a_temperature_on_its_scale():
    text = """
text: x
given: {T: 68 degF}
equations: [{law: c = 331.3 + 0.606 * T, units: {c: m/s, T: degC}}]
ask: {c: {unit: m/s}}
"""
    assert draw(template(text), "1", "a").values["c"] == pytest.approx(343.42)


@pytest.mark.parametrize(
    ("law", "warns"), [("p_a = p + p_0", False), ("p_a = 2 * p", True), ("p_a * T = 1 [K] * p", True)]
)
def test_a_gauge_pressure_that_meets_an_absolute_one(law, warns):
    given = "given: {p: 30 psig, p_0: 14.7 psia, T: 300 K}"
    loaded = template(f"text: x\n{given}\nequations: ['{law}']\nask: {{p_a: {{unit: psia}}}}")
    assert any("gauge pressure" in warning.cause for warning in loaded.warnings) == warns
