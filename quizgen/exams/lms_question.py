"""How a learning platform poses a problem, where that differs from a printed paper."""

from __future__ import annotations

from dataclasses import dataclass

from quizgen.exams.bank import Question
from quizgen.problems.template import Part, Template


@dataclass(frozen=True)
class Box:
    """Where one part is answered."""

    part: str
    letter: str
    unit: str | None = None
    """The unit that the prompt names for a bare number. None if the student gives the unit."""
    decade: int = 0
    """The number typed is in 10**decade of that unit."""


@dataclass(frozen=True)
class Posing:
    """One question on a platform, which may ask only some of its problem's parts."""

    number: int
    """The problem's place in the quiz."""
    boxes: tuple[Box, ...]
    among: tuple[str, ...]
    """The parts that the quiz asks, here or in other questions. They share all the problem's points."""
    evenly: bool = False
    """Whether they share them equally rather than by weight."""

    def points_for(self, question: Question, template: Template, part: Part) -> float:
        total = sum(question.points_for(template, other) for other in template.parts)
        weights = sum(other.points for other in template.parts if other.name in self.among)
        return total / len(self.among) if self.evenly or not weights else total * part.points / weights
