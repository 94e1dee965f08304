"""Posting one score, and telling an outbox what to do next."""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from enum import Enum
from typing import Any

from quizgen.lti.messages import (
    AGS_MEDIA,
    POST_SCORES,
    READ_RESULTS,
    LtiError,
    Unavailable,
    as_id,
    as_text,
    time_text,
)
from quizgen.lti.outbound import Reply
from quizgen.lti.registration import Registration
from quizgen.lti.services import Services
from quizgen.lti.urls import with_query, with_segment

_SECOND = timedelta(seconds=1)
# Platforms round the marks that they keep.
_SAME_FRACTION = 1e-5
_SAME_POINTS = 0.0051
_ADVICE = {
    400: "Check that the student is still enrolled as a student, and that the activity accepts grades.",
    401: "Ask the LMS's administrator to check that the tool is active in this course and may send grades.",
    403: "Ask the LMS's administrator to check that the tool may send grades.",
    404: "The activity or its gradebook column may have been deleted, or the course may have ended.",
    422: "Check that the assignment is published, and that the student is enrolled as a student.",
}


@dataclass(frozen=True, kw_only=True)
class Score:
    """The mark that the gradebook should show; a later one replaces it, even if lower.

    Take `timestamp` from `next_timestamp`, store it, and send the same one on every retry.
    """

    user_id: str
    given: float
    maximum: float
    timestamp: datetime
    submitted: datetime | None = None
    """When the student first handed in, until a score has told the LMS so."""
    ours: frozenset[float] | None = None
    """Each fraction that this student has earned. If given, any other mark is a teacher's, and is kept."""

    def __post_init__(self) -> None:
        if not (0 <= self.given < math.inf and 0 < self.maximum < math.inf):
            raise LtiError(f"A score of {self.given} out of {self.maximum} cannot be sent to a gradebook.")
        if self.timestamp.utcoffset() is None:
            raise LtiError("A score's timestamp needs a time zone.")


class Outcome(Enum):
    """What became of a score. All but RETRY are final."""

    DELIVERED = "delivered"
    RETRY = "retry"
    SUPERSEDED = "superseded"
    FAILED = "failed"


@dataclass(frozen=True)
class Delivery:
    """`message` is for the teacher. `retry_after` is the wait in seconds, if the platform named one."""

    outcome: Outcome
    message: str = ""
    retry_after: float | None = None


def next_timestamp(previous: datetime | None, now: datetime) -> datetime:
    """When to date a student's new score for a link: Moodle refuses two within one second."""
    return now if previous is None else max(now, previous + _SECOND)


