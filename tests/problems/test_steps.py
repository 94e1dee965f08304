import pytest

from quizgen.errors import QuizgenError
from quizgen.problems.draw import draw
from quizgen.problems.plain_text import transcript
from quizgen.problems.solution import Rounds
from quizgen.problems.steps import work
from tests.samples import template

PIPE = """
    text: x
    given: {L: 500 m, eps: 0.26 mm, nu: 1.004e-6 m^2/s, g: 9.81 m/s^2, GIVENS}
    equations:
      - h = f * L / D * V^2 / (2 * g)
      - Q = V * pi * D^2 / 4
      - Re = V * D / nu
      - LAW
    ask: {ASK}
"""
COLEBROOK = "1 / sqrt(f) = -2 * log10(eps / (3.7 * D) + 2.51 / (Re * sqrt(f)))"


def pipe(givens, ask, law):
    return draw(template(PIPE.replace("GIVENS", givens).replace("ASK", ask).replace("LAW", law)), "1", "a")


@pytest.mark.parametrize("law", [COLEBROOK, "f = colebrook(Re, eps / D)"])
def test_the_discharge_is_found_by_guessing_and_repeating(law):
    part = work(pipe("D: 200 mm, h: 10 m", "Q: {unit: L/s}", law)).parts[0]
    assert "repeat until it stops changing" in part.steps[0].working[0].source
    (rounds,) = (line for line in part.steps[0].working if isinstance(line, Rounds))
    assert 1 < len(rounds.rows) < 6
    assert part.answer[-1].plain == "59.88\xa0L/s"


def test_sizing_with_swamee_jain_has_one_root():
    variant = pipe("Q: 50 L/s, h: 5 m", "D: {unit: mm}", "f = swamee_jain(Re, eps / D)")
    assert variant.values["D"] == pytest.approx(0.21349, rel=3e-3)


def test_a_quadratic_is_solved_by_its_formula():
    text = """
text: x
given: {s: 8 m, u: 2 m/s, a: 2 m/s^2}
equations: [s = u * t + a * t^2 / 2]
ask: {t: {unit: s}}
"""
    shown = " ".join(transcript(draw(template(text), "1", "a")).split())
    assert "t = (-2 + sqrt(2^2 - 4 * 1 * (-8))) / (2 * 1) = 2 s" in shown


def test_a_moment_is_not_worked_in_joules():
    text = "text: x\ngiven: {F: 2 kN, d: 1.4 m}\nequations: [M = F * d]\nask: {M: {unit: kN*m}}"
    assert "= 2800 N·m = 2.8 kN·m" in transcript(draw(template(text), "1", "a"))


@pytest.mark.parametrize(
    ("given", "line"), [("15 Pa", "p = -q p = −15 Pa"), ("-15 Pa", "p = -(-15) = 15 Pa")]
)
def test_a_change_of_sign_is_not_printed_twice(given, line):
    text = f"text: x\ngiven: {{q: {given}}}\nequations: [p = -q]\nask: {{p: {{unit: Pa}}}}"
    shown = " ".join(transcript(draw(template(text), "1", "a")).split())
    assert line in shown


def test_us_problems_are_worked_in_feet_and_slugs():
    text = """
text: x
given: {rho: 62.42 lb/ft^3, g: 32.2 ft/s^2, h: 18 in}
equations: [p = rho * g * h]
ask: {p: {unit: psi}}
"""
    shown = " ".join(transcript(draw(template(text), "1", "a")).split())
    assert "p = 1.9401 * 32.2 * 1.5 = 93.706 lbf/ft² = 0.65073 psi" in shown


def test_require_settles_the_false_root_at_the_pole_of_haalands_formula():
    law = "1 / sqrt(f) = -1.8 * log10((eps / D / 3.7)^1.11 + 6.9 / Re)"
    with pytest.raises(QuizgenError, match="several roots"):
        pipe("Q: 50 L/s, h: 5 m", "D: {unit: mm}", law)
    variant = pipe("Q: 50 L/s, h: 5 m", "D: {unit: mm}", f"{law}\n    require: [4000 < Re]")
    assert variant.values["D"] == pytest.approx(0.21349, rel=3e-3)


def test_tables_and_lists_keep_their_lines_in_plain_text():
    loaded = template("""
        text: |
          Readings in **two**
          pipes:

          | $a$ | long |
          |:-:|--|
          | {{ a }} | 2 |

          - one
          - two
        given: {a: 12 m}
        equations: [x = a]
        ask: {x: {unit: m}}
    """)
    lines = transcript(draw(loaded, "1", "a")).split("\n")[2:9]
    assert lines == ["Readings in two pipes:", "", "       a  long", "    12 m     2", "", "- one", "- two"]
