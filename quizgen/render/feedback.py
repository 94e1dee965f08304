"""One student's marks, and the grounds for them."""

from __future__ import annotations

from markupsafe import Markup

from quizgen.exams.exam import Exam
from quizgen.grading.results import Result
from quizgen.grading.statistics import outcome_of, share_of
from quizgen.grading.verdict import FOLLOWED
from quizgen.language import msg, speaking
from quizgen.problems.variant import Variant
from quizgen.render.layout import fill_layout
from quizgen.render.media import MathML
from quizgen.render.problem_html import Pieces
from quizgen.render.results_page import percent, points_text, whole_page

_HEADINGS = {
    "full": msg("Full points"),
    "followed": msg("Follow-through"),
    "partial": msg("Partly right"),
    "wrong": msg("No points"),
    "review": msg("Awaiting review"),
    "blank": msg("Not answered"),
}


def feedback_html(exam: Exam, result: Result) -> str:
    """A page that needs no other file. It shows no key, and nothing of any other student."""
    with speaking(exam.bank.language):
        return _page(exam, result)


def _page(exam: Exam, result: Result) -> str:
    student, medium = result.paper.student, MathML()
    marks = {mark.item.label: mark for mark in result.marks}
    problems = [
        (problem, Pieces(problem.variant, medium), [marks[item.label] for item in problem.items])
        for problem in (result.paper.problems if marks else ())
    ]
    body = fill_layout(
        "feedback.html",
        bank=exam.bank,
        student=student,
        result=result,
        share=share_of(result),
        waiting=sum(mark.needs_review for mark in result.marks),
        problems=problems,
        figure_values=_figure_values,
        outcome_of=outcome_of,
        followed=FOLLOWED,
        headings=_HEADINGS,
        points=lambda value: points_text(value, exam.bank.decimal_mark),
        percent=percent,
    )
    title = msg("{title}: feedback for {student}", title=exam.bank.title, student=student.name or student.id)
    return whole_page("feedback", title, body)


def _figure_values(variant: Variant) -> list[Markup]:
    """The labels with givens that only the figure shows. Drawing it would cost more than all the rest."""
    template, pieces = variant.template, Pieces(variant, MathML())
    in_words = template.text.names.union(*(part.prompt.names for part in template.parts))
    labels = template.figure.labels if template.figure else ()
    return [pieces.phrase(label) for label in labels if label.names - in_words]
