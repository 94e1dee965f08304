"""How a student stands in a course, and what they should practise next."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from quizgen.language import joined, msg
from quizgen.practice.course import Exercise


@dataclass(frozen=True)
class Standing:
    """One student's record with one exercise."""

    tries: int = 0
    """How many variants they have answered, or opened the solution of."""
    best: float = 0
    """The best share of the points earned before opening the solution."""
    last_opened: float = 0
    last_attempt: str = ""

    @property
    def solved(self) -> bool:
        return math.isclose(self.best, 1)

    @property
    def percent(self) -> int:
        return 100 if self.solved else min(99, round(100 * self.best))


@dataclass(frozen=True)
class Advice:
    exercise: Exercise
    reason: str


@dataclass(frozen=True)
class Progress:
    standings: Mapping[str, Standing]

    def of(self, exercise: Exercise) -> Standing:
        return self.standings.get(exercise.id, Standing())

    def solved(self, exercises: Iterable[Exercise]) -> int:
        return sum(self.of(exercise).solved for exercise in exercises)

    def advice(self, exercises: Iterable[Exercise], besides: str = "", topic: str = "") -> Advice:
        """The weakest exercise tried; else the first new one; else the one solved longest ago.

        `besides` is passed over if there is any other, and what is unsolved in `topic` comes first.
        """
        offered = list(exercises)
        choices = [exercise for exercise in offered if exercise.id != besides] or offered
        choices = [e for e in choices if e.topic == topic and not self.of(e).solved] or choices
        if weak := [e for e in choices if self.of(e).tries and not self.of(e).solved]:
            weakest = min(weak, key=lambda e: (self.of(e).best, self.of(e).last_opened))
            percent = self.of(weakest).percent
            record = (
                msg("Your best so far is {percent}%.", percent=percent) if percent else msg("Not solved yet.")
            )
            return Advice(weakest, joined([record, msg("Try new numbers.")]))
        if new := [e for e in choices if not self.of(e).tries]:
            return Advice(new[0], msg("You have not tried this one yet."))
        oldest = min(choices, key=lambda e: self.of(e).last_opened)
        return Advice(oldest, msg("You solved this one longest ago. See whether it has stuck."))
