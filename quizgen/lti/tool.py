"""The one object that a site needs in order to speak LTI."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from datetime import datetime

import httpx

from quizgen.lti import deep_linking, line_items, login, roster, scores, setup
from quizgen.lti.id_token import verified_claims
from quizgen.lti.keys import PlatformKeys, Signer
from quizgen.lti.launch import DeepLinking, Gradebook, Launch, read_launch
from quizgen.lti.messages import OPEN_AGAIN, POST_SCORES, LtiError, Unavailable, as_text
from quizgen.lti.outbound import Outbound
from quizgen.lti.registration import Registration, ToolUrls
from quizgen.lti.services import Services


class Tool:
    """Make one in each process and share it between threads. It holds only caches; its calls block.

    `allow_loopback` lets it call a platform on this machine, for development and tests.
    """

    def __init__(
        self,
        key: Signer,
        urls: ToolUrls,
        store: login.Store,
        *,
        allow_loopback: bool = False,
        transport: httpx.BaseTransport | None = None,
    ) -> None:
        self.key = key
        self.urls = urls
        self._store = store
        self._outbound = Outbound(allow_loopback=allow_loopback, transport=transport)
        self._platform_keys = PlatformKeys(self._outbound)
        self._services = Services(self._outbound, key)

    def close(self) -> None:
        """Drop any open connections."""
        self._outbound.close()

    def login(self, parameters: Mapping[str, str]) -> login.Login:
        """Answer a request to the login URL, given its query (GET) or its form (POST)."""
        return login.begin(parameters, self._store, self.urls.launch)

    def launch(self, form: Mapping[str, str], *, kept: Mapping[str, str]) -> Launch:
        """Check the form posted to the launch URL. A launch is accepted once only.

        `kept` is what the browser kept from the login: its cookies, or a value from platform storage.
        """
        pending, registration = login.resume(form, kept, self._store)
        claims = verified_claims(as_text(form["id_token"]), registration, pending.nonce, self._platform_keys)
        launch = read_launch(claims, registration, self.urls.launch)
        if not self._store.spend_login(pending.state):
            raise LtiError("This launch has been used already.", OPEN_AGAIN)
        return launch

    def deep_link(
        self, request: DeepLinking, activity: deep_linking.Activity | None
    ) -> deep_linking.DeepLinkResponse:
        """The form that adds `activity` to the course or, given None, cancels."""
        return deep_linking.respond(request, activity, self.key, self.urls.launch)

    def post_score(
        self,
        registration: Registration,
        gradebook: Gradebook,
        score: scores.Score,
        *,
        is_latest: Callable[[], bool],
    ) -> scores.Delivery:
        """Send a student's current score. Trouble comes back as a `Delivery`, not as an exception.

        Send one score at a time for a student and link. If the platform calls it out of date, `is_latest` is
        asked whether the outbox still holds nothing newer, because Moodle's own dates cannot tell.
        """
        try:
            url = line_items.line_item(self._services, registration, gradebook)
            return scores.Column(self._services, registration, url).deliver(score, is_latest)
        except Unavailable as error:
            return scores.Delivery(scores.Outcome.RETRY, str(error), error.retry_after)
        except LtiError as error:
            return scores.Delivery(scores.Outcome.FAILED, " ".join(str(error).split()))

    def why_no_grades(self, registration: Registration, gradebook: Gradebook | None) -> str:
        """Why no score could be sent for a link, if known. The LMS is asked only if it named no column."""
        if gradebook is None or POST_SCORES not in gradebook.scopes:
            return "The LMS takes no grades for this activity. Let it and the tool accept grades there."
        try:
            line_items.line_item(self._services, registration, gradebook)
        except Unavailable:
            return ""
        except LtiError as error:
            return " ".join(str(error).split())
        return ""

    def set_due(self, registration: Registration, gradebook: Gradebook, due: datetime | None) -> None:
        """Needs `gradebook.is_managed`. Raises LtiError."""
        line_items.set_due(self._services, registration, gradebook, due)

    def members(self, registration: Registration, roster_url: str) -> list[roster.Member]:
        """Raises LtiError."""
        return roster.members(self._services, registration, roster_url)

    def register(self, parameters: Mapping[str, str]) -> Registration:
        """Carry out dynamic registration, given the query that the platform sent, and return what to store.

        This fetches a supplied URL and trusts a new issuer, so demand a one-time secret before calling it.
        """
        return setup.register(parameters, self.urls, self._outbound)
