"""A unit: what it is worth, how it is printed, and conversion to another."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from quizgen.language import msg
from quizgen.units.definitions import worth, zero_point
from quizgen.units.dimension import DIMENSIONLESS, FREQUENCY, Dimension
from quizgen.units.grammar import Unreadable
from quizgen.units.notation import ASCII, HTML, LATEX, PLAIN, Powers
from quizgen.units.vocabulary import DATUMS, Atom, Datum

Term = tuple[Atom, Fraction]

_ANGLES = {"radian", "degree", "arcminute", "arcsecond", "turn"}


@dataclass(frozen=True)
class Unit:
    """`x` of this unit is `x * scale + offset` in SI. Two spellings of the same terms are equal."""

    text: str = field(compare=False)
    dimension: Dimension
    scale: float
    offset: float = 0.0
    terms: tuple[Term, ...] = field(default=(), repr=False)

    @classmethod
    def of(cls, terms: Sequence[Term], text: str = "") -> Unit:
        """The product of `terms`. Only a lone °C or °F has an offset: in a compound it is a difference."""
        size, dimension = Fraction(1), DIMENSIONLESS
        for atom, power in terms:
            step, base = worth(atom)
            whole, part = divmod(power, 1)
            size *= step**whole * Fraction(float(step) ** float(part))
            dimension *= base**power
        if not 1e-100 < size < 1e100:
            raise Unreadable(msg("the unit is too large or too small"))
        offset = zero_point(terms[0][0]) if len(terms) == 1 and terms[0][1] == 1 else 0.0
        return cls(text or _ascii(terms), dimension, float(size), offset, tuple(terms))

    def __hash__(self) -> int:
        """Quick, because units are cache keys: hashing seven fractions takes longer than marking."""
        return hash(self.scale)

    def __str__(self) -> str:
        return self.text if self.text.isascii() else _ascii(self.terms)

    def to_si(self, value: float) -> float:
        return value * self.scale + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.scale

    def convert(self, value: float, target: Unit) -> float:
        """`value` of this unit in `target`, which must have the same dimension."""
        if self.offset == target.offset or self.is_difference or target.is_difference:
            return value * self.step_in(target)
        return target.from_si(self.to_si(value))

    def step_in(self, target: Unit) -> float:
        """One step of this unit in `target`, ignoring the zero of a temperature scale.

        SI counts rotation in radians but hertz in whole cycles, so 2π comes between them: 1 Hz is 60 rpm.
        A bare "per minute" beside rpm counts revolutions too.
        """
        ratio = self.scale / target.scale
        if not self._counts:
            return ratio
        kinds = (self._counts, target._counts)
        if kinds in (("cycles", "turns"), ("cycles", "angle"), ("events", "turns")):
            return ratio * math.tau
        if kinds in (("turns", "cycles"), ("angle", "cycles")):
            return ratio / math.tau
        return ratio

    def is_same_size(self, other: Unit) -> bool:
        """Whether a number means the same in both, as in Pa and N/m²."""
        is_alike = (self.dimension, self.offset) == (other.dimension, other.offset)
        return is_alike and math.isclose(self.step_in(other), 1)

    def gap(self, space: str) -> str:
        """What comes between a number and this unit: `space`, except before the degree of angle."""
        return space if self._stands_apart else ""

    @cached_property
    def is_difference(self) -> bool:
        """Whether this is declared a difference of temperature, as delta_degC is."""
        return any(atom.symbol.startswith("delta_") for atom, _ in self.terms)

    @cached_property
    def datum(self) -> Datum:
        """Whether this is declared a gauge or an absolute pressure, as psig and psia are."""
        return next((DATUMS[atom.symbol] for atom, _ in self.terms if atom.symbol in DATUMS), Datum.UNSTATED)

    @cached_property
    def is_angle(self) -> bool:
        return self.dimension == DIMENSIONLESS and self._rotation() != ""

    @cached_property
    def has_angle(self) -> bool:
        return any(atom.definition.split()[0] in _ANGLES for atom, _ in self.terms)

    @cached_property
    def has_degrees_or_turns(self) -> bool:
        return any(atom.definition.split()[0] in _ANGLES - {"radian"} for atom, _ in self.terms)

    @cached_property
    def plain(self) -> str:
        return PLAIN.unit(self._labels())

    @cached_property
    def html(self) -> str:
        return HTML.unit(self._labels())

    @cached_property
    def latex(self) -> str:
        return LATEX.unit(self._labels())

    @cached_property
    def _stands_apart(self) -> bool:
        return self.plain.partition("/")[0] not in ("", "°")

    @cached_property
    def _counts(self) -> str:
        """What a rate counts; nothing, if this is not a rate."""
        if self.dimension != FREQUENCY:
            return ""
        cycles = any(atom.definition.startswith("hertz") for atom, _ in self.terms)
        return self._rotation() or ("cycles" if cycles else "events")

    def _rotation(self) -> str:
        names = {atom.definition.split()[0] for atom, power in self.terms if power == 1}
        if "turn" in names:
            return "turns"
        return "angle" if names & _ANGLES else ""

    def _labels(self) -> Powers:
        return [(atom.label, power) for atom, power in self.terms]


def _ascii(terms: Sequence[Term]) -> str:
    return ASCII.unit([(atom.symbol, power) for atom, power in terms])


NO_UNIT = Unit("", DIMENSIONLESS, 1.0)
