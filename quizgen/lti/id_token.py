"""Proof that a launch's token comes from the platform, for this tool, now."""

from __future__ import annotations

from typing import Any

import jwt

from quizgen.lti.keys import PlatformKeys
from quizgen.lti.messages import OPEN_AGAIN, LtiError, as_id
from quizgen.lti.registration import Registration

LEEWAY_SECONDS = 30
MAX_TOKEN_LENGTH = 200_000

_CLOCKS = f"{OPEN_AGAIN} If this keeps happening, the clock of the LMS or of this site is wrong."
_REFUSALS: dict[type[Exception], tuple[str, str]] = {
    jwt.InvalidSignatureError: ("The launch's signature is not the LMS's.", OPEN_AGAIN),
    jwt.ExpiredSignatureError: ("The launch has expired.", _CLOCKS),
    jwt.ImmatureSignatureError: ("The launch is dated in the future.", _CLOCKS),
    jwt.InvalidAudienceError: ("The launch is meant for another tool.", OPEN_AGAIN),
}
_MALFORMED = ("The launch's token is malformed.", OPEN_AGAIN)


def verified_claims(token: str, registration: Registration, nonce: str, keys: PlatformKeys) -> dict[str, Any]:
    """The token's claims, once its signature, issuer, audience, dates and nonce have been checked."""
    key = keys.get(registration.keys_url, _key_id(token))
    try:
        claims: dict[str, Any] = jwt.decode(
            token,
            key,
            algorithms=["RS256"],
            audience=registration.client_id,
            leeway=LEEWAY_SECONDS,
            options={"require": ["iss", "aud", "exp", "iat", "nonce"], "verify_sub": False},
        )
    except jwt.MissingRequiredClaimError as error:
        raise LtiError(f"The launch lacks its '{error.claim}' claim.") from None
    except (jwt.PyJWTError, TypeError, OverflowError) as error:
        raise LtiError(*_REFUSALS.get(type(error), _MALFORMED)) from None
    if claims["iss"] != registration.issuer:
        raise LtiError("The launch comes from another LMS than the login did.", OPEN_AGAIN)
    if claims.get("azp") not in (None, registration.client_id):
        raise LtiError(*_REFUSALS[jwt.InvalidAudienceError])
    if claims["nonce"] != nonce:
        raise LtiError("The launch belongs to another login: its nonce is not the one issued.", OPEN_AGAIN)
    return claims


def _key_id(token: str) -> str:
    """Only the id is taken from the header. Keys or key URLs that a token offers are ignored."""
    if len(token) > MAX_TOKEN_LENGTH:
        raise LtiError(*_MALFORMED)
    try:
        header = jwt.get_unverified_header(token)
    except (jwt.PyJWTError, ValueError, RecursionError):
        raise LtiError(*_MALFORMED) from None
    if header.get("alg") != "RS256":
        raise LtiError("The launch is not signed with RS256, as LTI requires.")
    if not (kid := as_id(header.get("kid"))):
        raise LtiError("The launch does not name the key that signed it.")
    return kid
