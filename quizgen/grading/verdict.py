"""The outcome of marking one answer."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from quizgen.language import msg

FOLLOWED = msg("The marks are for the method: it is not the right answer.")
"""What to add to the message of a verdict that `is_followed`."""


class Status(str, Enum):
    """How an answer stands. An unreadable one is not wrong: it needs another try, or an examiner."""

    CORRECT = "correct"
    PARTIAL = "partial"
    INCORRECT = "incorrect"
    UNREADABLE = "unreadable"
    BLANK = "blank"

    def __str__(self) -> str:
        return self.value

    @classmethod
    def of(cls, score: float) -> Status:
        """The status of an answer that was read and earned `score`."""
        if score >= 1:
            return cls.CORRECT
        return cls.PARTIAL if score > 0 else cls.INCORRECT


@dataclass(frozen=True)
class Verdict:
    """A mark and the grounds for it."""

    status: Status
    score: float
    """From 0 to 1."""
    message: str
    """For the student. It never gives the key away."""
    read_as: str = ""
    """The answer as it was understood."""
    reason: str = ""
    """A short, stable name for what went wrong, such as "sign", to count by. Empty if there is none."""

    @classmethod
    def unreadable(cls, why: str) -> Verdict:
        return cls(Status.UNREADABLE, 0.0, msg("This could not be read: {why}.", why=why), "", "unreadable")

    @property
    def is_followed(self) -> bool:
        """Whether the marks are for following on from an earlier answer, and not for a right value."""
        return self.reason == "follow-through" and self.score > 0


def is_doubtful(verdict: Verdict) -> bool:
    """Whether a person should look before the mark stands."""
    return verdict.status is Status.UNREADABLE or verdict.reason in ("near-miss", "trivial", "unbalanced")
