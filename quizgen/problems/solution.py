"""The pieces of a worked solution, ready to be typeset or printed as text."""

from __future__ import annotations

from dataclasses import dataclass

from quizgen.problems.prose import Prose
from quizgen.problems.template import Part


@dataclass(frozen=True)
class Maths:
    latex: str
    plain: str


Chain = tuple[Maths, ...]
"""Expressions that are equal, to print with equals signs between them and to break before any of those."""


@dataclass(frozen=True)
class Law:
    say: Prose
    sides: Chain


@dataclass(frozen=True)
class Rounds:
    """A table of iterations."""

    headings: tuple[Maths, ...]
    rows: tuple[tuple[Maths, ...], ...]


@dataclass(frozen=True)
class Step:
    """Printed in the order of its fields. Only `laws` and `results` are always there."""

    laws: tuple[Law, ...]
    method: Prose
    recipe: tuple[Chain, ...]
    rounds: Rounds | None
    results: tuple[Chain, ...]


@dataclass(frozen=True)
class WorkedPart:
    part: Part
    steps: tuple[Step, ...]
    """Those that no earlier part needed; there may be none."""
    reason: Maths | None
    """For a choice, the condition that decides it."""
    answer: Chain | str
    """A symbol and its value or formula, or a choice's right option."""


@dataclass(frozen=True)
class Solution:
    data: tuple[Chain, ...]
    """The givens, each converted to the units that the working is in."""
    parts: tuple[WorkedPart, ...]
