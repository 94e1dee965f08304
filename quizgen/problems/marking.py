"""The settings by which one answer is marked."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from quizgen.units import Tolerance


@dataclass(frozen=True)
class Band:
    """Partial credit for an answer outside the part's tolerance but within this wider one."""

    within: Tolerance
    credit: float


@dataclass(frozen=True)
class Marking:
    """Credits are shares of the part's points, from 0 to 1."""

    tolerance: Tolerance
    bands: tuple[Band, ...] = ()
    significant_figures: int | None = None
    figures_credit: float = 0.5
    """For a right value given to another number of significant figures."""
    units_required: bool = True
    no_unit_credit: float = 0.5
    """For a right number whose required unit was left off."""
    decimal_mark: Literal[".", ","] = "."
    follow_through: float = 1.0
    """For an answer that is right given the student's own earlier answers."""
