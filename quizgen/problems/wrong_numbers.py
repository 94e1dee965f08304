"""The wrong options of a number that is set as multiple choice.

The key's rank is drawn first. Each side of it is then filled with the values of the template's mistakes, and
after those with made-up ones that are spaced and rounded as the key is.
"""

from __future__ import annotations

import math
import statistics
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from quizgen.algebra.root_choice import Hint
from quizgen.problems.marking import Marking
from quizgen.problems.randomness import digest
from quizgen.problems.template import NumericPart
from quizgen.units import Quantity

OPEN_RANKS = 3
"""Mistakes are sure of a place only while they leave the key this many ranks to be drawn from."""
_FIGURES = 3
_CLEARANCE = 1.25
# Whatever the tolerance, working by hand should not land between two options.
_LEAST_GAP = 0.04
_MAX_RUNGS = 60


def is_accepted(number: Quantity, key: float, part: NumericPart, marking: Marking) -> bool:
    """Whether a printed number stands for `key`, which is in the part's unit."""
    value = number.to(part.unit)
    rounded = Quantity.rounded(key, part.unit, _figures(key, part, marking)).value
    return abs(value - key) <= marking.tolerance.width(key, part.unit) or math.isclose(value, rounded)


def _figures(key: float, part: NumericPart, marking: Marking) -> int:
    """Those asked for, or else enough to put the printed key well inside its tolerance."""
    width = marking.tolerance.width(key, part.unit)
    enough = (
        n for n in range(_FIGURES, 8) if abs(float(f"{key:.{n - 1}e}") - key) <= width / 2 + 1e-12 * abs(key)
    )
    return marking.significant_figures or next(enough, 8)


@dataclass(frozen=True)
class WrongNumbers:
    """All values are in the part's unit."""

    part: NumericPart
    marking: Marking
    key: float
    mistaken: Mapping[int, float]
    """What each of the template's mistakes comes to, by its index."""
    bounds: Hint
    lot: bytes

    def options(self, count: int) -> list[Quantity] | None:
        """The key and its wrong options, in no order. None if the tolerance leaves no room for them."""
        usable = [self._printed(self.key)]
        for index in sorted(self.mistaken, key=lambda index: digest(self.lot.hex(), index)):
            if self._is_clear(value := self._printed(self.mistaken[index]), usable):
                usable.append(value)
        key, *mistakes = usable
        sure = mistakes[: max(0, count - OPEN_RANKS)]
        lowest = sum(value < key for value in sure)
        ranks = sorted(range(lowest, lowest + count - len(sure)), key=lambda rank: self._chance("rank", rank))
        attempts = (
            self._filled(key, mistakes, {-1: rank, 1: count - 1 - rank}, limits, spread, grain)
            for limits in (self._plausible(), (-math.inf, math.inf))
            for rank in ranks
            for grain in self._grains()
            for spread in (1, 0.4, 0.1)
        )
        values = next(filter(None, attempts), None)
        return [Quantity.rounded(value, self.part.unit, self._digits) for value in values] if values else None

    @cached_property
    def _digits(self) -> int:
        return _figures(self.key, self.part, self.marking)

    def _chance(self, *words: object) -> float:
        return int.from_bytes(digest(self.lot.hex(), *words)[:6], "big") / 2**48

    def _printed(self, value: float) -> float:
        return Quantity.rounded(value, self.part.unit, self._digits).value

    def _is_clear(self, value: float, others: list[float]) -> bool:
        share, amount = self._reach
        reach = max(share * abs(value), amount)
        return all(
            abs(value - other) > reach + max(share * abs(other), amount) for other in (self.key, *others)
        )

    @cached_property
    def _reach(self) -> tuple[float, float]:
        """How far around itself each option keeps clear: as a share of it, and as an amount."""
        tolerances = (self.marking.tolerance, *(band.within for band in self.marking.bands))
        share = _CLEARANCE * max(tolerance.relative or 0 for tolerance in tolerances)
        amount = _CLEARANCE * max(tolerance.width(0, self.part.unit) for tolerance in tolerances)
        return max(share, 0 if self.marking.tolerance.absolute else _LEAST_GAP / 2), amount

    def _plausible(self) -> tuple[float, float]:
        """Beyond the author's bounds, or past a ceiling that the key is under, an option is no rival."""
        unit = self.part.unit
        low, high = unit.from_si(self.bounds.low), unit.from_si(self.bounds.high)
        ceilings = [math.pi / 2, math.pi, math.tau] if unit.is_angle else [1.0] * (unit.plain in ("", "%"))
        ceiling = min((top for top in map(unit.from_si, ceilings) if abs(self.key) < top), default=math.inf)
        return max(low, -ceiling), min(high, ceiling)

    def _grains(self) -> list[float]:
        """A key that comes out round, such as 12 or 0.25, needs rivals as round. 0 is no rounding."""
        exact = (n for n in range(1, self._digits) if math.isclose(float(f"{self.key:.{n - 1}e}"), self.key))
        decade = int(f"{self.key:.9e}".partition("e")[2])
        return [*(10.0 ** (decade + 1 - n) for n in exact), 0]

    def _filled(
        self,
        key: float,
        mistakes: list[float],
        wanted: Mapping[int, int],
        limits: tuple[float, float],
        spread: float,
        grain: float,
    ) -> list[float] | None:
        """`wanted` is how many options lie below the key (-1) and above it (1)."""
        values, room = [key], dict(wanted)

        def take(value: float) -> bool:
            side = 1 if value > key else -1
            if is_taken := room[side] > 0 and self._is_clear(value, values):
                values.append(value)
                room[side] -= 1
            return is_taken

        taken = [value for value in mistakes if take(value)]
        # A slip of sign or of a power of ten has the key's digits, so made-up values get such twins too.
        twins = [value / key for value in taken if same_digits(value, key)]
        gaps = [abs(math.log(value / key)) for value in taken if value * key > 0 and value / key not in twins]
        step = spread * min(0.45, max(0.12, statistics.median(gaps or [0.3 * self._chance("step")]) / 1.5))
        for side in sorted(room, key=lambda side: self._chance("side", side)):
            for rung in self._ladder(side, step):
                if not room[side]:
                    break
                value = self._printed(round(rung / grain) * grain if grain else rung)
                if limits[0] < value < limits[1] and (value * key > 0 or self._is_linear) and take(value):
                    for ratio in twins:
                        take(self._printed(value * ratio))
        return None if any(room.values()) else values

    @cached_property
    def _is_linear(self) -> bool:
        """Whether the key is too near zero for its multiples to be told apart."""
        return abs(self.key) <= 8 * self.marking.tolerance.width(self.key, self.part.unit) * bool(
            self.marking.tolerance.absolute
        )

    def _ladder(self, side: int, step: float) -> Iterator[float]:
        """Values ever further from the key. All gaps are drawn alike, so none shows where it began."""
        width = self.marking.tolerance.width(self.key, self.part.unit)
        scale = 25 * width or max(map(abs, self.mistaken.values()), default=0) or 10
        distance = 0.0
        for rung in range(_MAX_RUNGS):
            distance += step * (0.6 + 1.4 * self._chance("rung", side, rung))
            if self._is_linear:
                yield self.key + side * distance * scale
            else:
                yield self.key * math.exp(distance * side * math.copysign(1, self.key))


def same_digits(one: float, other: float) -> bool:
    """
    >>> same_digits(3.21, -3210), same_digits(3.21, 6.42)
    (True, False)
    """
    return f"{abs(one):.7e}"[:9] == f"{abs(other):.7e}"[:9]
