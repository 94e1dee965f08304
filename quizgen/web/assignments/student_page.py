"""The page on which a student works a graded assignment."""

from __future__ import annotations

import dataclasses
import re
import time
from collections.abc import Mapping

import anyio.to_thread
from fastapi import APIRouter, Response
from starlette.exceptions import HTTPException

from quizgen.exams.exam import Problem
from quizgen.grading.verdict import Status
from quizgen.language import all_of, joined, msg, speaking
from quizgen.lti.messages import OPEN_AGAIN
from quizgen.practice.marks import Marks
from quizgen.practice.storage.papers import HandIn, Receipt, Work
from quizgen.practice.wording import Feedback
from quizgen.render.media import MathML
from quizgen.render.problem_html import prose_html
from quizgen.render.results_page import points_text
from quizgen.web.assignments import teacher_pages
from quizgen.web.assignments.marking import mark
from quizgen.web.assignments.tickets import Anyone, Guesser, Printer, Typist, Visit
from quizgen.web.forms import answers_in
from quizgen.web.hint_views import hint_view
from quizgen.web.pages import page
from quizgen.web.problem_views import ProblemView, problem_view, readings, solution_view

router = APIRouter(prefix="/lti", include_in_schema=False)

_RECEIPTS = {
    Receipt.REPEATED: msg("These answers are handed in already. No further attempt was used."),
    Receipt.OVERTAKEN: msg(
        "These answers are saved but not handed in, because an attempt was handed in from "
        "another page after this one was opened. Check them, and hand in again."
    ),
    Receipt.CLOSED: msg("These answers were not handed in."),
}


def _own_work(visit: Visit) -> Work:
    work = None if visit.ticket.teaches else visit.service.papers.find(visit.assignment(), visit.ticket.user)
    if work is None:
        raise HTTPException(403, joined([msg("This page is for the course's students."), OPEN_AGAIN]))
    visit.request.state.language = work.assignment.bank.language
    return work


@router.post("/open")
def open_activity(visit: Anyone) -> Response:
    return teacher_pages.front_page(visit) if visit.ticket.teaches else _paper_page(visit)


@router.post("/reading")
def read(visit: Typist) -> dict[str, str]:
    work = _own_work(visit)
    problems = work.paper().problems
    with speaking(work.assignment.bank.language):
        return readings(problems, answers_in(visit.form, problems))


@router.post("/hint")
def hint(visit: Guesser) -> Response:
    work = _own_work(visit)
    if not work.terms.hints:
        raise HTTPException(403, msg("This assignment has no hints."))
    with speaking(work.assignment.bank.language):
        view = hint_view(work.paper().problems, visit.form, is_graded=True)
        shown = {"view": view, "secrets": {"ticket": visit.form["ticket"]}}
        return page(visit.request, "hint-page.html", frame="assignments/base.html", **shown)


@router.post("/save")
def save(visit: Anyone) -> Response:
    work = _own_work(visit)
    if work.terms.why_closed(work.record, time.time()):
        return _paper_page(visit, msg("These answers were not saved."))
    visit.service.papers.save_draft(work, answers_in(visit.form, work.paper().problems))
    return _paper_page(visit, msg("Your answers are saved. They count only once you hand them in."))


@router.post("/hand-in")
def hand_in(visit: Anyone) -> Response:
    """The form names the attempt that it is for, so a form that arrives twice spends one."""
    now, work, papers = time.time(), _own_work(visit), visit.service.papers
    if not re.fullmatch("[1-9][0-9]{0,8}", visit.form.get("attempt", "")):
        raise HTTPException(400)
    paper, number = work.paper(), int(visit.form["attempt"])
    answers = answers_in(visit.form, paper.problems)
    marks, queries = mark(paper, answers)
    if marks is None or not marks.any_marked:
        if (receipt := papers.hand_back(work, number, answers, now)) is not Receipt.QUERIED:
            return _paper_page(visit, _RECEIPTS[receipt])
        unclear = msg("Not handed in: check how you wrote {parts}.", parts=all_of(list(queries)))
        trouble = unclear if queries else msg("Not handed in: there are no answers.")
        return _paper_page(visit, joined([trouble, msg("No attempt was used.")]), queries)
    points = sum(marks.points(problem) for problem in paper.problems)
    if (receipt := papers.hand_in(work, HandIn(number, marks, points, now))) is not Receipt.MARKED:
        return _paper_page(visit, _RECEIPTS[receipt])
    said = msg(
        "Attempt {number} is handed in: {points} of {total} points.",
        number=number,
        points=points_text(points),
        total=points_text(paper.points),
    )
    return _paper_page(visit, said)


@router.post("/solutions")
def solutions(visit: Anyone) -> Response:
    if not visit.service.papers.open_solutions(_own_work(visit)):
        raise HTTPException(403, msg("The solutions are not open."))
    return _paper_page(visit, msg("Each problem's worked solution is now below its answers."))


@router.post("/paper.pdf")
async def printed(visit: Printer) -> Response:
    pdf = await anyio.to_thread.run_sync(_pdf, visit, limiter=visit.request.app.state.printer)
    return Response(pdf, 200, {"Content-Disposition": 'attachment; filename="paper.pdf"'}, "application/pdf")


def _pdf(visit: Visit) -> bytes:
    from quizgen.render.documents import paper_pdf

    work = _own_work(visit)
    return paper_pdf(work.assignment.bank, work.paper())


def _paper_page(visit: Visit, said: str = "", queries: Mapping[str, str] | None = None) -> Response:
    work = _own_work(visit)
    with speaking(work.assignment.bank.language):
        return _work_page(visit, work, said, queries or {})


def _work_page(visit: Visit, work: Work, said: str, queries: Mapping[str, str]) -> Response:
    now = time.time()
    assignment, paper, history = work.assignment, work.paper(), visit.service.papers.history(work)
    closed, is_due = work.terms.why_closed(work.record, now), work.terms.opens_solutions(work.record, now)
    # While there is work to do the latest attempt matters; afterwards, the one that counts.
    shown = max(history, key=lambda h: (h.points if closed else 0, h.number), default=None)
    typed = shown.marks.answers if shown and closed else work.draft
    return visit.page(
        "paper",
        assignment=assignment,
        record=work.record,
        terms=work.terms,
        is_trial=work.is_trial,
        instructions=prose_html(assignment.bank.instructions, MathML()),
        history=history,
        shown=shown,
        said=said,
        closed=closed,
        solutions_due=is_due,
        views=[_view(p, typed, shown.marks if shown else None, queries) for p in paper.problems],
        solutions=[solution_view(p) for p in paper.problems] if is_due and work.record.saw_solutions else [],
    )


def _view(
    problem: Problem, typed: Mapping[str, str], marks: Marks | None, queries: Mapping[str, str]
) -> ProblemView:
    view = problem_view(problem, typed, marks)
    parts = (
        dataclasses.replace(
            part, reading="", feedback=Feedback(Status.UNREADABLE, msg("Check this"), asked, None)
        )
        if (asked := queries.get(part.label))
        else part
        for part in view.parts
    )
    return dataclasses.replace(view, parts=tuple(parts))
