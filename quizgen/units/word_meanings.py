"""Everything that one word of a student's unit might mean, each with a cost: the lower, the likelier.

Meanings whose costs are within `DOUBT` of each other are rivals, which only the student can choose between.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache

from quizgen.units.author_units import parse_unit
from quizgen.units.definitions import worth
from quizgen.units.dimension import LENGTH
from quizgen.units.unit import Term
from quizgen.units.vocabulary import Atom, vocabulary

DOUBT = 9
_EXACT, _REGIONAL, _INFORMAL, _RECASED, _RECASED_PREFIX, _RUN_TOGETHER = 0, 5, 10, 20, 25, 22
_MAX_RUN = 4

# What a word also means to some, in lower case. The likeliest comes first.
_ALSO = {
    "c": "degC",
    "f": "degF",
    "r": "degR rev",
    "celcius": "degC",
    "farenheit": "degF",
    "lb lbs pound pounds": "lb lbf",
    "lbfs": "lbf",
    "kgs kilo kilos": "kg",
    "kms": "km",
    "cms": "m^3/s cm",
    "mms": "mm",
    "mts": "m",
    "mb": "mbar",
    "psid": "psi",
    "ins": "in",
    "mps": "m/s",
    "fps": "ft/s",
    "fpm": "ft/min",
    "ips": "in/s",
    "kmh kmhr": "km/h",
    "lps": "L/s",
    "lpm": "L/min",
    "lph": "L/h",
    "mld": "ML/day",
    "cumec cumecs": "m^3/s",
    "cmh": "m^3/h",
    "cbm": "m^3",
    "gpd": "gal/day",
    "igpm": "imp_gal/min",
    "pcf": "lb/ft^3 lbf/ft^3",
    "ksf": "kip/ft^2",
    "klf": "kip/ft",
    "plf": "lbf/ft",
    "kli": "kip/in",
    "pli": "lbf/in",
    "pci": "lb/in^3 lbf/in^3",
    "kcf": "kip/ft^3",
    "ue uε": "ustrain",
    "strain ε": "m/m",
    "ksc": "kgf/cm^2",
    "cps": "Hz cP",
    "ton tons": "t short_ton long_ton tf short_tonf long_tonf TR",
    "tonf": "tf short_tonf long_tonf",
    "mil mils": "thou",
    "kilohm": "kohm",
    "megohm": "Mohm",
    "btuh": "Btu/h",
    "kwhr kwhrs": "kWh",
    "seg sek": "s",
    "y": "yr",
}
_ELSEWHERE = {"gal": "imp_gal", "gpm": "imp_gal/min", "gph": "imp_gal/h", "hs": "h"}
_KIND_OF_CURRENT = re.compile(r"([kmµu]?[VA])_?(?:ac|dc|rms)", re.IGNORECASE)
_GRAVITY = Atom("g0", "g₀", "standard_gravity")
_LIQUIDS = {"H2O": ("H₂O", "foot_H2O foot^-1"), "Hg": ("Hg", "inch_Hg inch^-1")}

# The symbols that people run together, as in kgm, Nsm-2 and W/mK.
_JOINERS = "m mm cm km g kg s sec min h hr N kN MN Pa mPa kPa MPa J kJ W kW MW K A mA V C L mol kmol rad"
_JOINERS += " ohm Ω kohm kΩ F H T Wb S ft in lb lbs lbf lbm kgf kip slug Btu cal kcal bar atm dm degC °C °F"
_JOINED_ALSO = [("lb", "lbf"), ("lbs", "lbf"), ("C", "degC"), ("F", "degF")]


@dataclass(frozen=True)
class Meaning:
    """An exponent on the word applies to the last term alone. A guess stands only if its dimension fits."""

    cost: int
    terms: tuple[Term, ...]
    is_guess: bool = False
    splits_prefix: bool = False
    """As in taking mN for metre-newtons."""


@lru_cache(maxsize=4096)
def meanings(word: str) -> tuple[Meaning, ...]:
    """Likeliest first, and empty for a word that is no unit."""
    found: dict[tuple[Term, ...], Meaning] = {}
    for meaning in sorted([*_whole(word), *_columns(word), *_runs(word)], key=lambda each: each.cost):
        found.setdefault(meaning.terms, meaning)
    return tuple(found.values())


def column_of(length: Atom, liquid: str) -> Atom:
    """The pressure under a column of "H2O" or "Hg" that is one `length` high."""
    label, weight = _LIQUIDS[liquid]
    return Atom(length.symbol + liquid, length.label + label, f"{length.definition} {weight}", length.decade)


def _whole(word: str) -> Iterator[Meaning]:
    words, lower = vocabulary(), word.lower()
    exact = words.symbols.get(word) or words.names.get(lower)
    if exact:
        # The petaampere is valid, but "PA" is no reason to tell a student that they gave a current.
        is_odd = word in words.symbols and word not in words.everyday
        yield Meaning(_EXACT, _alone(exact), is_guess=is_odd and word.isupper())
    is_deliberate = exact is not None and word not in (lower, word.upper())
    if not is_deliberate or word not in words.everyday:
        for spelling, atom in _by_lower_case().get(lower, ()):
            yield Meaning(_RECASED if spelling[0] == word[0] else _RECASED_PREFIX, _alone(atom))
    for rank, text in enumerate(_also().get(lower, ())):
        yield Meaning(_INFORMAL + rank, parse_unit(text).terms)
    if exact and exact.symbol in _ELSEWHERE and not lower.startswith("us"):
        yield Meaning(_REGIONAL, parse_unit(_ELSEWHERE[exact.symbol]).terms)
    if word == "mpa":
        yield Meaning(_RECASED - 1, parse_unit("MPa").terms)
    if word in ("Cal", "Cals", "Calorie", "Calories"):
        yield Meaning(_REGIONAL if exact else _RECASED - 1, parse_unit("kcal").terms)
    if kind := _KIND_OF_CURRENT.fullmatch(word):
        yield from _whole(kind[1])
    if word == "g":
        yield Meaning(_INFORMAL, _alone(_GRAVITY))


def _columns(word: str) -> Iterator[Meaning]:
    """A column of liquid is a pressure, or its own height if a head was asked for."""
    height, _, liquid = word.rpartition("_")
    if liquid in _LIQUIDS:
        for meaning in _whole(height):
            atom = meaning.terms[0][0]
            if worth(atom)[1] == LENGTH:
                yield Meaning(meaning.cost, _alone(column_of(atom, liquid)))
                yield Meaning(meaning.cost + _INFORMAL, meaning.terms)


def _runs(word: str) -> Iterator[Meaning]:
    """Symbols with nothing between them. No dimension comes twice, so mm is never a square metre."""
    starts = (vocabulary().everyday.get(word[:end]) for end in range(2, len(word) + 1))
    is_prefixed = any(atom and atom.decade for atom in starts)
    for pieces in _splits(word, _MAX_RUN):
        dimensions = {worth(atom)[1] for _, atom in pieces}
        if len(dimensions) == len(pieces) > 1:
            # A leading K is nearly always meant as kilo.
            cost = sum(cost for cost, _ in pieces) + _INFORMAL * word.startswith("K")
            terms = tuple(term for _, atom in pieces for term in _alone(atom))
            is_guess = cost > 0 or (len(pieces) > 2 and word.islower())
            splits = is_prefixed and len(pieces[0][1].symbol) == 1
            yield Meaning(_RUN_TOGETHER + DOUBT * (len(pieces) - 2) + cost, terms, is_guess, splits)


def _splits(word: str, most: int) -> Iterator[tuple[tuple[int, Atom], ...]]:
    if not word:
        yield ()
    for cut in range(1, min(len(word), 4) + 1) if most else ():
        for spelling, atom in _joiners().get(word[:cut].lower(), ()):
            for rest in _splits(word[cut:], most - 1):
                yield ((0 if spelling == word[:cut] else _INFORMAL, atom), *rest)


def _alone(atom: Atom) -> tuple[Term, ...]:
    return ((atom, Fraction(1)),)


@cache
def _by_lower_case() -> dict[str, list[tuple[str, Atom]]]:
    return _indexed(vocabulary().everyday.items())


@cache
def _also() -> dict[str, list[str]]:
    return {word: units.split() for words, units in _ALSO.items() for word in words.split()}


@cache
def _joiners() -> dict[str, list[tuple[str, Atom]]]:
    words = vocabulary()
    pairs = [(symbol, words.symbols.get(symbol) or words.names[symbol]) for symbol in _JOINERS.split()]
    return _indexed([*pairs, *((typed, words.symbols[meant]) for typed, meant in _JOINED_ALSO)])


def _indexed(pairs: Iterable[tuple[str, Atom]]) -> dict[str, list[tuple[str, Atom]]]:
    index = defaultdict(list)
    for spelling, atom in pairs:
        index[spelling.lower()].append((spelling, atom))
    return dict(index)
