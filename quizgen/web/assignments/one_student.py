"""The page on which an instructor sees one student's work, and gives them more time or attempts."""

from __future__ import annotations

from fastapi import APIRouter, Response
from starlette.exceptions import HTTPException

from quizgen.errors import QuizgenError
from quizgen.lti.launch import User
from quizgen.lti.messages import as_id
from quizgen.practice.assignment_terms import Extension
from quizgen.practice.storage.papers import Work
from quizgen.web.assignments.terms_form import extension_fields, read_extension
from quizgen.web.assignments.tickets import Grader, Visit
from quizgen.web.problem_views import problem_view, solution_view

router = APIRouter()


def _named(visit: Visit) -> tuple[User, Work | None]:
    id = as_id(visit.form.get("student"))
    if work := visit.service.papers.find(visit.assignment(), id):
        return work.user, work
    if user := next((user for user in visit.roster().students if user.id == id), None):
        return user, None
    raise HTTPException(404, "That student has not opened this assignment.")


def _page(visit: Visit, said: str = "", fault: str = "") -> Response:
    service, assignment, (user, work) = visit.service, visit.assignment(), _named(visit)
    problems, history = (work.paper().problems, service.papers.history(work)) if work else ((), [])
    best = max(history, key=lambda each: (each.points, each.number), default=None)
    shown = next((each for each in history if str(each.number) == visit.form.get("attempt")), best)
    marks = shown.marks if shown else None
    typed = marks.answers if marks else work.draft if work else {}
    extension = service.extensions.of_class(assignment).get(user.id, Extension())
    response = visit.page(
        "student",
        assignment=assignment,
        user=user,
        work=work,
        terms=assignment.terms.extended(extension),
        fields=extension_fields(extension, assignment.terms) | (visit.form if fault else {}),
        said=said,
        fault=fault,
        history=history,
        shown=shown,
        views=[problem_view(problem, typed, marks) for problem in problems],
        solutions=[solution_view(problem) for problem in problems],
    )
    response.status_code = 422 if fault else 200
    return response


@router.post("/student")
def student(visit: Grader) -> Response:
    return _page(visit)


@router.post("/extend")
def extend(visit: Grader) -> Response:
    assignment, (user, _) = visit.assignment(), _named(visit)
    try:
        extension = read_extension(visit.form, assignment.terms)
    except QuizgenError as error:
        return _page(visit, fault=str(error))
    visit.service.extensions.grant(assignment, user.id, extension)
    return _page(visit, "Saved.")


@router.post("/count-as-student")
def count_as_student(visit: Grader) -> Response:
    place = visit.ticket.place
    visit.service.staff.remove(place.registration, place.course, _named(visit)[0].id)
    return _page(visit, "This person now counts as a student in this course, and their scores are sent.")
