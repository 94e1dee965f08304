"""What every request and response passes through: the host check, the size limit and security headers."""

from __future__ import annotations

import logging
import re
import secrets
from collections.abc import Callable, Sequence

from sqlalchemy import exc
from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from quizgen.errors import QuizgenError
from quizgen.language import msg
from quizgen.web.limits import MAX_BODY_BYTES
from quizgen.web.settings import Settings

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
    "connect-src 'self'; base-uri 'none'; form-action {}; frame-ancestors {}"
)
_HEADERS = {
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}

log = logging.getLogger("uvicorn.error")


def allow(request: Request, *, framed_by: Sequence[str] = (), posting_to: Sequence[str] = ()) -> None:
    """Let these origins frame the response to this request, even an error page, or receive its forms."""
    for origin in (*framed_by, *posting_to):
        if not re.fullmatch(r"https?://[\w.*:\[\]-]+|https:", origin, re.ASCII):
            raise ValueError(f"not an origin: {origin!r}")
    request.state.policy = _POLICY.format(" ".join(["'self'", *posting_to]), " ".join(framed_by) or "'none'")


def allow_style_element(request: Request) -> str:
    """The nonce with which the response to this request may hold a <style>."""
    nonce = secrets.token_urlsafe(16)
    request.state.policy = request.state.policy.replace("style-src", f"style-src 'nonce-{nonce}'")
    return nonce


class Guard:
    def __init__(
        self,
        app: ASGIApp,
        settings: Settings,
        refuse: Callable[[Request, HTTPException], Response],
        max_bytes: int = MAX_BODY_BYTES,
    ) -> None:
        self.app, self.settings, self.refuse, self.max_bytes = app, settings, refuse, max_bytes

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        request, started = Request(scope), False
        allow(request)

        async def send_with_headers(message: Message) -> None:
            nonlocal started
            if message["type"] == "http.response.start":
                started = True
                self._add_headers(MutableHeaders(scope=message), request)
            await send(message)

        try:
            self._check(request)
            # HEAD is answered as GET is; the server leaves the body out.
            as_get = {**scope, "method": "GET"} if scope["method"] == "HEAD" else scope
            await self.app(as_get, _limited(receive, self.max_bytes), send_with_headers)
        except ClientDisconnect:
            pass
        except Exception as error:
            if started:
                raise
            await self.refuse(request, _as_refusal(error))(scope, receive, send_with_headers)

    def _check(self, request: Request) -> None:
        # A load balancer's probe comes by address, not by name.
        if request.scope["path"] != "/healthz" and not self.settings.answers_to(
            request.headers.get("host", "")
        ):
            raise HTTPException(
                400, "This site does not answer to that name. Behind a proxy, set --public-url."
            )

    def _add_headers(self, headers: MutableHeaders, request: Request) -> None:
        for name, value in {**_HEADERS, "Content-Security-Policy": request.state.policy}.items():
            headers.setdefault(name, value)
        if self.settings.is_secure:
            headers["Strict-Transport-Security"] = "max-age=31536000"


def _as_refusal(error: Exception) -> HTTPException:
    if isinstance(error, HTTPException):
        return error
    if isinstance(error, exc.OperationalError | exc.TimeoutError):
        log.error("The database is not available: %s", getattr(error, "orig", error))
        return HTTPException(503, headers={"Retry-After": "10"})
    if isinstance(error, QuizgenError):
        # Its text may hold a key, so it goes to the log alone.
        log.error("%s", error)
        return HTTPException(
            500, msg("This problem has a fault. Please tell your instructor, and try another.")
        )
    log.error("A request failed", exc_info=error)
    return HTTPException(500)


def _limited(receive: Receive, max_bytes: int) -> Receive:
    """Counts what arrives, since a body need not declare its length."""
    size = 0

    async def receive_within_limit() -> Message:
        nonlocal size
        message = await receive()
        size += len(message.get("body", b""))
        if size > max_bytes:
            raise HTTPException(413, f"A request can be at most {max_bytes // 1000:,} kB.")
        return message

    return receive_within_limit
