"""The class report."""

from __future__ import annotations

from markupsafe import Markup

from quizgen.grading.results import Grades
from quizgen.grading.sheets import shown_points


def report_html(grades: Grades) -> str:
    """A page that needs no other file."""
    rows = Markup().join(
        Markup("<tr><th>{}<td>{}").format(
            r.paper.student.id, "" if r.score is None else shown_points(r.score)
        )
        for r in grades.results
    )
    page = Markup(
        '<!doctype html><meta charset="utf-8"><title>{0}</title><h1>{0}</h1>'
        "<table><tr><th>Student<th>Score{1}</table>"
    )
    return str(page.format(grades.exam.bank.title, rows))
