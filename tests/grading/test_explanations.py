"""Follow-through and mistakes among simultaneous equations, with the students' values worked by hand."""

import math

import pytest

from quizgen.grading.explanations import UNNAMED_SLIP
from quizgen.grading.verdict import FOLLOWED, is_doubtful
from quizgen.practice.marks import Marks
from quizgen.practice.wording import Feedback
from quizgen.problems.audit import audit
from quizgen.web.site.api_models import Grades
from tests.grading.test_problem import K, marks, problem_of, valve, verdicts
from tests.samples import template

# The head at the junction is 79.27 m.
RESERVOIRS = """
    text: '{{ z1 }} {{ z2 }} {{ z3 }} {{ r }}'
    given: {z1: 100 m, z2: 80 m, z3: 50 m, r: 1000 s^2/m^5}
    equations:
      - z1 - H = r * Q1 * abs(Q1)
      - z2 - H = r * Q2 * abs(Q2)
      - z3 - H = r * Q3 * abs(Q3)
      - Q1 + Q2 + Q3 = 0
    unknowns: {H: {min: 50, max: 85}}
    ask: {H: {unit: m, tolerance: 0.15 m}, Q1: {unit: L/s}, Q2: {unit: L/s}, Q3: {unit: L/s}}
    mistakes:
      - {replace: {4: Q1 + Q3 = 0}, say: That leaves out pipe 2., credit: 0.25}
"""


def substituted(head):
    flows = (math.copysign(1000 * math.sqrt(abs(z - head) / 1000), z - head) for z in (100, 80, 50))
    return f"{head} m", *(f"{flow:.4g} L/s" for flow in flows)


@pytest.mark.parametrize("head", [60, 70, 84, 90])
def test_a_guess_and_one_substitution_wait_for_a_person(head):
    later = verdicts(problem_of(RESERVOIRS), *substituted(head))[1:]
    assert [(verdict.score, is_doubtful(verdict)) for verdict in later] == [(0, True)] * 3


@pytest.mark.parametrize("head", [78.3, 78.8, 79.7])
def test_a_nearly_converged_student_keeps_it(head):
    assert [score for score, _ in marks(problem_of(RESERVOIRS), *substituted(head))] == [0, 1, 1, 1]


def test_so_does_one_who_made_a_listed_mistake():
    first, *later = verdicts(problem_of(RESERVOIRS), *substituted(75))
    assert (first.score, first.message) == (0.25, "That leaves out pipe 2.")
    assert [verdict.score for verdict in later] == [1, 1, 1]


def test_so_does_one_who_solved_them_from_an_earlier_slip():
    problem = problem_of("""
        text: x
        given: {a: 5, d: 2}
        equations: [s = 2 * a, x + y = s, x - y = d]
        ask: {s: , x: , y: }
    """)
    assert marks(problem, 20, 11.3, 8.7)[2] == (1, "follow-through")
    assert marks(problem, 20, 15, 5)[2] == (0, "unbalanced")


def test_a_guess_at_a_later_quantity_is_no_way_round():
    problem = problem_of("""
        text: x
        given: {s: 10, d: 2}
        equations: [x + y = s, x - y = d, P = 3 * x]
        ask: {P: , x: }
    """)
    assert marks(problem, 27, 9)[1] == (0, "unbalanced")


def test_a_mistake_is_not_named_when_the_other_answers_belie_it():
    problem = problem_of(RESERVOIRS)
    assert verdicts(problem, "75 m", "300 L/s")[0].message == UNNAMED_SLIP
    # Q3 = -Q1 is the mistake's own law, but these flows are not what it leads to.
    assert "pipe 2" not in verdicts(problem, "", "300 L/s", "", "-300 L/s")[3].message


def test_the_audit_plays_the_guesser():
    varied = RESERVOIRS.replace("z1: 100 m", "z1: {from: 95, to: 105, step: 1, unit: m}")
    assert audit(template(varied)).guessed == 0
    lax = audit(template(varied.replace("0.15 m", "8 m")))
    assert any("guessing 'H' and substituting it once" in warning.cause for warning in lax.warnings)


def test_follow_through_does_not_look_like_a_right_answer():
    problem = valve()
    followed = Feedback.of(verdicts(problem, 0.02, K(0.02))[1], problem.items[1])
    right = Feedback.of(verdicts(problem, 0.015, 8.8)[1], problem.items[1])
    assert (followed.headline, followed.look, followed.points) == ("Follow-through", "followed", right.points)
    assert FOLLOWED in followed.comment
    assert (right.headline, right.look) == ("Correct", "correct")


def test_the_api_flags_follow_through():
    problem = valve()
    graded = Grades.of(problem, Marks.of(problem, {"1a": "0.02", "1b": str(K(0.02)), "1c": "3.885 m/s"}))
    assert [(part.score, part.follow_through) for part in graded.parts] == [(0, False), (1, True), (1, False)]
