"""What a person is to a course, from the roles that a platform lists for them."""

from __future__ import annotations

from collections.abc import Iterable
from enum import Enum

MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership#"
_ADMINISTRATOR = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Administrator"
_TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"


class Role(Enum):
    TEACHER = "teacher"
    DESIGNER = "designer"
    """Sets up activities, and sees no student's work."""
    STUDENT = "student"
    TEST_STUDENT = "test student"
    """Canvas's Student View."""
    OTHER = "other"


def role_among(roles: Iterable[str]) -> Role:
    """A role in the course comes first: Canvas calls anyone an administrator who is one of any department.

    Teaching elsewhere in the institution does not count.
    """
    listed = set(roles)
    here = {role.removeprefix(MEMBERSHIP) for role in listed if role.startswith(MEMBERSHIP)}
    if here & {"Instructor", "Administrator"} or (_ADMINISTRATOR in listed and here <= {"ContentDeveloper"}):
        return Role.TEACHER
    if "Learner" in here:
        return Role.TEST_STUDENT if _TEST_USER in listed else Role.STUDENT
    return Role.DESIGNER if "ContentDeveloper" in here else Role.OTHER
