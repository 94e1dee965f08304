"""Read, convert and print quantities."""

from importlib import import_module
from typing import TYPE_CHECKING

from quizgen.units.author_units import parse_unit, si_unit
from quizgen.units.dimension import DIMENSIONLESS, Dimension
from quizgen.units.quantity import Quantity, parse_quantity
from quizgen.units.tolerance import Tolerance, parse_tolerance
from quizgen.units.unit import NO_UNIT, Unit
from quizgen.units.vocabulary import Datum

if TYPE_CHECKING:
    from quizgen.units.reader import read_answer
    from quizgen.units.reading import Reading
else:

    def __getattr__(name: str) -> object:
        """The reader of students' answers is most of this package, and many commands never use it."""
        if name not in ("read_answer", "Reading"):
            raise AttributeError(name)
        return getattr(import_module("quizgen.units.reader"), name)


__all__ = [
    "DIMENSIONLESS",
    "NO_UNIT",
    "Datum",
    "Dimension",
    "Quantity",
    "Reading",
    "Tolerance",
    "Unit",
    "parse_quantity",
    "parse_tolerance",
    "parse_unit",
    "read_answer",
    "si_unit",
]
