"""Put the desk together."""

from __future__ import annotations

import importlib
import pkgutil
from dataclasses import asdict, replace

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from quizgen.errors import Fault, QuizgenError
from quizgen.web import assets
from quizgen.web.desk import pages, replies
from quizgen.web.desk.forms import MAX_UPLOAD_BYTES
from quizgen.web.desk.gate import Gate
from quizgen.web.desk.jobs import FailedJobError
from quizgen.web.desk.state import Desk, TheDesk
from quizgen.web.guard import Guard
from quizgen.web.settings import Settings

_EXPLAINED = (QuizgenError, OSError, HTTPException, RequestValidationError)
_router = APIRouter()


def create_desk(desk: Desk) -> FastAPI:
    app = FastAPI(
        openapi_url=None,
        redirect_slashes=False,
        exception_handlers=dict.fromkeys(_EXPLAINED, _explain),
    )
    app.state.desk = desk
    for module in pkgutil.iter_modules(pages.__path__):
        app.include_router(importlib.import_module(f"{pages.__name__}.{module.name}").router)
    app.include_router(assets.router)
    app.include_router(_router)
    app.add_middleware(Gate, secret=desk.secret, token=desk.token)
    app.add_middleware(Guard, settings=Settings(), refuse=replies.plain_refusal, max_bytes=MAX_UPLOAD_BYTES)
    return app


@_router.get("/progress")
async def progress(desk: TheDesk) -> Response:
    job = desk.jobs.running
    return replies.data(**(asdict(job.state) if job and job.state.doing else {}))


@_router.get("/file")
def file(desk: TheDesk, name: str, save: bool = False) -> Response:
    return replies.file(desk.folder.path(name), save=save)


async def _explain(request: Request, error: Exception) -> Response:
    """Only a request that has passed the gate comes here, so the page may hold the token."""
    desk: Desk = request.app.state.desk
    if isinstance(error, QuizgenError):
        status, faults = 409, error.faults
    elif isinstance(error, OSError):
        status, faults = 409, (Fault(error.strerror or "this cannot be used", str(error.filename or "")),)
    elif isinstance(error, HTTPException) and error.status_code != 404:
        status, faults = error.status_code, (Fault(error.detail),)
    else:
        status, faults = 404, (Fault("there is nothing at this address", fix="It may have been moved."),)
    query = request.query_params
    if "x-csrf-token" in request.headers:
        exam = query.get("exam")  # The form is on its page, so it need not be named.
        faults = tuple(replace(f, file="") if desk.folder.shortened(f.file) == exam else f for f in faults)
        warnings = error.warnings if isinstance(error, FailedJobError) else ()
        # The page stays as it is, with all that was typed.
        html = replies.piece(desk, "refused.html", faults=faults, warnings=warnings)
        return replies.data(status, html=html)
    return replies.page(desk, "error.html", status, faults=faults, path=request.scope["path"], query=query)
