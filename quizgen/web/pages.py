"""Fill in the site's own Jinja layouts. Users' text goes in as data only, and is escaped."""

from __future__ import annotations

from fastapi import Request
from fastapi.responses import HTMLResponse, JSONResponse, Response
from starlette.exceptions import HTTPException

from quizgen.errors import counted
from quizgen.language import ENGLISH, msg, speaking
from quizgen.language.layouts import add_languages, layouts_of
from quizgen.practice.wording import attachment_title
from quizgen.render.results_page import points_text
from quizgen.web.assets import asset_url
from quizgen.web.limits import MAX_ANSWER_LENGTH

_LAYOUTS = layouts_of("quizgen.web")
add_languages(_LAYOUTS)
_LAYOUTS.globals.update(asset=asset_url, counted=counted, max_answer_length=MAX_ANSWER_LENGTH)
_LAYOUTS.filters.update(points=points_text, attachment_title=attachment_title)

_FOR_STAFF = ("api.html", "assignments/registered.html")
_TROUBLES = {
    400: (msg("That request was not understood"), msg("Go back, reload the page and try again.")),
    403: (msg("That was not accepted"), msg("Go back, reload the page and try again.")),
    404: (
        msg("There is nothing here"),
        msg("The address may be mistyped, or the page may have been removed."),
    ),
    405: (msg("That page cannot be opened this way"), msg("Go back to the page that you came from.")),
    409: (msg("This cannot be practised just now"), msg("Try another for now.")),
    413: (msg("That is too much to send"), msg("Go back and shorten it.")),
    429: (msg("That is too many requests at once"), msg("Wait a minute and try again.")),
    500: (msg("Something went wrong on our side"), msg("Your earlier work is safe. Go back and try again.")),
    503: (
        msg("The site cannot reach its database"),
        msg("Your earlier work is safe. Try again in a moment."),
    ),
}


def page(request: Request, layout: str, /, **context: object) -> HTMLResponse:
    """In the course's language, unless the request has been given that of one bank as `state.language`."""
    course = request.app.state.site.course
    with speaking(ENGLISH if layout in _FOR_STAFF else getattr(request.state, "language", course.language)):
        html = _LAYOUTS.get_template(layout).render(course=course, path=request.scope["path"], **context)
    return HTMLResponse(html)


def refusal(request: Request, error: HTTPException) -> Response:
    """An error as a page, or as JSON under /api/."""
    status = error.status_code
    title, advice = _TROUBLES.get(status, _TROUBLES[400])
    detail = advice if error.detail == HTTPException(status).detail else error.detail
    if request.scope["path"].startswith("/api/"):
        return JSONResponse({"detail": detail}, status, error.headers)
    layout = "assignments/error.html" if request.scope["path"].startswith("/lti/") else "error.html"
    response = page(request, layout, title=title, detail=detail, typed=getattr(request.state, "typed", {}))
    response.status_code = status
    response.headers.update(error.headers or {})
    return response
