"""Made-up classes for the tests of statistics, coincidences and reports."""

import dataclasses
import functools
import json

from quizgen.exams.bank import BankSource, load_bank_source
from quizgen.exams.exam import make_exam
from quizgen.exams.responses.submissions import Responses, Submission
from quizgen.exams.roster import Student
from quizgen.grading.results import Marker
from quizgen.problems.template import Source

TEMPLATES = {
    "area": """
title: Area
text: A plate is {{ a }} by {{ b }}.
given:
  a: {from: 1.1, to: 9.9, step: 0.01, unit: m}
  b: {from: 1.1, to: 9.9, step: 0.01, unit: m}
equations: {area: A = a * b, edge: P = 2 * (a + b), cost: C = 3 * P}
ask:
  A: {unit: m^2, prompt: Find the area $A$.}
  P: {unit: m, prompt: 'Find the perimeter, with one side of {{ a }}.'}
  C: {unit: m, prompt: Find the length of three turns.}
mistakes:
  - {replace: {edge: P = a + b}, say: 'There are two sides of {{ a }}.', credit: 0.5}
""",
    "speed": """
title: Speed
text: A cart covers {{ s }} in {{ t }}.
given:
  s: {from: 11, to: 99, step: 0.1, unit: m}
  t: {from: 2.1, to: 9.9, step: 0.01, unit: s}
equations: [v = s / t, a = 2 * s / t^2]
ask:
  v: {unit: m/s}
  a: {unit: m/s^2}
""",
    "weight": """
title: Weight
text: A crate of {{ m }} stands on {{ A }}.
given:
  m: {from: 11, to: 99, step: 0.1, unit: kg}
  A: {from: 0.2, to: 0.9, step: 0.01, unit: m^2}
  g: 9.81 m/s^2
equations: [W = m * g, p = W / A]
ask:
  W: {unit: N}
  p: {unit: Pa}
""",
    # Six variants, whose three parts move together.
    "cube": """
title: Cube
text: A cube has an edge of {{ a }}.
given:
  a: {choices: [2, 3, 4, 5, 6, 7], unit: m}
equations: [E = 12 * a, S = 6 * a^2, V = a^3]
ask:
  E: {unit: m}
  S: {unit: m^2}
  V: {unit: m^3}
""",
    "survey": """
title: Survey
text: A rod is {{ L }} long.
given:
  L: {from: 2, to: 9, step: 0.1, unit: m}
equations: [h = L / 2, d = 3 * L]
ask:
  h: {unit: m}
  d: {unit: m, points: 0}
""",
}


@functools.cache
def _bank(text):
    return load_bank_source(BankSource("sample", text, {id: Source(id, t) for id, t in TEMPLATES.items()}))


def exam_of(questions, size, seed="seed", **settings):
    students = [Student(f"s{n}", f"Sample Student {n:02}") for n in range(1, size + 1)]
    return make_exam(_bank(json.dumps({"questions": questions, **settings})), students, seed)


def renamed(exam, student):
    """The exam with another first student."""
    first = dataclasses.replace(exam.papers[0], student=student)
    return dataclasses.replace(exam, papers=(first, *exam.papers[1:]))


def typed(item, factor=1):
    return f"{item.key * factor:.4g} {item.part.unit}"


def right(paper):
    return {item.label: typed(item) for item in paper.items}


def graded(exam, sheets, overrides=None, notices=()):
    """`sheets` are the answers by label, in the papers' order; None for a student who is missing."""
    submissions = {
        paper.student.id: Submission(paper.student.id, sheet, "answers.csv")
        for paper, sheet in zip(exam.papers, sheets, strict=True)
        if sheet is not None
    }
    return Marker(exam, Responses(submissions, tuple(notices)), overrides or {}).grades()
