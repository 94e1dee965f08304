"""The OpenID Connect login that leads to a launch, and its tie to one browser."""

from __future__ import annotations

import hmac
import re
import secrets
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from quizgen.errors import excerpt
from quizgen.lti.messages import OPEN_AGAIN, LtiError, as_id, as_text
from quizgen.lti.registration import Registration
from quizgen.lti.urls import origin, with_query

LOGIN_SECONDS = 600
_STATE = re.compile(r"[A-Za-z0-9_-]{32}")


@dataclass(frozen=True)
class PendingLogin:
    """A login that awaits its launch. It may be deleted after `expires`, in Unix seconds."""

    state: str
    nonce: str
    proof: str = field(repr=False)
    issuer: str
    client_id: str
    expires: int


class Store(Protocol):
    """What all of the tool's processes must share."""

    def registrations(self, issuer: str) -> Sequence[Registration]:
        """Every registration with exactly this issuer."""

    def save_login(self, login: PendingLogin) -> None: ...

    def find_login(self, state: str) -> PendingLogin | None: ...

    def spend_login(self, state: str) -> bool:
        """Delete the login, durably. Of any number of simultaneous calls, only one may return True."""


@dataclass(frozen=True)
class PlatformStorage:
    """Where a framed page can keep a value without cookies, by `lti.put_data` and `lti.get_data` messages.

    `frame` names a frame of the parent window, or is `_parent` for that window itself. Send to `origin`
    only, accept replies from it only, and time out: some apps announce storage and never answer.
    """

    frame: str
    origin: str


@dataclass(frozen=True)
class Login:
    """Have the browser keep `proof` under `key`, in a cookie or in `storage`, then go to `redirect_url`."""

    redirect_url: str
    state: str
    nonce: str
    key: str
    proof: str = field(repr=False)
    storage: PlatformStorage | None


class ProofMissing(LtiError):
    """The browser showed nothing under `key`, most likely because it blocks cookies in frames.

    Nothing has been spent. If there is `storage`, a page can read `key` from it and post the launch again.
    Accept that post only from the tool's own origin, or another site could supply its own login and proof.
    """

    def __init__(self, key: str, storage: PlatformStorage | None) -> None:
        super().__init__(
            "This browser did not keep the cookie that ties the launch to it.",
            "Go back to your course and open the activity in a new window, or allow cookies for this site.",
        )
        self.key = key
        self.storage = storage


def begin(parameters: Mapping[str, str], store: Store, redirect_uri: str) -> Login:
    """Answer a login request. Nothing in it is signed, so it only chooses among registered addresses."""
    issuer, hint = as_id(parameters.get("iss")), as_text(parameters.get("login_hint"))
    if not issuer or not hint:
        raise LtiError("This is not a login from an LMS: it lacks 'iss' or 'login_hint'.", OPEN_AGAIN)
    registration = _registration(store, issuer, as_text(parameters.get("client_id")))
    state, nonce, proof = (secrets.token_urlsafe(24) for _ in range(3))
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": registration.client_id,
        "redirect_uri": redirect_uri,
        "state": state,
        "nonce": nonce,
        "login_hint": hint,
    }
    if "lti_message_hint" in parameters:
        query["lti_message_hint"] = as_text(parameters["lti_message_hint"])
    expires = int(time.time()) + LOGIN_SECONDS
    store.save_login(PendingLogin(state, nonce, proof, issuer, registration.client_id, expires))
    url = with_query(registration.auth_url, **query)
    return Login(url, state, nonce, _key(state), proof, _storage(parameters, registration))


def resume(
    form: Mapping[str, str], kept: Mapping[str, str], store: Store
) -> tuple[PendingLogin, Registration]:
    """The login that a posted launch continues, provided that this browser began it."""
    if error := as_text(form.get("error")):
        reason = excerpt(as_text(form.get("error_description")) or error, 200)
        raise LtiError(f"The LMS refused the login: {reason}", OPEN_AGAIN)
    state = as_text(form.get("state"))
    if not state or not form.get("id_token"):
        raise LtiError("This is not a launch from an LMS: it lacks 'state' or 'id_token'.", OPEN_AGAIN)
    login = store.find_login(state) if _STATE.fullmatch(state) else None
    if login is None or login.expires < time.time():
        raise LtiError("This launch has been used already, has expired or was not started here.", OPEN_AGAIN)
    registration = _registration(store, login.issuer, login.client_id)
    proof = as_text(kept.get(_key(state)))
    if not proof:
        raise ProofMissing(_key(state), _storage(form, registration))
    if not hmac.compare_digest(proof.encode(), login.proof.encode()):
        raise LtiError("This launch was started in another browser.", OPEN_AGAIN)
    return login, registration


def _registration(store: Store, issuer: str, client_id: str) -> Registration:
    found = [each for each in store.registrations(issuer) if client_id in ("", each.client_id)]
    if len(found) == 1:
        return found[0]
    who = f"The LMS '{excerpt(issuer, 120)}'"
    if found:
        raise LtiError(f"{who} has several registrations here, and sent no client id to choose between them.")
    client = f" with client id '{excerpt(client_id)}'" if client_id else ""
    raise LtiError(f"{who} is not registered here{client}.", "Ask whoever runs this site to register it.")


def _key(state: str) -> str:
    """A name for each login, so that launches in several tabs do not disturb one another."""
    return f"lti-{state}"


def _storage(parameters: Mapping[str, str], registration: Registration) -> PlatformStorage | None:
    frame = as_id(parameters.get("lti_storage_target"))
    return PlatformStorage(frame, origin(registration.auth_url)) if frame else None
