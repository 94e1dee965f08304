"""When a unit can be read, but may not be what the student meant.

Each doubt is a clause for the student. It rests on the text and the question, never on the key, so to
be asked says nothing of whether the number is right.
"""

from __future__ import annotations

import re
from contextlib import suppress

from quizgen.errors import excerpt
from quizgen.language import msg
from quizgen.units.author_units import parse_unit
from quizgen.units.dimension import DIMENSIONLESS, FREQUENCY, LENGTH
from quizgen.units.grammar import Factor, Unreadable, parse_factors
from quizgen.units.languages import in_english
from quizgen.units.student_units import read_unit
from quizgen.units.unit import Unit
from quizgen.units.units_in_words import respell
from quizgen.units.vocabulary import vocabulary
from quizgen.units.word_meanings import meanings

# Brackets, initials such as N for north, and plain words. Any other remark makes an unheard-of dimension.
_REMARK = re.compile(r"[(\[]|(?:[A-JL-Z]|in|min)(?: |$)")
# What a leading symbol stands for in some fields: enough to ask, and never enough to credit.
_SHORTHAND = {
    "K": "kip kohm 1",
    "M": "Mohm 1",
    "m": "min mol/kg",
    "ms": "m/s",
    "t": "tf rev",
    "T": "tf",
    "u": "um uF",
    "A": "angstrom",
    "N": "mol/L",
    "g": "1",
    "d": "deg",
    "min": "arcmin",
    "sec": "arcsec",
    "oz": "lbf L",
    "rad": "Gy",
    "degree": "kWh",
}
_FLUIDS = re.compile(
    r"\b(?:(?:sea ?)?water|mercury|oil|air|gas|steam|brine|keros[ei]ne|paraffin|petrol|gasoline|diesel|fuel"
    r"|glycer(?:ine?|ol)|glycol|alcohol|m?ethanol|benzene|blood|milk)\b"
)
_ANY_FLUID = ("head", "fluid", "liquid", "fluid flowing", "flowing fluid")


def about_unit(text: str, unit: Unit, expected: Unit) -> str:
    """Why `text` may not mean `unit`, as it was read. Empty if it surely does, whether that fits or not."""
    fits = unit.dimension == expected.dimension
    # An angle is a pure number only in radians. A rate has rules of its own for turns.
    is_stray = unit.has_degrees_or_turns and not expected.has_angle and unit.dimension != FREQUENCY
    if is_stray and (fits or len(unit.terms) > 1):
        return msg(
            "'{text}' has an angle or a count of turns in it, and no angle was asked for",
            text=excerpt(text, 20),
        )
    # A remark can leave the dimension as it was: km/h S is also kilometres per henry-siemens.
    if (remark := _remark(in_english(text), unit, expected)) and (not fits or remark.isalpha()):
        return msg("'{text}' could be a remark or a part of the unit", text=excerpt(remark, 20))
    if not fits and (_is_far_fetched(text, unit, expected) or _has_other_sense(text, unit, expected)):
        return msg("it is not clear what '{text}' stands for here", text=excerpt(text, 20))
    return ""


def fluid_name(fluid: str) -> str:
    """The reader has put it into English, so a message puts it back."""
    names = (msg("water"), msg("mercury"), msg("air"), msg("oil"))
    return next((name for name in names if name == fluid), fluid)


def about_fluid(fluid: str, prompt: str, story: str) -> str:
    """Why a head of `fluid` may not be the head that was asked for. Where no fluid is named, it is water."""
    words = f"{prompt} {story}".lower()
    named = set(_FLUIDS.findall(prompt.lower()) or _FLUIDS.findall(words) or ["water"])
    own = set(_FLUIDS.findall(fluid))
    is_asked = own == named if own else fluid in _ANY_FLUID or re.search(rf"\b{re.escape(fluid)}\b", words)
    if is_asked:
        return ""
    name = fluid_name(fluid)
    return msg("a length of {fluid} may not be what was asked for, so give the unit alone", fluid=name)


def fluid_in_label(label: str, expected: Unit) -> str:
    """The fluid of a label such as "head of mercury"."""
    is_head = expected.dimension == LENGTH and re.search(r"\b(?:head|column)\b", label.lower())
    return " ".join(_FLUIDS.findall(label.lower())) if is_head else ""


def _fits(text: str, expected: Unit) -> bool:
    with suppress(Unreadable):
        return read_unit(text, expected)[0].dimension == expected.dimension
    return False


def _remark(text: str, unit: Unit, expected: Unit) -> str:
    """What follows a unit that fits, unless the two make a unit that people use, as N m does."""
    if expected.dimension == DIMENSIONLESS and re.fullmatch(r"\(\w\)", text):
        return text
    for gap in re.finditer(r"(?<=[^*/·^ (]) ?(?=[(\[])|(?<=[^*/·^]) (?=[^\W\d])", text):
        head, tail = text[: gap.start()], text[gap.end() :]
        is_remark = _REMARK.match(tail) or not unit.dimension.is_customary
        if is_remark and _fits(head, expected):
            return tail
    return ""


def _factors(text: str) -> list[Factor]:
    with suppress(Unreadable):
        return parse_factors(respell(text))
    return []


def _is_far_fetched(text: str, unit: Unit, expected: Unit) -> bool:
    """Whether the unit is one that nobody writes, such as the picohenry or the volt-ampere-coulomb."""
    words, factors = vocabulary(), _factors(text)
    everyday = set(words.everyday.values())
    if any(atom.symbol in words.symbols and atom not in everyday for atom, _ in unit.terms):
        return True
    inexact = [f.word for f in factors if f.word not in words.symbols and f.word.lower() not in words.names]
    if any(len(word) == 1 or expected.dimension == DIMENSIONLESS for word in inexact):
        return True
    is_loose = re.search(r"[^\W\d] \(?[^\W\d]+\)?$|/.*-[0-9]|^[^\W\d][0-9]$", text)
    return bool(inexact or is_loose or text != in_english(text)) and not unit.dimension.is_customary


def _has_other_sense(text: str, unit: Unit, expected: Unit) -> bool:
    """Whether it would fit if one symbol had another meaning, a space were closed, or "por" meant times."""
    for place, factor in enumerate(_factors(text)):
        senses = [Unit.of(meaning.terms) for meaning in meanings(factor.word)]
        shorthand = map(parse_unit, _SHORTHAND.get(factor.word, "").split() if place == 0 else ())
        for other in (*senses[1:], *shorthand) if senses else ():
            if unit.dimension * (other.dimension / senses[0].dimension) ** factor.power == expected.dimension:
                return True
    if " per " in in_english(text) and " per " not in text:
        return _fits(in_english(text).replace(" per ", " "), expected)
    return _fits(text.replace(" ", "", 1), expected)
