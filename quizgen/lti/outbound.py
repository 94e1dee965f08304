"""Every request to a platform goes through here, within limits of address, time and size."""

from __future__ import annotations

import json
import time
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timezone
from email.utils import parsedate_to_datetime

import httpx

from quizgen.errors import excerpt
from quizgen.lti.messages import Unavailable, as_list, as_object, as_text
from quizgen.lti.urls import check_url, origin

USER_AGENT = "quizgen (LTI 1.3 tool)"
MAX_REPLY_BYTES = 2_000_000
STEP_SECONDS = 10.0
REPLY_SECONDS = 30.0
MAX_RETRY_AFTER = 86_400.0


@dataclass(frozen=True)
class Reply:
    """A platform's answer, read in full."""

    status: int
    body: bytes
    next_page: str

    @property
    def ok(self) -> bool:
        return 200 <= self.status < 300

    def json(self) -> object:
        """The body as JSON, or None."""
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError):
            return None

    def explanation(self) -> str:
        """The status and any reason given with it, in OAuth's, Moodle's or Canvas's shape."""
        body = as_object(self.json())
        nested = body.get("errors")
        places = [body, as_object(nested), *map(as_object, as_list(nested))]
        keys = ("error_description", "message", "reason", "error")
        reason = next((text for key in keys for place in places if (text := as_text(place.get(key)))), "")
        return f"HTTP {self.status}: {excerpt(reason, 200)}" if reason else f"HTTP {self.status}"


class Outbound:
    """An HTTP client that follows no redirect and sends no cookie."""

    def __init__(self, *, allow_loopback: bool = False, transport: httpx.BaseTransport | None = None) -> None:
        self._allow_loopback = allow_loopback
        unproxied = dict.fromkeys(["all://localhost", "all://127.0.0.1", "all://[::1]"])
        self._client = httpx.Client(transport=transport, mounts=unproxied)

    def close(self) -> None:
        self._client.close()

    def check(self, url: str, what: str) -> str:
        """Return `url` if this client would go there."""
        return check_url(url, what, allow_loopback=self._allow_loopback)

    def request(
        self,
        url: str,
        *,
        accept: str = "application/json",
        token: str = "",
        body: bytes | None = None,
        content_type: str = "",
        method: str = "POST",
    ) -> Reply:
        """GET, or `method` if there is a body. Raises `Unavailable` for whatever is worth another try."""
        headers = {"User-Agent": USER_AGENT, "Accept": accept, "Accept-Encoding": "identity"}
        if token:
            headers["Authorization"] = f"Bearer {token}"
        if content_type:
            headers["Content-Type"] = content_type
        request = httpx.Request(
            "GET" if body is None else method,
            self.check(url, "LMS address"),
            headers=headers,
            content=body,
            extensions={"timeout": httpx.Timeout(STEP_SECONDS).as_dict()},
        )
        who = f"The LMS at {origin(url)}"
        try:
            response = self._client.send(request, stream=True, follow_redirects=False)
            try:
                reply = Reply(response.status_code, _read(response, who), _next_page(response))
            finally:
                response.close()
        except httpx.TimeoutException:
            raise Unavailable(f"{who} took too long to answer.") from None
        except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
            detail = f" ({excerpt(str(error), 160)})" if isinstance(error, httpx.ConnectError) else ""
            raise Unavailable(f"{who} could not be reached{detail}.") from None
        if 300 <= reply.status < 400:
            raise Unavailable(f"{who} answered with a redirect (HTTP {reply.status}), which is not followed.")
        if _is_temporary(reply, response.headers):
            raise Unavailable(
                f"{who} is busy or down ({reply.explanation()}).", _retry_after(response.headers)
            )
        return reply


def is_bearer_token(token: str) -> bool:
    """Whether this can stand in an Authorization header."""
    return 0 < len(token) <= 16_000 and all("!" <= character <= "~" for character in token)


def _read(response: httpx.Response, who: str) -> bytes:
    # A compressed chunk could swell past the limit before it was counted.
    if response.headers.get("Content-Encoding", "").lower() not in ("", "identity"):
        raise Unavailable(f"{who} sent a compressed reply, although asked not to.")
    deadline = time.monotonic() + REPLY_SECONDS
    body = bytearray()
    for chunk in response.iter_bytes():
        body += chunk
        if len(body) > MAX_REPLY_BYTES:
            raise Unavailable(f"{who} sent more than the limit of {MAX_REPLY_BYTES // 1000:,} kB.")
        if time.monotonic() > deadline:
            raise httpx.ReadTimeout("The reply is arriving too slowly.")
    return bytes(body)


def _next_page(response: httpx.Response) -> str:
    for link in response.links.values():
        if "next" in link.get("rel", "").lower().split():
            return str(response.url.join(link["url"]))
    return ""


def _is_temporary(reply: Reply, headers: Mapping[str, str]) -> bool:
    if reply.status == 403:  # Canvas throttles with "403 Forbidden (Rate Limit Exceeded)".
        return b"rate limit" in reply.body.lower() or "Retry-After" in headers
    return reply.status in (408, 425, 429) or reply.status >= 500


def _retry_after(headers: Mapping[str, str]) -> float | None:
    value = headers.get("Retry-After", "").strip()
    try:
        if value.isdecimal():
            seconds = float(value)
        else:
            moment = parsedate_to_datetime(value)
            moment = moment if moment.tzinfo else moment.replace(tzinfo=timezone.utc)
            seconds = (moment - datetime.now(timezone.utc)).total_seconds()
    except (ValueError, OverflowError):
        return None
    return min(max(seconds, 0.0), MAX_RETRY_AFTER)
