"""The pieces of a worked solution, ready to be typeset or printed as text."""

from __future__ import annotations

from dataclasses import dataclass

from quizgen.problems.options import Printed
from quizgen.problems.prose import Prose
from quizgen.problems.template import Part


@dataclass(frozen=True)
class Maths:
    latex: str
    plain: str

    @property
    def inline(self) -> str:
        """As it stands in prose."""
        return f"${self.latex}$"


Chain = tuple[Maths, ...]
"""Expressions that are equal, to print with equals signs between them and to break before any of those."""


@dataclass(frozen=True)
class Rounds:
    """A table of iterations."""

    headings: tuple[Maths, ...]
    rows: tuple[tuple[Maths, ...], ...]
    numbered: bool = True
    """Whether its rows are rounds, to be counted in a first column."""


Line = Prose | Chain | Rounds


@dataclass(frozen=True)
class Law:
    say: Prose
    sides: Chain
    """Empty if the law would read as a thing equal to itself. It holds none of the variant's numbers."""
    before: tuple[Line, ...] = ()
    """What it is reduced from."""
    after: tuple[Line, ...] = ()
    """What it comes to for this variant: the case that applies, or its integration."""


@dataclass(frozen=True)
class Step:
    """One block of the plan."""

    working: tuple[Line, ...]
    results: tuple[Chain, ...] = ()
    is_iterated: bool = False
    laws: tuple[Law, ...] = ()

    @property
    def lines(self) -> tuple[Line, ...]:
        """All that is printed before the results."""
        laws = (line for law in self.laws for line in (law.say, *law.before, law.sides, *law.after))
        return tuple(filter(None, (*laws, *self.working)))


@dataclass(frozen=True)
class WorkedOption:
    option: Printed
    reason: Maths | None
    """The condition that makes it right."""
    say: Prose


@dataclass(frozen=True)
class WorkedPart:
    part: Part
    steps: tuple[Step, ...]
    """Those that no earlier part needed; there may be none."""
    reason: Maths | None
    """For a choice, the condition that decides it."""
    answer: Chain | str
    """A symbol and its value or formula, or a choice's right words or letters."""
    options: tuple[WorkedOption, ...] = ()


@dataclass(frozen=True)
class Solution:
    data: tuple[Chain, ...]
    """The givens, each converted to the units that the working is in."""
    parts: tuple[WorkedPart, ...]
