"""The preview's few addresses. None takes a file's name from the browser."""

from __future__ import annotations

import hashlib
import json
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

from fastapi import FastAPI, Query, Request, Response
from fastapi.responses import FileResponse, PlainTextResponse
from starlette.exceptions import HTTPException

from quizgen.errors import QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Paper
from quizgen.web import assets
from quizgen.web.guard import Guard
from quizgen.web.preview.draft import Draft
from quizgen.web.preview.panels import fill
from quizgen.web.settings import Settings

_STATIC = Path(__file__).with_name("static")
_LAST_VARIANT = 100_000
_Variant = Annotated[int, Query(ge=1, le=_LAST_VARIANT)]


def create_app(draft: Draft) -> FastAPI:
    app = FastAPI(openapi_url=None, redirect_slashes=False)
    # Neither the draft nor WeasyPrint can serve two requests at once.
    turn = threading.Lock()

    @app.get("/")
    def page(variant: _Variant = 1) -> Response:
        with turn:
            panels = draft.panels(variant)
        html = fill(
            "page.html", draft=draft, variant=variant, last=_LAST_VARIANT, panels=panels, version=_version
        )
        return Response(html.encode(errors="replace"), media_type="text/html")

    @app.get("/changes")
    def changes(variant: _Variant = 1, have: str = "") -> Response:
        """The panels that differ from the versions that the page has."""
        with turn:
            panels = draft.panels(variant)
        versions = {id: _version(id, html) for id, html in panels.items()}
        news = [{"id": id, "version": v, "html": panels[id]} for id, v in versions.items() if v not in have]
        return Response(json.dumps(news), media_type="application/json")

    def pdf(render: Callable[[Bank, Paper], bytes], variant: int) -> Response:
        try:
            with turn:
                return Response(render(*draft.paper(variant)), media_type="application/pdf")
        except QuizgenError as error:
            return PlainTextResponse(str(error).encode(errors="replace"), 409)

    @app.get("/paper.pdf")
    def paper(variant: _Variant = 1) -> Response:
        from quizgen.render.documents import paper_pdf

        return pdf(paper_pdf, variant)

    @app.get("/solution.pdf")
    def solution(variant: _Variant = 1) -> Response:
        from quizgen.render.documents import solution_pdf

        return pdf(solution_pdf, variant)

    app.get("/preview.css")(lambda: FileResponse(_STATIC / "preview.css", media_type="text/css"))
    app.get("/preview.js")(lambda: FileResponse(_STATIC / "preview.js", media_type="text/javascript"))
    app.include_router(assets.router)
    app.add_middleware(Guard, settings=Settings(), refuse=_refuse)
    return app


def _version(id: str, html: str) -> str:
    return hashlib.sha256(f"{id} {html}".encode(errors="replace")).hexdigest()[:16]


def _refuse(request: Request, error: HTTPException) -> Response:
    if error.status_code == 400:
        return PlainTextResponse("The preview answers only to 127.0.0.1 and localhost.", 400)
    return PlainTextResponse("The preview failed. The terminal says why.", error.status_code)
