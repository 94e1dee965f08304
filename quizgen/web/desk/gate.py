"""Only the person who was shown the address gets in, and only the desk's own pages can change anything.

The secret is the first step of every path. A cookie would not do: it goes to every port of 127.0.0.1.
"""

from __future__ import annotations

import hmac

from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.responses import RedirectResponse
from starlette.types import ASGIApp, Receive, Scope, Send


class Gate:
    """It stands inside the Guard, which has checked the host and which words its refusals."""

    def __init__(self, app: ASGIApp, secret: str, token: str) -> None:
        self.app, self.secret, self.token = app, secret, token

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return
        given, slash, rest = scope["path"].removeprefix("/").partition("/")
        if not _same(given, self.secret):
            raise HTTPException(
                403, "Open the whole address that `quizgen desk` printed. It is new each time."
            )
        headers = Headers(scope=scope)
        own = f"http://{headers['host']}"
        if headers.get("origin", own) != own:
            raise HTTPException(403, "The desk takes no requests from other sites.")
        if scope["method"] != "GET" and not _same(headers.get("x-csrf-token", ""), self.token):
            raise HTTPException(403, "That did not come from one of the desk's pages. Reload and try again.")
        inner = self.app if slash else RedirectResponse(f"/{self.secret}/")
        await inner({**scope, "path": f"/{rest}", "raw_path": None}, receive, send)


def _same(given: str, secret: str) -> bool:
    return hmac.compare_digest(given.encode(errors="replace"), secret.encode())
