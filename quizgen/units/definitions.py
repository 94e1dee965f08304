"""What a unit is worth in SI.

sizes.csv has pint's exact size for each name in our vocabulary, since loading pint would take longer than
most commands do. tests/units/test_sizes.py writes it, and checks it.
"""

from __future__ import annotations

from fractions import Fraction
from functools import cache
from pathlib import Path

from quizgen.units.dimension import DIMENSIONLESS, Dimension
from quizgen.units.vocabulary import Atom

SIZES = Path(__file__).with_name("sizes.csv")


@cache
def worth(atom: Atom) -> tuple[Fraction, Dimension]:
    """The exact size of one step of `atom` in coherent SI units, and its dimension."""
    size, dimension = Fraction(10) ** atom.decade, DIMENSIONLESS
    for factor in atom.definition.split():
        name, _, exponent = factor.partition("^")
        step, _zero, *powers = map(Fraction, _rows()[name])
        size *= step ** int(exponent or 1)
        dimension *= Dimension(tuple(powers)) ** int(exponent or 1)
    return size, dimension


def zero_point(atom: Atom) -> float:
    """The zero of a temperature scale in kelvins; 0 for every other unit."""
    return float(Fraction(_rows()[atom.definition][1])) if atom.symbol in ("degC", "degF") else 0.0


@cache
def _rows() -> dict[str, list[str]]:
    lines = SIZES.read_text("utf-8").splitlines()[1:]
    return {name: numbers for name, *numbers in (line.split(",") for line in lines)}
