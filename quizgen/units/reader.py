"""Reading a student's answer. The reader knows what dimension was asked for, and never the key.

answer := [lead] number [unit | (unit number)+ unit] [remark]
"""

from __future__ import annotations

import math
import re
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise

from quizgen.errors import excerpt
from quizgen.units.dimension import LENGTH, PRESSURE, TEMPERATURE
from quizgen.units.grammar import Unreadable
from quizgen.units.numerals import Numeral, read_numeral
from quizgen.units.other_readings import with_rivals
from quizgen.units.reading import Reading
from quizgen.units.student_units import read_unit
from quizgen.units.surrounding_words import without_lead, without_remarks, without_substance
from quizgen.units.tidying import tidy
from quizgen.units.unit import Unit
from quizgen.units.vocabulary import Datum

MAX_LENGTH = 200

_ORDINARY = re.compile(
    r"(-?(?:0|[1-9][0-9]{0,19})(?:\.[0-9]{1,20})?(?:e-?[1-9][0-9]?)?)((?: ?[A-Za-z%°µΩ].*)?)"
)
_DEGREES = ("°", "deg", "degs", "degree", "degrees")
_SECOND_NUMBER = re.compile(r"\b(?:or|to|and)\b|±|\+/?-|^[-,;] ?[0-9]|^[0-9](?! ?/)|[=;]|, ?[0-9]")
_ARITHMETIC = re.compile(r"(?:[+^!]|[-*/x] ?[(0-9.]|\*\*|\* ?sqrt|\* ?pi\b|\( ?[0-9](?! ?/)|√)")
_RESTATED = re.compile(r"(.+) \(([^()]+)\)")
_MIXED = re.compile(r"""([^\W\d]+|[°'"])[.,]?[ -]?(?:and )?(?=[0-9])""")


def read_answer(text: str, expected: Unit, decimal_mark: str = ".") -> Reading:
    """Read any text at all as an answer that should have the dimension of `expected`. Never raises.

    >>> from quizgen.units import parse_unit
    >>> read_answer("Q = 3,77 litres per sec", parse_unit("m^3/s")).read_as.split()
    ['3.77', 'L/s']
    >>> read_answer("1.5 blorps", parse_unit("m")).fault
    "'blorps' is not a known unit"
    """
    if len(text) > MAX_LENGTH:
        return Reading(fault="" if text.isspace() else f"it is longer than {MAX_LENGTH} characters")
    ordinary = _ORDINARY.fullmatch(text) if decimal_mark == "." else None
    if ordinary and (model := _model(ordinary[2], expected)):
        return Reading(Numeral(float(ordinary[1]), ordinary[1]), model.unit, model.fits)
    return _read_in_full(text, expected, decimal_mark)


@lru_cache(maxsize=4096)
def _model(rest: str, expected: Unit) -> Reading | None:
    """How `rest` reads after 1, if it is a plain unit and so reads the same after any ordinary number.

    Most of a class types one of a few units, so this spares nearly every answer the full grammar.
    """
    reading = _read_in_full(f"1{rest}", expected, ".")
    is_plain = reading.number == Numeral(1, "1") and not reading.rivals and reading.datum is Datum.UNSTATED
    return reading if is_plain else None


def _read_in_full(text: str, expected: Unit, decimal_mark: str) -> Reading:
    text = tidy(text)
    if not text:
        return Reading()
    try:
        return _read(text if text[0].isdigit() else without_lead(text), expected, decimal_mark)
    except Unreadable as error:
        return Reading(fault=str(error))


def _read(text: str, expected: Unit, decimal_mark: str) -> Reading:
    number, other, rest = read_numeral(text, decimal_mark)
    if _MIXED.match(rest.lstrip()) and (mixed := _mixed(number, rest, expected, decimal_mark)):
        return mixed
    if rest in ("k", "K") and expected.dimension != TEMPERATURE and number.digits.replace(".", "").isdigit():
        return _read(text[:-1] + " thousand", expected, decimal_mark)
    units, fits, datum = _tail(rest, expected)
    reading = Reading(number, units[0] if units else None, fits, datum)
    return with_rivals(reading, number, other, units[1:], expected)


@lru_cache(maxsize=4096)
def _tail(rest: str, expected: Unit) -> tuple[tuple[Unit, ...], bool, Datum]:
    """The readings of the unit after a number, whether they fit, and any note of a pressure's datum."""
    text, datum = without_remarks(rest)
    if not text or (text.lower() in _DEGREES and expected.dimension == TEMPERATURE):
        return (), True, datum
    if _SECOND_NUMBER.search(text):
        raise Unreadable(f"'{excerpt(text, 20)}' makes it more than one answer")
    if _ARITHMETIC.match(text):
        raise Unreadable(f"'{excerpt(text, 20)}' is arithmetic that is still to be worked out")
    units = _units(text, expected)
    dimension = units[0].dimension
    if datum is not Datum.UNSTATED and dimension not in (PRESSURE, LENGTH, TEMPERATURE):
        raise Unreadable(f"'{datum.value}' belongs only with a pressure")
    return units, dimension == expected.dimension, datum


def _units(text: str, expected: Unit) -> tuple[Unit, ...]:
    """The words "of water" are part of the unit after a length, and a remark after anything else."""
    if restated := _RESTATED.fullmatch(text):
        with suppress(Unreadable):
            first, second = (read_unit(each, expected) for each in restated.groups())
            if first[0].dimension == second[0].dimension == expected.dimension:
                return first  # As in "N/m^2 (Pa)".
    try:
        return read_unit(text, expected)
    except Unreadable:
        if without_substance(text) in ("", text):
            raise
        return read_unit(without_substance(text), expected)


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
