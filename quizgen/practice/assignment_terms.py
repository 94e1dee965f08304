"""The terms of a graded assignment, and what they allow a student at a given moment."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from datetime import datetime
from enum import Enum
from zoneinfo import ZoneInfo

from quizgen.language import msg
from quizgen.language.speech import say_time


class Solutions(Enum):
    """When a student may open the worked solutions."""

    AFTER_DUE = "due"
    WHEN_FINISHED = "finished"
    NEVER = "never"


@dataclass(frozen=True)
class Record:
    """What one student has done with an assignment."""

    points: float
    used: int
    best: float | None
    saw_solutions: bool

    @property
    def is_perfect(self) -> bool:
        return self.best is not None and math.isclose(self.best, self.points)


@dataclass(frozen=True)
class Extension:
    """What one student has beyond the class's terms. It never leaves them with less."""

    attempts: int = 0
    due: float | None = None


@dataclass(frozen=True)
class Terms:
    attempts: int | None = 3
    """None for no limit."""
    due: float | None = None
    """In seconds since 1970."""
    zone: str = "UTC"
    """The time zone in which times are shown."""
    solutions: Solutions = Solutions.AFTER_DUE
    hints: bool = False
    """Whether students may ask for hints."""

    def extended(self, extension: Extension) -> Terms:
        return replace(
            self,
            attempts=None if self.attempts is None else self.attempts + extension.attempts,
            due=None if self.due is None else max(self.due, extension.due or 0),
        )

    def is_past_due(self, now: float) -> bool:
        return self.due is not None and now > self.due

    def why_closed(self, record: Record, now: float) -> str:
        """Why the student can hand in no more; empty if they can."""
        if record.is_perfect:
            return msg("You have full marks.")
        if self.is_past_due(now):
            return msg("The due date has passed.")
        if self.attempts is not None and record.used >= self.attempts:
            return msg("You have used all your attempts.")
        return msg("You have opened the solutions.") if record.saw_solutions else ""

    def opens_solutions(self, record: Record, now: float) -> bool:
        if self.solutions is Solutions.WHEN_FINISHED:
            return bool(self.why_closed(record, now))
        return self.solutions is Solutions.AFTER_DUE and self.is_past_due(now)

    def shown(self, moment: float) -> str:
        """
        >>> Terms(zone="Europe/Berlin").shown(1_783_000_800)
        'Thu 2 Jul 2026, 16:00 CEST'
        """
        local = datetime.fromtimestamp(moment, ZoneInfo(self.zone))
        name = local.tzname() or ""
        return f"{say_time(local)} {name if name.isalpha() else 'UTC' + name}"
