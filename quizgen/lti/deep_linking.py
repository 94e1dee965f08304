"""The signed answer that adds an activity to a course."""

from __future__ import annotations

import math
import re
import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from quizgen.errors import excerpt
from quizgen.lti.keys import Signer
from quizgen.lti.launch import DeepLinking
from quizgen.lti.messages import COLUMN_TAG, DL, LTI, VERSION, LtiError, time_text


@dataclass(frozen=True)
class Activity:
    """What the teacher picked. `custom` returns in every launch; `points` is None for ungraded practice."""

    title: str
    resource_id: str
    points: float | None
    custom: Mapping[str, str] = field(default_factory=dict)
    due: datetime | None = None

    def __post_init__(self) -> None:
        if self.points is not None and not 0 < self.points < math.inf:
            raise LtiError("A graded activity must be worth more than 0 points.")
        for name, value in self.custom.items():
            # Platforms rewrite other names, and Moodle stores the pairs as lines of text.
            if not re.fullmatch(r"[a-z0-9_]+", name) or not isinstance(value, str) or not value.isprintable():
                raise LtiError(
                    f"The custom parameter '{excerpt(name)}' needs a lower-case name and one line of text."
                )


@dataclass(frozen=True)
class DeepLinkResponse:
    """The browser must POST `jwt` to `url`, in a form field named `JWT`, within five minutes."""

    url: str
    jwt: str


def respond(
    request: DeepLinking, activity: Activity | None, key: Signer, launch_url: str
) -> DeepLinkResponse:
    """Sign the teacher's choice, or that there was none."""
    claims = {
        "iss": request.client_id,
        "aud": request.issuer,
        "nonce": secrets.token_urlsafe(24),
        LTI + "deployment_id": request.deployment_id,
        LTI + "version": VERSION,
        LTI + "message_type": "LtiDeepLinkingResponse",
        DL + "content_items": [_item(request, activity, launch_url)] if activity else [],
    }
    if request.data is not None:
        claims[DL + "data"] = request.data
    return DeepLinkResponse(request.return_url, key.sign(claims))


def _item(request: DeepLinking, activity: Activity, launch_url: str) -> dict[str, Any]:
    item: dict[str, Any] = {"type": "ltiResourceLink", "title": activity.title, "url": launch_url}
    if activity.custom:
        item["custom"] = dict(activity.custom)
    if activity.points is not None and request.accepts_line_item:
        item["lineItem"] = {
            "label": activity.title,
            "scoreMaximum": activity.points,
            "resourceId": activity.resource_id,
            "tag": COLUMN_TAG,
        }
    if activity.due:
        item["submission"] = {"endDateTime": time_text(activity.due)}
    return item
