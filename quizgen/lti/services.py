"""Authorised calls to a platform's services: access tokens and paging."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urlencode

from quizgen.lti.keys import Signer
from quizgen.lti.messages import READ_MEMBERS, LtiError, Unavailable, as_object, as_text
from quizgen.lti.outbound import Outbound, Reply, is_bearer_token
from quizgen.lti.registration import Registration
from quizgen.lti.urls import origin

MAX_PAGES = 100
MAX_TOKEN_SECONDS = 3600
TOKEN_MARGIN_SECONDS = 60


@dataclass(frozen=True)
class _Token:
    value: str = field(repr=False)
    expires: float


class Services:
    """Keeps a token for each registration and scope. Never for an issuer: Canvas schools all share one."""

    def __init__(self, outbound: Outbound, key: Signer, clock: Callable[[], float] = time.monotonic) -> None:
        self._outbound = outbound
        self._key = key
        self._clock = clock
        self._tokens: dict[tuple[Registration, str], _Token] = {}

    def call(
        self,
        registration: Registration,
        scope: str,
        url: str,
        media_type: str,
        body: bytes | None = None,
        method: str = "POST",
    ) -> Reply:
        """GET the media type, or send `body` as it. After a 401, try once more with a new token."""
        self._outbound.check(url, "service address")
        accept, content_type = (media_type, "") if body is None else ("*/*", media_type)
        for _ in range(2):
            token = self._token(registration, scope)
            reply = self._outbound.request(
                url, accept=accept, token=token, body=body, content_type=content_type, method=method
            )
            if reply.status != 401:
                break
            self._tokens.pop((registration, scope), None)
        return reply

    def items(
        self, registration: Registration, scope: str, url: str, media_type: str, under: str = ""
    ) -> Iterator[Mapping[str, Any]]:
        """Every item of a paged list, which may be `under` a key. The token never goes to another origin."""
        what = "class list" if scope == READ_MEMBERS else "gradebook"
        for _ in range(MAX_PAGES):
            reply = self.call(registration, scope, url, media_type)
            if not reply.ok:
                raise LtiError(f"The LMS would not let this tool read its {what} ({reply.explanation()}).")
            page = as_object(reply.json()).get(under) if under else reply.json()
            if not isinstance(page, list):
                raise Unavailable(f"The LMS sent something other than the {what} that was asked for.")
            yield from map(as_object, page)
            if not reply.next_page:
                return
            url = on_same_origin(reply.next_page, url)
        raise LtiError(f"The LMS's {what} goes on for more than {MAX_PAGES} pages.")

    def _token(self, registration: Registration, scope: str) -> str:
        token = self._tokens.get((registration, scope))
        if token is None or token.expires <= self._clock():
            token = self._tokens[registration, scope] = self._new_token(registration, scope)
        return token.value

    def _new_token(self, registration: Registration, scope: str) -> _Token:
        client, audience = registration.client_id, registration.token_audience or registration.token_url
        form = {
            "grant_type": "client_credentials",
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": self._key.sign({"iss": client, "sub": client, "aud": audience}),
            "scope": scope,
        }
        reply = self._outbound.request(
            registration.token_url,
            body=urlencode(form).encode(),
            content_type="application/x-www-form-urlencoded",
        )
        grant = as_object(reply.json())
        # OAuth lets a platform leave `scope` out when it grants what was asked.
        withheld = isinstance(granted := grant.get("scope"), str) and scope not in granted.split()
        if withheld or grant.get("error") == "invalid_scope":
            service = "Names and Role Provisioning" if scope == READ_MEMBERS else "Assignment and Grade"
            raise LtiError(
                f"The LMS does not give this tool the '{scope.rpartition('/')[2]}' permission.",
                f"Ask the LMS's administrator to turn on {service} Services for the tool.",
            )
        if not reply.ok or not is_bearer_token(value := as_text(grant.get("access_token"))):
            # Worth retrying: a platform also refuses when it could not fetch the tool's key just then.
            raise Unavailable(
                f"The LMS gave this tool no access token ({reply.explanation()}). If this lasts, ask its "
                "administrator to check that the tool is active and that its key can be fetched."
            )
        stated = as_text(grant.get("expires_in"))
        lifetime = min(float(stated), MAX_TOKEN_SECONDS) if stated.isdecimal() else MAX_TOKEN_SECONDS
        return _Token(value, self._clock() + lifetime - TOKEN_MARGIN_SECONDS)


def on_same_origin(url: str, trusted: str) -> str:
    """Return an address found in a reply, if it is on the origin that the signed launch named."""
    if origin(url) != origin(trusted):
        raise LtiError(
            f"The LMS at {origin(trusted)} pointed to another site, where its token is not sent.",
            "Ask the LMS's administrator to check the address that the LMS gives as its own.",
        )
    return url
