"""The words before an answer: "V =", "The speed is", and what they may say of its unit."""

from __future__ import annotations

import re
from contextlib import suppress

from quizgen.errors import excerpt
from quizgen.language import msg
from quizgen.units.dimension import DIMENSIONLESS
from quizgen.units.grammar import Unreadable
from quizgen.units.reading import Reading
from quizgen.units.remarks import without_remarks
from quizgen.units.student_units import read_unit
from quizgen.units.unit import Unit
from quizgen.units.vocabulary import vocabulary

_WRAPPED = re.compile(r"""=?"([^"]*)"|'([^']*)'|\(([^()]*)\)|\[([^][]*)\]|\*\*([^*]*)\*\*""")
_LEAD = re.compile(
    r"""(?:'|\(?[a-z][).]\ |∴\ ?)?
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
    rf"{_NAME}?(?:\[(?:in )?(.+)\]|[ /]\((?:in )?(.+)\)|\(in (.+)\)|\bin (.+)|, (.+))|.*?(%|percent).*"
)
_ATTACHED = re.compile(rf"{_NAME}(?:\((.+)\)| ?/ ?(.+))")
_SUBSCRIPT = re.compile(rf"{_NAME}_\(?(\w+)\)?")
_TRIMMINGS = re.compile(r"^\(?[a-z]\) |(?:\W(?:is|equals))?(?:[: ]|about|approx(?:imately|\.)?)*$")
_QUALIFIERS = ("in", "min")


def unwrapped(text: str) -> str:
    """Without the quotes or brackets round a whole answer."""
    refuse_pair(text)
    wrapped = _WRAPPED.fullmatch(text)
    return wrapped[wrapped.lastindex or 0].strip() if wrapped else text


def refuse_pair(text: str) -> None:
    if pair := _PAIR.match(text):
        raise Unreadable(msg("'{text}' could be one number or a pair", text=excerpt(pair[0], 20)))


def split_lead(text: str) -> tuple[str, str]:
    """The words before a number, and the text from the number on.

    >>> split_lead("The speed is about 1.5 m/s"), split_lead("'-2 m")
    (('The speed is about ', '1.5 m/s'), ("'", '-2 m'))
    """
    match = _LEAD.match(text)
    lead = match[0] if match and match.end() < len(text) else ""
    rest = text[len(lead) :]
    if HEDGE.search(lead):
        raise Unreadable(msg("'{text}' is not one answer", text=excerpt(text, 30)))
    # A minus sign stands apart from the words and close to its number.
    if any(map(str.isalpha, lead)) and rest.startswith("- " if lead.endswith(" ") else "-"):
        raise Unreadable(msg("the dash in '{text}' could be a minus sign or not", text=excerpt(text, 30)))
    return lead, rest


def unit_in_label(label: str, reading: Reading, expected: Unit) -> str:
    """The unit that a label such as "V (km/h)" gives to a bare number. Raises Unreadable if that is unsure.

    `reading` is of the answer without its label.
    """
    label = _TRIMMINGS.sub("", label).rpartition(": ")[2]
    if _SCALE.search(label):
        raise Unreadable(
            msg("'{text}' scales the number, which should be given in full", text=excerpt(label, 30))
        )
    match = _SET_APART.fullmatch(label) or _ATTACHED.fullmatch(label) or _SUBSCRIPT.fullmatch(label)
    if match is None:
        return ""
    text, is_apart = match[match.lastindex or 0], match.re is _SET_APART
    unit = _as_unit(text, expected)
    # The t of m(t) need not be tonnes, nor the atm of p_atm atmospheres.
    may_be_name = text in _QUALIFIERS or match.re is _SUBSCRIPT or (len(text) == 1 and text.isalpha())
    is_sure = (is_apart and text not in _QUALIFIERS) or not may_be_name
    is_bracketed = label.endswith((")", "]"))
    is_symbols = all(word in vocabulary().everyday for word in re.findall(r"[^\W\d]+", text))
    is_plain = is_bracketed and is_symbols and not may_be_name
    if unit is None or not (unit.dimension == expected.dimension or is_plain):
        # It is hardly a unit; but a number that lacks one is better queried than marked without it.
        lacks_unit = reading.unit is None and expected.dimension != DIMENSIONLESS
        is_unit_like = is_bracketed or _as_unit(text.partition(" ")[0], expected)
        return text if lacks_unit and is_apart and is_unit_like else ""
    if reading.unit and is_sure and not unit.is_same_size(reading.unit):
        raise Unreadable(msg("'{text}' names one unit and the number has another", text=excerpt(label, 30)))
    if not (reading.unit or is_sure or unit.is_same_size(expected)):
        raise Unreadable(
            msg("the '{unit}' of '{text}' may or may not be the unit", unit=text, text=excerpt(label, 30))
        )
    return "" if reading.unit else text


def _as_unit(text: str, expected: Unit) -> Unit | None:
    with suppress(Unreadable):
        return read_unit(without_remarks(text)[0], expected)[0]
    return None
