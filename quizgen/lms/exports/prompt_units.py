"""Choose the unit that a prompt names, where a platform takes only a bare number."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from quizgen.lms.exports.unit_spellings import related_units
from quizgen.problems.marking import Marking
from quizgen.units import Unit
from quizgen.units.notation import PLAIN

# Rounding to four decimals then moves an answer by at most a twentieth of its tolerance.
_LEAST_TOLERANCE = 1e-3
_LARGEST_KEY = 1e11


@dataclass(frozen=True)
class Named:
    """10**decade of a unit."""

    unit: Unit
    decade: int = 0

    @property
    def plain(self) -> str:
        """
        >>> from quizgen.units import parse_unit
        >>> Named(parse_unit("m^3/s"), -6).plain
        '10⁻⁶ m³/s'
        """
        power = f"10{PLAIN.power(str(self.decade))}" if self.decade else ""
        return f"{power} {self.unit.plain}".strip()

    def value(self, value: float, unit: Unit) -> float:
        return unit.convert(value, self.unit) / 10.0**self.decade

    def step(self, step: float, unit: Unit) -> float:
        return step * unit.step_in(self.unit) / 10.0**self.decade


@dataclass(frozen=True)
class Answers:
    """One part's keys in all its variants, which share a unit so that it hints at nothing."""

    unit: Unit
    marking: Marking
    keys: Sequence[float]
    is_alone: bool
    """Whether it is the only part of its problem that is asked."""

    @property
    def finest(self) -> float:
        """The smallest difference that must be told apart. An exact answer needs three figures."""
        widths = (self.marking.tolerance.width(key, self.unit) or abs(key) / 1000 for key in self.keys)
        return min(filter(None, widths), default=1.0)

    @property
    def largest(self) -> float:
        return max(map(abs, self.keys))

    def scaled(self) -> Named:
        """The power of a thousand nearest to one that leaves four decimals enough."""
        room = 3 * math.floor(math.log10(self.finest / _LEAST_TOLERANCE) / 3 + 1e-9)
        needed = 3 * math.floor(math.log10(self.largest) / 3) if self.largest > _LARGEST_KEY else 0
        return Named(self.unit, max(-300, min(room, needed)))


def for_four_decimals(answers: Answers) -> Named:
    """The author's unit, or else the nearest decimal multiple of it, in which four decimals are enough."""
    for unit in related_units(answers.unit):
        step = answers.unit.step_in(unit)
        is_decimal = math.isclose(math.log10(step), round(math.log10(step)), abs_tol=1e-9)
        is_fine = answers.finest * step >= _LEAST_TOLERANCE * (1 - 1e-9)
        if is_decimal and is_fine and answers.largest * step <= _LARGEST_KEY:
            return Named(unit)
    return answers.scaled()
