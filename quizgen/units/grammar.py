"""The syntax of a unit, shared by authors and students. It finds words and exponents; it knows no units.

product  := ["1"] ["/"] power (["*" | "/"] power)*
power    := (word | "(" product ")") [exponent]
exponent := ["^"] number | "^" "(" number ["/" number] ")"
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from fractions import Fraction

from quizgen.errors import excerpt
from quizgen.language import msg

MAX_EXPONENT = 24
MAX_FACTORS = 10

_LOOK_ALIKES = str.maketrans("\u03bc\u2126\u212a\u212b−·⋅×₂", "\u00b5\u03a9K\u00c5-***2")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_RAISED_RUN = re.compile(r"\^?((?:[⁻⁺]|(?<=\w)-)?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
_WORD = re.compile(r"[%‰]|(?:H2[Oo]|h2o|°|[^\W\d])+")
_NUMBER = r"[-+]?[0-9]{1,6}(?:\.[0-9]{1,6})?(?![0-9])"
_EXPONENT = re.compile(
    rf" ?(?:\^|\*\*) ?(?:({_NUMBER})|\( ?({_NUMBER}) ?(?:/ ?([1-9][0-9]{{0,11}}) ?)?\))|(-?[1-9])(?![0-9])"
)
_OPERATOR = re.compile(r" ?([*/]|[.-](?=[^\W\d]|[°(])) ?| ?")
_ONE = re.compile(r"1 ?(?=/)")


class Unreadable(Exception):
    """Text that cannot be read. The message is a clause that quotes the part at fault."""


@dataclass(frozen=True)
class Factor:
    """A word and its power in the whole unit, of which `exponent` is the part written on the word itself.

    `trailing` marks the s of kg/m*s, which is taken to be below the line.
    """

    word: str
    power: Fraction
    exponent: Fraction
    trailing: bool = False


def parse_factors(text: str) -> list[Factor]:
    """
    >>> [(f.word, int(f.power)) for f in parse_factors("W/(m²·K)")]
    [('W', 1), ('m', -2), ('K', -1)]
    """
    parser = _Parser(" ".join(lower_exponents(text).translate(_LOOK_ALIKES).split()))
    factors = parser.product()
    if parser.rest:
        raise parser.surprise()
    if len(factors) > MAX_FACTORS:
        raise Unreadable(msg("a unit may have at most {most} parts", most=MAX_FACTORS))
    if any(not 0 < abs(factor.power) <= MAX_EXPONENT for factor in factors):
        raise Unreadable(msg("an exponent must be between -{most} and {most}, and not 0", most=MAX_EXPONENT))
    return factors


def lower_exponents(text: str) -> str:
    """
    >>> lower_exponents("10⁻³ m²")
    '10^-3 m^2'
    """
    return _RAISED_RUN.sub(lambda run: "^" + run[1].translate(_RAISED), text)


class _Parser:
    def __init__(self, text: str) -> None:
        self.rest = text

    def product(self) -> list[Factor]:
        self._take(_ONE)
        factors = [] if self.rest.startswith("/") else self._power()
        below = False
        while self.rest.strip() and not self.rest.lstrip().startswith(")"):
            operator = self._take(_OPERATOR)
            divides = operator is not None and operator[1] == "/"
            below = below or divides
            for factor in self._power():
                trailing = factor.trailing or (below and not divides)
                factors.append(replace(factor, power=factor.power * (-1 if below else 1), trailing=trailing))
        return factors

    def surprise(self) -> Unreadable:
        if not self.rest:
            return Unreadable(msg("the unit stops short"))
        return Unreadable(msg("'{text}' was not expected in a unit", text=excerpt(self.rest, 20)))

    def _power(self) -> list[Factor]:
        if word := self._take(_WORD):
            exponent = self._exponent()
            return [Factor(word[0], exponent, exponent)]
        if not self.rest.startswith("("):
            raise self.surprise()
        self.rest = self.rest[1:].lstrip()
        factors = self.product()
        if not self.rest.strip():
            raise Unreadable(msg("a bracket is not closed"))
        self.rest = self.rest.lstrip()[1:]
        exponent = self._exponent()
        return [replace(factor, power=factor.power * exponent) for factor in factors]

    def _exponent(self) -> Fraction:
        match = self._take(_EXPONENT)
        if match is None:
            return Fraction(1)
        return Fraction(match[1] or match[2] or match[4]) / int(match[3] or 1)

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.rest)
        if match:
            self.rest = self.rest[match.end() :]
        return match
