"""Multiple-choice templates whose answers are known by hand."""

from quizgen.exams.bank import bank_of
from quizgen.exams.exam import make_exam, numbered_students
from tests.samples import template

SIDE = """\
title: Control valve
text: A pump draws from an open sump.
ask:
  side:
    prompt: Where does the control valve go?
    options:
      - {text: On the delivery side, right: true, say: The pressure is high there.}
      - {text: On the suction side, say: Throttling there invites cavitation.}
      - In a bypass round the sump
      - {text: 'At the eye, where $p < p_v$'}
"""
# d = 60 V, in m. The mistakes give half of it, and 1000 times it.
TRIP = """\
title: Trip
text: A car goes at {{ V }} for {{ t }}, and back in {{ t_2 }}.
given: {V: {from: 11.3, to: 39.3, step: 0.1, unit: m/s}, t: 60 s, t_2: 20 s}
equations: {run: d = V * t, back: U = d / t_2}
ask:
  d: {unit: m, prompt: Find the distance., options: 5}
  U: {unit: m/s, prompt: Find the speed back.}
  facts:
    prompt: Which are true?
    select: all
    options:
      - {text: 'It goes at {{ V }}', right: true}
      - {text: It goes over 1 km, right: "d > 1000 [m]", say: Compare the distance.}
      - {text: 'It stands still, so $V = 0$', say: It moves.}
      - None of the above
mistakes:
  - {replace: {run: d = V * t / 2}, say: The speed is steady., credit: 0.25}
"""
# d = 1500 m and U = 75 m/s.
FIXED_TRIP = TRIP.replace("{from: 11.3, to: 39.3, step: 0.1, unit: m/s}", "25 m/s")


def exam_of(text, students=1, seed="seed"):
    return make_exam(bank_of(template(text)), numbered_students(students), seed)


def printed(problem, index=0):
    """The letter of each option of one part, by its words."""
    variant = problem.variant
    options = variant.options(problem.items[index].part)
    return {variant.tell_option(option).replace("\xa0", " "): option.letter for option in options}
