"""What the desk sends back: a page, a piece of one, where to go next, or a file."""

from __future__ import annotations

import json
from pathlib import Path

from fastapi import Request, Response
from fastapi.responses import FileResponse, PlainTextResponse
from starlette.exceptions import HTTPException

from quizgen.web.desk.layout import fill, url
from quizgen.web.desk.state import Desk

# A file in the folder is anyone's, so it runs no script and loads nothing.
INERT = {
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; font-src data:; "
    "img-src data:; frame-ancestors 'none'; sandbox"
}


def piece(desk: Desk, layout: str, /, **values: object) -> str:
    return fill(layout, desk=desk, short=desk.folder.shortened, **values)


def page(desk: Desk, layout: str, status: int = 200, /, **values: object) -> Response:
    return html(piece(desk, layout, messages=desk.jobs.take_messages(), **values), status)


def html(text: str, status: int = 200, headers: dict[str, str] | None = None) -> Response:
    return Response(text.encode(errors="replace"), status, headers, "text/html")


def data(status: int = 200, /, **values: object) -> Response:
    return Response(json.dumps(values), status, media_type="application/json")


def go(to: str, /, **query: object) -> Response:
    """The answer to a form that has done its work."""
    return data(go=url(to, **query))


def file(path: Path, *, save: bool = False) -> Response:
    """Pages, PDFs and scans open in the browser, unless they are to be saved. Anything else is saved."""
    if not path.is_file():
        raise HTTPException(404)
    suffix = path.suffix.lower()
    way = "inline" if suffix in (".pdf", ".html", ".jpg", ".jpeg", ".png") and not save else "attachment"
    # A browser's PDF viewer does not start in a sandbox.
    headers = {} if suffix == ".pdf" else INERT
    return FileResponse(path, headers=headers, filename=path.name, content_disposition_type=way)


def plain_refusal(request: Request, error: HTTPException) -> Response:
    """Plain text that gives nothing away, since this may answer a stranger."""
    said = {
        400: "quizgen answers only to 127.0.0.1 and localhost.",
        500: "Something went wrong in quizgen. The terminal says what.",
    }
    return PlainTextResponse(said.get(error.status_code, error.detail), error.status_code)
