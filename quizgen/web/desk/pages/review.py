"""One part at a time across the class: answer by answer, or a sheet at a time."""

from __future__ import annotations

from fastapi import APIRouter, Response

from quizgen.exams.bank_parts import bank_part
from quizgen.exams.decisions import Finding
from quizgen.grading.findings import standing_comments
from quizgen.render.problem_html import Pieces
from quizgen.web.desk import replies
from quizgen.web.desk.exam import TheExam
from quizgen.web.desk.review_queue import Show, answer_in, next_stop, queues
from quizgen.web.screen_medium import Screen
from quizgen.workflows.review import try_finding

router = APIRouter(prefix="/review")

_LARGEST_SHEET = 48


@router.get("")
def page(
    exam: TheExam, part: str = "", show: Show | None = None, after: Show | None = None, student: str = ""
) -> Response:
    """With no `show`, it is the next thing to do in `part` or beyond, `after` the view that has ended."""
    every = queues(exam)
    stop = (every[part], show) if show and part in every else next_stop(every, part, after)
    if stop is None:
        return exam.page("review/done.html", queues=every, queue=None)
    queue, show = stop
    answers, values = queue.groups[show], {"queues": every, "queue": queue, "show": show}
    if show in ("empty", "settled") or not answers:
        return exam.page("review/sheet.html", answers=answers[:_LARGEST_SHEET], **values)
    order = [[answer.student, answer.mark.item.label] for answer in answers]
    return exam.page("review/one.html", order=order, student=student, **values)


@router.get("/answer")
def one_answer(exam: TheExam, student: str, label: str) -> Response:
    marked = answer = answer_in(exam, exam.result(student), label)
    problem, item = answer.mark.problem, answer.mark.item
    if answer.mark.is_waiting:  # It has no mark yet, so show the one that confirming it would give.
        confirmed = Finding(student=student, label=label, seen=answer.mark.typed)
        marked = answer_in(exam, try_finding(exam.state, confirmed), label)
    key = bank_part(exam.state.exam.bank, problem, item).key
    html = exam.piece(
        "review/answer.html",
        answer=answer,
        comments=[c for c in standing_comments(exam.state.log).values() if c.part in (None, key)],
        pieces=Pieces(problem.variant, Screen()),
        marked=exam.piece("review/mark.html", answer=marked),
    )
    return replies.data(html=html)


@router.get("/solution")
def solution(exam: TheExam, student: str, label: str) -> Response:
    problem = answer_in(exam, exam.result(student), label).mark.problem
    pieces, question = Pieces(problem.variant, Screen()), exam.state.exam.bank.questions[problem.question]
    markings = [question.markings[part] for part in problem.variant.template.parts]
    return replies.data(html=pieces.statement() + pieces.solution(markings))
