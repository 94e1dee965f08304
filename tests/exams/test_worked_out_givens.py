"""Derived givens, data tables and calculus, from the record to the marks."""

import pytest

from quizgen.exams.correction import corrected, with_templates
from quizgen.exams.record import read_record
from quizgen.grading.problem import grade_problem
from tests.cli.running import quizgen
from tests.samples import template

TEXT = """\
text: 'A channel {{ b }} wide has these readings: {{ gauge }} The depth is {{ d }}.'
given:
  k: {from: 4, to: 8, step: 1, unit: m}
  b: {formula: k / 3, unit: m, figures: 2}
  d: 1.5 m
  gauge:
    data:
      depth: {values: [1, 2], unit: m}
      speed: {formula: 'depth * k / 1 [m*s]', unit: m/s}
equations:
  surface: U = interpolate(d, depth, speed)
  profile: u = U * sqrt(y / d)
  flow: Q = b * integral(u, y, 0, d)
ask: {U: {unit: m/s}, Q: {unit: m^3/s}}
mistakes:
  - {replace: {profile: u = U * y / d}, say: The profile is curved., credit: 0.5}
"""


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    folder = tmp_path_factory.mktemp("channel")
    (folder / "sample.yaml").write_text(TEXT)
    quizgen("export", folder / "sample.yaml", "--to", "moodle", "--variants", 1, "--out", folder / "quiz.xml")
    return read_record(folder / "quiz.xml.record")


def problem_of(exam):
    problem = (exam.papers or exam.offered)[0].problems[0]
    k = problem.variant.values["k"]
    return problem, 1.5 * k, round(k / 3, 1)


def test_keys_follow_through_and_mistakes(exam):
    problem, U, b = problem_of(exam)

    def scores(first, second):
        return [
            v.score for v in grade_problem(problem, {"1a": f"{first} m/s", "1b": f"{second} m^3/s"}).values()
        ]

    assert scores(U, b * U) == [1, 1]
    assert scores(1.3 * U, 1.3 * b * U) == [0, 1]
    assert scores(U, 0.75 * b * U) == [1, 0.5]


def test_a_regrade_keeps_the_givens_that_were_printed(exam):
    edited = template(TEXT.replace("k / 3", "k / 2").replace("Q = b *", "Q = 2 * b *"))
    problem, U, b = problem_of(corrected(exam, with_templates(exam.bank, [edited])))
    assert problem.items[1].key == pytest.approx(2 * b * U)
