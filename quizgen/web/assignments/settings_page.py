"""The form on which an instructor chooses a bank and terms: in deep linking, at first launch, or later."""

from __future__ import annotations

import time
from collections.abc import Mapping

from fastapi import APIRouter, Response
from starlette.exceptions import HTTPException

from quizgen.errors import QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.exam import make_paper
from quizgen.exams.roster import Student
from quizgen.lti import Activity
from quizgen.lti.urls import origin
from quizgen.practice.assignment_terms import Terms
from quizgen.practice.storage.assignments import Assignment
from quizgen.web.assignments.launches import PICK
from quizgen.web.assignments.terms_form import fields_of, read_terms, zones
from quizgen.web.assignments.tickets import Teacher, Visit
from quizgen.web.guard import allow

router = APIRouter(prefix="/lti", include_in_schema=False)


def _offered(visit: Visit, assignment: Assignment | None) -> dict[str, Bank]:
    """The assignment's own bank has the empty name, and is the only choice once a student has a paper."""
    if assignment is None:
        return visit.service.banks
    is_begun = visit.service.assignments.is_begun(assignment)
    return {"": assignment.bank, **({} if is_begun else visit.service.banks)}


def settings_page(visit: Visit, sent: Mapping[str, str] | None = None, fault: str = "") -> Response:
    assignment = visit.service.assignments.at(visit.ticket.place)
    response = visit.page(
        "settings",
        assignment=assignment,
        picking=visit.ticket.picking is not None,
        banks=_offered(visit, assignment),
        fields={"bank": "", **fields_of(assignment.terms if assignment else Terms()), **(sent or {})},
        guess_zone=assignment is None and sent is None,
        zones=zones(),
        fault=fault,
    )
    response.status_code = 422 if fault else 200
    return response


@router.post("/settings")
def settings(visit: Teacher) -> Response:
    return settings_page(visit)


@router.post("/choose")
def choose(visit: Teacher) -> Response:
    assignments, ticket = visit.service.assignments, visit.ticket
    assignment = assignments.at(ticket.place)
    try:
        bank = {**visit.service.banks, **_offered(visit, assignment)}.get(visit.form.get("bank", ""))
        if bank is None:
            raise QuizgenError("Choose the problems from the list.")
        terms = read_terms(visit.form)
        if assignment is None and terms.is_past_due(time.time()):
            raise QuizgenError("The due date has passed already. Check the date and its time zone.")
    except QuizgenError as error:
        return settings_page(visit, visit.form, str(error))
    if ticket.picking:
        points = round(make_paper(bank, Student("sample", ""), "sample").points, 5)
        id = assignments.create(ticket.place, bank, terms)
        return _back_to_lms(visit, Activity(bank.title or bank.id, id, points, {PICK: id}))
    if assignment:
        assignments.change(assignment, bank, terms, assignment.pick)
    else:
        assignments.create(ticket.place, bank, terms)
        assignments.describe(visit.assignment(), ticket.title, ticket.gradebook)
    return visit.page("onward", title="Saved", url="/lti/open", fields={"ticket": visit.form["ticket"]})


@router.post("/cancel")
def cancel(visit: Teacher) -> Response:
    return _back_to_lms(visit, None)


def _back_to_lms(visit: Visit, activity: Activity | None) -> Response:
    if visit.ticket.picking is None:
        raise HTTPException(400)
    answer = visit.service.tool.deep_link(visit.ticket.picking, activity)
    allow(visit.request, framed_by=visit.framers, posting_to=[origin(answer.url), *visit.framers])
    return visit.page("onward", title="Returning to your course", url=answer.url, fields={"JWT": answer.jwt})
