"""Introducing the tool to a platform: dynamic registration, and Canvas's JSON for doing it by hand."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import unquote, urlsplit

from quizgen.errors import excerpt
from quizgen.lti.messages import (
    MANAGE_LINE_ITEMS,
    POST_SCORES,
    READ_LINE_ITEMS,
    READ_MEMBERS,
    READ_RESULTS,
    LtiError,
    as_id,
    as_object,
    as_text,
)
from quizgen.lti.outbound import Outbound, is_bearer_token
from quizgen.lti.registration import Registration, ToolUrls, canvas_stage
from quizgen.lti.urls import origin

# Post this to the opener or the parent window once a dynamic registration is stored.
CLOSE_MESSAGE = {"subject": "org.imsglobal.lti.close"}

_NAME = "quizgen"
_DESCRIPTION = "Physics problems with different numbers for every student, marked with units."
_SCOPES = (POST_SCORES, READ_RESULTS, READ_LINE_ITEMS, READ_MEMBERS)
# Canvas takes a due date through its line item. Moodle has no use for one, so it is not asked for this.
_CANVAS_SCOPES = (*_SCOPES, MANAGE_LINE_ITEMS)
# A link that is made in any other of Canvas's placements can take no grades.
_PLACEMENT = "assignment_selection"
_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"
_BY_HAND = "Register the tool by hand instead."


def canvas_configuration(urls: ToolUrls) -> dict[str, Any]:
    """The JSON to paste into a Canvas LTI developer key."""
    place = {"placement": _PLACEMENT, "message_type": "LtiDeepLinkingRequest", "target_link_uri": urls.launch}
    return {
        "title": _NAME,
        "description": _DESCRIPTION,
        "oidc_initiation_url": urls.login,
        "target_link_uri": urls.launch,
        "public_jwk_url": urls.keys,
        "scopes": list(_CANVAS_SCOPES),
        "extensions": [
            {
                "platform": "canvas.instructure.com",
                "domain": _domain(urls),
                "privacy_level": "public",
                "settings": {"text": _NAME, "placements": [place]},
            }
        ],
    }


def register(parameters: Mapping[str, str], urls: ToolUrls, outbound: Outbound) -> Registration:
    """Read the platform's configuration, check it, and register the tool there."""
    url = as_text(parameters.get("openid_configuration"))
    token = as_text(parameters.get("registration_token"))
    if not url or (token and not is_bearer_token(token)):
        raise LtiError(
            "This is not a registration request from an LMS.",
            "Paste this page's address into the LMS's form for dynamic registration.",
        )
    reply = outbound.request(outbound.check(url, "configuration address"), token=token)
    configuration = as_object(reply.json())
    if not reply.ok or not configuration:
        raise LtiError(
            f"The LMS did not send its configuration (HTTP {reply.status}).", "Start again in the LMS."
        )
    # Whatever can be checked is checked first, because the token works only once.
    draft, endpoint = _read_configuration(url, configuration, outbound)
    body = json.dumps(_request(urls, configuration)).encode()
    reply = outbound.request(endpoint, token=token, body=body, content_type="application/json")
    answer = as_object(reply.json())
    if not reply.ok or not (client_id := as_id(answer.get("client_id"))):
        raise LtiError(
            f"The LMS did not register the tool ({reply.explanation()}).", "Start again in the LMS."
        )
    deployment = as_id(as_object(answer.get(_TOOL)).get("deployment_id") or answer.get("deployment_id"))
    return replace(draft, client_id=client_id, deployments=frozenset([deployment] if deployment else []))


def _read_configuration(
    url: str, configuration: Mapping[str, Any], outbound: Outbound
) -> tuple[Registration, str]:
    """A registration that lacks only its ids, and the address at which to get them."""
    issuer, auth_url, keys_url, token_url, endpoint = (
        outbound.check(as_text(configuration.get(name)), f"LMS's {name}")
        for name in (
            "issuer",
            "authorization_endpoint",
            "jwks_uri",
            "token_endpoint",
            "registration_endpoint",
        )
    )
    if not (_is_under(url, issuer) or _all_hosted_canvas(url, issuer, auth_url, keys_url, token_url)):
        raise LtiError(
            f"The configuration at {origin(url)} speaks for another LMS, '{excerpt(issuer, 120)}'.", _BY_HAND
        )
    if origin(endpoint) != origin(url) and not _all_hosted_canvas(url, endpoint):
        raise LtiError(
            f"The LMS at {origin(url)} asks for registration at another site, {origin(endpoint)}.", _BY_HAND
        )
    # Canvas puts a bare host name here, and takes its token URL as the audience.
    audience = as_text(configuration.get("authorization_server"))
    draft = Registration(
        issuer=issuer,
        client_id="unassigned",
        deployments=frozenset(),
        auth_url=auth_url,
        keys_url=keys_url,
        token_url=token_url,
        token_audience=audience if origin(audience) else "",
    )
    return draft, endpoint


def _is_under(url: str, issuer: str) -> bool:
    """Only an address beneath the issuer's own can speak for it."""
    path, root = unquote(urlsplit(url).path), unquote(urlsplit(issuer).path).rstrip("/")
    return origin(url) == origin(issuer) and path.startswith(root + "/") and ".." not in path.split("/")


def _all_hosted_canvas(*urls: str) -> bool:
    """Hosted Canvas serves each school's configuration from the school's own host, under one issuer."""
    stages = set(map(canvas_stage, urls))
    return len(stages) == 1 and None not in stages


def _request(urls: ToolUrls, configuration: Mapping[str, Any]) -> dict[str, Any]:
    picker: dict[str, Any] = {"type": "LtiDeepLinkingRequest", "target_link_uri": urls.launch, "label": _NAME}
    tool = {
        "domain": _domain(urls),
        "description": _DESCRIPTION,
        "target_link_uri": urls.launch,
        "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
        "messages": [picker],
    }
    if is_canvas := as_object(configuration.get(_PLATFORM)).get("product_family_code") == "canvas":
        picker["placements"] = [_PLACEMENT]
        tool["https://canvas.instructure.com/lti/privacy_level"] = "public"
    return {
        "application_type": "web",
        "response_types": ["id_token"],
        "grant_types": ["client_credentials", "implicit"],
        "initiate_login_uri": urls.login,
        "redirect_uris": [urls.launch],
        "client_name": _NAME,
        "jwks_uri": urls.keys,
        "token_endpoint_auth_method": "private_key_jwt",
        "scope": " ".join(_CANVAS_SCOPES if is_canvas else _SCOPES),
        _TOOL: tool,
    }


def _domain(urls: ToolUrls) -> str:
    return origin(urls.launch).partition("://")[2]
