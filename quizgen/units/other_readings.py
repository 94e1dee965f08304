"""The other things that an answer could mean.

A rival never earns a mark. If it alone would be right, the student or an examiner is asked.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from quizgen.language import msg
from quizgen.units.author_units import parse_unit
from quizgen.units.dimension import PRESSURE
from quizgen.units.numerals import Numeral
from quizgen.units.reading import Reading, Rival
from quizgen.units.unit import Unit
from quizgen.units.vocabulary import Datum

# Outside cryogenics, fewer kelvins than this are a difference of temperature.
_LIKELY_DIFFERENCE = 200


def with_rivals(
    reading: Reading, number: Numeral, other: Numeral | None, units: Sequence[Unit], expected: Unit
) -> Reading:
    """`reading`, whose number may also be `other` and whose unit may also be any of `units`."""
    rivals = []
    if reading.datum is Datum.VACUUM:
        question = msg(
            "A vacuum is read as a negative pressure. Give only the number, with its sign, and unit."
        )
        rivals.append(Rival(reading, question, "datum"))
        number, other = _negative(number), other and _negative(other)
        reading = reading._replace(number=number)
    if other:
        rivals.append(Rival(reading._replace(number=other), _about_mark(number, other), "decimal-mark"))
    if reading.unit and reading.fits:
        for unit in units:
            question = msg(
                "The unit could be {one} or {unit}. Write the one that you mean.",
                one=reading.unit.plain,
                unit=unit.plain,
            )
            for each in filter(None, (number, other)):
                rivals.append(Rival(reading._replace(number=each, unit=unit), question, "ambiguous-unit"))
        rivals += _other_zeros(reading, number, reading.unit, expected)
    return reading._replace(rivals=tuple(rivals))


def _negative(number: Numeral) -> Numeral:
    return Numeral(-abs(number.value), number.digits and "-" + number.digits.lstrip("-"))


def _about_mark(number: Numeral, other: Numeral) -> str:
    return msg(
        "This could be {one} or {other}, because a comma or point before three digits has "
        "two meanings. Write thousands with no separator, and decimals as the question does.",
        one=number.plain,
        other=other.plain,
    )


def _other_zeros(reading: Reading, number: Numeral, unit: Unit, expected: Unit) -> Iterator[Rival]:
    """A key may not say whether its pressure is gauge or absolute, nor whether its kelvins are a change."""
    is_stated = reading.datum is not Datum.UNSTATED
    if is_stated and expected.datum is Datum.UNSTATED and unit.dimension == PRESSURE:
        atmosphere = parse_unit("atm").step_in(unit)
        value = number.value + (-atmosphere if reading.datum is Datum.ABSOLUTE else atmosphere)
        question = msg("Check whether a gauge or an absolute pressure was asked for, and give that one.")
        yield Rival(Reading(Numeral(value), unit), question, "datum")
    is_open = not expected.offset and not expected.is_difference
    if unit.offset and is_open and abs(number.value) * unit.scale < _LIKELY_DIFFERENCE:
        question = msg(
            "{unit} could be a temperature or a change in one. Give it in {expected}.",
            unit=unit.plain,
            expected=expected.plain,
        )
        yield Rival(Reading(Numeral(number.value * unit.step_in(expected)), expected), question, "datum")
