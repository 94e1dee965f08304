"""How far an answer may lie from its key."""

from __future__ import annotations

from dataclasses import dataclass

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.units.quantity import Quantity, parse_quantity
from quizgen.units.unit import Unit

_EXAMPLES = "Write a percentage of the answer, like 2%, or an amount with its unit, like 0.05 m."


@dataclass(frozen=True)
class Tolerance:
    """Either a fraction of the key (0.02 for 2%) or an amount."""

    relative: float | None = None
    absolute: Quantity | None = None

    def __str__(self) -> str:
        return str(self.absolute) if self.absolute else f"{(self.relative or 0) * 100:.12g}%"

    def check_fits(self, unit: Unit) -> None:
        """Raise QuizgenError unless this can be the tolerance of an answer in `unit`."""
        if self.absolute and self.absolute.unit.dimension != unit.dimension:
            found, wanted = self.absolute.unit.dimension.describe(), unit.dimension.describe()
            amount = f"{self.absolute.digits} {unit}".rstrip()
            fix = f"Write a percentage, like 2%, or an amount, like {amount}."
            raise QuizgenError(Fault(f"the tolerance {self} is {found}, but the answer is {wanted}", fix=fix))

    def width(self, key_value: float, key_unit: Unit) -> float:
        """The half-width in the key's unit. A bare number is in that unit: 0.5 on 82 % is half a point.

        >>> parse_tolerance("0.5 K").width(20, parse_quantity("20 degC").unit)
        0.5
        """
        if self.absolute is None:
            return abs(key_value) * (self.relative or 0)
        step = self.absolute.unit.step_in(key_unit) if self.absolute.unit.terms else 1
        return self.absolute.value * step


def parse_tolerance(text: str) -> Tolerance:
    """A tolerance that an author wrote: "2%" is relative; "0.05 m" and "0.1" are absolute."""
    try:
        amount = parse_quantity(text.strip().removeprefix("±").removeprefix("+/-"))
    except QuizgenError as error:
        cause = f"cannot read the tolerance: {error.faults[0].cause}"
        raise QuizgenError(Fault(cause, fix=_EXAMPLES)) from None
    if amount.value < 0:
        raise QuizgenError(Fault(f"the tolerance '{excerpt(text)}' is negative", fix=_EXAMPLES))
    if amount.unit.plain == "%":
        return Tolerance(relative=float(f"{amount.value / 100:.14g}"))
    return Tolerance(absolute=amount)
