"""What a verified launch says: who has come, from which course, and for what."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any

from quizgen.errors import excerpt
from quizgen.lti.messages import (
    AGS,
    DL,
    LTI,
    MANAGE_LINE_ITEMS,
    NRPS,
    VERSION,
    LtiError,
    as_id,
    as_list,
    as_object,
    as_text,
)
from quizgen.lti.registration import Registration
from quizgen.lti.roles import Role, role_among
from quizgen.lti.urls import check_url, origin

# Canvas sends a variable's own name where it has no value, as $Person.sourcedId for a student with no SIS id.
_UNEXPANDED = re.compile(r"\$[A-Za-z]+(?:\.[A-Za-z]+)+")


@dataclass(frozen=True)
class User:
    """All but `id` may be empty, by the platform's privacy settings. `sourced_id` is the school's own id."""

    id: str
    name: str
    email: str
    sourced_id: str


@dataclass(frozen=True)
class Course:
    """LTI's "context"."""

    id: str
    title: str
    label: str


@dataclass(frozen=True)
class Link:
    """LTI's "resource link": one activity in a course."""

    id: str
    title: str


@dataclass(frozen=True)
class Gradebook:
    """Where a link's scores go. Store it as it came: the service token is sent to these addresses."""

    link_id: str
    line_item: str
    line_items: str
    scopes: tuple[str, ...]

    @property
    def is_managed(self) -> bool:
        """Whether the tool may change the column."""
        return MANAGE_LINE_ITEMS in self.scopes


@dataclass(frozen=True)
class DeepLinking:
    """All that is needed to answer a request to pick content, in plain JSON values. `data` is opaque."""

    issuer: str
    client_id: str
    deployment_id: str
    return_url: str
    accepts_line_item: bool
    data: Any
    title: str = ""
    """The name that the LMS's form has for the activity so far."""


@dataclass(frozen=True)
class Launch:
    """A launch that passed every check. Exactly one of `link` and `deep_linking` is set.

    The ids of users, courses and links are unique only within `registration`.
    """

    registration: Registration
    deployment_id: str
    user: User
    roles: frozenset[str]
    course: Course | None
    link: Link | None
    custom: Mapping[str, str]
    gradebook: Gradebook | None
    deep_linking: DeepLinking | None
    target_link: str
    roster_url: str = ""

    @property
    def role(self) -> Role:
        return role_among(self.roles)

    @property
    def is_teacher(self) -> bool:
        """May set up this course's activities."""
        return self.role in (Role.TEACHER, Role.DESIGNER)

    @property
    def is_learner(self) -> bool:
        return self.role in (Role.STUDENT, Role.TEST_STUDENT)


class UnknownDeployment(LtiError):
    """A truly signed launch from a deployment that is not registered.

    Canvas makes a deployment's id only after registration, so a site may keep these for approval.
    """

    def __init__(self, registration: Registration, deployment_id: str) -> None:
        super().__init__(
            f"The deployment '{deployment_id}' of {registration.issuer} "
            f"(client id '{registration.client_id}') is not registered here.",
            "Ask whoever runs this site to add that deployment id.",
        )
        self.registration = registration
        self.deployment_id = deployment_id


def read_launch(claims: Mapping[str, Any], registration: Registration, tool_url: str) -> Launch:
    """Apply LTI's own rules to claims whose signature has been verified."""
    if claims.get(LTI + "version") != VERSION:
        raise LtiError(f"The launch is not of LTI version {VERSION}.")
    deployment = _required_id(claims.get(LTI + "deployment_id"), "deployment")
    if deployment not in registration.deployments:
        raise UnknownDeployment(registration, deployment)
    kind = as_text(claims.get(LTI + "message_type"))
    if kind not in ("LtiResourceLinkRequest", "LtiDeepLinkingRequest"):
        raise LtiError(f"This tool does not handle launches of the type '{excerpt(kind)}'.")
    link = _link(claims) if kind == "LtiResourceLinkRequest" else None
    return Launch(
        registration=registration,
        deployment_id=deployment,
        user=read_user(
            _required_id(claims.get("sub"), "user"),
            claims,
            as_object(claims.get(LTI + "lis")).get("person_sourcedid"),
        ),
        roles=frozenset(map(as_text, as_list(claims.get(LTI + "roles")))),
        course=_course(claims),
        link=link,
        custom=_custom(claims),
        gradebook=_gradebook(claims, link) if link else None,
        deep_linking=None if link else _deep_linking(claims, registration, deployment),
        target_link=_target(claims, tool_url, required=link is not None),
        roster_url=as_text(
            as_object(claims.get(NRPS + "claim/namesroleservice")).get("context_memberships_url")
        ),
    )


def _required_id(value: object, what: str) -> str:
    if identifier := as_id(value):
        return identifier
    raise LtiError(
        f"The launch does not identify its {what}.", "Sign in to the LMS and open the activity there."
    )


def read_user(id: str, details: Mapping[str, Any], sourced_id: object) -> User:
    """From a launch's claims or a member of the class list, which name these things alike."""

    def stated(value: object) -> str:
        return "" if _UNEXPANDED.fullmatch(text := as_text(value).strip()) else text

    parts = (stated(details.get(part)) for part in ("given_name", "family_name"))
    name = stated(details.get("name")) or " ".join(parts).strip()
    return User(id, name, stated(details.get("email")), stated(sourced_id))


def _course(claims: Mapping[str, Any]) -> Course | None:
    if not (context := as_object(claims.get(LTI + "context"))):
        return None
    return Course(
        _required_id(context.get("id"), "course"),
        as_text(context.get("title")),
        as_text(context.get("label")),
    )


def _link(claims: Mapping[str, Any]) -> Link:
    link = as_object(claims.get(LTI + "resource_link"))
    return Link(_required_id(link.get("id"), "activity"), as_text(link.get("title")))


def _custom(claims: Mapping[str, Any]) -> Mapping[str, str]:
    """Keys in lower case, since Moodle sends a mixed-case key both ways."""
    custom = as_object(claims.get(LTI + "custom"))
    return MappingProxyType({as_text(key).lower(): as_text(value) for key, value in custom.items()})


def _gradebook(claims: Mapping[str, Any], link: Link) -> Gradebook | None:
    endpoint = as_object(claims.get(AGS + "claim/endpoint"))
    one, several = as_text(endpoint.get("lineitem")), as_text(endpoint.get("lineitems"))
    scopes = tuple(map(as_text, as_list(endpoint.get("scope"))))
    return Gradebook(link.id, one, several, scopes) if one or several else None


def _deep_linking(claims: Mapping[str, Any], registration: Registration, deployment: str) -> DeepLinking:
    settings = as_object(claims.get(DL + "deep_linking_settings"))
    url = check_url(
        as_text(settings.get("deep_link_return_url")), "LMS's return address", allow_loopback=True
    )
    if "ltiResourceLink" not in as_list(settings.get("accept_types")):
        raise LtiError(
            "The LMS does not accept an activity in this place.", "Add it as an assignment instead."
        )
    graded = settings.get("accept_lineitem") is not False
    data, title = settings.get("data"), as_text(settings.get("title")).strip()[:300]
    return DeepLinking(registration.issuer, registration.client_id, deployment, url, graded, data, title)


def _target(claims: Mapping[str, Any], tool_url: str, *, required: bool) -> str:
    target = as_text(claims.get(LTI + "target_link_uri")) or ("" if required else tool_url)
    if origin(target) != origin(tool_url):
        raise LtiError(
            f"The launch leads to '{excerpt(target, 120)}', which is not on this site.",
            f"Set the tool's address in the LMS to {tool_url}",
        )
    return target
