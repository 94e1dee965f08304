"""LTI's vocabulary, its errors, and the reading of JSON that another system wrote.

Platforms send null for a missing value, a number for an id and, from PHP, `[]` for an empty object.
"""

from __future__ import annotations

from collections.abc import Mapping
from datetime import datetime, timezone
from typing import Any

from quizgen.errors import Fault, QuizgenError
from quizgen.language import msg

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DL = "https://purl.imsglobal.org/spec/lti-dl/claim/"
AGS = "https://purl.imsglobal.org/spec/lti-ags/"
NRPS = "https://purl.imsglobal.org/spec/lti-nrps/"
AGS_MEDIA = "application/vnd.ims.lis."
VERSION = "1.3.0"

POST_SCORES = AGS + "scope/score"
READ_RESULTS = AGS + "scope/result.readonly"
READ_LINE_ITEMS = AGS + "scope/lineitem.readonly"
MANAGE_LINE_ITEMS = AGS + "scope/lineitem"
READ_MEMBERS = NRPS + "scope/contextmembership.readonly"

# Marks the gradebook columns that this tool asked for.
COLUMN_TAG = "quizgen"
OPEN_AGAIN = msg("Go back to your course and open the activity again.")
MAX_ID_LENGTH = 255


class LtiError(QuizgenError):
    """A refusal, in plain text for the person at the browser. It never holds a token or a key."""

    def __init__(self, cause: str, fix: str = "") -> None:
        super().__init__(Fault(cause, fix=fix))


class Unavailable(LtiError):
    """The platform cannot be used just now. It may have said how many seconds to wait."""

    def __init__(self, cause: str, retry_after: float | None = None) -> None:
        super().__init__(cause)
        self.retry_after = retry_after


def time_text(moment: datetime) -> str:
    return moment.astimezone(timezone.utc).isoformat(timespec="milliseconds")


def as_object(value: object) -> Mapping[str, Any]:
    """A JSON object, or an empty one in place of anything else."""
    return value if isinstance(value, dict) else {}


def as_list(value: object) -> list[Any]:
    """A JSON array, or an empty one in place of anything else."""
    return value if isinstance(value, list) else []


def as_text(value: object) -> str:
    """A string or number as text that any database can hold; anything else is empty."""
    if not isinstance(value, str | int | float) or isinstance(value, bool):
        return ""
    return str(value).replace("\0", "\ufffd").encode(errors="replace").decode()


def as_id(value: object) -> str:
    """An identifier, or an empty string. It is never repaired or cut, which could make two ids one."""
    text = str(value) if type(value) in (str, int) else ""
    return text if text.isprintable() and len(text) <= MAX_ID_LENGTH else ""
