"""What the LTI pages share within a process."""

from __future__ import annotations

import functools
from typing import Annotated
from urllib.parse import urlsplit

from fastapi import Depends, Request
from starlette.exceptions import HTTPException

from quizgen.exams.bank import Bank, load_bank
from quizgen.lti.registration import Registration, ToolUrls, canvas_stage
from quizgen.lti.tool import Tool
from quizgen.lti.urls import origin
from quizgen.practice.storage.assignments import Assignments
from quizgen.practice.storage.extensions import Extensions
from quizgen.practice.storage.outbox import Outbox
from quizgen.practice.storage.papers import Papers
from quizgen.practice.storage.platforms import Platforms
from quizgen.practice.storage.signing_keys import SigningKeys
from quizgen.practice.storage.staff import Staff
from quizgen.problems.library import built_in
from quizgen.web.assignments.class_list import Rosters
from quizgen.web.assignments.class_results import Reports
from quizgen.web.guard import allow
from quizgen.web.settings import is_loopback
from quizgen.web.site.state import Site


def tool_urls(public_url: str) -> ToolUrls:
    """Raises LtiError unless the address is https, or on this machine."""
    return ToolUrls(*(f"{public_url}/lti/{name}" for name in ("login", "launch", "keys")))


def is_local(public_url: str) -> bool:
    return is_loopback(urlsplit(public_url).hostname or "")


class Service:
    def __init__(self, site: Site) -> None:
        url, database = site.settings.public_url, site.database
        self.site, self.origin = site, origin(url)
        self.platforms, self.papers, self.outbox = Platforms(database), Papers(database), Outbox(database)
        self.assignments = Assignments(database, site.bank_store)
        self.reports = Reports(self.papers)
        self.tool = Tool(SigningKeys(database), tool_urls(url), self.platforms, allow_loopback=is_local(url))
        self.staff, self.extensions = Staff(database), Extensions(database)
        self.rosters = Rosters(self.tool, self.staff)

    @functools.cached_property
    def banks(self) -> dict[str, Bank]:
        """What an instructor can choose from: the banks being served, or else the bundled ones."""
        site, offered = self.site, dict[str, Bank]()
        for bank in site.course.banks if site.settings.banks else map(load_bank, built_in("banks").values()):
            name = bank.id
            while name in offered:
                name += "+"
            offered[name] = bank
        return offered

    def as_served(self, bank: Bank) -> Bank:
        """For a new class: the bank with any corrections that the site has had since."""
        served = self.banks.get(bank.id)
        return served if served and served.title == bank.title else bank


def framers(registration: Registration) -> list[str]:
    """Who may frame a registration's pages. Canvas does not say at which address a school reaches it."""
    if canvas_stage(registration.issuer) is not None:
        return ["https:"]
    return sorted({origin(url) for url in (registration.issuer, registration.auth_url)} - {""})


async def _service(request: Request) -> Service:
    service: Service | None = request.app.state.lti
    # Until the LMS is known any may frame the page, or a refusal would show as an empty frame.
    local = ["http://localhost:*", "http://127.0.0.1:*"] if not service or is_local(service.origin) else []
    allow(request, framed_by=["https:", *local])
    if service is None:
        raise HTTPException(404, "This site is not set up for an LMS. Start it with an https --public-url.")
    return service


TheService = Annotated[Service, Depends(_service)]
