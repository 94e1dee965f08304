"""What an audit found. Shares run from 0 to 1."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from quizgen.errors import Fault
from quizgen.problems.givens import Given


@dataclass(frozen=True)
class Census:
    """How many distinct papers a template can give."""

    count: int
    exact: bool

    def __str__(self) -> str:
        number = f"{self.count:,}" if self.count < 10**15 else f"10^{len(str(self.count)) - 1}"
        noun = "variant" if self.count == 1 else "variants"
        return f"{number} {noun}" if self.exact and self.count < 10**15 else f"about {number} {noun}"


@dataclass(frozen=True)
class PartAudit:
    name: str
    answers: str
    """The range of the key, the options that are right and how often, or the formula."""
    tolerance: str = ""
    rejected: float | None = None
    """The share of honest solutions that would be marked wrong. A formula has none."""
    suggestion: str = ""
    """A tolerance that would be fair, if this one is not and there is one."""
    copied: float | None = None
    """How often another student's answer would be marked right."""
    terms: tuple[int, int] | None = None
    """For a formula, in how many of its terms a change is caught, and how many it has."""
    betrayed: float | None = None
    """For options that are numbers, how often the best rule of thumb about rank or digits picks the key."""


@dataclass(frozen=True)
class MistakeAudit:
    line: int
    changes: tuple[str, ...]
    """The parts whose answers it can change."""
    unnoticed: float
    """The share of variants in which it changes an answer and still earns full marks."""


@dataclass(frozen=True)
class Audit:
    """If the variants do not all solve, there are faults and little else."""

    faults: tuple[Fault, ...]
    warnings: tuple[Fault, ...]
    census: Census | None = None
    sampled: int = 0
    parts: tuple[PartAudit, ...] = ()
    mistakes: tuple[MistakeAudit, ...] = ()
    copied: float | None = None
    """The share of the points that copying another student's answers earns, beyond guessing."""
    specimen: Mapping[str, Given] | None = None
    """The givens of one variant that was audited."""
    guessed: float | None = None
    """The share of the points that a guess and one substitution earn among simultaneous equations."""


def percent(share: float) -> str:
    """
    >>> [percent(share) for share in (0, 0.0002, 0.0125, 0.456, 1)]
    ['0%', '<0.1%', '1.2%', '46%', '100%']
    """
    if 0 < share < 0.001:
        return "<0.1%"
    return f"{share:.1%}" if 0 < share < 0.0995 else f"{share:.0%}"
