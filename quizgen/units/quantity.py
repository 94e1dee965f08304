"""A number with its unit, kept as the digits that are printed."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context
from functools import cached_property

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.units.author_units import parse_unit
from quizgen.units.notation import HTML, LATEX, PLAIN
from quizgen.units.unit import Unit

_QUANTITY = re.compile(
    r"([-+]?(?:[0-9]{1,40}\.?[0-9]{0,40}|\.[0-9]{1,40})(?:[eE][-+]?[0-9]{1,4})?)(.*)", re.S
)
_MORE_NUMBER = re.compile(r"[0-9.,_]|\s*(?:[x×*^]\s*[-0-9]|/\s*[0-9]|[0-9](?!\s*/)|[2-9])")
_EXAMPLES = "Write a number and then its unit, like 1500 kg, 0.25 m^3/s or 1.5e-3 Pa*s."


@dataclass(frozen=True)
class Quantity:
    """`digits` is a decimal that Python can read, exactly as it is to be printed: "2.50" or "1.004e-6"."""

    digits: str
    unit: Unit

    @classmethod
    def rounded(cls, value: float, unit: Unit, figures: int) -> Quantity:
        """`value`, which is in `unit`, to so many significant figures. A half rounds away from zero.

        >>> [Quantity.rounded(x, parse_unit("m"), 3).digits for x in (2.5, 18149, 1.004e-6)]
        ['2.50', '18100', '1.00e-6']
        """
        if not math.isfinite(value):
            raise QuizgenError(f"{value} is not a finite number")
        if value == 0:
            return cls("0", unit)
        number = Context(prec=figures, rounding=ROUND_HALF_UP).create_decimal(f"{value:.14e}")
        if -4 <= number.adjusted() < 6:
            return cls(f"{number:.{max(0, figures - 1 - number.adjusted())}f}", unit)
        return cls(f"{number:.{figures - 1}e}".replace("e+", "e"), unit)

    def __str__(self) -> str:
        return f"{self.digits} {self.unit}".rstrip()

    @property
    def value(self) -> float:
        return float(self.digits)

    @cached_property
    def si(self) -> float:
        return self.unit.to_si(self.value)

    def to(self, unit: Unit) -> float:
        """The value in another unit of the same dimension."""
        if unit.dimension != self.unit.dimension:
            raise QuizgenError(f"{self} is {self.unit.dimension.describe()}, not {unit.dimension.describe()}")
        return self.unit.convert(self.value, unit)

    @property
    def plain(self) -> str:
        return PLAIN.number(self.digits) + self.unit.gap("\u00a0") + self.unit.plain

    @property
    def html(self) -> str:
        return HTML.number(self.digits) + self.unit.gap("\u00a0") + self.unit.html

    @property
    def latex(self) -> str:
        return LATEX.number(self.digits) + self.unit.gap(r"\,") + self.unit.latex


def parse_quantity(text: str) -> Quantity:
    """A quantity that an author wrote, or QuizgenError.

    >>> parse_quantity("2.50 L/s").si
    0.0025
    """
    match = _QUANTITY.fullmatch(text.strip().replace("−", "-"))
    if match is None:
        raise QuizgenError(Fault(f"'{excerpt(text)}' does not start with a number", fix=_EXAMPLES))
    digits, rest = match.groups()
    if _MORE_NUMBER.match(rest):
        fix = "Use a decimal point, no digit grouping, and e for a power of ten: 1500, 0.25 or 1.5e-3."
        raise QuizgenError(Fault(f"cannot read the number in '{excerpt(text)}'", fix=fix))
    quantity = Quantity(digits.lstrip("+"), parse_unit(rest))
    underflows = quantity.value == 0 and digits.lower().partition("e")[0].strip("+-0.") != ""
    if underflows or not math.isfinite(quantity.si):
        raise QuizgenError(Fault(f"'{excerpt(text)}' is too large or too small to compute with"))
    return quantity
