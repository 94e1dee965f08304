"""`quizgen preview`: the desk's live panels for one file, for an author who has an editor of their own.

None of its addresses takes a file's name from the browser.
"""

from __future__ import annotations

import json
import threading
from typing import Annotated, Literal

from fastapi import FastAPI, Query, Response
from fastapi.responses import PlainTextResponse

from quizgen.errors import QuizgenError
from quizgen.web import assets
from quizgen.web.desk import replies
from quizgen.web.desk.layout import fill
from quizgen.web.desk.live.draft import LAST_VARIANT, Draft
from quizgen.web.desk.live.panels import news, version
from quizgen.web.guard import Guard
from quizgen.web.settings import Settings

_Variant = Annotated[int, Query(ge=1, le=LAST_VARIANT)]


def create_preview(draft: Draft) -> FastAPI:
    app = FastAPI(openapi_url=None, redirect_slashes=False)
    # Neither the draft nor WeasyPrint can serve two requests at once.
    turn = threading.Lock()

    @app.get("/")
    def page(variant: _Variant = 1) -> Response:
        with turn:
            panels = draft.view(variant).panels
        html = fill(
            "preview.html", draft=draft, variant=variant, last=LAST_VARIANT, panels=panels, version=version
        )
        return replies.html(html)

    @app.get("/changes")
    def changes(variant: _Variant = 1, have: str = "") -> Response:
        with turn:
            panels = draft.view(variant).panels
        return Response(json.dumps(news(panels, have)), media_type="application/json")

    @app.get("/{kind}.pdf")
    def pdf(kind: Literal["paper", "solution"], variant: _Variant = 1) -> Response:
        try:
            with turn:
                return Response(draft.pdf(kind, variant), media_type="application/pdf")
        except QuizgenError as error:
            return PlainTextResponse(str(error).encode(errors="replace"), 409)

    app.include_router(assets.router)
    app.add_middleware(Guard, settings=Settings(), refuse=replies.plain_refusal)
    return app