@dataclass(frozen=True)
class Column:
    services: Services
    registration: Registration
    url: str

    def deliver(self, score: Score, is_latest: Callable[[], bool]) -> Delivery:
        """Sending the same score again is harmless. Raises LtiError."""
        held = self._mark_to_keep(score)
        if held and _is_other_mark(held, score.ours or ()):
            return Delivery(
                Outcome.SUPERSEDED, "The gradebook has a mark that quizgen did not send, and keeps it."
            )
        # Canvas's own guard keeps any mark, ours too, so it serves only where none of ours can be.
        reply = self._send(score, yielding=score.submitted is not None and held == {})
        if score.submitted and reply.status == 422 and b"allowed attempts" in reply.body:
            reply = self._send(replace(score, submitted=None))
        if not _is_out_of_date(reply):
            return _settled(reply)
        result = self._result(score.user_id)
        if not is_latest():
            return Delivery(Outcome.SUPERSEDED, "The student has a newer score.")
        # Moodle can date a mark by its arrival, so one that looks later may be our own earlier score,
        # delivered late. Outdating it is safe: a teacher's override survives any post.
        if reply.status == 409 and (dated := _moment(result.get("timestamp"))):
            return _settled(self._send(replace(score, timestamp=next_timestamp(dated, score.timestamp))))
        return _compared(score, result)

    def _mark_to_keep(self, score: Score) -> Mapping[str, Any] | None:
        """None if it is not known, or need not be: Moodle itself keeps a teacher's mark over any score."""
        if score.ours is None or self.registration.token_url.endswith("/mod/lti/token.php"):
            return None
        try:
            return self._result(score.user_id)
        except Unavailable:
            raise
        except LtiError:
            return None

    def _send(self, score: Score, yielding: bool = False) -> Reply:
        # In Canvas a new submission unlocks the modules that require one, but spends one of its attempts.
        submission: dict[str, object] = {"new_submission": score.submitted is not None}
        if score.submitted:
            submission["submitted_at"] = time_text(score.submitted)
        if yielding:
            submission["prioritize_non_tool_grade"] = True
        body = {
            "userId": score.user_id,
            "scoreGiven": score.given,
            "scoreMaximum": score.maximum,
            "timestamp": time_text(score.timestamp),
            "activityProgress": "Completed",
            # With any other value Moodle erases the grade.
            "gradingProgress": "FullyGraded",
            "https://canvas.instructure.com/lti/submission": submission,
        }
        url = with_segment(self.url, "scores")
        return self.services.call(
            self.registration, POST_SCORES, url, AGS_MEDIA + "v1.score+json", json.dumps(body).encode()
        )

    def _result(self, user_id: str) -> Mapping[str, Any]:
        url = with_query(with_segment(self.url, "results"), user_id=user_id)
        results = self.services.items(
            self.registration, READ_RESULTS, url, AGS_MEDIA + "v2.resultcontainer+json"
        )
        try:
            return next((result for result in results if as_id(result.get("userId")) == user_id), {})
        except Unavailable:
            raise
        except LtiError as error:
            cause = "The LMS refused the score as out of date, and the mark that it holds could not be read."
            raise LtiError(cause, str(error)) from None


def _is_out_of_date(reply: Reply) -> bool:
    """Moodle says so with 409, and Canvas with a 400 that it also uses for other faults."""
    return reply.status == 409 or (reply.status == 400 and b"before last updated" in reply.body)


def _compared(score: Score, result: Mapping[str, Any]) -> Delivery:
    """Whether the later mark in the gradebook is this score, from a try whose answer was lost."""
    held, sent = _fraction(result), score.given / score.maximum
    if held is None:
        raise LtiError(
            "The LMS refused the score as out of date, yet shows no mark.", "Send the score again."
        )
    if any(abs(held - fraction) <= _SAME_FRACTION for fraction in (sent, min(sent, 1))):
        return Delivery(Outcome.DELIVERED)
    return Delivery(
        Outcome.SUPERSEDED,
        f"The gradebook kept a later mark of {100 * held:.4g}% in place of {100 * sent:.4g}%.",
    )


def _settled(reply: Reply) -> Delivery:
    if reply.status == 409:
        raise Unavailable("The student's mark changed in the LMS while the score was being sent.")
    if not reply.ok:
        raise LtiError(f"The LMS refused the score ({reply.explanation()}).", _ADVICE.get(reply.status, ""))
    if reply.body.strip() and reply.json() is None:  # Such as a proxy's maintenance page, served with 200.
        raise Unavailable("The LMS answered with a page instead of accepting the score.")
    return Delivery(Outcome.DELIVERED)


def _is_other_mark(result: Mapping[str, Any], ours: Iterable[float]) -> bool:
    """Whether there is a mark, and it is none of these fractions, even if rounded to two decimals."""
    if (held := _fraction(result)) is None:
        return False
    slack = max(_SAME_FRACTION, _SAME_POINTS / float(result.get("resultMaximum") or math.inf))
    return all(abs(held - fraction) > slack for fraction in ours)


def _fraction(result: Mapping[str, Any]) -> float | None:
    try:
        fraction = float(result["resultScore"]) / float(result.get("resultMaximum") or 1)
    except (KeyError, TypeError, ValueError, ArithmeticError):
        return None
    return fraction if math.isfinite(fraction) else None


def _moment(value: object) -> datetime | None:
    try:
        moment = datetime.fromisoformat(as_text(value))
    except ValueError:
        return None
    return moment if moment.tzinfo and 1970 < moment.year < 9999 else None
