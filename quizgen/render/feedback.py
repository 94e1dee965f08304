"""One student's marks, and the grounds for them."""

from __future__ import annotations

from markupsafe import Markup

from quizgen.exams.exam import Exam
from quizgen.grading.results import Result
from quizgen.grading.sheets import shown_points


def feedback_html(exam: Exam, result: Result) -> str:
    """A page that needs no other file, and shows no key."""
    rows = Markup().join(
        Markup("<tr><th>{}<td>{}<td>{}<td>{}<td>{}").format(
            m.item.label, m.typed, m.verdict.read_as, shown_points(m.points), m.verdict.message
        )
        for m in result.marks
    )
    page = Markup(
        '<!doctype html><meta charset="utf-8"><title>{0}</title><h1>{0}</h1><p>{1}: {2} of {3}'
        "<table><tr><th>Part<th>Typed<th>Read as<th>Points<th>Why{4}</table>"
    )
    score, most = shown_points(result.score or 0), shown_points(result.paper.points)
    return str(page.format(exam.bank.title, result.paper.student.id, score, most, rows))
