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
from quizgen.web import api, assets, practice
from quizgen.web.guard import Guard
from quizgen.web.pages import refusal
from quizgen.web.site import Site
from quizgen.web.storage import tables


def create_app(site: Site) -> FastAPI:
    @contextlib.asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        # WeasyPrint lays out one document at a time, and those who wait for it should hold no thread.
        app.state.printer = anyio.CapacityLimiter(1)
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
        exception_handlers={HTTPException: _refuse, RequestValidationError: _refuse_invalid},
    )
    app.state.site = site

    @app.get("/healthz", include_in_schema=False)
    def health() -> dict[str, str]:
        with site.database.reading() as connection:
            connection.execute(select(tables.secrets.c.name).limit(1))
        return {"status": "ok"}

    for router in (practice.router, api.router, assets.router):
        app.include_router(router)
    app.add_middleware(Guard, settings=site.settings, refuse=refusal)
    return app


async def _refuse(request: Request, error: HTTPException) -> Response:
    return refusal(request, error)


async def _refuse_invalid(request: Request, error: RequestValidationError) -> Response:
    faults = (f"{excerpt('.'.join(map(str, f['loc'])))}: {f['msg']}" for f in error.errors()[:5])
    return refusal(request, HTTPException(422, "; ".join(faults)))
