"""The addresses that an LMS knows: login, launch, the key set and dynamic registration."""

from __future__ import annotations

from typing import Any

from fastapi import APIRouter, Depends, Request, Response
from starlette.exceptions import HTTPException

from quizgen.language import msg
from quizgen.lti.launch import Launch, UnknownDeployment
from quizgen.lti.login import LOGIN_SECONDS, ProofMissing
from quizgen.lti.messages import LtiError
from quizgen.lti.setup import CLOSE_MESSAGE
from quizgen.web import limits
from quizgen.web.assignments.launches import arrive
from quizgen.web.assignments.state import Service, TheService
from quizgen.web.assignments.tickets import sealed
from quizgen.web.forms import Form
from quizgen.web.pages import page


async def _paced(request: Request, service: TheService) -> None:
    service.site.spend(limits.LAUNCHES, request)


router = APIRouter(prefix="/lti", include_in_schema=False, dependencies=[Depends(_paced)])


def _cookie_prefix(service: Service) -> str:
    return "__Host-" if service.site.settings.is_secure else ""


def _set_cookie(response: Response, name: str, value: str, seconds: int) -> None:
    # Not HttpOnly: the login page looks for it, to learn whether the browser kept it.
    cookie = f"{name}={value}; Max-Age={seconds}; Path=/; Secure; SameSite=None; Partitioned"
    response.headers.append("Set-Cookie", cookie)


@router.get("/keys")
def keys(service: TheService) -> dict[str, Any]:
    return service.tool.key.jwks()


@router.api_route("/login", methods=["GET", "POST"])
def login(request: Request, service: TheService, form: Form) -> Response:
    """A page and not a redirect: the LMS's hint works once, so the browser must first keep its proof."""
    parameters = form or dict(request.query_params)
    begun = service.tool.login(parameters)
    cookie = _cookie_prefix(service) + begun.key
    again = {name: value for name, value in parameters.items() if name != "lti_storage_target"}
    response = page(request, "assignments/login.html", login=begun, cookie=cookie, again=again)
    _set_cookie(response, cookie, begun.proof, LOGIN_SECONDS)
    return response


@router.post("/launch")
def launch(request: Request, service: TheService, form: Form) -> Response:
    try:
        launched = _launched(request, service, form)
    except ProofMissing as missing:
        if missing.storage is None or "proof" in form:
            raise
        fields = {"id_token": form["id_token"], "state": form["state"], "proof": ""}
        return page(request, "assignments/recall.html", missing=missing, fields=fields)
    except UnknownDeployment as unknown:
        service.platforms.note_deployment(
            service.platforms.id_of(unknown.registration), unknown.deployment_id
        )
        raise
    # One more hop, so that reloading the page posts the ticket again and not the spent launch.
    response = page(
        request,
        "assignments/onward.html",
        title=msg("Opening the activity"),
        url="/lti/open",
        fields={"ticket": sealed(arrive(service, launched), service)},
        needs_frame=launched.deep_linking is not None,
    )
    _set_cookie(response, f"{_cookie_prefix(service)}lti-{form['state']}", "", 0)
    return response


def _launched(request: Request, service: Service, form: dict[str, str]) -> Launch:
    prefix = _cookie_prefix(service)
    kept = {name.removeprefix(prefix): v for name, v in request.cookies.items() if name.startswith(prefix)}
    try:
        return service.tool.launch(form, kept=kept)
    except ProofMissing as missing:
        # From anywhere else, this could be another person's launch together with their proof.
        if not form.get("proof") or request.headers.get("origin") != service.origin:
            raise
        return service.tool.launch(form, kept={missing.key: form["proof"]})


@router.get("/register/{secret}")
def register(request: Request, service: TheService, secret: str) -> Response:
    expires = service.platforms.spend_invitation(secret)
    if expires is None:
        raise HTTPException(
            403, "This registration address is used, expired or mistyped. `quizgen lti invite` makes another."
        )
    try:
        registration = service.tool.register(request.query_params)
        number = service.platforms.add(registration)
    except LtiError:
        service.platforms.keep_invitation(secret, expires)
        raise
    return page(
        request, "assignments/registered.html", registration=registration, number=number, close=CLOSE_MESSAGE
    )
