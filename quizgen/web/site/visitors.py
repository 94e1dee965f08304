"""Who is practising. There are no accounts: a random cookie stands for a browser."""

from __future__ import annotations

import hmac
import re
import secrets
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request, Response
from starlette.exceptions import HTTPException

from quizgen.language import msg
from quizgen.web.forms import Form
from quizgen.web.site.state import Site, TheSite

_COOKIE_SECONDS = 400 * 24 * 3600


@dataclass(frozen=True)
class Visitor:
    cookie: str
    id: str
    """What the database knows them by. The cookie cannot be worked out from it."""
    csrf: str


def _cookie_name(site: Site) -> str:
    # Browsers let no other subdomain set a cookie with this prefix.
    return "__Host-quizgen" if site.settings.is_secure else "quizgen"


async def _visitor(request: Request, site: TheSite) -> Visitor:
    cookie = request.cookies.get(_cookie_name(site), "")
    if not re.fullmatch("[0-9a-f]{48}", cookie):
        cookie = secrets.token_hex(24)
    return Visitor(cookie, site.sign("visitor", cookie), site.sign("csrf", cookie))


Viewer = Annotated[Visitor, Depends(_visitor)]


async def _sender(request: Request, visitor: Viewer, form: Form) -> Visitor:
    from_here = request.headers.get("sec-fetch-site", "none") in ("same-origin", "none")
    if not from_here or not hmac.compare_digest(form.get("csrf", "").encode(), visitor.csrf.encode()):
        raise HTTPException(
            403,
            msg(
                "The form did not come from this site in this browser. "
                "Allow cookies for this site, then go back, reload the page and try again."
            ),
        )
    return visitor


Sender = Annotated[Visitor, Depends(_sender)]
"""The visitor, if the posted form is one that this site gave them."""


def remember(visitor: Visitor, response: Response, site: Site) -> Response:
    response.set_cookie(
        _cookie_name(site), visitor.cookie, _COOKIE_SECONDS, secure=site.settings.is_secure, httponly=True
    )
    return response
