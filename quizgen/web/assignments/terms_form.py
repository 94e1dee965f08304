"""An assignment's terms, to and from the fields of a form."""

from __future__ import annotations

import functools
import re
from collections.abc import Mapping
from datetime import UTC, datetime
from zoneinfo import ZoneInfo, available_timezones

from quizgen.errors import QuizgenError, excerpt
from quizgen.practice.assignment_terms import Extension, Solutions, Terms

_LOCAL_TIME = "%Y-%m-%dT%H:%M"


@functools.cache
def zones() -> list[str]:
    return ["UTC", *sorted(name for name in available_timezones() if "/" in name)]


def _local(moment: float | None, zone: str) -> str:
    return "" if moment is None else datetime.fromtimestamp(moment, ZoneInfo(zone)).strftime(_LOCAL_TIME)


def fields_of(terms: Terms) -> dict[str, str]:
    return {
        "attempts": "" if terms.attempts is None else str(terms.attempts),
        "due": _local(terms.due, terms.zone),
        "zone": terms.zone,
        "solutions": terms.solutions.value,
        "hints": "on" if terms.hints else "",
    }


def extension_fields(extension: Extension, terms: Terms) -> dict[str, str]:
    return {"more": str(extension.attempts or ""), "due": _local(extension.due, terms.zone)}


def read_extension(form: Mapping[str, str], terms: Terms) -> Extension:
    """Raises QuizgenError, with a sentence for the instructor."""
    more, due = (form.get(name, "").strip() for name in ("more", "due"))
    if not re.fullmatch("[0-9]{0,3}", more):
        raise QuizgenError("More attempts must be a whole number up to 999, or empty for none.")
    moment = _moment(due, terms.zone) if due else None
    if moment and terms.due and moment < terms.due:
        raise QuizgenError(f"That is before the class's due date, {terms.shown(terms.due)}.")
    return Extension(int(more or 0), moment)


def read_terms(form: Mapping[str, str]) -> Terms:
    """Raises QuizgenError, with a sentence for the instructor."""
    attempts, due, zone, rule = (
        form.get(name, "").strip() for name in ("attempts", "due", "zone", "solutions")
    )
    if not re.fullmatch("|[1-9][0-9]{0,2}", attempts):
        raise QuizgenError("Attempts must be a whole number from 1 to 999, or empty for no limit.")
    if zone not in zones():
        raise QuizgenError("Choose a time zone from the list.")
    if rule not in [each.value for each in Solutions]:
        raise QuizgenError("Choose when the solutions open.")
    return Terms(
        int(attempts) if attempts else None,
        _moment(due, zone) if due else None,
        zone,
        Solutions(rule),
        bool(form.get("hints")),
    )


def _moment(text: str, zone: str) -> float:
    """Of a time that comes twice when the clocks go back, the later, which is kinder to students."""
    try:
        local = datetime.fromisoformat(text)
    except ValueError:
        local = None
    if local is None or local.tzinfo or len(text) < 16 or not 2000 <= local.year < 2200:
        raise QuizgenError(f"The due date '{excerpt(text)}' is not a date and time such as 2027-03-05 17:00.")
    moment = local.replace(tzinfo=ZoneInfo(zone), fold=1).astimezone(UTC)
    if moment.astimezone(ZoneInfo(zone)).replace(tzinfo=None) != local:
        raise QuizgenError(f"The clocks in {zone} skip {local:%H:%M} on that day. Choose another time.")
    return moment.timestamp()
