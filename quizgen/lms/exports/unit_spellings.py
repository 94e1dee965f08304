"""The units that students use for a quantity, and the ways they type them, for platforms that need a list."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator
from fractions import Fraction
from functools import cache

from quizgen.units import DIMENSIONLESS, Unit, parse_unit, read_answer, si_unit
from quizgen.units.notation import ASCII, PLAIN, Notation
from quizgen.units.vocabulary import Atom, vocabulary

# Each is offered for an answer of its dimension, as is the answer's own unit with other prefixes.
_COMMON = """
m mm cm km ft in | m^2 cm^2 mm^2 ft^2 in^2 | m^3 L mL cm^3 ft^3 gal | s min h | kg g t lb slug
m/s cm/s mm/s km/h ft/s mph | m/s^2 ft/s^2 | m^3/s L/s mL/s L/min m^3/h m^3/min ft^3/s cfs gpm
N kN lbf | Pa kPa MPa N/m^2 kN/m^2 N/mm^2 bar atm psi psf | Pa/m kPa/m N/m^3 kN/m^3 | kg/m^3 g/cm^3 lb/ft^3
J kJ N*m kN*m kWh ft*lbf | W kW MW J/s hp | Pa*s mPa*s N*s/m^2 kg/(m*s) cP | m^2/s mm^2/s cSt ft^2/s
kg/s kg/h lb/s
"""
_SLANG = {"L/s": ("lps",), "L/min": ("lpm",), "m^3/s": ("cumec", "cumecs"), "km/h": ("kph",)}
_POWERS: dict[object, str] = {1: "", 2: "square ", 3: "cubic "}
_ANGLES = ("deg", "rad")
# The ohm and ångström signs, which some keyboards give for the letters that look the same.
_TWINS = str.maketrans("\u03a9\u00c5", "\u2126\u212b")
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


def spellings(unit: Unit, is_asked: bool = False) -> Iterator[str]:
    """Ways to type a unit, without spaces and the likeliest first. Our own reader takes each to mean it.

    Only the unit that `is_asked` for is spelt out if it has two terms, since those spellings are many.

    >>> list(spellings(parse_unit("N*m")))
    ['N*m', 'N·m', 'Nm', 'N.m', 'N-m', 'n*m']
    """
    proper = list(_candidates(unit))
    # Case is what tells milli from mega, so those keep it.
    careless = [] if re.match("[mM][A-Z]", proper[0]) else [proper[0].lower(), re.sub("^k", "K", proper[0])]
    litres = [text.replace("L", "l") for text in proper]
    twins = [text.translate(_TWINS) for text in proper]
    words = _in_words(unit) if is_asked or len(unit.terms) == 1 else ()
    for text in dict.fromkeys([*proper, *litres, *careless, *_SLANG.get(proper[0], ()), *twins, *words]):
        read = read_answer(f"1 {text}", unit).unit
        if read and read.dimension == unit.dimension and math.isclose(read.scale, unit.scale):
            yield text.replace(" ", "")


def _in_words(unit: Unit) -> Iterator[str]:
    """Such as watts, Ohms, degrees Celsius, square metres, newton metres and litres per second."""

    def names(atom: Atom, power: Fraction) -> list[str]:
        found = [name for name, meant in vocabulary().names.items() if meant == atom]
        lead = _POWERS.get(power)
        return [] if lead is None else [lead + name for name in found if not name.endswith("ss")]

    if len(unit.terms) == 1:
        for name in names(*unit.terms[0]):
            yield from (name, name.capitalize())
            if unit.offset:
                yield from (f"degrees {name}", f"degrees {name.capitalize()}")
        if unit.offset:
            yield f"degrees {unit.plain.removeprefix('°')}"
    elif len(unit.terms) == 2:
        first, (atom, power) = unit.terms
        for one, other in itertools.product(names(*first), names(atom, abs(power))):
            if not (one if power > 0 else other).endswith("s"):
                yield from [f"{one} {other}"] if power > 0 else [f"{one}/{other}", f"{one} per {other}"]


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
