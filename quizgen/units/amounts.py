"""One number and its unit.

amount := number [unit | (unit number)+ unit | (":" | "in") number] [remark]
"""

from __future__ import annotations

import math
import re
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from quizgen.errors import excerpt
from quizgen.language import msg
from quizgen.units.author_units import si_unit
from quizgen.units.dimension import DIMENSIONLESS, LENGTH, PRESSURE, TEMPERATURE
from quizgen.units.doubts import about_unit, fluid_name
from quizgen.units.exact_forms import read_exact
from quizgen.units.grammar import Unreadable
from quizgen.units.labels import refuse_pair
from quizgen.units.languages import in_english
from quizgen.units.numerals import Numeral, read_numeral
from quizgen.units.other_readings import with_rivals
from quizgen.units.reading import Reading, Rival
from quizgen.units.remarks import split_substance, without_remarks
from quizgen.units.student_units import read_unit
from quizgen.units.unit import NO_UNIT, Unit
from quizgen.units.units_in_words import liquid_of
from quizgen.units.vocabulary import Datum

_DEGREES = ("°", "deg", "degs", "degree", "degrees")
_BRACKETED_NUMBER = re.compile(r"\( ?([-+]?[0-9.][^()]*)\)(?! ?[\^(0-9])")
_SECOND_NUMBER = re.compile(r"\b(?:or|to|and)\b|±|\+/?-|^[-,;] ?[0-9]|^[0-9](?! ?/)|[=;]|, ?[0-9]")
_ARITHMETIC = re.compile(r"(?:[+^!]|[-*/x] ?[(0-9.]|\*\*|\* ?sqrt|\* ?pi\b|\( ?[0-9](?! ?/)|√)")
_RESTATED = re.compile(r"(.+) \(([^()]+)\)")
_MIXED = re.compile(r"""([^\W\d]+|[°'"])[.,]?[ -]?(?:and )?(?=[0-9])""")
_FEET_OR_PI = re.compile(r"[-0-9.,]+ pi(?:\^[23])?(?:/[a-z]+)?")
_RATIO = re.compile(r" ?[:∶] ?| (?:in|out of) | to (?=1$)")


class _Tail(NamedTuple):
    """What follows a number. `units` are its readings, the likeliest first."""

    units: tuple[Unit, ...]
    datum: Datum
    doubt: str = ""
    fluid: str = ""


def read_amount(text: str, expected: Unit, decimal_mark: str) -> Reading:
    """Tidied text that starts with its number. Raises Unreadable."""
    if _FEET_OR_PI.fullmatch(text) and expected.dimension != DIMENSIONLESS:
        raise Unreadable(msg("'pi' with no unit after it could be π, or feet in French"))
    number, other, rest = _number(text, decimal_mark)
    if _MIXED.match(rest.lstrip()) and (mixed := _mixed(number, rest, expected, decimal_mark)):
        return mixed
    if expected.dimension == DIMENSIONLESS and not expected.is_angle:
        if rest in ("k", "K") and number.digits.replace(".", "").isdigit():
            return read_amount(text[:-1] + " thousand", expected, decimal_mark)
        if not other and (ratio := _ratio(number, rest, decimal_mark)):
            return ratio
    units, datum, doubt, fluid = _tail(rest, expected)
    fits = not units or units[0].dimension == expected.dimension
    reading = Reading(number, units[0] if units else None, fits, datum, fault=doubt, fluid=fluid)
    return with_rivals(reading, number, other, units[1:], expected)


def _number(text: str, decimal_mark: str) -> tuple[Numeral, Numeral | None, str]:
    refuse_pair(text)
    if exact := read_exact(text):
        return Numeral.worked_out(exact[0], text), None, exact[1]
    if bracketed := _BRACKETED_NUMBER.match(text):
        text = f"{bracketed[1].strip()} {text[bracketed.end() :].strip()}"
    return read_numeral(text, decimal_mark)


