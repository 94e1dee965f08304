"""A course's members, from the Names and Role Provisioning Service."""

from __future__ import annotations

from dataclasses import dataclass

from quizgen.lti.launch import User, read_user
from quizgen.lti.messages import READ_MEMBERS, as_id, as_list, as_text
from quizgen.lti.registration import Registration
from quizgen.lti.roles import MEMBERSHIP, Role, role_among
from quizgen.lti.services import Services

_MEDIA = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"


@dataclass(frozen=True)
class Member:
    user: User
    role: Role


def members(services: Services, registration: Registration, url: str) -> list[Member]:
    """Those who are active in the course. Raises LtiError."""
    found = {}
    for member in services.items(registration, READ_MEMBERS, url, _MEDIA, under="members"):
        if (id := as_id(member.get("user_id"))) and (member.get("status") or "Active") == "Active":
            user = read_user(id, member, member.get("lis_person_sourcedid"))
            # Moodle gives short names here, such as Learner.
            roles = map(as_text, as_list(member.get("roles")))
            found[id] = Member(user, role_among(role if ":" in role else MEMBERSHIP + role for role in roles))
    return list(found.values())
