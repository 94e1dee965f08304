"""Put the site together."""

from __future__ import annotations

import contextlib
from collections.abc import AsyncIterator

import anyio
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from sqlalchemy import select
from starlette.exceptions import HTTPException

from quizgen.errors import excerpt
from quizgen.language import joined
from quizgen.lti.messages import LtiError
from quizgen.practice.storage import tables
from quizgen.practice.storage.attempts import Withheld
from quizgen.web import assets
from quizgen.web.assignments import endpoints, settings_page, student_page, teacher_pages
from quizgen.web.assignments.score_delivery import delivering
from quizgen.web.assignments.state import Service, is_local
from quizgen.web.guard import Guard
from quizgen.web.pages import refusal
from quizgen.web.site import api, practice_pages, reference_pages
from quizgen.web.site.state import Site

_REFUSED = (HTTPException, RequestValidationError, LtiError, Withheld)


def create_app(site: Site) -> FastAPI:
    @contextlib.asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        # WeasyPrint lays out one document at a time, and those who wait for it should hold no thread.
        app.state.printer = anyio.CapacityLimiter(1)
        with delivering(app.state.lti) if app.state.lti else contextlib.nullcontext():
            yield
        site.database.close()

    app = FastAPI(
        title="quizgen",
        version="1",
        description=api.DESCRIPTION,
        openapi_url="/api/openapi.json",
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
        lifespan=lifespan,
        exception_handlers=dict.fromkeys(_REFUSED, _refuse),
    )
    app.state.site = site
    app.state.lti = Service(site) if site.settings.is_secure or is_local(site.settings.public_url) else None

    @app.get("/healthz", include_in_schema=False)
    def health() -> dict[str, str]:
        with site.database.reading() as connection:
            connection.execute(select(tables.secrets.c.name).limit(1))
        return {"status": "ok"}

    for router in (practice_pages.router, reference_pages.router, api.router, assets.router):
        app.include_router(router)
    for pages in (endpoints, settings_page, student_page, teacher_pages):
        app.include_router(pages.router)
    app.add_middleware(Guard, settings=site.settings, refuse=refusal)
    return app


async def _refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, LtiError | Withheld):
        told = joined(filter(None, (error.faults[0].cause, error.faults[0].fix)), "\n  ")
        error = HTTPException(403 if isinstance(error, LtiError) else 409, told)
    elif isinstance(error, RequestValidationError):
        faults = (f"{excerpt('.'.join(map(str, f['loc'])))}: {f['msg']}" for f in error.errors()[:5])
        error = HTTPException(422, "; ".join(faults))
    assert isinstance(error, HTTPException)
    return refusal(request, error)
