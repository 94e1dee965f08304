"""The pages on which an instructor follows an assignment."""

from __future__ import annotations

import re

from fastapi import APIRouter, Response
from starlette.exceptions import HTTPException

from quizgen.exams.exam import make_paper
from quizgen.exams.roster import Student
from quizgen.lti.messages import as_id
from quizgen.render.results_page import stylesheet
from quizgen.web.assignments.class_results import grades_csv
from quizgen.web.assignments.settings_page import settings_page
from quizgen.web.assignments.tickets import Teacher, Visit
from quizgen.web.problem_views import problem_view, solution_view

router = APIRouter(prefix="/lti", include_in_schema=False)


def front_page(visit: Visit, said: str = "") -> Response:
    service = visit.service
    assignment = service.assignments.at(visit.ticket.place)
    if assignment is None:
        return settings_page(visit)
    everyone, deliveries = service.papers.of_class(assignment), service.outbox.of_class(assignment)
    troubles: dict[tuple[str, str], list[str]] = {}
    for work in everyone:
        if (delivery := deliveries.get(work.id)) and delivery.message:
            names = troubles.setdefault((delivery.outcome.value, delivery.message), [])
            names.append(work.user.name or work.student.id)
    return visit.page(
        "class", assignment=assignment, everyone=everyone, deliveries=deliveries, troubles=troubles, said=said
    )


@router.post("/resend")
def resend(visit: Teacher) -> Response:
    visit.service.outbox.send_again(visit.assignment())
    return front_page(visit, "The scores are being sent again. Refresh in a moment to see how they fared.")


@router.post("/student")
def student(visit: Teacher) -> Response:
    papers, assignment = visit.service.papers, visit.assignment()
    work = papers.find(assignment, as_id(visit.form.get("student")))
    if work is None:
        raise HTTPException(404, "That student has not opened this assignment.")
    paper, history = work.paper(), papers.history(work)
    best = max(history, key=lambda each: (each.points, each.number), default=None)
    shown = next((each for each in history if str(each.number) == visit.form.get("attempt")), best)
    marks = shown.marks if shown else None
    return visit.page(
        "student",
        assignment=assignment,
        work=work,
        history=history,
        shown=shown,
        views=[problem_view(p, marks.answers if marks else work.draft, marks) for p in paper.problems],
        solutions=[solution_view(problem) for problem in paper.problems],
    )


@router.post("/sample")
def sample(visit: Teacher) -> Response:
    assignment = visit.assignment()
    problems = make_paper(assignment.bank, Student("sample", ""), assignment.id).problems
    views = [problem_view(problem, {}, None) for problem in problems]
    return visit.page(
        "student", assignment=assignment, work=None, views=views, solutions=[*map(solution_view, problems)]
    )


@router.post("/report")
def report(visit: Teacher) -> Response:
    assignment = visit.assignment()
    return visit.page("report", assignment=assignment, body=visit.service.reports.body(assignment))


@router.get("/report.css")
def report_styles() -> Response:
    return Response(stylesheet("report"), media_type="text/css")


@router.post("/grades.csv")
def grades(visit: Teacher) -> Response:
    assignment = visit.assignment()
    name = re.sub("[^A-Za-z0-9]+", "-", f"grades {assignment.title[:60]}").strip("-")
    headers = {"Content-Disposition": f'attachment; filename="{name}.csv"'}
    return Response(grades_csv(visit.service.papers, assignment), 200, headers, "text/csv")
