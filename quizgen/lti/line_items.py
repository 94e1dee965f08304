"""A link's column in the gradebook: finding it, and giving it a due date."""

from __future__ import annotations

import json
from datetime import datetime

from quizgen.lti.launch import Gradebook
from quizgen.lti.messages import (
    AGS_MEDIA,
    COLUMN_TAG,
    MANAGE_LINE_ITEMS,
    READ_LINE_ITEMS,
    LtiError,
    as_id,
    as_object,
    as_text,
    time_text,
)
from quizgen.lti.registration import Registration
from quizgen.lti.services import Services, on_same_origin
from quizgen.lti.urls import with_query


def line_item(services: Services, registration: Registration, gradebook: Gradebook) -> str:
    """The link's column. Moodle names it in the launch only when there is exactly one."""
    if gradebook.line_item:
        return gradebook.line_item
    only_manage = MANAGE_LINE_ITEMS in gradebook.scopes and READ_LINE_ITEMS not in gradebook.scopes
    listed = services.items(
        registration,
        MANAGE_LINE_ITEMS if only_manage else READ_LINE_ITEMS,
        with_query(gradebook.line_items, resource_link_id=gradebook.link_id),
        AGS_MEDIA + "v2.lineitemcontainer+json",
    )
    # A platform may ignore the filter, and a mark must never land in another activity's column.
    columns = [item for item in listed if as_id(item.get("resourceLinkId")) == gradebook.link_id]
    columns = [item for item in columns if item.get("tag") == COLUMN_TAG] or columns
    if not columns:
        raise LtiError(
            "This activity has no gradebook column.", "Let it accept grades in its settings in the LMS."
        )
    if len(columns) > 1:
        raise LtiError(
            "This activity has several gradebook columns.", "Remove all but one of them in the LMS."
        )
    return on_same_origin(as_text(columns[0].get("id")), gradebook.line_items)


def set_due(
    services: Services, registration: Registration, gradebook: Gradebook, due: datetime | None
) -> None:
    """Canvas makes this the assignment's due date. The rest of the column goes back as it came."""
    url, media = line_item(services, registration, gradebook), AGS_MEDIA + "v2.lineitem+json"
    reply = services.call(registration, MANAGE_LINE_ITEMS, url, media)
    if reply.ok and (item := as_object(reply.json())):
        body = json.dumps({**item, "endDateTime": due and time_text(due)}).encode()
        reply = services.call(registration, MANAGE_LINE_ITEMS, url, media, body, method="PUT")
        if reply.ok:
            return
    raise LtiError(f"The LMS did not take the due date ({reply.explanation()}).")
