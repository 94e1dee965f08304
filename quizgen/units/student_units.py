"""Units as students write them. Where text can be read in two ways, the dimension asked for chooses."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from math import isclose

from quizgen.errors import excerpt
from quizgen.language import msg
from quizgen.units.definitions import worth
from quizgen.units.dimension import DIMENSIONLESS, LENGTH, Dimension
from quizgen.units.grammar import Factor, Unreadable, parse_factors
from quizgen.units.unit import Term, Unit
from quizgen.units.units_in_words import long_shots, respell
from quizgen.units.word_meanings import DOUBT, Meaning, column_of, meanings

_BEAM = 100
_LEFT_TO_RIGHT = 10
_AS_ASKED = 6
_TICKS = {"'": ("ft", "arcmin"), '"': ("in", "arcsec"), "''": ("in", "arcsec")}


@dataclass(frozen=True)
class _Candidate:
    cost: int
    terms: tuple[Term, ...]
    is_guess: bool

    @property
    def dimension(self) -> Dimension:
        dimension = DIMENSIONLESS
        for atom, power in self.terms:
            dimension *= worth(atom)[1] ** power
        return dimension


@lru_cache(maxsize=4096)
def read_unit(text: str, expected: Unit) -> tuple[Unit, ...]:
    """The likeliest reading of `text`, then any rivals. It has another dimension only if no reading fits.

    >>> from quizgen.units import parse_unit
    >>> read_unit("kg/ms", parse_unit("Pa*s"))[0].plain, read_unit("kg/ms", parse_unit("kg/s"))[0].plain
    ('kg/(m·s)', 'kg/ms')
    """
    text = _TICKS[text][expected.is_angle] if text in _TICKS else respell(text)
    for spelling in (text, *long_shots(text)):
        with suppress(Unreadable):
            if units := _fitting(spelling, expected):
                return (*units, expected) if _may_be_miscased(spelling, units, expected) else units
    for candidate in _candidates(text, expected):
        if not candidate.is_guess:
            return (_as_column(Unit.of(candidate.terms), expected),)
    raise Unreadable(msg("'{text}' is not a known unit", text=excerpt(text, 20)))


def _may_be_miscased(text: str, units: tuple[Unit, ...], expected: Unit) -> bool:
    """Whether this could be the question's own unit with caps lock on, or a phone's first capital: ML, Mm."""
    is_careless = text in (text.lower(), text.upper(), text.capitalize())
    is_alike = text.lower() in (str(expected).lower(), expected.plain.lower())
    return is_careless and is_alike and not any(map(expected.is_same_size, units))


def _fitting(text: str, expected: Unit) -> tuple[Unit, ...]:
    units: list[Unit] = []
    lowest = 0
    for candidate in _candidates(text, expected):
        if units and candidate.cost - lowest >= DOUBT:
            break
        if candidate.dimension == expected.dimension:
            lowest = lowest if units else candidate.cost
            unit = Unit.of(candidate.terms)
            if not any(isclose(unit.scale, other.scale) for other in units):
                units.append(unit)
    return tuple(units)


def _candidates(text: str, expected: Unit) -> list[_Candidate]:
    """The likeliest ways to read every word, both with kg/m s as kg/(m s) and from left to right."""
    factors = parse_factors(text)
    found = _combined(factors, expected, flipped=False)
    if any(factor.trailing for factor in factors):
        found += _combined(factors, expected, flipped=True)
    return sorted(found, key=lambda candidate: candidate.cost)


def _combined(factors: list[Factor], expected: Unit, flipped: bool) -> list[_Candidate]:
    found = [_Candidate(_LEFT_TO_RIGHT * flipped, (), is_guess=flipped)]
    for factor in factors:
        options = list(_options(factor, expected, -1 if flipped and factor.trailing else 1))
        if not options:
            raise Unreadable(msg("'{text}' is not a known unit", text=excerpt(factor.word, 20)))
        found = [
            _Candidate(head.cost + tail.cost, head.terms + tail.terms, head.is_guess or tail.is_guess)
            for head in found
            for tail in options
        ]
        found = sorted(found, key=lambda candidate: candidate.cost)[:_BEAM]
    return found


def _options(factor: Factor, expected: Unit, sign: int) -> Iterator[_Candidate]:
    for meaning in meanings(factor.word):
        # Below the line, as in W/mK and ms⁻¹, that is the custom. Above it, mN is a millinewton.
        if meaning.splits_prefix and factor.power > 0 and not _is_as_asked(meaning, expected):
            continue
        *leading, (last, power) = meaning.terms
        terms = [(atom, each * sign * factor.power / factor.exponent) for atom, each in leading]
        terms.append((last, power * sign * factor.power))
        yield _Candidate(_cost(meaning, expected), tuple(terms), meaning.is_guess)


def _is_as_asked(meaning: Meaning, expected: Unit) -> bool:
    atoms = [atom for atom, _ in meaning.terms]
    return atoms == [atom for atom, _ in expected.terms[: len(atoms)]]


def _cost(meaning: Meaning, expected: Unit) -> int:
    """Between rivals, such as mW and MW for "mw", the one that the question itself uses is the likelier."""
    asked = {atom.symbol for atom, _ in expected.terms}
    asked |= {"short_tonf"} if asked & {"lbf", "kip"} else set()
    return meaning.cost - _AS_ASKED * all(atom.symbol in asked for atom, _ in meaning.terms)


def _as_column(unit: Unit, expected: Unit) -> Unit:
    """If the question is in metres of water or millimetres of mercury, a bare length is of that liquid."""
    if unit.dimension == LENGTH and len(unit.terms) == len(expected.terms) == 1:
        atom, power = unit.terms[0]
        for liquid in ("H2O", "Hg"):
            if expected.terms[0][0].symbol.endswith(liquid) and power == 1:
                return Unit.of([(column_of(atom, liquid), power)])
    return unit
