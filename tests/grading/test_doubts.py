import pytest

from quizgen import check_answer
from quizgen.exams.responses.submissions import Submission
from quizgen.grading.results import grade_paper
from tests.choices import exam_of

# The keys are 11.464 V, 2.558 and 12500.
SAMPLE = """
text: x
given: {x: 11.464 V, y: 2.558, z: 12500}
equations: [U = x, a = y, b = z]
ask: {U: {unit: V}, a: {}, b: {}}
"""


def marks(answers, **how):
    given = Submission("001", dict(zip(("1a", "1b", "1c"), answers, strict=True)), "answers.csv", **how)
    result = grade_paper(exam_of(SAMPLE).papers[0], given, {})
    return [(mark.points, mark.review and mark.review.kind) for mark in result.marks]


@pytest.mark.parametrize("others", [("2.558", "12,500"), ("", "12,500.0"), ("2.56", "1.25e4")])
def test_thousands_with_a_comma_are_ordinary(others):
    first, _, last = marks(("11,464 mV", *others))
    assert first == last == (1, None)


def test_thousands_are_looked_at_if_the_student_writes_decimal_commas():
    assert marks(("11,464 mV", "2,56", "12500")) == [(1, "decimal-mark"), (1, None), (1, None)]


@pytest.mark.parametrize("how", ["bare", "stored_as_numbers"])
def test_a_number_that_another_countrys_spreadsheet_may_have_misread_is_looked_at(how):
    saved = {how: frozenset({"1b", "1c"})}
    assert marks(("", "2558", "12.5"), **saved)[1:] == [(0, "decimal-mark")] * 2
    assert marks(("", "255.8", "125"), **saved)[1:] == [(0, None)] * 2
    assert marks(("", "2558", "12.5"))[1:] == [(0, None)] * 2


def test_hours_in_spanish_are_not_marked_as_hectoseconds():
    assert check_answer("2,5 hs", "9000 s").reason == "ambiguous-unit"
