"""What a verified launch brings about: an assignment for its link, a paper for a student, and a ticket."""

from __future__ import annotations

import dataclasses
import time

from starlette.exceptions import HTTPException

from quizgen.exams.exam import make_paper
from quizgen.exams.roster import Student
from quizgen.language import msg
from quizgen.lti.launch import Launch, User
from quizgen.lti.roles import Role
from quizgen.practice.storage.assignments import Assignment, Place
from quizgen.web.assignments.state import Service
from quizgen.web.assignments.tickets import TICKET_SECONDS, Ticket

PICK = "quizgen_pick"
"""The custom parameter in which a link names what was chosen by deep linking."""

_COPIED = "This activity is a copy, and has no due date. Check its settings."


def arrive(service: Service, launch: Launch) -> Ticket:
    if not launch.is_teacher and (launch.link is None or not launch.is_learner):
        who = "instructors" if launch.link is None else "students and instructors"
        raise HTTPException(403, f"This is for the course's {who}, and the LMS gave you another role.")
    course, link = launch.course.id if launch.course else "", launch.link
    place = Place(service.platforms.id_of(launch.registration), course, link.id if link else None)
    ticket = Ticket(
        place, launch.user.id, launch.is_teacher, time.time() + TICKET_SECONDS, launch.deep_linking
    )
    if launch.role is not Role.STUDENT:
        service.staff.add(place.registration, course, [launch.user.id])
    if link is None:
        return ticket
    if launch.is_teacher:
        ticket = dataclasses.replace(
            ticket,
            title=link.title,
            gradebook=launch.gradebook,
            roster_url=launch.roster_url,
            is_designer=launch.role is Role.DESIGNER,
        )
    assignment = _assignment(service, place, launch.custom.get(PICK, ""))
    if assignment is None:
        if launch.is_teacher:
            return ticket
        raise HTTPException(404, msg("Your instructor has not chosen the problems for this activity yet."))
    service.assignments.describe(assignment, _title(service, assignment, link.title), launch.gradebook)
    if not launch.is_teacher:
        _enrol(service, assignment, launch.user)
    return ticket


def _assignment(service: Service, place: Place, pick: str) -> Assignment | None:
    """The link's own assignment, brought up to date if the link names a choice that is new to it."""
    assignments = service.assignments
    own = assignments.at(place)
    chosen = None if own and own.pick == pick else assignments.picked(place, pick)
    if chosen is None:
        return own
    bank, terms, notice = chosen.bank, chosen.terms, ""
    is_stale = terms.is_past_due(time.time()) and assignments.is_duplicate(place, pick)
    if chosen.place.course != place.course or is_stale:
        # The original's due date would close the copy, and open its solutions, at once.
        terms, notice = dataclasses.replace(terms, due=None), _COPIED
        bank = service.as_served(bank)
    if own:
        assignments.change(own, bank, terms, pick)
    else:
        assignments.create(place, bank, terms, pick, notice)
    return assignments.at(place)


def _title(service: Service, assignment: Assignment, linked: str) -> str:
    """The link's, unless the LMS has named it after problems that were chosen too late to be used."""
    chosen = linked != assignment.title and service.assignments.picked(assignment.place, assignment.pick)
    is_misnamed = chosen and chosen.bank.id != assignment.bank.id and chosen.bank.title == linked
    return assignment.title if is_misnamed else linked


def _enrol(service: Service, assignment: Assignment, user: User) -> None:
    while (work := service.papers.find(assignment, user.id)) is None:
        seed = service.site.sign("seed", assignment.id)
        service.papers.deal(assignment, user, make_paper(assignment.bank, Student(user.id, ""), seed))
        # The instructor may have changed the bank just now, and then nothing was dealt.
        assignment = service.assignments.at(assignment.place) or assignment
    if work.user != user:
        service.papers.rename(work, user)
