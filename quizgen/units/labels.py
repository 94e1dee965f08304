"""The words before an answer: "V =", "The speed is", and what they may say of its unit."""

from __future__ import annotations

import re
from contextlib import suppress

from quizgen.errors import excerpt
from quizgen.units.grammar import Unreadable
from quizgen.units.reading import Reading
from quizgen.units.student_units import read_unit
from quizgen.units.unit import Unit
from quizgen.units.vocabulary import vocabulary

_WRAPPED = re.compile(r"""=?"([^"]*)"|'([^']*)'|\(([^()]*)\)|\[([^][]*)\]|\*\*([^*]*)\*\*""")
_LEAD = re.compile(
    r"""(?:'|\(?[a-z]\)\ |∴\ ?)?
    (?:(?:[^\W\d]\w*\ )+(?:is|equals):?\ |(?:final\ )?ans(?:wer)?\b\.?:?\ ?)?
    (?:(?:[^\W\d]|[(|\\%])[^:<>!≠≤≥;]*:+\ ?)*
    (?:(?:about|around|roughly|approximately|approx\.?|ca\.?)\ ?)?""",
    re.VERBOSE | re.IGNORECASE,
)
HEDGE = re.compile(r"\b(?:or|not|minus|negative)\b", re.IGNORECASE)
_PAIR = re.compile(r"[(\[] ?[-+]?[0-9.]+,[0-9.]+ ?[)\]]")
_SCALE = re.compile(r"(?:[(\[,*x/]|\bin) ?(?:10 ?\^|1e-?[0-9]|10{2,}s?\b|thousand|[mb]illion)", re.IGNORECASE)
_NAME = r"[^*/+^()\[\]]*"
# Each finds what may be a unit. The last two are also how an argument, a divisor or a name is written.
_SET_APART = re.compile(
    rf"{_NAME}?(?:\[(?:in )?(.+)\]| \((?:in )?(.+)\)|\(in (.+)\)|\bin (.+)|, (.+))|.*?(%|percent).*"
)
_ATTACHED = re.compile(rf"{_NAME}(?:\((.+)\)| ?/ ?(.+))")
_SUBSCRIPT = re.compile(rf"{_NAME}_\(?(\w+)\)?")
_QUALIFIERS = ("in", "min")


def unwrapped(text: str) -> str:
    """Without the quotes or brackets round a whole answer."""
    refuse_pair(text)
    wrapped = _WRAPPED.fullmatch(text)
    return wrapped[wrapped.lastindex or 0].strip() if wrapped else text


def refuse_pair(text: str) -> None:
    if pair := _PAIR.match(text):
        raise Unreadable(f"'{excerpt(pair[0], 20)}' could be one number or a pair")


def split_lead(text: str) -> tuple[str, str]:
    """The words before a number, and the text from the number on.

    >>> split_lead("The speed is about 1.5 m/s"), split_lead("'-2 m")
    (('The speed is about ', '1.5 m/s'), ("'", '-2 m'))
    """
    match = _LEAD.match(text)
    lead = match[0] if match and match.end() < len(text) else ""
    rest = text[len(lead) :]
    if HEDGE.search(lead):
        raise Unreadable(f"'{excerpt(text, 30)}' is not one answer")
    # A minus sign stands apart from the words and close to its number.
    if any(map(str.isalpha, lead)) and rest.startswith("- " if lead.endswith(" ") else "-"):
        raise Unreadable(f"the dash in '{excerpt(text, 30)}' could be a minus sign or not")
    return lead, rest


def unit_in_label(label: str, reading: Reading, expected: Unit) -> str:
    """The unit that a label such as "V (km/h)" gives to a bare number. Raises Unreadable if that is unsure.

    `reading` is of the answer without its label.
    """
    label = re.sub(r"^\(?[a-z]\) |(?:\W(?:is|equals))?(?:[: ]|about|approx\w*)*$", "", label).rpartition(
        ": "
    )[2]
    if _SCALE.search(label):
        raise Unreadable(f"'{excerpt(label, 30)}' scales the number, which should be given in full")
    text, unit, is_sure = _named(label, expected)
    if unit is None or (reading.unit and (not is_sure or unit.is_same_size(reading.unit))):
        return ""
    if reading.unit:
        raise Unreadable(f"'{excerpt(label, 30)}' names one unit and the number has another")
    if not (is_sure or unit.is_same_size(expected)):
        raise Unreadable(f"the '{text}' of '{excerpt(label, 30)}' may or may not be the unit")
    return text


def _named(label: str, expected: Unit) -> tuple[str, Unit | None, bool]:
    """What may be a unit in a label, and whether it surely is. The t of m(t) need not be tonnes."""
    for pattern in (_SET_APART, _ATTACHED, _SUBSCRIPT):
        if match := pattern.fullmatch(label):
            text = match[match.lastindex or 0]
            with suppress(Unreadable):
                unit = read_unit(text, expected)[0]
                is_name = text in _QUALIFIERS or pattern is _SUBSCRIPT or (text.isalpha() and len(text) == 1)
                if unit.dimension == expected.dimension and not (unit.is_angle and not expected.is_angle):
                    return text, unit, not is_name or (pattern is _SET_APART and text not in _QUALIFIERS)
                is_plain = all(word in vocabulary().everyday for word in re.findall(r"[^\W\d]+", text))
                if is_plain and not is_name and label.endswith((")", "]")):
                    return text, unit, True
    return "", None, False