def _ratio(first: Numeral, rest: str, decimal_mark: str) -> Reading | None:
    """7.14:1 or 1 in 50, if that is what this is."""
    sign = _RATIO.match(rest)
    if sign is None or not rest[sign.end() :][:1].isdigit():
        return None
    second, other, after = read_numeral(rest[sign.end() :], decimal_mark)
    if after.strip(". ") or not first.value * second.value or ("to" in sign[0] and first.value < 1):
        return None
    number = first if second.value == 1 else Numeral.worked_out(first.value / second.value, rest)
    rivals = [second.value / first.value, *([first.value / other.value] if other else [])]
    question = msg("A ratio can be read in more than one way. Give it as one number.")
    ratios = [Reading(Numeral(value), NO_UNIT) for value in rivals]
    return Reading(number, NO_UNIT, rivals=tuple(Rival(each, question, "ratio") for each in ratios))


@lru_cache(maxsize=4096)
def _tail(rest: str, expected: Unit) -> _Tail:
    text, datum = without_remarks(in_english(rest))
    if not text or (text.lower() in _DEGREES and expected.dimension == TEMPERATURE):
        units: tuple[Unit, ...] = ()
        doubt = fluid = ""
    elif _SECOND_NUMBER.search(text):
        raise Unreadable(msg("'{text}' makes it more than one answer", text=excerpt(text, 20)))
    elif _ARITHMETIC.match(text):
        raise Unreadable(msg("'{text}' is arithmetic that is still to be worked out", text=excerpt(text, 20)))
    else:
        units, text, fluid = _units(text, expected)
        typed = rest.strip() if in_english(rest).strip() == text else text
        doubt = about_unit(typed, units[0], expected)
        if fluid and read_unit(text, si_unit(LENGTH))[0].dimension == LENGTH != expected.dimension:
            doubt = msg(
                "a head of {fluid} needs its density to become {kind}",
                fluid=fluid_name(fluid),
                kind=expected.dimension.describe(),
            )
    dimension = (units or (expected,))[0].dimension
    if datum is not Datum.UNSTATED and dimension not in (PRESSURE, LENGTH, TEMPERATURE):
        raise Unreadable(msg("'{text}' belongs only with a pressure", text=datum.value))
    if datum in (Datum.GAUGE, Datum.VACUUM) and expected.datum is Datum.ABSOLUTE:
        doubt = msg("the absolute pressure was asked for")
    if datum is Datum.ABSOLUTE and expected.datum is Datum.GAUGE:
        doubt = msg("the gauge pressure was asked for")
    return _Tail(units, datum, doubt, fluid if dimension == LENGTH else "")


def _units(text: str, expected: Unit) -> tuple[tuple[Unit, ...], str, str]:
    """The readings of a unit, the text that they come from, and what it is said to be an amount of."""
    if restated := _RESTATED.fullmatch(text):
        with suppress(Unreadable):
            first, second = (read_unit(each, expected) for each in restated.groups())
            if first[0].dimension == expected.dimension and first[0].is_same_size(second[0]):
                return first, restated[1], ""  # As in "N/m^2 (Pa)".
    try:
        units = read_unit(text, expected)
        return units, text, liquid_of(text) if units[0].dimension == LENGTH else ""
    except Unreadable:
        unit, substance = split_substance(text)
        if unit in ("", text):
            raise
        return read_unit(unit, expected), unit, substance or liquid_of(unit)


def _mixed(first: Numeral, rest: str, expected: Unit, decimal_mark: str) -> Reading | None:
    """An amount in ever smaller units, such as 2 ft 3 in, 1 h 30 min or 30° 15', if that is what this is."""
    parts: list[tuple[float, Unit]] = []
    amount = abs(first.value)
    with suppress(Unreadable):
        while step := _MIXED.match(rest := rest.lstrip()):
            parts.append((amount, read_unit(step[1], expected)[0]))
            number, _, rest = read_numeral(rest[step.end() :], decimal_mark)
            amount = number.value
        parts.append((amount, read_unit(without_remarks(rest)[0], expected)[0]))
        if expected.dimension != TEMPERATURE and _descends(parts, expected):
            unit = parts[0][1]
            total = sum(each * smaller.step_in(unit) for each, smaller in parts)
            return Reading(Numeral(math.copysign(total, first.value)), unit)
    return None


def _descends(parts: list[tuple[float, Unit]], expected: Unit) -> bool:
    """Whole numbers, each followed by less than one of its unit. "1.5 m 150 cm" is two answers, not a sum."""
    return all(unit.dimension == expected.dimension for _, unit in parts) and all(
        count.is_integer() and unit.scale > smaller.scale and amount * smaller.step_in(unit) < 1 - 1e-9
        for (count, unit), (amount, smaller) in pairwise(parts)
    )
