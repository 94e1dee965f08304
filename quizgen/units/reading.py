"""What the reader made of an answer."""

from __future__ import annotations

from typing import NamedTuple

from quizgen.language import msg
from quizgen.units.numerals import Numeral
from quizgen.units.unit import Unit
from quizgen.units.vocabulary import Datum


class Rival(NamedTuple):
    """Another way to read an answer. If only this one is right, the student is asked `question`."""

    reading: Reading
    question: str
    reason: str


class Reading(NamedTuple):
    """What an answer says. With no `number` it is unreadable if there is a `fault`, and otherwise blank.

    With both, the number is clear but its unit is in doubt, so the answer cannot be marked yet.
    `unit` is None if it was left off. `fits` is false if it has another dimension than was asked for.
    `fluid` is what a length is said to be a head of.
    """

    number: Numeral | None = None
    unit: Unit | None = None
    fits: bool = True
    datum: Datum = Datum.UNSTATED
    rivals: tuple[Rival, ...] = ()
    fault: str = ""
    fluid: str = ""

    @property
    def read_as(self) -> str:
        """The answer as it was understood, typeset in plain text."""
        if self.number is None:
            return ""
        text = self.number.plain + (self.unit.gap("\u00a0") + self.unit.plain if self.unit else "")
        if self.datum is Datum.UNSTATED:
            return text
        if self.datum is Datum.ABSOLUTE:
            return msg("{value} (absolute)", value=text)
        return msg("{value} (gauge)", value=text)
