"""The test platform's gradebook, which takes scores by Moodle's rules or by Canvas's."""

import time
from dataclasses import dataclass, field
from datetime import datetime, timezone

CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"
REQUIRED = ("userId", "timestamp", "activityProgress", "gradingProgress")


@dataclass
class Mark:
    points: float | None
    dated: float
    attempts: int = 0


@dataclass
class Column:
    course: str
    link: str
    maximum: float
    tag: str = ""
    marks: dict = field(default_factory=dict)
    due: str | None = None
    attempts_allowed: int | None = None

    def result(self, user, rules):
        mark = self.marks[user]
        result = {"userId": user}
        if mark.points is not None:
            result |= {"resultScore": round(mark.points, 5), "resultMaximum": self.maximum}
            if rules == "moodle":
                result["timestamp"] = datetime.fromtimestamp(mark.dated, timezone.utc).isoformat()
        return result

    def scaled(self, score):
        return score["scoreGiven"] / score["scoreMaximum"] * self.maximum


def moodle_score(column, score, is_student):
    """Returns the status and the JSON body, if there is one."""
    if not is_student or not all(key in score for key in REQUIRED):
        return 400, []
    held = column.marks.get(score["userId"])
    if held and held.dated >= int(datetime.fromisoformat(score["timestamp"]).timestamp()):
        return 409, []
    graded = score["gradingProgress"] == "FullyGraded"
    points = min(column.scaled(score), column.maximum) if graded else None
    # An activity's mark is dated by its arrival, in whole seconds, and not by the score's timestamp.
    column.marks[score["userId"]] = Mark(points, int(time.time()))
    return 200, None


def canvas_score(column, score, is_student):
    """Returns the status and the JSON body."""
    if not all(key in score for key in REQUIRED):
        return _canvas_error(400, "A required parameter is missing")
    if not is_student:
        return _canvas_error(422, "User not found in course or is not a student")
    dated = datetime.fromisoformat(score["timestamp"]).timestamp()
    held = column.marks.get(score["userId"], Mark(None, 0))
    if held.dated > dated:
        return _canvas_error(400, f"Provided timestamp of {score['timestamp']} before last updated timestamp")
    if score["scoreGiven"] < 0:
        return _canvas_error(422, "ScoreGiven must be greater than or equal to 0")
    graded = score["gradingProgress"] in ("FullyGraded", "PendingManual")
    asked = score.get(CANVAS_SUBMISSION, {})
    attempts = held.attempts + asked.get("new_submission", True)
    if column.attempts_allowed is not None and attempts > column.attempts_allowed:
        return _canvas_error(422, "The maximum number of allowed attempts has been reached")
    points = column.scaled(score) if graded else None
    # The flag keeps any mark, whoever gave it.
    is_kept = asked.get("prioritize_non_tool_grade") and held.points is not None
    column.marks[score["userId"]] = Mark(held.points if is_kept else points, dated, attempts)
    return 200, {"resultUrl": "results/1"}


def _canvas_error(status, message):
    return status, {"errors": {"type": "error", "message": message}}
