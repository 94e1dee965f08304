"""The pages on which an instructor follows an assignment."""

from __future__ import annotations

import re
import time

from fastapi import APIRouter, Response

from quizgen.exams.exam import make_paper
from quizgen.exams.roster import Student
from quizgen.lti.launch import User
from quizgen.lti.messages import as_id
from quizgen.practice.storage.assignments import Assignment
from quizgen.render.results_page import stylesheet
from quizgen.web.assignments import one_student
from quizgen.web.assignments.class_results import grades_csv, not_started
from quizgen.web.assignments.settings_page import settings_page
from quizgen.web.assignments.tickets import Grader, Teacher, Visit
from quizgen.web.problem_views import problem_view, solution_view

router = APIRouter(prefix="/lti", include_in_schema=False)
router.include_router(one_student.router)


def front_page(visit: Visit, said: str = "") -> Response:
    service = visit.service
    assignment = service.assignments.at(visit.ticket.place)
    if assignment is None:
        return settings_page(visit)
    no_grades = service.tool.why_no_grades(visit.registration, visit.ticket.gradebook)
    students = {} if visit.ticket.is_designer else _students(visit, assignment)
    is_over = assignment.terms.is_past_due(time.time())
    return visit.page(
        "class",
        assignment=assignment,
        said=said,
        no_grades=no_grades,
        is_over=is_over,
        is_grader=bool(students),
        **students,
    )


def _students(visit: Visit, assignment: Assignment) -> dict[str, object]:
    service, roster = visit.service, visit.roster()
    everyone, deliveries = service.papers.of_class(assignment), service.outbox.of_class(assignment)
    troubles: dict[tuple[str, str], list[User]] = {}
    for work in everyone:
        if (delivery := deliveries.get(work.id)) and delivery.message:
            troubles.setdefault((delivery.outcome.value, delivery.message), []).append(work.user)
    granted = service.extensions.of_class(assignment)
    return {
        "everyone": everyone,
        "deliveries": deliveries,
        "troubles": troubles,
        "not_started": not_started(roster.students, everyone),
        "roster_trouble": roster.trouble,
        "extended": {
            id for id, more in granted.items() if assignment.terms.extended(more) != assignment.terms
        },
        "trials": service.papers.of_class(assignment, trials=True),
        "earlier": service.assignments.earlier(assignment.place),
    }


@router.post("/resend")
def resend(visit: Grader) -> Response:
    overruled = as_id(visit.form["overrule"]) if "overrule" in visit.form else None
    visit.service.outbox.send_again(visit.assignment(), overruled)
    return front_page(visit, "The scores are being sent again. Refresh in a moment to see how they fared.")


@router.post("/afresh")
def afresh(visit: Grader) -> Response:
    """The form names the class that it ends, so one that arrives twice, or late, ends no other."""
    service, assignment = visit.service, visit.assignment()
    if "ending" not in visit.form:
        return visit.page("afresh", assignment=assignment, count=len(service.papers.of_class(assignment)))
    if visit.form["ending"] == assignment.id:
        service.assignments.start_afresh(assignment, service.as_served(assignment.bank))
    return settings_page(visit, said="The activity has started afresh. Give it its new due date.")


@router.post("/sample")
def sample(visit: Teacher) -> Response:
    assignment = visit.assignment()
    problems = make_paper(assignment.bank, Student("sample", ""), assignment.id).problems
    views = [problem_view(problem, {}, None) for problem in problems]
    return visit.page(
        "student",
        assignment=assignment,
        user=None,
        work=None,
        views=views,
        solutions=[*map(solution_view, problems)],
    )


@router.post("/report")
def report(visit: Grader) -> Response:
    assignment = visit.assignment()
    return visit.page("report", assignment=assignment, body=visit.service.reports.body(assignment))


@router.get("/report.css")
def report_styles() -> Response:
    return Response(stylesheet("report"), media_type="text/css")


@router.post("/grades.csv")
def grades(visit: Grader) -> Response:
    earlier = {each.id: each for each in visit.service.assignments.earlier(visit.assignment().place)}
    ended = earlier.get(visit.form.get("class", ""))
    assignment, roster = (ended, ()) if ended else (visit.assignment(), visit.roster().students)
    name = re.sub("[^A-Za-z0-9]+", "-", f"grades {assignment.title[:60]}").strip("-")
    headers = {"Content-Disposition": f'attachment; filename="{name}.csv"'}
    return Response(grades_csv(visit.service.papers, assignment, roster), 200, headers, "text/csv")
