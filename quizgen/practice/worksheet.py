"""One attempt on paper, without its key."""

from __future__ import annotations

import dataclasses

from quizgen.exams.exam import Paper, variant_code
from quizgen.exams.roster import Student
from quizgen.language import msg, say, speaking
from quizgen.practice.storage.attempts import Attempt
from quizgen.problems.prose import Prose


def worksheet_pdf(attempt: Attempt) -> bytes:
    from quizgen.render.documents import paper_pdf

    # An exam's date and instructions would be out of place on one of its problems.
    with speaking(attempt.bank.language):
        title, student = say(msg("Practice worksheet")), Student(say(msg("Practice")), "")
    bank = dataclasses.replace(attempt.bank, title=title, date="", instructions=Prose(""))
    return paper_pdf(bank, Paper(student, variant_code(attempt.id), (attempt.problem,)))
