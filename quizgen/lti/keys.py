"""The tool's signing key, and the cache of platforms' public keys."""

from __future__ import annotations

import hashlib
import json
import math
import secrets
import threading
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Protocol

import jwt
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm
from jwt.utils import base64url_encode, to_base64url_uint

from quizgen.lti.messages import LtiError, Unavailable, as_id, as_list, as_object
from quizgen.lti.outbound import Outbound

KEY_BITS = 2048
FRESH_SECONDS = 3600
USABLE_SECONDS = 86_400
REFETCH_SECONDS = 10


class Signer(Protocol):
    """A `ToolKey`, or something that stands for whichever is in use."""

    def jwks(self) -> dict[str, list[dict[str, str]]]: ...

    def sign(self, claims: Mapping[str, Any]) -> str: ...


class ToolKey:
    """The RSA key with which the tool signs. Every process must load the same one."""

    def __init__(self, private: rsa.RSAPrivateKey) -> None:
        self._private = private
        numbers = private.public_key().public_numbers()
        e, n = (to_base64url_uint(number).decode() for number in (numbers.e, numbers.n))
        self._public = {"e": e, "kty": "RSA", "n": n}
        # A digest of the public key, so that the id needs no storage of its own.
        digest = hashlib.sha256(json.dumps(self._public, separators=(",", ":")).encode()).digest()
        self.kid = base64url_encode(digest).decode()

    @classmethod
    def generate(cls) -> ToolKey:
        return cls(rsa.generate_private_key(public_exponent=65537, key_size=KEY_BITS))

    @classmethod
    def from_pem(cls, pem: str) -> ToolKey:
        try:
            private = serialization.load_pem_private_key(pem.encode(), password=None)
        except (ValueError, TypeError, UnsupportedAlgorithm):
            raise LtiError("The tool's key is not a private key in PEM form without a password.") from None
        if not isinstance(private, rsa.RSAPrivateKey) or private.key_size < KEY_BITS:
            raise LtiError(f"The tool's key must be an RSA key of at least {KEY_BITS} bits.")
        return cls(private)

    def private_pem(self) -> str:
        """The secret to store, for `from_pem`."""
        return self._private.private_bytes(
            serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        ).decode()

    def public_pem(self) -> str:
        """For pasting into a platform that cannot fetch the key set."""
        public = self._private.public_key()
        return public.public_bytes(
            serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
        ).decode()

    def jwks(self) -> dict[str, list[dict[str, str]]]:
        """The JSON to serve at the tool's key URL."""
        return {"keys": [{**self._public, "kid": self.kid, "alg": "RS256", "use": "sig"}]}

    def sign(self, claims: Mapping[str, Any]) -> str:
        """A JWT of these claims, with an id of its own, that is good for five minutes."""
        # Backdated a little, because some platforms allow no leeway for a clock that runs ahead of theirs.
        issued = int(time.time()) - 5
        stamped = {**claims, "iat": issued, "exp": issued + 300, "jti": secrets.token_urlsafe(24)}
        return jwt.encode(stamped, self._private, algorithm="RS256", headers={"kid": self.kid})


@dataclass
class _KeySet:
    keys: dict[str, rsa.RSAPublicKey] = field(default_factory=dict)
    fetched: float = -math.inf
    tried: float = -math.inf
    trouble: str = ""
    lock: threading.Lock = field(default_factory=threading.Lock)


class PlatformKeys:
    """Platforms' keys, kept for an hour, or for a day while the key URL is down.

    An unknown key id causes a refetch, but anyone can send one, so each URL rests between fetches.
    """

    def __init__(self, outbound: Outbound, clock: Callable[[], float] = time.monotonic) -> None:
        self._outbound = outbound
        self._clock = clock
        self._sets: dict[str, _KeySet] = {}

    def get(self, url: str, kid: str) -> rsa.RSAPublicKey:
        """The key called `kid` at a registered URL."""
        known = self._sets.setdefault(url, _KeySet())
        if self._clock() - known.fetched < FRESH_SECONDS and (key := known.keys.get(kid)):
            return key
        with known.lock:
            if self._clock() - known.tried >= REFETCH_SECONDS:
                self._refresh(url, known)
            if self._clock() - known.fetched < USABLE_SECONDS and kid in known.keys:
                return known.keys[kid]
            if known.trouble:
                raise Unavailable(f"The launch could not be checked. {known.trouble} Try again shortly.")
        raise LtiError(
            "The launch is signed with a key that the LMS does not publish.",
            "Try again in a minute. If it still fails, the LMS's key address is registered wrongly.",
        )

    def _refresh(self, url: str, known: _KeySet) -> None:
        try:
            reply = self._outbound.request(url)
            keys = _signing_keys(reply.json()) if reply.ok else {}
            if not keys:
                raise LtiError(f"There are no RS256 keys at {url} (HTTP {reply.status}).")
            known.keys, known.fetched, known.trouble = keys, self._clock(), ""
        except LtiError as error:
            known.trouble = str(error)
        known.tried = self._clock()


def _signing_keys(document: object) -> dict[str, rsa.RSAPublicKey]:
    """The RS256 keys of a key set. One key of another kind, or a broken one, does not spoil the rest."""
    keys = {}
    for jwk in map(as_object, as_list(as_object(document).get("keys"))):
        if jwk.get("alg", "RS256") != "RS256" or jwk.get("use", "sig") != "sig":
            continue
        try:
            key = RSAAlgorithm.from_jwk({name: jwk.get(name) for name in ("kty", "n", "e")})
        except (jwt.PyJWTError, ValueError, TypeError):
            continue
        if isinstance(key, rsa.RSAPublicKey) and key.key_size >= KEY_BITS and (kid := as_id(jwk.get("kid"))):
            keys[kid] = key
    return keys
