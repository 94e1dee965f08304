"""Who has launched, and into what. A signed ticket stands in for a cookie, which a frame may not have.

It travels only in the bodies of pages and posted forms, so it reaches no address bar, Referer or log.
Another site cannot read it, which makes it the guard against forged requests too.
"""

from __future__ import annotations

import base64
import hmac
import time
from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import Depends, Request, Response
from pydantic import TypeAdapter
from starlette.exceptions import HTTPException

from quizgen.language import ENGLISH, joined, msg
from quizgen.lti.launch import DeepLinking, Gradebook
from quizgen.lti.messages import OPEN_AGAIN
from quizgen.lti.registration import Registration
from quizgen.practice.storage.assignments import Assignment, Place
from quizgen.web import limits
from quizgen.web.assignments.class_list import Roster
from quizgen.web.assignments.state import Service, TheService, framers
from quizgen.web.forms import Form
from quizgen.web.guard import allow
from quizgen.web.pages import page

TICKET_SECONDS = 12 * 3600


@dataclass(frozen=True)
class Ticket:
    place: Place
    user: str
    teaches: bool
    expires: float
    picking: DeepLinking | None = None
    title: str = ""
    gradebook: Gradebook | None = None
    """With `title` and `roster_url`, as an instructor's launch gave them."""
    roster_url: str = ""
    is_designer: bool = False


_JSON = TypeAdapter(Ticket)


def sealed(ticket: Ticket, service: Service) -> str:
    text = base64.urlsafe_b64encode(_JSON.dump_json(ticket)).decode()
    return f"{text}.{service.site.sign('ticket', text)}"


@dataclass(frozen=True)
class Visit:
    """A request that came with a good ticket."""

    request: Request
    service: Service
    ticket: Ticket
    form: dict[str, str]
    framers: list[str]
    registration: Registration

    def roster(self) -> Roster:
        return self.service.rosters.of(self.registration, self.ticket.place, self.ticket.roster_url)

    def assignment(self) -> Assignment:
        if assignment := self.service.assignments.at(self.ticket.place):
            return assignment
        raise HTTPException(404, joined([msg("This activity is not set up."), OPEN_AGAIN]))

    def page(self, layout: str, **context: object) -> Response:
        return page(self.request, f"assignments/{layout}.html", ticket=self.form["ticket"], **context)


def _admit(request: Request, service: Service, form: dict[str, str], rate: limits.Rate) -> Visit:
    text, _, signature = form.get("ticket", "").partition(".")
    is_ours = hmac.compare_digest(signature.encode(), service.site.sign("ticket", text).encode())
    if not is_ours or request.headers.get("origin", service.origin) != service.origin:
        raise HTTPException(403, joined([msg("The form did not come from this activity."), OPEN_AGAIN]))
    # Should anything refuse this request from here on, the error page gives the answers back.
    request.state.typed = {name: typed for name, typed in form.items() if name[:1].isdigit() and typed}
    ticket = _JSON.validate_json(base64.urlsafe_b64decode(text))
    if ticket.teaches:
        request.state.language = ENGLISH
    service.site.spend(rate, request, f"{ticket.place.registration} {ticket.user}")
    if ticket.expires < time.time():
        raise HTTPException(
            403, joined([msg("This page has been open too long, and nothing was sent."), OPEN_AGAIN])
        )
    platform = service.platforms.find(ticket.place.registration)
    if platform is None:
        raise HTTPException(403, msg("This LMS is no longer registered here."))
    allowed = framers(platform.registration)
    allow(request, framed_by=allowed)
    return Visit(request, service, ticket, form, allowed, platform.registration)


def _admitting(rate: limits.Rate) -> Any:
    def admit(request: Request, service: TheService, form: Form) -> Visit:
        return _admit(request, service, form, rate)

    return Depends(admit)


Anyone = Annotated[Visit, _admitting(limits.PAGES)]
Typist = Annotated[Visit, _admitting(limits.READINGS)]
Guesser = Annotated[Visit, _admitting(limits.HINTS)]
Printer = Annotated[Visit, _admitting(limits.WORKSHEETS)]


async def _teacher(visit: Anyone) -> Visit:
    if not visit.ticket.teaches:
        raise HTTPException(403, "This page is for the course's instructors.")
    return visit


Teacher = Annotated[Visit, Depends(_teacher)]


async def _grader(visit: Teacher) -> Visit:
    if visit.ticket.is_designer:
        raise HTTPException(403, "This page is for the course's instructors, and not its designers.")
    return visit


Grader = Annotated[Visit, Depends(_grader)]
