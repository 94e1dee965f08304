"""Read, convert and print quantities."""

from quizgen.units.author_units import parse_unit, si_unit
from quizgen.units.dimension import DIMENSIONLESS, Dimension
from quizgen.units.quantity import Quantity, parse_quantity
from quizgen.units.reader import read_answer
from quizgen.units.reading import Reading
from quizgen.units.tolerance import Tolerance, parse_tolerance
from quizgen.units.unit import NO_UNIT, Unit
from quizgen.units.vocabulary import Datum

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
