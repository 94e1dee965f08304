"""The units that students use for a quantity, and the ways they type them, for platforms that need a list."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import cache

from quizgen.units import DIMENSIONLESS, Unit, parse_unit, read_answer, si_unit
from quizgen.units.notation import ASCII, PLAIN, Notation
from quizgen.units.vocabulary import vocabulary

# Each is offered for an answer of its dimension, as is the answer's own unit with other prefixes.
_COMMON = """
m mm cm km ft in | m^2 cm^2 mm^2 ft^2 in^2 | m^3 L mL cm^3 ft^3 gal | s min h | kg g t lb slug
m/s cm/s mm/s km/h ft/s mph | m/s^2 ft/s^2 | m^3/s L/s mL/s L/min m^3/h m^3/min ft^3/s cfs gpm
N kN lbf | Pa kPa MPa N/m^2 kN/m^2 N/mm^2 bar atm psi psf | Pa/m kPa/m N/m^3 kN/m^3 | kg/m^3 g/cm^3 lb/ft^3
J kJ N*m kN*m kWh ft*lbf | W kW MW J/s hp | Pa*s mPa*s N*s/m^2 kg/(m*s) cP | m^2/s mm^2/s cSt ft^2/s
kg/s kg/h lb/s
"""
_SLANG = {"L/s": ("lps",), "L/min": ("lpm",), "m^3/s": ("cumec", "cumecs"), "km/h": ("kph",)}
_ANGLES = ("deg", "rad")
_MAX_DECADES = 9.5


@cache
def related_units(unit: Unit) -> tuple[Unit, ...]:
    """The unit itself, then others that are a multiple of it, the nearest in size first."""
    if unit.offset or (unit.dimension == DIMENSIONLESS and not unit.is_angle):
        return (unit,)
    common = _ANGLES if unit.is_angle else _COMMON.replace("|", " ").split()
    others = [*map(parse_unit, common), *_prefixed(unit)]
    if not unit.is_angle and not si_unit(unit.dimension).is_angle:
        others.append(si_unit(unit.dimension))

    def distance(other: Unit) -> float:
        return round(abs(math.log10(unit.step_in(other))), 9)

    fitting = [other for other in others if other.dimension == unit.dimension and not other.offset]
    near = sorted((other for other in fitting if distance(other) < _MAX_DECADES), key=distance)
    return tuple(dict.fromkeys([unit, *near]))


def _prefixed(unit: Unit) -> Iterator[Unit]:
    """With each everyday prefix on its first term, in steps of a thousand."""
    (first, power), *rest = unit.terms
    for atom in dict.fromkeys(vocabulary().everyday.values()):
        if atom.definition == first.definition and atom.decade % 3 == 0 and abs(power) <= 3:
            yield Unit.of([(atom, power), *rest])


def spellings(unit: Unit) -> Iterator[str]:
    """Ways to type a unit, without spaces and the likeliest first. Our own reader takes each to mean it.

    >>> list(spellings(parse_unit("N*m")))
    ['N*m', 'N·m', 'Nm', 'N.m', 'N-m', 'n*m']
    """
    proper = list(_candidates(unit))
    # Case is what tells milli from mega, so those keep it.
    careless = [] if re.match("[mM][A-Z]", proper[0]) else [proper[0].lower(), re.sub("^k", "K", proper[0])]
    litres = [text.replace("L", "l") for text in proper]
    for text in dict.fromkeys([*proper, *litres, *careless, *_SLANG.get(proper[0], ())]):
        read = read_answer(f"1 {text}", unit).unit
        if read and read.dimension == unit.dimension and math.isclose(read.scale, unit.scale):
            yield text


def _candidates(unit: Unit) -> Iterator[str]:
    symbols = [(atom.symbol, power) for atom, power in unit.terms]
    labels = [(atom.label.replace(" ", ""), power) for atom, power in unit.terms]
    typed, printed = ASCII.unit(symbols), PLAIN.unit(labels)
    yield from (typed, printed, printed.replace("µ", "μ"), re.sub(r"(?<=[a-zA-Z])\^(?=\d)", "", typed))
    for product in ("", ".", "-", "·"):
        joined = typed.replace("*", product)
        yield joined
        yield re.sub(r"/\((.*)\)$", r"/\1", joined)
    yield from (printed.replace("·", ""), typed.replace("^", "**"))
    if any(power < 0 for _, power in symbols):
        for product in ("", "*", "."):
            yield product.join(ASCII.unit([term]) for term in symbols)
        yield "".join(Notation(str, str, "").unit([term]) for term in symbols)
        yield "".join(PLAIN.unit([term]) for term in labels)
        yield "".join(f"/{ASCII.unit([(s, -p)])}" if p < 0 else ASCII.unit([(s, p)]) for s, p in symbols)
    yield re.sub(r"/s$", "/sec", typed)
    yield re.sub(r"/h$", "/hr", typed)
    if len(unit.terms) == 1 and unit.terms[0][1] == 1:
        atom = unit.terms[0][0]
        yield from (word for word, meant in vocabulary().everyday.items() if meant == atom)
        yield printed.removeprefix("°")
