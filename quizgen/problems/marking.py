"""The settings by which one answer is marked."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from quizgen.units import Tolerance, Unit, parse_tolerance

if TYPE_CHECKING:
    from quizgen.problems.schema import MarkingSpec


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
    whole_turns: Literal["matter", "ignored"] | None = None
    """Whether an angle whole turns from the key is wrong, or right. If nobody has said, a person is asked."""
    follow_through: float = 1.0
    """For an answer that is right given the student's own earlier answers."""


def marking_for(unit: Unit | None, *layers: MarkingSpec) -> Marking:
    """The settings for an answer in `unit`; each layer overrides those before it. Raises QuizgenError."""
    chosen: dict[str, Any] = {}
    for layer in layers:
        chosen |= {key: value for key, value in layer if value is not None}
    bands = tuple(Band(parse_tolerance(band.within), band.credit) for band in chosen.pop("bands", ()))
    marking = Marking(
        tolerance=parse_tolerance(chosen.pop("tolerance", "1%")),
        bands=bands,
        units_required=chosen.pop("units", "required") == "required",
        decimal_mark="," if chosen.pop("decimal_mark", "point") == "comma" else ".",
        **chosen,
    )
    if unit is not None:
        for tolerance in (marking.tolerance, *(band.within for band in bands)):
            tolerance.check_fits(unit)
    return marking
