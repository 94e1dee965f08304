"""What the tool and a platform know of each other."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from urllib.parse import urlsplit

from quizgen.errors import excerpt
from quizgen.lti.messages import MAX_ID_LENGTH, LtiError, as_id
from quizgen.lti.urls import check_url, origin


@dataclass(frozen=True)
class ToolUrls:
    """The tool's public addresses. `launch` is both the redirect URI and the target of every link."""

    login: str
    launch: str
    keys: str

    def __post_init__(self) -> None:
        for url in (self.login, self.launch, self.keys):
            check_url(url, "tool's address", allow_loopback=True)


@dataclass(frozen=True, kw_only=True)
class Registration:
    """One platform's trust in the tool. Issuer and client id identify it only together.

    `token_audience` is for platforms, such as Brightspace, that want something other than `token_url`.
    """

    issuer: str
    client_id: str
    deployments: frozenset[str]
    auth_url: str
    keys_url: str
    token_url: str
    token_audience: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "deployments", _id_set(self.deployments))
        ids = [("issuer", self.issuer), ("client id", self.client_id)]
        for what, value in ids + [("deployment id", each) for each in self.deployments]:
            if not value or as_id(value) != value or value != value.strip():
                raise LtiError(
                    f"The {what} '{excerpt(str(value))}' must be 1 to {MAX_ID_LENGTH} printable characters, "
                    "with no space at either end."
                )
        check_url(self.auth_url, "authorisation address", allow_loopback=True)
        check_url(self.keys_url, "key address", allow_loopback=True)
        check_url(self.token_url, "token address", allow_loopback=True)

    @classmethod
    def moodle(cls, site_url: str, client_id: str, deployments: Iterable[str]) -> Registration:
        """For the Moodle whose front page is at `site_url`."""
        site = _site(site_url) + urlsplit(site_url.strip()).path.removesuffix("/index.php").rstrip("/")
        return cls(
            issuer=site,
            client_id=client_id,
            deployments=_id_set(deployments),
            auth_url=f"{site}/mod/lti/auth.php",
            keys_url=f"{site}/mod/lti/certs.php",
            token_url=f"{site}/mod/lti/token.php",
        )

    @classmethod
    def canvas(cls, site_url: str, client_id: str, deployments: Iterable[str]) -> Registration:
        """For a school's Canvas hosted by Instructure. A beta or test site is known by its address."""
        site = _site(site_url)
        stage = canvas_stage(site) or ""
        return cls(
            issuer=f"https://canvas.{stage}instructure.com",
            client_id=client_id,
            deployments=_id_set(deployments),
            auth_url=f"https://sso.{stage}canvaslms.com/api/lti/authorize_redirect",
            keys_url=f"https://sso.{stage}canvaslms.com/api/lti/security/jwks",
            token_url=f"{site}/login/oauth2/token",
        )


def canvas_stage(url: str) -> str | None:
    """`""`, `"beta."` or `"test."` for an address on hosted Canvas's own domains; otherwise None."""
    match = re.fullmatch(r"https://[a-z0-9-]+\.(beta\.|test\.|)(?:instructure|canvaslms)\.com", origin(url))
    return match[1] if match else None


def _site(url: str) -> str:
    return origin(check_url(url.strip(), "LMS address", allow_loopback=True))


def _id_set(ids: Iterable[str]) -> frozenset[str]:
    """A lone string is one id: taken as an iterable, "12" would trust deployments 1 and 2."""
    return frozenset([ids] if isinstance(ids, str) else ids)
