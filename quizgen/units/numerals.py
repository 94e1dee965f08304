"""The number at the start of an answer, however the world writes it.

number   := [sign] (fraction | "10" power | decimal [exponent | times "10" power] [multiple])
fraction := [whole] whole "/" whole | decimal "/" decimal
"""

from __future__ import annotations

import re
from decimal import Decimal
from typing import NamedTuple

from quizgen.errors import excerpt
from quizgen.language import msg
from quizgen.units.grammar import Unreadable
from quizgen.units.notation import PLAIN

# A space continues a number only as a group of three does: the 1 of "0.125 1/s" belongs to the unit.
# No text may match two of the alternatives, or a long number would take exponential time to refuse.
_DECIMAL = r"""(?:[0-9]+|[.,·][0-9]+)
    (?: [.,·_](?!10\ ?(?:\^|\*\*))[0-9]+ | ['\ ][0-9]{3}(?![0-9])
      | (?<=[.,·\ ][0-9]{3})\ (?!1\ ?/|10\ ?[\^*])(?:[0-9]{1,2}|[0-9]{4})(?![0-9]) )*
    (?:\.(?![0-9.]))?"""
_POWER = r"\ ?(?:\^|\*\*)\ ?(?:\(\ ?[-+]?\ ?[0-9]+\ ?\)|[-+]?\ ?[0-9]+)"
_MULTIPLES = {
    **dict.fromkeys(("thousand", "тыс", "ألف"), "3"),
    "万": "4",
    **dict.fromkeys(("million", "millones", "milhões", "Millionen", "Mio", "млн", "مليون"), "6"),
    "亿": "8",
    "billion": "9",
}
_CALCULATOR_DOTS = re.compile(r"^([-+ ]*[0-9]*[.,][0-9]+) ?\.{2,}(?! ?[0-9.])")
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]|(?i:minus|negative)\b)?\ ?
    (?: 10(?P<bare_power>{_POWER})
      | (?P<whole>[0-9]+)[\ -](?P<above>[0-9]{{1,2}})/(?P<below>[0-9]+)
      | (?P<decimal>{_DECIMAL})
        (?: (?P<exponent>
              \ ?(?:[eE]|EE)\ ?\^?(?:[-+]?\ ?[0-9]+|\([-+]?[0-9]+\))
            | D[-+][0-9]{{2}} )
          | (?:\ ?[*xX·]\ ?|\ |\.)10(?P<power>{_POWER})
          | \ ?[*xX]\ ?10(?P<lost_power>-[0-9]+)
          | \ ?[*xX]?\ ?\(10(?P<bracketed_power>{_POWER}\)|\){_POWER})
          | \ ?/\ ?(?P<divisor>{_DECIMAL})
          | \ ?(?P<multiple>{"|".join(_MULTIPLES)})(?:\b\.?|(?<=[万亿]))
        )?
    )""",
    re.VERBOSE,
)
_PLAIN_DECIMAL = re.compile(r"(?:0|[1-9][0-9]*)(?:\.[0-9]*)?")
TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
"""A number whose point or comma could be its decimal mark, or could group thousands."""
_GROUPED = re.compile(
    r"""[0-9]*
    | [1-9][0-9]{0,2} ([.,'\ _]) [0-9]{3} (?:\1[0-9]{3})*  # In threes
    | [1-9][0-9]? (?:,[0-9]{2})+ ,[0-9]{3}                 # In lakhs and crores""",
    re.VERBOSE,
)
_GROUPED_FRACTION = re.compile(r"(?:[0-9]{3}[ '_])*[0-9]*")
_LIMIT = 1e200


class Numeral(NamedTuple):
    """`digits` is a decimal for Python, with the figures that were typed; it is empty for a fraction."""

    value: float
    digits: str = ""

    @classmethod
    def worked_out(cls, value: float, text: str) -> Numeral:
        """The value that `text` comes to, if it is one to compute with."""
        if value and not 1 / _LIMIT < abs(value) < _LIMIT:
            raise Unreadable(msg("'{text}' is too large or too small", text=excerpt(text, 20)))
        return cls(value)

    @property
    def rounding(self) -> float:
        """How far rounding may have moved it: half of its last place, if trailing zeros do not count."""
        if not (self.figures and self.value):
            return 0.0
        return 10.0 ** (Decimal(self.digits).adjusted() - self.figures[0] + 1) / 2

    @property
    def plain(self) -> str:
        return PLAIN.number(self.digits or f"{self.value:.6g}")

    @property
    def figures(self) -> range:
        """The counts of significant figures that the digits may claim. 18100 may have three, four or five.

        >>> Numeral(1, "1.0000").figures, Numeral(18100, "18100").figures
        (range(5, 6), range(3, 6))
        """
        mantissa = self.digits.lstrip("-").partition("e")[0]
        figures = mantissa.replace(".", "").lstrip("0")
        fewest = figures if "." in mantissa else figures.rstrip("0")
        return range(len(fewest), len(figures) + 1) if figures else range(0)


def read_numeral(text: str, decimal_mark: str) -> tuple[Numeral, Numeral | None, str]:
    """The number that starts `text`; its other reading, if it is like 1,500; and the text after it.

    >>> read_numeral("1,500 m", ".")
    (Numeral(value=1500.0, digits='1500'), Numeral(value=1.5, digits='1.500'), ' m')
    """
    if dots := _CALCULATOR_DOTS.match(text):
        if len(re.sub("[^0-9]", "", dots[1]).lstrip("0")) < 3:
            raise Unreadable(msg("'{text}' stops too soon to show what digits follow", text=dots[0]))
        text = dots[1] + text[dots.end() :]
    match = _NUMBER.match(text)
    if match is None:
        raise Unreadable(msg("'{text}' does not start with a number", text=excerpt(text, 20)))
    numeral = _numeral(match, decimal_mark)
    other = None
    # On a paper with decimal points, nobody is in doubt about 1.500.
    if decimal_mark == "," or "," in match[0]:
        other = _numeral(match, "," if decimal_mark == "." else ".")
    return numeral, None if other is None or other.value == numeral.value else other, text[match.end() :]


def _numeral(match: re.Match[str], mark: str) -> Numeral:
    """Each branch of the grammar is known by the last group that it fills."""
    form = match.lastgroup or ""
    sign = "" if match["sign"] in (None, "+") else "-"
    if form in ("below", "divisor"):
        value = _fraction(match, mark)
        numeral, is_zero = Numeral(-value if sign else value), value == 0
    else:
        mantissa = _decimal(match["decimal"] or "1", mark)
        digits = sign + mantissa + ("" if form == "decimal" else _exponent(match, form))
        numeral, is_zero = Numeral(float(digits), digits), not mantissa.strip("0.")
    if not (is_zero or 1 / _LIMIT < abs(numeral.value) < _LIMIT):
        raise Unreadable(msg("'{text}' is too large or too small", text=excerpt(match[0], 20)))
    return numeral


def _exponent(match: re.Match[str], form: str) -> str:
    if form == "power" and ".10" in match[0] and match["decimal"].isdigit():
        raise Unreadable(msg("'{text}' needs a × before its power of ten", text=excerpt(match[0], 20)))
    return f"e{int(_MULTIPLES.get(match[form]) or re.sub('[^-0-9]', '', match[form]))}"


def _fraction(match: re.Match[str], mark: str) -> float:
    above = float(_decimal(match["above"] or match["decimal"], mark))
    below = float(_decimal(match["below"] or match["divisor"], mark))
    if below == 0:
        raise Unreadable(msg("'{text}' divides by zero", text=excerpt(match[0], 20)))
    if match["whole"] and above >= below:
        raise Unreadable(
            msg("'{text}' is not a whole number and a proper fraction", text=excerpt(match[0], 20))
        )
    return float(match["whole"] or 0) + above / below


def _decimal(typed: str, mark: str) -> str:
    """Digits with a decimal point and no grouping. The paper's `mark` settles only the likes of 1,500.

    >>> [_decimal(typed, ".") for typed in ("1,5", "1.234,5", "12,34,567", "1'234.5", "0.123 45")]
    ['1.5', '1234.5', '1234567', '1234.5', '0.12345']
    """
    if mark == "." and _PLAIN_DECIMAL.fullmatch(typed):
        return typed
    if typed.endswith(".") and re.search("[.,·]", typed[:-1]):
        typed = typed[:-1]  # The end of a sentence.
    if TWO_WAYS.fullmatch(typed):
        return typed[:-4] + ("." if typed[-4] == mark else "") + typed[-3:]
    marks = re.findall("[.,·]", typed)
    whole, point, fraction = typed, "", ""
    if marks and marks.count(marks[-1]) == 1:
        whole, point, fraction = typed.partition(marks[-1])
    if not (_GROUPED.fullmatch(whole) and _GROUPED_FRACTION.fullmatch(fraction)):
        raise Unreadable(msg("'{text}' is not one number", text=excerpt(typed, 20)))
    whole, fraction = re.sub("[^0-9]", "", whole), re.sub("[^0-9]", "", fraction)
    return (whole.lstrip("0") or "0") + ("." if point else "") + fraction
