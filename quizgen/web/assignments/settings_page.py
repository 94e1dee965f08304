"""The form on which an instructor chooses a bank and terms: in deep linking, at first launch, or later."""

from __future__ import annotations

import dataclasses
import time
from collections.abc import Mapping
from datetime import UTC, datetime

from fastapi import APIRouter, Response
from starlette.exceptions import HTTPException

from quizgen.errors import QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.exam import make_paper
from quizgen.exams.roster import Student
from quizgen.lti.deep_linking import Activity
from quizgen.lti.messages import LtiError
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


def _subject(visit: Visit) -> Assignment | None:
    """The assignment whose settings these are.

    In deep linking the LMS does not say which activity is being edited, so its name or the instructor must.
    """
    assignments, ticket = visit.service.assignments, visit.ticket
    if ticket.picking is None:
        return assignments.at(ticket.place)
    known = assignments.of_course(ticket.place)
    editing = visit.form.get("editing")
    chosen = next((each for each in known if each.id == editing), None)
    title = ticket.picking.title if editing is None else chosen and chosen.title
    alike = [each for each in known if title and each.title == title]
    linked = [each for each in alike if each.place.link]
    if len(linked) > 1 or not alike:
        return chosen
    # A choice reaches its link only at the next launch, so the latest terms may still be a choice's.
    return dataclasses.replace((linked or alike)[0], terms=alike[0].terms)


def settings_page(
    visit: Visit, sent: Mapping[str, str] | None = None, fault: str = "", said: str = ""
) -> Response:
    assignment, picking = _subject(visit), visit.ticket.picking
    others = visit.service.assignments.of_course(visit.ticket.place) if picking and not assignment else []
    fields = fields_of(assignment.terms if assignment else Terms())
    response = visit.page(
        "settings",
        assignment=assignment,
        picking=picking,
        others=[each for each in others if each.place.link],
        banks=_offered(visit, assignment),
        fields={"bank": "", **fields, **({"hints": "", **sent} if sent else {})},
        guess_zone=assignment is None and sent is None,
        zones=zones(),
        fault=fault,
        said=said,
    )
    response.status_code = 422 if fault else 200
    return response


@router.post("/settings")
def settings(visit: Teacher) -> Response:
    return settings_page(visit)


@router.post("/choose")
def choose(visit: Teacher) -> Response:
    assignments, ticket = visit.service.assignments, visit.ticket
    assignment = _subject(visit)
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
        # A name that the instructor gave stays. One that came from the bank follows the bank.
        title = (ticket.picking.title or assignment.title) if assignment else ""
        if not title or (assignment and title == assignment.bank.title):
            title = bank.title or bank.id
        id = assignments.create(ticket.place, bank, terms, title=title)
        return _back_to_lms(visit, Activity(title, id, points, {PICK: id}, _due(terms)))
    if assignment:
        assignments.change(assignment, bank, terms, assignment.pick)
    else:
        assignments.create(ticket.place, bank, terms)
        assignments.describe(visit.assignment(), ticket.title, ticket.gradebook)
    if terms.due != (assignment.terms.due if assignment else None):
        _tell_due(visit)
    return visit.page("onward", title="Saved", url="/lti/open", fields={"ticket": visit.form["ticket"]})


def _due(terms: Terms) -> datetime | None:
    return None if terms.due is None else datetime.fromtimestamp(terms.due, UTC)


def _tell_due(visit: Visit) -> None:
    assignment, gradebook = visit.assignment(), visit.ticket.gradebook
    if gradebook and gradebook.is_managed:
        try:
            visit.service.tool.set_due(visit.registration, gradebook, _due(assignment.terms))
        except LtiError as error:
            notice = f"The due date is saved here, but set it in the LMS yourself. {error.faults[0].cause}"
            visit.service.assignments.notify(assignment, notice)


@router.post("/cancel")
def cancel(visit: Teacher) -> Response:
    return _back_to_lms(visit, None)


def _back_to_lms(visit: Visit, activity: Activity | None) -> Response:
    if visit.ticket.picking is None:
        raise HTTPException(400)
    answer = visit.service.tool.deep_link(visit.ticket.picking, activity)
    allow(visit.request, framed_by=visit.framers, posting_to=[origin(answer.url), *visit.framers])
    return visit.page("onward", title="Returning to your course", url=answer.url, fields={"JWT": answer.jwt})
