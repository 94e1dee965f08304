"""What a student is told about the form of a number."""

from __future__ import annotations

from quizgen.language import msg, plural
from quizgen.problems.marking import Marking
from quizgen.problems.template import NumericPart


def precision_asked(part: NumericPart, marking: Marking, unit: str) -> str:
    """The figures that are wanted and, unless it must be supplied, the unit, which is written as `unit`."""
    figures = marking.significant_figures
    if not part.unit.plain or marking.units_required:
        if not figures:
            return ""
        return plural("Answer to {n} significant figure.", "Answer to {n} significant figures.", figures)
    if not figures:
        return msg("Answer in {unit}.", unit=unit)
    return plural(
        "Answer in {unit}, to {n} significant figure.",
        "Answer in {unit}, to {n} significant figures.",
        figures,
        unit=unit,
    )
