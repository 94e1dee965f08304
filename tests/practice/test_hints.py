"""Expected values are worked here from the givens."""

import math
import re

import pytest

from quizgen.exams.bank import bank_of, open_bank
from quizgen.exams.exam import make_paper
from quizgen.exams.roster import Student
from quizgen.practice.check_working import check_working, checkpoints
from quizgen.practice.hints import hint_for
from quizgen.problems.library import built_in
from quizgen.problems.template import NumericPart
from tests.samples import template

LOSS = """
text: "{{ Q }} flows in {{ L }} of {{ D }} pipe, with {{ f }} and {{ g }}."
given: {Q: 3 L/s, D: 50 mm, L: 100 m, f: 0.02, g: 9.81 m/s^2}
equations:
  area: {law: A = pi * D^2 / 4, say: "Begin with the cross-section. For this pipe,"}
  flow: Q = V * A
  head: {law: h_v = V^2 / (2 * g), say: The flow is brisk.}
  loss: {law: h = f * L / D * h_v, say: Friction takes some velocity heads.}
  slope: S = h / L
  twice: Z = 2 * S
ask:
  h: {unit: m}
  Z: {}
  pace: {choices: {brisk: "V > 1 [m/s]", slow: "V <= 1 [m/s]"}}
mistakes: [{replace: {area: A = pi * D^2}, say: The bore is a diameter.}]
"""
AREA = math.pi * 0.05**2 / 4
SPEED = 0.003 / AREA


def problem_of(bank):
    return make_paper(bank, Student("1", ""), "1").problems[0]


@pytest.fixture(scope="module")
def loss():
    return problem_of(bank_of(template(LOSS)))


def shown(problem, index, is_graded=False):
    item = problem.items[index]
    hint = hint_for(problem.variant, item.part, is_graded)
    return (
        " ".join(map(problem.variant.tell, hint.idea)),
        [" = ".join(side.plain for side in law) for law in hint.laws],
        [point.name for point in checkpoints(problem, item, hint, is_graded)],
    )


def test_the_idea_is_the_authors_or_comes_from_the_plan(loss):
    assert shown(loss, 0) == (
        "Work these out in turn: A, V, h_v and h. Begin with the cross-section. "
        "Look for a law that ties V to A and Q. The flow is brisk. Friction takes some velocity heads.",
        ["A = pi * D^2 / 4", "Q = V * A", "h_v = V^2 / (2 * g)", "h = f * L / D * h_v"],
        ["A", "V", "h_v"],
    )
    idea, laws, names = shown(loss, 1)
    assert (idea[:28], laws, names[3:]) == (
        "Build on your answer to (a).",
        ["S = h / L", "Z = 2 * S"],
        ["h", "S"],
    )


def test_in_a_graded_assignment_no_answer_can_be_tried_and_no_option_is_named(loss):
    assert shown(loss, 1, is_graded=True)[2] == ["A", "V", "h_v"]
    assert "brisk" not in shown(loss, 0, is_graded=True)[0]


def test_a_value_that_stands_among_options_cannot_be_tried_either():
    options = '{options: [{text: "{{ V }}", right: true}, {text: "{{ Q }}"}], prompt: Which is the speed?}'
    problem = problem_of(
        bank_of(template(LOSS.replace("h: {unit: m}", f"h: {{unit: m, options: 4}}\n  which: {options}")))
    )
    assert shown(problem, 0)[1][-1] == "h = f * L / D * h_v"
    assert shown(problem, 2, is_graded=True)[2] == ["A"]


def test_in_a_graded_assignment_a_later_part_does_not_show_the_formula_that_is_asked_for():
    problem = problem_of(open_bank("laminar-velocity-profile"))
    assert any("(r_1 / R)^2" in law for law in shown(problem, 1)[1])
    assert not any("/ R)^2" in law for law in shown(problem, 1, is_graded=True)[1])


@pytest.mark.parametrize(
    ("typed", "is_graded", "wrong", "said"),
    [
        ({"A": f"{AREA * 1e4:.3g} cm^2"}, False, "", "You are on the path so far. Next comes V."),
        (
            {"h_v": f"{SPEED**2 / 19.62:.3g}"},
            False,
            "",
            "What you typed is right. Go on from there to the answer.",
        ),
        (
            {"A": f"{4 * AREA}", "V": f"{SPEED / 4}"},
            False,
            "A",
            "You left the path at A. The bore is a diameter.",
        ),
        ({"A": f"{4 * AREA}"}, True, "A", "You left the path at A."),
        (
            {"A": f"{AREA}", "V": f"{-SPEED}"},
            False,
            "V",
            "You left the path at V. The size is right, but check the sign.",
        ),
        (
            {"h_v": "7"},
            False,
            "h_v",
            "Your h_v is off the path. The slip is in its step or before it: check V.",
        ),
        ({"V": "1..5"}, False, "V", "Your V could not be read. Give a number, with its unit."),
        ({"V": " "}, False, "", "Type at least one of the values that you have worked out."),
    ],
)
def test_the_first_value_off_the_path_is_found(loss, typed, is_graded, wrong, said):
    item = loss.items[0]
    points = checkpoints(loss, item, hint_for(loss.variant, item.part, is_graded), is_graded)
    checked = check_working(loss.variant, points, typed, is_graded)
    assert (checked.wrong, " ".join(map(loss.variant.tell, checked.remarks))) == (wrong, said)


@pytest.mark.parametrize("id", built_in("templates"))
def test_every_part_of_the_course_has_a_hint_that_holds_no_key(id):
    problem = problem_of(open_bank(id))
    keys = [f"{item.key:.4g}" for item in problem.items if isinstance(item.part, NumericPart)]
    for index in range(len(problem.items)):
        idea, laws, _ = shown(problem, index)
        assert idea
        numbers = set(re.findall(r"\d+\.\d{3,}|\d{2,}\.\d{2,}", " ".join([idea, *laws])))
        assert not {
            number for number in numbers & set(keys) if number not in problem.variant.template.source.text
        }


def test_a_derivation_is_begun_in_the_authors_words_unless_it_is_graded():
    problem = problem_of(open_bank("hagen-poiseuille-derivation"))
    idea = shown(problem, 0)[0]
    assert "equals the shear force on its surface. Start from" in idea
    assert "straight line" not in idea
    assert "Newton" in shown(problem, 1)[0]
    assert "Put in" not in shown(problem, 1)[0]  # That sentence has the answer to (a).
    assert "shear force" not in shown(problem, 0, is_graded=True)[0]
