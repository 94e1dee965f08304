"""Numbers left in exact form, such as √3/2 or 3π/4, and the arithmetic of a student's working.

sum     := [sign] product (sign product)*
product := power (["*" | "/"] power)*
power   := atom ["^" [sign] power]
atom    := decimal | "pi" | "e" | function atom | "(" sum ")"
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable

from quizgen.errors import excerpt
from quizgen.language import msg
from quizgen.units.grammar import Unreadable

_MAX_BRACKETS = 20
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    **dict.fromkeys(("√", "sqrt", "root"), math.sqrt),
    **dict.fromkeys(("∛", "cbrt"), lambda x: math.pow(x, 1 / 3)),
    "ln": math.log,
    "log10": math.log10,
    "exp": math.exp,
}
_FUNCTION = rf"(?:[√∛]|(?i:{'|'.join(filter(str.isascii, _FUNCTIONS))})(?=[ (0-9√π]))"
_PI = r"(?:π|(?i:pi)(?![^\W\d]))"
# After a digit, e is a power of ten.
_EULER = r"(?<![0-9.a-zA-Z])(?<![0-9.] )e(?![^\W\d])"
_IRRATIONAL = re.compile(rf"{_FUNCTION}|{_PI}|{_EULER}|(?<!10)\^ ?(?:\(1/[2-9]\)|\(?0?\.5\b)")
_DECIMAL = r"(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_NAMED = rf"{_FUNCTION}|{_PI}|{_EULER}"
_BRACKET = rf"\((?=[-+( ]*(?:[0-9.](?! ?/ ?[a-zA-Z]+\))|{_NAMED}))"
_ATOM = rf" ?(?:[0-9]|\.[0-9]|{_NAMED}|{_BRACKET})"
_TWO_WAYS = re.compile(r"[1-9][0-9]*,[0-9]{3}(?![0-9])")


def read_exact(text: str) -> tuple[float, str] | None:
    """The value of the exact form that starts `text`, and the text after it; None if there is none.

    Arithmetic with nothing irrational in it, such as 2*3, is unfinished work and no exact form.

    >>> read_exact("sqrt(9)/2 m/s"), read_exact("2*3 m")
    ((1.5, ' m/s'), None)
    """
    found = read_arithmetic(text) if _IRRATIONAL.search(text) else None
    return found if found and _IRRATIONAL.search(text.removesuffix(found[1])) else None


def read_arithmetic(text: str) -> tuple[float, str] | None:
    """As `read_exact`, for any arithmetic."""
    if not re.match(rf"[-+]?{_ATOM}", text) or text.count("(") > _MAX_BRACKETS:
        return None
    parser = _Parser(text)
    try:
        return parser.sum(), text[parser.place :]
    except (ArithmeticError, ValueError):
        raise Unreadable(msg("'{text}' has no value", text=excerpt(text, 20))) from None


class _Parser:
    """An operator is taken only if a number follows it, so the / of "π/s" is left to the unit."""

    def __init__(self, text: str) -> None:
        self.text, self.place = text, 0

    def sum(self) -> float:
        value = self._sign() * self._product()
        while self._sees(rf" ?[-+]{_ATOM}"):
            value += self._sign() * self._product()
        return value

    def _product(self) -> float:
        value, is_below = self._power(), False
        while True:
            if operator := self._take(rf" ?[*/·x](?= ?-?{_ATOM})"):
                is_below, factor = operator == "/", self._sign() * self._power()
                value = value / factor if is_below else value * factor
            elif not self._sees(rf" ?(?:{_NAMED})|{_BRACKET}"):
                return value
            elif is_below:
                raise Unreadable(
                    msg("'{text}' needs brackets to show what is below the line", text=excerpt(self.text, 20))
                )
            else:
                value *= self._power()

    def _power(self) -> float:
        base = self._atom()
        if self._take(rf" ?(?:\^|\*\*)(?= ?[-+]?{_ATOM})"):
            return math.pow(base, self._sign() * self._power())
        return base

    def _atom(self) -> float:
        if digits := self._take(rf" ?{_DECIMAL}"):
            if _TWO_WAYS.match(digits):
                raise Unreadable(msg("the comma in '{text}' has two meanings", text=excerpt(digits, 20)))
            return float(digits.replace(",", "."))
        if name := self._take(rf" ?{_FUNCTION}"):
            return _FUNCTIONS[name.lower()](self._atom())
        if name := self._take(rf" ?(?:{_PI}|{_EULER})"):
            return math.e if name == "e" else math.pi
        if self._take(r" ?\("):
            value = self.sum()
            if self._take(r" ?\)"):
                return value
        raise Unreadable(msg("'{text}' is not one number", text=excerpt(self.text, 20)))

    def _sign(self) -> int:
        return -1 if self._take(" ?[-+]") == "-" else 1

    def _sees(self, pattern: str) -> re.Match[str] | None:
        return re.compile(pattern).match(self.text, self.place)

    def _take(self, pattern: str) -> str:
        match = self._sees(pattern)
        self.place = match.end() if match else self.place
        return match[0].strip() if match else ""
